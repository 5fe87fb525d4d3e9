//! The gamma function, and factorials.

use crate::prelude::*;
use ballast::Gamma;

/// Sets z to gamma(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_gamma(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).gamma(prec));
}

/// Sets z to 1 / gamma(x), which is zero at the poles.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_rgamma(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).rgamma(prec));
}

/// Sets z to log gamma(x), with its cut on the negative axis.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_lgamma(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).lgamma(prec));
}

/// Sets z to the logarithmic derivative of gamma at x.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_digamma(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).digamma(prec));
}

/// Sets z to gamma(x + n) / gamma(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_rising(z: arb_ptr, x: arb_srcptr, n: arb_srcptr, prec: slong) {
    move_to(z, (*x).rising(&*n, prec));
}

/// Sets z to x (x + 1) ... (x + n - 1).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_rising_ui(z: arb_ptr, x: arb_srcptr, n: ulong, prec: slong) {
    move_to(z, (*x).rising_u64(n, prec));
}

/// Sets u to x (x + 1) ... (x + n - 1), and v to its derivative.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_rising2_ui(u: arb_ptr, v: arb_ptr, x: arb_srcptr, n: ulong, prec: slong) {
    store_pair(u, v, (*x).rising_with_derivative(n, prec));
}

/// Sets z to x (x + 1) ... (x + n - 1) for a fraction x.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_rising_fmpq_ui(z: arb_ptr, x: *const fmpq, n: ulong, prec: slong) {
    move_to(z, Arb::rising_rational(&*x, n, prec));
}

/// Sets z to n!.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_fac_ui(z: arb_ptr, n: ulong, prec: slong) {
    move_to(z, Arb::factorial(n, prec));
}

/// Sets z to n (n - 2) (n - 4) ..., down to 1 or 2.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_doublefac_ui(z: arb_ptr, n: ulong, prec: slong) {
    move_to(z, Arb::double_factorial(n, prec));
}

/// Sets z to the binomial coefficient of a ball n over k.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_bin_ui(z: arb_ptr, n: arb_srcptr, k: ulong, prec: slong) {
    move_to(z, (*n).binomial(k, prec));
}

/// Sets z to the binomial coefficient of n over k.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_bin_uiui(z: arb_ptr, n: ulong, k: ulong, prec: slong) {
    move_to(z, Arb::binomial_u64(n, k, prec));
}

/// Sets z to gamma(x) for an integer x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_gamma_fmpz(z: arb_ptr, x: *const fmpz, prec: slong) {
    match internal::gamma::small_gamma(&*x, prec) {
        Some(value) => move_to(z, value),
        None => arb_gamma(z, &Arb::from(&*x), prec),
    }
}

/// Sets z to gamma(x) for a fraction x.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_gamma_fmpq(z: arb_ptr, x: *const fmpq, prec: slong) {
    move_to(z, Arb::gamma_rational(&*x, prec));
}
