//! The evaluator of hypergeometric series.
//!
//! A [`PfqSeries`] has the terms `T(k) = (z / divisor)^k prod (a)_k / prod (b)_k`, with no factorial of
//! its own. A [`Survey`] of their sizes chooses how many to take, a kernel sums them, and `tail`
//! bounds the rest.

mod entire;
mod horner;
mod kernels;
mod survey;
mod tail;
mod words;

use smallvec::SmallVec;
pub(super) use survey::Survey;

use crate::{
    Acb, Ball, Gamma, PREC_EXACT, Rational, Upper,
    approx::Ring,
    ball::widened,
    kernel::thresholds::{
        HYPERGEOMETRIC_EXACT_TERMS, HYPERGEOMETRIC_FORWARD_TERMS, hypergeometric_binary_bits,
        hypergeometric_fraction_binary_bits, hypergeometric_horner_bits, hypergeometric_rectangular_bits,
    },
    special::{effort, gamma::meets_pole, lifting, precision::bit_length},
};

/// A numerator and a denominator.
type Fraction = (i64, u64);

/// The parameter `value / denominator`. Fractions stay short this way.
#[derive(Clone)]
pub(super) struct Parameter<R> {
    pub(super) value: R,
    pub(super) denominator: u64,
}

impl<R: Ring> Parameter<R> {
    pub(super) fn whole(value: R) -> Self {
        Parameter { value, denominator: 1 }
    }

    /// The parameter plus `k`, times the denominator.
    fn scaled_at(&self, k: u64, prec: i64) -> R {
        match self.denominator.checked_mul(k) {
            Some(shift) => self.value.plus(&R::word(shift), prec),
            None => R::word(self.denominator).times(&R::word(k), PREC_EXACT).plus(&self.value, prec),
        }
    }

    /// The parameter plus `k`.
    pub(super) fn at(&self, k: u64, prec: i64) -> R {
        let scaled = self.scaled_at(k, prec);
        if self.denominator == 1 { scaled } else { scaled.over(&R::word(self.denominator), prec) }
    }
}

/// `x`, if it is a small integer.
fn word(Acb { re, im }: &Acb) -> Option<i64> {
    re.mid.short_integer(49).filter(|_| re.rad.is_zero() && im.is_zero())
}

impl Parameter<Acb> {
    pub(super) fn fraction(numerator: i64, denominator: u64) -> Self {
        Parameter { value: numerator.into(), denominator }
    }

    pub(super) fn rational(x: &Rational, prec: i64) -> Self {
        match x.denominator().to_u64() {
            Some(denominator) => Parameter { value: x.numerator().into(), denominator },
            None => Self::whole(Acb::from_rational(x, prec)),
        }
    }

    /// The numerator, if it is a small integer.
    fn word(&self) -> Option<i64> {
        word(&self.value)
    }

    /// Whether the parameter is exactly 0 or a small negative integer.
    pub(super) fn ends_series(&self) -> bool {
        self.word().is_some_and(|n| n <= 0 && n.unsigned_abs().is_multiple_of(self.denominator))
    }
}

impl From<&Acb> for Parameter<Acb> {
    fn from(a: &Acb) -> Self {
        if a.is_multiple_of_2exp(-16) && !a.is_integer() {
            let shift = -a.re.mid.lowest_bit().saturating_i64();
            return Parameter { value: a.mul_2exp(shift), denominator: 1 << shift };
        }
        Parameter::whole(a.clone())
    }
}

type Parameters<R> = SmallVec<[Parameter<R>; 2]>;

#[derive(Clone)]
pub(super) struct PfqSeries<R> {
    pub(super) upper: Parameters<R>,
    pub(super) lower: Parameters<R>,
    pub(super) z: R,
    pub(super) divisor: R,
}

impl<R: Ring> PfqSeries<R> {
    pub(super) fn new(
        upper: impl IntoIterator<Item = Parameter<R>>,
        lower: impl IntoIterator<Item = Parameter<R>>,
        z: R,
    ) -> Self {
        let (upper, lower) = (upper.into_iter().collect(), lower.into_iter().collect());
        PfqSeries { upper, lower, z, divisor: R::word(1) }
    }

    /// The series in `z / divisor`. A short divisor is cheaper than its reciprocal.
    pub(super) fn divided_by(self, divisor: R) -> Self {
        PfqSeries { divisor, ..self }
    }

