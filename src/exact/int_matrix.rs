//! The product of integer matrices, by its residues modulo many primes.

use gmp_mpfr_sys::gmp;

use super::{
    Int, host,
    primes::is_prime,
    symbols::{inverse_mod, residue},
    words::{Montgomery, add_mod, mul_mod},
};

/// The primes lie just below `2^PRIME_BITS`, so that [`RUN`] products of residues add up in two words.
const PRIME_BITS: u32 = 60;
const RUN: usize = 1 << (128 - 2 * PRIME_BITS);

/// The product of two matrices that are not empty and are stored by rows, where `a` has `inner` columns.
pub(crate) fn product(a: &[Int], b: &[Int], inner: usize) -> Vec<Int> {
    host::matrix_product(a, b, inner).unwrap_or_else(|| by_residues(a, b, inner))
}

impl Montgomery {
    /// The residue of `sum(x y) * factor / 2^128`, for residues.
    #[inline(always)]
    fn dot(self, x: &[u64], y: &[u64], factor: u64) -> u64 {
        x.chunks(RUN).zip(y.chunks(RUN)).fold(0, |total, (x, y)| {
            let sum = x.iter().zip(y).map(|(&x, &y)| u128::from(x) * u128::from(y)).sum();
            add_mod(total, self.reduce(u128::from(self.reduce(sum)) * u128::from(factor)), self.p)
        })
    }
}

/// Let `M` be the product of the primes, which is over four times any entry `c`. With `r = c (M / p)^-1 mod p` for each
/// prime, `c` is the sum of `r M / p`, less the nearest multiple of `M`.
pub(super) fn by_residues(a: &[Int], b: &[Int], inner: usize) -> Vec<Int> {
    let (cols, height) = (b.len() / inner, |x: &[Int]| x.iter().map(Int::bits).max().unwrap_or(0));
    let bits = height(a) + height(b) + i64::from(inner.ilog2()) + 4;
    let (mut primes, mut modulus) = (Vec::new(), Int::from(1));
    for p in (1..1u64 << PRIME_BITS).rev().step_by(2).filter(|&p| is_prime(p)) {
        primes.push(p);
        modulus *= Int::from(p);
        if modulus.bits() >= bits {
            break;
        }
    }
    let len = modulus.bits() as usize / 64 + 2;
    let columns: Vec<_> = (0..b.len()).map(|at| &b[at % inner * cols + at / inner]).collect();
    let (mut digits, mut cofactors) = (vec![0; a.len() / inner * cols * primes.len()], Vec::new());
    for (index, &p) in primes.iter().enumerate() {
        let cofactor = modulus.div_rem_floor(&p.into()).0;
        let shift = (u128::MAX % u128::from(p)) as u64 + 1;
        let (field, factor) = (Montgomery::new(p), mul_mod(inverse_mod(residue(&cofactor, p), p), shift, p));
        let x: Vec<_> = a.iter().map(|x| residue(x, p)).collect();
        let y: Vec<_> = columns.iter().map(|y| residue(y, p)).collect();
        for (row, digits) in x.chunks(inner).zip(digits.chunks_mut(cols * primes.len())) {
            for (column, digits) in y.chunks(inner).zip(digits.chunks_mut(primes.len())) {
                digits[index] = field.dot(row, column, factor);
            }
        }
        cofactor.with_limbs(|limbs| cofactors.extend(limbs));
        cofactors.resize((index + 1) * len, 0);
    }
    let (half, mut sum) = (&modulus >> 1, vec![0; len]);
    let combine = |digits: &[u64]| {
        sum.fill(0);
        for (&digit, cofactor) in digits.iter().zip(cofactors.chunks(len)) {
            // SAFETY: both have `len` limbs. Nothing is carried, since the sum is below `2^64 M`.
            unsafe { gmp::mpn_addmul_1(sum.as_mut_ptr(), cofactor.as_ptr(), len as _, digit) };
        }
        (Int::from_limbs(&sum, false) + &half).div_rem_floor(&modulus).1 - &half
    };
    digits.chunks(primes.len()).map(combine).collect()
}
