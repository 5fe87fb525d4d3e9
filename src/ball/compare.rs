//! Exact predicates on real balls.

use std::cmp::Ordering;

use super::{Arb, Ball, Sign};
use crate::{Arf, Lower, PREC_EXACT, Rational, Round, Upper};

/// Whether the top limbs of two finite balls' midpoints show them to be further apart than both radii together. In
/// units of `2^(exp - 62)`, each is cut by less than 1.
#[inline(always)]
fn are_far_apart(x: &Arb, y: &Arb) -> Option<bool> {
    let exps = [x.mid.exponent().modest()?, y.mid.exponent().modest()?];
    let exp = exps[0].max(exps[1]);
    let signed = |x: &Arf, own: i64| {
        let size = (x.top_limb() >> 2 >> (exp - own).min(63)) as i64;
        if x.sign_bit() { -size } else { size }
    };
    let distance = signed(&x.mid, exps[0]).abs_diff(signed(&y.mid, exps[1])).checked_sub(2)?;
    let half = exp - 63 + i64::from(distance.checked_ilog2()?);
    Some([x, y].iter().all(|x| x.rad.is_zero() || x.rad.exponent().word() <= half))
}

/// Compares the distance between two finite balls' midpoints with `x.rad ± y.rad`, exactly. Bounds
/// of 30 bits decide all but the close calls.
fn cmp_distance(x: &Arb, y: &Arb, sign: Sign) -> Ordering {
    if are_far_apart(x, y) == Some(true) {
        return Ordering::Greater;
    }
    let mut distance = Arf::ZERO;
    let inexact = distance.set_sub(&x.mid, &y.mid, 30, Round::Down);
    let (mut low, mut high) = (Lower::from(&distance), Upper::from(&distance));
    if inexact {
        high += distance.ulp(30);
    }
    let (mut reach_low, mut reach_high): (Lower, _) = (x.rad.exactly(), x.rad.clone());
    match sign {
        Sign::Plus => (reach_low, reach_high) = (reach_low + y.rad.exactly(), reach_high + &y.rad),
        Sign::Minus => (low, high) = (low + y.rad.exactly(), high + &y.rad),
    }
    if high < reach_low {
        return Ordering::Less;
    }
    if low > reach_high {
        return Ordering::Greater;
    }
    if low == high && reach_low == reach_high {
        return Ordering::Equal;
    }
    let (above, below) = if distance.is_negative() { (y, x) } else { (x, y) };
    let other = if sign == Sign::Plus { -Arf::from(&y.rad) } else { Arf::from(&y.rad) };
    Arf::sign_of_sum([&above.mid, &-&below.mid, &-Arf::from(&x.rad), &other]).cmp(&0)
}

/// Whether the ball may be any extended real number.
fn is_everything(x: &Arb) -> bool {
    x.mid.is_nan() || x.rad.is_infinite()
}

pub(super) fn contains(x: &Arb, y: &Arb) -> bool {
    if x.is_finite() && y.is_finite() {
        return cmp_distance(x, y, Sign::Minus).is_le();
    }
    x.mid.is_nan() || (!y.mid.is_nan() && (x.rad.is_infinite() || (y.rad.is_finite() && x.mid == y.mid)))
}

pub(super) fn contains_interior(x: &Arb, y: &Arb) -> bool {
    y.is_finite() && x.mid.is_finite() && (x.rad.is_infinite() || cmp_distance(x, y, Sign::Minus).is_lt())
}

pub(super) fn overlaps(x: &Arb, y: &Arb) -> bool {
    if x.is_finite() && y.is_finite() {
        return cmp_distance(x, y, Sign::Plus).is_le();
    }
    is_everything(x) || is_everything(y) || x.mid == y.mid
}

/// Compares `|mid|` with the radius, for a ball that is not everything.
#[inline]
fn cmp_radius(x: &Arb) -> Ordering {
    if !x.mid.is_special() && (x.rad.is_zero() || x.mid.exponent() > x.rad.exponent()) {
        return Ordering::Greater;
    }
    x.mid.cmp_abs(&Arf::from(&x.rad))
}

#[inline]
pub(super) fn contains_zero(x: &Arb) -> bool {
    is_everything(x) || cmp_radius(x).is_le()
}

pub(super) fn contains_integer(x: &Arb) -> bool {
    is_everything(x) || (x.mid.is_finite() && x.contains(&x.mid.round_to_integer(Round::Nearest).into()))
}

