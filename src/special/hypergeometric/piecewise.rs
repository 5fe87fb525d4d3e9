//! Integrals of a product of powers of linear factors and an exponential, by Taylor series on pieces.
//!
//! On a piece `t = center + half y`, the integrand `f` obeys `D(y) f' = N(y) f` for polynomials of low degree with
//! `D(0) = 1`. That gives both its Taylor coefficients and a bound on its variation. The exponents may be huge: their
//! terms cancel once, in the coefficients of `N`.

use super::fine;
use crate::{
    Arb, Arf, Ball, Lower, PREC_EXACT, Round, Sign, Upper,
    exact::sorting::StableSort,
    poly::{add, mul, scale},
    truncation::aim,
};

/// The most pieces that are split, apart from those that the precision asks for.
const MOST_SPLITS: i64 = 6000;

/// `(start + slope t)^exponent`, with a base that is positive inside the range.
#[derive(Clone)]
pub(super) struct LinearPower {
    pub start: Arb,
    pub slope: Arb,
    pub exponent: Arb,
}

/// `t^(power - 1) exp(offset + rate t)` times the factors, for `power > 0`.
pub(super) struct EulerIntegrand {
    pub power: Arb,
    pub factors: Vec<LinearPower>,
    pub offset: Arb,
    pub rate: Arb,
}

/// The integral from `left` to `right` is `weight exp(log)` times a mean of at most `exp(variation)`.
///
/// From 0, the mean is that of the integrand without its power of `t`, which serves as the density.
struct Stretch<'a> {
    integrand: &'a EulerIntegrand,
    left: Arf,
    right: Arf,
    log: Arb,
    weight: Arb,
    variation: Upper,
    /// `N`, and `D` without its constant term. Both are empty up to infinity.
    numerator: Vec<Arb>,
    denominator: Vec<Arb>,
    /// About the logarithm of the bound on the integral.
    height: Arf,
}

fn norm(f: &[Arb]) -> Upper {
    f.iter().fold(Upper::ZERO, |sum, c| sum + c.abs_upper())
}

impl<'a> Stretch<'a> {
    /// On a finite piece, the logarithm of the integrand changes by at most the integral of `|N| / min D`. Up to
    /// infinity, the slopes are positive, so it falls at least as fast as it does at `left` without the falling factors.
    fn new(integrand: &'a EulerIntegrand, left: Arf, right: Arf, prec: i64) -> Self {
        let EulerIntegrand { power, factors, offset, rate } = integrand;
        let (center, half) = if left.is_zero() || right.is_infinite() {
            (Arb::from(left.clone()), Arb::from(if left.is_zero() { right.clone() } else { Arf::ONE }))
        } else {
            let half = Arb::from(right.sub(&left, PREC_EXACT, Round::Down).mul_2exp(-1));
            (half.add(&left, PREC_EXACT), half)
        };
        let mut log = rate.fma(&center, offset, prec);
        let (mut numerator, mut denominator) = (vec![rate.mul(&half, prec)], vec![Arb::one()]);
        let mut rise = rate.clone();
        let own = (!left.is_zero()).then(|| LinearPower {
            start: Arb::zero(),
            slope: Arb::one(),
            exponent: power.sub(1, prec),
        });
        for LinearPower { start, slope, exponent } in
            factors.iter().chain(&own).filter(|f| !f.exponent.is_zero())
        {
            let base = slope.fma(&center, start, prec);
            let line = [Arb::one(), slope.mul(&half, prec).div(&base, prec)];
            let growth = exponent.mul(&line[1], prec);
            log.add_mul(&base.log(prec), exponent, prec);
            if right.is_infinite() {
                rise = rise.add(growth.upper_bound(prec).max(&Arf::ZERO), prec);
            } else {
                numerator = add(&mul(&numerator, &line, prec), &scale(&denominator, &growth, prec), prec);
                denominator = mul(&denominator, &line, prec);
            }
        }
        denominator.remove(0);
        let change = numerator
            .iter()
            .zip(1u64..)
            .fold(Upper::ZERO, |sum, (c, i)| sum + c.abs_upper() / Lower::from(i));
        let mut variation = change / Lower::ONE.saturating_sub(&norm(&denominator));
        let weight = if right.is_infinite() {
            numerator.clear();
            variation = if rise.is_negative() { Upper::ZERO } else { Upper::INFINITY };
            if rise.is_negative() { (-rise).recip(30) } else { Arb::one() }
        } else if left.is_zero() {
            log.add_mul(&half.log(prec), power, prec);
            power.recip(prec)
        } else {
            half.mul_2exp(1)
        };
        if norm(&denominator) >= Upper::ONE {
            variation = Upper::INFINITY;
        }
        let spread =
            Arf::from(&variation).add(&Arf::from(0.7 * weight.mid.magnitude() as f64), 30, Round::Up);
        let height = log.mid.add(&spread, prec, Round::Up);
        Stretch { integrand, left, right, log, weight, variation, numerator, denominator, height }
    }

