//! Bounds on the sizes of a series' terms, in machine floats.

use smallvec::SmallVec;

use super::{Parameter, PfqSeries, term_limit};
use crate::{
    Acb, Arb, Arf, Ball, Round, Upper,
    machine::{Near, bits},
};

/// A factor outside `1 / RANGE` to `RANGE` makes a survey irregular. With at most [`MOST_FACTORS`]
/// of them, no product overflows or underflows.
const RANGE: f64 = (1u64 << 52) as f64;
const MOST_FACTORS: usize = 16;
/// A factor is raised to `2^LEAST`, and the bits that it lies below are counted apart.
const LEAST: i64 = -332;
const FLOOR: f64 = bits::pow2(LEAST);
/// The roundings of one step are under 8 for each factor.
const STEP_ROUNDINGS: u64 = 8 * MOST_FACTORS as u64;

/// The terms after which a search first looks ahead. That costs about as much as these have.
const FIRST_REVIEW: u64 = 128;

/// A term so many bits below what the radii add to an earlier one is negligible.
const BELOW_DRIFT: i64 = 13;

/// The most terms of a polynomial that is summed at a precision past the limit.
const LONGEST_UNROUNDED: u64 = 1 << 22;

/// A bound on `radius / 2^unit`: zero, or so large that its quotient by a regular factor does not underflow.
/// A radius that is too large for it makes the survey irregular.
fn in_unit(radius: &Upper, unit: i64) -> f64 {
    if radius.is_zero() { 0.0 } else { radius.mul_2exp(-unit).to_f64().clamp(1e-200, 1e150) }
}

/// A scaled parameter. A negative real part is split, so that adding an integer loses nothing.
struct RoughParameter {
    whole: f64,
    fraction: f64,
    im: f64,
    step: f64,
    is_integer: bool,
    radius: f64,
    /// The radius in the survey's unit.
    slip: f64,
    /// About how many bits `|fraction + i im| + radius` lies below [`FLOOR`].
    depth: i64,
}

impl RoughParameter {
    fn new(a: &Parameter<Acb>, unit: i64) -> RoughParameter {
        let step = a.denominator as f64;
        if let Some(n) = a.word() {
            return RoughParameter {
                whole: n as f64,
                fraction: 0.0,
                im: 0.0,
                step,
                is_integer: true,
                radius: 0.0,
                slip: 0.0,
                depth: 0,
            };
        }
        let near = |x: &Arf| x.to_f64(Round::Nearest).clamp(-1e150, 1e150);
        let re = near(&a.value.re.mid);
        let whole = re.min(0.0).round();
        let fraction = if whole == 0.0 || whole < -RANGE {
            re - whole
        } else {
            near(&a.value.re.mid.sub(&Arf::from(whole), 60, Round::Down))
        };
        let radius = a.value.radius();
        let (radius, slip) = (radius.to_f64().min(1e150), in_unit(&radius, unit));
        let (im, mut depth) = (near(&a.value.im.mid), 0);
        if fraction.abs() + im.abs() + radius < FLOOR {
            depth = (LEAST - a.value.sub(Arb::from(whole), 30).abs_upper().exponent().clamped())
                .clamp(0, 1 << 28);
        }
        RoughParameter { whole, fraction, im, step, is_integer: false, radius, slip, depth }
    }

    #[inline]
    fn modulus(&self, k: f64) -> f64 {
        let re = self.whole + self.step * k + self.fraction;
        if self.im == 0.0 { re.abs() } else { (re * re + self.im * self.im).sqrt() }
    }
}

/// What is known of one term, for all points of the input.
#[derive(Clone, Copy)]
struct Size {
    /// The term is below `2^exp`.
    exp: i64,
    /// It differs from its value at the midpoints by at most `drift 2^(exp + unit)`.
    drift: f64,
}

/// A walk along the terms.
///
/// A term is a product of factors, each with a modulus `m` at the midpoints and a distance of at
/// most `r` from there. So it is at most `prod (m + r)`, and moves by at most that times
/// `sum r / (m + r)`. For the reciprocal of a ball `b +/- r` that quotient is `r / |b|`.
///
/// The bounds are rigorous while the survey is regular. Otherwise they only guide the choice of
/// a length.
pub(in super::super) struct Survey {
    upper: SmallVec<[RoughParameter; 2]>,
    lower: SmallVec<[RoughParameter; 2]>,
    /// The midpoints of the scaled variable's numerator and denominator.
    pub(super) variable: [Acb; 2],
    /// The scaled variable is at most `base 2^base_exp`, and moves by the fraction `base_slip`.
    base: f64,
    base_exp: i64,
    base_slip: f64,
    /// The exponent of the largest radius, relative for the variable.
    unit: i64,
    /// Whether every scaled parameter is a small integer, and the variable is not zero.
    integral: bool,
    /// Whether a search may stop at terms that are [`BELOW_DRIFT`].
    stops_at_drift: bool,
    positive: bool,
    regular: bool,
    ended: bool,
    pole: bool,
    /// The terms passed, then the next one.
    sizes: Vec<Size>,
    /// The next term is at most `mantissa 2^(exp - 1)`, and moves by the fraction `slip`.
    mantissa: f64,
    slip: f64,
    peak: i64,
    trough: i64,
}

