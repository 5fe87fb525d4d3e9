//! Bessel functions. All have their cut on the negative axis, and are continuous from above.

use super::{
    asymptotic::{Terms, u_star},
    attempt::Attempt,
    bessel_orders::by_recurrence,
    branches::{for_sign, has_smooth_log, is_odd, is_positive, phase, side, turn},
    confluent::{decay_bits, direct},
    connection::{branch, connect, perturbed},
    contiguous::Staircase,
    fine,
    jet::Jet,
    quadrature,
    removable::despite_limits,
};
use crate::{
    Acb, Arb, Ball, Upper,
    special::precision::{extra_limit, magnitude, signed},
};

/// Which Bessel function.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BesselKind {
    /// The first kind.
    J,
    /// The second kind.
    Y,
    /// The modified first kind.
    I,
    /// The modified second kind.
    K,
}

/// Hankel's series `U*(nu + 1/2, 2 nu + 1, 2 x)`.
fn hankel(nu: &Acb, x: &Acb, terms: Terms, prec: i64) -> Option<Acb> {
    let half = Acb::from(0.5);
    u_star(&half.add(nu, fine(prec)), &half.sub(nu, fine(prec)), &x.mul_2exp(1), terms, prec)
}

/// `(2 pi z)^(-1/2)`.
fn amplitude(z: &Acb, prec: i64) -> Acb {
    z.mul_2exp(1).rsqrt(prec).div_real(Arb::sqrt_pi(prec), prec)
}

/// J and Y for `Re z > 0`, from the Hankel functions (DLMF 10.17.5 and 10.17.6).
fn oscillating(nu: &Acb, z: &Acb, terms: Terms, prec: i64) -> Option<(Acb, Acb)> {
    let first = hankel(nu, &z.div_i(), terms, prec)?;
    let real = nu.is_real() && z.is_real();
    let second = if real { first.conj() } else { hankel(nu, &z.mul_i(), terms, prec)? };
    let lag = nu.add(Acb::from(0.5), fine(prec)).mul_2exp(-1).mul_real(Arb::pi(prec), prec);
    let (forward, backward) = z.sub(lag, prec).mul_i().exp_pair(prec);
    let (first, second, scale) = (first.mul(forward, prec), second.mul(backward, prec), amplitude(z, prec));
    Some((first.add(&second, prec).mul(&scale, prec), first.sub(second, prec).div_i().mul(scale, prec)))
}

/// J by asymptotic series. Off the right half-plane it turns `z` by a quarter or a half.
pub fn j_asymptotic(nu: &Acb, z: &Acb, terms: Terms, prec: i64) -> Option<Acb> {
    if z.re.is_positive() {
        Some(oscillating(nu, z, terms, prec)?.0)
    } else if z.re.is_negative() {
        Some(oscillating(nu, &-z, terms, prec)?.0.mul(phase(&side(z), nu, prec), prec))
    } else if z.im.contains_zero() {
        None
    } else {
        let turned = signed(z.div_i(), z.im.is_negative());
        Some(
            i_asymptotic(nu, &turned, false, terms, prec)?.mul(phase(&side(z), &nu.mul_2exp(-1), prec), prec),
        )
    }
}

/// I by asymptotic series (DLMF 10.40.5); if `scaled`, times `exp(-z)`.
pub fn i_asymptotic(nu: &Acb, z: &Acb, scaled: bool, terms: Terms, prec: i64) -> Option<Acb> {
    if nu.is_integer() && z.re.is_negative() {
        let value = signed(i_asymptotic(nu, &-z, false, terms, prec)?, is_odd(nu));
        return Some(if scaled { value.mul((-z).exp(prec), prec) } else { value });
    }
    let (growing, fading) = (hankel(nu, &-z, terms, prec)?, hankel(nu, z, terms, prec)?);
    let (up, down) = if scaled { (Acb::one(), (-z).mul_2exp(1).exp(prec)) } else { z.exp_pair(prec) };
    let stokes = phase(&turn(z), &nu.add(Acb::from(0.5), fine(prec)), prec);
    Some(((growing.at(prec) * up + fading.at(prec) * down * stokes) * amplitude(z, prec)).get())
}

