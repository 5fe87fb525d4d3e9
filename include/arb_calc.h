/* Ballast's arb_calc.h, under LGPL-3.0-or-later. Written by `make headers` from capi/. */

#ifndef ARB_CALC_H
#define ARB_CALC_H

#include <stdio.h>
#include "arb.h"
#include "arb_poly.h"
#include "arb_mat.h"

#define ARB_CALC_SUCCESS 0
#define ARB_CALC_IMPRECISE_INPUT 1
#define ARB_CALC_NO_CONVERGENCE 2

/* Writes the first `order` Taylor coefficients at x to out. */
typedef int (*arb_calc_func_t)(arb_ptr out, const arb_t x, void * param, slong order, slong prec);

typedef struct { arf_struct a; arf_struct b; } arf_interval_struct;
typedef arf_interval_struct arf_interval_t[1];
typedef arf_interval_struct * arf_interval_ptr;
typedef const arf_interval_struct * arf_interval_srcptr;

/* If set, the root finders report on standard output. */
extern __thread int arb_calc_verbose;

static __inline__ void arf_interval_init(arf_interval_t v) { arf_init(&v->a); arf_init(&v->b); }
static __inline__ void arf_interval_clear(arf_interval_t v) { arf_clear(&v->a); arf_clear(&v->b); }
static __inline__ void arf_interval_set(arf_interval_t v, const arf_interval_t u) { arf_set(&v->a, &u->a); arf_set(&v->b, &u->b); }
static __inline__ void arf_interval_swap(arf_interval_t v, arf_interval_t u) { arf_swap(&v->a, &u->a); arf_swap(&v->b, &u->b); }
static __inline__ void arf_interval_get_arb(arb_t x, const arf_interval_t v, slong prec) { arb_set_interval_arf(x, &v->a, &v->b, prec); }

static __inline__ arf_interval_ptr _arf_interval_vec_init(slong len)
{
    return (arf_interval_ptr) flint_calloc(FLINT_MAX(len, 1), sizeof(arf_interval_struct));
}

static __inline__ void _arf_interval_vec_clear(arf_interval_ptr v, slong len)
{
    while (len > 0)
        arf_interval_clear(v + --len);
    flint_free(v);
}

static __inline__ void arf_interval_fprintd(FILE * file, const arf_interval_t v, slong digits)
{
    fputs("[", file), arf_fprintd(file, &v->a, digits), fputs(", ", file), arf_fprintd(file, &v->b, digits), fputs("]", file);
}

static __inline__ void arf_interval_printd(const arf_interval_t v, slong digits) { arf_interval_fprintd(stdout, v, digits); }

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/* Allocates the subintervals that may hold roots, with flag 1 for exactly one and 2 for undecided, and returns their number. */
slong arb_calc_isolate_roots(arf_interval_ptr *found,
                             int **flags,
                             arb_calc_func_t f,
                             void *param,
                             const arf_interval_struct *interval,
                             slong max_depth,
                             slong max_tests,
                             slong max_roots,
                             slong prec);

/* Halves an interval, and returns the sign of f in the middle, or 0 if that is unknown. */
int arb_calc_partition(arf_interval_struct *left, arf_interval_struct *right, arb_calc_func_t f, void *param, const arf_interval_struct *interval, slong prec);

/* Sets z to start after so many halvings around its root, or as many as the signs allow. */
int arb_calc_refine_root_bisect(arf_interval_struct *z, arb_calc_func_t f, void *param, const arf_interval_struct *start, slong steps, slong prec);

/* Sets z to a bound on half the second derivative over the first, on a region. */
void arb_calc_newton_conv_factor(arf_ptr z, arb_calc_func_t f, void *param, arb_srcptr region, slong prec);

/* Sets z to one Newton step from x, or to x if that makes no progress. */
int arb_calc_newton_step(arb_ptr z, arb_calc_func_t f, void *param, arb_srcptr x, arb_srcptr region, arf_srcptr factor, slong prec);

/* Refines the root in start toward prec bits; z holds the root whatever the status. */
int arb_calc_refine_root_newton(arb_ptr z, arb_calc_func_t f, void *param, arb_srcptr start, arb_srcptr region, arf_srcptr factor, slong guard, slong prec);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus


#endif
