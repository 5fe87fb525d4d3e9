/* Aliasing and argument types of the gamma functions in arb.h, acb.h and the polynomial headers. */
#include <assert.h>
#include "acb_poly.h"

int main(void)
{
    arb_t x, y;
    acb_t z;
    fmpq_t q;
    arb_poly_t f;
    arb_init(x), arb_init(y), acb_init(z), fmpq_init(q), arb_poly_init(f);

    arb_set_si(x, 3);
    arb_rising2_ui(x, y, x, 2, 64);
    assert(arb_equal_si(x, 12) && arb_equal_si(y, 7));
    arb_bin_ui(x, x, 3, 64);
    assert(arb_equal_si(x, 220));
    arb_bin_uiui(x, 3, 4, 64);
    assert(arb_is_zero(x));

    fmpq_set_si(q, 5, 1);
    arb_gamma_fmpz(x, fmpq_numref(q), 64);
    arb_rising_fmpq_ui(y, q, 2, 64);
    assert(arb_equal_si(x, 24) && arb_equal_si(y, 30));
    fmpq_neg(q, q);
    arb_gamma_fmpq(x, q, 64);
    assert(!arb_is_finite(x));

    acb_set_si(z, 3);
    acb_gamma(z, z, 64);
    acb_rising(z, z, z, 64);
    assert(acb_equal_si(z, 6));

    /* The cut is continuous from above: the imaginary part at -1/2 is -pi. */
    acb_set_d(z, -0.5);
    acb_lgamma(z, z, 64);
    arb_const_pi(x, 64), arb_neg(x, x);
    assert(arb_overlaps(acb_imagref(z), x) && acb_rel_accuracy_bits(z) > 60);

    /* The zero polynomial stands for a pole, and a zero of the reciprocal. */
    arb_poly_rgamma_series(f, f, 3, 64);
    assert(arb_poly_is_zero(f));
    arb_poly_gamma_series(f, f, 3, 64);
    assert(arb_poly_length(f) == 3 && !arb_is_finite(f->coeffs));
    arb_poly_gamma_series(f, f, 0, 64);
    assert(arb_poly_is_zero(f));

    arb_clear(x), arb_clear(y), acb_clear(z), fmpq_clear(q), arb_poly_clear(f);
    flint_cleanup_master();
    return 0;
}
