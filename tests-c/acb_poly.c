/* Memory, aliasing, refusals and the root finder's arguments in acb_poly.h. */
#include "acb_poly.h"

#define T(name) acb_##name
#define U(name) _acb_##name
#include "poly_checks.h"

int main(void)
{
    acb_poly_t f, g;
    acb_ptr roots = _acb_vec_init(2);
    acb_poly_init(f), acb_poly_init(g);
    check_shared(f, g);

    /* Real starting points, which are also the output, lead to the roots of x^2 + 2. */
    acb_poly_set_si(f, 2);
    acb_poly_set_coeff_si(f, 2, 1);
    acb_set_si(roots + 1, 3);
    assert(acb_poly_find_roots(roots, f, roots, 0, 100) == 2 && acb_rel_accuracy_bits(roots) > 90);
    assert(acb_poly_validate_real_roots(roots, f, 100) && !arb_contains_zero(acb_imagref(roots)));
    acb_onei(f->coeffs);
    assert(acb_poly_find_roots(roots, f, NULL, 0, 100) == 2 && !acb_poly_validate_real_roots(roots, f, 100));
    acb_poly_zero(f);
    REFUSED(acb_poly_find_roots(roots, f, NULL, 0, 100));

    _acb_vec_clear(roots, 2), acb_poly_clear(f), acb_poly_clear(g);
    flint_cleanup_master();
    return 0;
}
