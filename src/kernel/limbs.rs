//! Safe forms of GMP's functions on limb slices. Each checks the lengths that GMP assumes.

use std::{cmp::Ordering, ptr};

use gmp_mpfr_sys::gmp;

use super::Scratch;
#[cfg(target_arch = "x86_64")]
use super::{avx2_sums, cpu, thresholds::vector_from, vector};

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
#[inline(always)]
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

/// Makes a number in two's complement its absolute value, and says whether it was negative.
#[inline]
pub(crate) fn make_positive(z: &mut [u64]) -> bool {
    let negative = z[z.len() - 1] >> 63 == 1;
    if negative {
        negate(z);
    }
    negative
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
    len >= vector_from() && cpu::path() == cpu::Path::Avx512
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn on_avx2(len: usize) -> bool {
    len >= avx2_sums::LANES && cpu::path() >= cpu::Path::Avx2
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
    carry: bool,
) {
    #[cfg(target_arch = "x86_64")]
    if on_vectors(z.len()) {
        // SAFETY: that path has the instructions.
        return unsafe { vector::sum_of_shifted(z, x, x_shift, y, y_shift, complement, carry) };
    } else if on_avx2(z.len()) {
        // SAFETY: as above.
        return unsafe { avx2_sums::sum_of_shifted(z, &[(x, x_shift), (y, y_shift)], complement, carry) };
    }
    let mut scratch = Scratch::new();
    let other = scratch.arbitrary(z.len());
    shifted(z, x, x_shift);
    shifted(other, y, y_shift);
    if complement {
        sub_assign(z, other);
        sub_word(z, (!carry).into());
    } else {
        add_assign(z, other);
        add_word(z, carry.into());
    }
}

/// Sets `z` to the floor of `x * 2^shift`, without the limbs that do not fit.
#[inline(always)]
pub(crate) fn shifted(z: &mut [u64], x: &[u64], shift: i64) {
    #[inline(never)]
    fn plain(z: &mut [u64], x: &[u64], shift: i64) {
        if z.len() < 6 {
            return (0..).zip(z).for_each(|(index, z)| *z = shifted_limb(x, shift, index));
        }
        shifted_by_fours(z, x, shift);
    }
    #[cfg(target_arch = "x86_64")]
    if on_vectors(z.len()) {
        // SAFETY: that path has the instructions.
        return unsafe { vector::shifted(z, x, shift) };
    } else if z.len() >= 6 && cpu::is_tuned() {
        #[target_feature(enable = "avx2,bmi2")]
        fn tuned(z: &mut [u64], x: &[u64], shift: i64) {
            shifted_by_fours(z, x, shift);
        }
        // SAFETY: as above.
        return unsafe { tuned(z, x, shift) };
    }
    plain(z, x, shift);
}

/// [`shifted`] in groups of four limbs, which the compiler turns into vectors. The last may overlap.
#[inline(always)]
fn shifted_by_fours(z: &mut [u64], x: &[u64], shift: i64) {
    let (offset, count, len) = (shift >> 6, shift as u32 & 63, z.len() as i64);
    // Between these, both limbs that a result comes from are inside `x`.
    let (start, end) = ((offset + 1).max(0), (offset + x.len() as i64).min(len));
    if end - start < 4 {
        z.fill(0);
        return (offset.max(0)..(end + 1).min(len))
            .for_each(|index| z[index as usize] = shifted_limb(x, shift, index));
    }
    let (start, end, source) = (start as usize, end as usize, &x[(start - offset - 1) as usize..]);
    let (low, rest) = z.split_at_mut(start);
    let (middle, high) = rest.split_at_mut(end - start);
    let (source, last) = (&source[..=middle.len()], middle.len() - 4);
    let mut index = 0;
    loop {
        // SAFETY: `index <= last`, so four limbs of `middle` and five of `source` start there.
        unsafe {
            let [below, here] =
                [0, 1].map(|step| source.as_ptr().add(index + step).cast::<[u64; 4]>().read());
            let limbs: [u64; 4] = std::array::from_fn(|i| here[i] << count | below[i] >> 1 >> (63 - count));
            middle.as_mut_ptr().add(index).cast::<[u64; 4]>().write(limbs);
        }
        if index == last {
            break;
        }
        index = last.min(index + 4);
    }
    if let Some((edge, zeros)) = low.split_last_mut() {
        *edge = source[0] << count;
        clear(zeros);
    }
    if let Some((edge, zeros)) = high.split_first_mut() {
        *edge = source[last + 4] >> 1 >> (63 - count);
        clear(zeros);
    }
}

/// Sets `z` to zero, without a call where it is short.
#[inline(always)]
pub(super) fn clear(z: &mut [u64]) {
    match z {
        [] => {}
        [only] => *only = 0,
        _ => z.fill(0),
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
    } else if on_avx2(z.len()) {
        // SAFETY: as above.
        return unsafe {
            avx2_sums::sum_of_shifted(z, &[(x, 64 * offset as i64), (y, shift)], subtract, subtract)
        };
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
