//! Products and quotients of complex balls.

use super::{
    Acb, Arb, Ball, Sign,
    real_ops::{self, product_error},
    traits::build,
};
use crate::{Arf, Round, Upper};

/// Each part is a sum of two real products, and rounds once.
pub(super) fn mul(z: &mut Acb, x: &Acb, y: &Acb, prec: i64) {
    let (Acb { re: a, im: b }, Acb { re: c, im: d }) = (x, y);
    if d.is_zero() {
        z.set_mul_real(x, c, prec);
    } else if b.is_zero() {
        z.set_mul_real(y, a, prec);
    } else if a.is_zero() || c.is_zero() {
        let (factor, other) = if a.is_zero() { (b, y) } else { (d, x) };
        z.re.set_mul(&other.im, factor, prec);
        z.re.negate();
        z.im.set_mul(&other.re, factor, prec);
    } else {
        let [re_inexact, im_inexact] = Arf::set_complex_mul(
            [&mut z.re.mid, &mut z.im.mid],
            [&a.mid, &b.mid],
            [&c.mid, &d.mid],
            prec,
            Round::Down,
        );
        z.re.set_truncated(product_error(a, c) + product_error(b, d), prec, |_| re_inexact);
        z.im.set_truncated(product_error(a, d) + product_error(b, c), prec, |_| im_inexact);
    }
}

/// Sets `z` to `w ± x * y`.
pub(super) fn fma(z: &mut Acb, w: &Acb, x: &Acb, y: &Acb, sign: Sign, prec: i64) {
    if x.is_real() || y.is_real() {
        let (x, y) = if y.is_real() { (x, &y.re) } else { (y, &x.re) };
        real_ops::fma(&mut z.re, &w.re, &x.re, y, sign, prec);
        real_ops::fma(&mut z.im, &w.im, &x.im, y, sign, prec);
    } else {
        let product = x.mul(y, prec);
        real_ops::add(&mut z.re, &w.re, &product.re, sign, prec);
        real_ops::add(&mut z.im, &w.im, &product.im, sign, prec);
    }
}

/// The reciprocal of the midpoint, widened by the partial derivatives on the rectangle.
///
/// For `z = a + bi`, those of either part of `1 / z` are `±(a^2 - b^2) / |z|^4` and `±2ab / |z|^4`, and
/// both are at most `1 / |z|^2`. No part exceeds `1 / |z|`, which serves for wide input.
pub(super) fn recip(x: &Acb, prec: i64) -> Acb {
    let Acb { re: a, im: b } = x;
    if b.is_zero() {
        return a.recip(prec).into();
    }
    if a.is_zero() {
        return Acb::new(0, -b.recip(prec));
    }
    if !x.is_finite() || x.contains_zero() {
        return Acb::indeterminate();
    }
    let working = prec.saturating_add(4);
    let norm = build(|z: &mut Arb| {
        z.set_truncated(Upper::ZERO, working, |mid| {
            mid.set_sum_of_squares(&a.mid, &b.mid, working, Round::Down)
        });
    });
    let mut z = x.midpoint().conj().div_real(&norm, prec);
    if !x.is_exact() {
        let (a_low, b_low, a_high, b_high) = (a.abs_lower(), b.abs_lower(), a.abs_upper(), b.abs_upper());
        let (a_low2, b_low2) = (&a_low * &a_low, &b_low * &b_low);
        let cap = (&a_low2 + &b_low2).recip();
        let slope = |numerator: Upper| (numerator * &cap).min(Upper::ONE) * &cap;
        let along = slope(
            (&a_high * &a_high).saturating_sub(&b_low2).max((&b_high * &b_high).saturating_sub(&a_low2)),
        );
        let across = slope((a_high * b_high).mul_2exp(1));
        z.re.rad += &along * &a.rad + &across * &b.rad;
        z.im.rad += &across * &a.rad + &along * &b.rad;
        for part in [&mut z.re, &mut z.im] {
            if &part.rad * &part.rad > cap {
                *part = Arb::around_zero(cap.sqrt());
            }
        }
    }
    z
}

pub(super) fn div(z: &mut Acb, x: &Acb, y: &Acb, prec: i64) {
    if y.is_real() {
        z.set_div_real(x, &y.re, prec);
    } else if y.re.is_zero() {
        z.set_div_real(&x.div_i(), &y.im, prec);
    } else if y.is_exact() && y.is_finite() {
        // With room for the numerator and the norm of a quotient that fits, it comes out exact.
        let spread = y.re.mid.exponent().gap(y.im.mid.exponent()).abs().min(prec);
        let working = prec.saturating_add(if x.is_exact() { 2 * (y.bits() + spread) + 8 } else { 8 });
        let norm = y.re.square(working).add(y.im.square(working), working);
        z.set_div_real(&x.mul(y.conj(), working), &norm, prec);
    } else {
        z.set_mul(x, &y.recip(prec), prec);
    }
}

impl Acb {
    /// The cube, as `a (a^2 - 3 b^2) + b (3 a^2 - b^2) i`.
    pub fn cube(&self, prec: i64) -> Acb {
        let working = prec.saturating_add(4);
        let (a2, b2) = (self.re.square(working), self.im.square(working));
        Acb::new(self.re.mul(b2.fma(-3, &a2, working), prec), self.im.mul(a2.fma(3, -b2, working), prec))
    }
}
