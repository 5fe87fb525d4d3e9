//! Euler numbers, the derivatives of `1 / cosh` at 0.

use super::{
    bernoulli::factorial,
    euler_product::euler_product,
    growth::{ZIGZAG, ZIGZAG_MAX, guarded, reconstruct},
};
use crate::{
    Arb, Ball, Error, Int, Lower, Result, Upper,
    exact::{
        MAX_BITS,
        primes::{is_prime, primitive_root},
        words::{add_mod, mul_mod, pow_mod},
    },
    machine::modes::with_default,
};

/// The character modulo 4.
fn character(k: u64) -> i64 {
    [0, 1, 0, -1][k as usize % 4]
}

/// An exponent `b` with `|E_n| < 2^b`, as `β < 1` in [`through_beta`].
fn log2_bound(n: u64) -> i64 {
    (Upper::factorial(n) * (Upper::from(2) / Lower::pi()).pow(n) * 2).exponent().saturating_i64()
}

/// `E_n = ±2 n! β(n + 1) (2 / π)^(n + 1)` for an even `n` that is large for the precision. Beyond a
/// word, the ball for `β(2^64 - 1)` is 1 with a bound on all other terms, which holds for larger `n` too.
fn through_beta(n: &Int, prec: i64) -> Arb {
    let (working, s) = (guarded(prec), n + 1);
    let long = working + n.bits();
    let beta = euler_product(s.to_u64().unwrap_or(u64::MAX), character, prec + 4);
    let power = Arb::pi(long).mul_2exp(-1).pow_int(&s, long);
    let magnitude = factorial(n, working).mul(beta, working).div(power, working).mul_2exp(1);
    if n.bit(1) { -magnitude } else { magnitude }
}

/// `E_n` modulo `p`, or `None` unless that is an odd prime: the sum of `χ(x) x^n` over odd `x < 2 p`.
pub fn residue(n: u64, p: u64) -> Option<u64> {
    if p == 2 || !is_prime(p) {
        return None;
    }
    if n == 0 {
        return Some(1);
    }
    let g = primitive_root(p);
    let (mut y, mut power, mut sum, ratio) = (1, 1, 0, pow_mod(g, n, p));
    for _ in 1..p {
        let sign = character(if y % 2 == 1 { y } else { y.wrapping_add(p) });
        sum = add_mod(sum, if sign > 0 { power } else { p - power }, p);
        (y, power) = (mul_mod(y, g, p), mul_mod(power, ratio, p));
    }
    Some(sum)
}

/// `E_n`, with the fraction `share` of its bits from residues.
pub fn multimodular(n: u64, share: f64) -> Result<Int> {
    match n {
        _ if n % 2 == 1 => Ok(Int::ZERO),
        ..=ZIGZAG_MAX => Ok(Int::from(ZIGZAG[n as usize]) * character(n + 1)),
        _ if log2_bound(n) > MAX_BITS / 2 => Err(Error::TooLarge),
        _ => Ok(reconstruct(log2_bound(n), share, |p| residue(n, p), |prec| through_beta(&n.into(), prec))),
    }
}

impl Int {
    /// The Euler number `E_n`; an error if no memory could hold it.
    ///
    /// ```
    /// assert_eq!(ballast::Int::euler_number(6)?, -61);
    /// # Ok::<(), ballast::Error>(())
    /// ```
    #[doc(alias = "arb_fmpz_euler_number_ui")]
    #[doc(alias = "arb_fmpz_euler_number_ui_multi_mod")]
    pub fn euler_number(n: u64) -> Result<Int> {
        multimodular(n, 0.0)
    }
}

impl Arb {
    /// The Euler number `E_n`, exactly if it fits in the precision; 0 for negative `n`.
    #[doc(alias = "arb_euler_number_ui", alias = "arb_euler_number_fmpz")]
    #[inline]
    pub fn euler_number(n: impl Into<Int>, prec: i64) -> Arb {
        let (n, prec) = (n.into(), prec.clamp(2, crate::exact::limits::BEYOND_MAX_PREC));
        if n.is_negative() || n.is_odd() {
            return Arb::zero();
        }
        match n.to_u64() {
            Some(n @ ..=ZIGZAG_MAX) => {
                let size = Arb::from_words(ZIGZAG[n as usize] as u128, prec);
                if n % 4 == 0 { size } else { -size }
            }
            _ => with_default(|| Arb::untabulated_euler_number(n, prec)),
        }
    }

    #[inline(never)]
    fn untabulated_euler_number(n: Int, prec: i64) -> Arb {
        match n.to_u64().filter(|&n| log2_bound(n) < prec + 8).map(Int::euler_number) {
            Some(Ok(number)) => Arb::from_int_2exp(&number, 0, prec),
            _ => through_beta(&n, prec).rounded(prec),
        }
    }
}
