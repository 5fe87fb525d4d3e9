//! The public face of the hypergeometric functions, for real and complex balls alike.

use super::{
    Airy, Coulomb, GammaScale, IntegerDifferences, LegendreCut, airy, airy_zeros,
    bessel::{BesselKind, bessel},
    confluent, cuts, erf, erf_inverse,
    exponential_integrals::{ExpIntegral, li, shi},
    fine,
    gauss::Gauss,
    incomplete, legendre, orthogonal, pfq,
    together::coulomb_values,
    zero_f_one,
};
use crate::{
    Acb, Arb, Ball, Gamma, Int, Result,
    ball::watch::{continued, meromorphic},
    special::{
        lifting::{evaluated, lift, lower, no_cuts},
        midpoints::sharpen,
    },
};

/// Whether a function is divided by the gamma function of its lower parameters, which removes its
/// poles. The incomplete beta function is divided by the complete one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Normalization {
    /// Not divided.
    Plain,
    /// Divided.
    Regularized,
}

impl Normalization {
    fn is_regularized(self) -> bool {
        self == Normalization::Regularized
    }
}

/// The argument of the sine or cosine under a Fresnel integral.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FresnelPhase {
    /// `t^2`.
    Square,
    /// `pi t^2 / 2`, as in the DLMF.
    HalfPiSquare,
}

/// Hypergeometric functions of `self`.
///
/// In this trait and its relatives, a pole, an input that is not finite, and for a real ball a value
/// that is not real, give an indeterminate result. Like [`Ball`], they are sealed.
///
/// ```
/// use ballast::{Arb, Ball, Hypergeometric, Normalization};
///
/// // 2F1(1, 1; 2; -1) = log 2
/// let [one, two] = [1, 2].map(Arb::from);
/// let y = Arb::from(-1).hypergeometric_2f1(&one, &one, &two, Normalization::Plain, 64);
/// assert!(y.overlaps(&Arb::ln2(100)) && y.rel_accuracy_bits() >= 62);
/// ```
pub trait Hypergeometric: Gamma {
    /// The generalized function pFq. For `p = q + 1` it is continuous from below on its cut from 1. For a greater `p` the series
    /// must end.
    #[doc(alias = "arb_hypgeom_pfq", alias = "acb_hypgeom_pfq")]
    #[doc(alias = "acb_hypgeom_pfq_direct")]
    fn hypergeometric_pfq(&self, above: &[Self], below: &[Self], form: Normalization, prec: i64) -> Self {
        let (p, regularized) = (above.len(), form.is_regularized());
        let function = |x: &[Acb], prec| {
            let x: Vec<_> = x.iter().collect();
            let (z, above, below) = (x[0], &x[1..=p], &x[p + 1..]);
            let value = || pfq::pfq(above, below, z, regularized, prec);
            vec![continued(|judge| cuts::pfq(judge, above, below, regularized, z), value)]
        };
        let arguments: Vec<_> = [self].into_iter().chain(above).chain(below).map(lift).collect();
        let mut value = function(&arguments, prec);
        sharpen::<Self>(&mut value, &arguments.iter().collect::<Vec<_>>(), prec, &function);
        lower(value.remove(0))
    }

    /// The confluent limit function `0F1(; b; self)`.
    #[doc(alias = "arb_hypgeom_0f1", alias = "acb_hypgeom_0f1")]
    #[doc(alias = "acb_hypgeom_0f1_asymp", alias = "acb_hypgeom_0f1_direct")]
    fn hypergeometric_0f1(&self, b: &Self, form: Normalization, prec: i64) -> Self {
        evaluated([b, self], prec, no_cuts, |[b, z], prec| {
            zero_f_one::zero_f_one(b, z, form.is_regularized(), prec)
        })
    }

