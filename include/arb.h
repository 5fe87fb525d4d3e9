/* Ballast's arb.h, under LGPL-3.0-or-later. Written by `make headers` from capi/. */

#ifndef ARB_H
#define ARB_H

#include <stdio.h>
#include "mag.h"
#include "arf.h"

#define __ARB_VERSION 2
#define __ARB_VERSION_MINOR 23
#define __ARB_VERSION_PATCHLEVEL 0
#define __ARB_RELEASE (10000 * __ARB_VERSION + 100 * __ARB_VERSION_MINOR + __ARB_VERSION_PATCHLEVEL)
#define ARB_VERSION "2.23.0"

typedef struct { arf_struct mid; mag_struct rad; } arb_struct;
typedef arb_struct arb_t[1];
typedef arb_struct * arb_ptr;
typedef const arb_struct * arb_srcptr;

#define arb_midref(x) (&(x)->mid)
#define arb_radref(x) (&(x)->rad)

#define ARB_RND ARF_RND_DOWN

#define ARB_STR_MORE UWORD(1)
#define ARB_STR_NO_RADIUS UWORD(2)
#define ARB_STR_CONDENSE UWORD(16)

#ifdef __cplusplus
extern "C" {
#endif
/* The version of the interface, ARB_VERSION. */
extern const char * arb_version;
#ifdef __cplusplus
}
#endif

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/* Sets z to -x. */
void arb_neg(arb_ptr z, arb_srcptr x);

