//! Values on balls: special cases, reflection, and the propagation of radii.

use std::cell::OnceCell;

use super::{
    GammaKind, GammaMethod, coordinates, despite_cancellation, magnitude, rough, size_bits, stirling, taylor,
    working,
};
use crate::{
    Acb, Arb, Arf, Ball, Elementary, Lower, Upper,
    ball::{rounded_to_nearest, widened},
    machine::functions as kernels,
};

/// A real ball whose radius exceeds `2^WIDE` times the smaller of 1 and its midpoint is evaluated
/// at its ends.
const WIDE: i64 = -10;
/// The same for machine floats, which err by about `2^-32`.
const ROUGH: i64 = -18;

fn is_wider(x: &Arb, exp: i64) -> bool {
    x.rad.cmp_2exp(exp.saturating_add(x.mid.magnitude().min(0))).is_gt()
}

pub(super) fn evaluate<T: Elementary>(kind: GammaKind, z: &T, prec: i64) -> T {
    evaluate_by(GammaMethod::Best, kind, z, prec)
}

#[inline(never)]
pub(super) fn evaluate_by<T: Elementary>(method: GammaMethod, kind: GammaKind, z: &T, prec: i64) -> T {
    let x = z.part(0);
    if T::PARTS > 1 && z.is_real() && (kind != GammaKind::Log || x.is_positive()) {
        return evaluate_by(method, kind, x, prec).into();
    }
    if z.is_integer() {
        if !x.is_positive() {
            return if kind == GammaKind::Reciprocal { T::zero() } else { T::indeterminate() };
        } else if let Some(value) = at_integer(kind, x, prec) {
            return value.into();
        }
    } else if T::PARTS == 1
        && method == GammaMethod::Best
        && let Some(value) = at_half_integer(kind, x, prec)
    {
        return value.into();
    }
    if !z.is_finite() {
        return match kind {
            _ if !(z.is_real() && x.mid == Arf::INFINITY && x.rad.is_finite()) => T::indeterminate(),
            GammaKind::Reciprocal => T::zero(),
            _ => Arb::from(Arf::INFINITY).into(),
        };
    }
    if T::PARTS == 1
        && is_wider(x, ROUGH)
        && let Some(range) = rough_range(kind, x, prec)
    {
        return range.into();
    }
    if kind == GammaKind::Log && T::PARTS == 1 && !x.is_positive()
        || kind != GammaKind::Reciprocal && meets_pole(z)
    {
        return T::indeterminate();
    }
    if kind == GammaKind::Log
        && let Some(value) = log_next_to_zero(z, prec)
    {
        return value;
    }
    let may_cancel = z.is_exact() && matches!(kind, GammaKind::Log | GammaKind::Digamma);
    let y = despite_cancellation(may_cancel, prec, |wp| {
        if is_left(z) && !x.is_positive() {
            reflected(method, kind, z, wp)
        } else {
            right_half(method, kind, z, wp)
        }
    });
    if kind == GammaKind::Reciprocal && (!y.is_finite() || y.rel_accuracy_bits() < 0) {
        let bound = reciprocal_bound(z);
        if bound < y.abs_upper() {
            return T::zero().with_error(&bound);
        }
    }
    y
}

/// Whether the real part of the midpoint is below 1/2.
pub(super) fn is_left<T: Ball>(z: &T) -> bool {
    let x = &z.part(0).mid;
    x.is_negative() || x.magnitude() < 0
}

/// Whether the ball contains an integer that is not positive.
pub(in crate::special) fn meets_pole<T: Ball>(z: &T) -> bool {
    z.contains_zero() || z.part(0).is_negative() && z.contains_integer()
}

/// At a positive integer, the factorials and harmonic numbers that are short enough to work out.
fn at_integer(kind: GammaKind, x: &Arb, prec: i64) -> Option<Arb> {
    let wp = working(prec);
    let n = x.mid.short_integer(59)?;
    let factorial = |prec| super::integer::short_factorial(n as u64 - 1, prec);
    match kind {
        _ if n > wp.max(200) => None,
        GammaKind::Gamma => Some(factorial(prec)),
        GammaKind::Reciprocal => Some(factorial(wp).recip(prec)),
        GammaKind::Log => Some(factorial(wp).log(prec)),
        // The harmonic number over the denominator `lcm(1, ..., 40) < 2^53`.
        GammaKind::Digamma if n <= 41 => {
            const COMMON: i64 = 5_342_931_457_063_200;
            let harmonic = Arb::from((1..n).map(|k| COMMON / k).sum::<i64>()).div(COMMON, wp);
            Some(rounded_to_nearest(&harmonic.sub(Arb::euler_gamma(wp), wp), prec))
        }
        GammaKind::Digamma => None,
    }
}

