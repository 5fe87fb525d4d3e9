//! Memory, special values, conversions and comparisons.

use super::{Fmpr, get};
use crate::prelude::*;

/// Initialises x to zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_init(x: fmpr_ptr) {
    x.write(Fmpr::default());
}

/// Frees what x holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_clear(x: fmpr_ptr) {
    *x = Fmpr::default();
}

/// Exchanges x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_swap(x: fmpr_ptr, y: fmpr_ptr) {
    std::ptr::swap(x, y);
}

/// Copies x to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set(z: fmpr_ptr, x: fmpr_srcptr) {
    copy(z, x);
}

/// Sets z to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_zero(z: fmpr_ptr) {
    *z = Arf::ZERO.into();
}

/// Returns whether x is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_is_zero(x: fmpr_srcptr) -> c_int {
    c_int::from(*x == Arf::ZERO.into())
}

/// Sets z to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_one(z: fmpr_ptr) {
    *z = Arf::ONE.into();
}

/// Returns whether x is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_is_one(x: fmpr_srcptr) -> c_int {
    c_int::from(*x == Arf::ONE.into())
}

/// Sets z to positive infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_pos_inf(z: fmpr_ptr) {
    *z = Arf::INFINITY.into();
}

/// Returns whether x is positive infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_is_pos_inf(x: fmpr_srcptr) -> c_int {
    c_int::from(*x == Arf::INFINITY.into())
}

/// Sets z to negative infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_neg_inf(z: fmpr_ptr) {
    *z = Arf::NEG_INFINITY.into();
}

/// Returns whether x is negative infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_is_neg_inf(x: fmpr_srcptr) -> c_int {
    c_int::from(*x == Arf::NEG_INFINITY.into())
}

/// Sets z to NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_nan(z: fmpr_ptr) {
    *z = Arf::NAN.into();
}

/// Returns whether x is NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_is_nan(x: fmpr_srcptr) -> c_int {
    c_int::from(*x == Arf::NAN.into())
}

/// Returns whether x is zero, infinite or NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_is_special(x: fmpr_srcptr) -> c_int {
    c_int::from((*x).man.is_zero())
}

/// Returns whether x is finite and not zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_is_normal(x: fmpr_srcptr) -> c_int {
    c_int::from(!(*x).man.is_zero())
}

/// Returns whether x is infinite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_is_inf(x: fmpr_srcptr) -> c_int {
    c_int::from(get(x).is_infinite())
}

/// Returns whether x is finite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_is_finite(x: fmpr_srcptr) -> c_int {
    c_int::from(get(x).is_finite())
}

/// Returns whether x is an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_is_int(x: fmpr_srcptr) -> c_int {
    c_int::from(get(x).is_integer())
}

/// Returns whether x is an integer times 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_is_int_2exp_si(x: fmpr_srcptr, e: slong) -> c_int {
    c_int::from(get(x).is_multiple_of_2exp(e))
}

/// Returns the length of the mantissa.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_bits(x: fmpr_srcptr) -> slong {
    (*x).man.bits()
}

/// Returns the sign of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_sgn(x: fmpr_srcptr) -> c_int {
    get(x).signum()
}

/// Returns whether x and y are identical.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_equal(x: fmpr_srcptr, y: fmpr_srcptr) -> c_int {
    c_int::from(*x == *y)
}

/// Returns the sign of x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_cmp(x: fmpr_srcptr, y: fmpr_srcptr) -> c_int {
    get(x).compare(&get(y)) as c_int
}

/// Compares the magnitudes of x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_cmpabs(x: fmpr_srcptr, y: fmpr_srcptr) -> c_int {
    get(x).cmp_abs(&get(y)) as c_int
}

/// Compares the magnitude of x with y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_cmpabs_ui(x: fmpr_srcptr, y: ulong) -> c_int {
    get(x).cmp_abs(&y.into()) as c_int
}

/// Returns the sign of x - 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_cmp_2exp_si(x: fmpr_srcptr, e: slong) -> c_int {
    get(x).compare(&Arf::pow2(e)) as c_int
}

/// Compares the magnitude of x with 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_cmpabs_2exp_si(x: fmpr_srcptr, e: slong) -> c_int {
    get(x).cmp_abs(&Arf::pow2(e)) as c_int
}

