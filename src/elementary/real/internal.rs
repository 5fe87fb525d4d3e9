//! The building blocks that Arb's header exposes, written on the evaluators that the functions use.

use std::{rc::Rc, thread::LocalKey};

use super::{GUARD, bounded, exp::cutoff, reduced, trig::last_two_bits};
use crate::{
    Arb, Arf, Ball, Int, PREC_EXACT, Round, Upper,
    approx::{Term, binary_split},
    exact::{
        cache::{Cache, Slot},
        primes::primes,
    },
    kernel::thresholds::LADDER_BITS,
    machine::modes::with_default,
};

/// A power series at 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ElementarySeries {
    /// The exponential.
    Exp,
    /// The sine.
    Sin,
    /// The cosine.
    Cos,
    /// The hyperbolic sine.
    Sinh,
    /// The hyperbolic cosine.
    Cosh,
    /// The arctangent.
    Atan,
    /// The inverse hyperbolic tangent.
    Atanh,
}

impl ElementarySeries {
    fn is_odd(self) -> bool {
        matches!(
            self,
            ElementarySeries::Sin | ElementarySeries::Sinh | ElementarySeries::Atan | ElementarySeries::Atanh
        )
    }

    /// The variable in which the series, less a factor `x` if it is odd, has no gaps.
    fn variable(self, x: &Arb, prec: i64) -> Arb {
        match self {
            ElementarySeries::Exp => x.clone(),
            ElementarySeries::Sin | ElementarySeries::Cos | ElementarySeries::Atan => -x.square(prec),
            ElementarySeries::Sinh | ElementarySeries::Cosh | ElementarySeries::Atanh => x.square(prec),
        }
    }

    fn term(self, k: u64) -> Term<Arb> {
        match self {
            _ if k == 0 => Term::ratio(1, 1),
            ElementarySeries::Exp => Term::ratio(1, k),
            ElementarySeries::Sin | ElementarySeries::Sinh => {
                Term::ratio(1, Arb::from(2 * k).mul(2 * k + 1, PREC_EXACT))
            }
            ElementarySeries::Cos | ElementarySeries::Cosh => {
                Term::ratio(1, Arb::from(2 * k).mul(2 * k - 1, PREC_EXACT))
            }
            ElementarySeries::Atan | ElementarySeries::Atanh => Term::ratio(2 * k - 1, 2 * k + 1),
        }
    }

    /// The sum of the first terms that are not zero.
    fn partial_sum(self, x: &Arb, terms: u64, prec: i64) -> Arb {
        let working = bounded(prec) + GUARD + 8;
        let (sum, denominator) =
            binary_split(0..terms, &self.variable(x, working), working, |k| self.term(k));
        if self.is_odd() { sum.mul(x, working) } else { sum }.div(denominator, prec)
    }

    /// The function from so many terms and a bound on the rest. No coefficient may exceed the
    /// exponential's, which excludes the two inverse functions.
    pub fn with_tail(self, x: &Arb, terms: u64, prec: i64) -> Arb {
        assert!(!matches!(self, ElementarySeries::Atan | ElementarySeries::Atanh));
        let order = if self == ElementarySeries::Exp { terms } else { 2 * terms + u64::from(self.is_odd()) };
        self.partial_sum(x, terms, prec).with_error(&x.abs_upper().exp_tail(order))
    }

    /// The first terms at the fraction `0.x <= 1/16`, with as many limbs after the point and `len`
    /// in all, and the error in units of the last limb. A sum of 1 without room becomes all ones.
    pub fn fixed_sum(self, x: &[u64], terms: u64, len: usize) -> (Vec<u64>, u64) {
        let bits = 64 * x.len() as i64;
        let x = Arb::from(Arf::from_int_2exp(&Int::from_limbs(x, false), -bits));
        // Terms far below the last limb are only bounded. Each is at most the one before times `ratio`, and for all but the
        // inverse functions over its index too.
        let inverse = matches!(self, ElementarySeries::Atan | ElementarySeries::Atanh);
        let (ratio, mut term, mut count) = (self.variable(&x, 30).abs_upper(), Upper::ONE, 0);
        while count < terms && term.cmp_2exp(-bits - 12).is_gt() {
            count += 1;
            term = if inverse { term * &ratio } else { term * &ratio / count };
        }
        let rest = if count < terms { term * ratio.geometric_tail(0) } else { Upper::ZERO };
        let sum = self.partial_sum(&x, count, bits + 8).with_error(&rest).mul_2exp(bits - 64 * len as i64);
        fixed(&sum, &Arf::ONE, len)
    }

