//! The confluent hypergeometric functions 1F1 and U.

use super::{
    asymptotic::{Terms, u_star},
    attempt::Attempt,
    branches::{are_real, has_smooth_log, is_positive, negated_natural},
    connection::{branch, connect, perturbed, straddles_limit},
    contiguous::{Staircase, step_limit, stepped},
    fine,
    jet::Jet,
    quadrature,
    removable::despite_limits,
    series::PfqSeries,
};
use crate::{
    Acb, Arb, Ball, Gamma,
    special::{
        gamma::meets_pole,
        lifting::{lift, lower},
        precision::{magnitude, signed, working},
    },
};

/// The defining series of pFq.
pub fn direct(upper: &[&Acb], lower: &[&Acb], z: &Acb, regularized: bool, prec: i64) -> Acb {
    let series =
        PfqSeries::of_balls(upper.iter().copied(), lower.iter().copied(), z.clone()).with_factorial();
    if regularized { series.regularized_sum(prec) } else { series.sum(prec) }
}

/// A regularized value, or the plain one that it stands for.
pub(super) fn restored(value: Acb, b: &Acb, regularized: bool, prec: i64) -> Acb {
    if regularized { value } else { value.mul(b.gamma(prec), prec) }
}

/// The derivative of pFq with one lower parameter, from `raised`, its value at the parameters plus 1.
pub(super) fn slope(raised: Acb, upper: &[&Acb], b: &Acb, regularized: bool, prec: i64) -> Acb {
    let slope = upper.iter().fold(raised, |slope, &a| slope.mul(a, prec));
    if regularized { slope } else { slope.div(b, prec) }
}

/// 1F1 from two asymptotic series (DLMF 13.2.41).
pub fn m_asymptotic(a: &Acb, b: &Acb, z: &Acb, regularized: bool, terms: Terms, prec: i64) -> Option<Acb> {
    let (d, minus_z) = (b.sub(a, fine(prec)), -z);
    let algebraic = u_star(a, &(1 - d.at(fine(prec))), z, terms, prec)?;
    let exponential = u_star(&d, &(1 - a.at(fine(prec))), &minus_z, terms, prec)?;
    let sum = algebraic.at(prec) * minus_z.pow(&-a, prec) * d.rgamma(prec)
        + exponential.at(prec) * z.pow(&-&d, prec) * z.exp(prec) * a.rgamma(prec);
    Some(restored(sum.get(), b, regularized, prec))
}

/// The series of 1F1, directly or after Kummer's transformation, which fails at a pole in `b`.
fn m_series_by(kummer: bool, a: &Acb, b: &Acb, z: &Acb, regularized: bool, prec: i64) -> Acb {
    if kummer && (regularized || !meets_pole(b)) {
        direct(&[&b.sub(a, fine(prec))], &[b], &-z, regularized, prec).mul(z.exp(prec), prec)
    } else {
        direct(&[a], &[b], z, regularized, prec)
    }
}

/// Whether Kummer's transformation ends the series, or spares it cancellation.
fn prefers_kummer(a: &Acb, b: &Acb, z: &Acb) -> bool {
    let ends = |a: &Acb| negated_natural(a).is_some_and(|n| n < 10_000);
    let left = z.re.mid.is_negative() && z.re.mid.magnitude() > 0;
    !ends(a) && (left || ends(&b.sub(a, fine(0))))
}

/// 1F1 by its series.
pub fn m_series(a: &Acb, b: &Acb, z: &Acb, regularized: bool, prec: i64) -> Acb {
    m_series_by(prefers_kummer(a, b, z), a, b, z, regularized, prec)
}

/// The coefficients of Kummer's equation, up to sign.
fn kummer_equation(a: &Acb, b: &Acb, z: &Acb) -> [Acb; 2] {
    [(b.at(30) / z - 1).get(), a.div(z, 30)]
}

