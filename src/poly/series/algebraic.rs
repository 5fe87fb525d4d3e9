//! Reciprocals, quotients and square roots of series.

use super::{newton, unknown};
use crate::{
    Ball, Sign,
    kernel::thresholds::{LONG_DIVISION_LEN, SHORT_DIVISOR_LEN},
    poly::{divide, low, mul_low, mul_range, negated, zeros},
};

/// `f / g` by long division. For long divisors its radii grow faster than those of Newton's iteration.
#[inline(never)]
fn long_division<T: Ball>(f: &[T], g: &[T], len: usize, prec: i64) -> Vec<T> {
    // Dividing by a short number is as fast as multiplying, and may be exact.
    let inverse = (g[0].bits() > 128 && len > 2).then(|| g[0].recip(prec.saturating_add(8)));
    let mut quotient = zeros::<T>(if g.len() > 1 { len } else { len.min(1) });
    for k in 0..quotient.len() {
        let (known, rest) = quotient.split_at_mut(k);
        let dot = || T::dot(f.get(k), Sign::Minus, g[1..].iter().zip(known.iter().rev()), prec);
        match &inverse {
            _ if k == 0 => rest[0].set_div(&f[0], &g[0], prec),
            Some(inverse) => rest[0].set_mul(&dot(), inverse, prec),
            None if g[0].is_one() => rest[0] = dot(),
            None => rest[0].set_div(&dot(), &g[0], prec),
        }
    }
    quotient
}

/// `1 / f`.
pub fn inv_series<T: Ball>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    match low(f, len) {
        [c] => vec![c.recip(prec)],
        f if f.first().is_none_or(T::contains_zero) => unknown(len),
        f => {
            // What long division loses at the start, each step of Newton's iteration magnifies.
            let short = if f.len() <= SHORT_DIVISOR_LEN || len <= LONG_DIVISION_LEN { len } else { 4 };
            newton(len, short, 0, |n| long_division(&[T::one()], f, n, prec), &|g, n| {
                negated(mul_low(g, &mul_range(f, g, g.len()..n, prec), n - g.len(), prec))
            })
        }
    }
}

/// `f / g`. Zero over a series that is certainly not zero is zero, whatever its constant term.
#[inline(never)]
pub fn div_series<T: Ball>(f: &[T], g: &[T], len: usize, prec: i64) -> Vec<T> {
    match (low(f, len), low(g, len)) {
        _ if f.is_empty() && !g.iter().all(T::contains_zero) && g.iter().all(T::is_finite) => Vec::new(),
        (f, [c]) if !f.is_empty() => divide(f, c, prec),
        (_, g) if g.first().is_none_or(T::contains_zero) => unknown(len),
        ([], _) => Vec::new(),
        (f, g) if g.len() <= SHORT_DIVISOR_LEN || len <= LONG_DIVISION_LEN => long_division(f, g, len, prec),
        (f, g) => mul_low(f, &inv_series(g, len, prec), len, prec),
    }
}

/// `(a + b x^n)^power`, for an `f` of that form and the given constant term: each coefficient is the one
/// before times `(power - k + 1) b / (k a)`.
#[inline(never)]
pub fn binomial_series<T: Ball>(f: &[T], power: &T, constant: T, len: usize, prec: i64) -> Vec<T> {
    let [a, .., b] = f else { return vec![constant; len.min(1)] };
    let (step, ratio, mut term) = (f.len() - 1, b.div(a, prec), constant);
    let mut series = zeros(len);
    for (k, z) in series.iter_mut().step_by(step).enumerate() {
        let next = term.mul(&ratio, prec).mul(power.sub(k, prec), prec).div_real(k + 1, prec);
        *z = std::mem::replace(&mut term, next);
    }
    series
}

/// Whether only the first and the last coefficient may differ from zero.
pub(super) fn is_binomial<T: Ball>(f: &[T]) -> bool {
    f.iter().rev().skip(1).take(f.len().saturating_sub(2)).all(T::is_zero)
}

/// `1 / sqrt(f)` with the given constant term, by `g -> g + g (1 - f g^2) / 2`.
pub(super) fn rsqrt_from<T: Ball>(f: &[T], constant: T, len: usize, prec: i64) -> Vec<T> {
    if !constant.is_finite() {
        return unknown(len);
    } else if is_binomial(f) {
        return binomial_series(f, &T::from(-1).mul_2exp(-1), constant, len, prec);
    }
    newton(len, 1, 0, |_| vec![constant], &|g, n| {
        let cube = mul_low(&mul_low(g, g, n, prec), g, n, prec);
        mul_range(&cube, f, g.len()..n, prec).iter().map(|c| -c.mul_2exp(-1)).collect()
    })
}

/// `sqrt(f)` with the given constant term, as `f / sqrt(f)`.
pub(super) fn sqrt_from<T: Ball>(f: &[T], constant: T, len: usize, prec: i64) -> Vec<T> {
    if is_binomial(f) {
        return binomial_series(f, &T::one().mul_2exp(-1), constant, len, prec);
    }
    let mut root = mul_low(f, &rsqrt_from(f, constant.recip(prec), len, prec), len, prec);
    root[0] = constant;
    root
}
