//! Memory, assignment and special values.

use crate::prelude::*;

/// Initialises x to zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_init(x: acb_ptr) {
    x.write(Acb::zero());
}

/// Frees the memory that x holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_clear(x: acb_ptr) {
    clear(x);
}

/// Exchanges x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_swap(x: acb_ptr, y: acb_ptr) {
    x.swap(y);
}

/// The bytes that x holds on the heap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_allocated_bytes(x: acb_srcptr) -> slong {
    (*x).allocated_bytes() as slong
}

/// Sets z to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_zero(z: acb_ptr) {
    *z = Acb::zero();
}

/// Sets z to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_one(z: acb_ptr) {
    *z = Acb::one();
}

/// Sets z to NaN with an infinite radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_indeterminate(z: acb_ptr) {
    *z = Acb::indeterminate();
}

/// Copies x to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set(z: acb_ptr, x: acb_srcptr) {
    copy(z, x);
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_si(z: acb_ptr, x: slong) {
    replace(z, x);
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_ui(z: acb_ptr, x: ulong) {
    replace(z, x);
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_d(z: acb_ptr, x: f64) {
    replace(z, x);
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_fmpz(z: acb_ptr, x: *const fmpz) {
    *z = Acb::from(&*x);
}

/// Sets z to a ball around x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_fmpq(z: acb_ptr, x: *const fmpq, prec: slong) {
    internal::direct::div(
        &raw mut (*z).re,
        &Arb::from((*x).numerator()),
        &Arb::from((*x).denominator()),
        prec,
    );
    replace(&raw mut (*z).im, 0);
}

/// Sets z to x with its midpoint rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_round(z: acb_ptr, x: acb_srcptr, prec: slong) {
    write(z, x, move |z| z.set_rounded(&*x, prec));
}

/// Sets z to x without the bits of the midpoint that the radius swamps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_trim(z: acb_ptr, x: acb_srcptr) {
    *z = (*x).trimmed();
}

/// Widens z by error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_add_error_mag(z: acb_ptr, error: mag_srcptr) {
    let error = (*error).clone();
    (*z).add_error(&error);
}

/// Widens z by the absolute value of error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_add_error_arf(z: acb_ptr, error: arf_srcptr) {
    acb_add_error_mag(z, &Upper::from(&*error));
}

/// Widens both parts of z by the absolute value of error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_add_error_arb(z: acb_ptr, error: arb_srcptr) {
    acb_add_error_mag(z, &(*error).abs_upper());
}

/// The address of the real part.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_real_ptr(x: acb_ptr) -> arb_ptr {
    &raw mut (*x).re
}

/// The address of the imaginary part.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_imag_ptr(x: acb_ptr) -> arb_ptr {
    &raw mut (*x).im
}

/// Sets z to the midpoint of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_get_mid(z: acb_ptr, x: acb_srcptr) {
    *z = (*x).midpoint();
}

/// Sets z to the real part of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_get_real(z: arb_ptr, x: acb_srcptr) {
    copy(z, &raw const (*x).re);
}

/// Sets z to the imaginary part of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_get_imag(z: arb_ptr, x: acb_srcptr) {
    copy(z, &raw const (*x).im);
}

/// Sets z to i.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_onei(z: acb_ptr) {
    *z = Acb::i();
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_arb(z: acb_ptr, x: arb_srcptr) {
    *z = (*x).clone().into();
}

/// Sets z to x + yi.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_arb_arb(z: acb_ptr, x: arb_srcptr, y: arb_srcptr) {
    *z = Acb::new((*x).clone(), (*y).clone());
}

/// Sets z to x + yi.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_si_si(z: acb_ptr, x: slong, y: slong) {
    *z = Acb::new(x, y);
}

/// Sets z to x + yi.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_d_d(z: acb_ptr, x: f64, y: f64) {
    *z = Acb::new(x, y);
}

/// Sets z to x + yi.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_fmpz_fmpz(z: acb_ptr, x: *const fmpz, y: *const fmpz) {
    *z = Acb::new(&*x, &*y);
}

/// Sets z to x with its midpoint rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_round_arb(z: acb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).rounded(prec).into());
}

/// Sets z to a ball around x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_set_round_fmpz(z: acb_ptr, x: *const fmpz, prec: slong) {
    ballast::internal::set_rounded_integer(&mut *z, &*x, prec);
}
