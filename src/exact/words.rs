//! Number theory on single words.

use std::hint::select_unpredictable;

/// Trial division takes the factors below this, and Pollard's method the others.
const TRIAL_LIMIT: u64 = 256;

/// The primes that divide `n`, in increasing order, with their exponents; none for 0 and 1.
pub(crate) fn factor(n: u64) -> Vec<(u64, u32)> {
    let (mut rest, mut primes) = (n.max(1), Vec::new());
    for d in std::iter::once(2).chain((3..TRIAL_LIMIT).step_by(2)) {
        if d * d > rest {
            break;
        }
        while rest.is_multiple_of(d) {
            primes.push(d);
            rest /= d;
        }
    }
    split(rest, &mut primes);
    primes.sort_unstable();
    primes.chunk_by(u64::eq).map(|run| (run[0], run.len() as u32)).collect()
}

/// Lists the prime factors of a number that is 1, a prime, or free of those below [`TRIAL_LIMIT`].
fn split(n: u64, primes: &mut Vec<u64>) {
    if n < TRIAL_LIMIT * TRIAL_LIMIT || machine_prime::is_prime(n) {
        return primes.extend((n > 1).then_some(n));
    }
    let root = n.isqrt();
    let divisor = if root * root == n { Some(root) } else { (1..n).find_map(|shift| pollard(n, shift)) };
    let divisor = divisor.expect("some walk splits a composite number");
    split(divisor, primes);
    split(n / divisor, primes);
}

/// A proper divisor, from the walk `x^2 + shift` with Brent's search for a cycle. Differences share a gcd in batches.
fn pollard(n: u64, shift: u64) -> Option<u64> {
    let step = |x| add_mod(mul_mod(x, x, n), shift, n);
    let (mut x, mut len) = (2, 1);
    loop {
        let (anchor, batch) = (x, len.min(64));
        for _ in 0..len / batch {
            let (start, mut product) = (x, 1);
            for _ in 0..batch {
                x = step(x);
                product = mul_mod(product, x.abs_diff(anchor), n);
            }
            if gcd(product, n) > 1 {
                let again = std::iter::successors(Some(step(start)), |&x| Some(step(x)));
                return again.map(|x| gcd(x.abs_diff(anchor), n)).find(|&d| d > 1).filter(|&d| d < n);
            }
        }
        len *= 2;
    }
}

pub(crate) fn gcd(x: u64, y: u64) -> u64 {
    if y == 0 { x } else { gcd(y, x % y) }
}

#[inline]
pub(crate) fn mul_mod(x: u64, y: u64, modulus: u64) -> u64 {
    x.checked_mul(y).map_or_else(
        || (u128::from(x) * u128::from(y) % u128::from(modulus)) as u64,
        |product| product % modulus,
    )
}

/// The sum of two residues below the modulus.
#[inline]
pub(crate) fn add_mod(x: u64, y: u64, modulus: u64) -> u64 {
    if x >= modulus - y { x - (modulus - y) } else { x + y }
}

/// An odd modulus with its inverse modulo `2^64`.
#[derive(Clone, Copy)]
pub(super) struct Montgomery {
    pub(super) p: u64,
    inverse: u64,
}

impl Montgomery {
    /// Each of Newton's steps doubles the 3 bits that `p` has right.
    pub(super) fn new(p: u64) -> Self {
        Montgomery { p, inverse: (0..5).fold(p, |x, _| x.wrapping_mul(2u64.wrapping_sub(p.wrapping_mul(x)))) }
    }

    /// A word that is congruent to `x / 2^64`. It is below `p` if that quotient is.
    #[inline(always)]
    pub(super) fn reduce(self, x: u128) -> u64 {
        let multiple = u128::from((x as u64).wrapping_mul(self.inverse)) * u128::from(self.p);
        let (difference, negative) = ((x >> 64) as u64).overflowing_sub((multiple >> 64) as u64);
        if negative { difference.wrapping_add(self.p) } else { difference }
    }

    /// The squares carry a factor `2^64`, which each reduction takes out again. They do not wait for the other products.
    fn pow(self, x: u64, exponent: u64) -> u64 {
        let times = |x: u64, y: u64| self.reduce(u128::from(x) * u128::from(y));
        let (mut square, mut power) = (((u128::from(x) << 64) % u128::from(self.p)) as u64, 1 % self.p);
        for bit in 0..u64::BITS - exponent.leading_zeros() {
            power = select_unpredictable(exponent >> bit & 1 == 1, times(power, square), power);
            square = times(square, square);
        }
        power
    }
}

pub(crate) fn pow_mod(x: u64, exponent: u64, modulus: u64) -> u64 {
    if modulus % 2 == 1 && exponent > 3 {
        return Montgomery::new(modulus).pow(x, exponent);
    }
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(1 % modulus, |power, bit| {
        let square = mul_mod(power, power, modulus);
        if exponent >> bit & 1 == 1 { mul_mod(square, x, modulus) } else { square }
    })
}

/// The multiple of `n / m` that is 1 modulo `m`, for a prime power `m = p^e` that divides `n` exactly.
pub(crate) fn idempotent(n: u64, (p, e): (u64, u32)) -> u64 {
    let m = p.pow(e);
    n / m * pow_mod(n / m, m - m / p - 1, m)
}
