//! The Coulomb wave functions, as fungrim.org defines them, with their cut on the negative axis.

use std::{
    cell::{OnceCell, RefCell},
    rc::Rc,
};

use super::{
    asymptotic::Terms,
    attempt::Attempt,
    branches::{are_real, for_sign, has_smooth_log, is_positive, negated_natural, real_if, side},
    confluent::{m, u, u_asymptotic},
    fine,
};
use crate::{
    Acb, Arb, Ball, Gamma, Sign,
    ball::narrow,
    poly::{exp_series, mul_low, padded, pow_low},
    special::precision::{signed, working},
};

/// A solution of Coulomb's wave equation `y'' + (1 - 2 eta / z - l (l + 1) / z^2) y = 0`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coulomb {
    /// The regular solution.
    F,
    /// The irregular solution.
    G,
    /// The outgoing wave `G + i F`.
    Outgoing,
    /// The incoming wave `G - i F`.
    Incoming,
}

/// What the solutions share at one precision.
struct Wave {
    l: Acb,
    eta: Acb,
    z: Acb,
    /// `1 + l + i eta` and `1 + l - i eta`.
    a: [Acb; 2],
    log_gamma: [Acb; 2],
    /// The confluent function and the factor before it, of F and of the two waves; then the derivative's other term.
    parts: [(OnceCell<[Acb; 2]>, OnceCell<Acb>); 3],
    prec: i64,
}

impl Wave {
    fn new([l, eta, z]: [Acb; 3], prec: i64) -> Self {
        let a = [eta.mul_i(), eta.div_i()].map(|x| (x.at(fine(prec)) + &l + 1).get());
        let first = a[0].lgamma(prec);
        let mirrored = are_real(&[&l, &eta]) && !a[0].touches_cut();
        let second = if mirrored { first.conj() } else { a[1].lgamma(prec) };
        Wave { l, eta, z, a, log_gamma: [first, second], parts: Default::default(), prec }
    }

    /// `factor w(0)`, or if `prime` its derivative, for a constant multiple `factor` of `z^(l + 1) exp(+/- i z)`.
    /// `w(n)` gives the `n`-th derivative at `x = -/+ 2 i z`.
    fn kummer(
        &self,
        (part, prime): (usize, bool),
        minus: bool,
        factor: impl FnOnce() -> Acb,
        w: impl Fn(i64, &Acb, &Acb, &Acb) -> Acb,
    ) -> Acb {
        let (prec, a, x) =
            (self.prec, &self.a[usize::from(minus)], signed(self.z.div_i().mul_2exp(1), minus));
        let (b, (known, raised)) = (self.l.add(1, fine(prec)).mul_2exp(1), &self.parts[part]);
        let [value, factor] = known.get_or_init(|| [w(0, a, &b, &x), factor()]);
        if !prime {
            return value.mul(factor, prec);
        }
        let raised =
            raised.get_or_init(|| w(1, &a.add(1, fine(prec)), &b.add(1, fine(prec)), &x).mul(a, prec));
        let turning = signed(value.sub(raised.mul_2exp(1), prec).mul_i(), minus);
        ((value.at(prec) * b.mul_2exp(-1) / &self.z + turning) * factor).get()
    }

    fn regular(&self, prime: bool) -> Acb {
        let (prec, minus) = (self.prec, self.z.im.mid.is_negative());
        let power = || self.z.mul_2exp(1).pow(&self.l.add(1, fine(prec)), prec);
        let factor = || self.amplitude(minus).mul(power(), prec);
        self.kummer((0, prime), minus, factor, |_, a, b, x| m(a, b, x, true, prec))
    }

    /// F over `(2 z)^(l + 1)` and over the regularized confluent function.
    fn amplitude(&self, minus: bool) -> Acb {
        let prec = self.prec;
        let gamow = self.log_gamma[0].at(prec) + &self.log_gamma[1] - self.eta.mul_real(Arb::pi(prec), prec);
        gamow.get().mul_2exp(-1).add(signed(self.z.mul_i(), minus), prec).exp(prec).mul_2exp(-1)
    }

    /// The series of F for a natural number `power = l + 1`, as the product of its three entire factors. The
    /// `k`-th derivative of the regularized `M(a, b, x)` is `(a)_k M(a + k, b + k, x)`.
    fn entire_jet(&self, power: u64, len: usize) -> Vec<Acb> {
        let (prec, x, b) = (self.prec, self.z.div_i().mul_2exp(1), Acb::from(power).mul_2exp(1));
        let mut weight = self.amplitude(false);
        let term = |k: u64| {
            let a = self.a[0].add(k, fine(prec));
            let term = m(&a, &b.add(k, fine(prec)), &x, true, prec).mul(&weight, prec);
            weight = weight.mul(a, prec).div_i().mul_2exp(1).div(k + 1, prec);
            term
        };
        let confluent: Vec<_> = (0..len as u64).map(term).collect();
        let wave = mul_low(&confluent, &exp_series(&[Acb::zero(), Acb::new(0, 1)], len, prec), len, prec);
        padded(mul_low(&wave, &pow_low(&[self.z.mul_2exp(1), 2.into()], power, len, prec), len, prec), len)
    }