    /// Kummer's function `M(a, b, self)`.
    #[doc(
        alias = "arb_hypgeom_1f1",
        alias = "acb_hypgeom_1f1",
        alias = "arb_hypgeom_m",
        alias = "acb_hypgeom_m"
    )]
    #[doc(alias = "acb_hypgeom_m_1f1", alias = "acb_hypgeom_m_asymp")]
    #[doc(alias = "arb_hypgeom_1f1_integration")]
    fn hypergeometric_1f1(&self, a: &Self, b: &Self, form: Normalization, prec: i64) -> Self {
        evaluated([a, b, self], prec, no_cuts, |[a, b, z], prec| {
            confluent::m(a, b, z, form.is_regularized(), prec)
        })
    }

    /// Tricomi's function `U(a, b, self)`, with its cut on the negative axis.
    #[doc(alias = "arb_hypgeom_u", alias = "acb_hypgeom_u")]
    #[doc(alias = "arb_hypgeom_u_integration", alias = "acb_hypgeom_u_1f1")]
    #[doc(alias = "acb_hypgeom_u_asymp")]
    fn hypergeometric_u(&self, a: &Self, b: &Self, prec: i64) -> Self {
        if leaves_reals::<Self>(|| is_left(self) && !a.is_integer()) {
            return Self::indeterminate();
        }
        evaluated(
            [a, b, self],
            prec,
            |judge, [a, b, z]| cuts::u(judge, a, b, z),
            |[a, b, z], prec| confluent::u(a, b, z, prec),
        )
    }

    /// Gauss's function `2F1(a, b; c; self)`, continuous from below on its cut from 1.
    #[doc(alias = "arb_hypgeom_2f1", alias = "acb_hypgeom_2f1")]
    #[doc(alias = "arb_hypgeom_2f1_integration", alias = "acb_hypgeom_2f1_corner")]
    #[doc(alias = "acb_hypgeom_2f1_direct", alias = "acb_hypgeom_2f1_transform")]
    #[doc(alias = "acb_hypgeom_2f1_transform_limit")]
    fn hypergeometric_2f1(&self, a: &Self, b: &Self, c: &Self, form: Normalization, prec: i64) -> Self {
        if leaves_reals::<Self>(|| is_past_one(self) && !a.is_integer() && !b.is_integer()) {
            return Self::indeterminate();
        }
        self.hypergeometric_2f1_with([a, b, c], IntegerDifferences::default(), form, prec)
    }

    /// The same for inexact parameters `[a, b, c]` that are known to differ by `integers`.
    fn hypergeometric_2f1_with(
        &self,
        [a, b, c]: [&Self; 3],
        integers: IntegerDifferences,
        form: Normalization,
        prec: i64,
    ) -> Self {
        let (regularized, arguments) = (form.is_regularized(), [a, b, c, self].map(lift));
        // Right of 1, a contour gives no real value.
        let is_off_domain = Self::PARTS == 1 && self.part(0).certainly_gt(&Arb::one());
        let function = |x: &[Acb], integers, prec| {
            let (parameters, z) = ([&x[0], &x[1], &x[2]], &x[3]);
            let gauss = Gauss { integers, ..Gauss::new(parameters, regularized) };
            let value = || if is_off_domain { gauss.by_formulas(z, prec) } else { gauss.value(z, prec) };
            continued(|judge| cuts::gauss(judge, parameters, regularized, z), value)
        };
        // Other points of the balls need not differ by integers.
        let mut value = [function(&arguments, integers, prec)];
        sharpen::<Self>(&mut value, &arguments.each_ref(), prec, &|x, prec| {
            vec![function(x, Default::default(), prec)]
        });
        lower(std::mem::take(&mut value[0]))
    }
}

/// Whether a real ball is asked for a value that `is_complex`. It is indeterminate then, whatever work is spent on it.
fn leaves_reals<T: Ball>(is_complex: impl FnOnce() -> bool) -> bool {
    T::PARTS == 1 && is_complex()
}

/// Whether `z` lies on the cut of a logarithm.
fn is_left<T: Ball>(z: &T) -> bool {
    z.is_finite() && z.part(0).is_negative()
}

/// Whether `z` lies on a cut from 1 to the right.
fn is_past_one<T: Ball>(z: &T) -> bool {
    z.part(0).certainly_gt(&Arb::one())
}

/// Whether an order `m` that is no short fraction gives a Legendre function at a real `z` a phase.
fn has_phase<T: Ball>(first_kind: bool, m: &T, z: &T, cut: LegendreCut) -> bool {
    !m.is_multiple_of_2exp(-2)
        && z.part(0).abs().certainly_ne(&Arb::one())
        && match cut {
            LegendreCut::Outside => z.part(0).abs().certainly_gt(&Arb::one()),
            LegendreCut::Left => !first_kind || z.part(0).certainly_lt(&Arb::one()),
        }
}

