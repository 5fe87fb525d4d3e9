//! Piecewise real functions, extended to be analytic on vertical strips, for integration.

use crate::{Acb, Arb, Ball, ball::watch::judged, elementary::cuts::NEGATIVE, exact::returning::build};

/// What a function does on a ball where it is not analytic.
///
/// ```
/// use ballast::{Acb, Analyticity, Ball};
///
/// assert_eq!(Acb::new(-1, 2).real_abs(Analyticity::Required, 64), Acb::new(1, -2));
/// assert!(!Acb::i().real_abs(Analyticity::Required, 64).is_finite());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Analyticity {
    /// It encloses all of its values.
    Optional,
    /// It is indeterminate.
    Required,
}

impl Analyticity {
    /// `value()`, unless analyticity is required and `is_singular()` says that it may fail.
    #[doc(alias = "acb_sqrt_analytic", alias = "acb_rsqrt_analytic")]
    #[doc(alias = "acb_log_analytic", alias = "acb_pow_analytic")]
    pub fn check(self, is_singular: impl FnOnce() -> bool, value: impl FnOnce() -> Acb) -> Acb {
        if self == Analyticity::Required && is_singular() { Acb::indeterminate() } else { value() }
    }
}

impl Acb {
    fn piecewise(
        &self,
        analytic: Analyticity,
        at_break: impl Fn() -> bool,
        value: impl FnOnce() -> Acb,
    ) -> Acb {
        let _pause = judged(|judge| judge.doubt(self, &at_break));
        if self.is_finite() { analytic.check(at_break, value) } else { Acb::indeterminate() }
    }

    /// `self` in the right half plane and on the axis, and `-self` in the left.
    #[doc(alias = "acb_real_abs")]
    pub fn real_abs(&self, analytic: Analyticity, prec: i64) -> Acb {
        self.piecewise(
            analytic,
            || self.re.contains_zero(),
            || {
                if self.re.contains_zero() && !self.re.is_zero() {
                    return Acb::new(
                        Arb::from_zero_to(&self.re.abs_upper()),
                        self.im.union(&-&self.im, prec),
                    );
                }
                build(|z: &mut Acb| {
                    z.set_rounded(self, prec);
                    if self.re.mid.is_negative() {
                        z.negate();
                    }
                })
            },
        )
    }

    /// 1 in the right half plane and -1 in the left; between them, [`csgn`](Self::csgn).
    #[doc(alias = "acb_real_sgn")]
    pub fn real_signum(&self, analytic: Analyticity) -> Acb {
        self.piecewise(analytic, || self.re.contains_zero(), || self.csgn().into())
    }

    /// 1 in the right half plane and 0 in the left.
    #[doc(alias = "acb_real_heaviside")]
    pub fn real_heaviside(&self, analytic: Analyticity) -> Acb {
        if self.is_finite() && !self.re.contains_zero() {
            return i64::from(!self.re.mid.is_negative()).into();
        }
        self.real_signum(analytic).add(1, 2).mul_2exp(-1)
    }

    /// The floor of the real part.
    #[doc(alias = "acb_real_floor")]
    pub fn real_floor(&self, analytic: Analyticity, prec: i64) -> Acb {
        self.piecewise(analytic, || self.re.contains_integer(), || self.re.floor(prec).into())
    }

    /// The ceiling of the real part.
    #[doc(alias = "acb_real_ceil")]
    pub fn real_ceil(&self, analytic: Analyticity, prec: i64) -> Acb {
        self.piecewise(analytic, || self.re.contains_integer(), || self.re.ceil(prec).into())
    }

    /// The one of the two with the larger real part.
    #[doc(alias = "acb_real_max")]
    pub fn real_max(&self, other: &Acb, analytic: Analyticity, prec: i64) -> Acb {
        self.real_extreme(other, true, analytic, prec)
    }

    fn real_extreme(&self, other: &Acb, is_max: bool, analytic: Analyticity, prec: i64) -> Acb {
        let _pause = judged(|judge| {
            [self, other].into_iter().for_each(|z| judge.doubt(z, || self.re.overlaps(&other.re)))
        });
        if !other.is_finite() {
            return Acb::indeterminate();
        }
        let undecided = self.re.overlaps(&other.re);
        self.piecewise(
            analytic,
            || undecided,
            || {
                if undecided {
                    let re = if is_max { self.re.max(&other.re, prec) } else { self.re.min(&other.re, prec) };
                    return Acb::new(re, self.im.union(&other.im, prec));
                }
                if (self.re.mid > other.re.mid) == is_max { self } else { other }.rounded(prec)
            },
        )
    }

    /// The one of the two with the smaller real part.
    #[doc(alias = "acb_real_min")]
    pub fn real_min(&self, other: &Acb, analytic: Analyticity, prec: i64) -> Acb {
        self.real_extreme(other, false, analytic, prec)
    }

    /// The square root; for a real ball, that of the part that is not negative.
    #[doc(alias = "acb_real_sqrtpos")]
    pub fn real_sqrt_nonnegative(&self, analytic: Analyticity, prec: i64) -> Acb {
        let _pause = judged(|judge| judge.avoid(self, NEGATIVE));
        let root = || if self.is_real() { self.re.sqrt_nonnegative(prec).into() } else { self.sqrt(prec) };
        analytic.check(|| self.touches_cut(), root)
    }
}
