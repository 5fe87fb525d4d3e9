//! Sums, scalar multiples, powers, division with remainder, derivatives and integrals.

use super::{low, mul, mul_low, mul_range, series::div_series, tabulate, zeros};
use crate::{Arb, Ball, Error, Result, Sign};

/// The sum or the difference.
pub fn combine<T: Ball>(x: &[T], y: &[T], sign: Sign, prec: i64) -> Vec<T> {
    tabulate(x.len().max(y.len()), |z, index| set_sum_term(z, [x, y], index, sign, prec))
}

/// Sets `z` to the coefficient of `x ± y` with an index that one of them has.
#[inline]
pub fn set_sum_term<T: Ball>(z: &mut T, [x, y]: [&[T]; 2], index: usize, sign: Sign, prec: i64) {
    match (x.get(index), y.get(index), sign) {
        (Some(x), Some(y), Sign::Plus) => z.set_add(x, y, prec),
        (Some(x), Some(y), Sign::Minus) => z.set_sub(x, y, prec),
        (Some(x), None, _) => z.set_rounded(x, prec),
        (None, _, Sign::Plus) => z.set_rounded(&y[index], prec),
        (None, _, Sign::Minus) => {
            z.set_rounded(&y[index], prec);
            z.negate();
        }
    }
}

/// The sum.
pub fn add<T: Ball>(x: &[T], y: &[T], prec: i64) -> Vec<T> {
    combine(x, y, Sign::Plus, prec)
}

/// The difference.
pub fn sub<T: Ball>(x: &[T], y: &[T], prec: i64) -> Vec<T> {
    combine(x, y, Sign::Minus, prec)
}

/// The sum with a constant; the other coefficients are not rounded.
pub fn add_constant<T: Ball>(mut x: Vec<T>, c: &T, prec: i64) -> Vec<T> {
    x.resize_with(x.len().max(1), T::zero);
    x[0] = x[0].add(c, prec);
    x
}

/// The negative.
pub fn negated<T: Ball>(mut x: Vec<T>) -> Vec<T> {
    x.iter_mut().for_each(T::negate);
    x
}

/// The product with a scalar.
pub fn scale<T: Ball>(x: &[T], c: &T, prec: i64) -> Vec<T> {
    tabulate(x.len(), |z: &mut T, k| z.set_mul(&x[k], c, prec))
}

/// The quotient by a scalar.
pub fn divide<T: Ball>(x: &[T], c: &T, prec: i64) -> Vec<T> {
    tabulate(x.len(), |z: &mut T, k| z.set_div(&x[k], c, prec))
}

/// The product with `x^n`.
pub fn shift_left<T: Ball>(x: &[T], n: usize) -> Vec<T> {
    let mut shifted = zeros(if x.is_empty() { 0 } else { n });
    shifted.extend_from_slice(x);
    shifted
}

/// The first `len` coefficients, padded with zeros, in the opposite order.
pub fn reversed<T: Ball>(x: &[T], len: usize) -> Vec<T> {
    (0..len).rev().map(|index| super::get(x, index)).collect()
}

/// Exact upper bounds on the absolute values.
pub fn majorant<T: Ball>(x: &[T], prec: i64) -> Vec<Arb> {
    let bound = |z: &T| match z.is_real() {
        true => z.part(0).abs_upper_bound(prec),
        false => crate::Acb::from_parts(|index| z.part(index).clone()).abs_upper_bound(prec),
    };
    x.iter().map(|z| bound(z).into()).collect()
}

/// The derivative.
pub fn derivative<T: Ball>(x: &[T], prec: i64) -> Vec<T> {
    tabulate(x.len().saturating_sub(1), |z: &mut T, k| z.set_mul_real(&x[k + 1], &Arb::from(k + 1), prec))
}

/// The integral with this constant term.
pub fn integral<T: Ball>(x: &[T], constant: T, prec: i64) -> Vec<T> {
    let mut values = zeros::<T>(x.len() + 1);
    values[0] = constant;
    values[1..]
        .iter_mut()
        .zip(x)
        .zip(1usize..)
        .for_each(|((z, c), k)| z.set_div_real(c, &Arb::from(k), prec));
    values
}

