//! The elementary functions of [`Poly`] as a power series.

use super::*;
use crate::{Arb, Elementary, Poly};

/// Each function is expanded at the constant term, and is indeterminate where that may be a singular point.
///
/// ```
/// use ballast::{Arb, Ball, Poly};
///
/// // The Bell numbers are the derivatives of exp(exp(x) - 1) at 0.
/// let inner = Poly::variable(Arb::zero()).exp_series(8, 64).sub(&Poly::constant(Arb::one()), 64);
/// let bell = inner.exp_series(8, 64).inverse_borel_transform(64);
/// assert_eq!(bell.coefficient(7).unique_integer()?, Some(877.into()));
/// # Ok::<(), ballast::Error>(())
/// ```
impl<T: Elementary> Poly<T> {
    /// The square root.
    pub fn sqrt_series(&self, len: usize, prec: i64) -> Self {
        sqrt_series(self.coefficients(), len, prec).into()
    }

    /// The reciprocal square root.
    pub fn rsqrt_series(&self, len: usize, prec: i64) -> Self {
        rsqrt_series(self.coefficients(), len, prec).into()
    }

    /// The exponential.
    pub fn exp_series(&self, len: usize, prec: i64) -> Self {
        exp_series(self.coefficients(), len, prec).into()
    }

    /// The logarithm.
    pub fn log_series(&self, len: usize, prec: i64) -> Self {
        log_series(self.coefficients(), len, prec).into()
    }

    /// `log(1 + self)`.
    pub fn log1p_series(&self, len: usize, prec: i64) -> Self {
        log1p_series(self.coefficients(), len, prec).into()
    }

    /// `self^exponent`.
    pub fn pow_series(&self, exponent: &Self, len: usize, prec: i64) -> Self {
        pow_series(self.coefficients(), exponent.coefficients(), len, prec).into()
    }

    /// The sine and the cosine.
    pub fn sin_cos_series(&self, len: usize, prec: i64) -> (Self, Self) {
        Pair::Circular.series_with(self.coefficients(), len, None, prec).map(Poly::from).into()
    }

    /// The sine and the cosine of `pi * self`.
    pub fn sin_cos_pi_series(&self, len: usize, prec: i64) -> (Self, Self) {
        Pair::CircularPi.series_with(self.coefficients(), len, None, prec).map(Poly::from).into()
    }

    /// The hyperbolic sine and cosine.
    pub fn sinh_cosh_series(&self, len: usize, prec: i64) -> (Self, Self) {
        Pair::Hyperbolic.series_with(self.coefficients(), len, None, prec).map(Poly::from).into()
    }

    /// The tangent.
    pub fn tan_series(&self, len: usize, prec: i64) -> Self {
        tan_series(self.coefficients(), len, prec).into()
    }

    /// The cotangent of `pi * self`.
    pub fn cot_pi_series(&self, len: usize, prec: i64) -> Self {
        cot_pi_series(self.coefficients(), len, prec).into()
    }

    /// The inverse tangent.
    pub fn atan_series(&self, len: usize, prec: i64) -> Self {
        atan_series(self.coefficients(), len, prec).into()
    }

    /// `sin(self) / self`, also around zero.
    pub fn sinc_series(&self, len: usize, prec: i64) -> Self {
        sinc_series(self.coefficients(), false, len, prec).into()
    }

    /// The principal branch of Lambert's W.
    pub fn lambert_w_series(&self, len: usize, prec: i64) -> Self {
        lambert_w_from(self.coefficients(), self.coefficient(0).lambert_w(prec), len, prec).into()
    }
}

impl Poly<Arb> {
    /// The inverse sine.
    pub fn asin_series(&self, len: usize, prec: i64) -> Self {
        asin_series(self.coefficients(), len, prec).into()
    }

    /// The inverse cosine.
    pub fn acos_series(&self, len: usize, prec: i64) -> Self {
        acos_series(self.coefficients(), len, prec).into()
    }
}
