//! `exp`, `log`, `sin_cos` and `atan` of a precise ball, in at most nine limbs and without allocation.
//!
//! Tables reduce the argument by 16 to 30 bits, and Horner's rule sums the rest. Each function
//! returns false, having stored nothing, for input outside its range. Errors are counted in two
//! units: the *ulp* of the last limb, and the *tolerance* to which series are summed. The radius is
//! one expression in `f64`, whose roundings a final factor covers.

use std::f64::consts::{FRAC_2_PI, FRAC_PI_2, LOG2_E};

use super::{NOISE, TINY, lift::PRECISE};
use crate::{
    Arb, Arf, Upper,
    kernel::{
        cpu::multiversion, fixed_array::Fixed, short::quotient_digit,
        tables::{self, INVERSE_FACTORIALS, LN2, QUARTER_PI, RECIPROCALS, Short},
    },
};

/// The fewest bits beyond the precision, and those that are taken where the limbs have room.
const LEAST_GUARD: i64 = 11;
const FULL_GUARD: i64 = 16;

/// `2^exp`, for an exponent in the normal range.
#[inline(always)]
fn pow2(exp: i64) -> f64 {
    debug_assert!(exp.abs() < 1023);
    f64::from_bits(((exp + 1023) as u64) << 52)
}

/// The fraction `limb / 2^64`, within `2^-63` and a rounding.
#[inline(always)]
fn fraction(limb: u64) -> f64 {
    (limb >> 1) as i64 as f64 * pow2(-63)
}

/// A ball with a midpoint that is not special, and a finite radius.
#[derive(Clone, Copy)]
struct Input<'a> {
    limbs: &'a [u64],
    negative: bool,
    exp: i64,
    /// The radius is at most `rad * 2^(rad_exp - 30)`, which is below `2^rad_exp`.
    rad: f64,
    rad_exp: i64,
}

impl<'a> Input<'a> {
    #[inline(always)]
    fn new(mid: &'a Arf, rad: &Upper) -> Option<Self> {
        let exp = mid.exponent().word();
        if mid.is_special() || exp.unsigned_abs() >> 40 != 0 || rad.is_infinite() {
            return None;
        }
        let rad_exp = if rad.is_zero() { -1 << 60 } else { rad.exponent().clamped() };
        Some(Input {
            limbs: mid.limbs(),
            negative: mid.sign_bit(),
            exp,
            rad: rad.mantissa() as i64 as f64,
            rad_exp,
        })
    }

    #[inline(always)]
    fn top(&self) -> u64 {
        self.limbs[self.limbs.len() - 1]
    }

    /// The absolute value of a midpoint of moderate size, to 52 bits.
    #[inline(always)]
    fn size(&self) -> f64 {
        fraction(self.top()) * pow2(self.exp)
    }

    /// A bound on the radius times `2^shift`.
    #[inline(always)]
    fn radius(&self, shift: i64) -> f64 {
        self.rad * pow2((self.rad_exp + shift - 30).max(-300))
    }
}

/// The precision of a result, and how many of its leading bits may be zero in fixed point.
#[derive(Clone, Copy)]
struct Target {
    prec: i64,
    zeros: i64,
}

/// Calls a function of `N` limbs with the fewest that suit a [`Target`], or returns false.
macro_rules! dispatch {
    ($target:expr, $function:ident $arguments:tt) => {{
        match ($target.prec + $target.zeros + LEAST_GUARD + 63) >> 6 {
            1 => $function::<1> $arguments,
            2 => $function::<2> $arguments,
            3 => $function::<3> $arguments,
            4 => $function::<4> $arguments,
            5 => $function::<5> $arguments,
            6 | 7 => $function::<7> $arguments,
            8 | 9 => $function::<9> $arguments,
            _ => return false,
        }
        true
    }};
}

impl Target {
    /// No more bits than an input that determines `accuracy` of them justifies.
    #[inline(always)]
    fn new(prec: i64, accuracy: i64, zeros: i64) -> Target {
        Target { prec: prec.min(accuracy + NOISE).max(2), zeros }
    }

    /// The tolerance is `2^-bits`.
    #[inline(always)]
    fn bits<const N: usize>(self) -> i64 {
        (self.prec + self.zeros + FULL_GUARD).min(64 * N as i64)
    }

    /// An error of so many ulps and tolerances, in ulps.
    #[inline(always)]
    fn error<const N: usize>(self, ulps: usize, tolerances: f64) -> f64 {
        ulps as f64 + tolerances * pow2(64 * N as i64 - self.bits::<N>())
    }

