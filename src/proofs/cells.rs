//! Boxes for the searches in several variables.
//!
//! The ends `a` and `b` of a domain may be balls. So a search divides the unit cube into exact cells, whose point `t` stands for
//! `x = (1 - t) a + t b`. What it proves then holds for each choice of the ends.

use crate::{Arb, Arf, Ball, PREC_EXACT, Round, Upper, calculus::work::Obstacle, exact::sorting::StableSort};

/// A box in the unit cube, as the exact ends of each side.
#[derive(Clone)]
pub(super) struct Cell(pub Vec<[Arf; 2]>);

impl Cell {
    pub fn middle(&self, axis: usize) -> Arf {
        self.0[axis][0].add(&self.0[axis][1], PREC_EXACT, Round::Down).mul_2exp(-1)
    }

    /// Half the length of a side.
    pub fn radius(&self, axis: usize) -> Upper {
        Upper::from(&self.0[axis][1].sub(&self.0[axis][0], 30, Round::Up)).mul_2exp(-1)
    }

    pub fn halves(&self, axis: usize) -> [Cell; 2] {
        [1, 0].map(|moved| {
            let mut half = self.clone();
            half.0[axis][moved] = self.middle(axis);
            half
        })
    }

    /// Whether the lower (0) or upper (1) face across an axis lies in that of the cube.
    pub fn is_outermost(&self, axis: usize, end: usize) -> bool {
        self.0[axis][end] == Arf::from(end)
    }

    fn touches(&self, other: &Cell) -> bool {
        self.0.iter().zip(&other.0).all(|(x, y)| x[0] <= y[1] && y[0] <= x[1])
    }

    fn include(&mut self, other: &Cell) {
        for (x, y) in self.0.iter_mut().zip(&other.0) {
            *x = [x[0].min(&y[0]).clone(), x[1].max(&y[1]).clone()];
        }
    }
}

/// Cells that touch, and the least box around them.
pub(super) struct Clump {
    pub hull: Cell,
    pub members: Vec<Cell>,
}

/// Gathers the cells, by a sweep along the first axis: each joins the clumps whose hulls it touches.
pub(super) fn clumps(mut cells: Vec<Cell>) -> Vec<Clump> {
    let order = |x: &Cell, y: &Cell| {
        let mut sides = x.0.iter().zip(&y.0).map(|(x, y)| x[0].compare(&y[0]));
        sides.find(|order| order.is_ne()).unwrap_or(std::cmp::Ordering::Equal)
    };
    cells.order_by(order);
    let (mut passed, mut open) = (Vec::new(), Vec::<Clump>::new());
    for cell in cells {
        passed.extend(open.extract_if(.., |clump| clump.hull.0[0][1] < cell.0[0][0]));
        let mut clump = Clump { hull: cell.clone(), members: vec![cell] };
        while let Some(index) = open.iter().position(|other| other.hull.touches(&clump.hull)) {
            let mut other = open.swap_remove(index);
            if other.members.len() > clump.members.len() {
                std::mem::swap(&mut clump, &mut other);
            }
            clump.hull.include(&other.hull);
            clump.members.append(&mut other.members);
        }
        open.push(clump);
    }
    passed.append(&mut open);
    passed.order_by(|x, y| order(&x.hull, &y.hull));
    passed
}

/// The map from the unit cube to a domain.
pub(super) struct Chart<'a> {
    pub ends: &'a [[Arb; 2]],
    /// `b - a` for each axis, which is the derivative of `x` by `t`.
    pub lengths: Vec<Arb>,
    prec: i64,
}

impl<'a> Chart<'a> {
    pub fn new(ends: &'a [[Arb; 2]], prec: i64) -> Result<Self, Obstacle> {
        if ends.is_empty() || !ends.iter().flatten().all(Arb::is_finite) {
            return Err(Obstacle::BadInput("the domain needs at least one side, and finite ends"));
        }
        if ends.iter().any(|[a, b]| a.certainly_gt(b)) {
            return Err(Obstacle::BadInput("the ends of a side are out of order"));
        }
        // An exact end stays exact, also after a radius of 30 bits is added to it.
        let prec = ends.iter().flatten().map(Arb::bits).fold(prec, i64::max).saturating_add(32);
        Ok(Chart { ends, lengths: ends.iter().map(|[a, b]| b.sub(a, prec)).collect(), prec })
    }

    /// The whole cube, but flat where the domain is.
    pub fn whole(&self) -> Cell {
        Cell(self.lengths.iter().map(|length| [Arf::ZERO, i32::from(!length.is_zero()).into()]).collect())
    }

    pub fn coordinate(&self, axis: usize, t: &Arf) -> Arb {
        let ([a, b], rest) = (&self.ends[axis], Arf::ONE.sub(t, PREC_EXACT, Round::Down));
        a.mul(&rest, self.prec).add(b.mul(t, self.prec), self.prec)
    }

    pub fn centre(&self, cell: &Cell) -> Vec<Arb> {
        (0..self.ends.len()).map(|axis| self.coordinate(axis, &cell.middle(axis))).collect()
    }

    /// Balls around the image of a cell. As `x` is linear in `t`, a side lies between the images of its ends.
    ///
    /// A radius is rounded up, which could carry a ball beyond an exact end of the domain, where the function may be undefined.
    /// The ball that has the same radius and begins at that end contains the side too.
    pub fn image(&self, cell: &Cell) -> Vec<Arb> {
        let side = |axis: usize| {
            let [low, high] = cell.0[axis].each_ref().map(|t| self.coordinate(axis, t));
            let hull = low.union(&high, self.prec);
            let (is_ordered, radius) = (low.certainly_le(&high), Arf::from(&hull.rad));
            if is_ordered && cell.is_outermost(axis, 0) && low.is_exact() {
                low.add(&radius, self.prec).with_error(&hull.rad)
            } else if is_ordered && cell.is_outermost(axis, 1) && high.is_exact() {
                high.sub(&radius, self.prec).with_error(&hull.rad)
            } else {
                hull
            }
        };
        (0..self.ends.len()).map(side).collect()
    }

    /// Whether a side is longer than `2^-depth`, and than the uncertainty of its place.
    pub fn can_halve(&self, cell: &Cell, axis: usize, depth: i64) -> bool {
        let radius = cell.radius(axis);
        radius.cmp_2exp(-depth).is_gt()
            && radius * self.lengths[axis].abs_upper() > self.coordinate(axis, &cell.middle(axis)).rad
    }

    /// Boxes that cover the cells, with those that touch merged.
    pub fn cover(&self, cells: Vec<Cell>) -> Vec<Vec<Arb>> {
        clumps(cells).iter().map(|clump| self.image(&clump.hull)).collect()
    }
}
