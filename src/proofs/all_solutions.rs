//! All solutions of a system in a box, by bisection. The facts that it cites are those of [`systems`](super::systems).

use std::{cmp::Ordering, mem::take};

use super::{
    cells::{Cell, Chart, Clump, clumps},
    derivatives::{Calls, Mapping},
    systems::{Solution, all_finite, converge, correction, hull, is_one_to_one, lies_in},
};
use crate::{
    Arb, Arf, Ball, Matrix, Round,
    calculus::work::{Obstacle, Outcome, Work},
    exact::sorting::StableSort,
    formula::Gradient,
};

/// The solutions of a system in a box.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct AllSolutions {
    /// Distinct solutions in the box, in the order of their midpoints.
    pub solutions: Vec<Solution>,
    /// Any other solution in the box lies in one of these. There are none unless there is an obstacle.
    pub undecided: Vec<Vec<Arb>>,
}

fn meet(x: &[Arb], y: &[Arb]) -> bool {
    x.iter().zip(y).all(|(x, y)| x.overlaps(y))
}

fn excludes_zero(values: &[Arb]) -> bool {
    values.iter().any(|value| value.is_finite() && !value.contains_zero())
}

/// Whether a function has no zero on the box `x`, by the mean value theorem from its value at the midpoints.
fn stays_off_zero(central: &[Arb], jacobian: &Matrix<Arb>, x: &[Arb]) -> bool {
    central.iter().enumerate().any(|(i, value)| {
        let widen = |value: Arb, (slope, x): (&Arb, &Arb)| value.with_error(&(slope.abs_upper() * &x.rad));
        all_finite(jacobian.row(i))
            && excludes_zero(&[jacobian.row(i).iter().zip(x).fold(value.clone(), widen)])
    })
}

/// What is known of a cell.
#[derive(Clone, Copy)]
enum CellState {
    /// It holds no solution but those that are known.
    Settled,
    /// The function is smooth on it.
    Open,
    /// The function may not be.
    Rough,
}

struct Bisector<'a, 'w> {
    f: Calls<'a, 'w>,
    chart: Chart<'a>,
    /// Distinct solutions, also outside the domain.
    known: Vec<Solution>,
    /// The open and the rough cells of the next round.
    waiting: [Vec<Cell>; 2],
    abandoned: Vec<Cell>,
    obstacle: Option<Obstacle>,
    prec: i64,
}

impl Bisector<'_, '_> {
    /// Tries to show that a cell holds no solution, and else that it holds at most one that is known.
    ///
    /// Where two surfaces `f_i = 0` nearly touch, each passes through many cells that hold no solution. A solution is also a zero
    /// of `Y f`, for any matrix `Y`, and an approximate inverse of the Jacobian makes that test exclude those cells.
    fn examine(&mut self, cell: &Cell) -> Result<CellState, Obstacle> {
        let (x, prec) = (self.chart.image(cell), self.prec);
        let (values, jacobian) = self.f.jacobian(&x, prec)?;
        if excludes_zero(&values) {
            return Ok(CellState::Settled);
        }
        if !all_finite(&values) {
            return Ok(CellState::Rough);
        }
        let m: Vec<_> = x.iter().map(Arb::midpoint).collect();
        let central = self.f.values(&m, prec)?;
        if stays_off_zero(&central, &jacobian, &x) {
            return Ok(CellState::Settled);
        }
        if !jacobian.is_finite() {
            return Ok(CellState::Rough);
        }
        let combine = |y: Matrix<Arb>| Ok((y.mul_vector(&central, prec)?, y.mul(&jacobian, prec)?));
        let Ok((central, jacobian)) = jacobian.approx_inverse(prec).and_then(combine) else {
            return Ok(CellState::Open);
        };
        if stays_off_zero(&central, &jacobian, &x) {
            return Ok(CellState::Settled);
        }
        let Some(step) = correction(&jacobian, &central, prec) else { return Ok(CellState::Open) };
        // By fact 2, a solution in `x` is `m` less a point of `step`.
        if step.iter().zip(&x).any(|(step, x)| step.abs_lower() > x.rad) {
            return Ok(CellState::Settled);
        }
        Ok(if self.account_for(&x, m, &step)? { CellState::Settled } else { CellState::Open })
    }

