//! Integrals over a real range, with singular or infinite ends.

mod disc;
mod ends;
mod tail;

pub use ends::{End, TailMajorant};

use super::{
    Obstacle, Outcome, Work,
    black_box::{BlackBox, Enclosures},
    sizes::{asked, position_bits},
};
use crate::{
    Acb, Arb, Ball, IntegrationOptions, Lower, Upper, exact::sorting::StableSort, formula::ComplexAt,
    integrate, truncation::aim,
};
use disc::SmoothFactor;
use ends::EndPlace;
use tail::FarRange;

/// The direction in which the range lies from each end.
const INWARD: [i64; 2] = [1, -1];

/// The majorant is checked at so many points before its tail begins, and in so many octaves of what is left of it.
const CHECKS: i64 = 8;

/// The integral of `g`, times the factors that the ends state, from `lower` to `upper`.
///
/// It has about `prec` correct bits, unless parts of it cancel. The parts that are only bounded may be complex, so take
/// the real part of a real integral. `g` must be a formula that [`integrate`] can watch, and analytic around an end
/// with a factor. A [`TailMajorant`] and the radius of a [removable](End::removable) singularity are the caller's
/// statements: they are tested, but not proved.
///
/// ```
/// use ballast::{prelude::*, proofs::*};
///
/// let ends = (End::at(0).power(-0.5), End::infinite(TailMajorant::new(1).decay(1, 1)));
/// let root = improper_integral(|x| (-x).exp(), &ends.0, &ends.1, 53, Work::default()).proved()?;
/// assert!(root.re.overlaps(&Arb::pi(53).sqrt(53)) && root.rel_accuracy_bits() > 50);
/// # Ok::<(), Obstacle>(())
/// ```
#[doc(alias = "ballast_improper_integral")]
pub fn improper_integral(
    mut g: impl FnMut(ComplexAt) -> ComplexAt,
    lower: &End,
    upper: &End,
    prec: i64,
    work: Work,
) -> Outcome<Acb> {
    integral_of_enclosures(&mut |z, _, prec| g(z.at(prec)).get(), [lower, upper], prec, work)
}

/// [`improper_integral`] of a function that is told where it must be analytic.
pub fn integral_of_enclosures(g: Enclosures, ends: [&End; 2], prec: i64, work: Work) -> Outcome<Acb> {
    let prec = asked(prec);
    let (g, sum, scale) = (BlackBox::new(g, work), Acb::zero(), Lower::ZERO);
    let mut summation = PieceSum { g, ends, sum, scale, goal: prec + 12, prec: prec + 32 };
    match summation.whole() {
        Err(obstacle) => Outcome::new(Acb::indeterminate(), Some(obstacle)),
        Ok(obstacle) if summation.sum.is_finite() => Outcome::new(summation.sum.rounded(prec), obstacle),
        Ok(obstacle) => Outcome::new(Acb::indeterminate(), obstacle.or(Some(Obstacle::Precision))),
    }
}

/// An integral, as its pieces are added up.
struct PieceSum<'a, 'w> {
    g: BlackBox<'a, 'w>,
    ends: [&'a End; 2],
    sum: Acb,
    /// The size of the largest piece so far.
    scale: Lower,
    goal: i64,
    prec: i64,
}

impl PieceSum<'_, '_> {
    fn add(&mut self, piece: &Acb) {
        self.sum = self.sum.add(piece, self.prec);
        if piece.is_finite() {
            self.scale = self.scale.clone().max(piece.abs_lower());
        }
    }

