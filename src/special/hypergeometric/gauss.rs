//! Gauss's function 2F1 on the whole plane. On the cut from 1 it is continuous from below.

use super::{
    attempt::Attempt,
    branches::{are_real, has_smooth_log, negated_natural},
    confluent::{direct, restored, slope},
    connection::{branch, connect, perturbed, straddles_limit},
    contiguous::{Staircase, step_limit, stepped},
    continuation::continuation,
    fine,
    jet::Jet,
    quadrature,
    removable::from_neighbours,
    series::term_limit,
};
use crate::{Acb, Arb, Ball, Gamma, Round, special::gamma::meets_pole};

/// Which differences of the parameters of 2F1 are known to be integers, although their balls are
/// not exact. Without this, a formula that needs a limit there gives an indeterminate ball.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct IntegerDifferences {
    /// `a - b` is an integer.
    pub a_minus_b: bool,
    /// `c - a - b` is an integer.
    pub c_minus_a_minus_b: bool,
}

/// The variable in which a series for 2F1 runs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Route {
    /// `z`.
    Direct,
    /// `z / (z - 1)`.
    Pfaff,
    /// `1 / z`.
    Reciprocal,
    /// `1 / (1 - z)`.
    ReciprocalComplement,
    /// `1 - z`.
    Complement,
    /// `1 - 1 / z`.
    ComplementReciprocal,
    /// Steps along the differential equation, near `exp(+/- pi i / 3)`.
    Corner,
}

impl Route {
    /// In the order of Arb's numbers for them.
    pub const ALL: [Route; 7] = [
        Route::Direct,
        Route::Pfaff,
        Route::Reciprocal,
        Route::ReciprocalComplement,
        Route::Complement,
        Route::ComplementReciprocal,
        Route::Corner,
    ];

    /// About the modulus of each variable.
    fn moduli(z: &Acb) -> [f64; 6] {
        let [x, y] = [&z.re, &z.im].map(|part| part.mid.to_f64(Round::Down).clamp(-1e15, 1e15));
        let (near, far) = (x.hypot(y), (1.0 - x).hypot(y));
        [near, near / far, 1.0 / near, 1.0 / far, far, far / near]
    }

    /// The route of choice at `z`. The first two need no gamma function.
    pub fn best(z: &Acb) -> Route {
        let moduli = Route::moduli(z);
        let smallest = |routes: &[Route]| {
            routes.iter().copied().min_by(|&a, &b| moduli[a as usize].total_cmp(&moduli[b as usize]))
        };
        let serves = |route: &Route| moduli[*route as usize] <= 0.75;
        let first = (moduli[0] <= 0.5).then_some(Route::Direct).or(smallest(&Route::ALL[..2]).filter(serves));
        first.or(smallest(&Route::ALL[2..6]).filter(serves)).unwrap_or(Route::Corner)
    }
}

/// The parameters of 2F1.
#[derive(Clone, Copy)]
pub struct Gauss<'a> {
    /// The first upper parameter.
    pub a: &'a Acb,
    /// The second.
    pub b: &'a Acb,
    /// The lower parameter.
    pub c: &'a Acb,
    /// Whether the function is divided by `gamma(c)`.
    pub regularized: bool,
    /// What is known beyond the balls.
    pub integers: IntegerDifferences,
}

