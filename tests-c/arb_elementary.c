/* What only the C layer of the real elementary functions does: aliasing, NULL outputs, flags, tables. */
#include <assert.h>
#include "arb.h"

typedef void unary(arb_t, const arb_t, slong);
typedef void pair(arb_t, arb_t, const arb_t, slong);

/* Whether x is precise, and within 10^-6 of the value. */
static int near(const arb_t x, double value)
{
    double distance = arf_get_d(arb_midref(x), ARF_RND_NEAR) - value;
    return arb_rel_accuracy_bits(x) > 40 && distance * distance < 1e-12;
}

static void check_unary(arb_t x, arb_t y, slong prec)
{
    const struct { unary *function; double at_three_eighths; } cases[] = {
        {arb_exp, 1.4549914}, {arb_expm1, 0.4549914}, {arb_log, -0.9808293}, {arb_log1p, 0.3184537},
        {arb_sin, 0.3662725}, {arb_cos, 0.9305076}, {arb_tan, 0.3936266}, {arb_asin, 0.3843968},
        {arb_acos, 1.1863996}, {arb_atan, 0.3587707}, {arb_sinh, 0.3838511}, {arb_cosh, 1.0711403},
        {arb_tanh, 0.3583574}, {arb_asinh, 0.3667246}, {arb_atanh, 0.3942287}, {arb_cot, 2.5404789},
        {arb_sec, 1.0746822}, {arb_csc, 2.7302075}, {arb_coth, 2.7905103}, {arb_sech, 0.9335845},
        {arb_csch, 2.6051771}, {arb_sinc, 0.9767267}, {arb_sqrt1pm1, 0.1726039}, {arb_log_newton, -0.9808293},
        {arb_atan_newton, 0.3587707}, {arb_sin_pi, 0.9238795}, {arb_cos_pi, 0.3826834},
        {arb_tan_pi, 2.4142136}, {arb_cot_pi, 0.4142136}, {arb_csc_pi, 1.0823922}, {arb_sinc_pi, 0.7842133},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        arb_set_d(x, 0.375);
        cases[i].function(y, x, prec);
        cases[i].function(x, x, prec);
        assert(near(y, cases[i].at_three_eighths) && arb_equal(x, y));
    }
}

static void check_pairs(arb_t x, arb_t y, slong prec)
{
    const struct { pair *function; double first, second; } cases[] = {
        {arb_sin_cos, 0.3662725, 0.9305076}, {arb_sin_cos_wide, 0.3662725, 0.9305076},
        {arb_sin_cos_pi, 0.9238795, 0.3826834}, {arb_sinh_cosh, 0.3838511, 1.0711403},
        {arb_exp_invexp, 1.4549914, 0.6872893},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        arb_set_d(x, 0.375);
        cases[i].function(x, y, x, prec);
        assert(near(x, cases[i].first) && near(y, cases[i].second));
        arb_set_d(x, 0.375);
        cases[i].function(y, x, x, prec);
        assert(near(y, cases[i].first) && near(x, cases[i].second));
    }
    arb_one(x);
    arb_sin_cos_arf_generic(NULL, y, arb_midref(x), prec);
    arb_sin_cos_arf_bb(x, NULL, arb_midref(x), prec);
    assert(near(x, 0.8414710) && near(y, 0.5403023));
    arb_one(x);
    arb_exp_arf_bb(y, arb_midref(x), prec, 0);
    arb_exp_arf_bb(x, arb_midref(x), prec, 1);
    assert(near(x, 1.7182818) && near(y, 2.7182818));
}

static void check_fixed_point(arb_t x)
{
    mp_limb_t sixteenth = UWORD(1) << 60, sum[2], error;
    int octant;
    _arb_exp_taylor_rs(sum, &error, &sixteenth, 1, 20);
    assert(sum[1] == 1 && sum[0] >> 8 == arb_exp_tab1[16][ARB_EXP_TAB1_LIMBS - 1] << 1 >> 8 && error <= 2);
    _arb_sin_cos_taylor_rs(sum, sum + 1, &error, &sixteenth, 1, 20, 0, 1);
    assert(sum[0] >> 8 == arb_sin_cos_tab21[4][71] >> 8 && sum[1] >> 8 == arb_sin_cos_tab21[5][71] >> 8);
    _arb_atan_taylor_rs(sum, &error, &sixteenth, 1, 20, 1);
    assert(sum[0] >> 8 == arb_atan_tab1[16][7] >> 8);

    arb_set_si(x, -9);
    assert(_arb_get_mpn_fixed_mod_pi4(sum, NULL, &octant, &error, arb_midref(x), 1));
    assert(octant == 3 && sum[0] >> 56 == 108);
    arb_pos_inf(x);
    assert(!_arb_get_mpn_fixed_mod_log2(sum, NULL, &error, arb_midref(x), 1));
    sum[0] = 2, sum[1] = 0;
    assert(_arb_mpn_leading_zeros(sum, 2) == 126);
}

static void check_caches(void)
{
    _arb_log_p_ensure_cached(300);
    _arb_atan_gauss_p_ensure_cached(300);
    arb_srcptr last = _arb_log_p_cache_vec() + ARB_LOG_PRIME_CACHE_NUM - 1;
    assert(near(last, 3.7135721) && arb_rel_accuracy_bits(last) >= 300);
    assert(near(_arb_atan_gauss_p_cache_vec() + 1, 2.2142974));
}

int main(void)
{
    arb_t x, y;
    arb_init(x), arb_init(y);
    for (slong prec = 53; prec < 2000; prec *= 5)
    {
        check_unary(x, y, prec);
        check_pairs(x, y, prec);
    }
    check_fixed_point(x);
    check_caches();
    arb_clear(x), arb_clear(y);
    flint_cleanup_master();
    return 0;
}
