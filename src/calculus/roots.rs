//! Real roots of analytic functions: isolation by bisection, and refinement by Newton's method.
//!
//! A function is a closure `f(x, len, prec)` that returns its first `len` Taylor coefficients at the
//! ball `x`. Missing coefficients count as zero.

use crate::{Arb, Arf, Ball, Error, PREC_EXACT, Result, Round, Upper};

/// An interval with exact endpoints.
#[repr(C)]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[doc(alias = "arf_interval_t")]
pub struct Interval {
    /// The left end.
    pub start: Arf,
    /// The right end.
    pub end: Arf,
}

/// The Taylor coefficient of this index.
fn coefficient(f: &mut impl FnMut(&Arb, usize, i64) -> Vec<Arb>, x: &Arb, index: usize, prec: i64) -> Arb {
    f(x, index + 1, prec).into_iter().nth(index).unwrap_or_default()
}

/// The sign at a point, or 0 if it is not known to be positive or negative.
fn sign_at(f: &mut impl FnMut(&Arb, usize, i64) -> Vec<Arb>, x: &Arf, prec: i64) -> i32 {
    let value = coefficient(f, &x.clone().into(), 0, prec);
    if value.contains_zero() { 0 } else { value.mid.signum() }
}

impl Interval {
    /// A ball that contains this interval.
    pub fn to_ball(&self, prec: i64) -> Arb {
        Arb::between(&self.start, &self.end, prec)
    }

    /// The two halves, and the sign of `f` between them, or 0 if that is unknown.
    #[doc(alias = "arb_calc_partition")]
    pub fn halves(&self, mut f: impl FnMut(&Arb, usize, i64) -> Vec<Arb>, prec: i64) -> ([Interval; 2], i32) {
        let middle = self.start.add(&self.end, PREC_EXACT, Round::Down).mul_2exp(-1);
        let sign = sign_at(&mut f, &middle, prec);
        (
            [
                Interval { start: self.start.clone(), end: middle.clone() },
                Interval { start: middle, end: self.end.clone() },
            ],
            sign,
        )
    }

    /// Halves an interval around a single root `steps` times. Returns false, with the interval still
    /// around the root, if a sign could not be told.
    #[doc(alias = "arb_calc_refine_root_bisect")]
    pub fn bisect(&mut self, mut f: impl FnMut(&Arb, usize, i64) -> Vec<Arb>, steps: u64, prec: i64) -> bool {
        let left_sign = sign_at(&mut f, &self.start, prec);
        left_sign * sign_at(&mut f, &self.end, prec) < 0
            && (0..steps).all(|_| {
                let ([left, right], sign) = self.halves(&mut f, prec);
                if sign != 0 {
                    *self = if sign == left_sign { right } else { left };
                }
                sign != 0
            })
    }
}

/// When [`isolate_roots`] gives up on what is left.
#[derive(Clone, Copy, Debug)]
pub struct RootLimits {
    /// The most halvings of the interval.
    pub depth: u64,
    /// The most subintervals that are tested.
    pub tests: u64,
    /// The most roots that are isolated.
    pub roots: u64,
}

/// A part of the interval that may hold roots.
#[derive(Clone, Debug)]
pub struct Subinterval {
    /// Its ends.
    pub interval: Interval,
    /// Whether it holds exactly one root, which is simple.
    pub isolated: bool,
}