    /// The outgoing wave for `Re z > 0` or `Im z >= 0`; with `minus`, the incoming one for `Re z > 0`
    /// or `Im z < 0`.
    fn irregular(&self, minus: bool, prime: bool) -> Acb {
        let prec = self.prec;
        let factor = || {
            let shift = self.log_gamma[0].sub(&self.log_gamma[1], prec).mul_2exp(-1);
            let angle = self.z.at(prec)
                - self.eta.mul(self.z.mul_2exp(1).log(prec), prec)
                - self.l.mul_real(Arb::pi(prec).mul_2exp(-1), prec);
            signed(angle.mul_i().add(shift, prec), minus).exp(prec)
        };
        self.kummer((1 + usize::from(minus), prime), minus, factor, |order, a, b, x| {
            let star = u_asymptotic(a, b, x, Terms::Enough, prec);
            let star = star.unwrap_or_else(|| u(a, b, x, prec).mul(x.pow(a, prec), prec));
            if order == 0 { star } else { -star.div(x, prec) }
        })
    }

    /// The wave `G + weight i F` from the other one and F, if only those are known and it is as accurate as that one.
    fn beside_other_wave(&self, weight: i64, prime: bool) -> Option<Acb> {
        let is_known = |part: usize| self.parts[part].0.get().is_some();
        let (own, other) = if weight > 0 { (1, 2) } else { (2, 1) };
        if weight == 0 || !self.z.re.is_positive() || is_known(own) || !is_known(other) || !is_known(0) {
            return None;
        }
        let other = self.irregular(weight > 0, prime);
        let value = self.regular(prime).mul_i().fma(2 * weight, &other, self.prec);
        let wanted = other.rel_accuracy_bits().min(self.prec - 8).saturating_sub(1);
        (value.is_finite() && value.rel_accuracy_bits() >= wanted.max(8)).then_some(value)
    }

    /// The waves differ from G by `+/- i F`.
    fn solution(&self, kind: Coulomb, prime: bool, real: bool) -> Acb {
        let weight = match kind {
            Coulomb::F => return self.regular(prime),
            Coulomb::G if real => return self.irregular(false, prime).re.into(),
            Coulomb::Incoming if real => return self.irregular(false, prime).conj(),
            Coulomb::G => 0,
            Coulomb::Outgoing => 1,
            Coulomb::Incoming => -1,
        };
        if let Some(value) = self.beside_other_wave(weight, prime) {
            return value;
        }
        let sign = if weight != 0 && self.z.re.is_positive() { Arb::from(weight) } else { side(&self.z) };
        let sign = if !sign.is_exact() && self.z.re.is_positive() { Arb::one() } else { sign };
        for_sign(&sign, self.prec, |minus| match weight - if minus { -1 } else { 1 } {
            0 => self.irregular(minus, prime),
            multiple => self.regular(prime).mul_i().fma(multiple, self.irregular(minus, prime), self.prec),
        })
    }
}

/// The solutions at `[l, eta, z]`, which share their work.
pub(super) struct Solutions {
    pub(super) arguments: [Acb; 3],
    waves: RefCell<Vec<Rc<Wave>>>,
    at_midpoint: OnceCell<Box<Solutions>>,
}

impl Solutions {
    pub(super) fn new(arguments: [Acb; 3]) -> Self {
        Solutions { arguments, waves: RefCell::default(), at_midpoint: OnceCell::new() }
    }

    /// A wave of at least this precision.
    fn wave(&self, prec: i64) -> Rc<Wave> {
        let known = self.waves.borrow().iter().find(|wave| wave.prec >= prec).cloned();
        known.unwrap_or_else(|| {
            let wave = Rc::new(Wave::new(self.arguments.clone(), prec));
            self.waves.borrow_mut().push(wave.clone());
            wave
        })
    }

    fn is_off_cut(&self) -> bool {
        let [l, eta, _] = &self.arguments;
        !eta.contains_zero() || l.re.certainly_gt(&Arb::from(-1))
    }

    /// Whether F and G are real.
    fn are_real(&self) -> bool {
        let [l, eta, z] = &self.arguments;
        are_real(&[l, eta]) && is_positive(z) && self.is_off_cut()
    }

