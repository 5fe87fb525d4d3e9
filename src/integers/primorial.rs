//! Products of the first primes.

use super::growth::guarded;
use crate::{
    Arb, Ball,
    exact::primes::{FIRST, primes},
};

/// The products of the first primes that fit two words.
static IN_WORDS: [u128; 27] = {
    let (mut table, mut count) = ([1; 27], 1);
    while count < table.len() {
        table[count] = table[count - 1] * FIRST[count - 1] as u128;
        count += 1;
    }
    table
};

/// A balanced product in logarithmic space: the stack holds partial products of `2^level` words.
#[inline(never)]
fn long_product(factors: &mut dyn Iterator<Item = u64>, prec: i64) -> Arb {
    let working = guarded(prec) + 64;
    let mut stack: Vec<Arb> = Vec::new();
    let mut factors = factors.peekable();
    let words = std::iter::from_fn(|| {
        let mut word = factors.next()?;
        while let Some(factor) = factors.next_if(|&factor| word.checked_mul(factor).is_some()) {
            word *= factor;
        }
        Some(word)
    });
    for (index, factor) in words.enumerate() {
        let merged = stack.drain(stack.len() - index.trailing_ones() as usize..).rev();
        let product = merged.fold(Arb::from(factor), |product, other| product.mul(other, working));
        stack.push(product);
    }
    stack.iter().rev().fold(Arb::one(), |product, other| product.mul(other, working)).rounded(prec)
}

impl Arb {
    /// The product of the primes up to `n`.
    ///
    /// ```
    /// use ballast::{Arb, Ball};
    ///
    /// assert!(Arb::primorial(10, 64).certainly_eq(&Arb::product_of_first_primes(4, 64)));
    /// ```
    #[doc(alias = "arb_primorial_ui")]
    #[inline]
    pub fn primorial(n: u64, prec: i64) -> Arb {
        match FIRST[..IN_WORDS.len()].iter().position(|&p| p > n) {
            Some(count) => Arb::from_words(IN_WORDS[count], prec),
            None => long_product(&mut primes().take_while(|&p| p <= n), prec),
        }
    }

    /// The product of the first `count` primes.
    #[doc(alias = "arb_primorial_nth_ui")]
    #[inline]
    pub fn product_of_first_primes(count: u64, prec: i64) -> Arb {
        match IN_WORDS.get(count as usize) {
            Some(&product) => Arb::from_words(product, prec),
            None => long_product(&mut primes().take(count as usize), prec),
        }
    }
}
