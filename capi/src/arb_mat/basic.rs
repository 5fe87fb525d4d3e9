//! Memory, assignment, predicates and norms.

use crate::matrices::*;
use crate::prelude::*;

/// Initialises a to a matrix of zeros.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_init(a: *mut arb_mat_struct, rows: slong, cols: slong) {
    a.write(new_matrix("arb_mat_init", rows, cols));
}

/// Frees a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_clear(a: *mut arb_mat_struct) {
    a.drop_in_place();
}

/// Makes window a view of the rows from r1 and the columns from c1, up to but excluding r2 and c2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_window_init(
    window: *mut arb_mat_struct,
    a: *const arb_mat_struct,
    r1: slong,
    c1: slong,
    r2: slong,
    c2: slong,
) {
    open_window("arb_mat_window_init", window, &*a, [r1, c1, r2, c2]);
}

/// Frees a window.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_window_clear(window: *mut arb_mat_struct) {
    close_window(window);
}

/// The address of an entry.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_entry_ptr(a: *mut arb_mat_struct, i: slong, j: slong) -> arb_ptr {
    &raw mut (&mut *a)[(i as usize, j as usize)]
}

/// The bytes that a holds on the heap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_allocated_bytes(a: *const arb_mat_struct) -> slong {
    (8 * (*a).nrows() + (*a).iter().map(|x| size_of_val(x) + x.allocated_bytes()).sum::<usize>()) as slong
}

/// Exchanges a and b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_swap(a: *mut arb_mat_struct, b: *mut arb_mat_struct) {
    a.swap(b);
}

/// Exchanges the entries of a and b, which may be windows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_swap_entrywise(a: *mut arb_mat_struct, b: *mut arb_mat_struct) {
    entrywise("arb_mat_swap_entrywise", a, b, |x, y| x.swap(y.cast_mut()));
}

/// Exchanges two rows of a, and those entries of order unless it is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_swap_rows(a: *mut arb_mat_struct, order: *mut slong, r: slong, s: slong) {
    (*a).swap_rows(r as usize, s as usize);
    if !order.is_null() {
        order.offset(r as isize).swap(order.offset(s as isize));
    }
}

/// Copies a to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_set(z: *mut arb_mat_struct, a: *const arb_mat_struct) {
    entrywise("arb_mat_set", z, a, |z, x| copy(z, x));
}

/// Sets z to a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_set_fmpz_mat(z: *mut arb_mat_struct, a: *const fmpz_mat_struct) {
    entrywise("arb_mat_set_fmpz_mat", z, a, |z, x| *z = (&*x).into());
}

/// Sets z to a, rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_set_round_fmpz_mat(
    z: *mut arb_mat_struct,
    a: *const fmpz_mat_struct,
    prec: slong,
) {
    entrywise("arb_mat_set_round_fmpz_mat", z, a, |z, x| *z = Arb::from(&*x).rounded(prec));
}

/// Sets z to a, rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_set_fmpq_mat(
    z: *mut arb_mat_struct,
    a: *const fmpq_mat_struct,
    prec: slong,
) {
    entrywise("arb_mat_set_fmpq_mat", z, a, |z, x| *z = Arb::from_rational(&*x, prec));
}

/// Sets z to the midpoints of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_get_mid(z: *mut arb_mat_struct, a: *const arb_mat_struct) {
    assign("arb_mat_get_mid", z, Ok((*a).midpoint()));
}

/// Widens every entry by error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_add_error_mag(z: *mut arb_mat_struct, error: mag_srcptr) {
    let error = (*error).clone();
    (*z).update(|_, _, x| x.add_error(&error));
}

/// Sets z to the transpose of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_transpose(z: *mut arb_mat_struct, a: *const arb_mat_struct) {
    assign("arb_mat_transpose", z, Ok((*a).transpose()));
}

/// Sets every entry to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_zero(z: *mut arb_mat_struct) {
    (*z).update(|_, _, x| *x = Arb::zero());
}

/// Sets the diagonal to 1 and the other entries to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_one(z: *mut arb_mat_struct) {
    (*z).update(|i, j, x| *x = i64::from(i == j).into());
}

/// Sets every entry to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_ones(z: *mut arb_mat_struct) {
    (*z).update(|_, _, x| *x = Arb::one());
}

/// Makes every entry indeterminate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_indeterminate(z: *mut arb_mat_struct) {
    (*z).update(|_, _, x| *x = Arb::indeterminate());
}

/// Sets z to the Hilbert matrix.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_hilbert(z: *mut arb_mat_struct, prec: slong) {
    assign("arb_mat_hilbert", z, Ok(Matrix::hilbert((*z).nrows(), (*z).ncols(), prec)));
}

/// Sets z to the lower (-1), symmetric (0) or upper (1) Pascal matrix.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_pascal(z: *mut arb_mat_struct, triangular: c_int, prec: slong) {
    let form = [Pascal::Lower, Pascal::Symmetric, Pascal::Upper][(triangular.signum() + 1) as usize];
    internal::matrix::set_pascal(&mut *z, form, prec);
}

/// Sets z to Stirling numbers of the first kind, unsigned (0) or signed (1), or of the second (2).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_stirling(z: *mut arb_mat_struct, kind: c_int, prec: slong) {
    let kind = match kind {
        0 => Stirling::FirstUnsigned,
        1 => Stirling::First,
        _ => Stirling::Second,
    };
    internal::matrix::set_stirling(&mut *z, kind, prec);
}

