//! Stirling's series for the logarithm of the gamma function and its derivatives.

use std::f64::consts::{FRAC_PI_4, PI, TAU};

use super::{bit_length, magnitude, rising, signed, size_bits};
use crate::{Arb, Ball, Elementary, Int, Lower, Rational, Round, Upper, integers::bernoulli::even_table};

/// The series is used from this many times the precision on. Below 0.16 it cannot reach that
/// precision; a larger factor trades Bernoulli numbers for a longer shift.
const RADIUS_PER_BIT: f64 = 0.3;

/// The midpoint's coordinates, as estimates.
fn coordinates<T: Ball>(z: &T) -> (f64, f64) {
    let part = |index| z.part(index).mid.to_f64(Round::Nearest);
    (part(0), if T::PARTS > 1 { part(1) } else { 0.0 })
}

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

/// The series at `w = z + shift`, with the terms `1 <= j < n`.
struct Expansion<T> {
    w: T,
    shift: u64,
    n: usize,
    phase: Upper,
    prec: i64,
}

impl<T: Elementary> Expansion<T> {
    /// Aims at `bits` bits in the derivatives up to `order`, for a midpoint in the right half-plane.
    /// The estimates here affect only the accuracy.
    fn new(z: &T, order: usize, bits: i64, prec: i64) -> Self {
        let (x, y) = coordinates(z);
        let radius = RADIUS_PER_BIT * bits as f64 + 2.0 + order as f64;
        let shift = ((radius * radius - y * y).max(0.0).sqrt() - x.max(0.0)).ceil().max(0.0) as u64;
        let w = z.add(shift, prec);
        let phase = phase_factor(&w);
        let (log_phase, log_size) = (phase.to_f64().log2(), magnitude(&w) as f64);
        let log_size = if log_size < 500.0 { (x + shift as f64).hypot(y).log2() } else { log_size - 1.0 };
        let (k, step) = (order as f64, 2.0 * (log_phase - log_size - TAU.log2()));
        let (mut n, mut error) = (1, 2.0 + log_size + step + k * log_phase);
        while error > -bits as f64 {
            let top = 2.0 * n as f64 + k;
            let change = (top * (top - 1.0)).log2() + step;
            if change >= 0.0 || change.is_nan() {
                break;
            }
            (n, error) = (n + 1, error + change);
        }
        Expansion { w, shift, n, phase, prec }
    }

    /// Adds the bound on the coefficient of `t^k` in the remainder at `w + t`, which is
    /// `2 |B_2n| (2n + k - 2)! / (k! (2n)!) |w| (b / |w|)^(2n + k)`: see Olver, Asymptotics and
    /// Special Functions, pp. 293-295, and Arb's manual. It is real for positive `w`.
    fn with_remainder(&self, mut value: T, k: usize) -> T {
        let (m, k) = (2 * self.n as u64, k as u64);
        let constant =
            Upper::bernoulli_over_factorial(m) * Upper::factorial(m + k - 2) * Upper::inverse_factorial(k);
        let error = constant * 2 * &self.phase * (&self.phase / self.w.abs_lower()).pow(m + k - 1);
        if self.w.is_real() {
            value.part_mut(0).add_error(&error);
        } else {
            value.add_error(&error);
        }
        value
    }

    /// The sum of `B_2j u^(j - 1) / divisor(j)` by Horner's rule. The terms' logarithms are convex
    /// in `j`, so the precision may fall linearly.
    fn sum(&self, u: &T, divisor: impl Fn(u64) -> u64) -> T {
        let table = even_table(self.n);
        let (mut sum, mut product) = (T::zero(), T::zero());
        for j in (1..self.n).rev() {
            let wrapping = (T::PARTS - 1) * j / 2;
            let prec = (self.prec - self.prec / self.n as i64 * (j as i64 - 1) + wrapping as i64).max(30);
            if u.bits() > prec + 256 {
                product.set_mul(&sum, &u.rounded(prec), prec);
            } else {
                product.set_mul(&sum, u, prec);
            }
            sum.set_add(&product, &coefficient(&table[j], divisor(j as u64), prec).into(), prec);
        }
        sum
    }

    /// `log gamma(w)`.
    fn log_gamma(&self) -> T {
        let (w, prec) = (&self.w, self.prec);
        let inverse = w.recip(prec);
        let sum = self.sum(&inverse.square(prec), |j| 2 * j * (2 * j - 1));
        let main = (w.at(prec) - T::one().mul_2exp(-1)) * w.log(prec) - w + T::from(Arb::ln_sqrt_2pi(prec));
        self.with_remainder(sum.fma(&inverse, main, prec), 0)
    }
}

fn coefficient(bernoulli: &Rational, divisor: u64, prec: i64) -> Arb {
    Arb::from(bernoulli.numerator()).div(&(bernoulli.denominator() * &Int::from(divisor)), prec)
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
    let product = rising::product(z, series.shift, prec);
    if reciprocal { shifted.mul(product, bits) } else { shifted.div(product, bits) }
}

