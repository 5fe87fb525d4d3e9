//! Square roots, the sign, and the roots of a quadratic.
//!
//! The root of `a + bi` has a larger part `t = sqrt((|z| + |a|) / 2)` and a smaller one `|b| / 2t`.
//! The larger is the real part if `a >= 0`.

use super::{GUARD, capped};
use crate::{Acb, Arb, Arf, Ball, Direction, Error, Int, Lower, Mag, Result, Round, Upper};

/// The root of a narrow ball that is off the cut, from its midpoint.
///
/// Each of four truncations errs by under `u = 2^(1 - working)`. That makes `1.5 u` in `|z|` and
/// `2.25 u` in `t`, so `4 u` covers both parts before their last rounding.
///
/// The derivative `conj(w) / 2|z|` has parts `t / 2|z|` and `|b| / 4t|z|`. On a narrow ball `t` and
/// `|z|` vary by under 2^-18 of their size, which the factor `1 + 2^-16` covers.
fn narrow(z: &Acb, prec: i64) -> Acb {
    let Acb { re: a, im: b } = z;
    let working = prec.min(z.rel_accuracy_bits().saturating_add(30)).saturating_add(GUARD).max(32);
    let (mut x, mut size, mut large) = (Arf::ZERO, Arf::ZERO, Arf::ZERO);
    let mut inexact = x.set_sum_of_squares(&a.mid, &b.mid, working, Round::Down);
    inexact |= size.set_sqrt(&x, working, Round::Down);
    let add = if a.mid.is_negative() { Arf::set_sub } else { Arf::set_add };
    inexact |= add(&mut x, &size, &a.mid, working, Round::Down);
    x.scale_2exp(&Int::small(-1));
    inexact |= large.set_sqrt(&x, working, Round::Down);
    let mut small = Arb::zero();
    let rounded = small.mid.set_div(&b.mid, &large, prec.min(working), Round::Down);
    small.mid.scale_2exp(&Int::small(-1));

    let t = Upper::from(&large);
    let s = (b.abs_upper() / t.exactly()).mul_2exp(-1);
    let (mut large_error, mut small_error) = (Upper::ZERO, Upper::ZERO);
    if !z.is_exact() {
        let slope = Upper::new((1 << 16) + 1, -17) / Lower::from(&size);
        large_error = (&t * &a.rad + &s * &b.rad) * &slope;
        small_error = (&s * &a.rad + &t * &b.rad) * slope;
    }
    if inexact {
        large_error += t.mul_2exp(3 - working);
        small_error += s.mul_2exp(3 - working);
    }
    small.set_truncated(small_error, prec.min(working), |_| rounded);
    let mut large_part = Arb::zero();
    large_part.set_truncated(large_error, prec, |mid| mid.set_rounded(&large, prec, Round::Down));
    match (a.mid.is_negative(), b.mid.is_negative()) {
        (false, _) => Acb::new(large_part, small),
        (true, false) => Acb::new(small, large_part),
        (true, true) => Acb::new(-small, -large_part),
    }
}

/// A bound on the real part of the root of `a + bi`, which grows with `a` and with `|b|`.
fn real_part<D: Direction>(a: &Arf, b: &Mag<D>) -> Mag<D> {
    fn larger<E: Direction>(a: &Arf, b: Mag<E>) -> Mag<E> {
        (Mag::from(a).hypot(&b) + Mag::from(a)).mul_2exp(-1).sqrt()
    }
    if a.is_negative() { (b / larger(a, b.exactly())).mul_2exp(-1) } else { larger(a, b.clone()) }
}

