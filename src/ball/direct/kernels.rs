//! Ball operations on `N` limbs, for a precision above `64 (N - 1)` bits; `M` is `N + 1`.
//!
//! Radii are machine floats, relative to the exponent of their midpoint. Their ranges keep every
//! intermediate value normal, so each operation is off by a factor below `1 ± 2^-52` in any rounding mode.

use super::midpoints::{self, Guarded};
use crate::{
    Acb, Arb, Arf, Ball, Int, Sign, Upper,
    ball::{
        radius::{Factor, Term, fraction, ordinary, total},
        real_div::{GUARD, WIDE},
    },
    kernel::short::Short,
};

/// A result that is not stored yet.
pub(super) struct Part<const N: usize> {
    mid: Short<N>,
    rad: Upper,
}

/// Whether storing in `z` frees nothing, where that would be the kernel's only call.
#[inline(always)]
pub(super) fn is_ready<const N: usize, T: Ball>(z: &T) -> bool {
    let plain =
        |z: &Arb| z.mid.exponent().is_small() && z.rad.exponent().is_small() && (N > 2 || z.mid.len() <= 2);
    plain(z.part(0)) && plain(z.part(T::PARTS - 1))
}

/// Stores in a ball that [`is_ready`].
#[inline(always)]
pub(super) fn store<const N: usize, const K: usize>(z: &mut impl Ball, parts: [Part<N>; K]) {
    for (index, Part { mid, rad }) in parts.iter().enumerate() {
        let z = z.part_mut(index);
        std::mem::forget(std::mem::replace(
            &mut z.rad,
            Upper::raw(rad.mantissa(), Int::small(rad.exponent().word())),
        ));
        z.mid.store_nonzero(mid);
    }
    // Every exponent is inline.
    std::mem::forget(parts);
}

/// The absolute value of a ball as `(size ± spread) 2^exp`.
#[derive(Clone, Copy)]
struct Scaled {
    size: f64,
    spread: f64,
    exp: i64,
}

/// A ball with at most `N` limbs, a modest exponent, and a spread of 0 or from 2^-701 to `2^widest`.
#[inline(always)]
fn scaled<const N: usize>(x: &Arb, widest: i64) -> Option<Scaled> {
    if !x.mid.fits::<N>() {
        return None;
    }
    let exp = x.mid.exponent().modest()?;
    let orders = x.rad.exponent().word().wrapping_sub(exp);
    let spread = if x.rad.mantissa() == 0 {
        x.rad.exponent().is_zero().then_some(0.0)?
    } else if orders.wrapping_add(700) as u64 <= (700 + widest) as u64 {
        f64::from_bits((x.rad.mantissa() << 23) + (((orders + 1021) as u64) << 52))
    } else {
        return None;
    };
    Some(Scaled { size: fraction(&x.mid), spread, exp })
}

#[inline(always)]
fn pow2(exp: i64) -> f64 {
    debug_assert!(exp.abs() < 1022);
    f64::from_bits(((exp + 1023) as u64) << 52)
}

/// The bound `value * 2^exp` on an error, but for the roundings of machine floats.
#[derive(Clone, Copy)]
struct Error {
    value: f64,
    exp: i64,
}

impl Error {
    /// `(a + r)(b + s) - ab = as + (b + s) r`.
    #[inline(always)]
    fn of_product(x: Scaled, y: Scaled) -> Error {
        Error { value: x.size * y.spread + (y.size + y.spread) * x.spread, exp: x.exp + y.exp }
    }

    #[inline(always)]
    fn plus(self, other: Error) -> Option<Error> {
        let exp = self.exp.max(other.exp);
        ((self.exp - other.exp).abs() < 300).then(|| Error {
            value: self.value * pow2(self.exp - exp) + other.value * pow2(other.exp - exp),
            exp,
        })
    }

    /// The ball around `mid`, whose exponent is near this one's.
    ///
    /// No formula has over 16 roundings in a row, counting the truncation of sizes to 53 bits. So 64 more
    /// last places cover them, and the float is then rounded up to 30 bits.
    #[inline(always)]
    fn around<const N: usize>(self, mid: Short<N>, prec: i64) -> Option<Part<N>> {
        let mid = rounded(mid, prec)?;
        if self.value.to_bits() == 0 {
            let rad =
                if mid.inexact { Upper::raw(1 << 29, Int::small(mid.exp - prec + 1)) } else { Upper::ZERO };
            return Some(Part { mid, rad });
        }
        let value = if mid.inexact { self.value + pow2(mid.exp - prec - self.exp) } else { self.value };
        let bits = value.to_bits() + (1 << 23) + 64;
        let exp = self.exp + (bits >> 52) as i64 - 1022;
        Some(Part { mid, rad: Upper::raw((bits >> 23) & ((1 << 29) - 1) | 1 << 29, Int::small(exp)) })
    }
}

/// The truncation to the precision, unless that asks for more bits than are known.
#[inline(always)]
fn rounded<const N: usize>(mid: Short<N>, prec: i64) -> Option<Short<N>> {
    let excess = 64 * N as i64 - prec;
    if excess >= 0 { Some(mid.truncated(excess as u64 & 63)) } else { (!mid.inexact).then_some(mid) }
}