/// 1F1 by the recurrence in `a`.
fn m_by_recurrence(a: &Acb, b: &Acb, z: &Acb, regularized: bool, prec: i64) -> Acb {
    let Some(stairs) = Staircase::to(a, prec).filter(|_| regularized || !meets_pole(b)) else {
        return Acb::indeterminate();
    };
    let (a, one) = (&stairs.start, Acb::one());
    let raised = m(&a.add(1, fine(prec)), &b.add(1, fine(prec)), z, regularized, prec);
    let first = [m(a, b, z, regularized, prec), slope(raised, &[a, z], b, regularized, prec)];
    let [value, _] = stepped(&first, stairs.steps, &|k| stairs.step(k, b, [z, &one, &one], prec + 16), prec);
    value
}

/// About the most that the terms of 1F1 cancel where the recurrence in `b` starts, as a natural logarithm.
const CANCELLED_AT_START: f64 = 40.0;

/// The steps down to `b` from where the series hardly cancels, if it does so here.
fn steps_in_b(a: &Acb, b: &Acb, z: &Acb, prec: i64) -> Option<u64> {
    if magnitude(a).saturating_add(magnitude(z)) < 10 {
        return None;
    }
    let (size, reach) = (a.abs_upper().to_f64(), z.abs_upper().to_f64());
    let steps = (size / CANCELLED_AT_START + 2.0) * reach - b.re.mid.to_f64(crate::Round::Down);
    let is_usable = size * reach > CANCELLED_AT_START.powi(2);
    (is_usable && (1.0..step_limit(prec.clamp(2, 1 << 40)) as f64).contains(&steps)).then_some(steps as u64)
}

/// 1F1 by the recurrence in `b`, which is stable downward while `Re b > 0`. For the regularized function `F` and `G = z F'`, a step
/// from `b` gives `(b - 1) F + G` and `z (a F + G)`.
fn m_from_large_b([a, b, z]: [&Acb; 3], steps: u64, regularized: bool, prec: i64) -> Acb {
    if !regularized && meets_pole(b) {
        return Acb::indeterminate();
    }
    let (top, product) = (b.add(steps, fine(prec)), a.mul(z, prec + 16));
    let raised = direct(&[&a.add(1, fine(prec))], &[&top.add(1, fine(prec))], z, true, prec);
    let first = [direct(&[a], &[&top], z, true, prec), raised.mul(&product, prec)];
    let step = |k: u64| [[top.sub(k + 1, prec + 16), Acb::one()], [product.clone(), z.clone()]];
    let [value, _] = stepped(&first, steps, &step, prec);
    restored(value, b, regularized, prec)
}

/// U by the recurrence in `a`, which is stable towards the left.
fn u_by_recurrence(a: &Acb, b: &Acb, z: &Acb, prec: i64) -> Acb {
    let Some(stairs) = Staircase::to(a, prec) else { return Acb::indeterminate() };
    let a = &stairs.start;
    let raised = u(&a.add(1, fine(prec)), &b.add(1, fine(prec)), z, prec);
    let first = [u(a, b, z, prec), -(raised.at(prec) * a * z).get()];
    let [value, _] = stepped(&first, stairs.steps, &|k| stairs.step_of_u(k, b, z, prec + 16), prec);
    value
}

/// `1F1(a; b; z)`.
pub fn m(a: &Acb, b: &Acb, z: &Acb, regularized: bool, prec: i64) -> Acb {
    let far = z.abs_lower().cmp_2exp(3).is_gt() && negated_natural(a).is_none_or(|n| n >= 10_000);
    let asymptotic = |terms, wp| far.then(|| m_asymptotic(a, b, z, regularized, terms, wp)).flatten();
    let (real, steps) = (are_real(&[a, b, z]), steps_in_b(a, b, z, prec).unwrap_or(0));
    Attempt::new(&[a, b, z], prec)
        .run(|wp| asymptotic(Terms::Enough, wp).unwrap_or_else(|| m_series(a, b, z, regularized, wp)))
        .improve(|wp, bits| asymptotic(Terms::Beyond(bits), wp))
        .run(|wp| m_series_by(!prefers_kummer(a, b, z), a, b, z, regularized, wp))
        .recurring(Staircase::length(a), |wp| m_by_recurrence(a, b, z, regularized, wp))
        .recurring(steps, |wp| m_from_large_b([a, b, z], steps, regularized, wp))
        .through_equation(
            &[a, b],
            z,
            || Some(kummer_equation(a, b, z)),
            |z, prec| {
                let raised = m(&a.add(1, fine(prec)), &b.add(1, fine(prec)), z, regularized, 30);
                (m(a, b, z, regularized, prec), slope(raised, &[a], b, regularized, 30))
            },
        )
        .last_resort(real, |prec| quadrature::m(&a.re, &b.re, &z.re, regularized, prec).into())
        .finish(real)
}

