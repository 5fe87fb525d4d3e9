//! Primes, and exact products.

use flint_sys::{fmpz, ulong_extras::n_is_prime};

use super::Int;

pub(crate) fn is_prime(n: u64) -> bool {
    // SAFETY: any word is allowed. The test is proved for all of them.
    unsafe { n_is_prime(n) != 0 }
}

/// The exact `n!`.
pub(crate) fn factorial(n: u64) -> Int {
    // SAFETY: the output is a valid integer.
    Int::build(|z| unsafe { fmpz::fmpz_fac_ui(z, n) })
}