    /// Takes the imaginary part of a wave from F where it is tiny beside G, as inside the barrier.
    fn with_regular_part(&self, mut value: Acb, kind: Coulomb, prime: bool, prec: i64) -> Acb {
        let is_wave = matches!(kind, Coulomb::Outgoing | Coulomb::Incoming) && value.is_finite();
        if is_wave && self.are_real() && value.im.rel_accuracy_bits() < value.rel_accuracy_bits().max(12) - 12
        {
            narrow(&mut value.im, &signed(self.value(Coulomb::F, prime, prec).re, kind == Coulomb::Incoming));
        }
        value
    }

    /// A solution, or if `prime` its derivative.
    pub(super) fn value(&self, kind: Coulomb, prime: bool, prec: i64) -> Acb {
        let [l, eta, z] = &self.arguments;
        let (real, off_cut) = (self.are_real(), self.is_off_cut());
        let entire = l.is_integer() && are_real(&[eta, z]);
        let potential = || (eta.mul_2exp(1).at(30) / z + l.add(1, 30).at(30) * l / z / z - 1).get();
        let value = Attempt::new(&[l, eta, z], prec)
            .run(|wp| self.wave(wp).solution(kind, prime, real))
            .through_equation(
                &[l, eta],
                z,
                || (!prime && has_smooth_log(z)).then(|| [Acb::zero(), potential()]),
                |z, prec| {
                    let point =
                        self.at_midpoint.get_or_init(|| Solutions::new([l, eta, z].map(Acb::clone)).into());
                    (point.value(kind, false, prec), point.value(kind, true, 30))
                },
            )
            .finish(real && kind == Coulomb::G || kind == Coulomb::F && (real || entire && off_cut));
        self.with_regular_part(value, kind, prime, prec)
    }

    /// The derivative of an irregular solution `y` from `y F' - y' F = 1` (DLMF 33.2.12), if that loses little.
    fn by_wronskian(&self, kind: Coulomb, y: &Acb, prec: i64) -> Option<Acb> {
        if kind == Coulomb::F || y.rel_accuracy_bits() < 8 {
            return None;
        }
        let [regular, slope] = [false, true].map(|prime| self.value(Coulomb::F, prime, prec));
        let derivative = y.fma(slope, -1, prec).div(regular, prec);
        (derivative.rel_accuracy_bits() >= y.rel_accuracy_bits().min(prec) - 4)
            .then(|| self.with_regular_part(derivative, kind, true, prec))
    }

    /// The series of F near 0, where the equation is singular, if F is not.
    fn near_origin(&self, len: usize, prec: i64) -> Option<Vec<Acb>> {
        let [l, eta, z] = &self.arguments;
        if len < 2 || z.abs_lower().cmp_2exp(-8).is_gt() {
            return None;
        }
        let power = negated_natural(&-l.add(1, fine(prec))).filter(|&power| power < u64::MAX)?;
        let real = are_real(&[eta, z]) && (power > 0 || !eta.contains_zero());
        let jet = self.wave(working(prec) + 2 * len as i64).entire_jet(power, len);
        Some(jet.iter().map(|c| real_if(real, c.rounded(prec))).collect())
    }

    /// `len` Taylor coefficients, by the differential equation times `z^2`.
    pub(super) fn jet(&self, kind: Coulomb, len: usize, prec: i64) -> Vec<Acb> {
        if kind == Coulomb::F
            && let Some(jet) = self.near_origin(len, prec)
        {
            return jet;
        }
        let ([l, eta, z], wp) = (&self.arguments, if len > 2 { working(prec) + len as i64 } else { prec });
        let mut f: Vec<Acb> = (0..len.min(1)).map(|_| self.value(kind, false, wp)).collect();
        if len > 1 {
            f.push(self.by_wronskian(kind, &f[0], wp).unwrap_or_else(|| self.value(kind, true, wp)));
        }
        let (square, linear) = (z.square(wp), z.sub(eta, wp).mul_2exp(1));
        let constant = (z.sub(eta.mul_2exp(1), wp).at(wp) * z - l.add(1, wp).at(wp) * l).get();
        for k in 0..len.saturating_sub(2) {
            let weights =
                [z.mul(2 * k * (k + 1), wp), constant.add(k * k - k, wp), linear.clone(), Acb::one()];
            let sum = Acb::dot(None, Sign::Minus, f.iter().rev().zip(&weights), wp);
            f.push(sum.div(square.mul((k + 1) * (k + 2), wp), wp));
        }
        f.iter().map(|c| c.rounded(prec)).collect()
    }
}
