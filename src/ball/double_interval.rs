//! Intervals of machine numbers.
//!
//! An IEEE operation returns a neighbour of the exact result, so moving each end one number outward
//! gives an enclosure. An end that is NaN, as from `inf - inf`, becomes infinite.

use std::ops::{Add, Div, Mul, Neg, Sub};

use crate::{Arb, Arf, Error, Result, Rng, Round, float::mag_kernels::log_bound};

/// The closed interval from `low` to `high`.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias = "di_t")]
pub struct DoubleInterval {
    /// The lower end.
    pub low: f64,
    /// The upper end.
    pub high: f64,
}

impl DoubleInterval {
    const EVERYTHING: Self = DoubleInterval { low: f64::NEG_INFINITY, high: f64::INFINITY };

    /// An interval; an error if the ends are out of order or NaN.
    pub fn new(low: f64, high: f64) -> Result<Self> {
        if low <= high {
            Ok(Self { low, high })
        } else {
            Err(Error::Domain("the ends are out of order or NaN"))
        }
    }

    /// An interval around two rounded ends.
    pub fn widened(low: f64, high: f64) -> Self {
        // `max` and `min` pass over NaN.
        Self { low: low.next_down().max(f64::NEG_INFINITY), high: high.next_up().min(f64::INFINITY) }
    }

    /// The hull of a monotone operation at the four corners.
    fn corners(self, other: Self, operation: impl Fn(f64, f64) -> f64) -> Self {
        let [[a, b], [c, d]] =
            [self.low, self.high].map(|x| [other.low, other.high].map(|y| operation(x, y)));
        if [a, b, c, d].iter().any(|corner| corner.is_nan()) {
            return Self::EVERYTHING;
        }
        Self::widened(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)))
    }

    /// The square, which is not negative.
    pub fn square(self) -> Self {
        let (near, far) = (self.low.max(-self.high).max(0.0), self.high.max(-self.low));
        Self { low: (near * near).next_down().max(0.0), high: (far * far).next_up() }
    }

    /// The logarithm of the part that is not negative.
    pub fn log_nonnegative(self) -> Self {
        Self { low: log_bound(self.low.max(0.0), false), high: log_bound(self.high.max(0.0), true) }
    }

    /// An enclosure of the midpoint.
    pub fn midpoint(self) -> Self {
        Self::from(self.low) * 0.5.into() + Self::from(self.high) * 0.5.into()
    }

    /// An upper bound on the radius.
    pub fn radius(self) -> f64 {
        ((Self::from(self.high) - self.low.into()) * 0.5.into()).high
    }

    /// A ball around this interval.
    pub fn to_ball(self, prec: i64) -> Arb {
        Arb::between(&Arf::from(self.low), &Arf::from(self.high), prec)
    }

    /// A random end point of any sign and exponent; it may be subnormal or infinite.
    pub fn random_end(rng: &mut Rng) -> f64 {
        let man = rng.corner_int(53);
        let exp = rng.below(2400) - 1200 - man.bits();
        Arf::from_int_2exp(&man, exp).to_f64(Round::Nearest)
    }

    /// An interval between two random ends.
    pub fn random(rng: &mut Rng) -> Self {
        let (a, b) = (Self::random_end(rng), Self::random_end(rng));
        Self { low: a.min(b), high: a.max(b) }
    }
}

impl From<f64> for DoubleInterval {
    fn from(x: f64) -> Self {
        if x.is_nan() { Self::EVERYTHING } else { Self { low: x, high: x } }
    }
}

impl From<&Arb> for DoubleInterval {
    fn from(x: &Arb) -> Self {
        let (low, high) = (x.lower_bound(53).to_f64(Round::Floor), x.upper_bound(53).to_f64(Round::Ceil));
        Self::new(low, high).unwrap_or(Self::EVERYTHING)
    }
}

impl Neg for DoubleInterval {
    type Output = Self;
    fn neg(self) -> Self {
        Self { low: -self.high, high: -self.low }
    }
}

impl Add for DoubleInterval {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::widened(self.low + other.low, self.high + other.high)
    }
}

impl Sub for DoubleInterval {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for DoubleInterval {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        self.corners(other, f64::mul)
    }
}

impl Div for DoubleInterval {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        if other.low > 0.0 || other.high < 0.0 { self.corners(other, f64::div) } else { Self::EVERYTHING }
    }
}
