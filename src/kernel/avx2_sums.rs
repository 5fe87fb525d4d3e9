//! Sums of shifted limb strings on AVX2, four limbs at a time.

use std::{arch::x86_64::*, hint::select_unpredictable};

use super::short::funnel_left;

/// The lanes of a vector, and the fewest limbs in a sum.
pub(crate) const LANES: usize = 4;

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

/// `a + b + carry`, and in bit `i` the carry into the lane `i`.
///
/// Adding the lanes that make a carry, moved up by one, to those that pass one on changes just the bits of the
/// lanes that receive one.
#[inline]
#[target_feature(enable = "avx2")]
fn add_lanes(a: __m256i, b: __m256i, carry: usize) -> (__m256i, usize) {
    let top_bits = |lanes| _mm256_movemask_pd(_mm256_castsi256_pd(lanes)) as usize;
    let sum = _mm256_add_epi64(a, b);
    let make =
        top_bits(_mm256_or_si256(_mm256_and_si256(a, b), _mm256_andnot_si256(sum, _mm256_or_si256(a, b))));
    let pass = top_bits(_mm256_cmpeq_epi64(sum, _mm256_set1_epi64x(-1)));
    let raised = (2 * make + pass + carry) ^ pass;
    // SAFETY: an entry has four limbs.
    (_mm256_add_epi64(sum, unsafe { _mm256_loadu_si256(ONES[raised % 16].as_ptr().cast()) }), raised)
}

/// See [`super::limbs::sum_of_shifted`]. `z` has at least [`LANES`] limbs.
///
/// The second vector overlaps the first, so that the last is whole.
#[target_feature(enable = "avx2,bmi2")]
pub(super) fn sum_of_shifted(z: &mut [u64], [x, y]: &[(&[u64], i64); 2], complement: bool, carry: bool) {
    assert!(z.len() >= LANES);
    let (left, right) = (shifted(x.0, x.1), shifted(y.0, y.1));
    let flip = _mm256_set1_epi64x(-i64::from(complement));
    let (mut index, mut step, mut carry) = (0, (z.len() - 1) % LANES + 1, usize::from(carry));
    while index < z.len() {
        let (sum, raised) = add_lanes(left(index), _mm256_xor_si256(right(index), flip), carry);
        // SAFETY: the first vector fits, and a multiple of four limbs follows its step.
        unsafe { _mm256_storeu_si256(z.as_mut_ptr().add(index).cast(), sum) };
        (carry, index, step) = (raised >> step & 1, index + step, LANES);
    }
}

/// Limbs times `2^shift`, for `|shift| < 64`, as a number of the same length. Its methods need those limbs, two or more,
/// to be alive.
#[derive(Clone, Copy)]
pub(crate) struct Shifted {
    start: *const u64,
    pub(super) shift: i64,
}

impl Shifted {
    #[inline(always)]
    pub(crate) fn new(limbs: &[u64], shift: i64) -> Shifted {
        Shifted { start: limbs.as_ptr(), shift }
    }

    /// Where the limb is that gives the high bits of the one with this index; the limb before it gives the low bits.
    #[inline(always)]
    pub(super) fn source(self, index: usize) -> *const u64 {
        self.start.wrapping_add(index + usize::from(self.shift < 0))
    }

    /// The first limb, and the guard limb below it.
    #[inline(always)]
    pub(crate) unsafe fn bottom(self) -> u128 {
        // SAFETY: these are among the first two limbs.
        let (here, below) =
            unsafe { (*self.source(0), select_unpredictable(self.shift < 0, *self.start, 0)) };
        (u128::from(here) << 64 | u128::from(below)) << (self.shift & 63)
    }

    /// The last of `len` limbs.
    #[inline(always)]
    unsafe fn top(self, len: usize) -> u64 {
        // SAFETY: these are among the last two limbs.
        let (last, below) = unsafe { (*self.start.add(len - 1), *self.source(len - 2)) };
        funnel_left(select_unpredictable(self.shift < 0, 0, last), below, self.shift as u32)
    }

    /// Four limbs, none of them the first or the last.
    #[inline]
    #[target_feature(enable = "avx2")]
    unsafe fn inner(self, index: usize) -> __m256i {
        let (up, down) = (_mm256_set1_epi64x(self.shift & 63), _mm256_set1_epi64x(64 - (self.shift & 63)));
        // SAFETY: both neighbours of those limbs exist.
        let [below, here] =
            [index - 1, index].map(|index| unsafe { _mm256_loadu_si256(self.source(index).cast()) });
        _mm256_or_si256(_mm256_sllv_epi64(here, up), _mm256_srlv_epi64(below, down))
    }
}

/// [`sum_of_shifted`] for all limbs but the first, with the `carry` from that one.
///
/// # Safety
/// The processor has AVX2, and all three have `len >= LANES + 2` limbs. The output may be an input, since each vector is
/// stored after the next is loaded.
#[inline]
#[target_feature(enable = "avx2,bmi1,bmi2")]
pub(crate) unsafe fn sum_above_first(
    z: *mut u64,
    len: usize,
    [x, y]: [Shifted; 2],
    complement: bool,
    carry: bool,
) {
    let flip = -i64::from(complement);
    // SAFETY: the first vector fits between the first and last limbs, and a multiple of four follows its step.
    unsafe {
        let top = x.top(len).wrapping_add(y.top(len) ^ flip as u64);
        let add = |index, carry| {
            add_lanes(x.inner(index), _mm256_xor_si256(y.inner(index), _mm256_set1_epi64x(flip)), carry)
        };
        let (step, (mut pending, raised)) = ((len - 3) % LANES + 1, add(1, carry.into()));
        let (mut place, mut index, mut carry) = (1, 1 + step, raised >> step & 1);
        while index < len - 1 {
            let (sum, raised) = add(index, carry);
            _mm256_storeu_si256(z.add(place).cast(), pending);
            (pending, place, index, carry) = (sum, index, index + LANES, raised >> LANES);
        }
        _mm256_storeu_si256(z.add(place).cast(), pending);
        z.add(len - 1).write(top.wrapping_add(carry as u64));
    }
}
