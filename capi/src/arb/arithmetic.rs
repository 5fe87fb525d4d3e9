//! Arithmetic.

use ballast::internal::direct;

use crate::prelude::*;

/// Sets z to -x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_neg(z: arb_ptr, x: arb_srcptr) {
    update(z, x, Arb::negate);
}

/// Sets z to -x with its midpoint rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_neg_round(z: arb_ptr, x: arb_srcptr, prec: slong) {
    write(z, x, move |z| z.set_rounded(&*x, prec));
    (*z).negate();
}

/// Sets z to x * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mul_2exp_si(z: arb_ptr, x: arb_srcptr, e: slong) {
    update(z, x, |z| z.scale_2exp(e));
}

/// Sets z to x * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mul_2exp_fmpz(z: arb_ptr, x: arb_srcptr, e: *const fmpz) {
    let e = (*e).clone();
    update(z, x, |z| z.scale_2exp(e));
}

/// Sets z to the absolute value of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_abs(z: arb_ptr, x: arb_srcptr) {
    *z = (*x).abs();
}

/// Sets z to the sign of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sgn(z: arb_ptr, x: arb_srcptr) {
    *z = (*x).signum();
}

/// Sets z to x + y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_add(z: arb_ptr, x: arb_srcptr, y: arb_srcptr, prec: slong) {
    direct::add(z, x, y, Sign::Plus, prec);
}

/// Sets z to x + y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_add_arf(z: arb_ptr, x: arb_srcptr, y: arf_srcptr, prec: slong) {
    arb_add(z, x, &Arb::from((*y).clone()), prec);
}

/// Sets z to x + y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_add_si(z: arb_ptr, x: arb_srcptr, y: slong, prec: slong) {
    arb_add(z, x, &Arb::from(y), prec);
}

/// Sets z to x + y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_add_ui(z: arb_ptr, x: arb_srcptr, y: ulong, prec: slong) {
    arb_add(z, x, &Arb::from(y), prec);
}

/// Sets z to x + y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_add_fmpz(z: arb_ptr, x: arb_srcptr, y: *const fmpz, prec: slong) {
    arb_add(z, x, &Arb::from(&*y), prec);
}

/// Sets z to x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sub(z: arb_ptr, x: arb_srcptr, y: arb_srcptr, prec: slong) {
    direct::add(z, x, y, Sign::Minus, prec);
}

/// Sets z to x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sub_arf(z: arb_ptr, x: arb_srcptr, y: arf_srcptr, prec: slong) {
    arb_sub(z, x, &Arb::from((*y).clone()), prec);
}

/// Sets z to x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sub_si(z: arb_ptr, x: arb_srcptr, y: slong, prec: slong) {
    arb_sub(z, x, &Arb::from(y), prec);
}

/// Sets z to x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sub_ui(z: arb_ptr, x: arb_srcptr, y: ulong, prec: slong) {
    arb_sub(z, x, &Arb::from(y), prec);
}

/// Sets z to x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sub_fmpz(z: arb_ptr, x: arb_srcptr, y: *const fmpz, prec: slong) {
    arb_sub(z, x, &Arb::from(&*y), prec);
}

/// Sets z to x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mul(z: arb_ptr, x: arb_srcptr, y: arb_srcptr, prec: slong) {
    direct::mul(z, x, y, prec);
}

/// Sets z to x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mul_arf(z: arb_ptr, x: arb_srcptr, y: arf_srcptr, prec: slong) {
    arb_mul(z, x, &Arb::from((*y).clone()), prec);
}

/// Sets z to x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mul_si(z: arb_ptr, x: arb_srcptr, y: slong, prec: slong) {
    arb_mul(z, x, &Arb::from(y), prec);
}

/// Sets z to x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mul_ui(z: arb_ptr, x: arb_srcptr, y: ulong, prec: slong) {
    arb_mul(z, x, &Arb::from(y), prec);
}

/// Sets z to x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mul_fmpz(z: arb_ptr, x: arb_srcptr, y: *const fmpz, prec: slong) {
    arb_mul(z, x, &Arb::from(&*y), prec);
}

