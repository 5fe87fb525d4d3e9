//! Arithmetic on bounds.

use super::{down, lower};
use crate::prelude::*;

/// The product, in which infinity times zero is infinite.
#[inline]
fn product(x: &Upper, y: &Upper) -> Upper {
    if x.is_infinite() || y.is_infinite() { Upper::INFINITY } else { x * y }
}

/// `x^n` for an integer of either sign.
unsafe fn power<D: Direction>(x: mag_srcptr, n: &Int) -> Mag<D> {
    let base = if n.is_negative() { (*x).exactly::<D::Opposite>().recip() } else { (*x).exactly() };
    base.pow_magnitude(n)
}

/// Bounds x + y from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_add(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = &*x + &*y;
}

/// Bounds x + y from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_add_lower(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = lower(down(x) + down(y));
}

/// Bounds x + y from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_add_ui(z: mag_ptr, x: mag_srcptr, y: ulong) {
    *z = &*x + y;
}

/// Bounds x + y from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_add_ui_lower(z: mag_ptr, x: mag_srcptr, y: ulong) {
    *z = lower(down(x) + y);
}

/// Bounds x + 2^e from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_add_2exp_fmpz(z: mag_ptr, x: mag_srcptr, e: *const fmpz) {
    *z = &*x + Upper::pow2(&*e);
}

/// Bounds x + 2^e from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_fast_add_2exp_si(z: mag_ptr, x: mag_srcptr, e: slong) {
    *z = &*x + Upper::pow2(e);
}

/// Bounds x + y 2^e from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_add_ui_2exp_si(z: mag_ptr, x: mag_srcptr, y: ulong, e: slong) {
    *z = &*x + Upper::new(y, e);
}

/// Bounds max(x - y, 0) from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_sub(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = (*x).saturating_sub(&down(y));
}

/// Bounds max(x - y, 0) from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_sub_lower(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = lower(down(x).saturating_sub(&*y));
}

/// Sets z to x 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_mul_2exp_si(z: mag_ptr, x: mag_srcptr, e: slong) {
    *z = (*x).mul_2exp(e);
}

/// Sets z to x 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_fast_mul_2exp_si(z: mag_ptr, x: mag_srcptr, e: slong) {
    *z = (*x).mul_2exp(e);
}

/// Sets z to x 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_mul_2exp_fmpz(z: mag_ptr, x: mag_srcptr, e: *const fmpz) {
    *z = (*x).mul_2exp(&*e);
}

/// Bounds x y from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_mul(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = product(&*x, &*y);
}

/// Bounds x y from above, for finite operands.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_fast_mul(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = &*x * &*y;
}

/// Bounds x y from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_mul_lower(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = lower(down(x) * down(y));
}

/// Bounds x y from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_mul_ui(z: mag_ptr, x: mag_srcptr, y: ulong) {
    *z = product(&*x, &y.into());
}

/// Bounds x y from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_mul_ui_lower(z: mag_ptr, x: mag_srcptr, y: ulong) {
    *z = lower(down(x) * y);
}

/// Bounds the magnitude of x y from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_mul_fmpz(z: mag_ptr, x: mag_srcptr, y: *const fmpz) {
    *z = product(&*x, &Upper::from(&*y));
}

/// Bounds the magnitude of x y from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_mul_fmpz_lower(z: mag_ptr, x: mag_srcptr, y: *const fmpz) {
    *z = lower(down(x) * Lower::from(&*y));
}

/// Bounds z + x y from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_addmul(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = &*z + product(&*x, &*y);
}

/// Bounds z + x y from above, for finite operands.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_fast_addmul(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = &*z + &*x * &*y;
}

/// Bounds x / y from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_div(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = &*x / down(y);
}

/// Bounds x / y from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_div_lower(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = lower(down(x) / &*y);
}

/// Bounds x / y from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_div_ui(z: mag_ptr, x: mag_srcptr, y: ulong) {
    *z = &*x / y;
}

/// Bounds the magnitude of x / y from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_div_fmpz(z: mag_ptr, x: mag_srcptr, y: *const fmpz) {
    *z = &*x / Lower::from(&*y);
}

/// Bounds 1 / x from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_inv(z: mag_ptr, x: mag_srcptr) {
    *z = down(x).recip();
}

/// Bounds 1 / x from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_inv_lower(z: mag_ptr, x: mag_srcptr) {
    *z = lower((*x).recip());
}

/// Bounds x^n from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_pow_ui(z: mag_ptr, x: mag_srcptr, n: ulong) {
    *z = (*x).pow(n);
}

/// Bounds x^n from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_pow_ui_lower(z: mag_ptr, x: mag_srcptr, n: ulong) {
    *z = lower(down(x).pow(n));
}

/// Bounds x^n from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_pow_fmpz(z: mag_ptr, x: mag_srcptr, n: *const fmpz) {
    *z = power(x, &*n);
}

/// Bounds x^n from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_pow_fmpz_lower(z: mag_ptr, x: mag_srcptr, n: *const fmpz) {
    *z = lower(power(x, &*n));
}

/// Bounds the square root from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_sqrt(z: mag_ptr, x: mag_srcptr) {
    *z = (*x).sqrt();
}

/// Bounds the square root from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_sqrt_lower(z: mag_ptr, x: mag_srcptr) {
    *z = lower(down(x).sqrt());
}

/// Bounds 1 / sqrt(x) from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_rsqrt(z: mag_ptr, x: mag_srcptr) {
    *z = down(x).sqrt().recip();
}

/// Bounds 1 / sqrt(x) from below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_rsqrt_lower(z: mag_ptr, x: mag_srcptr) {
    *z = lower((*x).sqrt().recip());
}

/// Bounds sqrt(x^2 + y^2) from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_hypot(z: mag_ptr, x: mag_srcptr, y: mag_srcptr) {
    *z = (*x).hypot(&*y);
}

/// Bounds the n-th root from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_root(z: mag_ptr, x: mag_srcptr, n: ulong) {
    *z = (*x).root(n);
}
