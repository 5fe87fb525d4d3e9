//! One interface to fractions in two's complement: for arrays of a constant length, for owned limbs, and for slices.

use smallvec::{SmallVec, smallvec};

use super::Fixed;
use crate::{
    Arf, Int, PREC_EXACT, Round,
    kernel::{
        columns, limbs,
        mul::mul_high,
        short::{funnel_left, funnel_right, limbs_from},
    },
};

/// Calls `function::<F>` with a fraction `F` of `len` limbs, which is unrolled for the sizes listed.
macro_rules! for_length {
    ([$($size:literal)*], $len:expr, $function:ident $arguments:tt) => {
        match $len {
            $($size => $function::<$crate::approx::Fixed<$size>> $arguments,)*
            _ => $function::<$crate::approx::Long> $arguments,
        }
    };
}
pub(crate) use for_length;

/// A fraction from -1/2 up to 1/2. Operands have equal lengths, and results wrap modulo 1.
pub(crate) trait FixedPoint {
    fn limbs(&self) -> &[u64];
    fn limbs_mut(&mut self) -> &mut [u64];

    #[inline]
    fn add(&mut self, y: &Self) {
        limbs::add_assign(self.limbs_mut(), y.limbs());
    }

    #[inline]
    fn sub(&mut self, y: &Self) {
        limbs::sub_assign(self.limbs_mut(), y.limbs());
    }

    #[inline]
    fn add_or_sub(&mut self, y: &Self, subtract: bool) {
        if subtract { self.sub(y) } else { self.add(y) }
    }

    /// Subtracts `y` if `sign` is all ones, and not if it is zero.
    #[inline]
    fn sub_if(&mut self, sign: u64, y: &Self) {
        if sign != 0 {
            self.sub(y);
        }
    }

    /// Sets this to `x y` with both read as fractions from 0 up to 1, too small by less than
    /// [`ulps::product`](super::ulps::product). A factor with few limbs makes a short product.
    fn set_unsigned_product(&mut self, x: &Self, y: &Self) {
        debug_assert!(x.limbs().len() == self.limbs().len() && y.limbs().len() == self.limbs().len());
        match (limbs::trim_low(x.limbs()), limbs::trim_low(y.limbs())) {
            ([], _) | (_, []) => self.limbs_mut().fill(0),
            (x, y) => mul_high(self.limbs_mut(), x, y),
        }
    }

    /// The same for a signed `x`. A negative fraction is its limbs less 1, so it takes the other's limbs off the product.
    #[inline(always)]
    fn set_scaled(&mut self, x: &Self, factor: &Self) {
        self.set_unsigned_product(x, factor);
        self.sub_if(x.sign(), factor);
    }

    /// The same for two signed factors.
    #[inline(always)]
    fn set_product(&mut self, x: &Self, y: &Self) {
        self.set_scaled(x, y);
        self.sub_if(y.sign(), x);
    }

    /// Sets this to `0.limbs * 2^exp` modulo 1, rounded down.
    #[inline(always)]
    fn set_fraction(&mut self, limbs: &[u64], exp: i64) {
        let z = self.limbs_mut();
        limbs::shifted(z, limbs, exp + 64 * (z.len() as i64 - limbs.len() as i64));
    }

    /// Sets this to a finite `x / 2^exp` below 1/2 in size, rounded toward zero.
    #[inline(always)]
    fn set_float(&mut self, x: &Arf, exp: i64) {
        let bits = 64 * self.limbs().len() as i64;
        self.set_fraction(x.limbs(), x.magnitude().max(exp - bits) - exp);
        if x.is_negative() {
            self.negate();
        }
    }

    /// Sets `z` to this number times `2^exp`, truncated to `prec` bits, and returns whether that is inexact. The limbs are left
    /// with its absolute value.
    #[inline(always)]
    fn move_into(&mut self, z: &mut Arf, exp: i64, prec: i64) -> bool {
        #[inline(never)]
        fn take(x: &mut [u64], z: &mut Arf, exp: i64, prec: i64) -> bool {
            let negative = limbs::make_positive(x);
            z.set_fraction(x, negative, &Int::small(exp), 0, prec, Round::Down)
        }
        take(self.limbs_mut(), z, exp, prec)
    }

    /// The same, exactly and as a new value.
    #[inline(always)]
    fn take_float(&mut self, exp: i64) -> Arf {
        Arf::build(|z| self.move_into(z, exp, PREC_EXACT))
    }

    /// Sets this to `x`.
    #[inline(always)]
    fn set(&mut self, x: &Self) {
        self.limbs_mut().copy_from_slice(x.limbs());
    }

    #[inline(always)]
    fn top(&self) -> i64 {
        self.limbs()[self.limbs().len() - 1] as i64
    }

    /// All ones if this is negative, and otherwise zero.
    #[inline(always)]
    fn sign(&self) -> u64 {
        (self.top() >> 63) as u64
    }

    /// Multiplies by `2^count`, for `count < 64`.
    #[inline(always)]
    fn shift_left(&mut self, count: u32) {
        let mut below = 0;
        for limb in self.limbs_mut() {
            (*limb, below) = (funnel_left(*limb, below, count), *limb);
        }
    }

    /// Divides by `2^count`, rounded down.
    #[inline(always)]
    fn shift_right(&mut self, count: u64) {
        let (sign, z) = (self.sign(), self.limbs_mut());
        if count >= 64 {
            let (whole, len) = (z.len().min(count as usize / 64), z.len());
            for index in 0..len {
                z[index] = z.get(index + whole).copied().unwrap_or(sign);
            }
        }
        let mut above = sign;
        for limb in z.iter_mut().rev() {
            (*limb, above) = (funnel_right(above, *limb, count as u32), *limb);
        }
    }

