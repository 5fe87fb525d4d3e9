//! Shifts and sums of limb strings on AVX-512, eight limbs at a time.

use std::arch::x86_64::*;

use super::avx2_sums::Shifted;

/// The mask of the lanes below `count`, which may be any number.
#[inline(always)]
fn lanes_below(count: isize) -> u8 {
    ((1u32 << count.clamp(0, 8)) - 1) as u8
}

/// The limbs of `x` from index `start` on, with zeros outside `x`.
#[inline]
#[target_feature(enable = "avx512f")]
pub(super) fn load(x: &[u64], start: isize) -> __m512i {
    let source = x.as_ptr().wrapping_offset(start);
    // SAFETY: only lanes inside `x` are read.
    unsafe {
        if start >= 0 && start as usize + 8 <= x.len() {
            _mm512_loadu_si512(source.cast())
        } else {
            _mm512_maskz_loadu_epi64(
                lanes_below(x.len() as isize - start) & !lanes_below(-start),
                source.cast(),
            )
        }
    }
}

/// Stores as many lanes as fit in `z`.
#[inline]
#[target_feature(enable = "avx512f")]
pub(super) fn store(z: &mut [u64], value: __m512i) {
    // SAFETY: only lanes inside `z` are written.
    unsafe {
        if z.len() >= 8 {
            _mm512_storeu_si512(z.as_mut_ptr().cast(), value);
        } else {
            _mm512_mask_storeu_epi64(z.as_mut_ptr().cast(), lanes_below(z.len() as isize), value);
        }
    }
}

/// The limbs of `x * 2^shift` from index `start` on.
#[inline]
#[target_feature(enable = "avx512f,avx512vbmi2")]
fn load_shifted(x: &[u64], shift: i64, start: usize) -> __m512i {
    let start = start as isize - (shift >> 6) as isize;
    _mm512_shldv_epi64(load(x, start), load(x, start - 1), _mm512_set1_epi64(shift))
}

/// The lanes that receive a carry, given those that make one and those that pass one on. `carry`
/// enters the lowest lane, and becomes the one that leaves the highest.
#[inline(always)]
pub(super) fn carries(make: u8, pass: u8, carry: &mut u32) -> u8 {
    let rippled = 2 * u32::from(make) + *carry + u32::from(pass);
    *carry = rippled >> 8;
    rippled as u8 ^ pass
}

/// See [`super::limbs::shifted`].
#[target_feature(enable = "avx512f,avx512vbmi2,bmi2")]
pub(super) fn shifted(z: &mut [u64], x: &[u64], shift: i64) {
    for (index, chunk) in z.chunks_mut(8).enumerate() {
        store(chunk, load_shifted(x, shift, 8 * index));
    }
}

/// Sets `z` to the limbs of `left`, plus those of `y * 2^shift` or their complement, plus `carry`.
#[inline]
#[target_feature(enable = "avx512f,avx512dq,avx512vbmi2,bmi2")]
fn add_shifted(
    z: &mut [u64],
    left: impl Fn(usize) -> __m512i,
    y: &[u64],
    shift: i64,
    complement: bool,
    carry: bool,
) {
    let (ones, flip) = (_mm512_set1_epi64(-1), _mm512_set1_epi64(-i64::from(complement)));
    let mut carry = u32::from(carry);
    for (index, chunk) in z.chunks_mut(8).enumerate() {
        let left = left(8 * index);
        let sum = _mm512_add_epi64(left, _mm512_xor_si512(load_shifted(y, shift, 8 * index), flip));
        let raised =
            carries(_mm512_cmplt_epu64_mask(sum, left), _mm512_cmpeq_epi64_mask(sum, ones), &mut carry);
        store(chunk, _mm512_mask_sub_epi64(sum, raised, sum, ones));
    }
}

/// See [`super::limbs::shifted_sum`].
#[target_feature(enable = "avx512f,avx512dq,avx512vbmi2,bmi2")]
pub(super) fn shifted_sum(z: &mut [u64], x: &[u64], offset: usize, y: &[u64], shift: i64, subtract: bool) {
    add_shifted(z, |start| load(x, start as isize - offset as isize), y, shift, subtract, subtract);
}

/// See [`super::limbs::sum_of_shifted`].
#[target_feature(enable = "avx512f,avx512dq,avx512vbmi2,bmi2")]
pub(super) fn sum_of_shifted(
    z: &mut [u64],
    x: &[u64],
    x_shift: i64,
    y: &[u64],
    y_shift: i64,
    complement: bool,
    carry: bool,
) {
    add_shifted(z, |start| load_shifted(x, x_shift, start), y, y_shift, complement, carry);
}

/// [`super::avx2_sums::sum_above_first`] on AVX-512, with the same contract.
#[inline]
#[target_feature(enable = "avx512f,avx512dq,avx512vbmi2,bmi1,bmi2")]
pub(crate) unsafe fn sum_above_first(
    z: *mut u64,
    len: usize,
    [x, y]: [Shifted; 2],
    complement: bool,
    carry: bool,
) {
    let (ones, flip, mut carry) =
        (_mm512_set1_epi64(-1), _mm512_set1_epi64(-i64::from(complement)), u32::from(carry));
    let mut add = |left, right| {
        let sum = _mm512_add_epi64(left, _mm512_xor_si512(right, flip));
        let raised =
            carries(_mm512_cmplt_epu64_mask(sum, left), _mm512_cmpeq_epi64_mask(sum, ones), &mut carry);
        _mm512_mask_sub_epi64(sum, raised, sum, ones)
    };
    // The last vector has from one to eight limbs.
    let (last, live) = ((len - 2) / 8 * 8 + 1, 0xff_u8 >> ((1_usize.wrapping_sub(len)) % 8));
    // SAFETY: a whole vector ends below the last limb, so both neighbours of its limbs exist.
    // The masks keep the last one inside.
    unsafe {
        let shifted = |x: Shifted, index: usize, live: u8, high: u8| {
            let here = _mm512_maskz_loadu_epi64(high, x.source(index).cast());
            let below = _mm512_maskz_loadu_epi64(live, x.source(index - 1).cast());
            _mm512_shldv_epi64(here, below, _mm512_set1_epi64(x.shift))
        };
        let top = |x: Shifted| shifted(x, last, live, live >> u8::from(x.shift < 0));
        let (left, right) = (top(x), top(y));
        if last > 1 {
            let mut whole = |index| add(shifted(x, index, 0xff, 0xff), shifted(y, index, 0xff, 0xff));
            let (mut pending, mut place) = (whole(1), 1);
            while place + 8 < last {
                let sum = whole(place + 8);
                _mm512_storeu_si512(z.add(place).cast(), pending);
                (pending, place) = (sum, place + 8);
            }
            _mm512_storeu_si512(z.add(place).cast(), pending);
        }
        _mm512_mask_storeu_epi64(z.add(last).cast(), live, add(left, right));
    }
}
