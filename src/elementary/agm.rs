//! The arithmetic-geometric mean, and the derivatives of `M(z) = agm(1, z)`.
//!
//! Let `z_n = (a_n - b_n) / (a_n + b_n)`. The gap `d_n` between the logarithmic derivatives of `b_n`
//! and `a_n` starts at 1 and obeys `d_(n+1) = d_n z_n / 2`, and `z M'(z) / M(z)`, called the slope
//! here, is `1 - (d_0 + d_1 + ...) / 2`. In the right half plane every `|z_n| <= 1`, so the slope is
//! within 1/2 of 1/2.

use super::{
    Elementary,
    complex::{GUARD, disc},
    cuts::{self, NEGATIVE},
};
use crate::{
    Acb, Arb, Arf, Ball, Int, Sign, Up, Upper,
    ball::watch::judged,
    float::{Direction, Mag},
    truncation::aim,
};

/// The precision that survives the iteration, whose length grows with the exponents' gap.
fn working(spread: &Int, prec: i64) -> i64 {
    prec + 2 * (spread.bits() + Int::from(prec).bits()) + GUARD
}

/// The mean, for two values in one closed quadrant next to the positive axis. The iteration stops
/// when `|z|^10` is below `2^-bits`, and calls `visit` with each pair before that.
///
/// The mean is `(a + b) pi / 4K(z^2)`, whose series in `z` has coefficients below 1/64 from `z^10` on.
fn iterate<T: Elementary>(mut a: T, mut b: T, bits: i64, prec: i64, mut visit: impl FnMut(&T, &T)) -> T {
    let tolerance = Upper::pow2(-(aim("mean", bits) / 10 + 2));
    loop {
        let (sum, gap) = (a.add(&b, prec), a.sub(&b, prec));
        if !sum.is_finite() || sum.rel_accuracy_bits() < bits / 10 + 6 {
            return T::indeterminate();
        }
        let size = gap.abs_upper() / sum.abs_lower();
        if size <= tolerance {
            let square = gap.div(&sum, prec).square(prec);
            let series =
                [-704, -1280, -4096, 16384].iter().fold(T::from(-469), |s, &c| s.fma(&square, c, prec));
            let tail = size.geometric_tail(10).mul_2exp(-6);
            return series.mul_2exp(-15).with_error(&tail).mul(sum, prec);
        }
        visit(&sum, &gap);
        (a, b) = (sum.mul_2exp(-1), a.mul(&b, prec).sqrt(prec));
    }
}

/// A bound on the mean, within about `2^-25`. Each step is rounded the same way, and the mean lies between the members of any pair.
fn mean_bound<D: Direction>(mut a: Mag<D>, mut b: Mag<D>) -> Mag<D> {
    loop {
        let (low, high) = if a < b { (a, b) } else { (b, a) };
        if low.is_zero() || high.exactly::<Up>() <= low.exactly::<Up>() * Upper::new((1 << 26) + 1, -26) {
            return if D::UP && !low.is_zero() { high } else { low };
        }
        (a, b) = ((&low + &high).mul_2exp(-1), (low * high).sqrt());
    }
}

impl Arb {
    /// The arithmetic-geometric mean; indeterminate if either ball has a negative point.
    ///
    /// ```
    /// use ballast::{Acb, Arb, Ball};
    ///
    /// let mean = Arb::from(24).agm(&Arb::from(6), 64);
    /// assert_eq!(format!("{:.8}", mean.mid), "13.458171");
    /// assert!(Acb::from(4).agm1(64).mul(6, 64).overlaps(&mean.into()));
    /// ```
    #[doc(alias = "arb_agm")]
    pub fn agm(&self, other: &Arb, prec: i64) -> Arb {
        if [self, other].iter().any(|x| !x.is_finite() || !x.is_nonnegative()) {
            return Arb::indeterminate();
        }
        if self.is_zero() || other.is_zero() {
            return Arb::zero();
        }
        let accuracy = self.rel_accuracy_bits().min(other.rel_accuracy_bits());
        if accuracy < 18 {
            // The mean grows with both arguments.
            let low = mean_bound(self.abs_lower(), other.abs_lower());
            let high = mean_bound(self.abs_upper(), other.abs_upper());
            return Arb::from(Arf::from(&low)).union(&Arf::from(&high).into(), prec);
        }
        if self.is_exact() && self == other {
            return self.rounded(prec);
        }
        let bits = prec.min(accuracy).max(20) + GUARD;
        let working = working(&(self.mid.exponent() - other.mid.exponent()), bits);
        iterate(self.clone(), other.clone(), bits, working, |_, _| ()).rounded(prec)
    }
}

