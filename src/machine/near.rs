//! The one bound on the roundings of machine floats.
//!
//! Let `e = 2^-52` and `u = 1 / (1 - e)`. In any rounding mode, an operation whose result is normal gives the exact
//! result times a factor between `1 / u` and `u`. So a formula without differences is off by a power of `u`, whose
//! exponent each operation advances. In straight-line code the compiler does that counting.

use std::ops::{Add, Div, Mul};

use super::bits::{self, pow2};

/// A number that is not negative, as a double that is within a factor `u^roundings` of it.
///
/// The double is zero or normal, and the count is below `2^50`. The caller keeps to that range, usually by taking an
/// exponent out first. Debug builds check it at each operation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Near {
    pub(super) value: f64,
    pub(super) roundings: u64,
}

/// `2 (n + 1) e`, which is at least `u^(n + 1) - 1`.
///
/// By Bernoulli's inequality `u^-(n + 1) >= 1 - t` with `t = (n + 1) e`, and `1 / (1 - t) <= 1 + 2 t` for `t <= 1/2`. So a
/// factor `1 ± margin` makes up for `n` roundings and its own. That factor is exact.
#[inline(always)]
pub(super) const fn margin(roundings: u64) -> f64 {
    (roundings + 1) as i64 as f64 * pow2(-51)
}

impl Near {
    pub(crate) const ZERO: Near = Near::exact(0.0);
    pub(crate) const ONE: Near = Near::exact(1.0);

    /// The number that was computed as `value` with so many roundings. A sum has one more than the worse of its terms,
    /// and a product or quotient one more than both of its operands together.
    #[inline(always)]
    pub(crate) const fn new(value: f64, roundings: u64) -> Near {
        debug_assert!(value.to_bits() == 0 || value.is_normal() && value > 0.0, "a bound is out of range");
        debug_assert!(roundings < 1 << 50);
        Near { value, roundings }
    }

    #[inline(always)]
    pub(crate) const fn exact(value: f64) -> Near {
        Near::new(value, 0)
    }

    #[inline(always)]
    pub(crate) const fn pow2(exp: i64) -> Near {
        Near::exact(pow2(exp))
    }

    /// An integer of any size.
    #[inline]
    pub(crate) fn integer(n: u128) -> Near {
        Near::new(n as f64, 1)
    }

    /// A fraction from 1/2 up to 1 that begins with the limb `top`. Cutting it to 53 bits is one rounding.
    #[inline(always)]
    pub(crate) fn fraction(top: u64) -> Near {
        Near::new(bits::compose(top >> 11, 0), 1)
    }

    /// The double, which is no bound.
    #[inline(always)]
    pub(crate) fn estimate(self) -> f64 {
        self.value
    }

    #[inline(always)]
    pub(crate) fn is_zero(self) -> bool {
        self.value.to_bits() == 0
    }

    /// Exactly `self * 2^exp`.
    #[inline(always)]
    pub(crate) fn mul_2exp(self, exp: i64) -> Near {
        debug_assert!(self.is_zero() || self.value * pow2(exp) != 0.0, "a bound underflows");
        Near::new(self.value * pow2(exp), self.roundings)
    }

    /// The root halves the exponent of `u`, and rounds once.
    #[inline(always)]
    pub(crate) fn sqrt(self) -> Near {
        Near::new(self.value.sqrt(), self.roundings.div_ceil(2) + 1)
    }

    /// An upper bound.
    #[inline(always)]
    pub(crate) fn upper(self) -> f64 {
        self.value * (1.0 + margin(self.roundings))
    }

    /// A lower bound.
    #[inline(always)]
    pub(crate) fn lower(self) -> f64 {
        self.value * (1.0 - margin(self.roundings))
    }

    /// An upper bound `m 2^(e - 30)` with `2^29 <= m < 2^30`, on a number that is not zero.
    ///
    /// Nothing is rounded here, so a [`margin`] of `2 n e` is enough. A last place exceeds `e / 2` times the double, so that is
    /// below `4 n` of them.
    #[inline(always)]
    pub(crate) fn upper_in_thirty_bits(self) -> (u64, i64) {
        bits::thirty_bits_above(self.value, 4 * self.roundings)
    }
}

/// Both terms are off by at most the larger power of `u`, and so is their sum.
impl Add for Near {
    type Output = Near;
    #[inline(always)]
    fn add(self, other: Near) -> Near {
        Near::new(self.value + other.value, self.roundings.max(other.roundings) + 1)
    }
}

impl Mul for Near {
    type Output = Near;
    #[inline(always)]
    fn mul(self, other: Near) -> Near {
        debug_assert!(
            self.is_zero() || other.is_zero() || self.value * other.value != 0.0,
            "a bound underflows"
        );
        Near::new(self.value * other.value, self.roundings + other.roundings + 1)
    }
}

impl Div for Near {
    type Output = Near;
    #[inline(always)]
    fn div(self, other: Near) -> Near {
        debug_assert!(self.is_zero() || self.value / other.value != 0.0, "a bound underflows");
        Near::new(self.value / other.value, self.roundings + other.roundings + 1)
    }
}
