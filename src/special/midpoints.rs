//! Results that are as accurate as their condition allows, from values at exact points.
//!
//! Where a formula cancels, it magnifies the radii of the arguments, and more precision does not help. At exact arguments it does.
//! So the function is interpolated at exact points next to the midpoints, and Cauchy's estimate bounds the rest. That needs only a
//! rough bound on the function, because each further order of the interpolation gains nearly as many bits as the arguments have.
//!
//! # The bound
//!
//! Let the inexact arguments have the midpoints `x(i)` and the radii `h(i)`, and write them as `x(i) + t(i) h(i)`.
//!
//! 1. Let `f` be analytic and at most `M` for `|t(i)| <= 2^g`. The [watch](crate::ball::watch) proves that, also where a real
//!    argument lies on a cut.
//! 2. Let `P` be its Taylor polynomial of total degree `N`, and `q = max(N, 1) / 2^g <= 1/2`. By Cauchy's estimate along each ray,
//!    `|f - P| <= 2 M q^(N + 1)` for `|t(i)| <= max(N, 1)`.
//! 3. So the values of `f` at the natural numbers `t(i)` whose sum is at most `N` enclose those of `P`, and give its forward
//!    differences at 0.
//! 4. `P` is the sum of these differences times products of `binomial(t(i), k)`, each of which is at most 1 for `|t(i)| <= 1`.

use std::collections::BTreeMap;

use super::{
    effort::{self, Meter},
    precision::{bit_length, magnitude},
};
use crate::{
    Acb, Arb, Arf, Ball, PREC_EXACT, Upper,
    ball::{
        narrow, rounded_to_nearest,
        watch::{Finding, WatchMode, Watcher},
    },
    truncation::aim,
};

/// A result may lose so many bits of its arguments' accuracy, and more for large arguments, before it is computed again.
const TOLERATED_LOSS: i64 = 11;
/// Less accurate arguments gain too little from each order.
const LEAST_ACCURACY: i64 = 24;
/// The first boxes have a radius of about `2^-WIDEST`, which keeps most of them clear of poles.
const WIDEST: i64 = 7;
/// The most values of the function.
const MOST_POINTS: u64 = 500;
/// The most effort at a low precision: about half a second.
const MOST_EFFORT: u64 = 1 << 24;
/// With an argument above `2^LARGEST_IN_THE_DARK`, a result without a correct bit has mostly lost thousands, and even one exact
/// point would be slow.
const LARGEST_IN_THE_DARK: i64 = 11;
/// The exponents that the parts of the arguments may have. Beyond them the points would be long, or the values slow.
const SIZES: std::ops::Range<i64> = -1024..40;

/// A function with several values, which states its cuts to the watch.
type Sampler<'a> = &'a dyn Fn(&[Acb], i64) -> Vec<Acb>;

/// The bits of an argument: relative, unless it may be 0.
fn accuracy(x: &Acb) -> i64 {
    (if x.contains_zero() { x.rel_one_accuracy_bits() } else { x.rel_accuracy_bits() })
        .clamp(-1 << 50, 1 << 50)
}

/// The accuracy of the least accurate argument, if the result `y` has lost too much of it.
fn lost_accuracy(y: &Acb, arguments: &[&Acb]) -> Option<i64> {
    let known = arguments.iter().filter(|x| !x.is_exact()).map(|x| accuracy(x)).min()?;
    let size = arguments.iter().map(|x| magnitude(*x)).fold(0, i64::max).min(known);
    let is_lost = y.rel_accuracy_bits() < known - TOLERATED_LOSS - (size - 7).max(0);
    let is_ordinary = |x: &Arb| x.is_finite() && (x.mid.is_zero() || SIZES.contains(&x.mid.magnitude()));
    let is_usable = (LEAST_ACCURACY..1 << 30).contains(&known)
        && arguments.iter().flat_map(|x| x.parts()).all(is_ordinary);
    let is_in_reach = size <= LARGEST_IN_THE_DARK || y.rel_accuracy_bits() > 0;
    (is_lost && is_usable && is_in_reach && y.is_finite()).then_some(known)
}

/// Whether a result lacks enough of the precision for a closer look.
#[inline]
pub(super) fn may_sharpen(y: &impl Ball, prec: i64) -> bool {
    y.rel_accuracy_bits() < prec.saturating_sub(TOLERATED_LOSS - 1)
}

/// `f(arguments, prec)`, computed again from exact points if it has lost bits that they have. It must state its cuts to the watch.
#[inline]
pub(super) fn sharpened<T: Ball, const N: usize>(
    arguments: [&Acb; N],
    prec: i64,
    f: impl Fn([&Acb; N], i64) -> Acb,
) -> Acb {
    let mut y = [f(arguments, prec)];
    sharpen::<T>(&mut y, &arguments, prec, &|x, prec| vec![f(std::array::from_fn(|i| &x[i]), prec)]);
    let [y] = y;
    y
}

