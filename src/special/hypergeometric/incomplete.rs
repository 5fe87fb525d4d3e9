//! The incomplete gamma and beta functions.

use super::{
    asymptotic::{Terms, u_star},
    attempt::{Attempt, from_midpoint},
    branches::{are_real, has_smooth_log, is_positive, negated_natural},
    confluent::{decay_bits, m, u},
    fine,
    fraction::exponential_integral,
    gauss::{Gauss, IntegerDifferences},
    quadrature,
    removable::despite_limits,
    series::{PfqSeries, term_limit},
};
use crate::{
    Acb, Arb, Ball, Gamma,
    special::{
        gamma::meets_pole,
        precision::{signed, working},
    },
};

/// What an incomplete gamma function is divided by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GammaScale {
    /// Nothing.
    Plain,
    /// `gamma(s)`, which gives the functions Q and P.
    Regularized,
    /// `z^s`; for the lower function `z^s gamma(s)`, which leaves an entire function.
    Power,
}

/// The upper function by numerical integration, for `z > 0`.
pub fn upper_by_integration(s: &Arb, z: &Arb, scale: GammaScale, prec: i64) -> Arb {
    quadrature::guarded(&[s, z], prec, |wp| {
        let value = quadrature::u(&Arb::one(), &s.add(1, wp), z, working(prec)).mul((-z).exp(wp), wp);
        Some(match scale {
            GammaScale::Power => value,
            GammaScale::Plain => value.mul(z.pow(s, wp), wp),
            GammaScale::Regularized => (value.at(wp) * z.pow(s, wp) * s.rgamma(wp)).get(),
        })
    })
}

/// The upper function by its asymptotic series.
pub fn upper_asymptotic(s: &Acb, z: &Acb, scale: GammaScale, terms: Terms, prec: i64) -> Option<Acb> {
    let series = u_star(&(1 - s.at(fine(prec))), &Acb::one(), z, terms, prec)?.mul((-z).exp(prec), prec);
    Some(match scale {
        GammaScale::Power => series.div(z, prec),
        _ => {
            let value = series.mul(z.pow(&s.sub(1, fine(prec)), prec), prec);
            if scale == GammaScale::Plain { value } else { value.mul(s.rgamma(prec), prec) }
        }
    })
}

/// The upper function by its continued fraction, for a very negative `Re s`.
fn upper_fraction(s: &Acb, z: &Acb, scale: GammaScale, prec: i64) -> Option<Acb> {
    let value = exponential_integral(&(1 - s.at(fine(prec))), z, prec)?;
    Some(match scale {
        GammaScale::Power => value,
        GammaScale::Plain => value.mul(z.pow(s, prec), prec),
        GammaScale::Regularized => (value.at(prec) * z.pow(s, prec) * s.rgamma(prec)).get(),
    })
}

/// The upper function as the complement of the series in `-z`, or with `kummer` of that in `z`.
pub fn upper_series(s: &Acb, z: &Acb, scale: GammaScale, kummer: bool, prec: i64) -> Acb {
    let next = s.add(1, fine(prec));
    let sum = match kummer {
        true => PfqSeries::of_balls([], [&next], z.clone()).sum(prec).mul((-z).exp(prec), prec),
        false => PfqSeries::of_balls([s], [&next, &Acb::one()], -z).sum(prec),
    };
    match scale {
        GammaScale::Plain => {
            // A negligible lower function should not cost a factorial its exactness.
            let (whole, lower) = (s.gamma(prec), (sum.at(prec) * z.pow(s, prec) / s).get());
            if whole.is_exact() && lower.abs_upper() < whole.abs_upper().mul_2exp(-prec) {
                return whole.sub(Acb::new(Arb::around_zero(lower.re.abs_upper()), lower.im), prec);
            }
            whole.at(prec) - lower
        }
        GammaScale::Regularized => 1 - sum.at(prec) * z.pow(s, prec) * next.rgamma(prec),
        GammaScale::Power => s.gamma(prec).at(prec) * z.pow(&-s, prec) - sum.div(s, prec),
    }
    .get()
}

/// The series of the terms past the logarithm in `gamma(-n, z)`, over the first of them.
pub(super) fn singular_series(n: u64, z: &Acb) -> PfqSeries<Acb> {
    PfqSeries::of_fractions(&[(1, 1)], &[(2, 1), (n as i64 + 2, 1)], -z)
}

/// `gamma(-n, z)` from `head` of the `n` terms before the logarithm, and the sum `rest` of
/// [`singular_series`] (DLMF 8.4.15).
pub(super) fn singular_value(n: u64, z: &Acb, head: u64, rest: Acb, prec: i64) -> Acb {
    let logarithmic = rest.at(prec) * z / (n + 1) + Arb::from(n + 1).digamma(prec) - z.log(prec);
    let value = signed(logarithmic.div_real(Arb::factorial(n, prec), prec), n % 2 == 1);
    if head == 0 {
        return value;
    }
    let series = PfqSeries::of_fractions(&[(-(n as i64), 1)], &[(1 - n as i64, 1), (1, 1)], -z);
    let (sum, last) = series.partial(head - 1, prec);
    (sum.add(last, prec).at(prec) / z.pow_u64(n, prec) / n + value).get()
}

