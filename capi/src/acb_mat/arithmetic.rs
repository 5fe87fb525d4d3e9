//! Sums, products and functions of matrices.

use ballast::internal::direct;

use crate::matrices::*;
use crate::prelude::*;

/// Sets z to -a.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_neg(z: *mut acb_mat_struct, a: *const acb_mat_struct) {
    entrywise("acb_mat_neg", z, a, |z, x| update(z, x, Acb::negate));
}

/// Sets z to a + b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_add(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    b: *const acb_mat_struct,
    prec: slong,
) {
    zipped("acb_mat_add", z, [a, b], |z, x, y| direct::complex_add(z, x, y, Sign::Plus, prec));
}

/// Sets z to a - b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_sub(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    b: *const acb_mat_struct,
    prec: slong,
) {
    zipped("acb_mat_sub", z, [a, b], |z, x, y| direct::complex_add(z, x, y, Sign::Minus, prec));
}

/// Sets z to the product a b.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_mul(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    b: *const acb_mat_struct,
    prec: slong,
) {
    assign_matrix_product("acb_mat_mul", z, [a, b], false, prec);
}

/// Sets z to a b, by dot products.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_mul_classical(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    b: *const acb_mat_struct,
    prec: slong,
) {
    assign_matrix_product("acb_mat_mul_classical", z, [a, b], true, prec);
}

/// Sets z to a b, by dot products on FLINT's threads.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_mul_threaded(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    b: *const acb_mat_struct,
    prec: slong,
) {
    assign("acb_mat_mul_threaded", z, (*a).mul_classical(&*b, prec));
}

/// Sets z to a b, through a real product in fixed point where that pays.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_mul_reorder(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    b: *const acb_mat_struct,
    prec: slong,
) {
    assign("acb_mat_mul_reorder", z, (*a).mul(&*b, prec));
}

/// Sets z to about the product of the midpoints.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_approx_mul(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    b: *const acb_mat_struct,
    prec: slong,
) {
    assign("acb_mat_approx_mul", z, (*a).approx_mul(&*b, prec));
}

/// Sets z to the products of corresponding entries.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_mul_entrywise(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    b: *const acb_mat_struct,
    prec: slong,
) {
    zipped("acb_mat_mul_entrywise", z, [a, b], |z, x, y| direct::complex_mul(z, x, y, prec));
}

/// Sets z to a^2.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_sqr(z: *mut acb_mat_struct, a: *const acb_mat_struct, prec: slong) {
    assign_matrix_product("acb_mat_sqr", z, [a, a], false, prec);
}

/// Sets z to a^2, by dot products.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_sqr_classical(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    prec: slong,
) {
    assign_matrix_product("acb_mat_sqr_classical", z, [a, a], true, prec);
}

/// Sets z to a^n.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_pow_ui(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    n: ulong,
    prec: slong,
) {
    assign("acb_mat_pow_ui", z, (*a).pow(n, prec));
}

/// Sets z to a * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_mul_2exp_si(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    e: slong,
) {
    entrywise("acb_mat_scalar_mul_2exp_si", z, a, |z, x| update(z, x, |z| z.scale_2exp(e)));
}

/// Sets z to a * c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_mul_si(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: slong,
    prec: slong,
) {
    let c = Acb::from(c);
    entrywise("acb_mat_scalar_mul_si", z, a, |z, x| direct::complex_mul(z, x, &c, prec));
}

/// Sets z to a * c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_mul_fmpz(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: *const fmpz,
    prec: slong,
) {
    let c = Acb::from(&*c);
    entrywise("acb_mat_scalar_mul_fmpz", z, a, |z, x| direct::complex_mul(z, x, &c, prec));
}

/// Sets z to a * c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_mul_arb(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: arb_srcptr,
    prec: slong,
) {
    let c = Acb::from((*c).clone());
    entrywise("acb_mat_scalar_mul_arb", z, a, |z, x| direct::complex_mul(z, x, &c, prec));
}

/// Sets z to a * c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_mul_acb(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: acb_srcptr,
    prec: slong,
) {
    let c = (*c).clone();
    entrywise("acb_mat_scalar_mul_acb", z, a, |z, x| direct::complex_mul(z, x, &c, prec));
}

/// Sets z to a / c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_div_si(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: slong,
    prec: slong,
) {
    let c = Acb::from(c);
    entrywise("acb_mat_scalar_div_si", z, a, |z, x| write(z, x, |z| z.set_div(&*x, &c, prec)));
}

