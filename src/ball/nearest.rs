//! Rounding to the nearest, for results whose last rounding is most of their error.

use crate::{Ball, Round, Upper};

/// `x` with its midpoint rounded to the nearest, which adds half a last place where
/// [`Ball::rounded`] adds a whole one.
pub(crate) fn rounded_to_nearest<T: Ball>(x: &T, prec: i64) -> T {
    let mut z = T::zero();
    for (index, x) in x.parts().enumerate() {
        let z = z.part_mut(index);
        z.rad = match z.mid.set_rounded(&x.mid, prec, Round::Nearest) {
            true => &x.rad + Upper::pow2(x.mid.exponent() - prec.max(1) - 1),
            false => x.rad.clone(),
        };
    }
    z
}
