//! Real balls as intervals: endpoints, hulls, intersections, and the functions defined on endpoints.

use super::{Arb, Ball};
use crate::{Arf, Error, Int, Lower, PREC_EXACT, Result, Round, Upper, exact::MAX_BITS};

impl Arb {
    /// A ball that contains the interval from `low` to `high`; an error if `low > high`.
    #[doc(alias = "arb_set_interval_arf")]
    pub fn from_interval(low: &Arf, high: &Arf, prec: i64) -> Result<Arb> {
        if low > high {
            Err(Error::Domain("the endpoints are out of order"))
        } else {
            Ok(Arb::between(low, high, prec))
        }
    }

    /// A ball that contains both numbers. Its radius is the larger distance to them, rounded up.
    pub(crate) fn between(a: &Arf, b: &Arf, prec: i64) -> Arb {
        if let Some(ball) = Arb::between_words(a, b, prec) {
            return ball;
        }
        if a.is_nan() || b.is_nan() {
            return Arb::indeterminate();
        }
        if a.is_infinite() || b.is_infinite() {
            return if a == b { a.clone().into() } else { Arb::around_zero(Upper::INFINITY) };
        }
        let mut mid = a.add(b, prec, Round::Down);
        mid.scale_2exp(&Int::from(-1));
        let distance = |end: &Arf| Upper::from(&end.sub(&mid, 30, Round::Up));
        let rad = distance(a).max(distance(b));
        Arb::new(mid, rad)
    }

    /// The same for two numbers of one limb and comparable sizes, in integers of two limbs, which hold all steps
    /// exactly. Truncating the midpoint moves it toward the end of the smaller size.
    #[inline]
    fn between_words(a: &Arf, b: &Arf, prec: i64) -> Option<Arb> {
        let (x, y) = (a.exponent().modest()?, b.exponent().modest()?);
        if a.len() != 1 || b.len() != 1 || x.abs_diff(y) > 60 || prec < 1 {
            return None;
        }
        let unit = x.max(y) - 125;
        let [a, b] = [(a, x), (b, y)].map(|(end, exp)| {
            let size = i128::from(end.top_limb()) << (exp - 64 - unit);
            if end.sign_bit() { -size } else { size }
        });
        let sum = ((a + b) / 2).unsigned_abs();
        let lost = sum & ((1 << (128 - i64::from(sum.leading_zeros())).saturating_sub(prec).max(0)) - 1);
        let (mid, distance) = (sum - lost, a.abs_diff(b) / 2 + lost);
        let excess = 64u32.saturating_sub(distance.leading_zeros());
        let rad = Upper::new(
            (distance >> excess) as u64 | u64::from(distance.trailing_zeros() < excess),
            unit + i64::from(excess),
        );
        let exp = Int::small(unit + 128 - i64::from(mid.leading_zeros()));
        Some(Arb::new(
            if mid == 0 {
                Arf::ZERO
            } else {
                Arf::from_top_limbs(mid << mid.leading_zeros(), a + b < 0, exp)
            },
            rad,
        ))
    }

    /// A ball that contains the interval between two bounds.
    #[doc(alias = "arb_set_interval_mag")]
    pub fn from_bounds(low: &Lower, high: &Upper, prec: i64) -> Arb {
        Arb::between(&low.into(), &high.into(), prec)
    }

    /// Exactly the interval from 0 to `high`, or the whole line if that is infinite.
    pub fn from_zero_to(high: &Upper) -> Arb {
        let half = high.mul_2exp(-1);
        Arb::new(if half.is_finite() { Arf::from(&half) } else { Arf::ZERO }, half)
    }

    pub(crate) fn endpoint(&self, upper: bool, prec: i64) -> Arf {
        if self.rad.is_infinite() && !self.mid.is_nan() {
            return Arf::infinity(!upper);
        }
        let rad = Arf::from(&self.rad);
        if upper { self.mid.add(&rad, prec, Round::Ceil) } else { self.mid.sub(&rad, prec, Round::Floor) }
    }

    /// The lower endpoint, rounded down; NaN for a NaN midpoint.
    #[doc(alias = "arb_get_lbound_arf")]
    pub fn lower_bound(&self, prec: i64) -> Arf {
        self.endpoint(false, prec)
    }

    /// The upper endpoint, rounded up; NaN for a NaN midpoint.
    #[doc(alias = "arb_get_ubound_arf")]
    pub fn upper_bound(&self, prec: i64) -> Arf {
        self.endpoint(true, prec)
    }

    /// The largest absolute value, rounded up; NaN for a NaN midpoint.
    #[doc(alias = "arb_get_abs_ubound_arf")]
    pub fn abs_upper_bound(&self, prec: i64) -> Arf {
        self.endpoint(!self.mid.is_negative(), prec).abs()
    }

    /// The smallest absolute value, rounded down; NaN for a NaN midpoint.
    #[doc(alias = "arb_get_abs_lbound_arf")]
    pub fn abs_lower_bound(&self, prec: i64) -> Arf {
        if self.contains_zero() && !self.mid.is_nan() {
            Arf::ZERO
        } else {
            self.endpoint(self.mid.is_negative(), prec).abs()
        }
    }

    /// A lower bound on the value if that is positive, and otherwise 0.
    #[doc(alias = "arb_get_mag_lower_nonnegative")]
    pub fn nonnegative_lower(&self) -> Lower {
        if self.mid.is_negative() { Lower::ZERO } else { self.abs_lower() }
    }