/// The upper function at `s = -n`.
pub fn upper_singular(n: u64, z: &Acb, scale: GammaScale, prec: i64) -> Acb {
    if scale == GammaScale::Regularized {
        return Acb::zero();
    }
    if n > term_limit(prec) {
        return Acb::indeterminate();
    }
    let value = singular_value(n, z, n, singular_series(n, z).sum(prec), prec);
    if scale == GammaScale::Power { value.mul(z.pow_u64(n, prec), prec) } else { value }
}

fn upper_at_zero(s: &Acb, scale: GammaScale, prec: i64) -> Acb {
    match scale {
        GammaScale::Plain if s.re.is_positive() => s.gamma(prec),
        GammaScale::Regularized if s.re.is_positive() => Acb::one(),
        GammaScale::Power if s.re.is_negative() => -s.recip(prec),
        _ => Acb::indeterminate(),
    }
}

fn upper_on_ball(s: &Acb, z: &Acb, scale: GammaScale, prec: i64) -> Acb {
    let real = are_real(&[s, z]) && (z.re.is_positive() || s.is_integer() && s.re.is_positive());
    let kummer = z.re.mid.signum() > 0;
    let series = |kummer, wp| {
        let wp = wp + if s.re.certainly_gt(&z.re) { 0 } else { decay_bits(z, wp) };
        negated_natural(s)
            .map_or_else(|| upper_series(s, z, scale, kummer, wp), |n| upper_singular(n, z, scale, wp))
    };
    // There the function is nearly the complete one, which may be exact.
    let is_nearly_whole = z.abs_upper().cmp_2exp(0).is_lt() && s.re.certainly_gt(&Arb::from(8));
    // Far from 0 the series would cancel, and the fraction is short.
    let is_left = s.re.mid.is_negative() && s.re.mid.magnitude() > 4 && z.rel_accuracy_bits() > 4;
    let is_far = is_left && z.re.is_nonnegative() && z.abs_lower() > crate::Lower::from(prec.max(64) as u64);
    let first = |wp| {
        let fraction = || is_far.then(|| upper_fraction(s, z, scale, wp)).flatten();
        upper_asymptotic(s, z, scale, Terms::Enough, wp)
            .or_else(fraction)
            .unwrap_or_else(|| series(kummer, wp))
    };
    Attempt::new(&[s, z], prec)
        .run_if(is_nearly_whole, |wp| series(kummer, wp))
        .run(first)
        .improve(|wp, bits| upper_asymptotic(s, z, scale, Terms::Beyond(bits), wp))
        .run_if(is_left && !is_far, |wp| upper_fraction(s, z, scale, wp).unwrap_or_else(Acb::indeterminate))
        .run_if(!s.is_integer() || s.re.is_positive(), |wp| series(!kummer, wp))
        .last_resort(real, |prec| upper_by_integration(&s.re, &z.re, scale, prec).into())
        .finish(real)
}

/// The derivative of the lower function, or minus that of the upper, unless scaled by a power.
fn density(s: &Acb, z: &Acb, scale: GammaScale, prec: i64) -> Acb {
    let density = z.pow(&s.sub(1, fine(prec)), prec).mul((-z).exp(prec), prec);
    if scale == GammaScale::Regularized { density.mul(s.rgamma(prec), prec) } else { density }
}

/// The upper incomplete gamma function.
pub fn gamma_upper(s: &Acb, z: &Acb, scale: GammaScale, prec: i64) -> Acb {
    if !s.is_finite() || !z.is_finite() {
        return Acb::indeterminate();
    } else if scale == GammaScale::Regularized && negated_natural(s).is_some() {
        return Acb::zero();
    } else if z.is_zero() {
        return upper_at_zero(s, scale, prec);
    } else if scale == GammaScale::Power && z.contains_zero() && s.is_integer() && s.re.is_negative() {
        // The logarithm is unbounded there, but not its product with the power (DLMF 8.5.3).
        return u(&Acb::one(), &s.add(1, fine(prec)), z, working(prec)).mul((-z).exp(working(prec)), prec);
    }
    // Near 0 the series hardly cancel, and the derivative may be unbounded.
    let smooth = has_smooth_log(z)
        && (z.abs_lower().cmp_2exp(0).is_gt()
            || scale != GammaScale::Power && s.re.certainly_gt(&Arb::one()));
    let value = |z: &Acb, prec| {
        let facts = (!z.contains_zero(), s.is_real() && is_positive(z));
        despite_limits([s], facts, prec, |[s], prec| upper_on_ball(s, z, scale, prec))
    };
    from_midpoint(&[s], z, smooth, prec, value, |wp| match scale {
        GammaScale::Power => {
            let next = s.add(1, fine(wp));
            -gamma_upper(&next, z, GammaScale::Plain, wp).mul(z.pow(&-next, wp), wp)
        }
        _ => -density(s, z, scale, wp),
    })
}

