//! Parameters that are balls around a point at which the formulas need a limit.
//!
//! The function is entire in the parameter, so its values on a contour, which can avoid such points,
//! determine it inside.

use std::cell::Cell;

use super::{attempt::ANY_BOUND, branches::real_if};
use crate::{
    Acb, Arb, Arf, Ball, Lower, PREC_EXACT, Upper,
    ball::rounded_to_nearest,
    special::{
        effort::Meter,
        precision::{magnitude, working},
    },
};

/// The distances, in sixteenths, at which contours are tried.
const MARGINS: [u64; 3] = [4, 7, 13];
/// A ball with a radius beyond `2^WIDEST` would need too long a contour.
const WIDEST: i64 = 4;
/// A piece of a contour is halved until the function is finite on it, down to a radius of `2^SHORTEST`.
const SHORTEST: i64 = -6;
/// The points of the trapezoidal rule.
const NODES: u64 = 8;

/// The most effort on pieces where the function is not finite: about a tenth of a second. A limit is noticed at once, so a slow
/// failure has another cause, which no contour avoids.
const MOST_WASTED: u64 = 1 << 22;

type Function<'a> = &'a dyn Fn(&Acb, i64) -> Acb;

/// The search for a bound on `|f|` along a contour.
struct Boundary<'a> {
    f: Function<'a>,
    /// If `f` is real on the real axis, the lower half only mirrors the upper.
    real: bool,
    /// The radius of the longest piece on which `f` is tried.
    longest: Upper,
    prec: i64,
    /// The effort on values that were not finite, on all contours so far.
    wasted: &'a Cell<u64>,
}

impl Boundary<'_> {
    /// The bound on a piece, if it is finite and within the budget.
    fn on(&self, piece: &Acb) -> Option<Upper> {
        if self.wasted.get() > MOST_WASTED {
            return None;
        }
        let (meter, value) = (Meter::start(), (self.f)(piece, self.prec));
        if !value.is_finite() {
            self.wasted.set(self.wasted.get().saturating_add(meter.spent()));
        }
        value.is_finite().then(|| value.abs_upper())
    }

    /// Whether halving one of the longest pieces is in vain, since another argument is to blame.
    fn fails_at_a_point(&self, piece: &Acb, along: usize) -> bool {
        piece.part(along).rad.mul_2exp(1) > self.longest && self.on(&piece.midpoint()).is_none()
    }

    /// The bound along a `piece` whose part `along` is an interval.
    fn largest_on(&self, piece: Acb, along: usize) -> Option<Upper> {
        let half = piece.part(along).rad.mul_2exp(-1);
        if self.real && piece.im.is_nonpositive() {
            return Some(Upper::ZERO);
        } else if piece.part(along).rad <= self.longest {
            if let Some(bound) = self.on(&piece) {
                return Some(bound);
            } else if half.cmp_2exp(SHORTEST).is_lt() || self.fails_at_a_point(&piece, along) {
                return None;
            }
        }
        [-1, 1].into_iter().try_fold(Upper::ZERO, |largest, sign| {
            let (mut part, step) = (piece.clone(), Arb::from(Arf::from(&half)).mul(sign, PREC_EXACT));
            *part.part_mut(along) =
                Arb::new(piece.part(along).midpoint().add(step, PREC_EXACT).mid, half.clone());
            Some(largest.max(self.largest_on(part, along)?))
        })
    }
}

/// A bound on `|f|` within the `margin` of the ball `p`: by the maximum principle, that on the four sides.
///
/// A wide ball leaves no correct bit, however good the bound is. It gets a few long pieces, and the first formula that is finite.
fn largest_near(p: &Acb, margin: &Upper, real: bool, f: Function, wasted: &Cell<u64>) -> Option<Upper> {
    // Adding and removing a constant drops bits far below the point, so that the sums below are short.
    let shift = Acb::new(1 << 21, 1 << 21);
    let frame = p.add(&shift, 64).sub(&shift, 64).with_error(margin);
    let (longest, prec) = match p.radius().cmp_2exp(-6).is_gt() {
        true => (frame.radius().mul_2exp(-1).max(Upper::new(5, -4)), ANY_BOUND),
        false => (Upper::pow2(-2), 30),
    };
    let contour = Boundary { f, real, longest, prec, wasted };
    [(0, -1), (0, 1), (1, -1), (1, 1)].into_iter().try_fold(Upper::ZERO, |largest, (across, sign)| {
        let (mut side, part) = (frame.clone(), frame.part(across));
        *side.part_mut(across) = Arb::from(Arf::from(&part.rad)).fma(sign, part.midpoint(), PREC_EXACT);
        Some(largest.max(contour.largest_on(side, 1 - across)?))
    })
}