    /// The series in `±x` with the coefficients `table[first + stride k] <= 1/2`, for `x < 2^-gain`.
    /// Times a factor below `2^-lead <= 2^-7`, it is within 2 tolerances: the steps of
    /// [`Fixed::horner`] and the tail give just over 1/2 each.
    #[inline(always)]
    fn series<const N: usize>(
        self,
        x: Fixed<N>,
        [gain, lead]: [i64; 2],
        alternating: bool,
        (table, first, stride): (&[Short; 48], usize, usize),
    ) -> Fixed<N> {
        let bits = self.bits::<N>() - lead;
        let terms = ((bits.max(0) + gain - 1) as u32 / gain as u32).into();
        x.horner(gain, bits, terms, alternating, |k| Fixed::leading(&table[first + stride * k]))
    }

    /// Sets `z` to `±(integer + value ± error ulps) * 2^scale`. That is at least `2^(scale - 64)`.
    #[inline(always)]
    fn store<const N: usize>(
        self,
        z: &mut Arb,
        (integer, value): (u64, Fixed<N>),
        negative: bool,
        scale: i64,
        error: f64,
    ) {
        let (value, below, exp) =
            if integer == 0 { (value, 0, 0) } else { (value.below(integer), value.0[0], 64) };
        assert!(value.top() != 0);
        let zeros = value.top().leading_zeros();
        let exp = exp - i64::from(zeros);
        z.mid.set_normalised(value.shifted_left(zeros, below).0, negative, exp + scale, self.prec);
        let total = ((error + pow2(exp - self.prec + 64 * N as i64)) * (1.0 + pow2(-40))).to_bits();
        // Adding 1 to the leading 30 bits rounds up, and a carry lands in the exponent's field.
        let total = (total >> 23) + 1;
        let rad_exp = (total >> 29) as i64 - 1022 - 64 * N as i64 + scale;
        z.rad = Upper::raw(total & ((1 << 29) - 1) | 1 << 29, crate::Int::small(rad_exp));
    }
}

/// An integer `q` with `x - q log 2` between 0 and 0.694, for `|x| < 2^30` given to 50 bits.
///
/// The quotient is off by less than `2^-17`, and is lowered by `2^-10`.
#[inline(always)]
pub(super) fn octave(x: f64) -> i64 {
    (x * LOG2_E + (pow2(32) - pow2(-10))) as i64 - (1 << 32)
}

multiversion! {
    /// Sets `z` to the exponential.
    pub(super) fn exp(z: &mut Arb, mid: &Arf, rad: &Upper, prec: i64) -> bool {
        let Some(x) = Input::new(mid, rad).filter(|x| x.exp > -TINY && x.exp <= 30 && x.rad_exp <= -PRECISE)
        else {
            return false;
        };
        let target = Target::new(prec, -x.rad_exp, 0);
        dispatch!(target, exp_limbs(z, &x, target))
    }
}

/// With `x = q log 2 + a + b + c + t`, the result is `2^(q + 2) (e^a / 4) e^b e^c e^t`.
///
/// The value stays below 0.51. The argument's 3 ulps cost 2, the first entry 1, each other entry and
/// its product `N + 1`, and the series `N` and a tolerance or two before its product's `N`. A radius
/// `r <= 1` multiplies the value by at most `1 + r + r^2`.
#[inline(always)]
fn exp_limbs<const N: usize>(z: &mut Arb, x: &Input, target: Target) {
    let q = octave(if x.negative { -x.size() } else { x.size() });
    let (size, (_, multiple)) =
        (Fixed::<N>::fraction(x.limbs, x.exp), Fixed::multiple(&LN2, q.unsigned_abs()));
    let signed = if x.negative { -size } else { size };
    let rest = if q < 0 { signed + multiple } else { signed - multiple };
    let (top, gain) = (rest.top(), if N > 2 { 24 } else { 16 });
    let mut value = Fixed::leading(&tables::EXP[(top >> 56) as usize]);
    value = value + value * Fixed::leading(&tables::EXPM1[0][(top >> 48) as u8 as usize]);
    if N > 2 {
        value = value + value * Fixed::leading(&tables::EXPM1[1][(top >> 40) as u8 as usize]);
    }
    let t = rest.with_top(top & (!0 >> gain));
    let expm1 = t + t * t * target.series(t, [gain, 2 * gain], false, (&INVERSE_FACTORIALS, 0, 1));
    value = value + value * expm1;

    let error = target.error::<N>(4 * N + 6, 2.0);
    let slope = (fraction(value.top()) + error * pow2(-64 * N as i64)) * (1.0 + x.radius(0));
    target.store(z, (0, value), false, q + 2, error + slope * x.radius(64 * N as i64));
}

