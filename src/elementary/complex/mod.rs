//! Elementary functions of complex balls, on their principal branches.
//!
//! On a cut, a function has the value that its defining formula gives with the logarithm and the
//! square root continuous from above. A ball that straddles a cut encloses the values of both sides.
//! Most functions are formulas in real balls, arranged so that neither part suffers cancellation.

mod exp_log;
mod inverse;
mod piecewise;
mod power;
mod sqrt;
mod trig;
mod unit_roots;

#[cfg(test)]
pub(super) mod tests;

pub use piecewise::Analyticity;

use crate::{Acb, Arb, Arf, Ball, Lower, Upper};

/// The extra bits with which a formula of several steps works.
pub(super) const GUARD: i64 = 8;

/// The accurate bits from which a ball is narrow.
const NARROW: i64 = 20;

/// A ball that contains the disc of this radius around 0.
pub(super) fn disc(radius: Upper) -> Acb {
    Acb::zero().with_error(&radius)
}

impl Acb {
    /// Whether this meets the real axis at 0 or to its left, where the logarithm is not analytic.
    pub fn touches_cut(&self) -> bool {
        self.im.contains_zero() && !self.re.is_positive()
    }

    /// Whether this has points on the negative real axis and just below it.
    pub(super) fn straddles_cut(&self) -> bool {
        self.im.contains_zero() && !self.im.is_nonnegative() && !self.re.is_nonnegative()
    }

    /// Whether both radii are below 2^-20 of the larger part of the midpoint.
    pub(super) fn is_narrow(&self) -> bool {
        self.rel_accuracy_bits() >= NARROW
    }

    /// A ball above the real axis that holds each point or its conjugate.
    pub(super) fn folded_up(&self) -> Acb {
        Acb::new(self.re.clone(), Arb::from_zero_to(&self.im.abs_upper()))
    }

    /// `self + n`, with the imaginary part unrounded so that it stays on its side of the real axis.
    pub(super) fn shifted(&self, n: i32, prec: i64) -> Acb {
        Acb::new(self.re.add(n, prec), self.im.clone())
    }

    /// The binary order of the larger part of the midpoint.
    pub(super) fn magnitude(&self) -> i64 {
        self.re.mid.magnitude().max(self.im.mid.magnitude())
    }
}

/// `x`, or the ball from `-bound` to `bound` if that is narrower.
pub(super) fn capped(x: Arb, bound: Upper) -> Arb {
    if x.is_finite() && x.rad <= bound { x } else { Arb::around_zero(bound) }
}

/// Whether every point is beyond 1/2 in magnitude.
fn exceeds_half(x: &Arb) -> bool {
    x.mid.cmp_abs(&Arf::pow2(-1)).is_gt() && x.abs_lower() > Lower::pow2(-1)
}
