//! Rectangular splitting in fixed point, for series in a long real variable with short coefficients.
//!
//! Of `N` terms, only about `2 sqrt(N)` cost a product of long numbers (Smith, 1989). The others
//! cost a product by a word, and a run of them shares one division by a word.

use crate::{
    Arb, Ball, Int, Round, Upper,
    kernel::{
        Scratch,
        fixed::{add_multiple, mul_shifted, scale},
        limbs::{self, limbs_for},
    },
};

/// The most terms that share a division.
const RUN: usize = 32;

/// The first powers of a ball of at most 1/4 in magnitude, which several series can share.
///
/// A series has the constant term 1, and a function `ratio(k) = (p, q)` says that its coefficient
/// `k` is `p / q` times the one before. It needs `0 < p <= q < 2^31`.
pub(crate) struct Powers<'a> {
    x: &'a Arb,
    /// The powers of the absolute value of the midpoint, from the first, with `len` limbs each.
    /// Each is too small by less than 4 ulps: 2 from its product and 1/4 of its factors' errors.
    table: &'a [u64],
    len: usize,
    /// The midpoint is below `2^-gain`.
    gain: usize,
    prec: i64,
}

/// An even number of terms after which the next is at most `2^-(prec + 2)`.
fn count_terms(gain: usize, prec: i64, ratio: impl Fn(u64) -> (u64, u64)) -> usize {
    let (mut terms, mut bits) = (0, 0);
    while bits < prec + 2 {
        terms += 1;
        let (p, q) = ratio(terms);
        bits += gain as i64 + if p == 1 { i64::from(q.ilog2()) } else { 0 };
    }
    (terms as usize).next_multiple_of(2).max(2)
}

impl Powers<'_> {
    /// Lends `evaluate` the powers that suit `sums` series with an absolute error near `2^-prec`.
    #[inline]
    pub(crate) fn with<R>(x: &Arb, sums: usize, prec: i64, evaluate: impl FnOnce(&Powers) -> R) -> R {
        let prec = prec.max(8);
        let gain = (-x.mid.magnitude()).min(prec + 2);
        assert!(gain >= 2 && x.rad.cmp_2exp(-4).is_le(), "the variable of a series is too large");
        let terms = (prec / gain) as usize + 2;
        let len = limbs_for(prec + 6 + i64::from(terms.ilog2()));
        // A step of the outer recurrence costs about half a power, since the precision shrinks.
        let count = (((terms * sums) as f64 * 0.45).sqrt() as usize).next_multiple_of(2).max(2);
        let mut scratch = Scratch::<640>::sized();
        let table = scratch.arbitrary(count * len);
x.mid.write_fraction(&mut table[..len]);
        for exponent in 2..=count {
            let (known, next) = table.split_at_mut((exponent - 1) * len);
            let power = |exponent: usize| &known[(exponent - 1) * len..][..len];
            mul_shifted(&mut next[..len], power(exponent / 2), power(exponent.div_ceil(2)), len);
        }
        evaluate(&Powers { x, table, len, gain: gain as usize, prec })
    }

    /// A power without the leading limbs that must be zero.
    #[inline]
    fn power(&self, exponent: usize) -> &[u64] {
        &self.table[(exponent - 1) * self.len..][..self.len.saturating_sub(exponent * self.gain / 64)]
    }

    /// The whole series at `x`, or at `-x` if `negate`.
    ///
    /// The block of terms from `k` on is weighted by `x^k`, so it omits `k gain / 64` limbs, and a
    /// unit of its last limb counts as at most one ulp. No coefficient exceeds 1. A term then adds
    /// 5 ulps from its truncated power, and a pair of terms at most 1 from a division and 8 from a
    /// product of a sum below 4/3: under 10 ulps a term. The tail is below 4/3 of its first term,
    /// and the slope below `1 / (1 - 5/16)^2 < 3`, which covers the radius and the truncation of `x`.
    pub(crate) fn sum(&self, negate: bool, ratio: impl Fn(u64) -> (u64, u64)) -> Arb {
        let (len, step) = (self.len, self.table.len() / self.len);
        let alternating = negate != self.x.mid.is_negative();
        let terms = count_terms(self.gain, self.prec, &ratio);
        let omitted = |base: usize| (base * self.gain / 64).min(len - 1);
        let mut scratch = Scratch::<160>::sized();
        let (mut sum, mut spare) = scratch.zeros(2 * (len + 1)).split_at_mut(len + 1);
        // After an even index the true sum is not negative, so 0 is closer than a negative one.
        let clamp = |sum: &mut [u64]| {
            if sum[len] >> 63 == 1 {
                sum.fill(0);
            }
        };
        let (mut end, mut base) = (terms, (terms - 1) / step * step);
        while end > 0 {
            let run = Run::ending_at(end, &ratio);
            if run.numerators[run.len] != 1 && end < terms {
                scale(&mut sum[omitted(base)..], run.numerators[run.len]);
            }
            let mut denominator = 1;
            for k in (end - run.len..end).rev() {
                if k < base {
                    let (old, new) = (omitted(base), omitted(base - step));
                    clamp(sum);
                    mul_shifted(&mut spare[new..], &sum[old..], self.power(step), len - old + new);
                    (sum, spare, base) = (spare, sum, base - step);
                }
                denominator *= ratio(k as u64 + 1).1;
                let coefficient = denominator * run.numerators[k + run.len - end];
                if k == base {
                    sum[len] = sum[len].wrapping_add(coefficient);
                } else if let Some(power) = self.power(k - base).get(omitted(base)..) {
                    add_multiple(&mut sum[omitted(base)..], power, coefficient, alternating && k % 2 == 1);
                }
            }
            clamp(sum);
            limbs::div_word(&mut sum[omitted(base)..], denominator);
            end -= run.len;
        }
        let (bits, mut z) = (64 * len as i64, Arb::zero());
        z.mid.set_limbs(sum, false, &Int::from(-bits), bits, Round::Down);
        // With the rounding of the sum, at most `10 terms + 5` ulps, in units of `2^-(prec + 1)`.
        let rounding = ((10 * terms as u64 + 5) >> (bits - self.prec - 1).min(63)) + 1;
        z.rad = Upper::new(rounding + 1, -self.prec - 1);
        if !self.x.is_exact() {
            z.rad += &self.x.rad * 3;
        }
        z
    }
}

/// An even number of consecutive ratios whose denominators have a product below 2^62.
struct Run {
    len: usize,
    /// The products of the first 0, 1, ... numerators.
    numerators: [u64; RUN + 1],
}

impl Run {
    #[inline]
    fn ending_at(end: usize, ratio: impl Fn(u64) -> (u64, u64)) -> Run {
        let (mut run, mut denominator) = (Run { len: 0, numerators: [1; RUN + 1] }, 1);
        while run.len < end.min(RUN) {
            let k = (end - run.len) as u64;
            denominator *= u128::from(ratio(k).1 * ratio(k - 1).1);
            if denominator >> 62 != 0 {
                break;
            }
            run.len += 2;
        }
        assert!(run.len > 0, "the coefficients of a series are too long");
        for index in 1..=run.len {
            run.numerators[index] = run.numerators[index - 1] * ratio((end - run.len + index) as u64).0;
        }
        run
    }
}
