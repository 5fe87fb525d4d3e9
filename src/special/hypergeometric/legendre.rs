//! Legendre functions and spherical harmonics.

use super::{
    attempt::{Attempt, accurately},
    branches::{are_real, for_sign, is_odd, negated_natural, phase, real_if, side, turn},
    confluent::direct,
    fine,
    gauss::{Gauss, IntegerDifferences},
    orthogonal::{degree, haversine},
};
use crate::{
    Acb, Arb, Ball, Gamma, ball::narrow, kernel::thresholds::legendre_expanded_degree,
    special::precision::signed,
};

/// Where a Legendre function has its cuts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LegendreCut {
    /// On the real axis outside -1 to 1: Ferrers's functions, and Arb's type 0.
    Outside,
    /// On the real axis left of 1: Arb's type 1.
    Left,
}

/// 2F1 for parameters whose `c - a - b` is plus or minus the order `m`.
fn gauss(parameters: [&Acb; 3], m: &Acb, regularized: bool, x: &Acb, prec: i64) -> Acb {
    let integers = IntegerDifferences { a_minus_b: false, c_minus_a_minus_b: m.is_integer() };
    Gauss { integers, ..Gauss::new(parameters, regularized) }.value(x, prec)
}

/// `(1 + z)^(m / 2)`, and `(1 - z)^(m / 2)` or `(z - 1)^(m / 2)` by the cut.
fn end_factors(m: &Acb, z: &Acb, cut: LegendreCut, prec: i64) -> (Acb, Acb) {
    let half = m.mul_2exp(-1);
    (
        z.add(1, fine(prec)).pow(&half, prec),
        signed(z.sub(1, fine(prec)), cut == LegendreCut::Outside).pow(&half, prec),
    )
}

/// `(-1)^m` times the derivative of order `m <= n` of Legendre's polynomial, in powers of `z^2`.
///
/// With `d = n - m`, the leading coefficient is `(2n - 1)!! / d!`. That of `z^(j - 2)` is that of `z^j` times
/// `-j (j - 1) / ((d - j + 2) (n + m + j - 1))`.
fn in_even_powers(n: u64, m: u64, z: &Acb, prec: i64) -> Acb {
    let (degree, square) = (n - m, z.square(prec));
    let mut coefficient = Arb::progression_product(1, 2, n, prec).div(Arb::factorial(degree, prec), prec);
    let mut sum = Acb::from(coefficient.clone());
    for j in (2..=degree).rev().step_by(2) {
        coefficient =
            (coefficient.at(prec) * -((j * (j - 1)) as i64) / ((degree - j + 2) * (n + m + j - 1))).get();
        sum = sum.mul(&square, prec);
        sum.re = sum.re.add(&coefficient, prec);
    }
    signed(if degree % 2 == 1 { sum.mul(z, prec) } else { sum }, m % 2 == 1)
}

/// `(-1)^m` times the derivative of order `m` of Legendre's polynomial, rounded.
#[inline]
pub fn reduced_polynomial(n: u64, m: u64, z: &Acb, prec: i64) -> Acb {
    if n < m { Acb::zero() } else { super::once(prec, |wp| Some(reduced(&n.into(), m, z, wp))) }
}

/// Ferrers's P over `(1 - z^2)^(m / 2)`, for a natural order (DLMF 14.3.4). For a natural degree too
/// it is a polynomial, even or odd.
fn reduced(n: &Acb, m: u64, z: &Acb, prec: i64) -> Acb {
    let natural = negated_natural(&-n);
    if natural.is_some_and(|n| n < m) {
        return Acb::zero();
    }
    // The even powers cancel only towards the ends of the interval, where the series around those does not.
    if let Some(n) = natural.filter(|&n| n <= legendre_expanded_degree()) {
        let (wp, known) = (prec + n as i64 / 2 + 4, z.rel_accuracy_bits());
        let mut value = in_even_powers(n, m, z, wp);
        if m < n && !z.is_exact() && value.rel_accuracy_bits() < (prec - 2).min(known.saturating_sub(2)) {
            // The change from the midpoint is the step times a mean of the next derivative.
            let step = Acb::from_parts(|part| Arb::around_zero(z.part(part).rad.clone()));
            let change = step.mul(in_even_powers(n, m + 1, z, 64), 30);
            narrow(&mut value, &in_even_powers(n, m, &z.midpoint(), wp).add(change, wp));
        }
        if z.is_finite() && value.rel_accuracy_bits() >= (prec - 2).min(known.saturating_sub(7)) {
            return value;
        }
    }
    let (order, fine) = (Acb::from(m), fine(prec));
    let (a, b) = (order.sub(n, fine), (order.at(fine) + n + 1).get());
    let short = natural.filter(|&n| n <= legendre_expanded_degree());
    let scale = match short {
        Some(n) => {
            signed(Arb::factorial(n + m, prec).div(Arb::factorial(n - m, prec), prec), m % 2 == 1).into()
        }
        None => (-n).rising_u64(m, prec).mul(n.add(1, fine).rising_u64(m, prec), prec),
    };
    if scale.is_zero() {
        return scale;
    }
    let mirrored = n.is_integer() && z.re.mid.is_negative();
    let x = haversine(&signed(z.clone(), mirrored), prec);
    let c = order.add(1, fine);
    let plain = short.map(|n| direct(&[&a, &b], &[&c], &x, false, prec + n as i64));
    let series = plain
        .filter(|sum| sum.rel_accuracy_bits() >= (prec - 2).min(x.rel_accuracy_bits().saturating_sub(12)))
        .unwrap_or_else(|| gauss([&a, &b, &c], &order, false, &x, prec));
    let value =
        series.mul(scale, prec).div_real(Arb::factorial(m, prec), prec).mul_2exp(-crate::Int::from(m));
    signed(value, mirrored && is_odd(if n.re.is_negative() { &b } else { &a }))
}

