//! Sums whose longer term fills the precision, and whose exponents differ by less than a limb.
//!
//! That is most sums. Every test comes before the work, so little is kept for the other cases and little is spilled.
//! The functions on pointers have the [contract](super#safety) of the module, and `real_ops::add` is their reference.

use std::hint::select_unpredictable;

use super::{MAX_LIMBS, dispatch::run, kernels, operations::AnySum};
use crate::{
    Arb, Arf, Int, Sign, Upper,
    float::WordBound,
    kernel::{cpu, short::Short},
};

/// The terms of `x ± y`, the one with the higher exponent first.
struct Ordered<'a> {
    high: &'a Arf,
    low: &'a Arf,
    gap: u32,
    negative: bool,
    opposed: bool,
}

/// The terms, if their exponents are modest and differ by less than 63.
#[inline(always)]
fn ordered<'a>(x: &'a Arf, y: &'a Arf, sign: Sign) -> Option<Ordered<'a>> {
    let (subtract, swap) = (sign == Sign::Minus, x.exponent().word() < y.exponent().word());
    let (high, low) = (select_unpredictable(swap, y, x), select_unpredictable(swap, x, y));
    let gap = high.exponent().modest()?.wrapping_sub(low.exponent().word()) as u64;
    (gap < 63).then(|| Ordered {
        high,
        low,
        gap: gap as u32,
        negative: high.sign_bit() != (subtract & swap),
        opposed: high.sign_bit() ^ low.sign_bit() ^ subtract,
    })
}

/// Spares [`Int::small`] its test, which costs the shortest sums several per cent.
///
/// # Safety
/// The exponent is below `2^62` in size.
#[inline(always)]
unsafe fn assume_inline(exp: i64) {
    // SAFETY: the caller vouches for that.
    unsafe { std::hint::assert_unchecked(exp.wrapping_add(1 << 62) > 0) }
}

/// Sets the radius of `z`, whose exponent is inline, to those of `x` and `y`, plus `2^place` if `inexact`. `place` is below `2^61`
/// in size.
#[inline(always)]
unsafe fn set_radius(z: *mut Arb, x: *const Arb, y: *const Arb, place: i64, inexact: bool) {
    #[cold]
    #[inline(never)]
    unsafe fn extreme(z: *mut Arb, x: *const Arb, y: *const Arb, place: i64, inexact: bool) {
        // SAFETY: the inputs are values, and are not used once the output is written. Its old radius holds nothing to free.
        unsafe {
            let rad = &(*x).rad + &(*y).rad + if inexact { Upper::pow2(place) } else { Upper::ZERO };
            (&raw mut (*z).rad).write(rad)
        }
    }
    // SAFETY: as in `extreme`, and a sum's exponent is within `2^46` of `place` or of a modest one.
    unsafe {
        let (a, b) = (&(*x).rad, &(*y).rad);
        let rad = if let Some(rad) = WordBound::sum_of_like([a, b], place, inexact) {
            rad
        } else if a.is_zero() && b.is_zero() {
            if !inexact {
                return (&raw mut (*z).rad).write(Upper::ZERO);
            }
            WordBound::pow2(place)
        } else if a.exponent().modest().and(b.exponent().modest()).is_some() {
            let last_place = WordBound::last_place(place, inexact, 0);
            WordBound::sum([WordBound::of(a).term(), WordBound::of(b).term(), last_place])
        } else {
            return extreme(z, x, y, place, inexact);
        };
        assume_inline(rad.exp);
        (&raw mut (*z).rad).write(Upper::raw(rad.man, Int::small(rad.exp)));
    }
}

/// Stores the midpoint of a sum at a precision that needs `N` limbs, if this module takes it. Returns its exponent, and
/// whether it is inexact.
#[inline(always)]
unsafe fn short<const N: usize>(z: *mut Arf, terms: Ordered, prec: i64) -> Option<(i64, bool)> {
    let Ordered { high, low, gap, negative, opposed } = terms;
    if !high.fits::<N>() || !low.fits::<N>() || N > 2 && high.len() < N && low.len() < N {
        return None;
    }
    let (high, low) = (Short { negative, ..high.short::<N>() }, low.short::<N>().limbs);
    let mid = high.add_near(low, gap, opposed)?.truncated(prec.wrapping_neg() as u64 & 63);
    // SAFETY: the exponent is within a limb of a modest one. The terms have been read, so the output may be borrowed.
    unsafe {
        assume_inline(mid.exp);
        (*z).store_nonzero(&mid);
    }
    Some((mid.exp, mid.inexact))
}

/// The same as a `LongSum` on vectors, for terms that both fill the precision. Its loop allows the output to be a term.
/// Without it, adding balls on AVX2 takes 1.5 times as long at 1,024 bits, and 1.3 times at 32,768.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
unsafe fn long<const N: usize>(z: *mut Arf, terms: Ordered, prec: i64) -> Option<(i64, bool)> {
    use crate::kernel::{
        avx2_sums::{self, Shifted},
        long_sum::LongSum,
        vector,
    };
    let Ordered { high, low, negative, opposed, .. } = terms;
    let len = (prec.wrapping_sub(1) as usize >> 6) + 1;
    if high.len() != len || low.len() != len || len < avx2_sums::LANES + 2 {
        return None;
    }
    // SAFETY: each term has over two limbs, and is shifted by less than one.
    let bottom = |x: &[u64], shift| unsafe { Shifted::new(x, shift).bottom() };
    let sum = LongSum::new(high.addend(negative), low.addend(negative != opposed), prec, bottom)?;
    let terms = sum.terms.map(|(x, shift)| Shifted::new(x, shift));
    // SAFETY: the path has the instructions, and all three have `len` limbs, of which each of the output's is written. If
    // the output is a term it has the length, and so stays where it is.
    unsafe {
        let limbs = (*z).reshape(len, sum.negative, sum.exp);
        match N {
            WIDE => vector::sum_above_first(limbs, len, terms, opposed, sum.carry),
            _ => avx2_sums::sum_above_first(limbs, len, terms, opposed, sum.carry),
        }
        limbs.write(sum.first);
    }
    Some((sum.exp, sum.inexact))
}

