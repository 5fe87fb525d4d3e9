//! Certified nodes and weights of Gauss-Legendre quadrature.

use std::{f64::consts::PI, rc::Rc};

use crate::{
    Arb, Ball, Int, Upper,
    exact::cache::{Cache, Slot},
    poly::{Scheme, evaluate2},
};

/// The Legendre polynomial of a degree `n >= 1`, as `2^-n x^(n mod 2) Q(x^2)`.
pub(crate) struct Legendre {
    degree: usize,
    even_part: Vec<Arb>,
}

impl Legendre {
    pub(crate) fn new(degree: usize) -> Legendre {
        let n = degree as i64;
        let mut coefficient =
            (1..=n).fold(Int::from(1), |binomial, k| (binomial * (n + k)).div_rem_floor(&k.into()).0);
        let mut even_part = Vec::with_capacity(degree / 2 + 1);
        for k in 0..=n / 2 {
            even_part.push(Arb::from(&coefficient));
            let divisor = Int::from(-2 * (k + 1)) * (2 * n - 2 * k - 1);
            coefficient = (coefficient * (n - 2 * k) * (n - 2 * k - 1)).div_rem_floor(&divisor).0;
        }
        even_part.reverse();
        Legendre { degree, even_part }
    }

    /// The value and the slope at a point of `[-1, 1]`, to about `2^-bits`. The terms cancel by less
    /// than `1.3 n` bits.
    fn at(&self, x: &Arb, bits: i64) -> (Arb, Arb) {
        let prec = bits + 13 * self.degree as i64 / 10 + 16;
        let square = x.square(prec);
        let (q, slope) = evaluate2(&self.even_part, &square, Scheme::Best, prec);
        let (value, slope) = if self.degree % 2 == 1 {
            (q.mul(x, prec), slope.fma(square.mul_2exp(1), q, prec))
        } else {
            (q, slope.mul(x.mul_2exp(1), prec))
        };
        (value.mul_2exp(-(self.degree as i64)), slope.mul_2exp(-(self.degree as i64)))
    }

    /// The root of this index, counted from the largest, in machine floats.
    fn estimate(&self, index: usize) -> f64 {
        let n = self.degree as f64;
        (0..4).fold((PI * (index as f64 + 0.75) / (n + 0.5)).cos(), |x, _| {
            let step = |(below, value): (f64, f64), k: f64| {
                (value, ((2.0 * k + 1.0) * x * value - k * below) / (k + 1.0))
            };
            let (below, value) = (1..self.degree).map(|k| k as f64).fold((1.0, x), step);
            x - value * (1.0 - x * x) / (n * (below - x * value))
        })
    }

    /// A root near the estimate of this index, and its weight `2 / ((1 - x^2) P'(x)^2)`.
    ///
    /// On `[-1, 1]`, `|P''| <= (n + 1)^4 / 8`. With that, each step is an interval Newton step on a ball
    /// of twice the plain step's length, and proves a root if it lands inside that ball.
    pub(crate) fn node(&self, index: usize, prec: i64) -> (Arb, Arb) {
        let curvature = Upper::from(self.degree as u64 + 1).pow(4).mul_2exp(-3);
        let guard = 4 * i64::from(self.degree.ilog2() + 1) + 8;
        let mut x = Arb::new(
            if 2 * index + 1 == self.degree { 0.0 } else { self.estimate(index) }.into(),
            Upper::INFINITY,
        );
        let (goal, mut bits) = (prec + guard, 50);
        for _ in 0..2 * prec.max(2).ilog2() + 16 {
            let center = x.midpoint();
            bits = (2 * bits).min(goal + guard);
            let (value, slope) = self.at(&center, bits);
            if x.rad <= Upper::pow2(-goal) {
                let slope = slope.with_error(&(&curvature * &x.rad));
                let weight = 2 / ((1 - x.at(goal) * &x) * slope.square(goal));
                return (x.rounded(prec), weight.rounded(prec));
            }
            let region = center
                .clone()
                .with_error(&(value.abs_upper() / slope.abs_lower() * 2 + Upper::pow2(2 - bits)));
            x = center.sub(value.div(slope.with_error(&(&curvature * &region.rad)), bits), bits + 8);
            if !region.contains(&x) || region.abs_upper() > Upper::ONE {
                x.rad = Upper::INFINITY;
            }
        }
        (Arb::indeterminate(), Arb::indeterminate())
    }
}

/// The nodes that are not negative, from the largest down, and their weights.
pub(super) struct Rule {
    degree: usize,
    prec: i64,
    pub nodes: Vec<Arb>,
    pub weights: Vec<Arb>,
}

impl Rule {
    /// Balls that are disjoint and in order hold all the roots, since there are as many.
    fn new(degree: usize, prec: i64) -> Rule {
        let (legendre, working) = (Legendre::new(degree), prec.max(2 * i64::from(degree.ilog2()) + 16));
        let (mut nodes, weights): (Vec<_>, Vec<_>) =
            (0..degree.div_ceil(2)).map(|index| legendre.node(index, working)).unzip();
        let in_order = nodes.windows(2).all(|pair| pair[1].certainly_lt(&pair[0]))
            && nodes[..degree / 2].iter().all(Arb::is_positive);
        if !in_order {
            nodes.fill(Arb::indeterminate());
        }
        Rule { degree, prec, nodes, weights }
    }

    /// The rule of a positive degree, with at least `prec` bits. Each thread keeps the best it has made.
    pub(super) fn cached(degree: usize, prec: i64) -> Rc<Rule> {
        thread_local!(static RULES: Slot<Vec<Rc<Rule>>> = const { Slot::new() });
        let known = RULES.cached().unwrap_or_default();
        known.iter().find(|rule| rule.degree == degree && rule.prec >= prec).cloned().unwrap_or_else(|| {
            let rule = Rc::new(Rule::new(degree, prec));
            RULES.publish(
                known.iter().filter(|other| other.degree != degree).chain([&rule]).cloned().collect(),
            );
            rule
        })
    }
}