    /// Multiplies by `word`, and returns the limb above the result.
    #[inline(always)]
    fn mul_word(&mut self, word: u64) -> u64 {
        let (correction, mut carry) = (self.sign() & word, 0);
        for limb in self.limbs_mut() {
            let product = u128::from(*limb) * u128::from(word) + u128::from(carry);
            (*limb, carry) = (product as u64, (product >> 64) as u64);
        }
        carry.wrapping_sub(correction)
    }

    /// Multiplies by `word / 2^64`, rounded down.
    #[inline(always)]
    fn scale(&mut self, word: u64) {
        let mut above = self.mul_word(word);
        self.limbs_mut().iter_mut().rev().for_each(|limb| std::mem::swap(limb, &mut above));
    }

    #[inline(always)]
    fn negate(&mut self) {
        let mut carry = true;
        for limb in self.limbs_mut() {
            (*limb, carry) = (!*limb).overflowing_add(carry.into());
        }
    }
}

/// A fraction that owns its limbs.
pub(crate) trait Storage: FixedPoint + Clone {
    /// Zero, in `len` limbs.
    fn zero(len: usize) -> Self;

    /// Sets this to the sum of the unsigned products of each size with `1/2 + x`, or if `negated` with `1/2 - x` less an ulp.
    #[inline(always)]
    fn set_offset_products<const K: usize>(
        &mut self,
        sizes: &[Self; K],
        terms: [&Self; K],
        negated: [bool; K],
        [moved, product]: &mut [Self; 2],
    ) {
        self.limbs_mut().fill(0);
        for k in 0..K {
            offset(moved.limbs_mut(), terms[k].limbs(), negated[k]);
            product.set_unsigned_product(moved, &sizes[k]);
            self.add(product);
        }
    }

    /// `x` in `len` limbs, rounded down.
    #[inline(always)]
    fn resized(x: &impl FixedPoint, len: usize) -> Self {
        let (mut z, x) = (Self::zero(len), x.limbs());
        for (index, limb) in z.limbs_mut().iter_mut().rev().enumerate() {
            *limb = x.get(x.len().wrapping_sub(index + 1)).copied().unwrap_or(0);
        }
        z
    }
}

/// Sets the unsigned fraction `z` to `1/2 + x`, or if `negated` to `1/2 - x` less an ulp.
#[inline(always)]
fn offset(z: &mut [u64], x: &[u64], negated: bool) {
    z.iter_mut().zip(x).for_each(|(z, x)| *z = x ^ u64::from(negated).wrapping_neg());
    z[z.len() - 1] ^= 1 << 63;
}

impl FixedPoint for [u64] {
    #[inline(always)]
    fn limbs(&self) -> &[u64] {
        self
    }

    #[inline(always)]
    fn limbs_mut(&mut self) -> &mut [u64] {
        self
    }
}

/// A fraction of any length.
#[derive(Clone)]
pub(crate) struct Long(SmallVec<[u64; 8]>);

impl FixedPoint for Long {
    #[inline(always)]
    fn limbs(&self) -> &[u64] {
        &self.0
    }

    #[inline(always)]
    fn limbs_mut(&mut self) -> &mut [u64] {
        &mut self.0
    }

    /// Out of line, since its callers have many products.
    #[inline(never)]
    fn set_product(&mut self, x: &Self, y: &Self) {
        self.limbs_mut().set_product(x.limbs(), y.limbs());
    }
}

impl Storage for Long {
    #[inline]
    fn zero(len: usize) -> Self {
        Long(smallvec![0; len])
    }
}

impl<const N: usize> FixedPoint for Fixed<N> {
    #[inline(always)]
    fn limbs(&self) -> &[u64] {
        &self.0
    }

    #[inline(always)]
    fn limbs_mut(&mut self) -> &mut [u64] {
        &mut self.0
    }

    #[inline(always)]
    fn add(&mut self, y: &Self) {
        *self = *self + *y;
    }

    #[inline(always)]
    fn sub(&mut self, y: &Self) {
        *self = *self - *y;
    }

    #[inline(always)]
    fn add_or_sub(&mut self, y: &Self, subtract: bool) {
        *self = self.add_leading::<N>(*y, subtract).0;
    }

    #[inline(always)]
    fn sub_if(&mut self, sign: u64, y: &Self) {
        *self = *self - Fixed(limbs_from(|i| y.0[i] & sign));
    }

    #[inline(always)]
    fn set_unsigned_product(&mut self, x: &Self, y: &Self) {
        *self = *x * *y;
    }

    #[inline(always)]
    fn set_fraction(&mut self, limbs: &[u64], exp: i64) {
        *self = Fixed::fraction(limbs, exp);
    }
}

impl<const N: usize> Storage for Fixed<N> {
    #[inline(always)]
    fn zero(_: usize) -> Self {
        Self::ZERO
    }

    #[inline(always)]
    fn set_offset_products<const K: usize>(
        &mut self,
        sizes: &[Self; K],
        terms: [&Self; K],
        negated: [bool; K],
        _: &mut [Self; 2],
    ) {
        let mut moved = [[0; N]; K];
        for k in 0..K {
            offset(&mut moved[k], &terms[k].0, negated[k]);
        }
        self.0 = columns::sum_of_high(sizes.each_ref().map(|size| &size.0), &moved);
    }
}