fn bessel_of<T: Ball>(kind: BesselKind, nu: &T, z: &T, scaled: bool, prec: i64) -> T {
    if leaves_reals::<T>(|| is_left(z) && (matches!(kind, BesselKind::Y | BesselKind::K) || !nu.is_integer()))
    {
        return T::indeterminate();
    }
    evaluated(
        [nu, z],
        prec,
        |judge, [nu, z]| cuts::bessel(judge, kind, nu, z, scaled),
        |[nu, z], prec| bessel(kind, nu, z, scaled, prec),
    )
}

/// Ei, Ci or Chi.
fn logarithmic<T: Ball>(integral: ExpIntegral, z: &T, prec: i64) -> T {
    if leaves_reals::<T>(|| integral != ExpIntegral::Ei && is_left(z)) {
        return T::indeterminate();
    }
    let z = &lift(z);
    lower(continued(|judge| cuts::logarithmic(judge, integral, z), || integral.value(z, prec)))
}

/// Bessel, Airy and Coulomb functions of `self`. Their cuts are on the negative axis.
///
/// ```
/// use ballast::{Airy, Arb, Ball, Bessel};
///
/// // The series of J0(26) cancel, yet all bits are right.
/// assert!(Arb::from(26).bessel_j(&Arb::zero(), 53).rel_accuracy_bits() >= 51);
/// let root = Arb::airy_zero(Airy::Ai, &1.into(), 64)?;
/// assert!(root.airy(Airy::Ai, 64).contains_zero());
/// # Ok::<(), ballast::Error>(())
/// ```
pub trait Bessel: Gamma {
    /// The Bessel function of the first kind, of order `nu`.
    #[doc(
        alias = "arb_hypgeom_bessel_j",
        alias = "acb_hypgeom_bessel_j",
        alias = "arb_hypgeom_bessel_jy",
        alias = "acb_hypgeom_bessel_jy"
    )]
    #[doc(alias = "acb_hypgeom_bessel_j_0f1", alias = "acb_hypgeom_bessel_j_asymp")]
    fn bessel_j(&self, nu: &Self, prec: i64) -> Self {
        bessel_of(BesselKind::J, nu, self, false, prec)
    }

    /// The Bessel function of the second kind.
    #[doc(alias = "arb_hypgeom_bessel_y", alias = "acb_hypgeom_bessel_y")]
    fn bessel_y(&self, nu: &Self, prec: i64) -> Self {
        bessel_of(BesselKind::Y, nu, self, false, prec)
    }

    /// The modified Bessel function of the first kind.
    #[doc(alias = "arb_hypgeom_bessel_i", alias = "acb_hypgeom_bessel_i")]
    #[doc(alias = "arb_hypgeom_bessel_i_integration", alias = "acb_hypgeom_bessel_i_0f1")]
    #[doc(alias = "acb_hypgeom_bessel_i_asymp")]
    fn bessel_i(&self, nu: &Self, prec: i64) -> Self {
        bessel_of(BesselKind::I, nu, self, false, prec)
    }

    /// The modified Bessel function of the second kind.
    #[doc(alias = "arb_hypgeom_bessel_k", alias = "acb_hypgeom_bessel_k")]
    #[doc(alias = "arb_hypgeom_bessel_k_integration", alias = "acb_hypgeom_bessel_k_0f1")]
    #[doc(alias = "acb_hypgeom_bessel_k_asymp")]
    fn bessel_k(&self, nu: &Self, prec: i64) -> Self {
        bessel_of(BesselKind::K, nu, self, false, prec)
    }

    /// [`bessel_i`](Self::bessel_i) times `exp(-self)`.
    #[doc(alias = "arb_hypgeom_bessel_i_scaled", alias = "acb_hypgeom_bessel_i_scaled")]
    fn bessel_i_scaled(&self, nu: &Self, prec: i64) -> Self {
        bessel_of(BesselKind::I, nu, self, true, prec)
    }

    /// [`bessel_k`](Self::bessel_k) times `exp(self)`.
    #[doc(alias = "arb_hypgeom_bessel_k_scaled", alias = "acb_hypgeom_bessel_k_scaled")]
    fn bessel_k_scaled(&self, nu: &Self, prec: i64) -> Self {
        bessel_of(BesselKind::K, nu, self, true, prec)
    }

    /// An Airy function.
    #[doc(alias = "arb_hypgeom_airy", alias = "acb_hypgeom_airy")]
    #[doc(alias = "acb_hypgeom_airy_asymp", alias = "acb_hypgeom_airy_direct")]
    fn airy(&self, kind: Airy, prec: i64) -> Self {
        lower(std::mem::take(
            &mut airy::values(&lift(self), Airy::ALL.map(|other| other == kind), prec)[kind as usize],
        ))
    }

    /// The four Airy functions in the order of [`Airy::ALL`], in about the time of two.
    fn airy_all(&self, prec: i64) -> [Self; 4] {
        airy::values(&lift(self), [true; 4], prec).map(lower)
    }

    /// A Coulomb wave function with the angular momentum `l` and the Sommerfeld parameter `eta`.
    #[doc(alias = "arb_hypgeom_coulomb", alias = "acb_hypgeom_coulomb")]
    fn coulomb(&self, kind: Coulomb, l: &Self, eta: &Self, prec: i64) -> Self {
        coulomb_values(self, l, eta, prec)(kind)
    }
}