/// `M` and, if wanted, the slope, for the points of `z` in the closed right half plane.
///
/// Both come from a centre in that half plane. The slope's bound of 1 carries `M` to the other points.
/// For `|arg z| <= 3 pi / 4`, `|z_0| < 2.42` puts the slope within 1.21 of 1/2, so by Cauchy's estimate
/// on discs of radius `|z| / sqrt 2` its derivative is below `2 / |z|`.
fn right_half(z: &Acb, with_slope: bool, prec: i64) -> (Acb, Acb) {
    let cap = z.abs_upper().max(Upper::ONE);
    let centre = Acb::new(z.re.mid.max(&Arf::ZERO).clone(), z.im.mid.clone());
    let mut hull = centre.clone();
    (hull.re.rad, hull.im.rad) = (z.re.rad.clone(), z.im.rad.clone());
    let path = z.radius() / hull.abs_lower();
    if !z.is_finite() || path > Upper::from(4) {
        return (disc(cap), Acb::from(0.5).with_error(&Upper::pow2(-1)));
    }
    let bits = prec.min(z.rel_accuracy_bits().max(0).saturating_add(20)).max(20) + GUARD;
    let top = if centre.re.mid.cmp_abs(&centre.im.mid).is_gt() { &centre.re } else { &centre.im };
    let working = working(top.mid.exponent(), bits);
    let (mut term, mut slope) = (Acb::from(0.5), Acb::from(0.5));
    let mean = if centre.is_one() {
        Acb::one()
    } else if with_slope {
        let bits = aim("slope of the mean", bits);
        let mean = iterate(Acb::one(), centre, 10 * bits, working + 8, |sum, gap| {
            term = term.mul(gap.div(sum, working), working).mul_2exp(-1);
            slope = slope.sub(&term, working);
        });
        // The terms left out start at `|z_n| / 2` times the last, and each is at most half the one before.
        slope.add_error(&term.abs_upper().mul_2exp(-bits));
        mean
    } else {
        iterate(Acb::one(), centre, bits, working, |_, _| ())
    };
    let error = mean.abs_upper() * path.expm1();
    (if error > cap { disc(cap) } else { mean.with_error(&error) }, slope.with_error(&path.mul_2exp(1)))
}

/// `M` and the slope anywhere. One step leads to `u = 2 sqrt(z) / (1 + z)` in the right half plane.
fn mean_and_slope(z: &Acb, with_slope: bool, prec: i64) -> (Acb, Acb) {
    if z.re.is_nonnegative() {
        return right_half(z, with_slope, prec);
    }
    let working = prec + GUARD;
    let sum = z.add(1, working);
    let (mean, slope) = right_half(&z.sqrt(working).div(&sum, working).mul_2exp(1), with_slope, working);
    let slope = (slope.at(working) - 1) * (-z).add(1, working) / &sum + 1;
    let (mean, cap) = (mean.mul(sum, working).mul_2exp(-1), z.abs_upper().max(Upper::ONE));
    (if mean.is_finite() && mean.radius() <= cap { mean } else { disc(cap) }, slope.mul_2exp(-1))
}

impl Acb {
    /// `agm(1, self)`, with a cut on the negative real axis, where it is continuous from above.
    #[doc(alias = "acb_agm1")]
    pub fn agm1(&self, prec: i64) -> Acb {
        let _pause = judged(|judge| judge.avoid(self, NEGATIVE));
        if !self.is_finite() {
            Acb::indeterminate()
        } else if self.is_real() && self.re.is_nonnegative() {
            self.re.agm(&Arb::one(), prec).into()
        } else if *self == Acb::from(-1) {
            Acb::zero()
        } else {
            mean_and_slope(self, false, prec).0.rounded(prec)
        }
    }

