//! The single methods that the C interface names.

pub use super::table::entry;
use super::{
    GammaKind, GammaMethod, bit_length, cuts, log_series, products, rising,
    series::{log_increment, rising_series},
    signed, size_bits, taylor,
    value::{evaluate_by, is_left, mirror},
    working,
};
use crate::{
    Acb, Ball, Elementary, Int, Upper,
    ball::watch::{judged, meromorphic},
    poly::{padded, sub},
    special::bernoulli_sum::{Weights, sum},
};

fn kind(reciprocal: bool) -> GammaKind {
    if reciprocal { GammaKind::Reciprocal } else { GammaKind::Gamma }
}

/// The gamma function or its reciprocal, without the Taylor table.
pub fn by_stirling<T: Elementary>(z: &T, reciprocal: bool, prec: i64) -> T {
    let _pause = meromorphic();
    evaluate_by(GammaMethod::Stirling, kind(reciprocal), z, prec)
}

/// The same from the Taylor table, if that reaches the midpoint and the result is finite.
pub fn by_taylor<T: Elementary>(z: &T, reciprocal: bool, prec: i64) -> Option<T> {
    let _pause = meromorphic();
    let wp = working(prec);
    // A real point is reduced to within 1/2 of 0, where the table gives most of its bits.
    if !(z.is_real() && z.is_finite() && super::magnitude(z) < 12 && wp < super::table::BITS / 2) {
        let point = z.is_finite().then(|| if is_left(z) { mirror(z, wp) } else { z.clone() })?.midpoint();
        super::reciprocal::TaylorPlan::new(&taylor::reduce(GammaMethod::Taylor, &point, wp)?.1, 0, wp)?;
    }
    Some(evaluate_by(GammaMethod::Taylor, kind(reciprocal), z, prec)).filter(T::is_finite)
}

/// The sum of `B_2j / (2j (2j - 1) z^(2j - 1))` over `1 <= j < n`.
pub fn stirling_sum<T: Ball>(z: &T, n: usize, prec: i64) -> T {
    if n <= 1 {
        return T::zero();
    }
    let wp = working(prec) + bit_length(n as u64);
    let inverse = z.recip(wp);
    sum(&inverse.square(wp), n, Weights::LogGamma, wp).mul(inverse, prec)
}

/// An exponent that bounds the term `j >= 1` of that sum, if `inverse` bounds `1 / |z|`.
pub fn stirling_term_exponent(inverse: &Upper, j: u64) -> i64 {
    let term = Upper::bernoulli_over_factorial(2 * j) * Upper::factorial(2 * j - 2) * inverse.pow(2 * j - 1);
    term.exponent().saturating_i64()
}

/// The coefficients of `(X + k) (X + k + 1) ... (X + k + n - 1)` but the leading one.
pub fn rising_coefficients(k: u64, n: usize) -> Vec<Int> {
    products::expand((0..n).map(|j| Int::from(k) + &Int::from(j))).into_iter().take(n).collect()
}

/// Exactly `len` Taylor coefficients of the rising factorial of `n` factors at `x`.
pub fn rising_jet<T: Elementary>(x: &T, n: u64, len: usize, prec: i64) -> Vec<T> {
    let _pause = meromorphic();
    match len {
        1 => vec![rising::whole(x, n, prec)],
        2 => {
            let (value, slope) = products::with_derivative(x, n, working(prec) + bit_length(n));
            vec![value.rounded(prec), slope.rounded(prec)]
        }
        _ => padded(rising_series(&[x.clone(), T::one()], n, len, prec), len),
    }
}

/// The same for [`Acb::log_rising`].
pub fn log_rising_jet(z: &Acb, n: u64, len: usize, prec: i64) -> Vec<Acb> {
    let _pause = judged(|judge| cuts::log_rising(judge, z, n));
    let wp = working(prec) + bit_length(n) + bit_length(len as u64);
    let mut jet = if n > 16 * wp.max(256) as u64 {
        let wp = wp + size_bits(z, wp);
        sub(&log_increment(&z.add(n, wp), len, wp), &log_increment(z, len, wp), prec)
    } else {
        let sums = log_series::power_sums(z, n, len, wp);
        sums.iter().zip(0_u64..).map(|(sum, k)| signed(sum.div_real(k.max(1), prec), k % 2 == 0)).collect()
    };
    if let Some(first) = jet.first_mut() {
        *first = z.log_rising(n, prec);
    }
    jet
}
