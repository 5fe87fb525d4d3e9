//! Power series whose coefficients come from Bernoulli numbers, by rectangular splitting.

use std::{ops::Range, rc::Rc};

use super::{
    lifting::{lift, lower},
    precision::bit_length,
};
use crate::{
    Arb, Ball, Int, Sign,
    approx::{limbs_for, polynomial, rectangular::by_blocks},
    exact::cache::{Cache, Slot},
    integers::bernoulli::even_table,
    kernel::thresholds::{BERNOULLI_SUM_CACHE_BITS, BERNOULLI_SUM_HORNER_LIMBS},
};

/// The sum of real weights times balls.
pub(super) fn combination<T: Ball>(initial: Option<&T>, weights: &[Arb], values: &[T], prec: i64) -> T {
    T::from_parts(|index| {
        let pairs = weights.iter().zip(values.iter().map(|value| value.part(index)));
        Arb::dot(initial.map(|x| x.part(index)), Sign::Plus, pairs, prec)
    })
}

/// What `B_2j` is divided by.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Weights {
    /// `2j (2j - 1)`.
    LogGamma,
    /// `2j`.
    Digamma,
    /// `(2j + 1)!`.
    Dilogarithm,
}

/// The coefficients for a range of `j >= 1`.
pub(super) fn coefficients(weights: Weights, range: Range<usize>, prec: i64) -> Vec<Arb> {
    let (bernoulli, wp) = (even_table(range.end), prec + bit_length(range.end as u64));
    let mut factorial =
        (weights == Weights::Dilogarithm).then(|| Arb::factorial(2 * range.start as u64 - 1, wp));
    range
        .map(|j| {
            let (numerator, denominator) = (Arb::from(bernoulli[j].numerator()), bernoulli[j].denominator());
            if let Some(factorial) = &mut factorial {
                *factorial = factorial.mul(2 * j * (2 * j + 1), wp);
                return numerator.div(factorial.mul(denominator, wp), prec);
            }
            let divisor =
                Int::from(2 * j) * Int::from(if weights == Weights::LogGamma { 2 * j - 1 } else { 1 });
            numerator.div(&(denominator * &divisor), prec)
        })
        .collect()
}

/// The coefficients from `j = 1` on.
struct BallTable {
    values: Vec<Arb>,
    prec: i64,
}

thread_local! {
    static LOG: Slot<BallTable> = const { Slot::new() };
    static DIGAMMA: Slot<BallTable> = const { Slot::new() };
    static DILOGARITHM: Slot<BallTable> = const { Slot::new() };
}

fn table(count: usize, weights: Weights, prec: i64) -> Rc<BallTable> {
    let slot = [&LOG, &DIGAMMA, &DILOGARITHM][weights as usize];
    slot.get_or(
        |table| table.values.len() >= count && table.prec >= prec,
        || {
            let known = slot.cached().map_or((0, 0), |table| (table.values.len(), table.prec));
            let count = if count > known.0 { count.max(known.0 + known.0 / 4 + 8) } else { known.0 };
            let prec = if prec > known.1 { (prec.max(known.1 + known.1 / 4) + 63) & !63 } else { known.1 };
            BallTable { values: coefficients(weights, 1..count + 1, prec), prec }
        },
    )
}

/// The sum of the coefficients times `u^(j - 1)` over `1 <= j < n`.
///
/// The terms' logarithms are about convex in `j`, so the larger end of what remains sets a block's precision.
#[inline(never)]
pub(super) fn sum<T: Ball>(u: &T, n: usize, weights: Weights, prec: i64) -> T {
    let Some(count) = n.checked_sub(1).filter(|&count| count > 0) else { return T::zero() };
    let cached = (prec <= BERNOULLI_SUM_CACHE_BITS).then(|| table(count, weights, prec));
    let len = limbs_for(prec + 13 + bit_length(count as u64));
    if let Some(table) = cached.as_ref().filter(|_| len <= BERNOULLI_SUM_HORNER_LIMBS && !u.is_real())
        && let Some(sum) = polynomial(&table.values[..count], &lift(u), len)
    {
        return lower(sum);
    }
    let block = (count.isqrt() + 1).min(count);
    let powers = u.powers(block + usize::from(block < count), prec);
    let (bernoulli, slope) = (even_table(n), u.abs_upper().log2_estimate().clamp(-1e9, 1e9));
    let size = |i: usize| {
        if weights == Weights::Dilogarithm {
            return (i as f64 * (slope - 2.0 * std::f64::consts::TAU.log2())) as i64;
        }
        let number = &bernoulli[i + 1];
        number.numerator().bits() - number.denominator().bits() + (i as f64 * slope) as i64
    };
    let last = size(count - 1);
    let terms = |Range { start, end }, above: Option<T>| {
        let prec = (prec - size(0).max(last) + size(start).max(last) + 4).clamp(30.min(prec), prec);
        let carried = above.map(|sum| sum.mul(&powers[block], prec));
        match &cached {
            Some(table) => combination(carried.as_ref(), &table.values[start..end], &powers, prec),
            None => {
                combination(carried.as_ref(), &coefficients(weights, start + 1..end + 1, prec), &powers, prec)
            }
        }
    };
    by_blocks(count, block, terms).unwrap_or_default()
}