/// The function or its reciprocal at a short `1/2 ± n`. It is `sqrt(pi)` times or over `(±1/2) (±3/2) ... (±(n - 1/2))`.
fn at_half_integer(kind: GammaKind, x: &Arb, prec: i64) -> Option<Arb> {
    let (halves, wp) = (x.short_halves()?, working(prec));
    let n = (halves - 1).abs() / 2;
    if n > 32.max(wp / 4) || !matches!(kind, GammaKind::Gamma | GammaKind::Reciprocal) {
        return None;
    }
    let mut product = Arb::progression_product(1, 2, n as u64, wp);
    product.scale_2exp(-n);
    let root = Arb::sqrt_pi(wp);
    let value = match (halves > 0, kind == GammaKind::Gamma) {
        (true, true) => root.mul(product, wp),
        (true, false) => root.mul(product, wp).recip(wp),
        (false, true) => root.div(product, wp),
        (false, false) => product.div(root, wp),
    };
    Some(super::signed(rounded_to_nearest(&value, prec), halves < 0 && n % 2 == 1))
}

/// The range on a positive ball that is wider than [`ROUGH`]. The logarithm is flat at its turn, and needs a wider one.
fn rough_range(kind: GammaKind, x: &Arb, prec: i64) -> Option<Arb> {
    match kind {
        GammaKind::Gamma => Some(rough::logs(x)?.exp_to_ball(prec)),
        GammaKind::Reciprocal => Some((-rough::logs(x)?).exp_to_ball(prec)),
        GammaKind::Log if is_wider(x, WIDE) => Some(rough::logs(x)?.to_ball(prec)),
        _ => None,
    }
}

/// The logarithm within `2^-prec` of its zero `c`, 1 or 2: `z - c` times a mean of the digamma
/// function between them.
fn log_next_to_zero<T: Elementary>(z: &T, prec: i64) -> Option<T> {
    let wp = working(prec);
    if !(0..=2).contains(&z.part(0).mid.magnitude()) {
        return None;
    }
    [1, 2].into_iter().find_map(|c: i64| {
        let offset = z.sub(c, wp);
        let close = offset.abs_upper().cmp_2exp(-wp).is_lt();
        close.then(|| {
            right_half(GammaMethod::Best, GammaKind::Digamma, &z.union(&T::from(c), wp), wp).mul(offset, prec)
        })
    })
}

/// `1 - z`, precisely enough for `prec` bits of its gamma function.
pub(super) fn mirror<T: Ball>(z: &T, prec: i64) -> T {
    T::one().sub(z, prec + size_bits(z, prec) + 4)
}

/// From `gamma(z) gamma(1 - z) = pi / sin(pi z)`.
fn reflected<T: Elementary>(method: GammaMethod, kind: GammaKind, z: &T, prec: i64) -> T {
    let (w, pi) = (mirror(z, prec), Arb::pi(prec));
    let sine_prec = prec + z.parts().nth(1).map_or(0, |y| size_bits(y, prec));
    match kind {
        GammaKind::Gamma => right_half(method, GammaKind::Reciprocal, &w, prec)
            .mul(z.csc_pi(sine_prec), prec)
            .mul_real(pi, prec),
        GammaKind::Reciprocal => {
            right_half(method, GammaKind::Gamma, &w, prec).mul(z.sin_pi(sine_prec), prec).div_real(pi, prec)
        }
        GammaKind::Digamma => right_half(method, kind, &w, prec).sub(z.cot_pi(prec).mul_real(pi, prec), prec),
        GammaKind::Log => {
            // Only complex balls get here.
            let sine = Acb::new(z.part(0).clone(), z.part(1).clone()).log_sin_pi(prec);
            let sine = T::from_parts(|index| sine.part(index).clone());
            T::from(pi.log(prec)).sub(sine, prec).sub(right_half(method, kind, &w, prec), prec)
        }
    }
}

