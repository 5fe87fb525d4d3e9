//! The memory of a [`Matrix`], in the layout of the FLINT that is loaded: a table of pointers to rows, or a stride.
#![allow(unsafe_code)]

use std::{
    marker::PhantomData,
    mem::ManuallyDrop,
    ops::{Deref, Index, IndexMut, Range},
    ptr, slice,
};

use crate::exact::{host, limits::require_room};

/// A dense matrix, indexed as `a[(row, column)]`. Either dimension may be zero.
///
/// A method that takes `prec` encloses its result for all points of the entries, except for those
/// named `approx_`, which read midpoints only and return no bounds.
///
/// ```
/// use ballast::{Arb, Ball, Matrix};
///
/// let a = Matrix::<Arb>::hilbert(5, 5, 128);
/// let x = a.solve(&Matrix::from_fn(5, 1, |_, _| Arb::one()), 128)?;
/// assert!(x[(4, 0)].contains(&Arb::from(630)) && x[(4, 0)].rel_accuracy_bits() > 90);
/// # Ok::<(), ballast::Error>(())
/// ```
#[repr(C)]
#[doc(alias = "arb_mat_t", alias = "acb_mat_t")]
pub struct Matrix<T> {
    /// One block of `rows * cols` entries, or null if there are none. A window has its first entry here if it has a
    /// stride, and otherwise null.
    entries: *mut T,
    rows: usize,
    cols: usize,
    /// The start of each row; rows are disjoint, and in any order. With a [stride](Self::has_stride), this is no
    /// pointer but the number of entries from one row to the next.
    table: *mut *mut T,
}

// SAFETY: a matrix owns its entries as a `Vec` does.
unsafe impl<T: Send> Send for Matrix<T> {}
// SAFETY: as above.
unsafe impl<T: Sync> Sync for Matrix<T> {}

impl<T> Matrix<T> {
    /// FLINT's matrices of numbers have changed their layout, and its matrices of C's `int` have not.
    #[inline(always)]
    fn has_stride() -> bool {
        size_of::<T>() > size_of::<std::ffi::c_int>() && host::matrices_have_stride()
    }

    /// The matrix whose entries are `entry(row, column)`, computed row by row.
    ///
    /// # Panics
    /// If there are over [`MAX_LEN`](crate::MAX_LEN) entries or rows.
    pub fn from_fn(rows: usize, cols: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let mut entries = Self::room(rows, cols);
        for row in 0..rows {
            entries.extend((0..cols).map(|col| entry(row, col)));
        }
        Self::from_entries(rows, cols, entries)
    }

    /// Room for the entries.
    #[inline(never)]
    fn room(rows: usize, cols: usize) -> Vec<T> {
        require_room::<T>(rows.saturating_mul(cols));
        require_room::<*mut T>(rows);
        Vec::with_capacity(rows * cols)
    }

    /// The matrix of `rows * cols` entries, given row by row.
    #[inline(never)]
    fn from_entries(rows: usize, cols: usize, entries: Vec<T>) -> Self {
        assert!(entries.len() == rows * cols);
        let entries = into_block(entries.into_boxed_slice());
        let table = if Self::has_stride() {
            ptr::without_provenance_mut(cols)
        } else {
            into_block((0..rows).map(|row| entries.wrapping_add(row * cols)).collect())
        };
        Matrix { entries, rows, cols, table }
    }

    /// The parts of the entries, row by row, of a matrix as [`from_fn`](Self::from_fn) made it.
    pub(super) fn all_parts_mut(&mut self) -> &mut [crate::Arb]
    where
        T: crate::Ball,
    {
        if self.rows * self.cols == 0 {
            return &mut [];
        }
        assert!(!self.entries.is_null());
        // SAFETY: it owns that many entries, and a ball is laid out as its parts.
        unsafe { std::slice::from_raw_parts_mut(self.entries.cast(), self.rows * self.cols * T::PARTS) }
    }

    /// The number of rows.
    #[inline]
    #[doc(alias = "arb_mat_nrows", alias = "acb_mat_nrows")]
    pub fn nrows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    #[inline]
    #[doc(alias = "arb_mat_ncols", alias = "acb_mat_ncols")]
    pub fn ncols(&self) -> usize {
        self.cols
    }

