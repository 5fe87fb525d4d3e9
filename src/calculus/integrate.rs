//! Adaptive integration (Petras's algorithm, as in Johansson, "Numerical integration in
//! arbitrary-precision ball arithmetic", 2018).

use super::gauss::{one_rule, segment};
use crate::{
    Acb, Analyticity, Arb, Ball, Upper,
    ball::watch::{Finding, Watcher},
};

/// The goals and limits of [`integrate`].
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(alias = "acb_calc_integrate_opt_t")]
pub struct IntegrationOptions {
    /// The bits of relative accuracy to aim at on each piece.
    pub relative_bits: i64,
    /// An absolute error that is small enough on each piece.
    pub tolerance: Upper,
    /// The most nodes on one piece.
    pub max_degree: usize,
    /// About the most calls of the integrand.
    pub max_calls: u64,
    /// The most pieces that wait at once.
    pub max_pending: usize,
    /// Whether the piece with the largest error goes first, rather than the latest.
    pub worst_first: bool,
    /// Whether the integrand alone answers for its [`Analyticity`]. The functions that it calls are then not
    /// held against their cuts, and an integrand that ignores a requirement can give a wrong result.
    pub trusted: bool,
}

impl IntegrationOptions {
    /// Arb's defaults for a goal of `bits`, both relative and absolute, at the precision `prec`.
    pub fn new(bits: i64, prec: i64) -> Self {
        let (bits, prec) = (bits.max(0), prec.clamp(1, 1 << 31));
        IntegrationOptions {
            relative_bits: bits,
            tolerance: Upper::pow2(-bits),
            max_degree: bits.min(prec) as usize / 2 + 60,
            max_calls: (prec * (1000 + prec)) as u64,
            max_pending: 2 * prec as usize,
            worst_first: false,
            trusted: false,
        }
    }
}

/// The result of an integration.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Integral {
    /// An enclosure of the integral, which is valid but wide where a limit was reached.
    pub value: Acb,
    /// Whether every piece met its goal.
    pub converged: bool,
    /// How often the integrand was called.
    pub calls: u64,
}

/// A segment, with the enclosure of its integral by the length times the range.
struct Piece {
    ends: [Acb; 2],
    rough: Acb,
    error: Upper,
    /// What the watch of an outer integral finds on this piece.
    finding: Finding,
}

impl Piece {
    fn new(
        f: &mut impl FnMut(&Acb, Analyticity, i64) -> Acb,
        watcher: &Watcher,
        ends: [Acb; 2],
        prec: i64,
    ) -> Piece {
        let (range, finding) =
            watcher.for_outer(|| f(&segment(ends.each_ref(), prec), Analyticity::Optional, prec));
        let rough = range.mul(ends[1].sub(&ends[0], prec), prec);
        Piece {
            error: if rough.is_finite() { rough.radius() } else { Upper::INFINITY },
            ends,
            rough,
            finding,
        }
    }
}

/// The integral of `f` along the segment from `a` to `b`.
///
/// `f(z, analyticity, prec)` must enclose its values on the ball `z`. If it is composed of this library's complex
/// functions, it may ignore `analyticity`: the integrator sees whether their arguments meet a cut or a jump. It does not
/// see `conj`, `abs`, `arg`, the parts of a ball, or work on another thread. An `f` that uses those must return a ball
/// that is not finite where analyticity is [required](Analyticity::Required), unless it is analytic on all of `z`.
///
/// ```
/// use ballast::{Acb, Arb, Ball, IntegrationOptions, integrate};
///
/// let f = |z: &Acb, _, prec| (4 / (z.at(prec) * z + 1)).get();
/// let pi = integrate(f, [&Acb::zero(), &Acb::one()], &IntegrationOptions::new(100, 100), 100);
/// assert!(pi.converged && pi.value.re.overlaps(&Arb::pi(200)) && pi.value.rel_accuracy_bits() > 90);
/// ```
#[doc(alias = "acb_calc_integrate")]
pub fn integrate(
    f: impl FnMut(&Acb, Analyticity, i64) -> Acb,
    ends: [&Acb; 2],
    options: &IntegrationOptions,
    prec: i64,
) -> Integral {
    integrate_observed(f, ends, options, prec, |_, _| ())
}

