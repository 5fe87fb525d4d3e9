//! The error functions and the Fresnel integrals.

use std::f64::consts::FRAC_2_SQRT_PI;

use super::{
    asymptotic::{Terms, u_star},
    attempt::{Attempt, accurately, from_midpoint},
    branches::real_if,
    fine, sum_of_fractions,
};
use crate::{
    Acb, Arb, Ball, Elementary, Round, Upper,
    ball::rounded_to_nearest,
    special::{
        lifting::{lift, lower},
        precision::{signed, working},
    },
};

/// The precision at which the ends of a wide ball are first tried.
const ROUGH_PREC: i64 = 48;

/// The accuracy from which the slope hardly varies on a ball below 8.
const NARROW_BITS: i64 = 20;

/// erf by the series in `-z^2`, or with `kummer` by that in `z^2`, times `exp(-z^2)`.
pub fn by_series<T: Elementary>(z: &T, kummer: bool, prec: i64) -> T {
    let square = z.square(fine(prec));
    let sum = match kummer {
        true => (-square.clone()).exp(prec).mul(sum_of_fractions(&[], &[(3, 2)], &square, prec), prec),
        false => sum_of_fractions(&[(1, 2)], &[(3, 2), (1, 1)], &-square, prec),
    };
    sum.mul(z.mul_2exp(1), prec).div_real(Arb::sqrt_pi(prec), prec)
}

/// `exp(z^2) erfc(z)` for `Re z > 0`, by its asymptotic series. It is an odd function.
pub(super) fn scaled_tail(z: &Acb, terms: Terms, prec: i64) -> Option<Acb> {
    let series = u_star(&Acb::from(0.5), &Acb::one(), &z.square(fine(prec)), terms, prec)?;
    Some(series.div(z.mul_real(Arb::sqrt_pi(prec), prec), prec))
}

/// erf, or if `complementary` erfc, by the asymptotic series, which gets `tail_prec` bits.
pub fn by_asymptotics(z: &Acb, complementary: bool, terms: Terms, tail_prec: i64, prec: i64) -> Option<Acb> {
    let tail = scaled_tail(z, terms, tail_prec)?.mul((-z.square(fine(prec))).exp(tail_prec), prec);
    let mut value = match complementary {
        true => tail.add((1 - z.csgn().at(prec)).get(), prec),
        false => -tail.sub(z.csgn(), prec),
    };
    if z.re.is_zero() && value.is_finite() {
        value.re = Arb::from(i64::from(complementary));
    }
    Some(value)
}

/// About `log2 |exp(z^2)|`, or 0 if that is negative.
fn decay<T: Ball>(z: &T) -> i64 {
    let squares = z.parts().map(|part| part.mid.to_f64(Round::Down).clamp(-1e100, 1e100).powi(2));
    (1.44 * squares.reduce(|x, y| x - y).unwrap_or(0.0)).clamp(0.0, 1e15) as i64
}

/// erf or erfc by the best method for `prec` bits.
fn evaluate<T: Elementary>(z: &T, complementary: bool, prec: i64) -> T {
    let (decay, small) = (decay(z), complementary && z.part(0).mid.signum() > 0);
    let tail_prec = if small { prec } else { (prec - decay).max(12) };
    let far = 1.45 * z.abs_upper().to_f64().powi(2) > tail_prec as f64;
    let asymptotic = far.then(|| by_asymptotics(&lift(z), complementary, Terms::Enough, tail_prec, prec));
    asymptotic.flatten().map(lower).unwrap_or_else(|| {
        let wp = if small { prec + decay.min(2 * prec) } else { prec };
        let erf = by_series(z, decay > 2, wp);
        if complementary { (1 - erf.at(wp)).get() } else { erf }
    })
}

/// erf or erfc of a narrow real ball of moderate size, if one try at its midpoint gives every bit that the ball allows.
///
/// The slope on the ball is at most `2 exp(-m^2) / sqrt(pi)`, where `m` is the least size of its points.
fn of_narrow_real(x: &Arb, complementary: bool, prec: i64) -> Option<Arb> {
    let known = x.rel_accuracy_bits();
    if known < NARROW_BITS || !(-NARROW_BITS..=3).contains(&x.mid.magnitude()) {
        return None;
    }
    // Where the function is flat, its value is more accurate than the ball.
    let bits = prec.clamp(2, 1 << 40).min(known.saturating_add(decay(x) + 32));
    let mut y = evaluate(&x.midpoint(), complementary, working(bits));
    if y.rel_accuracy_bits() < bits + 2 {
        return None;
    }
    if !x.is_exact() {
        y.rad += x.abs_lower().pow(2).exp_neg() * Upper::from_f64(FRAC_2_SQRT_PI.next_up()) * &x.rad;
    }
    Some(rounded_to_nearest(&y, prec.max(2)))
}

