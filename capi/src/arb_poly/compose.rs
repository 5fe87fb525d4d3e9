//! Composition, reversion and transforms.

use crate::{polynomials::assign_with_factorials, polynomials::*, prelude::*};

/// Sets the vector z to f(g).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_compose(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    g: arb_srcptr,
    g_len: slong,
    prec: slong,
) {
    fill(z, (f_len - 1) * (g_len - 1) + 1, poly::compose(items(f, f_len), items(g, g_len), prec));
}

/// Sets z to f(g).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_compose(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    g: *const arb_poly_struct,
    prec: slong,
) {
    assign_composition(z, [f, g], poly::compose, prec);
}

/// Sets the vector z to f(g), by Horner's rule.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_compose_horner(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    g: arb_srcptr,
    g_len: slong,
    prec: slong,
) {
    fill(z, (f_len - 1) * (g_len - 1) + 1, poly::compose_horner(items(f, f_len), items(g, g_len), prec));
}

/// Sets z to f(g), by Horner's rule.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_compose_horner(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    g: *const arb_poly_struct,
    prec: slong,
) {
    assign_composition(z, [f, g], poly::compose_horner, prec);
}

/// Sets the vector z to f(g), by divide and conquer.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_compose_divconquer(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    g: arb_srcptr,
    g_len: slong,
    prec: slong,
) {
    fill(
        z,
        (f_len - 1) * (g_len - 1) + 1,
        poly::compose_divide_and_conquer(items(f, f_len), items(g, g_len), prec),
    );
}

/// Sets z to f(g), by divide and conquer.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_compose_divconquer(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    g: *const arb_poly_struct,
    prec: slong,
) {
    assign_composition(z, [f, g], poly::compose_divide_and_conquer, prec);
}

/// Replaces the vector f by f(x + c).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_taylor_shift(f: arb_ptr, c: arb_srcptr, len: slong, prec: slong) {
    fill(f, len, poly::taylor_shift(items(f, len), &*c, prec));
}

/// Sets z to f(x + c).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_taylor_shift(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    c: arb_srcptr,
    prec: slong,
) {
    assign(z, poly::taylor_shift(terms(f), &*c, prec));
}

/// Replaces the vector f by f(x + c), by Horner's rule.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_taylor_shift_horner(f: arb_ptr, c: arb_srcptr, len: slong, prec: slong) {
    fill(f, len, poly::taylor_shift_horner(items(f, len), &*c, prec));
}

/// Sets z to f(x + c), by Horner's rule.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_taylor_shift_horner(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    c: arb_srcptr,
    prec: slong,
) {
    assign(z, poly::taylor_shift_horner(terms(f), &*c, prec));
}

/// Replaces the vector f by f(x + c), by divide and conquer.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_taylor_shift_divconquer(
    f: arb_ptr,
    c: arb_srcptr,
    len: slong,
    prec: slong,
) {
    fill(f, len, poly::taylor_shift_divide_and_conquer(items(f, len), &*c, prec));
}

/// Sets z to f(x + c), by divide and conquer.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_taylor_shift_divconquer(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    c: arb_srcptr,
    prec: slong,
) {
    assign(z, poly::taylor_shift_divide_and_conquer(terms(f), &*c, prec));
}

/// Replaces the vector f by f(x + c), by one product.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_taylor_shift_convolution(
    f: arb_ptr,
    c: arb_srcptr,
    len: slong,
    prec: slong,
) {
    fill(f, len, poly::taylor_shift_convolution(items(f, len), &*c, prec));
}

/// Sets z to f(x + c), by one product.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_taylor_shift_convolution(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    c: arb_srcptr,
    prec: slong,
) {
    assign(z, poly::taylor_shift_convolution(terms(f), &*c, prec));
}

/// Sets the vector z to len terms of f(g), where g(0) is exactly 0.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_compose_series(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    g: arb_srcptr,
    g_len: slong,
    len: slong,
    prec: slong,
) {
    fill(
        z,
        len,
        poly::compose_series(items(f, f_len), items(g, g_len), length(len), Composition::Best, prec)
            .or_abort("_arb_poly_compose_series"),
    );
}

