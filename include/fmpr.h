/* Ballast's fmpr.h, under LGPL-3.0-or-later. Written by `make headers` from capi/. */

#ifndef FMPR_H
#define FMPR_H

#include <stdint.h>
#include <stdio.h>
#include <limits.h>
#include <gmp.h>
#include <mpfr.h>
#include "flint/flint.h"
#include "flint/fmpz.h"
#include "flint/fmpq.h"
#include "flint/flint-config.h"
#include "fmpz_extras.h"

#define TLS_PREFIX FLINT_TLS_PREFIX
#define ARB_DLL FLINT_DLL

#define fmpr_rnd_t int
#define FMPR_RND_DOWN 0
#define FMPR_RND_UP 1
#define FMPR_RND_FLOOR 2
#define FMPR_RND_CEIL 3
#define FMPR_RND_NEAR 4

/* The value man * 2^exp. */
typedef struct { fmpz man; fmpz exp; } fmpr_struct;
typedef fmpr_struct fmpr_t[1];
typedef fmpr_struct * fmpr_ptr;
typedef const fmpr_struct * fmpr_srcptr;

#define fmpr_manref(x) (&(x)->man)
#define fmpr_expref(x) (&(x)->exp)

#define FMPR_PREC_EXACT WORD_MAX
#define FMPR_RESULT_EXACT WORD_MAX

