//! Gaussian integers.

use std::{
    fmt,
    ops::{Add, Mul, Neg, Sub},
};

use super::Int;

/// From this many bits in every part, a product takes three multiplications instead of four.
const THREE_PRODUCTS_BITS: i64 = 1024;

/// A complex number with integer parts.
#[repr(C)]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[doc(alias = "fmpzi_t")]
pub struct GaussianInt {
    /// The real part.
    pub re: Int,
    /// The imaginary part.
    pub im: Int,
}

impl GaussianInt {
    /// `re + i im`.
    pub fn new(re: impl Into<Int>, im: impl Into<Int>) -> Self {
        GaussianInt { re: re.into(), im: im.into() }
    }

    /// The complex conjugate.
    pub fn conj(&self) -> Self {
        Self::new(&self.re, -&self.im)
    }

    /// The square, from two multiplications.
    pub fn square(&self) -> Self {
        Self::new((&self.re + &self.im) * (&self.re - &self.im), (&self.re * &self.im) << 1)
    }

    /// The `n`-th power.
    pub fn pow(&self, n: u64) -> Self {
        (0..64 - n.leading_zeros()).rev().fold(Self::new(1, 0), |power, bit| {
            if n >> bit & 1 == 1 { &power.square() * self } else { power.square() }
        })
    }
}

impl Add for &GaussianInt {
    type Output = GaussianInt;
    fn add(self, other: Self) -> GaussianInt {
        GaussianInt::new(&self.re + &other.re, &self.im + &other.im)
    }
}

impl Sub for &GaussianInt {
    type Output = GaussianInt;
    fn sub(self, other: Self) -> GaussianInt {
        GaussianInt::new(&self.re - &other.re, &self.im - &other.im)
    }
}

impl Neg for &GaussianInt {
    type Output = GaussianInt;
    fn neg(self) -> GaussianInt {
        GaussianInt::new(-&self.re, -&self.im)
    }
}

impl Mul for &GaussianInt {
    type Output = GaussianInt;
    fn mul(self, other: Self) -> GaussianInt {
        let [a, b, c, d] = [&self.re, &self.im, &other.re, &other.im];
        let (ac, bd) = (a * c, b * d);
        let long = [a, b, c, d].iter().all(|part| part.bits() >= THREE_PRODUCTS_BITS);
        let im = if long { (a + b) * (c + d) - &ac - &bd } else { a * d + b * c };
        GaussianInt::new(ac - bd, im)
    }
}

impl fmt::Display for GaussianInt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{}*I", self.re, if self.im.is_negative() { "" } else { "+" }, self.im)
    }
}
