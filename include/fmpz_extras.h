/* Ballast's fmpz_extras.h, under LGPL-3.0-or-later. Written by `make headers` from capi/. */

#ifndef FMPZ_EXTRAS_H
#define FMPZ_EXTRAS_H

#include <limits.h>
#include "flint/flint.h"
#include "flint/fmpz.h"



#endif
