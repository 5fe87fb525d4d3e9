//! Stirling's series for the logarithm of the gamma function and its derivatives.

use std::f64::consts::{FRAC_PI_4, TAU};

use super::{bit_length, coordinates, magnitude, products, signed, size_bits};
use crate::{
    Arb, Ball, Elementary, Lower, Upper,
    ball::widened,
    machine::{bits::split, functions::atan2},
    special::bernoulli_sum::{Weights, sum},
};

/// The series is used from this many times the precision on. Below 0.16 it cannot reach that
/// precision; a larger factor trades Bernoulli numbers for a longer shift.
pub(super) const RADIUS_PER_BIT: f64 = 0.3;

/// An upper bound on `b = 1 / cos(arg(z) / 2)`, from `2 / b^2 = 1 + cos arg z`.
///
/// With `z = x + iy` that is `1 + x / |z|`, and as `sin^2 / (1 - cos)` also at least `y^2 / 2|z|^2`.
fn phase_factor<T: Ball>(z: &T) -> Upper {
    let x = z.part(0);
    if z.is_real() {
        return if x.is_positive() { Upper::ONE } else { Upper::INFINITY };
    }
    let sum = if x.is_nonnegative() {
        Lower::ONE + x.abs_lower() / z.abs_upper()
    } else {
        let by_sine = (z.part(1).abs_lower() / z.abs_upper()).pow(2).mul_2exp(-1);
        by_sine.max(Lower::ONE.saturating_sub(&(x.abs_upper() / z.abs_lower())))
    };
    sum.recip().mul_2exp(1).sqrt()
}

/// The `n` from which the remainder of the derivative of this `order` is about `2^-bits` times
/// `|w|^-order`, or least. The logarithms are those of `|w|` and of [`phase_factor`].
pub(super) fn term_count(log_size: f64, log_phase: f64, order: usize, bits: i64) -> usize {
    let (k, step) = (order as f64, (2.0 * (log_phase - log_size.min(400.0) - TAU.log2())).exp2());
    // The error is `error * 2^exp`.
    let (mut n, mut error, mut exp) = (1, step, 2.0 + log_size.min(400.0) + k * log_phase + bits as f64);
    loop {
        let (mantissa, shift) = split(error);
        (error, exp) = (mantissa, exp + shift as f64);
        let top = 2.0 * n as f64 + k;
        let change = top * (top - 1.0) * step;
        if exp < 0.0 || change >= 1.0 || change.is_nan() {
            return n;
        }
        (n, error) = (n + 1, error * change);
    }
}

/// The series at `w = z + shift`, with the terms `1 <= j < n`.
pub(super) struct Expansion<T> {
    pub w: T,
    pub shift: u64,
    pub n: usize,
    phase: Upper,
    prec: i64,
}

impl<T: Elementary> Expansion<T> {
    /// Aims at `bits` bits in the derivatives up to `order`, for a midpoint in the right half-plane.
    /// The estimates here affect only the accuracy.
    pub(super) fn new(z: &T, order: usize, bits: i64, prec: i64) -> Self {
        crate::exact::limits::require_prec(bits);
        let (x, y) = coordinates(z);
        let radius = RADIUS_PER_BIT * bits as f64 + 2.0 + order as f64;
        let shift = ((radius * radius - y * y).max(0.0).sqrt() - x.max(0.0)).ceil().max(0.0) as u64;
        let mut series = Expansion::with(z, shift, 1, prec);
        let log_size = magnitude(&series.w) as f64;
        let log_size = if log_size < 500.0 { (x + shift as f64).hypot(y).log2() } else { log_size - 1.0 };
        if log_size < bits as f64 + 400.0 {
            series.n = term_count(log_size, series.phase.to_f64().log2(), order, bits);
        }
        series
    }

    pub(super) fn with(z: &T, shift: u64, n: usize, prec: i64) -> Self {
        let w = z.add(shift, prec);
        Expansion { phase: phase_factor(&w), w, shift, n, prec }
    }

