//! Sums whose longer term fills the precision, and whose exponents differ by less than a limb.
//!
//! That is most sums. Every test comes before the work, so little is kept for the other cases and little is spilled.
//! The functions on pointers have the contract of [`super::add`].

use std::hint::select_unpredictable;

use super::{MAX_LIMBS, any_sum, kernels};
use crate::{
    Arb, Arf, Int, Sign, Upper,
    ball::radius::{Factor, Term, total},
    kernel::{cpu, short::Short},
};

/// The terms of `x ± y`, the one with the higher exponent first.
struct Terms<'a> {
    high: &'a Arf,
    low: &'a Arf,
    gap: u32,
    negative: bool,
    opposed: bool,
}

/// The terms, if their exponents are modest and differ by less than 63.
#[inline(always)]
fn ordered<'a>(x: &'a Arf, y: &'a Arf, sign: Sign) -> Option<Terms<'a>> {
    let (subtract, swap) = (sign == Sign::Minus, x.exponent().word() < y.exponent().word());
    let (high, low) = (select_unpredictable(swap, y, x), select_unpredictable(swap, x, y));
    let gap = high.exponent().modest()?.wrapping_sub(low.exponent().word()) as u64;
    (gap < 63).then(|| Terms {
        high,
        low,
        gap: gap as u32,
        negative: high.sign_bit() != (subtract & swap),
        opposed: high.sign_bit() ^ low.sign_bit() ^ subtract,
    })
}

/// Sets the radius of `z`, whose exponent is inline, to those of `x` and `y`, plus `2^place` if `inexact`.
///
/// Radii within 32 bits of the largest of the three add up exactly in a word, where a far smaller `2^place` counts as
/// one unit. An exponent that is not inline is too far from `place` to pass.
#[inline(always)]
unsafe fn set_radius(z: *mut Arb, x: *const Arb, y: *const Arb, place: i64, inexact: bool) {
    #[inline(never)]
    unsafe fn unlike(z: *mut Arb, x: *const Arb, y: *const Arb, place: i64, inexact: bool) {
        let (x, y) = unsafe { (&*x, &*y) };
        let rad = if x.rad.exponent().modest().and(y.rad.exponent().modest()).is_none() {
            &x.rad + &y.rad + if inexact { Upper::pow2(place) } else { Upper::ZERO }
        } else if x.rad.mantissa() | y.rad.mantissa() == 0 {
            if inexact { Upper::raw(1 << 29, Int::small(place + 1)) } else { Upper::ZERO }
        } else {
            total([Factor::rad(x).term(), Factor::rad(y).term(), Term::last_place(place, inexact, 0)])
        };
        unsafe { (&raw mut (*z).rad).write(rad) }
    }
    let [(a, a_exp), (b, b_exp)] =
        [x, y].map(|x| unsafe { ((*x).rad.mantissa(), (*x).rad.exponent().word()) });
    let top = a_exp.max(b_exp).max(place);
    let [a_shift, b_shift, shift] = [a_exp, b_exp, place].map(|exp| top.wrapping_sub(exp) as u64);
    if a & b == 0 || (a_shift | b_shift | shift >> 40) >= 32 {
        return unsafe { unlike(z, x, y, place, inexact) };
    }
    let sum = (a << 32 >> a_shift) + (b << 32 >> b_shift) + (u64::from(inexact) << 62 >> shift.min(62));
    let (man, bits) = Upper::normalise(sum);
    unsafe { (&raw mut (*z).rad).write(Upper::raw(man, Int::small(top + bits - 62))) }
}

/// Stores the midpoint of a sum at a precision that needs `N` limbs, if this module takes it. Returns its exponent, and
/// whether it is inexact.
#[inline(always)]
unsafe fn short<const N: usize>(z: *mut Arf, terms: Terms, prec: i64) -> Option<(i64, bool)> {
    let Terms { high, low, gap, negative, opposed } = terms;
    if !high.fits::<N>() || !low.fits::<N>() || N > 1 && high.len() < N && low.len() < N {
        return None;
    }
    let (high, low) = (Short { negative, ..high.short::<N>() }, low.short::<N>().limbs);
    let mid = high.add_near(low, gap, opposed)?.truncated(prec.wrapping_neg() as u64 & 63);
    unsafe { (*z).store_nonzero(&mid) };
    Some((mid.exp, mid.inexact))
}