multiversion! {
    /// Sets `z` to the logarithm.
    pub(super) fn log(z: &mut Arb, mid: &Arf, rad: &Upper, prec: i64) -> bool {
        let Some(x) = Input::new(mid, rad).filter(|x| !x.negative && x.rad_exp < x.exp - PRECISE) else {
            return false;
        };
        let zeros = i64::from(match x.exp {
            0 => x.top().leading_ones(),
            1 => (x.top() << 1).leading_zeros() + 1,
            _ => 0,
        });
        let target = Target::new(prec, x.exp - x.rad_exp + i64::from((x.exp.abs() + 1).ilog2()), zeros);
        zeros < TINY && dispatch!(target, log_limbs(z, &x, target))
    }
}

/// Four short factors take the mantissa `y` to `1 - t`, with `t` below `272 / 2^16`, `272 / 2^23`,
/// `259 / 2^31` and then `2^-30`. A factor `1 + d` with `d <= t` leaves `t - d + t d`.
///
/// Truncating `y` costs 2 ulps, the factors 5, their logarithms 4, the multiple of `log 2` another
/// 2, and the series `2 N` and 2 tolerances. A relative radius `r <= 1/2` adds `r (1 + 2 r)`.
#[inline(always)]
fn log_limbs<const N: usize>(z: &mut Arb, x: &Input, target: Target) {
    let y = Fixed::<N>::fraction(x.limbs, 0);
    let index = (y.top() >> 55) as u8 as usize;
    let mut t = !(y + y.scaled(tables::LOG_FACTORS[index]));
    let mut sum = Fixed::leading(&tables::LOG[index]);
    for (table, shift) in tables::LOG1P.iter().zip([48, 41, 33]) {
        let digit = t.top() >> shift;
        t = t.with_top(t.top() - (digit << shift)) + t.scaled(digit << shift);
        sum = sum + Fixed::leading(&table[digit as usize]);
    }
    sum = sum + t + t * t * target.series(t, [30, 60], false, (&RECIPROCALS, 0, 1));

    let (integer, multiple) = Fixed::multiple(&LN2, x.exp.unsigned_abs());
    let value = if x.exp > 0 {
        let (value, borrow) = multiple.add_leading::<N>(sum, true);
        (integer - u64::from(borrow), value)
    } else {
        let (value, carry) = multiple.add_leading::<N>(sum, false);
        (integer + u64::from(carry), value)
    };
    let slope = (1.0 + 4.0 * x.radius(-x.exp)) / fraction(x.top());
    let error = target.error::<N>(2 * N + 14, 2.0) + slope * x.radius(64 * N as i64 - x.exp);
    target.store(z, value, x.exp <= 0, 0, error);
}

/// The nearest multiple of `pi / 2` to `0 <= x < 2^20`, and the remainder within `2^-30`.
#[inline(always)]
pub(super) fn quadrant(x: f64) -> (i64, f64) {
    let q = (x * FRAC_2_PI + 0.5) as i64;
    (q, x - q as f64 * FRAC_PI_2)
}

multiversion! {
    /// Sets those of the sine and the cosine that are wanted.
    pub(super) fn sin_cos(outputs: &mut [Option<&mut Arb>; 2], mid: &Arf, rad: &Upper, prec: i64) -> bool {
        let Some(x) = Input::new(mid, rad).filter(|x| x.exp > -TINY && x.exp <= 20 && x.rad_exp <= -PRECISE)
        else {
            return false;
        };
        let (q, rest) = quadrant(x.size());
        let zeros = 1022 - ((0.88 * rest.abs()).to_bits() >> 52) as i64;
        let target = Target::new(prec, zeros - x.rad_exp, zeros);
        (q == 0 || zeros < 26) && dispatch!(target, sin_cos_limbs(outputs, &x, q, rest < 0.0, target))
    }
}

