/* Ballast's acb_calc.h, under LGPL-3.0-or-later. Written by `make headers` from capi/. */

#ifndef ACB_CALC_H
#define ACB_CALC_H

#include "acb.h"
#include "acb_poly.h"
#include "acb_mat.h"
#include "arb_calc.h"

/* With order 0, writes the value at z to out. Otherwise writes the first `order` Taylor coefficients,
   which must not be finite unless the function is analytic on z. */
typedef int (*acb_calc_func_t)(acb_ptr out, const acb_t z, void * param, slong order, slong prec);

/* A field that is 0 takes its default. */
typedef struct { slong deg_limit; slong eval_limit; slong depth_limit; int use_heap; int verbose; } acb_calc_integrate_opt_struct;
typedef acb_calc_integrate_opt_struct acb_calc_integrate_opt_t[1];

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/* Sets every option to its default. */
void acb_calc_integrate_opt_init(acb_calc_integrate_opt_struct *options);

/* Sets z to the integral of f along the segment from a to b; options may be NULL. */
int acb_calc_integrate(acb_ptr z,
                       acb_calc_func_t f,
                       void *param,
                       acb_srcptr a,
                       acb_srcptr b,
                       slong goal,
                       mag_srcptr tolerance,
                       const acb_calc_integrate_opt_struct *options,
                       slong prec);

/* Sets z to the integral by one Gauss-Legendre rule, or makes it indeterminate if none meets the tolerance. */
int acb_calc_integrate_gl_auto_deg(acb_ptr z,
                                   slong *calls,
                                   acb_calc_func_t f,
                                   void *param,
                                   acb_srcptr a,
                                   acb_srcptr b,
                                   mag_srcptr tolerance,
                                   slong max_degree,
                                   int verbose,
                                   slong prec);

/* Sets z to the mean of the absolute value of f on a circle. */
void acb_calc_cauchy_bound(arb_ptr z, acb_calc_func_t f, void *param, acb_srcptr center, arb_srcptr radius, slong max_depth, slong prec);

/* Sets z to the integral from a to b by Taylor series; f must be analytic within outer of the path. */
int acb_calc_integrate_taylor(acb_ptr z,
                              acb_calc_func_t f,
                              void *param,
                              acb_srcptr a,
                              acb_srcptr b,
                              arf_srcptr inner,
                              arf_srcptr outer,
                              slong goal,
                              slong prec);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus


#endif
