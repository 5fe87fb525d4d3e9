/* What only the C layer of integration and root finding does: callbacks, options, flags and status codes. */
#include <assert.h>
#include "acb_calc.h"

static int root(acb_ptr out, const acb_t z, void *calls, slong order, slong prec)
{
    ++*(slong *) calls;
    assert(order == 0 || order == 1);
    acb_sqrt_analytic(out, z, order != 0, prec);
    return 0;
}

static void check_integration(void)
{
    slong calls = 0;
    acb_t a, b, z;
    mag_t tolerance;
    acb_calc_integrate_opt_t options;
    acb_init(a), acb_init(b), acb_init(z), mag_init(tolerance);
    acb_set_si(a, 1), acb_set_si(b, 16);
    assert(acb_calc_integrate(z, root, &calls, a, b, 64, tolerance, NULL, 64) == ARB_CALC_SUCCESS);
    assert(arb_contains_si(acb_realref(z), 42) && acb_is_real(z) && acb_rel_accuracy_bits(z) > 55);
    acb_calc_integrate_opt_init(options);
    options->eval_limit = 3, calls = 0;
    assert(acb_calc_integrate(b, root, &calls, a, b, 64, tolerance, options, 64) == ARB_CALC_NO_CONVERGENCE);
    assert(acb_is_finite(b) && acb_contains(b, z) && calls < 100);
    acb_clear(a), acb_clear(b), acb_clear(z), mag_clear(tolerance);
}

/* The polynomial in param. */
static int polynomial(arb_ptr out, const arb_t x, void *param, slong order, slong prec)
{
    arb_poly_t shifted;
    arb_poly_init(shifted);
    arb_poly_taylor_shift(shifted, param, x, prec);
    for (slong i = 0; i < order; i++)
        arb_poly_get_coeff_arb(out + i, shifted, i);
    arb_poly_clear(shifted);
    return 0;
}

static void check_roots(void)
{
    int *flags;
    arf_interval_ptr found;
    arf_interval_t interval;
    arb_poly_t f;
    arb_t x, region;
    arf_t factor;
    arf_interval_init(interval), arb_poly_init(f), arb_init(x), arb_init(region), arf_init(factor);
    arb_poly_set_coeff_si(f, 2, 1), arb_poly_set_coeff_si(f, 0, -2);
    arf_set_si(&interval->a, -3), arf_set_si(&interval->b, 4);
    assert(arb_calc_isolate_roots(&found, &flags, polynomial, f, interval, 20, 100, WORD_MAX, 64) == 2);
    assert(flags[0] == 1 && flags[1] == 1 && !arb_calc_verbose);
    assert(arb_calc_refine_root_bisect(found + 1, polynomial, f, found + 1, 20, 64) == ARB_CALC_SUCCESS);
    arf_interval_get_arb(region, found + 1, 64);
    arb_calc_newton_conv_factor(factor, polynomial, f, region, 64);
    assert(arb_calc_refine_root_newton(x, polynomial, f, region, region, factor, 10, 300) == ARB_CALC_SUCCESS);
    arb_sqr(x, x, 300);
    assert(arb_contains_si(x, 2) && arb_rel_accuracy_bits(x) > 295);
    _arf_interval_vec_clear(found, 2), flint_free(flags);
    arf_interval_clear(interval), arb_poly_clear(f), arb_clear(x), arb_clear(region), arf_clear(factor);
}

int main(void)
{
    check_integration();
    check_roots();
    flint_cleanup_master();
    return 0;
}
