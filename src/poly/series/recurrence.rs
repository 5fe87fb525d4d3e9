//! Series in which each coefficient follows from a convolution of the earlier ones.

use std::ops::Range;

use crate::{
    Ball, Sign,
    ball::dot::prepared::{MAX_TERMS, Prepared, serves},
    poly::{compose::guarded, low, mul_range, zeros},
};

/// `N` series whose coefficients `k` follow from the sums of `weights[j - 1] * series[k - j]`, `j >= 1`.
pub(super) struct Recurrence<'a, T, const N: usize> {
    pub weights: &'a [T],
    /// Turns the sums for the index `k >= 1` into the coefficients.
    pub finish: &'a dyn Fn(usize, [T; N]) -> [T; N],
    /// The length up to which the sums are dot products. Beyond it, each half adds its share to the
    /// next by one product, for `O(M(n) log n)` time and the error bounds of the plain recurrence.
    pub cutoff: usize,
    pub prec: i64,
}

impl<T: Ball, const N: usize> Recurrence<'_, T, N> {
    /// The series with these constant terms.
    pub fn solve(&self, constants: [T; N], len: usize) -> [Vec<T>; N] {
        let len = if self.weights.is_empty() { len.min(1) } else { len };
        let mut series = constants.map(|constant| {
            let mut series = zeros(len);
            series.first_mut().into_iter().zip([constant]).for_each(|(z, constant)| *z = constant);
            series
        });
        self.fill(&mut series, 0..len);
        series
    }

    /// Finishes entries from the index 1 on, while the terms are few and suit [`Prepared`]. Returns the first that it left.
    #[inline(never)]
    fn fill_prepared(&self, series: &mut [Vec<T>; N], end: usize) -> usize {
        let weights = low(self.weights, end.saturating_sub(1).min(MAX_TERMS));
        if weights.len() < 2 || end < 4 || !serves(self.prec) {
            return 1;
        }
        let end = if self.weights.len() > MAX_TERMS { end.min(MAX_TERMS + 1) } else { end };
        // Each list has the weights, and then one series.
        const { assert!(N <= 2) };
        let (mut first, mut second) = (Prepared::new(true), Prepared::new(true));
        let mut factors = [&mut first, &mut second];
        if factors[..N].iter_mut().any(|factors| factors.read(weights).is_none()) {
            return 1;
        }
        for k in 1..end {
            let mut sums = [(); N].map(|()| T::zero());
            for index in 0..N {
                let factors = &mut *factors[index];
                if factors.read(&series[index][k - 1..k]).is_none() {
                    return k;
                }
                factors.dot(&mut sums[index], 0..k.min(weights.len()), weights.len() + k - 1, self.prec);
            }
            series.iter_mut().zip((self.finish)(k, sums)).for_each(|(series, c)| series[k] = c);
        }
        end
    }

    /// Finishes the entries in `range`, which hold the sums over the coefficients before the range.
    #[inline(never)]
    fn fill(&self, series: &mut [Vec<T>; N], Range { start, end }: Range<usize>) {
        if (end - start).min(self.weights.len()) <= self.cutoff.max(1) {
            let first = if start == 0 { self.fill_prepared(series, end) } else { start };
            for k in first..end {
                let sums = series.each_ref().map(|series| {
                    let pairs = self.weights.iter().zip(series[start..k].iter().rev());
                    T::dot((start > 0).then(|| &series[k]), Sign::Plus, pairs, self.prec)
                });
                series.iter_mut().zip((self.finish)(k, sums)).for_each(|(series, c)| series[k] = c);
            }
            return;
        }
        let (middle, working) = ((start + end) / 2, guarded(self.prec, 8));
        self.fill(series, start..middle);
        for series in series.iter_mut() {
            let (weights, wanted) = (low(self.weights, end - start - 1), middle - start - 1..end - start - 1);
            let shares = mul_range(&series[start..middle], weights, wanted, working);
            for (z, share) in series[middle..end].iter_mut().zip(shares) {
                *z = if z.is_zero() { share } else { z.add(&share, working) };
            }
        }
        self.fill(series, middle..end);
    }
}
