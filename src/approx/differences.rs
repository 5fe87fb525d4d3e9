//! Factors that are polynomials in an index, in fixed point.

use super::{Float, Storage, float::LEAST};
use crate::{Acb, Ball, Upper, machine::Near};

/// A polynomial and its forward differences at one index `k`, in fixed point. Each starts less than 2 ulps from its ball's
/// midpoint, and sums are exact. So the value is off by less than 2 ulps times the sum of `binomial(k, j)` over the orders `j`.
pub(crate) struct Differences<F, const PARTS: usize>(Vec<Float<F, PARTS>>);

/// An exponent at which the polynomial with these `differences` at 0, and each of them, stays below 1/4 up to the index `last`.
pub(crate) fn exponent_for(differences: &[Acb], last: u64) -> i64 {
    let envelope =
        differences.iter().rev().fold(Upper::ZERO, |sum, difference| sum * last + difference.abs_upper());
    (if envelope.is_zero() { LEAST } else { envelope.exponent().clamped().max(LEAST) }) + 2
}

impl<F: Storage, const PARTS: usize> Differences<F, PARTS> {
    /// The polynomial at the index 0, with the exponent from [`exponent_for`]. It has at least one entry.
    #[inline(never)]
    pub(crate) fn new(differences: &[Acb], exp: i64, len: usize) -> Self {
        Differences(differences.iter().map(|difference| Float::fixed(difference, exp, len)).collect())
    }

    #[inline(always)]
    pub(crate) fn value(&self) -> &Float<F, PARTS> {
        &self.0[0]
    }

    #[inline(always)]
    pub(crate) fn advance(&mut self) {
        let mut rest = &mut self.0[..];
        while let [entry, higher @ ..] = rest
            && let Some(step) = higher.first()
        {
            entry.parts.iter_mut().zip(&step.parts).for_each(|(entry, step)| entry.add(step));
            rest = higher;
        }
    }

    /// A bound on the modulus, which must be below `2^900`. The limbs after the first add less than 2 of its units.
    #[inline(always)]
    pub(crate) fn modulus(&self) -> Near {
        let squares =
            self.value().parts.iter().map(|x| Near::integer(x.top().unsigned_abs().into())).map(|x| x * x);
        let norm = squares.reduce(|sum, square| sum + square).unwrap_or(Near::ZERO);
        (norm.sqrt() + Near::exact(2.0)).mul_2exp(self.value().exp.max(-200) - 64)
    }
}
