//! The dilogarithm.

mod bernoulli;
pub mod bit_burst;
#[cfg(test)]
mod tests;

use std::f64::consts::TAU;

use super::precision::working;
use crate::{
    Acb, Arb, Arf, Ball, Lower, Round, Upper,
    ball::watch::continued,
    ball::widened,
    elementary::real::constants::cached_constant,
    exact::cache::Slot,
    kernel::thresholds::DILOG_BERNOULLI_TERMS,
    machine::{Near, bits::pow2, functions},
    special::hypergeometric::cuts,
    truncation::aim,
};

fn zeta_two(prec: i64) -> Arb {
    thread_local!(static ZETA_TWO: Slot<(i64, Arb)> = const { Slot::new() });
    cached_constant(&ZETA_TWO, prec, |prec| Arb::pi(prec).square(prec).div(6, prec))
}

/// The dilogarithm of a narrow ball `z() = 1 - exp(-u)` with about `|z| <= 1` and `Re z <= 1/2`.
fn reduced(u: &Acb, z: impl FnOnce() -> Acb, prec: i64) -> Acb {
    let size = u.abs_upper();
    let gain = 2.0 * (TAU.log2() - size.log2_estimate()).max(1.0);
    let n = (aim("dilogarithm", prec) as f64 / gain) as usize + 1;
    if n > DILOG_BERNOULLI_TERMS {
        return bit_burst::near_zero(&z(), prec);
    }
    bernoulli::series(u, &size, n, prec)
}

/// From `Li(z) + Li(1 / z) = -zeta(2) - log(-z)^2 / 2` and `Li(z) + Li(1 - z) = zeta(2) - log(z) log(1 - z)`,
/// which on the cut give the limit from below.
fn at_point(z: &Acb, prec: i64) -> Acb {
    let direct = |z: &Acb| reduced(&-(-z).log1p(prec), || z.clone(), prec);
    let (x, y) = (z.re.mid.to_f64(Round::Nearest), z.im.mid.to_f64(Round::Nearest));
    if z.is_one() {
        zeta_two(prec).into()
    } else if x <= 0.5 && x * x + y * y <= 1.0 {
        direct(z)
    } else if x > 0.5 && (x - 1.0) * (x - 1.0) + y * y <= 1.0 {
        let (log, rest) = (z.log(prec), Acb::one().sub(z, prec));
        let product = rest.log(prec).mul(&log, prec);
        Acb::from(zeta_two(prec)).sub(reduced(&-log, || rest, prec).add(product, prec), prec)
    } else {
        let mut opposite = -z;
        let log = opposite.log(prec);
        let mut sum = if z.is_real() || x * x + y * y > 1e5 {
            direct(&z.recip(prec))
        } else {
            // `-z` and `1 - z` lie on one side of the axis, so the logarithm of their ratio is the difference.
            opposite.re = opposite.re.add(1, prec);
            reduced(&log.sub(opposite.log(prec), prec), || z.recip(prec), prec)
        };
        let mut half_square = log.square(prec);
        half_square.scale_2exp(-1);
        half_square.re = half_square.re.add(zeta_two(prec), prec);
        sum = sum.add(half_square, prec);
        sum.negate();
        sum
    }
}

/// An enclosure for a ball of any width.
///
/// In the unit disc the series gives `|Li(z)| <= 2 |z|`, and outside it the first relation above gives
/// `4 + (log |z| + pi)^2 / 2`. Within `r <= 1/2` of 1, the second bounds the distance from `zeta(2)` by
/// `2 r (1 + pi - log r)`, which grows with `r`.
fn crude(z: &Acb, real: bool, prec: i64) -> Acb {
    let (size, r) = (z.abs_upper(), z.sub(1, 30).abs_upper());
    let global =
        if size <= Upper::ONE { size * 2 } else { (size.log() + Upper::pi()).pow(2).mul_2exp(-1) + 4 };
    if r.cmp_2exp(-1).is_le() {
        let distance = (r.exactly::<crate::Down>().recip().log() + Upper::pi() + 1) * r * 2;
        if distance < global {
            return widened(zeta_two(prec).into(), &distance, real);
        }
    }
    widened(Acb::zero(), &global, real)
}

/// A bound on `|log w|` on either side of the cut. The angle is the arctangent on the right, and at most `pi` less the
/// angle from the negative axis elsewhere.
fn log_bound(w: &Acb) -> Upper {
    let modulus = w.abs_upper().log().max(w.abs_lower().recip().log());
    let angle = match w.re.is_positive() {
        true => (w.im.abs_upper() / w.re.abs_lower()).atan(),
        false => Upper::pi().saturating_sub(&(w.im.abs_lower() / w.re.abs_upper()).atan()),
    };
    modulus.hypot(&angle)
}

