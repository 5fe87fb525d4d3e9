//! The special values of [`Arf`], its predicates, and its exact operations.

use std::ops::Neg;

use super::{Arf, Upper};
use crate::{Int, exact::returning::build};

const NAN_EXP: i64 = -Int::SMALL_MAX;
const INFINITY_EXP: i64 = NAN_EXP + 1;
const NEG_INFINITY_EXP: i64 = NAN_EXP + 2;

impl Arf {
    /// The number 0, which has no sign.
    pub const ZERO: Arf = Arf::special(0);
    /// The number 1.
    pub const ONE: Arf = Arf::from_top_limb(1 << 63, false, Int::small(1));
    /// Positive infinity.
    pub const INFINITY: Arf = Arf::special(INFINITY_EXP);
    /// Negative infinity.
    pub const NEG_INFINITY: Arf = Arf::special(NEG_INFINITY_EXP);
    /// Not a number.
    pub const NAN: Arf = Arf::special(NAN_EXP);

    /// The infinity with the given sign.
    pub(crate) fn infinity(negative: bool) -> Arf {
        if negative { Arf::NEG_INFINITY } else { Arf::INFINITY }
    }

    /// Exactly `2^exp`.
    #[inline]
    pub fn pow2(exp: impl Into<Int>) -> Arf {
        Arf::from_top_limb(1 << 63, false, exp.into() + 1)
    }

    /// The `e` with `2^(e - 1) <= |self| < 2^e`. It has no meaning for a special value.
    #[inline(always)]
    pub fn exponent(&self) -> &Int {
        &self.exp
    }

    /// The smallest `e` with `|self| < 2^e`, clamped to 2^60 in magnitude; the clamps stand for zero
    /// and for values that are not finite.
    #[inline]
    pub(crate) fn magnitude(&self) -> i64 {
        match self.len() {
            0 if self.is_zero() => -1 << 60,
            0 => 1 << 60,
            _ => self.exp.clamped(),
        }
    }

    /// Whether this is 0, an infinity or NaN.
    #[inline(always)]
    #[doc(alias = "arf_is_special")]
    pub fn is_special(&self) -> bool {
        self.len() == 0
    }

    /// Whether this is 0.
    #[inline(always)]
    #[doc(alias = "arf_is_zero")]
    pub fn is_zero(&self) -> bool {
        self.is_special() && self.exp.is_zero()
    }

    /// Whether this is NaN.
    #[inline]
    #[doc(alias = "arf_is_nan")]
    pub fn is_nan(&self) -> bool {
        self.is_special() && self.exp.word() == NAN_EXP
    }

    /// Whether this is an infinity.
    #[inline]
    pub fn is_infinite(&self) -> bool {
        !self.is_finite() && !self.is_nan()
    }

    /// Whether this is neither an infinity nor NaN.
    #[inline]
    #[doc(alias = "arf_is_finite")]
    pub fn is_finite(&self) -> bool {
        !self.is_special() || self.exp.is_zero()
    }

    /// Whether this is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.sign_bit() || (self.is_special() && self.exp.word() == NEG_INFINITY_EXP)
    }

    /// -1, 0 or 1; 0 for NaN.
    #[inline]
    #[doc(alias = "arf_sgn")]
    pub fn signum(&self) -> i32 {
        if self.is_negative() { -1 } else { i32::from(!self.is_zero() && !self.is_nan()) }
    }

    /// Whether the absolute value is a power of two.
    #[inline]
    pub(crate) fn is_pow2(&self) -> bool {
        matches!(self.limbs(), [0x8000_0000_0000_0000])
    }

    /// The least precision that holds this exactly; 0 for a special value.
    #[inline]
    #[doc(alias = "arf_bits")]
    pub fn bits(&self) -> i64 {
        self.limbs().first().map_or(0, |low| 64 * self.len() as i64 - i64::from(low.trailing_zeros()))
    }

    /// The `e` for which this is an odd multiple of `2^e`; 0 for a special value.
    pub fn lowest_bit(&self) -> Int {
        if self.is_special() { Int::ZERO } else { &self.exp - self.bits() }
    }

    /// Whether this is an integer.
    #[doc(alias = "arf_is_int")]
    pub fn is_integer(&self) -> bool {
        self.is_multiple_of_2exp(0)
    }

    /// Whether this is an integer times `2^exp`.
    #[inline]
    #[doc(alias = "arf_is_int_2exp_si")]
    pub fn is_multiple_of_2exp(&self, exp: i64) -> bool {
        match self.exp.modest() {
            _ if self.is_special() => self.is_zero(),
            Some(own) => own - self.bits() >= exp,
            None => self.lowest_bit() >= exp,
        }
    }

    /// The unit in the last place at a precision; infinite for a special value.
    #[inline]
    pub fn ulp(&self, prec: i64) -> Upper {
        if self.is_special() { Upper::INFINITY } else { Upper::pow2(&self.exp - prec.max(1)) }
    }

    /// Changes the sign in place.
    #[inline]
    #[doc(alias = "arf_neg")]
    pub fn negate(&mut self) {
        if !self.is_special() {
            self.flip_sign_bit();
        } else if self.is_infinite() {
            self.negate_infinity();
        }
    }

    #[cold]
    #[inline(never)]
    fn negate_infinity(&mut self) {
        *self = Arf::infinity(!self.is_negative());
    }

    /// The absolute value.
    #[doc(alias = "arf_abs")]
    pub fn abs(&self) -> Arf {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// Multiplies by `2^exp` in place.
    #[inline]
    pub fn scale_2exp(&mut self, exp: &Int) {
        if !self.is_special() {
            self.exp += exp;
        }
    }

    /// Exactly `self * 2^exp`.
    #[inline]
    #[doc(alias = "arf_mul_2exp_si", alias = "arf_mul_2exp_fmpz")]
    pub fn mul_2exp(&self, exp: impl Into<Int>) -> Arf {
        fn scaled(x: &Arf, exp: &Int) -> Arf {
            build(move |z: &mut Arf| {
                z.clone_from(x);
                z.scale_2exp(exp);
            })
        }
        scaled(self, &exp.into())
    }

    /// The fraction from 1/2 up to 1 in magnitude, and the exponent; a special value comes with 0.
    #[doc(alias = "arf_frexp")]
    pub fn frexp(&self) -> (Arf, Int) {
        if self.is_special() {
            (self.clone(), Int::ZERO)
        } else {
            (self.mul_2exp(-&self.exp), self.exp.clone())
        }
    }
}

impl Default for Arf {
    #[inline]
    fn default() -> Arf {
        Arf::ZERO
    }
}

impl Neg for Arf {
    type Output = Arf;
    #[inline]
    fn neg(mut self) -> Arf {
        self.negate();
        self
    }
}

impl Neg for &Arf {
    type Output = Arf;
    #[inline]
    fn neg(self) -> Arf {
        -self.clone()
    }
}
