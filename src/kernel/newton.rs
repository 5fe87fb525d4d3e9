//! Approximate quotients and square roots of long fractions, by Newton's method on short products.
//!
//! `B` is 2^64. A result has `n` limbs after the point and one before, and an error below
//! `E = 2^34` units of its last place. A short product loses `m < 2^32` units.

use super::{
    Scratch, columns, limbs,
    mul::{mul_high, mul_middle},
    thresholds::{column_div_until, column_sqrt_until},
};

const ERROR: u64 = 1 << 34;

/// The bits below the precision that a result needs for [`is_decided`].
pub(crate) const GUARD_BITS: i64 = 50;

/// Whether the exact value has the same bits as the result above the lowest 48, and is not exact there.
pub(crate) fn is_decided(result: &[u64]) -> bool {
    (ERROR + 1..(1 << 48) - ERROR).contains(&(result[0] & ((1 << 48) - 1)))
}

fn leading(x: &[u64], len: usize) -> &[u64] {
    &x[x.len().saturating_sub(len)..]
}

/// Replaces `estimate` by the absolute value of `0.x - estimate`, where `x` is cut to `len` limbs after the point
/// and no `x` means 1. Returns whether that was negative. Only the low limbs of the estimate are given, which
/// are enough for the difference and its sign.
fn residual(estimate: &mut [u64], x: Option<&[u64]>, len: usize) -> bool {
    if let Some(x) = x.map(|x| leading(x, len))
        && let Some(overlap) = estimate.get_mut(len - x.len()..)
    {
        limbs::sub_assign(overlap, &x[..overlap.len()]);
    }
    let below = estimate[estimate.len() - 1] >> 63 == 1;
    if below {
        limbs::negate(estimate);
    }
    !below
}

fn correct(z: &mut [u64], correction: &[u64], negative: bool) {
    if negative {
        limbs::sub_assign(z, correction)
    } else {
        limbs::add_assign(z, correction)
    };
}

/// Sets `q` to about `0.x / 0.y`, or `1 / 0.y` without an `x`. The top bit of `y` is set.
///
/// With `2h > n`, let `r` be the reciprocal to `h` limbs and `q0 = x r`, within `E + m + 2` units of
/// `B^-h`. For `e = x - y q0`, the error of `q0 + e r` is `e (r - 1 / y)`, below `2^69 B^-2h`, plus twice
/// the `m + 3` units of `B^-n` in `e`, plus `m` for the last product. That is below `E`.
pub(crate) fn div(q: &mut [u64], x: Option<&[u64]>, y: &[u64]) {
    let n = q.len() - 1;
    let y = leading(y, n);
    let mut scratch = Scratch::new();
    if n <= column_div_until() {
        // Cutting the operands costs 6 units at most. A fraction of ones stands for 1.
        let mut ones = Scratch::new();
        let x = x.map(|x| leading(x, n)).unwrap_or_else(|| {
            let ones = ones.arbitrary(n);
            ones.fill(u64::MAX);
            ones
        });
        if columns::div(q, x, y).is_some() {
            return;
        }
        let numerator = scratch.zeros(n + y.len());
        numerator[n + y.len() - x.len()..].copy_from_slice(x);
        return limbs::div_quotient(q, numerator, y);
    }
    let h = n / 2 + 1;
    let (r, space) = scratch.arbitrary(h + 1 + n + 1 + n - h + 2).split_at_mut(h + 1);
    let (e, correction) = space.split_at_mut(n + 1);
    div(r, None, y);
    let (low, q0) = q.split_at_mut(n - h);
    low.fill(0);
    match x {
        Some(x) => mul_high(q0, r, leading(x, h)),
        None => q0.copy_from_slice(r),
    }
    // The residual is below `2^36 B^-h`.
    mul_middle(e, n - h + 1, q0, y);
    let negative = residual(&mut e[..=n - h], x, n);
    mul_high(correction, &e[..=n - h], r);
    // A quotient near zero may come out below it, and then zero is closer.
    if negative
        && limbs::cmp_fractions(correction, &q[..correction.len()]).is_gt()
        && limbs::is_zero(&q[correction.len()..])
    {
        return q.fill(0);
    }
    correct(q, correction, negative);
}

/// Sets `s` to about the square root of `0.x >= 1/4`.
///
/// With `2h > n` and `s0 >= 1/2` the root to `h` limbs, `s0 + (x - s0^2) / (2 s0)` is off by at most
/// `E^2 B^-2h`, plus 2 units for cutting `x` and `E / 2 + 1` for the quotient.
pub(crate) fn sqrt(s: &mut [u64], x: &[u64]) {
    let n = s.len() - 1;
    let mut scratch = Scratch::new();
    if n <= column_sqrt_until() {
        s[n] = 0;
        if n >= 2 && columns::sqrt(&mut s[..n], x).is_some() {
            return;
        }
        let (square, x) = (scratch.zeros(2 * n), leading(x, 2 * n));
        square[2 * n - x.len()..].copy_from_slice(x);
        limbs::sqrt(&mut s[..n], square);
        return;
    }
    let h = n / 2 + 1;
    let (low, s0) = s.split_at_mut(n - h);
    low.fill(0);
    sqrt(s0, x);
    // The true root is from 1/2 up to 1, so clamping only brings `s0` closer.
    if s0[h] != 0 {
        s0.fill(u64::MAX);
        s0[h] = 0;
    } else if s0[h - 1] >> 63 == 0 {
        s0.fill(0);
        s0[h - 1] = 1 << 63;
    }
    let (e, space) = scratch.arbitrary(2 * h + 2 * (n - h + 2)).split_at_mut(2 * h);
    let (quotient, correction) = space.split_at_mut(n - h + 2);
    // The residual is below `2^36 B^-h`.
    mul_middle(e, h + 1, &s0[..h], &s0[..h]);
    let negative = residual(&mut e[..=h], Some(x), 2 * h);
    div(quotient, Some(&e[..=h]), &s0[..h]);
    limbs::shifted(correction, quotient, -1);
    correct(s, correction, negative);
}