/// K by its asymptotic series; if `scaled`, times `exp(z)`.
pub fn k_asymptotic(nu: &Acb, z: &Acb, scaled: bool, terms: Terms, prec: i64) -> Option<Acb> {
    let value = hankel(nu, z, terms, prec)?;
    let value = value.at(prec) * z.mul_2exp(1).rsqrt(prec) * Arb::sqrt_pi(prec);
    Some(if scaled { value } else { value * (-z).exp(prec) }.get())
}

/// Y by asymptotic series. Off the right half-plane it comes from J and the Hankel function that
/// decays on that side of the real axis (DLMF 10.27.8).
fn y_asymptotic(nu: &Acb, z: &Acb, terms: Terms, prec: i64) -> Option<Acb> {
    if z.re.is_positive() {
        return Some(oscillating(nu, z, terms, prec)?.1);
    }
    let j = j_asymptotic(nu, z, terms, prec)?;
    Some(for_sign(&side(z), prec, |below| {
        let k = k_asymptotic(nu, &signed(z.div_i(), below), false, terms, prec)
            .unwrap_or_else(Acb::indeterminate);
        let turned = k.mul(signed(nu.mul_2exp(-1), !below).exp_pi_i(prec), prec);
        signed(j.mul_i(), below).sub(turned.mul_2exp(1).div_real(Arb::pi(prec), prec), prec)
    }))
}

/// J, or if `modified` I, by its power series.
pub fn first_kind_series(modified: bool, nu: &Acb, z: &Acb, prec: i64) -> Acb {
    if nu.is_integer() && nu.re.is_negative() {
        return signed(first_kind_series(modified, &-nu, z, prec), !modified && is_odd(nu));
    }
    let half = z.mul_2exp(-1);
    let x = signed(half.square(fine(prec)), !modified);
    direct(&[], &[&nu.add(1, fine(prec))], &x, true, prec).mul(half.pow(nu, prec), prec)
}

/// Y, or if `modified` K, from the two solutions of the first kind; one term shorter if `nu(0)` is an
/// integer.
pub(super) fn second_kind_of_jets(modified: bool, nu: &Jet, z: &Jet) -> Jet {
    let half = z.mul_2exp(-1);
    let square = z.like((half.finer() * half.finer()).into_terms());
    let rising = half.pow(nu);
    let falling =
        match z.len == 1 && z.value().rel_accuracy_bits() > 16 && nu.value().rel_accuracy_bits() > 16 {
            true => z.like(vec![Acb::one()]) / &rising,
            false => half.pow(&-nu),
        };
    if modified {
        return connect(nu, branch(falling, &[]), branch(rising, &[]), &square).mul_2exp(-1);
    }
    let value = connect(nu, branch(falling, &[]), branch(rising * nu.sin_cos_pi().1, &[]), &-&square);
    value.scaled(&-Acb::from(Arb::pi(z.prec).recip(z.prec)))
}

/// Y, or if `modified` K, by power series.
pub fn second_kind_series(modified: bool, nu: &Acb, z: &Acb, prec: i64) -> Acb {
    let order = perturbed(nu, nu.is_integer(), prec);
    second_kind_of_jets(modified, &order, &Jet::constant(z, order.len, prec)).value()
}

/// What `scaled` multiplies I or K by.
pub fn scaled_by(kind: BesselKind, value: Acb, z: &Acb, scaled: bool, prec: i64) -> Acb {
    if scaled { value.mul(signed(z.clone(), kind == BesselKind::I).exp(prec), prec) } else { value }
}