/// `p / q` lies in the ball exactly when `|mid q - p| <= rad q`.
pub(super) fn contains_rational(x: &Arb, y: &Rational) -> bool {
    if !x.is_finite() {
        return is_everything(x);
    }
    let (p, q) = (-Arf::from(y.numerator()), Arf::from(y.denominator()));
    let (mid, rad) = (x.mid.mul_exact(&q), Arf::from(&x.rad).mul_exact(&q));
    Arf::sign_of_sum([&mid, &p, &rad]) >= 0 && Arf::sign_of_sum([&mid, &p, &-rad]) <= 0
}

/// The only integer in a finite ball.
pub(super) fn unique_integer(x: &Arb) -> Option<Arf> {
    if x.rad >= Upper::ONE {
        return None;
    }
    if x.mid.is_integer() {
        return Some(x.mid.clone());
    }
    let below = x.mid.round_to_integer(Round::Floor);
    let above = below.add(&Arf::ONE, PREC_EXACT, Round::Down);
    let mut inside = [below, above].into_iter().filter(|n| x.contains(&n.clone().into()));
    inside.next().filter(|_| inside.next().is_none())
}

impl Arb {
    /// Whether every point is above 0.
    #[inline]
    #[doc(alias = "arb_is_positive")]
    pub fn is_positive(&self) -> bool {
        !self.mid.is_negative() && !self.contains_zero()
    }

    /// Whether every point is below 0.
    #[inline]
    #[doc(alias = "arb_is_negative")]
    pub fn is_negative(&self) -> bool {
        self.mid.is_negative() && !self.contains_zero()
    }

    /// Whether every point is at least 0.
    #[inline]
    #[doc(alias = "arb_is_nonnegative")]
    pub fn is_nonnegative(&self) -> bool {
        !is_everything(self) && !self.mid.is_negative() && cmp_radius(self).is_ge()
    }

    /// Whether every point is at most 0.
    #[inline]
    #[doc(alias = "arb_is_nonpositive")]
    pub fn is_nonpositive(&self) -> bool {
        !is_everything(self) && self.mid.signum() <= 0 && cmp_radius(self).is_ge()
    }

    /// Whether every point of this ball is below every point of `other`.
    #[doc(alias = "arb_lt")]
    pub fn certainly_lt(&self, other: &Arb) -> bool {
        self.mid < other.mid && !self.overlaps(other)
    }

    /// Whether every point of this ball is at most every point of `other`.
    #[doc(alias = "arb_le")]
    pub fn certainly_le(&self, other: &Arb) -> bool {
        if self.is_finite() && other.is_finite() {
            return self.mid <= other.mid && cmp_distance(self, other, Sign::Plus).is_ge();
        }
        let is_point = |x: &Arb, point: Arf| x.rad.is_finite() && x.mid == point;
        !self.mid.is_nan()
            && !other.mid.is_nan()
            && (is_point(self, Arf::NEG_INFINITY) || is_point(other, Arf::INFINITY))
    }

    /// Whether every point of this ball is above every point of `other`.
    #[doc(alias = "arb_gt")]
    pub fn certainly_gt(&self, other: &Arb) -> bool {
        other.certainly_lt(self)
    }

    /// Whether every point of this ball is at least every point of `other`.
    #[doc(alias = "arb_ge")]
    pub fn certainly_ge(&self, other: &Arb) -> bool {
        other.certainly_le(self)
    }

    /// The sign as a ball: exactly -1, 0 or 1, or `[0 +/- 1]` if it is unknown.
    #[doc(alias = "arb_sgn")]
    pub fn signum(&self) -> Arb {
        if self.is_zero() || !self.contains_zero() {
            self.mid.signum().into()
        } else {
            Arb::around_zero(Upper::ONE)
        }
    }

    /// Whether all points round to one number, and in one direction. Rounding the midpoint then
    /// gives the correct rounding of the value, and its direction.
    #[doc(alias = "arb_can_round_arf")]
    pub fn can_round(&self, prec: i64, round: Round) -> bool {
        if !self.is_finite() || self.is_exact() {
            return self.is_finite();
        }
        let rad = Arf::from(&self.rad);
        let low = self.mid.sub(&rad, prec, round);
        low == self.mid.add(&rad, prec, round) && !self.contains(&low.into())
    }
}
