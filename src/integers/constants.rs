//! The constants of Euler, Catalan, Apéry and Khinchin, cached per thread.

use super::{dual::dual_split, growth::guarded, zeta::same_parity_run};
use crate::{
    Arb, Ball, Int, PREC_EXACT, Upper,
    approx::tables,
    approx::{Term, shared_split},
    elementary::real::constants::set_tabulated,
    elementary::real::constants::{cached, product},
    exact::returning::build,
    truncation::aim,
};

/// Brent and McMillan's `S / I - T / I^2 - log n`, where `I` and `S` sum `(n^k / k!)^2` and `H_k` times
/// that over `k < N`, and `4 n T` sums `(2k)!^3 / (k!^4 (16 n)^2k)` over `k < 2 n`. The error is below
/// `24 exp(-8 n) < 2^(5 - 11.54 n)` if `N >= 4.9707 n + 1` (Brent and Johansson, Math. Comp. 84, 2015).
fn brent_mcmillan(prec: i64) -> Arb {
    let n = (aim("Euler", prec) as u64 + 5) * 100 / 1154 + 1;
    // With the ratios n^2 / (k^2 + k ε), the sum is I - S ε.
    let (quotient, inverse) = dual_split(n * 4971 / 1000 + 2, prec, |k| {
        ([product([n, n]), Arb::zero()], [product([k, k]), k.into()])
    });
    let short = prec / 2 + 64;
    let (t, denominator) =
        shared_split(1..2 * n, short, |k| Term::ratio(product([2 * k - 1; 3]), product([32 * k, n, n])));
    let t = (t.at(short) / denominator + 1) / (4 * n);
    let correction = t * inverse.rounded(short).square(short);
    let gamma = -quotient.at(prec) - correction - Arb::from(n).log(prec);
    gamma.get().with_error(&Upper::pow2(5 - (n * 1154 / 100) as i64))
}

/// `a k^2 + b k + c`, exactly.
fn quadratic([a, b, c]: [i64; 3], k: u64) -> Option<Arb> {
    Some(Arb::from(&((Int::from(k) * a + b) * Int::from(k) + c)))
}

/// The Pilehroods' series. The first ratio is 1/225, the others are below `2^-7.5`, and a weight is
/// below `580 k^2`, so the tail after `n` terms is below `2 (n + 1)^2 2^(-7.5 n)`.
fn pilehrood(prec: i64) -> Arb {
    let n = (aim("Catalan", prec) as u64 + 64) * 2 / 15;
    let (sum, denominator) = shared_split(1..n + 1, prec, |k| Term {
        p: if k == 1 { Arb::one() } else { product([32, k - 1, k - 1, k - 1, 2 * k - 3]) },
        q: product([3, 6 * k - 1, 6 * k - 5]).square(PREC_EXACT),
        weight: quadratic([580, -184, 15], k),
    });
    let tail = Upper::from(n + 1).pow(2).mul_2exp(1 - (n * 15 / 2) as i64);
    sum.div(denominator, prec).mul_2exp(-1).with_error(&tail)
}

/// Amdeberhan and Zeilberger's series. Its terms alternate and shrink, and a ratio is below `2^-10`,
/// so the tail from `n` on is below `4 (n + 1)^2 2^(-10 n)`.
fn amdeberhan_zeilberger(prec: i64) -> Arb {
    let n = (aim("Apery", prec) as u64 + 64) / 10;
    let (sum, denominator) = shared_split(1..n, prec, |k| Term {
        p: -product([k; 5]),
        q: product([2 * k + 1; 5]).mul_2exp(5),
        weight: quadratic([205, 250, 77], k),
    });
    let tail = Upper::from(n + 1).pow(2).mul_2exp(2 - 10 * n as i64);
    sum.div(denominator, prec).add(77, prec).mul_2exp(-6).with_error(&tail)
}

/// `log K log 2` is the sum over `n >= 1` of `(ζ(2n) - 1) / n` times `1 - 1/2 + ... + 1/(2n - 1)`. A term is
/// at most `ζ(2n) - 1 < 3 / 4^n`, so the tail after `N` terms is below `4^-N`.
fn shanks_wrench(prec: i64) -> Arb {
    let (count, prec) = (prec / 2 + 1, guarded(prec));
    let (mut sum, mut alternating) = (Arb::around_zero(Upper::pow2(-2 * count)), Arb::one());
    for (zeta, n) in same_parity_run(2, count as usize, prec).iter().zip(1_u64..) {
        sum.add_mul(&zeta.sub(1, prec).div(n, prec), &alternating, prec);
        alternating = alternating.sub(product([2 * n, 2 * n + 1]).recip(prec), prec);
    }
    sum.div(Arb::ln2(prec), prec).exp(prec)
}

cached! {
    /// Sets `z` to [`Arb::khinchin`].
    pub fn set_khinchin = shanks_wrench
}

/// Sets `z` to [`Arb::euler_gamma`].
pub fn set_euler_gamma(z: &mut Arb, prec: i64) {
    cached!(fn long = brent_mcmillan);
    set_tabulated(z, &tables::EULER_GAMMA, 0, prec, long);
}

cached! {
    /// Sets `z` to [`Arb::catalan`].
    pub fn set_catalan = pilehrood
}

cached! {
    /// Sets `z` to [`Arb::apery`].
    pub fn set_apery = amdeberhan_zeilberger
}

impl Arb {
    /// Khinchin's constant.
    #[doc(alias = "arb_const_khinchin")]
    pub fn khinchin(prec: i64) -> Arb {
        build(move |z| set_khinchin(z, prec))
    }

    /// Euler's constant γ.
    ///
    /// ```
    /// use ballast::{Arb, Ball};
    ///
    /// let digits = Arb::euler_gamma(64).mul(100_000, 64).floor(64);
    /// assert!(digits.certainly_eq(&Arb::from(57_721)));
    /// ```
    #[doc(alias = "arb_const_euler")]
    pub fn euler_gamma(prec: i64) -> Arb {
        build(move |z| set_euler_gamma(z, prec))
    }

    /// Catalan's constant.
    #[doc(alias = "arb_const_catalan")]
    pub fn catalan(prec: i64) -> Arb {
        build(move |z| set_catalan(z, prec))
    }

    /// Apéry's constant `ζ(3)`.
    #[doc(alias = "arb_const_apery")]
    pub fn apery(prec: i64) -> Arb {
        build(move |z| set_apery(z, prec))
    }
}
