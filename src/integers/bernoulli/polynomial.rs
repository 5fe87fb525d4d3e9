//! Bernoulli polynomials and power sums.

use super::even_table;
use crate::{Acb, Arb, Ball, Poly, integers::growth::guarded};

/// The largest degree whose terms are summed.
const MAX_DEGREE: u64 = 1 << 24;

/// `B_n(x)` for `n > 0`, from `B_n(x + 1) = B_n(x) + n x^(n - 1)` and `B_n(1 - x) = (-1)^n B_n(x)`.
fn at_integer(n: u64, x: i64, prec: i64) -> Arb {
    let powers = (0..if x < 0 { 1 - x } else { x }).map(|k| Arb::from(k).pow_u64(n - 1, prec));
    let value =
        powers.fold(Arb::zero(), |sum, power| sum.add(power, prec)).fma(n, Arb::bernoulli(n, prec), prec);
    if x < 0 && n % 2 == 1 { -value } else { value }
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
    let (powers, mut even, mut binomial) =
        (x.square(working).powers(n as usize / 2 + 1, working), T::zero(), Arb::one());
    for (power, k) in powers.iter().rev().zip((0_u64..).step_by(2)) {
        even = even.add(power.mul_real(Arb::bernoulli(k, working).mul(&binomial, working), working), working);
        binomial = binomial.mul((n - k) * (n - k).saturating_sub(1), working).div((k + 1) * (k + 2), working);
    }
    // The only odd Bernoulli number is `B_1 = -1/2`.
    let odd = -powers[(n as usize - 1) / 2].mul_real(n, working).mul_2exp(-1);
    if n % 2 == 1 { even.fma(x, odd, prec) } else { odd.fma(x, even, prec) }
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
