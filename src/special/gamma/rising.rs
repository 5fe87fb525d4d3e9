//! Rising factorials of any length.

use super::{
    GammaKind, bit_length, cuts, extra_limit, magnitude,
    products::{log_near_phase, product},
    signed, size_bits,
    value::evaluate,
    working,
};
use crate::{
    Acb, Arb, Ball, Elementary, Round, Upper,
    ball::watch::continued,
    special::{
        lifting::lift,
        midpoints::{may_sharpen, sharpen},
    },
};

/// The rising factorial of any whole length.
#[inline(never)]
pub(super) fn whole<T: Elementary>(x: &T, n: u64, prec: i64) -> T {
    if n == 1 {
        return x.rounded(prec);
    } else if T::PARTS > 1 && x.is_real() && x.is_finite() {
        return whole(x.part(0), n, prec).into();
    }
    let wp = working(prec) + bit_length(n);
    if n <= 4 * wp.max(256) as u64 {
        // A real product has no rectangles to wrap, and so needs fewer guard bits.
        return product(x, n, if T::PARTS == 1 { wp - 7 } else { wp }).rounded(prec);
    }
    let last = x.add(n - 1, wp + size_bits(x, wp) + x.bits());
    if last.part(0).is_negative() {
        return signed(long(&-last, n, wp), n % 2 == 1).rounded(prec);
    }
    long(x, n, wp).rounded(prec)
}

/// A product that is too long to multiply out, and whose last factor is not to the left.
///
/// If `x` is huge, the logarithms of all factors lie in one narrow convex set, and so does their mean.
fn long<T: Elementary>(x: &T, n: u64, prec: i64) -> T {
    if magnitude(x) < extra_limit(prec) / 2 {
        return quotient(x, &Arb::from(n).into(), prec);
    }
    let wp = prec + 128;
    x.add(T::from(Arb::from_zero_to(&Upper::from(n))), wp).log(wp).mul_real(n, wp).exp(prec)
}

fn quotient<T: Elementary>(x: &T, n: &T, prec: i64) -> T {
    let wp = working(prec);
    let sum = x.add(n, wp + size_bits(x, wp).max(size_bits(n, wp)) + x.bits().max(n.bits()));
    evaluate(GammaKind::Gamma, &sum, wp).mul(evaluate(GammaKind::Reciprocal, x, wp), prec)
}

pub(super) fn general<T: Elementary>(x: &T, n: &T, prec: i64) -> T {
    let count = (n.is_integer() && magnitude(n) < 64).then(|| n.part(0).mid.to_i64(Round::Down).ok());
    match count.flatten().map(u64::try_from) {
        Some(Ok(n)) => whole(x, n, prec),
        _ => {
            let value = quotient(x, n, prec);
            if !may_sharpen(&value, prec) {
                return value;
            }
            let mut values = [lift(&value)];
            sharpen::<Acb>(&mut values, &[&lift(x), &lift(n)], prec, &|z, prec| {
                vec![quotient(&z[0], &z[1], prec)]
            });
            T::from_parts(|part| std::mem::take(values[0].part_mut(part)))
        }
    }
}

impl Acb {
    /// The sum of the principal logarithms of `z, z + 1, ..., z + n - 1`.
    #[doc(alias = "acb_hypgeom_log_rising_ui")]
    pub fn log_rising(&self, n: u64, prec: i64) -> Acb {
        continued(
            |judge| cuts::log_rising(judge, self, n),
            || {
                let wp = working(prec) + bit_length(n);
                if n > 16 * wp.max(256) as u64 {
                    let wp = wp + size_bits(self, wp);
                    let log = |z: &Acb| evaluate(GammaKind::Log, z, wp);
                    return log(&self.add(n, wp + self.bits())).sub(log(self), prec);
                }
                if n == 0 || self.is_real() && self.part(0).is_positive() {
                    return product(self.part(0), n, wp).log(prec).into();
                }
                let phase = (0..n).fold(Arb::zero(), |sum, k| sum.add(self.add(k, 50).arg(50), 50));
                if n > 1 && phase.is_finite() && phase.rad.cmp_2exp(-10).is_lt() {
                    let log = log_near_phase(product(self, n, wp), phase.mid.to_f64(Round::Nearest), wp);
                    if log.is_finite() {
                        return log.rounded(prec);
                    }
                }
                (0..n).fold(Acb::zero(), |sum, k| sum.add(self.add(k, wp).log(wp), wp)).rounded(prec)
            },
        )
    }

    /// An upper bound on the absolute value of `z (z + 1) ... (z + n - 1)`.
    #[doc(alias = "acb_rising_ui_get_mag")]
    pub fn rising_bound(&self, n: u64) -> Upper {
        if n <= 1024 {
            return (0..n).fold(Upper::ONE, |bound, k| bound * self.add(k, 30).abs_upper());
        }
        let majorant = whole(&Arb::from(crate::Arf::from(&self.abs_upper())), n, 30);
        majorant.abs_upper().min(whole(self, n, 30).abs_upper())
    }
}