/// For a ball whose midpoint has a positive real part: the value there, and the mean value theorem.
///
/// The logarithm moves by at most `e`, the radius times a bound on the digamma function over the ball,
/// and so the function and its reciprocal by a factor within `exp(e) - 1` of 1. A ball that meets the
/// branch cut contains 0, and has no such bound.
#[inline(never)]
fn right_half<T: Elementary>(method: GammaMethod, kind: GammaKind, z: &T, prec: i64) -> T {
    let x = z.part(0);
    if z.contains_zero() {
        return T::indeterminate();
    }
    if T::PARTS == 1 && is_wider(x, ROUGH) {
        if let Some(range) = rough_range(kind, x, prec) {
            return range.into();
        } else if is_wider(x, WIDE) {
            return from_ends(method, kind, x, prec).into();
        }
    }
    // Next to the axis, the real part of the logarithm may be twice as accurate as the ball.
    let is_flat = kind == GammaKind::Log
        && !z.is_real()
        && x.is_positive()
        && z.part(1).abs_upper().mul_2exp(4) < x.abs_lower();
    let prec =
        prec.min(z.rel_accuracy_bits().max(0).saturating_mul(1 + i64::from(is_flat)).saturating_add(30));
    let (room, rounded) = (prec + size_bits(z, prec) + 4, OnceCell::new());
    let z = if z.bits() > room { rounded.get_or_init(|| z.rounded(room)) } else { z };
    if z.is_exact() {
        return at_point(method, kind, z, prec);
    }
    // The bound is one long chain of steps. Begun first, it runs beside the value.
    let radius = if T::PARTS == 1 { z.part(0).rad.clone() } else { z.radius() };
    let slope = if kind == GammaKind::Digamma { trigamma_bound(z) } else { digamma_bound(z) };
    let (mut error, is_exponential) =
        (radius * &slope, matches!(kind, GammaKind::Gamma | GammaKind::Reciprocal));
    if is_exponential && error.cmp_2exp(-1).is_gt() {
        let log = stirling::log_gamma(&z.midpoint(), prec).with_error(&error);
        return super::signed(log, kind == GammaKind::Reciprocal).exp(prec);
    }
    let y = at_point(method, kind, &z.midpoint(), prec);
    if is_flat {
        return log_by_parts(y, z, &slope, &error);
    }
    if is_exponential {
        error = error.expm1() * y.abs_upper();
    }
    widened(y, &error, z.is_real())
}

/// The logarithm `y` at the midpoint, widened for the ball `z`, on which the digamma function is at most `slope`, and which moves it
/// by at most `error`. A part of the ball moves the other part of the value only by the imaginary part of that function, which is `Im z`
/// times the sum in [`trigamma_bound`].
fn log_by_parts<T: Ball>(mut y: T, z: &T, slope: &Upper, error: &Upper) -> T {
    let across = z.part(1).abs_upper() * trigamma_bound(z);
    for part in 0..2 {
        y.part_mut(part)
            .add_error((&(&z.part(part).rad * slope + &z.part(1 - part).rad * &across)).min(error));
    }
    y
}

fn at_point<T: Elementary>(method: GammaMethod, kind: GammaKind, z: &T, prec: i64) -> T {
    if method != GammaMethod::Stirling
        && let Some(value) = taylor::at_point(method, kind, z, prec)
    {
        return value;
    }
    match kind {
        GammaKind::Gamma | GammaKind::Reciprocal => stirling::gamma(z, kind == GammaKind::Reciprocal, prec),
        GammaKind::Log => stirling::log_gamma(z, prec),
        GammaKind::Digamma => stirling::digamma(z, prec),
    }
}

/// On the positive axis the digamma function increases, and the others turn only at its zero,
/// 1.46163214496836234...
fn from_ends(method: GammaMethod, kind: GammaKind, x: &Arb, prec: i64) -> Arb {
    let prec = prec.min(30 + 2 * x.rel_accuracy_bits().clamp(0, prec));
    let wp = prec + size_bits(x, prec);
    let at = |end: Arf| at_point(method, kind, &Arb::from(end), prec);
    let hull = at(x.lower_bound(wp)).union(&at(x.upper_bound(wp)), prec);
    let turn = Arb::new(Arb::from(1.461_632_144_968_362_2).mid, Upper::pow2(-48));
    if kind != GammaKind::Digamma && x.overlaps(&turn) {
        hull.union(&right_half(method, kind, &turn, prec), prec)
    } else {
        hull
    }
}

