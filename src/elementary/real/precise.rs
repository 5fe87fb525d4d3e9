//! `exp`, `log`, `sin_cos` and `atan` of a precise ball of moderate size, in fixed point.
//!
//! Each function chooses between `unrolled` and `medium`, or returns false, having stored nothing.
//!
//! The unrolled paths are right in any floating-point modes: their floats stay normal, and their margins allow for any
//! rounding. Reading the modes would cost them several per cent, so only the other paths switch to the default ones.

use std::f64::consts::{FRAC_2_PI, FRAC_PI_2};

use super::{
    TINY,
    lift::PRECISE,
    medium,
    operands::{Goal, Input},
    unrolled,
};
use crate::{
    Arb, Arf, Upper,
    kernel::cpu::{self, multiversion},
    machine::bits,
};

/// Calls the function of this name that suits a [`Goal`], and says whether there was one. Only the shortest are worth inlining.
macro_rules! dispatch {
    ($target:expr, $function:ident $arguments:tt) => {{
        match ($target.prec + $target.zeros + unrolled::LEAST_GUARD + 63) >> 6 {
            1 => unrolled::$function::<1> $arguments,
            2 => unrolled::$function::<2> $arguments,
            3 => cpu::tuned(#[inline(always)] || unrolled::$function::<3> $arguments),
            4 => cpu::tuned(#[inline(always)] || unrolled::$function::<4> $arguments),
            5 => cpu::tuned(#[inline(always)] || unrolled::$function::<5> $arguments),
            6 | 7 => cpu::tuned(#[inline(always)] || unrolled::$function::<7> $arguments),
            8 | 9 => cpu::tuned(#[inline(always)] || unrolled::$function::<9> $arguments),
            _ => return crate::machine::modes::with_default(|| medium::$function $arguments).is_some(),
        }
        true
    }};
}

/// The nearest multiple of `pi / 2` to `0 <= x < 2^20`, and the remainder within `2^-30`.
#[inline(always)]
pub(super) fn quadrant(x: f64) -> (i64, f64) {
    let q = (x * FRAC_2_PI + 0.5) as i64;
    (q, x - q as f64 * FRAC_PI_2)
}

multiversion! {
    /// Sets `z` to the exponential.
    pub(super) fn exp(z: &mut Arb, mid: &Arf, rad: &Upper, prec: i64) -> bool {
        let Some(x) = Input::new(mid, rad).filter(|x| x.exp > -TINY && x.exp <= 30 && x.rad_exp <= -PRECISE)
        else {
            return false;
        };
        let target = Goal::new(prec, -x.rad_exp, 0);
        dispatch!(target, exp(z, &x, target))
    }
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
        let target = Goal::new(prec, x.exp - x.rad_exp + i64::from((x.exp.abs() + 1).ilog2()), zeros);
        zeros <= TINY && dispatch!(target, log(z, &x, target))
    }
}

multiversion! {
    /// Sets those of the sine and the cosine that are wanted.
    pub(super) fn sin_cos(outputs: &mut [Option<&mut Arb>; 2], mid: &Arf, rad: &Upper, prec: i64) -> bool {
        let Some(x) = Input::new(mid, rad).filter(|x| x.exp > -TINY && x.exp <= 20 && x.rad_exp <= -PRECISE)
        else {
            return false;
        };
        let (q, rest) = quadrant(x.size());
        let zeros = -1 - bits::exponent(0.88 * rest.abs());
        let target = Goal::new(prec, zeros - x.rad_exp, zeros);
        (q == 0 || zeros < 26) && dispatch!(target, sin_cos(outputs, &x, q, rest < 0.0, target))
    }
}

multiversion! {
    /// Sets `z` to the arctangent.
    pub(super) fn atan(z: &mut Arb, mid: &Arf, rad: &Upper, prec: i64) -> bool {
        let in_range = |x: &Input| x.exp.abs() < TINY && x.rad_exp <= x.exp.max(0) - PRECISE;
        let Some(x) = Input::new(mid, rad).filter(in_range) else { return false };
        let target = Goal::new(prec, 2 * x.exp.max(0) - x.rad_exp, (-x.exp).max(0));
        dispatch!(target, atan(z, &x, target))
    }
}
