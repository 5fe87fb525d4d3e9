//! `bool_mat.h`: boolean matrices.

use crate::matrices::*;
use crate::prelude::*;

/// Initialises a to a matrix of zeros.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_init(a: *mut bool_mat_struct, rows: slong, cols: slong) {
    a.write(new_matrix("bool_mat_init", rows, cols));
}

/// Frees a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_clear(a: *mut bool_mat_struct) {
    a.drop_in_place();
}

/// Copies a to z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_set(z: *mut bool_mat_struct, a: *const bool_mat_struct) {
    assign("bool_mat_set", z, Ok((*a).clone()));
}

/// Writes a, one row on a line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_fprint(file: *mut FILE, a: *const bool_mat_struct) {
    crate::streams::print(file, &*a);
}

/// Whether a and b have the same shape and entries.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_equal(a: *const bool_mat_struct, b: *const bool_mat_struct) -> c_int {
    c_int::from(*a == *b)
}

/// Whether some entry is set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_any(a: *const bool_mat_struct) -> c_int {
    c_int::from((*a).iter().any(|x| x.get()))
}

/// Whether every entry is set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_all(a: *const bool_mat_struct) -> c_int {
    c_int::from((*a).iter().all(|x| x.get()))
}

/// Whether no entry off the diagonal is set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_is_diagonal(a: *const bool_mat_struct) -> c_int {
    c_int::from((*a).all(|i, j, x| i == j || !x.get()))
}

/// Whether no entry above the diagonal is set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_is_lower_triangular(a: *const bool_mat_struct) -> c_int {
    c_int::from((*a).all(|i, j, x| i >= j || !x.get()))
}

/// Whether a is its own transitive closure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_is_transitive(a: *const bool_mat_struct) -> c_int {
    c_int::from((*a).transitive_closure().or_abort("bool_mat_is_transitive") == *a)
}

/// Whether a is not empty and some power of it is zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_is_nilpotent(a: *const bool_mat_struct) -> c_int {
    c_int::from(
        !(*a).is_empty()
            && !(*a).transitive_closure().or_abort("bool_mat_is_nilpotent").diagonal().any(|x| x.get()),
    )
}

/// Whether some entry of the diagonal is set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_trace(a: *const bool_mat_struct) -> c_int {
    (*a).order().or_abort("bool_mat_trace");
    (*a).diagonal().any(|x| x.get()).into()
}

/// Sets z to a random matrix.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_randtest(z: *mut bool_mat_struct, state: *mut flint_rand_s) {
    assign("bool_mat_randtest", z, Ok(Matrix::random_bits(&mut *state, (*z).nrows(), (*z).ncols())));
}

/// Sets z to a random diagonal matrix.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_randtest_diagonal(z: *mut bool_mat_struct, state: *mut flint_rand_s) {
    bool_mat_randtest(z, state);
    (*z).update(|i, j, x| *x = (i == j && x.get()).into());
}

/// Sets z to a random nilpotent matrix.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_randtest_nilpotent(z: *mut bool_mat_struct, state: *mut flint_rand_s) {
    assign("bool_mat_randtest_nilpotent", z, Ok(Matrix::random_nilpotent(&mut *state, (*z).nrows())));
}

/// Clears every entry.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_zero(z: *mut bool_mat_struct) {
    (*z).update(|_, _, x| *x = false.into());
}

/// Sets exactly the diagonal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_one(z: *mut bool_mat_struct) {
    (*z).update(|i, j, x| *x = (i == j).into());
}

/// Sets exactly the entries (i, i + 1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_directed_path(z: *mut bool_mat_struct) {
    (*z).update(|i, j, x| *x = (j == i + 1).into());
}

/// Sets exactly the entries (i, i + 1 modulo the order).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_directed_cycle(z: *mut bool_mat_struct) {
    let n = (*z).order().or_abort("bool_mat_directed_cycle");
    (*z).update(|i, j, x| *x = (j == (i + 1) % n).into());
}

/// Sets z to the transpose of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_transpose(z: *mut bool_mat_struct, a: *const bool_mat_struct) {
    assign("bool_mat_transpose", z, Ok((*a).transpose()));
}

/// Sets z to "not a".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_complement(z: *mut bool_mat_struct, a: *const bool_mat_struct) {
    assign("bool_mat_complement", z, Ok((*a).map(|x| (!x.get()).into())));
}

/// Sets z to "a or b".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_add(
    z: *mut bool_mat_struct,
    a: *const bool_mat_struct,
    b: *const bool_mat_struct,
) {
    assign("bool_mat_add", z, (*a).zip_map(&*b, |x, y| (x.get() || y.get()).into()));
}

/// Sets z to "a and b".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_mul_entrywise(
    z: *mut bool_mat_struct,
    a: *const bool_mat_struct,
    b: *const bool_mat_struct,
) {
    assign("bool_mat_mul_entrywise", z, (*a).zip_map(&*b, |x, y| (x.get() && y.get()).into()));
}

/// Sets z to the product a b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_mul(
    z: *mut bool_mat_struct,
    a: *const bool_mat_struct,
    b: *const bool_mat_struct,
) {
    assign("bool_mat_mul", z, (*a).compose(&*b));
}

/// Sets z to a^n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_pow_ui(z: *mut bool_mat_struct, a: *const bool_mat_struct, n: ulong) {
    assign("bool_mat_pow_ui", z, (*a).walks_of_length(n));
}

/// Sets z to the sum of all positive powers of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_transitive_closure(z: *mut bool_mat_struct, a: *const bool_mat_struct) {
    assign("bool_mat_transitive_closure", z, (*a).transitive_closure());
}

/// The least power of a that is zero, -1 if there is none, and 0 if a is empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_nilpotency_degree(a: *const bool_mat_struct) -> slong {
    (*a).nilpotency_degree().or_abort("bool_mat_nilpotency_degree").map_or(-1, |degree| degree as slong)
}

/// Numbers each vertex's component, sinks first, and returns how many there are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_get_strongly_connected_components(
    numbers: *mut slong,
    a: *const bool_mat_struct,
) -> slong {
    let found = (*a).strongly_connected_components().or_abort("bool_mat_get_strongly_connected_components");
    store(numbers, found.iter().map(|&number| number as slong));
    found.iter().max().map_or(0, |&last| last as slong + 1)
}

/// Sets z to the longest walks, with -1 for none and -2 for unbounded, and returns the longest of all.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bool_mat_all_pairs_longest_walk(
    z: *mut fmpz_mat_struct,
    a: *const bool_mat_struct,
) -> slong {
    let code = |walk: &Walk| match *walk {
        Walk::None => -1,
        Walk::Unbounded => -2,
        Walk::Longest(length) => length as slong,
    };
    let walks = (*a).longest_walks().or_abort("bool_mat_all_pairs_longest_walk");
    assign("bool_mat_all_pairs_longest_walk", z, Ok(walks.map(|walk| code(walk).into())));
    walks.iter().max().map_or(-1, code)
}
