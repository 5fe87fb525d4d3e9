//! Products of short polynomials at a precision of a few limbs.

use crate::{
    Ball,
    ball::dot::prepared::{MAX_TERMS, Prepared, serves},
    kernel::thresholds::POLY_FEW_TERMS,
};

/// Sets `out` to the coefficients from `start` on, which exist, and returns true if the input suits.
pub(super) fn mul<T: Ball>(out: &mut [T], x: &[T], y: &[T], start: usize, prec: i64) -> bool {
    let (shorter, longer) = (x.len().min(y.len()), x.len().max(y.len()));
    // Each coefficient must be used twice to pay for reading it. Long factors may gain from transforms.
    if !(2..=MAX_TERMS).contains(&shorter) || shorter > POLY_FEW_TERMS && longer > MAX_TERMS || !serves(prec)
    {
        return false;
    }
    let mut factors = Prepared::new(true);
    if factors.read(x).and_then(|()| factors.read(y)).is_none() {
        return false;
    }
    for (k, z) in (start..).zip(out) {
        let terms = super::terms([x.len(), y.len()], k);
        factors.dot(z, terms.clone(), x.len() + k - terms.start, prec);
    }
    true
}