fn p_at(n: &Acb, m: &Acb, z: &Acb, cut: LegendreCut, prec: i64) -> Acb {
    let (plus, minus) = end_factors(m, z, cut, prec);
    if let Some(order) = degree(m, prec) {
        let value = reduced(n, order, z, prec).mul(plus.mul(minus, prec), prec);
        return signed(value, cut == LegendreCut::Left && order % 2 == 1);
    }
    let series =
        gauss([&-n, &n.add(1, fine(prec)), &(1 - m.at(fine(prec)))], m, true, &haversine(z, prec), prec);
    let minus = if minus.is_finite() && !minus.contains_zero() {
        minus.recip(prec)
    } else {
        end_factors(&-m, z, cut, prec).1
    };
    (series.at(prec) * plus * minus).get()
}

/// The function of the first kind, of degree `n` and order `m`.
pub fn legendre_p(n: &Acb, m: &Acb, z: &Acb, cut: LegendreCut, prec: i64) -> Acb {
    if m.is_zero()
        && z.is_real()
        && let Some(n) = negated_natural(&-n).filter(|&n| n > 8 && n < 1 << 62)
    {
        return z.re.legendre_polynomial(n, prec).into();
    }
    let value = accurately(&[n, m, z], prec, |wp| p_at(n, m, z, cut, wp));
    real_if(
        are_real(&[n, m, z]) && n.is_integer() && m.is_multiple_of_2exp(1) && m.re.is_nonnegative(),
        value,
    )
}

/// Ferrers's Q from an even and an odd series in `z^2` (DLMF 14.3.12), for all `z`.
pub fn q_from_zero(n: &Acb, m: &Acb, z: &Acb, prec: i64) -> Acb {
    let (sum, difference) = (n.add(m, fine(prec)).mul_2exp(-1), n.sub(m, fine(prec)).mul_2exp(-1));
    let (square, (sin, cos)) = (z.square(fine(prec)), sum.sin_cos_pi(prec));
    let solution = |odd: bool, weight: Acb| {
        let [near, far] = if odd { [0.5, 1.0] } else { [0.0, 0.5] }.map(Acb::from);
        let pole = sum.add(&far, fine(prec)).gamma(prec);
        let scale = (pole.at(prec) * (difference.at(fine(prec)) + 1 - &near).rgamma(prec) * weight).get();
        if scale.is_zero() {
            return scale;
        }
        let (a, b, c) = (near.sub(&sum, fine(prec)), difference.add(&far, fine(prec)), near.add(far, 8));
        gauss([&a, &b, &c], m, true, &square, prec).mul(scale, prec)
    };
    let (plus, minus) = end_factors(&-m, z, LegendreCut::Outside, prec);
    let sum = solution(true, cos.mul(z, prec)).sub(solution(false, sin), prec);
    (sum.at(prec) * plus * minus * Acb::from(2).pow(m, prec) * Arb::pi(prec)).mul_2exp(-1)
}

/// Whether [`q_from_infinity`] holds on `z`. From -1 to 0 its series would be on the wrong side of
/// its own cut.
fn is_outer(z: &Acb) -> bool {
    z.re.is_positive() || !z.im.contains_zero() || z.re.certainly_lt(&Arb::from(-1))
}

/// Q with the cut on the left, from one series in `1 / z^2` (DLMF 14.3.7).
fn q_from_infinity(n: &Acb, m: &Acb, z: &Acb, prec: i64) -> Acb {
    if !is_outer(z) {
        return Acb::indeterminate();
    }
    let (total, half) = ((n.at(fine(prec)) + m + 1).get(), Acb::from(0.5));
    let (a, c) = (total.mul_2exp(-1), n.add(Acb::from(1.5), fine(prec)));
    let series = gauss([&a, &a.add(&half, fine(prec)), &c], m, true, &z.square(fine(prec)).recip(prec), prec);
    let (plus, minus) = end_factors(m, z, LegendreCut::Left, prec);
    let scale = total.gamma(prec).at(prec) * m.exp_pi_i(prec) * half.pow(&n.add(1, fine(prec)), prec);
    (series.at(prec) * plus * minus * z.pow(&-total, prec) * scale * Arb::sqrt_pi(prec)).get()
}

