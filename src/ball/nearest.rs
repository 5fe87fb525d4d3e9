//! Rounding to the nearest, for results whose last rounding is most of their error.

use super::radius::{ordinary, total};
use crate::{Arb, Ball, Round, Upper, exact::returning::build, float::WordBound};

/// Sets `z` to `x`, as [`rounded_to_nearest`] gives it.
#[inline(never)]
pub(crate) fn set_nearest(z: &mut Arb, x: &Arb, prec: i64) {
    z.rad = if !z.mid.set_rounded(&x.mid, prec, Round::Nearest) {
        x.rad.clone()
    } else if ordinary([x], prec) {
        let (rad, half) = (WordBound::of(&x.rad), WordBound::pow2(x.mid.exponent().word() - prec - 1));
        // A radius below the last of the 30 bits only raises that.
        if rad.exp <= half.exp - 30 {
            WordBound { man: half.man + u64::from(rad.man != 0), ..half }.to_upper()
        } else {
            total([rad.term(), half.term()])
        }
    } else {
        &x.rad + Upper::pow2(x.mid.exponent() - prec.max(1) - 1)
    };
}

/// `x` with its midpoint rounded to the nearest, which adds half a last place where
/// [`Ball::rounded`] adds a whole one.
#[inline]
pub(crate) fn rounded_to_nearest<T: Ball>(x: &T, prec: i64) -> T {
    build(move |z: &mut T| {
        (0..T::PARTS).for_each(|index| set_nearest(z.part_mut(index), x.part(index), prec))
    })
}
