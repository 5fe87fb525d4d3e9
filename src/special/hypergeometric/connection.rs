//! Connection formulas between two series, with their limits.

use super::{jet::Jet, jet_series::pfq};
use crate::{Acb, Arb, Ball, Gamma};

/// One side of a connection formula: `factor pFq(upper; 1 -/+ d; z) / gamma(1 -/+ d)`.
pub(super) struct Branch<'a> {
    factor: Jet,
    upper: &'a [&'a Jet],
}

pub(super) fn branch<'a>(factor: Jet, upper: &'a [&'a Jet]) -> Branch<'a> {
    Branch { factor, upper }
}

/// Whether [`connect`] has no result for this difference, so that its factors are not worth computing.
pub(super) fn straddles_limit(d: &Acb) -> bool {
    !d.is_integer() && d.contains_integer()
}

/// `pi / sin(pi d)` times the difference of the two solutions whose exponents differ by `d`.
///
/// If `d(0)` is an integer, both vanish at 0, and the result is their quotient with one term fewer.
pub(super) fn connect(d: &Jet, first: Branch, second: Branch, z: &Jet) -> Jet {
    let (prec, start) = (z.prec, d.value());
    let solution = |branch: &Branch, d: &Jet, regularized| {
        pfq(branch.upper, &[&d.offset(1)], z, regularized) * &branch.factor
    };
    if straddles_limit(&start) {
        return z.unknown();
    }
    if z.len == 1 {
        // By the reflection formula, the coefficients are `gamma(d)` and `gamma(-d)`. A wide one is no divisor for the other.
        let flipped = start.re.mid.is_negative();
        let e = if flipped { -start } else { start };
        let direct = e.gamma(prec);
        let reflected = match direct.rel_accuracy_bits() < 3 {
            true => (-&e).gamma(prec),
            false => (-Acb::from(Arb::pi(prec))).div(e.sin_pi(prec).at(prec) * &e * &direct, prec),
        };
        let (plus, minus) = if flipped { (reflected, direct) } else { (direct, reflected) };
        return solution(&first, &-d, false).scaled(&plus) + solution(&second, d, false).scaled(&minus);
    }
    let sine = z.like(d.terms.clone()).sin_cos_pi().0;
    if !start.is_integer() && sine.value().contains_zero() {
        return z.unknown();
    }
    let difference = (solution(&first, &-d, true) - solution(&second, d, true)).scaled(&Arb::pi(prec).into());
    if start.is_integer() { difference.deflated() / sine.deflated() } else { difference / sine }
}

/// A parameter as a jet: `x` itself, or `x + epsilon` to first order where a `limit` is to be taken.
pub(super) fn perturbed(x: &Acb, limit: bool, prec: i64) -> Jet {
    Jet::new(&[x.clone(), Acb::one()], 1 + usize::from(limit), prec)
}
