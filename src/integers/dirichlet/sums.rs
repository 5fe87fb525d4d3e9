//! Gauss sums, root numbers and Jacobi sums. Each is a product over the prime powers of the modulus.

use super::{DirichletCharacter, DirichletGroup, UnitRoots, theta::MAX_TERMS};
use crate::{
    Acb, Arb, Ball, Error, Result, Upper,
    exact::words::{add_mod, factor},
    integers::growth::guarded,
    kernel::thresholds::jacobi_terms_until,
};

fn group(q: u64) -> DirichletGroup {
    DirichletGroup::new(q).expect("the modulus is positive")
}

/// The root number of a primitive character, from `theta(chi, 1 / t) = e t^(2p + 1) conj(theta(chi, t))`.
/// Where the series is too small at `t = 1`, it is taken at other points.
fn primitive_root_number(chi: &DirichletCharacter, prec: i64) -> Acb {
    if chi.is_real() {
        return Acb::one();
    }
    let wp = guarded(prec) + 16;
    let theta = chi.theta(&Arb::one(), wp);
    let mut best = theta.div(theta.conj(), wp);
    for t in [1.25, 1.5].map(Arb::from) {
        if best.rel_accuracy_bits() < prec {
            let scale = t.pow_u64(if chi.is_odd() { 3 } else { 1 }, wp);
            best = chi.theta(&t.recip(2 * wp), wp).div(chi.theta(&t, wp).conj().mul_real(scale, wp), wp);
        }
    }
    if best.abs_upper().cmp_2exp(1).is_lt() { best } else { Acb::zero().with_error(&Upper::ONE) }
}

/// `i^p sqrt(q)`.
fn gauss_scale(chi: &DirichletCharacter, prec: i64) -> Acb {
    let root = Acb::from(Arb::from(chi.group().modulus()).sqrt(prec));
    if chi.is_odd() { root.mul_i() } else { root }
}

/// The Gauss sum modulo a power of `p`. That of a character that is not primitive is -1 modulo `p`, and else 0.
fn local_gauss_sum(chi: &DirichletCharacter, p: u64, prec: i64) -> Acb {
    if chi.is_primitive() {
        return primitive_root_number(chi, prec).mul(gauss_scale(chi, prec), prec);
    }
    Acb::from(-i64::from(chi.group().modulus() == p))
}

/// The Jacobi sum modulo a power of `p`.
fn local_jacobi_sum(chi: &DirichletCharacter, psi: &DirichletCharacter, p: u64, prec: i64) -> Result<Acb> {
    let (q, product) = (chi.group().modulus(), chi.mul(psi)?);
    Ok(if p == 2 {
        Acb::zero()
    } else if q == p && product.is_principal() {
        if chi.is_principal() { Acb::from(p - 2) } else { Acb::from(if chi.is_odd() { 1 } else { -1 }) }
    } else if q == p && (chi.is_principal() || psi.is_principal()) {
        Acb::from(-1)
    } else if product.is_primitive()
        && chi.is_primitive()
        && psi.is_primitive()
        && q <= jacobi_terms_until(prec)
    {
        naive_jacobi_sum(chi, psi, prec)?
    } else if product.is_primitive() {
        let [a, b, c] = [chi, psi, &product].map(|chi| local_gauss_sum(chi, p, prec));
        a.mul(b, prec).div(c, prec)
    } else if chi.is_primitive() {
        // Then `q > p`, and with `w = q / p`, `chi(1 + t w)` and `psi(1 + t w)` are `exp(±2 pi i c t / p)` for a
        // unit `c`. The terms at `x + t w` are multiples of `exp(2 pi i c t / (x (1 - x) p))`, and so cancel.
        Acb::zero()
    } else {
        let lower = group(q / p);
        local_jacobi_sum(&chi.in_group(&lower)?, &psi.in_group(&lower)?, p, prec)?.mul_real(p, prec)
    })
}

/// The Gauss sum term by term; only a bound for a modulus above `2^26`.
pub fn naive_gauss_sum(chi: &DirichletCharacter, prec: i64) -> Acb {
    let q = chi.group().modulus();
    if q > MAX_TERMS {
        return Acb::zero().with_error(&Upper::from(q).sqrt());
    }
    let wp = guarded(prec) + i64::from(q.ilog2());
    let ((logs, roots), turns) = (chi.table(q as usize, wp), UnitRoots::new(q, q, wp));
    let terms =
        logs.into_iter().zip(0..).filter_map(|(log, x)| Some((roots.get(log?, wp), turns.get(x, wp))));
    terms.fold(Acb::zero(), |sum, (value, turn)| value.fma(turn, sum, wp)).rounded(prec)
}

