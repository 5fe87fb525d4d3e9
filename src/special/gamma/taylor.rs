//! Values from the Taylor series of `1 / gamma(1 + u)`, for small arguments and precisions.

use super::{
    GammaKind, GammaMethod, bit_length, coordinates, magnitude, products,
    reciprocal::{TaylorPlan, short_sum},
    signed,
    stirling::rising_phase,
};
use crate::{
    Ball, Elementary, PREC_EXACT,
    kernel::thresholds::gamma_taylor_shift,
    machine::functions::{atan2, log},
};

/// The integer `r` nearest to a point of the right half-plane, and `z - r`.
#[inline]
pub(super) fn reduce<T: Ball>(method: GammaMethod, z: &T, bits: i64) -> Option<(u64, T)> {
    if magnitude(z) > 12 {
        return None;
    }
    let r = (coordinates(z.part(0)).0 + 0.5) as u64;
    (method != GammaMethod::Best || r <= gamma_taylor_shift(bits)).then(|| (r, z.sub(r, PREC_EXACT)))
}

/// The function at a point of the right half-plane. With `z = r + u`, `gamma(z)` is `gamma(1 + u)` times
/// `(1 + u) ... (r - 1 + u)`, or over `u` if `r = 0`.
#[inline(never)]
pub(super) fn at_point<T: Elementary>(method: GammaMethod, kind: GammaKind, z: &T, bits: i64) -> Option<T> {
    let (r, u) = reduce(method, z, bits)?;
    let prec = bits + bit_length(r) + 2;
    let first = || if r == 2 { z.sub(1, prec) } else { u.add(1, prec) };
    if kind == GammaKind::Digamma {
        let (slope, value) = (TaylorPlan::new(&u, 1, bits)?.sum(&u), TaylorPlan::new(&u, 0, bits)?.sum(&u));
        let (product, change) =
            if r == 0 { (-u, T::one()) } else { products::with_derivative(&first(), r - 1, prec) };
        let numerator = change.at(prec) * &value - slope.mul(&product, prec);
        return Some(numerator.div(product.mul(value, prec), bits));
    }
    let series = match (T::PARTS == 1).then(|| short_sum(&u.part(0).mid, bits)).flatten() {
        Some(sum) => sum.into(),
        None => TaylorPlan::new(&u, 0, bits)?.sum(&u),
    };
    // The series has two limbs at least, which the kernels of one would decline.
    let bits = bits.max(65);
    let quotient = |reciprocal: bool| match r {
        0 if reciprocal => series.mul(z, bits),
        0 => series.mul(z, prec).recip(bits),
        1 if reciprocal => series.rounded(bits),
        1 => series.recip(bits),
        _ => {
            let product = if r == 2 { first() } else { products::product(&first(), r - 1, prec) };
            if reciprocal { series.div(product, bits) } else { product.div(&series, bits) }
        }
    };
    Some(match kind {
        GammaKind::Log if z.is_real() => signed(quotient(r < 2).log(bits), r < 2),
        GammaKind::Log => products::log_near_phase(quotient(false), phase(z), bits),
        _ => quotient(kind == GammaKind::Reciprocal),
    })
}

/// The imaginary part of `log gamma(z)` within 1.1: at `w = z + 2`, Stirling's leading term is within
/// `1 / 3|w|`, and [`rising_phase`] within 0.85.
fn phase<T: Ball>(z: &T) -> f64 {
    let (x, y) = coordinates(z);
    let x = x + 2.0;
    (x - 0.5) * atan2(y, x) + y * (0.5 * log(x * x + y * y, 0) - 1.0) - rising_phase(z, 2)
}
