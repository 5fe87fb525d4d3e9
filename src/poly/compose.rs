//! Composition of polynomials, Taylor shifts, and the Borel, binomial and Graeffe transforms.

use super::{Scheme, add, evaluate, get, low, mul, mul_low, mul_range, padded, shift_left, sub, zeros};
use crate::{
    Arb, Ball, Sign,
    kernel::thresholds::{GRAEFFE_DOT_LEN, taylor_shift_horner_len},
};

/// `f(g)` by Horner's rule.
pub fn compose_horner<T: Ball>(f: &[T], g: &[T], prec: i64) -> Vec<T> {
    let Some((top, rest)) = f.split_last() else { return Vec::new() };
    let (mut sum, mut next) = (vec![top.rounded(prec)], Vec::new());
    for c in rest.iter().rev() {
        next.resize_with(super::product_len(sum.len(), g.len()).max(1), T::zero);
        super::mul_into(&mut next, &sum, g, 0, super::Method::Fastest, prec);
        next[0] = next[0].add(c, prec);
        std::mem::swap(&mut sum, &mut next);
    }
    sum
}

/// `f(g)`, joining pairs of blocks of `f` with `g`, `g^2`, `g^4` and so on.
pub fn compose_divide_and_conquer<T: Ball>(f: &[T], g: &[T], prec: i64) -> Vec<T> {
    if f.len() <= 2 {
        return compose_horner(f, g, prec);
    }
    let mut blocks: Vec<_> = f.chunks(2).map(|block| compose_horner(block, g, prec)).collect();
    let mut power = g.to_vec();
    while blocks.len() > 1 {
        power = mul(&power, &power, prec);
        let join =
            |pair: &[Vec<T>]| add(&pair[0], &mul(pair.get(1).map_or(&[], |high| high), &power, prec), prec);
        blocks = blocks.chunks(2).map(join).collect();
    }
    blocks.pop().unwrap_or_default()
}

/// `f(a x^step)`, truncated to at most `len` coefficients.
pub(super) fn substitute_monomial<T: Ball>(f: &[T], a: &T, step: usize, len: usize, prec: i64) -> Vec<T> {
    let mut out = zeros(if f.is_empty() { 0 } else { ((f.len() - 1) * step + 1).min(len) });
    let powers = a.powers(out.len().div_ceil(step), prec);
    for ((z, c), power) in out.iter_mut().step_by(step).zip(f).zip(&powers) {
        *z = c.mul(power, prec);
    }
    out
}

/// `f(g)`.
pub fn compose<T: Ball>(f: &[T], g: &[T], prec: i64) -> Vec<T> {
    match g {
        _ if f.len() == 1 => vec![f[0].rounded(prec)],
        [] | [_] => vec![evaluate(f, &get(g, 0), Scheme::Best, prec)],
        [c, between @ .., a] if between.iter().all(T::is_zero) => {
            substitute_monomial(&taylor_shift(f, c, prec), a, g.len() - 1, usize::MAX, prec)
        }
        _ if f.len() <= 7 => compose_horner(f, g, prec),
        _ => compose_divide_and_conquer(f, g, prec),
    }
}

/// `f(x + c)` by repeated synthetic division.
#[inline(never)]
pub fn taylor_shift_horner<T: Ball>(f: &[T], c: &T, prec: i64) -> Vec<T> {
    let (mut f, mut sum) = (f.to_vec(), T::zero());
    for start in (1..if c.is_zero() { 0 } else { f.len() }).rev() {
        for i in start..f.len() {
            if c.is_one() {
                sum.set_add(&f[i], &f[i - 1], prec)
            } else {
                sum.set_fma(&f[i], c, &f[i - 1], prec)
            }
            std::mem::swap(&mut f[i - 1], &mut sum);
        }
    }
    f
}

/// `f(x + c)` as a composition, unless `f` is short.
pub fn taylor_shift_divide_and_conquer<T: Ball>(f: &[T], c: &T, prec: i64) -> Vec<T> {
    if c.is_zero() || f.len() <= taylor_shift_horner_len() {
        return taylor_shift_horner(f, c, prec);
    }
    compose_divide_and_conquer(f, &[c.clone(), T::one()], prec)
}

/// `f(x + c)` by one product: `k!` times its coefficient `k` is the sum of `(k + j)! f_(k+j) c^j / j!`.
pub fn taylor_shift_convolution<T: Ball>(f: &[T], c: &T, prec: i64) -> Vec<T> {
    if c.is_zero() || f.len() <= 1 {
        return f.to_vec();
    }
    let working = guarded(prec, f.len());
    let mut weighted = inverse_borel(f, working);
    weighted.reverse();
    let mut sums = mul_low(&weighted, &borel(&c.powers(f.len(), working), working), f.len(), working);
    sums.reverse();
    borel(&sums, prec)
}

/// `f(x + c)`. The convolution is fastest, but its divisions would spoil an exact result.
pub fn taylor_shift<T: Ball>(f: &[T], c: &T, prec: i64) -> Vec<T> {
    if f.len() <= taylor_shift_horner_len() {
        taylor_shift_horner(f, c, prec)
    } else if c.is_exact() && f.iter().all(T::is_exact) {
        taylor_shift_divide_and_conquer(f, c, prec)
    } else {
        taylor_shift_convolution(f, c, prec)
    }
}