/// Integrals of elementary functions up to `self`.
///
/// ```
/// use ballast::{Arb, Ball, SpecialIntegrals};
///
/// let x = Arb::from(30);
/// assert!(x.erfc(64).rel_accuracy_bits() >= 62);
/// assert!(x.erfc(64).erfc_inverse(64).contains(&x));
/// ```
pub trait SpecialIntegrals: Gamma {
    /// The error function.
    #[doc(alias = "arb_hypgeom_erf", alias = "acb_hypgeom_erf")]
    #[doc(alias = "acb_hypgeom_erf_1f1a", alias = "acb_hypgeom_erf_1f1b")]
    #[doc(alias = "acb_hypgeom_erf_asymp")]
    fn erf(&self, prec: i64) -> Self {
        let _pause = meromorphic();
        lower(erf::erf(&lift(self), false, prec))
    }

    /// The complementary error function `1 - erf`, accurate where it is small.
    #[doc(alias = "arb_hypgeom_erfc", alias = "acb_hypgeom_erfc")]
    fn erfc(&self, prec: i64) -> Self {
        let _pause = meromorphic();
        lower(erf::erf(&lift(self), true, prec))
    }

    /// The imaginary error function `erf(i self) / i`.
    #[doc(alias = "arb_hypgeom_erfi", alias = "acb_hypgeom_erfi")]
    fn erfi(&self, prec: i64) -> Self {
        let _pause = meromorphic();
        lower(erf::erf(&lift(self).mul_i(), false, prec).div_i())
    }

    /// Fresnel's sine integral.
    #[doc(alias = "arb_hypgeom_fresnel", alias = "acb_hypgeom_fresnel")]
    fn fresnel_s(&self, phase: FresnelPhase, prec: i64) -> Self {
        let _pause = meromorphic();
        lower(erf::fresnel(false, &lift(self), phase == FresnelPhase::HalfPiSquare, prec))
    }

    /// Fresnel's cosine integral.
    #[doc(alias = "arb_hypgeom_fresnel", alias = "acb_hypgeom_fresnel")]
    fn fresnel_c(&self, phase: FresnelPhase, prec: i64) -> Self {
        let _pause = meromorphic();
        lower(erf::fresnel(true, &lift(self), phase == FresnelPhase::HalfPiSquare, prec))
    }

