//! The gamma function and rising factorials.

use crate::prelude::*;
use ::ballast::internal::gamma_methods::*;

/// Sets z to gamma(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_gamma(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).gamma(prec));
}

/// Sets z to 1 / gamma(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_rgamma(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).rgamma(prec));
}

/// Sets z to log gamma(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_lgamma(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).lgamma(prec));
}

/// Sets z to gamma(x) or its reciprocal, by Stirling's series.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_gamma_stirling(
    z: arb_ptr,
    x: arb_srcptr,
    reciprocal: c_int,
    prec: slong,
) {
    move_to(z, by_stirling(&*x, reciprocal != 0, prec));
}

/// The same from the Taylor table; returns 0 and leaves z alone where that does not serve.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_gamma_taylor(
    z: arb_ptr,
    x: arb_srcptr,
    reciprocal: c_int,
    prec: slong,
) -> c_int {
    c_int::from(by_taylor(&*x, reciprocal != 0, prec).map(|value| *z = value).is_some())
}

/// Sets s to the sum of the terms of Stirling's series at z with indices from 1 to n - 1.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_gamma_stirling_sum_horner(
    s: arb_ptr,
    z: arb_srcptr,
    n: slong,
    prec: slong,
) {
    move_to(s, stirling_sum(&*z, n.max(0) as usize, prec));
}

/// The same; the tuning parameter is ignored.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_gamma_stirling_sum_improved(
    s: arb_ptr,
    z: arb_srcptr,
    n: slong,
    _k: slong,
    prec: slong,
) {
    move_to(s, stirling_sum(&*z, n.max(0) as usize, prec));
}

/// Sets z to gamma(x + n) / gamma(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_rising(z: arb_ptr, x: arb_srcptr, n: arb_srcptr, prec: slong) {
    move_to(z, (*x).rising(&*n, prec));
}

/// Sets z to x (x + 1) ... (x + n - 1).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_rising_ui(z: arb_ptr, x: arb_srcptr, n: ulong, prec: slong) {
    move_to(z, (*x).rising_u64(n, prec));
}

/// Another name for the rising factorial.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_rising_ui_forward(z: arb_ptr, x: arb_srcptr, n: ulong, prec: slong) {
    move_to(z, (*x).rising_u64(n, prec));
}

/// Another name for the rising factorial.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_rising_ui_bs(z: arb_ptr, x: arb_srcptr, n: ulong, prec: slong) {
    move_to(z, (*x).rising_u64(n, prec));
}

/// Another name for the rising factorial.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_rising_ui_rec(z: arb_ptr, x: arb_srcptr, n: ulong, prec: slong) {
    move_to(z, (*x).rising_u64(n, prec));
}

/// The rising factorial; the tuning parameter is ignored.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_rising_ui_rs(
    z: arb_ptr,
    x: arb_srcptr,
    n: ulong,
    _m: ulong,
    prec: slong,
) {
    move_to(z, (*x).rising_u64(n, prec));
}

/// Sets z to len Taylor coefficients at x of the rising factorial of n factors.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_rising_ui_jet(
    z: arb_ptr,
    x: arb_srcptr,
    n: ulong,
    len: slong,
    prec: slong,
) {
    store(z, rising_jet(&*x, n, len.max(0) as usize, prec));
}

/// Another name for that jet.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_rising_ui_jet_powsum(
    z: arb_ptr,
    x: arb_srcptr,
    n: ulong,
    len: slong,
    prec: slong,
) {
    arb_hypgeom_rising_ui_jet(z, x, n, len, prec);
}

/// Another name for that jet.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_rising_ui_jet_bs(
    z: arb_ptr,
    x: arb_srcptr,
    n: ulong,
    len: slong,
    prec: slong,
) {
    arb_hypgeom_rising_ui_jet(z, x, n, len, prec);
}

/// That jet; the tuning parameter is ignored.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_rising_ui_jet_rs(
    z: arb_ptr,
    x: arb_srcptr,
    n: ulong,
    _m: ulong,
    len: slong,
    prec: slong,
) {
    arb_hypgeom_rising_ui_jet(z, x, n, len, prec);
}

/// Sets z to the gamma function of a fraction.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_gamma_fmpq(z: arb_ptr, x: *const fmpq, prec: slong) {
    move_to(z, Arb::gamma_rational(&*x, prec));
}

/// Sets z to the gamma function of an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_gamma_fmpz(z: arb_ptr, x: *const fmpz, prec: slong) {
    crate::arb::gamma::arb_gamma_fmpz(z, x, prec);
}

/// Sets z to the binomial coefficient of 2n and n.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_central_bin_ui(z: arb_ptr, n: ulong, prec: slong) {
    move_to(z, Arb::central_binomial(n, prec));
}

/// For 1 <= j < n, sets bound[j] to an exponent above the term j of Stirling's series, given zinv >= 1 / abs(z).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_hypgeom_gamma_stirling_term_bounds(
    bound: *mut slong,
    zinv: mag_srcptr,
    n: slong,
) {
    (1..n).for_each(|j| *bound.add(j as usize) = stirling_term_exponent(&*zinv, j as u64));
}

/// Sets c to the n lower coefficients of (X + k) ... (X + k + n - 1).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_hypgeom_rising_coeffs_fmpz(c: *mut fmpz, k: ulong, n: slong) {
    store(c, rising_coefficients(k, n.max(0) as usize));
}

/// The same modulo one word.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_hypgeom_rising_coeffs_1(c: *mut ulong, k: ulong, n: slong) {
    store(c, low_words::<1>(k, n));
}

/// The same in two words each, the low one first.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_hypgeom_rising_coeffs_2(c: *mut ulong, k: ulong, n: slong) {
    store(c, low_words::<2>(k, n));
}

fn low_words<const N: usize>(k: ulong, n: slong) -> impl Iterator<Item = ulong> {
    let words = |c: Int| [0, 64].map(|low| (0..64).map(|bit| u64::from(c.bit(low + bit)) << bit).sum());
    rising_coefficients(k, n.max(0) as usize).into_iter().flat_map(move |c| words(c).into_iter().take(N))
}
