//! The matrix exponential.

use super::{Bit, Matrix, Mode, Walk};
use crate::{
    Acb, Arb, Ball, Result, Sign, Upper,
    approx::rectangular::{by_blocks, powers_by},
    truncation::aim,
};

impl<T: Ball> Matrix<T> {
    /// The sum of `self^k / k!` for `k < terms`, with about `2 sqrt(terms)` products (Paterson and
    /// Stockmeyer); an error unless this is square.
    #[doc(alias = "arb_mat_exp_taylor_sum", alias = "acb_mat_exp_taylor_sum")]
    #[inline(never)]
    pub fn exp_taylor_sum(&self, terms: usize, prec: i64) -> Result<Self> {
        let (n, step) = (self.order()?, terms.isqrt().max(1));
        let times = |x: &Self, y: &Self| x.times(y, Mode::Rigorous, prec);
        let powers = powers_by(Self::identity(n), self.clone(), step, times);
        let working = prec.saturating_add(16);
        let mut coefficient = T::one();
        let coefficients: Vec<_> = (1..=terms)
            .map(|k| {
                let next = coefficient.div(k, working);
                std::mem::replace(&mut coefficient, next)
            })
            .collect();
        let block = |range: std::ops::Range<usize>, above: Option<Self>| {
            let mut sum = above.map_or_else(|| Self::zeros(n, n), |sum| times(&sum, &powers[step]));
            sum.update(|i, j, z| {
                let pairs = powers.iter().map(|power| &power[(i, j)]).zip(&coefficients[range.clone()]);
                *z = T::dot(Some(z), Sign::Plus, pairs, prec)
            });
            sum
        };
        Ok(by_blocks(terms, step, block).unwrap_or_else(|| Self::zeros(n, n)))
    }

    /// The exponential; an error unless this is square.
    ///
    /// It is the series for `self / 2^r`, squared `r` times. The tail of the series for the norm bounds
    /// that of each entry, except where the pattern of zeros admits no walk so long. Past a norm of
    /// `2^(2 prec)`, the exponential of the norm is all that is returned, as a bound.
    #[doc(alias = "arb_mat_exp", alias = "acb_mat_exp")]
    pub fn exp(&self, prec: i64) -> Result<Self> {
        let n = self.order()?;
        if !self.is_finite() {
            return Ok(self.map(|_| T::indeterminate()));
        }
        if self.is_upper_triangular() && self.is_lower_triangular() {
            let entry = |x: &T| {
                let value =
                    Acb::new(x.part(0).clone(), x.parts().nth(1).cloned().unwrap_or_default()).exp(prec);
                T::from_parts(|part| value.part(part).clone())
            };
            return Ok(Self::from_fn(n, n, |i, j| if i == j { entry(&self[(i, i)]) } else { T::zero() }));
        }
        let (norm, real) = (self.row_sum_norm_bound(), self.iter().all(T::is_real));
        let walks = self
            .iter()
            .any(T::is_zero)
            .then(|| self.map(|x| Bit::from(!x.is_zero())).longest_walks())
            .transpose()?;
        let add_tail = |sum: &mut Self, terms: usize, tail: &Upper| {
            sum.update(|i, j, z| match walks.as_ref().map(|walks| walks[(i, j)]) {
                Some(Walk::None) => {}
                Some(Walk::Longest(length)) if length < terms => {}
                _ if real => z.part_mut(0).add_error(tail),
                _ => z.add_error(tail),
            });
        };
        let nilpotent = walks.as_ref().is_some_and(|walks| walks.iter().all(|&walk| walk != Walk::Unbounded));
        if nilpotent {
            return self.exp_taylor_sum(n, prec);
        }
        let size = if norm.is_zero() { -prec } else { norm.exponent().clamped() };
        if size > prec.saturating_mul(2).max(64) {
            let mut bound = self.map(|_| Arb::zero().into());
            add_tail(&mut bound, 0, &norm.exp());
            return Ok(bound);
        }
        let squarings = (size + (prec as f64).cbrt() as i64).max(0);
        let working = prec.saturating_add(2 * squarings + 12);
        let norm = norm.mul_2exp(-squarings);
        // An entry may begin with the power n - 1, and should be accurate relative to that.
        let goal = Upper::pow2(-aim("matrix exponential", working))
            * norm.pow(if walks.is_some() { n.min(8) as u64 - 1 } else { 1 });
        let terms = (2..).find(|&terms| norm.exp_tail(terms as u64) <= goal).unwrap_or(2);
        let mut sum = self.map(|x| x.mul_2exp(-squarings)).exp_taylor_sum(terms, working)?;
        add_tail(&mut sum, terms, &norm.exp_tail(terms as u64));
        Ok((0..squarings)
            .fold(sum, |power, _| power.times(&power, Mode::Rigorous, working))
            .map(|x| x.rounded(prec)))
    }
}