/// The same on vectors, for terms that both fill the precision, in one pass. The top limbs tell the exponent, and one guard
/// limb holds all that is shifted out.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
unsafe fn long<const N: usize>(z: *mut Arf, terms: Terms, prec: i64) -> Option<(i64, bool)> {
    use crate::kernel::{avx2_sums, short::leading_zeros_of_sum, vector};
    let Terms { mut high, mut low, gap, mut negative, opposed } = terms;
    let len = (prec.wrapping_sub(1) as usize >> 6) + 1;
    if high.len() != len || low.len() != len || len < avx2_sums::LANES + 2 {
        return None;
    }
    if gap == 0 && opposed && high.top_limb() < low.top_limb() {
        (high, low, negative) = (low, high, !negative);
    }
    let shift = leading_zeros_of_sum(high.top_limb(), low.top_limb(), gap.into(), opposed)? - 1;
    let exp = high.exponent().word() - shift;
    let terms = [(high, shift), (low, shift - i64::from(gap))]
        .map(|(x, shift)| avx2_sums::Shifted::new(x.limbs(), shift));
    let (left, right) = unsafe { (terms[0].bottom(), terms[1].bottom()) };
    let (bottom, overflow) = if opposed { left.overflowing_sub(right) } else { left.overflowing_add(right) };
    let kept = (bottom >> 64) as u64 & u64::MAX << (prec.wrapping_neg() & 63);
    if kept == 0 {
        return None;
    }
    unsafe {
        // If the output is a term it has the length, and so stays where it is.
        let limbs = (*z).reshape(len, negative, exp);
        match N {
            WIDE => vector::sum_above_first(limbs, len, terms, opposed, overflow != opposed),
            _ => avx2_sums::sum_above_first(limbs, len, terms, opposed, overflow != opposed),
        }
        limbs.write(kept);
    }
    Some((exp, bottom != u128::from(kept) << 64))
}

/// Sets `z` to `x ± y`. The precision needs `N` limbs, unless `N` is [`LONG`] or [`WIDE`].
#[inline(always)]
unsafe fn sum<const N: usize>(z: *mut Arb, x: *const Arb, y: *const Arb, sign: Sign, prec: i64) {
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
    unsafe { plain::<N, K>(z, x, y, sign, prec) }
}

#[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx512f,avx512dq,avx512vbmi2,bmi1,bmi2,lzcnt"))]
unsafe fn wide<const K: usize>(z: *mut Arb, x: *const Arb, y: *const Arb, sign: Sign, prec: i64) {
    unsafe { plain::<WIDE, K>(z, x, y, sign, prec) }
}

#[inline(never)]
unsafe fn other<const K: usize>(z: *mut Arb, x: *const Arb, y: *const Arb, sign: Sign, prec: i64) {
    (0..K).for_each(|part| unsafe { any_sum(z.add(part), x.add(part), y.add(part), sign, prec) })
}

type Entry = unsafe fn(*mut Arb, *const Arb, *const Arb, Sign, i64);

/// The function for sums of `K` parts at this precision.
#[inline(always)]
pub(super) fn entry<const K: usize>(prec: i64) -> Entry {
    const fn vectors<const K: usize>(long: Entry) -> [Entry; LONG] {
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
    let entries: &[[Entry; LONG]; 4] = &const {
        let other: Entry = other::<K>;
        let portable =
            [plain::<1, K>, plain::<2, K>, plain::<3, K>, plain::<4, K>, other, other, other, other, other];
        [[other; LONG], portable, vectors::<K>(tuned::<LONG, K>), vectors::<K>(wide::<K>)]
    };
    entries[cpu::chosen()][(prec.wrapping_sub(1) as usize / 64).min(MAX_LIMBS)]
}
