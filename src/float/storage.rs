//! The memory of an [`Arf`]: Arb's layout, with up to two limbs inline.
#![allow(unsafe_code)]

use std::slice;

use crate::{
    Int,
    exact::{memory, returning::copy_by_words},
    kernel::{limbs, long_sum::LongSum},
};

/// A binary floating-point number of any precision and any exponent, or 0, an infinity or NaN.
///
/// An operation that takes a precision and a [`Round`](crate::Round) rounds correctly. The `set_`
/// form reuses the memory of `self` and returns whether the result is inexact. A precision below 1
/// counts as 1. Equality is identity, so NaN equals NaN.
///
/// ```
/// use ballast::{Arf, Round};
///
/// let mut third = Arf::ZERO;
/// let inexact = third.set_div(&Arf::from(1), &Arf::from(3), 53, Round::Nearest);
/// assert!(inexact && third.to_f64(Round::Nearest) == 1.0 / 3.0);
/// ```
#[repr(C)]
#[doc(alias = "arf_t")]
pub struct Arf {
    /// The value is `±0.limbs * 2^exp`. Without limbs, `exp` tells the special values apart.
    pub(super) exp: Int,
    /// Twice the number of limbs, plus 1 if negative. The top bit of the last limb is set, and the
    /// first limb is not zero.
    size: usize,
    /// The limbs, or if there are more than two, the capacity and the address of their block.
    data: Data,
}

#[repr(C)]
#[derive(Clone, Copy)]
union Data {
    inline: [u64; 2],
    heap: Heap,
}

#[repr(C)]
#[derive(Clone, Copy)]
struct Heap {
    capacity: usize,
    block: *mut u64,
}

const _: () = assert!(size_of::<Arf>() == 32);

// SAFETY: an `Arf` owns its block, which any thread may free, and has no interior mutability.
unsafe impl Send for Arf {}
// SAFETY: as above.
unsafe impl Sync for Arf {}

impl Arf {
    pub(super) const fn special(exp: i64) -> Arf {
        Arf { exp: Int::small(exp), size: 0, data: Data { inline: [0; 2] } }
    }

    /// `±0.limb * 2^exp`, for a limb whose top bit is set.
    #[inline(always)]
    pub(crate) const fn from_top_limb(limb: u64, negative: bool, exp: Int) -> Arf {
        Arf { exp, size: 2 + negative as usize, data: Data { inline: [limb, 0] } }
    }

    /// `±0.limbs * 2^exp`, for two limbs whose top bit is set.
    #[inline(always)]
    pub(crate) fn from_top_limbs(limbs: u128, negative: bool, exp: Int) -> Arf {
        let (low, high) = (limbs as u64, (limbs >> 64) as u64);
        let inline = [std::hint::select_unpredictable(low == 0, high, low), high];
        Arf { exp, size: 2 + 2 * usize::from(low != 0) + usize::from(negative), data: Data { inline } }
    }