    /// The arithmetic-geometric mean with the optimal square roots. If the ratio is negative, it is
    /// `x agm1(y / x)` for the `x` of the two whose argument is above -π and at most 0.
    #[doc(alias = "acb_agm")]
    pub fn agm(&self, other: &Acb, prec: i64) -> Acb {
        let _pause = judged(|judge| cuts::agm(judge, self, other, prec));
        if !self.is_finite() || !other.is_finite() {
            return Acb::indeterminate();
        }
        if self.is_zero() || other.is_zero() {
            return Acb::zero();
        }
        if [self, other].iter().all(|x| x.is_real() && x.re.is_nonnegative()) {
            return self.re.agm(&other.re, prec).into();
        }
        let is_base = |x: &Acb| x.im.is_negative() || (x.is_real() && x.re.is_positive());
        let swap = other.rel_accuracy_bits() > self.rel_accuracy_bits();
        let (x, y) = if swap { (other, self) } else { (self, other) };
        if x.contains_zero() {
            return disc(x.abs_upper().max(y.abs_upper()));
        }
        // A ratio near -1 needs more bits, since the mean vanishes there.
        let working =
            prec + GUARD + (x.magnitude() - x.add(y, 30).magnitude()).clamp(0, x.bits().max(y.bits()) + prec);
        let on_cut = y.div(x, 30).touches_cut() && y.rel_accuracy_bits() > 2;
        let (x, y) = if on_cut && is_base(y) { (y, x) } else { (x, y) };
        let ratio = y.div(x, working);
        let mut mean = ratio.agm1(working);
        if ratio.touches_cut() && !is_base(x) {
            mean = mean.union(&mean.conj(), working);
        }
        mean.mul(x, prec)
    }

    /// The first `len` Taylor coefficients of [`agm1`](Self::agm1) at this point.
    ///
    /// `W = 1 / M` solves `z (z^2 - 1) W'' + (3 z^2 - 1) W' + z W = 0`, which gives its coefficients.
    #[doc(alias = "acb_agm1_cpx")]
    pub fn agm1_jet(&self, len: usize, prec: i64) -> Vec<Acb> {
        let _pause = judged(|judge| judge.avoid(self, NEGATIVE));
        if len <= 1 || !self.is_finite() || self.contains_zero() {
            return (0..len).map(|k| if k == 0 { self.agm1(prec) } else { Acb::indeterminate() }).collect();
        }
        // Each step of the recurrence divides by z - 1.
        let nearness = if self.is_one() { 0 } else { (-self.sub(1, 30).magnitude()).clamp(0, prec) };
        let wp = prec + GUARD + (len as i64 - 2) * (nearness + 4);
        let (mut mean, mut slope) = mean_and_slope(self, true, wp);
        if self.is_real() && self.re.is_positive() {
            (mean.im, slope.im) = Default::default();
        }
        // The coefficients of M(z) W(z + x).
        let mut w = vec![Acb::one(), -slope.div(self, wp)];
        let square = self.square(wp);
        let (cubic, quadratic) = (square.sub(1, wp).mul(self, wp), square.fma(3, -1, wp));
        for n in 2..len {
            let (k, back) =
                (n as i64, |steps: usize| n.checked_sub(steps).map_or_else(Acb::zero, |i| w[i].clone()));
            let lower = |k: i64, first: Acb, second: Acb| {
                first.mul(self, wp).fma(3 * k * (k - 3) + 7, second.mul((k - 2) * (k - 2), wp), wp)
            };
            let next = if self.is_one() {
                lower(k + 1, back(1), back(2)).div(-2 * k * k, wp)
            } else {
                let sum = back(1).mul(&quadratic, wp).fma((k - 1) * (k - 1), lower(k, back(2), back(3)), wp);
                sum.div(cubic.mul(k * (1 - k), wp), wp)
            };
            w.push(next);
        }
        let mut inverse = vec![Acb::one()];
        for n in 1..len {
            inverse.push(Acb::dot(None, Sign::Minus, w[1..=n].iter().zip(inverse.iter().rev()), wp));
        }
        inverse.iter().map(|c| c.mul(&mean, prec)).collect()
    }
}
