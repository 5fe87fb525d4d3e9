//! Midpoints of `N` limbs, truncated correctly from one guard limb, so that `M` is `N + 1`.
//!
//! Operands have from 1 to `N` limbs and modest exponents. `None` means that the guard limb leaves the
//! truncation in doubt.

use super::MAX_LIMBS;
use crate::{
    Arf,
    kernel::{
        columns, mul,
        short::{self, Short},
        thresholds::adx_from,
    },
};

/// The top `M` limbs of the product of the leading `N` limbs of two mantissas. They are too small by less than `N + 2` units, and
/// exact if the product has no bits below them.
#[inline(always)]
pub(in crate::ball) fn leading_product<const N: usize, const M: usize>(x: &Arf, y: &Arf) -> [u64; M] {
    #[inline(always)]
    fn whole<const K: usize, const W: usize, const M: usize>(x: &Arf, y: &Arf) -> [u64; M] {
        let product = short::mul::<K, W>(x.short().limbs, y.short().limbs);
        short::limbs_from(|i| if i + W >= M { product[i + W - M] } else { 0 })
    }
    #[inline(always)]
    fn limbs<const N: usize, const M: usize>(x: &Arf, y: &Arf) -> [u64; M] {
        if N > 2 && x.fits::<2>() && y.fits::<2>() {
            return whole::<2, 4, M>(x, y);
        } else if N > 6 && x.fits::<4>() && y.fits::<4>() {
            return whole::<4, 8, M>(x, y);
        }
        columns::unrolled_high(&x.short::<N>().limbs, &y.short::<N>().limbs)
    }
    #[inline(never)]
    fn shared<const N: usize, const M: usize>(x: &Arf, y: &Arf) -> [u64; M] {
        let mut top = [0; M];
        if N >= adx_from() && x.len() == N && mul::on_carry_chains(&mut top, x.limbs(), y.limbs()) {
            return top;
        }
        match (x.limbs().try_into(), y.limbs().try_into()) {
            (Ok(x), Ok(y)) => columns::unrolled_high::<N, M>(x, y),
            _ => limbs::<N, M>(x, y),
        }
    }
    if N > 2 && x.len().min(y.len()) == 1 {
        let (x, y) = if y.len() == 1 { (x, y) } else { (y, x) };
        let (low, top) = short::mul_word(x.short::<N>().limbs, y.top_limb());
        return short::limbs_from(|i| if i < N { low[i] } else { top });
    }
    if N <= 3 { limbs::<N, M>(x, y) } else { shared::<N, M>(x, y) }
}

/// A number with a guard limb. Unless it is `exact`, that is off by at most `2 MAX_LIMBS + 4` units.
#[derive(Clone, Copy)]
pub(super) struct Guarded<const M: usize> {
    value: Short<M>,
    exact: bool,
}

impl<const M: usize> Guarded<M> {
    #[inline(always)]
    pub(super) fn exact<const N: usize>(x: &Arf) -> Self {
        Guarded { value: x.short::<N>().resized(), exact: true }
    }

    /// The top of a product, whose error of under `N + 2` units may be doubled to set the top bit.
    #[inline(always)]
    pub(super) fn product<const N: usize>(x: &Arf, y: &Arf, negate: bool) -> Self {
        let limbs = leading_product::<N, M>(x, y);
        let exp = x.exponent().word() + y.exponent().word();
        let value = Short::from_product(limbs, exp, x.sign_bit() ^ y.sign_bit() ^ negate);
        Guarded { value, exact: N == 1 || x.len() + y.len() <= M }
    }

    /// All numbers within `2^noise` units have the same upper limbs, and more bits below them, if the
    /// guard limb is that far from both ends of its range.
    #[inline(always)]
    fn decided<const N: usize>(self, noise: i64) -> Option<Short<N>> {
        let mut kept = self.value.resized::<N>();
        if !self.exact {
            let margin = 1u64 << noise.clamp(0, 62);
            if noise > 62 || self.value.limbs[0].wrapping_add(margin) <= 2 * margin {
                return None;
            }
            kept.inexact = true;
        }
        Some(kept)
    }

    #[inline(always)]
    pub(super) fn truncated<const N: usize>(self) -> Option<Short<N>> {
        self.decided(5)
    }

    /// Both errors and the sum's own truncation are below 2^6 units of the larger term, and each bit that
    /// cancels doubles that.
    #[inline(always)]
    pub(super) fn sum<const N: usize>(self, other: Self) -> Option<Short<N>> {
        let value = self.value.add(other.value);
        let cancelled = self.value.exp.max(other.value.exp) - value.exp;
        let kept = Guarded { value, exact: self.exact & other.exact }.decided::<N>(7 + cancelled)?;
        (kept.limbs[N - 1] != 0).then_some(kept)
    }
}

#[inline(always)]
pub(super) fn quotient<const N: usize, const M: usize>(x: &Arf, y: &Arf) -> Option<Short<N>> {
    if N > 1 && y.len() == 1 {
        if y.top_limb() == 1 << 63 {
            let x = x.short::<N>().negated_if(y.sign_bit());
            return Some(Short { exp: x.exp - y.exponent().word() + 1, ..x });
        }
        return Some(x.short::<N>().div_word(y.short()));
    }
    if N <= 4 {
        return Some(x.short::<N>().div(y.short()));
    }
    let mut q = [0; MAX_LIMBS + 2];
    columns::div(&mut q[..=M], x.limbs(), y.limbs())?;
    // The quotient exceeds 1/2 by more than its error, and its integer part is 0 or 1.
    let limbs: [u64; M] = short::limbs_from(|i| short::funnel_right(q[i + 1], q[i], q[M] as u32));
    let exp = x.exponent().word() - y.exponent().word() + q[M] as i64;
    let value = Short { limbs, exp, negative: x.sign_bit() != y.sign_bit(), inexact: false };
    Guarded { value, exact: false }.truncated()
}

#[inline(always)]
pub(super) fn root<const N: usize, const M: usize>(x: &Arf) -> Option<Short<N>> {
    match N {
        1 => return Some(x.short::<1>().sqrt::<2>().resized()),
        2 => return Some(x.short::<2>().sqrt::<4>().resized()),
        _ => {}
    }
    // The guard limb cannot decide an exact root. An odd square is 1 modulo 8.
    if x.len() == 1 && (x.top_limb() >> x.top_limb().trailing_zeros()) & 7 == 1 {
        let root = x.short::<1>().sqrt::<2>();
        if !root.inexact {
            return Some(root.resized());
        }
    }
    let (mut square, mut limbs) = (x.short::<N>().resized::<M>(), [0; M]);
    short::shift_right(&mut square.limbs, square.exp as u64 & 1);
    columns::sqrt(&mut limbs, &square.limbs)?;
    let value = Short { limbs, exp: (square.exp + 1) >> 1, negative: false, inexact: false };
    Guarded { value, exact: false }.truncated()
}
