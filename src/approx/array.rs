//! Fractions of a few limbs, in straight-line code.

use std::ops::{Add, Mul, Neg, Not, Sub};

use crate::kernel::short::{add_carry, funnel_left};

/// A number from 0 up to but excluding 1, least significant limb first. Sums wrap modulo 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fixed<const N: usize>(pub(crate) [u64; N]);

/// The low and high limbs of `x * y + a + b`.
#[inline(always)]
fn mul_add(x: u64, y: u64, a: u64, b: u64) -> (u64, u64) {
    let sum = u128::from(x) * u128::from(y) + u128::from(a) + u128::from(b);
    (sum as u64, (sum >> 64) as u64)
}

impl<const N: usize> Fixed<N> {
    pub(crate) const ZERO: Self = Fixed([0; N]);

    /// Unlike `array::from_fn`, this is inlined however large its caller is.
    #[inline(always)]
    fn from_fn(limb: impl Fn(usize) -> u64) -> Self {
        let mut z = Self::ZERO;
        for i in 0..N {
            z.0[i] = limb(i);
        }
        z
    }

    /// The leading limbs of a longer fraction.
    #[inline(always)]
    pub(crate) fn leading<const M: usize>(entry: &[u64; M]) -> Self {
        Self::from_fn(|i| entry[M - N + i])
    }

    /// The fractional part of `0.limbs * 2^exp`, rounded down.
    #[inline(always)]
    pub(crate) fn fraction(limbs: &[u64], exp: i64) -> Self {
        let first = limbs.len() as i64 - N as i64 - (exp >> 6);
        let limb = |i: i64| limbs.get((first + i) as usize).copied().unwrap_or(0);
        Self::from_fn(|i| funnel_left(limb(i as i64), limb(i as i64 - 1), exp as u32 & 63))
    }

    /// The integer and fractional parts of `factor * constant`, too small by less than 2 ulps.
    #[inline(always)]
    pub(crate) fn multiple<const M: usize>(constant: &[u64; M], factor: u64) -> (u64, Self) {
        let (mut z, mut carry) = (Self::leading(constant), mul_add(constant[M - N - 1], factor, 0, 0).1);
        for limb in &mut z.0 {
            (*limb, carry) = mul_add(*limb, factor, carry, 0);
        }
        (carry, z)
    }

    #[inline(always)]
    pub(crate) fn top(self) -> u64 {
        self.0[N - 1]
    }

    /// This fraction with another leading limb.
    #[inline(always)]
    pub(crate) fn with_top(mut self, top: u64) -> Self {
        self.0[N - 1] = top;
        self
    }

    /// `self * 2^count` modulo 1, for `count < 64`, with the bits of `below` entering.
    #[inline(always)]
    pub(crate) fn shifted_left(self, count: u32, below: u64) -> Self {
        Self::from_fn(|i| funnel_left(self.0[i], if i == 0 { below } else { self.0[i - 1] }, count))
    }

    /// `(integer + self) / 2^64`, rounded down.
    #[inline(always)]
    pub(crate) fn below(self, integer: u64) -> Self {
        Self::from_fn(|i| if i + 1 < N { self.0[i + 1] } else { integer })
    }

    /// `self * word / 2^64`, rounded down.
    #[inline(always)]
    pub(crate) fn scaled(self, word: u64) -> Self {
        let (mut z, mut carry) = (self, 0);
        for limb in &mut z.0 {
            (*limb, carry) = mul_add(*limb, word, carry, 0);
        }
        z.below(carry)
    }

    /// The sum or difference of the leading `M` limbs, and the carry or borrow. The others are kept.
    #[inline(always)]
    pub(crate) fn add_leading<const M: usize>(mut self, other: Self, subtract: bool) -> (Self, bool) {
        let (mut carry, flip) = (subtract, u64::from(subtract).wrapping_neg());
        for i in N.saturating_sub(M)..N {
            (self.0[i], carry) = add_carry(self.0[i], other.0[i] ^ flip, carry);
        }
        (self, carry != subtract)
    }

    /// The product of the leading `M` limbs of each, too small by less than `M` units of the `M`th.
    ///
    /// Each row but one omits partial products that sum to less than a unit, and the column below
    /// the last limb is dropped.
    #[inline(always)]
    #[expect(unused_mut, unused_assignments, reason = "the first and last rows need less than the others")]
    pub(crate) fn mul_leading<const M: usize>(self, other: Self) -> Self {
        let low = N.saturating_sub(M);
        let (mut z, mut guard) = (Self::ZERO, 0);
        // Written out, the rows compile much faster than a loop around a loop.
        macro_rules! rows {
            ($($row:literal: [$($column:literal)*])*) => {$(
                if const { $row < M && $row < N } {
                    let (x, mut carry);
                    x = self.0[low + $row];
                    (guard, carry) = mul_add(x, other.0[N - 1 - $row], guard, 0);
                    $((z.0[low + $column], carry) = mul_add(x, other.0[N + $column - $row], z.0[low + $column], carry);)*
                    z.0[low + $row] = carry;
                }
            )*};
        }
        const { assert!(N <= 9) };
        rows!(0: [] 1: [0] 2: [0 1] 3: [0 1 2] 4: [0 1 2 3] 5: [0 1 2 3 4] 6: [0 1 2 3 4 5] 7: [0 1 2 3 4 5 6] 8: [0 1 2 3 4 5 6 7]);
        z
    }

    /// The sum of `coefficient(k) * (±self)^k` over `k < terms`, for `self < 2^-gain <= 2^-8`. The
    /// coefficients do not increase, and the sum is below 1.
    ///
    /// Horner's step `k` runs on the fewest limbs `M` with `64 M + k gain >= bits + 7`. Its error
    /// is below `M + 2` units there, so all the steps on fewer than `N` limbs add less than
    /// `2^-(bits + 1)`. Steps on `N` limbs that would need more add less than `N + 3` ulps.
    #[inline(always)]
    pub(crate) fn horner(
        self,
        gain: i64,
        bits: i64,
        terms: i64,
        alternating: bool,
        coefficient: impl Fn(usize) -> Self,
    ) -> Self {
        let (mut sum, mut k) = (Self::ZERO, terms - 1);
        macro_rules! phases {
            ($($limbs:literal)*) => {$(
                while const { $limbs <= N } && k >= 0 && ($limbs == N || 64 * $limbs + k * gain >= bits + 7) {
                    let product = sum.mul_leading::<$limbs>(self);
                    let (next, _) = coefficient(k as usize).add_leading::<$limbs>(product, alternating);
                    let low = N.saturating_sub($limbs);
                    sum = Self::from_fn(|i| if i < low { 0 } else { next.0[i] });
                    k -= 1;
                }
            )*};
        }
        const { assert!(N <= 9) };
        phases!(1 2 3 4 5 6 7 8 9);
        sum
    }
}

impl<const N: usize> Add for Fixed<N> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        self.add_leading::<N>(other, false).0
    }
}

impl<const N: usize> Sub for Fixed<N> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self.add_leading::<N>(other, true).0
    }
}

/// The product, too small by less than `N` ulps.
impl<const N: usize> Mul for Fixed<N> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        self.mul_leading::<N>(other)
    }
}

impl<const N: usize> Neg for Fixed<N> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

/// `1 - self`, too small by an ulp.
impl<const N: usize> Not for Fixed<N> {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self::from_fn(|i| !self.0[i])
    }
}
