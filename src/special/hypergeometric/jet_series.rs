//! Hypergeometric series whose parameters and variable are power series.

use super::{
    fine,
    first_order::FirstOrder,
    jet::{Jet, bound},
    series::{Parameter, PfqSeries, term_limit},
};
use crate::{
    Acb, Ball, Upper,
    approx::Ring,
    ball::narrow,
    kernel::thresholds::{HYPERGEOMETRIC_FORWARD_TERMS, HYPERGEOMETRIC_JET_SPLIT_BITS},
    poly,
    special::{
        effort,
        precision::{BEYOND_INPUT, extra_limit, magnitude},
    },
};

/// The loss from which a sum is formed a second time.
const WRAPPED_BITS: i64 = 16;
/// The terms times their length from which it pays to ask first whether a sum has any correct bit.
const LONG_SUM: u64 = 1000;

/// How the terms of a series of jets are summed.
#[derive(Clone, Copy)]
pub enum Summation {
    /// One term from the last.
    Forward,
    /// Binary splitting.
    Binary,
    /// Rectangular splitting.
    Rectangular,
    /// Whichever suits the input.
    Automatic,
}

/// The numbers up to a `size`, which may be known to be `real`.
fn disc(size: Upper, real: bool) -> Acb {
    crate::ball::widened(Acb::zero(), &size, real)
}

impl PfqSeries<Jet> {
    pub(super) fn of_jets(upper: &[&Jet], lower: &[&Jet], z: &Jet) -> Self {
        let whole = |a: &&Jet| Parameter::whole((*a).clone());
        PfqSeries::new(upper.iter().map(whole), lower.iter().map(whole), z.clone())
    }

    fn jets(&self) -> impl Iterator<Item = &Jet> {
        self.upper.iter().chain(&self.lower).map(|a| &a.value)
    }

    fn has_real_terms(&self) -> bool {
        self.jets().chain([&self.z]).all(|f| f.terms.iter().all(Acb::is_real))
    }

    /// [`forward`](Self::forward), for series of two terms.
    fn forward_to_first_order(&self, n: u64, prec: i64) -> (Jet, Jet) {
        let parameter =
            |a: &Parameter<Jet>| Parameter { value: FirstOrder::of(&a.value), denominator: a.denominator };
        let series = PfqSeries::new(
            self.upper.iter().map(parameter),
            self.lower.iter().map(parameter),
            FirstOrder::of(&self.z),
        );
        let (sum, next) = series.divided_by(FirstOrder::of(&self.divisor)).forward(n, prec);
        (self.z.like(sum.into_terms()), self.z.like(next.into_terms()))
    }

    fn mapped(&self, value: impl Fn(&Jet) -> Acb) -> PfqSeries<Acb> {
        let parameter = |a: &Parameter<Jet>| Parameter::from(&value(&a.value));
        PfqSeries::new(self.upper.iter().map(parameter), self.lower.iter().map(parameter), self.z.value())
    }

    /// The sum of `n` terms, and the next, which is only accurate to `next_prec` bits.
    fn plain_partial(&self, n: u64, method: Summation, next_prec: i64, prec: i64) -> (Jet, Jet) {
        let short = |f: &Jet| f.terms.iter().all(|c| c.is_exact() && 16 * c.bits() < prec);
        let splits = prec > HYPERGEOMETRIC_JET_SPLIT_BITS
            && n > HYPERGEOMETRIC_FORWARD_TERMS
            && self.jets().all(short);
        let sum = match method {
            Summation::Binary => self.binary(n, prec),
            Summation::Rectangular => self.rectangular(n, prec),
            Summation::Automatic if splits && short(&self.z) => self.binary(n, prec),
            Summation::Automatic if splits => self.rectangular(n, prec),
            _ if self.z.len == 2 && self.jets().all(|f| f.len >= 2) => {
                return self.forward_to_first_order(n, prec);
            }
            _ => return self.forward(n, prec),
        };
        (sum, self.binary_term(n, next_prec))
    }

    /// The product of the reciprocal gamma functions of the lower parameters plus `skip`.
    fn normalisation(&self, skip: u64) -> Jet {
        let factors = self.lower.iter().map(|b| b.value.offset(skip as i64)).filter(|b| !b.is_word(1));
        factors.fold(Jet::word(1), |product, b| product * self.z.like(b.terms).rgamma())
    }

