//! The gamma function and its relatives.

mod choices;
pub(crate) mod cuts;
pub(crate) mod integer;
mod log_series;
mod log_sin;
pub mod methods;
mod products;
mod reciprocal;
mod rising;
mod rough;
pub mod series;
mod stirling;
mod table;
mod taylor;
#[cfg(test)]
mod tests;
mod value;

use super::precision::{bit_length, despite_cancellation, extra_limit, magnitude, signed, working};
use crate::{
    Acb, Arb, Ball, Elementary, Round,
    ball::watch::{continued, meromorphic},
};
use choices::{GammaKind, GammaMethod};
pub(super) use value::meets_pole;

/// The gamma function and its relatives, for real and complex balls. A ball that contains a pole
/// gives an indeterminate result. Like [`Ball`], this trait is sealed.
///
/// ```
/// use ballast::{Acb, Arb, Ball, Gamma};
///
/// assert_eq!(Arb::from(6).gamma(64), Arb::from(120));
/// assert!(Arb::from(0.5).gamma(64).overlaps(&Arb::sqrt_pi(64)));
/// assert!(Acb::from(-3).rgamma(64).is_zero());
/// assert_eq!(Acb::i().rising_u64(3, 64), Acb::new(-3, 1));
/// ```
pub trait Gamma: Elementary {
    /// The gamma function.
    #[doc(alias = "arb_gamma", alias = "acb_gamma")]
    #[doc(alias = "arb_hypgeom_gamma", alias = "acb_hypgeom_gamma")]
    #[doc(alias = "arb_hypgeom_gamma_fmpz", alias = "arb_hypgeom_gamma_stirling")]
    #[doc(alias = "arb_hypgeom_gamma_taylor", alias = "acb_hypgeom_gamma_stirling")]
    #[doc(alias = "acb_hypgeom_gamma_taylor")]
    #[doc(alias = "arb_gamma_fmpz")]
    fn gamma(&self, prec: i64) -> Self {
        let _pause = meromorphic();
        value::evaluate(GammaKind::Gamma, self, prec)
    }

    /// The reciprocal of the gamma function, which has no poles.
    #[doc(alias = "arb_rgamma", alias = "acb_rgamma")]
    #[doc(alias = "arb_hypgeom_rgamma", alias = "acb_hypgeom_rgamma")]
    fn rgamma(&self, prec: i64) -> Self {
        let _pause = meromorphic();
        value::evaluate(GammaKind::Reciprocal, self, prec)
    }

    /// The logarithm of the gamma function that is analytic off the negative axis, and continuous
    /// from above on it. A real ball must be positive.
    #[doc(alias = "arb_lgamma", alias = "acb_lgamma")]
    #[doc(alias = "arb_hypgeom_lgamma", alias = "acb_hypgeom_lgamma")]
    fn lgamma(&self, prec: i64) -> Self {
        value::evaluate(GammaKind::Log, self, prec)
    }

    /// The logarithmic derivative of the gamma function.
    #[doc(alias = "arb_digamma", alias = "acb_digamma")]
    fn digamma(&self, prec: i64) -> Self {
        let _pause = meromorphic();
        value::evaluate(GammaKind::Digamma, self, prec)
    }

    /// The rising factorial `gamma(x + n) / gamma(x)`.
    #[doc(alias = "arb_rising", alias = "acb_rising")]
    #[doc(alias = "arb_hypgeom_rising", alias = "acb_hypgeom_rising")]
    fn rising(&self, n: &Self, prec: i64) -> Self {
        let _pause = meromorphic();
        rising::general(self, n, prec)
    }

    /// The rising factorial `x (x + 1) ... (x + n - 1)`.
    #[doc(alias = "arb_rising_ui", alias = "acb_rising_ui")]
    #[doc(alias = "arb_hypgeom_rising_ui", alias = "acb_hypgeom_rising_ui")]
    #[doc(alias = "arb_hypgeom_rising_ui_bs", alias = "arb_hypgeom_rising_ui_forward")]
    #[doc(alias = "arb_hypgeom_rising_ui_rec", alias = "arb_hypgeom_rising_ui_rs")]
    #[doc(alias = "acb_hypgeom_rising_ui_bs", alias = "acb_hypgeom_rising_ui_forward")]
    #[doc(alias = "acb_hypgeom_rising_ui_rec", alias = "acb_hypgeom_rising_ui_rs")]
    fn rising_u64(&self, n: u64, prec: i64) -> Self {
        let _pause = meromorphic();
        rising::whole(self, n, prec)
    }

    /// [`rising_u64`](Self::rising_u64) and its derivative, in time at least linear in `n`.
    #[doc(alias = "arb_rising2_ui", alias = "acb_rising2_ui")]
    fn rising_with_derivative(&self, n: u64, prec: i64) -> (Self, Self) {
        let _pause = meromorphic();
        let (value, slope) = products::with_derivative(self, n, working(prec) + bit_length(n));
        (value.rounded(prec), slope.rounded(prec))
    }

    /// The binomial coefficient `x (x - 1) ... (x - k + 1) / k!`.
    #[doc(alias = "arb_bin_ui")]
    fn binomial(&self, k: u64, prec: i64) -> Self {
        let _pause = meromorphic();
        let wp = working(prec);
        let falling = signed(rising::whole(&-self.clone(), k, wp), k % 2 == 1);
        falling.div_real(Arb::factorial(k, wp), prec)
    }
}

impl Gamma for Arb {}
impl Gamma for Acb {
    fn lgamma(&self, prec: i64) -> Acb {
        continued(|judge| cuts::lgamma(judge, self), || value::evaluate(GammaKind::Log, self, prec))
    }
}

/// About the number of bits before the point of `z log z`, which an exponential of it loses.
fn size_bits<T: Ball>(z: &T, prec: i64) -> i64 {
    let size = magnitude(z).clamp(0, extra_limit(prec));
    size + bit_length(size as u64)
}

/// The midpoint's coordinates, as estimates.
fn coordinates<T: Ball>(z: &T) -> (f64, f64) {
    let part = |index| z.part(index).mid.to_f64(Round::Nearest);
    (part(0), if T::PARTS > 1 { part(1) } else { 0.0 })
}