impl<'a> Gauss<'a> {
    /// Parameters of which nothing more is known.
    pub fn new([a, b, c]: [&'a Acb; 3], regularized: bool) -> Self {
        Gauss { a, b, c, regularized, integers: IntegerDifferences::default() }
    }

    fn series(&self, a: &Acb, b: &Acb, z: &Acb, prec: i64) -> Acb {
        direct(&[a, b], &[self.c], z, self.regularized, prec)
    }

    /// At a pole in `c`, a series that ends before it obeys no transformation.
    fn is_singular(&self) -> bool {
        !self.regularized && meets_pole(self.c)
    }

    fn pfaff(&self, a: &Acb, b: &Acb, z: &Acb, prec: i64) -> Acb {
        let complement = (1 - z.at(fine(prec))).get();
        // With one occurrence of `z`, its radius counts once.
        let w = match z.is_exact() || z.abs_upper().cmp_2exp(-1).is_lt() {
            true => (-z).div(&complement, prec + 16),
            false => (1 - complement.recip(prec + 16).at(prec + 16)).get(),
        };
        self.series(a, &self.c.sub(b, fine(prec)), &w, prec).mul(complement.pow(&-a, prec), prec)
    }

    /// Euler's transformation, which keeps the variable.
    fn euler(&self, z: &Acb, prec: i64) -> Acb {
        let (a, b) = (self.c.sub(self.a, fine(prec)), self.c.sub(self.b, fine(prec)));
        let factor = (1 - z.at(fine(prec))).pow(&a.sub(self.b, fine(prec)), prec);
        self.series(&a, &b, z, prec).mul(factor, prec)
    }

    /// The connection formulas DLMF 15.8.2 to 15.8.5, as limits where the exponents differ by an
    /// integer.
    fn connected(&self, route: Route, z: &Acb, prec: i64) -> Acb {
        let at_infinity = matches!(route, Route::Reciprocal | Route::ReciprocalComplement);
        let (mut d, is_integer) = match at_infinity {
            true => (self.b.sub(self.a, fine(prec)), self.integers.a_minus_b),
            false => ((self.c.at(fine(prec)) - self.a - self.b).get(), self.integers.c_minus_a_minus_b),
        };
        if is_integer && let Ok(Some(n)) = d.unique_integer() {
            d = Acb::from(&n);
        }
        if straddles_limit(&d) {
            return Acb::indeterminate();
        }
        let limit = d.is_integer();
        let d = perturbed(&d, limit, prec);
        let jet = |x: &Acb| Jet::constant(x, d.len, prec);
        let moved = |x: &Acb, moves: bool| if moves { perturbed(x, limit, prec) } else { jet(x) };
        let (a, b, c) = (jet(self.a), moved(self.b, at_infinity), moved(self.c, !at_infinity));
        let minus = |x: &Jet, y: &Jet| d.like((x.finer() - y.finer()).into_terms());
        let (c_a, c_b) = (minus(&c, &a), minus(&c, &b));
        let co = |x: &Jet| (-x).offset(1);
        let complement = co(&jet(z));
        let value = if at_infinity {
            let base = if route == Route::Reciprocal { jet(&-z) } else { complement };
            let first = base.pow(&-&a) * b.rgamma() * c_a.rgamma();
            let second = base.pow(&-&b) * a.rgamma() * c_b.rgamma();
            let (w, one, two) = match route {
                Route::Reciprocal => (z.recip(prec + 16), co(&c_a), co(&c_b)),
                _ => (base.value().recip(prec + 16), c_b, c_a),
            };
            connect(&d, branch(first, &[&a, &one]), branch(second, &[&b, &two]), &jet(&w))
        } else {
            let first = c_a.rgamma() * c_b.rgamma();
            let second = complement.pow(&d) * a.rgamma() * b.rgamma();
            if route == Route::Complement {
                connect(&d, branch(first, &[&a, &b]), branch(second, &[&c_a, &c_b]), &complement)
            } else {
                let w = match z.is_exact() {
                    true => (-complement.value()).div(z, prec + 16),
                    false => (1 - z.recip(prec + 16).at(prec + 16)).get(),
                };
                let (first, second) = (first * jet(z).pow(&-&a), second * jet(z).pow(&-&c_a));
                connect(&d, branch(first, &[&a, &co(&c_a)]), branch(second, &[&c_a, &co(&a)]), &jet(&w))
            }
        };
        restored(value.value(), self.c, self.regularized, prec)
    }

    /// The value by one route, at the precision given.
    pub fn by(&self, route: Route, z: &Acb, prec: i64) -> Acb {
        match route {
            Route::Direct => self.series(self.a, self.b, z, prec),
            _ if self.is_singular() => Acb::indeterminate(),
            Route::Pfaff => self.pfaff(self.a, self.b, z, prec),
            Route::Corner => corner(self, z, prec),
            _ => self.connected(route, z, prec),
        }
    }

    /// The value at 1, where the series converges there (DLMF 15.4.20).
    fn at_one(&self, prec: i64) -> Acb {
        let (c_a, c_b) = (self.c.sub(self.a, fine(prec)), self.c.sub(self.b, fine(prec)));
        let d = c_a.sub(self.b, fine(prec));
        if !d.re.is_positive() {
            return Acb::indeterminate();
        }
        restored(
            (d.gamma(prec).at(prec) * c_a.rgamma(prec) * c_b.rgamma(prec)).get(),
            self.c,
            self.regularized,
            prec,
        )
    }

    /// The derivative, from `evaluate`, which gives the value for other parameters.
    pub(super) fn derivative(&self, prec: i64, evaluate: impl FnOnce(&Gauss) -> Acb) -> Acb {
        let [a, b, c] = [self.a, self.b, self.c].map(|x| x.add(1, fine(prec)));
        let raised = evaluate(&Gauss { a: &a, b: &b, c: &c, ..*self });
        slope(raised, &[self.a, self.b], self.c, self.regularized, prec)
    }

    /// The value by the recurrences in `a` and `b`, along the straight line from small ones.
    fn by_recurrence(&self, z: &Acb, prec: i64) -> Acb {
        let (stairs, wp) = ([self.a, self.b].map(|x| Staircase::or_stay(x, prec)), prec + 16);
        let total = stairs[0].steps + stairs[1].steps;
        if total == 0
            || [self.a, self.b].into_iter().any(|x| Staircase::length(x) > step_limit(prec))
            || z.rel_accuracy_bits() < 4
            || z.contains(&Acb::one())
        {
            return Acb::indeterminate();
        }
        let small = Gauss { a: &stairs[0].start, b: &stairs[1].start, ..*self };
        let slope = match small.a.is_zero() || small.b.is_zero() {
            true => Acb::zero(),
            false => small.derivative(prec, |raised| raised.by_formulas(z, prec)).mul(z, prec),
        };
        let complement = (1 - z.at(wp)).get();
        let inverse = complement.recip(wp);
        let share = |k: u64| (u128::from(k) * u128::from(stairs[0].steps) / u128::from(total)) as u64;
        let step = |k: u64| {
            let first = share(k);
            let (done, mover) = ([first, k - first], usize::from(share(k + 1) == first));
            let beta = stairs[1 - mover].level(done[1 - mover], wp).mul(z, wp);
            stairs[mover].step(done[mover], self.c, [&beta, &complement, &inverse], wp)
        };
        let [value, _] = stepped(&[small.by_formulas(z, prec), slope], total, &step, prec);
        value
    }

    /// Whether, for real input and a large `c`, the terms are positive and fall fast enough. The transformations would then cancel.
    fn has_short_positive_series(&self, z: &Acb, prec: i64) -> bool {
        if self.c.re.mid.magnitude() <= 8 {
            return false;
        }
        let [a, b, c, z] = [self.a, self.b, self.c, z].map(|x| x.re.mid.to_f64(Round::Down));
        let ratio = z * (a.max(b) / c).max(1.0) * a.min(b).max(1.0);
        a.min(b).min(c).min(z) > 0.0
            && (1.0 - ratio) * term_limit(prec.clamp(2, 1 << 40)) as f64 > prec as f64
    }

    /// The value at `z`.
    pub fn value(&self, z: &Acb, prec: i64) -> Acb {
        let Gauss { a, b, c, regularized, .. } = *self;
        let value = self.by_formulas(z, prec);
        // Any contour around one of two such balls meets an integer difference.
        let is_blocked = [a, b].iter().all(|x| x.re.rad.cmp_2exp(-1).is_ge());
        if value.is_finite() || is_blocked || self.is_singular() || !z.is_finite() || z.contains(&Acb::one())
        {
            return value;
        }
        let real = are_real(&[a, b, c, z]) && z.re.certainly_lt(&Arb::one());
        let entire = |parameters: [&Acb; 3], prec| Gauss::new(parameters, true).by_formulas(z, prec);
        let value = restored(from_neighbours([a, b, c], real, prec, entire), c, regularized, prec);
        if value.is_finite() { value } else { Acb::indeterminate() }
    }

    /// The value without the help of a contour.
    pub(super) fn by_formulas(&self, z: &Acb, prec: i64) -> Acb {
        let Gauss { a, b, c, .. } = *self;
        let ends = |x: &Acb| negated_natural(x).is_some_and(|n| n < 16_000);
        let polynomial = ends(a) || ends(b);
        let regular = !self.is_singular();
        let steps = if regular { Staircase::length(a).saturating_add(Staircase::length(b)) } else { 0 };
        let ends_after_euler = regular && (ends(&c.sub(a, fine(0))) || ends(&c.sub(b, fine(0))));
        let (route, moduli) = (Route::best(z), Route::moduli(z));
        let real = are_real(&[a, b, c, z]) && z.re.certainly_le(&Arb::one());
        let mut attempt = Attempt::new(&[a, b, c, z], prec)
            .run_if(polynomial, |wp| self.by(Route::Direct, z, wp))
            .run_if(real && self.has_short_positive_series(z, prec), |wp| self.by(Route::Direct, z, wp))
            .run_if(ends_after_euler, |wp| self.euler(z, wp))
            .run_if(z.is_one(), |wp| self.at_one(wp))
            .recurring(if polynomial { steps } else { 0 }, |wp| self.by_recurrence(z, wp))
            .run_if(!(polynomial && route == Route::Direct), |wp| self.by(route, z, wp))
            .recurring(if polynomial { 0 } else { steps }, |wp| self.by_recurrence(z, wp))
            .through_equation(
                &[a, b, c],
                z,
                || {
                    let complement = (1 - z.at(64)).get();
                    let leading = z.mul(&complement, 30);
                    let p = (c.at(64) - (a.at(64) + b + 1) * z) / &leading;
                    (polynomial || has_smooth_log(&complement))
                        .then(|| [p.get(), (a.at(30) * b / &leading).get()])
                },
                |z, prec| (self.value(z, prec), self.derivative(30, |raised| raised.value(z, 30))),
            )
            .run_if(regular && moduli[0] < 0.9, |wp| self.euler(z, wp))
            .run_if(regular && (moduli[1] < 0.9 || ends(b)), |wp| self.pfaff(b, a, z, wp));
        for other in Route::ALL[..6].iter().copied().filter(|&other| other != route) {
            let converges = moduli[other as usize] < if other as usize <= 1 { 0.97 } else { 0.8 };
            attempt =
                attempt.run_if(converges || other == Route::Pfaff && ends(a), |wp| self.by(other, z, wp));
        }
        attempt
            .last_resort(real, |prec| {
                quadrature::gauss([&a.re, &b.re, &c.re], &z.re, self.regularized, prec).into()
            })
            .finish(real)
    }
}

/// 2F1 by continuation from a point where its series converges well, on the same side of the cut.
fn corner(function: &Gauss, z: &Acb, prec: i64) -> Acb {
    if !z.is_finite() || !has_smooth_log(&(1 - z.at(fine(prec)))) {
        return Acb::indeterminate();
    }
    let start = Acb::new(0.375, if z.im.mid.signum() > 0 { 0.5 } else { -0.5 });
    let value = |f: &Gauss| f.by(Route::Direct, &start, prec);
    let values = [value(function), function.derivative(prec, value)];
    let [value, _] = continuation([function.a, function.b, function.c], [&start, z], values, prec);
    value
}
