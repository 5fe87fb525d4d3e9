//! Marshalling for the dot products of both kinds of ball.

use std::mem;

use crate::prelude::*;

/// The dot product with exact real factors.
pub fn integer_dot<'a, T: Ball>(
    initial: Option<&T>,
    sign: Sign,
    x: impl Iterator<Item = &'a T>,
    y: impl Iterator<Item = Arb>,
    prec: i64,
) -> T {
    let (x, y): (Vec<_>, Vec<_>) = x.zip(y.map(T::from)).unzip();
    T::dot(initial, sign, x.into_iter().zip(&y), prec)
}

pub fn simple_dot<'a, T: Ball>(
    initial: Option<&T>,
    sign: Sign,
    pairs: impl Iterator<Item = (&'a T, &'a T)>,
    prec: i64,
) -> T {
    let mut sum = initial.cloned().unwrap_or_default();
    pairs.for_each(
        |(x, y)| if sign == Sign::Plus { sum.add_mul(x, y, prec) } else { sum.sub_mul(x, y, prec) },
    );
    sum.rounded(prec)
}

/// Integers of two limbs each, `step` of them apart.
pub unsafe fn double_words(
    start: *const u64,
    step: i64,
    len: i64,
    signed: bool,
) -> impl Iterator<Item = Arb> {
    strided(start.cast::<[u64; 2]>(), step, len).map(move |&[low, high]| {
        let word = u128::from(high) << 64 | u128::from(low);
        Arb::from(&if signed { Int::from(word as i128) } else { Int::from_limbs(&[low, high], false) })
    })
}

/// Moves the midpoint of `value` to `*z`, and leaves the radius of `*z` alone.
pub unsafe fn store_midpoint<T: Ball>(z: *mut T, mut value: T) {
    (0..T::PARTS).for_each(|index| mem::swap(&mut (*z).part_mut(index).mid, &mut value.part_mut(index).mid));
}