    /// Sums the ends, the middle and the tails. After an obstacle that is no `Err`, the sum still holds the integral.
    fn whole(&mut self) -> Result<Option<Obstacle>, Obstacle> {
        let ends = self.ends;
        let largest =
            ends.iter().filter_map(|end| end.point()).map(Arb::abs_upper).fold(Upper::ZERO, Upper::max);
        let room = match ends.map(End::point) {
            [Some(a), Some(b)] if a.certainly_lt(b) => b.sub(a, self.prec).abs_lower().mul_2exp(-1),
            [Some(_), Some(_)] => return Err(Obstacle::BadInput("the first end must lie below the second")),
            _ => Lower::from(4).max(largest.mul_2exp(-1).exactly()),
        };
        ends[0].check(ends[1], self.prec)?;
        ends[1].check(ends[0], self.prec)?;
        if room.is_zero() {
            return Err(Obstacle::Precision);
        }
        self.prec += position_bits(&largest, &room.exactly());

        let (mut middle, mut tails) = ([Arb::zero(), Arb::zero()], Vec::new());
        for side in 0..2 {
            let (end, other, direction) = (ends[side], ends[1 - side], INWARD[side]);
            middle[side] = match &end.place {
                EndPlace::Finite(point) if end.is_singular() => {
                    let factor = SmoothFactor { end, point, other, direction };
                    let (length, piece) = factor.integral(&mut self.g, &room, self.goal, self.prec)?;
                    self.add(&piece);
                    self.prec += position_bits(&point.abs_upper(), &length.abs_upper());
                    length.fma(direction, point, self.prec)
                }
                EndPlace::Finite(point) => point.clone(),
                EndPlace::Infinite(majorant) => {
                    tails.push(FarRange::new(majorant, other, -direction));
                    tails[tails.len() - 1].point(0)
                }
            };
        }
        let width = middle[1].sub(&middle[0], self.prec);
        for tail in &tails {
            for k in 0..CHECKS {
                let x = Arb::from((k as f64 + 0.37) / CHECKS as f64).fma(&width, &middle[0], self.prec);
                tail.check(&mut self.g, &x, self.prec)?;
            }
        }
        let Outcome { value, mut obstacle } = self.regular(middle);
        self.add(&value);
        for tail in &mut tails {
            obstacle = obstacle.or_else(|| self.shorten(tail).err());
            if obstacle == Some(Obstacle::FalseStatement) {
                return Err(Obstacle::FalseStatement);
            }
        }
        tails.iter().for_each(|tail| self.sum.add_error(&tail.bound(self.prec)));
        Ok(obstacle)
    }

    /// Moves octaves from the tail to the sum, until the rest is negligible.
    fn shorten(&mut self, tail: &mut FarRange) -> Result<(), Obstacle> {
        let goal = aim("tail of an integral", self.goal);
        // While the sum is exactly zero, the first finite bound stands in for its size.
        let mut first = Upper::INFINITY;
        loop {
            let bound = tail.bound(self.goal.min(64) + 64);
            if first.is_infinite() {
                first = bound.clone();
            }
            let scale = if self.sum.is_zero() { first.clone() } else { self.scale.exactly() };
            if bound.is_finite() && bound <= scale.mul_2exp(-goal).max(self.sum.radius().mul_2exp(-4)) {
                return (0..CHECKS).try_for_each(|k| tail.check_octave(&mut self.g, k, self.prec));
            }
            tail.check_octave(&mut self.g, 0, self.prec)?;
            let mut octave = [tail.point(0), tail.point(1)];
            octave.order_by(|x, y| x.mid.compare(&y.mid));
            let piece = self.regular(octave).proved()?;
            self.add(&piece);
            tail.from.scale_2exp(1);
        }
    }

    /// The integral between two points that keep away from the singular ends.
    fn regular(&mut self, [from, to]: [Arb; 2]) -> Outcome<Acb> {
        let mut options = IntegrationOptions::new(self.goal, self.prec);
        options.tolerance = self.scale.mul_2exp(-self.goal).exactly();
        // The integrator finishes its rule after its last look at the count.
        options.max_calls = self.g.work.left().saturating_sub(options.max_degree as u64 + 64);
        let (g, ends, mut refusal) = (&mut self.g, self.ends, None);
        let integrand: Enclosures = &mut |x, analyticity, prec| match g.call(x, analyticity, prec) {
            Ok(value) => ends[1].weigh(ends[0].weigh(value, x, INWARD[0], prec), x, INWARD[1], prec),
            Err(obstacle) => {
                // Zeros end the integration soonest. Its result is then dropped.
                refusal = Some(obstacle);
                Acb::zero()
            }
        };
        let integral = integrate(integrand, [&from.into(), &to.into()], &options, self.prec);
        let obstacle = match integral.converged {
            _ if refusal.is_some() => return Outcome::new(Acb::indeterminate(), refusal),
            true => None,
            false if integral.calls >= options.max_calls => Some(Obstacle::WorkLimit),
            false if integral.value.is_finite() => Some(Obstacle::Precision),
            false => Some(Obstacle::SingularFunction),
        };
        Outcome::new(integral.value, obstacle)
    }
}
