//! Memory, assignment and special values.

use crate::prelude::*;

/// Initialises x to zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_init(x: arb_ptr) {
    x.write(Arb::zero());
}

/// Frees the memory that x holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_clear(x: arb_ptr) {
    clear(x);
}

/// Exchanges x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_swap(x: arb_ptr, y: arb_ptr) {
    x.swap(y);
}

/// The bytes that x holds on the heap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_allocated_bytes(x: arb_srcptr) -> slong {
    (*x).allocated_bytes() as slong
}

/// Sets z to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_zero(z: arb_ptr) {
    *z = Arb::zero();
}

/// Sets z to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_one(z: arb_ptr) {
    *z = Arb::one();
}

/// Sets z to NaN with an infinite radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_indeterminate(z: arb_ptr) {
    *z = Arb::indeterminate();
}

/// Copies x to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_set(z: arb_ptr, x: arb_srcptr) {
    copy(z, x);
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_set_si(z: arb_ptr, x: slong) {
    replace(z, x);
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_set_ui(z: arb_ptr, x: ulong) {
    replace(z, x);
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_set_d(z: arb_ptr, x: f64) {
    replace(z, x);
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_set_fmpz(z: arb_ptr, x: *const fmpz) {
    *z = Arb::from(&*x);
}

/// Sets z to a ball around x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_set_fmpq(z: arb_ptr, x: *const fmpq, prec: slong) {
    internal::direct::div(z, &Arb::from((*x).numerator()), &Arb::from((*x).denominator()), prec);
}

/// Sets z to x with its midpoint rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_set_round(z: arb_ptr, x: arb_srcptr, prec: slong) {
    write(z, x, move |z| z.set_rounded(&*x, prec));
}

/// Sets z to x without the bits of the midpoint that the radius swamps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_trim(z: arb_ptr, x: arb_srcptr) {
    *z = (*x).trimmed();
}

/// Widens z by error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_add_error_mag(z: arb_ptr, error: mag_srcptr) {
    let error = (*error).clone();
    (*z).add_error(&error);
}

/// Widens z by the absolute value of error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_add_error_arf(z: arb_ptr, error: arf_srcptr) {
    arb_add_error_mag(z, &Upper::from(&*error));
}

/// Widens z by the absolute value of error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_add_error(z: arb_ptr, error: arb_srcptr) {
    arb_add_error_mag(z, &(*error).abs_upper());
}

/// Widens z by 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_add_error_2exp_si(z: arb_ptr, e: slong) {
    (*z).add_error(&Upper::pow2(e));
}

/// Widens z by 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_add_error_2exp_fmpz(z: arb_ptr, e: *const fmpz) {
    arb_add_error_mag(z, &Upper::pow2(&*e));
}

/// The address of the midpoint.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mid_ptr(x: arb_ptr) -> arf_ptr {
    &raw mut (*x).mid
}

/// The address of the radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_rad_ptr(x: arb_ptr) -> mag_ptr {
    &raw mut (*x).rad
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_set_arf(z: arb_ptr, x: arf_srcptr) {
    *z = (*x).clone().into();
}

/// Sets z to m * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_set_fmpz_2exp(z: arb_ptr, m: *const fmpz, e: *const fmpz) {
    *z = Arf::from_int_2exp(&*m, &*e).into();
}

/// Sets z to a ball around x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_set_round_fmpz(z: arb_ptr, x: *const fmpz, prec: slong) {
    ballast::internal::set_rounded_integer(&mut *z, &*x, prec);
}

/// Sets z to a ball around m * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_set_round_fmpz_2exp(z: arb_ptr, m: *const fmpz, e: *const fmpz, prec: slong) {
    // Beside a zero, FLINT's own code passes an exponent that is not initialised.
    move_to(z, if (*m).is_zero() { Arb::zero() } else { Arb::from_int_2exp(&*m, &*e, prec) });
}

/// Sets z to plus infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_pos_inf(z: arb_ptr) {
    *z = Arf::INFINITY.into();
}

/// Sets z to minus infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_neg_inf(z: arb_ptr) {
    *z = Arf::NEG_INFINITY.into();
}

/// Sets z to the whole extended line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_zero_pm_inf(z: arb_ptr) {
    *z = Arb::around_zero(Upper::INFINITY);
}

/// Sets z to the interval from -1 to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_zero_pm_one(z: arb_ptr) {
    *z = Arb::around_zero(Upper::ONE);
}

/// Sets z to the interval from 0 to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_unit_interval(z: arb_ptr) {
    *z = Arb::from_zero_to(&Upper::ONE);
}

/// Sets z to the midpoint of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_get_mid_arb(z: arb_ptr, x: arb_srcptr) {
    *z = (*x).midpoint();
}

/// Sets z to the radius of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_get_rad_arb(z: arb_ptr, x: arb_srcptr) {
    *z = Arf::from(&(*x).rad).into();
}

/// The version of the interface.
#[unsafe(no_mangle)]
pub static mut arb_version: *const c_char = c"2.23.0".as_ptr();
