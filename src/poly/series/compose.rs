//! Composition and reversion of series.
//!
//! The inner series is `x u`, and only `u` is ever multiplied. So a coefficient of the outer series,
//! known or not, touches no lower coefficient of the result.

use super::{inv_series, newton, unknown};
use crate::{
    Ball, Error, Result, Sign,
    poly::{
        add, compose::substitute_monomial, derivative, get, low, mul_low, negated, padded, power_len,
        shift_left,
    },
};

/// How to compose series.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Composition {
    /// Whichever suits the input.
    Best,
    /// Horner's rule.
    Horner,
    /// Brent and Kung's baby steps and giant steps.
    BrentKung,
}

/// How to revert a series.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reversion {
    /// Lagrange's formula, with a product for each coefficient.
    Lagrange,
    /// Lagrange's formula, with baby steps and giant steps.
    FastLagrange,
    /// Newton's iteration.
    Newton,
}

/// `u^0` to `u^count`, where `u^j` has up to `len(j)` coefficients.
fn powers<T: Ball>(u: &[T], count: usize, len: impl Fn(usize) -> usize, prec: i64) -> Vec<Vec<T>> {
    let mut powers = vec![vec![T::one()], u.to_vec()];
    for j in 2..=count {
        powers.push(mul_low(&powers[j / 2], &powers[j - j / 2], len(j), prec));
    }
    powers
}

/// `f(x u)`, with `f` cut into blocks of `size` coefficients.
#[inline(never)]
fn by_blocks<T: Ball>(f: &[T], u: &[T], size: usize, len: usize, prec: i64) -> Vec<T> {
    let powers = powers(u, size, |j| len.saturating_sub(j), prec);
    f.chunks(size).enumerate().rev().fold(Vec::new(), |sum, (index, block)| {
        let len = len - index * size;
        let term = |k: usize| {
            let pairs = block.iter().zip(&powers).take(k + 1).enumerate();
            T::dot(None, Sign::Plus, pairs.filter_map(|(j, (c, power))| Some((c, power.get(k - j)?))), prec)
        };
        let terms: Vec<T> = (0..power_len(u.len() + 1, block.len() as u64 - 1, len)).map(term).collect();
        add(&terms, &shift_left(&mul_low(&sum, &powers[size], len.saturating_sub(size), prec), size), prec)
    })
}

/// `f(x u)`.
pub(super) fn compose_shifted<T: Ball>(
    f: &[T],
    u: &[T],
    len: usize,
    method: Composition,
    prec: i64,
) -> Vec<T> {
    let (f, u) = (low(f, len), low(u, len.saturating_sub(1)));
    match (u, method) {
        ([], _) => low(f, 1).iter().map(|c| c.rounded(prec)).collect(),
        ([zeros @ .., a], Composition::Best) if zeros.iter().all(T::is_zero) => {
            substitute_monomial(f, a, u.len(), len, prec)
        }
        _ if method == Composition::Horner || method == Composition::Best && f.len() < 6 => {
            by_blocks(f, u, 1, len, prec)
        }
        _ => by_blocks(f, u, f.len().isqrt() + 1, len, prec),
    }
}

/// `f(g)`; an error unless the constant term of `g` is exactly zero.
pub fn compose_series<T: Ball>(
    f: &[T],
    g: &[T],
    len: usize,
    method: Composition,
    prec: i64,
) -> Result<Vec<T>> {
    if !get(g, 0).is_zero() {
        return Err(Error::Domain("the inner series must have a constant term of exactly zero"));
    }
    Ok(compose_shifted(f, g.get(1..).unwrap_or(&[]), len, method, prec))
}

/// The coefficient `k` of the inverse is that of `x^(k - 1)` in `u^-k`, over `k`. Each power is split
/// into a baby step, below `size`, and a giant step.
fn lagrange<T: Ball>(u: &[T], size: usize, len: usize, prec: i64) -> Vec<T> {
    let powers = powers(&padded(inv_series(u, len - 1, prec), len - 1), size, |_| len - 1, prec);
    let (mut series, mut giant) = (vec![T::zero()], vec![T::one()]);
    for k in 1..len {
        if k % size == 0 {
            giant = mul_low(&giant, &powers[size], len - 1, prec);
        }
        let pairs =
            powers[k % size].iter().take(k).enumerate().filter_map(|(j, c)| Some((c, giant.get(k - 1 - j)?)));
        series.push(T::dot(None, Sign::Plus, pairs, prec).div_real(k, prec));
    }
    series
}

/// The inverse function; an error unless the constant term is exactly zero and the next one is not.
/// It is indeterminate if the linear term may be zero.
pub fn revert_series<T: Ball>(f: &[T], len: usize, method: Reversion, prec: i64) -> Result<Vec<T>> {
    if !get(f, 0).is_zero() || get(f, 1).is_zero() {
        return Err(Error::Domain(
            "the series must have a constant term of exactly zero and a nonzero linear term",
        ));
    }
    let u = &f[1..];
    Ok(match method {
        _ if len <= 1 => Vec::new(),
        _ if u[0].contains_zero() => shift_left(&unknown(len - 1), 1),
        _ if u.len() == 1 => vec![T::zero(), u[0].recip(prec)],
        Reversion::Lagrange => lagrange(u, 1, len, prec),
        Reversion::FastLagrange => lagrange(u, len.isqrt(), len, prec),
        // The derivative of the inverse stands in for `1 / f'(g)`, and is one term shorter.
        Reversion::Newton => newton(len, 5, 1, |n| lagrange(u, 2, n, prec), &|g, n| {
            let residual = padded(compose_shifted(f, &g[1..], n, Composition::Best, prec), n);
            negated(mul_low(&residual[g.len()..], &derivative(g, prec), n - g.len(), prec))
        }),
    })
}
