//! Trigonometric and hyperbolic functions of series, and their inverses.

use super::{
    Composition,
    algebraic::rsqrt_from,
    compose::compose_shifted,
    div_series,
    exponential::{exp_from, integrate_ratio},
    inv_series,
    recurrence::Recurrence,
    unknown,
};
use crate::{
    Arb, Ball, Elementary, Lower, Sign, Upper,
    kernel::thresholds::series_recurrence_len,
    poly::{
        add, add_constant, borel, derivative, get, integral, low, mul::coefficient, mul_low, negated, padded,
        scale, zeros,
    },
};

/// A pair of functions each of which is, up to a factor, the derivative of the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pair {
    /// The sine and the cosine.
    Circular,
    /// The sine and the cosine of pi times the argument.
    CircularPi,
    /// The hyperbolic sine and cosine.
    Hyperbolic,
}

impl Pair {
    /// The circular pair, with or without a factor of pi.
    pub fn circular(times_pi: bool) -> Pair {
        if times_pi { Pair::CircularPi } else { Pair::Circular }
    }

    /// `f` times the factor in the argument.
    fn argument<T: Elementary>(self, f: &[T], prec: i64) -> Vec<T> {
        if self == Pair::CircularPi { scale(f, &T::pi(prec.saturating_add(4)), prec) } else { f.to_vec() }
    }

    /// The solutions of `s' = f' c` and `c' = ∓f' s` with these constant terms.
    fn solve<T: Elementary>(
        self,
        f: &[T],
        constants: [T; 2],
        len: usize,
        cutoff: usize,
        prec: i64,
    ) -> [Vec<T>; 2] {
        let finish = |k: usize, [s, c]: [T; 2]| {
            [
                c.div_real(k, prec),
                s.div_real(if self == Pair::Hyperbolic { k as i64 } else { -(k as i64) }, prec),
            ]
        };
        let weights = self.argument(&derivative(low(f, len), prec), prec);
        Recurrence { weights: &weights, finish: &finish, cutoff, prec }.solve(constants, len)
    }

    /// Both functions of a series, with dot products for sums of up to `cutoff` terms, if that is given.
    pub fn series_with<T: Elementary>(
        self,
        f: &[T],
        len: usize,
        cutoff: Option<usize>,
        prec: i64,
    ) -> [Vec<T>; 2] {
        let constants = match self {
            Pair::Circular => get(f, 0).sin_cos(prec),
            Pair::CircularPi => get(f, 0).sin_cos_pi(prec),
            Pair::Hyperbolic => get(f, 0).sinh_cosh(prec),
        };
        self.solve(f, constants.into(), len, cutoff.unwrap_or(series_recurrence_len()), prec)
    }

    /// The sine of a series.
    pub fn sine<T: Elementary>(self, f: &[T], len: usize, prec: i64) -> Vec<T> {
        let [sine, _] = self.series_with(f, len, None, prec);
        sine
    }

    /// The cosine of a series.
    pub fn cosine<T: Elementary>(self, f: &[T], len: usize, prec: i64) -> Vec<T> {
        let [_, cosine] = self.series_with(f, len, None, prec);
        cosine
    }

    /// The tangent, or the `cotangent`, from its constant term and 1 plus the square of that.
    ///
    /// A short series follows from `y' = ±f' (1 + y^2)`. By the addition theorems, a long one is
    /// `value ± square s / (c ∓ value s)`, where `s` and `c` are the functions of `f - f_0`.
    fn tangent<T: Elementary>(
        self,
        f: &[T],
        cotangent: bool,
        [value, square]: [T; 2],
        len: usize,
        prec: i64,
    ) -> Vec<T> {
        let slope = if cotangent { -square } else { square };
        if len <= series_recurrence_len() {
            return riccati(&self.argument(&derivative(f, prec), prec), cotangent, [value, slope], len, prec);
        }
        let weight = if cotangent { value.clone() } else { -value.clone() };
        let [s, c] = self.solve(f, [T::zero(), T::one()], len, series_recurrence_len(), prec);
        let divisor = add(&c[1..], &scale(&s[1..], &weight, prec), prec);
        let ratio = div_series(&s[1..], &[&[T::one()], &divisor[..]].concat(), len - 1, prec);
        [vec![value], scale(&ratio, &slope, prec)].concat()
    }

    /// The tangent for `sign = 1` and the cotangent for -1, given its constant term, if that of `f` is far
    /// from the real axis. There sines and cosines would cancel. With `t = ±2i` of the sign of the
    /// imaginary part, `w = exp(t f)` is small, and the function is `t / (sign + w)` plus a constant.
    fn far_from_axis<T: Elementary>(
        self,
        f: &[T],
        sign: i64,
        value: &T,
        len: usize,
        prec: i64,
    ) -> Option<Vec<T>> {
        let height = f[0].parts().nth(1).filter(|im| im.abs_lower().cmp_2exp(0).is_ge())?;
        let twice = 2 * i64::from(height.mid.signum());
        let turn = T::from_parts(|part| Arb::from(twice * part as i64));
        let exponent = self.argument(&scale(f, &turn, prec), prec);
        let (angle, size) = ([f[0].part(0).mul(twice, crate::PREC_EXACT)], exponent[0].part(0).exp(prec));
        let [sin, cos] = self.series_with(&angle, 1, None, prec);
        let first = T::from_parts(|part| [&cos, &sin][part][0].mul(&size, prec));
        let w = exp_from(&exponent, first, len, series_recurrence_len(), prec);
        let mut series = scale(&inv_series(&add_constant(w, &sign.into(), prec), len, prec), &turn, prec);
        series[0] = value.clone();
        Some(series)
    }
}

