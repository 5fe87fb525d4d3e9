//! Sums, products and functions of matrices.

use ballast::internal::direct;

use crate::matrices::*;
use crate::prelude::*;

/// Sets z to -a.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_neg(z: *mut arb_mat_struct, a: *const arb_mat_struct) {
    entrywise("arb_mat_neg", z, a, |z, x| update(z, x, Arb::negate));
}

/// Sets z to a + b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_add(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    b: *const arb_mat_struct,
    prec: slong,
) {
    zipped("arb_mat_add", z, [a, b], |z, x, y| direct::add(z, x, y, Sign::Plus, prec));
}

/// Sets z to a - b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_sub(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    b: *const arb_mat_struct,
    prec: slong,
) {
    zipped("arb_mat_sub", z, [a, b], |z, x, y| direct::add(z, x, y, Sign::Minus, prec));
}

/// Sets z to the product a b.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_mul(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    b: *const arb_mat_struct,
    prec: slong,
) {
    assign_matrix_product("arb_mat_mul", z, [a, b], false, prec);
}

/// Sets z to a b, by dot products.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_mul_classical(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    b: *const arb_mat_struct,
    prec: slong,
) {
    assign_matrix_product("arb_mat_mul_classical", z, [a, b], true, prec);
}

/// Sets z to a b, by dot products on FLINT's threads.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_mul_threaded(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    b: *const arb_mat_struct,
    prec: slong,
) {
    assign("arb_mat_mul_threaded", z, (*a).mul_classical(&*b, prec));
}

/// Sets z to a b, through fixed point where that is faster.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_mul_block(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    b: *const arb_mat_struct,
    prec: slong,
) {
    let forced = arb_mat_mul_block_min_block_size > 0;
    assign("arb_mat_mul_block", z, if forced { (*a).mul_block(&*b, prec) } else { (*a).mul(&*b, prec) });
}

/// Sets z to about the product of the midpoints.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_approx_mul(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    b: *const arb_mat_struct,
    prec: slong,
) {
    assign("arb_mat_approx_mul", z, (*a).approx_mul(&*b, prec));
}

/// Sets z to the products of corresponding entries.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_mul_entrywise(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    b: *const arb_mat_struct,
    prec: slong,
) {
    zipped("arb_mat_mul_entrywise", z, [a, b], |z, x, y| direct::mul(z, x, y, prec));
}

/// Sets z to a^2.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_sqr(z: *mut arb_mat_struct, a: *const arb_mat_struct, prec: slong) {
    assign_matrix_product("arb_mat_sqr", z, [a, a], false, prec);
}

/// Sets z to a^2, by dot products.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_sqr_classical(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    prec: slong,
) {
    assign_matrix_product("arb_mat_sqr_classical", z, [a, a], true, prec);
}

/// Sets z to a^n.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_pow_ui(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    n: ulong,
    prec: slong,
) {
    assign("arb_mat_pow_ui", z, (*a).pow(n, prec));
}

/// Adds to the radii of z the product of a, stored by rows, and b, stored by columns.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_mat_addmul_rad_mag_fast(
    z: *mut arb_mat_struct,
    a: mag_srcptr,
    b: mag_srcptr,
    rows: slong,
    inner: slong,
    cols: slong,
) {
    let lines = |x: mag_srcptr, count: slong| {
        Matrix::from_fn(count as usize, inner as usize, |i, j| {
            Arb::from(Arf::from(&*x.add(i * inner as usize + j)))
        })
    };
    let product =
        lines(a, rows).mul(&lines(b, cols).transpose(), 40).or_abort("_arb_mat_addmul_rad_mag_fast");
    entrywise("_arb_mat_addmul_rad_mag_fast", z, &product, |z, x| (*z).add_error(&(*x).abs_upper()));
}

/// Sets z to a * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_scalar_mul_2exp_si(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    e: slong,
) {
    entrywise("arb_mat_scalar_mul_2exp_si", z, a, |z, x| update(z, x, |z| z.scale_2exp(e)));
}

/// Sets z to a * c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_scalar_mul_si(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    c: slong,
    prec: slong,
) {
    let c = Arb::from(c);
    entrywise("arb_mat_scalar_mul_si", z, a, |z, x| direct::mul(z, x, &c, prec));
}

/// Sets z to a * c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_scalar_mul_fmpz(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    c: *const fmpz,
    prec: slong,
) {
    let c = Arb::from(&*c);
    entrywise("arb_mat_scalar_mul_fmpz", z, a, |z, x| direct::mul(z, x, &c, prec));
}

