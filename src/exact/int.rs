//! Integers: representation, conversions and comparisons.

use std::{cmp::Ordering, ffi::CString, fmt, ptr::NonNull, slice};

use gmp_mpfr_sys::gmp::{self, mpz_t};

use super::host;

/// An integer of any size, with the layout of FLINT's `fmpz`.
///
/// Values below 2^62 in magnitude take one word and no allocation.
///
/// ```
/// use ballast::Int;
///
/// let n = (Int::from(1) << 100) - 1;
/// assert_eq!((n.bits(), n.to_i64()), (100, None));
/// ```
#[repr(transparent)]
#[derive(Default)]
#[doc(alias = "fmpz_t")]
pub struct Int(i64);

impl Int {
    /// The number 0.
    pub const ZERO: Int = Int(0);
    /// The largest value held inline.
    pub(crate) const SMALL_MAX: i64 = (1 << 62) - 1;

    /// An integer known to be at most [`Self::SMALL_MAX`] in magnitude, such as a sum of [modest](Self::modest) ones. A
    /// larger word panics, where `from` would allocate; so a kernel that uses this has no call to return from.
    #[inline(always)]
    pub(crate) const fn small(value: i64) -> Int {
        #[cold]
        #[inline(never)]
        const fn too_large() -> ! {
            panic!("an exponent has outgrown its word")
        }
        if value.wrapping_add(1 << 62) <= 0 {
            too_large()
        }
        Int(value)
    }

    /// The stored word: the value if it is inline, and otherwise at least 2^62.
    #[inline(always)]
    pub(crate) const fn word(&self) -> i64 {
        self.0
    }

    #[inline(always)]
    pub(crate) const fn is_small(&self) -> bool {
        self.0 <= Self::SMALL_MAX
    }

    /// The value, if it is so small (below 2^60) that a sum of four such stays inline.
    #[inline(always)]
    pub(crate) fn modest(&self) -> Option<i64> {
        (self.0.wrapping_add(1 << 60) as u64 >> 61 == 0).then_some(self.0)
    }

    /// The word that stands for a box: its address over 4, with the bit 62 set.
    #[inline(always)]
    pub(super) fn word_of_box(z: *mut mpz_t) -> i64 {
        z as i64 >> 2 | 1 << 62
    }

    #[inline(always)]
    fn boxed(&self) -> Option<*mut mpz_t> {
        (!self.is_small()).then_some((self.0 << 2) as *mut mpz_t)
    }

    #[inline]
    fn big(&self) -> Option<&mpz_t> {
        // SAFETY: `self` owns its box.
        self.boxed().map(|z| unsafe { &*z })
    }

    /// Lends this integer to GMP, for reading.
    #[inline]
    pub(super) fn read<R>(&self, read: impl FnOnce(*const mpz_t) -> R) -> R {
        let limb = self.0.unsigned_abs();
        let view = mpz_t { alloc: 0, size: self.0.signum() as i32, d: NonNull::from(&limb) };
        read(self.boxed().map_or(&raw const view, <*mut _>::cast_const))
    }

    /// The integer that `write` has GMP store.
    #[inline]
    pub(super) fn build(write: impl FnOnce(*mut mpz_t)) -> Int {
        let z = host::new_box();
        let mut result = Int(Int::word_of_box(z));
        write(z);
        result.unbox_if_small();
        result
    }

    /// Has GMP change this integer in place; false, and nothing is done, if it is inline.
    #[inline]
    pub(super) fn change(&mut self, change: impl FnOnce(*mut mpz_t)) -> bool {
        let Some(z) = self.boxed() else { return false };
        change(z);
        self.unbox_if_small();
        true
    }

    /// A value that fits inline always is.
    #[inline]
    fn unbox_if_small(&mut self) {
        if let Some(value) = self.to_i128().filter(|value| value.unsigned_abs() <= Int::SMALL_MAX as u128) {
            *self = Int(value as i64);
        }
    }

