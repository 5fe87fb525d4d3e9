//! Hypergeometric functions of large real parameters, by numerical integration.
//!
//! Euler's and Laplace's integrals have a positive integrand, so nothing cancels.

use super::{
    attempt::size,
    piecewise::{EulerIntegrand, LinearPower},
};
use crate::{
    Arb, Ball, Gamma,
    special::{effort, precision::working},
};

/// `t^(power - 1) exp(rate t)`, times `(1 + slope t)^exponent` for a `factor`.
fn integrand(power: &Arb, rate: Arb, factor: Option<(Arb, Arb)>) -> EulerIntegrand {
    let factors = factor.map(|(slope, exponent)| LinearPower { start: Arb::one(), slope, exponent });
    EulerIntegrand { power: power.clone(), factors: factors.into_iter().collect(), offset: Arb::zero(), rate }
}

/// `method(wp)`, rounded, at a precision that covers the size of the input; indeterminate if it declines.
pub(super) fn guarded(inputs: &[&Arb], prec: i64, method: impl FnOnce(i64) -> Option<Arb>) -> Arb {
    let feasible = inputs.iter().all(|x| x.is_finite() && x.mid.magnitude() < 256);
    let wp = working(prec) + 20 + size(inputs, prec);
    effort::spend(20_000, wp);
    feasible.then(|| method(wp)).flatten().map_or_else(Arb::indeterminate, |y| y.rounded(prec))
}

/// `1F1(a; b; z)`, for `b > a > 0`.
pub fn m(a: &Arb, b: &Arb, z: &Arb, regularized: bool, prec: i64) -> Arb {
    guarded(&[a, b, z], prec, |wp| {
        let d = Some(b.sub(a, wp)).filter(|d| a.is_positive() && d.is_positive())?;
        let value = integrand(a, z.clone(), None).on_unit_interval(&d, working(prec), wp)?;
        let value = value.at(wp) * a.rgamma(wp) * d.rgamma(wp);
        Some(if regularized { value } else { value * b.gamma(wp) }.get())
    })
}

/// `U(a, b, z)`, for `z > 0` and either `a > 0` or `a - b + 1 > 0`.
pub fn u(a: &Arb, b: &Arb, z: &Arb, prec: i64) -> Arb {
    guarded(&[a, b, z], prec, |wp| {
        let c = (a.at(wp) - b + 1).get();
        let (power, other) = if a.is_positive() { (a, &c) } else { (&c, a) };
        if !power.is_positive() || !z.is_positive() {
            return None;
        }
        let value = integrand(power, -z, Some((Arb::one(), -other))).on_half_line(working(prec), wp)?;
        let value = value.mul(power.rgamma(wp), wp);
        Some(if a.is_positive() { value } else { value.mul(z.pow(&(1 - b.at(wp)), wp), wp) })
    })
}

/// `2F1(a, b; c; z)`, for `z < 1` and `c > b > 0`, or the same with `a`.
pub fn gauss([a, b, c]: [&Arb; 3], z: &Arb, regularized: bool, prec: i64) -> Arb {
    guarded(&[a, b, c, z], prec, |wp| {
        let converges = |b: &Arb| b.is_positive() && b.certainly_lt(c) && z.certainly_lt(&Arb::one());
        let (a, b) = [(a, b), (b, a)].into_iter().find(|&(_, b)| converges(b))?;
        let value =
            integrand(b, Arb::zero(), Some((-z, -a))).on_unit_interval(&c.sub(b, wp), working(prec), wp)?;
        let value = value.at(wp) * b.rgamma(wp) * c.sub(b, wp).rgamma(wp);
        Some(if regularized { value } else { value * c.gamma(wp) }.get())
    })
}

/// Bessel's I for `nu > -1/2`; if `scaled`, times `exp(-z)`.
pub fn bessel_i(nu: &Arb, z: &Arb, scaled: bool, prec: i64) -> Arb {
    guarded(&[nu, z], prec, |wp| {
        let a = nu.add(Arb::from(0.5), wp);
        let power = a.is_positive().then(|| z.mul_2exp(-1).pow(nu, wp)).filter(Arb::is_finite)?;
        let value = m(&a, &a.mul_2exp(1), &z.mul_2exp(1), false, working(prec));
        let decay = (-z).mul_2exp(i64::from(scaled)).exp(wp);
        Some((value.at(wp) * power * nu.add(1, wp).rgamma(wp) * decay).get())
    })
}

/// Bessel's K for `z > 0`, from a method for U; if `scaled`, times `exp(z)`.
pub fn bessel_k(nu: &Arb, z: &Arb, scaled: bool, u: fn(&Arb, &Arb, &Arb, i64) -> Arb, prec: i64) -> Arb {
    guarded(&[nu, z], prec, |wp| {
        let (nu, twice) = (nu.abs(), z.mul_2exp(1));
        let a = nu.add(Arb::from(0.5), wp);
        let value = Some(u(&a, &a.mul_2exp(1), &twice, working(prec))).filter(Arb::is_finite)?;
        let value = value.at(wp) * twice.pow(&nu, wp) * Arb::sqrt_pi(wp);
        Some(if scaled { value } else { value * (-z).exp(wp) }.get())
    })
}
