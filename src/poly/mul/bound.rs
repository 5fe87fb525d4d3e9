//! Upper bounds on tame numbers, whose exponents are plain words.

use super::tiling::NONE;
use crate::{Arf, Int, Upper};

/// The number `man * 2^(exp - 30)`, with a mantissa as in [`Upper`]. Zero has the exponent [`NONE`].
#[derive(Clone, Copy)]
pub(super) struct Bound {
    pub man: u64,
    pub exp: i64,
}

impl Bound {
    /// A bound on `man * 2^exp`.
    #[inline(always)]
    pub fn new(man: u64, exp: i64) -> Bound {
        if man == 0 {
            return Bound { man, exp: NONE };
        }
        let (man, bits) = Upper::normalise(man);
        Bound { man, exp: exp + bits }
    }

    /// Exactly `2^exp`.
    #[inline(always)]
    pub fn pow2(exp: i64) -> Bound {
        Bound { man: 1 << 29, exp: exp + 1 }
    }

    #[inline(always)]
    pub fn radius(x: &Upper) -> Bound {
        Bound { man: x.mantissa(), exp: if x.mantissa() == 0 { NONE } else { x.exponent().word() } }
    }

    /// A bound on `|x| * 2^shift`. The lowest bit stands for the limbs that are left out.
    #[inline(always)]
    pub fn size(x: &Arf, shift: i64) -> Bound {
        let top = x.limbs().last().map_or(0, |top| top | u64::from(x.len() > 1));
        Bound::new(top, x.exponent().word() - 64 + shift)
    }

    /// A bound on the sum. The smaller term is rounded up to the last place of a 62-bit mantissa.
    #[inline(always)]
    pub fn plus(self, other: Bound) -> Bound {
        let (large, small) = if self.exp >= other.exp { (self, other) } else { (other, self) };
        if small.man == 0 {
            return large;
        }
        let aligned = (((small.man << 32) - 1) >> (large.exp - small.exp).min(63)) + 1;
        Bound::new((large.man << 32) + aligned, large.exp - 62)
    }

    /// Adds this to a tame radius.
    #[inline(always)]
    pub fn widen(self, radius: &mut Upper) {
        if self.man != 0 {
            let sum = self.plus(Bound::radius(radius));
            *radius = Upper::raw(sum.man, Int::small(sum.exp));
        }
    }

    /// An upper bound in units of `2^unit`, and at least one unit unless it is zero: `man * 2^shift`.
    #[inline(always)]
    pub fn in_units(self, unit: i64) -> (u64, i64) {
        match self.exp - 30 - unit {
            _ if self.man == 0 => (0, 0),
            shift @ 0.. => (self.man, shift),
            shift => (((self.man - 1) >> (-shift).min(63)) + 1, 0),
        }
    }
}
