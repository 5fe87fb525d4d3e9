//! Safe forms of GMP's functions on limb slices. Each checks the lengths that GMP assumes.

use std::{cmp::Ordering, ptr};

use gmp_mpfr_sys::gmp;

use super::Scratch;
#[cfg(target_arch = "x86_64")]
use super::{cpu, thresholds::VECTOR_FROM, vector};

unsafe extern "C" {
    /// The quotient alone. GMP exports it for `mpz_tdiv_q`, and FLINT links to it too.
    fn __gmpn_div_q(q: *mut u64, n: *const u64, n_len: i64, d: *const u64, d_len: i64, scratch: *mut u64);
}

/// The number of limbs that hold `bits >= 0` bits.
#[inline(always)]
pub(crate) fn limbs_for(bits: i64) -> usize {
    (bits as u64).div_ceil(64) as usize
}

#[inline]
pub(crate) fn is_zero(x: &[u64]) -> bool {
    x.iter().all(|&limb| limb == 0)
}

/// `x` without its most significant zero limbs.
#[inline]
pub(crate) fn trim_high(x: &[u64]) -> &[u64] {
    &x[..x.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)]
}

/// `x` without its least significant zero limbs.
#[inline]
pub(crate) fn trim_low(x: &[u64]) -> &[u64] {
    &x[x.iter().position(|&limb| limb != 0).unwrap_or(x.len())..]
}

/// Compares two fractions `0.x` and `0.y` whose lowest limbs are not zero, or of equal length.
#[inline]
pub(crate) fn cmp_fractions(x: &[u64], y: &[u64]) -> Ordering {
    x.iter().rev().cmp(y.iter().rev())
}

/// Adds one word to `z`, and returns the carry.
#[inline]
pub(crate) fn add_word(z: &mut [u64], mut word: u64) -> bool {
    for limb in z {
        let carry;
        (*limb, carry) = limb.overflowing_add(word);
        if !carry {
            return false;
        }
        word = 1;
    }
    word != 0
}

/// Subtracts one word from `z`, and returns the borrow.
#[inline]
pub(crate) fn sub_word(z: &mut [u64], mut word: u64) -> bool {
    for limb in z {
        let borrow;
        (*limb, borrow) = limb.overflowing_sub(word);
        if !borrow {
            return false;
        }
        word = 1;
    }
    word != 0
}

/// Adds `x` to `z`, which is no shorter, and returns the carry.
#[inline]
pub(crate) fn add_assign(z: &mut [u64], x: &[u64]) -> bool {
    let (low, high) = z.split_at_mut(x.len());
    let low = low.as_mut_ptr();
    // SAFETY: both operands have `x.len() > 0` limbs, and GMP allows the output to be an input.
    !x.is_empty() && unsafe { gmp::mpn_add_n(low, low, x.as_ptr(), x.len() as _) } != 0 && add_word(high, 1)
}

/// Subtracts `x` from `z`, which is no shorter, and returns the borrow.
#[inline]
pub(crate) fn sub_assign(z: &mut [u64], x: &[u64]) -> bool {
    let (low, high) = z.split_at_mut(x.len());
    let low = low.as_mut_ptr();
    // SAFETY: both operands have `x.len() > 0` limbs, and GMP allows the output to be an input.
    !x.is_empty() && unsafe { gmp::mpn_sub_n(low, low, x.as_ptr(), x.len() as _) } != 0 && sub_word(high, 1)
}

/// Replaces `z` by its two's complement.
#[inline]
pub(crate) fn negate(z: &mut [u64]) {
    z.iter_mut().for_each(|limb| *limb = !*limb);
    add_word(z, 1);
}