    /// The series with the `k!` of pFq below, which cancels a parameter 1 above.
    pub(super) fn with_factorial(mut self) -> Self {
        match self.upper.iter().position(|a| a.value.is_word(a.denominator)) {
            Some(index) => drop(self.upper.remove(index)),
            None => self.lower.push(Parameter::whole(R::word(1))),
        }
        self
    }

    /// The series whose terms are `T(skip + k) / T(skip)`.
    pub(super) fn shifted(&self, skip: u64, prec: i64) -> Self {
        let shift = |a: &Parameter<R>| Parameter { value: a.scaled_at(skip, prec), ..*a };
        PfqSeries::new(self.upper.iter().map(shift), self.lower.iter().map(shift), self.z.clone())
            .divided_by(self.divisor.clone())
    }

    fn parameters(&self) -> impl Iterator<Item = &Parameter<R>> {
        self.upper.iter().chain(&self.lower)
    }
}

/// The ways to sum the terms of a regular survey.
enum SumKernel {
    /// Binary splitting, in balls.
    Binary,
    /// Horner's rule, on floats without a radius.
    Horner,
    /// Rectangular splitting with coefficients in words. It declines other parameters.
    Words,
    /// Rectangular splitting, in balls.
    Rectangular,
    /// One term after another, in balls.
    Forward,
}

/// The most terms that are summed for one result.
pub(super) fn term_limit(prec: i64) -> u64 {
    10 * prec as u64 + 16_000
}

/// The sum of `z^k` times a ratio of rising factorials, whose parameters are fractions.
pub(in crate::special) fn sum_of_fractions<T: Ball>(
    upper: &[Fraction],
    lower: &[Fraction],
    z: &T,
    prec: i64,
) -> T {
    match z.is_real().then(|| entire::sum(upper, lower, z.part(0), 1, prec)).flatten() {
        Some(sum) => sum.into(),
        None => lifting::lower(PfqSeries::of_fractions(upper, lower, lifting::lift(z)).sum(prec)),
    }
}

impl PfqSeries<Acb> {
    /// A series whose parameters are fractions.
    pub(super) fn of_fractions(upper: &[Fraction], lower: &[Fraction], z: Acb) -> Self {
        let fraction = |&(p, q): &Fraction| Parameter::fraction(p, q);
        PfqSeries::new(upper.iter().map(fraction), lower.iter().map(fraction), z)
    }

