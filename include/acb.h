/* Ballast's acb.h, under LGPL-3.0-or-later. Written by `make headers` from capi/. */

#ifndef ACB_H
#define ACB_H

#include <stdio.h>
#include "arf.h"
#include "arb.h"

typedef struct { arb_struct real; arb_struct imag; } acb_struct;
typedef acb_struct acb_t[1];
typedef acb_struct * acb_ptr;
typedef const acb_struct * acb_srcptr;

#define acb_realref(x) (&(x)->real)
#define acb_imagref(x) (&(x)->imag)

#define ACB_LAMBERTW_LEFT 2
#define ACB_LAMBERTW_MIDDLE 4

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/* Sets z to a random finite ball. */
void acb_randtest(acb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Sets z to a random ball with about prec accurate bits in each part. */
void acb_randtest_precise(acb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Sets z to a random ball that may not be finite. */
void acb_randtest_special(acb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Sets z to a random finite ball that is often an integer or half of one. */
void acb_randtest_param(acb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

static __inline__ void _ballast_acb_init(acb_ptr x) { arb_init(&x->real); arb_init(&x->imag); }
static __inline__ void _ballast_acb_swap(acb_ptr x, acb_ptr y) { acb_struct t = *x; *x = *y; *y = t; }
#define acb_init(x) _ballast_acb_init(x)
#define acb_swap(x, y) _ballast_acb_swap(x, y)

#endif
