//! General linear systems, directly or with a preconditioner.
//!
//! Elimination in ball arithmetic loses about as many bits as there are rows, even on a well-conditioned
//! matrix. With `R` near the inverse and `Y` near the solution, `X - Y` instead solves the system
//! `(R A) D = R (B - A Y)`, whose matrix is close to the identity.

use super::{
    Matrix, Mode,
    basic::{abs_sum, fitting},
    machine,
};
use crate::{
    Ball, Error, Lower, Result, Upper,
    ball::narrow,
    kernel::thresholds::{elimination_suffices, matrix_recursion_base},
};

/// The bits that one refinement with a machine inverse is expected to gain.
const GAIN: i64 = 32;
/// The rows of `R A` that are held at once.
const STRIP: usize = 128;

/// Bounds on the sum of the absolute values in each row of `I - R A`.
fn deviations<T: Ball>(r: &Matrix<T>, a: &Matrix<T>, prec: i64) -> Vec<Upper> {
    let n = a.nrows();
    let mut sums = Vec::with_capacity(n);
    let height = n.div_ceil(n.div_ceil(2 * STRIP));
    for start in (0..n).step_by(height) {
        let mut strip = r.window(start..n.min(start + height), 0..n).times(a, Mode::Rigorous, prec);
        for i in 0..strip.nrows() {
            strip[(i, start + i)] = strip[(i, start + i)].sub(1, prec);
            sums.push(abs_sum(strip.row(i)));
        }
    }
    sums
}

/// Turns `z` into the solution of `(I - E) D = z`, given the row sums of `|E|`. Returns whether that
/// left each radius of `y + z` within twice what it was; an error unless the norm of `E` is below 1.
///
/// `D = z + E D`, and the largest entry of a column of `D` is at most that of `z` over `1 - |E|`.
#[inline(never)]
fn widen<T: Ball>(z: &mut Matrix<T>, y: &Matrix<T>, sums: &[Upper], real: bool, prec: i64) -> Result<bool> {
    let room = Lower::ONE.saturating_sub(sums.iter().max().unwrap_or(&Upper::ZERO));
    if room.is_zero() {
        return Err(Error::Singular);
    }
    let largest: Vec<_> =
        (0..z.ncols()).map(|j| z.column(j).map(T::abs_upper).max().unwrap_or_default() / &room).collect();
    let mut tight = true;
    z.update(|i, j, z| {
        let error = &sums[i] * &largest[j];
        tight &= error.mul_2exp(2) <= z.radius() + y[(i, j)].abs_upper().mul_2exp(-prec);
        if real { z.part_mut(0).add_error(&error) } else { z.add_error(&error) }
    });
    Ok(tight)
}

impl<T: Ball> Matrix<T> {
    fn check_system(&self, b: &Self) -> Result<()> {
        fitting(self.order()? == b.nrows())
    }

    /// Encloses the solution around `y`, checking `R A` with `check_prec` bits. With `polish`, a result
    /// that the norm bound leaves loose is solved for by elimination instead.
    #[inline(never)]
    fn certify(
        &self,
        b: &Self,
        [r, y]: [&Self; 2],
        check_prec: i64,
        polish: bool,
        prec: i64,
    ) -> Result<(Self, bool)> {
        let working = prec.saturating_add(16);
        let residual = b.minus_product(self, y, Mode::Rigorous, working);
        let z = r.times(&residual, Mode::Rigorous, check_prec);
        let real = [self, b, r, y].iter().all(|x| x.iter().all(T::is_real));
        let mut difference = z.clone();
        let mut tight = widen(&mut difference, y, &deviations(r, self, check_prec), real, prec);
        if polish
            && tight != Ok(true)
            && let Ok(solution) = r.times(self, Mode::Rigorous, check_prec).solve_lu(&z, check_prec)
        {
            (difference, tight) = (solution, Ok(true));
        }
        Ok((y.add(&difference, prec)?, tight?))
    }

    /// The solution for many columns, if it is tight. With `E = I - R A` and `Y = R B`, the difference `X - Y` solves
    /// `(I - E) D = E Y`, which takes one product fewer than a residual.
    #[inline(never)]
    fn solve_by_inverse(&self, b: &Self, r: &Self, prec: i64) -> Option<Self> {
        let working = prec.saturating_add(16);
        let y = r.times(b, Mode::Rigorous, working);
        let e = Self::identity(self.nrows()).minus_product(r, self, Mode::Rigorous, working);
        let sums: Vec<_> = (0..e.nrows()).map(|i| abs_sum(e.row(i))).collect();
        let mut z = e.times(&y, Mode::Rigorous, 48);
        let real = [self, b, r].iter().all(|x| x.iter().all(T::is_real));
        widen(&mut z, &y, &sums, real, prec).ok()?.then(|| y.add(&z, prec).ok())?
    }

    /// Solves with a machine inverse and iterative refinement, if that converges fast and is tight.
    #[inline(never)]
    fn solve_refined(&self, b: &Self, prec: i64) -> Option<Self> {
        let r = machine::inverse(self)?;
        let mut y = r.times(b, Mode::Approximate, 64);
        let (first, goal) = (
            y.row_sum_norm_bound(),
            prec.min(self.iter().map(T::rel_accuracy_bits).max()?.max(0).saturating_add(8)),
        );
        let (mut last, mut known) = (first.clone(), 48);
        while last.mul_2exp(-GAIN) > first.mul_2exp(-goal) {
            let working = (known + 64).min(prec + 16);
            let step = r.times(&b.minus_product(self, &y, Mode::Approximate, working), Mode::Approximate, 64);
            y.update(|i, j, y| *y = y.add(&step[(i, j)], working).midpoint());
            let size = step.row_sum_norm_bound();
            if size.mul_2exp(GAIN / 2) > last {
                return None;
            }
            (last, known) = (size, known + 53);
        }
        self.certify(b, [&r, &y], 64, false, prec).ok().filter(|(_, tight)| *tight).map(|(x, _)| x)
    }

