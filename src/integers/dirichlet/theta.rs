//! Theta series of characters.

use std::f64::consts::{LN_2, PI};

use super::{DirichletCharacter, UnitRoots};
use crate::{Acb, Arb, At, Ball, Lower, Round, Upper, integers::growth::guarded, truncation::aim};

/// The most terms of a sum over the values of a character.
pub(super) const MAX_TERMS: u64 = 1 << 26;

fn guard_bits(len: usize) -> i64 {
    2 * i64::from(len.max(1).ilog2()) + 8
}

/// `x^(n^2)` for `n = 0, 1, ...`. The first `len` have `prec` bits.
pub fn quadratic_powers(x: &Arb, len: usize, prec: i64) -> impl Iterator<Item = Arb> + use<> {
    let wp = prec.saturating_add(guard_bits(len));
    let square = x.square(wp);
    let step = move |(power, ratio): &(Arb, Arb)| Some((power.mul(ratio, wp), ratio.mul(&square, wp)));
    std::iter::successors(Some((Arb::one(), x.clone())), step).map(|(power, _)| power).take(len)
}

/// The sum of `weight * roots[k]` over the pairs. If they outnumber the roots, the weights of each are added first.
fn sum_over_roots(terms: impl Iterator<Item = (u64, Arb)>, len: usize, roots: &UnitRoots, prec: i64) -> Acb {
    if !(1..=len.min(1 << 20) as u64).contains(&roots.order()) {
        return roots.combination(terms, prec);
    }
    let mut weights: Vec<_> = (0..roots.order()).map(|_| Arb::zero().at(prec)).collect();
    terms.for_each(|(k, weight)| weights[(k % roots.order()) as usize] += weight);
    roots.combination(
        (0..).zip(weights.into_iter().map(At::get)).filter(|(_, weight)| !weight.is_zero()),
        prec,
    )
}

/// The sum over `n >= 1` of `x^(n^2) roots[logs[n]]`, times `n` if `odd`.
pub fn q_series(x: &Arb, odd: bool, logs: &[Option<u64>], roots: &UnitRoots, prec: i64) -> Acb {
    let wp = prec.saturating_add(guard_bits(logs.len()) / 2);
    let terms = logs.iter().zip(quadratic_powers(x, logs.len(), wp)).enumerate().skip(1);
    let terms =
        terms.filter_map(|(n, (log, power))| Some(((*log)?, if odd { power.mul(n, wp) } else { power })));
    sum_over_roots(terms, logs.len(), roots, wp).rounded(prec)
}

/// `pi t^2 / q`.
pub fn decay(q: u64, t: &Arb, prec: i64) -> Arb {
    (t.square(prec).at(prec) * Arb::pi(prec) / q).get()
}

/// About the `n` from which the terms of a theta series modulo `q` at `t` sum to less than `2^-prec`.
pub fn length(q: u64, t: f64, prec: i64) -> u64 {
    let decay = PI * t * t / q as f64;
    let nats = prec.max(0) as f64 * LN_2 + (1.0 / decay).ln_1p() + 1.0;
    ((nats / decay).sqrt() as u64).saturating_add(2)
}

/// A bound on the sum of `k exp(-decay k^2)` over `k >= n`. Its ratios are at most `(1 + 1 / n) exp(-2 decay n)`.
/// The whole sum is also below its integral plus its largest term.
fn tail(decay: &Lower, n: u64) -> Upper {
    let ratio = (decay * (2 * n)).exp_neg() * (n + 1) / n;
    let geometric = (decay * n * n).exp_neg() * n * ratio.geometric_tail(0);
    geometric.min(decay.recip() + decay.recip().sqrt())
}

/// A bound on the sum of `k exp(-decay k^2)` over `k >= n`; infinite unless the decay is positive.
pub fn tail_bound(decay: &Arb, n: u64) -> Upper {
    if decay.is_positive() { tail(&decay.nonnegative_lower(), n.clamp(1, 1 << 62)) } else { Upper::INFINITY }
}

impl DirichletCharacter {
    /// The sum of `chi(n) n^p exp(-pi n^2 t^2 / q)` over all integers `n` but 0, where `p` is 1 for an odd
    /// character and else 0. It takes about `sqrt(q prec) / |t|` terms, and at most `2^26`.
    #[doc(alias = "acb_dirichlet_theta_arb")]
    #[doc(alias = "acb_dirichlet_ui_theta_arb")]
    pub fn theta(&self, t: &Arb, prec: i64) -> Acb {
        if !t.is_finite() || t.contains_zero() {
            return Acb::indeterminate();
        }
        let (q, wp) = (self.group().modulus(), guarded(prec));
        let len = length(q, t.abs_lower_bound(30).to_f64(Round::Down), aim("character theta", wp));
        let len = if len > MAX_TERMS { 1 } else { len as usize };
        let decay = decay(q, t, wp + guard_bits(len) + t.mid.magnitude().clamp(0, wp) * 2);
        let (logs, roots) = self.table(len, wp + guard_bits(len));
        let mut sum = q_series(&(-&decay).exp(wp + guard_bits(len)), self.is_odd(), &logs, &roots, wp);
        let tail = tail(&decay.nonnegative_lower(), len as u64);
        sum.re.add_error(&tail);
        if !self.is_real() {
            sum.im.add_error(&tail);
        }
        sum.mul_2exp(1).rounded(prec)
    }
}
