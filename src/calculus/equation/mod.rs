//! Linear differential equations with polynomial coefficients, whose solutions are continued by Taylor series.

mod balls;
mod floats;
mod local;
mod path;
mod singular;

use balls::LocalSeries;
use local::Exponents;
use path::{Leg, Planner, snapped, turning_index};
pub use singular::LeadingTerm;

use super::work::{Obstacle, Outcome, Work};
use crate::{
    Acb, Arb, Arf, Ball, Error, Matrix, Poly, Result, Upper, exact::sorting::StableSort,
    kernel::thresholds::EQUATION_SPLITTING_BITS, poly,
};

/// The equation `p_0(z) y + p_1(z) y' + ... + p_r(z) y^(r) = 0`. Its singular points are the zeros of `p_r`.
///
/// A path is a polygon, given by its corners. A result holds for every choice of the coefficients and the corners in their
/// balls. The time is nearly linear in a high precision if the coefficients are short and exact, so clear their denominators.
///
/// ```
/// use ballast::{prelude::*, proofs::*};
///
/// // y' = y, from 0 to 1
/// let equation = LinearEquation::new(&[Poly::constant(Acb::from(-1)), Poly::constant(Acb::one())])?;
/// let y = equation.solve(&[Acb::one()], &[Acb::zero(), Acb::one()], 128, Work::default()).proved()?;
/// assert!(y[0].re.overlaps(&Arb::e(200)) && y[0].rel_accuracy_bits() > 120);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct LinearEquation {
    coefficients: Vec<Vec<Acb>>,
}

/// The solutions that a regular singular point singles out, at the end of a path from it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LocalBasis {
    /// For each solution, the term that it has with the coefficient 1, and that no other solution has. They ascend by the
    /// real part of the exponent, then by its imaginary part, and then descend by the power of the logarithm.
    pub terms: Vec<LeadingTerm>,
    /// Column `j` has the value and the derivatives of solution `j`.
    pub values: Matrix<Acb>,
}

type Attempted<T> = std::result::Result<T, Obstacle>;

impl LinearEquation {
    /// The equation with the coefficients `p_0` to `p_r`; an error unless `r >= 1`, all are finite, and the last is not zero.
    pub fn new(coefficients: &[Poly<Acb>]) -> Result<Self> {
        if coefficients.len() < 2 || coefficients.last().is_some_and(Poly::is_zero) {
            return Err(Error::Domain(
                "an equation needs a derivative, and its last coefficient must not be zero",
            ));
        } else if !coefficients.iter().flat_map(Poly::coefficients).all(Acb::is_finite) {
            return Err(Error::NotFinite);
        }
        Ok(LinearEquation { coefficients: coefficients.iter().map(|p| p.coefficients().to_vec()).collect() })
    }

    /// The same for coefficients that are known to be valid.
    pub(crate) fn of_slices(coefficients: Vec<Vec<Acb>>) -> Self {
        LinearEquation { coefficients }
    }

    /// The order `r`.
    pub fn order(&self) -> usize {
        self.coefficients.len() - 1
    }

    /// Whether binary splitting pays.
    fn splits(&self, prec: i64) -> bool {
        prec >= EQUATION_SPLITTING_BITS
            && self.coefficients.iter().flatten().all(|c| c.is_exact() && c.bits() <= prec / 32)
    }