/// Q for the cut `wanted` from its value `other` for the other cut (DLMF 14.23.2).
///
/// With `s` = 1 above the real axis and -1 below, the left-cut Q is `exp(pi i m (1 + s / 2))` times
/// `Q - s pi i P / 2` of Ferrers's functions. On the axis, Ferrers's take the side where `s = -1`
/// right of 1, and the left-cut function has no jump there.
fn q_across(n: &Acb, m: &Acb, z: &Acb, wanted: LegendreCut, other: Acb, prec: i64) -> Acb {
    let jump = p_at(n, m, z, LegendreCut::Outside, prec).mul_i().mul_real(Arb::pi(prec).mul_2exp(-1), prec);
    let right = z.sub(1, fine(prec));
    let sign = if right.re.is_negative() { side(z) } else { turn(&right) };
    for_sign(&sign, prec, |below| {
        let angle = m.mul_real(Arb::from(if below { 0.5 } else { 1.5 }), fine(prec));
        let jump = signed(jump.clone(), below);
        match wanted {
            LegendreCut::Left => other.sub(jump, prec).mul(phase(&Arb::one(), &angle, prec), prec),
            LegendreCut::Outside => other.fma(phase(&Arb::from(-1), &angle, prec), jump, prec),
        }
    })
}

/// Ferrers's Q from the series in `1 / z^2`.
pub fn ferrers_q_from_infinity(n: &Acb, m: &Acb, z: &Acb, prec: i64) -> Acb {
    q_across(n, m, z, LegendreCut::Outside, q_from_infinity(n, m, z, prec), prec)
}

/// The function of the second kind, of degree `n` and order `m`.
pub fn legendre_q(n: &Acb, m: &Acb, z: &Acb, cut: LegendreCut, prec: i64) -> Acb {
    let outside = cut == LegendreCut::Outside;
    let inner = |wp| {
        let ferrers = q_from_zero(n, m, z, wp);
        if outside { ferrers } else { q_across(n, m, z, cut, ferrers, wp) }
    };
    let outer =
        |wp| if outside { ferrers_q_from_infinity(n, m, z, wp) } else { q_from_infinity(n, m, z, wp) };
    // Near 1, both functions of the first kind have good series.
    let from_p = |wp| {
        let (sin, cos) = m.sin_cos_pi(wp);
        let ratio = (n.at(fine(wp)) + m + 1).gamma(wp).mul((n.at(fine(wp)) - m + 1).rgamma(wp), wp);
        let (first, second) = (p_at(n, m, z, cut, wp), p_at(n, &-m, z, cut, wp).mul(ratio, wp));
        let sum =
            if outside { first.at(wp) * cos - second } else { (first.at(wp) - second) * m.exp_pi_i(wp) };
        (sum / sin * Arb::pi(wp)).mul_2exp(-1)
    };
    let far = is_outer(z) && z.abs_lower().cmp_2exp(0).is_gt();
    let real = are_real(&[n, m, z]) && outside && z.abs_upper().cmp_2exp(0).is_lt();
    let central = outside && z.abs_upper() < crate::Upper::from_f64(0.8);
    let by_p = !m.contains_integer();
    Attempt::new(&[n, m, z], prec)
        .run_if(central, inner)
        .run_if(by_p && (outside || !far), from_p)
        .run_if(far, outer)
        .run_if(!central, inner)
        .run_if(!far && is_outer(z), outer)
        .run_if(by_p && !outside && far, from_p)
        .finish(real)
}

/// Whether the order of a spherical harmonic exceeds its degree, which makes it zero.
#[inline]
pub(super) fn is_void(n: i64, m: i64) -> bool {
    m.unsigned_abs() > n.max(!n) as u64
}

/// The spherical harmonic of degree `n` and order `m`, unless that [`is_void`].
pub(super) fn spherical(n: i64, m: i64, theta: &Acb, phi: &Acb, prec: i64) -> Acb {
    let (n, order) = (if n < 0 { !n } else { n } as u64, m.unsigned_abs());
    accurately(&[theta, phi], prec, |wp| {
        let (sin, cos) = theta.sin_cos(wp);
        let norm = Arb::from(n).mul_2exp(1).add(1, wp).at(wp) / Arb::pi(wp).mul_2exp(2)
            * Arb::factorial(n - order, wp)
            / Arb::factorial(n + order, wp);
        let value =
            (reduced(&n.into(), order, &cos, wp).at(wp) * sin.pow_u64(order, wp) * norm.sqrt(wp)).get();
        signed(value.mul(phi.mul(m, wp).mul_i().exp(wp), wp), m < 0 && order % 2 == 1)
    })
}