    /// Whether the box `x` is shown to lie in a region whose only solution is known, or is now found from the point `m`.
    ///
    /// The region is wider than the box by an eighth, so that it surrounds a solution on a face. If the solution that is found
    /// may be a known one, the box stays open, and its parts meet that one.
    fn account_for(&mut self, x: &[Arb], mut m: Vec<Arb>, step: &[Arb]) -> Result<bool, Obstacle> {
        let wider: Vec<_> = x.iter().map(|x| x.clone().with_error(&x.rad.mul_2exp(-3))).collect();
        let working = self.prec.saturating_add(32);
        if let Some(known) = self.known.iter().rfind(|known| meet(&known.point, &wider)) {
            return Ok(lies_in(x, &known.region)
                || is_one_to_one(&mut self.f, &hull(x, &known.point, working), self.prec)?);
        }
        // Newton's method is worth its cost once the interval step lands in the wider box, as in fact 3.
        if step.iter().zip(&wider).any(|(step, x)| step.abs_upper() > x.rad) {
            return Ok(false);
        }
        let Ok(mut solution) = converge(&mut self.f, &mut m, self.prec)? else { return Ok(false) };
        if !self.is_new(&solution) {
            return Ok(false);
        }
        let region = hull(&wider, &solution.region, working);
        let is_alone = is_one_to_one(&mut self.f, &region, self.prec)?;
        if is_alone {
            solution.region = region;
        }
        self.known.push(solution);
        Ok(is_alone)
    }

    /// Whether a solution certainly differs from the known ones.
    fn is_new(&self, solution: &Solution) -> bool {
        !self.known.iter().any(|known| meet(&known.point, &solution.point))
    }

    fn abandon(&mut self, cells: impl IntoIterator<Item = Cell>, reason: Obstacle) {
        self.abandoned.extend(cells);
        self.obstacle.get_or_insert(reason);
    }

    /// Whether Newton's method meets a singular Jacobian near a clump. It starts off every simple line of symmetry.
    ///
    /// It may instead find a simple solution that wide constants spread over the clump. The next round then settles the cells.
    fn is_degenerate(&mut self, clump: &Clump) -> Result<bool, Obstacle> {
        let cell = &clump.members[clump.members.len() / 2];
        let start = |axis: usize| {
            let offset = Arf::from(&cell.radius(axis)).mul(
                &Arf::from((axis as f64 + 2.0).sqrt().sqrt().recip()),
                53,
                Round::Down,
            );
            self.chart.coordinate(axis, &cell.middle(axis).add(&offset, self.prec, Round::Down)).midpoint()
        };
        let mut m: Vec<_> = (0..cell.0.len()).map(start).collect();
        let result = converge(&mut self.f, &mut m, self.prec)?;
        // Rounding errors may break the crowd around one solution into clumps that lie a little apart.
        let widen = |(x, length): (&Arb, &Arb)| {
            x.clone().with_error(&(length.abs_upper().mul_2exp(-16) + x.rad.mul_2exp(3)))
        };
        let around: Vec<_> =
            self.chart.image(&clump.hull).iter().zip(&self.chart.lengths).map(widen).collect();
        let is_degenerate = matches!(result, Err(Obstacle::Multiple)) && lies_in(&m, &around);
        self.known.extend(result.ok().filter(|solution| self.is_new(solution)));
        Ok(is_degenerate)
    }

    /// Gives up crowds of cells that would grow without end: around a multiple solution, along a curve of solutions, or where the
    /// function is singular. A crowd has a thousandth as many cells as there are steps left, so a higher cap searches further.
    fn thin_out(&mut self) {
        let crowd = usize::try_from(self.f.work.left() / 1000).unwrap_or(usize::MAX).max(1000);
        for (kind, reason) in [Obstacle::Multiple, Obstacle::SingularFunction].into_iter().enumerate() {
            if self.waiting[kind].len() < crowd {
                continue;
            }
            for clump in clumps(take(&mut self.waiting[kind])) {
                // If the work ends here, the next round reports that.
                if clump.members.len() >= crowd && (kind == 1 || self.is_degenerate(&clump) == Ok(true)) {
                    self.abandon(clump.members, reason);
                } else {
                    self.waiting[kind].extend(clump.members);
                }
            }
        }
    }