/// Sets z to x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_div(z: arb_ptr, x: arb_srcptr, y: arb_srcptr, prec: slong) {
    direct::div(z, x, y, prec);
}

/// Sets z to x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_div_arf(z: arb_ptr, x: arb_srcptr, y: arf_srcptr, prec: slong) {
    arb_div(z, x, &Arb::from((*y).clone()), prec);
}

/// Sets z to x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_div_si(z: arb_ptr, x: arb_srcptr, y: slong, prec: slong) {
    arb_div(z, x, &Arb::from(y), prec);
}

/// Sets z to x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_div_ui(z: arb_ptr, x: arb_srcptr, y: ulong, prec: slong) {
    arb_div(z, x, &Arb::from(y), prec);
}

/// Sets z to x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_div_fmpz(z: arb_ptr, x: arb_srcptr, y: *const fmpz, prec: slong) {
    arb_div(z, x, &Arb::from(&*y), prec);
}

/// Sets z to z + x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_addmul(z: arb_ptr, x: arb_srcptr, y: arb_srcptr, prec: slong) {
    direct::fma(z, z, x, y, Sign::Plus, prec);
}

/// Sets z to z + x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_addmul_arf(z: arb_ptr, x: arb_srcptr, y: arf_srcptr, prec: slong) {
    arb_addmul(z, x, &Arb::from((*y).clone()), prec);
}

/// Sets z to z + x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_addmul_si(z: arb_ptr, x: arb_srcptr, y: slong, prec: slong) {
    arb_addmul(z, x, &Arb::from(y), prec);
}

/// Sets z to z + x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_addmul_ui(z: arb_ptr, x: arb_srcptr, y: ulong, prec: slong) {
    arb_addmul(z, x, &Arb::from(y), prec);
}

/// Sets z to z + x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_addmul_fmpz(z: arb_ptr, x: arb_srcptr, y: *const fmpz, prec: slong) {
    arb_addmul(z, x, &Arb::from(&*y), prec);
}

/// Sets z to z - x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_submul(z: arb_ptr, x: arb_srcptr, y: arb_srcptr, prec: slong) {
    direct::fma(z, z, x, y, Sign::Minus, prec);
}

/// Sets z to z - x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_submul_arf(z: arb_ptr, x: arb_srcptr, y: arf_srcptr, prec: slong) {
    arb_submul(z, x, &Arb::from((*y).clone()), prec);
}

/// Sets z to z - x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_submul_si(z: arb_ptr, x: arb_srcptr, y: slong, prec: slong) {
    arb_submul(z, x, &Arb::from(y), prec);
}

/// Sets z to z - x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_submul_ui(z: arb_ptr, x: arb_srcptr, y: ulong, prec: slong) {
    arb_submul(z, x, &Arb::from(y), prec);
}

/// Sets z to z - x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_submul_fmpz(z: arb_ptr, x: arb_srcptr, y: *const fmpz, prec: slong) {
    arb_submul(z, x, &Arb::from(&*y), prec);
}

/// Sets z to x * y + w.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_fma(z: arb_ptr, x: arb_srcptr, y: arb_srcptr, w: arb_srcptr, prec: slong) {
    direct::fma(z, w, x, y, Sign::Plus, prec);
}

/// Sets z to x * y + w.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_fma_si(z: arb_ptr, x: arb_srcptr, y: slong, w: arb_srcptr, prec: slong) {
    arb_fma(z, x, &Arb::from(y), w, prec);
}

/// Sets z to x * y + w.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_fma_ui(z: arb_ptr, x: arb_srcptr, y: ulong, w: arb_srcptr, prec: slong) {
    arb_fma(z, x, &Arb::from(y), w, prec);
}

/// Sets z to x * y + w.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_fma_fmpz(z: arb_ptr, x: arb_srcptr, y: *const fmpz, w: arb_srcptr, prec: slong) {
    arb_fma(z, x, &Arb::from(&*y), w, prec);
}

