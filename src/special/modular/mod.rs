//! The modular group, Jacobi's theta functions, modular forms and class polynomials.
//!
//! A function of `tau` is indeterminate unless the ball lies above the real axis.

pub(crate) mod bounds;
mod class_poly;
mod forms;
mod group;
pub(crate) mod reduce;
pub(crate) mod sequences;
pub(crate) mod sums;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod theta;

pub(crate) use forms::lattice_roots;
pub use group::ModularMatrix;

use super::precision::{BEYOND_INPUT, coarsest_bits, extra_limit, is_explained, working};
use crate::{Acb, Arb, Ball};

/// The building blocks that Arb's interface names.
pub mod internal {
    pub use super::{group::internal::*, reduce::*, sequences::*, sums::*, theta::*};
}

/// The values `f(wp)`, rounded to `prec` bits. As far as the inputs' accuracy allows, `wp` grows a few
/// times to make up for cancellation. Input that is far less accurate than `prec` is first tried with fewer bits.
pub(crate) fn accurately<V: AsMut<[Acb]>>(inputs: &[&Acb], prec: i64, f: impl Fn(i64) -> V) -> V {
    with_retries(inputs, prec, &f)
}

fn with_retries<V: AsMut<[Acb]>>(inputs: &[&Acb], prec: i64, f: &dyn Fn(i64) -> V) -> V {
    if let Some(coarsest) = coarsest_bits(inputs, prec) {
        let mut result = f(coarsest + BEYOND_INPUT);
        if result.as_mut().iter().all(|y| is_explained(y, coarsest)) {
            result.as_mut().iter_mut().for_each(|value| *value = value.rounded(prec));
            return result;
        }
    }
    let available = inputs.iter().map(|x| x.rel_accuracy_bits()).min().unwrap_or(0);
    let length = inputs.iter().map(|x| x.bits()).max().unwrap_or(0).min(extra_limit(prec));
    let (mut wp, mut retries) = (working(prec), 2);
    loop {
        let mut result = f(wp);
        let values = result.as_mut();
        let accuracy = values.iter().map(Acb::rel_accuracy_bits).min().unwrap_or(prec);
        let hopeless = length <= wp && !values.iter().all(Acb::is_finite);
        if accuracy >= prec.saturating_sub(2) || available <= wp || retries == 0 || hopeless {
            values.iter_mut().for_each(|value| *value = value.rounded(prec));
            return result;
        }
        wp += if accuracy > 0 { working(prec) - accuracy } else { wp.max(length) + 32 };
        retries -= 1;
    }
}

/// [`accurately`] for one value.
pub(crate) fn accurate(inputs: &[&Acb], prec: i64, f: impl Fn(i64) -> Acb) -> Acb {
    let [value] = accurately(inputs, prec, |wp| [f(wp)]);
    value
}

/// `z`, without its imaginary part if the value is known to be `real`.
pub(crate) fn real_if(real: bool, z: Acb) -> Acb {
    if real && z.is_finite() { Acb::new(z.re, Arb::zero()) } else { z }
}

/// Whether the lattice of 1 and `tau` is its own mirror image.
pub(crate) fn is_symmetric(tau: &Acb) -> bool {
    tau.re.is_multiple_of_2exp(-1)
}
