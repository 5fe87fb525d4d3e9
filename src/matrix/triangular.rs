//! Triangular systems.

use super::{Matrix, Mode, basic::fitting};
use crate::{Ball, Result, Sign, kernel::thresholds::*};

/// Which part of a square matrix is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Triangle {
    /// The diagonal and below.
    Lower,
    /// The diagonal and above.
    Upper,
}

/// What stands on the diagonal of a triangular matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Diagonal {
    /// The entries that are stored there.
    Stored,
    /// Ones, whatever is stored.
    Unit,
}

/// A divisor for many quotients. An exact one divides, so that exact quotients stay exact; an
/// inexact one multiplies by its reciprocal.
pub(super) struct Divisor<T> {
    value: T,
    inverted: bool,
}

impl<T: Ball> Divisor<T> {
    pub(super) fn new(x: &T, uses: usize, mode: Mode, prec: i64) -> Self {
        let x = mode.keep(x.clone());
        let inverted = uses > 1 && (!x.is_exact() || (mode == Mode::Approximate && x.bits() > 32));
        Divisor { value: if inverted { mode.keep(x.recip(prec)) } else { x }, inverted }
    }

    pub(super) fn divide(&self, x: &T, mode: Mode, prec: i64) -> T {
        mode.keep(if self.inverted { x.mul(&self.value, prec) } else { x.div(&self.value, prec) })
    }
}

impl<T: Ball> Matrix<T> {
    /// Solves by substitution, or by halves with a matrix product between them.
    #[inline(never)]
    pub(super) fn substitute(
        &self,
        b: &Self,
        (triangle, diagonal): (Triangle, Diagonal),
        mode: Mode,
        prec: i64,
    ) -> Self {
        let (n, cols) = b.shape();
        let mut x = Self::zeros(n, cols);
        if n > matrix_recursion_base() && cols >= MATRIX_SUBSTITUTION_COLUMNS {
            let (first, second) =
                if triangle == Triangle::Lower { (0..n / 2, n / 2..n) } else { (n / 2..n, 0..n / 2) };
            let solve = |part: &std::ops::Range<usize>, b: &Self| {
                self.window(part.clone(), part.clone()).substitute(b, (triangle, diagonal), mode, prec)
            };
            let known = solve(&first, &b.window(first.clone(), 0..cols));
            let rest = b.window(second.clone(), 0..cols).minus_product(
                &self.window(second.clone(), first.clone()),
                &known,
                mode,
                prec,
            );
            x.set_block((first.start, 0), known);
            x.set_block((second.start, 0), solve(&second, &rest));
            return x;
        }
        for step in 0..n {
            let (i, known) =
                if triangle == Triangle::Lower { (step, 0..step) } else { (n - 1 - step, n - step..n) };
            let pivot = (diagonal == Diagonal::Stored).then(|| Divisor::new(&self[(i, i)], cols, mode, prec));
            for j in 0..cols {
                let rest = mode.dot(
                    Some(&b[(i, j)]),
                    Sign::Minus,
                    known.clone().map(|k| (&self[(i, k)], &x[(k, j)])),
                    prec,
                );
                x[(i, j)] = if let Some(pivot) = &pivot { pivot.divide(&rest, mode, prec) } else { rest };
            }
        }
        x
    }

    /// The `X` with `T X = b`, where `T` is a triangle of this matrix. Entries are indeterminate where
    /// they depend on a diagonal entry that contains zero. An error if the shapes do not fit.
    #[doc(alias = "arb_mat_solve_tril", alias = "arb_mat_solve_triu")]
    #[doc(alias = "acb_mat_solve_tril", alias = "acb_mat_solve_triu")]
    #[doc(alias = "acb_mat_solve_tril_classical", alias = "acb_mat_solve_tril_recursive")]
    #[doc(alias = "acb_mat_solve_triu_classical", alias = "acb_mat_solve_triu_recursive")]
    #[doc(alias = "arb_mat_solve_tril_classical", alias = "arb_mat_solve_tril_recursive")]
    #[doc(alias = "arb_mat_solve_triu_classical", alias = "arb_mat_solve_triu_recursive")]
    pub fn solve_triangular(
        &self,
        b: &Self,
        triangle: Triangle,
        diagonal: Diagonal,
        prec: i64,
    ) -> Result<Self> {
        fitting(self.order()? == b.nrows())
            .map(|()| self.substitute(b, (triangle, diagonal), Mode::Rigorous, prec))
    }

    /// [`solve_triangular`](Self::solve_triangular) on the midpoints, without bounds.
    #[doc(alias = "arb_mat_approx_solve_tril", alias = "acb_mat_approx_solve_tril")]
    #[doc(alias = "arb_mat_approx_solve_triu", alias = "acb_mat_approx_solve_triu")]
    pub fn approx_solve_triangular(
        &self,
        b: &Self,
        triangle: Triangle,
        diagonal: Diagonal,
        prec: i64,
    ) -> Result<Self> {
        fitting(self.order()? == b.nrows())
            .map(|()| self.substitute(b, (triangle, diagonal), Mode::Approximate, prec))
    }
}