/// Whether the largest term of 1F1 is likely to be smaller after Kummer's transformation. Far out that multiplies it by
/// about `exp(z) |z|^(b - 2a)`.
fn kummer_shrinks_terms(a: &Acb, b: &Acb, z: &Acb) -> bool {
    let real = |x: &Acb| x.re.mid.to_f64(crate::Round::Down);
    let far = || (z.abs_upper().to_f64() / ((a.abs_upper() + b.abs_upper()).to_f64() + 1.0)).ln().max(0.0);
    real(z) <= -1.0 && (real(b) <= 2.0 * real(a) || real(z) + (real(b) - 2.0 * real(a)) * far() < 0.0)
}

/// U from two series 1F1 (DLMF 13.2.42); one term shorter if `b(0)` is an integer.
pub(super) fn u_of_jets(a: &Jet, b: &Jet, z: &Jet) -> Jet {
    let d = (-b).offset(1);
    if straddles_limit(&d.value()) {
        return z.unknown();
    }
    let c = z.like((a.finer() + d.finer()).into_terms());
    let (first, second) = (c.rgamma(), z.pow(&d) * a.rgamma());
    if z.len == 1 && kummer_shrinks_terms(&a.value(), &b.value(), &z.value()) {
        // Kummer's transformation of both.
        let (one, two) = ((-&c).offset(1), (-a).offset(1));
        return connect(&d, branch(first, &[&one]), branch(second, &[&two]), &-z) * z.exp();
    }
    connect(&d, branch(first, &[a]), branch(second, &[&c]), z)
}

/// U by its convergent series.
pub fn u_series(a: &Acb, b: &Acb, z: &Acb, prec: i64) -> Acb {
    let b = perturbed(b, b.is_integer(), prec);
    u_of_jets(&Jet::constant(a, b.len, prec), &b, &Jet::constant(z, b.len, prec)).value()
}

/// `z^a U(a, b, z)` by its asymptotic series.
pub fn u_asymptotic(a: &Acb, b: &Acb, z: &Acb, terms: Terms, prec: i64) -> Option<Acb> {
    u_star(a, &(a.at(fine(prec)) - b + 1), z, terms, prec)
}

/// The bits that cancel where a solution of size `exp(-z)` is made of two of size 1, or about so.
pub(super) fn decay_bits(z: &Acb, prec: i64) -> i64 {
    let bits = (1.45 * z.re.mid.to_f64(crate::Round::Down)).clamp(0.0, prec as f64) as i64;
    if z.rel_accuracy_bits() > prec { bits } else { 0 }
}

/// `U(a, b, z)`.
pub fn u(a: &Acb, b: &Acb, z: &Acb, prec: i64) -> Acb {
    if a.is_zero() && b.is_finite() && z.is_finite() {
        return Acb::one();
    }
    let facts = (z.is_finite() && !z.contains_zero(), are_real(&[a, b]) && is_positive(z));
    let in_b = |a: &Acb, prec| despite_limits([b], facts, prec, |[b], prec| u_by_formulas(a, b, z, prec));
    if b.is_exact() { despite_limits([a], facts, prec, |[a], prec| in_b(a, prec)) } else { in_b(a, prec) }
}

