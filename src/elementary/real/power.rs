//! Real powers and roots.

use super::{
    GUARD, bounded,
    exp::cutoff,
    lift::{endpoints, hull, is_precise, margin, monotone},
};
use crate::{
    Arb, Arf, Ball, Int, Lower, PREC_EXACT, Rational, Round, Upper, kernel::thresholds::newton_root_bits,
    truncation::aim,
};

/// `exp(y log x)`. The product's bits before the point are lost, so the logarithm gets that many more.
fn by_logarithm(x: &Arb, y: &Arb, prec: i64) -> Arb {
    let size = y.mid.magnitude().max(0) + x.mid.exponent().bits();
    let working = prec + GUARD - 4 + if y.is_finite() { size.min(cutoff(prec)) } else { 0 };
    x.log(working).mul(y, working).exp(prec)
}

/// `x^y` for `x >= 0`. It is monotone in each argument, so its extremes are at corners.
fn power_of_nonnegative(x: &Arb, y: &Arb, prec: i64) -> Arb {
    if x.mid.is_zero() {
        return if y.is_positive() { Arb::zero() } else { Arb::indeterminate() };
    }
    if x.is_exact() || x.rel_accuracy_bits() >= super::lift::PRECISE || !x.is_finite() || !y.is_finite() {
        return by_logarithm(x, y, prec);
    }
    if let Some(range) = super::wide::pow(x, y, prec) {
        return range;
    }
    let xs = endpoints(x, prec).map(Arb::from);
    let ys = if y.rel_accuracy_bits() > prec + 30 {
        vec![y.clone()]
    } else {
        endpoints(y, prec).map(Arb::from).into()
    };
    let corners: Vec<_> = xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y))).collect();
    hull(&corners, prec, |(x, y), working| power_of_nonnegative(x, y, working))
}

/// The `k`th root of `x`, which is between `2^-k` and `2^k`.
///
/// Newton's step: from a close `w` with `x / w^k = 1 + d`, the root is `w (1 + d)^(1 / k)`, within
/// `w d^2` of `w (1 + d / k)` for `|d| <= 1/2`.
fn moderate_root(x: &Arb, k: u64, prec: i64) -> Arb {
    let bits = i64::from(k.ilog2()) + 1;
    if prec < newton_root_bits(bits) {
        return x.log(prec).div(k, prec).exp(prec);
    }
    let working = prec + 2 * bits + 4;
    let near = moderate_root(x, k, aim("root", working / 2 + 4)).midpoint();
    let power = near.pow_u64(k, working);
    let defect = x.sub(&power, working / 2).div(&power, working / 2 + bits);
    let error = defect.abs_upper().pow(2) * near.abs_upper();
    defect.div(k, working / 2).fma(&near, &near, prec).with_error(&error)
}

/// The `k`th root of a point, exact if it has at most `prec` bits.
fn root_point(x: &Arf, k: u64, prec: i64) -> Arb {
    if x.is_negative() || x.is_nan() {
        return Arb::indeterminate();
    }
    if x.is_special() {
        return x.clone().into();
    }
    let (octave, _) = (x.exponent() - 1).div_rem_floor(&Int::from(k));
    let scaled = Arb::from(x.mul_2exp(-(&octave * &Int::from(k))));
    let mut z = moderate_root(&scaled, k, prec + GUARD);
    // An exact root has this many bits. The guess is raised to the power only if the ball allows it.
    let bits = (x.bits() as u64).div_ceil(k) as i64;
    let guess = Arb::from(z.mid.rounded(bits, Round::Nearest));
    if bits <= prec
        && (guess.bits() as u64 - 1).saturating_mul(k) < x.bits() as u64
        && z.contains(&guess)
        && guess.pow_u64(k, PREC_EXACT) == scaled
    {
        z = guess;
    }
    z.mul_2exp(octave)
}

impl Arb {
    /// `self^y`. It is 1 for `y = 0`, and indeterminate if this may be negative while `y` is not
    /// exactly an integer, or zero while `y` is not positive.
    ///
    /// ```
    /// use ballast::{Arb, Ball};
    ///
    /// assert_eq!(Arb::from(16).pow(&Arb::from(0.75), 64), Arb::from(8));
    /// assert_eq!(Arb::from(3125).root(5, 64), Arb::from(5));
    /// ```
    #[doc(alias = "arb_pow")]
    pub fn pow(&self, y: &Arb, prec: i64) -> Arb {
        if y.is_exact()
            && y.mid.is_finite()
            && let Some(z) = self.pow_dyadic(&y.mid, prec)
        {
            z
        } else if self.is_nonnegative() {
            power_of_nonnegative(self, y, bounded(prec))
        } else {
            Arb::indeterminate()
        }
    }