    /// The upper incomplete gamma function with the parameter `s`.
    #[doc(alias = "arb_hypgeom_gamma_upper", alias = "acb_hypgeom_gamma_upper")]
    #[doc(alias = "arb_hypgeom_gamma_upper_integration", alias = "acb_hypgeom_gamma_upper_1f1a")]
    #[doc(alias = "acb_hypgeom_gamma_upper_1f1b", alias = "acb_hypgeom_gamma_upper_asymp")]
    #[doc(alias = "acb_hypgeom_gamma_upper_singular")]
    fn gamma_upper(&self, s: &Self, scale: GammaScale, prec: i64) -> Self {
        if leaves_reals::<Self>(|| is_left(self) && !s.is_integer()) {
            return Self::indeterminate();
        }
        evaluated(
            [s, self],
            prec,
            |judge, [s, z]| cuts::gamma_upper(judge, s, z, scale),
            |[s, z], prec| incomplete::gamma_upper(s, z, scale, prec),
        )
    }

    /// The lower incomplete gamma function with the parameter `s`.
    #[doc(alias = "arb_hypgeom_gamma_lower", alias = "acb_hypgeom_gamma_lower")]
    fn gamma_lower(&self, s: &Self, scale: GammaScale, prec: i64) -> Self {
        if leaves_reals::<Self>(|| is_left(self) && !s.is_integer() && scale != GammaScale::Power) {
            return Self::indeterminate();
        }
        evaluated(
            [s, self],
            prec,
            |judge, [s, z]| cuts::gamma_lower(judge, s, z, scale),
            |[s, z], prec| incomplete::gamma_lower(s, z, scale, prec),
        )
    }

    /// The incomplete beta function: the integral of `t^(a - 1) (1 - t)^(b - 1)` from 0.
    #[doc(alias = "arb_hypgeom_beta_lower", alias = "acb_hypgeom_beta_lower")]
    fn beta_lower(&self, a: &Self, b: &Self, form: Normalization, prec: i64) -> Self {
        // An integer that is not positive makes the regularized function constant, whatever the other parameter is.
        let is_power =
            |p: &Self, other: &Self| !p.is_integer() && (!other.is_integer() || other.part(0).is_positive());
        let reaches_past_one = || !self.part(0).certainly_le(&Arb::one());
        if leaves_reals::<Self>(|| is_left(self) && is_power(a, b) || is_power(b, a) && reaches_past_one()) {
            return Self::indeterminate();
        }
        let regularized = form.is_regularized();
        evaluated(
            [a, b, self],
            prec,
            |judge, [a, b, z]| cuts::beta_lower(judge, a, b, z, regularized),
            |[a, b, z], prec| incomplete::beta_lower(a, b, z, regularized, prec),
        )
    }

    /// The generalized exponential integral `E_s(self)`.
    #[doc(alias = "arb_hypgeom_expint", alias = "acb_hypgeom_expint")]
    fn expint(&self, s: &Self, prec: i64) -> Self {
        self.gamma_upper(&(-s.clone()).add(1, fine(prec)), GammaScale::Power, prec)
    }

    /// The exponential integral Ei, which is real on the negative axis.
    #[doc(alias = "arb_hypgeom_ei", alias = "acb_hypgeom_ei")]
    #[doc(alias = "acb_hypgeom_ei_2f2", alias = "acb_hypgeom_ei_asymp")]
    fn ei(&self, prec: i64) -> Self {
        logarithmic(ExpIntegral::Ei, self, prec)
    }

    /// The sine integral.
    #[doc(alias = "arb_hypgeom_si", alias = "acb_hypgeom_si")]
    #[doc(alias = "acb_hypgeom_si_1f2", alias = "acb_hypgeom_si_asymp")]
    fn si(&self, prec: i64) -> Self {
        let _pause = meromorphic();
        lower(ExpIntegral::Si.value(&lift(self), prec))
    }

    /// The cosine integral.
    #[doc(alias = "arb_hypgeom_ci", alias = "acb_hypgeom_ci")]
    #[doc(alias = "acb_hypgeom_ci_2f3", alias = "acb_hypgeom_ci_asymp")]
    fn ci(&self, prec: i64) -> Self {
        logarithmic(ExpIntegral::Ci, self, prec)
    }

    /// The hyperbolic cosine integral.
    #[doc(alias = "arb_hypgeom_chi", alias = "acb_hypgeom_chi")]
    #[doc(alias = "acb_hypgeom_chi_2f3", alias = "acb_hypgeom_chi_asymp")]
    fn chi(&self, prec: i64) -> Self {
        logarithmic(ExpIntegral::Chi, self, prec)
    }

