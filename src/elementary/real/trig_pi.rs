//! The trigonometric functions of multiples of π, whose arguments are reduced exactly.

use super::{
    GUARD, bounded,
    lift::is_precise,
    trig::{last_two_bits, quotient, turned, unit_range},
    wide,
};
use crate::{
    Acb, Arb, Ball, Int, Lower, PREC_EXACT, Rational, Round,
    kernel::thresholds::{unit_root_bits, unit_root_step_bits},
    truncation::aim,
};

/// `exp(i pi p / q)` for `|p / q| <= 1/4`, with `prec` bits right after the point.
///
/// Newton's step for `z^q = (-1)^p`: from a close `w` with `(-1)^p w^q = 1 + d`, the root is
/// `w (1 + d)^(-1 / q)`, within `|w| |d|^2` of `w (1 - d / q)` for `|d| <= 1/2`.
fn root_of_unity(p: &Int, q: u64, prec: i64) -> Acb {
    if prec < unit_root_step_bits() {
        let (sin, cos) = (Arb::pi(prec).at(prec) * p / q).sin_cos(prec);
        return Acb::new(cos, sin);
    }
    let working = prec + 4 * i64::from(q.ilog2()) + GUARD;
    let near = root_of_unity(p, q, aim("root of unity", working / 2)).midpoint();
    let power = near.pow_u64(q, working);
    let defect = if p.is_odd() { -power } else { power }.sub(1, working);
    let error = defect.abs_upper().pow(2) * near.abs_upper();
    near.sub(defect.div_real(q, working).mul(&near, working), working).with_error(&error)
}

/// The sine of `π x`, or its `cosine`. Where that is `±1/2`, it spares the root in the other.
pub fn sin_or_cos_pi(x: &Rational, cosine: bool, prec: i64) -> Arb {
    let halves = *x.denominator() == if cosine { 3 } else { 6 };
    let (sin, cos) = match x.numerator().to_i64() {
        Some(p) if halves => {
            let is_positive = if cosine { p % 2 != 0 } else { p.rem_euclid(12) < 6 };
            return Arb::from(if is_positive { 0.5 } else { -0.5 });
        }
        _ => Arb::sin_cos_pi_rational(x, prec),
    };
    if cosine { cos } else { sin }
}

/// The sine and cosine of `pi p / q`, for a fraction in lowest terms of at most 1/4 in magnitude.
fn first_octant(p: &Int, q: &Int, prec: i64) -> (Arb, Arb) {
    let half_root = |n: i64| Arb::from(n).sqrt(prec).mul_2exp(-1);
    let signed = |x: Arb| if p.is_negative() { -x } else { x };
    let working = prec + GUARD;
    match q.to_u64() {
        Some(1) => (Arb::zero(), Arb::one()),
        Some(4) => {
            let value = half_root(2);
            (signed(value.clone()), value)
        }
        Some(6) => (signed(half_root(1)), half_root(3)),
        Some(order) if prec > unit_root_bits(q.bits()) => {
            let root = root_of_unity(p, order, working + q.bits());
            (root.im.rounded(prec), root.re.rounded(prec))
        }
        _ => (Arb::pi(working).at(working) * p / q).sin_cos(prec),
    }
}

/// The sine and cosine of so many quadrants.
#[inline]
fn on_axis(quadrants: i64) -> (Arb, Arb) {
    let sine = |quadrants: i64| Arb::from([0, 1, 0, -1][quadrants as usize & 3]);
    (sine(quadrants), sine(quadrants + 1))
}

impl Arb {
    /// Twice this, if that is exactly an integer below `2^60` in size.
    #[inline]
    pub(crate) fn short_halves(&self) -> Option<i64> {
        let (exp, top) = (self.mid.exponent().word(), self.mid.top_limb());
        let is_short = self.is_exact() && self.mid.len() <= 1 && (0..60).contains(&exp);
        (is_short && top << (exp + 1) == 0).then(|| (top >> (63 - exp)) as i64 * i64::from(self.mid.signum()))
    }

    /// The range of `tan(π self)` or `cot(π self)`, if this is wide and machine floats give it.
    fn wide_tangent(&self, cotangent: bool, prec: i64) -> Option<Arb> {
        let is_wide = !is_precise(self, &Lower::ONE);
        is_wide.then(|| wide::tan(&self.mul(Arb::pi(64), 64), cotangent, bounded(prec)))?
    }

