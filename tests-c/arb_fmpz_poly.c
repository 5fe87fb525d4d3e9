/* FLINT's polynomials as inputs and outputs of arb_fmpz_poly.h. */
#include <assert.h>
#include "arb_fmpz_poly.h"

int main(void)
{
    fmpz_poly_t f;
    acb_ptr roots = _acb_vec_init(4);
    fmpz_poly_init(f);
    assert(arb_fmpz_poly_deflation(f) == 0);

    fmpz_poly_set_str(f, "5  -4 0 3 0 1");
    arb_fmpz_poly_complex_roots(roots, f, 0, 64);
    assert(acb_is_real(roots) && arb_contains_si(acb_realref(roots), -1));
    assert(arb_contains_si(acb_imagref(roots + 2), 2) && arb_contains_si(acb_imagref(roots + 3), -2));
    arb_fmpz_poly_evaluate_acb(roots, f, roots, 64);
    assert(acb_contains_zero(roots) && acb_is_finite(roots));

    assert(arb_fmpz_poly_deflation(f) == 2);
    arb_fmpz_poly_deflate(f, f, 2);
    assert(fmpz_poly_degree(f) == 2 && fmpz_poly_get_coeff_si(f, 1) == 3);
    arb_fmpz_poly_gauss_period_minpoly(f, 8, 7);
    assert(fmpz_poly_is_zero(f));

    _acb_vec_clear(roots, 4), fmpz_poly_clear(f);
    flint_cleanup_master();
    return 0;
}