/// Sets `z` to `x << count` for `count < 64`, and returns the bits shifted out. Lengths are equal.
#[inline]
pub(crate) fn shift_left(z: &mut [u64], x: &[u64], count: u32) -> u64 {
    assert!(z.len() == x.len() && count < 64);
    if count == 0 || x.is_empty() {
        z.copy_from_slice(x);
        return 0;
    }
    // SAFETY: the lengths are equal and positive, and the count is from 1 to 63.
    unsafe { gmp::mpn_lshift(z.as_mut_ptr(), x.as_ptr(), x.len() as _, count) }
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn on_vectors(len: usize) -> bool {
    len >= VECTOR_FROM && cpu::path() == cpu::Path::Avx512
}

/// The limb of `x * 2^shift` with this index, which is negative after the point.
#[inline(always)]
pub(crate) fn shifted_limb(x: &[u64], shift: i64, index: i64) -> u64 {
    let limb = |index: i64| x.get(index as usize).copied().unwrap_or(0);
    super::short::funnel_left(limb(index - (shift >> 6)), limb(index - (shift >> 6) - 1), shift as u32)
}

/// Sets `z` to the low limbs of the sum of two floors `x * 2^shift`, the second complemented if asked,
/// and a carry.
#[inline(always)]
pub(crate) fn sum_of_shifted(
    z: &mut [u64],
    [(x, x_shift), (y, y_shift)]: [(&[u64], i64); 2],
    complement: bool,
    mut carry: bool,
) {
    #[cfg(target_arch = "x86_64")]
    if on_vectors(z.len()) {
        // SAFETY: that path has the instructions.
        return unsafe { vector::sum_of_shifted(z, x, x_shift, y, y_shift, complement, carry) };
    }
    let flip = u64::from(complement).wrapping_neg();
    for (index, z) in (0..).zip(z) {
        (*z, carry) = super::short::add_carry(
            shifted_limb(x, x_shift, index),
            shifted_limb(y, y_shift, index) ^ flip,
            carry,
        );
    }
}

/// Whether [`sum_of_shifted`] beats separate passes on GMP at this length.
#[inline(always)]
pub(crate) fn has_fused_sum(len: usize) -> bool {
    len < 12 || super::cpu::path() == super::cpu::Path::Avx512
}

/// Sets `z` to the floor of `x * 2^shift`, without the limbs that do not fit.
#[inline]
pub(crate) fn shifted(z: &mut [u64], x: &[u64], shift: i64) {
    #[cfg(target_arch = "x86_64")]
    if on_vectors(z.len()) {
        // SAFETY: that path has the instructions.
        return unsafe { vector::shifted(z, x, shift) };
    }
    let (offset, count) = ((shift >> 6) as isize, (shift & 63) as u32);
    let one = |index: usize| shifted_limb(x, shift, index as i64);
    if z.len() < 8 {
        return z.iter_mut().enumerate().for_each(|(index, z)| *z = one(index));
    }
    let within = |index: isize| index.clamp(0, z.len() as isize) as usize;
    let (start, end) = (within(offset), within(offset + x.len() as isize));
    z[..start].fill(0);
    z[end..].fill(0);
    if start < end {
        let source = (start as isize - offset) as usize;
        shift_left(&mut z[start..end], &x[source..][..end - start], count);
        z[start] = one(start);
    }
    if let Some(above) = z.get_mut(end) {
        *above = one(end);
    }
}

/// Sets `z` to `x * 2^(64 offset)` plus, or with `subtract` minus, the floor of `y * 2^shift`, in two's
/// complement. The first term fits in `z`.
#[inline]
pub(crate) fn shifted_sum(z: &mut [u64], x: &[u64], offset: usize, y: &[u64], shift: i64, subtract: bool) {
    #[cfg(target_arch = "x86_64")]
    if on_vectors(z.len()) {
        // SAFETY: that path has the instructions.
        return unsafe { vector::shifted_sum(z, x, offset, y, shift, subtract) };
    }
    shifted(z, y, shift);
    if !subtract {
        add_assign(&mut z[offset..], x);
        return;
    }
    let (low, high) = z.split_at_mut(offset);
    let (middle, high) = high.split_at_mut(x.len());
    let borrow_in = !is_zero(low);
    negate(low);
    let limbs = middle.as_mut_ptr();
    // SAFETY: all have `x.len() > 0` limbs, and GMP allows the output to be an input.
    let borrow = !x.is_empty() && unsafe { gmp::mpn_sub_n(limbs, x.as_ptr(), limbs, x.len() as _) } != 0;
    let borrow = borrow | sub_word(middle, borrow_in.into());
    negate(high);
    sub_word(high, borrow.into());
}

/// Sets `z` to the floor of `x * 2^shift`, which must fit. Returns whether any bit that is set was
/// dropped.
#[inline]
pub(crate) fn place(z: &mut [u64], x: &[u64], shift: i64) -> bool {
    shifted(z, x, shift);
    let dropped = shift.min(0).unsigned_abs();
    let (whole, rest) = x.split_at((dropped as usize / 64).min(x.len()));
    !is_zero(whole) || rest.first().is_some_and(|limb| limb & ((1 << (dropped % 64)) - 1) != 0)
}

/// Adds `x * word` to `z`, and returns the top limb. Lengths are equal and positive.
#[inline]
pub(crate) fn add_mul_word(z: &mut [u64], x: &[u64], word: u64) -> u64 {
    assert!(z.len() == x.len() && !x.is_empty());
    // SAFETY: the lengths were checked.
    unsafe { gmp::mpn_addmul_1(z.as_mut_ptr(), x.as_ptr(), x.len() as _, word) }
}

/// Sets `z` to `x * word`, and returns the top limb. Lengths are equal and positive.
#[inline]
pub(crate) fn mul_word(z: &mut [u64], x: &[u64], word: u64) -> u64 {
    assert!(z.len() == x.len() && !x.is_empty());
    // SAFETY: the lengths were checked.
    unsafe { gmp::mpn_mul_1(z.as_mut_ptr(), x.as_ptr(), x.len() as _, word) }
}

/// Divides `z` in place by a word that is not zero, and returns the remainder.
#[inline]
pub(crate) fn div_word(z: &mut [u64], word: u64) -> u64 {
    assert!(word != 0);
    let limbs = z.as_mut_ptr();
    // SAFETY: GMP allows the output to be the input, and an empty one.
    unsafe { gmp::mpn_divrem_1(limbs, 0, limbs, z.len() as _, word) }
}

/// Sets `q` to the floor of `n / d`. The top limb of `d` is not zero, and `q` has
/// `n.len() - d.len() + 1 > 0` limbs.
pub(crate) fn div_quotient(q: &mut [u64], n: &[u64], d: &[u64]) {
    assert!(d.last().is_some_and(|&top| top != 0) && n.len() >= d.len() && q.len() == n.len() - d.len() + 1);
    let mut scratch = Scratch::new();
    let scratch = scratch.arbitrary(n.len() + 1).as_mut_ptr();
    // SAFETY: the lengths were checked, and the scratch space is as long as GMP asks.
    unsafe { __gmpn_div_q(q.as_mut_ptr(), n.as_ptr(), n.len() as _, d.as_ptr(), d.len() as _, scratch) }
}

/// Sets `root` to the floor of the square root of `n`, and returns whether that is inexact. The top
/// limb of `n` is not zero, and `root` has half as many limbs, rounded up.
pub(crate) fn sqrt(root: &mut [u64], n: &[u64]) -> bool {
    assert!(n.last().is_some_and(|&top| top != 0) && root.len() == n.len().div_ceil(2));
    // SAFETY: the lengths were checked; GMP takes null for a remainder that is not wanted.
    unsafe { gmp::mpn_sqrtrem(root.as_mut_ptr(), ptr::null_mut(), n.as_ptr(), n.len() as _) != 0 }
}
