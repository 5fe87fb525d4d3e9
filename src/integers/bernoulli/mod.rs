//! Bernoulli numbers.

mod descending;
mod factorial;
pub mod modular;
mod polynomial;
mod single;

use std::{f64::consts::LOG2_E, rc::Rc};

pub use descending::Descending;
pub(super) use factorial::factorial;
pub(super) use single::exact;
pub use single::{check_index, multimodular};

use super::growth::{ZIGZAG, ZIGZAG_MAX};
use crate::{
    Arb, Ball, Int, Rational, Result, Upper,
    exact::{
        cache::{Cache, Slot},
        primes::is_prime,
        threads,
    },
    kernel::thresholds::BERNOULLI_THREADS_FROM,
    machine::{DoubleInterval, Near, functions},
};

/// The last index that the table of zigzag numbers covers.
pub(super) const SMALL_MAX: u64 = ZIGZAG_MAX + 1;

fn fraction(numerator: impl Into<Int>, denominator: impl Into<Int>) -> Rational {
    Rational::new(numerator, denominator).expect("the denominator is positive")
}

/// `B_2k` in lowest terms, for `2 k <= SMALL_MAX`, from the zigzag numbers.
static SMALL_EVEN: [(i128, u64); SMALL_MAX as usize / 2 + 1] = {
    let (mut table, mut n) = ([(1, 1); SMALL_MAX as usize / 2 + 1], 2);
    while n <= SMALL_MAX as usize {
        let (numerator, denominator) = (ZIGZAG[n - 1] * n as i128, ((1_i128 << n) - 1) << n);
        let (mut common, mut rest) = (numerator, denominator);
        while rest != 0 {
            (common, rest) = (rest, common % rest);
        }
        table[n / 2] =
            (if n % 4 == 2 { numerator } else { -numerator } / common, (denominator / common) as u64);
        n += 2;
    }
    table
};

/// The numerator and denominator of `B_n`, for an `n` that is odd or at most [`SMALL_MAX`].
pub(super) fn small_parts(n: u64) -> (i128, u64) {
    match n {
        1 => (-1, 2),
        _ if n % 2 == 1 => (0, 1),
        _ => SMALL_EVEN[n as usize / 2],
    }
}

/// The same as a fraction.
fn small(n: u64) -> Rational {
    let (numerator, denominator) = small_parts(n);
    fraction(numerator, denominator)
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

/// The double nearest to `log2(2 π e)`.
const LOG2_TAU_E: f64 = 4.094_191_170_361_282;

/// An exponent `b` with `|B_n| <= 2^b`, unless it saturates.
pub fn log2_bound(n: u64) -> i64 {
    // From there on, `log2 |B_n| > n log2(n / 2 pi e)` is beyond a word.
    if n >> 58 != 0 && n.is_multiple_of(2) {
        return i64::MAX;
    }
    if (1 << 10..1 << 32).contains(&n) && n.is_multiple_of(2) {
        // By Stirling's series, `|B_n| < 2 ζ(n) sqrt(2 π n) (n / 2 π e)^n exp(1 / 12 n)`. Its logarithm to base 2 is below
        // `(n + 1/2) log2 n + 7/3 - n log2(2 π e)`.
        let (n, log) = (n as f64, Near::new(functions::log(n as f64, 0), functions::LOG_ROUNDINGS));
        let gain = Near::exact(n + 0.5) * log * Near::new(LOG2_E, 1) + Near::new(7.0 / 3.0, 1);
        let decay = Near::exact(n) * Near::new(LOG2_TAU_E, 1);
        return (DoubleInterval::from(gain.upper()) - decay.lower().into()).high as i64 + 1;
    }
    (Upper::bernoulli_over_factorial(n) * Upper::factorial(n)).exponent().saturating_i64()
}

/// `B_n` for even `n > 0`, if a ball around its magnitude leaves only one numerator.
fn round_to_fraction(n: u64, magnitude: &Arb, denominator: Int, prec: i64) -> Option<Rational> {
    let numerator = magnitude.mul(&denominator, prec).unique_integer().ok()??;
    Some(fraction(if n % 4 == 2 { numerator } else { -numerator }, denominator))
}

/// `B_2k` for `count` values of `k` from `first` on.
fn even_run(first: u64, count: usize) -> Vec<Rational> {
    let mut values = vec![Rational::from(Int::ZERO); count];
    let workers = if 2 * (first + count as u64) < BERNOULLI_THREADS_FROM { 1 } else { threads::available() };
    let block = if workers > 1 { count.div_ceil(4 * workers).max(64) } else { count.max(1) };
    threads::for_each(values.chunks_mut(block).enumerate().rev(), |(index, chunk)| {
        let numbers = Descending::new(2 * (first + (index * block + chunk.len() - 1) as u64));
        chunk.iter_mut().rev().zip(numbers).for_each(|(place, number)| *place = number);
    });
    values
}

/// `count` consecutive numbers from `B_start` on, without the cache.
pub fn run(start: u64, count: usize) -> Result<Vec<Rational>> {
    let end = start.saturating_add(count as u64);
    check_index(end)?;
    let mut even = even_run(start.div_ceil(2), (end.div_ceil(2) - start.div_ceil(2)) as usize).into_iter();
    Ok((start..end).filter_map(|n| if n % 2 == 0 { even.next() } else { Some(small(n)) }).collect())
}

/// Calls `release` when this thread's caches are freed, unless the thread is already ending.
pub fn on_cleanup(release: fn()) {
    crate::exact::cache::at_cleanup(release);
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
            table.extend(even_run(known as u64, len - known));
            table
        },
    )
}
