//! Schoolbook products on AVX-512 IFMA, in blocks of eight 52-bit digits.
//!
//! A column of the product gathers the low and the high halves of its digit products in separate
//! words, and carries are resolved once at the end.

use std::{arch::x86_64::*, array};

use super::{Scratch, vector};

/// The most limbs in the shorter factor, so that a column's 2 * 2000 halves fit in a word.
pub(super) const MAX_LIMBS: usize = 1625;

const DIGIT_MASK: i64 = (1 << 52) - 1;
/// A block holds 416 bits.
const BLOCK_BYTES: usize = 52;
/// The blocks of the product that are kept in registers together.
const GROUP: usize = 4;

type Block = [u64; 8];

/// For each byte of a block of digits, the byte of the packed number that it comes from.
const UNPACK: [u8; 64] = {
    let (mut table, mut i) = ([0; 64], 0);
    while i < 64 {
        table[i] = (i / 8 * 52 / 8 + i % 8) as u8;
        i += 1;
    }
    table
};

/// For each packed byte, its source in 128-bit lanes that hold 13 packed bytes each.
const PACK: [u8; 64] = {
    let (mut table, mut i) = ([0; 64], 0);
    while i < BLOCK_BYTES {
        table[i] = (i / 13 * 16 + i % 13) as u8;
        i += 1;
    }
    table
};

fn blocks_for(limbs: usize) -> usize {
    (8 * limbs).div_ceil(BLOCK_BYTES)
}

/// Splits `x` into digits. Bits above the 52nd are left in each word, since IFMA ignores them.
#[inline]
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,bmi2")]
fn unpack(digits: &mut [Block], x: &[u64]) {
    // SAFETY: the table has 64 bytes.
    let table = unsafe { _mm512_loadu_si512(UNPACK.as_ptr().cast()) };
    for (index, block) in digits.iter_mut().enumerate() {
        // Odd blocks start in the middle of a limb.
        let start = index * BLOCK_BYTES;
        let table = _mm512_add_epi8(table, _mm512_set1_epi8((start % 8) as i8));
        let bytes = _mm512_permutexvar_epi8(table, vector::load(x, start as isize / 8));
        vector::store(block, _mm512_srlv_epi64(bytes, _mm512_setr_epi64(0, 4, 0, 4, 0, 4, 0, 4)));
    }
}

/// The sums of the low halves and of the high halves in the blocks from `first` on. `x` begins and
/// ends with a block of zeros.
#[inline]
#[target_feature(enable = "avx512f,avx512ifma")]
fn columns(x: &[Block], y: &[Block], first: usize) -> [[__m512i; 2]; GROUP] {
    // Even and odd digits of `y` have sums of their own, which halves the chains of dependence.
    let mut sums = [[[_mm512_setzero_si512(); 2]; 2]; GROUP];
    for i in (first + 1).saturating_sub(y.len())..(first + GROUP).min(x.len() - 1) {
        let (below, here) = (vector::load(&x[i], 0), vector::load(&x[i + 1], 0));
        let shifts = [
            here,
            _mm512_alignr_epi64::<7>(here, below),
            _mm512_alignr_epi64::<6>(here, below),
            _mm512_alignr_epi64::<5>(here, below),
            _mm512_alignr_epi64::<4>(here, below),
            _mm512_alignr_epi64::<3>(here, below),
            _mm512_alignr_epi64::<2>(here, below),
            _mm512_alignr_epi64::<1>(here, below),
        ];
        macro_rules! accumulate {
            ($($slot:literal)*) => {$(
                if let Some(digits) = y.get((first + $slot).wrapping_sub(i)) {
                    for lane in 0..8 {
                        let (digit, [low, high]) = (_mm512_set1_epi64(digits[lane] as i64), &mut sums[$slot][lane % 2]);
                        *low = _mm512_madd52lo_epu64(*low, shifts[lane], digit);
                        *high = _mm512_madd52hi_epu64(*high, shifts[lane], digit);
                    }
                }
            )*};
        }
        accumulate!(0 1 2 3);
    }
    array::from_fn(|slot| array::from_fn(|half| _mm512_add_epi64(sums[slot][0][half], sums[slot][1][half])))
}