/// The same for `values` that `f` has given already. The first decides whether they are computed again. The caller makes a `T` of it, so
/// for a real ball a complex value is not worth that.
#[inline]
pub(super) fn sharpen<T: Ball>(values: &mut [Acb], arguments: &[&Acb], prec: i64, f: Sampler) {
    if values.first().is_some_and(|y| may_sharpen(y, prec) && (T::PARTS > 1 || y.is_real())) {
        interpolate(values, arguments, prec, f);
    }
}

/// The function around the midpoints.
struct Neighbourhood<'a> {
    f: Sampler<'a>,
    arguments: &'a [&'a Acb],
    /// The positions of the inexact arguments.
    moving: Vec<usize>,
    watcher: Watcher,
    most_points: u64,
}

impl Neighbourhood<'_> {
    /// The values at the point `t`.
    fn at(&self, t: &[u32], prec: i64) -> Vec<Acb> {
        let mut point: Vec<_> = self.arguments.iter().map(|x| x.midpoint()).collect();
        for (&i, &t) in self.moving.iter().zip(t).filter(|(_, t)| **t > 0) {
            point[i].re = Arb::from(Arf::from(&self.arguments[i].radius())).fma(t, &point[i].re, PREC_EXACT);
        }
        (self.f)(&point, prec)
    }

    /// The values on the arguments, with their parts widened to `|t(i)| <= 2^gain`, and what the watch finds.
    fn watched(&self, mode: WatchMode, parts: usize, gain: i64, prec: i64) -> (Vec<Acb>, Finding) {
        let widened = |x: &&Acb| {
            let mut wide = (*x).clone();
            (0..parts).for_each(|part| wide.part_mut(part).rad = x.radius().mul_2exp(gain));
            wide
        };
        let (boxes, mut values): (Vec<_>, _) = (self.arguments.iter().map(widened).collect(), Vec::new());
        let mut call = || {
            values = (self.f)(&boxes, prec);
            Acb::zero()
        };
        let finding = self.watcher.watch(mode, &mut call).1;
        (values, finding)
    }

    /// The bounds `M` of step 1. The points and the balls must lie on one side of a cut.
    fn bounds(&self, gain: i64, prec: i64) -> Option<Vec<Upper>> {
        let (mut values, finding) = self.watched(WatchMode::Region, 2, gain, prec);
        if finding == Finding::Doubt || !values.iter().all(Acb::is_finite) {
            return None;
        } else if finding == Finding::Cut {
            let (continued, finding) = self.watched(WatchMode::Continuation, 2, gain, prec);
            let is_one_sided = self.watched(WatchMode::Path, 1, gain, prec).1 == Finding::Clear;
            values = Some(continued).filter(|_| is_one_sided && finding != Finding::Doubt)?;
        }
        values.iter().map(|y| y.is_finite().then(|| y.abs_upper())).collect()
    }

    /// The number of points up to an order.
    fn count(&self, order: u32) -> u64 {
        (1..=self.moving.len() as u64).fold(1u64, |count, i| count.saturating_mul(u64::from(order) + i) / i)
    }

    /// The least order, within the limit on points, that gains so many `bits`.
    fn order_for(&self, bits: f64, gain: i64) -> Option<u32> {
        let each = |order: u32| gain as f64 - f64::from(order.max(1)).log2();
        let mut orders =
            (0..).take_while(|&order| self.count(order) <= self.most_points && each(order) >= 1.0);
        orders.find(|&order| each(order) * f64::from(order + 1) >= bits + 1.0)
    }
}

/// The natural numbers `t(i)` whose sum is at most `order`.
fn simplex(dimension: usize, order: u32) -> Vec<Vec<u32>> {
    let extend =
        |t: Vec<u32>| (0..=order - t.iter().sum::<u32>()).map(move |next| [&t[..], &[next]].concat());
    (0..dimension).fold(vec![Vec::new()], |points, _| points.into_iter().flat_map(extend).collect())
}

/// Turns the values on a simplex into the forward differences at 0.
fn take_differences(table: &mut BTreeMap<Vec<u32>, Acb>, order: u32, prec: i64) {
    let points: Vec<_> = table.keys().rev().cloned().collect();
    for (i, level) in (0..points[0].len()).flat_map(|i| (1..=order).map(move |level| (i, level))) {
        for t in points.iter().filter(|t| t[i] >= level) {
            let mut before = t.clone();
            before[i] -= 1;
            table.insert(t.clone(), table[t].sub(&table[&before], prec));
        }
    }
}

