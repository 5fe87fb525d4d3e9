//! `fmpzi.h`: Gaussian integers.

use crate::prelude::*;

/// Initialises x to zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_init(x: *mut fmpzi_struct) {
    x.write(fmpzi_struct::default());
}

/// Frees what x holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_clear(x: *mut fmpzi_struct) {
    fmpzi_zero(x);
}

/// Returns whether x equals y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_equal(x: *const fmpzi_struct, y: *const fmpzi_struct) -> c_int {
    c_int::from(*x == *y)
}

/// Sets z to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_zero(z: *mut fmpzi_struct) {
    *z = fmpzi_struct::default();
}

/// Sets z to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_one(z: *mut fmpzi_struct) {
    *z = fmpzi_struct::new(1, 0);
}

/// Copies x to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_set(z: *mut fmpzi_struct, x: *const fmpzi_struct) {
    copy(z, x);
}

/// Sets z to re + i im.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_set_si_si(z: *mut fmpzi_struct, re: slong, im: slong) {
    *z = fmpzi_struct::new(re, im);
}

/// Exchanges x and y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_swap(x: *mut fmpzi_struct, y: *mut fmpzi_struct) {
    std::ptr::swap(x, y);
}

/// Prints x as a+b*I.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_print(x: *const fmpzi_struct) {
    crate::streams::print(crate::streams::stdout(), &*x);
}

/// Sets z to a random value with parts of up to the given length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_randtest(z: *mut fmpzi_struct, state: *mut flint_rand_s, bits: mp_bitcnt_t) {
    *z = fmpzi_struct::new((*state).corner_int(bits as i64), (*state).corner_int(bits as i64));
}

/// Sets z to the conjugate of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_conj(z: *mut fmpzi_struct, x: *const fmpzi_struct) {
    *z = (*x).conj();
}

/// Sets z to -x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_neg(z: *mut fmpzi_struct, x: *const fmpzi_struct) {
    *z = -&*x;
}

/// Sets z to x + y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_add(z: *mut fmpzi_struct, x: *const fmpzi_struct, y: *const fmpzi_struct) {
    *z = &*x + &*y;
}

/// Sets z to x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_sub(z: *mut fmpzi_struct, x: *const fmpzi_struct, y: *const fmpzi_struct) {
    *z = &*x - &*y;
}

/// Sets z to x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_mul(z: *mut fmpzi_struct, x: *const fmpzi_struct, y: *const fmpzi_struct) {
    *z = if x == y { (*x).square() } else { &*x * &*y }
}

/// Sets z to x^2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_sqr(z: *mut fmpzi_struct, x: *const fmpzi_struct) {
    *z = (*x).square();
}

/// Sets z to x^n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpzi_pow_ui(z: *mut fmpzi_struct, x: *const fmpzi_struct, n: ulong) {
    *z = (*x).pow(n);
}