    /// Examines all cells of one size in a round, and halves the longest side of those that remain.
    fn run(&mut self) -> Result<(), Obstacle> {
        let mut round = vec![self.chart.whole()];
        while !round.is_empty() {
            while let Some(cell) = round.pop() {
                self.f.pending = round.len() + self.waiting.iter().map(Vec::len).sum::<usize>();
                match self.examine(&cell) {
                    Ok(CellState::Settled) => {}
                    Ok(CellState::Open) => self.waiting[0].push(cell),
                    Ok(CellState::Rough) => self.waiting[1].push(cell),
                    Err(obstacle) => {
                        self.abandoned
                            .extend(take(&mut self.waiting).into_iter().flatten().chain(round).chain([cell]));
                        return Err(obstacle);
                    }
                }
            }
            self.thin_out();
            for (cells, reason) in
                take(&mut self.waiting).into_iter().zip([Obstacle::Multiple, Obstacle::SingularFunction])
            {
                for cell in cells {
                    let axes = (0..cell.0.len()).filter(|&axis| self.chart.can_halve(&cell, axis, self.prec));
                    match axes.max_by_key(|&axis| cell.radius(axis)) {
                        Some(axis) => round.extend(cell.halves(axis)),
                        None => self.abandon([cell], reason),
                    }
                }
            }
        }
        Ok(())
    }
}

fn search(
    f: Mapping,
    domain: &[[Arb; 2]],
    prec: i64,
    work: &mut Work,
) -> Result<Outcome<AllSolutions>, Obstacle> {
    let (f, chart) = (Calls::new(f, domain.len(), work), Chart::new(domain, prec)?);
    if !domain.iter().all(|[a, b]| a.certainly_lt(b)) {
        return Err(Obstacle::BadInput("each side of the domain needs a positive length"));
    }
    let mut search = Bisector {
        f,
        chart,
        known: vec![],
        waiting: Default::default(),
        abandoned: vec![],
        obstacle: None,
        prec,
    };
    let mut obstacle = search.run().err().or(search.obstacle);
    let mut all = AllSolutions { solutions: Vec::new(), undecided: search.chart.cover(search.abandoned) };
    for solution in search.known {
        let sides = || solution.point.iter().zip(domain);
        if sides().all(|(x, [a, b])| a.certainly_le(x) && x.certainly_le(b)) {
            all.solutions.push(solution);
        } else if !sides().any(|(x, [a, b])| x.certainly_lt(a) || x.certainly_gt(b)) {
            all.undecided.push(solution.point);
            obstacle.get_or_insert(Obstacle::OnBoundary);
        }
    }
    all.solutions.order_by(|x, y| {
        let mut parts = x.point.iter().zip(&y.point).map(|(x, y)| x.mid.compare(&y.mid));
        parts.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    });
    Ok(Outcome::new(all, obstacle))
}

/// All solutions of `f(x) = 0` in a box, for a few unknowns and as many equations.
///
/// The domain gives the two ends of each unknown. They may be balls, and the result holds for each choice of them. Each solution is
/// refined as by [`solution_near`](super::solution_near). `f` must be smooth near its solutions, which must be simple.
///
/// Boxes stay undecided around a solution that may lie [on the boundary](Obstacle::OnBoundary), around one that may be
/// [multiple](Obstacle::Multiple) or not isolated, and where `f` may be [singular](Obstacle::SingularFunction). Solutions that are
/// too close for the precision count as multiple.
///
/// ```
/// use ballast::{prelude::*, proofs::*};
///
/// let domain = [[Arb::one(), Arb::from(10)]];
/// let all = all_solutions(|x| vec![x[0].sin()], &domain, 64, Work::default()).proved()?;
/// assert!(all.solutions.len() == 3 && all.solutions[0].point[0].overlaps(&Arb::pi(64)));
/// # Ok::<(), Obstacle>(())
/// ```
#[doc(alias = "ballast_all_solutions")]
pub fn all_solutions(
    mut f: impl FnMut(&[Gradient<Arb>]) -> Vec<Gradient<Arb>>,
    domain: &[[Arb; 2]],
    prec: i64,
    mut work: Work,
) -> Outcome<AllSolutions> {
    search(&mut f, domain, prec.max(2), &mut work).unwrap_or_else(|obstacle| {
        let undecided = vec![vec![Arb::indeterminate(); domain.len()]];
        Outcome::new(AllSolutions { solutions: Vec::new(), undecided }, Some(obstacle))
    })
}