/// Narrows `values`, if that is possible within the limit on points.
#[inline(never)]
fn interpolate(values: &mut [Acb], arguments: &[&Acb], prec: i64, f: Sampler) -> Option<()> {
    let known = lost_accuracy(&values[0], arguments)?;
    let moving: Vec<_> = (0..arguments.len()).filter(|&i| !arguments[i].is_exact()).collect();
    if moving.iter().any(|&i| accuracy(arguments[i]) > 16 * known.min(prec) + 4096) {
        return None;
    }
    let mut around =
        Neighbourhood { f, arguments, moving, watcher: Watcher::new(), most_points: MOST_POINTS };
    let (dimension, goal) = (around.moving.len(), known.min(prec));
    let (meter, budget) = (
        Meter::start(),
        MOST_EFFORT + (200 * goal.max(0) as u64).saturating_mul(effort::of_product(goal)).min(1 << 60),
    );
    let (mut wp, mut samples) = (goal + 16, BTreeMap::new());

    // The first boxes are as large as they can be.
    let size = around.moving.iter().map(|&i| magnitude(arguments[i])).fold(0, i64::max);
    let first = known - WIDEST - if size < known / 2 { size } else { 0 };

    // The first differences show what the condition demands.
    let mut wanted: Vec<Upper> = Vec::new();
    for t in simplex(dimension, 1) {
        let sample =
            Some(around.at(&t, wp)).filter(|y| y.len() == values.len() && y.iter().all(Acb::is_finite))?;
        match samples.values().next() {
            None => wanted = sample.iter().map(|y| y.abs_upper().mul_2exp(-goal) + y.radius()).collect(),
            Some::<&Vec<Acb>>(centre) => {
                let changes = sample.iter().zip(centre).map(|(y, centre)| y.sub(centre, wp).abs_upper());
                wanted.iter_mut().zip(changes).for_each(|(wanted, change)| *wanted += change);
            }
        }
        let is_centre = samples.is_empty() && !sample[0].contains_zero();
        samples.insert(t, sample);
        around.most_points = MOST_POINTS.min(budget / (meter.spent() / samples.len() as u64).max(1));
        if values[0].radius() <= wanted[0].mul_2exp(5) || around.most_points <= dimension as u64 {
            return None;
        }
        // All the points together may not even bring the radius down to the size of the value.
        let drowned = values[0].radius().log2_estimate() - wanted[0].log2_estimate() - goal as f64;
        if is_centre && drowned > 64.0 && around.order_for(drowned, first).is_none() {
            return None;
        }
    }
    let excess = |bounds: &mut dyn Iterator<Item = Upper>| {
        let pairs = bounds.zip(&wanted).filter(|(bound, wanted)| !bound.is_zero() && !wanted.is_zero());
        pairs.map(|(bound, wanted)| bound.log2_estimate() - wanted.log2_estimate()).fold(0.0, f64::max)
    };

    // Smaller boxes gain less from each order, but may be clear of poles, or have a far lower bound.
    let lost = excess(&mut values.iter().map(Acb::radius));
    let (expected, mut best) = (around.order_for(lost + first as f64, first), None);
    for gain in [first, first - 7, first * 3 / 5].into_iter().filter(|&gain| gain >= 8) {
        if meter.spent() > budget {
            break;
        }
        let Some(bounds) = around.bounds(gain, 32 + lost.min(8192.0) as i64 / 4) else { continue };
        let bits = excess(&mut bounds.iter().cloned()) + 2.0;
        if let Some(order) = around.order_for(bits - (goal - aim("midpoints", goal)) as f64, gain)
            && best.as_ref().is_none_or(|(least, _, _)| order < *least)
        {
            best = Some((order, gain, bounds));
        }
        if expected.is_none_or(|expected| best.as_ref().is_some_and(|best| best.0 <= expected + 1)) {
            break;
        }
    }
    let (order, gain, bounds) = best?;
    if order > 2 {
        wp += i64::from(order) + bit_length(around.count(order));
        samples.clear();
    }
    let points = simplex(dimension, order);
    for t in &points {
        if !samples.contains_key(t) {
            samples.insert(t.clone(), Some(around.at(t, wp)).filter(|y| y.len() == values.len())?);
        }
    }
    for (index, (value, bound)) in values.iter_mut().zip(bounds).enumerate() {
        let rest = bound * Upper::new(order.max(1).into(), -gain).pow(u64::from(order) + 1) * 2;
        let mut table =
            points.iter().map(|t| (t.clone(), samples[t][index].clone().with_error(&rest))).collect();
        take_differences(&mut table, order, wp + 8);
        let term =
            |(t, difference): (Vec<u32>, Acb)| match (t.iter().sum::<u32>(), t.iter().position(|&k| k > 0)) {
                (1, Some(i)) => {
                    let x = arguments[around.moving[i]];
                    let share =
                        |part| Arb::around_zero(&x.part(part).rad / x.radius().exactly::<crate::Down>());
                    difference.mul(Acb::from_parts(share), 30)
                }
                (0, _) => difference,
                _ => Acb::zero().with_error(&difference.abs_upper()),
            };
        let sum =
            table.into_iter().map(term).fold(Acb::zero().with_error(&rest), |sum, term| sum.add(term, wp));
        narrow(value, &rounded_to_nearest(&sum, prec));
    }
    Some(())
}