/// Sets z to len terms of f(g), where g(0) is exactly 0.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_compose_series(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    g: *const arb_poly_struct,
    len: slong,
    prec: slong,
) {
    assign(
        z,
        poly::compose_series(terms(f), terms(g), length(len), Composition::Best, prec)
            .or_abort("arb_poly_compose_series"),
    );
}

/// Sets the vector z to len terms of f(g), where g(0) is exactly 0, by Horner's rule.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_compose_series_horner(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    g: arb_srcptr,
    g_len: slong,
    len: slong,
    prec: slong,
) {
    fill(
        z,
        len,
        poly::compose_series(items(f, f_len), items(g, g_len), length(len), Composition::Horner, prec)
            .or_abort("_arb_poly_compose_series_horner"),
    );
}

/// Sets z to len terms of f(g), where g(0) is exactly 0, by Horner's rule.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_compose_series_horner(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    g: *const arb_poly_struct,
    len: slong,
    prec: slong,
) {
    assign(
        z,
        poly::compose_series(terms(f), terms(g), length(len), Composition::Horner, prec)
            .or_abort("arb_poly_compose_series_horner"),
    );
}

/// Sets the vector z to len terms of f(g), where g(0) is exactly 0, by baby steps and giant steps.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_compose_series_brent_kung(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    g: arb_srcptr,
    g_len: slong,
    len: slong,
    prec: slong,
) {
    fill(
        z,
        len,
        poly::compose_series(items(f, f_len), items(g, g_len), length(len), Composition::BrentKung, prec)
            .or_abort("_arb_poly_compose_series_brent_kung"),
    );
}

/// Sets z to len terms of f(g), where g(0) is exactly 0, by baby steps and giant steps.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_compose_series_brent_kung(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    g: *const arb_poly_struct,
    len: slong,
    prec: slong,
) {
    assign(
        z,
        poly::compose_series(terms(f), terms(g), length(len), Composition::BrentKung, prec)
            .or_abort("arb_poly_compose_series_brent_kung"),
    );
}

/// Sets the vector z to len terms of the inverse function of f.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_revert_series(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    len: slong,
    prec: slong,
) {
    fill(
        z,
        len,
        poly::revert_series(items(f, f_len), length(len), Reversion::FastLagrange, prec)
            .or_abort("_arb_poly_revert_series"),
    );
}

/// Sets z to len terms of the inverse function of f.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_revert_series(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    len: slong,
    prec: slong,
) {
    assign(
        z,
        poly::revert_series(terms(f), length(len), Reversion::FastLagrange, prec)
            .or_abort("arb_poly_revert_series"),
    );
}

/// Sets the vector z to len terms of the inverse function of f, by Lagrange's formula.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_revert_series_lagrange(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    len: slong,
    prec: slong,
) {
    fill(
        z,
        len,
        poly::revert_series(items(f, f_len), length(len), Reversion::Lagrange, prec)
            .or_abort("_arb_poly_revert_series_lagrange"),
    );
}

/// Sets z to len terms of the inverse function of f, by Lagrange's formula.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_revert_series_lagrange(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    len: slong,
    prec: slong,
) {
    assign(
        z,
        poly::revert_series(terms(f), length(len), Reversion::Lagrange, prec)
            .or_abort("arb_poly_revert_series_lagrange"),
    );
}

/// Sets the vector z to len terms of the inverse function of f, by baby steps and giant steps.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_revert_series_lagrange_fast(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    len: slong,
    prec: slong,
) {
    fill(
        z,
        len,
        poly::revert_series(items(f, f_len), length(len), Reversion::FastLagrange, prec)
            .or_abort("_arb_poly_revert_series_lagrange_fast"),
    );
}

/// Sets z to len terms of the inverse function of f, by baby steps and giant steps.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_revert_series_lagrange_fast(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    len: slong,
    prec: slong,
) {
    assign(
        z,
        poly::revert_series(terms(f), length(len), Reversion::FastLagrange, prec)
            .or_abort("arb_poly_revert_series_lagrange_fast"),
    );
}