impl Survey {
    pub(in super::super) fn new(series: &PfqSeries<Acb>) -> Survey {
        let (mut z, mut divisor) = series.scaled_variable();
        let [z_radius, divisor_radius] = [&mut z, &mut divisor]
            .map(|x| std::mem::take(&mut x.re.rad).hypot(&std::mem::take(&mut x.im.rad)));
        let (z_bound, divisor_modulus) = (z.abs_upper() + &z_radius, divisor.abs_lower());
        let base = &z_bound / divisor_modulus.saturating_sub(&divisor_radius);
        let mut slip = divisor_radius / divisor_modulus;
        if !z_radius.is_zero() {
            slip += z_radius / z_bound.exactly();
        }
        let inexact = series.parameters().filter(|a| !a.value.is_exact());
        let largest = inexact.map(|a| a.value.radius()).fold(slip.clone(), Ord::max);
        let unit = if largest.is_zero() { -1 << 50 } else { largest.exponent().clamped().clamp(-1 << 50, 0) };
        let base_exp = base.exponent().clamped();
        let mut sizes = Vec::with_capacity(62);
        sizes.push(Size { exp: 1, drift: 0.0 });
        let (upper, lower) = (&series.upper, &series.lower);
        Survey {
            variable: [z, divisor],
            upper: upper.iter().map(|a| RoughParameter::new(a, unit)).collect(),
            lower: lower.iter().map(|b| RoughParameter::new(b, unit)).collect(),
            base: base.mantissa() as f64 / f64::from(1 << 30),
            base_exp: base_exp.clamp(-1 << 28, 1 << 28),
            base_slip: in_unit(&slip, unit),
            unit,
            integral: !base.is_zero() && series.parameters().all(|a| a.word().is_some()),
            stops_at_drift: false,
            positive: series.values().all(|x| x.is_real() && x.re.mid.signum() > 0),
            regular: base.is_finite()
                && base_exp.abs() < 1 << 28
                && upper.len() + lower.len() <= MOST_FACTORS
                && series.parameters().all(|a| a.denominator < 1 << 24 && a.value.re.mid.magnitude() < 50),
            ended: false,
            pole: false,
            sizes,
            mantissa: 1.0,
            slip: 0.0,
            peak: 1,
            trough: 1,
        }
    }

    /// Lets a search stop early if the radii, rather than `prec`, limit the sum.
    pub(super) fn allow_for_drift(&mut self, prec: i64) {
        self.stops_at_drift = self.input_bits() + BELOW_DRIFT < prec;
    }

    /// A survey of `n` terms, or fewer if the series ends.
    pub(in super::super) fn of_length(series: &PfqSeries<Acb>, n: u64) -> Survey {
        let mut survey = Survey::new(series);
        while survey.terms() < n && !survey.ended {
            survey.advance();
        }
        survey
    }

    /// Passes one term.
    #[inline(always)]
    fn advance(&mut self) {
        let (k, size) = (self.terms() as i64 as f64, self.size());
        let product =
            |factors: &[RoughParameter]| factors.iter().fold(1.0, |x, a| x * (a.whole + a.step * k));
        let ratio =
            if self.integral { (self.base * product(&self.upper) / product(&self.lower)).abs() } else { 0.0 };
        let (ratio, shift, slip) = if (1e-300..1e300).contains(&ratio) {
            (ratio, 0, self.slip + self.base_slip)
        } else {
            self.general_ratio(k)
        };
        let (next, growth) = bits::split(Near::new(self.mantissa * ratio, STEP_ROUNDINGS).upper());
        (self.mantissa, self.slip) = (next, Near::new(slip, STEP_ROUNDINGS).upper());
        (self.peak, self.trough) = (self.peak.max(size), self.trough.min(size));
        let exp = size + self.base_exp + shift + growth;
        self.sizes.push(Size { exp, drift: 0.5 * self.mantissa * self.slip });
    }

