//! Logarithms.

use super::{
    GUARD, NOISE, TINY, bounded,
    exp::exp_without_tables,
    ladder::{STATIC_PREC, settled, working_precision},
    lift::{abs_endpoints, endpoints, hull, is_precise, margin, monotone},
    precise, reduced, smooth,
};
use crate::{
    Arb, Arf, Ball, Int, Lower, PREC_EXACT, Round, Upper, exact::returning::build,
    kernel::thresholds::PRIME_LOGS_FROM, machine::modes::with_default,
};

/// The logarithm of a point.
pub(super) fn log_point(x: &Arf, prec: i64) -> Arb {
    settled(log_by_any_method(x, prec), prec)
}

fn log_by_any_method(x: &Arf, prec: i64) -> Arb {
    let mut z = Arb::zero();
    if precise::log(&mut z, x, &Upper::ZERO, prec) {
        return z;
    }
    if x.signum() <= 0 {
        return Arb::indeterminate();
    }
    if x.is_infinite() {
        return x.clone().into();
    }
    if x.is_pow2() {
        let octave = x.exponent() - 1;
        return if octave.is_zero() { z } else { Arb::ln2(prec + GUARD).mul(&octave, prec) };
    }
    let (mut working, size) = (working_precision(prec), x.magnitude());
    if size == 0 || size == 1 {
        let offset = Arb::from(x.sub(&Arf::ONE, PREC_EXACT, Round::Down));
        let zeros = -offset.mid.magnitude();
        if reduced::suits_series(zeros, prec) {
            return reduced::log1p(&offset, working).rounded(prec);
        }
        working += zeros;
    }
    let (fraction, octave) = x.frexp();
    let part = if octave.bits() > 30 {
        log_point(&fraction, (working + 4 - octave.bits()).max(8))
    } else if size.abs() < 32 {
        return log_by_newton(x, working).rounded(prec);
    } else {
        log_by_newton(&fraction, working)
    };
    if octave.is_zero() { part.rounded(prec) } else { Arb::ln2(working + 2).fma(&octave, part, prec) }
}

/// The logarithm of a moderate number, to about `2^-prec`: `y + log(x exp(-y))` for an estimate `y`
/// with a sixteenth of the bits.
fn log_by_newton(x: &Arf, prec: i64) -> Arb {
    let estimate = log_point(x, prec / 16).midpoint();
    let offset = exp_without_tables(&-&estimate, prec).fma(x, -1, prec);
    reduced::log1p(&offset, reduced::relative(&offset, prec)).add(estimate, prec + 6)
}

/// `log(1 + x)` at a point.
pub(super) fn log1p_point(x: &Arf, prec: i64) -> Arb {
    let zeros = -x.magnitude();
    if x.is_zero() {
        Arb::zero()
    } else if reduced::suits_series(zeros, prec) {
        reduced::log1p(&x.clone().into(), prec + GUARD).rounded(prec)
    } else {
        Arb::one().add(x, prec + GUARD + zeros.max(0)).log(prec)
    }
}

/// `log(x^2 + y^2) / 2` at a point. Near the unit circle, `x^2 + y^2 - 1` is rounded only once.
fn log_hypot_point([x, y]: [&Arf; 2], prec: i64) -> Arb {
    let (mut sum, working) = (Arb::zero(), prec + GUARD);
    let norm = || x.to_f64(Round::Down).powi(2) + y.to_f64(Round::Down).powi(2);
    if matches!(x.magnitude().max(y.magnitude()), 0 | 1) && (norm() - 1.0).abs() < 0.02 {
        let terms = [x.mul_exact(x), y.mul_exact(y), Arf::from(-1)];
        sum.set_truncated(Upper::ZERO, working, |mid| mid.set_sum(&terms, working, Round::Down));
        return sum.log1p(prec).mul_2exp(-1);
    }
    sum.set_truncated(Upper::ZERO, working, |mid| mid.set_sum_of_squares(x, y, working, Round::Down));
    let mut z = sum.log(prec);
    z.scale_2exp(-1);
    z
}

/// The dyadic number `y` with `base^y = x`, if `value`, which encloses `log x / log base`, shows one.
///
/// The denominator of `y` is at most 32, since `base` is a power with that exponent.
fn exact_logarithm(x: &Arf, base: u64, value: &Arb) -> Option<Arb> {
    let numerator = value.mul_2exp(5).unique_integer().ok()??;
    let twos = numerator.trailing_zeros().min(5);
    let (p, q) = (numerator >> twos, 32 >> twos);
    let (odd, (mantissa, exponent)) = (base >> base.trailing_zeros(), x.to_int_2exp().ok()?);
    let odd_parts_agree = || match p.to_u64() {
        _ if odd == 1 => mantissa == 1,
        Some(p) if p <= q * mantissa.bits() as u64 => Int::from(odd).pow(p) == mantissa.pow(q),
        _ => false,
    };
    (exponent * q as i64 == &p * i64::from(base.trailing_zeros()) && odd_parts_agree())
        .then(|| Arb::from(&p).mul_2exp(twos - 5))
}