    /// The integer with the given magnitude, least significant limb first.
    pub fn from_limbs(limbs: &[u64], negative: bool) -> Int {
        let len = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
        let magnitude = match limbs[..len] {
            [] => Int::ZERO,
            [limb] => Int::from(limb),
            // SAFETY: GMP gives room for `len` limbs, and `limbs` has that many.
            _ => Int::build(|z| unsafe {
                gmp::mpz_limbs_write(z, len as _).copy_from_nonoverlapping(limbs.as_ptr(), len);
                gmp::mpz_limbs_finish(z, len as _);
            }),
        };
        if negative { -magnitude } else { magnitude }
    }

    /// Calls `read` on the magnitude, least significant limb first and without leading zeros.
    #[inline]
    pub fn with_limbs<R>(&self, read: impl FnOnce(&[u64]) -> R) -> R {
        let word = [self.0.unsigned_abs()];
        read(match self.big() {
            // SAFETY: an mpz holds `|size|` limbs.
            Some(z) => unsafe { slice::from_raw_parts(z.d.as_ptr(), z.size.unsigned_abs() as usize) },
            None => &word[..usize::from(self.0 != 0)],
        })
    }

    /// The value, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        if self.is_small() { Some(self.0) } else { self.large_word() }
    }

    /// The value, if it fits.
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        if self.is_small() { self.0.try_into().ok() } else { self.large_word() }
    }

    #[cold]
    #[inline(never)]
    fn large_word<W: TryFrom<i128>>(&self) -> Option<W> {
        self.to_i128()?.try_into().ok()
    }

    #[inline]
    fn to_i128(&self) -> Option<i128> {
        self.with_limbs(|limbs| match *limbs {
            [] => Some(0),
            [limb] => Some(i128::from(limb) * i128::from(self.signum())),
            _ => None,
        })
    }

    /// The value, clamped to the range from `-i64::MAX` to `i64::MAX`.
    #[inline]
    pub fn saturating_i64(&self) -> i64 {
        #[cold]
        #[inline(never)]
        fn large(x: &Int) -> i64 {
            x.to_i64().map_or_else(|| i64::from(x.signum()) * i64::MAX, |value| value.max(-i64::MAX))
        }
        if self.is_small() { self.0 } else { large(self) }
    }

    /// The value, clamped to 2^60 in magnitude, which leaves room for further arithmetic.
    #[inline]
    pub(crate) fn clamped(&self) -> i64 {
        self.saturating_i64().clamp(-1 << 60, 1 << 60)
    }

    /// -1, 0 or 1.
    #[inline]
    pub fn signum(&self) -> i32 {
        self.big().map_or(self.0.signum() as i32, |z| z.size.signum())
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0 == 0
    }

    /// Whether this is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.signum() < 0
    }

    /// Whether this is odd.
    #[inline]
    pub fn is_odd(&self) -> bool {
        if self.is_small() { self.0 & 1 == 1 } else { self.bit(0) }
    }

    /// The bit of the magnitude that has weight `2^index`.
    pub fn bit(&self, index: u64) -> bool {
        self.with_limbs(|limbs| {
            limbs.get(index as usize / 64).is_some_and(|limb| limb >> (index % 64) & 1 == 1)
        })
    }

    /// The length of the magnitude in bits.
    pub fn bits(&self) -> i64 {
        self.with_limbs(|limbs| {
            limbs.last().map_or(0, |top| 64 * limbs.len() as i64 - i64::from(top.leading_zeros()))
        })
    }

    /// The exponent of the largest power of two that divides this, or 0 for 0.
    pub fn trailing_zeros(&self) -> i64 {
        self.with_limbs(|limbs| {
            let first = limbs.iter().position(|&limb| limb != 0);
            first.map_or(0, |i| 64 * i as i64 + i64::from(limbs[i].trailing_zeros()))
        })
    }

    /// The bytes that this value holds on the heap.
    #[inline]
    pub fn allocated_bytes(&self) -> usize {
        self.big().map_or(0, |z| size_of::<mpz_t>() + 8 * z.alloc as usize)
    }

    /// The digits in a base from 2 to 36, in lower case, after a minus sign if negative.
    pub(crate) fn to_digits(&self, base: u32) -> String {
        assert!((2..=36).contains(&base));
        // SAFETY: the buffer has room for the digits, a sign and the terminator.
        let mut text = self.read(|x| unsafe {
            let mut text = vec![0u8; gmp::mpz_sizeinbase(x, base as i32) + 2];
            if host::write_digits(text.as_mut_ptr().cast(), base as i32, self).is_none() {
                gmp::mpz_get_str(text.as_mut_ptr().cast(), base as i32, x);
            }
            text
        });
        text.truncate(text.iter().position(|&byte| byte == 0).unwrap_or(text.len()));
        String::from_utf8(text).expect("digits are ASCII")
    }

    /// The integer written by an optional minus sign and one or more digits in a base from 2 to 36.
    pub(crate) fn from_digits(text: &str, base: u32) -> Option<Int> {
        let digits = text.strip_prefix('-').unwrap_or(text);
        if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(base)) {
            return None;
        }
        let text = CString::new(text).ok()?;
        // SAFETY: `text` is terminated, and well formed, so the status is success.
        let by_gmp = || Int::build(|z| _ = unsafe { gmp::mpz_set_str(z, text.as_ptr(), base as i32) });
        Some(host::read_digits(&text, base as i32).unwrap_or_else(by_gmp))
    }
}

