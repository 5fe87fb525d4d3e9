//! Fractions from -1/2 up to 1/2 in two's complement, of a constant length or of any.

use smallvec::{SmallVec, smallvec};

use super::{
    fixed_array::Fixed,
    limbs,
    mul::mul_high,
    short::{funnel_left, funnel_right, limbs_from},
};

/// A signed fraction. Operands have equal lengths, and results wrap modulo 1.
pub(crate) trait Signed: Clone {
    /// Zero, in `len` limbs.
    fn zero(len: usize) -> Self;
    fn limbs(&self) -> &[u64];
    fn limbs_mut(&mut self) -> &mut [u64];
    fn add(&mut self, y: &Self);
    fn sub(&mut self, y: &Self);

    /// Sets this to `x y`, too small by less than `len + 4` units of the last limb. A negative fraction is
    /// its limbs less 1, so it takes the other's limbs off the product.
    fn set_product(&mut self, x: &Self, y: &Self);

    #[inline(always)]
    fn top(&self) -> i64 {
        self.limbs()[self.limbs().len() - 1] as i64
    }

    /// All ones if this is negative, and otherwise zero.
    #[inline(always)]
    fn sign(&self) -> u64 {
        (self.top() >> 63) as u64
    }

    /// `x` in `len` limbs, rounded down.
    #[inline(always)]
    fn resized(x: &impl Signed, len: usize) -> Self {
        let (mut z, x) = (Self::zero(len), x.limbs());
        for (index, limb) in z.limbs_mut().iter_mut().rev().enumerate() {
            *limb = x.get(x.len().wrapping_sub(index + 1)).copied().unwrap_or(0);
        }
        z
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

impl<const N: usize> Signed for Fixed<N> {
    #[inline(always)]
    fn zero(_: usize) -> Self {
        Self::ZERO
    }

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
    fn set_product(&mut self, x: &Self, y: &Self) {
        let masked = |x: &Self, mask: u64| Fixed(limbs_from(|i| x.0[i] & mask));
        *self = *x * *y - masked(x, y.sign()) - masked(y, x.sign());
    }
}

/// A signed fraction of any length.
#[derive(Clone)]
pub(crate) struct Long(SmallVec<[u64; 8]>);

impl Signed for Long {
    #[inline]
    fn zero(len: usize) -> Self {
        Long(smallvec![0; len])
    }

    #[inline(always)]
    fn limbs(&self) -> &[u64] {
        &self.0
    }

    #[inline(always)]
    fn limbs_mut(&mut self) -> &mut [u64] {
        &mut self.0
    }

    #[inline]
    fn add(&mut self, y: &Self) {
        limbs::add_assign(&mut self.0, &y.0);
    }

    #[inline]
    fn sub(&mut self, y: &Self) {
        limbs::sub_assign(&mut self.0, &y.0);
    }

    fn set_product(&mut self, x: &Self, y: &Self) {
        match (limbs::trim_low(&x.0), limbs::trim_low(&y.0)) {
            ([], _) | (_, []) => return self.0.fill(0),
            (x, y) => mul_high(&mut self.0, x, y),
        }
        for (factor, other) in [(x, y), (y, x)] {
            if factor.top() < 0 {
                self.sub(other);
            }
        }
    }
}