/// Sets the vector z to len terms of the inverse function of f, by Newton's iteration.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_revert_series_newton(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    len: slong,
    prec: slong,
) {
    fill(
        z,
        len,
        poly::revert_series(items(f, f_len), length(len), Reversion::Newton, prec)
            .or_abort("_arb_poly_revert_series_newton"),
    );
}

/// Sets z to len terms of the inverse function of f, by Newton's iteration.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_revert_series_newton(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    len: slong,
    prec: slong,
) {
    assign(
        z,
        poly::revert_series(terms(f), length(len), Reversion::Newton, prec)
            .or_abort("arb_poly_revert_series_newton"),
    );
}

/// Sets the vector z to f with each coefficient k divided by k!.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_borel_transform(z: arb_ptr, f: arb_srcptr, f_len: slong, prec: slong) {
    fill(z, f_len, poly::borel(items(f, f_len), prec));
}

/// Sets z to f with each coefficient k divided by k!.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_borel_transform(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    prec: slong,
) {
    assign_with_factorials(z, f, true, prec);
}

/// Sets the vector z to f with each coefficient k multiplied by k!.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_inv_borel_transform(z: arb_ptr, f: arb_srcptr, f_len: slong, prec: slong) {
    fill(z, f_len, poly::inverse_borel(items(f, f_len), prec));
}

/// Sets z to f with each coefficient k multiplied by k!.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_inv_borel_transform(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    prec: slong,
) {
    assign_with_factorials(z, f, false, prec);
}

/// Sets the vector z to len terms of the binomial transform of f.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_binomial_transform(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    len: slong,
    prec: slong,
) {
    fill(z, len, poly::binomial_transform(items(f, f_len), length(len), prec));
}

/// Sets z to len terms of the binomial transform of f.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_binomial_transform(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    len: slong,
    prec: slong,
) {
    assign(z, poly::binomial_transform(terms(f), length(len), prec));
}

/// Sets the vector z to len terms of the binomial transform of f, from its definition.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_binomial_transform_basecase(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    len: slong,
    prec: slong,
) {
    fill(z, len, poly::binomial_transform_direct(items(f, f_len), length(len), prec));
}

/// Sets z to len terms of the binomial transform of f, from its definition.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_binomial_transform_basecase(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    len: slong,
    prec: slong,
) {
    assign(z, poly::binomial_transform_direct(terms(f), length(len), prec));
}

/// Sets the vector z to len terms of the binomial transform of f, by one product.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_binomial_transform_convolution(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    len: slong,
    prec: slong,
) {
    fill(z, len, poly::binomial_transform_convolution(items(f, f_len), length(len), prec));
}

/// Sets z to len terms of the binomial transform of f, by one product.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_binomial_transform_convolution(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    len: slong,
    prec: slong,
) {
    assign(z, poly::binomial_transform_convolution(terms(f), length(len), prec));
}

/// Sets the vector z to the polynomial whose roots are the squares of those of f.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_graeffe_transform(z: arb_ptr, f: arb_srcptr, f_len: slong, prec: slong) {
    fill(z, f_len, poly::graeffe(items(f, f_len), prec));
}

/// Sets z to the polynomial whose roots are the squares of those of f.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_poly_graeffe_transform(
    z: *mut arb_poly_struct,
    f: *const arb_poly_struct,
    prec: slong,
) {
    assign(z, poly::graeffe(terms(f), prec));
}

/// Sets the vector z to f(a x^n + c).
/// cbindgen:ignore
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_poly_compose_axnc(
    z: arb_ptr,
    f: arb_srcptr,
    f_len: slong,
    c: arb_srcptr,
    a: arb_srcptr,
    n: slong,
    prec: slong,
) {
    let linear = poly::compose(items(f, f_len), &[(*c).clone(), (*a).clone()], prec);
    fill(z, (f_len - 1) * n + 1, Vec::new());
    linear.into_iter().zip(0..f_len).for_each(|(term, k)| *z.add(length(k * n)) = term);
}
