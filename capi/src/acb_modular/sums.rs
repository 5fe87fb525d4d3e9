//! Addition sequences, and series in q.

use crate::prelude::*;
use crate::{polynomials::length, support::move_each};
use ballast::internal::modular;

unsafe fn store_sequence(places: [*mut slong; 3], exponent: fn(u64) -> u64, len: slong) {
    for (index, (value, a, b)) in modular::addition_sequence(exponent, length(len)).into_iter().enumerate() {
        places
            .into_iter()
            .zip([value as slong, a as slong, b as slong])
            .for_each(|(place, x)| *place.add(index) = x);
    }
}

/// Completes the indices marked -1 to an addition sequence, storing one summand of each.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_fill_addseq(table: *mut slong, len: slong) {
    modular::complete_sequence(items_mut(table, len));
}

/// Lists the quarter squares 1, 2, 4, 6, ..., each as a + b or 2a + b by the places of earlier ones.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_addseq_theta(
    exponents: *mut slong,
    a: *mut slong,
    b: *mut slong,
    len: slong,
) {
    store_sequence([exponents, a, b], modular::quarter_square, len);
}

/// Lists the pentagonal numbers 1, 2, 5, 7, ..., each as a + b or 2a + b by the places of earlier ones.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_addseq_eta(
    exponents: *mut slong,
    a: *mut slong,
    b: *mut slong,
    len: slong,
) {
    store_sequence([exponents, a, b], modular::pentagonal, len);
}

/// Sets z to x y at the precision of one term. The two scratch values are not used.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _acb_modular_mul(
    z: acb_ptr,
    _first: acb_ptr,
    _second: acb_ptr,
    x: acb_srcptr,
    y: acb_srcptr,
    term_prec: slong,
    _prec: slong,
) {
    move_to(z, modular::tapered_product(&*x, &*y, term_prec));
}

/// Sets z to the product of 1 - q^n over all positive n.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_eta_sum(z: acb_ptr, q: acb_srcptr, prec: slong) {
    move_to(z, modular::eta_sum(&*q, prec));
}

/// Sums the theta constants in q, the first without its factor q^(1/4).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_theta_const_sum(
    t2: acb_ptr,
    t3: acb_ptr,
    t4: acb_ptr,
    q: acb_srcptr,
    prec: slong,
) {
    move_each([t2, t3, t4], modular::theta_constant_sums(&*q, prec));
}

/// Sums the terms of the theta constants whose exponents are below the limit.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_theta_const_sum_basecase(
    t2: acb_ptr,
    t3: acb_ptr,
    t4: acb_ptr,
    q: acb_srcptr,
    limit: slong,
    prec: slong,
) {
    move_each([t2, t3, t4], modular::truncated_theta_constant_sums(&*q, limit, prec));
}

/// The same as acb_modular_theta_const_sum_basecase.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_modular_theta_const_sum_rs(
    t2: acb_ptr,
    t3: acb_ptr,
    t4: acb_ptr,
    q: acb_srcptr,
    limit: slong,
    prec: slong,
) {
    acb_modular_theta_const_sum_basecase(t2, t3, t4, q, limit, prec);
}