    /// Integers `(t, q, e)` for which `t / (q 2^e)` is the sum of the terms from 1 to `last` at
    /// `x / 2^shift`. An odd series is divided by its variable.
    pub fn exact_sum(self, x: &Int, shift: u64, last: u64) -> crate::Result<(Int, Int, u64)> {
        let z = self.variable(&Arf::from_int_2exp(x, -Int::from(shift)).into(), PREC_EXACT);
        let (sum, denominator) = binary_split(1..last + 1, &z, PREC_EXACT, |k| self.term(k));
        let sum = sum.mid.mul_exact(&z.mid);
        let exp = (-sum.lowest_bit()).max(Int::ZERO);
        let numerator = sum.mul_2exp(&exp).to_int(Round::Down)?;
        Ok((numerator, denominator.mid.to_int(Round::Down)?, exp.to_u64().ok_or(crate::Error::TooLarge)?))
    }
}

/// A fraction of `len` limbs from 0 up to but excluding `limit <= 1`, and its distance to the
/// farthest point of `x` in units of the last limb.
fn fixed(x: &Arb, limit: &Arf, len: usize) -> (Vec<u64>, u64) {
    let (bits, mut limbs) = (64 * len as i64, vec![0; len]);
    let largest = limit.sub(&Arf::pow2(-bits), bits, Round::Floor);
    x.mid.min(&largest).max(&Arf::ZERO).write_fraction(&mut limbs);
    let distance = x.mul_2exp(bits).sub(Int::from_limbs(&limbs, false), 30).abs_upper();
    (limbs, distance.to_f64().ceil() as u64)
}

/// An integer quotient, a remainder in fixed point, and its error in units of the last limb.
pub type Remainder = (Int, Vec<u64>, u64);

/// Divides by a constant below 1. With `reflect`, an odd quotient's remainder is taken from the
/// next multiple. None if `x` is not finite or is much longer than the remainder.
fn remainder(x: &Arf, len: usize, constant: impl Fn(i64) -> Arb, reflect: bool) -> Option<Remainder> {
    let bits = 64 * len as i64 + GUARD;
    let working = bits + Some(x.magnitude().max(0)).filter(|&size| size <= (4 * bits).max(1 << 16))?;
    let constant = constant(working);
    let quotient = x.div(&constant.mid, working - bits + 8, Round::Floor).to_int(Round::Floor).ok()?;
    let rest = constant.fma(&-&quotient, x, bits);
    let rest = if reflect && quotient.is_odd() { constant.sub(rest, bits) } else { rest };
    let (limbs, error) = fixed(&rest, &constant.lower_bound(bits), len);
    Some((quotient, limbs, error))
}

/// `x` modulo `log 2`.
pub fn modulo_ln2(x: &Arf, len: usize) -> Option<Remainder> {
    remainder(x, len, Arb::ln2, false)
}

/// The octant of `|x|`, and its distance to the nearest multiple of `pi / 2`.
pub fn modulo_quarter_pi(x: &Arf, len: usize) -> Option<(i64, Remainder)> {
    let remainder = remainder(&x.abs(), len, |prec| Arb::pi(prec).mul_2exp(-2), true)?;
    Some((2 * last_two_bits(&(&remainder.0 >> 1)) + i64::from(remainder.0.is_odd()), remainder))
}

/// A number of terms that leaves the exponential series a tail of at most `2^-prec`, for
/// `|x| <= 2^size <= 1`.
pub fn exp_term_count(size: i64, prec: i64) -> i64 {
    let size = size.clamp(-1 << 60, 0);
    if size < -prec { 1 } else { reduced::exp_terms(&Arf::pow2(size), bounded(prec) + size).0 as i64 }
}