/// Sets z to the orthogonal matrix of the cosine transform.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_dct(z: *mut arb_mat_struct, _kind: c_int, prec: slong) {
    assign("arb_mat_dct", z, Ok(Matrix::dct((*z).nrows(), (*z).ncols(), prec)));
}

/// Sets z to a random matrix, half the time a sparse one.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_randtest(
    z: *mut arb_mat_struct,
    state: *mut flint_rand_s,
    prec: slong,
    exp_bits: slong,
) {
    let rng = &mut *state;
    let density = if rng.one_in(2) { 100 } else { rng.below(101) };
    (*z).update(|_, _, x| {
        *x = if rng.below(100) < density {
            Arb::from_parts(|_| internal::random::real(rng, prec, exp_bits))
        } else {
            Arb::zero()
        }
    });
}

/// Writes a in decimal, one row on a line.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_fprintd(file: *mut FILE, a: *const arb_mat_struct, digits: slong) {
    print_matrix(file, &*a, |x| internal::text::plain_ball(x, crate::streams::count(digits)).to_string());
}

/// Prints a in decimal, one row on a line.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_printd(a: *const arb_mat_struct, digits: slong) {
    arb_mat_fprintd(crate::streams::stdout(), a, digits);
}

/// Whether a and b have the same shape and identical entries.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_equal(a: *const arb_mat_struct, b: *const arb_mat_struct) -> c_int {
    c_int::from(*a == *b)
}

/// Whether a and b have a common point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_overlaps(a: *const arb_mat_struct, b: *const arb_mat_struct) -> c_int {
    c_int::from((*a).overlaps(&*b))
}

/// Whether b lies in a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_contains(a: *const arb_mat_struct, b: *const arb_mat_struct) -> c_int {
    c_int::from((*a).contains(&*b))
}

/// Whether b lies in a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_contains_fmpz_mat(
    a: *const arb_mat_struct,
    b: *const fmpz_mat_struct,
) -> c_int {
    c_int::from((*a).all_pairs(&*b, |x, y| x.contains(&y.into())))
}

/// Whether b lies in a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_contains_fmpq_mat(
    a: *const arb_mat_struct,
    b: *const fmpq_mat_struct,
) -> c_int {
    c_int::from((*a).all_pairs(&*b, Arb::contains_rational))
}

/// Whether a and b are certainly equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_eq(a: *const arb_mat_struct, b: *const arb_mat_struct) -> c_int {
    c_int::from((*a).all_pairs(&*b, Arb::certainly_eq))
}

/// Whether a and b are certainly different.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_ne(a: *const arb_mat_struct, b: *const arb_mat_struct) -> c_int {
    c_int::from(!(*a).overlaps(&*b))
}

/// Whether a has no entries.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_is_empty(a: *const arb_mat_struct) -> c_int {
    c_int::from((*a).is_empty())
}

/// Whether a is square.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_is_square(a: *const arb_mat_struct) -> c_int {
    c_int::from((*a).order().is_ok())
}

/// Whether no entry has a radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_is_exact(a: *const arb_mat_struct) -> c_int {
    c_int::from((*a).iter().all(Ball::is_exact))
}

/// Whether every entry is exactly 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_is_zero(a: *const arb_mat_struct) -> c_int {
    c_int::from((*a).iter().all(Ball::is_zero))
}

/// Whether every entry is finite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_is_finite(a: *const arb_mat_struct) -> c_int {
    c_int::from((*a).is_finite())
}

/// Whether a is exactly 0 below the diagonal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_is_triu(a: *const arb_mat_struct) -> c_int {
    c_int::from((*a).is_upper_triangular())
}

/// Whether a is exactly 0 above the diagonal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_is_tril(a: *const arb_mat_struct) -> c_int {
    c_int::from((*a).is_lower_triangular())
}

/// Whether a is exactly 0 off the diagonal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_is_diag(a: *const arb_mat_struct) -> c_int {
    c_int::from((*a).is_upper_triangular() && (*a).is_lower_triangular())
}

/// How many entries are exactly 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_count_is_zero(a: *const arb_mat_struct) -> slong {
    (*a).iter().filter(|x| x.is_zero()).count() as slong
}

/// How many entries are not exactly 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_count_not_is_zero(a: *const arb_mat_struct) -> slong {
    (*a).iter().filter(|x| !x.is_zero()).count() as slong
}

/// Sets each entry of z to 0 where that of a is exactly 0, and otherwise to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_entrywise_not_is_zero(z: *mut fmpz_mat_struct, a: *const arb_mat_struct) {
    assign("arb_mat_entrywise_not_is_zero", z, Ok((*a).map(|x| i64::from(!x.is_zero()).into())));
}

/// Sets z to an upper bound on the largest sum of absolute values in a row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_bound_inf_norm(z: mag_ptr, a: *const arb_mat_struct) {
    *z = (*a).row_sum_norm_bound();
}

/// Sets z to an upper bound on the Frobenius norm.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_bound_frobenius_norm(z: mag_ptr, a: *const arb_mat_struct) {
    *z = (*a).frobenius_norm_bound();
}

/// Sets z to the Frobenius norm.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_mat_frobenius_norm(z: arb_ptr, a: *const arb_mat_struct, prec: slong) {
    move_to(z, (*a).frobenius_norm(prec));
}
