//! The classical orthogonal polynomials, and their continuations to any degree.

use super::{
    attempt::{Attempt, accurately},
    branches::{is_odd, negated_natural, real_if},
    confluent::{m, u},
    fine,
    gauss::{Gauss, IntegerDifferences},
    series::{PfqSeries, term_limit},
};
use crate::{
    Acb, Arb, Ball, Elementary, Gamma,
    special::{gamma::meets_pole, precision::signed},
};

/// The degree, if it is a natural number small enough for a finite sum.
pub(super) fn degree(n: &Acb, prec: i64) -> Option<u64> {
    negated_natural(&-n).filter(|&n| n <= term_limit(prec.clamp(0, 1 << 40)))
}

/// `(1 - z) / 2`.
pub(super) fn haversine(z: &Acb, prec: i64) -> Acb {
    (1 - z.at(fine(prec))).mul_2exp(-1)
}

/// Chebyshev's function of the first kind, or of the `second`.
pub(super) fn chebyshev(second: bool, n: &Acb, z: &Acb, prec: i64) -> Acb {
    let order = if second { n.add(1, fine(prec)) } else { n.clone() };
    if let Some(k) =
        negated_natural(&signed(order.clone(), !order.re.is_negative())).filter(|&k| k < u64::MAX)
    {
        return match k {
            _ if !second => z.chebyshev_t(k, prec),
            0 => Acb::zero(),
            _ => signed(z.chebyshev_u(k - 1, prec), order.re.is_negative()),
        };
    }
    if z.is_one() && n.is_finite() {
        return if second { order.rounded(prec) } else { Acb::one() };
    }
    let series = |wp| {
        let (a, b, c) = if second { (-n, n.add(2, fine(wp)), 1.5) } else { (-n, n.clone(), 0.5) };
        let value = Gauss::new([&a, &b, &c.into()], false).value(&haversine(z, wp), wp);
        if second { value.mul(&order, wp) } else { value }
    };
    // Right of 1, the hyperbolic forms avoid a cut that the functions do not have.
    let closed = |wp| {
        let angle = if z.re.mid > crate::Arf::ONE { z.acosh(wp).mul_i() } else { z.acos(wp) };
        if second { angle.mul(&order, wp).sin(wp).div(angle.sin(wp), wp) } else { angle.mul(n, wp).cos(wp) }
    };
    let distance = haversine(z, prec).abs_upper();
    let near_one = distance.cmp_2exp(-3).is_lt() && (distance * order.abs_upper().pow(2)).cmp_2exp(0).is_lt();
    let real = n.is_real() && z.is_real() && z.re.certainly_ge(&Arb::from(-1));
    // Across the cut, the angles of the two sides leave a sine that may be 0.
    let is_across = second && !z.is_real() && z.im.contains_zero() && z.re.certainly_lt(&Arb::from(-1));
    Attempt::new(&[n, z], prec).run_if(near_one || is_across, series).run(closed).finish(real)
}

/// `(c)_n / n!` times the series that has `-n` among its `upper` parameters and `c` below. For a
/// natural `n` that is a polynomial in `c`, also where the series has a pole.
fn normalised(n: &Acb, upper: &[&Acb], c: &Acb, x: &Acb, prec: i64, series: impl FnOnce() -> Acb) -> Acb {
    match degree(n, prec) {
        Some(n) if meets_pole(c) => {
            let sum = PfqSeries::of_balls(upper.iter().copied(), [c, &Acb::one()], x.clone()).head(
                n,
                Acb::one(),
                prec,
            );
            sum.div_real(Arb::factorial(n, prec).square(prec), prec)
        }
        Some(n) => series().mul(c.rising_u64(n, prec), prec).div_real(Arb::factorial(n, prec), prec),
        None => (series().at(prec) * c.rising(n, prec) * n.add(1, fine(prec)).rgamma(prec)).get(),
    }
}

/// Jacobi's function. A polynomial is expanded at the nearer of 1 and -1.
pub(super) fn jacobi(n: &Acb, a: &Acb, b: &Acb, z: &Acb, prec: i64) -> Acb {
    let from_one = |a: &Acb, b: &Acb, z: &Acb, wp| {
        let (c, x, first) = (a.add(1, fine(wp)), haversine(z, wp), -n);
        let second = (c.at(fine(wp)) + b + n).get();
        let integers = IntegerDifferences { a_minus_b: false, c_minus_a_minus_b: b.is_integer() };
        let function = Gauss { integers, ..Gauss::new([&first, &second, &c], false) };
        normalised(n, &[&first, &second], &c, &x, wp, || function.value(&x, wp))
    };
    let mirrored = |wp| signed(from_one(b, a, &-z, wp), is_odd(n));
    let (polynomial, left) = (degree(n, prec).is_some(), z.re.mid.is_negative());
    Attempt::new(&[n, a, b, z], prec)
        .run_if(polynomial && left, mirrored)
        .run(|wp| from_one(a, b, z, wp))
        .run_if(polynomial && !left, mirrored)
        .finish(false)
}

