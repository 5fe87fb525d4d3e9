//! The asymptotic series of `U*(a, b, z) = z^a U(a, b, z)`, which is `2F0(a, c; -1 / z)` for
//! `c = a - b + 1`.

use super::{
    branches::is_positive,
    series::{PfqSeries, Survey, term_limit},
};
use crate::{Acb, Ball, Lower, Upper, ball::widened};

/// How much of an asymptotic series is taken.
#[derive(Clone, Copy)]
pub enum Terms {
    /// As many terms as the precision asks, if the series gets that far.
    Enough,
    /// Up to the smallest term, if that gives more than so many bits.
    Beyond(i64),
    /// So many terms.
    Exactly(u64),
}

impl Terms {
    /// Up to the smallest term, however large that is.
    pub const BEST: Terms = Terms::Beyond(i64::MIN / 2);
}

/// An upper bound on `chi(n) = sqrt(pi) gamma(n / 2 + 1) / gamma(n / 2 + 1 / 2)`, since
/// `gamma(x + 1/2) <= sqrt(x) gamma(x)`.
pub(super) fn chi(n: u64) -> Upper {
    (Upper::pi() * n.saturating_add(1)).mul_2exp(-1).sqrt()
}

/// The remainder after `n` terms, in units of the next: Olver's bound (DLMF 13.7.5).
///
/// For `z > 0` and `a > 0`, the series comes from expanding `(1 + t)^-c` under Laplace's integral.
/// Once `Re c + n >= 0`, Taylor's remainder is at most the next term, and so is its integral.
pub(super) fn remainder_factor(a: &Acb, c: &Acb, z: &Acb, n: u64) -> Upper {
    let bounded = |a: &Acb, c: &Acb| is_positive(a) && c.re.add(n, 32).is_nonnegative();
    if is_positive(z) && (bounded(a, c) || bounded(c, a)) {
        return Upper::ONE;
    }
    let linear = (1 - a.at(48) - c).get();
    let (r, modulus) = (linear.abs_upper(), z.abs_lower());
    let mut sigma = &r / &modulus;
    let (first, last) = if z.re.is_nonnegative() && z.re.abs_lower() >= r {
        (Upper::ONE, Upper::ONE)
    } else if z.im.abs_lower() >= r || z.re.is_nonnegative() && modulus >= r {
        (chi(1), chi(n))
    } else if modulus >= r.mul_2exp(1) {
        let nu = Upper::ONE + sigma.pow(2).mul_2exp(1);
        let growth = |n| (chi(n) + &sigma * nu.pow(2) * n) * nu.pow(n);
        let factors = (growth(1), growth(n));
        sigma *= nu;
        factors
    } else {
        return Upper::INFINITY;
    };
    let alpha = Lower::ONE.saturating_sub(&sigma).recip();
    if alpha.is_infinite() || modulus.is_zero() {
        return Upper::INFINITY;
    }
    let rho = a.mul_2exp(1).fma(c, linear, 48).abs_upper().mul_2exp(-1)
        + &sigma * (Upper::ONE + sigma.mul_2exp(-2)) * alpha.pow(2);
    (&alpha * last).mul_2exp(1) * ((alpha * rho * first).mul_2exp(1) / modulus).exp()
}

/// The `2F0` with the two parameters and the variable of `series`, with a remainder of at most `factor(n)` times the
/// term `n`, which may be known to be `real`.
pub(super) fn divergent_sum(
    series: PfqSeries<Acb>,
    terms: Terms,
    real: bool,
    prec: i64,
    factor: impl Fn(u64) -> Upper,
) -> Option<Acb> {
    let (reach, a, c) =
        ((series.divisor.abs_upper() / series.z.abs_lower()).to_f64(), &series.upper[0], &series.upper[1]);
    let least = match terms {
        Terms::Enough => prec - 6,
        Terms::Beyond(bits) => bits,
        Terms::Exactly(_) => i64::MIN / 2,
    };
    // No term is much below `exp(-2 reach)`.
    if 3.0 * reach + 16.0 < least as f64 && !a.ends_series() && !c.ends_series() {
        return None;
    }
    let turning = 2.0 * (reach + a.value.abs_upper().to_f64() + c.value.abs_upper().to_f64()) + 8.0;
    let series = series.with_factorial();
    if !series.is_finite() {
        return None;
    }
    let searched = |limit: u64| {
        let mut survey = Survey::new(&series);
        let bound = survey.search(prec, limit, &factor);
        (survey, bound)
    };
    let given = if let Terms::Exactly(n) = terms { Some((n, factor(n))) } else { None };
    let (mut survey, mut bound) = match given {
        Some((n, bound)) if bound.is_finite() => (Survey::of_length(&series, n), bound),
        // A polynomial has a value even where its remainders have no bound.
        _ if series.terminates() => searched(term_limit(prec)),
        Some(_) => return None,
        None => searched(term_limit(prec).min(turning as u64)),
    };
    if !matches!(terms, Terms::Exactly(_)) && survey.attained_bits(&bound) < prec - 6 {
        if matches!(terms, Terms::Enough) {
            return None;
        }
        survey = Survey::of_length(&series, survey.smallest_term());
        bound = factor(survey.terms());
    }
    if !survey.has_ended() && (bound.is_infinite() || survey.attained_bits(&bound) < least) {
        return None;
    }
    let (sum, next) = series.surveyed_sum(&survey, survey.precision(prec, &bound));
    Some(if next.is_zero() { sum } else { widened(sum, &(next * bound), real) })
}

/// `U*` for the parameters `a` and `c` of its series, which are interchangeable.
pub(super) fn u_star(a: &Acb, c: &Acb, z: &Acb, terms: Terms, prec: i64) -> Option<Acb> {
    let real = a.is_real() && c.is_real() && is_positive(z);
    let series = PfqSeries::of_balls([a, c], [], Acb::from(-1)).divided_by(z.clone());
    divergent_sum(series, terms, real, prec, |n| remainder_factor(a, c, z, n))
}