    fn halves(self, prec: i64) -> [Self; 2] {
        let middle = match self.right.is_infinite() {
            true => self.left.mul_2exp(1),
            false => self.left.add(&self.right, PREC_EXACT, Round::Down).mul_2exp(-1),
        };
        [
            Stretch::new(self.integrand, self.left, middle.clone(), prec),
            Stretch::new(self.integrand, middle, self.right, prec),
        ]
    }

    /// A bound on the integral, over `exp(top)`.
    fn bound(&self, top: &Arf, prec: i64) -> Upper {
        if self.variation.is_infinite() {
            return Upper::INFINITY;
        }
        let log = self.log.sub(top, prec).add(&Arf::from(&self.variation), prec);
        Arb::from(log.upper_bound(40)).exp(30).abs_upper() * self.weight.abs_upper()
    }

    /// The mean, to about `2^-bits`.
    ///
    /// The coefficient `k + 1` is at most `t = |D - 1| + |N| / (k + 1)` times the largest of the `d` before it, where `d`
    /// is the length of `N` or of `D - 1`. So the rest sum to at most `d t / (1 - t)` times that, and each has a mean of at most 1.
    fn mean(&self, bits: i64) -> Arb {
        let (power, depth) = (&self.integrand.power, self.numerator.len().max(self.denominator.len()));
        let prec = (bits + (1.5 * self.variation.to_f64()) as i64 + 12).max(30);
        let (spread, size) = (norm(&self.denominator), norm(&self.numerator));
        let (numerator, denominator): (Vec<_>, Vec<_>) = (
            self.numerator.iter().map(|c| c.rounded(prec)).collect(),
            self.denominator.iter().map(|c| -c.rounded(prec)).collect(),
        );
        // The last coefficients, and each times its index, the latest first.
        let (mut terms, mut slopes) = (vec![Arb::zero(); depth], vec![Arb::zero(); depth]);
        let (mut sum, mut share) = (Arb::zero().at(prec), Arb::zero());
        terms[0] = Arb::one();
        for k in 1u64.. {
            let largest = terms.iter().map(|c| c.mid.magnitude()).fold(-1 << 40, i64::max);
            if largest < -bits {
                let gap = Lower::ONE.saturating_sub(&(&spread + &size / Lower::from(k)));
                if gap.cmp_2exp(-4).is_gt() {
                    let tail =
                        terms.iter().map(Arb::abs_upper).fold(Upper::ZERO, Ord::max) * depth as u64 / gap;
                    let rest = if self.left.is_zero() { sum * power } else { sum };
                    return (rest + 1).get().with_error(&tail);
                }
            }
            let wp = (prec + largest).clamp(30, prec);
            let pairs = numerator.iter().zip(&terms).chain(denominator.iter().zip(&slopes));
            slopes[depth - 1] = Arb::dot(None, Sign::Plus, pairs, wp);
            terms[depth - 1].set_div(&slopes[depth - 1], &k.into(), wp);
            for index in (1..depth).rev() {
                terms.swap(index, index - 1);
                slopes.swap(index, index - 1);
            }
            if self.left.is_zero() || k % 2 == 0 {
                let divisor = if self.left.is_zero() { power.add(k, wp) } else { (k + 1).into() };
                share.set_div(&terms[0], &divisor, wp);
                sum += &share;
            }
        }
        unreachable!("the terms fall")
    }
}

