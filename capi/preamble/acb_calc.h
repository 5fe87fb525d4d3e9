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