    /// The hyperbolic sine integral.
    #[doc(alias = "arb_hypgeom_shi", alias = "acb_hypgeom_shi")]
    fn shi(&self, prec: i64) -> Self {
        let _pause = meromorphic();
        lower(shi(&lift(self), prec))
    }

    /// The logarithmic integral from 0.
    #[doc(alias = "arb_hypgeom_li", alias = "acb_hypgeom_li")]
    fn li(&self, prec: i64) -> Self {
        if leaves_reals::<Self>(|| is_left(self)) {
            return Self::indeterminate();
        }
        let z = &lift(self);
        lower(continued(|judge| cuts::li(judge, z), || li(z, false, prec)))
    }

    /// The logarithmic integral from 2.
    fn li_offset(&self, prec: i64) -> Self {
        if leaves_reals::<Self>(|| is_left(self)) {
            return Self::indeterminate();
        }
        let z = &lift(self);
        lower(continued(|judge| cuts::li(judge, z), || li(z, true, prec)))
    }
}

/// Orthogonal polynomials in `self`, and the functions that continue them to any degree `n`.
///
/// ```
/// use ballast::{Arb, Orthogonal};
///
/// assert_eq!(Arb::from(2).hermite_h(&Arb::from(3), 64), Arb::from(40));
/// ```
pub trait Orthogonal: Gamma {
    /// Chebyshev's function of the first kind.
    #[doc(alias = "arb_hypgeom_chebyshev_t", alias = "acb_hypgeom_chebyshev_t")]
    fn chebyshev_t_function(&self, n: &Self, prec: i64) -> Self {
        evaluated(
            [n, self],
            prec,
            |judge, [n, z]| {
                cuts::jacobi(
                    judge,
                    n,
                    || [0.0, 0.5].map(Acb::from),
                    z,
                    |z, prec| orthogonal::chebyshev(false, n, z, prec),
                )
            },
            |[n, z], prec| orthogonal::chebyshev(false, n, z, prec),
        )
    }

    /// Chebyshev's function of the second kind.
    #[doc(alias = "arb_hypgeom_chebyshev_u", alias = "acb_hypgeom_chebyshev_u")]
    fn chebyshev_u_function(&self, n: &Self, prec: i64) -> Self {
        evaluated(
            [n, self],
            prec,
            |judge, [n, z]| {
                cuts::jacobi(
                    judge,
                    n,
                    || [2.0, 1.5].map(Acb::from),
                    z,
                    |z, prec| orthogonal::chebyshev(true, n, z, prec),
                )
            },
            |[n, z], prec| orthogonal::chebyshev(true, n, z, prec),
        )
    }

    /// Jacobi's function with the parameters `a` and `b`.
    #[doc(alias = "arb_hypgeom_jacobi_p", alias = "acb_hypgeom_jacobi_p")]
    fn jacobi_p(&self, n: &Self, a: &Self, b: &Self, prec: i64) -> Self {
        evaluated(
            [n, a, b, self],
            prec,
            |judge, [n, a, b, z]| {
                let parameters = || [a.add(b, fine(0)), a.clone()].map(|x| x.add(1, fine(0)));
                cuts::jacobi(judge, n, parameters, z, |z, prec| orthogonal::jacobi(n, a, b, z, prec));
            },
            |[n, a, b, z], prec| orthogonal::jacobi(n, a, b, z, prec),
        )
    }

    /// Gegenbauer's function of order `m`.
    #[doc(alias = "arb_hypgeom_gegenbauer_c", alias = "acb_hypgeom_gegenbauer_c")]
    fn gegenbauer_c(&self, n: &Self, m: &Self, prec: i64) -> Self {
        evaluated(
            [n, m, self],
            prec,
            |judge, [n, m, z]| {
                let parameters = || [m.mul_2exp(1), m.add(Acb::from(0.5), fine(0))];
                cuts::jacobi(judge, n, parameters, z, |z, prec| orthogonal::gegenbauer(n, m, z, prec));
            },
            |[n, m, z], prec| orthogonal::gegenbauer(n, m, z, prec),
        )
    }