    /// The sum of `n` terms, and the next.
    pub(super) fn partial(&self, regularized: bool, n: u64, method: Summation) -> (Jet, Jet) {
        let prec = self.z.prec;
        if !regularized {
            return self.plain_partial(n, method, prec, prec);
        }
        let skip = self.mapped(Jet::value).past_poles(prec).map_or(n, |skip| skip.min(n));
        let (rest, next) = self.shifted(skip, fine(prec)).plain_partial(n - skip, method, prec, prec);
        let next = (0..skip).fold(next, |next, k| next.times(&self.numerator(k, prec), prec));
        let scale = self.normalisation(skip);
        (self.head(skip, rest, prec) * &scale, next * scale)
    }

    /// A number of terms for the precision of `z`, and the bits that they may cancel. A parameter
    /// that varies does not end the series, so the survey moves it off the integers.
    pub(super) fn plan(&self) -> (u64, i64) {
        let (len, prec) = (self.z.len as u64, self.z.prec);
        let moved = |a: &Jet| match a.value() {
            value if a.terms.len() > 1 && value.is_integer() => value.add(Acb::from(0.125), 64),
            value => value,
        };
        let slope =
            self.z.terms.iter().skip(1).map(|c| c.abs_upper().log2_estimate()).fold(f64::MIN, f64::max);
        let steepness = (slope - self.z.value().abs_upper().log2_estimate() + 6.0).clamp(3.0, 12.0) as i64;
        let (survey, _) = self
            .mapped(moved)
            .survey(len <= 2 && self.z.terms.len() <= 1, prec + steepness * (len as i64 - 1).min(prec));
        let varies = self.z.terms.len() > 1 && self.z.value().contains_zero();
        (survey.terms() + if varies || !survey.has_ended() { len } else { 0 }, survey.peak())
    }

    /// A series that bounds `|T(k + 1) / T(k)|` coefficient by coefficient for all `k >= n`, given
    /// such a bound `constant` for the constant terms.
    ///
    /// Where `Re b(0) > 0`, the coefficients of `1 / (b + k)` are at most those of the reciprocal of
    /// `|b(0)| - |b - b(0)|`, and `(a + k) / (b + k)` is `1 + (a - b) / (b + k)`.
    fn ratio_majorant(&self, n: u64, constant: &Upper) -> Option<Jet> {
        let mut ratio = Jet { prec: 32, ..self.z.majorant() };
        for (index, b) in self.lower.iter().enumerate() {
            let shifted = b.at(n, 48);
            let least = shifted.value().abs_lower();
            let varies = |a: &Parameter<Jet>| a.value.terms.len() > 1;
            if !shifted.value().re.is_positive() {
                return None;
            }
            let below =
                ratio.like(poly::negated(shifted.majorant().terms)).with_value(bound(&least.exactly()));
            ratio = match self.upper.get(index) {
                Some(a) if !varies(a) && !varies(b) => ratio
                    .scaled(&bound(&(Upper::ONE + a.value.minus(&b.value, 48).value().abs_upper() / least))),
                Some(a) => &ratio + &ratio * a.value.minus(&b.value, 48).majorant() / below,
                None => ratio / below,
            };
        }
        Some(ratio.majorant().with_value(bound(constant)))
    }

    /// Whether a sum with complex parameters has lost far more of their bits than cancel among terms below `2^peak`. Each step from
    /// a term to the next then turns a rectangle and widens it. In binary splitting a factor passes through few products.
    fn has_wrapped(&self, sum: &Jet, peak: i64) -> bool {
        let cancelled = (peak - magnitude(&sum.value()).max(0)).max(0);
        let given =
            self.jets().chain([&self.z]).map(|f| f.value().rel_accuracy_bits()).fold(self.z.prec, i64::min);
        self.jets().any(|f| !f.value().is_real())
            && (1..given.saturating_sub(cancelled).saturating_sub(WRAPPED_BITS))
                .contains(&sum.value().rel_accuracy_bits())
    }

    /// Mere bounds on the coefficients, if the radii of the input leave a sum of `n` terms no correct bit.
    ///
    /// A step `r` in the variable of the jets changes the terms by about their size. So the sum is taken to be lost if it is
    /// lost at both 0 and `r`. If it is at most `M` on the disc of radius `r`, Cauchy's estimate is `M / r^k`.
    fn bounds_if_lost(&self, n: u64) -> Option<Jet> {
        let sum = |value: &dyn Fn(&Jet) -> Acb| {
            let series = PfqSeries { z: value(&self.z), ..self.mapped(value) };
            Some(series.sum(self.z.prec)).filter(|y| y.is_finite() && y.rel_accuracy_bits() <= 0)
        };
        let change = |f: &Jet| f.terms.iter().skip(1).fold(Upper::ZERO, |sum, c| sum + c.abs_upper());
        let rate = self.jets().map(change).fold(change(&self.z) / self.z.value().abs_lower(), Ord::max);
        let exp = -(rate * n).max(Upper::ONE).exponent().modest()? - 2;
        let first = sum(&Jet::value)?;
        sum(&|f| f.terms.iter().rev().fold(Acb::zero(), |y, c| y.mul_2exp(exp).add(c, fine(self.z.prec))))?;
        let largest = sum(&|f| f.value().with_error(&change(f).mul_2exp(exp)))?.abs_upper();
        let real = self.has_real_terms();
        let bounds = (1..self.z.len as i64).map(|k| disc(largest.mul_2exp(crate::Int::from(-exp) * k), real));
        Some(self.z.like([first].into_iter().chain(bounds).collect()))
    }