/// The exponential of a point, or that less 1. It is accurate at least up to `2^limit`.
///
/// An inexact result is never much tighter than `prec` bits, so it contains more precise enclosures.
pub fn exp_up_to(x: &Arf, minus_one: bool, limit: i64, prec: i64) -> Arb {
    let (size, x) = (x.magnitude(), Arb::from(x.clone()));
    let working = if size > cutoff(bounded(prec)) && size <= limit && x.is_finite() { size } else { prec };
    let mut z = if minus_one { x.expm1(working) } else { x.exp(working) }.rounded(prec);
    if !z.is_exact() && !z.mid.is_special() {
        z.rad = z.rad.max(z.mid.ulp(bounded(prec) + GUARD));
    }
    z
}

/// `atan(p / q)`, or `atanh(p / q)`.
pub fn atan_of_fraction(p: &Int, q: &Int, hyperbolic: bool, prec: i64) -> Arb {
    let (working, top, bottom) = (bounded(prec) + GUARD, Arb::from(p), Arb::from(q));
    if q.is_zero() {
        Arb::indeterminate()
    } else if !p.is_zero() && p.bits() < q.bits() - 1 && q.bits() < working / 256 {
        reduced::atan_fraction(&top, &bottom, hyperbolic, working).rounded(prec)
    } else if !hyperbolic {
        top.div(bottom, working).atan(prec)
    } else if p.is_negative() != q.is_negative() && !p.is_zero() {
        -atan_of_fraction(&-p, q, true, prec)
    } else {
        top.mul_2exp(1).div(&(q - p), working).log1p(prec).mul_2exp(-1)
    }
}

/// `log(n)`, given `log(previous)`, if that helps: at a high precision, and where the two are close.
#[inline]
pub fn log_from_previous(n: u64, known: &Arb, previous: u64, prec: i64) -> Option<Arb> {
    let step =
        || atan_of_fraction(&Int::from(n - previous), &(Int::from(n) + Int::from(previous)), true, prec);
    (prec >= LADDER_BITS && n > previous && n - previous <= previous / 8)
        .then(|| with_default(|| step().fma(2, known, prec)))
}

/// The logarithms of the first primes.
pub fn prime_logarithms(count: usize, prec: i64) -> Vec<Arb> {
    let mut last = (1, Arb::zero());
    let next = |prime| {
        let working = bounded(prec) + 2 * GUARD;
        last = (
            prime,
            log_from_previous(prime, &last.1, last.0, working)
                .unwrap_or_else(|| Arb::from(prime).log(working)),
        );
        last.1.rounded(prec)
    };
    primes().take(count).map(next).collect()
}

/// The arguments of the first Gaussian primes `a + b i` with `0 < a <= b`, in order of norm.
pub fn prime_angles(count: usize, prec: i64) -> Vec<Arb> {
    let squares = |norm: u64| {
        (1..=(norm / 2).isqrt()).map(|a| (a, (norm - a * a).isqrt())).find(|(a, b)| a * a + b * b == norm)
    };
    let angle = |(a, b): (u64, u64)| atan_of_fraction(&b.into(), &a.into(), false, prec);
    primes().filter_map(squares).take(count).map(angle).collect()
}

/// The number of values in each of the two caches below.
const CACHED_PRIMES: usize = 13;

type Values = (i64, Vec<Arb>);

fn cached(
    slot: &'static LocalKey<Slot<Values>>,
    prec: i64,
    compute: fn(usize, i64) -> Vec<Arb>,
) -> Rc<Values> {
    let working = bounded(prec) + 64;
    slot.get_or(|known| known.0 >= prec, || (working - 32, compute(CACHED_PRIMES, working)))
}

/// This thread's 13 [`prime_logarithms`]. They stay where they are until more precise ones are
/// asked for, or the caches are freed.
pub fn cached_prime_logarithms(prec: i64) -> *const Arb {
    thread_local!(static SLOT: Slot<Values> = const { Slot::new() });
    cached(&SLOT, prec, prime_logarithms).1.as_ptr()
}

/// This thread's 13 [`prime_angles`], doubled, on the same terms.
pub fn cached_prime_angles(prec: i64) -> *const Arb {
    thread_local!(static SLOT: Slot<Values> = const { Slot::new() });
    cached(&SLOT, prec, |count, prec| {
        prime_angles(count, prec).iter().map(|angle| angle.mul_2exp(1)).collect()
    })
    .1
    .as_ptr()
}