    pub(super) fn of_balls<'a>(
        upper: impl IntoIterator<Item = &'a Acb>,
        lower: impl IntoIterator<Item = &'a Acb>,
        z: Acb,
    ) -> Self {
        PfqSeries::new(upper.into_iter().map(Parameter::from), lower.into_iter().map(Parameter::from), z)
    }

    /// The upper and the lower parameters, if all are small fractions.
    fn fractions(&self) -> Option<[SmallVec<[Fraction; 4]>; 2]> {
        let mut lists = [SmallVec::new(), SmallVec::new()];
        for (list, parameters) in lists.iter_mut().zip([&self.upper, &self.lower]) {
            for a in parameters {
                list.push((a.word()?, a.denominator));
            }
        }
        Some(lists)
    }

    fn values(&self) -> impl Iterator<Item = &Acb> {
        self.parameters().map(|a| &a.value).chain([&self.z, &self.divisor])
    }

    pub(super) fn is_real(&self) -> bool {
        self.values().all(Acb::is_real)
    }

    pub(super) fn is_finite(&self) -> bool {
        self.values().all(Acb::is_finite) && !self.divisor.contains_zero()
    }

    pub(super) fn terminates(&self) -> bool {
        self.z.is_zero() || self.upper.iter().any(Parameter::ends_series)
    }

    /// About the accuracy of the least accurate value.
    pub(super) fn known_bits(&self) -> i64 {
        let parameters = self.parameters().map(|a| a.value.rel_one_accuracy_bits());
        parameters.fold(self.z.rel_accuracy_bits(), i64::min).clamp(0, 1 << 50)
    }

    /// Whether every value hugs an axis, so that rectangles hold a sum of `n` terms better than discs. Many
    /// powers of an imaginary variable mix the parts, and so do hundreds of steps from an imaginary parameter.
    fn is_skewed(&self, n: u64) -> bool {
        let skewed = |x: &Acb| (x.re.mid.magnitude() - x.im.mid.magnitude()).abs() > 8;
        let turns = |x: &Acb| x.im.mid.cmp_abs(&x.re.mid).is_gt();
        let stays = || {
            turns(&self.z) == turns(&self.divisor)
                && (n <= 128 || !self.parameters().any(|a| turns(&a.value) && a.value.im.mid.magnitude() > 0))
        };
        !self.is_real() && self.values().all(skewed) && (n <= 16 || stays())
    }

    /// The kernel for the `n > 2` terms of a regular survey, at the working precision `wp`. `words` says that [`SumKernel::Words`] has not
    /// declined yet.
    fn kernel(&self, survey: &Survey, words: bool, prec: i64, wp: i64) -> SumKernel {
        let n = survey.terms();
        let short = |x: &Acb, ratio: i64| x.is_exact() && x.bits() * ratio <= wp.max(256);
        let all_short = |ratio: i64| self.values().all(|x| short(x, ratio));
        let avoids_zero = !self.z.contains_zero();
        if words {
            if survey.has_ended()
                && (n < HYPERGEOMETRIC_EXACT_TERMS || wp > hypergeometric_fraction_binary_bits())
                && all_short(4)
            {
                // A polynomial with short input then comes out exact.
                SumKernel::Binary
            } else if wp > hypergeometric_fraction_binary_bits() && all_short(64) {
                // Its cost is nearly linear in the precision, and no other kernel's is.
                SumKernel::Binary
            } else if wp <= hypergeometric_horner_bits()
                && !self.is_real()
                && avoids_zero
                && !self.is_skewed(n)
            {
                // At few bits, the radii of complex dot products cost more than rectangular splitting saves.
                SumKernel::Horner
            } else {
                // Parameters that are small fractions make most products short.
                SumKernel::Words
            }
        } else if wp > hypergeometric_binary_bits() && all_short(64) {
            // Without `Words` to beat, binary splitting wins sooner.
            SumKernel::Binary
        } else if wp > hypergeometric_rectangular_bits() && self.parameters().all(|a| short(&a.value, 16)) {
            // Only the variable is long, and this saves most products by it.
            SumKernel::Rectangular
        } else if !avoids_zero || self.is_skewed(n) && survey.input_bits() < prec - 16 {
            // Horner's bound is relative to the variable, and gives both parts the same radius.
            SumKernel::Forward
        } else {
            // Every product is long, so the least work on radii wins.
            SumKernel::Horner
        }
    }

    /// The sum of the surveyed terms, and a bound on the next.
    pub(super) fn surveyed_sum(&self, survey: &Survey, prec: i64) -> (Acb, Upper) {
        let n = survey.terms();
        let wp = prec + 2 * bit_length(n) + 2;
        effort::spend(n * if survey.is_regular() { 2 } else { 8 }, wp);
        if survey.meets_pole() {
            return (Acb::indeterminate(), Upper::INFINITY);
        }
        if n == 0 || !survey.is_regular() {
            // The survey bounds nothing, so the next term must come from ball arithmetic. Large terms leave no more bits than
            // the input has.
            let (sum, next) =
                self.forward(n, if survey.peak() > 100 { wp.min(self.known_bits() + 60) } else { wp });
            return (sum, if survey.has_ended() { Upper::ZERO } else { next.abs_upper() });
        }
        let by = |words: bool| match self.kernel(survey, words, prec, wp) {
            SumKernel::Binary => Some(self.binary(n, wp)),
            SumKernel::Horner => Some(horner::sum(self, survey, wp)),
            SumKernel::Words => words::sum(self, survey, wp),
            // Each complex product may cost half a bit.
            SumKernel::Rectangular => Some(self.rectangular(n, wp + n as i64 / 2)),
            SumKernel::Forward => Some(self.forward(n, wp).0),
        };
        // One or two terms are not worth setting up a kernel.
        let sum = match n {
            1 => Acb::one(),
            2 => self.second_term(wp).add(1, wp),
            _ => [true, false].into_iter().find_map(by).expect("only `Words` declines"),
        };
        (sum, survey.next_term())
    }

    /// The sum of `n` terms, and the next.
    pub(super) fn partial(&self, n: u64, prec: i64) -> (Acb, Acb) {
        let is_short = |x: &Acb| x.is_exact() && 16 * x.bits() < prec;
        match n > HYPERGEOMETRIC_FORWARD_TERMS && self.values().all(is_short) {
            true => (self.binary(n, prec), self.binary_term(n, prec)),
            false => self.forward(n, prec),
        }
    }

    /// The sum of `n` terms by the fastest kernel.
    pub(super) fn finite_sum(&self, n: u64, prec: i64) -> Acb {
        if n <= 1 || !self.is_finite() {
            return self.forward(n, prec).0;
        }
        let survey = Survey::of_length(self, n);
        // The pole may be in the first term left out.
        if survey.meets_pole() {
            self.forward(n, prec + bit_length(n) + 4).0
        } else {
            self.surveyed_sum(&survey, prec).0
        }
    }

    /// The sum of `n` terms, and a bound on the whole rest if the series converges.
    pub(super) fn truncated(&self, n: u64, prec: i64) -> (Acb, Upper) {
        let survey = Survey::of_length(self, n);
        let (sum, next) = self.surveyed_sum(&survey, prec);
        (sum, if next.is_zero() { next } else { next * self.tail_factor(n) })
    }

    /// A survey of as many terms as `prec` bits take. With `coarse` it takes no more than the radii of the input leave useful,
    /// unless a part of the sum may be far smaller than the other.
    pub(super) fn survey(&self, coarse: bool, prec: i64) -> (Survey, Upper) {
        let mut survey = Survey::new(self);
        if coarse && survey.input_bits() < prec && !self.is_skewed(0) {
            survey.allow_for_drift(prec);
        }
        let factor = survey.search(prec, survey.useful_terms(prec), |n| self.tail_factor(n));
        (survey, factor)
    }

    /// Whether the series certainly has no sum, or may have none.
    fn may_diverge(&self) -> bool {
        let unbounded = match self.upper.len().cmp(&self.lower.len()) {
            std::cmp::Ordering::Less => false,
            std::cmp::Ordering::Equal => self.z.abs_upper() >= self.divisor.abs_lower(),
            std::cmp::Ordering::Greater => true,
        };
        !self.is_finite() || unbounded && !self.terminates()
    }

    /// The whole sum, or with `terms` the enclosure that so many give. Precision is added for terms
    /// that may cancel, on the guess that the sum is no smaller than 1.
    pub(super) fn sum_with(&self, terms: Option<u64>, prec: i64) -> Acb {
        if terms.is_none()
            && self.z.is_real()
            && let Some([upper, lower]) = self.fractions()
            && let Some(divisor) = word(&self.divisor)
            && let Some(sum) = entire::sum(&upper, &lower, &self.z.re, divisor, prec)
        {
            return sum.into();
        }
        let (sum, error) = if self.may_diverge() {
            return Acb::indeterminate();
        } else if let Some(n) = terms {
            self.truncated(n, prec)
        } else {
            let (survey, factor) = self.survey(true, prec);
            if survey.attained_bits(&factor) <= 0 {
                return Acb::indeterminate();
            }
            let (sum, next) = self.surveyed_sum(&survey, survey.precision(prec, &factor));
            (sum, next * factor)
        };
        widened(sum, &error, self.is_real())
    }

    pub(super) fn sum(&self, prec: i64) -> Acb {
        self.sum_with(None, prec)
    }

    /// The first index past every pole that a lower parameter may meet, unless that is too far.
    pub(super) fn past_poles(&self, prec: i64) -> Option<u64> {
        let depth = |b: Acb| if meets_pole(&b) { b.re.abs_upper().to_f64() + 1.0 } else { 0.0 };
        let skip = self.lower.iter().map(|b| depth(b.at(0, prec))).fold(0.0, f64::max);
        (skip <= term_limit(prec) as f64).then_some(skip as u64)
    }

    /// The sum divided by the gamma function of each lower parameter, which has no poles.
    pub(super) fn regularized_sum(&self, prec: i64) -> Acb {
        self.regularized_by(Self::sum, prec)
    }

    /// The same, where `method` sums a series without poles.
    pub(super) fn regularized_by(&self, method: fn(&Self, i64) -> Acb, prec: i64) -> Acb {
        let Some(skip) = self.past_poles(prec).filter(|_| self.is_finite()) else {
            return Acb::indeterminate();
        };
        let fine = super::fine(prec);
        let sum = match skip {
            0 => method(self, prec),
            _ => self.head(skip, method(&self.shifted(skip, fine), prec), prec),
        };
        let factors = self.lower.iter().map(|b| b.at(skip, fine)).filter(|b| !b.is_one());
        factors.fold(sum, |sum, b| sum.mul(b.rgamma(prec), prec))
    }
}