impl Drop for Int {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn release(word: i64) {
            // SAFETY: the word is the only handle on its box.
            unsafe { host::free_box((word << 2) as *mut mpz_t) }
        }
        if !self.is_small() {
            release(self.0);
        }
    }
}

impl Clone for Int {
    #[inline]
    fn clone(&self) -> Int {
        #[inline(never)]
        fn copy(x: &mpz_t) -> Int {
            // SAFETY: both are valid integers.
            Int::build(|z| unsafe { gmp::mpz_set(z, x) })
        }
        self.big().map_or_else(|| Int(self.0), copy)
    }
}

impl From<i128> for Int {
    #[inline]
    fn from(value: i128) -> Int {
        #[cold]
        #[inline(never)]
        fn large(value: i128) -> Int {
            let size = value.unsigned_abs();
            // SAFETY: GMP gives room for two limbs, and drops a leading zero.
            Int::build(|z| unsafe {
                gmp::mpz_limbs_write(z, 2).cast::<[u64; 2]>().write([size as u64, (size >> 64) as u64]);
                gmp::mpz_limbs_finish(z, if value < 0 { -2 } else { 2 });
            })
        }
        if value.unsigned_abs() <= Int::SMALL_MAX as u128 { Int(value as i64) } else { large(value) }
    }
}

macro_rules! from_word {
    ($($word:ty),*) => {$(
        impl From<$word> for Int {
            #[inline]
            fn from(value: $word) -> Int {
                Int::from(value as i128)
            }
        }
    )*};
}
from_word!(i32, u32, i64, u64, usize);

impl From<&Int> for Int {
    #[inline]
    fn from(value: &Int) -> Int {
        value.clone()
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Int) -> Ordering {
        #[inline(never)]
        fn large(x: &Int, y: &Int) -> Ordering {
            // SAFETY: both are valid integers.
            x.read(|x| y.read(|y| unsafe { gmp::mpz_cmp(x, y) })).cmp(&0)
        }
        if self.is_small() && other.is_small() { self.0.cmp(&other.0) } else { large(self, other) }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Int) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Int {
    #[inline]
    fn eq(&self, other: &Int) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Int {}

impl PartialEq<i64> for Int {
    #[inline]
    fn eq(&self, other: &i64) -> bool {
        self.to_i64() == Some(*other)
    }
}

impl PartialOrd<i64> for Int {
    #[inline]
    fn partial_cmp(&self, other: &i64) -> Option<Ordering> {
        Some(self.to_i64().map_or_else(|| self.signum().cmp(&0), |value| value.cmp(other)))
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad_integral(!self.is_negative(), "", self.to_digits(10).trim_start_matches('-'))
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