/// The root from the corners. The size of the imaginary part is the real part at `-a + bi`.
fn wide(z: &Acb, prec: i64) -> Acb {
    let (left, right) = (z.re.lower_bound(30), z.re.upper_bound(30));
    let (near, far) = (z.im.abs_lower(), z.im.abs_upper());
    let re = Arb::from_bounds(&real_part(&left, &near), &real_part(&right, &far), prec);
    let height = |b: Arf| real_part(&-&left, &Upper::from(&b));
    let im = if z.im.is_nonnegative() || z.im.is_negative() {
        let size = Arb::from_bounds(&real_part(&-&right, &near), &real_part(&-&left, &far), prec);
        if z.im.mid.is_negative() { -size } else { size }
    } else {
        let (below, above) = (height(z.im.lower_bound(30)), height(z.im.upper_bound(30)));
        Arb::between(&-Arf::from(&below), &Arf::from(&above), prec)
    };
    Acb::new(re, im)
}

impl Acb {
    /// The square root whose real part is not negative. On the cut it is a positive multiple of `i`.
    ///
    /// ```
    /// use ballast::Acb;
    ///
    /// assert_eq!(Acb::new(-3, -4).sqrt(64), Acb::new(1, -2));
    /// assert_eq!(Acb::from(-4).sqrt(64), Acb::new(0, 2));
    /// ```
    #[doc(alias = "acb_sqrt")]
    pub fn sqrt(&self, prec: i64) -> Acb {
        if self.is_real() && self.re.is_nonnegative() {
            self.re.sqrt(prec).into()
        } else if self.is_real() && self.re.is_nonpositive() {
            Acb::new(0, (-&self.re).sqrt(prec))
        } else if !self.is_finite() {
            Acb::indeterminate()
        } else if self.is_narrow() && !(self.re.mid.is_negative() && self.straddles_cut()) {
            narrow(self, prec)
        } else {
            wide(self, prec)
        }
    }

    /// `1 / sqrt(self)`.
    #[doc(alias = "acb_rsqrt")]
    pub fn rsqrt(&self, prec: i64) -> Acb {
        let working = prec.saturating_add(GUARD);
        if self.contains_zero() {
            Acb::indeterminate()
        } else if self.is_real() {
            let size = self.re.abs().rsqrt(prec);
            if self.re.mid.is_negative() { Acb::new(0, -size) } else { size.into() }
        } else if self.is_narrow() && !self.straddles_cut() {
            self.sqrt(working).recip(prec)
        } else {
            let (root, bound) = (self.sqrt(working).conj(), self.abs_lower().sqrt().recip());
            let quotient = root.div_real(self.abs(working), prec);
            Acb::new(capped(quotient.re, bound.clone()), capped(quotient.im, bound))
        }
    }

    /// `self / |self|`, and 0 at 0.
    #[doc(alias = "acb_sgn")]
    pub fn signum(&self, prec: i64) -> Acb {
        if self.re.is_zero() || self.im.is_zero() {
            return Acb::new(self.re.signum(), self.im.signum());
        }
        let unit = self.div_real(self.abs(prec.saturating_add(GUARD)), prec);
        Acb::new(capped(unit.re, Upper::ONE), capped(unit.im, Upper::ONE))
    }

    /// The roots `(-b + sqrt(b^2 - 4ac)) / 2a` and `(-b - sqrt(b^2 - 4ac)) / 2a`, each without
    /// cancellation; an error if `a` is 0.
    #[doc(alias = "acb_quadratic_roots_fmpz")]
    pub fn quadratic_roots(a: &Int, b: &Int, c: &Int, prec: i64) -> Result<(Acb, Acb)> {
        if a.is_zero() {
            return Err(Error::Domain("the leading coefficient is zero"));
        }
        let working = prec.saturating_add(GUARD);
        let root = Acb::from(&(b * b - a * c * 4)).sqrt(working);
        let sum = if b.is_negative() { root.sub(b, working) } else { -root.add(b, working) };
        let far = sum.div(&(a * 2), prec);
        let near =
            if !sum.is_real() || sum.is_zero() { far.conj() } else { Acb::from(&(c * 2)).div(sum, prec) };
        Ok(if b.is_negative() { (far, near) } else { (near, far) })
    }
}