    /// Adds the bound on the coefficient of `t^k` in the remainder at `w + t`, which is
    /// `2 |B_2n| (2n + k - 2)! / (k! (2n)!) |w| (b / |w|)^(2n + k)`: see Olver, Asymptotics and
    /// Special Functions, pp. 293-295, and Arb's manual. It is real for positive `w`.
    pub(super) fn with_remainder(&self, value: T, k: usize) -> T {
        let (m, k) = (2 * self.n as u64, k as u64);
        let constant =
            Upper::bernoulli_over_factorial(m) * Upper::factorial(m + k - 2) * Upper::inverse_factorial(k);
        let error = constant * 2 * &self.phase * (&self.phase / self.w.abs_lower()).pow(m + k - 1);
        widened(value, &error, self.w.is_real())
    }

    /// `log gamma(w)`.
    #[inline(never)]
    fn log_gamma(&self) -> T {
        let (w, prec) = (&self.w, self.prec);
        let inverse = w.recip(prec);
        let sum = sum(&inverse.square(prec), self.n, Weights::LogGamma, prec);
        let main = (w.at(prec) - T::one().mul_2exp(-1)) * w.log(prec) - w + T::from(Arb::ln_sqrt_2pi(prec));
        self.with_remainder(sum.fma(&inverse, main, prec), 0)
    }
}

/// The precision at which the logarithm of the gamma function has an absolute error near `2^-bits`.
fn absolute_precision<T: Ball>(z: &T, bits: i64) -> i64 {
    bits + size_bits(z, bits).max(bit_length(bits as u64) + 2) + 2
}

/// The gamma function or its reciprocal, for a point of the right half-plane.
pub(super) fn gamma<T: Elementary>(z: &T, reciprocal: bool, bits: i64) -> T {
    let prec = absolute_precision(z, bits);
    let series = Expansion::new(z, 0, bits, prec);
    let shifted = signed(series.log_gamma(), reciprocal).exp(prec);
    let product = products::product(z, series.shift, prec);
    if reciprocal { shifted.mul(product, bits) } else { shifted.div(product, bits) }
}

/// The logarithm of the gamma function, for a point of the right half-plane.
#[inline(never)]
pub(super) fn log_gamma<T: Elementary>(z: &T, bits: i64) -> T {
    let prec = bits + bit_length(bits as u64) + 4;
    let series = Expansion::new(z, 0, bits, prec);
    series.log_gamma().sub(log_rising(z, series.shift, prec), bits)
}

/// The sum of `arg(z + k)` over `k < n`, within `pi / 4 + 1 / 16`, for `1 <= n < 2^39` and a complex point
/// of the right half-plane below `2^60`.
///
/// The argument of `z`, whose parts may underflow, is taken as `+-pi / 4`. The others are each within
/// `2^-43`, and are added exactly in units of `2^-50`.
pub(super) fn rising_phase<T: Ball>(z: &T, n: u64) -> f64 {
    let ((x, y), unit) = (coordinates(z), (1u64 << 50) as f64);
    let others: i128 = (1..n).map(|k| i128::from((atan2(y, x + k as f64) * unit) as i64)).sum();
    FRAC_PI_4 * f64::from(z.part(1).mid.signum()) + others as f64 / unit
}

/// The sum of `log(z + k)` over `k < n`, where `n` is 0 or fit for [`rising_phase`].
fn log_rising<T: Elementary>(z: &T, n: u64, prec: i64) -> T {
    let product = products::product(z, n, prec);
    if n == 0 || z.is_real() {
        return product.log(prec);
    }
    products::log_near_phase(product, rising_phase(z, n), prec)
}

/// The digamma function of any ball; accurate if the midpoint is in the right half-plane.
#[inline(never)]
pub(super) fn digamma<T: Elementary>(z: &T, bits: i64) -> T {
    let prec = (bits + bit_length(bits as u64)).max(30);
    let series = Expansion::new(z, 1, bits, prec);
    let inverse = series.w.recip(prec);
    let square = inverse.square(prec);
    let small = sum(&square, series.n, Weights::Digamma, prec).fma(&square, inverse.mul_2exp(-1), prec);
    let shifted = series.with_remainder(series.w.log(prec).sub(small, prec), 1);
    if series.shift < 3 || !z.is_exact() && series.shift < 16 {
        return (0..series.shift).fold(shifted, |sum, k| sum.sub(z.add(k, prec).recip(prec), prec));
    }
    let (product, slope) = products::with_derivative(z, series.shift, prec);
    shifted.sub(slope.div(product, prec), prec)
}
