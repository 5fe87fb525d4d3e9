//! Bernoulli numbers.

mod descending;

use std::rc::Rc;

pub use descending::Descending;

use crate::{
    Arb, Ball, Int, Rational, Upper,
    exact::{
        cache::{Cache, Slot},
        primes::is_prime,
    },
};

/// The last index whose tangent number fits in 127 bits with room to spare.
const SMALL_MAX: u64 = 36;

/// The derivatives of order 1, 3, 5, ... of `tan` at 0, by the recurrence of Knuth and Buckholtz.
const TANGENT_NUMBERS: [i128; SMALL_MAX as usize / 2] = {
    let mut t = [1; SMALL_MAX as usize / 2];
    let mut k = 1;
    while k < t.len() {
        t[k] = k as i128 * t[k - 1];
        k += 1;
    }
    k = 1;
    while k < t.len() {
        let mut j = k;
        while j < t.len() {
            t[j] = (j - k) as i128 * t[j - 1] + (j - k + 2) as i128 * t[j];
            j += 1;
        }
        k += 1;
    }
    t
};

fn fraction(numerator: impl Into<Int>, denominator: impl Into<Int>) -> Rational {
    Rational::new(numerator, denominator).expect("the denominator is positive")
}

/// `B_n` for an `n` that is odd or at most [`SMALL_MAX`].
fn small(n: u64) -> Rational {
    match n {
        0 => fraction(1, 1),
        1 => fraction(-1, 2),
        _ if n % 2 == 1 => fraction(0, 1),
        _ => {
            let numerator = TANGENT_NUMBERS[n as usize / 2 - 1] * i128::from(n);
            fraction(if n % 4 == 2 { numerator } else { -numerator }, ((1_i128 << n) - 1) << n)
        }
    }
}

/// The denominator of `B_n` for even `n > 0`: by von Staudt and Clausen, the product of the primes
/// `p` such that `p - 1` divides `n`.
fn denominator(n: u64) -> Int {
    (1..=n.isqrt())
        .filter(|&d| n.is_multiple_of(d))
        .flat_map(|d| [d + 1, if d * d == n { 1 } else { n / d + 1 }])
        .filter(|&p| is_prime(p))
        .fold(Int::from(1), |product, p| product * Int::from(p))
}

/// An exponent `b` with `|B_n| <= 2^b`.
fn log2_bound(n: u64) -> i64 {
    (Upper::bernoulli_over_factorial(n) * Upper::factorial(n)).exponent().saturating_i64()
}

/// `B_n` for even `n > 0`, if a ball around its magnitude leaves only one numerator.
fn round_to_fraction(n: u64, magnitude: &Arb, denominator: Int, prec: i64) -> Option<Rational> {
    let numerator = magnitude.mul(&denominator, prec).unique_integer().ok()??;
    Some(fraction(if n % 4 == 2 { numerator } else { -numerator }, denominator))
}

thread_local!(static EVEN: Slot<Vec<Rational>> = const { Slot::new() });

/// At least `count` numbers, of which entry `k` is `B_2k`, from this thread's cache.
pub fn even_table(count: usize) -> Rc<Vec<Rational>> {
    EVEN.get_or(
        |table| table.len() >= count,
        || {
            let mut table = EVEN.cached().map_or_else(Vec::new, |known| known.to_vec());
            let known = table.len();
            let len = count.max(known + known / 8 + 16);
            table.extend(Descending::new(2 * (len as u64 - 1)).take(len - known));
            table[known..].reverse();
            table
        },
    )
}
