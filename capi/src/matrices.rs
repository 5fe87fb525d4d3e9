//! Marshalling for matrices. FLINT's integer and rational matrices have the same layout as ours.

use std::{fmt::Display, ops::Range, ptr};

use flint_sys::flint::{flint_free, flint_malloc};

use crate::prelude::*;

/// The fields of a window, which owns its table of rows and nothing else.
#[repr(C)]
struct WindowFields<T> {
    entries: *mut T,
    rows: usize,
    cols: usize,
    table: *mut *const T,
}

/// A matrix of zeros; aborts if a dimension is negative or the size is past the limit.
pub fn new_matrix<T: Default>(function: &str, rows: i64, cols: i64) -> Matrix<T> {
    if rows < 0 || cols < 0 || rows.saturating_mul(cols.max(1)) > MAX_LEN as i64 {
        abort(
            function,
            format_args!("cannot allocate {rows} by {cols} entries; the range is from 0 to 2^36"),
        );
    }
    Matrix::from_fn(rows as usize, cols as usize, |_, _| T::default())
}

/// The indices from `start` to `end`; aborts unless they are all below `limit`.
pub fn span(function: &str, start: i64, end: i64, limit: usize) -> Range<usize> {
    if start < 0 || end > limit as i64 {
        abort(function, "an index is outside the matrix");
    }
    start as usize..end.max(start) as usize
}

pub unsafe fn open_window<T>(
    function: &str,
    window: *mut Matrix<T>,
    a: &Matrix<T>,
    [r1, c1, r2, c2]: [i64; 4],
) {
    let (rows, cols) = (span(function, r1, r2, a.nrows()), span(function, c1, c2, a.ncols()));
    let table = flint_malloc(8 * rows.len().max(1)).cast::<*const T>();
    let fields = WindowFields { entries: ptr::null_mut(), rows: rows.len(), cols: cols.len(), table };
    rows.enumerate()
        .for_each(|(index, row)| table.add(index).write(a.row(row).as_ptr().wrapping_add(cols.start)));
    window.cast::<WindowFields<T>>().write(fields);
}

pub unsafe fn close_window<T>(window: *mut Matrix<T>) {
    flint_free((*window.cast::<WindowFields<T>>()).table.cast());
}

/// Moves the entries of a result into `*z`, which may be a window; aborts on an error or a wrong shape.
pub unsafe fn assign<T>(function: &str, z: *mut Matrix<T>, value: Result<Matrix<T>>) {
    let value =
        value.and_then(|value| if value.shape() == (*z).shape() { Ok(value) } else { Err(Error::Shape) });
    (*z).set_block((0, 0), value.or_abort(function));
}

/// Passes a result to `keep` and returns 1, or returns 0 for a numerical failure. Aborts on bad input.
pub fn status<T>(function: &str, result: Result<T>, keep: impl FnOnce(T)) -> c_int {
    match result {
        Err(Error::Singular | Error::NotIsolated) => 0,
        result => {
            keep(result.or_abort(function));
            1
        }
    }
}

/// [`assign`] for a result that may be a numerical failure, which leaves `*z` alone and gives 0.
pub unsafe fn solved<T>(function: &str, z: *mut Matrix<T>, value: Result<Matrix<T>>) -> c_int {
    status(function, value, |value| assign(function, z, Ok(value)))
}

/// Sets each entry of `*z` by `set(entry of z, entry of a)`, where `a` may be `z`.
pub unsafe fn entrywise<T, U>(
    function: &str,
    z: *mut Matrix<T>,
    a: *const Matrix<U>,
    mut set: impl FnMut(*mut T, *const U),
) {
    if (*z).shape() != (*a).shape() {
        abort(function, Error::Shape);
    }
    for row in 0..(*z).nrows() {
        let (source, target) = ((*a).row(row).as_ptr(), (*z).row_mut(row).as_mut_ptr());
        (0..(*z).ncols()).for_each(|col| set(target.add(col), source.add(col)));
    }
}

/// Whether two matrices share no entry.
fn are_apart<T, U>(z: &Matrix<T>, a: &Matrix<U>) -> bool {
    fn extent<T>(a: &Matrix<T>) -> (usize, usize) {
        let rows = (0..a.nrows()).map(|row| a.row(row).as_ptr_range());
        rows.fold((usize::MAX, 0), |(start, end), row| (start.min(row.start.addr()), end.max(row.end.addr())))
    }
    let (z, a) = (extent(z), extent(a));
    z.1 <= a.0 || a.1 <= z.0
}

