//! The bound on the tail of a convergent series.

use smallvec::SmallVec;

use super::{Fraction, Parameter, PfqSeries};
use crate::{Acb, Arb, Ball, Lower, Round, Upper, exact::sorting::StableSort, machine::Near};

const PREC: i64 = 48;

/// A lower bound on `|b + k|` over the integers `k >= 0`.
fn least_modulus(b: &Acb) -> Lower {
    if b.re.is_nonnegative() {
        return b.abs_lower();
    }
    let mut across = Lower::ZERO;
    if !b.re.contains_integer() {
        let nearest = Arb::from(b.re.mid.clone()).round_to_integer(Round::Nearest, b.bits().max(2) + 2);
        across = b.re.sub(nearest, PREC).abs_lower();
    }
    across.hypot(&b.im.abs_lower())
}

/// An upper bound on `|a + k| / |b + k|` over the integers `k >= 0`.
///
/// The quotient is `1 + (a - b) / (b + k)`. Where `Re b > 0`, its modulus is also at most the
/// hypotenuse of `|Re a + k| / (Re b + k)` and `|Im a| / Re b`, and the former is largest at 0 or
/// in the limit.
fn quotient_bound(a: &Acb, b: &Acb) -> Upper {
    let re = b.re.nonnegative_lower();
    let by_parts = || (a.re.abs_upper() / &re).max(Upper::ONE).hypot(&(a.im.abs_upper() / &re));
    if a.is_real() && b.is_real() && !re.is_zero() {
        return by_parts();
    }
    let by_difference = Upper::ONE + a.sub(b, PREC).abs_upper() / least_modulus(b);
    if re.is_zero() { by_difference } else { by_difference.min(by_parts()) }
}

/// [`PfqSeries::ratio_bound`] without the variable, in machine floats, for at most four lower
/// parameters, all fractions that are positive from `n` on.
/// A fraction has three roundings and a quotient seven, so the product has at most 31.
pub(super) fn ratio_of_fractions(upper: &[Fraction], lower: &[Fraction], n: u64) -> Option<Near> {
    let sorted = |parameters: &[Fraction]| {
        let mut shifted = [f64::INFINITY; 4];
        for (index, &(p, q)) in parameters.iter().enumerate() {
            let numerator = i64::try_from(q.checked_mul(n)?).ok()?.checked_add(p)?;
            *shifted.get_mut(index).filter(|_| numerator > 0)? = numerator as f64 / q as f64;
        }
        shifted[..parameters.len()].sort_unstable_by(f64::total_cmp);
        Some(shifted)
    };
    let pairs = sorted(upper)?.into_iter().zip(sorted(lower)?).take(lower.len());
    let factors = pairs.map(|(a, b)| if a.is_finite() { (a / b).max(1.0) } else { 1.0 / b });
    Some(Near::new(factors.product(), 31))
}

impl PfqSeries<Acb> {
    /// A bound on `|T(k + 1) / T(k)|` for all `k >= n`. Each upper parameter is paired with a lower
    /// one, in the order of their real parts.
    pub(in super::super) fn ratio_bound(&self, n: u64) -> Upper {
        if self.upper.len() > self.lower.len() || !self.is_finite() {
            return Upper::INFINITY;
        }
        if let Some(bound) = self.fractions().and_then(|[upper, lower]| ratio_of_fractions(&upper, &lower, n))
        {
            return Upper::from_near(bound) * self.z.abs_upper() / self.divisor.abs_lower();
        }
        let sorted = |parameters: &[Parameter<Acb>]| {
            let mut shifted: SmallVec<[Acb; 2]> = parameters.iter().map(|a| a.at(n, PREC)).collect();
            shifted.order_by(|a, b| a.re.mid.compare(&b.re.mid));
            shifted
        };
        let (upper, mut bound) = (sorted(&self.upper), self.z.abs_upper() / self.divisor.abs_lower());
        for (index, b) in sorted(&self.lower).iter().enumerate() {
            let factor = upper.get(index).map_or_else(|| least_modulus(b).recip(), |a| quotient_bound(a, b));
            if factor.is_infinite() {
                return factor;
            }
            bound *= factor;
        }
        bound
    }

    /// A factor `C` such that the terms from `n` on sum to at most `C |T(n)|`: a geometric series.
    pub(in super::super) fn tail_factor(&self, n: u64) -> Upper {
        self.ratio_bound(n).geometric_tail(0)
    }
}
