//! Gaussian elimination with partial pivoting.

use std::ops::Range;

use super::{Diagonal, Matrix, Mode, Triangle, basic::fitting, triangular::Divisor};
use crate::{Ball, Error, Lower, Result, Sign, kernel::thresholds::matrix_recursion_base};

pub(super) const UNIT_LOWER: (Triangle, Diagonal) = (Triangle::Lower, Diagonal::Unit);
pub(super) const UPPER: (Triangle, Diagonal) = (Triangle::Upper, Diagonal::Stored);

/// A factorisation `P A = L U`, from [`Matrix::lu`].
#[derive(Clone, Debug)]
pub struct Lu<T> {
    /// `U` on and above the diagonal, and below it `L`, whose diagonal is ones.
    pub factors: Matrix<T>,
    /// Row `i` of `L U` is row `rows[i]` of `A`.
    pub rows: Vec<usize>,
}

impl<T: Ball> Lu<T> {
    /// Eliminates as many columns as have a pivot. Returns the work and, if it stopped, at which column.
    pub(super) fn attempt(a: &Matrix<T>, mode: Mode, prec: i64) -> (Self, Option<usize>) {
        let (steps, cols) = (a.nrows().min(a.ncols()), a.ncols());
        let mut lu = Lu { factors: a.map(|x| mode.keep(x.clone())), rows: (0..a.nrows()).collect() };
        let failure = lu.eliminate(0..steps, mode, prec).err();
        if failure.is_none() {
            lu.solve_top(0..steps, steps..cols, mode, prec);
        }
        (lu, failure)
    }

    /// Turns the block of rows `done` and columns `cols` into that of `U`.
    fn solve_top(&mut self, done: Range<usize>, cols: Range<usize>, mode: Mode, prec: i64) {
        let (a, corner) = (&self.factors, (done.start, cols.start));
        let top =
            a.window(done.clone(), done.clone()).substitute(&a.window(done, cols), UNIT_LOWER, mode, prec);
        self.factors.set_block(corner, top);
    }

    /// Factors the columns `cols`, to which all earlier columns have been applied.
    #[inline(never)]
    fn eliminate(&mut self, cols: Range<usize>, mode: Mode, prec: i64) -> std::result::Result<(), usize> {
        let n = self.factors.nrows();
        if cols.len() > matrix_recursion_base() {
            let middle = cols.start + cols.len() / 2;
            let (left, right) = (cols.start..middle, middle..cols.end);
            self.eliminate(left.clone(), mode, prec)?;
            self.solve_top(left.clone(), right.clone(), mode, prec);
            let a = &self.factors;
            let rest = a.window(middle..n, right.clone()).minus_product(
                &a.window(middle..n, left.clone()),
                &a.window(left, right.clone()),
                mode,
                prec,
            );
            self.factors.set_block((middle, middle), rest);
            return self.eliminate(right, mode, prec);
        }
        let a = &mut self.factors;
        for j in cols.clone() {
            for i in (cols.start + 1..n).filter(|_| j > cols.start) {
                let pairs = (cols.start..i.min(j)).map(|k| (&a[(i, k)], &a[(k, j)]));
                a[(i, j)] = mode.dot(Some(&a[(i, j)]), Sign::Minus, pairs, prec);
            }
            let best = a.find_pivot(j..n, j).ok_or(j)?;
            a.swap_rows(j, best);
            self.rows.swap(j, best);
            let pivot = Divisor::new(&a[(j, j)], n - j - 1, mode, prec);
            (j + 1..n).for_each(|i| a[(i, j)] = pivot.divide(&a[(i, j)], mode, prec));
        }
        Ok(())
    }

    /// Whether the permutation is odd.
    pub(super) fn is_odd(&self) -> bool {
        let (mut rows, mut odd) = (self.rows.clone(), false);
        for i in 0..rows.len() {
            while rows[i] != i {
                let target = rows[i];
                rows.swap(i, target);
                odd = !odd;
            }
        }
        odd
    }

    /// The `X` with `A X = b`; an error if the shapes do not fit.
    pub fn solve(&self, b: &Matrix<T>, prec: i64) -> Result<Matrix<T>> {
        self.factors.solve_factored(&self.rows, b, prec)
    }
}

impl<T: Ball> Matrix<T> {
    /// The first of `rows` whose entry in a column is furthest from zero, unless all contain zero.
    #[doc(alias = "arb_mat_find_pivot_partial", alias = "acb_mat_find_pivot_partial")]
    pub fn find_pivot(&self, rows: Range<usize>, col: usize) -> Option<usize> {
        let sizes = rows.rev().map(|row| (self[(row, col)].abs_lower(), row));
        sizes.max_by(|x, y| x.0.cmp(&y.0)).filter(|(size, _)| *size > Lower::ZERO).map(|(_, row)| row)
    }

    pub(super) fn factor(&self, mode: Mode, prec: i64) -> Result<Lu<T>> {
        match Lu::attempt(self, mode, prec) {
            (lu, None) => Ok(lu),
            _ => Err(Error::Singular),
        }
    }

    /// The LU factorisation, which proves that every point of a square matrix is invertible;
    /// [`Error::Singular`] if some column has no pivot that excludes zero.
    #[doc(alias = "arb_mat_lu", alias = "acb_mat_lu")]
    #[doc(alias = "arb_mat_lu_classical", alias = "arb_mat_lu_recursive")]
    #[doc(alias = "acb_mat_lu_classical", alias = "acb_mat_lu_recursive")]
    pub fn lu(&self, prec: i64) -> Result<Lu<T>> {
        self.factor(Mode::Rigorous, prec)
    }

    /// The LU factorisation of the midpoints, without bounds.
    #[doc(alias = "arb_mat_approx_lu", alias = "acb_mat_approx_lu")]
    pub fn approx_lu(&self, prec: i64) -> Result<Lu<T>> {
        self.factor(Mode::Approximate, prec)
    }

    pub(super) fn back_solve(&self, rows: &[usize], b: &Self, mode: Mode, prec: i64) -> Result<Self> {
        let n = self.order()?;
        fitting(n == b.nrows() && n == rows.len() && rows.iter().all(|&row| row < n))?;
        let forward = self.substitute(&b.permuted(rows), UNIT_LOWER, mode, prec);
        Ok(self.substitute(&forward, UPPER, mode, prec))
    }

    /// [`Lu::solve`], where this matrix holds the [factors](Lu::factors).
    #[doc(alias = "arb_mat_solve_lu_precomp", alias = "acb_mat_solve_lu_precomp")]
    pub fn solve_factored(&self, rows: &[usize], b: &Self, prec: i64) -> Result<Self> {
        self.back_solve(rows, b, Mode::Rigorous, prec)
    }

    /// [`solve_factored`](Self::solve_factored) on the midpoints, without bounds.
    pub fn approx_solve_factored(&self, rows: &[usize], b: &Self, prec: i64) -> Result<Self> {
        self.back_solve(rows, b, Mode::Approximate, prec)
    }
}