    /// Laguerre's function of order `m`; indeterminate at a negative integer degree.
    #[doc(alias = "arb_hypgeom_laguerre_l", alias = "acb_hypgeom_laguerre_l")]
    fn laguerre_l(&self, n: &Self, m: &Self, prec: i64) -> Self {
        evaluated([n, m, self], prec, no_cuts, |[n, m, z], prec| orthogonal::laguerre(n, m, z, prec))
    }

    /// Hermite's function, in the physicists' convention.
    #[doc(alias = "arb_hypgeom_hermite_h", alias = "acb_hypgeom_hermite_h")]
    fn hermite_h(&self, n: &Self, prec: i64) -> Self {
        evaluated([n, self], prec, no_cuts, |[n, z], prec| orthogonal::hermite(n, z, prec))
    }

    /// The associated Legendre function of the first kind, of order `m`.
    #[doc(alias = "arb_hypgeom_legendre_p", alias = "acb_hypgeom_legendre_p")]
    #[doc(alias = "acb_hypgeom_legendre_p_uiui_rec")]
    fn legendre_p(&self, n: &Self, m: &Self, cut: LegendreCut, prec: i64) -> Self {
        if leaves_reals::<Self>(|| has_phase(true, m, self, cut)) {
            return Self::indeterminate();
        }
        evaluated(
            [n, m, self],
            prec,
            |judge, [n, m, z]| {
                cuts::legendre(judge, (true, cut), [n, m, z], |z, prec| {
                    legendre::legendre_p(n, m, z, cut, prec)
                })
            },
            |[n, m, z], prec| legendre::legendre_p(n, m, z, cut, prec),
        )
    }

    /// The associated Legendre function of the second kind, of order `m`.
    #[doc(alias = "arb_hypgeom_legendre_q", alias = "acb_hypgeom_legendre_q")]
    fn legendre_q(&self, n: &Self, m: &Self, cut: LegendreCut, prec: i64) -> Self {
        if leaves_reals::<Self>(|| has_phase(false, m, self, cut)) {
            return Self::indeterminate();
        }
        evaluated(
            [n, m, self],
            prec,
            |judge, [n, m, z]| {
                cuts::legendre(judge, (false, cut), [n, m, z], |z, prec| {
                    legendre::legendre_q(n, m, z, cut, prec)
                })
            },
            |[n, m, z], prec| legendre::legendre_q(n, m, z, cut, prec),
        )
    }
}

impl Hypergeometric for Arb {}
impl Hypergeometric for Acb {}
impl Bessel for Arb {}
impl Bessel for Acb {}
impl SpecialIntegrals for Arb {}
impl SpecialIntegrals for Acb {}
impl Orthogonal for Arb {}
impl Orthogonal for Acb {}

impl Arb {
    /// The inverse of the error function, which is infinite at -1 and 1.
    #[doc(alias = "arb_hypgeom_erfinv")]
    pub fn erf_inverse(&self, prec: i64) -> Arb {
        erf_inverse::inverse(self, false, prec)
    }

    /// The inverse of the complementary error function, which is infinite at 0 and 2.
    #[doc(alias = "arb_hypgeom_erfcinv")]
    pub fn erfc_inverse(&self, prec: i64) -> Arb {
        erf_inverse::inverse(self, true, prec)
    }

    /// The `n`-th real zero of an Airy function, counted from 1 leftward.
    #[doc(alias = "arb_hypgeom_airy_zero")]
    pub fn airy_zero(kind: Airy, n: &Int, prec: i64) -> Result<Arb> {
        airy_zeros::zero(kind, n, prec)
    }
}

impl Acb {
    /// The spherical harmonic of degree `n` and order `m`, at the polar angle `theta` and the azimuth
    /// `phi`. It has norm 1, and the phase of Condon and Shortley.
    #[doc(alias = "acb_hypgeom_spherical_y")]
    pub fn spherical_harmonic(n: i64, m: i64, theta: &Acb, phi: &Acb, prec: i64) -> Acb {
        if legendre::is_void(n, m) {
            return Acb::zero();
        }
        evaluated([theta, phi], prec, no_cuts, |[theta, phi], prec| {
            legendre::spherical(n, m, theta, phi, prec)
        })
    }
}
