//! Conversions from and to the standard numbers. None of them rounds.
//!
//! A literal without a type still becomes an `i32` or an `f64`. Bounds keep their single integer source,
//! `u64`, on which the type of such a literal depends.

use crate::{Acb, Arb, Arf, Ball, Error, Int, Rational, Result, Round};

macro_rules! from_through {
    ($middle:ty: $($source:ty),* => $targets:tt) => {$(from_through!(@one $middle, $source, $targets);)*};
    (@one $middle:ty, $source:ty, [$($target:ty),*]) => {$(
        /// The exact value.
        impl From<$source> for $target {
            #[inline]
            fn from(x: $source) -> $target {
                <$middle>::from(x).into()
            }
        }
    )*};
}

from_through!(i64: i8, i16, u8, u16 => [Int, Arf, Arb, Acb]);
from_through!(i64: u32 => [Arf, Arb, Acb]);
// Not `f32`: with a second kind of float, `Arb::from(x)` would no longer settle the type of `x`.
from_through!(Int: isize => [Arf, Arb, Acb]);
from_through!(Arf: Int, i128, u128 => [Arb, Acb]);
from_through!(Int: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, &Int => [Rational]);

impl From<isize> for Int {
    fn from(x: isize) -> Int {
        (x as i64).into()
    }
}

impl From<u128> for Int {
    fn from(x: u128) -> Int {
        Int::from_limbs(&[x as u64, (x >> 64) as u64], false)
    }
}

/// The exact value.
impl From<u128> for Arf {
    #[inline]
    fn from(x: u128) -> Arf {
        match x.leading_zeros() {
            128 => Arf::ZERO,
            zeros => Arf::from_top_limbs(x << zeros, false, Int::small(128 - i64::from(zeros))),
        }
    }
}

/// The exact value.
impl From<i128> for Arf {
    #[inline]
    fn from(x: i128) -> Arf {
        let size = Arf::from(x.unsigned_abs());
        if x < 0 { -size } else { size }
    }
}

impl Arb {
    /// A ball around an integer, which is seldom longer than the precision.
    #[inline(always)]
    pub(crate) fn from_words(x: u128, prec: i64) -> Arb {
        if i64::from(128 - x.leading_zeros()) <= prec { x.into() } else { Arb::from(x).rounded(prec) }
    }
}

/// The exact value.
impl From<Int> for Arf {
    fn from(x: Int) -> Arf {
        Arf::from(&x)
    }
}

/// The magnitude of an integer of at most 128 bits.
fn magnitude(x: &Arf) -> Result<u128> {
    match () {
        () if !x.is_finite() => Err(Error::NotFinite),
        () if !x.is_integer() => Err(Error::Domain("the number is not an integer")),
        () if x.magnitude() > 128 => Err(Error::TooLarge),
        () => Ok(x
            .to_int(Round::Down)?
            .with_limbs(|limbs| limbs.iter().rev().fold(0, |high, &limb| high << 64 | u128::from(limb)))),
    }
}

fn integer<T: TryFrom<u128> + TryFrom<i128>>(x: &Arf) -> Result<T> {
    let size = magnitude(x)?;
    let value = if x.is_negative() {
        0i128.checked_sub_unsigned(size).and_then(|value| T::try_from(value).ok())
    } else {
        T::try_from(size).ok()
    };
    value.ok_or(Error::TooLarge)
}

/// `candidate`, if it is the number `x`.
fn unrounded<T: Copy + Into<Arf>>(x: &Arf, candidate: T) -> Result<T> {
    let is_same = x.is_nan() || candidate.into() == *x;
    if is_same { Ok(candidate) } else { Err(Error::Domain("the type cannot hold the number exactly")) }
}

fn double(x: &Arf) -> Result<f64> {
    unrounded(x, x.to_f64(Round::Nearest))
}

fn single(x: &Arf) -> Result<f32> {
    unrounded(x, f64::from(x.to_f64(Round::Nearest) as f32)).map(|value| value as f32)
}

fn point(x: &Arb) -> Result<&Arf> {
    if x.is_exact() { Ok(&x.mid) } else { Err(Error::Domain("the ball has a radius")) }
}

fn real_point(z: &Acb) -> Result<&Arf> {
    if z.is_real() { point(&z.re) } else { Err(Error::Domain("the ball is not real")) }
}

macro_rules! try_into {
    ($convert:ident => $($target:ty),*) => {$(
        try_into!(@one Int, $target, |x| $convert(&Arf::from(x)));
        try_into!(@one Arf, $target, |x| $convert(x));
        try_into!(@one Arb, $target, |x| $convert(point(x)?));
        try_into!(@one Acb, $target, |x| $convert(real_point(x)?));
    )*};
    (@one $source:ty, $target:ty, |$x:ident| $value:expr) => {
        /// The same number; an error if the type cannot hold it exactly.
        impl TryFrom<&$source> for $target {
            type Error = Error;
            fn try_from($x: &$source) -> Result<$target> {
                $value
            }
        }

        /// The same number; an error if the type cannot hold it exactly.
        impl TryFrom<$source> for $target {
            type Error = Error;
            fn try_from(x: $source) -> Result<$target> {
                <$target>::try_from(&x)
            }
        }
    };
}

try_into!(integer => i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
try_into!(double => f64);
try_into!(single => f32);

/// Sets a ball to an integer, rounded; in place, if that is a word that fits.
#[inline(always)]
pub fn set_rounded_integer<T: Ball>(z: &mut T, x: &Int, prec: i64) {
    #[inline(never)]
    fn general<T: Ball>(z: &mut T, x: &Int, prec: i64) {
        *z = Arb::from_int_2exp(x, 0, prec).into();
    }
    match x.to_i64().filter(|_| super::direct::is_inline(z)) {
        Some(word) if i64::from(64 - word.unsigned_abs().leading_zeros()) <= prec => {
            std::mem::forget(std::mem::replace(z, word.into()));
        }
        _ => general(z, x, prec),
    }
}

/// `x^n`, if that is a word of at most `prec` bits.
#[inline(always)]
pub fn word_power(x: u64, n: u64, prec: i64) -> Option<u64> {
    x.checked_pow(n.try_into().ok()?).filter(|power| i64::from(64 - power.leading_zeros()) <= prec)
}
