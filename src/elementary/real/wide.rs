//! The ranges of `exp`, `log`, `sin`, `cos` and `atan` on wide balls of ordinary size, in machine floats.
//!
//! A wide ball has a radius above 2^-16 of its scale, so the floats' errors are a negligible part of the range.

use crate::{
    Arb, Arf, Round,
    float::mag_kernels::{self as kernels, SLACK},
};

/// The ends, rounded outward, if the midpoint and the radius are below `2^limit`.
#[inline]
fn ends(x: &Arb, limit: i64) -> Option<[f64; 2]> {
    (x.mid.is_finite() && x.mid.magnitude() <= limit && x.rad.cmp_2exp(limit).is_lt()).then(|| {
        let rad = x.rad.to_f64();
        [(x.mid.to_f64(Round::Floor) - rad).next_down(), (x.mid.to_f64(Round::Ceil) + rad).next_up()]
    })
}

/// The ball around two values of a rising function, each within [`SLACK`] of the true one.
#[inline]
fn rising([low, high]: [f64; 2], prec: i64) -> Arb {
    Arb::between(&(low - low.abs() * SLACK).into(), &(high + high.abs() * SLACK).into(), prec)
}

pub(super) fn exp(x: &Arb, prec: i64) -> Option<Arb> {
    let [low, high] = ends(x, 18)?;
    let bound = |x: f64, factor: f64| {
        let (mantissa, exp) = kernels::exp(x);
        Arf::from(mantissa * factor).mul_2exp(exp)
    };
    Some(Arb::between(&bound(low, 1.0 - SLACK), &bound(high, 1.0 + SLACK), prec))
}

/// `None` also if the lower end is so near 0 that its rounding would show.
pub(super) fn log(x: &Arb, prec: i64) -> Option<Arb> {
    let ends = ends(x, 1000).filter(|&[low, high]| low > 1e-250 && low > 1e-6 * high)?;
    Some(rising(ends.map(|x| kernels::log(x, 0)), prec))
}

pub(super) fn atan(x: &Arb, prec: i64) -> Option<Arb> {
    // The floor on the ends' sizes keeps the slack from underflowing.
    let ends = ends(x, 10).filter(|ends| ends.iter().all(|x| x.abs() > 1e-250))?;
    let atan = |x: f64| {
        if x.abs() < 0.414 { x * kernels::atan_ratio(x) } else { kernels::atan(x.abs()).copysign(x) }
    };
    Some(rising(ends.map(atan), prec))
}

/// The hulls of the values at the ends, and at the multiples of `pi / 2` between them.
///
/// A multiple that the rounding of an end's rest hides lies within 2^-50 of that end, whose value then covers it.
pub(super) fn sin_cos(x: &Arb, prec: i64) -> Option<(Arb, Arb)> {
    const ERROR: f64 = 1.0 / (1u64 << 47) as f64;
    let [(first, low), (last, high)] = ends(x, 20)?.map(kernels::quadrants);
    let (at_low, at_high) = (kernels::sin_cos(low), kernels::sin_cos(high));
    let peaks = first + i64::from(low > 0.0)..=last - i64::from(high < 0.0);
    let range = |lead: i64| {
        let value =
            |[sin, cos]: [f64; 2], quadrants: i64| [sin, cos, -sin, -cos][((quadrants + lead) & 3) as usize];
        let (u, v) = (value(at_low, first), value(at_high, last));
        let reaches = |quadrant: i64| peaks.start() + ((quadrant - lead - peaks.start()) & 3) <= *peaks.end();
        let low = if reaches(3) { -1.0 } else { (u.min(v) - ERROR).max(-1.0) };
        let high = if reaches(1) { 1.0 } else { (u.max(v) + ERROR).min(1.0) };
        Arb::between(&low.into(), &high.into(), prec)
    };
    Some((range(0), range(1)))
}