    /// The `X` with `self X = b`. Success proves that every point of this matrix is invertible, unless
    /// `b` has no columns. [`Error::Singular`] if it may not be, or if the precision is too low to tell.
    #[doc(alias = "arb_mat_solve", alias = "acb_mat_solve")]
    pub fn solve(&self, b: &Self, prec: i64) -> Result<Self> {
        if elimination_suffices(self.nrows(), prec) {
            self.solve_lu(b, prec)
        } else {
            self.solve_preconditioned(b, prec)
        }
    }

    #[inline(never)]
    fn solve_directly(&self, b: &Self, mode: Mode, prec: i64) -> Result<Self> {
        self.check_system(b)?;
        if b.is_empty() {
            return Ok(b.clone());
        } else if self.nrows() == 1 && mode == Mode::Rigorous {
            let pivot = &self[(0, 0)];
            return (!pivot.contains_zero()).then(|| b.map(|x| x.div(pivot, prec))).ok_or(Error::Singular);
        }
        let lu = self.factor(mode, prec)?;
        lu.factors.back_solve(&lu.rows, b, mode, prec)
    }

    /// [`solve`](Self::solve) by elimination alone, which suits high precision.
    #[doc(alias = "arb_mat_solve_lu", alias = "acb_mat_solve_lu")]
    pub fn solve_lu(&self, b: &Self, prec: i64) -> Result<Self> {
        self.solve_directly(b, Mode::Rigorous, prec)
    }

    /// [`solve`](Self::solve) with a preconditioner, which keeps the digits of a large system.
    #[doc(alias = "arb_mat_solve_precond", alias = "acb_mat_solve_precond")]
    pub fn solve_preconditioned(&self, b: &Self, prec: i64) -> Result<Self> {
        self.check_system(b)?;
        if b.is_empty() || self.nrows() == 1 || !self.is_finite() || !b.is_finite() {
            return self.solve_lu(b, prec);
        }
        // Each refinement costs as much as two products with `b`, and an inverse a few with `self`.
        let cheap = (b.ncols() as i64).saturating_mul(prec / GAIN) <= 2 * self.nrows() as i64;
        let is_wide = b.ncols() >= self.nrows();
        if cheap
            && (!is_wide || self.nrows() > matrix_recursion_base())
            && let Some(x) = self.solve_refined(b, prec)
        {
            return Ok(x);
        }
        let r = self.approx_inverse(prec)?;
        if is_wide && let Some(x) = self.solve_by_inverse(b, &r, prec) {
            return Ok(x);
        }
        let y = r.times(b, Mode::Approximate, prec);
        self.certify(b, [&r, &y], prec, true, prec).map(|(x, _)| x)
    }

    /// [`solve`](Self::solve), given approximations of the inverse and of the solution.
    #[doc(alias = "arb_mat_solve_preapprox")]
    pub fn solve_near(&self, b: &Self, inverse: &Self, solution: &Self, prec: i64) -> Result<Self> {
        self.check_system(b)?;
        fitting(inverse.shape() == self.shape() && solution.shape() == b.shape())?;
        if b.is_empty() {
            return Ok(b.clone());
        }
        self.certify(b, [&inverse.midpoint(), &solution.midpoint()], prec, true, prec).map(|(x, _)| x)
    }

    /// The inverse; [`Error::Singular`] unless every point of this matrix is shown to have one.
    #[doc(alias = "arb_mat_inv", alias = "acb_mat_inv")]
    #[inline(never)]
    pub fn inverse(&self, prec: i64) -> Result<Self> {
        let mut inverse = self.solve(&Self::identity(self.order()?), prec)?;
        if self.nrows() > 1
            && self.is_uneven(prec)
            && self.is_wider_than_needed(&inverse, prec)
            && let Some(other) = self.inverse_near(&inverse.midpoint(), prec)
        {
            inverse.update(|i, j, x| narrow(x, &other[(i, j)]));
        }
        Ok(inverse)
    }

    /// The inverse from an approximation `R`, in which each radius counts only where it has an effect. With `E = I - R A` it is
    /// `R + E R + D`, where `(I - E) D = E E R`.
    fn inverse_near(&self, r: &Self, prec: i64) -> Option<Self> {
        let working = prec.saturating_add(16);
        let e = Self::identity(self.nrows()).minus_product(r, self, Mode::Rigorous, working);
        let sums: Vec<_> = (0..e.nrows()).map(|i| abs_sum(e.row(i))).collect();
        let first = e.times(r, Mode::Rigorous, working);
        let mut rest = e.times(&first, Mode::Rigorous, working);
        widen(&mut rest, r, &sums, self.iter().chain(r.iter()).all(T::is_real), prec).ok()?;
        r.add(&first.add(&rest, working).ok()?, prec).ok()
    }

    /// [`solve`](Self::solve) on the midpoints, without bounds.
    #[doc(alias = "arb_mat_approx_solve", alias = "acb_mat_approx_solve")]
    pub fn approx_solve(&self, b: &Self, prec: i64) -> Result<Self> {
        self.solve_directly(b, Mode::Approximate, prec)
    }

    /// The inverse of the midpoints, without bounds.
    #[doc(alias = "arb_mat_approx_inv", alias = "acb_mat_approx_inv")]
    pub fn approx_inverse(&self, prec: i64) -> Result<Self> {
        self.approx_solve(&Self::identity(self.order()?), prec)
    }
}