/// A bound on the slope `-log(1 - z) / z`, on either side of the cut. In the unit disc its series is majorised by that of
/// `(1 - |z|)^(-1/2)`.
fn slope_bound(z: &Acb) -> Upper {
    narrow_slope_bound(z).unwrap_or_else(|| {
        let size = z.abs_upper();
        let slope = Lower::ONE.saturating_sub(&size).recip().sqrt();
        if size.cmp_2exp(-8).is_gt() {
            slope.min(log_bound(&Acb::one().sub(z, 30)) / z.abs_lower())
        } else {
            slope
        }
    })
}

/// The same in machine floats, for a ball whose radii are below `2^-22` of its distances from 0 and 1, which exceed `2^-4`.
///
/// Its points are within `2^-21` of those distances from the midpoint in doubles. So `log(1 - z)` moves by less than
/// `2^-20`, even with the roundings of its argument, and `|z|` by less than a share `2^-21`.
fn narrow_slope_bound(z: &Acb) -> Option<Upper> {
    let (x, y) = (z.re.mid.to_f64(Round::Down), z.im.mid.to_f64(Round::Down).abs());
    let (norm, other) = (x * x + y * y, (1.0 - x) * (1.0 - x) + y * y);
    let (least, radius) = (norm.min(other), (&z.re.rad).max(&z.im.rad).to_f64() * f64::from(1 << 22));
    if !(least > 0.004 && norm < 1e100 && radius * radius < least) {
        return None;
    }
    let (size, angle) = (0.5 * functions::log(other, 0), functions::atan2(y, 1.0 - x));
    let log = Near::new((size * size + angle * angle).sqrt(), functions::FORMULA_ROUNDINGS);
    let least_size = Near::new(norm, 3).sqrt() * Near::exact(1.0 - pow2(-21));
    Some(Upper::from_near((log + Near::pow2(-20)) / least_size))
}

impl Acb {
    /// The dilogarithm, the sum of `z^k / k^2`. Its cut runs from 1 to infinity, where it is continuous from below.
    ///
    /// ```
    /// use ballast::{Acb, Arb, Ball};
    ///
    /// assert!(Acb::i().dilog(64).im.overlaps(&Arb::catalan(64)));
    /// assert!(Arb::one().dilog(64).overlaps(&Arb::zeta_u64(2, 64)));
    /// ```
    #[doc(alias = "acb_hypgeom_dilog")]
    #[doc(alias = "acb_hypgeom_dilog_transform", alias = "acb_hypgeom_dilog_zero")]
    #[doc(alias = "acb_hypgeom_dilog_zero_taylor", alias = "acb_hypgeom_dilog_bitburst")]
    pub fn dilog(&self, prec: i64) -> Acb {
        continued(
            |judge| cuts::dilog(judge, self),
            || {
                if !self.is_finite() {
                    return Acb::indeterminate();
                }
                let left = self.re.certainly_le(&Arb::one());
                let real = left && self.is_real();
                let wp = working(prec.min(self.rel_accuracy_bits().max(0).saturating_add(8)));
                let mut value = at_point(&self.midpoint(), wp);
                if real {
                    value.im = Arb::zero();
                }
                if self.is_exact() {
                    return value.rounded(prec);
                }
                value = widened(value, &(slope_bound(self) * self.radius()), real);
                // Across the cut the value jumps by `2 pi i log x`.
                if !left && !self.is_real() && self.im.contains_zero() {
                    let end = Arb::from(self.re.upper_bound(wp).max(&Arf::ONE).clone());
                    value.im.add_error(&(end.log(30).abs_upper() * Upper::pi() * 2));
                }
                if !value.is_finite() || value.rel_accuracy_bits() < 8 {
                    let crude = crude(self, real, wp);
                    if !value.is_finite() || crude.radius() < value.radius() {
                        value = crude;
                    }
                }
                value.rounded(prec)
            },
        )
    }
}

impl Arb {
    /// The dilogarithm; indeterminate unless the ball is at most 1.
    #[doc(alias = "arb_hypgeom_dilog")]
    pub fn dilog(&self, prec: i64) -> Arb {
        let value = Acb::from(self.clone()).dilog(prec);
        if value.is_real() { value.re } else { Arb::indeterminate() }
    }
}