/// Sets z to x * y + w.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_fma_arf(z: arb_ptr, x: arb_srcptr, y: arf_srcptr, w: arb_srcptr, prec: slong) {
    arb_fma(z, x, &Arb::from((*y).clone()), w, prec);
}

/// Sets z to x + m * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_add_fmpz_2exp(
    z: arb_ptr,
    x: arb_srcptr,
    m: *const fmpz,
    e: *const fmpz,
    prec: slong,
) {
    arb_add(z, x, &Arb::from(Arf::from_int_2exp(&*m, &*e)), prec);
}

/// Sets z to x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_ui_div(z: arb_ptr, x: ulong, y: arb_srcptr, prec: slong) {
    arb_div(z, &Arb::from(x), y, prec);
}

/// Sets z to x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_fmpz_div_fmpz(z: arb_ptr, x: *const fmpz, y: *const fmpz, prec: slong) {
    arb_div_fmpz(z, &Arb::from(&*x), y, prec);
}

/// Sets z to x / (2^n - 1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_div_2expm1_ui(z: arb_ptr, x: arb_srcptr, n: ulong, prec: slong) {
    move_to(z, (*x).div_2exp_minus_one(n, prec));
}

/// Sets z to 1 / x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_inv(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).recip(prec));
}

/// Sets z to x^2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sqr(z: arb_ptr, x: arb_srcptr, prec: slong) {
    arb_mul(z, x, x, prec);
}

/// Sets z to x^n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_pow_fmpz(z: arb_ptr, x: arb_srcptr, n: *const fmpz, prec: slong) {
    move_to(z, (*x).pow_int(&*n, prec));
}

/// Sets z to x^n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_pow_ui(z: arb_ptr, x: arb_srcptr, n: ulong, prec: slong) {
    move_to(z, (*x).pow_u64(n, prec));
}

/// The same as arb_pow_fmpz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_pow_fmpz_binexp(z: arb_ptr, x: arb_srcptr, n: *const fmpz, prec: slong) {
    arb_pow_fmpz(z, x, n, prec);
}

/// Sets z to x^n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_ui_pow_ui(z: arb_ptr, x: ulong, n: ulong, prec: slong) {
    match ballast::internal::word_power(x, n, prec) {
        Some(power) => replace(z, power),
        None => move_to(z, Arb::from(x).pow_u64(n, prec)),
    }
}

/// Sets z to x^n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_si_pow_ui(z: arb_ptr, x: slong, n: ulong, prec: slong) {
    match u64::try_from(x) {
        Ok(x) => arb_ui_pow_ui(z, x, n, prec),
        Err(_) => move_to(z, Arb::from(x).pow_u64(n, prec)),
    }
}

/// Sets z to the square root of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sqrt(z: arb_ptr, x: arb_srcptr, prec: slong) {
    ballast::internal::direct::sqrt(z, x, prec);
}

/// Sets z to the square root of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sqrt_arf(z: arb_ptr, x: arf_srcptr, prec: slong) {
    arb_sqrt(z, &Arb::from((*x).clone()), prec);
}

/// Sets z to the square root of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sqrt_fmpz(z: arb_ptr, x: *const fmpz, prec: slong) {
    arb_sqrt(z, &Arb::from(&*x), prec);
}

/// Sets z to the square root of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sqrt_ui(z: arb_ptr, x: ulong, prec: slong) {
    arb_sqrt(z, &Arb::from(x), prec);
}

/// Sets z to the square root of the part of x that is not negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sqrtpos(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).sqrt_nonnegative(prec));
}

/// Sets z to 1 / sqrt(x).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_rsqrt(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).rsqrt(prec));
}

/// Sets z to 1 / sqrt(x).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_rsqrt_ui(z: arb_ptr, x: ulong, prec: slong) {
    move_to(z, Arb::from(x).rsqrt(prec));
}

/// Sets z to sqrt(x^2 + y^2).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypot(z: arb_ptr, x: arb_srcptr, y: arb_srcptr, prec: slong) {
    move_to(z, (*x).hypot(&*y, prec));
}