/// `f(p)` for an entire function, whose parameters have `known` bits after the point.
///
/// Let `|f| <= M` within `R` of the ball, so that its Taylor coefficient of order `k` is at most `M / R^k`
/// everywhere on it. That bounds the change from the midpoint. If the formulas fail there too, `f(p)` is
/// the mean of `N` values on a circle of radius `t R <= R / 2`, but for the orders `N`, `2 N`, and so on,
/// which add up to at most `2 M t^N`.
fn from_contour(p: &Acb, known: i64, real: bool, prec: i64, f: Function, wasted: &Cell<u64>) -> Option<Acb> {
    let (margin, largest) = MARGINS.into_iter().find_map(|margin| {
        Some((Lower::new(margin, -4), largest_near(p, &Upper::new(margin, -4), real, f, wasted)?))
    })?;
    if p.radius() >= margin {
        return Some(Acb::zero().with_error(&largest));
    }
    let mut value = f(&p.midpoint(), prec.min(known + 30)).with_error(&(p.radius() * &largest / &margin));
    let (wp, depth) =
        (working(prec.min(known)) + prec.min(known).max(0) / 4, prec.min(known) / (NODES as i64 + 1));
    if !value.is_finite() && depth >= 3 {
        let node = |k: u64| Acb::from(2 * k + 1).div(NODES, wp).exp_pi_i(wp).mul_2exp(-depth).add(p, wp);
        let sum = (0..NODES).fold(Acb::zero(), |sum, k| sum.add(f(&node(k), wp), wp));
        value = sum.div(NODES, wp).with_error(&((Upper::pow2(-depth) / margin).pow(NODES) * &largest * 2));
    }
    let is_better = value.is_finite() && value.radius() < largest;
    Some(if is_better { value } else { Acb::zero().with_error(&largest) })
}

/// An enclosure of `f(parameters, prec)`, which is entire in each, from a contour around one of the widest. It may
/// be known to be `real`.
pub(super) fn from_neighbours<const N: usize>(
    parameters: [&Acb; N],
    real: bool,
    prec: i64,
    f: impl Fn([&Acb; N], i64) -> Acb,
) -> Acb {
    let is_ordinary = |p: &&Acb| p.is_finite() && p.radius().cmp_2exp(WIDEST).is_le() && magnitude(*p) < 20;
    let widest = parameters.iter().map(|p| p.radius()).max().unwrap_or_default();
    if widest.is_zero() || !parameters.iter().all(is_ordinary) {
        return Acb::indeterminate();
    }
    let wasted = Cell::new(0);
    let around = |index: usize| {
        let moved =
            |p: &Acb, prec| f(std::array::from_fn(|i| if i == index { p } else { parameters[i] }), prec);
        from_contour(parameters[index], (-widest.exponent().clamped()).max(0), real, prec, &moved, &wasted)
    };
    (0..N)
        .filter(|&index| parameters[index].radius().mul_2exp(4) >= widest)
        .find_map(around)
        .map_or_else(Acb::indeterminate, |value| rounded_to_nearest(&real_if(real, value), prec))
}

/// `f(parameters, prec)`, or if that is not finite and `f` is `entire`, [`from_neighbours`].
pub(super) fn despite_limits<const N: usize>(
    parameters: [&Acb; N],
    (entire, real): (bool, bool),
    prec: i64,
    f: impl Fn([&Acb; N], i64) -> Acb,
) -> Acb {
    let value = f(parameters, prec);
    if value.is_finite() || !entire { value } else { from_neighbours(parameters, real, prec, f) }
}