    /// The scaled ratio of the terms after and at `k` as a float and an exponent, and the slip of the former. The series ends
    /// where more factors vanish above than below.
    #[inline(never)]
    fn general_ratio(&mut self, k: f64) -> (f64, i64, f64) {
        let mut shift = 0;
        let (mut above, mut below, mut slip) = (self.base, 1.0, self.slip + self.base_slip);
        let (mut zeros, mut poles, mut regular) =
            (u32::from(self.base == 0.0 && self.base_slip == 0.0), 0, true);
        for a in &self.upper {
            let bound = a.modulus(k) + a.radius;
            if !(1.0 / RANGE..RANGE).contains(&bound) {
                zeros += u32::from(a.is_integer && bound == 0.0);
                regular &= a.is_integer && bound == 0.0;
                shift -= if bound < FLOOR { a.depth } else { 0 };
            }
            above *= bound.max(FLOOR);
            if a.slip > 0.0 {
                slip += a.slip / bound;
            }
        }
        for b in &self.lower {
            let modulus = b.modulus(k);
            if !(1.0 / RANGE..RANGE).contains(&modulus) || 2.0 * b.radius > modulus {
                poles += u32::from(b.is_integer && modulus == 0.0);
                regular &= b.is_integer && modulus == 0.0;
                shift += if modulus < FLOOR { b.depth } else { 0 };
            }
            below *= (modulus - b.radius).max(0.5 * modulus).max(FLOOR);
            if b.slip > 0.0 {
                slip += b.slip / modulus;
            }
        }
        if zeros + poles > 0 {
            (self.ended, self.pole) = (true, poles >= zeros);
        }
        self.regular &= regular;
        // Only a survey that is irregular or has ended can leave this range.
        let in_range = |x: f64| if x.is_nan() { 1.0 } else { x.clamp(1e-300, 1e300) };
        (in_range(above / below), shift, if slip == 0.0 { slip } else { in_range(slip) })
    }

    /// The exponent that bounds the next term.
    #[inline]
    fn size(&self) -> i64 {
        self.sizes[self.sizes.len() - 1].exp
    }

    /// `prec`, and as many bits as the terms may cancel, if the input is that accurate. Far more are
    /// not added on a guess.
    #[inline]
    fn boosted(&self, prec: i64) -> i64 {
        let cancelled = if self.positive || self.peak > prec + 4096 { 0 } else { self.peak };
        (prec + cancelled).min(prec.max(self.input_bits() + 10))
    }

    /// About the binary logarithm of the ratio of the terms after and at `k`.
    fn log_ratio(&self, k: f64) -> f64 {
        let log = |factors: &[RoughParameter], sign: f64| {
            factors
                .iter()
                .map(|a| (a.modulus(k) + sign * a.radius).max(0.5 * a.modulus(k)).log2())
                .sum::<f64>()
        };
        self.base_exp as f64 + self.base.log2() + log(&self.upper, 1.0) - log(&self.lower, -1.0)
    }

    /// Whether a factor above may make the terms fall before the term `limit`: by coming close to zero, or by being small for
    /// several steps.
    fn may_collapse(&self, limit: u64) -> bool {
        let ahead = self.terms() as f64 - 1.0..limit as f64 + 1.0;
        self.upper.iter().any(|a| {
            let (k, gap) = (-a.whole / a.step, (a.im.abs() + a.radius) / a.step);
            ahead.contains(&k) && gap < 1.0 && (gap < 1.0 / 16.0 || self.log_ratio(k + 2.0) < 1.0)
        })
    }

    /// An estimate of whether the terms are at their largest, and grow all the way to `limit`.
    fn keeps_growing(&self, limit: u64) -> bool {
        let samples = std::iter::successors(Some(limit as f64), |k| Some(k / 1.5));
        self.size() >= self.peak
            && samples.take_while(|&k| k >= self.terms() as f64).all(|k| self.log_ratio(k) > 0.0)
    }

