//! Primes, exact factorials and the Chinese remainder theorem.

use gmp_mpfr_sys::gmp;

use super::{
    Int,
    words::{factor, pow_mod},
};

/// The test is deterministic for all words.
pub(crate) fn is_prime(n: u64) -> bool {
    machine_prime::is_prime(n)
}

/// The exact `n!`.
pub(crate) fn factorial(n: u64) -> Int {
    super::int_ops::require_bits(n.saturating_mul(u64::from((n / 3).max(1).ilog2())));
    // SAFETY: the output is a valid integer.
    Int::build(|z| unsafe { gmp::mpz_fac_ui(z, n) })
}

/// The first primes.
pub(crate) static FIRST: [u64; 64] = {
    let (mut table, mut found, mut n) = ([2; 64], 1, 3);
    while found < table.len() {
        let mut index = 0;
        while index < found && n % table[index] != 0 {
            index += 1;
        }
        if index == found {
            (table[found], found) = (n, found + 1);
        }
        n += 2;
    }
    table
};

/// The primes from 2 on.
pub(crate) fn primes() -> impl Iterator<Item = u64> + Clone {
    FIRST.iter().copied().chain((FIRST[63] + 2..).step_by(2).filter(|&n| is_prime(n)))
}

/// The least generator of the units modulo an odd prime.
pub(crate) fn primitive_root(p: u64) -> u64 {
    let factors = factor(p - 1);
    (2..p)
        .find(|&g| factors.iter().all(|&(q, _)| pow_mod(g, (p - 1) / q, p) != 1))
        .expect("p is an odd prime")
}

/// A generator of the units modulo `q`, if `q` is prime.
pub(crate) fn primitive_root_of_prime(q: u64) -> Option<u64> {
    is_prime(q).then(|| if q == 2 { 1 } else { primitive_root(q) })
}

/// The residue and modulus that combine pairs of a residue and a modulus; the moduli are coprime.
pub(crate) fn chinese_remainder(pairs: &[(u64, u64)]) -> (Int, Int) {
    match *pairs {
        [] => (Int::ZERO, 1.into()),
        [(residue, modulus)] => (residue.into(), modulus.into()),
        _ => {
            let (left, right) = pairs.split_at(pairs.len() / 2);
            let ((r, m), (s, n)) = (chinese_remainder(left), chinese_remainder(right));
            // SAFETY: all are valid integers, and the modulus is not 0.
            let inverse = Int::build(|z| _ = m.read(|m| n.read(|n| unsafe { gmp::mpz_invert(z, m, n) })));
            (((s - &r) * inverse).div_rem_floor(&n).1 * &m + r, m * n)
        }
    }
}
