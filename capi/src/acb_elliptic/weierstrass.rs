//! Weierstrass's functions, for the periods 1 and tau.

use crate::prelude::*;
use crate::{polynomials::*, support::move_each};
use ballast::internal::elliptic;

/// Sets w to the elliptic function.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_elliptic_p(w: acb_ptr, z: acb_srcptr, tau: acb_srcptr, prec: slong) {
    move_to(w, (*z).weierstrass_p(&*tau, prec));
}

/// Sets w to the derivative of the elliptic function.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_elliptic_p_prime(w: acb_ptr, z: acb_srcptr, tau: acb_srcptr, prec: slong) {
    move_to(w, (*z).weierstrass_p_prime(&*tau, prec));
}

/// Sets the vector w to len Taylor coefficients of the elliptic function at z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_elliptic_p_jet(
    w: acb_ptr,
    z: acb_srcptr,
    tau: acb_srcptr,
    len: slong,
    prec: slong,
) {
    store(w, (*z).weierstrass_p_jet(&*tau, length(len), prec));
}

/// Sets the vector w to len terms of the elliptic function of the series z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _acb_elliptic_p_series(
    w: acb_ptr,
    z: acb_srcptr,
    z_len: slong,
    tau: acb_srcptr,
    len: slong,
    prec: slong,
) {
    fill(w, len, elliptic::p_series(items(z, z_len), &*tau, length(len), prec));
}

/// Sets w to len terms of the elliptic function of the series z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_elliptic_p_series(
    w: *mut acb_poly_struct,
    z: *const acb_poly_struct,
    tau: acb_srcptr,
    len: slong,
    prec: slong,
) {
    assign(w, elliptic::p_series(terms(z), &*tau, length(len), prec));
}

/// Gives the invariants of the lattice.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_elliptic_invariants(g2: acb_ptr, g3: acb_ptr, tau: acb_srcptr, prec: slong) {
    (*g2, *g3) = (*tau).weierstrass_invariants(prec);
}

/// Gives the elliptic function's values at 1/2, (1 + tau)/2 and tau/2.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_elliptic_roots(
    e1: acb_ptr,
    e2: acb_ptr,
    e3: acb_ptr,
    tau: acb_srcptr,
    prec: slong,
) {
    move_each([e1, e2, e3], (*tau).weierstrass_roots(prec));
}

/// Sets w to a point where the elliptic function is z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_elliptic_inv_p(w: acb_ptr, z: acb_srcptr, tau: acb_srcptr, prec: slong) {
    move_to(w, (*z).weierstrass_p_inverse(&*tau, prec));
}

/// Sets w to Weierstrass's zeta function.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_elliptic_zeta(w: acb_ptr, z: acb_srcptr, tau: acb_srcptr, prec: slong) {
    move_to(w, (*z).weierstrass_zeta(&*tau, prec));
}

/// Sets w to Weierstrass's sigma function.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_elliptic_sigma(w: acb_ptr, z: acb_srcptr, tau: acb_srcptr, prec: slong) {
    move_to(w, (*z).weierstrass_sigma(&*tau, prec));
}
