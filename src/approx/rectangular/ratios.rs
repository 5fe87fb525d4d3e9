//! Series in a real variable whose terms have any ratios of words. The terms may grow, and then cancel.

use super::fill_powers;
use crate::{
    Arb, Arf, Ball, Int, PREC_EXACT, Round, Upper,
    approx::FixedPoint,
    kernel::mul::high_product_loss,
    kernel::{
        Scratch,
        fixed::mul_shifted,
        limbs::{self, limbs_for, make_positive},
        thresholds::RATIOS_LONG_BLOCK_BITS,
    },
};

/// The terms `T(0) = 1` and `T(k + 1) = T(k) x p(k) / q(k)` of a sum.
pub(crate) trait WordSeries {
    /// Their number, from 1 to `2^24`.
    fn terms(&self) -> u64;

    /// `p(k)` and `q(k)`, which are not zero. A power of two near `x` joins one of them, and both stay below `2^61`.
    fn ratio(&self, k: u64) -> (i64, i64);

    /// Each term is below `2^peak`.
    fn peak(&self) -> i64;

    /// The term `k` is below `2^(peak - depth)`, and at least an eighth of that.
    fn depth(&self, k: u64) -> i64;

    fn greatest_depth(&self) -> i64;
}

fn bit_length(n: u64) -> i64 {
    (64 - n.leading_zeros()).into()
}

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

/// The terms in a block. Few limbs make the powers cheap beside the work between blocks.
fn block_length(n: u64, prec: i64) -> u64 {
    (if prec < RATIOS_LONG_BLOCK_BITS { 2 * n } else { n }).isqrt()
}

/// The working precision of a sum of `n` terms.
pub(crate) fn variable_bits(n: u64, prec: i64) -> i64 {
    prec + bit_length((block_length(n, prec) + 2) * (prec as u64 / 64 + 7))
}

/// The sum at a finite `x` that is not zero, within about `n^2 2^(peak - prec)`. An `x` that was rounded should have
/// [`variable_bits`] and a limb more.
///
/// The variable is a power of 2, which joins the words `p` or `q`, times `1/2 <= y < 1`. Going down, the step `k` is
/// `s <- y^j + s p / q` for `j = k mod m`, with a product by `y^m` between blocks. The divisions wait while their product `c` fits
/// a word, and `c s` is stored.
///
/// 1. An error in `s` counts `|T(k)| / y^j` times. So `s` gets `wp - depth + m` bits after the point, for the least depth of the
///    terms from `k` on, and its ulp counts as at most `2^(peak - wp)`.
/// 2. Let `e` be one more than the ulps that a product loses. A power is off by under `m e`, and a division or a product adds
///    under `e`. So a step adds under `(m + 2) e` ulps.
/// 3. The error of `y^m` is multiplied by `s`, and `|s T(k)|` is below `n 2^(peak - depth)`.
/// 4. The `n` steps thus lose less than `n (n + 2) (m + 2) e 2^(peak - wp)`.
pub(crate) fn sum_of_ratios(series: &impl WordSeries, x: &Arf, prec: i64) -> Arb {
    let n = series.terms();
    let (step, wp) = (block_length(n, prec), variable_bits(n, prec));
    let exp = x.magnitude();
    let (up, down) = (exp.max(0), (-exp).max(0));
    let len = limbs_for(wp + step as i64);
    let total = len + limbs_for(series.greatest_depth() + bit_length(n) + 66);
    let mut scratch = Scratch::<800>::sized();
    let (table, rest) = scratch
        .zeros((step as usize + 1) * (len + 1) + 2 * total)
        .split_at_mut((step as usize + 1) * (len + 1));
    let (sum, spare) = rest.split_at_mut(total);
    table[len] = 1;
    table[len + 1..][..len].set_fraction(x.limbs(), 0);
    fill_powers(&mut table[len + 1..], len + 1, len);
    let power = |exponent: u64, low: usize| &table[exponent as usize * (len + 1)..][low..=len];

    // The stored sum has the sign of the term `k` if `aligned`.
    let (mut c, mut aligned, mut depth) = (1u64, true, i64::MAX);
    let (mut low, mut high, flips) = (len - 1, len + 1, x.is_negative());
    for base in (0..n.div_ceil(step)).rev().map(|block| block * step) {
        let (end, mut dip) = (n.min(base + step), 0);
        for k in (base..end).rev() {
            depth = depth.min(series.depth(k));
            dip = dip.max(series.depth(k) - depth);
        }
        low = low.min(len - limbs_for((wp - depth).max(1) + step as i64));
        let needed = len + limbs_for(dip + bit_length(n) + 66);
        if needed > high {
            let sign = sum[..high].sign();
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
            let (above, below) = if k + 1 < n {
                let (p, q) = series.ratio(k);
                (p << up, q << down)
            } else {
                (1, 1)
            };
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
    value.rad = Upper::new((step + 2) * (high_product_loss(len) + 1), series.peak() - wp) * (n * (n + 2));
    value
}
