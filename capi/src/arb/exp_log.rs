//! Constants, exponentials, logarithms, real powers and hyperbolic functions.

use crate::prelude::*;

/// Sets z to pi.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_const_pi(z: arb_ptr, prec: slong) {
    internal::constants::set_pi(&mut *z, prec);
}

/// Sets z to the square root of pi.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_const_sqrt_pi(z: arb_ptr, prec: slong) {
    internal::constants::set_sqrt_pi(&mut *z, prec);
}

/// Sets z to log(sqrt(2 pi)).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_const_log_sqrt2pi(z: arb_ptr, prec: slong) {
    internal::constants::set_ln_sqrt_2pi(&mut *z, prec);
}

/// Sets z to log(2).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_const_log2(z: arb_ptr, prec: slong) {
    internal::constants::set_ln2(&mut *z, prec);
}

/// Sets z to log(10).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_const_log10(z: arb_ptr, prec: slong) {
    internal::constants::set_ln10(&mut *z, prec);
}

/// Sets z to exp(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_const_e(z: arb_ptr, prec: slong) {
    internal::constants::set_e(&mut *z, prec);
}

/// Sets z to exp(x).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_exp(z: arb_ptr, x: arb_srcptr, prec: slong) {
    write(z, x, move |z| z.set_exp(&*x, prec));
}

/// Sets z to exp(x) and w to exp(-x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_exp_invexp(z: arb_ptr, w: arb_ptr, x: arb_srcptr, prec: slong) {
    (*z, *w) = (*x).exp_pair(prec);
}

/// Sets z to log(x).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_log(z: arb_ptr, x: arb_srcptr, prec: slong) {
    write(z, x, move |z| z.set_log(&*x, prec));
}

/// Sets z to log(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_log_arf(z: arb_ptr, x: arf_srcptr, prec: slong) {
    move_to(z, Arb::from((*x).clone()).log(prec));
}

/// Sets z to log(x).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_log_ui(z: arb_ptr, x: ulong, prec: slong) {
    let x = Arb::from(x);
    (*z).set_log(&x, prec);
}

/// Sets z to log(x).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_log_fmpz(z: arb_ptr, x: *const fmpz, prec: slong) {
    let x = Arb::from(&*x);
    (*z).set_log(&x, prec);
}

/// Sets z to log(k1), given log(k0) for a smaller k0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_log_ui_from_prev(
    z: arb_ptr,
    k1: ulong,
    log_k0: arb_ptr,
    k0: ulong,
    prec: slong,
) {
    match internal::elementary::log_from_previous(k1, &*log_k0, k0, prec) {
        Some(value) => move_to(z, value),
        None => arb_log_ui(z, k1, prec),
    }
}

/// Sets z to the logarithm of x to the base, exactly if it can.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_log_base_ui(z: arb_ptr, x: arb_srcptr, base: ulong, prec: slong) {
    move_to(z, (*x).log_base(base, prec));
}

/// Sets z to log(sqrt(x^2 + y^2)).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_log_hypot(z: arb_ptr, x: arb_srcptr, y: arb_srcptr, prec: slong) {
    move_to(z, (*x).log_hypot(&*y, prec));
}

/// Sets z to x^y.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_pow(z: arb_ptr, x: arb_srcptr, y: arb_srcptr, prec: slong) {
    move_to(z, (*x).pow(&*y, prec));
}

/// Sets z to x^y.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_pow_fmpq(z: arb_ptr, x: arb_srcptr, y: *const fmpq, prec: slong) {
    move_to(z, (*x).pow_rational(&*y, prec));
}

/// Sets z to the kth root of x.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_root_ui(z: arb_ptr, x: arb_srcptr, k: ulong, prec: slong) {
    move_to(z, (*x).root(k, prec));
}

/// The same as arb_root_ui.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_root(z: arb_ptr, x: arb_srcptr, k: ulong, prec: slong) {
    arb_root_ui(z, x, k, prec);
}

/// Sets s to sinh(x) and c to cosh(x); either may be NULL.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sinh_cosh(s: arb_ptr, c: arb_ptr, x: arb_srcptr, prec: slong) {
    store_pair(s, c, (*x).sinh_cosh(prec));
}

/// Sets z to exp(x) - 1.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_expm1(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).expm1(prec));
}

/// Sets z to log(1 + x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_log1p(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).log1p(prec));
}

/// Sets z to sqrt(1 + x) - 1.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sqrt1pm1(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).sqrt1pm1(prec));
}

/// Sets z to sinh(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sinh(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).sinh(prec));
}

/// Sets z to cosh(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_cosh(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).cosh(prec));
}

/// Sets z to tanh(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_tanh(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).tanh(prec));
}

/// Sets z to coth(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_coth(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).coth(prec));
}

/// Sets z to sech(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sech(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).sech(prec));
}

/// Sets z to csch(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_csch(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).csch(prec));
}

/// Sets z to asinh(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_asinh(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).asinh(prec));
}

/// Sets z to acosh(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_acosh(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).acosh(prec));
}

/// Sets z to atanh(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_atanh(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).atanh(prec));
}
