//! Aberth's iteration at any precision: Newton's, with each point repelled by the others.

use super::machine::{Complex, first_points};
use crate::{
    Acb, Ball, Int, Lower, PREC_EXACT, Upper,
    poly::{
        Coefficient, derivative,
        evaluate::{rectangular, table},
    },
};

/// Approximations to all roots of an exact polynomial.
pub(super) struct Search<'a, C> {
    f: &'a [C],
    pub slope: Vec<C>,
    /// Exact points.
    pub points: Vec<Acb>,
    /// The points over `2^scale`, as machine numbers.
    shadows: Vec<Complex>,
    scale: Int,
}

impl<'a, C: Coefficient<Acb>> Search<'a, C> {
    pub fn new(f: &'a [C], initial: Option<&[Acb]>) -> Self {
        let given = |initial: &[Acb]| (initial.iter().map(Acb::midpoint).collect(), Int::ZERO);
        let (points, scale) = initial.map_or_else(|| first_points(f), given);
        let shadows = points.iter().map(|z| Complex::near(z, &scale)).collect();
        Search { f, slope: derivative(f, PREC_EXACT), points, shadows, scale }
    }

    /// About the sum of `1 / (z - w)` over the other points `w`, and of their absolute values. Machine
    /// numbers do for all but close neighbours.
    fn repulsion(&self, index: usize) -> (Acb, Upper) {
        let (z, shadow) = (&self.points[index], self.shadows[index]);
        let (mut far, mut far_size, mut near, mut near_size) =
            (Complex::default(), 0.0, Acb::zero(), Upper::ZERO);
        for other in (0..self.points.len()).filter(|&other| other != index) {
            let gap = shadow - self.shadows[other];
            if gap.size() > 1e-7 * shadow.size() && (1e-280..1e280).contains(&gap.size()) {
                let term = gap.recip();
                (far, far_size) = (far + term, far_size + term.size());
            } else if *z != self.points[other] {
                let term = z.sub(&self.points[other], 53).midpoint().recip(53);
                (near, near_size) = (near.add(&term, 53), near_size + term.abs_upper());
            }
        }
        let unscale = -&self.scale;
        (
            near.add(far.exact(&unscale), 53).midpoint(),
            near_size + Upper::from_f64(far_size).mul_2exp(unscale),
        )
    }

    /// Moves one point, and says whether another step at this precision could improve it. A `skewed`
    /// step leaves any line of symmetry.
    #[inline(never)]
    fn step(&mut self, index: usize, skewed: bool, prec: i64) -> bool {
        let z = &self.points[index];
        let powers = table(z, self.f.len(), prec);
        let value = rectangular(self.f, &powers, prec);
        if value.contains_zero() {
            return false;
        }
        let noisy = value.abs_upper() <= value.radius().mul_2exp(2);
        let (value, (repulsion, crowding)) = (value.midpoint(), self.repulsion(index));
        let divisor =
            rectangular(&self.slope, &powers, prec).sub(value.mul(&repulsion, prec), prec).midpoint();
        let mut step = value.div(&divisor, prec).midpoint();
        if !step.is_finite() {
            step = Acb::new(3, 4).mul_2exp(z.abs_upper().exponent() - prec / 2);
        } else if skewed {
            step = step.mul(Acb::new(8, 1).mul_2exp(-3), prec);
        }
        let moved = z.sub(&step, prec.max(z.bits())).midpoint();
        // The error that remains is about the square of the step times the crowding.
        let (size, tolerance) = (step.abs_upper(), moved.abs_lower() * Lower::pow2(-prec));
        let converged = size <= tolerance.mul_2exp(2) || !skewed && &size * &size * crowding <= tolerance;
        self.shadows[index] = Complex::near(&moved, &self.scale);
        self.points[index] = moved;
        !converged && !noisy
    }

    /// Iterates on some of the points until they are as good as the precision allows. A cluster is
    /// approached only linearly, so the default number of sweeps grows with the precision.
    pub fn converge(&mut self, indices: &[usize], sweeps: Option<usize>, prec: i64) {
        let mut active = indices.to_vec();
        for sweep in 1..=sweeps.unwrap_or(2 * self.points.len() + prec.max(0) as usize + 50) {
            active.retain(|&index| self.step(index, sweep % 12 == 0, prec));
            if active.is_empty() {
                return;
            }
        }
    }

    /// [`converge`](Self::converge) at precisions that nearly double, from that of machine numbers.
    pub fn ramp(&mut self, indices: &[usize], sweeps: Option<usize>, prec: i64) {
        if prec > 128 {
            self.ramp(indices, sweeps, prec / 2 + 16);
        }
        self.converge(indices, sweeps, prec);
    }
}