/// The solution of `y' = weights u` for `u = ±(1 + y^2)`, given the constant terms of `y` and `u`.
fn riccati<T: Ball>(weights: &[T], negative: bool, [value, slope]: [T; 2], len: usize, prec: i64) -> Vec<T> {
    let (mut y, mut u) = (zeros::<T>(len), Vec::with_capacity(len));
    y[0] = value;
    u.push(slope);
    for k in 1..len {
        if k > 1 {
            let square = coefficient(&y, &y, k - 1, prec);
            u.push(if negative { -square } else { square });
        }
        match weights {
            [weight] if weight.is_one() => y[k].set_div_real(&u[k - 1], &k.into(), prec),
            _ => y[k].set_div_real(
                &T::dot(None, Sign::Plus, weights.iter().zip(u.iter().rev()), prec),
                &k.into(),
                prec,
            ),
        }
    }
    y
}

/// The tangent.
pub fn tan_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    let (value, pair) = (get(f, 0).tan(prec), Pair::Circular);
    match low(f, len) {
        [] | [_] => vec![value; len.min(1)],
        f => pair
            .far_from_axis(f, 1, &value, len, prec)
            .unwrap_or_else(|| pair.tangent(f, false, [value, f[0].sec(prec).square(prec)], len, prec)),
    }
}

/// The cotangent of `pi f`.
#[inline(never)]
pub fn cot_pi_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    let (value, pair) = (get(f, 0).cot_pi(prec), Pair::CircularPi);
    match low(f, len) {
        [] => unknown(len),
        [_] => vec![value],
        f => pair
            .far_from_axis(f, -1, &value, len, prec)
            .unwrap_or_else(|| pair.tangent(f, true, [value, f[0].csc_pi(prec).square(prec)], len, prec)),
    }
}

/// The inverse tangent.
pub fn atan_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    let divisor = |n| add_constant(mul_low(f, f, n, prec), &T::one(), prec);
    integrate_ratio(f, get(f, 0).atan(prec), divisor, len, prec)
}

/// The series with this constant term whose derivative is `f' / sqrt(1 - f^2)`.
fn arcsine_from(f: &[Arb], constant: Arb, len: usize, prec: i64) -> Vec<Arb> {
    let f @ [c, _, ..] = low(f, len) else { return vec![constant; len.min(1)] };
    let mut gap = negated(mul_low(f, f, len - 1, prec));
    gap[0] = ((1 - c.at(prec)) * (c.at(prec) + 1)).get();
    let root = rsqrt_from(&gap, gap[0].rsqrt(prec), len - 1, prec);
    integral(&mul_low(&derivative(f, prec), &root, len - 1, prec), constant, prec)
}

/// The inverse sine.
pub fn asin_series(f: &[Arb], len: usize, prec: i64) -> Vec<Arb> {
    arcsine_from(f, get(f, 0).asin(prec), len, prec)
}

/// The inverse cosine.
pub fn acos_series(f: &[Arb], len: usize, prec: i64) -> Vec<Arb> {
    negated(arcsine_from(f, -get(f, 0).acos(prec), len, prec))
}

/// The Taylor coefficients `c_k` of sinc at `z`, from those of `sin = x sinc`: `c_(k-1) = s_k - z c_k`.
///
/// Since sinc is the mean of `cos(t x)` over `0 <= t <= 1`, `|c_k| <= cosh(Im z) / (k + 1)!`. That starts
/// the recurrence, far enough out that its error has shrunk away, and replaces it where it is tighter.
fn sinc_jet<T: Elementary>(z: &T, len: usize, prec: i64) -> Vec<T> {
    let height = z.parts().skip(1).fold(Upper::ONE, |_, im| im.abs_upper().cosh());
    let (size, noise) = (z.abs_upper(), z.radius().max(z.abs_upper().mul_2exp(-prec)).mul_2exp(-8));
    let (mut count, mut damping) = (len + 1, size.clone());
    while damping > noise && size.cmp_2exp(1).is_lt() {
        count += 1;
        damping = damping * &size / Lower::from(count as u64);
    }
    let (sin, cos) = z.sin_cos(prec);
    let sines = borel(
        &[sin.clone(), cos.clone(), -sin, -cos].into_iter().cycle().take(count + 1).collect::<Vec<_>>(),
        prec,
    );
    let bound = |k: usize| {
        let radius = &height * Upper::inverse_factorial(k as u64 + 1);
        T::from_parts(
            |part| if part == 1 && z.is_real() { Arb::zero() } else { Arb::around_zero(radius.clone()) },
        )
    };
    let mut jet = vec![bound(count)];
    for k in (0..count).rev() {
        let (next, crude) = (sines[k + 1].sub(z.mul(&jet[jet.len() - 1], prec), prec), bound(k));
        jet.push(if next.radius() < crude.radius() { next } else { crude });
    }
    jet.reverse();
    padded(jet, len)
}

/// `sin(f) / f`, or with `times_pi` that of `pi f`.
pub fn sinc_series<T: Elementary>(f: &[T], times_pi: bool, len: usize, prec: i64) -> Vec<T> {
    let (f, pair) = (low(f, len), Pair::circular(times_pi));
    let constant = if times_pi { get(f, 0).sinc_pi(prec) } else { get(f, 0).sinc(prec) };
    if f.len() <= 1 {
        return vec![constant; len.min(1)];
    }
    let argument = pair.argument(f, prec);
    let mut series = if argument[0].abs_lower().cmp_2exp(-2).is_lt() {
        compose_shifted(&sinc_jet(&argument[0], len, prec), &argument[1..], len, Composition::Best, prec)
    } else {
        div_series(&pair.sine(f, len, prec), &argument, len, prec)
    };
    series[0] = constant;
    series
}