/// A Bessel function of order `nu`. With `scaled`, I is times `exp(-z)` and K times `exp(z)`.
pub fn bessel(kind: BesselKind, nu: &Acb, z: &Acb, scaled: bool, prec: i64) -> Acb {
    let facts = (z.is_finite() && !z.contains_zero(), nu.is_real() && is_positive(z));
    despite_limits([nu], facts, prec, |[nu], prec| by_formulas(kind, nu, z, scaled, prec))
}

fn by_formulas(kind: BesselKind, nu: &Acb, z: &Acb, scaled: bool, prec: i64) -> Acb {
    let (first_kind, modified) =
        (matches!(kind, BesselKind::J | BesselKind::I), matches!(kind, BesselKind::I | BesselKind::K));
    if !modified && nu.is_finite() && z.is_real() && z.is_exact() && z.re.mid.is_infinite() {
        return Acb::zero();
    }
    let entire = first_kind && nu.is_integer();
    let real = nu.is_real() && (is_positive(z) || entire && z.is_real());
    // Where the order is half an odd integer, the series end, but cancel near 0.
    let far = !first_kind || z.abs_lower() > nu.abs_upper().max(Upper::from(4));
    let asymptotic = |terms, wp| match kind {
        _ if !far => None,
        BesselKind::J => j_asymptotic(nu, z, terms, wp),
        BesselKind::Y => y_asymptotic(nu, z, terms, wp),
        BesselKind::I => i_asymptotic(nu, z, scaled, terms, wp),
        BesselKind::K => k_asymptotic(nu, z, scaled, terms, wp),
    };
    let series = |wp| {
        let value = match kind {
            BesselKind::J | BesselKind::I => first_kind_series(modified, nu, z, wp),
            BesselKind::Y => second_kind_series(false, nu, z, wp),
            BesselKind::K => second_kind_series(true, nu, z, wp + 2 * decay_bits(z, wp)),
        };
        scaled_by(kind, value, z, scaled, wp)
    };
    let equation = || {
        let one = if modified { -1 } else { 1 };
        (!scaled && (entire || has_smooth_log(z)))
            .then(|| [z.recip(30), nu.div(z, 30).square(30).sub(one, 30)])
    };
    let solution = |z: &Acb, prec| {
        let (value, next) =
            (bessel(kind, nu, z, false, prec), bessel(kind, &nu.add(1, fine(prec)), z, false, 30));
        let slope = (value.at(30) * nu / z - signed(next, kind == BesselKind::I)).get();
        (value, slope)
    };
    let recurrence = |wp| {
        let small = |nu: &Acb, w: &Acb| bessel(BesselKind::K, nu, w, false, wp);
        scaled_by(kind, by_recurrence((first_kind, modified), nu, z, &small, wp), z, scaled, wp)
    };
    // Around the turning point both series cancel about as many bits as the order is large.
    let steps = Staircase::length(nu);
    let is_huge = steps > extra_limit(prec) as u64 && magnitude(z).abs_diff(magnitude(nu)) <= 1;
    let attempt = Attempt::new(&[nu, z], prec)
        .recurring(if is_huge { steps } else { 0 }, recurrence)
        .run(|wp| asymptotic(Terms::Enough, wp).unwrap_or_else(|| series(wp)))
        .improve(|wp, bits| asymptotic(Terms::Beyond(bits), wp))
        .recurring(if is_huge { 0 } else { steps }, recurrence)
        .through_equation(&[nu], z, equation, solution);
    // DLMF 10.14.1.
    let is_bounded = kind == BesselKind::J && real && (entire || nu.re.is_nonnegative());
    attempt
        .improve(|wp, _| {
            (scaled && !z.is_exact()).then(|| scaled_by(kind, bessel(kind, nu, z, false, prec), z, true, wp))
        })
        .improve(|_, _| is_bounded.then(|| Arb::around_zero(Upper::ONE).into()))
        .last_resort(real && modified, |prec| match kind {
            BesselKind::I => quadrature::bessel_i(&nu.re, &z.re, scaled, prec).into(),
            _ => quadrature::bessel_k(&nu.re, &z.re, scaled, quadrature::u, prec).into(),
        })
        .finish(real)
}
