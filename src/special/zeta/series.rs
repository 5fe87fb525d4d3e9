//! The zeta function and its relatives of a power series.

use super::{
    cuts,
    euler_maclaurin::Pole,
    hardy::{Twist, phase_jet, rotated_jet, theta_jet, twisted_theta_jet, twisted_z_jet, z_jet},
    polylog::{PolylogMethod, polylog_jet},
    value::hurwitz_jet,
};
use crate::{
    Acb, Ball, DirichletCharacter, Elementary, Poly, Result,
    ball::watch::judged,
    special::{
        gamma::series::compose,
        lifting::{lift, lower},
        midpoints::sharpen,
    },
};

/// `g(f)`, where `jet` gives the Taylor coefficients of `g` at a complex point.
fn through_complex<T: Ball>(
    f: &[T],
    len: usize,
    prec: i64,
    jet: impl FnOnce(&Acb, usize, i64) -> Vec<Acb>,
) -> Vec<T> {
    compose(f, len, prec, |z, len, wp| jet(&lift(z), len, wp).into_iter().map(lower).collect())
}

/// The same for a function with a `parameter`, as accurate as its condition allows.
fn with_parameter<T: Ball>(
    f: &[T],
    parameter: &T,
    len: usize,
    prec: i64,
    jet: impl Fn([&Acb; 2], usize, i64) -> Vec<Acb>,
) -> Vec<T> {
    through_complex(f, len, prec, |s, len, wp| {
        let arguments = [s, &lift(parameter)];
        let mut values = jet(arguments, len, wp);
        sharpen::<Acb>(&mut values, &arguments, wp, &|x, wp| jet([&x[0], &x[1]], len, wp));
        values
    })
}

/// The first `len` terms of `ζ(f, a)`.
pub fn hurwitz_series<T: Ball>(f: &[T], a: &T, pole: Pole, len: usize, prec: i64) -> Vec<T> {
    // A negative number has a real power only if the exponent is an integer.
    if T::PARTS == 1 && a.part(0).is_negative() && !f.first().is_none_or(T::is_integer) {
        return crate::poly::unknown(len);
    }
    with_parameter(f, a, len, prec, |[s, a], len, wp| {
        let _pause = judged(|judge| cuts::hurwitz(judge, s, a, len));
        hurwitz_jet(s, a, pole, len, wp)
    })
}

/// The first `len` terms of `Li_f(z)`.
pub fn polylog_series<T: Ball>(f: &[T], z: &T, len: usize, prec: i64) -> Vec<T> {
    with_parameter(f, z, len, prec, |[s, z], len, wp| {
        let _pause = judged(|judge| cuts::polylog(judge, s, z, len));
        polylog_jet(s, z, PolylogMethod::Best, len, wp)
    })
}

/// The first `len` terms of `θ(f)`.
pub fn theta_series<T: Ball>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    through_complex(f, len, prec, theta_jet)
}

/// The first `len` terms of `Z(f)`.
pub fn z_series<T: Ball>(f: &[T], len: usize, prec: i64) -> Vec<T> {
    through_complex(f, len, prec, z_jet)
}

/// The first `len` terms of `θ(f)` for a character; an error unless that is primitive.
pub fn twisted_theta_series(f: &[Acb], chi: &DirichletCharacter, len: usize, prec: i64) -> Result<Vec<Acb>> {
    let twist = Twist::new(chi)?;
    Ok(compose(f, len, prec, |t, len, wp| phase_jet(t, twist, len, wp)))
}

/// The first `len` terms of `Z(f)` for a character; an error unless that is primitive.
pub fn twisted_z_series(f: &[Acb], chi: &DirichletCharacter, len: usize, prec: i64) -> Result<Vec<Acb>> {
    let twist = Twist::new(chi)?;
    Ok(compose(f, len, prec, |t, len, wp| rotated_jet(t, twist, len, wp)))
}