/// Sets `z` to the limbs of `x * y` above the `skipped` lowest; see [`super::mul::mul_high`] for the error.
///
/// The blocks that are left out end at least 53 bits below `z`. Their top column has fewer than
/// `1.24 n + 1` products of 104 bits for `n` limbs in the shorter factor, so together they are worth
/// less than `0.62 n + 0.51` units of `z`.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vbmi,avx512vbmi2,avx512ifma,bmi2")]
pub(super) fn mul_from(z: &mut [u64], x: &[u64], y: &[u64], skipped: usize) {
    assert!(x.len().min(y.len()) <= MAX_LIMBS && skipped + z.len() <= x.len() + y.len());
    let skipped_bytes = 8 * skipped;
    let (first, end) = (skipped_bytes.saturating_sub(7) / BLOCK_BYTES, blocks_for(skipped + z.len()));
    let (x_len, y_len) = (blocks_for(x.len()) + 2, blocks_for(y.len()));
    let mut scratch = Scratch::<2048>::sized();
    let space = scratch.arbitrary(8 * (x_len + y_len + end - first + 2));
    let misalignment = space.as_ptr().addr().wrapping_neg() % 64 / 8;
    let (x_digits, space) = space[misalignment..].as_chunks_mut().0.split_at_mut(x_len);
    let (y_digits, packed) = space.split_at_mut(y_len);
    (x_digits[0], x_digits[x_len - 1]) = ([0; 8], [0; 8]);
    unpack(&mut x_digits[1..x_len - 1], x);
    unpack(y_digits, y);

    let packed = packed.as_mut_ptr().cast::<u8>();
    let (zero, mask) = (_mm512_setzero_si512(), _mm512_set1_epi64(DIGIT_MASK));
    // SAFETY: the table has 64 bytes.
    let table = unsafe { _mm512_loadu_si512(PACK.as_ptr().cast()) };
    let (mut last_high, mut last_excess, mut carry) = (zero, zero, 0);
    for group in (first..end).step_by(GROUP) {
        for (block, [low, high]) in (group..end).zip(columns(x_digits, y_digits, group)) {
            let sum = _mm512_add_epi64(low, _mm512_alignr_epi64::<7>(high, last_high));
            let excess = _mm512_srli_epi64::<52>(sum);
            let sum =
                _mm512_add_epi64(_mm512_and_si512(sum, mask), _mm512_alignr_epi64::<7>(excess, last_excess));
            (last_high, last_excess) = (high, excess);
            let raised = vector::carries(
                _mm512_cmpgt_epu64_mask(sum, mask),
                _mm512_cmpeq_epi64_mask(sum, mask),
                &mut carry,
            );
            let digits =
                _mm512_and_si512(_mm512_mask_sub_epi64(sum, raised, sum, _mm512_set1_epi64(-1)), mask);
            // Each pair of digits becomes the low 104 bits of its 128-bit lane.
            let joined = _mm512_or_si512(digits, _mm512_slli_epi64::<52>(_mm512_bsrli_epi128::<8>(digits)));
            let pairs = _mm512_mask_srli_epi64::<12>(joined, 0xaa, digits);
            // SAFETY: `packed` has 64 bytes for each block.
            unsafe {
                _mm512_storeu_si512(
                    packed.add((block - first) * BLOCK_BYTES).cast(),
                    _mm512_permutexvar_epi8(table, pairs),
                )
            }
        }
    }
    // SAFETY: the blocks from `first` to `end` cover the bytes of `z`.
    unsafe {
        z.as_mut_ptr()
            .cast::<u8>()
            .copy_from_nonoverlapping(packed.add(skipped_bytes - first * BLOCK_BYTES), 8 * z.len())
    }
}
