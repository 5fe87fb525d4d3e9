//! Recurrences in the parameters, which lead from small ones to large ones where the series would cancel.
//!
//! A step is a matrix of order 2. One step after another would magnify the radii exponentially. A balanced product does so
//! only once for each of its levels, so a solution that does not decay beside the others loses few bits.
//!
//! For 1F1, U and 2F1 the vector is `(F, G)`, where `G = z F'`. The steps come from `a F(a + 1) = G + a F` and the differential
//! equation.

use std::ops::Range;

use super::fine;
use crate::{Acb, Ball, Round, Sign, special::effort};

pub(super) type Transfer = [[Acb; 2]; 2];

/// A smaller parameter is left as it is.
const FEWEST_STEPS: u64 = 16;

/// The most steps of one recurrence.
pub(super) fn step_limit(prec: i64) -> u64 {
    (1 << 15) + 64 * prec as u64
}

/// The product of the steps of a range, the later ones on the left.
pub(super) fn transfer(range: Range<u64>, step: &dyn Fn(u64) -> Transfer, prec: i64) -> Transfer {
    match range.end - range.start {
        0 => [[1, 0], [0, 1]].map(|row| row.map(Acb::from)),
        1 => {
            effort::spend(16, prec);
            step(range.start)
        }
        _ => {
            let middle = range.start.midpoint(range.end);
            let [top, bottom] = transfer(range.start..middle, step, prec);
            let later = transfer(middle..range.end, step, prec);
            let entry =
                |i: usize, j: usize| later[i][1].fma(&bottom[j], later[i][0].mul(&top[j], prec), prec);
            [[entry(0, 0), entry(0, 1)], [entry(1, 0), entry(1, 1)]]
        }
    }
}

/// `vector` after `count` steps.
pub(super) fn stepped(vector: &[Acb; 2], count: u64, step: &dyn Fn(u64) -> Transfer, prec: i64) -> [Acb; 2] {
    if !vector.iter().all(Acb::is_finite) {
        return [(); 2].map(|()| Acb::indeterminate());
    }
    transfer(0..count, step, prec + 16).map(|row| Acb::dot(None, Sign::Plus, row.iter().zip(vector), prec))
}

/// A parameter as a small one and a number of unit steps from there.
pub(super) struct Staircase {
    /// Its real part is in `(-1, 0]` for a way down, and in `(0, 1]` for a way up.
    pub(super) start: Acb,
    pub(super) steps: u64,
    pub(super) is_down: bool,
}

impl Staircase {
    /// About the number of steps to `a`, or 0 if it is small.
    pub(super) fn length(a: &Acb) -> u64 {
        match a.re.mid.magnitude() > i64::from(FEWEST_STEPS.ilog2()) {
            true => a.re.abs_upper().to_f64() as u64,
            false => 0,
        }
    }

    /// The way to `a`, if that is large, and not too large or wide.
    pub(super) fn to(a: &Acb, prec: i64) -> Option<Staircase> {
        let shift =
            a.re.mid.to_i64(Round::Ceil).ok().filter(|_| a.is_finite() && a.radius().cmp_2exp(-3).is_lt())?;
        let shift = shift - i64::from(shift > 0);
        let steps =
            Some(shift.unsigned_abs()).filter(|steps| (FEWEST_STEPS..=step_limit(prec)).contains(steps))?;
        Some(Staircase { start: a.sub(shift, fine(prec)), steps, is_down: shift < 0 })
    }

    /// The way to `a`, which may have no steps.
    pub(super) fn or_stay(a: &Acb, prec: i64) -> Staircase {
        Staircase::to(a, prec).unwrap_or_else(|| Staircase { start: a.clone(), steps: 0, is_down: false })
    }

    /// The parameter after `k` steps.
    pub(super) fn level(&self, k: u64, prec: i64) -> Acb {
        if self.is_down { self.start.sub(k, prec) } else { self.start.add(k, prec) }
    }

    /// The step after `k` others, for the equation `ω θ G = (z a + β - c + 1) G + a β F`. For 2F1, `β = b z` and `ω = 1 - z`.
    /// For 1F1, `β = z` and `ω = 1`, and the term `z a` is absent. `inverse_omega` is `1 / ω`.
    pub(super) fn step(
        &self,
        k: u64,
        c: &Acb,
        [beta, omega, inverse_omega]: [&Acb; 3],
        prec: i64,
    ) -> Transfer {
        let a = self.level(k, prec);
        if self.is_down {
            let inverse = c.sub(&a, prec).recip(prec);
            let (u, v, lower) = (beta.mul(&inverse, prec), omega.mul(&inverse, prec), a.sub(1, prec));
            let bottom = [u.mul(&lower, prec), -v.mul(&lower, prec)];
            [[-u.sub(1, prec), v], bottom]
        } else {
            let inverse = a.recip(prec);
            let corner = (beta.at(prec) + &a - c + 1) * &inverse * inverse_omega;
            [[Acb::one(), inverse], [beta.mul(inverse_omega, prec), corner.get()]]
        }
    }

    /// The step down of Tricomi's function, which is a solution for 1F1 over `gamma(a - b + 1)`.
    pub(super) fn step_of_u(&self, k: u64, b: &Acb, z: &Acb, prec: i64) -> Transfer {
        let a = self.level(k, prec);
        let lower = a.sub(1, prec);
        [[(a.at(prec) - b + z).get(), Acb::from(-1)], [-lower.mul(z, prec), lower]]
    }
}
