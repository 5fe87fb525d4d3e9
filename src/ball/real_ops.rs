//! Sums and products of real balls. Each tests once for ordinary operands, and leaves the others to a
//! cold function with the same formula on unbounded exponents.

use super::{
    Arb, Ball, Sign,
    radius::{ordinary, product_terms, total},
};
use crate::{
    Int, Round, Upper,
    float::{WordBound, truncating::UNROLLED_LIMBS},
    kernel::{cpu::multiversion, limbs::limbs_for},
};

pub(super) fn round(z: &mut Arb, x: &Arb, prec: i64) {
    if x.mid.bits() > prec {
        shorten(z, x, prec);
    } else if z.rad.exponent().is_small() && x.rad.exponent().is_small() && z.mid.copy_inline(&x.mid) {
        z.rad = x.rad.clone();
    } else {
        copy(z, x);
    }
}

/// Out of line, so that the usual case of [`round`] needs no frame.
#[inline(never)]
fn copy(z: &mut Arb, x: &Arb) {
    z.clone_from(x);
}

#[inline(never)]
fn shorten(z: &mut Arb, x: &Arb, prec: i64) {
    if !ordinary([x], prec) {
        return z.set_truncated(x.rad.clone(), prec, |mid| mid.set_rounded(&x.mid, prec, Round::Down));
    }
    let inexact = z.mid.truncate(&x.mid, prec);
    z.rad = total([WordBound::of(&x.rad).term(), WordBound::rounding(&z.mid, inexact, prec)]);
}

#[inline]
pub(super) fn scale(z: &mut Arb, exp: &Int) {
    z.mid.scale_2exp(exp);
    z.rad = z.rad.mul_2exp(exp);
}

multiversion! {
    /// Sets `z` to `x ± y`.
    pub(super) fn add(z: &mut Arb, x: &Arb, y: &Arb, sign: Sign, prec: i64) {
        if !ordinary([x, y], prec) {
            return add_general(z, x, y, sign, prec);
        }
        if y.is_zero() {
            return round(z, x, prec);
        } else if x.is_zero() {
            round(z, y, prec);
            if sign == Sign::Minus {
                z.negate();
            }
            return;
        }
        let subtract = sign == Sign::Minus;
        let long = if limbs_for(prec) > UNROLLED_LIMBS { z.mid.truncate_long_sum(&x.mid, &y.mid, subtract, prec) } else { None };
        let inexact = long.unwrap_or_else(|| z.mid.truncate_sum(&x.mid, &y.mid, subtract, prec));
        z.rad = total([WordBound::of(&x.rad).term(), WordBound::of(&y.rad).term(), WordBound::rounding(&z.mid, inexact, prec)]);
    }
}

#[cold]
fn add_general(z: &mut Arb, x: &Arb, y: &Arb, sign: Sign, prec: i64) {
    z.set_truncated(&x.rad + &y.rad, prec, |mid| {
        mid.round_sum(&x.mid, &y.mid, sign == Sign::Minus, prec, Round::Down)
    });
}

/// How far a product can be from that of the midpoints: `(a + r)(b + s) - ab = as + br + rs`.
///
/// An unbounded factor gives an unbounded product, since it includes the infinities. An infinite
/// midpoint times a ball of one sign is still that one infinite point.
pub(super) fn product_error(x: &Arb, y: &Arb) -> Upper {
    if x.rad.is_infinite() || y.rad.is_infinite() {
        Upper::INFINITY
    } else if (x.mid.is_infinite() || y.mid.is_infinite()) && !x.contains_zero() && !y.contains_zero() {
        Upper::ZERO
    } else {
        Upper::from(&x.mid) * &y.rad + (Upper::from(&y.mid) + &y.rad) * &x.rad
    }
}

multiversion! {
    pub(super) fn mul(z: &mut Arb, x: &Arb, y: &Arb, prec: i64) {
        if !ordinary([x, y], prec) {
            return mul_general(z, x, y, prec);
        } else if x.is_zero() || y.is_zero() {
            *z = Arb::zero();
            return;
        }
        let exact = x.rad.mantissa() | y.rad.mantissa() == 0;
        let long = x.mid.len().min(y.mid.len()) > UNROLLED_LIMBS;
        let decided = if long { z.mid.set_from_short_product(&x.mid, &y.mid, prec, Round::Down) } else { None };
        let inexact = decided.unwrap_or_else(|| z.mid.truncate_product(&x.mid, &y.mid, prec));
        let rounding = WordBound::rounding(&z.mid, inexact, prec);
        z.rad = if exact {
            total([rounding])
        } else {
            let [a, b, c] = product_terms(x, y);
            total([a, b, c, rounding])
        };
    }
}

#[cold]
fn mul_general(z: &mut Arb, x: &Arb, y: &Arb, prec: i64) {
    z.set_truncated(product_error(x, y), prec, |mid| mid.round_product(&x.mid, &y.mid, prec, Round::Down));
}

multiversion! {
    /// Sets `z` to `w ± x * y`.
    pub(super) fn fma(z: &mut Arb, w: &Arb, x: &Arb, y: &Arb, sign: Sign, prec: i64) {
        if !ordinary([w, x, y], prec) {
            return fma_general(z, w, x, y, sign, prec);
        } else if x.is_zero() || y.is_zero() {
            return round(z, w, prec);
        }
        let inexact = z.mid.truncate_fma(&w.mid, &x.mid, &y.mid, sign == Sign::Minus, prec);
        let [a, b, c] = product_terms(x, y);
        z.rad = total([a, b, c, WordBound::of(&w.rad).term(), WordBound::rounding(&z.mid, inexact, prec)]);
    }
}

#[cold]
fn fma_general(z: &mut Arb, w: &Arb, x: &Arb, y: &Arb, sign: Sign, prec: i64) {
    z.set_truncated(product_error(x, y) + &w.rad, prec, |mid| {
        mid.round_fma(&w.mid, [&x.mid, &y.mid], sign == Sign::Minus, prec, Round::Down)
    });
}
