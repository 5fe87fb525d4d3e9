//! The higher Taylor coefficients of the logarithm of the gamma function.

use super::{
    bit_length, coordinates, signed,
    stirling::{Expansion, RADIUS_PER_BIT, term_count},
};
use crate::{
    Arb, Ball, Elementary, Sign, Upper,
    ball::widened,
    special::bernoulli_sum::{Weights, coefficients},
    truncation::aim,
};

/// How many of the `z + j` share their dot products.
const CHUNK: u64 = 32;

/// About the bits by which each power of `inverse` falls behind that of `1 / z`.
fn gain<T: Ball>(z: &T, inverse: &Upper) -> f64 {
    (z.abs_upper() * inverse).log2_estimate().clamp(-1e6, 0.0).abs()
}

/// The sums of `(z + j)^-k` over `j < n`, for `k < len`, to about `prec` bits of `z^-k`.
///
/// Each is a dot product of baby steps and giant steps, at the precision that its size calls for. Powers
/// that are too small to matter are bounded.
pub(super) fn power_sums<T: Ball>(z: &T, n: u64, len: usize, prec: i64) -> Vec<T> {
    let mut sums = vec![T::zero(); len];
    for chunk in (0..n.div_ceil(CHUNK)).rev() {
        let inverses: Vec<T> =
            (chunk * CHUNK..n.min((chunk + 1) * CHUNK)).map(|j| z.add(j, prec).recip(prec)).collect();
        let largest = inverses.iter().map(T::abs_upper).max().unwrap_or_default();
        let gain = gain(z, &largest);
        let count = len.min((aim("power sums", prec) as f64 / gain + 2.0) as usize);
        let step = count.isqrt() + 1;
        let babies: Vec<_> = inverses.iter().map(|x| x.powers(step + 1, prec)).collect();
        let short = (prec - (gain * step as f64) as i64).max(0) + 10;
        let giants: Vec<_> = babies.iter().map(|x| x[step].powers(count.div_ceil(step), short)).collect();
        for (k, sum) in sums.iter_mut().enumerate() {
            *sum = if k < count {
                let pairs = babies.iter().zip(&giants).map(|(x, y)| (&x[k % step], &y[k / step]));
                T::dot(Some(sum), Sign::Plus, pairs, (prec - (gain * k as f64) as i64).max(0) + 10)
            } else {
                widened(std::mem::take(sum), &(largest.pow(k as u64) * CHUNK), z.is_real())
            };
        }
    }
    sums
}

/// The cheaper of two shifts. One makes `|w|` large beside the order. The other makes `Re w - |z|` large,
/// which suffices for every order, as the remainders times `|z|^k` sum to that at `|w| / b - |z|`.
fn expansion<T: Elementary>(z: &T, order: usize, bits: i64, prec: i64) -> Expansion<T> {
    let (series, (x, y)) = (Expansion::new(z, order, bits, prec), coordinates(z));
    let radius = RADIUS_PER_BIT * bits as f64 + 4.0;
    let shift = (radius + x.hypot(y) - x).ceil();
    if shift < series.shift as f64 {
        let bits = bits + (shift + x).log2() as i64;
        return Expansion::with(z, shift as u64, term_count(radius.log2(), 0.0, 0, bits), prec);
    }
    series
}

/// The coefficients of `t^2` to `t^(len - 1)` in `log gamma(z + t)`, for any ball; accurate if the
/// midpoint is in the right half-plane.
///
/// That of `t^k` is `(-1)^k / k` times the sum of `(z + j)^-k` over all `j`. From `w` on, that sum is
/// `w^-k (w / (k - 1) + 1 / 2 + sum_j B_2j (2j + k - 2)! w^(1 - 2j) / ((2j)! (k - 1)!))`. For `Re w >= 0` it
/// is also at most `|w|^-k (1 + 2 |w|)`, from `|w + j|^2 >= |w|^2 + j^2` and an integral.
#[inline(never)]
pub(super) fn higher_coefficients<T: Elementary>(z: &T, len: usize, bits: i64) -> Vec<T> {
    if len <= 2 {
        return Vec::new();
    }
    let prec = bits + bit_length(bits as u64 + len as u64) + 4;
    let series = expansion(z, len - 1, bits + 2 * bit_length(len as u64), prec);
    let (w, sums) = (&series.w, power_sums(z, series.shift, len, prec));
    let inverse = w.abs_lower().recip();
    let gain = if w.part(0).is_nonnegative() { gain(z, &inverse) } else { 0.0 };
    let room = prec + 10 + bit_length(series.shift);
    let count = len.min((aim("log gamma series", room) as f64 / gain + 2.0) as usize);
    let powers = w.recip(prec).powers(count.max(2 * series.n), prec);
    let weights = coefficients(Weights::Digamma, 1..series.n, prec);
    let mut terms: Vec<T> = powers
        .iter()
        .skip(1)
        .step_by(2)
        .zip(weights)
        .map(|(power, weight)| power.mul_real(weight, prec))
        .collect();
    let (mut factorial, mut spare) = (Arb::one(), T::zero());
    (2..len)
        .map(|k| {
            if k >= count {
                let tail = inverse.pow(k as u64) * (w.abs_upper().mul_2exp(1) + 1);
                return signed(widened(sums[k].clone(), &tail, z.is_real()).div_real(k, prec), k % 2 == 1);
            }
            let short = (room - (gain * k as f64) as i64).max(0) + 30;
            factorial = factorial.mul(k - 1, short);
            let mut total = T::zero();
            for (index, term) in terms.iter_mut().enumerate().rev() {
                spare.set_mul_real(term, &(2 * index + k).into(), short);
                std::mem::swap(term, &mut spare);
                spare.set_add(&total, term, short);
                std::mem::swap(&mut total, &mut spare);
            }
            let factor = total.div_real(&factorial, short).at(short)
                + T::one().mul_2exp(-1)
                + w.div_real(k - 1, short);
            let value = factor.get().fma(&powers[k], &sums[k], prec).div_real(k, prec);
            series.with_remainder(signed(value, k % 2 == 1), k)
        })
        .collect()
}
