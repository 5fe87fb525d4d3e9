//! Arithmetic on bounds. Each operation forms the exact result in a word, or marks what it drops by
//! a low bit, and rounds once.

use std::ops::{Add, AddAssign, Div, Mul, MulAssign};

use super::{Direction, Mag};
use crate::Int;

impl<D: Direction> Mag<D> {
    /// This mantissa in units of `2^(exp - 62)`, for an `exp` no smaller than its own, rounded in
    /// the direction `D`.
    #[inline]
    fn aligned(&self, exp: &Int) -> u64 {
        self.shifted(if std::ptr::eq(exp, self.exponent()) { 0 } else { exp.gap(self.exponent()) as u64 })
    }

    /// This mantissa times `2^(32 - shift)`, rounded in the direction `D`.
    #[inline(always)]
    fn shifted(&self, shift: u64) -> u64 {
        let (man, shift) = (self.mantissa() << 32, shift.min(63));
        if D::UP { ((man - 1) >> shift) + 1 } else { man >> shift }
    }

    /// The exponents of two bounds that are neither special nor extreme.
    #[inline(always)]
    fn ordinary<E: Direction>(&self, other: &Mag<E>) -> Option<(i64, i64)> {
        (self.mantissa() & other.mantissa() != 0).then_some(())?;
        Some((self.exponent().modest()?, other.exponent().modest()?))
    }

    /// A bound on `man * 2^(exp - bits)`, for a word of `bits - 1` or `bits` bits.
    #[inline(always)]
    pub(super) fn from_word(man: u64, bits: u32, exp: i64) -> Self {
        let low = (man >> (bits - 1)) ^ 1;
        let top = man << low;
        let rounded = if D::UP { ((top - 1) >> (bits - 30)) + 1 } else { top >> (bits - 30) };
        Self::raw(rounded >> (rounded >> 30), Int::small(exp - low as i64 + (rounded >> 30) as i64))
    }

    #[inline(never)]
    fn sum(&self, other: &Self) -> Self {
        let Some((x, y)) = self.ordinary(other) else { return self.general_sum(other) };
        let (large, small) = if x < y { (other, self) } else { (self, other) };
        Self::from_word((large.mantissa() << 32) + small.shifted(x.abs_diff(y)), 63, x.max(y) + 1)
    }

    #[inline(never)]
    fn general_sum(&self, other: &Self) -> Self {
        if self.is_special() || other.is_special() {
            return if self.is_zero() || other.is_infinite() { other.clone() } else { self.clone() };
        }
        let exp = self.exponent().max(other.exponent());
        Self::scaled(self.aligned(exp) + other.aligned(exp), exp, -62)
    }

    #[inline(never)]
    fn product(&self, other: &Self) -> Self {
        match self.ordinary(other) {
            Some((x, y)) => Self::from_word(self.mantissa() * other.mantissa(), 60, x + y),
            None => self.general_product(other),
        }
    }

    /// Zero times infinity is zero: a bound of zero says that the factor is exactly zero.
    #[inline(never)]
    fn general_product(&self, other: &Self) -> Self {
        if self.is_special() || other.is_special() {
            return if self.is_zero() || other.is_zero() { Self::ZERO } else { Self::INFINITY };
        }
        Self::scaled(self.mantissa() * other.mantissa(), self.exponent() + other.exponent(), -60)
    }

    #[inline(never)]
    fn quotient(&self, other: &Mag<D::Opposite>) -> Self {
        let man = || {
            let numerator = self.mantissa() << 33;
            if D::UP { numerator.div_ceil(other.mantissa()) } else { numerator / other.mantissa() }
        };
        if let Some((x, y)) = self.ordinary(other) {
            return Self::from_word(man(), 34, x - y + 1);
        }
        if self.is_special() || other.is_special() {
            let unbounded = self.is_infinite() || other.is_zero();
            let vanishing = self.is_zero() || other.is_infinite();
            return if unbounded && (D::UP || !vanishing) { Self::INFINITY } else { Self::ZERO };
        }
        Self::scaled(man(), self.exponent() - other.exponent(), -33)
    }

    /// A bound on `max(self - other, 0)`.
    #[inline(never)]
    #[doc(alias = "mag_sub", alias = "mag_sub_lower")]
    pub fn saturating_sub(&self, other: &Mag<D::Opposite>) -> Self {
        if let Some((x, y)) = self.ordinary(other).filter(|(x, y)| x > y) {
            let (man, bits) = Self::normalise((self.mantissa() << 32) - other.shifted(x.abs_diff(y)));
            return Self::raw(man, Int::small(x + bits - 62));
        }
        if self.is_infinite() && (D::UP || other.is_finite()) || other.is_zero() {
            return self.clone();
        }
        if self <= other {
            return Self::ZERO;
        }
        let exp = self.exponent();
        Self::scaled(self.aligned(exp) - other.aligned(exp), exp, -62)
    }

