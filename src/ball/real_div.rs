//! Quotients and square roots of real balls.
//!
//! Like Arb, these compute no more bits of the midpoint than the operands' accuracy can justify,
//! and work from the endpoints where a ball is wide. The cut-offs are Arb's, so that midpoints agree.

use super::{
    Arb, Ball,
    parts::build,
    radius::{Factor, Term, fraction, ordinary, total},
};
use crate::{Arf, Int, Lower, PREC_EXACT, Round, Upper, kernel::cpu::multiversion};

/// A ball whose radius is within this many binary orders of its midpoint is wide.
pub(super) const WIDE: i64 = 20;
/// The bits of a midpoint that are computed beyond the operands' accuracy.
pub(super) const GUARD: i64 = 30;

/// The binary orders from the radius up to the midpoint of a finite ball.
fn orders(x: &Arb) -> i64 {
    if x.rad.is_zero() {
        1 << 61
    } else if x.mid.is_zero() {
        -1 << 61
    } else {
        x.mid.exponent().gap(x.rad.exponent())
    }
}

/// [`orders`] for an [ordinary](ordinary) ball, but very negative for an exact zero.
#[inline(always)]
pub(super) fn ordinary_orders(x: &Arb) -> i64 {
    if x.mid.is_special() { -Int::SMALL_MAX } else { x.mid.exponent().word() - Factor::rad(x).exp }
}

multiversion! {
    /// For a divisor that is not wide, `1 / (|y| - s)` exceeds `1 / |y|` by a factor below `1 + 2^-20`,
    /// and so the error is at most about `r / |y| + s |x| / y^2`.
    pub(super) fn div(z: &mut Arb, x: &Arb, y: &Arb, prec: i64) {
        if !ordinary([x, y], prec) {
            return div_general(z, x, y, prec);
        }
        let accuracy = (ordinary_orders(x) - 1).min(ordinary_orders(y));
        if accuracy <= WIDE || x.mid.exponent().word().abs() | y.mid.exponent().word().abs() >= 1 << 58 {
            return div_general(z, x, y, prec);
        }
        let prec = if y.rad.is_special() { prec } else { prec.min(accuracy + GUARD) };
        let inexact = z.mid.truncate_quotient(&x.mid, &y.mid, prec);
        let (inverse, exp) = (1.0 / fraction(&y.mid), -y.mid.exponent().word());
        let slope = Factor::inflated(fraction(&x.mid) * inverse * inverse, x.mid.exponent().word() + 2 * exp);
        z.rad = total([Factor::rad(x) * Factor::inflated(inverse, exp), Factor::rad(y) * slope, Term::rounding(&z.mid, inexact, prec)]);
    }
}

multiversion! {
    /// For a ball that is not wide, `1 / sqrt(m - r)` exceeds `1 / sqrt(m)` by a factor below `1 + 2^-20`.
    pub(super) fn sqrt(z: &mut Arb, x: &Arb, prec: i64) {
        if !ordinary([x], prec) || ordinary_orders(x) <= WIDE || x.mid.sign_bit() {
            return z.set_sqrt_general(x, prec);
        }
        let (prec, exp) = (prec.min(ordinary_orders(x) + GUARD), x.mid.exponent().word());
        let inexact = z.mid.truncate_sqrt(&x.mid, prec);
        let slope = Factor::inflated(0.5 / (fraction(&x.mid) * (1 + (exp & 1)) as f64).sqrt(), -(exp >> 1));
        z.rad = total([Factor::rad(x) * slope, Term::rounding(&z.mid, inexact, prec)]);
    }
}

/// For `|y| > s`, `|(x + r) / (y + s) - x / y| <= (|x| s + |y| r) / (|y| (|y| - s))`.
#[inline(never)]
fn div_general(z: &mut Arb, x: &Arb, y: &Arb, prec: i64) {
    if y.contains_zero() || x.mid.is_nan() || (x.mid.is_infinite() && y.mid.is_infinite()) {
        *z = Arb::indeterminate();
    } else if x.rad.is_infinite() {
        *z = if y.mid.is_infinite() { Arb::indeterminate() } else { Arb::around_zero(Upper::INFINITY) };
    } else if x.is_zero() || !x.mid.is_finite() || !y.mid.is_finite() {
        *z = x.mid.div(&y.mid, prec, Round::Down).into();
    } else if y.is_exact() {
        z.set_truncated(&x.rad / Lower::from(&y.mid), prec, |mid| {
            mid.set_div(&x.mid, &y.mid, prec, Round::Down)
        });
    } else if let accuracy = (orders(x) - 1).min(orders(y))
        && accuracy > WIDE
    {
        let prec = prec.min(accuracy + GUARD);
        let error = (Upper::from(&x.mid) * &y.rad / Lower::from(&y.mid) + &x.rad) / y.abs_lower();
        z.set_truncated(error, prec, |mid| mid.set_div(&x.mid, &y.mid, prec, Round::Down));
    } else {
        *z = div_wide(x, y, prec);
    }
}