/// Whether each entry of `z` is the one of `a` in the same place, or none of `a`'s.
fn is_same_or_apart<T, U>(z: &Matrix<T>, a: &Matrix<U>) -> bool {
    ptr::addr_eq(z, a) || are_apart(z, a)
}

/// Sets `*z` to a product, perhaps `by_dots`; in place, if it is small and apart from the factors.
pub unsafe fn assign_matrix_product<T: Ball>(
    function: &str,
    z: *mut Matrix<T>,
    [a, b]: [*const Matrix<T>; 2],
    by_dots: bool,
    prec: i64,
) {
    let is_apart = |a: *const Matrix<T>| !ptr::eq(z, a) && are_apart(&*z, &*a);
    if !(is_apart(a)
        && is_apart(b)
        && internal::matrix::set_small_product(&mut *z, [&*a, &*b], by_dots, prec))
    {
        assign(function, z, if by_dots { (*a).mul_classical(&*b, prec) } else { (*a).mul(&*b, prec) });
    }
}

/// Sets each entry of `*z` by `set(entry of z, entry of a, entry of b)`; in place, unless it is a window that overlaps them.
pub unsafe fn zipped<T: Default, U>(
    function: &str,
    z: *mut Matrix<T>,
    [a, b]: [*const Matrix<U>; 2],
    set: impl Fn(*mut T, *const U, *const U),
) {
    if [a, b].iter().any(|&a| (*a).shape() != (*z).shape() || !is_same_or_apart(&*z, &*a)) {
        let value = |x: &U, y: &U| {
            let mut value = T::default();
            set(&mut value, x, y);
            value
        };
        return assign(function, z, (*a).zip_map(&*b, value));
    }
    for row in 0..(*z).nrows() {
        let (x, y, target) = ((*a).row(row).as_ptr(), (*b).row(row).as_ptr(), (*z).row_mut(row).as_mut_ptr());
        (0..(*z).ncols()).for_each(|col| set(target.add(col), x.add(col), y.add(col)));
    }
}

pub unsafe fn store_lu<T: Ball>(
    function: &str,
    rows: *mut i64,
    z: *mut Matrix<T>,
    lu: Result<Lu<T>>,
) -> c_int {
    status(function, lu, |lu| {
        store(rows, lu.rows.iter().map(|&row| row as i64));
        assign(function, z, Ok(lu.factors));
    })
}

/// The permutation of the rows of `a` at `rows`.
pub unsafe fn row_order<T>(rows: *const i64, a: &Matrix<T>) -> Vec<usize> {
    items(rows, a.nrows() as i64).iter().map(|&row| row as usize).collect()
}

pub fn diagonal(unit: c_int) -> Diagonal {
    if unit == 0 { Diagonal::Stored } else { Diagonal::Unit }
}

pub unsafe fn print_matrix<T, D: Display>(file: *mut FILE, a: &Matrix<T>, entry: impl FnMut(&T) -> D) {
    crate::streams::print(file, a.map(entry));
}

/// The options that ask for the eigenvectors whose outputs are not null.
pub fn wanted(left: *mut Matrix<Acb>, right: *mut Matrix<Acb>) -> QrOptions {
    let mut options = QrOptions::default();
    (options.left, options.right) = (!left.is_null(), !right.is_null());
    options
}

/// Stores a matrix unless `z` is null; without a value, makes `*z` indeterminate.
pub unsafe fn assign_optional(function: &str, z: *mut Matrix<Acb>, value: Option<Matrix<Acb>>) {
    if !z.is_null() {
        assign(function, z, Ok(value.unwrap_or_else(|| (*z).map(|_| Acb::indeterminate()))));
    }
}

/// Stores `order` eigenvalues and the eigenvectors; on a numerical failure all are indeterminate.
pub unsafe fn store_eigen(
    function: &str,
    values: *mut Acb,
    [left, right]: [*mut Matrix<Acb>; 2],
    order: usize,
    result: Result<Eigen>,
) -> c_int {
    let mut eigen = Eigen { values: vec![Acb::indeterminate(); order], left: None, right: None };
    let success = status(function, result, |found| eigen = found);
    store(values, eigen.values);
    assign_optional(function, left, eigen.left);
    assign_optional(function, right, eigen.right);
    success
}
