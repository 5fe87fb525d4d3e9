//! Square roots, logarithms, exponentials and powers of series, and Lambert's W.

use super::{
    algebraic::{binomial_series, is_binomial, rsqrt_from, sqrt_from},
    div_series, inv_series, newton,
    recurrence::Recurrence,
    unknown,
};
use crate::{
    Acb, Arb, Ball, Elementary, Round,
    kernel::thresholds::series_recurrence_len,
    poly::{
        add, add_constant, derivative, get, integral, low, mul_low, mul_range, padded, pow_low, scale, sub,
        zeros,
    },
};

/// The square root.
pub fn sqrt_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    low(f, len).first().map_or_else(|| unknown(len), |c| sqrt_from(low(f, len), c.sqrt(prec), len, prec))
}

/// The reciprocal square root.
pub fn rsqrt_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    low(f, len).first().map_or_else(|| unknown(len), |c| rsqrt_from(low(f, len), c.rsqrt(prec), len, prec))
}

/// The series with this constant term whose derivative is `f' / divisor(len - 1)`.
pub(super) fn integrate_ratio<T: Ball>(
    f: &[T],
    constant: T,
    divisor: impl FnOnce(usize) -> Vec<T>,
    len: usize,
    prec: i64,
) -> Vec<T> {
    match low(f, len) {
        [] | [_] => vec![constant; len.min(1)],
        f => integral(&div_series(&derivative(f, prec), &divisor(len - 1), len - 1, prec), constant, prec),
    }
}

/// The logarithm.
pub fn log_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    f.first()
        .map_or_else(|| unknown(len), |c| integrate_ratio(f, c.log(prec), |n| low(f, n).to_vec(), len, prec))
}

/// `log(1 + f)`.
pub fn log1p_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    integrate_ratio(
        f,
        get(f, 0).log1p(prec),
        |n| add_constant(low(f, n).to_vec(), &T::one(), prec),
        len,
        prec,
    )
}

/// `exp(f - f_0)` times `constant`, from `g' = f' g`. Sums of up to `cutoff` terms are dot products.
#[inline(never)]
pub(super) fn exp_from<T: Ball>(f: &[T], constant: T, len: usize, cutoff: usize, prec: i64) -> Vec<T> {
    let (weights, finish) =
        (derivative(low(f, len), prec), |k: usize, [sum]: [T; 1]| [sum.div_real(k, prec)]);
    if let [slope] = &weights[..] {
        let mut series: Vec<T> = zeros(len);
        series[0] = constant;
        for k in 1..len {
            let quotient = series[k - 1].div_real(k, prec);
            series[k] = if slope.is_one() { quotient } else { quotient.mul(slope, prec) };
        }
        return series;
    }
    let [series] = Recurrence { weights: &weights, finish: &finish, cutoff, prec }.solve([constant], len);
    series
}

/// The exponential, with dot products for sums of up to `cutoff` terms, if that is given.
pub fn exp_series_with<T: Elementary>(f: &[T], len: usize, cutoff: Option<usize>, prec: i64) -> Vec<T> {
    exp_from(f, get(f, 0).exp(prec), len, cutoff.unwrap_or(series_recurrence_len()), prec)
}

/// The exponential.
pub fn exp_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    exp_series_with(f, len, None, prec)
}

/// `exp(pi i f)`.
pub fn exp_pi_i_series(f: &[Acb], len: usize, prec: i64) -> Vec<Acb> {
    let exponent = scale(low(f, len), &Acb::new(0, Arb::pi(prec)), prec);
    exp_from(&exponent, get(f, 0).exp_pi_i(prec), len, series_recurrence_len(), prec)
}

/// `base^(c + x)`, or with `negate` its reciprocal.
pub fn exponential_jet(base: &Acb, c: &Acb, negate: bool, len: usize, prec: i64) -> Vec<Acb> {
    let signed = |z: Acb| if negate { -z } else { z };
    let slope = if len > 1 { signed(base.log(prec)) } else { Acb::zero() };
    exp_from(&[Acb::zero(), slope], base.pow(&signed(c.clone()), prec), len, 1, prec)
}

/// `f^power`, for an `f` in which only the first and the last coefficient may differ from zero.
pub fn binomial_pow_series<T: Elementary>(f: &[T], power: &T, len: usize, prec: i64) -> Vec<T> {
    binomial_series(f, power, get(f, 0).pow(power, prec), len, prec)
}

/// `f^power`.
pub fn pow_scalar_series<T: Elementary>(f: &[T], power: &T, len: usize, prec: i64) -> Vec<T> {
    let twice = power.is_multiple_of_2exp(-1).then(|| power.part(0).mid.mul_2exp(1).to_i64(Round::Down).ok());
    match (low(f, len), twice.flatten()) {
        (f, Some(n @ 0..)) if n % 2 == 0 => pow_low(f, n as u64 / 2, len, prec),
        ([], _) if power.part(0).is_positive() => Vec::new(),
        ([], _) => unknown(len),
        (f, Some(1)) => sqrt_series(f, len, prec),
        (f, Some(-1)) => rsqrt_series(f, len, prec),
        (f, _) if is_binomial(f) => binomial_pow_series(f, power, len, prec),
        (f, Some(n)) if n % 2 == 0 => pow_low(&inv_series(f, len, prec), n.unsigned_abs() / 2, len, prec),
        (f, _) => {
            let exponent =
                scale(&integrate_ratio(f, T::zero(), |n| low(f, n).to_vec(), len, prec), power, prec);
            exp_from(&exponent, f[0].pow(power, prec), len, series_recurrence_len(), prec)
        }
    }
}

/// `f^g`. The zero series to a power with a positive real part is zero.
pub fn pow_series<T: Elementary>(f: &[T], g: &[T], len: usize, prec: i64) -> Vec<T> {
    match low(g, len) {
        g if g.iter().skip(1).all(T::is_zero) => pow_scalar_series(f, &get(g, 0), len, prec),
        g if f.iter().all(T::is_zero) => {
            if g[0].part(0).is_positive() {
                Vec::new()
            } else {
                unknown(len)
            }
        }
        g => {
            let exponent = mul_low(&log_series(f, len, prec), g, len, prec);
            exp_from(&exponent, f[0].pow(&g[0], prec), len, series_recurrence_len(), prec)
        }
    }
}

/// The solution of `w e^w = f` with this constant term, by Newton's iteration.
pub fn lambert_w_from<T: Elementary>(f: &[T], constant: T, len: usize, prec: i64) -> Vec<T> {
    if low(f, len).len() <= 1 {
        return vec![constant; len.min(1)];
    }
    // `e^w = f / w` does not magnify the error of a large `w`.
    let growth =
        if constant.abs_lower().cmp_2exp(1).is_gt() { f[0].div(&constant, prec) } else { constant.exp(prec) };
    newton(len, 1, 0, |_| vec![constant], &|w, n| {
        let (exp, known) = (exp_from(w, growth.clone(), n, series_recurrence_len(), prec), w.len());
        let product = padded(mul_range(w, &exp, 0..n, prec), n);
        let residual = sub(low(f, n).get(known..).unwrap_or(&[]), &product[known..], prec);
        div_series(&residual, &add(low(&exp, n - known), &product[..n - known], prec), n - known, prec)
    })
}
