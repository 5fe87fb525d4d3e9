/* The complex elementary functions: each name's value, aliasing, and flags. */
#include <assert.h>
#include <complex.h>
#include "acb.h"

static int near(const acb_t z, double complex value)
{
    double complex mid = arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR)
        + I * arf_get_d(arb_midref(acb_imagref(z)), ARF_RND_NEAR);
    return cabs(mid - value) < 1e-12 * cabs(value) && acb_rel_accuracy_bits(z) > 50;
}

static void check_values(acb_t z, acb_t w)
{
    /* Volatile, because GCC 12 runs out of memory when it folds these calls. */
    volatile double height = 1.25;
    const double complex x = -0.75 + height * I, t = M_PI * x;
    const struct { void (*function)(acb_t, const acb_t, slong); double complex value; } table[] = {
        { acb_sqrt, csqrt(x) }, { acb_rsqrt, 1 / csqrt(x) }, { acb_sgn, x / cabs(x) }, { acb_exp, cexp(x) },
        { acb_expm1, cexp(x) - 1 }, { acb_exp_pi_i, cexp(I * t) }, { acb_log, clog(x) }, { acb_log1p, clog(1 + x) },
        { acb_sin, csin(x) }, { acb_cos, ccos(x) }, { acb_tan, ctan(x) }, { acb_cot, 1 / ctan(x) },
        { acb_sec, 1 / ccos(x) }, { acb_csc, 1 / csin(x) }, { acb_sinc, csin(x) / x }, { acb_sinc_pi, csin(t) / t },
        { acb_sin_pi, csin(t) }, { acb_cos_pi, ccos(t) }, { acb_tan_pi, ctan(t) }, { acb_cot_pi, 1 / ctan(t) },
        { acb_csc_pi, 1 / csin(t) }, { acb_sinh, csinh(x) }, { acb_cosh, ccosh(x) }, { acb_tanh, ctanh(x) },
        { acb_coth, 1 / ctanh(x) }, { acb_sech, 1 / ccosh(x) }, { acb_csch, 1 / csinh(x) },
        { acb_asin, casin(x) }, { acb_acos, cacos(x) }, { acb_atan, catan(x) },
        { acb_asinh, casinh(x) }, { acb_acosh, cacosh(x) }, { acb_atanh, catanh(x) },
    };
    for (size_t i = 0; i < sizeof table / sizeof *table; i++)
    {
        acb_set_d_d(z, creal(x), cimag(x));
        table[i].function(z, z, 64);
        assert(near(z, table[i].value));
    }
    acb_set_d_d(z, creal(x), cimag(x));
    acb_sinh_cosh(z, w, z, 64);
    assert(near(z, csinh(x)) && near(w, ccosh(x)));
    acb_pow(w, z, w, 64);
    assert(near(w, cpow(csinh(x), ccosh(x))));
}

static void check_flags(acb_t z, acb_t w)
{
    void (*with_cut[])(acb_t, const acb_t, int, slong) = { acb_sqrt_analytic, acb_rsqrt_analytic, acb_log_analytic };
    acb_set_si(z, -4);
    for (int i = 0; i < 6; i++)
    {
        with_cut[i / 2](w, z, i % 2, 64);
        assert(acb_is_finite(w) == (i % 2 == 0));
    }
    acb_pow_analytic(w, z, z, 1, 64);
    assert(near(w, 1 / 256.0));
    acb_pow_analytic(w, z, w, 1, 64);
    assert(!acb_is_finite(w));

    const fmpz_t k = { 0 };
    const double upper = -0.357402956181388903, lower = -2.15329236411034965;
    acb_set_d(z, -0.25);
    for (int flags = 0; flags <= ACB_LAMBERTW_MIDDLE; flags += ACB_LAMBERTW_LEFT)
    {
        acb_lambertw(w, z, k, flags, 64);
        assert(near(w, flags ? lower : upper) && acb_lambertw_check_branch(w, k, 64) == !flags);
        arb_lambertw(acb_realref(w), acb_realref(z), flags != 0, 64);
        assert(near(w, flags ? lower : upper));
    }

    /* A negative ratio has two optimal means; the choice does not depend on the order. */
    for (int swapped = 0; swapped < 2; swapped++)
    {
        acb_set_si(z, swapped ? -2 : 1), acb_set_si(w, swapped ? 1 : -2);
        acb_agm(z, z, w, 64);
        assert(arb_is_negative(acb_realref(z)) && arb_is_positive(acb_imagref(z)));
    }
}

int main(void)
{
    acb_ptr z = _acb_vec_init(2);
    check_values(z, z + 1);
    check_flags(z, z + 1);
    _acb_vec_clear(z, 2);
    flint_cleanup_master();
    return 0;
}
