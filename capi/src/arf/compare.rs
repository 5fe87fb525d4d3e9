//! Predicates, comparisons and bounds.

use crate::prelude::*;

/// Whether x is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_is_zero(x: arf_srcptr) -> c_int {
    c_int::from((*x).is_zero())
}

/// Whether x is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_is_one(x: arf_srcptr) -> c_int {
    c_int::from(*x == Arf::ONE)
}

/// Whether x is plus infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_is_pos_inf(x: arf_srcptr) -> c_int {
    c_int::from(*x == Arf::INFINITY)
}

/// Whether x is minus infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_is_neg_inf(x: arf_srcptr) -> c_int {
    c_int::from(*x == Arf::NEG_INFINITY)
}

/// Whether x is an infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_is_inf(x: arf_srcptr) -> c_int {
    c_int::from((*x).is_infinite())
}

/// Whether x is NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_is_nan(x: arf_srcptr) -> c_int {
    c_int::from((*x).is_nan())
}

/// Whether x is 0, an infinity or NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_is_special(x: arf_srcptr) -> c_int {
    c_int::from((*x).is_special())
}

/// Whether x is finite and not 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_is_normal(x: arf_srcptr) -> c_int {
    c_int::from(!(*x).is_special())
}

/// Whether x is neither an infinity nor NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_is_finite(x: arf_srcptr) -> c_int {
    c_int::from((*x).is_finite())
}

/// Whether x is an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_is_int(x: arf_srcptr) -> c_int {
    c_int::from((*x).is_integer())
}

/// Whether x is an integer times 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_is_int_2exp_si(x: arf_srcptr, e: slong) -> c_int {
    c_int::from((*x).is_multiple_of_2exp(e))
}

/// The sign of x: -1, 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_sgn(x: arf_srcptr) -> c_int {
    (*x).signum()
}

/// The least precision that holds x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_bits(x: arf_srcptr) -> slong {
    (*x).bits()
}

/// Sets e to the exponent of the lowest bit of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_bot(e: *mut fmpz, x: arf_srcptr) {
    *e = (*x).lowest_bit();
}

/// Whether x and y are identical; NaN equals NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_equal(x: arf_srcptr, y: arf_srcptr) -> c_int {
    c_int::from(*x == *y)
}

/// The sign of x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_cmp(x: arf_srcptr, y: arf_srcptr) -> c_int {
    (*x).compare(&*y) as c_int
}

/// Compares the absolute values of x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_cmpabs(x: arf_srcptr, y: arf_srcptr) -> c_int {
    (*x).cmp_abs(&*y) as c_int
}

/// Whether x equals y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_equal_si(x: arf_srcptr, y: slong) -> c_int {
    c_int::from(*x == Arf::from(y))
}

/// The sign of x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_cmp_si(x: arf_srcptr, y: slong) -> c_int {
    arf_cmp(x, &Arf::from(y))
}

/// Whether x equals y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_equal_ui(x: arf_srcptr, y: ulong) -> c_int {
    c_int::from(*x == Arf::from(y))
}

/// The sign of x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_cmp_ui(x: arf_srcptr, y: ulong) -> c_int {
    arf_cmp(x, &Arf::from(y))
}

/// Compares the absolute values of x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_cmpabs_ui(x: arf_srcptr, y: ulong) -> c_int {
    arf_cmpabs(x, &Arf::from(y))
}

/// Whether x equals y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_equal_d(x: arf_srcptr, y: f64) -> c_int {
    c_int::from(*x == Arf::from(y))
}

/// The sign of x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_cmp_d(x: arf_srcptr, y: f64) -> c_int {
    arf_cmp(x, &Arf::from(y))
}

/// Compares the absolute values of x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_cmpabs_d(x: arf_srcptr, y: f64) -> c_int {
    arf_cmpabs(x, &Arf::from(y))
}

/// The sign of x - 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_cmp_2exp_si(x: arf_srcptr, e: slong) -> c_int {
    arf_cmp(x, &Arf::pow2(e))
}

/// Compares the absolute value of x with 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_cmpabs_2exp_si(x: arf_srcptr, e: slong) -> c_int {
    arf_cmpabs(x, &Arf::pow2(e))
}

/// Compares the absolute value of x with y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_cmpabs_mag(x: arf_srcptr, y: mag_srcptr) -> c_int {
    arf_cmpabs(x, &Arf::from(&*y))
}

/// Compares x with the absolute value of y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_mag_cmpabs(x: mag_srcptr, y: arf_srcptr) -> c_int {
    arf_cmpabs(&Arf::from(&*x), y)
}

/// Sets b to the least integer with abs(x) < 2^b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_abs_bound_lt_2exp_fmpz(b: *mut fmpz, x: arf_srcptr) {
    *b = if (*x).is_special() { Int::ZERO } else { (*x).exponent().clone() };
}

/// Sets b to the least integer with abs(x) <= 2^b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_abs_bound_le_2exp_fmpz(b: *mut fmpz, x: arf_srcptr) {
    *b = if (*x).is_special() { Int::ZERO } else { (*x).exponent() - i64::from((*x).bits() == 1) };
}

/// The least b with abs(x) < 2^b, clamped to ARF_PREC_EXACT in magnitude.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_abs_bound_lt_2exp_si(x: arf_srcptr) -> slong {
    match &*x {
        x if x.is_zero() => -PREC_EXACT,
        x if x.is_special() => PREC_EXACT,
        x => x.exponent().saturating_i64(),
    }
}

/// Sets z to an upper bound on the absolute value of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_get_mag(z: mag_ptr, x: arf_srcptr) {
    *z = Upper::from(&*x);
}

/// Sets z to a lower bound on the absolute value of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_get_mag_lower(z: mag_ptr, x: arf_srcptr) {
    *z = Lower::from(&*x).exactly();
}

/// Initialises z to an upper bound on the absolute value of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_init_set_arf(z: mag_ptr, x: arf_srcptr) {
    z.write(Upper::from(&*x));
}

/// The same as mag_init_set_arf.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_fast_init_set_arf(z: mag_ptr, x: arf_srcptr) {
    mag_init_set_arf(z, x);
}

/// Sets z to the unit in the last place of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_mag_set_ulp(z: mag_ptr, x: arf_srcptr, prec: slong) {
    *z = (*x).ulp(prec);
}

/// Sets z to an upper bound on x plus the unit in the last place of y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_mag_add_ulp(z: mag_ptr, x: mag_srcptr, y: arf_srcptr, prec: slong) {
    *z = &*x + (*y).ulp(prec);
}

/// The same as arf_mag_add_ulp.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_mag_fast_add_ulp(z: mag_ptr, x: mag_srcptr, y: arf_srcptr, prec: slong) {
    arf_mag_add_ulp(z, x, y, prec);
}