/// The length of the `n`-th power of a polynomial of length `len > 0`, or `limit` if that is less.
pub fn power_len(len: usize, n: u64, limit: usize) -> usize {
    (len - 1).saturating_mul(n as usize).saturating_add(1).min(limit)
}

/// The `n`-th power, truncated to at most `len` coefficients, by repeated squaring.
#[inline(never)]
pub fn pow_low<T: Ball>(x: &[T], n: u64, len: usize, prec: i64) -> Vec<T> {
    let x = low(x, len);
    match (n, x) {
        (0, _) => vec![T::one(); len.min(1)],
        (1, _) => x.iter().map(|c| c.rounded(prec)).collect(),
        (_, [c]) => vec![c.pow_u64(n, prec)],
        _ => (0..n.ilog2()).rev().fold(x.to_vec(), |power, bit| {
            let square = mul_low(&power, &power, len, prec);
            if n >> bit & 1 == 1 { mul_low(&square, x, len, prec) } else { square }
        }),
    }
}

/// The whole `n`-th power; an error if no memory could hold it.
pub fn pow<T: Ball>(x: &[T], n: u64, prec: i64) -> Result<Vec<T>> {
    match power_len(x.len().max(1), n, usize::MAX) {
        len @ ..=super::MAX_LEN => Ok(pow_low(x, n, len, prec)),
        _ => Err(Error::TooLarge),
    }
}

/// The quotient by `y`, which is not empty, as the quotient of the reversed series.
pub fn quotient<T: Ball>(x: &[T], y: &[T], prec: i64) -> Vec<T> {
    let len = (x.len() + 1).saturating_sub(y.len());
    if len == 1 {
        return vec![x[x.len() - 1].div(&y[y.len() - 1], prec)];
    }
    let [x, y] = [x, y].map(|x| x.iter().rev().take(len).cloned().collect::<Vec<_>>());
    let mut quotient = super::padded(div_series(&x, &y, len, prec), len);
    quotient.reverse();
    quotient
}

/// The quotient and the remainder by `y`, which is not empty.
pub fn div_rem<T: Ball>(x: &[T], y: &[T], prec: i64) -> (Vec<T>, Vec<T>) {
    if x.len() < y.len() {
        return (Vec::new(), x.to_vec());
    }
    let (quotient, len) = (quotient(x, y, prec), y.len() - 1);
    if quotient.len() > 2 {
        let remainder = sub(&x[..len], &mul_range(&quotient, y, 0..len, prec), prec);
        return (quotient, remainder);
    }
    // This is the usual step of Euclid's algorithm.
    let mut remainder = zeros::<T>(len);
    for (k, z) in remainder.iter_mut().enumerate() {
        z.set_neg_fma(&quotient[0], &y[k], &x[k], prec);
        if let (Some(q), 1..) = (quotient.get(1), k) {
            z.sub_mul(q, &y[k - 1], prec);
        }
    }
    (quotient, remainder)
}

/// The quotient by `x - root`, and the remainder, which is the value at `root`.
pub fn div_root<T: Ball>(x: &[T], root: &T, prec: i64) -> (Vec<T>, T) {
    let Some((top, rest)) = x.split_last() else { return (Vec::new(), T::zero()) };
    let (mut quotient, mut value) = (zeros(rest.len()), top.clone());
    for (z, c) in quotient.iter_mut().zip(rest).rev() {
        let next = value.fma(root, c, prec);
        *z = std::mem::replace(&mut value, next);
    }
    (quotient, value)
}

/// The product of monic polynomials, whose last coefficients are not read.
pub fn mul_monic<T: Ball>(x: &[T], y: &[T], prec: i64) -> Vec<T> {
    let [x, y] = [x, y].map(|x| x.split_last().map_or(Vec::new(), |(_, rest)| [rest, &[T::one()]].concat()));
    mul(&x, &y, prec)
}
