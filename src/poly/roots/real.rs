//! Newton's iteration for a real root, with error bounds.

use crate::{
    Arb, Ball, Upper,
    poly::{Scheme, derivative, evaluate2},
};

/// A bound on `|f''(t)| / (2 |f'(u)|)` for all `t` and `u` in `region`.
pub fn convergence_factor(f: &[Arb], region: &Arb, prec: i64) -> Upper {
    let (slope, curvature) = evaluate2(&derivative(f, prec), region, Scheme::Best, prec);
    (curvature.abs_upper() / slope.abs_lower()).mul_2exp(-1)
}

/// A smaller ball inside `region` around the root in `x`, if Newton's step gives one.
///
/// By Taylor's theorem, the step from a point at distance `r` from the root ends within `factor r^2`.
pub fn newton_step(f: &[Arb], x: &Arb, region: &Arb, factor: &Upper, prec: i64) -> Option<Arb> {
    let middle = x.midpoint();
    let (value, slope) = evaluate2(f, &middle, Scheme::Best, prec);
    let next = middle.sub(value.div(&slope, prec), prec).with_error(&(factor * &x.rad * &x.rad));
    (region.contains(&next) && next.rad < x.rad).then_some(next)
}

/// Refines the root in `start` toward `prec` bits, evaluating with `extra` more. A step that fails
/// leaves the ball as it was.
pub fn refine_root(f: &[Arb], start: &Arb, region: &Arb, factor: &Upper, extra: i64, prec: i64) -> Arb {
    // A step takes `a` accurate bits to `2a - loss`.
    let loss = ((factor * start.abs_upper()).log2_estimate().clamp(0.0, 1e15) as i64) + 5;
    let (accuracy, mut targets) = (start.rel_accuracy_bits().max(0), vec![prec.saturating_add(loss)]);
    while let Some(&last) = targets.last().filter(|&&last| last / 2 + loss > accuracy.max(2 * loss + 2)) {
        targets.push(last / 2 + loss);
    }
    targets.iter().rev().fold(start.clone(), |x, target| {
        newton_step(f, &x, region, factor, target.saturating_add(extra)).unwrap_or(x)
    })
}