/// Sets z to a / c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_div_fmpz(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: *const fmpz,
    prec: slong,
) {
    let c = Acb::from(&*c);
    entrywise("acb_mat_scalar_div_fmpz", z, a, |z, x| write(z, x, |z| z.set_div(&*x, &c, prec)));
}

/// Sets z to a / c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_div_arb(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: arb_srcptr,
    prec: slong,
) {
    let c = Acb::from((*c).clone());
    entrywise("acb_mat_scalar_div_arb", z, a, |z, x| write(z, x, |z| z.set_div(&*x, &c, prec)));
}

/// Sets z to a / c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_div_acb(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: acb_srcptr,
    prec: slong,
) {
    let c = (*c).clone();
    entrywise("acb_mat_scalar_div_acb", z, a, |z, x| write(z, x, |z| z.set_div(&*x, &c, prec)));
}

/// Adds a * c to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_addmul_si(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: slong,
    prec: slong,
) {
    let c = Acb::from(c);
    entrywise("acb_mat_scalar_addmul_si", z, a, |z, x| direct::complex_fma(z, z, x, &c, Sign::Plus, prec));
}

/// Adds a * c to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_addmul_fmpz(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: *const fmpz,
    prec: slong,
) {
    let c = Acb::from(&*c);
    entrywise("acb_mat_scalar_addmul_fmpz", z, a, |z, x| direct::complex_fma(z, z, x, &c, Sign::Plus, prec));
}

/// Adds a * c to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_addmul_arb(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: arb_srcptr,
    prec: slong,
) {
    let c = Acb::from((*c).clone());
    entrywise("acb_mat_scalar_addmul_arb", z, a, |z, x| direct::complex_fma(z, z, x, &c, Sign::Plus, prec));
}

/// Adds a * c to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_scalar_addmul_acb(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    c: acb_srcptr,
    prec: slong,
) {
    let c = (*c).clone();
    entrywise("acb_mat_scalar_addmul_acb", z, a, |z, x| direct::complex_fma(z, z, x, &c, Sign::Plus, prec));
}

/// Sets z to the sum of the diagonal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_trace(z: acb_ptr, a: *const acb_mat_struct, prec: slong) {
    move_to(z, (*a).trace(prec).or_abort("acb_mat_trace"));
}

/// Sets z to the product of the diagonal.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_diag_prod(z: acb_ptr, a: *const acb_mat_struct, prec: slong) {
    move_to(z, (*a).diagonal_product(prec));
}

/// Sets z to the product of the diagonal from start up to but excluding end.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _acb_mat_diag_prod(
    z: acb_ptr,
    a: *const acb_mat_struct,
    start: slong,
    end: slong,
    prec: slong,
) {
    let part = span("_acb_mat_diag_prod", start, end, (*a).nrows().min((*a).ncols()));
    *z = (*a).window(part.clone(), part).diagonal_product(prec);
}

/// Sets z to the exponential of a.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_exp(z: *mut acb_mat_struct, a: *const acb_mat_struct, prec: slong) {
    assign("acb_mat_exp", z, (*a).exp(prec));
}

/// Sets z to the first terms of the exponential series of a.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_exp_taylor_sum(
    z: *mut acb_mat_struct,
    a: *const acb_mat_struct,
    terms: slong,
    prec: slong,
) {
    assign("acb_mat_exp_taylor_sum", z, (*a).exp_taylor_sum(terms.max(0) as usize, prec));
}

/// Writes the n + 1 coefficients of the characteristic polynomial of a.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _acb_mat_charpoly(z: acb_ptr, a: *const acb_mat_struct, prec: slong) {
    store(z, (*a).charpoly(prec).or_abort("_acb_mat_charpoly"));
}

/// Sets z to the characteristic polynomial of a.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_charpoly(z: *mut acb_poly_struct, a: *const acb_mat_struct, prec: slong) {
    crate::polynomials::assign(z, (*a).charpoly(prec).or_abort("acb_mat_charpoly"));
}

/// Sets z to the companion matrix of the n + 1 coefficients f.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _acb_mat_companion(z: *mut acb_mat_struct, f: acb_srcptr, prec: slong) {
    assign("_acb_mat_companion", z, Matrix::companion(items(f, (*z).nrows() as slong + 1), prec));
}

/// Sets z to the companion matrix of f, whose degree is the order of z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_mat_companion(z: *mut acb_mat_struct, f: *const acb_poly_struct, prec: slong) {
    assign("acb_mat_companion", z, Matrix::companion((*f).coefficients(), prec));
}
