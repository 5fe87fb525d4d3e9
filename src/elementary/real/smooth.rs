//! Logarithms of short numbers whose factors are small primes, from the logarithms of those.

use std::hint::black_box;

use super::ladder::STATIC_PREC;
use crate::{
    Arb, Arf, Ball, Int, Round, Upper,
    approx::FixedPoint,
    ball::radius::total,
    exact::cache::{Cache, Slot},
    float::WordBound,
    kernel::{
        Scratch,
        limbs::{self, limbs_for},
    },
    machine::modes::with_default,
};

const PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
/// For each odd prime, its inverse modulo `2^32` and the largest quotient by it. Newton's iteration doubles the bits of the inverse.
const DIVISORS: [(u32, u32); PRIMES.len()] = {
    let (mut table, mut index) = ([(0, 0); PRIMES.len()], 1);
    while index < PRIMES.len() {
        let (prime, mut inverse) = (PRIMES[index] as u32, 1u32);
        while prime.wrapping_mul(inverse) != 1 {
            inverse = inverse.wrapping_mul(2u32.wrapping_sub(prime.wrapping_mul(inverse)));
        }
        table[index] = (inverse, u32::MAX / prime);
        index += 1;
    }
    table
};
/// The most bits in a mantissa. The sum then cancels fewer than 22.
const MOST_BITS: i64 = 16;
/// The bits beyond the precision, which cover that and the errors of the terms.
const SPARE: i64 = 40;
/// The most limbs after the point. The logarithms are computed with one more.
const MOST_LIMBS: usize = STATIC_PREC as usize / 64 - 1;

/// The logarithms of the primes in fixed point, with one limb before the point. Each is off by less than 2 ulps, and so are its
/// leading limbs by less than 2 of theirs.
struct PrimeLogs([Vec<u64>; PRIMES.len()]);

impl PrimeLogs {
    /// With `len` limbs after the point or more.
    fn new(len: usize) -> Self {
        let len = (len + 1).next_power_of_two().min(MOST_LIMBS);
        let log = |prime| {
            let (mut z, mut fixed) = (Arb::zero(), vec![0; len + 1]);
            let found =
                super::precise::log(&mut z, &Arf::from(prime), &Upper::ZERO, black_box(64 * len as i64 + 64));
            assert!(found && z.rad.cmp_2exp(-64 * len as i64).is_lt());
            fixed.set_float(&z.mid, 64);
            fixed
        };
        with_default(|| PrimeLogs(PRIMES.map(log)))
    }
}

/// Sets `z` to the logarithm of an `x` of one limb. It returns false, having stored nothing, unless `x` is such a number.
#[inline(never)]
pub(super) fn log(z: &mut Arb, x: &Arb, prec: i64) -> bool {
    thread_local!(static LOGS: Slot<PrimeLogs> = const { Slot::new() });
    let (bits, exp) = (x.mid.bits(), x.mid.exponent().modest());
    let is_short =
        x.is_exact() && !x.mid.sign_bit() && bits <= MOST_BITS && prec <= 64 * MOST_LIMBS as i64 - SPARE;
    let Some(exp) = exp.filter(|_| is_short) else { return false };
    let (mut rest, twos) = ((x.mid.top_limb() >> (64 - bits)) as u32, exp - bits);
    let (mut powers, mut present) = ([0; PRIMES.len()], 0u32);
    for index in 1..PRIMES.len() {
        if rest == 1 {
            break;
        }
        // A multiple of the prime goes to its quotient, and so any other number to one that is too large for that.
        let (inverse, largest) = DIVISORS[index];
        while rest.wrapping_mul(inverse) <= largest {
            (rest, powers[index], present) =
                (rest.wrapping_mul(inverse), powers[index] + 1, present | 1 << index);
        }
    }
    if rest != 1 {
        return false;
    } else if present == 0 && twos == 0 {
        *z = Arb::zero();
        return true;
    }
    let len = limbs_for(prec + SPARE);
    let logs = LOGS.get_or(|known| known.0[0].len() > len, || PrimeLogs::new(len));
    let log = |index: usize| &logs.0[index][logs.0[index].len() - len - 1..];
    // The sum is in two's complement. A modest exponent leaves its top limb below `2^61`.
    let mut scratch = Scratch::new();
    let sum = scratch.arbitrary(len + 1);
    limbs::mul_word(sum, log(0), twos.unsigned_abs());
    if twos < 0 {
        limbs::negate(sum);
    }
    while present != 0 {
        let index = present.trailing_zeros() as usize;
        limbs::add_mul_word(sum, log(index), powers[index]);
        present &= present - 1;
    }
    let negative = limbs::make_positive(sum);
    z.mid.set_fraction(sum, negative, &Int::ZERO, 64, prec, Round::Nearest);
    // There are fewer odd factors than bits.
    let error = WordBound::new(2 * (twos.unsigned_abs() + MOST_BITS as u64), -64 * len as i64);
    z.rad = total([error.term(), WordBound::rounding(&z.mid, true, prec + 1)]);
    true
}
