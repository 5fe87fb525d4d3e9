//! Sums of shifted limb strings on AVX2, four limbs at a time.

use std::arch::x86_64::*;

/// The lanes of a vector, and the fewest limbs in a sum.
pub(super) const LANES: usize = 4;

/// For each set of lanes, ones in those.
static ONES: [[u64; LANES]; 16] = {
    let (mut table, mut index) = ([[0; LANES]; 16], 0);
    while index < 16 * LANES {
        table[index / LANES][index % LANES] = ((index / LANES) >> (index % LANES) & 1) as u64;
        index += 1;
    }
    table
};

/// The limbs of `x` from index `start` on, with zeros outside `x`.
#[inline]
#[target_feature(enable = "avx2")]
fn load_padded(x: &[u64], start: i64) -> __m256i {
    let indices = _mm256_add_epi64(_mm256_set1_epi64x(start), _mm256_setr_epi64x(0, 1, 2, 3));
    // Only the top bit of a lane counts.
    let inside = _mm256_andnot_si256(indices, _mm256_sub_epi64(indices, _mm256_set1_epi64x(x.len() as i64)));
    // SAFETY: only lanes inside `x` are read.
    unsafe { _mm256_maskload_epi64(x.as_ptr().wrapping_offset(start as isize).cast(), inside) }
}

/// The limbs of `x * 2^shift`, given the index of the first.
#[inline]
#[target_feature(enable = "avx2")]
fn shifted(x: &[u64], shift: i64) -> impl Fn(usize) -> __m256i {
    let (up, down) = (_mm256_set1_epi64x(shift & 63), _mm256_set1_epi64x(64 - (shift & 63)));
    let (offset, inner) = ((shift >> 6) + 1, x.len().saturating_sub(LANES));
    #[inline(always)]
    move |index| {
        let start = index as i64 - offset;
        let (below, here) = if (start as usize) < inner {
            // SAFETY: five limbs of `x` start there.
            unsafe {
                let source = x.as_ptr().add(start as usize);
                (_mm256_loadu_si256(source.cast()), _mm256_loadu_si256(source.add(1).cast()))
            }
        } else {
            (load_padded(x, start), load_padded(x, start + 1))
        };
        _mm256_or_si256(_mm256_sllv_epi64(here, up), _mm256_srlv_epi64(below, down))
    }
}

/// See [`super::limbs::sum_of_shifted`]. `z` has at least [`LANES`] limbs.
///
/// Adding the lanes that make a carry, moved up by one, to those that pass one on changes just the bits of the
/// lanes that receive one. The second vector overlaps the first, so that the last is whole.
#[target_feature(enable = "avx2,bmi2")]
pub(super) fn sum_of_shifted(z: &mut [u64], [x, y]: &[(&[u64], i64); 2], complement: bool, carry: bool) {
    assert!(z.len() >= LANES);
    let (left, right) = (shifted(x.0, x.1), shifted(y.0, y.1));
    let (ones, flip) = (_mm256_set1_epi64x(-1), _mm256_set1_epi64x(-i64::from(complement)));
    let top_bits = |lanes| _mm256_movemask_pd(_mm256_castsi256_pd(lanes)) as usize;
    let (mut index, mut step, mut carry) = (0, (z.len() - 1) % LANES + 1, usize::from(carry));
    while index < z.len() {
        let (a, b) = (left(index), _mm256_xor_si256(right(index), flip));
        let sum = _mm256_add_epi64(a, b);
        let make = top_bits(_mm256_or_si256(
            _mm256_and_si256(a, b),
            _mm256_andnot_si256(sum, _mm256_or_si256(a, b)),
        ));
        let pass = top_bits(_mm256_cmpeq_epi64(sum, ones));
        let raised = (2 * make + pass + carry) ^ pass;
        // SAFETY: the first vector fits, and a multiple of four limbs follows its step.
        unsafe {
            let raise = _mm256_loadu_si256(ONES[raised % 16].as_ptr().cast());
            _mm256_storeu_si256(z.as_mut_ptr().add(index).cast(), _mm256_add_epi64(sum, raise));
        }
        (carry, index, step) = (raised >> step & 1, index + step, LANES);
    }
}
