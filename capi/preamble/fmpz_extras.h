#include <limits.h>
#include "flint/flint.h"
#include "flint/fmpz.h"