    /// The `(a, b, e)` for which this is exactly the interval from `a * 2^e` to `b * 2^e`, with `a`
    /// or `b` odd unless all are 0. An error if it is not finite or they would have over 2^36 bits.
    #[doc(alias = "arb_get_interval_fmpz_2exp")]
    pub fn to_int_interval(&self) -> Result<(Int, Int, Int)> {
        if !self.is_finite() {
            return Err(Error::NotFinite);
        }
        if !self.mid.is_zero()
            && !self.rad.is_zero()
            && self.mid.exponent().gap(self.rad.exponent()).abs() > MAX_BITS
        {
            return Err(Error::TooLarge);
        }
        let ends = [self.lower_bound(PREC_EXACT), self.upper_bound(PREC_EXACT)];
        let exp = ends.iter().filter(|end| !end.is_zero()).map(Arf::lowest_bit).min().unwrap_or_default();
        let [low, high] = ends.map(|end| end.mul_2exp(-&exp).to_int(Round::Down));
        Ok((low?, high?, exp))
    }

    /// The precision for endpoints that are then rounded to a ball of `prec` bits.
    fn endpoint_precision(prec: i64) -> i64 {
        prec.saturating_add(30)
    }

    /// The ball between one choice among the lower endpoints and one among the upper ones.
    fn combine(&self, other: &Arb, picks: [for<'a> fn(&'a Arf, &'a Arf) -> &'a Arf; 2], prec: i64) -> Arb {
        let working = Arb::endpoint_precision(prec);
        let end = |upper: bool| {
            picks[usize::from(upper)](&self.endpoint(upper, working), &other.endpoint(upper, working)).clone()
        };
        Arb::between(&end(false), &end(true), prec)
    }

    pub(super) fn hull(&self, other: &Arb, prec: i64) -> Arb {
        self.combine(other, [Arf::min, Arf::max], prec)
    }

    /// A ball that contains the common points, if there are any.
    #[doc(alias = "arb_intersection")]
    pub fn intersection(&self, other: &Arb, prec: i64) -> Option<Arb> {
        self.overlaps(other).then(|| self.combine(other, [Arf::max, Arf::min], prec))
    }

    /// The smaller of two numbers.
    #[doc(alias = "arb_min")]
    pub fn min(&self, other: &Arb, prec: i64) -> Arb {
        if self.certainly_le(other) {
            self.rounded(prec)
        } else if other.certainly_le(self) {
            other.rounded(prec)
        } else {
            self.combine(other, [Arf::min, Arf::min], prec)
        }
    }

    /// The larger of two numbers.
    #[doc(alias = "arb_max")]
    pub fn max(&self, other: &Arb, prec: i64) -> Arb {
        -(-self).min(&-other, prec)
    }

    /// The smaller and the larger of two numbers.
    #[doc(alias = "arb_minmax")]
    pub fn min_max(&self, other: &Arb, prec: i64) -> (Arb, Arb) {
        (self.min(other, prec), self.max(other, prec))
    }

    /// A ball without negative points that contains all of this one's others; 0 if there are none.
    #[doc(alias = "arb_nonnegative_part")]
    pub fn nonnegative_part(&self) -> Arb {
        if self.is_nonnegative() || self.mid.is_nan() {
            return self.clone();
        }
        Arb::from_zero_to(&self.upper_bound(30).max(&Arf::ZERO).into())
    }

    /// Whether the top limb shows that the distance to a multiple of 1/2 is at least `2^-16`, and the radius is less.
    fn is_far_from_steps(&self) -> bool {
        let exp = self.mid.magnitude();
        let digits = || (u128::from(self.mid.top_limb()) << (exp + 16) >> 64) & 0x7fff;
        (-16..=48).contains(&exp) && self.rad.cmp_2exp(-16).is_lt() && !matches!(digits(), 0 | 0x7fff)
    }

    /// No mode of rounding ever decreases, so the images of the ends enclose all others.
    pub(crate) fn round_to_integer(&self, round: Round, prec: i64) -> Arb {
        if !self.is_finite() {
            return Arb::indeterminate();
        }
        if self.is_exact() || self.is_far_from_steps() {
            let integer = self.mid.round_to_integer(round);
            if integer.bits() <= prec {
                return integer.into();
            }
        }
        let working = Arb::endpoint_precision(prec.max(self.mid.bits()));
        let end = |upper| self.endpoint(upper, working).round_to_integer(round);
        Arb::between(&end(false), &end(true), prec)
    }

    /// The floor; indeterminate unless this is finite.
    #[doc(alias = "arb_floor")]
    pub fn floor(&self, prec: i64) -> Arb {
        self.round_to_integer(Round::Floor, prec)
    }

    /// The ceiling; indeterminate unless this is finite.
    #[doc(alias = "arb_ceil")]
    pub fn ceil(&self, prec: i64) -> Arb {
        self.round_to_integer(Round::Ceil, prec)
    }

    /// The integer part; indeterminate unless this is finite.
    #[doc(alias = "arb_trunc")]
    pub fn trunc(&self, prec: i64) -> Arb {
        self.round_to_integer(Round::Down, prec)
    }

    /// The nearest integer, or of two the even one; indeterminate unless this is finite.
    #[doc(alias = "arb_nint")]
    pub fn round_ties_even(&self, prec: i64) -> Arb {
        self.round_to_integer(Round::Nearest, prec)
    }

    /// This ball with 16 bits of midpoint beyond those that are right.
    pub(super) fn without_noise(&self) -> Arb {
        if self.rad.is_zero() || self.mid.is_special() {
            return self.clone();
        }
        match self.rel_accuracy_bits() {
            ..-16 => Arb::around_zero(self.abs_upper()),
            accuracy => self.rounded(accuracy.max(0).saturating_add(16)),
        }
    }
}