    /// Walks on until `factor(n)` times the term `n` is negligible, or to `limit` terms. Gives that factor.
    ///
    /// Now and then it looks ahead, and stops if the rest of the way cannot help.
    pub(in super::super) fn search(&mut self, prec: i64, limit: u64, factor: impl Fn(u64) -> Upper) -> Upper {
        let (mut margin, mut next_check, mut peak, mut floor, mut review) = (0, 0, 0, 0, FIRST_REVIEW);
        let mut drift_floor = i64::MIN;
        loop {
            self.advance();
            if peak != self.peak {
                (peak, floor) = (self.peak, self.peak - self.boosted(prec));
            }
            if self.stops_at_drift {
                let share = (self.unit + bits::exponent(self.slip)).min(0);
                drift_floor = drift_floor.max(self.size() + share - BELOW_DRIFT);
            }
            let (n, room) = (self.terms(), floor.max(drift_floor) - self.size());
            if self.ended {
                return Upper::ONE;
            }
            if n == LONGEST_UNROUNDED {
                crate::exact::limits::require_prec(prec);
            }
            let mut last = n >= limit;
            if n == review {
                review *= 4;
                last |=
                    !self.may_collapse(limit) && (self.keeps_growing(limit) || factor(limit).is_infinite());
            }
            if last || n >= next_check && room >= margin {
                let factor = factor(n);
                if last || factor.cmp_2exp(room + 3).is_le() {
                    return factor;
                }
                margin = if factor.is_finite() { factor.exponent().clamped() - 2 } else { 0 };
                next_check = n + n / if factor.is_finite() { 32 } else { 8 };
            }
        }
    }

    /// The most terms worth taking. Many terms that cancel leave nothing of inaccurate input.
    pub(super) fn useful_terms(&self, prec: i64) -> u64 {
        let limit = term_limit(prec);
        if self.positive { limit } else { limit.min(10 * prec as u64 + 1000 + 16 * self.input_bits() as u64) }
    }

    /// The bits of the largest term that survive a remainder of `factor` times the next.
    pub(in super::super) fn attained_bits(&self, factor: &Upper) -> i64 {
        match self.ended {
            true => i64::MAX / 2,
            false if factor.is_infinite() => i64::MIN / 2,
            false => self.peak - self.size() - factor.exponent().clamped(),
        }
    }

    /// The precision for the sum.
    pub(in super::super) fn precision(&self, prec: i64, factor: &Upper) -> i64 {
        self.boosted(prec).min(self.attained_bits(factor).max(0) + 30)
    }

    /// The index of the smallest term after the first.
    pub(in super::super) fn smallest_term(&self) -> u64 {
        (1..self.sizes.len()).min_by_key(|&k| self.sizes[k].exp).unwrap_or(1) as u64
    }

    #[inline]
    pub(in super::super) fn terms(&self) -> u64 {
        self.sizes.len() as u64 - 1
    }

    pub(in super::super) fn has_ended(&self) -> bool {
        self.ended && !self.pole
    }

    /// The exponent of the largest term.
    pub(in super::super) fn peak(&self) -> i64 {
        self.peak
    }

    pub(super) fn meets_pole(&self) -> bool {
        self.pole
    }

    pub(super) fn is_regular(&self) -> bool {
        self.regular
    }

    /// About how accurate the input is.
    #[inline]
    pub(super) fn input_bits(&self) -> i64 {
        -self.unit
    }

    pub(super) fn next_term(&self) -> Upper {
        if self.ended { Upper::ZERO } else { Upper::from_f64(self.mantissa).mul_2exp(self.size() - 1) }
    }

    /// How many bits the term `k` lies below the largest.
    #[inline]
    pub(super) fn depth(&self, k: u64) -> i64 {
        self.peak - self.sizes[k as usize].exp
    }

    /// The most bits by which the bound on a factor of a term passed lies below `|a| + n`, scaled.
    ///
    /// It is a bit more than the ratio's exponent. That bit covers the roundings of these floats, and the radius of a lower
    /// parameter, which the bound subtracts.
    pub(super) fn dip(&self) -> i64 {
        let n = self.terms() as f64;
        let ratio = |a: &RoughParameter| {
            let nearest = (-(a.whole + a.fraction) / a.step).round().clamp(0.0, (n - 2.0).max(0.0));
            (a.modulus(0.0) + n * a.step) / (a.modulus(nearest) + a.radius)
        };
        let worst = self.upper.iter().chain(&self.lower).map(ratio).fold(1.0, f64::max);
        bits::exponent(worst) + 2
    }

    /// The most bits by which a term lies below the largest.
    pub(super) fn greatest_depth(&self) -> i64 {
        self.peak - self.trough
    }

    /// How far the sum of the terms passed may be from its value at the midpoints.
    pub(super) fn drift(&self) -> Upper {
        if self.slip == 0.0 {
            return Upper::ZERO;
        }
        let moving = self.sizes[..self.sizes.len() - 1].iter().filter(|size| size.drift != 0.0);
        moving.fold(Upper::ZERO, |sum, size| sum + Upper::from_f64(size.drift).mul_2exp(size.exp + self.unit))
    }
}