    fn planner(&self, most_legs: usize, prec: i64) -> Planner<'_> {
        Planner { coefficients: &self.coefficients, bursts: self.splits(prec), most_legs, prec }
    }

    /// The derivatives of some solutions after a leg.
    fn step(
        &self,
        Leg { local, step, depth }: &Leg,
        solutions: &[Vec<Acb>],
        prec: i64,
    ) -> Option<Vec<Vec<Acb>>> {
        let splits = self.splits(prec) && step.is_exact() && step.bits() <= prec / 4;
        let splits = splits && local.weights.iter().flatten().all(Acb::is_exact);
        let in_floats =
            || solutions.iter().map(|values| floats::step(local, step, *depth, values, prec)).collect();
        (!splits).then(in_floats).flatten().or_else(|| {
            let taylor = |(y, k): (&Acb, u64)| y.div_real(Arb::factorial(k, prec), prec);
            let free: Vec<_> =
                solutions.iter().map(|values| values.iter().zip(0..).map(taylor).collect()).collect();
            let sums = LocalSeries::new(local, &Exponents::ordinary(self.order()), step, prec)
                .sums(&free, *depth, splits)?;
            Some(sums.into_iter().map(|sums| sums.concat()).collect())
        })
    }

    /// The derivatives at the end of a path of the solution that has `values` at its start, by at most `most_legs` steps at
    /// the precision `prec`. Each step may lose a few bits.
    pub(crate) fn continued(
        &self,
        values: Vec<Acb>,
        path: &[Acb],
        most_legs: usize,
        prec: i64,
    ) -> Option<Vec<Acb>> {
        if !self.coefficients.iter().flatten().chain(&values).chain(path).all(Acb::is_finite) {
            return None;
        }
        let legs = self.planner(most_legs, prec).legs(&path[0], path).ok()?;
        legs.iter().try_fold(values, |values, leg| self.step(leg, &[values], prec)?.pop())
    }

    /// The matrix of some legs. A balanced product magnifies the radii only once for each of its levels.
    fn across(&self, legs: &[Leg], pending: usize, prec: i64, work: &mut Work) -> Attempted<Matrix<Acb>> {
        let (order, identity) = (self.order(), Matrix::identity(self.order()));
        match legs {
            [] => Ok(identity),
            [leg] => {
                work.step(pending)?;
                let units: Vec<_> = (0..order).map(|k| identity.row(k).to_vec()).collect();
                let columns = self.step(leg, &units, prec).ok_or(Obstacle::SingularPath)?;
                Ok(Matrix::from_fn(order, order, |i, j| columns[j][i].clone()))
            }
            _ => {
                let (first, second) = legs.split_at(legs.len() / 2);
                let first = self.across(first, pending + second.len(), prec, work)?;
                Ok(product(&self.across(second, pending, prec, work)?, &first, prec))
            }
        }
    }

    /// The matrix of a path at one precision. The legs start at a short point near the first corner.
    fn along(&self, path: &[Acb], prec: i64, work: &mut Work) -> Attempted<Matrix<Acb>> {
        let planner = self.planner(usize::try_from(work.left()).unwrap_or(usize::MAX), prec);
        let stride = planner.survey(&path[0].midpoint()).1.min(path[0].abs_upper().max(Upper::ONE));
        if stride.is_zero() {
            return Err(Obstacle::SingularPath);
        }
        let (start, mut first) = (snapped(&path[0], stride.exponent().clamped() - 8), Vec::new());
        let matrix = self.across(&planner.legs(&start, path)?, 0, prec, work)?;
        planner.approach(start, &path[0], &mut first);
        if first.is_empty() {
            return Ok(matrix);
        }
        Ok(product(
            &matrix,
            &self.across(&first, 0, prec, work)?.inverse(prec).map_err(|_| Obstacle::Precision)?,
            prec,
        ))
    }

    /// The local basis at one precision. The first step ends at `h`, on the first segment.
    fn basis_along(&self, path: &[Acb], prec: i64, work: &mut Work) -> Attempted<LocalBasis> {
        let local = singular::local_at(&self.coefficients, &path[0], prec)?;
        let (classes, course) = (singular::classes(&local, prec)?, path[1].sub(&path[0], prec));
        let stride = singular::stride(&local, &classes, turning_index(&local, prec));
        if course.contains_zero() || course.touches_cut() && !course.is_real() || stride.is_zero() {
            return Err(Obstacle::BadInput(
                "the first segment must leave the point, and not straddle the cut on its left",
            ));
        }
        // A short point on the same side of the cut, and as near the segment as the next leg needs.
        let share = (&stride / course.abs_lower()).min(Upper::ONE);
        let exact = course.mul_real(Arb::from(Arf::from(&share)), prec);
        let h = exact.rounded(10).midpoint();
        let mut solutions = Vec::new();
        let reach = exact.abs_upper().max(h.abs_upper());
        if local.growth(&classes[0], 1 << 40).at(&reach).cmp_2exp(0).is_ge() {
            return Err(Obstacle::SingularPath);
        }
        for class in &classes {
            work.step(classes.len())?;
            let depth = if stride.is_finite() {
                (stride.log2_estimate() - h.abs_upper().log2_estimate()) as i64
            } else {
                0
            };
            let splits = self.splits(prec) && class.numerator.is_exact();
            solutions.extend(
                singular::solutions(&local, class, &h, (depth.max(0), splits), prec)
                    .ok_or(Obstacle::SingularPath)?,
            );
        }
        solutions.order_by(|(x, _), (y, _)| match x.exponent.re.overlaps(&y.exponent.re) {
            true => x.exponent.im.mid.compare(&y.exponent.im.mid),
            false => x.exponent.re.mid.compare(&y.exponent.re.mid),
        });
        let corners = [&[path[0].add(&h, prec), path[0].add(&exact, prec)], &path[1..]].concat();
        let first = Matrix::from_fn(self.order(), self.order(), |i, j| solutions[j].1[i].clone());
        let values = product(&self.along(&corners, prec, work)?, &first, prec);
        Ok(LocalBasis { terms: solutions.into_iter().map(|solution| solution.0).collect(), values })
    }

    /// `method(wp)` with as many guard bits as its largest entry needs, while they help; else an indeterminate matrix.
    fn accurately(
        &self,
        path: &[Acb],
        (columns, prec): (usize, i64),
        mut method: impl FnMut(i64) -> Attempted<Matrix<Acb>>,
    ) -> Outcome<Matrix<Acb>> {
        let mut best = Matrix::from_fn(self.order(), columns, |_, _| Acb::indeterminate());
        if path.len() < 2 || !path.iter().all(Acb::is_finite) {
            return Outcome::new(best, Some(Obstacle::BadInput("a path needs two or more finite corners")));
        }
        crate::exact::limits::require_prec(prec);
        let (prec, mut needed) = (prec.max(2), Upper::INFINITY);
        let mut wp = prec + 48;
        let obstacle = loop {
            let matrix = match method(wp) {
                Ok(matrix) => matrix,
                Err(obstacle) => break Some(obstacle),
            };
            let radius = matrix
                .iter()
                .map(Acb::radius)
                .max()
                .filter(|_| matrix.is_finite())
                .unwrap_or(Upper::INFINITY);
            let size = matrix.iter().map(Acb::abs_lower).max().unwrap_or_default();
            best = matrix.map(|z| z.rounded(prec));
            if radius.mul_2exp(prec) <= size || radius >= needed {
                break radius.is_infinite().then_some(Obstacle::Precision);
            } else if wp > 16 * prec + 16384 {
                break Some(Obstacle::Precision);
            }
            let more = if size.is_zero() {
                wp
            } else {
                prec + 32 + (radius.log2_estimate() - size.log2_estimate()) as i64
            };
            (needed, wp) = (radius.mul_2exp(-more / 2), wp + more.min(4 * wp));
        };
        Outcome::new(best, obstacle)
    }

    /// The matrix that takes `y, y', ..., y^(r-1)` from the start of a path to its end. For a loop it is the monodromy.
    pub fn transition(&self, path: &[Acb], prec: i64, mut work: Work) -> Outcome<Matrix<Acb>> {
        self.accurately(path, (self.order(), prec), |wp| self.along(path, wp, &mut work))
    }

    /// `y, y', ..., y^(r-1)` at the end of a path, from those `values` at its start.
    pub fn solve(&self, values: &[Acb], path: &[Acb], prec: i64, mut work: Work) -> Outcome<Vec<Acb>> {
        let column = Matrix::from_fn(values.len(), 1, |i, _| values[i].clone());
        let Outcome { value, obstacle } =
            self.accurately(path, (1, prec), |wp| match values.len() == self.order() {
                true if column.is_finite() => Ok(product(&self.along(path, wp, &mut work)?, &column, wp)),
                _ => Err(Obstacle::BadInput("there must be as many finite initial values as the order")),
            });
        Outcome::new(value.iter().cloned().collect(), obstacle)
    }

    /// The solutions of Frobenius at the first corner, which is exact, and an ordinary or a regular singular point. Along the
    /// first segment, the powers and logarithms of the distance from it have their principal values.
    ///
    /// Exponents that are equal or differ by an integer must be fractions, from exact coefficients, or the obstacle is
    /// [`Multiple`](Obstacle::Multiple).
    pub fn from_singular_point(&self, path: &[Acb], prec: i64, mut work: Work) -> Outcome<LocalBasis> {
        let mut terms = Vec::new();
        let Outcome { value, obstacle } = self.accurately(path, (self.order(), prec), |wp| {
            let basis = self.basis_along(path, wp, &mut work)?;
            terms = basis.terms;
            Ok(basis.values)
        });
        terms.iter_mut().for_each(|term| term.exponent = term.exponent.rounded(prec));
        Outcome::new(LocalBasis { terms, values: value }, obstacle)
    }
}

fn product(x: &Matrix<Acb>, y: &Matrix<Acb>, prec: i64) -> Matrix<Acb> {
    x.mul(y, prec).expect("the shapes fit")
}

/// The coefficients of `(θ + c_1) (θ + c_2) ...` in the basis `z^i (d/dz)^i`, for `θ = z d/dz`.
pub(crate) fn theta_product(constants: impl IntoIterator<Item = Acb>, prec: i64) -> Vec<Acb> {
    constants.into_iter().fold(vec![Acb::one()], |product, c| {
        let scaled: Vec<_> = product.iter().zip(0u64..).map(|(w, i)| w.mul(c.add(i, prec), prec)).collect();
        poly::add(&poly::shift_left(&product, 1), &scaled, prec)
    })
}
