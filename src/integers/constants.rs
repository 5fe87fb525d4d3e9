//! The constants of Euler, Catalan, Apéry and Khinchin, cached per thread.

use crate::{
    Arb, Ball, Int, PREC_EXACT, Upper,
    elementary::{
        real::constants::{cached, product},
        series::{Term, binary_split},
    },
};

/// A range of the series with ratios `n^2 / (k^2 + k ε)`, where `ε^2 = 0`: the product of the
/// numerators, that of the denominators, and the sum times the latter.
struct DualSpan {
    p: Arb,
    q: [Arb; 2],
    sum: [Arb; 2],
}

fn dual_product(x: &[Arb; 2], y: &[Arb; 2], prec: i64) -> [Arb; 2] {
    [x[0].mul(&y[0], prec), x[0].fma(&y[1], x[1].mul(&y[0], prec), prec)]
}

/// Binary splitting over dual numbers, which are no [`Ball`].
fn dual_span(n: u64, start: u64, end: u64, prec: i64) -> DualSpan {
    if end - start == 1 {
        let p = product([n, n]);
        return DualSpan { sum: [p.clone(), Arb::zero()], p, q: [product([start, start]), start.into()] };
    }
    let middle = start.midpoint(end);
    let (left, right) = (dual_span(n, start, middle, prec), dual_span(n, middle, end, prec));
    let head = dual_product(&left.sum, &right.q, prec);
    DualSpan {
        sum: [0, 1].map(|i| left.p.fma(&right.sum[i], &head[i], prec)),
        q: dual_product(&left.q, &right.q, prec),
        p: left.p.mul(&right.p, prec),
    }
}

/// Brent and McMillan's `S / I - T / I^2 - log n`, where `I` and `S` sum `(n^k / k!)^2` and `H_k` times
/// that over `k < N`, and `4 n T` sums `(2k)!^3 / (k!^4 (16 n)^2k)` over `k < 2 n`. The error is below
/// `24 exp(-8 n) < 2^(5 - 11.54 n)` if `N >= 4.9707 n + 1` (Brent and Johansson, Math. Comp. 84, 2015).
fn brent_mcmillan(prec: i64) -> Arb {
    let n = (prec as u64 + 5) * 100 / 1154 + 1;
    // The sum over the product of the denominators is I - S ε.
    let DualSpan { q, sum, .. } = dual_span(n, 1, n * 4971 / 1000 + 3, prec);
    let sum = [0, 1].map(|i| sum[i].add(&q[i], prec));
    let quotient = q[1].div(&q[0], prec).sub(sum[1].div(&sum[0], prec), prec);
    let short = prec / 2 + 64;
    let (t, denominator) = binary_split(1..2 * n, &Arb::one(), short, |k| {
        Term::ratio(product([2 * k - 1; 3]), product([32 * k, n, n]))
    });
    let t = (t.at(short) / denominator + 1) / (4 * n);
    let correction = t * q[0].div(&sum[0], short).square(short);
    let gamma = quotient.at(prec) - correction - Arb::from(n).log(prec);
    gamma.get().with_error(&Upper::pow2(5 - (n * 1154 / 100) as i64))
}

/// `a k^2 + b k + c`, exactly.
fn quadratic([a, b, c]: [i64; 3], k: u64) -> Option<Arb> {
    Some(Arb::from(&((Int::from(k) * a + b) * Int::from(k) + c)))
}

/// The Pilehroods' series. The first ratio is 1/225, the others are below `2^-7.5`, and a weight is
/// below `580 k^2`, so the tail after `n` terms is below `2 (n + 1)^2 2^(-7.5 n)`.
fn pilehrood(prec: i64) -> Arb {
    let n = (prec as u64 + 64) * 2 / 15;
    let (sum, denominator) = binary_split(1..n + 1, &Arb::one(), prec, |k| Term {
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
    let n = (prec as u64 + 64) / 10;
    let (sum, denominator) = binary_split(1..n, &Arb::one(), prec, |k| Term {
        p: -product([k; 5]),
        q: product([2 * k + 1; 5]).mul_2exp(5),
        weight: quadratic([205, 250, 77], k),
    });
    let tail = Upper::from(n + 1).pow(2).mul_2exp(2 - 10 * n as i64);
    sum.div(denominator, prec).add(77, prec).mul_2exp(-6).with_error(&tail)
}

impl Arb {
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
        cached!(prec, brent_mcmillan)
    }

    /// Catalan's constant.
    #[doc(alias = "arb_const_catalan")]
    pub fn catalan(prec: i64) -> Arb {
        cached!(prec, pilehrood)
    }

    /// Apéry's constant `ζ(3)`.
    #[doc(alias = "arb_const_apery")]
    pub fn apery(prec: i64) -> Arb {
        cached!(prec, amdeberhan_zeilberger)
    }
}