impl Arb {
    /// Sets this to the natural logarithm of `x`.
    #[inline]
    pub fn set_log(&mut self, x: &Arb, prec: i64) {
        if prec > PRIME_LOGS_FROM && x.mid.len() == 1 && smooth::log(self, x, prec) {
            return;
        }
        if x.mid.sign_bit() {
            *self = Arb::indeterminate();
        } else if prec > STATIC_PREC || !precise::log(self, &x.mid, &x.rad, prec) {
            *self = if x.is_one() { Arb::zero() } else { with_default(|| x.log_general(bounded(prec))) };
        }
    }

    /// The slope is greatest at the lower endpoint.
    #[inline(never)]
    fn log_general(&self, prec: i64) -> Arb {
        if self.is_exact() || (self.mid.is_infinite() && self.rad.is_finite()) {
            return log_point(&self.mid, prec);
        }
        let size = Lower::from(&self.mid);
        if !is_precise(self, &size) {
            return super::wide::log(self, prec)
                .unwrap_or_else(|| hull(&endpoints(self, prec), prec, log_point));
        }
        let accuracy = self.rel_accuracy_bits().min(prec) + self.mid.exponent().bits();
        log_point(&self.mid, prec.min(accuracy + NOISE))
            .with_error(&(&self.rad / size.saturating_sub(&self.rad)))
    }

    /// The natural logarithm; indeterminate unless this is positive.
    ///
    /// ```
    /// use ballast::{Arb, Ball};
    ///
    /// assert!(Arb::from(8).log(64).overlaps(&Arb::ln2(64).mul(3, 64)));
    /// assert_eq!(Arb::from(1000).log_base(10, 64), Arb::from(3));
    /// ```
    #[inline]
    #[doc(alias = "arb_log", alias = "ln")]
    #[doc(alias = "arb_log_arf", alias = "arb_log_arf_newton", alias = "arb_log_fmpz")]
    #[doc(alias = "arb_log_newton", alias = "arb_log_ui")]
    pub fn log(&self, prec: i64) -> Arb {
        build(move |z: &mut Arb| z.set_log(self, prec))
    }

    /// `log(1 + self)`, accurate near 0.
    #[doc(alias = "arb_log1p")]
    pub fn log1p(&self, prec: i64) -> Arb {
        let size = self.mid.magnitude();
        if size > 0 && self.mid.is_negative() {
            return Arb::indeterminate();
        }
        if size > -TINY
            && self.mid.is_finite()
            && (size < 0 || !self.mid.is_negative())
            && is_precise(self, &Lower::pow2(-2))
        {
            return self.add(1, bounded(prec) + GUARD - size.min(0)).log(prec);
        }
        monotone(self, prec, log1p_point, || margin(&self.mid, 1), |_| margin(&self.mid, 1).recip())
    }

    /// The logarithm to an integer base, exact where it can be; indeterminate for a base below 2.
    #[doc(alias = "arb_log_base_ui")]
    pub fn log_base(&self, base: u64, prec: i64) -> Arb {
        if base < 2 || self.mid.is_negative() {
            return Arb::indeterminate();
        }
        let prec = bounded(prec);
        let working = prec + GUARD;
        let value = self.log(working).div(Arb::from(base).log(working), working);
        let may_be_exact = self.is_exact() && value.is_finite() && value.mid.magnitude() < prec + 6;
        let exact = may_be_exact.then(|| exact_logarithm(&self.mid, base, &value)).flatten();
        exact.unwrap_or(value).rounded(prec)
    }

    /// `log(sqrt(self^2 + other^2))`, accurate near the unit circle.
    ///
    /// The slope in `x` is `|x| / (x^2 + y^2)`.
    #[doc(alias = "arb_log_hypot")]
    pub fn log_hypot(&self, other: &Arb, prec: i64) -> Arb {
        let (prec, parts) = (bounded(prec), [self, other]);
        if parts.iter().any(|x| x.mid.is_nan()) {
            return Arb::indeterminate();
        }
        if parts.iter().any(|x| x.mid.is_infinite() && x.rad.is_finite()) {
            return Arf::INFINITY.into();
        }
        let size = Lower::from(&self.mid).max(Lower::from(&other.mid));
        // At the precision of a wide ball, a hull's rounding is tighter, as it is for the logarithm of the hypotenuse.
        if prec <= super::lift::PRECISE + 2 || !parts.iter().all(|x| is_precise(x, &size)) {
            if let Some(range) = super::wide::log_hypot(self, other, prec) {
                return range;
            }
            let [[x_low, x_high], [y_low, y_high]] = parts.map(|x| abs_endpoints(x, prec));
            return hull(&[[x_low, y_low], [x_high, y_high]], prec, |point, prec| {
                log_hypot_point(point.each_ref(), prec)
            });
        }
        let value = log_hypot_point(parts.map(|x| &x.mid), prec);
        if self.is_exact() && other.is_exact() {
            return value;
        }
        let [x, y] = parts.map(Arb::abs_lower);
        value.with_error(
            &((self.abs_upper() * &self.rad + other.abs_upper() * &other.rad) / (&x * &x + &y * &y)),
        )
    }
}