/// A precision at which `count` roundings cost less than one at `prec`.
pub(super) fn guarded(prec: i64, count: usize) -> i64 {
    prec.saturating_add(i64::from(count.max(1).ilog2()) + 3)
}

/// Sets `z` to the coefficients, each times the factorial of its index, or if `divide` over that.
#[inline(never)]
pub fn set_with_factorials<T: Ball>(z: &mut [T], f: &[T], divide: bool, prec: i64) {
    let (mut factorial, mut word, working) = (Arb::one(), 1_u64, guarded(prec, f.len()));
    for (k, (z, c)) in z.iter_mut().zip(f).enumerate() {
        word = word.saturating_mul(k.max(1) as u64);
        factorial = if word < u64::MAX { word.into() } else { factorial.mul(k, working) };
        match divide {
            _ if k < 2 => z.set_rounded(c, prec),
            true => z.set_div_real(c, &factorial, prec),
            false => z.set_mul_real(c, &factorial, prec),
        }
    }
}

/// Divides each coefficient by the factorial of its index.
pub fn borel<T: Ball>(f: &[T], prec: i64) -> Vec<T> {
    let mut z = zeros(f.len());
    set_with_factorials(&mut z, f, true, prec);
    z
}

/// Multiplies each coefficient by the factorial of its index.
pub fn inverse_borel<T: Ball>(f: &[T], prec: i64) -> Vec<T> {
    let mut z = zeros(f.len());
    set_with_factorials(&mut z, f, false, prec);
    z
}

/// `f(-x)`.
fn reflected<T: Ball>(f: &[T]) -> Vec<T> {
    f.iter().enumerate().map(|(k, c)| if k % 2 == 1 { -c.clone() } else { c.clone() }).collect()
}

/// The sums of `(-1)^k binomial(n, k) f_k` for `n < len`, by repeated differences.
pub fn binomial_transform_direct<T: Ball>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    let (mut row, mut spare, working) =
        (reflected(low(f, len)), T::zero(), guarded(prec, len).saturating_add(16));
    let sum = |n: usize| {
        let sum = row[0].rounded(prec);
        row.truncate(len - n);
        for k in 1..row.len() {
            spare.set_add(&row[k - 1], &row[k], working);
            std::mem::swap(&mut row[k - 1], &mut spare);
        }
        sum
    };
    (0..if f.is_empty() { 0 } else { len }).map(sum).collect()
}

/// The binomial transform, whose Borel transform is `e^x` times that of `f(-x)`.
pub fn binomial_transform_convolution<T: Ball>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    let working = guarded(prec, len);
    let exp = borel(&vec![Arb::one(); if f.is_empty() { 0 } else { len }], working);
    let mut scaled = borel(&reflected(low(f, len)), working);
    let mut product: Vec<T> = super::zeros(exp.len());
    for index in 0..T::PARTS {
        let part: Vec<Arb> = scaled.iter_mut().map(|c| std::mem::take(c.part_mut(index))).collect();
        for (z, c) in product.iter_mut().zip(mul_range(&part, &exp, 0..len, working)) {
            *z.part_mut(index) = c;
        }
    }
    inverse_borel(&product, prec)
}

/// The binomial transform, truncated to `len` coefficients.
pub fn binomial_transform<T: Ball>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    if f.len().min(len) <= 24 {
        binomial_transform_direct(f, len, prec)
    } else {
        binomial_transform_convolution(f, len, prec)
    }
}

/// The polynomial whose roots are the squares of those of `f = e(x^2) + x o(x^2)`: `±(e^2 - x o^2)`.
pub fn graeffe<T: Ball>(f: &[T], prec: i64) -> Vec<T> {
    if f.len() <= GRAEFFE_DOT_LEN {
        // The coefficient `k` is the sum of `±f_j f_(2k - j)`, where each pair comes twice.
        let flips = |k: usize| (f.len() + k).is_multiple_of(2);
        let signed = |k: usize, c: T| if flips(k) { -c } else { c };
        let inner = &f[..if f.len() > 2 { f.len() - 1 } else { 0 }];
        let alternating: Vec<T> = inner.iter().enumerate().map(|(k, c)| signed(k, c.clone())).collect();
        let coefficient = |k: usize| {
            if k == 0 || k + 1 == f.len() {
                return signed(k, f[k].mul(&f[k], prec));
            }
            let half = alternating[k].mul_2exp(-1);
            let pairs = alternating[..k].iter().rev().zip(&f[k + 1..]).chain([(&half, &f[k])]);
            let mut sum = T::dot(None, Sign::Plus, pairs, prec);
            sum.scale_2exp(1);
            sum
        };
        return (0..f.len()).map(coefficient).collect();
    }
    let [even, odd] = [0, 1].map(|parity| {
        let part: Vec<T> = f.iter().skip(parity).step_by(2).cloned().collect();
        shift_left(&mul(&part, &part, prec), parity)
    });
    padded(if f.len() % 2 == 1 { sub(&even, &odd, prec) } else { sub(&odd, &even, prec) }, f.len())
}
