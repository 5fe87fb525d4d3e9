//! The whole sum of an entire series with small positive fractions as parameters, at a narrow real point and a low precision.
//!
//! Its terms keep within the range of machine floats, and never vanish. So a plain loop stands in for the survey, with which the
//! error function takes 1.25 times as long at 53 bits.

use smallvec::SmallVec;

use super::{Fraction, tail::ratio_of_fractions};
use crate::{
    Arb, Ball, Upper,
    approx::rectangular::{WordSeries, sum_of_ratios},
    machine::{Near, bits},
    special::{effort, precision::bit_length},
    truncation::aim,
};

/// With these limits, a step's words are below `2^49`, and the terms from `2^-900` to `2^220`.
const MOST_FACTORS: usize = 3;
const MOST_TERMS: usize = 1000;
const MOST_PREC: i64 = 700;
const HIGHEST_PEAK: i64 = 150;
/// The accuracy from which a term at the midpoint is nearly as large as its bound.
const LEAST_ACCURACY: i64 = 16;

/// A constant times factors `start + step k`.
struct SmallProduct(i64, [(i64, i64); MOST_FACTORS]);

impl SmallProduct {
    /// The scaled `parameters`, times the denominators of the `others` and a `scale`.
    #[inline]
    fn new(parameters: &[Fraction], others: &[Fraction], scale: i64) -> Option<Self> {
        let mut factors = [(1, 0); MOST_FACTORS];
        for (index, &(start, step)) in parameters.iter().enumerate() {
            let is_small = (1..=256).contains(&start) && step <= 4;
            *factors.get_mut(index).filter(|_| is_small)? = (start, step as i64);
        }
        Some(SmallProduct(others.iter().fold(scale, |scale, b| scale.wrapping_mul(b.1 as i64)), factors))
    }

    #[inline]
    fn at(&self, k: u64) -> i64 {
        self.1.iter().fold(self.0, |product, &(start, step)| product * (start + step * k as i64))
    }
}

struct MeasuredTerms {
    above: SmallProduct,
    below: SmallProduct,
    /// Each term is below 2 to this power.
    exps: SmallVec<[i16; 128]>,
    peak: i64,
}

impl WordSeries for MeasuredTerms {
    fn terms(&self) -> u64 {
        self.exps.len() as u64
    }

    #[inline]
    fn ratio(&self, k: u64) -> (i64, i64) {
        (self.above.at(k), self.below.at(k))
    }

    fn peak(&self) -> i64 {
        self.peak
    }

    #[inline]
    fn depth(&self, k: u64) -> i64 {
        self.peak - i64::from(self.exps[k as usize])
    }

    fn greatest_depth(&self) -> i64 {
        self.peak - self.exps.iter().min().map_or(0, |&exp| exp.into())
    }
}

/// The sum in `x / divisor`, if the series is of this kind. Precision is added for terms that cancel, as far as the point is accurate.
///
/// Let the point `x` have the radius `r`, and let `T(k)` be the size of a term at `|x| + r`. The term's slope is at most
/// `k T(k) / (|x| + r)` on the ball. So `r` moves the sum by at most `r / (|x| + r)` times the sum of `k T(k)`.
pub(super) fn sum(upper: &[Fraction], lower: &[Fraction], x: &Arb, divisor: i64, prec: i64) -> Option<Arb> {
    if prec > MOST_PREC
        || upper.len() >= lower.len()
        || !(1..=16).contains(&divisor)
        || !(-50..=12).contains(&x.mid.magnitude())
    {
        return None;
    }
    let accuracy = Some(x.rel_accuracy_bits().min(1 << 20)).filter(|&bits| bits >= LEAST_ACCURACY)?;
    let (above, below) = (SmallProduct::new(upper, lower, 1)?, SmallProduct::new(lower, upper, divisor)?);
    let mut terms = MeasuredTerms { above, below, exps: SmallVec::new(), peak: 1 };

    let (size, goal) = (x.abs_upper(), aim("entire series", prec));
    let extra = |peak: i64| if x.mid.is_negative() { peak.min((accuracy + 10 - prec).max(0)) } else { 0 };
    let (base, mut term, mut slopes) = (Near::exact(size.to_f64()), Near::ONE, Near::exact(0.0));
    loop {
        let (k, exp) = (terms.terms(), bits::exponent(term.upper()) + 1);
        if exp < terms.peak - goal - extra(terms.peak) {
            break;
        } else if k as usize == MOST_TERMS || exp > HIGHEST_PEAK {
            return None;
        }
        terms.exps.push(exp as i16);
        terms.peak = terms.peak.max(exp);
        let ([p, q], index) =
            ([&terms.above, &terms.below].map(|words| Near::exact(words.at(k) as f64)), k as i64);
        (slopes, term) = (slopes + Near::exact(index as f64) * term, term * (base * p / q));
    }

    let (n, exp) = (terms.terms(), x.mid.magnitude());
    let fits = |words: &SmallProduct, shift: i64| bit_length(words.at(n) as u64) + shift.max(0) <= 61;
    let is_usable = n > 2 && fits(&terms.above, exp) && fits(&terms.below, -exp);
    let ratio =
        ratio_of_fractions(upper, lower, n).filter(|_| is_usable)? * base / Near::exact(divisor as f64);
    let factor =
        Some(Upper::from_near(ratio).geometric_tail(0)).filter(|factor| factor.cmp_2exp(3).is_le())?;
    let wp = prec + extra(terms.peak) + 2 * bit_length(n) + 2;
    effort::spend(2 * n, wp);
    let mut sum = sum_of_ratios(&terms, &x.mid, wp);
    sum.rad += Upper::from_near(term) * factor;
    if !x.is_exact() {
        sum.rad += Upper::from_near(slopes) * &x.rad / size.exactly();
    }
    Some(sum)
}