/// The logarithm of the gamma function, for a point of the right half-plane.
pub(super) fn log_gamma<T: Elementary>(z: &T, bits: i64) -> T {
    let prec = bits + bit_length(bits as u64) + 4;
    let series = Expansion::new(z, 0, bits, prec);
    series.log_gamma().sub(log_rising(z, series.shift, prec), bits)
}

/// The sum of `log(z + k)` over `k < n`, for a point of the right half-plane that is below `2^60` if `n > 0`.
///
/// It differs from the logarithm of plus or minus the product by a multiple of `pi i`, which an
/// estimate within `pi / 2` identifies. The argument of `z`, whose parts may underflow, is taken as
/// `+-pi / 4`, with an error of at most `pi / 4`. The other arguments are each within `2^-50`, and
/// are added exactly in units of `2^-50`, so that `n < 2^44` of them are within `1 / 16`. The
/// logarithm's midpoint is checked to be within `1 / 8`.
fn log_rising<T: Elementary>(z: &T, n: u64, prec: i64) -> T {
    let product = rising::product(z, n, prec);
    if n == 0 || z.is_real() {
        return product.log(prec);
    }
    let flip = product.part(0).mid.is_negative();
    let mut log = signed(product, flip).log(prec);
    if !log.is_finite() || log.part(1).rad.cmp_2exp(-3).is_gt() || n >= 1 << 44 {
        return T::indeterminate();
    }
    let ((x, y), unit) = (coordinates(z), (1u64 << 50) as f64);
    let others: i128 = (1..n).map(|k| i128::from((y.atan2(x + k as f64) * unit) as i64)).sum();
    let phase = FRAC_PI_4 * f64::from(z.part(1).mid.signum()) + others as f64 / unit;
    let half_turns = ((phase - coordinates(&log).1) / PI).round() as i64;
    log.part_mut(1).add_mul(&Arb::pi(prec), half_turns, prec);
    log
}

/// The digamma function of any ball; accurate if the midpoint is in the right half-plane.
pub(super) fn digamma<T: Elementary>(z: &T, bits: i64) -> T {
    let prec = (bits + bit_length(bits as u64)).max(30);
    let series = Expansion::new(z, 1, bits, prec);
    let inverse = series.w.recip(prec);
    let square = inverse.square(prec);
    let small = series.sum(&square, |j| 2 * j).fma(&square, inverse.mul_2exp(-1), prec);
    let shifted = series.with_remainder(series.w.log(prec).sub(small, prec), 1);
    if series.shift < 16 {
        return (0..series.shift).fold(shifted, |sum, k| sum.sub(z.add(k, prec).recip(prec), prec));
    }
    let (product, slope) = rising::with_derivative(z, series.shift, prec);
    shifted.sub(slope.div(product, prec), prec)
}

/// The coefficients of `t^2` to `t^(len - 1)` in `log gamma(z + t)`, for any ball; accurate if the
/// midpoint is in the right half-plane.
///
/// That of `t^k` is `(-1)^k / k` times the sum of `(z + j)^-k` over the shift, plus
/// `w^-k (w / (k - 1) + 1 / 2 + sum_j B_2j (2j + k - 2)! w^(1 - 2j) / ((2j)! (k - 1)!))`.
pub(super) fn higher_coefficients<T: Elementary>(z: &T, len: usize, bits: i64) -> Vec<T> {
    if len <= 2 {
        return Vec::new();
    }
    let prec = bits + bit_length(bits as u64 + len as u64) + 4;
    let series = Expansion::new(z, len - 1, bits + 2 * bit_length(len as u64), prec);
    let mut sums = vec![T::zero(); len];
    for j in 0..series.shift {
        for (sum, power) in sums.iter_mut().zip(z.add(j, prec).recip(prec).powers(len, prec)).skip(2) {
            *sum = sum.add(power, prec);
        }
    }
    let powers = series.w.recip(prec).powers(len.max(2 * series.n), prec);
    let table = even_table(series.n);
    let mut terms: Vec<T> = (1..series.n)
        .map(|j| powers[2 * j - 1].mul_real(coefficient(&table[j], 2 * j as u64, prec), prec))
        .collect();
    let mut factorial = Arb::one();
    (2..len)
        .map(|k| {
            factorial = factorial.mul(k - 1, prec);
            let mut total = T::zero();
            for (index, term) in terms.iter_mut().enumerate() {
                *term = term.mul_real(2 * index + k, prec);
                total = total.add(&*term, prec);
            }
            let factor = total.div_real(&factorial, prec).at(prec)
                + T::one().mul_2exp(-1)
                + series.w.div_real(k - 1, prec);
            let value = factor.get().fma(&powers[k], &sums[k], prec).div_real(k, prec);
            series.with_remainder(signed(value, k % 2 == 1), k)
        })
        .collect()
}