    /// The whole sum, or with `terms` the enclosure that so many give.
    fn plain_sum(&self, terms: Option<u64>) -> Jet {
        let (constants, prec) = (self.mapped(Jet::value), self.z.prec);
        if self.jets().chain([&self.z]).all(|f| f.terms.len() <= 1) {
            return self.z.like(vec![constants.sum_with(terms, prec)]);
        }
        if !self.jets().chain([&self.z]).all(|f| f.terms.iter().all(Acb::is_finite)) {
            return self.z.unknown();
        }
        let ends = self.z.is_word(0)
            || self.upper.iter().any(|a| {
                a.value.terms.len() <= 1 && super::branches::negated_natural(&a.value.value()).is_some()
            });
        let (mut n, cancelled) = terms.map_or_else(|| self.plan(), |n| (n, 0));
        if terms.is_none() && !ends {
            let behind = |b: &Parameter<Jet>| {
                (1.0 - b.value.value().re.lower_bound(30).to_f64(crate::Round::Floor)) as u64
            };
            n = self.lower.iter().map(behind).fold(n, u64::max);
        }
        let ratio = constants.ratio_bound(n);
        let hopeless = !ends && ratio.cmp_2exp(0).is_ge() && !self.z.value().is_zero();
        if terms.is_none() && n > term_limit(prec) + self.z.len as u64 || hopeless {
            return self.z.unknown();
        }
        if n.saturating_mul(self.z.len as u64) >= LONG_SUM
            && cancelled > constants.known_bits() + BEYOND_INPUT
            && (!constants.is_real() || constants.known_bits() < 4)
            && let Some(bounds) = self.bounds_if_lost(n)
        {
            return bounds;
        }
        // A complex product may widen a rectangle by half a bit.
        let wrapped = if self.z.value().is_real() { 0 } else { cancelled / 2 };
        // Large terms leave no more bits than the input has.
        let useful = (constants.known_bits() + BEYOND_INPUT - prec).clamp(0, extra_limit(prec));
        let most = if cancelled > 100 { constants.known_bits() + BEYOND_INPUT } else { i64::MAX };
        let wp = (prec + (cancelled + wrapped).min(useful) + 8).min(most);
        effort::spend(12 * n * self.z.len as u64, wp);
        let (mut sum, next) = self.plain_partial(n, Summation::Automatic, 64, wp);
        if self.has_wrapped(&sum, cancelled) {
            sum.terms.iter_mut().zip(self.binary(n, wp).terms).for_each(|(x, other)| narrow(x, &other));
        }
        if next.is_word(0) {
            return self.z.like(sum.terms);
        }
        let Some(ratio) = self.ratio_majorant(n, &ratio).filter(|_| ratio.cmp_2exp(0).is_lt()) else {
            return self.z.unknown();
        };
        let error = next.majorant() / (-&ratio).offset(1);
        let real = self.has_real_terms();
        let errors: Vec<_> = error.terms.iter().map(|c| disc(c.abs_upper(), real)).collect();
        self.z.like(poly::add(&sum.terms, &errors, wp))
    }

    /// [`plain_sum`](Self::plain_sum), if `regularized` over the gamma function of each lower parameter.
    pub(super) fn sum_with(&self, regularized: bool, terms: Option<u64>) -> Jet {
        if !regularized {
            return self.plain_sum(terms);
        }
        let prec = self.z.prec;
        let Some(skip) = self.mapped(Jet::value).past_poles(prec) else { return self.z.unknown() };
        let rest = self.shifted(skip, fine(prec)).plain_sum(terms.map(|n| n.saturating_sub(skip)));
        self.head(skip, rest, prec) * self.normalisation(skip)
    }
}

/// The series pFq of jets, at the length and precision of `z`.
pub(super) fn pfq(upper: &[&Jet], lower: &[&Jet], z: &Jet, regularized: bool) -> Jet {
    PfqSeries::of_jets(upper, lower, z).with_factorial().sum_with(regularized, None)
}