fn lower_on_ball(s: &Acb, z: &Acb, scale: GammaScale, prec: i64) -> Acb {
    let method = |wp| {
        let (next, regularized) = (s.add(1, fine(wp)), scale != GammaScale::Plain);
        let value = match z.re.mid.signum() > 0 {
            true => m(&Acb::one(), &next, z, regularized, wp).mul((-z).exp(wp), wp),
            false => m(s, &next, &-z, regularized, wp),
        };
        match scale {
            GammaScale::Plain => (value.at(wp) * z.pow(s, wp) / s).get(),
            GammaScale::Regularized => value.mul(z.pow(s, wp), wp),
            GammaScale::Power => value,
        }
    };
    let complement = |wp| {
        let whole = if scale == GammaScale::Plain { s.gamma(wp) } else { Acb::one() };
        let upper_scale = if scale == GammaScale::Plain { scale } else { GammaScale::Regularized };
        let value = whole.sub(gamma_upper(s, z, upper_scale, wp), wp);
        if scale == GammaScale::Power { value.mul(z.pow(&-s, wp), wp) } else { value }
    };
    // Far to the right, the complement is small and so is its error.
    let far = z.re.certainly_gt(&s.abs(30).mul_2exp(1).add(8, 30));
    Attempt::new(&[s, z], prec)
        .run_if(far, complement)
        .run(method)
        .run_if(!far && is_positive(s) && is_positive(z), complement)
        .finish(false)
}

/// The lower incomplete gamma function.
pub fn gamma_lower(s: &Acb, z: &Acb, scale: GammaScale, prec: i64) -> Acb {
    match scale {
        _ if !s.is_finite() || !z.is_finite() => Acb::indeterminate(),
        GammaScale::Plain if meets_pole(s) => Acb::indeterminate(),
        GammaScale::Regularized if negated_natural(s).is_some() => Acb::one(),
        GammaScale::Power if negated_natural(s).is_some() => z.pow(&-s, prec),
        _ => {
            let smooth = scale != GammaScale::Power && has_smooth_log(z);
            let value = |z: &Acb, prec| lower_on_ball(s, z, scale, prec);
            from_midpoint(&[s], z, smooth, prec, value, |wp| density(s, z, scale, wp))
        }
    }
}

/// `1 / B(a, b)`.
pub(super) fn reciprocal_beta(a: &Acb, b: &Acb, prec: i64) -> Acb {
    (a.add(b, fine(prec)).gamma(prec).at(prec) * a.rgamma(prec) * b.rgamma(prec)).get()
}

/// DLMF 8.17.7, or with `euler` 8.17.8, whose terms are positive for positive input.
fn beta_by(euler: bool, a: &Acb, b: &Acb, z: &Acb, regularized: bool, prec: i64) -> Acb {
    let (next, total) = (a.add(1, fine(prec)), a.add(b, fine(prec)));
    let (first, second) = if euler { (&total, Acb::one()) } else { (a, (1 - b.at(fine(prec))).get()) };
    let integers = IntegerDifferences { a_minus_b: total.is_integer(), c_minus_a_minus_b: b.is_integer() };
    let series = Gauss { integers, ..Gauss::new([first, &second, &next], regularized) }.value(z, prec);
    let value = series.at(prec) * z.pow(a, prec);
    let value = if euler { value * (1 - z.at(fine(prec))).pow(b, prec) } else { value };
    if regularized { value * total.gamma(prec) * b.rgamma(prec) } else { value / a }.get()
}

fn beta_on_ball(a: &Acb, b: &Acb, z: &Acb, regularized: bool, prec: i64) -> Acb {
    let euler = [a, b, z].into_iter().all(is_positive) && z.re.certainly_lt(&Arb::one());
    let reflected = |wp| {
        let rest = beta_by(euler, b, a, &(1 - z.at(fine(wp))), regularized, wp);
        if regularized { Acb::one() } else { reciprocal_beta(a, b, wp).recip(wp) }.sub(rest, wp)
    };
    // Past the mean, the other tail is the small one.
    let past_mean = euler && z.re.mul(a.re.add(&b.re, 64), 64).certainly_gt(&a.re.add(1, 64));
    Attempt::new(&[a, b, z], prec)
        .run_if(past_mean || z.is_one() && a.re.is_positive(), reflected)
        .run(|wp| beta_by(euler, a, b, z, regularized, wp))
        .run_if(!euler && !z.is_one(), |wp| beta_by(true, a, b, z, regularized, wp))
        .finish(euler)
}

/// The incomplete beta function, if `regularized` over the complete one.
pub fn beta_lower(a: &Acb, b: &Acb, z: &Acb, regularized: bool, prec: i64) -> Acb {
    let complement = (1 - z.at(fine(prec))).get();
    let value = |z: &Acb, prec| beta_on_ball(a, b, z, regularized, prec);
    from_midpoint(&[a, b], z, has_smooth_log(z) && has_smooth_log(&complement), prec, value, |wp| {
        let density = z.pow(&a.sub(1, fine(wp)), wp).mul(complement.pow(&b.sub(1, fine(wp)), wp), wp);
        if regularized { density.mul(reciprocal_beta(a, b, wp), wp) } else { density }
    })
}
