//! Hypergeometric functions, and those that reduce to them.
//!
//! `series` sums every series. A function is a few formulas on top of it, each written for complex
//! balls at a working precision, and an `Attempt` that chooses among them and adds precision.

pub mod airy;
mod airy_waves;
mod airy_zeros;
mod asymptotic;
mod attempt;
pub mod bessel;
pub(crate) mod bessel_orders;
mod branches;
pub mod confluent;
mod connection;
mod contiguous;
mod continuation;
mod coulomb;
pub mod cuts;
pub mod erf;
mod erf_inverse;
mod expansions;
pub mod exponential_integrals;
mod first_order;
mod fraction;
pub mod gauss;
pub mod incomplete;
mod jet;
mod jet_series;
pub mod legendre;
mod orthogonal;
mod pfq;
mod piecewise;
pub mod quadrature;
mod removable;
mod series;
pub mod sums;
#[cfg(test)]
mod tests;
pub mod together;
mod traits;
mod unit_argument;
pub mod zero_f_one;

pub use airy::Airy;
pub use asymptotic::Terms;
pub use continuation::continuation;
pub use coulomb::Coulomb;
pub use gauss::IntegerDifferences;
pub use incomplete::GammaScale;
pub use jet_series::Summation;
pub use legendre::LegendreCut;
pub(super) use series::sum_of_fractions;
pub use traits::{Bessel, FresnelPhase, Hypergeometric, Normalization, Orthogonal, SpecialIntegrals};

/// The precision for preparing parameters. Ordinary ones stay exact, and so an integer stays one, and
/// cancellation in a series does not magnify a rounding before it.
fn fine(prec: i64) -> i64 {
    2 * prec.clamp(0, 1 << 42) + 4096
}

/// `method(wp)` with guard bits, rounded to `prec` bits; indeterminate if it declines. A formula
/// with a pole says nothing about either part of the value. The caller states the cuts of the function.
pub fn once(prec: i64, method: impl FnOnce(i64) -> Option<crate::Acb>) -> crate::Acb {
    use crate::Ball;
    let _pause = crate::ball::watch::meromorphic();
    let value = method(super::precision::working(prec)).filter(Ball::is_finite);
    value.map_or_else(Ball::indeterminate, |y| y.rounded(prec))
}