    /// The power with an integer exponent, or one whose denominator is a small power of two.
    fn pow_dyadic(&self, y: &Arf, prec: i64) -> Option<Arb> {
        let (size, roots) = (y.magnitude(), (-y.lowest_bit().clamped()).max(0));
        if size < 64 && roots <= if self.is_exact() { 4 } else { 1 } {
            let working = bounded(prec) + GUARD + size.max(0) + roots;
            let numerator = y.mul_2exp(roots).to_int(Round::Down).ok()?;
            if roots == 0 {
                return Some(self.pow_int(&numerator, prec));
            }
            let is_wide = !is_precise(self, &Lower::from(&self.mid));
            let power = || (0..roots).fold(self.clone(), |x, _| x.sqrt(working)).pow_int(&numerator, working);
            return (!is_wide).then(|| crate::ball::rounded_to_nearest(&power(), prec));
        }
        if roots > 0 {
            return None;
        }
        let (prec, is_odd, y) = (bounded(prec), !y.is_multiple_of_2exp(1), Arb::from(y.clone()));
        if self.mid.is_nan() {
            return Some(Arb::indeterminate());
        }
        if self.contains_zero() {
            let top = power_of_nonnegative(&self.abs_upper_bound(prec + GUARD).into(), &y, prec);
            return Some(if y.is_positive() {
                Arb::around_zero(top.abs_upper())
            } else {
                Arb::indeterminate()
            });
        }
        let size = self.abs();
        let z = if size.is_exact() && size.mid.is_pow2() && y.mid.magnitude() <= cutoff(prec) {
            Arf::pow2((size.mid.exponent() - 1) * y.mid.to_int(Round::Down).ok()?).into()
        } else {
            power_of_nonnegative(&size, &y, prec)
        };
        Some(if is_odd && self.mid.is_negative() { -z } else { z })
    }

    /// `self^y` for a fraction, with the domain of [`pow`](Self::pow).
    #[doc(alias = "arb_pow_fmpq")]
    pub fn pow_rational(&self, y: &Rational, prec: i64) -> Arb {
        let (p, q) = (y.numerator(), y.denominator());
        let working = bounded(prec) + GUARD + p.bits();
        let is_wide = !is_precise(self, &Lower::from(&self.mid));
        match q.to_u64() {
            Some(1) => self.pow(&p.into(), prec),
            Some(q @ ..=64) if p.bits() < 64 && !is_wide => self.root(q, working).pow_int(p, prec),
            _ => self.pow(&Arb::from_rational(y, working + self.mid.exponent().bits()), prec),
        }
    }

    /// The `k`th root, exact where it can be; indeterminate if `k` is 0, or if `k > 1` and this
    /// contains a negative number.
    #[doc(alias = "arb_root_ui")]
    #[doc(alias = "arb_root")]
    pub fn root(&self, k: u64, prec: i64) -> Arb {
        let size = || Lower::from(&self.mid);
        match k {
            0 => Arb::indeterminate(),
            1 => self.rounded(prec),
            2 => self.sqrt(prec),
            _ if self.mid.is_negative() => Arb::indeterminate(),
            _ => monotone(self, prec, |x, prec| root_point(x, k, prec), size, |z| z.abs_upper() / size() / k),
        }
    }

    /// `sqrt(1 + self) - 1`, accurate near 0.
    #[doc(alias = "arb_sqrt1pm1")]
    pub fn sqrt1pm1(&self, prec: i64) -> Arb {
        if self.mid.is_negative() && self.mid.cmp_abs(&Arf::ONE).is_gt() {
            return Arb::indeterminate();
        } else if self.is_zero() {
            return Arb::zero();
        }
        if self.mid.magnitude() > -3 && self.is_finite() {
            // The difference cancels under five bits, and the ball occurs once.
            let working = bounded(prec) + 6 + GUARD;
            let value = self.add(1, working).sqrt(working).sub(1, working);
            if value.is_finite() {
                return crate::ball::rounded_to_nearest(&value, prec);
            }
        }
        let point = |x: &Arf, prec| {
            let root = Arb::one().add(x, prec).sqrt(prec);
            if x.magnitude() >= 0 {
                root.sub(1, prec)
            } else {
                Arb::from(x.clone()).div(root.add(1, prec), prec)
            }
        };
        let gap = || margin(&self.mid, 1);
        let slope = |_: &Arb| Upper::pow2(-1) / gap().sqrt();
        crate::ball::rounded_to_nearest(&monotone(self, prec.saturating_add(6), point, gap, slope), prec)
    }
}