/// A bound on the absolute value of the digamma function.
///
/// On the positive axis it increases, and `digamma(x) + 1 / x` lies between `log(x + 1/2)`, which is
/// above -1, and `log(x + 9/16)` (Elezović, Giordano and Pečarić, The best bounds in Gautschi's
/// inequality, 2000).
fn digamma_bound<T: Elementary>(z: &T) -> Upper {
    if z.rel_accuracy_bits() >= 16 && z.part(0).is_nonnegative() && (-200..200).contains(&magnitude(z)) {
        return narrow_digamma_bound(coordinates(z));
    }
    if !z.is_real() || !z.part(0).is_positive() {
        if !z.part(0).mid.is_negative() && (-200..200).contains(&magnitude(z)) {
            // The value at the midpoint and the mean value theorem serve while the function changes little.
            let (centre, change) = (narrow_digamma_bound(coordinates(z)), z.radius() * trigamma_bound(z));
            if change.mul_2exp(3) <= centre {
                return centre + change;
            }
        }
        return stirling::digamma(z, 6).abs_upper();
    }
    let (low, high) = (z.abs_lower(), z.abs_upper());
    let above = (&high + Upper::new(9, -4)).log().saturating_sub(&high.recip());
    let below = if low.cmp_2exp(-1).is_lt() {
        low.recip() + 1
    } else {
        low.recip().saturating_sub(&(&low + Lower::pow2(-1)).log())
    };
    above.max(below)
}

/// The same in machine numbers, for the points of the right half-plane within `2^-14 |z|` of `z = x + iy`.
///
/// At `w = z + k` with `|w| >= 3`, `log w - 1 / 2w - 1 / 12w^2` is within 0.0012 by Stirling's remainder.
/// By [`trigamma_bound`] the function moves by less than `2^-13 (1 / |z| + 2)`, which dwarfs the rounding
/// errors. For `|z| < 1/4` its absolute value exceeds `1 / |z| - 2`, so the margins here cover all that.
fn narrow_digamma_bound((mut x, y): (f64, f64)) -> Upper {
    let (mut re, mut im, mut norm) = (0.0, 0.0, x * x + y * y);
    while norm < 9.0 {
        (re, im, x) = (re - x / norm, im + y / norm, x + 1.0);
        norm = x * x + y * y;
    }
    let (a, b) = (x / norm, -y / norm);
    re += 0.5 * kernels::log(norm, 0) - 0.5 * a - (a * a - b * b) / 12.0;
    let size = if y == 0.0 {
        re.abs()
    } else {
        im += kernels::atan2(y, x) - 0.5 * b - a * b / 6.0;
        (re * re + im * im).sqrt()
    };
    Upper::from_f64(size * 1.001 + 0.003)
}

/// A bound on the sum of `|z + k|^-2` over `k >= 0`, for `z = x + iy`.
///
/// A sum of terms that rise and then fall is at most the largest plus the integral. For `x >= 0`,
/// `|z + k|` is at least `x + k` and `hypot(|z|, k)`, which give the integrals `1 / x` and
/// `pi / 2|z|`. Otherwise the integral over the whole line is `pi / |y|`.
fn trigamma_bound<T: Ball>(z: &T) -> Upper {
    let x = z.part(0);
    if x.is_nonnegative() {
        let inverse = z.abs_lower().recip();
        inverse.pow(2) + x.abs_lower().recip().min(Upper::pi().mul_2exp(-1) * inverse)
    } else {
        let inverse = z.parts().nth(1).map_or(Lower::ZERO, Arb::abs_lower).recip();
        inverse.pow(2) + Upper::pi() * inverse
    }
}

/// A bound on `|1 / gamma(x + iy)|` for a ball of any width.
///
/// For `x >= 1/2`, `|gamma(x + iy)| >= gamma(x) / sqrt(cosh(pi y))` (DLMF 5.6.7) and `gamma(x) > 7/8`.
/// For the rest, reflection gives `exp(pi |y|) gamma(1 - x) / pi`, and `gamma(a) <= max(2, a^a)` for
/// `a >= 1/2`.
#[inline(never)]
pub(super) fn reciprocal_bound<T: Ball>(z: &T) -> Upper {
    let growth = (Upper::pi() * z.parts().nth(1).map_or(Upper::ZERO, Arb::abs_upper)).exp();
    let a = Arb::one().sub(z.part(0), 30).nonnegative_part().abs_upper();
    let left = (&a * a.log()).exp().max(Upper::from(2u64)) * &growth / 3;
    left.max(growth.sqrt() * 8 / 7)
}