/// The Jacobi sum of two characters of one group, likewise.
pub fn naive_jacobi_sum(chi: &DirichletCharacter, psi: &DirichletCharacter, prec: i64) -> Result<Acb> {
    let (q, order) = (chi.group().modulus(), chi.group().exponent());
    if q > MAX_TERMS {
        return Ok(Acb::zero().with_error(&Upper::from(q)));
    }
    let (len, wp) = (q as usize, guarded(prec) + i64::from(q.ilog2()));
    let (first, second) = (chi.log_values(len, order)?, psi.log_values(len, order)?);
    let mut counts = vec![0u32; order as usize];
    for (x, y) in (0..len).filter_map(|x| first[x].zip(second[(len + 1 - x) % len])) {
        counts[add_mod(x, y, order) as usize] += 1;
    }
    let terms =
        (0..).zip(counts).filter(|&(_, count)| count > 0).map(|(k, count)| (k, Arb::from(u64::from(count))));
    Ok(UnitRoots::new(order, q, wp).combination(terms, wp).rounded(prec))
}

/// The Jacobi sum of the principal character and one of this conductor, modulo a `power` of the prime `p`.
/// It is the sum of the character over all units, less that over the `power / p` which are 1 modulo `p`.
pub fn principal_jacobi_sum(p: u64, power: u64, conductor: u64) -> i128 {
    let ones = i128::from(power.checked_div(p).unwrap_or(0));
    match conductor {
        1 => i128::from(power) - 2 * ones,
        _ if conductor == p => -ones,
        _ => 0,
    }
}

impl DirichletCharacter {
    /// For each prime of the modulus, the factor of this character modulo its power.
    fn local_factors(&self) -> impl Iterator<Item = (u64, DirichletCharacter)> {
        let factors = factor(self.group().modulus());
        let whole = factors.len() == 1;
        factors.into_iter().map(move |(p, e)| {
            (
                p,
                if whole {
                    self.clone()
                } else {
                    self.restricted(&group(p.pow(e))).expect("the factors are the same")
                },
            )
        })
    }

    /// The sum of `chi(x) exp(2 pi i x / q)` over `x` modulo `q`. Each prime power `m` in `q` takes about
    /// `sqrt(m prec)` terms of [`theta`](Self::theta).
    #[doc(alias = "acb_dirichlet_gauss_sum")]
    #[doc(alias = "acb_dirichlet_gauss_sum_factor", alias = "acb_dirichlet_gauss_sum_naive")]
    #[doc(alias = "acb_dirichlet_gauss_sum_order2", alias = "acb_dirichlet_gauss_sum_theta")]
    pub fn gauss_sum(&self, prec: i64) -> Acb {
        let (q, wp) = (self.group().modulus(), guarded(prec));
        if self.is_real() && self.is_primitive() {
            return gauss_scale(self, prec);
        }
        let local = |(p, chi): (u64, Self)| {
            local_gauss_sum(&chi, p, wp).mul(chi.value(q / chi.group().modulus(), wp), wp)
        };
        self.local_factors().map(local).fold(Acb::one(), |product, sum| product.mul(sum, wp)).rounded(prec)
    }

    /// The factor of modulus 1 in the functional equation of the L-function: the Gauss sum over `sqrt(q)`, and
    /// over `i` for an odd character. An error unless the character is primitive.
    #[doc(alias = "acb_dirichlet_root_number")]
    #[doc(alias = "acb_dirichlet_root_number_theta")]
    pub fn root_number(&self, prec: i64) -> Result<Acb> {
        if !self.is_primitive() {
            return Err(Error::Domain("the character is not primitive"));
        }
        let wp = guarded(prec);
        Ok(if self.is_real() { Acb::one() } else { self.gauss_sum(wp).div(gauss_scale(self, wp), prec) })
    }

    /// The sum of `chi(x) other(1 - x)` over `x` modulo `q`; an error if the moduli differ.
    #[doc(alias = "acb_dirichlet_jacobi_sum")]
    #[doc(alias = "acb_dirichlet_jacobi_sum_factor", alias = "acb_dirichlet_jacobi_sum_gauss")]
    #[doc(alias = "acb_dirichlet_jacobi_sum_naive", alias = "acb_dirichlet_jacobi_sum_ui")]
    pub fn jacobi_sum(&self, other: &Self, prec: i64) -> Result<Acb> {
        self.mul(other)?;
        let (wp, mut product) = (guarded(prec), Acb::one());
        for ((p, chi), (_, psi)) in self.local_factors().zip(other.local_factors()) {
            product = product.mul(local_jacobi_sum(&chi, &psi, p, wp)?, wp);
        }
        Ok(product.rounded(prec))
    }
}