    /// The number of limbs.
    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.size >> 1
    }

    /// Whether this has from 1 to `N` limbs, in a form from which the compiler learns where they are.
    #[inline(always)]
    pub(crate) fn fits<const N: usize>(&self) -> bool {
        (2..2 * N + 2).contains(&self.size)
    }

    /// The sign bit, which is clear for every special value.
    #[inline(always)]
    pub(crate) fn sign_bit(&self) -> bool {
        self.size & 1 == 1
    }

    #[inline(always)]
    pub(super) fn flip_sign_bit(&mut self) {
        self.size ^= 1;
    }

    /// The mantissa, least significant limb first: the absolute value is `0.limbs * 2^exponent`.
    /// The top bit is set and the first limb is not zero. A special value has no limbs.
    #[inline(always)]
    pub fn limbs(&self) -> &[u64] {
        // SAFETY: the length says which variant is live, and that many limbs are there.
        unsafe {
            let start = if self.len() <= 2 {
                (&raw const self.data.inline).cast()
            } else {
                self.data.heap.block.cast_const()
            };
            slice::from_raw_parts(start, self.len())
        }
    }

    /// The most significant limb; 0 for a special value.
    #[inline(always)]
    pub(crate) fn top_limb(&self) -> u64 {
        // SAFETY: inline limbs follow the size, which is 0 if there are none and then stands in.
        unsafe {
            let before = if self.len() <= 2 {
                (&raw const *self).cast::<u64>().add(1)
            } else {
                self.data.heap.block.cast_const().wrapping_sub(1)
            };
            *before.wrapping_add(self.len())
        }
    }

    /// Sets this to `x` and returns true, if neither holds anything on the heap.
    #[inline(always)]
    pub(crate) fn copy_inline(&mut self, x: &Arf) -> bool {
        let is_inline = |x: &Arf| x.len() <= 2 && x.exp.is_small();
        let suits = is_inline(self) && is_inline(x);
        if suits {
            self.clone_from_inline(x);
            self.exp = x.exp.clone();
        }
        suits
    }

    /// Sets the mantissa to that of `source`. Both must be inline.
    #[inline(always)]
    fn clone_from_inline(&mut self, source: &Arf) {
        assert!(self.len() <= 2 && source.len() <= 2);
        self.size = source.size;
        // SAFETY: the inline variant is live in both, and owns nothing.
        unsafe { copy_by_words(&source.data, &mut self.data) }
    }

    /// Sets the mantissa to a copy of `limbs`, and lends it.
    #[inline(always)]
    pub(super) fn set_copied(&mut self, limbs: &[u64], negative: bool) -> &mut [u64] {
        // SAFETY: there is room for the limbs, which are written before they are lent.
        unsafe {
            let start = self.make_room(limbs.len(), negative);
            if limbs.len() <= 4 {
                // So few are not worth a call, whose wide loads could wait for the stores of the source.
                for index in (0..4).filter(|&index| index < limbs.len()) {
                    start.add(index).write(limbs.as_ptr().add(index).read_volatile());
                }
            } else {
                start.copy_from_nonoverlapping(limbs.as_ptr(), limbs.len());
            }
            slice::from_raw_parts_mut(start, limbs.len())
        }
    }

    /// Sets the mantissa to `len` limbs of the floor of `x * 2^shift`, and lends it.
    #[inline(always)]
    pub(super) fn set_shifted(&mut self, len: usize, x: &[u64], shift: i64, negative: bool) -> &mut [u64] {
        // SAFETY: there is room, and `shifted` writes each limb without reading it.
        let z = unsafe { slice::from_raw_parts_mut(self.make_room(len, negative), len) };
        limbs::shifted(z, x, shift);
        z
    }

    /// Sets this to a sum whose first limb is known, by one pass over the others.
    #[inline(always)]
    pub(super) fn set_long_sum(&mut self, sum: &LongSum) {
        self.exp = Int::small(sum.exp);
        // SAFETY: there is room, and `sum_of_shifted` writes each further limb before it reads it.
        let z = unsafe { slice::from_raw_parts_mut(self.make_room(sum.len, sum.negative), sum.len) };
        z[0] = sum.first;
        let terms = sum.terms.map(|(x, shift)| (x, shift - 64));
        limbs::sum_of_shifted(&mut z[1..], terms, sum.opposed, sum.carry);
    }

    /// Sets the mantissa to `limbs` without the `skipped` lowest. A loop of constant length is unrolled, where a copy would
    /// call `memcpy`.
    #[inline(always)]
    pub(super) fn set_upper_limbs<const N: usize>(
        &mut self,
        limbs: [u64; N],
        skipped: usize,
        negative: bool,
    ) {
        assert!(skipped <= N);
        // SAFETY: there is room for `N - skipped` limbs, and each is written.
        unsafe {
            let start = self.make_room(N - skipped, negative);
            for index in (0..N).filter(|&index| index >= skipped) {
                start.add(index - skipped).write(limbs[index]);
            }
        }
    }

    /// [`make_room`](Self::make_room), and replaces the exponent. An old one on the heap would leak. Other pointers to limbs on
    /// the heap stay valid if the length is the same.
    ///
    /// # Safety
    /// As for `make_room`.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub(crate) unsafe fn reshape(&mut self, len: usize, negative: bool, exp: i64) -> *mut u64 {
        std::mem::forget(std::mem::replace(&mut self.exp, Int::small(exp)));
        // SAFETY: the caller writes the limbs.
        unsafe { self.make_room(len, negative) }
    }

    /// Makes room for `len` limbs, and gives their address.
    ///
    /// # Safety
    /// The caller writes all of them before anything reads this number.
    #[inline(always)]
    unsafe fn make_room(&mut self, len: usize, negative: bool) -> *mut u64 {
        // SAFETY: the old length says which variant is live, and afterwards the new one does.
        unsafe {
            let fits = if self.len() <= 2 { len <= 2 } else { len > 2 && len <= self.data.heap.capacity };
            if !fits {
                self.reallocate(len);
            }
            self.size = len << 1 | usize::from(negative);
            if len <= 2 { (&raw mut self.data.inline).cast() } else { self.data.heap.block }
        }
    }

    /// Sets the mantissa limb by limb. The compiler would gather a vector through memory, which stalls.
    #[inline(always)]
    pub(super) fn set_mantissa<const N: usize>(&mut self, limbs: [u64; N], negative: bool) {
        // SAFETY: there is room for `N` limbs, and each is written.
        unsafe {
            let start = self.make_room(N, negative);
            for (index, limb) in limbs.into_iter().enumerate() {
                start.add(index).write_volatile(limb);
            }
        }
    }

    #[inline(never)]
    fn reallocate(&mut self, len: usize) {
        self.release();
        if len > 2 {
            let (block, capacity) = memory::allocate(len);
            self.data.heap = Heap { capacity, block };
        }
    }

    #[inline(always)]
    fn release(&mut self) {
        if self.len() > 2 {
            // SAFETY: the block was ours, and with the size cleared nothing refers to it. That store is
            // volatile, since an interruption may end the call.
            unsafe {
                (&raw mut self.size).write_volatile(0);
                memory::release(self.data.heap.block, self.data.heap.capacity);
            }
        }
    }

    /// Drops the zero limbs at the low end of a mantissa that was just filled.
    #[cold]
    pub(crate) fn trim_low_limbs(&mut self) {
        let mut trimmed = Arf::ZERO;
        trimmed.set_copied(limbs::trim_low(self.limbs()), self.sign_bit());
        std::mem::swap(&mut self.size, &mut trimmed.size);
        std::mem::swap(&mut self.data, &mut trimmed.data);
    }

    /// The bytes that this value holds on the heap.
    #[inline]
    #[doc(alias = "arf_allocated_bytes")]
    pub fn allocated_bytes(&self) -> usize {
        // SAFETY: with more than two limbs the heap variant is live.
        self.exp.allocated_bytes() + if self.len() > 2 { 8 * unsafe { self.data.heap.capacity } } else { 0 }
    }
}

impl Drop for Arf {
    /// One test and one call serve the mantissa and the exponent, since this is inlined at thousands of places.
    #[inline(always)]
    fn drop(&mut self) {
        #[inline(never)]
        fn release_all(x: &mut Arf) {
            x.release();
            x.exp = Int::ZERO;
        }
        if (self.len() > 2) | !self.exp.is_small() {
            release_all(self);
            // This tells the compiler that the field needs no drop.
            std::mem::forget(std::mem::take(&mut self.exp));
        }
    }
}

impl Clone for Arf {
    #[inline]
    fn clone(&self) -> Arf {
        crate::exact::returning::build(move |copy: &mut Arf| copy.clone_from(self))
    }

    #[inline]
    fn clone_from(&mut self, source: &Arf) {
        self.exp = source.exp.clone();
        if source.len() > 2 {
            self.set_copied(source.limbs(), source.sign_bit());
        } else {
            self.release();
            self.clone_from_inline(source);
        }
    }
}