/// Rotates the sine and versine of the last bits of `||x| - q pi / 2|` by two tabulated angles.
///
/// Rotations keep the length of the error vector. It gains 6 ulps from the argument, `3 N` and 3
/// tolerances from the series, `3 N + 2` from each rotation, and 1 from the cosine. A radius `r` adds
/// `r` times the other function, and `r^2 / 2`.
#[inline(always)]
fn sin_cos_limbs<const N: usize>(
    outputs: &mut [Option<&mut Arb>; 2],
    x: &Input,
    q: i64,
    below: bool,
    target: Target,
) {
    let half = Fixed::<N>::fraction(x.limbs, x.exp - 1) - Fixed::multiple(&QUARTER_PI, q as u64).1;
    let rest = if below { -half } else { half }.shifted_left(1, 0);
    let t = rest.with_top(rest.top() & (!0 >> 16));
    let square = t * t;
    let mut sin = t - t * square * target.series(square, [32, 48], true, (&INVERSE_FACTORIALS, 1, 2));
    let mut vers = square * target.series(square, [32, 32], true, (&INVERSE_FACTORIALS, 0, 2));
    for (level, shift) in [(1, 48), (0, 56)] {
        let entry = &tables::SIN_VERS[level][(rest.top() >> shift) as u8 as usize];
        let (s, v) = (Fixed::leading(&entry[0]), Fixed::leading(&entry[1]));
        (sin, vers) = (sin + s - sin * v - s * vers, vers + v - vers * v + sin * s);
    }

    let error = target.error::<N>(9 * N + 12, 3.0);
    let excess = error * pow2(-64 * N as i64) + pow2(-62) + 0.5 * x.radius(0);
    for (index, output) in outputs.iter_mut().enumerate() {
        let Some(z) = output else { continue };
        // The cosine is the sine a quadrant later.
        let q = q + index as i64;
        let (value, other) = if q & 1 == 0 { (sin, !vers) } else { (!vers, sin) };
        let negative = (q & 2 != 0) ^ (q & 1 == 0 && below) ^ (index == 0 && x.negative);
        let spread = (fraction(other.top()) + excess) * x.radius(64 * N as i64);
        target.store(z, (0, value), negative, 0, error + spread);
    }
}

multiversion! {
    /// Sets `z` to the arctangent.
    pub(super) fn atan(z: &mut Arb, mid: &Arf, rad: &Upper, prec: i64) -> bool {
        let in_range = |x: &Input| x.exp.abs() < TINY && x.rad_exp <= x.exp.max(0) - PRECISE;
        let Some(x) = Input::new(mid, rad).filter(in_range) else { return false };
        let target = Target::new(prec, 2 * x.exp.max(0) - x.rad_exp, (-x.exp).max(0));
        dispatch!(target, atan_limbs(z, &x, target))
    }
}

/// Turns a point `(u, v)` of slope `|x|` or `1 / |x|`, with `1/8 <= u < 0.51`, toward the axis by
/// tabulated angles of short tangent. Those come from an estimate of the slope that is low by more
/// than its error, so `v` stays nonnegative. The last slope is `8 v w / (1 - d)`, for a word `w` with
/// `8 u w = 1 - d` and `d < 2^-59`.
///
/// The first truncation and each turn cost 9 ulps of angle, the entries and `pi / 2` together 5, the
/// quotient `N + 12` and 2 tolerances, and the series `2 N` and 2 tolerances.
#[inline(always)]
fn atan_limbs<const N: usize>(z: &mut Arb, x: &Input, target: Target) {
    let inverted = x.exp > 0;
    let (mut u, mut v) = if inverted {
        (Fixed::<N>::fraction(x.limbs, -2), Fixed::ZERO.with_top(1 << (62 - x.exp)))
    } else {
        (Fixed::ZERO.with_top(1 << 62), Fixed::fraction(x.limbs, x.exp - 2))
    };
    let mut slope = (if inverted { 1.0 / x.size() } else { x.size() } - pow2(-46)).max(0.0);
    let (levels, mut sum) = (if N > 2 { 3 } else { 2 }, Fixed::ZERO);
    for (table, shift) in tables::ATAN.iter().zip([8, 16, 24]).take(levels) {
        let digit = (slope * pow2(shift)) as u8;
        let (word, tangent) = (u64::from(digit) << (64 - shift), f64::from(digit) * pow2(-shift));
        (u, v) = (u + v.scaled(word), v - u.scaled(word));
        slope = (slope - tangent) / (1.0 + slope * tangent);
        sum = sum + Fixed::leading(&table[usize::from(digit)]);
    }
    let (gain, bits) = (8 * levels as i64 - 1, target.bits::<N>());
    let inverse = quotient_digit(1 << 61, 0, u.top() + 1);
    let (defect, rough) = (!u.scaled(inverse).shifted_left(3, 0), v.scaled(inverse).shifted_left(3, 0));
    let terms = i64::from((bits - gain + 58) as u32 / 59);
    let t = if terms > 1 {
        rough + defect * defect.horner(59, bits - 59, terms - 1, false, |_| rough)
    } else {
        rough
    };
    let square = t * t;
    sum = sum + t - t * square * target.series(square, [2 * gain, 3 * gain], true, (&RECIPROCALS, 1, 2));

    let value = if inverted {
        let (value, borrow) = Fixed::multiple(&QUARTER_PI, 2).1.add_leading::<N>(sum, true);
        (u64::from(!borrow), value)
    } else {
        (0, sum)
    };
    let nearest = (x.size() - x.radius(0)).max(0.0);
    let spread = x.radius(64 * N as i64) / (1.0 + nearest * nearest);
    target.store(z, value, x.negative, 0, target.error::<N>(3 * N + 53, 4.0) + spread);
}
