#include <stdio.h>
#include "mag.h"
#include "arf.h"

#define __ARB_VERSION 2
#define __ARB_VERSION_MINOR 23
#define __ARB_VERSION_PATCHLEVEL 0
#define __ARB_RELEASE (10000 * __ARB_VERSION + 100 * __ARB_VERSION_MINOR + __ARB_VERSION_PATCHLEVEL)
#define ARB_VERSION "2.23.0"

typedef struct { arf_struct mid; mag_struct rad; } arb_struct;
typedef arb_struct arb_t[1];
typedef arb_struct * arb_ptr;
typedef const arb_struct * arb_srcptr;

#define arb_midref(x) (&(x)->mid)
#define arb_radref(x) (&(x)->rad)

#define ARB_RND ARF_RND_DOWN

#define ARB_STR_MORE UWORD(1)
#define ARB_STR_NO_RADIUS UWORD(2)
#define ARB_STR_CONDENSE UWORD(16)

#ifdef __cplusplus
extern "C" {
#endif
/* The version of the interface, ARB_VERSION. */
extern const char * arb_version;
#ifdef __cplusplus
}
#endif

/* after the declarations */
static __inline__ void _ballast_arb_init(arb_ptr x) { arf_init(&x->mid); x->rad.exp = 0; x->rad.man = 0; }
static __inline__ void _ballast_arb_swap(arb_ptr x, arb_ptr y) { arb_struct t = *x; *x = *y; *y = t; }
#define arb_init(x) _ballast_arb_init(x)
#define arb_swap(x, y) _ballast_arb_swap(x, y)
