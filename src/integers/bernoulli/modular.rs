//! Bernoulli numbers modulo a prime (Harvey, Math. Comp. 79, 2010).
//!
//! For even `k` and `c^k != 1`, `(1 - c^k) B_k / k` is congruent to the sum of
//! `(c y)^(k - 1) (c - 1 - 2 floor(c y / p))` over one `y` from each pair `±y` of units.

use crate::{
    Error, Result,
    exact::{
        primes::{is_prime, primitive_root},
        words::{add_mod, factor, mul_mod, pow_mod},
    },
};

/// The quotient and remainder of `x y` by `p`, where `x < p`.
pub fn mul_div_rem(x: u64, y: u64, p: u64) -> (u64, u64) {
    let quotient = (u128::from(x) * u128::from(y) / u128::from(p)) as u64;
    (quotient, x.wrapping_mul(y).wrapping_sub(quotient.wrapping_mul(p)))
}

fn sub_mod(x: u64, y: u64, p: u64) -> u64 {
    if x >= y { x - y } else { p - (y - x) }
}

fn divide_out(sum: u64, c: u64, k: u64, p: u64) -> u64 {
    mul_mod(sum, pow_mod(sub_mod(1, pow_mod(c, k, p), p), p - 2, p), p)
}

/// `B_k / k` for even `k` from 2 to `p - 3`, with a primitive root as `c`.
pub fn by_generator(k: u64, p: u64) -> u64 {
    let g = primitive_root(p);
    let ratio = pow_mod(g, k - 1, p);
    let (mut y, mut weight, mut buckets) = (1, ratio, vec![0; g as usize]);
    for _ in 0..p / 2 {
        let (quotient, next) = mul_div_rem(y, g, p);
        buckets[quotient as usize] = add_mod(buckets[quotient as usize], weight, p);
        (y, weight) = (next, mul_mod(weight, ratio, p));
    }
    let term = |(&bucket, q): (&u64, u64)| mul_mod(bucket, sub_mod(g - 1 - q, q, p), p);
    divide_out(buckets.iter().zip(0..).map(term).fold(0, |sum, term| add_mod(sum, term, p)), g, k, p)
}

/// The same with `c = 2`, if `2^k != 1`. The floors are then the binary digits of `y / p`, which come 64
/// at a time; weights are gathered by the place and value of each byte.
pub fn by_doubling(k: u64, p: u64) -> u64 {
    let shorten = |order: u64, (q, e): (u64, u32)| {
        (0..e).fold(order, |order, _| if pow_mod(2, order / q, p) == 1 { order / q } else { order })
    };
    let order = factor(p - 1).into_iter().fold(p - 1, shorten);
    // The size of an orbit of doubling on the pairs ±y.
    let len = if order.is_multiple_of(2) { order / 2 } else { order };
    let (g, ratio) = (primitive_root(p), pow_mod(2, k - 1, p));
    let (word_ratio, orbit_ratio) = (pow_mod(ratio, 64, p), pow_mod(g, k - 1, p));
    let mut buckets = [[0_u128; 256]; 8];
    let (mut sum, mut start) = (0, (1, ratio));
    for _ in 0..p / 2 / len {
        let (mut y, mut weight) = start;
        for _ in 0..len / 64 {
            let digits = ((u128::from(y) << 64) / u128::from(p)) as u64;
            for (row, byte) in buckets.iter_mut().zip(digits.to_be_bytes()) {
                row[usize::from(byte)] += u128::from(weight);
            }
            (y, weight) = (digits.wrapping_mul(p).wrapping_neg(), mul_mod(weight, word_ratio, p));
        }
        for _ in 0..len % 64 {
            sum = if y > p / 2 { sub_mod(sum, weight, p) } else { add_mod(sum, weight, p) };
            (y, weight) = (add_mod(y, y, p), mul_mod(weight, ratio, p));
        }
        start = (mul_mod(start.0, g, p), mul_mod(start.1, orbit_ratio, p));
    }
    let mut place = 1;
    for row in &mut buckets {
        for half in [128, 64, 32, 16, 8, 4, 2, 1] {
            let (zeros, ones) = row[..2 * half].split_at_mut(half);
            let [plus, minus] =
                [&*zeros, &*ones].map(|side| (side.iter().sum::<u128>() % u128::from(p)) as u64);
            sum = add_mod(sum, mul_mod(sub_mod(plus, minus, p), place, p), p);
            zeros.iter_mut().zip(ones).for_each(|(zero, one)| *zero += *one);
            place = mul_mod(place, ratio, p);
        }
    }
    divide_out(sum, 2, k, p)
}

/// `B_n` modulo the prime `p`, or `None` if that divides the denominator. Kummer's congruence lowers
/// the index.
pub fn residue(n: u64, p: u64) -> Result<Option<u64>> {
    if !is_prime(p) {
        return Err(Error::Domain("the modulus is not prime"));
    }
    Ok(match (n, n % (p - 1)) {
        (0, _) => Some(1),
        (1, _) => (p > 2).then_some(p / 2),
        _ if n % 2 == 1 => Some(0),
        (_, 0) => None,
        (_, k) if p < 2000 || pow_mod(2, k, p) == 1 => Some(mul_mod(by_generator(k, p), n, p)),
        (_, k) => Some(mul_mod(by_doubling(k, p), n, p)),
    })
}