/// [`integrate`], calling `observe` with the ends and the integral of each finished piece.
pub fn integrate_observed(
    mut f: impl FnMut(&Acb, Analyticity, i64) -> Acb,
    ends: [&Acb; 2],
    options: &IntegrationOptions,
    prec: i64,
    mut observe: impl FnMut(&[Acb; 2], &Acb),
) -> Integral {
    adaptively(&mut f, ends, options, prec, &mut observe)
}

/// [`integrate_observed`], compiled once.
fn adaptively(
    mut f: &mut dyn FnMut(&Acb, Analyticity, i64) -> Acb,
    ends: [&Acb; 2],
    options: &IntegrationOptions,
    prec: i64,
    observe: &mut dyn FnMut(&[Acb; 2], &Acb),
) -> Integral {
    let mut total = Integral { value: Acb::zero(), converged: true, calls: 1 };
    let mut watcher = Watcher::new();
    let mut pending = vec![Piece::new(&mut f, &watcher, ends.map(Acb::clone), prec)];
    let relative = |x: &Acb| x.abs_lower().mul_2exp(-options.relative_bits).exactly();
    let mut tolerance = options.tolerance.clone().max(relative(&pending[0].rough));
    let mut is_refined = true;
    while let Some(Piece { ends, rough, error, finding }) = pending.pop() {
        let [a, b] = ends.each_ref();
        let small = error <= tolerance || a.overlaps(b);
        total.converged &= small || total.calls < options.max_calls;
        let mut value = (small || !total.converged).then(|| rough.clone());
        let middle = || a.add(b, prec).mul_2exp(-1);
        if value.is_none() && finding != Finding::Clear {
            // Halving helps the outer integral only if it would find less at a single point.
            total.calls += 1;
            if watcher.for_outer(|| f(&middle(), Analyticity::Optional, prec)).1 >= finding {
                (is_refined, value) = (false, Some(rough.clone()));
                total.converged &= finding == Finding::Cut;
            }
        } else if value.is_none() && rough.is_finite() {
            let watcher = (!options.trusted).then_some(&watcher);
            let (result, calls) = one_rule(&mut f, watcher, [a, b], &tolerance, options.max_degree, prec);
            total.calls += calls;
            // The rough enclosure proves a real integral real.
            value = result.map(|z| if rough.is_real() { Acb::new(z.re, Arb::zero()) } else { z });
        }
        if value.is_none() && pending.len() + 2 > options.max_pending {
            (total.converged, value) = (false, Some(rough));
        }
        if let Some(value) = value {
            watcher.pass_on(finding);
            observe(&ends, &value);
            tolerance = tolerance.max(relative(&value));
            total.value = total.value.add(value, prec.saturating_add(16));
            continue;
        }
        let middle = middle();
        let [a, b] = ends;
        let mut halves =
            [[a, middle.clone()], [middle, b]].map(|ends| Piece::new(&mut f, &watcher, ends, prec));
        // The worse half goes first, unless it is unbounded: it may lead down to a singular point,
        // and the other halves would pile up on the way.
        if (halves[0].error.is_finite(), &halves[0].error) > (halves[1].error.is_finite(), &halves[1].error) {
            halves.swap(0, 1);
        }
        total.calls += 2;
        for half in halves {
            tolerance = tolerance.max(relative(&half.rough));
            let place = if options.worst_first {
                pending.partition_point(|piece| piece.error <= half.error)
            } else {
                pending.len()
            };
            pending.insert(place, half);
        }
    }
    total.value = if total.value.is_finite() { total.value.rounded(prec) } else { Acb::indeterminate() };
    total.converged &= is_refined && total.value.is_finite();
    total
}