/// Sets `z` to `x ± y`. The precision needs `N` limbs, unless `N` is [`LONG`] or [`WIDE`].
#[inline(always)]
unsafe fn sum<const N: usize>(z: *mut Arb, x: *const Arb, y: *const Arb, sign: Sign, prec: i64) {
    // SAFETY: the midpoint is written last or not at all, and leaves the radii to be read.
    unsafe {
        if kernels::is_ready::<N, _>(&*z)
            && let Some(terms) = ordered(&(*x).mid, &(*y).mid, sign)
            && let Some((exp, inexact)) = match N {
                #[cfg(target_arch = "x86_64")]
                LONG | WIDE => long::<N>(&raw mut (*z).mid, terms, prec),
                _ => short::<N>(&raw mut (*z).mid, terms, prec),
            }
        {
            return set_radius(z, x, y, exp - prec, inexact);
        }
        if N > 2 && (*x).mid.len() | (*y).mid.len() == 1 {
            return words(z, x, y, sign, prec);
        }
        other::<1>(z, x, y, sign, prec)
    }
}

/// Sets `z` to `x ± y`, for midpoints of at most one limb and a precision above two. If this module takes them, two limbs hold their sum.
#[inline(never)]
unsafe fn words(z: *mut Arb, x: *const Arb, y: *const Arb, sign: Sign, prec: i64) {
    // SAFETY: as in `sum`.
    unsafe {
        if prec >= 128
            && kernels::is_ready::<LONG, _>(&*z)
            && let Some(terms) = ordered(&(*x).mid, &(*y).mid, sign)
            && short::<2>(&raw mut (*z).mid, terms, 128).is_some()
        {
            return set_radius(z, x, y, (*z).mid.exponent().word() - 128, false);
        }
        other::<1>(z, x, y, sign, prec)
    }
}

/// These stand for any length that [`long`] takes, on AVX2 and on AVX-512.
const LONG: usize = MAX_LIMBS + 1;
const WIDE: usize = MAX_LIMBS + 2;

/// The sums of `K` balls that lie side by side: the parts of a real or complex one.
#[inline(always)]
unsafe fn plain<const N: usize, const K: usize>(
    z: *mut Arb,
    x: *const Arb,
    y: *const Arb,
    sign: Sign,
    prec: i64,
) {
    // SAFETY: each has `K` parts, and a part of the output overlaps only the same part of an input.
    unsafe {
        sum::<N>(z, x, y, sign, prec);
        if K == 2 {
            sum::<N>(z.add(1), x.add(1), y.add(1), sign, prec);
        }
    }
}

#[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2,bmi1,bmi2,lzcnt"))]
unsafe fn tuned<const N: usize, const K: usize>(
    z: *mut Arb,
    x: *const Arb,
    y: *const Arb,
    sign: Sign,
    prec: i64,
) {
    // SAFETY: the contract is the same.
    unsafe { plain::<N, K>(z, x, y, sign, prec) }
}

#[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx512f,avx512dq,avx512vbmi2,bmi1,bmi2,lzcnt"))]
unsafe fn wide<const K: usize>(z: *mut Arb, x: *const Arb, y: *const Arb, sign: Sign, prec: i64) {
    // SAFETY: the contract is the same.
    unsafe { plain::<WIDE, K>(z, x, y, sign, prec) }
}

#[inline(never)]
unsafe fn other<const K: usize>(z: *mut Arb, x: *const Arb, y: *const Arb, sign: Sign, prec: i64) {
    // SAFETY: each has `K` parts.
    (0..K).for_each(|part| unsafe { run::<AnySum>(z.add(part), x.add(part), y.add(part), sign, prec) })
}

/// Chooses the CPU path, so that the first sum of all takes the same route as later ones.
#[cold]
unsafe fn first<const K: usize>(z: *mut Arb, x: *const Arb, y: *const Arb, sign: Sign, prec: i64) {
    cpu::path();
    // SAFETY: the contract is the same.
    unsafe { entry::<K>(prec)(z, x, y, sign, prec) }
}

type SumRoute = unsafe fn(*mut Arb, *const Arb, *const Arb, Sign, i64);

/// For each CPU path, the functions for sums of `K` parts by their limbs.
const fn routes<const K: usize>() -> [[SumRoute; LONG]; 4] {
    const fn vectors<const K: usize>(long: SumRoute) -> [SumRoute; LONG] {
        [
            tuned::<1, K>,
            tuned::<2, K>,
            tuned::<3, K>,
            tuned::<4, K>,
            tuned::<5, K>,
            tuned::<6, K>,
            long,
            long,
            long,
        ]
    }
    let other: SumRoute = other::<K>;
    let portable =
        [plain::<1, K>, plain::<2, K>, plain::<3, K>, plain::<4, K>, other, other, other, other, other];
    [[first::<K>; LONG], portable, vectors::<K>(tuned::<LONG, K>), vectors::<K>(wide::<K>)]
}

/// The function for sums of `K` parts at this precision.
#[inline(always)]
pub(super) fn entry<const K: usize>(prec: i64) -> SumRoute {
    static ROUTES: [[[SumRoute; LONG]; 4]; 2] = [routes::<1>(), routes::<2>()];
    ROUTES[K - 1][cpu::chosen()][(prec.wrapping_sub(1) as usize / 64).min(MAX_LIMBS)]
}