/// Sets z to a * c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_scalar_mul_arb(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    c: arb_srcptr,
    prec: slong,
) {
    let c = (*c).clone();
    entrywise("arb_mat_scalar_mul_arb", z, a, |z, x| direct::mul(z, x, &c, prec));
}

/// Sets z to a / c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_scalar_div_si(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    c: slong,
    prec: slong,
) {
    let c = Arb::from(c);
    entrywise("arb_mat_scalar_div_si", z, a, |z, x| direct::div(z, x, &c, prec));
}

/// Sets z to a / c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_scalar_div_fmpz(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    c: *const fmpz,
    prec: slong,
) {
    let c = Arb::from(&*c);
    entrywise("arb_mat_scalar_div_fmpz", z, a, |z, x| direct::div(z, x, &c, prec));
}

/// Sets z to a / c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_scalar_div_arb(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    c: arb_srcptr,
    prec: slong,
) {
    let c = (*c).clone();
    entrywise("arb_mat_scalar_div_arb", z, a, |z, x| direct::div(z, x, &c, prec));
}

/// Adds a * c to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_scalar_addmul_si(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    c: slong,
    prec: slong,
) {
    let c = Arb::from(c);
    entrywise("arb_mat_scalar_addmul_si", z, a, |z, x| direct::fma(z, z, x, &c, Sign::Plus, prec));
}

/// Adds a * c to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_scalar_addmul_fmpz(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    c: *const fmpz,
    prec: slong,
) {
    let c = Arb::from(&*c);
    entrywise("arb_mat_scalar_addmul_fmpz", z, a, |z, x| direct::fma(z, z, x, &c, Sign::Plus, prec));
}

/// Adds a * c to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_scalar_addmul_arb(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    c: arb_srcptr,
    prec: slong,
) {
    let c = (*c).clone();
    entrywise("arb_mat_scalar_addmul_arb", z, a, |z, x| direct::fma(z, z, x, &c, Sign::Plus, prec));
}

/// Sets z to the sum of the diagonal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_trace(z: arb_ptr, a: *const arb_mat_struct, prec: slong) {
    move_to(z, (*a).trace(prec).or_abort("arb_mat_trace"));
}

/// Sets z to the product of the diagonal.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_diag_prod(z: arb_ptr, a: *const arb_mat_struct, prec: slong) {
    move_to(z, (*a).diagonal_product(prec));
}

/// Sets z to the product of the diagonal from start up to but excluding end.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_mat_diag_prod(
    z: arb_ptr,
    a: *const arb_mat_struct,
    start: slong,
    end: slong,
    prec: slong,
) {
    let part = span("_arb_mat_diag_prod", start, end, (*a).nrows().min((*a).ncols()));
    *z = (*a).window(part.clone(), part).diagonal_product(prec);
}

/// Sets z to the exponential of a.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_exp(z: *mut arb_mat_struct, a: *const arb_mat_struct, prec: slong) {
    assign("arb_mat_exp", z, (*a).exp(prec));
}

/// Sets z to the first terms of the exponential series of a.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_exp_taylor_sum(
    z: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    terms: slong,
    prec: slong,
) {
    assign("arb_mat_exp_taylor_sum", z, (*a).exp_taylor_sum(terms.max(0) as usize, prec));
}

/// Writes the n + 1 coefficients of the characteristic polynomial of a.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_mat_charpoly(z: arb_ptr, a: *const arb_mat_struct, prec: slong) {
    store(z, (*a).charpoly(prec).or_abort("_arb_mat_charpoly"));
}

/// Sets z to the characteristic polynomial of a.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_charpoly(z: *mut arb_poly_struct, a: *const arb_mat_struct, prec: slong) {
    crate::polynomials::assign(z, (*a).charpoly(prec).or_abort("arb_mat_charpoly"));
}

/// Sets z to the companion matrix of the n + 1 coefficients f.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_mat_companion(z: *mut arb_mat_struct, f: arb_srcptr, prec: slong) {
    assign("_arb_mat_companion", z, Matrix::companion(items(f, (*z).nrows() as slong + 1), prec));
}

/// Sets z to the companion matrix of f, whose degree is the order of z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_companion(z: *mut arb_mat_struct, f: *const arb_poly_struct, prec: slong) {
    assign("arb_mat_companion", z, Matrix::companion((*f).coefficients(), prec));
}

/// If positive, `arb_mat_mul_block` goes through fixed point at every size.
#[unsafe(no_mangle)]
pub static mut arb_mat_mul_block_min_block_size: slong = 0;
