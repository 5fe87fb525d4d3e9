//! Steps of fixed-point arithmetic on limb slices of any length.

use gmp_mpfr_sys::gmp;

use super::{Scratch, limbs, mul::mul_high};

/// Sets `z` to `x * y / 2^(64 dropped)`, too small by less than 2. The result must fit.
///
/// The short product has one limb more than the result, which absorbs its error.
pub(crate) fn mul_shifted(z: &mut [u64], x: &[u64], y: &[u64], dropped: usize) {
    let (x, y) = (limbs::trim_high(x), limbs::trim_high(y));
    let len = (x.len() + y.len()).saturating_sub(dropped);
    if len == 0 || x.is_empty() || y.is_empty() {
        return z.fill(0);
    }
    let mut scratch = Scratch::new();
    let product = scratch.arbitrary(len + 1);
    mul_high(product, x, y);
    let top = limbs::trim_high(&product[1..]);
    let (low, high) = z.split_at_mut(top.len());
    low.copy_from_slice(top);
    high.fill(0);
}

/// Adds `x * word` to `z`, or subtracts it, modulo the size of `z`, which is longer than `x`.
#[inline]
pub(crate) fn add_multiple(z: &mut [u64], x: &[u64], word: u64, subtract: bool) {
    let (low, high) = z.split_at_mut(x.len());
    if x.is_empty() {
        return;
    }
    let step = if subtract { gmp::mpn_submul_1 } else { gmp::mpn_addmul_1 };
    // SAFETY: both operands have `x.len() > 0` limbs.
    let carry = unsafe { step(low.as_mut_ptr(), x.as_ptr(), x.len() as _, word) };
    _ = if subtract { limbs::sub_word(high, carry) } else { limbs::add_word(high, carry) };
}

/// Multiplies `z` in place by a word, modulo its size.
#[inline]
pub(crate) fn scale(z: &mut [u64], word: u64) {
    assert!(!z.is_empty());
    let limbs = z.as_mut_ptr();
    // SAFETY: the length is positive, and GMP allows the output to be the input.
    unsafe { gmp::mpn_mul_1(limbs, limbs, z.len() as _, word) };
}

/// Sets `z` to `x * 2^shift + y * digit` modulo its size. The lengths are equal, and the shift is
/// less than they hold.
#[inline]
pub(crate) fn shift_add(z: &mut [u64], x: &[u64], shift: usize, y: &[u64], digit: i32) {
    let (mut carry, mut previous) = (0, 0);
    let shifted = std::iter::repeat_n(&0, shift / 64).chain(x);
    for ((z, &x), &y) in z.iter_mut().zip(shifted).zip(y) {
        let entering = x << (shift % 64) | previous >> 1 >> (63 - shift % 64);
        let sum = i128::from(entering) + i128::from(y) * i128::from(digit) + carry;
        (*z, carry, previous) = (sum as u64, sum >> 64, x);
    }
}
