//! Shapes, traversal, entrywise operations and norms.

use std::fmt;

use super::Matrix;
use crate::{Arb, Ball, Error, Result, Sign, Upper};

/// An error unless the shapes fit.
pub(super) fn fitting(condition: bool) -> Result<()> {
    if condition { Ok(()) } else { Err(Error::Shape) }
}

impl<T> Matrix<T> {
    /// The matrix with these rows; an error if their lengths differ.
    pub fn from_rows<R: IntoIterator<Item: Into<T>>>(rows: impl IntoIterator<Item = R>) -> Result<Self> {
        let rows: Vec<Vec<T>> =
            rows.into_iter().map(|row| row.into_iter().map(Into::into).collect()).collect();
        let (count, cols) = (rows.len(), rows.first().map_or(0, Vec::len));
        fitting(rows.iter().all(|row| row.len() == cols))?;
        let mut entries = rows.into_iter().flatten();
        Ok(Self::from_fn(count, cols, |_, _| entries.next().expect("the lengths were checked")))
    }

    /// The numbers of rows and of columns.
    pub fn shape(&self) -> (usize, usize) {
        (self.nrows(), self.ncols())
    }

    /// Whether there are no entries.
    #[doc(alias = "arb_mat_is_empty", alias = "acb_mat_is_empty")]
    pub fn is_empty(&self) -> bool {
        self.nrows() == 0 || self.ncols() == 0
    }

    /// The number of rows of a square matrix; an error for any other.
    pub fn order(&self) -> Result<usize> {
        fitting(self.nrows() == self.ncols()).map(|()| self.nrows())
    }

    /// The entries of a column.
    #[inline]
    pub fn column(&self, col: usize) -> impl ExactSizeIterator<Item = &T> + DoubleEndedIterator + Clone {
        (0..self.nrows()).map(move |row| &self[(row, col)])
    }

    /// The entries of the main diagonal.
    pub fn diagonal(&self) -> impl Iterator<Item = &T> {
        (0..self.nrows().min(self.ncols())).map(|i| &self[(i, i)])
    }

    /// All entries, row by row.
    pub fn iter(&self) -> impl Iterator<Item = &T> + Clone {
        (0..self.nrows()).flat_map(|row| self.row(row))
    }

    /// Whether `test(row, column, entry)` holds for every entry.
    pub fn all(&self, mut test: impl FnMut(usize, usize, &T) -> bool) -> bool {
        (0..self.nrows()).all(|i| self.row(i).iter().enumerate().all(|(j, x)| test(i, j, x)))
    }

    /// Whether the shapes agree and `test` holds for every pair of corresponding entries.
    pub fn all_pairs<U>(&self, other: &Matrix<U>, mut test: impl FnMut(&T, &U) -> bool) -> bool {
        self.shape() == other.shape() && self.all(|i, j, x| test(x, &other[(i, j)]))
    }

    /// The matrix of a function's values at the entries.
    pub fn map<U>(&self, mut function: impl FnMut(&T) -> U) -> Matrix<U> {
        Matrix::from_fn(self.nrows(), self.ncols(), |i, j| function(&self[(i, j)]))
    }

    /// The matrix of a function's values at corresponding entries; an error if the shapes differ.
    #[doc(alias = "arb_mat_mul_entrywise", alias = "acb_mat_mul_entrywise")]
    #[doc(alias = "bool_mat_add", alias = "bool_mat_mul_entrywise")]
    pub fn zip_map<U, V>(
        &self,
        other: &Matrix<U>,
        mut function: impl FnMut(&T, &U) -> V,
    ) -> Result<Matrix<V>> {
        fitting(self.shape() == other.shape())?;
        Ok(Matrix::from_fn(self.nrows(), self.ncols(), |i, j| function(&self[(i, j)], &other[(i, j)])))
    }

    /// Calls `change(row, column, entry)` on every entry.
    pub fn update(&mut self, mut change: impl FnMut(usize, usize, &mut T)) {
        (0..self.nrows())
            .for_each(|i| self.row_mut(i).iter_mut().enumerate().for_each(|(j, x)| change(i, j, x)));
    }

    /// Moves `block` into this matrix, with its first entry at `(row, col)`.
    ///
    /// # Panics
    /// If it does not fit.
    pub fn set_block(&mut self, (row, col): (usize, usize), mut block: Matrix<T>) {
        let cols = block.ncols();
        for i in (0..block.nrows()).filter(|_| cols > 0) {
            self.row_mut(row + i)[col..][..cols].swap_with_slice(block.row_mut(i));
        }
    }
}