/// Gegenbauer's function. A polynomial is also a series in `z^2` (DLMF 18.5.10), without poles.
pub(super) fn gegenbauer(n: &Acb, order: &Acb, z: &Acb, prec: i64) -> Acb {
    let polynomial = degree(n, prec);
    let from_zero = |wp| {
        let n = polynomial.unwrap_or(0);
        let (half, odd) = (n / 2, n % 2);
        let (a, b, c) = (-Acb::from(half), order.add(half + odd, fine(wp)), Acb::from(0.5 + odd as f64));
        let series = Gauss::new([&a, &b, &c], false).value(&z.square(fine(wp)), wp);
        let value = series.mul(order.rising_u64(half + odd, wp), wp).div_real(Arb::factorial(half, wp), wp);
        signed(if odd == 1 { value.mul(z.mul_2exp(1), wp) } else { value }, half % 2 == 1)
    };
    let from_one = |wp| {
        let mirrored = polynomial.is_some() && z.re.mid.is_negative();
        let (twice, c) = (order.mul_2exp(1), order.add(Acb::from(0.5), fine(wp)));
        let integers = IntegerDifferences { a_minus_b: false, c_minus_a_minus_b: c.is_integer() };
        let (a, b) = (-n, twice.add(n, fine(wp)));
        let x = haversine(&signed(z.clone(), mirrored), wp);
        let series = Gauss { integers, ..Gauss::new([&a, &b, &c], false) }.value(&x, wp);
        let value = series.at(wp) * twice.rising(n, wp) * n.add(1, fine(wp)).rgamma(wp);
        signed(value.get(), mirrored && is_odd(n))
    };
    let central = polynomial.is_some()
        && (z.abs_upper().cmp_2exp(-1).is_le() || !order.re.is_positive() || z.is_exact());
    Attempt::new(&[n, order, z], prec)
        .run_if(central, from_zero)
        .run(from_one)
        .run_if(polynomial.is_some() && !central, from_zero)
        .finish(false)
}

/// Laguerre's function, which is left undefined at negative integer degrees.
pub(super) fn laguerre(n: &Acb, order: &Acb, z: &Acb, prec: i64) -> Acb {
    if meets_pole(&n.add(1, fine(prec))) {
        return Acb::indeterminate();
    }
    accurately(&[n, order, z], prec, |wp| {
        let (a, c) = (-n, order.add(1, fine(wp)));
        match degree(n, wp) {
            Some(_) => normalised(n, &[&a], &c, z, wp, || m(&a, &c, z, false, wp)),
            None => {
                (m(&a, &c, z, true, wp).at(wp) * c.add(n, fine(wp)).gamma(wp) * n.add(1, fine(wp)).rgamma(wp))
                    .get()
            }
        }
    })
}

/// Hermite's function. On the right it is a multiple of U, whose two series would cancel.
pub(super) fn hermite(n: &Acb, z: &Acb, prec: i64) -> Acb {
    let parts = |wp| (-n.mul_2exp(-1), (1 - n.at(fine(wp))).mul_2exp(-1), z.square(fine(wp)));
    let series = |wp| {
        let (even, odd, x) = parts(wp);
        let first = || m(&even, &0.5.into(), &x, false, wp);
        let second = || m(&odd, &1.5.into(), &x, false, wp).mul(z.mul_2exp(1), wp);
        if let Some(n) = degree(n, wp).filter(|&n| n <= 64 && z.is_exact()) {
            // Without a division by the lower parameter, a short value comes out exact.
            let (half, c) = (n / 2, Acb::from(0.5 + (n % 2) as f64));
            let series = PfqSeries::of_balls([&-Acb::from(half)], [&c, &Acb::one()], x.clone());
            let value = series.head(half, Acb::one(), wp).div_real(Arb::factorial(half, wp), wp).mul_2exp(n);
            return signed(if n % 2 == 1 { value.mul(z, wp) } else { value }, half % 2 == 1);
        }
        if let Some(n) = degree(n, wp) {
            let scale = Arb::from(n / 2 + 1).rising_u64(n.div_ceil(2), wp);
            return signed(if n % 2 == 0 { first() } else { second() }.mul_real(scale, wp), n / 2 % 2 == 1);
        }
        let sum = first().at(wp) * odd.rgamma(wp) - second().at(wp) * even.rgamma(wp);
        (sum * Acb::from(2).pow(n, wp) * Arb::sqrt_pi(wp)).get()
    };
    let decaying = |wp| {
        let (even, _, x) = parts(wp);
        u(&even, &0.5.into(), &x, wp).mul(Acb::from(2).pow(n, wp), wp)
    };
    let right = z.re.is_positive() && z.abs_lower().cmp_2exp(1).is_gt() && degree(n, prec).is_none();
    real_if(
        n.is_real() && z.is_real(),
        Attempt::new(&[n, z], prec).run_if(right, decaying).run(series).finish(false),
    )
}
