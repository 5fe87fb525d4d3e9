//! The gamma function and its relatives of a power series.

use super::{
    GammaKind, bit_length, log_series, products, rising, signed,
    value::{evaluate, is_left, meets_pole, mirror, reciprocal_bound},
    working,
};
use crate::{
    Acb, Arb, Ball, Elementary, Gamma, Poly, Upper,
    ball::watch::meromorphic,
    poly::{
        Composition, Pair, add, compose_series, cot_pi_series, derivative, divide, exp_series, get, integral,
        low, mul_low, negated, padded, scale,
    },
};

/// `g(f)`, where `jet(z, len, wp)` gives the Taylor coefficients of `g` at `z`.
pub(crate) fn compose<T: Ball>(
    f: &[T],
    len: usize,
    prec: i64,
    jet: impl FnOnce(&T, usize, i64) -> Vec<T>,
) -> Vec<T> {
    if len == 0 {
        return Vec::new();
    }
    crate::exact::limits::require_len(len);
    let mut inner = padded(low(f, len).to_vec(), f.len().clamp(1, len));
    let z = std::mem::take(&mut inner[0]);
    let constant = inner.iter().all(T::is_zero);
    let outer = jet(&z, if constant { 1 } else { len }, working(prec) + bit_length(len as u64));
    if outer.first().is_some_and(|value| !value.is_finite()) {
        return crate::poly::unknown::<T>(len);
    }
    let series = if constant {
        outer
    } else {
        compose_series(&outer, &inner, len, Composition::Best, working(prec))
            .expect("no constant term is left")
    };
    series.iter().map(|c| c.rounded(prec)).collect()
}

/// `f(-t)`.
pub(crate) fn alternated<T: Ball>(f: Vec<T>) -> Vec<T> {
    f.into_iter().enumerate().map(|(k, c)| signed(c, k % 2 == 1)).collect()
}

/// The first `len` coefficients of `log gamma(z + t) - log gamma(z)`.
#[inline(never)]
pub(super) fn log_increment<T: Elementary>(z: &T, len: usize, prec: i64) -> Vec<T> {
    if len <= 1 || !z.is_finite() || meets_pole(z) {
        let term = |k| if k == 0 && z.is_finite() { T::zero() } else { T::indeterminate() };
        return (0..len).map(term).collect();
    }
    if z.part(0).mid.is_negative() {
        let cotangent = scale(&cot_pi_series(&[z.clone(), T::one()], len - 1, prec), &T::pi(prec), prec);
        let log_sine = integral(&cotangent, T::zero(), prec);
        return negated(add(&alternated(log_increment(&mirror(z, prec), len, prec)), &log_sine, prec));
    }
    let mut jet = vec![T::zero(), evaluate(GammaKind::Digamma, z, prec)];
    jet.extend(log_series::higher_coefficients(z, len, prec));
    jet
}

/// The gamma function or its reciprocal at `z + t`, away from the poles.
fn exponential_jet<T: Elementary>(kind: GammaKind, z: &T, len: usize, prec: i64) -> Vec<T> {
    let log = log_increment(z, len, prec);
    let log = if kind == GammaKind::Reciprocal { negated(log) } else { log };
    scale(&exp_series(&log, len, prec), &evaluate(kind, z, prec), prec)
}

/// The series of `sin(pi (z + t)) / pi`. At an integer its slope is exact.
fn sine_over_pi<T: Elementary>(z: &T, len: usize, prec: i64) -> Vec<T> {
    let mut sine = divide(&Pair::CircularPi.sine(&[z.clone(), T::one()], len, prec), &T::pi(prec), prec);
    if z.is_integer() && len > 1 {
        sine[1] = z.cos_pi(prec);
    }
    sine
}

/// By Cauchy's estimate, a bound on the function within 1 of `z` bounds every coefficient. That is a complex
/// neighbourhood also where `z` is real.
fn reciprocal_jet<T: Elementary>(z: &T, len: usize, prec: i64) -> Vec<T> {
    let mut jet = if len == 1 {
        vec![super::value::evaluate(GammaKind::Reciprocal, z, prec)]
    } else if is_left(z) {
        let gamma = alternated(exponential_jet(GammaKind::Gamma, &mirror(z, prec), len, prec));
        mul_low(&sine_over_pi(z, len, prec), &gamma, len, prec)
    } else {
        exponential_jet(GammaKind::Reciprocal, z, len, prec)
    };
    if z.is_finite() && !jet.iter().all(T::is_finite) {
        let centre = Acb::new(z.part(0).clone(), z.parts().nth(1).cloned().unwrap_or_default());
        let bound = reciprocal_bound(&centre.with_error(&Upper::ONE));
        jet = vec![
            if z.is_real() { Arb::around_zero(bound).into() } else { T::zero().with_error(&bound) };
            len
        ];
    }
    jet
}