impl<T: Clone> Matrix<T> {
    /// The transpose.
    #[doc(alias = "arb_mat_transpose", alias = "acb_mat_transpose")]
    #[doc(alias = "bool_mat_transpose")]
    pub fn transpose(&self) -> Self {
        Self::from_fn(self.ncols(), self.nrows(), |i, j| self[(j, i)].clone())
    }

    /// The matrix whose row `i` is this one's row `order[i]`.
    pub(super) fn permuted(&self, order: &[usize]) -> Self {
        Self::from_fn(order.len(), self.ncols(), |i, j| self[(order[i], j)].clone())
    }
}

impl<T: Clone> Clone for Matrix<T> {
    fn clone(&self) -> Self {
        self.map(T::clone)
    }
}

impl<T: PartialEq> PartialEq for Matrix<T> {
    fn eq(&self, other: &Self) -> bool {
        self.all_pairs(other, T::eq)
    }
}

impl<T: fmt::Debug> fmt::Debug for Matrix<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries((0..self.nrows()).map(|row| self.row(row))).finish()
    }
}

/// One row in brackets on each line; the formatter's options apply to each entry.
impl<T: fmt::Display> fmt::Display for Matrix<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..self.nrows()).try_for_each(|i| {
            f.write_str("[")?;
            for (j, entry) in self.row(i).iter().enumerate() {
                f.write_str(if j > 0 { ", " } else { "" })?;
                entry.fmt(f)?;
            }
            f.write_str("]\n")
        })
    }
}

impl<T: Ball> Matrix<T> {
    /// The matrix of zeros.
    #[doc(alias = "arb_mat_zero", alias = "acb_mat_zero")]
    pub fn zeros(rows: usize, cols: usize) -> Self {
        Self::from_fn(rows, cols, |_, _| T::zero())
    }

    /// The identity matrix.
    #[doc(alias = "arb_mat_one", alias = "acb_mat_one")]
    pub fn identity(order: usize) -> Self {
        Self::from_fn(order, order, |i, j| i64::from(i == j).into())
    }

    /// Whether every entry is finite.
    #[doc(alias = "arb_mat_is_finite", alias = "acb_mat_is_finite")]
    pub fn is_finite(&self) -> bool {
        self.iter().all(T::is_finite)
    }

    /// Whether every entry below the diagonal is exactly zero.
    #[doc(alias = "arb_mat_is_triu", alias = "acb_mat_is_triu")]
    pub fn is_upper_triangular(&self) -> bool {
        self.all(|i, j, x| i <= j || x.is_zero())
    }

    /// Whether every entry above the diagonal is exactly zero.
    #[doc(alias = "arb_mat_is_tril", alias = "acb_mat_is_tril")]
    pub fn is_lower_triangular(&self) -> bool {
        self.all(|i, j, x| i >= j || x.is_zero())
    }

    /// Whether the shapes agree and each entry contains that of `other`.
    #[doc(alias = "arb_mat_contains", alias = "acb_mat_contains")]
    #[doc(alias = "arb_mat_contains_fmpq_mat", alias = "arb_mat_contains_fmpz_mat")]
    #[doc(alias = "acb_mat_contains_fmpq_mat", alias = "acb_mat_contains_fmpz_mat")]
    pub fn contains(&self, other: &Self) -> bool {
        self.all_pairs(other, T::contains)
    }

    /// Whether the shapes agree and each entry overlaps that of `other`.
    #[doc(alias = "arb_mat_overlaps", alias = "acb_mat_overlaps")]
    pub fn overlaps(&self, other: &Self) -> bool {
        self.all_pairs(other, T::overlaps)
    }

    /// The midpoints.
    #[doc(alias = "arb_mat_get_mid", alias = "acb_mat_get_mid")]
    pub fn midpoint(&self) -> Self {
        self.map(T::midpoint)
    }

    /// The conjugate transpose.
    #[doc(alias = "acb_mat_conjugate_transpose")]
    pub fn adjoint(&self) -> Self {
        Self::from_fn(self.ncols(), self.nrows(), |i, j| self[(j, i)].conj())
    }

    /// The sum; an error if the shapes differ.
    #[doc(alias = "arb_mat_add", alias = "acb_mat_add")]
    pub fn add(&self, other: &Self, prec: i64) -> Result<Self> {
        self.zip_map(other, |x, y| x.add(y, prec))
    }

