/* Ballast's arb.h, under LGPL-3.0-or-later. Written by `make headers` from capi/. */

#ifndef ARB_H
#define ARB_H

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

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/* Sets z to a random finite ball. */
void arb_randtest(arb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Sets z to a random exact number. */
void arb_randtest_exact(arb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Sets z to a random ball with about prec accurate bits. */
void arb_randtest_precise(arb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Sets z to a random midpoint with an independent radius. */
void arb_randtest_wide(arb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Sets z to a random ball that may not be finite. */
void arb_randtest_special(arb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Encloses a uniform random number from 0 to 1. */
void arb_urandom(arb_ptr z, flint_rand_s *state, slong prec);

/* Sets q to a random fraction in the finite ball x. */
void arb_get_rand_fmpq(fmpq *q, flint_rand_s *state, arb_srcptr x, slong bits);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

static __inline__ void _ballast_arb_init(arb_ptr x) { arf_init(&x->mid); x->rad.exp = 0; x->rad.man = 0; }
static __inline__ void _ballast_arb_swap(arb_ptr x, arb_ptr y) { arb_struct t = *x; *x = *y; *y = t; }
#define arb_init(x) _ballast_arb_init(x)
#define arb_swap(x, y) _ballast_arb_swap(x, y)

#endif