/// The first `len` terms of `gamma(f)`.
#[inline(never)]
pub fn gamma_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    let _pause = meromorphic();
    compose(f, len, prec, |z, len, wp| exponential_jet(GammaKind::Gamma, z, len, wp))
}

/// The first `len` terms of `1 / gamma(f)`.
#[inline(never)]
pub fn rgamma_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    let _pause = meromorphic();
    compose(f, len, prec, reciprocal_jet)
}

/// The first `len` terms of `log gamma(f)`.
#[inline(never)]
pub fn lgamma_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    if T::PARTS == 1 && f.first().is_some_and(|x| !x.part(0).is_positive()) {
        return crate::poly::unknown(len);
    }
    compose(f, len, prec, |z, len, wp| {
        let value = if T::PARTS == 1 {
            evaluate(GammaKind::Log, z, wp)
        } else {
            // All branches have the same derivatives, so the watch needs only the value.
            let value = Acb::from_parts(|part| z.part(part).clone()).lgamma(wp);
            T::from_parts(|part| value.part(part).clone())
        };
        if !value.is_finite() {
            return vec![value];
        }
        let _pause = meromorphic();
        let mut jet = log_increment(z, len, wp);
        jet[0] = value;
        jet
    })
}

/// The first `len` terms of `digamma(f)`.
pub fn digamma_series<T: Elementary>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    let _pause = meromorphic();
    compose(f, len, prec, |z, len, wp| derivative(&log_increment(z, len + 1, wp), wp))
}

/// The first `len` terms of `f (f + 1) ... (f + n - 1)`.
pub fn rising_series<T: Elementary>(f: &[T], n: u64, len: usize, prec: i64) -> Vec<T> {
    if n == 0 || len == 0 {
        return vec![T::one(); len.min(1)];
    } else if low(f, len).iter().skip(1).all(T::is_zero) {
        return vec![rising::whole(&get(f, 0), n, prec)];
    }
    let wp = working(prec) + bit_length(n);
    let factor = |k| {
        let mut factor = padded(low(f, len).to_vec(), f.len().clamp(1, len));
        factor[0] = get(f, 0).add(k, wp);
        factor
    };
    products::tree(0..n, &factor, &|x, y| mul_low(&x, &y, len, wp)).iter().map(|c| c.rounded(prec)).collect()
}

/// The first `len` terms of `agm(1, f)`.
pub fn agm1_series(f: &[Acb], len: usize, prec: i64) -> Vec<Acb> {
    compose(f, len, prec, Acb::agm1_jet)
}

/// The functions of [`Gamma`](crate::Gamma) as power series, truncated to `len` terms.
///
/// ```
/// use ballast::{Arb, Ball, Poly};
///
/// // 1 / gamma(x) = x + 0.577... x^2 + ...
/// let series = Poly::variable(Arb::zero()).rgamma_series(3, 64);
/// assert!(series.coefficient(1).contains(&Arb::one()));
/// assert!(series.coefficient(2).overlaps(&Arb::euler_gamma(64)));
/// ```
impl<T: Elementary> Poly<T> {
    /// The gamma function.
    #[doc(alias = "arb_poly_gamma_series", alias = "acb_poly_gamma_series")]
    #[inline(never)]
    pub fn gamma_series(&self, len: usize, prec: i64) -> Self {
        gamma_series(self.coefficients(), len, prec).into()
    }

    /// The reciprocal of the gamma function.
    #[doc(alias = "arb_poly_rgamma_series", alias = "acb_poly_rgamma_series")]
    #[inline(never)]
    pub fn rgamma_series(&self, len: usize, prec: i64) -> Self {
        rgamma_series(self.coefficients(), len, prec).into()
    }

    /// The logarithm of the gamma function.
    #[doc(alias = "arb_poly_lgamma_series", alias = "acb_poly_lgamma_series")]
    #[inline(never)]
    pub fn lgamma_series(&self, len: usize, prec: i64) -> Self {
        lgamma_series(self.coefficients(), len, prec).into()
    }

    /// The digamma function.
    #[doc(alias = "arb_poly_digamma_series", alias = "acb_poly_digamma_series")]
    pub fn digamma_series(&self, len: usize, prec: i64) -> Self {
        digamma_series(self.coefficients(), len, prec).into()
    }

    /// The rising factorial of `n` factors.
    #[doc(alias = "arb_poly_rising_ui_series", alias = "acb_poly_rising_ui_series")]
    pub fn rising_series(&self, n: u64, len: usize, prec: i64) -> Self {
        rising_series(self.coefficients(), n, len, prec).into()
    }
}

impl Poly<Acb> {
    /// The arithmetic-geometric mean of 1 and this series.
    #[doc(alias = "acb_poly_agm1_series")]
    pub fn agm1_series(&self, len: usize, prec: i64) -> Self {
        agm1_series(self.coefficients(), len, prec).into()
    }
}