#[inline(always)]
pub(super) fn any_sum<const N: usize, const M: usize>(
    x: &Arb,
    y: &Arb,
    sign: Sign,
    prec: i64,
) -> Option<[Part<N>; 1]> {
    if !x.mid.fits::<N>() || !y.mid.fits::<N>() || !ordinary([x, y], 1) {
        return None;
    }
    let (subtract, swap) = (sign == Sign::Minus, x.mid.exponent().word() < y.mid.exponent().word());
    let (x, y) = if swap { (y, x) } else { (x, y) };
    let sum = x.mid.short::<N>().add_lower(y.mid.short().negated_if(subtract)).negated_if(subtract & swap);
    let mid = rounded(sum, prec).filter(|_| sum.limbs[N - 1] != 0)?;
    let rad =
        total([Factor::rad(x).term(), Factor::rad(y).term(), Term::last_place(mid.exp, mid.inexact, prec)]);
    Some([Part { mid, rad }])
}

/// The product of two exact numbers of one limb, if the precision holds it.
#[inline(always)]
pub(super) fn exact_product(x: &Arb, y: &Arb, prec: i64) -> Option<Arf> {
    let exp = x.mid.exponent().modest()? + y.mid.exponent().modest()?;
    if !x.mid.fits::<1>() || !y.mid.fits::<1>() || !x.rad.is_zero() || !y.rad.is_zero() {
        return None;
    }
    let product = u128::from(x.mid.top_limb()) * u128::from(y.mid.top_limb());
    let low = product >> 127 == 0;
    let product = product + std::hint::select_unpredictable(low, product, 0);
    (prec >= 128 || 128 - i64::from(product.trailing_zeros()) <= prec).then(|| {
        Arf::from_top_limbs(product, x.mid.sign_bit() != y.mid.sign_bit(), Int::small(exp - i64::from(low)))
    })
}

#[inline(always)]
pub(super) fn product<const N: usize, const M: usize>(x: &Arb, y: &Arb, prec: i64) -> Option<[Part<N>; 1]> {
    let error = Error::of_product(scaled::<N>(x, 200)?, scaled::<N>(y, 200)?);
    Some([error.around(Guarded::<M>::product::<N>(&x.mid, &y.mid, false).truncated()?, prec)?])
}

#[inline(always)]
pub(super) fn fma<const N: usize, const M: usize>(
    w: &Arb,
    x: &Arb,
    y: &Arb,
    sign: Sign,
    prec: i64,
) -> Option<[Part<N>; 1]> {
    let start = scaled::<N>(w, 200)?;
    let error = Error::of_product(scaled::<N>(x, 200)?, scaled::<N>(y, 200)?)
        .plus(Error { value: start.spread, exp: start.exp })?;
    let product = Guarded::<M>::product::<N>(&x.mid, &y.mid, sign == Sign::Minus);
    Some([error.around(product.sum(Guarded::exact::<N>(&w.mid))?, prec)?])
}

#[inline(always)]
pub(super) fn complex_product<const N: usize, const M: usize>(
    x: &Acb,
    y: &Acb,
    prec: i64,
) -> Option<[Part<N>; 2]> {
    let (a, b) = (scaled::<N>(&x.re, 200)?, scaled::<N>(&x.im, 200)?);
    let (c, d) = (scaled::<N>(&y.re, 200)?, scaled::<N>(&y.im, 200)?);
    let re_error = Error::of_product(a, c).plus(Error::of_product(b, d))?;
    let im_error = Error::of_product(a, d).plus(Error::of_product(b, c))?;
    let (a, b, c, d) = (&x.re.mid, &x.im.mid, &y.re.mid, &y.im.mid);
    let re = Guarded::<M>::product::<N>(a, c, false).sum(Guarded::product::<N>(b, d, true))?;
    let re = re_error.around(re, prec)?;
    let im = Guarded::<M>::product::<N>(a, d, false).sum(Guarded::product::<N>(b, c, false))?;
    Some([re, im_error.around(im, prec)?])
}

/// Covers the factor below `1 + 2^-20` by which a slope grows across a ball that is not wide.
const CURVATURE: f64 = 1.0 + 1.0 / (1 << 20) as f64;

/// Whether a spread is so large that the general function computes fewer than `prec` bits.
#[inline(always)]
fn shortens(spread: f64, prec: i64) -> bool {
    spread >= pow2(GUARD - prec)
}

/// The error is at most `(r + s a / b) / (b - s)`.
#[inline(always)]
pub(super) fn div<const N: usize, const M: usize>(x: &Arb, y: &Arb, prec: i64) -> Option<[Part<N>; 1]> {
    let (a, b) = (scaled::<N>(x, -WIDE - 2)?, scaled::<N>(y, -WIDE - 2)?);
    if prec > 64 * N as i64
        || (!y.rad.is_special() && (shortens(2.0 * a.spread, prec) || shortens(b.spread, prec)))
    {
        return None;
    }
    let inverse = 1.0 / b.size;
    let error =
        Error { value: (a.spread + b.spread * a.size * inverse) * (inverse * CURVATURE), exp: a.exp - b.exp };
    Some([error.around(midpoints::quotient::<N, M>(&x.mid, &y.mid)?, prec)?])
}

/// The error is at most `r / (2 sqrt(a - r))`.
#[inline(always)]
pub(super) fn sqrt<const N: usize, const M: usize>(x: &Arb, prec: i64) -> Option<[Part<N>; 1]> {
    let a = scaled::<N>(x, -WIDE - 2)?;
    if prec > 64 * N as i64 || x.mid.sign_bit() || shortens(a.spread, prec) {
        return None;
    }
    let mid = midpoints::root::<N, M>(&x.mid)?;
    let root = f64::from_bits((1021 << 52) + (mid.limbs[N - 1] >> 11));
    Some([Error { value: a.spread * (0.5 * CURVATURE) / root, exp: a.exp - mid.exp }.around(mid, prec)?])
}
