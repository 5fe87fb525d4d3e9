//! Runs of Bernoulli numbers, from `|B_n| = 2 n! ζ(n) / (2 π)^n` for falling even `n`.

use super::{SMALL_MAX, denominator, log2_bound, round_to_fraction, small};
use crate::{Arb, Ball, Int, PREC_EXACT, Rational, Upper, exact::primes::factorial};

/// What carries over from one index to the next.
struct State {
    /// `2^scale / k^n` for `k = 3, 5, ...`.
    powers: Vec<Int>,
    scale: i64,
    /// A bound on the error of each power.
    error: Upper,
    /// `2 n! / (2 π)^n`.
    factor: Arb,
    two_pi_squared: Arb,
    guard: i64,
}

/// A precision that should determine the numerator; `3 sqrt(n)` bits are for the denominator.
fn precision(n: u64, guard: i64) -> i64 {
    log2_bound(n) + 3 * n.isqrt() as i64 + guard
}

/// How many odd `k >= 3` matter in `ζ(n)`.
fn term_count(n: u64, prec: i64) -> usize {
    (prec as f64 / (n - 1) as f64).exp2() as usize / 2
}

impl State {
    fn new(n: u64, guard: i64) -> State {
        let prec = precision(n, guard);
        let one = Int::from(1) << prec;
        let power = |index| one.div_rem_floor(&Int::from(2 * index + 3).pow(n)).0;
        let two_pi_squared = Arb::pi(prec + 64).mul_2exp(1).square(prec + 64);
        State {
            powers: (0..term_count(n, prec)).map(power).collect(),
            scale: prec,
            error: Upper::from(1),
            factor: Arb::from_int_2exp(&factorial(n), 1, prec)
                .div(two_pi_squared.pow_u64(n / 2, prec + 64), prec),
            two_pi_squared,
            guard,
        }
    }

    /// `B_n`, if the ball determines it. With `s` the sum of `k^-n` over odd `k >= 3`,
    /// `ζ(n) - 1 = (2^n s + 1) / (2^n - 1)`.
    fn value(&self, n: u64) -> Option<Rational> {
        let (prec, count) = (precision(n, self.guard), self.powers.len() as u64);
        let sum = self.powers.iter().rev().fold(Int::ZERO, |sum, power| sum + power);
        let error = (&self.error * count).mul_2exp(-self.scale) + Upper::zeta_tail(n, 2 * count + 3);
        let sum = Arb::from_int_2exp(&sum, -self.scale, PREC_EXACT).with_error(&error);
        let short = prec - n as i64 + 8;
        let excess = sum.mul_2exp(n).add(1, short).div_2exp_minus_one(n, short);
        round_to_fraction(n, &self.factor.add(self.factor.mul(excess, short), prec), denominator(n), prec)
    }

    /// Moves to the index `n` from `n + 2`. A power and its error both grow by `k^2`, and a shift adds
    /// less than a unit.
    fn descend(&mut self, n: u64) {
        let prec = precision(n, self.guard);
        self.powers.truncate(term_count(n, prec));
        for (power, k) in self.powers.iter_mut().zip((3_i64..).step_by(2)) {
            *power *= k * k;
        }
        self.error *= Upper::from(2 * self.powers.len() as u64 + 1).pow(2);
        let spare = self.scale - prec;
        if spare > 256 {
            self.powers.iter_mut().for_each(|power| *power = &*power >> spare);
            self.error = self.error.mul_2exp(-spare) + 1;
            self.scale = prec;
            self.two_pi_squared = self.two_pi_squared.rounded(prec + 64);
        }
        self.factor =
            self.factor.mul(&self.two_pi_squared, prec).div(&(Int::from(n + 1) * Int::from(n + 2)), prec);
    }
}

/// Yields `B_n, B_(n-2), ..., B_0` without any cache.
pub struct Descending {
    next: Option<u64>,
    state: Option<State>,
}

impl Descending {
    /// Starts at `n`, rounded down to an even number.
    pub fn new(n: u64) -> Descending {
        Descending { next: Some(n & !1), state: None }
    }
}

impl Iterator for Descending {
    type Item = Rational;

    fn next(&mut self) -> Option<Rational> {
        let n = self.next?;
        self.next = n.checked_sub(2);
        if n <= SMALL_MAX {
            return Some(small(n));
        }
        if let Some(state) = &mut self.state {
            state.descend(n);
        }
        let state = self.state.get_or_insert_with(|| State::new(n, 32));
        loop {
            match state.value(n) {
                Some(value) => return Some(value),
                None => *state = State::new(n, state.guard + 8),
            }
        }
    }
}