    /// The sine and cosine of `π self`, exact at multiples of 1/2.
    ///
    /// ```
    /// use ballast::{Arb, Ball, Rational};
    ///
    /// assert_eq!(Arb::from(1e300).sin_cos_pi(64), (Arb::zero(), Arb::one()));
    /// assert_eq!(Arb::sin_cos_pi_rational(&Rational::new(2, 3)?, 64).1, Arb::from(-0.5));
    /// # Ok::<(), ballast::Error>(())
    /// ```
    #[doc(alias = "arb_sin_cos_pi")]
    pub fn sin_cos_pi(&self, prec: i64) -> (Arb, Arb) {
        if self.mid.is_nan() {
            return (Arb::indeterminate(), Arb::indeterminate());
        }
        if self.mid.is_infinite() || self.rad.cmp_2exp(0).is_ge() {
            return (unit_range(), unit_range());
        }
        if let Some(quadrants) = self.short_halves() {
            return on_axis(quadrants);
        }
        let (prec, nearest) = (bounded(prec), self.mid.mul_2exp(1).round_to_integer(Round::Nearest));
        let quadrants = if nearest.is_multiple_of_2exp(2) {
            0
        } else {
            last_two_bits(&nearest.to_int(Round::Down).expect("it is no longer than its mantissa"))
        };
        let rest = Arb::new(self.mid.sub(&nearest.mul_2exp(-1), PREC_EXACT, Round::Down), self.rad.clone());
        if rest.is_zero() {
            return on_axis(quadrants);
        }
        let working = if rest.mid.is_zero() {
            64
        } else {
            prec.min(rest.rel_accuracy_bits().clamp(0, prec) + 40) + GUARD
        };
        turned(rest.mul(Arb::pi(working), working).sin_cos(prec), quadrants)
    }

    /// The sine and cosine of `π x`, exact where they are rational.
    #[doc(alias = "arb_sin_cos_pi_fmpq")]
    #[doc(alias = "arb_cos_pi_fmpq", alias = "arb_sin_pi_fmpq")]
    pub fn sin_cos_pi_rational(x: &Rational, prec: i64) -> (Arb, Arb) {
        let (p, q) = (x.numerator(), x.denominator());
        if *q == 1 || *q == 2 {
            return on_axis(last_two_bits(p) << i64::from(*q == 1));
        }
        let (quadrants, _) = (p * 4 + q).div_rem_floor(&(q * 2));
        let rest = Rational::new(p * 2 - &quadrants * q, q * 2).expect("a denominator is not zero");
        turned(first_octant(rest.numerator(), rest.denominator(), bounded(prec)), last_two_bits(&quadrants))
    }

    /// `sin(π self)`.
    #[doc(alias = "arb_sin_pi")]
    pub fn sin_pi(&self, prec: i64) -> Arb {
        self.sin_cos_pi(prec).0
    }

    /// `cos(π self)`.
    #[doc(alias = "arb_cos_pi")]
    pub fn cos_pi(&self, prec: i64) -> Arb {
        self.sin_cos_pi(prec).1
    }

    /// Whether this is exactly an odd multiple of 1/4, and if so the tangent of π times it.
    fn diagonal_tangent(&self) -> Option<Arb> {
        (self.is_multiple_of_2exp(-2) && !self.is_multiple_of_2exp(-1)).then(|| self.mul_2exp(1).sin_pi(2))
    }

    /// `tan(π self)`, exact at multiples of 1/4.
    #[doc(alias = "arb_tan_pi")]
    pub fn tan_pi(&self, prec: i64) -> Arb {
        if self.is_multiple_of_2exp(-1) {
            return if self.is_integer() { Arb::zero() } else { Arb::indeterminate() };
        }
        self.diagonal_tangent()
            .or_else(|| self.wide_tangent(false, prec))
            .unwrap_or_else(|| quotient(self, prec, Arb::sin_cos_pi))
    }

    /// `cot(π self)`, exact at multiples of 1/4.
    #[doc(alias = "arb_cot_pi")]
    pub fn cot_pi(&self, prec: i64) -> Arb {
        if self.is_multiple_of_2exp(-1) {
            return if self.is_integer() { Arb::indeterminate() } else { Arb::zero() };
        }
        let swapped = |x: &Arb, prec| {
            let (sin, cos) = x.sin_cos_pi(prec);
            (cos, sin)
        };
        self.diagonal_tangent()
            .or_else(|| self.wide_tangent(true, prec))
            .unwrap_or_else(|| quotient(self, prec, swapped))
    }

    /// `1 / sin(π self)`.
    #[doc(alias = "arb_csc_pi")]
    pub fn csc_pi(&self, prec: i64) -> Arb {
        self.sin_pi(bounded(prec) + GUARD).recip(prec)
    }

    /// `sin(π self) / (π self)`, continued by 1 at 0.
    #[doc(alias = "arb_sinc_pi")]
    pub fn sinc_pi(&self, prec: i64) -> Arb {
        if self.is_integer() {
            return i64::from(self.is_zero()).into();
        }
        let working = bounded(prec) + GUARD;
        let angle = self.mul(Arb::pi(working), working);
        if angle.abs_lower().cmp_2exp(1).is_ge() {
            self.sin_pi(working).div(angle, prec)
        } else {
            angle.sinc(prec)
        }
    }
}
