/* Ballast's ballast.h, under LGPL-3.0-or-later. Written by `make headers` from capi/. */

#ifndef BALLAST_H
#define BALLAST_H

#include "acb.h"

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/* Ballast's own version. `arb_version` is that of the interface. */
const char *ballast_version(void);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus


#endif