/// The sum of the integrals, to about `bits` bits; `None` if the input is too wide. The piece with the largest bound
/// is summed or split, until the bounds of the others are negligible.
fn integral(mut pending: Vec<Stretch>, mut bits: i64, prec: i64) -> Option<Arb> {
    let (mut sum, mut top, mut splits) = (Arb::zero(), None::<Arf>, 0);
    pending.order_by(|x, y| x.height.compare(&y.height));
    while let Some(piece) = pending.pop() {
        let is_blurred = piece.log.rad > piece.variation.clone().max(Upper::from(16)) && top.is_none();
        if is_blurred || !piece.log.is_finite() || !piece.weight.is_finite() || splits > MOST_SPLITS + bits {
            return None;
        }
        let (known, bound) = (sum.abs_upper(), top.as_ref().map(|top| piece.bound(top, prec)));
        if let (Some(top), Some(bound)) = (&top, &bound)
            && (bound * (pending.len() as u64 + 1)).mul_2exp(aim("quadrature", bits)) <= known
        {
            let rest = pending.iter().fold(bound.clone(), |sum, piece| sum + piece.bound(top, prec));
            sum.add_error(&rest);
            break;
        }
        // The radii of the coefficients grow with the variation, which only a minor piece can afford.
        let allowed = if bound.is_some_and(|bound| bound <= known) { bits as u64 / 2 + 3 } else { 3 };
        let converges = !piece.numerator.is_empty() && norm(&piece.denominator) <= Upper::from_f64(0.8);
        if !converges || piece.variation > Upper::from(allowed) {
            for half in piece.halves(prec) {
                pending.insert(
                    pending.partition_point(|other| other.height.compare(&half.height).is_le()),
                    half,
                );
            }
            splits += 1;
            continue;
        }
        let top = top.get_or_insert_with(|| {
            bits = bits.min(8 - piece.log.rad.log2_estimate().min(0.0) as i64);
            piece.log.mid.clone()
        });
        let scale = piece.log.sub(&*top, prec).exp(bits + 20).mul(&piece.weight, bits + 20);
        let depth =
            if known.is_zero() { 0.0 } else { known.log2_estimate() - scale.abs_upper().log2_estimate() };
        let mean = piece.mean(aim("quadrature", bits) + 6 - depth.clamp(0.0, 4.0 * bits as f64) as i64);
        sum.add_mul(&scale, mean, bits + 20);
    }
    Some(sum.mul(Arb::from(top?).exp(prec), prec))
}

impl EulerIntegrand {
    /// The integral from 0 to infinity, for a negative rate and positive slopes.
    pub(super) fn on_half_line(&self, bits: i64, prec: i64) -> Option<Arb> {
        let ranges = [(Arf::ZERO, Arf::ONE), (Arf::ONE, Arf::INFINITY)];
        integral(ranges.map(|(left, right)| Stretch::new(self, left, right, prec)).into(), bits + 4, prec)
    }

    /// The integral of this times `(1 - t)^(other - 1)` from 0 to 1, for `other > 0`. Its right half is mirrored, so
    /// that both ends are at 0, where floats are dense.
    pub(super) fn on_unit_interval(mut self, other: &Arb, bits: i64, prec: i64) -> Option<Arb> {
        let end = |power: &Arb| LinearPower {
            start: Arb::one(),
            slope: Arb::from(-1),
            exponent: power.sub(1, prec),
        };
        let mirror = |f: &LinearPower| LinearPower {
            start: f.start.add(&f.slope, fine(prec)),
            slope: -&f.slope,
            ..f.clone()
        };
        let mirrored = EulerIntegrand {
            power: other.clone(),
            factors: self.factors.iter().map(mirror).chain([end(&self.power)]).collect(),
            offset: self.offset.add(&self.rate, prec),
            rate: -&self.rate,
        };
        self.factors.push(end(other));
        let halves = [&self, &mirrored].map(|half| Stretch::new(half, Arf::ZERO, Arf::from(0.5), prec));
        integral(halves.into(), bits + 4, prec)
    }
}