/// Subintervals, in order, outside which `f` has no root in the interval; an error unless its ends are
/// finite and in order. Multiple roots, and roots at an end or a point of subdivision, stay undecided.
///
/// ```
/// use ballast::{Arb, Arf, Ball, Interval, RootLimits, isolate_roots};
///
/// let sine = |x: &Arb, _, prec| vec![x.sin(prec), x.cos(prec)];
/// let interval = Interval { start: Arf::from(1), end: Arf::from(10) };
/// let found = isolate_roots(sine, &interval, RootLimits { depth: 30, tests: 1000, roots: 10 }, 64)?;
/// assert!(found.len() == 3 && found.iter().all(|part| part.isolated));
/// assert!(found[0].interval.to_ball(64).contains(&Arb::pi(64)));
/// # Ok::<(), ballast::Error>(())
/// ```
#[doc(alias = "arb_calc_isolate_roots")]
pub fn isolate_roots(
    mut f: impl FnMut(&Arb, usize, i64) -> Vec<Arb>,
    interval: &Interval,
    mut limits: RootLimits,
    prec: i64,
) -> Result<Vec<Subinterval>> {
    if !(interval.start.is_finite() && interval.end.is_finite() && interval.start <= interval.end) {
        return Err(Error::Domain("the endpoints must be finite and in order"));
    }
    let signs = [&interval.start, &interval.end].map(|end| sign_at(&mut f, end, prec));
    let (mut found, mut pending) = (Vec::new(), vec![(interval.clone(), signs, 0)]);
    while let Some((interval, [left_sign, right_sign], depth)) = pending.pop() {
        let mut isolated = false;
        if limits.tests > 0 && limits.roots > 0 {
            limits.tests -= 1;
            let ball = interval.to_ball(prec);
            if !coefficient(&mut f, &ball, 0, prec).contains_zero() {
                continue;
            }
            let change = left_sign * right_sign;
            let monotone = change != 0 && !coefficient(&mut f, &ball, 1, prec).contains_zero();
            if monotone && change > 0 {
                continue;
            }
            if !monotone && depth < limits.depth {
                let ([left, right], sign) = interval.halves(&mut f, prec);
                pending
                    .extend([(right, [sign, right_sign], depth + 1), (left, [left_sign, sign], depth + 1)]);
                continue;
            }
            isolated = monotone;
            limits.roots -= u64::from(isolated);
        }
        found.push(Subinterval { interval, isolated });
    }
    Ok(found)
}

/// A ball on which Newton's method is controlled.
#[derive(Clone, Debug)]
pub struct NewtonRegion {
    /// The ball.
    pub region: Arb,
    /// A bound on `|f''(t)| / (2 |f'(u)|)` for all `t` and `u` in it.
    pub factor: Upper,
}

impl NewtonRegion {
    /// The region with its factor, which is infinite if `f'` may vanish there.
    #[doc(alias = "arb_calc_newton_conv_factor")]
    pub fn new(mut f: impl FnMut(&Arb, usize, i64) -> Vec<Arb>, region: Arb, prec: i64) -> Self {
        let mut series = f(&region, 3, prec);
        series.resize_with(3, Arb::zero);
        NewtonRegion { factor: series[2].abs_upper() / series[1].abs_lower(), region }
    }

    /// One step from a ball `[m +/- r]` in the region around a root; `None` unless it makes progress.
    /// By Taylor's theorem the root is within `factor r^2` of `m - f(m) / f'(m)`.
    #[doc(alias = "arb_calc_newton_step")]
    pub fn step(&self, mut f: impl FnMut(&Arb, usize, i64) -> Vec<Arb>, x: &Arb, prec: i64) -> Option<Arb> {
        let center = x.midpoint();
        let mut series = f(&center, 2, prec);
        series.resize_with(2, Arb::zero);
        let next =
            center.sub(series[0].div(&series[1], prec), prec).with_error(&(&self.factor * &x.rad * &x.rad));
        (self.region.contains(&center) && self.region.contains(&next) && next.rad < x.rad).then_some(next)
    }

    /// Refines a ball around a root toward `prec` bits, doubling the precision with each step and adding
    /// `guard` bits for `f`. On failure `x` still holds the root, and the error is [`Error::Domain`] if it
    /// was too wide to start from and [`Error::NoConvergence`] if a step failed.
    #[doc(alias = "arb_calc_refine_root_newton")]
    pub fn refine(
        &self,
        mut f: impl FnMut(&Arb, usize, i64) -> Vec<Arb>,
        x: &mut Arb,
        guard: i64,
        prec: i64,
    ) -> Result<()> {
        let loss = (&self.factor * x.abs_upper()).log2_estimate().clamp(0.0, prec.max(0) as f64) as i64 + 5;
        let (start, mut goals) = (x.rel_accuracy_bits(), vec![prec.saturating_add(loss)]);
        if start >= prec {
            return Ok(());
        }
        while let Some(&goal) = goals.last().filter(|&&goal| goal + loss > start.saturating_mul(2)) {
            if goal / 2 + loss >= goal {
                return Err(Error::Domain("the starting ball is too wide"));
            }
            goals.push(goal / 2 + loss);
        }
        goals.into_iter().rev().try_for_each(|goal| {
            if x.rel_accuracy_bits() < goal {
                *x = self.step(&mut f, x, goal + guard).ok_or(Error::NoConvergence { prec: goal + guard })?;
            }
            Ok(())
        })
    }
}
