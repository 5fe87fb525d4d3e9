//! Memory, special values and exact operations.

use crate::prelude::*;

/// Initialises x to zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_init(x: arf_ptr) {
    x.write(Arf::ZERO);
}

/// Frees the memory that x holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_clear(x: arf_ptr) {
    x.drop_in_place();
}

/// Initialises z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_init_set_si(z: arf_ptr, x: slong) {
    z.write(x.into());
}

/// Initialises z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_init_set_ui(z: arf_ptr, x: ulong) {
    z.write(x.into());
}

/// Exchanges x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_swap(x: arf_ptr, y: arf_ptr) {
    x.swap(y);
}

/// Copies x to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set(z: arf_ptr, x: arf_srcptr) {
    copy(z, x);
}

/// The bytes that x holds on the heap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_allocated_bytes(x: arf_srcptr) -> slong {
    (*x).allocated_bytes() as slong
}

/// Sets z to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_zero(z: arf_ptr) {
    *z = Arf::ZERO;
}

/// Sets z to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_one(z: arf_ptr) {
    *z = Arf::ONE;
}

/// Sets z to plus infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_pos_inf(z: arf_ptr) {
    *z = Arf::INFINITY;
}

/// Sets z to minus infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_neg_inf(z: arf_ptr) {
    *z = Arf::NEG_INFINITY;
}

/// Sets z to NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_nan(z: arf_ptr) {
    *z = Arf::NAN;
}

/// Sets z to -x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_neg(z: arf_ptr, x: arf_srcptr) {
    update(z, x, Arf::negate);
}

/// Sets z to the absolute value of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_abs(z: arf_ptr, x: arf_srcptr) {
    *z = (*x).abs();
}

/// Sets z to x * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_mul_2exp_si(z: arf_ptr, x: arf_srcptr, e: slong) {
    update(z, x, |z| z.scale_2exp(&e.into()));
}

/// Sets z to x * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_mul_2exp_fmpz(z: arf_ptr, x: arf_srcptr, e: *const fmpz) {
    let e = (*e).clone();
    update(z, x, |z| z.scale_2exp(&e));
}

/// Splits x as m * 2^e, with m from 1/2 up to 1 in magnitude.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_frexp(m: arf_ptr, e: *mut fmpz, x: arf_srcptr) {
    (*m, *e) = (*x).frexp();
}

/// Sets z to the floor of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_floor(z: arf_ptr, x: arf_srcptr) {
    *z = (*x).round_to_integer(Round::Floor);
}

/// Sets z to the ceiling of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_ceil(z: arf_ptr, x: arf_srcptr) {
    *z = (*x).round_to_integer(Round::Ceil);
}

/// Sets z to the smaller of x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_min(z: arf_ptr, x: arf_srcptr, y: arf_srcptr) {
    *z = Arf::min(&*x, &*y).clone();
}

/// Sets z to the larger of x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_max(z: arf_ptr, x: arf_srcptr, y: arf_srcptr) {
    *z = Arf::max(&*x, &*y).clone();
}