/// U for `0 < a < 1` and `z > 0`, from its values at two corners of the balls, if those are accurate.
///
/// `gamma(a) U` is the integral of `exp(-z t) (t / (1 + t))^a (1 + t)^(b - 1) / t` over `t > 0`. It falls with `a` and `z`, and rises
/// with `b`.
fn u_from_corners(a: &Arb, b: &Arb, z: &Arb, prec: i64) -> Option<Arb> {
    let is_moderate = [b, z].iter().all(|x| x.is_finite() && x.mid.magnitude() < 8);
    if !(is_moderate && a.is_positive() && a.certainly_lt(&Arb::one()) && z.is_positive()) {
        return None;
    }
    let wp = working(prec);
    let corner = |upper: bool| {
        let [a, b, z] =
            [(a, !upper), (b, upper), (z, !upper)].map(|(x, upper)| Arb::from(x.endpoint(upper, wp + 32)));
        let value: Arb = lower(u(&lift(&a), &lift(&b), &lift(&z), wp));
        Some(value.mul(a.gamma(wp), wp)).filter(|y| y.rel_accuracy_bits() >= wp - 8)
    };
    let least = corner(false)?;
    let range = if [a, b, z].iter().all(|x| x.is_exact() && x.bits() <= wp) {
        least
    } else {
        least.union(&corner(true)?, wp)
    };
    Some(range.mul(a.rgamma(wp), prec))
}

/// U by its integral, for `z > 0` and either `a > 0` or `a - b + 1 > 0`. If that number is below 1, where Arb has no such
/// integral, the formulas come first. At 700 bits they take a tenth of the time.
pub fn u_by_integration(a: &Arb, b: &Arb, z: &Arb, prec: i64) -> Arb {
    let wp = working(prec);
    let by_kummer = || {
        let d = (1 - b.at(fine(wp))).get();
        Some(u_from_corners(&d.add(a, fine(wp)), &d.add(1, fine(wp)), z, wp)?.mul(z.pow(&d, wp), prec))
    };
    let value = if a.is_positive() { u_from_corners(a, b, z, prec) } else { by_kummer() };
    value.unwrap_or_else(|| quadrature::u(a, b, z, prec))
}

fn u_by_formulas(a: &Acb, b: &Acb, z: &Acb, prec: i64) -> Acb {
    let asymptotic = |terms, wp| Some(u_asymptotic(a, b, z, terms, wp)?.mul(z.pow(&-a, wp), wp));
    let real = are_real(&[a, b]) && is_positive(z);
    let method = |wp| match negated_natural(a) {
        Some(n) if n < 10_000 && z.contains_zero() => {
            let series = PfqSeries::of_balls([a], [b, &Acb::one()], z.clone());
            signed(series.head(n, Acb::one(), wp), n % 2 == 1).div_real(Arb::factorial(n, wp), wp)
        }
        _ if z.is_zero() && b.re.certainly_lt(&Arb::one()) => {
            let d = (1 - b.at(fine(wp))).get();
            d.gamma(wp).mul(d.add(a, fine(wp)).rgamma(wp), wp)
        }
        _ => asymptotic(Terms::Enough, wp).unwrap_or_else(|| u_series(a, b, z, wp + decay_bits(z, wp))),
    };
    Attempt::new(&[a, b, z], prec)
        .run(method)
        .improve(|wp, bits| asymptotic(Terms::Beyond(bits), wp))
        .recurring(if a.re.mid.is_negative() { Staircase::length(a) } else { 0 }, |wp| {
            u_by_recurrence(a, b, z, wp)
        })
        .through_equation(
            &[a, b],
            z,
            || has_smooth_log(z).then(|| kummer_equation(a, b, z)),
            |z, prec| (u(a, b, z, prec), u(&a.add(1, fine(prec)), &b.add(1, fine(prec)), z, 30).mul(a, 30)),
        )
        .last_resort(real, |prec| quadrature::u(&a.re, &b.re, &z.re, prec).into())
        .finish(real)
}