    /// A bound on `1 / self`, which is of the opposite kind.
    #[inline]
    #[doc(alias = "mag_inv", alias = "mag_inv_lower")]
    pub fn recip(&self) -> Mag<D::Opposite> {
        Mag::ONE.quotient(self)
    }

    /// The square root of a word below `2^63`, rounded to an integer. The machine's root is within `2^-20` of the
    /// true one.
    #[inline(always)]
    fn word_root(square: u64) -> u64 {
        let near = ((square as i64 as f64).sqrt() + 0.5) as i64 as u64;
        if D::UP { near + u64::from(near * near < square) } else { near - u64::from(near * near > square) }
    }

    /// A bound on the square root.
    #[doc(alias = "mag_sqrt", alias = "mag_sqrt_lower")]
    pub fn sqrt(&self) -> Self {
        if self.is_special() {
            return self.clone();
        }
        let root = Self::word_root(self.mantissa() << (32 + u32::from(self.exponent().is_odd())));
        let half = self.exponent().modest().map_or_else(|| self.exponent() >> 1, |exp| Int::small(exp >> 1));
        Self::scaled(root, half, -31)
    }

    /// A bound on `sqrt(self^2 + other^2)`.
    #[doc(alias = "mag_hypot")]
    pub fn hypot(&self, other: &Self) -> Self {
        if let Some((x, y)) = self.ordinary(other) {
            let (large, small) = if x < y { (other, self) } else { (self, other) };
            let (square, shift) = (4 * small.mantissa().pow(2), 2 * x.abs_diff(y).min(31));
            let aligned = if D::UP { ((square - 1) >> shift) + 1 } else { square >> shift };
            return Self::from_word(Self::word_root(4 * large.mantissa().pow(2) + aligned), 32, x.max(y) + 1);
        }
        match (self.is_zero(), other.is_zero()) {
            (_, true) => self.clone(),
            (true, _) => other.clone(),
            _ => (self * self + other * other).sqrt(),
        }
    }

    /// A bound on `self^n`, by repeated squaring; its relative error grows as `n / 2^29`.
    #[doc(alias = "mag_pow_ui", alias = "mag_pow_ui_lower")]
    pub fn pow(&self, n: u64) -> Self {
        self.pow_magnitude(&Int::from(n))
    }

    /// A bound on `self^|n|`.
    #[doc(alias = "mag_pow_fmpz")]
    #[doc(alias = "mag_pow_fmpz_lower")]
    pub fn pow_magnitude(&self, n: &Int) -> Self {
        (0..n.bits() as u64).rev().fold(Self::ONE, |power, bit| {
            let square = &power * &power;
            if n.bit(bit) { square * self } else { square }
        })
    }
}

/// Implements an operator for owned and borrowed bounds, and for a word on the right.
macro_rules! operator {
    ($trait:ident $method:ident $body:ident $right:ty) => {
        operator!(@one $trait $method Mag<D>, $right, |x, y| x.$body(&y));
        operator!(@one $trait $method &Mag<D>, $right, |x, y| x.$body(&y));
        operator!(@one $trait $method Mag<D>, &$right, |x, y| x.$body(y));
        operator!(@one $trait $method &Mag<D>, &$right, |x, y| x.$body(y));
        operator!(@one $trait $method Mag<D>, u64, |x, y| x.$body(&Mag::from(y)));
        operator!(@one $trait $method &Mag<D>, u64, |x, y| x.$body(&Mag::from(y)));
    };
    (@one $trait:ident $method:ident $left:ty, $right:ty, |$x:ident, $y:ident| $value:expr) => {
        impl<D: Direction> $trait<$right> for $left {
            type Output = Mag<D>;
            #[inline]
            fn $method(self, $y: $right) -> Mag<D> {
                let $x = self;
                $value
            }
        }
    };
}
operator!(Add add sum Mag<D>);
operator!(Mul mul product Mag<D>);
operator!(Div div quotient Mag<D::Opposite>);

impl<D: Direction, R> AddAssign<R> for Mag<D>
where
    for<'a> &'a Mag<D>: Add<R, Output = Mag<D>>,
{
    #[inline]
    fn add_assign(&mut self, other: R) {
        *self = &*self + other;
    }
}

impl<D: Direction, R> MulAssign<R> for Mag<D>
where
    for<'a> &'a Mag<D>: Mul<R, Output = Mag<D>>,
{
    #[inline]
    fn mul_assign(&mut self, other: R) {
        *self = &*self * other;
    }
}