/* Sets z to -x with its midpoint rounded. */
void arb_neg_round(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to x * 2^e. */
void arb_mul_2exp_si(arb_ptr z, arb_srcptr x, slong e);

/* Sets z to x * 2^e. */
void arb_mul_2exp_fmpz(arb_ptr z, arb_srcptr x, const fmpz *e);

/* Sets z to the absolute value of x. */
void arb_abs(arb_ptr z, arb_srcptr x);

/* Sets z to the sign of x. */
void arb_sgn(arb_ptr z, arb_srcptr x);

/* Sets z to x + y. */
void arb_add(arb_ptr z, arb_srcptr x, arb_srcptr y, slong prec);

/* Sets z to x + y. */
void arb_add_arf(arb_ptr z, arb_srcptr x, arf_srcptr y, slong prec);

/* Sets z to x + y. */
void arb_add_si(arb_ptr z, arb_srcptr x, slong y, slong prec);

/* Sets z to x + y. */
void arb_add_ui(arb_ptr z, arb_srcptr x, ulong y, slong prec);

/* Sets z to x + y. */
void arb_add_fmpz(arb_ptr z, arb_srcptr x, const fmpz *y, slong prec);

/* Sets z to x - y. */
void arb_sub(arb_ptr z, arb_srcptr x, arb_srcptr y, slong prec);

/* Sets z to x - y. */
void arb_sub_arf(arb_ptr z, arb_srcptr x, arf_srcptr y, slong prec);

/* Sets z to x - y. */
void arb_sub_si(arb_ptr z, arb_srcptr x, slong y, slong prec);

/* Sets z to x - y. */
void arb_sub_ui(arb_ptr z, arb_srcptr x, ulong y, slong prec);

/* Sets z to x - y. */
void arb_sub_fmpz(arb_ptr z, arb_srcptr x, const fmpz *y, slong prec);

/* Sets z to x * y. */
void arb_mul(arb_ptr z, arb_srcptr x, arb_srcptr y, slong prec);

/* Sets z to x * y. */
void arb_mul_arf(arb_ptr z, arb_srcptr x, arf_srcptr y, slong prec);

/* Sets z to x * y. */
void arb_mul_si(arb_ptr z, arb_srcptr x, slong y, slong prec);

/* Sets z to x * y. */
void arb_mul_ui(arb_ptr z, arb_srcptr x, ulong y, slong prec);

/* Sets z to x * y. */
void arb_mul_fmpz(arb_ptr z, arb_srcptr x, const fmpz *y, slong prec);

/* Sets z to x / y. */
void arb_div(arb_ptr z, arb_srcptr x, arb_srcptr y, slong prec);

/* Sets z to x / y. */
void arb_div_arf(arb_ptr z, arb_srcptr x, arf_srcptr y, slong prec);

/* Sets z to x / y. */
void arb_div_si(arb_ptr z, arb_srcptr x, slong y, slong prec);

/* Sets z to x / y. */
void arb_div_ui(arb_ptr z, arb_srcptr x, ulong y, slong prec);

/* Sets z to x / y. */
void arb_div_fmpz(arb_ptr z, arb_srcptr x, const fmpz *y, slong prec);

/* Sets z to z + x * y. */
void arb_addmul(arb_ptr z, arb_srcptr x, arb_srcptr y, slong prec);

/* Sets z to z + x * y. */
void arb_addmul_arf(arb_ptr z, arb_srcptr x, arf_srcptr y, slong prec);

/* Sets z to z + x * y. */
void arb_addmul_si(arb_ptr z, arb_srcptr x, slong y, slong prec);

/* Sets z to z + x * y. */
void arb_addmul_ui(arb_ptr z, arb_srcptr x, ulong y, slong prec);

/* Sets z to z + x * y. */
void arb_addmul_fmpz(arb_ptr z, arb_srcptr x, const fmpz *y, slong prec);

/* Sets z to z - x * y. */
void arb_submul(arb_ptr z, arb_srcptr x, arb_srcptr y, slong prec);

/* Sets z to z - x * y. */
void arb_submul_arf(arb_ptr z, arb_srcptr x, arf_srcptr y, slong prec);

/* Sets z to z - x * y. */
void arb_submul_si(arb_ptr z, arb_srcptr x, slong y, slong prec);

/* Sets z to z - x * y. */
void arb_submul_ui(arb_ptr z, arb_srcptr x, ulong y, slong prec);

/* Sets z to z - x * y. */
void arb_submul_fmpz(arb_ptr z, arb_srcptr x, const fmpz *y, slong prec);

/* Sets z to x * y + w. */
void arb_fma(arb_ptr z, arb_srcptr x, arb_srcptr y, arb_srcptr w, slong prec);

/* Sets z to x * y + w. */
void arb_fma_si(arb_ptr z, arb_srcptr x, slong y, arb_srcptr w, slong prec);

/* Sets z to x * y + w. */
void arb_fma_ui(arb_ptr z, arb_srcptr x, ulong y, arb_srcptr w, slong prec);

/* Sets z to x * y + w. */
void arb_fma_fmpz(arb_ptr z, arb_srcptr x, const fmpz *y, arb_srcptr w, slong prec);

/* Sets z to x * y + w. */
void arb_fma_arf(arb_ptr z, arb_srcptr x, arf_srcptr y, arb_srcptr w, slong prec);

/* Sets z to x + m * 2^e. */
void arb_add_fmpz_2exp(arb_ptr z, arb_srcptr x, const fmpz *m, const fmpz *e, slong prec);

/* Sets z to x / y. */
void arb_ui_div(arb_ptr z, ulong x, arb_srcptr y, slong prec);

/* Sets z to x / y. */
void arb_fmpz_div_fmpz(arb_ptr z, const fmpz *x, const fmpz *y, slong prec);

/* Sets z to x / (2^n - 1). */
void arb_div_2expm1_ui(arb_ptr z, arb_srcptr x, ulong n, slong prec);

/* Sets z to 1 / x. */
void arb_inv(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to x^2. */
void arb_sqr(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to x^n. */
void arb_pow_fmpz(arb_ptr z, arb_srcptr x, const fmpz *n, slong prec);

/* Sets z to x^n. */
void arb_pow_ui(arb_ptr z, arb_srcptr x, ulong n, slong prec);

/* The same as arb_pow_fmpz. */
void arb_pow_fmpz_binexp(arb_ptr z, arb_srcptr x, const fmpz *n, slong prec);

/* Sets z to x^n. */
void arb_ui_pow_ui(arb_ptr z, ulong x, ulong n, slong prec);

/* Sets z to x^n. */
void arb_si_pow_ui(arb_ptr z, slong x, ulong n, slong prec);

/* Sets z to the square root of x. */
void arb_sqrt(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to the square root of x. */
void arb_sqrt_arf(arb_ptr z, arf_srcptr x, slong prec);

/* Sets z to the square root of x. */
void arb_sqrt_fmpz(arb_ptr z, const fmpz *x, slong prec);

/* Sets z to the square root of x. */
void arb_sqrt_ui(arb_ptr z, ulong x, slong prec);

/* Sets z to the square root of the part of x that is not negative. */
void arb_sqrtpos(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to 1 / sqrt(x). */
void arb_rsqrt(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to 1 / sqrt(x). */
void arb_rsqrt_ui(arb_ptr z, ulong x, slong prec);

/* Sets z to sqrt(x^2 + y^2). */
void arb_hypot(arb_ptr z, arb_srcptr x, arb_srcptr y, slong prec);

/* Initialises x to zero. */
void arb_init(arb_ptr x);

/* Frees the memory that x holds. */
void arb_clear(arb_ptr x);

/* Exchanges x and y. */
void arb_swap(arb_ptr x, arb_ptr y);

/* The bytes that x holds on the heap. */
slong arb_allocated_bytes(arb_srcptr x);

/* Sets z to 0. */
void arb_zero(arb_ptr z);

/* Sets z to 1. */
void arb_one(arb_ptr z);

/* Sets z to NaN with an infinite radius. */
void arb_indeterminate(arb_ptr z);

/* Copies x to z. */
void arb_set(arb_ptr z, arb_srcptr x);

/* Sets z to x. */
void arb_set_si(arb_ptr z, slong x);

/* Sets z to x. */
void arb_set_ui(arb_ptr z, ulong x);

/* Sets z to x. */
void arb_set_d(arb_ptr z, double x);

/* Sets z to x. */
void arb_set_fmpz(arb_ptr z, const fmpz *x);

/* Sets z to a ball around x. */
void arb_set_fmpq(arb_ptr z, const fmpq *x, slong prec);

/* Sets z to x with its midpoint rounded. */
void arb_set_round(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to x without the bits of the midpoint that the radius swamps. */
void arb_trim(arb_ptr z, arb_srcptr x);

/* Widens z by error. */
void arb_add_error_mag(arb_ptr z, mag_srcptr error);

/* Widens z by the absolute value of error. */
void arb_add_error_arf(arb_ptr z, arf_srcptr error);

/* Widens z by the absolute value of error. */
void arb_add_error(arb_ptr z, arb_srcptr error);

/* Widens z by 2^e. */
void arb_add_error_2exp_si(arb_ptr z, slong e);

/* Widens z by 2^e. */
void arb_add_error_2exp_fmpz(arb_ptr z, const fmpz *e);

/* The address of the midpoint. */
arf_ptr arb_mid_ptr(arb_ptr x);

/* The address of the radius. */
mag_ptr arb_rad_ptr(arb_ptr x);

/* Sets z to x. */
void arb_set_arf(arb_ptr z, arf_srcptr x);

/* Sets z to m * 2^e. */
void arb_set_fmpz_2exp(arb_ptr z, const fmpz *m, const fmpz *e);

/* Sets z to a ball around x. */
void arb_set_round_fmpz(arb_ptr z, const fmpz *x, slong prec);

/* Sets z to a ball around m * 2^e. */
void arb_set_round_fmpz_2exp(arb_ptr z, const fmpz *m, const fmpz *e, slong prec);

/* Sets z to plus infinity. */
void arb_pos_inf(arb_ptr z);

/* Sets z to minus infinity. */
void arb_neg_inf(arb_ptr z);

/* Sets z to the whole extended line. */
void arb_zero_pm_inf(arb_ptr z);

/* Sets z to the interval from -1 to 1. */
void arb_zero_pm_one(arb_ptr z);

/* Sets z to the interval from 0 to 1. */
void arb_unit_interval(arb_ptr z);

/* Sets z to the midpoint of x. */
void arb_get_mid_arb(arb_ptr z, arb_srcptr x);

/* Sets z to the radius of x. */
void arb_get_rad_arb(arb_ptr z, arb_srcptr x);

/* Whether x is exactly 0. */
int arb_is_zero(arb_srcptr x);

/* Whether x is exactly 1. */
int arb_is_one(arb_srcptr x);

/* Whether x has no radius. */
int arb_is_exact(arb_srcptr x);

/* Whether the midpoint and the radius of x are finite. */
int arb_is_finite(arb_srcptr x);

/* Whether x is exactly an integer. */
int arb_is_int(arb_srcptr x);

/* Whether x is exactly an integer times 2^e. */
int arb_is_int_2exp_si(arb_srcptr x, slong e);

/* Whether x and y have the same midpoint and radius. */
int arb_equal(arb_srcptr x, arb_srcptr y);

/* Whether x is exactly y. */
int arb_equal_si(arb_srcptr x, slong y);

/* Whether x and y are certainly equal. */
int arb_eq(arb_srcptr x, arb_srcptr y);

/* Whether x and y are certainly different. */
int arb_ne(arb_srcptr x, arb_srcptr y);

/* Whether x and y have a common point. */
int arb_overlaps(arb_srcptr x, arb_srcptr y);

/* Whether y lies in x. */
int arb_contains(arb_srcptr x, arb_srcptr y);

/* Whether y lies in the interior of x. */
int arb_contains_interior(arb_srcptr x, arb_srcptr y);

/* Whether 0 lies in x. */
int arb_contains_zero(arb_srcptr x);

/* Whether an integer lies in x. */
int arb_contains_int(arb_srcptr x);

/* Whether y lies in x. */
int arb_contains_fmpz(arb_srcptr x, const fmpz *y);

/* Whether y lies in x. */
int arb_contains_fmpq(arb_srcptr x, const fmpq *y);

/* Whether y lies in x. */
int arb_contains_si(arb_srcptr x, slong y);

/* Whether y lies in x. */
int arb_contains_arf(arb_srcptr x, arf_srcptr y);

/* Whether y lies in x. */
int arb_contains_mpfr(arb_srcptr x, mpfr_srcptr y);

/* Whether 0 lies outside x. */
int arb_is_nonzero(arb_srcptr x);

/* The sign of x, or 0 if x contains 0. */
int arb_sgn_nonzero(arb_srcptr x);

/* The least precision that holds the midpoint of x. */
slong arb_bits(arb_srcptr x);

/* About how many leading bits of x are right. */
slong arb_rel_accuracy_bits(arb_srcptr x);

/* The negative of the relative accuracy of x, in bits. */
slong arb_rel_error_bits(arb_srcptr x);

/* The relative accuracy of x in bits, counting a midpoint below 1 as 1. */
slong arb_rel_one_accuracy_bits(arb_srcptr x);

/* Whether all points of x round to one number, in one direction. */
int arb_can_round_arf(arb_srcptr x, slong prec, int rnd);

/* arb_can_round_arf for a rounding mode of MPFR. */
int arb_can_round_mpfr(arb_srcptr x, slong prec, mpfr_rnd_t rnd);

/* Whether every point of x is above 0. */
int arb_is_positive(arb_srcptr x);

/* Whether some point of x may be above 0. */
int arb_contains_positive(arb_srcptr x);

/* Whether every point of x is below 0. */
int arb_is_negative(arb_srcptr x);

/* Whether some point of x may be below 0. */
int arb_contains_negative(arb_srcptr x);

/* Whether every point of x is at least 0. */
int arb_is_nonnegative(arb_srcptr x);

/* Whether some point of x may be at least 0. */
int arb_contains_nonnegative(arb_srcptr x);

/* Whether every point of x is at most 0. */
int arb_is_nonpositive(arb_srcptr x);

/* Whether some point of x may be at most 0. */
int arb_contains_nonpositive(arb_srcptr x);

/* Whether x < y for all points. */
int arb_lt(arb_srcptr x, arb_srcptr y);

/* Whether x <= y for all points. */
int arb_le(arb_srcptr x, arb_srcptr y);

/* Whether x > y for all points. */
int arb_gt(arb_srcptr x, arb_srcptr y);

/* Whether x >= y for all points. */
int arb_ge(arb_srcptr x, arb_srcptr y);

/* Sets z to initial (0 if NULL) plus or minus the dot product of x and y. */
void arb_dot(arb_ptr z, arb_srcptr initial, int subtract, arb_srcptr x, slong xstep, arb_srcptr y, slong ystep, slong len, slong prec);

/* The dot product with no rounding before the last. */
void arb_dot_precise(arb_ptr z, arb_srcptr initial, int subtract, arb_srcptr x, slong xstep, arb_srcptr y, slong ystep, slong len, slong prec);

/* The dot product as a plain loop of multiply-adds. */
void arb_dot_simple(arb_ptr z, arb_srcptr initial, int subtract, arb_srcptr x, slong xstep, arb_srcptr y, slong ystep, slong len, slong prec);

/* The dot product of the midpoints; the radius of z is left alone. */
void arb_approx_dot(arb_ptr z, arb_srcptr initial, int subtract, arb_srcptr x, slong xstep, arb_srcptr y, slong ystep, slong len, slong prec);

/* The dot product with words. */
void arb_dot_ui(arb_ptr z, arb_srcptr initial, int subtract, arb_srcptr x, slong xstep, const ulong *y, slong ystep, slong len, slong prec);

/* The dot product with signed words. */
void arb_dot_si(arb_ptr z, arb_srcptr initial, int subtract, arb_srcptr x, slong xstep, const slong *y, slong ystep, slong len, slong prec);

/* The dot product with integers. */
void arb_dot_fmpz(arb_ptr z, arb_srcptr initial, int subtract, arb_srcptr x, slong xstep, const fmpz *y, slong ystep, slong len, slong prec);

/* The dot product with unsigned pairs of limbs. */
void arb_dot_uiui(arb_ptr z, arb_srcptr initial, int subtract, arb_srcptr x, slong xstep, const ulong *y, slong ystep, slong len, slong prec);

/* The dot product with pairs of limbs in two's complement. */
void arb_dot_siui(arb_ptr z, arb_srcptr initial, int subtract, arb_srcptr x, slong xstep, const ulong *y, slong ystep, slong len, slong prec);

/* Sets z to an upper bound on the absolute value of x. */
void arb_get_mag(mag_ptr z, arb_srcptr x);

/* Sets z to a lower bound on the absolute value of x. */
void arb_get_mag_lower(mag_ptr z, arb_srcptr x);

/* Sets z to an upper bound on the absolute value of x. */
void arb_get_abs_ubound_arf(arf_ptr z, arb_srcptr x, slong prec);

/* Sets z to a lower bound on the absolute value of x. */
void arb_get_abs_lbound_arf(arf_ptr z, arb_srcptr x, slong prec);

/* Sets z to a ball that contains x and y. */
void arb_union(arb_ptr z, arb_srcptr x, arb_srcptr y, slong prec);

/* If x contains exactly one integer, sets z to it and returns 1. */
int arb_get_unique_fmpz(fmpz *z, arb_srcptr x);

/* Sets z to a lower bound on x if that is positive, and otherwise to 0. */
void arb_get_mag_lower_nonnegative(mag_ptr z, arb_srcptr x);

/* Sets z to the upper endpoint of x, rounded up. */
void arb_get_ubound_arf(arf_ptr z, arb_srcptr x, slong prec);

/* Sets z to the lower endpoint of x, rounded down. */
void arb_get_lbound_arf(arf_ptr z, arb_srcptr x, slong prec);

/* Sets a and b to the endpoints of x, rounded outward. */
void arb_get_interval_arf(arf_ptr a, arf_ptr b, arb_srcptr x, slong prec);

/* Sets a and b to the endpoints of x, rounded outward. */
void arb_get_interval_mpfr(mpfr_ptr a, mpfr_ptr b, arb_srcptr x);

/* Writes x exactly as the interval from a * 2^e to b * 2^e. */
void arb_get_interval_fmpz_2exp(fmpz *a, fmpz *b, fmpz *e, arb_srcptr x);

/* Sets z to a ball around the interval from a to b; aborts if a > b. */
void arb_set_interval_arf(arb_ptr z, arf_srcptr a, arf_srcptr b, slong prec);

/* Sets z to a ball around the interval from a to b; aborts if a > b. */
void arb_set_interval_mpfr(arb_ptr z, mpfr_srcptr a, mpfr_srcptr b, slong prec);

/* Sets z to a ball around the interval from a to b. */
void arb_set_interval_mag(arb_ptr z, mag_srcptr a, mag_srcptr b, slong prec);

/* Sets z to a ball around the interval from -a to b. */
void arb_set_interval_neg_pos_mag(arb_ptr z, mag_srcptr a, mag_srcptr b, slong prec);

/* If x and y overlap, sets z to a ball around their common points and returns 1. */
int arb_intersection(arb_ptr z, arb_srcptr x, arb_srcptr y, slong prec);

/* Sets z to a ball without negative points that contains the other points of x. */
void arb_nonnegative_part(arb_ptr z, arb_srcptr x);

/* Sets z to the smaller of x and y. */
void arb_min(arb_ptr z, arb_srcptr x, arb_srcptr y, slong prec);

/* Sets z to the larger of x and y. */
void arb_max(arb_ptr z, arb_srcptr x, arb_srcptr y, slong prec);

/* Sets z to the floor of x. */
void arb_floor(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to the ceiling of x. */
void arb_ceil(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to a random finite ball. */
void arb_randtest(arb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Sets z to a random exact number. */
void arb_randtest_exact(arb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Sets z to a random ball with about prec accurate bits. */
void arb_randtest_precise(arb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Sets z to a random midpoint with an independent radius. */
void arb_randtest_wide(arb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Sets z to a random ball that may not be finite. */
void arb_randtest_special(arb_ptr z, flint_rand_s *state, slong prec, slong exp_bits);

/* Encloses a uniform random number from 0 to 1. */
void arb_urandom(arb_ptr z, flint_rand_s *state, slong prec);

/* Sets q to a random fraction in the finite ball x. */
void arb_get_rand_fmpq(fmpq *q, flint_rand_s *state, arb_srcptr x, slong bits);

/* Writes the exact midpoint and radius. */
void arb_fprint(FILE *file, arb_srcptr x);

/* Prints x exactly. */
void arb_print(arb_srcptr x);

/* Writes the midpoint and radius in decimal; that is no enclosure. */
void arb_fprintd(FILE *file, arb_srcptr x, slong digits);

/* Prints x in decimal; that is no enclosure. */
void arb_printd(arb_srcptr x, slong digits);

/* Writes a decimal enclosure of x, with the flags of arb_get_str. */
void arb_fprintn(FILE *file, arb_srcptr x, slong digits, ulong flags);

/* Prints a decimal enclosure of x, with the flags of arb_get_str. */
void arb_printn(arb_srcptr x, slong digits, ulong flags);

/* Prints the entries, parted by commas. */
void _arb_vec_printn(arb_srcptr v, slong len, slong digits, ulong flags);

/* Returns a decimal enclosure of x, as a string to free with flint_free. The flags are ARB_STR_*. */
char *arb_get_str(arb_srcptr x, slong digits, ulong flags);

/* Reads a decimal ball. On failure returns nonzero and makes z indeterminate. */
int arb_set_str(arb_ptr z, const char *string, slong prec);

/* Encloses x in (mid +/- rad) 10^exp; all are zero if x is not finite. */
void arb_get_fmpz_mid_rad_10exp(fmpz *mid, fmpz *rad, fmpz *exp, arb_srcptr x, slong digits);

/* Rounds a string of digits, so that the old number is the new one times 10^shift, plus error. */
void _arb_digits_round_inplace(char *string, ulong *shift, fmpz *error, slong digits, int rnd);

/* Returns x exactly, as a string to free with flint_free. */
char *arb_dump_str(arb_srcptr x);

/* Reads a dump. On failure returns nonzero and leaves z unchanged. */
int arb_load_str(arb_ptr z, const char *string);

/* Writes a dump. Returns nonzero on failure. */
int arb_dump_file(FILE *file, arb_srcptr x);

/* Reads a dump. On failure returns nonzero and leaves z unchanged. */
int arb_load_file(arb_ptr z, FILE *file);

/* Allocates len zeros. */
arb_ptr _arb_vec_init(slong len);

/* Frees a vector. */
void _arb_vec_clear(arb_ptr x, slong len);

/* The address of an entry. */
arb_ptr _arb_vec_entry_ptr(arb_ptr x, slong index);

/* The bytes that a vector takes, with its entries' mantissas. */
slong _arb_vec_allocated_bytes(arb_srcptr x, slong len);

/* About how many bytes len entries of prec bits take. */
double _arb_vec_estimate_allocated_bytes(slong len, slong prec);

/* Whether every entry is exactly 0. */
int _arb_vec_is_zero(arb_srcptr x, slong len);

/* Whether every entry is finite. */
int _arb_vec_is_finite(arb_srcptr x, slong len);

/* The least precision that holds every midpoint. */
slong _arb_vec_bits(arb_srcptr x, slong len);

/* Sets z to an upper bound on the absolute values. */
void _arb_vec_get_mag(mag_ptr z, arb_srcptr x, slong len);

/* Sets every entry to 0. */
void _arb_vec_zero(arb_ptr z, slong len);

/* Makes every entry indeterminate. */
void _arb_vec_indeterminate(arb_ptr z, slong len);

/* Sets z to 1, x, x^2, ... */
void _arb_vec_set_powers(arb_ptr z, arb_srcptr x, slong len, slong prec);

/* If each entry contains exactly one integer, sets z to those and returns 1. */
int _arb_vec_get_unique_fmpz_vec(fmpz *z, arb_srcptr x, slong len);

/* Copies x to z. */
void _arb_vec_set(arb_ptr z, arb_srcptr x, slong len);

/* Exchanges the entries of z and x. */
void _arb_vec_swap(arb_ptr z, arb_ptr x, slong len);

/* Sets z to -x. */
void _arb_vec_neg(arb_ptr z, arb_srcptr x, slong len);

/* Trims each entry of x into z. */
void _arb_vec_trim(arb_ptr z, arb_srcptr x, slong len);

/* Sets z to x with its midpoints rounded. */
void _arb_vec_set_round(arb_ptr z, arb_srcptr x, slong len, slong prec);

/* Sets z to x + y. */
void _arb_vec_add(arb_ptr z, arb_srcptr x, arb_srcptr y, slong len, slong prec);

/* Sets z to x - y. */
void _arb_vec_sub(arb_ptr z, arb_srcptr x, arb_srcptr y, slong len, slong prec);

/* Widens each entry by its error. */
void _arb_vec_add_error_arf_vec(arb_ptr z, arf_srcptr error, slong len);

/* Widens each entry by its error. */
void _arb_vec_add_error_mag_vec(arb_ptr z, mag_srcptr error, slong len);

/* Sets z to x * c. */
void _arb_vec_scalar_mul(arb_ptr z, arb_srcptr x, slong len, arb_srcptr c, slong prec);

/* Sets z to x / c. */
void _arb_vec_scalar_div(arb_ptr z, arb_srcptr x, slong len, arb_srcptr c, slong prec);

/* Sets z to x * c. */
void _arb_vec_scalar_mul_fmpz(arb_ptr z, arb_srcptr x, slong len, const fmpz *c, slong prec);

/* Adds x * c to z. */
void _arb_vec_scalar_addmul(arb_ptr z, arb_srcptr x, slong len, arb_srcptr c, slong prec);

/* Sets z to x * 2^e. */
void _arb_vec_scalar_mul_2exp_si(arb_ptr z, arb_srcptr x, slong len, slong e);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

static __inline__ void _ballast_arb_init(arb_ptr x) { arf_init(&x->mid); x->rad.exp = 0; x->rad.man = 0; }
static __inline__ void _ballast_arb_swap(arb_ptr x, arb_ptr y) { arb_struct t = *x; *x = *y; *y = t; }
#define arb_init(x) _ballast_arb_init(x)
#define arb_swap(x, y) _ballast_arb_swap(x, y)

#endif