/* Sets y to the MPFR function func at x, rounded, and r to the code of the rounding error. */
#define CALL_MPFR_FUNC(r, func, y, x, prec, rnd) ((r) = _fmpr_call_mpfr(y, func, x, prec, rnd))
typedef int (*_fmpr_mpfr_function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/* Sets z to -x. */
void fmpr_neg(fmpr_ptr z, fmpr_srcptr x);

/* Sets z to the magnitude of x. */
void fmpr_abs(fmpr_ptr z, fmpr_srcptr x);

/* Sets z to x 2^e. */
void fmpr_mul_2exp_si(fmpr_ptr z, fmpr_srcptr x, slong e);

/* Sets z to x 2^e. */
void fmpr_mul_2exp_fmpz(fmpr_ptr z, fmpr_srcptr x, const fmpz *e);

/* Rounds x + y. */
slong fmpr_add(fmpr_ptr z, fmpr_srcptr x, fmpr_srcptr y, slong prec, int rnd);

/* Rounds x + y. */
slong fmpr_add_ui(fmpr_ptr z, fmpr_srcptr x, ulong y, slong prec, int rnd);

/* Rounds x + y. */
slong fmpr_add_si(fmpr_ptr z, fmpr_srcptr x, slong y, slong prec, int rnd);

/* Rounds x + y. */
slong fmpr_add_fmpz(fmpr_ptr z, fmpr_srcptr x, const fmpz *y, slong prec, int rnd);

/* Rounds x - y. */
slong fmpr_sub(fmpr_ptr z, fmpr_srcptr x, fmpr_srcptr y, slong prec, int rnd);

/* Rounds x - y. */
slong fmpr_sub_ui(fmpr_ptr z, fmpr_srcptr x, ulong y, slong prec, int rnd);

/* Rounds x - y. */
slong fmpr_sub_si(fmpr_ptr z, fmpr_srcptr x, slong y, slong prec, int rnd);

/* Rounds x - y. */
slong fmpr_sub_fmpz(fmpr_ptr z, fmpr_srcptr x, const fmpz *y, slong prec, int rnd);

/* Rounds x y. */
slong fmpr_mul(fmpr_ptr z, fmpr_srcptr x, fmpr_srcptr y, slong prec, int rnd);

/* Rounds x y. */
slong fmpr_mul_ui(fmpr_ptr z, fmpr_srcptr x, ulong y, slong prec, int rnd);

/* Rounds x y. */
slong fmpr_mul_si(fmpr_ptr z, fmpr_srcptr x, slong y, slong prec, int rnd);

/* Rounds x y. */
slong fmpr_mul_fmpz(fmpr_ptr z, fmpr_srcptr x, const fmpz *y, slong prec, int rnd);

/* Rounds x / y. */
slong fmpr_div(fmpr_ptr z, fmpr_srcptr x, fmpr_srcptr y, slong prec, int rnd);

/* Rounds x / y. */
slong fmpr_div_ui(fmpr_ptr z, fmpr_srcptr x, ulong y, slong prec, int rnd);

/* Rounds x / y. */
slong fmpr_div_si(fmpr_ptr z, fmpr_srcptr x, slong y, slong prec, int rnd);

/* Rounds x / y. */
slong fmpr_div_fmpz(fmpr_ptr z, fmpr_srcptr x, const fmpz *y, slong prec, int rnd);

/* Rounds z + x y. */
slong fmpr_addmul(fmpr_ptr z, fmpr_srcptr x, fmpr_srcptr y, slong prec, int rnd);

/* Rounds z + x y. */
slong fmpr_addmul_ui(fmpr_ptr z, fmpr_srcptr x, ulong y, slong prec, int rnd);

/* Rounds z + x y. */
slong fmpr_addmul_si(fmpr_ptr z, fmpr_srcptr x, slong y, slong prec, int rnd);

/* Rounds z + x y. */
slong fmpr_addmul_fmpz(fmpr_ptr z, fmpr_srcptr x, const fmpz *y, slong prec, int rnd);

/* Rounds z - x y. */
slong fmpr_submul(fmpr_ptr z, fmpr_srcptr x, fmpr_srcptr y, slong prec, int rnd);

/* Rounds z - x y. */
slong fmpr_submul_ui(fmpr_ptr z, fmpr_srcptr x, ulong y, slong prec, int rnd);

/* Rounds z - x y. */
slong fmpr_submul_si(fmpr_ptr z, fmpr_srcptr x, slong y, slong prec, int rnd);

/* Rounds z - x y. */
slong fmpr_submul_fmpz(fmpr_ptr z, fmpr_srcptr x, const fmpz *y, slong prec, int rnd);

/* Rounds x / y. */
slong fmpr_ui_div(fmpr_ptr z, ulong x, fmpr_srcptr y, slong prec, int rnd);

/* Rounds x / y. */
slong fmpr_si_div(fmpr_ptr z, slong x, fmpr_srcptr y, slong prec, int rnd);

/* Rounds x / y. */
slong fmpr_fmpz_div(fmpr_ptr z, const fmpz *x, fmpr_srcptr y, slong prec, int rnd);

/* Rounds x / y. */
slong fmpr_fmpz_div_fmpz(fmpr_ptr z, const fmpz *x, const fmpz *y, slong prec, int rnd);

/* The same as fmpr_add. */
slong fmpr_add_naive(fmpr_ptr z, fmpr_srcptr x, fmpr_srcptr y, slong prec, int rnd);

/* The same as fmpr_mul. */
slong fmpr_mul_naive(fmpr_ptr z, fmpr_srcptr x, fmpr_srcptr y, slong prec, int rnd);

/* Rounds the nonzero x plus an infinitesimal of the given sign. */
slong _fmpr_add_eps(fmpr_ptr z, fmpr_srcptr x, int sign, slong prec, int rnd);

/* Rounds the sum of two numbers given by limbs, sign bit and exponent. */
slong _fmpr_add_mpn(fmpr_ptr z,
                    mp_srcptr x,
                    mp_size_t x_len,
                    int x_sign,
                    const fmpz *x_exp,
                    mp_srcptr y,
                    mp_size_t y_len,
                    int y_sign,
                    const fmpz *y_exp,
                    slong _shift,
                    slong prec,
                    int rnd);

/* The same for one limb each. */
slong _fmpr_add_1x1(fmpr_ptr z, ulong x, int x_sign, const fmpz *x_exp, ulong y, int y_sign, const fmpz *y_exp, slong shift, slong prec, slong rnd);

/* Rounds the signed product of two numbers given by limbs and exponent. */
slong _fmpr_mul_mpn(fmpr_ptr z,
                    mp_srcptr x,
                    mp_size_t x_len,
                    const fmpz *x_exp,
                    mp_srcptr y,
                    mp_size_t y_len,
                    const fmpz *y_exp,
                    int negative,
                    slong prec,
                    int rnd);

/* The same for one limb each. */
slong _fmpr_mul_1x1(fmpr_ptr z, ulong x, const fmpz *x_exp, ulong y, const fmpz *y_exp, int negative, slong prec, int rnd);

/* Rounds the square root. */
slong fmpr_sqrt(fmpr_ptr z, fmpr_srcptr x, slong prec, int rnd);

/* Rounds 1 / sqrt(x). */
slong fmpr_rsqrt(fmpr_ptr z, fmpr_srcptr x, slong prec, int rnd);

/* Rounds the k-th root. */
slong fmpr_root(fmpr_ptr z, fmpr_srcptr x, ulong k, slong prec, int rnd);

/* Bounds x^n in the direction rnd, for x >= 0. */
void fmpr_pow_sloppy_fmpz(fmpr_ptr z, fmpr_srcptr x, const fmpz *n, slong prec, int rnd);

/* Bounds x^n in the direction rnd, for x >= 0. */
void fmpr_pow_sloppy_ui(fmpr_ptr z, fmpr_srcptr x, ulong n, slong prec, int rnd);

/* Bounds x^n in the direction rnd, for x >= 0. */
void fmpr_pow_sloppy_si(fmpr_ptr z, fmpr_srcptr x, slong n, slong prec, int rnd);

/* Initialises x to zero. */
void fmpr_init(fmpr_ptr x);

/* Frees what x holds. */
void fmpr_clear(fmpr_ptr x);

/* Exchanges x and y. */
void fmpr_swap(fmpr_ptr x, fmpr_ptr y);

/* Copies x to z. */
void fmpr_set(fmpr_ptr z, fmpr_srcptr x);

/* Sets z to 0. */
void fmpr_zero(fmpr_ptr z);

/* Returns whether x is 0. */
int fmpr_is_zero(fmpr_srcptr x);

/* Sets z to 1. */
void fmpr_one(fmpr_ptr z);

/* Returns whether x is 1. */
int fmpr_is_one(fmpr_srcptr x);

/* Sets z to positive infinity. */
void fmpr_pos_inf(fmpr_ptr z);

/* Returns whether x is positive infinity. */
int fmpr_is_pos_inf(fmpr_srcptr x);

/* Sets z to negative infinity. */
void fmpr_neg_inf(fmpr_ptr z);

/* Returns whether x is negative infinity. */
int fmpr_is_neg_inf(fmpr_srcptr x);

/* Sets z to NaN. */
void fmpr_nan(fmpr_ptr z);

/* Returns whether x is NaN. */
int fmpr_is_nan(fmpr_srcptr x);

/* Returns whether x is zero, infinite or NaN. */
int fmpr_is_special(fmpr_srcptr x);

/* Returns whether x is finite and not zero. */
int fmpr_is_normal(fmpr_srcptr x);

/* Returns whether x is infinite. */
int fmpr_is_inf(fmpr_srcptr x);

/* Returns whether x is finite. */
int fmpr_is_finite(fmpr_srcptr x);

/* Returns whether x is an integer. */
int fmpr_is_int(fmpr_srcptr x);

/* Returns whether x is an integer times 2^e. */
int fmpr_is_int_2exp_si(fmpr_srcptr x, slong e);

/* Returns the length of the mantissa. */
slong fmpr_bits(fmpr_srcptr x);

/* Returns the sign of x. */
int fmpr_sgn(fmpr_srcptr x);

/* Returns whether x and y are identical. */
int fmpr_equal(fmpr_srcptr x, fmpr_srcptr y);

/* Returns the sign of x - y. */
int fmpr_cmp(fmpr_srcptr x, fmpr_srcptr y);

/* Compares the magnitudes of x and y. */
int fmpr_cmpabs(fmpr_srcptr x, fmpr_srcptr y);

/* Compares the magnitude of x with y. */
int fmpr_cmpabs_ui(fmpr_srcptr x, ulong y);

/* Returns the sign of x - 2^e. */
int fmpr_cmp_2exp_si(fmpr_srcptr x, slong e);

/* Compares the magnitude of x with 2^e. */
int fmpr_cmpabs_2exp_si(fmpr_srcptr x, slong e);

/* Sets z to the smaller of x and y. */
void fmpr_min(fmpr_ptr z, fmpr_srcptr x, fmpr_srcptr y);

/* Sets z to the larger of x and y. */
void fmpr_max(fmpr_ptr z, fmpr_srcptr x, fmpr_srcptr y);

/* Sets z to x. */
void fmpr_set_ui(fmpr_ptr z, ulong x);

/* Sets z to x. */
void fmpr_set_si(fmpr_ptr z, slong x);

/* Sets z to x. */
void fmpr_set_d(fmpr_ptr z, double x);

/* Sets z to x. */
void fmpr_set_fmpz(fmpr_ptr z, const fmpz *x);

/* Sets z to x 2^e. */
void fmpr_set_fmpz_2exp(fmpr_ptr z, const fmpz *x, const fmpz *e);

/* Sets z to x 2^e. */
void fmpr_set_si_2exp_si(fmpr_ptr z, slong x, slong e);

/* Sets z to x 2^e. */
void fmpr_set_ui_2exp_si(fmpr_ptr z, ulong x, slong e);

/* Returns x, rounded to a double. */
double fmpr_get_d(fmpr_srcptr x, int rnd);

/* Returns x, rounded to an integer that must fit. */
slong fmpr_get_si(fmpr_srcptr x, int rnd);

/* Sets z to the finite x, rounded to an integer. */
void fmpr_get_fmpz(fmpz *z, fmpr_srcptr x, int rnd);

/* Sets z to the finite x. */
void fmpr_get_fmpq(fmpq *z, fmpr_srcptr x);

/* Splits the finite x into an odd mantissa and an exponent. */
void fmpr_get_fmpz_2exp(fmpz *man, fmpz *exp, fmpr_srcptr x);

/* Sets z to x / 2^e, truncated. Returns whether that is inexact. */
int fmpr_get_fmpz_fixed_fmpz(fmpz *z, fmpr_srcptr x, const fmpz *e);

/* Sets z to x / 2^e, truncated. Returns whether that is inexact. */
int fmpr_get_fmpz_fixed_si(fmpz *z, fmpr_srcptr x, slong e);

/* Sets z to a random finite number. */
void fmpr_randtest(fmpr_ptr z, flint_rand_s *state, slong bits, slong exp_bits);

/* Sets z to a random finite number other than zero. */
void fmpr_randtest_not_zero(fmpr_ptr z, flint_rand_s *state, slong bits, slong exp_bits);

/* Sets z to a random number that may be infinite or NaN. */
void fmpr_randtest_special(fmpr_ptr z, flint_rand_s *state, slong bits, slong exp_bits);

/* Prints the mantissa and exponent. */
void fmpr_print(fmpr_srcptr x);

/* Rounds x. */
slong fmpr_set_round(fmpr_ptr z, fmpr_srcptr x, slong prec, int rnd);

/* Rounds -x. */
slong fmpr_neg_round(fmpr_ptr z, fmpr_srcptr x, slong prec, int rnd);

/* Rounds x. */
slong fmpr_set_round_fmpz(fmpr_ptr z, const fmpz *x, slong prec, int rnd);

/* Rounds x 2^e. */
slong fmpr_set_round_fmpz_2exp(fmpr_ptr z, const fmpz *x, const fmpz *e, slong prec, int rnd);

/* Rounds a signed limb times 2^e. */
slong fmpr_set_round_ui_2exp_fmpz(fmpr_ptr z, ulong x, const fmpz *e, int negative, slong prec, int rnd);

/* Rounds two signed limbs times 2^e. */
slong fmpr_set_round_uiui_2exp_fmpz(fmpr_ptr z, ulong high, ulong low, const fmpz *e, int negative, slong prec, int rnd);

/* Rounds a fraction. */
slong fmpr_set_fmpq(fmpr_ptr z, const fmpq *x, slong prec, int rnd);

/* Rounds x 2^e to an odd mantissa and an exponent. */
slong _fmpr_set_round(fmpz *man, fmpz *exp, const fmpz *x, const fmpz *e, slong prec, int rnd);

/* Rounds man 2^exp in place. */
slong _fmpr_normalise(fmpz *man, fmpz *exp, slong prec, int rnd);

/* The same as _fmpr_normalise. */
slong _fmpr_normalise_naive(fmpz *man, fmpz *exp, slong prec, int rnd);

/* Rounds signed limbs to man 2^shift. */
slong _fmpr_set_round_mpn(slong *shift, fmpz *man, mp_srcptr x, mp_size_t len, int negative, slong prec, int rnd);

/* Sets z to the unit in the last of prec bits of x, or to the magnitude of a special x. */
void fmpr_ulp(fmpr_ptr z, fmpr_srcptr x, slong prec);

/* Sets error to the bound that came as code with the result x. */
void fmpr_set_error_result(fmpr_ptr error, fmpr_srcptr x, slong code);

/* Sets z to y plus the bound that came as code with the result x. */
void fmpr_add_error_result(fmpr_ptr z, fmpr_srcptr y, fmpr_srcptr x, slong code, slong prec, int rnd);

/* Returns whether code says that x is exact, or within one unit in the last of prec bits. */
int fmpr_check_ulp(fmpr_srcptr x, slong code, slong prec);

/* Rounds x to z, and returns MPFR's ternary value. */
int fmpr_get_mpfr(mpfr_ptr z, fmpr_srcptr x, mpfr_rnd_t rnd);

/* Sets z to x. */
void fmpr_set_mpfr(fmpr_ptr z, mpfr_srcptr x);

/* Rounds an MPFR function at x, and returns the code of the error. Aborts outside MPFR's exponents. */
slong _fmpr_call_mpfr(fmpr_ptr z, _fmpr_mpfr_function function, fmpr_srcptr x, slong prec, fmpr_rnd_t rnd);

/* Rounds exp(x). */
slong fmpr_exp(fmpr_ptr z, fmpr_srcptr x, slong prec, int rnd);

/* Rounds exp(x) - 1. */
slong fmpr_expm1(fmpr_ptr z, fmpr_srcptr x, slong prec, int rnd);

/* Rounds log(x). */
slong fmpr_log(fmpr_ptr z, fmpr_srcptr x, slong prec, int rnd);

/* Rounds log(1 + x). */
slong fmpr_log1p(fmpr_ptr z, fmpr_srcptr x, slong prec, int rnd);

/* Prints x to the given number of digits, as printf's %g does. */
void fmpr_printd(fmpr_srcptr x, slong digits);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

static __inline__ mpfr_rnd_t rnd_to_mpfr(fmpr_rnd_t rnd)
{
    const mpfr_rnd_t modes[] = { MPFR_RNDZ, MPFR_RNDA, MPFR_RNDD, MPFR_RNDU, MPFR_RNDN };
    return modes[rnd];
}

#endif
