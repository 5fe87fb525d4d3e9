//! Real balls as complex ones and back, for functions that are written for complex balls alone.

use super::midpoints::sharpened;
use crate::{
    Acb, Arb, Ball,
    ball::watch::{Judge, continued},
};

pub(super) fn lift<T: Ball>(x: &T) -> Acb {
    Acb::new(x.part(0).clone(), if T::PARTS > 1 { x.part(1).clone() } else { Arb::zero() })
}

/// A complex value as a `T`; for a real ball indeterminate, unless the value is real.
pub(super) fn lower<T: Ball>(mut y: Acb) -> T {
    if T::PARTS == 1 && !y.is_real() {
        return T::indeterminate();
    }
    T::from_parts(|part| std::mem::take(y.part_mut(part)))
}

/// A function of real or complex balls, from its `cuts` and its complex `value`, and as accurate as its condition allows.
#[inline]
pub(super) fn evaluated<T: Ball, const N: usize>(
    arguments: [&T; N],
    prec: i64,
    cuts: impl Fn(&mut Judge, [&Acb; N]),
    value: impl Fn([&Acb; N], i64) -> Acb,
) -> T {
    let watched = |x: [&Acb; N], prec| continued(|judge| cuts(judge, x), || value(x, prec));
    lower(sharpened::<T, N>(arguments.map(lift).each_ref(), prec, watched))
}

/// The cuts of a function that has none.
pub(super) fn no_cuts<const N: usize>(_: &mut Judge, _: [&Acb; N]) {}
