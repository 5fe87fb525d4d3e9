//! The sum for small fractions and a real variable: rectangular splitting in fixed point (Smith, 1989).

use super::{Survey, words::Factors};
use crate::{
    Arb, Ball, Int, PREC_EXACT, Round, Upper,
    kernel::{
        Scratch,
        fixed::mul_shifted,
        limbs::{self, limbs_for},
    },
    special::precision::bit_length,
};

/// Sets `sum` to `sum * p + power * c` in two's complement, or with `SUBTRACT` to the difference. Both
/// words are below 2^62.
#[inline(always)]
fn accumulate<const SUBTRACT: bool>(sum: &mut [u64], p: u64, power: &[u64], c: u64) {
    let (low, high) = sum.split_at_mut(power.len());
    let product = |x: u64, y: u64| (u128::from(x) * u128::from(y)) as i128;
    let mut carry = 0i64;
    for (limb, &term) in low.iter_mut().zip(power) {
        let scaled = product(*limb, p) + i128::from(carry);
        let total = if SUBTRACT { scaled - product(term, c) } else { scaled + product(term, c) };
        (*limb, carry) = (total as u64, (total >> 64) as i64);
    }
    for limb in high {
        let total = product(*limb, p) + i128::from(carry);
        (*limb, carry) = (total as u64, (total >> 64) as i64);
    }
}

/// Makes a number in two's complement its absolute value, and says whether it was negative.
#[inline]
fn make_positive(sum: &mut [u64]) -> bool {
    let negative = sum[sum.len() - 1] >> 63 == 1;
    if negative {
        limbs::negate(sum);
    }
    negative
}

/// The powers of the fraction `y` from 0 to `step`, each with `len` limbs after the point and one before.
fn fill_powers(table: &mut [u64], y: &crate::Arf, len: usize) {
    table[len] = 1;
    y.write_fraction(&mut table[len + 1..][..len]);
    for exponent in 2..table.len() / (len + 1) {
        let (known, next) = table.split_at_mut(exponent * (len + 1));
        let power = |exponent: usize| &known[exponent * (len + 1)..][..len];
        mul_shifted(&mut next[..len], power(exponent / 2), power(exponent.div_ceil(2)), len);
    }
}

/// The sum of the terms of a regular survey, unless the variable is too large, small or wide.
///
/// The variable is a power of 2, which joins the words `p` or `q`, times `1/2 <= y < 1`. Going down,
/// the step `k` is `s <- y^j + s p / q` for `j = k mod m`, with a product by `y^m` between blocks. The
/// divisions wait while their product `c` fits a word, and `c s` is stored.
///
/// An error in `s` counts `|T(k)| / y^j` times, and `|s T(k)|` is below `n 2^(peak - depth)` for the
/// depth of the terms from `k` on. So `s` gets `wp - depth + m` bits after the point. With `len`
/// limbs, a power is off by under `m (len + 5)` units, and a division or product adds under
/// `len + 5`. The `n` steps thus lose less than `n (n + 2) (m + 2) (len + 5) 2^(peak - wp)`.
/// A relative error `e` in the variable adds less than `2 e n^2 2^peak`, and the survey bounds the
/// effect of its radius.
pub(super) fn sum([p, q]: [&Factors; 2], survey: &Survey, prec: i64) -> Option<Arb> {
    let n = survey.terms();
    let step = (if prec < 512 { 2 * n } else { n }).isqrt();
    let wp = prec + bit_length((step + 2) * (prec as u64 / 64 + 7));
    let x = survey.variable[0].re.div(&survey.variable[1].re, wp + 64);
    let exp = x.mid.magnitude();
    let (up, down) = (exp.max(0), (-exp).max(0));
    // A term at the midpoint is at least a quarter of its bound, if the variable is this accurate.
    if p.bits(n) + up > 61 || q.bits(n) + down > 61 || survey.input_bits() < bit_length(n) + 4 || n > 1 << 24
    {
        return None;
    }

    let len = limbs_for(wp + step as i64);
    let total = len + limbs_for(survey.greatest_depth() + bit_length(n) + 66);
    let mut scratch = Scratch::<800>::sized();
    let (table, rest) = scratch
        .zeros((step as usize + 1) * (len + 1) + 2 * total)
        .split_at_mut((step as usize + 1) * (len + 1));
    let (sum, spare) = rest.split_at_mut(total);
    fill_powers(table, &x.mid.mul_2exp(-exp), len);
    let power = |exponent: u64, low: usize| &table[exponent as usize * (len + 1)..][low..=len];

    // The stored sum has the sign of the term `k` if `aligned`.
    let (mut c, mut aligned, mut depth) = (1u64, true, i64::MAX);
    let (mut low, mut high, flips) = (len - 1, len + 1, x.mid.is_negative());
    for base in (0..n.div_ceil(step)).rev().map(|block| block * step) {
        let (end, mut dip) = (n.min(base + step), 0);
        for k in (base..end).rev() {
            depth = depth.min(survey.depth(k));
            dip = dip.max(survey.depth(k) - depth);
        }
        low = low.min(len - limbs_for((wp - depth).max(1) + step as i64));
        let needed = len + limbs_for(dip + bit_length(n) + 66);
        if needed > high {
            let sign = (sum[high - 1] as i64 >> 63) as u64;
            sum[high..needed].fill(sign);
            high = needed;
        }
        let sum = &mut sum[low..high];
        if end < n {
            aligned ^= make_positive(sum);
            mul_shifted(&mut spare[..sum.len()], sum, &power(step, low)[..len - low], len - low);
            sum.copy_from_slice(&spare[..sum.len()]);
        }
        for k in (base..end).rev() {
            let (above, below) = if k + 1 < n { (p.at(k) << up, q.at(k) << down) } else { (1, 1) };
            c = c.checked_mul(below.unsigned_abs()).filter(|&c| c < 1 << 62).unwrap_or_else(|| {
                aligned ^= make_positive(sum);
                limbs::div_word(sum, c);
                below.unsigned_abs()
            });
            // The first sum is zero, so its sign does not matter.
            aligned ^= ((above ^ below) < 0) ^ flips;
            match aligned {
                true => accumulate::<false>(sum, above.unsigned_abs(), power(k - base, low), c),
                false => accumulate::<true>(sum, above.unsigned_abs(), power(k - base, low), c),
            }
        }
    }
    let sum = &mut sum[low..high];
    let negative = make_positive(sum) == aligned;
    limbs::div_word(sum, c);
    let mut value = Arb::zero();
    value.mid.set_fraction(sum, negative, &Int::ZERO, 64 * (high - len) as i64, PREC_EXACT, Round::Down);
    let rounding = Upper::new((step + 2) * (len as u64 + 5), -wp) + x.rad.mul_2exp(2 - exp);
    Some(value.with_error(&((rounding * (n * (n + 2))).mul_2exp(survey.peak()) + survey.drift())))
}