/// The derivative of erf, `2 exp(-z^2) / sqrt(pi)`, to 30 bits.
pub fn slope(z: &Acb, prec: i64) -> Acb {
    let scale = Arb::from(FRAC_2_SQRT_PI).with_error(&Upper::pow2(-50));
    if z.is_real() {
        return (-z.re.square(prec)).exp(prec).mul(scale, 30).into();
    }
    let square = Acb::new(z.re.square(prec).sub(z.im.square(prec), prec), z.re.mul(&z.im, prec).mul_2exp(1));
    (-square).exp(prec).mul_real(scale, 30)
}

/// The limit of erf or erfc on the side of `x`, if that is not zero and the value is far within a last place of it.
/// For `x >= 0`, `erfc(x) <= exp(-x^2)`, since `(x + t)^2 >= x^2 + t^2` under its integral.
fn near_limit(x: &Arb, complementary: bool, prec: i64) -> Option<Arb> {
    let sign = i64::from(x.mid.signum());
    if !x.is_finite() || complementary && sign > 0 || x.mid.magnitude() < 2 {
        return None;
    }
    let square = x.abs_lower().pow(2);
    (1.44 * square.to_f64() > prec.max(0) as f64 + 4.0)
        .then(|| Arb::from(if complementary { 2 } else { sign }).with_error(&square.exp_neg()))
}

/// erf, or if `complementary` erfc.
pub fn erf(z: &Acb, complementary: bool, prec: i64) -> Acb {
    if z.is_zero() {
        return i64::from(complementary).into();
    }
    if z.is_real()
        && let Some(y) =
            near_limit(&z.re, complementary, prec).or_else(|| of_narrow_real(&z.re, complementary, prec))
    {
        return y.into();
    }
    let value = |z: &Acb, prec| {
        Attempt::new(&[z], prec)
            .run(|wp| evaluate(z, complementary, wp))
            .improve(|wp, bits| by_asymptotics(z, complementary, Terms::Beyond(bits), wp, wp))
            .finish(z.is_real())
    };
    let is_wide = || (z.re.rad.clone() * z.abs_upper().max(Upper::ONE)).cmp_2exp(-6).is_gt();
    if z.is_real() && z.is_finite() && !z.is_exact() && is_wide() {
        // It is monotone.
        let end = |upper, wp| value(&z.re.endpoint(upper, prec.clamp(30, 1 << 40)).into(), wp);
        let hull = |wp| end(false, wp).union(&end(true, wp), prec);
        let rough = hull(prec.min(ROUGH_PREC));
        return if prec > ROUGH_PREC && rough.rel_accuracy_bits() > ROUGH_PREC / 2 {
            hull(prec)
        } else {
            rough
        };
    }
    from_midpoint(&[], z, true, prec, value, |wp| signed(slope(z, wp), complementary))
}

/// The factor `k` of `t^2` under the Fresnel integrals.
fn frequency(normalized: bool, prec: i64) -> Arb {
    if normalized { Arb::pi(prec).mul_2exp(-1) } else { Arb::one() }
}

/// The integral from 0 to `z` of `sin(k t^2)`, or of the `cosine`. Far out it comes from erf on the
/// two diagonals, and otherwise from its own series.
fn fresnel_at(cosine: bool, z: &Acb, normalized: bool, prec: i64) -> Acb {
    let x = z.square(fine(prec)).mul_real(frequency(normalized, 2 * prec), fine(prec));
    if 1.44 * x.abs_lower().to_f64() < prec as f64 {
        let w = -x.square(fine(prec)).mul_2exp(-2);
        return match cosine {
            true => sum_of_fractions(&[(1, 4)], &[(1, 2), (5, 4), (1, 1)], &w, prec).mul(z, prec),
            false => {
                (sum_of_fractions(&[(3, 4)], &[(3, 2), (7, 4), (1, 1)], &w, prec).at(prec) * z * x / 3).get()
            }
        };
    }
    let root = frequency(normalized, prec).mul_2exp(-1).sqrt(prec);
    let wave = |sign: i64| {
        let erf = evaluate(&z.mul(Acb::new(root.clone(), root.mul(-sign, prec)), prec), false, prec);
        erf.mul(Acb::new(1, sign), prec)
    };
    let first = wave(1);
    let second = if z.is_real() { first.conj() } else { wave(-1) };
    let sum = if cosine { first.add(second, prec) } else { first.sub(second, prec).div_i() };
    sum.mul_real(Arb::sqrt_pi(prec).div(root.mul_2exp(3), prec), prec)
}

/// Fresnel's S, or with `cosine` C. On the real line neither exceeds 1.
pub fn fresnel(cosine: bool, z: &Acb, normalized: bool, prec: i64) -> Acb {
    let value = |z: &Acb, prec| {
        real_if(z.is_real(), accurately(&[z], prec, |wp| fresnel_at(cosine, z, normalized, wp)))
    };
    let y = from_midpoint(&[], z, true, prec, value, |wp| {
        let x = z.square(wp).mul_real(frequency(normalized, wp), wp);
        if cosine { x.cos(wp) } else { x.sin(wp) }
    });
    let is_vague = z.is_real() && z.is_finite() && (!y.is_finite() || y.re.rad > Upper::ONE);
    if is_vague { Arb::around_zero(Upper::ONE).into() } else { y }
}