/// The functions of [`Zeta`](crate::Zeta) as power series, truncated to `len` terms.
///
/// ```
/// use ballast::{Arb, Ball, Poly};
///
/// let zeta = Poly::variable(Arb::zero()).zeta_series(2, 64);
/// assert!(zeta.coefficient(1).overlaps(&-Arb::ln_sqrt_2pi(64)));
/// ```
impl<T: Elementary> Poly<T> {
    /// The Riemann zeta function.
    pub fn zeta_series(&self, len: usize, prec: i64) -> Self {
        self.hurwitz_zeta_series(&T::one(), len, prec)
    }

    /// The Hurwitz zeta function `ζ(self, a)`.
    #[doc(alias = "arb_poly_zeta_series", alias = "acb_poly_zeta_series")]
    #[doc(alias = "acb_dirichlet_zeta_jet", alias = "acb_dirichlet_zeta_jet_rs")]
    pub fn hurwitz_zeta_series(&self, a: &T, len: usize, prec: i64) -> Self {
        hurwitz_series(self.coefficients(), a, Pole::Kept, len, prec).into()
    }

    /// `ζ(self, a) - 1 / (self - 1)`, which has no pole at 1.
    pub fn deflated_zeta_series(&self, a: &T, len: usize, prec: i64) -> Self {
        hurwitz_series(self.coefficients(), a, Pole::Removed, len, prec).into()
    }

    /// The polylogarithm at `z` whose order is this series.
    #[doc(alias = "acb_poly_polylog_series")]
    pub fn polylog_series(&self, z: &T, len: usize, prec: i64) -> Self {
        polylog_series(self.coefficients(), z, len, prec).into()
    }

    /// The phase function `θ` of Hardy, Riemann and Siegel.
    #[doc(alias = "arb_poly_riemann_siegel_theta_series")]
    pub fn hardy_theta_series(&self, len: usize, prec: i64) -> Self {
        theta_series(self.coefficients(), len, prec).into()
    }

    /// Hardy's function `Z`.
    #[doc(alias = "arb_poly_riemann_siegel_z_series")]
    pub fn hardy_z_series(&self, len: usize, prec: i64) -> Self {
        z_series(self.coefficients(), len, prec).into()
    }
}

/// Hardy's functions for a character.
impl DirichletCharacter {
    /// The phase that makes [`hardy_z`](Self::hardy_z) real; an error unless the character is primitive.
    ///
    /// On the real line it is `Im log Γ((1/2 + δ + i t) / 2) + t log(q / π) / 2 - arg(ε) / 2`, with `δ = 1`
    /// for an odd character and else 0, and the [`root_number`](Self::root_number) `ε`.
    #[doc(alias = "acb_dirichlet_hardy_theta")]
    pub fn hardy_theta(&self, t: &Acb, prec: i64) -> Result<Acb> {
        Ok(twisted_theta_jet(t, self, 1, prec)?.remove(0))
    }

    /// `Z(t) = exp(i θ(t)) L(1/2 + i t, χ)`, which is real on the real line; an error unless the
    /// character is primitive.
    #[doc(alias = "acb_dirichlet_hardy_z")]
    pub fn hardy_z(&self, t: &Acb, prec: i64) -> Result<Acb> {
        Ok(twisted_z_jet(t, self, 1, prec)?.remove(0))
    }

    /// The first `len` terms of [`hardy_theta`](Self::hardy_theta) of a power series.
    #[doc(alias = "acb_dirichlet_hardy_theta_series")]
    pub fn hardy_theta_series(&self, t: &Poly<Acb>, len: usize, prec: i64) -> Result<Poly<Acb>> {
        twisted_theta_series(t.coefficients(), self, len, prec).map(Poly::from)
    }

    /// The first `len` terms of [`hardy_z`](Self::hardy_z) of a power series.
    #[doc(alias = "acb_dirichlet_hardy_z_series")]
    pub fn hardy_z_series(&self, t: &Poly<Acb>, len: usize, prec: i64) -> Result<Poly<Acb>> {
        twisted_z_series(t.coefficients(), self, len, prec).map(Poly::from)
    }
}