/// Sets z to the smaller of x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_min(z: fmpr_ptr, x: fmpr_srcptr, y: fmpr_srcptr) {
    copy(z, if fmpr_cmp(x, y) <= 0 { x } else { y });
}

/// Sets z to the larger of x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_max(z: fmpr_ptr, x: fmpr_srcptr, y: fmpr_srcptr) {
    copy(z, if fmpr_cmp(x, y) > 0 { x } else { y });
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_ui(z: fmpr_ptr, x: ulong) {
    *z = Arf::from(x).into();
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_si(z: fmpr_ptr, x: slong) {
    *z = Arf::from(x).into();
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_d(z: fmpr_ptr, x: f64) {
    *z = Arf::from(x).into();
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_fmpz(z: fmpr_ptr, x: *const fmpz) {
    *z = Arf::from(&*x).into();
}

/// Sets z to x 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_fmpz_2exp(z: fmpr_ptr, x: *const fmpz, e: *const fmpz) {
    *z = Arf::from_int_2exp(&*x, &*e).into();
}

/// Sets z to x 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_si_2exp_si(z: fmpr_ptr, x: slong, e: slong) {
    *z = Arf::from(x).mul_2exp(e).into();
}

/// Sets z to x 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_ui_2exp_si(z: fmpr_ptr, x: ulong, e: slong) {
    *z = Arf::from(x).mul_2exp(e).into();
}

/// Returns x, rounded to a double.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_get_d(x: fmpr_srcptr, rnd: c_int) -> f64 {
    get(x).to_f64(rounding(rnd))
}

/// Returns x, rounded to an integer that must fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_get_si(x: fmpr_srcptr, rnd: c_int) -> slong {
    get(x).to_i64(rounding(rnd)).or_abort("fmpr_get_si")
}

/// Sets z to the finite x, rounded to an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_get_fmpz(z: *mut fmpz, x: fmpr_srcptr, rnd: c_int) {
    *z = get(x).to_int(rounding(rnd)).or_abort("fmpr_get_fmpz");
}

/// Sets z to the finite x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_get_fmpq(z: *mut fmpq, x: fmpr_srcptr) {
    *z = get(x).to_rational().or_abort("fmpr_get_fmpq");
}

/// Splits the finite x into an odd mantissa and an exponent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_get_fmpz_2exp(man: *mut fmpz, exp: *mut fmpz, x: fmpr_srcptr) {
    (*man, *exp) = get(x).to_int_2exp().or_abort("fmpr_get_fmpz_2exp");
}

/// Sets z to x / 2^e, truncated. Returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_get_fmpz_fixed_fmpz(z: *mut fmpz, x: fmpr_srcptr, e: *const fmpz) -> c_int {
    let scaled = get(x).mul_2exp(-&*e);
    *z = scaled.to_int(Round::Down).or_abort("fmpr_get_fmpz_fixed_fmpz");
    c_int::from(!scaled.is_integer())
}

/// Sets z to x / 2^e, truncated. Returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_get_fmpz_fixed_si(z: *mut fmpz, x: fmpr_srcptr, e: slong) -> c_int {
    fmpr_get_fmpz_fixed_fmpz(z, x, &Int::from(e))
}

/// Sets z to a random finite number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_randtest(z: fmpr_ptr, state: *mut flint_rand_s, bits: slong, exp_bits: slong) {
    *z = internal::random::float(&mut *state, bits, exp_bits).into();
}

/// Sets z to a random finite number other than zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_randtest_not_zero(
    z: fmpr_ptr,
    state: *mut flint_rand_s,
    bits: slong,
    exp_bits: slong,
) {
    *z = internal::random::nonzero_float(&mut *state, bits, exp_bits).into();
}

/// Sets z to a random number that may be infinite or NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_randtest_special(
    z: fmpr_ptr,
    state: *mut flint_rand_s,
    bits: slong,
    exp_bits: slong,
) {
    *z = internal::random::any_float(&mut *state, bits, exp_bits).into();
}

/// Prints the mantissa and exponent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_print(x: fmpr_srcptr) {
    crate::streams::print(crate::streams::stdout(), internal::text::binary(&get(x)));
}
