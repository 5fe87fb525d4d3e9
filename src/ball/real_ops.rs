//! Sums and products of real balls.

use super::{Arb, Sign};
use crate::{Int, Round, Upper};

pub(super) fn round(z: &mut Arb, x: &Arb, prec: i64) {
    z.set_truncated(x.rad.clone(), prec, |mid| mid.set_rounded(&x.mid, prec, Round::Down));
}

#[inline]
pub(super) fn scale(z: &mut Arb, exp: &Int) {
    z.mid.scale_2exp(exp);
    z.rad = z.rad.mul_2exp(exp);
}

pub(super) fn add(z: &mut Arb, x: &Arb, y: &Arb, sign: Sign, prec: i64) {
    z.set_truncated(&x.rad + &y.rad, prec, |mid| {
        mid.set_signed_sum(&x.mid, &y.mid, sign == Sign::Minus, prec, Round::Down)
    });
}

/// How far a product can be from that of the midpoints: `(a + r)(b + s) - ab = as + br + rs`.
///
/// An unbounded factor gives an unbounded product, since it includes the infinities. An infinite
/// midpoint times a ball of one sign is still that one infinite point.
pub(super) fn product_error(x: &Arb, y: &Arb) -> Upper {
    use super::Ball;
    if x.rad.is_infinite() || y.rad.is_infinite() {
        Upper::INFINITY
    } else if (x.mid.is_infinite() || y.mid.is_infinite()) && !x.contains_zero() && !y.contains_zero() {
        Upper::ZERO
    } else {
        Upper::from(&x.mid) * &y.rad + (Upper::from(&y.mid) + &y.rad) * &x.rad
    }
}

pub(super) fn mul(z: &mut Arb, x: &Arb, y: &Arb, prec: i64) {
    z.set_truncated(product_error(x, y), prec, |mid| mid.set_mul(&x.mid, &y.mid, prec, Round::Down));
}

/// Sets `z` to `w ± x * y`.
pub(super) fn fma(z: &mut Arb, w: &Arb, x: &Arb, y: &Arb, sign: Sign, prec: i64) {
    z.set_truncated(product_error(x, y) + &w.rad, prec, |mid| {
        mid.set_signed_fma(&w.mid, [&x.mid, &y.mid], sign == Sign::Minus, prec, Round::Down)
    });
}
