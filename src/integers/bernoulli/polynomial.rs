//! Bernoulli polynomials and power sums.

use super::{SMALL_MAX, even_table, small_parts};
use crate::{Acb, Arb, Ball, Poly, Sign, integers::growth::guarded};

/// The largest degree whose terms are summed.
const MAX_DEGREE: u64 = 1 << 24;

/// `B_n(x)` for `n > 0`, from `B_n(x + 1) = B_n(x) + n x^(n - 1)` and `B_n(1 - x) = (-1)^n B_n(x)`.
fn at_integer(n: u64, x: i64, prec: i64) -> Arb {
    let powers = (0..if x < 0 { 1 - x } else { x }).map(|k| Arb::from(k).pow_u64(n - 1, prec));
    let value =
        powers.fold(Arb::zero(), |sum, power| sum.add(power, prec)).fma(n, Arb::bernoulli(n, prec), prec);
    if x < 0 && n % 2 == 1 { -value } else { value }
}

/// `binomial(n, k) B_k` for even `k <= n`, times an even number that comes with them. For small `n` that is the product of
/// the primes up to `SMALL_MAX + 1`, which makes them integers.
fn even_weights<T: Ball>(n: u64, prec: i64) -> (Vec<T>, u64) {
    const PRIMORIAL: u64 = 2 * 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37;
    const { assert!(SMALL_MAX < 40) };
    let step = |k: u64| ((n - k) * (n - k).saturating_sub(1), (k + 1) * (k + 2));
    let indices = (0..=n).step_by(2);
    if n <= SMALL_MAX {
        let mut binomial = 1;
        let weight = |k| {
            let ((numerator, denominator), (up, down)) = (small_parts(k), step(k));
            let weight = numerator * i128::from(PRIMORIAL / denominator) * i128::from(binomial);
            binomial = binomial * up / down;
            Arb::from(weight).into()
        };
        return (indices.map(weight).collect(), PRIMORIAL);
    }
    let mut binomial = Arb::from(2);
    let weight = |k| {
        let (weight, (up, down)) = (Arb::bernoulli(k, prec).mul(&binomial, prec), step(k));
        binomial = binomial.mul(up, prec).div(down, prec);
        weight.into()
    };
    (indices.map(weight).collect(), 2)
}

fn evaluate<T: Ball>(n: u64, x: &T, prec: i64) -> T {
    let working = guarded(prec) + i64::from(n.max(1).ilog2());
    let small = x.is_integer() && x.abs_upper().to_f64() < n.min(MAX_DEGREE) as f64;
    if small && let Ok(Some(x)) = x.unique_integer() {
        return T::one().mul_real(at_integer(n, x.saturating_i64(), working), prec);
    }
    if n > MAX_DEGREE {
        return T::indeterminate();
    }
    if n == 0 {
        return T::one();
    }
    let (powers, (weights, scale)) =
        (x.square(working).powers(n as usize / 2 + 1, working), even_weights(n, working));
    let even = T::dot(None, Sign::Plus, powers.iter().rev().zip(&weights), working);
    // The only odd Bernoulli number is `B_1 = -1/2`.
    let odd = powers[(n as usize - 1) / 2].mul_real(-((n * scale / 2) as i64), working);
    if n % 2 == 1 { even.fma(x, odd, working) } else { odd.fma(x, even, working) }.div_real(scale, prec)
}

impl Arb {
    /// The Bernoulli polynomial `B_n` at this point. Above the degree 2^24 it is indeterminate, except
    /// at integers below that.
    ///
    /// ```
    /// use ballast::{Arb, Ball};
    ///
    /// assert!(Arb::from(5).bernoulli_polynomial(3, 64).contains(&Arb::from(90)));
    /// ```
    #[doc(alias = "arb_bernoulli_poly_ui")]
    pub fn bernoulli_polynomial(&self, n: u64, prec: i64) -> Arb {
        evaluate(n, self, prec)
    }

    /// `(B_(n+1)(b) - B_(n+1)(a)) / (n + 1)` for each `n < len`. For integers `a <= b`, that is the sum
    /// of `k^n` over `a <= k < b`.
    #[doc(alias = "arb_power_sum_vec")]
    pub fn power_sums(a: &Arb, b: &Arb, len: usize, prec: i64) -> Vec<Arb> {
        // The exponential generating function is (exp(b t) - exp(a t)) / t times t / (exp(t) - 1).
        let working = guarded(prec);
        let (a, b, table) =
            (a.powers(len + 1, working), b.powers(len + 1, working), even_table(len.div_ceil(2)));
        let (mut difference, mut numbers) = (Poly::default(), Poly::default());
        for k in (0..len).rev() {
            difference.set_coefficient(k, b[k + 1].sub(&a[k + 1], working).div(k + 1, working));
            let number = if k % 2 == 0 {
                Arb::from_rational(&table[k / 2], working)
            } else {
                Arb::bernoulli(k, working)
            };
            numbers.set_coefficient(k, number);
        }
        let product =
            difference.borel_transform(working).mul_series(&numbers.borel_transform(working), len, working);
        let sums = product.inverse_borel_transform(working);
        (0..len).map(|n| sums.coefficient(n).rounded(prec)).collect()
    }
}

impl Acb {
    /// The Bernoulli polynomial `B_n` at this point, with the limit of [`Arb::bernoulli_polynomial`].
    #[doc(alias = "acb_bernoulli_poly_ui")]
    pub fn bernoulli_polynomial(&self, n: u64, prec: i64) -> Acb {
        evaluate(n, self, prec)
    }
}
