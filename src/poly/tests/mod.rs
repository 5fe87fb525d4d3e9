//! Random polynomials, and the comparisons that the tests share.

mod algebra;
mod mul;
mod roots;
mod series;

use super::*;
use crate::{
    Acb, Arb, Int, PREC_EXACT, Rng, Upper,
    testing::{self, cases, pick},
};

/// Runs a generic test on real and on complex balls.
macro_rules! on_both {
    ($count:expr, $test:ident) => {
        cases($count, $test::<Arb>);
        cases($count, $test::<Acb>);
    };
}
use on_both;

/// Balls of about unit size, exact or with `prec` accurate bits.
fn precise<T: Ball>(rng: &mut Rng, len: i64, prec: i64) -> Vec<T> {
    let exact = rng.one_in(3);
    let mut part = |_| {
        let x = Arb::from((rng.below(2000) - 1000) | 1).mul_2exp(-9);
        if exact { x } else { x.mul(1000, prec).div(1001, prec) }
    };
    (0..len).map(|_| T::from_parts(&mut part)).collect()
}

/// An exact polynomial in `f`, usually at a corner.
fn point<T: Ball>(rng: &mut Rng, f: &[T]) -> Vec<T> {
    f.iter().map(|c| testing::point(rng, c)).collect()
}

/// The product by the definition, exactly.
fn exact_mul<T: Ball>(x: &[T], y: &[T]) -> Vec<T> {
    let mut z = zeros::<T>(product_len(x.len(), y.len()));
    for (i, x) in x.iter().enumerate() {
        y.iter().zip(&mut z[i..]).for_each(|(y, z)| *z = z.add(x.mul(y, PREC_EXACT), PREC_EXACT));
    }
    z
}

/// Asserts that `ours` meets the much tighter `truth`, with errors below `2^-bits` times 1 plus the size
/// of the largest coefficient.
#[track_caller]
fn assert_close<T: Ball>(ours: &[T], truth: &[T], bits: i64) {
    let limit = (truth.iter().map(T::abs_upper).max().unwrap_or_default() + 1).mul_2exp(-bits);
    for k in 0..ours.len().max(truth.len()) {
        let (ours, truth) = (get(ours, k), get(truth, k));
        assert!(ours.overlaps(&truth), "coefficient {k}: {ours:?} misses {truth:?}");
        assert!(
            limit.is_finite() && ours.radius() <= limit,
            "coefficient {k}: {ours:?} is wider than {limit:?}"
        );
    }
}