    /// The difference; an error if the shapes differ.
    #[doc(alias = "arb_mat_sub", alias = "acb_mat_sub")]
    pub fn sub(&self, other: &Self, prec: i64) -> Result<Self> {
        self.zip_map(other, |x, y| x.sub(y, prec))
    }

    /// The product with a number. For other operations on each entry, see [`map`](Self::map).
    #[doc(alias = "arb_mat_scalar_mul_arb", alias = "acb_mat_scalar_mul_acb")]
    #[doc(alias = "arb_mat_scalar_mul_si", alias = "arb_mat_scalar_mul_fmpz")]
    #[doc(alias = "arb_mat_scalar_div_si", alias = "arb_mat_scalar_addmul_si")]
    #[doc(alias = "arb_mat_scalar_div_fmpz", alias = "arb_mat_scalar_addmul_fmpz")]
    #[doc(alias = "arb_mat_scalar_div_arb", alias = "arb_mat_scalar_addmul_arb")]
    #[doc(alias = "acb_mat_scalar_mul_si", alias = "acb_mat_scalar_mul_fmpz")]
    #[doc(alias = "acb_mat_scalar_div_si", alias = "acb_mat_scalar_addmul_si")]
    #[doc(alias = "acb_mat_scalar_div_fmpz", alias = "acb_mat_scalar_addmul_fmpz")]
    #[doc(alias = "acb_mat_scalar_div_acb", alias = "acb_mat_scalar_addmul_acb")]
    pub fn scale(&self, factor: &T, prec: i64) -> Self {
        self.map(|x| x.mul(factor, prec))
    }

    /// The sum of the diagonal; an error unless this is square.
    #[doc(alias = "arb_mat_trace", alias = "acb_mat_trace")]
    #[inline]
    pub fn trace(&self, prec: i64) -> Result<T> {
        self.order().map(|order| self.diagonal_sum(order, prec))
    }

    fn diagonal_sum(&self, order: usize, prec: i64) -> T {
        match order {
            0 => T::zero(),
            1 => self[(0, 0)].rounded(prec),
            2 => self[(0, 0)].add(&self[(1, 1)], prec),
            _ => {
                let working = prec.saturating_add(8 + i64::from(order.ilog2()));
                let mut sum = self[(0, 0)].add(&self[(1, 1)], working).at(working);
                (2..order - 1).for_each(|k| sum += &self[(k, k)]);
                sum.get().add(&self[(order - 1, order - 1)], prec)
            }
        }
    }

    /// The product of the diagonal.
    #[doc(alias = "arb_mat_diag_prod", alias = "acb_mat_diag_prod")]
    pub fn diagonal_product(&self, prec: i64) -> T {
        fn balanced<T: Ball>(a: &Matrix<T>, start: usize, len: usize, prec: i64) -> T {
            match len {
                0 => T::one(),
                1 => a[(start, start)].rounded(prec),
                2 => a[(start, start)].mul(&a[(start + 1, start + 1)], prec),
                _ => balanced(a, start, len / 2, prec)
                    .mul(balanced(a, start + len / 2, len - len / 2, prec), prec),
            }
        }
        balanced(self, 0, self.nrows().min(self.ncols()), prec)
    }

    /// An upper bound on the largest sum of absolute values in a row.
    #[doc(alias = "arb_mat_bound_inf_norm", alias = "acb_mat_bound_inf_norm")]
    pub fn row_sum_norm_bound(&self) -> Upper {
        (0..self.nrows()).map(|row| abs_sum(self.row(row))).max().unwrap_or_default()
    }

    /// An upper bound on the Frobenius norm.
    #[doc(alias = "arb_mat_bound_frobenius_norm", alias = "acb_mat_bound_frobenius_norm")]
    pub fn frobenius_norm_bound(&self) -> Upper {
        self.iter().fold(Upper::ZERO, |sum, x| sum + x.abs_upper().pow(2)).sqrt()
    }

    /// The square root of the sum of the squared absolute values.
    #[doc(alias = "arb_mat_frobenius_norm", alias = "acb_mat_frobenius_norm")]
    pub fn frobenius_norm(&self, prec: i64) -> Arb {
        Arb::dot(None, Sign::Plus, self.iter().flat_map(T::parts).map(|x| (x, x)), prec)
            .sqrt_nonnegative(prec)
    }
}

/// An upper bound on the sum of the absolute values.
pub(super) fn abs_sum<'a, T: Ball>(values: impl IntoIterator<Item = &'a T>) -> Upper {
    values.into_iter().fold(Upper::ZERO, |sum, x| sum + x.abs_upper())
}
