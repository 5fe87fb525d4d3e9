//! Jacobi's theta functions.

use crate::prelude::*;
use crate::{polynomials::*, support::move_each};
use ballast::internal::modular;

/// Fills those of four vectors that are not null.
unsafe fn fill_each(places: [acb_ptr; 4], len: slong, jets: [Vec<Acb>; 4]) {
    places
        .into_iter()
        .zip(jets)
        .filter(|(place, _)| !place.is_null())
        .for_each(|(place, jet)| fill(place, len, jet));
}

/// Sums len Taylor coefficients from w = exp(pi i z) and q; the first two lack the factor q^(1/4).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_theta_sum(
    t1: acb_ptr,
    t2: acb_ptr,
    t3: acb_ptr,
    t4: acb_ptr,
    w: acb_srcptr,
    is_unit: c_int,
    q: acb_srcptr,
    len: slong,
    prec: slong,
) {
    fill_each([t1, t2, t3, t4], len, modular::theta_sums(&*w, is_unit != 0, &*q, length(len), prec));
}

/// Evaluates the four theta functions.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_theta(
    t1: acb_ptr,
    t2: acb_ptr,
    t3: acb_ptr,
    t4: acb_ptr,
    z: acb_srcptr,
    tau: acb_srcptr,
    prec: slong,
) {
    move_each([t1, t2, t3, t4], (*z).jacobi_theta(&*tau, prec));
}

/// Evaluates the four theta functions without reducing z or tau.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_theta_notransform(
    t1: acb_ptr,
    t2: acb_ptr,
    t3: acb_ptr,
    t4: acb_ptr,
    z: acb_srcptr,
    tau: acb_srcptr,
    prec: slong,
) {
    acb_modular_theta_jet_notransform(t1, t2, t3, t4, z, tau, 1, prec);
}

/// Gives len Taylor coefficients in z of each theta function.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_theta_jet(
    t1: acb_ptr,
    t2: acb_ptr,
    t3: acb_ptr,
    t4: acb_ptr,
    z: acb_srcptr,
    tau: acb_srcptr,
    len: slong,
    prec: slong,
) {
    fill_each([t1, t2, t3, t4], len, (*z).jacobi_theta_jet(&*tau, length(len), prec));
}

/// Gives len Taylor coefficients in z of each theta function, without reducing z or tau.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_theta_jet_notransform(
    t1: acb_ptr,
    t2: acb_ptr,
    t3: acb_ptr,
    t4: acb_ptr,
    z: acb_srcptr,
    tau: acb_srcptr,
    len: slong,
    prec: slong,
) {
    fill_each([t1, t2, t3, t4], len, modular::unreduced_theta_jets(&*z, &*tau, length(len), prec));
}

/// Sets each vector that is not NULL to len terms of a theta function of the series z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _acb_modular_theta_series(
    t1: acb_ptr,
    t2: acb_ptr,
    t3: acb_ptr,
    t4: acb_ptr,
    z: acb_srcptr,
    z_len: slong,
    tau: acb_srcptr,
    len: slong,
    prec: slong,
) {
    fill_each([t1, t2, t3, t4], len, modular::theta_series(items(z, z_len), &*tau, length(len), prec));
}

/// Sets each output that is not NULL to len terms of a theta function of the series z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_theta_series(
    t1: *mut acb_poly_struct,
    t2: *mut acb_poly_struct,
    t3: *mut acb_poly_struct,
    t4: *mut acb_poly_struct,
    z: *const acb_poly_struct,
    tau: acb_srcptr,
    len: slong,
    prec: slong,
) {
    let all = modular::theta_series(terms(z), &*tau, length(len), prec);
    [t1, t2, t3, t4]
        .into_iter()
        .zip(all)
        .filter(|(place, _)| !place.is_null())
        .for_each(|(place, f)| assign(place, f));
}