    #[inline]
    fn start(&self, row: usize) -> *mut T {
        assert!(row < self.rows, "the row is outside the matrix");
        if self.cols == 0 {
            ptr::dangling_mut()
        } else if Self::has_stride() {
            self.entries.wrapping_add(row * self.table.addr())
        } else {
            // SAFETY: the table has `rows` pointers.
            unsafe { *self.table.add(row) }
        }
    }

    /// The entries of a row.
    #[inline]
    pub fn row(&self, row: usize) -> &[T] {
        // SAFETY: each row has `cols` entries.
        unsafe { slice::from_raw_parts(self.start(row), self.cols) }
    }

    /// The entries of a row, to change.
    #[inline]
    pub fn row_mut(&mut self, row: usize) -> &mut [T] {
        // SAFETY: each row has `cols` entries.
        unsafe { slice::from_raw_parts_mut(self.start(row), self.cols) }
    }

    /// Exchanges two rows, without copying any number.
    #[doc(alias = "arb_mat_swap_rows", alias = "acb_mat_swap_rows")]
    pub fn swap_rows(&mut self, first: usize, second: usize) {
        assert!(first.max(second) < self.rows, "the row is outside the matrix");
        if self.cols == 0 || first == second {
            return;
        }
        // SAFETY: both are rows of the matrix, which are disjoint.
        unsafe {
            if Self::has_stride() {
                ptr::swap_nonoverlapping(self.start(first), self.start(second), self.cols);
            } else {
                ptr::swap(self.table.add(first), self.table.add(second));
            }
        }
    }

    /// A view of a block, without copying its entries.
    ///
    /// # Panics
    /// If the block is not inside the matrix.
    pub fn window(&self, rows: Range<usize>, cols: Range<usize>) -> Window<'_, T> {
        let mut table: Vec<_> = rows.map(|row| self.row(row)[cols.clone()].as_ptr().cast_mut()).collect();
        let (entries, access) = match table.first() {
            first if Self::has_stride() => (first.copied().unwrap_or_default(), self.table),
            _ => (ptr::null_mut(), table.as_mut_ptr()),
        };
        let matrix = Matrix { entries, rows: table.len(), cols: cols.len(), table: access };
        Window { matrix: ManuallyDrop::new(matrix), _table: table, source: PhantomData }
    }
}

/// The start of the items, or null if there are none. FLINT's generic matrices swap blocks with ours, and free those
/// that are not null.
fn into_block<T>(items: Box<[T]>) -> *mut T {
    if items.is_empty() { ptr::null_mut() } else { Box::into_raw(items).cast() }
}

impl<T> Drop for Matrix<T> {
    fn drop(&mut self) {
        // SAFETY: `from_fn` made both blocks with these lengths, and a window is never dropped.
        unsafe {
            if !self.entries.is_null() {
                drop(Box::from_raw(ptr::slice_from_raw_parts_mut(self.entries, self.rows * self.cols)));
            }
            if !Self::has_stride() && !self.table.is_null() {
                drop(Box::from_raw(ptr::slice_from_raw_parts_mut(self.table, self.rows)));
            }
        }
    }
}

impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;
    #[inline]
    fn index(&self, (row, col): (usize, usize)) -> &T {
        &self.row(row)[col]
    }
}

impl<T> IndexMut<(usize, usize)> for Matrix<T> {
    #[inline]
    fn index_mut(&mut self, (row, col): (usize, usize)) -> &mut T {
        &mut self.row_mut(row)[col]
    }
}

/// A block of a matrix, from [`Matrix::window`]. It dereferences to a matrix.
pub struct Window<'a, T> {
    matrix: ManuallyDrop<Matrix<T>>,
    _table: Vec<*mut T>,
    source: PhantomData<&'a Matrix<T>>,
}

// SAFETY: a window only reads its entries, as a `&Matrix<T>` does.
unsafe impl<T: Sync> Send for Window<'_, T> {}
// SAFETY: as above.
unsafe impl<T: Sync> Sync for Window<'_, T> {}

impl<T> Deref for Window<'_, T> {
    type Target = Matrix<T>;
    fn deref(&self) -> &Matrix<T> {
        &self.matrix
    }
}