/// The quotient from the extreme absolute values, for a divisor of one sign.
fn div_wide(x: &Arb, y: &Arb, prec: i64) -> Arb {
    let nearest = y.abs_lower();
    let high = x.abs_upper() / &nearest;
    let low = if x.contains_zero() {
        let overhang = x.rad.saturating_sub(&Lower::from(&x.mid));
        -Arf::from(&(overhang / nearest))
    } else {
        Arf::from(&(x.abs_lower() / y.abs_upper()))
    };
    let quotient = Arb::between(&low, &Arf::from(&high), prec);
    if x.mid.is_negative() == y.mid.is_negative() { quotient } else { -quotient }
}

impl Arb {
    /// Sets this to the square root of `x`; indeterminate if `x` contains a negative number.
    #[inline]
    pub fn set_sqrt(&mut self, x: &Arb, prec: i64) {
        super::direct::safe::sqrt(self, x, prec);
    }

    /// The slope on the ball is at most `1 / (2 sqrt(m - r))`.
    #[inline(never)]
    fn set_sqrt_general(&mut self, x: &Arb, prec: i64) {
        if !x.is_nonnegative() {
            *self = Arb::indeterminate();
        } else if x.is_exact() || x.mid.is_infinite() {
            self.set_truncated(Upper::ZERO, prec, |mid| mid.set_sqrt(&x.mid, prec, Round::Down));
        } else if orders(x) > WIDE {
            let prec = prec.min(orders(x) + GUARD);
            let error = (&x.rad / x.abs_lower().sqrt()).mul_2exp(-1);
            self.set_truncated(error, prec, |mid| mid.set_sqrt(&x.mid, prec, Round::Down));
        } else {
            *self = Arb::from_bounds(&x.abs_lower().sqrt(), &x.abs_upper().sqrt(), prec);
        }
    }

    /// The square root; indeterminate if this contains a negative number.
    #[inline]
    #[doc(alias = "arb_sqrt")]
    #[doc(alias = "arb_sqrt_arf", alias = "arb_sqrt_fmpz", alias = "arb_sqrt_ui")]
    pub fn sqrt(&self, prec: i64) -> Arb {
        build(|z: &mut Arb| z.set_sqrt(self, prec))
    }

    /// The square root of the part of this ball that is not negative, or 0 if there is none.
    #[doc(alias = "arb_sqrtpos")]
    pub fn sqrt_nonnegative(&self, prec: i64) -> Arb {
        let root = if self.is_nonnegative() || self.mid.is_nan() || self.rad.is_infinite() {
            self.sqrt(prec)
        } else {
            let top = self.upper_bound(30);
            Arb::from_zero_to(&Upper::from(top.max(&Arf::ZERO)).sqrt())
        };
        if root.is_finite() { root.nonnegative_part() } else { root }
    }

    /// `1 / sqrt(self)`; indeterminate unless this is positive.
    ///
    /// The slope on the ball is at most `1 / (2 (m - r)^(3/2))`.
    #[doc(alias = "arb_rsqrt")]
    #[doc(alias = "arb_rsqrt_ui")]
    pub fn rsqrt(&self, prec: i64) -> Arb {
        if !self.is_positive() {
            return Arb::indeterminate();
        }
        let low = self.abs_lower();
        if self.mid.is_finite() && self.rel_accuracy_bits() <= WIDE {
            return Arb::from_bounds(&self.abs_upper().sqrt().recip(), &low.sqrt().recip(), prec);
        }
        let prec = if self.mid.is_finite() { prec.min(orders(self) - 1 + GUARD) } else { prec };
        let error = (&self.rad / (low.sqrt() * &low)).mul_2exp(-1);
        build(|z: &mut Arb| z.set_truncated(error, prec, |mid| mid.set_rsqrt(&self.mid, prec, Round::Down)))
    }

    /// `sqrt(self^2 + other^2)`.
    #[doc(alias = "arb_hypot")]
    pub fn hypot(&self, other: &Arb, prec: i64) -> Arb {
        if self.is_zero() || other.is_zero() {
            return self.add(other, prec).abs();
        }
        let working = prec.saturating_add(4);
        let sum = self.square(working).add(other.square(working), working);
        if sum.is_finite() && orders(&sum) <= WIDE / 2 {
            let low = self.abs_lower().hypot(&other.abs_lower());
            return Arb::from_bounds(&low, &self.abs_upper().hypot(&other.abs_upper()), prec);
        }
        sum.sqrt_nonnegative(prec)
    }

    /// `self / (2^n - 1)`.
    ///
    /// For `n` near the precision or beyond, `1 / (2^n - 1)` is summed as `2^-n + 2^-2n + ...`,
    /// whose tail is at most twice its first term.
    #[doc(alias = "arb_div_2expm1_ui")]
    pub fn div_2exp_minus_one(&self, n: u64, prec: i64) -> Arb {
        if n < 64 || n < prec.max(0) as u64 / 16 {
            return self.div(Arb::from(Arf::pow2(n)).sub(1, PREC_EXACT), prec);
        }
        let (working, shift) = (prec.saturating_add(8), -Int::from(n));
        let (mut sum, mut term) = (Arb::zero(), self.mul_2exp(&shift));
        for _ in 0..(working.max(1) as u64).div_ceil(n) {
            sum = sum.add(&term, working);
            term.scale_2exp(&shift);
        }
        sum.with_error(&(term.abs_upper() * 2)).rounded(prec)
    }
}
