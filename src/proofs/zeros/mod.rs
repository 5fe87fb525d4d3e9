//! All zeros of an analytic function in a rectangle, by the argument principle.

mod contour;
mod secant;

use super::{
    Obstacle, Outcome, Work,
    black_box::{BlackBox, Enclosures},
    sizes::{asked, position_bits},
};
use crate::{Acb, Ball, Upper, exact::sorting::StableSort, formula::ComplexAt};
use contour::{HalfPlanes, Perimeter, Rectangle, Resolution, prove_analytic};

/// Where a rectangle is cut, in the order of trial. They are no round numbers, since zeros often are.
const CUTS: [f64; 4] = [0.5273, 0.4139, 0.6421, 0.3251];

/// The zeros in a rectangle. Each is in `isolated`, or counted in exactly one of the `clusters`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Zeros {
    /// How many there are, with their multiplicities. If that is not proved, both lists are empty.
    pub count: Option<u64>,
    /// Disjoint balls with one simple zero each, in the order of the rectangle's longer side.
    pub isolated: Vec<Acb>,
    /// What is left undecided.
    pub clusters: Vec<ZeroCluster>,
}

/// Zeros that were counted, but not told apart or not refined.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ZeroCluster {
    /// A ball that holds them. It is rounded outward, and so may touch its neighbours.
    pub region: Acb,
    /// Their number, with multiplicities.
    pub count: u64,
}

/// The zeros of `f` in the rectangle with the exact lower left corner `low` and upper right corner `high`.
///
/// `f` must be a formula that [`integrate`](crate::integrate) can watch, and is proved analytic. A zero gets about `prec`
/// correct bits, or that many after the point if it is below 1.
///
/// ```
/// use ballast::{prelude::*, proofs::*};
///
/// let zeros = zeros_in_rectangle(|z| z.sin(), &Acb::new(1, -1), &Acb::new(7, 1), 64, Work::default()).proved()?;
/// assert!(zeros.count == Some(2) && zeros.isolated[0].re.overlaps(&Arb::pi(64)));
/// # Ok::<(), Obstacle>(())
/// ```
#[doc(alias = "ballast_zeros_in_rectangle")]
pub fn zeros_in_rectangle(
    mut f: impl FnMut(ComplexAt) -> ComplexAt,
    low: &Acb,
    high: &Acb,
    prec: i64,
    work: Work,
) -> Outcome<Zeros> {
    zeros_of_enclosures(&mut |z, _, prec| f(z.at(prec)).get(), [low, high], prec, work)
}

/// [`zeros_in_rectangle`] of a function that is told where it must be analytic.
pub fn zeros_of_enclosures(f: Enclosures, corners: [&Acb; 2], prec: i64, work: Work) -> Outcome<Zeros> {
    let [low, high] = corners;
    let is_ordered = low.parts().zip(high.parts()).all(|(x, y)| x.certainly_lt(y));
    if !is_ordered || !corners.iter().all(|z| z.is_finite() && z.is_exact()) {
        let rule = "the corners must be exact, and the first below and left of the second";
        return Outcome::new(Zeros::default(), Some(Obstacle::BadInput(rule)));
    }
    let whole = Rectangle([0, 1].map(|axis| corners.map(|z| z.part(axis).mid.clone())));
    let goal = asked(prec).max(53) + 8 + position_bits(&whole.reach(), &whole.breadth());
    let scale = Resolution { unit: whole.breadth().min(Upper::ONE), goal };
    let (budget, f) = (work.left() / 256, BlackBox::new(f, work));
    let mut search = ZeroSearch { f, scale, budget, density: Upper::ZERO, zeros: Zeros::default() };
    let obstacle = search.run(&whole).err();
    let axis = whole.long_axis();
    search.zeros.isolated.order_by(|x, y| x.part(axis).mid.compare(&y.part(axis).mid));
    Outcome::new(search.zeros, obstacle)
}

struct ZeroSearch<'a, 'w> {
    f: BlackBox<'a, 'w>,
    scale: Resolution,
    /// The calls that any cut may take.
    budget: u64,
    /// The calls that the outer contour took, over its longer side. A long cut may take more than the budget.
    density: Upper,
    zeros: Zeros,
}

impl ZeroSearch<'_, '_> {
    fn outer_contour(&mut self, whole: &Rectangle) -> Result<Perimeter, Obstacle> {
        prove_analytic(&mut self.f, whole, &self.scale)?;
        let before = self.f.work.left();
        let mut side = |axis, end| {
            HalfPlanes::along(&mut self.f, whole.side(axis, end), &self.scale, &Upper::ZERO, u64::MAX)?
                .ok_or(Obstacle::OnBoundary)
        };
        let sides = [[side(0, 0)?, side(0, 1)?], [side(1, 0)?, side(1, 1)?]];
        self.density = Upper::from(before - self.f.work.left()) / whole.length().exactly::<crate::Down>();
        Ok(Perimeter { rectangle: whole.clone(), sides })
    }

    fn run(&mut self, whole: &Rectangle) -> Result<(), Obstacle> {
        let contour = self.outer_contour(whole)?;
        let count = contour.count()?;
        self.zeros.count = Some(count);
        let (mut pending, mut result) = (vec![(contour, count)], Ok(()));
        while let Some((contour, count)) = pending.pop() {
            self.f.pending = pending.len();
            // Once the work has stopped, each rectangle that waits fails at its first call.
            match self.resolve(&contour, count) {
                Ok(parts) => pending.extend(parts),
                Err(Obstacle::FalseStatement) => {
                    self.zeros = Zeros::default();
                    return Err(Obstacle::FalseStatement);
                }
                Err(obstacle) => {
                    let region = contour.rectangle.ball(self.scale.prec_for(&contour.rectangle));
                    self.zeros.clusters.push(ZeroCluster { region, count });
                    if result.is_ok() || obstacle != Obstacle::Precision {
                        result = Err(obstacle);
                    }
                }
            }
        }
        result
    }

    /// Isolates the zero in a contour, or gives two smaller contours with their counts.
    fn resolve(&mut self, contour: &Perimeter, count: u64) -> Result<Vec<(Perimeter, u64)>, Obstacle> {
        let rectangle = &contour.rectangle;
        if count == 0 {
            return Ok(Vec::new());
        }
        let zero = if count == 1 { secant::refine(&mut self.f, rectangle, &self.scale)? } else { None };
        if let Some(zero) = zero {
            self.zeros.isolated.push(zero);
            return Ok(Vec::new());
        }
        let (axis, breadth) = (rectangle.long_axis(), rectangle.breadth());
        let budget = self.budget.max(256).saturating_add((&self.density * &breadth * 4).to_f64() as u64);
        for fraction in CUTS.into_iter().filter(|_| !self.scale.is_tiny(rectangle)) {
            let Some(parts) = rectangle.split(axis, fraction, self.scale.prec_for(rectangle)) else {
                continue;
            };
            let (segment, shortest) = (parts[0].side(1 - axis, 1), breadth.mul_2exp(-32));
            if let Some(cut) = HalfPlanes::along(&mut self.f, segment, &self.scale, &shortest, budget)? {
                let counted = |part: Perimeter| part.count().map(|count| (part, count));
                return contour.split(axis, parts, cut).into_iter().map(counted).collect();
            }
        }
        Err(if count == 1 { Obstacle::Precision } else { Obstacle::Multiple })
    }
}
