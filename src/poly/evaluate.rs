//! Values at one point.

use super::derivative;
use crate::{
    Acb, Arb, Ball, Sign,
    approx::rectangular::by_blocks,
    ball::Sealed,
    exact::returning::build,
    kernel::thresholds::{POLY_LOPSIDED, poly_horner_len},
};

/// A kind of coefficient whose polynomials have values at points of the type `T`: real coefficients
/// at either kind of point, and complex ones at complex points.
pub trait Coefficient<T: Ball>: Ball + Into<T> {
    /// Sets `z` to `x * y + self`.
    #[doc(hidden)]
    fn plus_product(&self, z: &mut T, x: &T, y: &T, prec: i64);
    /// `initial` plus the dot product.
    #[doc(hidden)]
    fn combination(coefficients: &[Self], powers: &[T], initial: Option<&T>, prec: i64) -> T;
}

impl<T: Ball> Coefficient<T> for T {
    #[inline]
    fn plus_product(&self, z: &mut T, x: &T, y: &T, prec: i64) {
        z.set_fma(x, y, self, prec);
    }

    fn combination(coefficients: &[T], powers: &[T], initial: Option<&T>, prec: i64) -> T {
        T::dot(initial, Sign::Plus, coefficients.iter().zip(powers), prec)
    }
}

impl Coefficient<Acb> for Arb {
    fn plus_product(&self, z: &mut Acb, x: &Acb, y: &Acb, prec: i64) {
        if x.is_real() && y.is_real() && x.is_finite() && y.is_finite() {
            z.re.set_fma(&x.re, &y.re, self, prec);
            z.im = Arb::zero();
        } else {
            z.set_mul(x, y, prec);
            z.re.increase(self, Sign::Plus, prec);
        }
    }

    fn combination(coefficients: &[Arb], powers: &[Acb], initial: Option<&Acb>, prec: i64) -> Acb {
        Acb::from_parts(|part| {
            let pairs = coefficients.iter().zip(powers.iter().map(|power| power.part(part)));
            Arb::dot(initial.map(|z| z.part(part)), Sign::Plus, pairs, prec)
        })
    }
}

/// How to evaluate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme {
    /// Whichever suits the input.
    Best,
    /// Horner's rule.
    Horner,
    /// Dot products with a table of powers, joined by Horner's rule.
    Rectangular,
}

impl Scheme {
    /// Horner's rule passes on the radius of the point best. But each complex step widens a rectangle by
    /// up to a factor of `sqrt 2`, and full products are wasted on short coefficients.
    fn is_rectangular<C: Ball, T: Ball>(self, f: &[C], x: &T, prec: i64) -> bool {
        let lopsided =
            || prec >= POLY_LOPSIDED.1 && x.bits() > prec / 2 && f.iter().all(|c| c.bits() <= prec / 2);
        match self {
            Scheme::Best => {
                f.len() > poly_horner_len() && (x.is_exact() || !x.is_real())
                    || f.len() > POLY_LOPSIDED.0 && lopsided()
            }
            scheme => scheme == Scheme::Rectangular && f.len() > 2,
        }
    }
}

/// The powers of `x` for a polynomial of this length.
pub(super) fn table<T: Ball>(x: &T, len: usize, prec: i64) -> Vec<T> {
    x.powers(len.isqrt() + 2, prec)
}

/// The value at the point whose [`table`] is given.
#[inline(never)]
pub(super) fn rectangular<C: Coefficient<T>, T: Ball>(f: &[C], powers: &[T], prec: i64) -> T {
    let (giant, powers) = powers.split_last().expect("a table is not empty");
    let block = |range, above: Option<T>| {
        C::combination(&f[range], powers, above.map(|sum| sum.mul(giant, prec)).as_ref(), prec)
    };
    by_blocks(f.len(), powers.len(), block).unwrap_or_default()
}

/// Sets `value`, and perhaps the `slope`, by Horner's rule for at least two coefficients. Each alternates with a spare ball, so that no
/// step moves one.
#[inline(always)]
fn horner<C: Coefficient<T>, T: Ball>(value: &mut T, slope: Option<&mut T>, f: &[C], x: &T, prec: i64) {
    let (top, rest) = f.split_last().expect("there are coefficients");
    let (mut spare, mut spare_slope) = (T::zero(), T::zero());
    let is_even = rest.len().is_multiple_of(2);
    let (mut sum, mut next) = if is_even { (value, &mut spare) } else { (&mut spare, value) };
    let mut slopes =
        slope.map(|slope| if is_even { (slope, &mut spare_slope) } else { (&mut spare_slope, slope) });
    (0..C::PARTS).for_each(|part| sum.part_mut(part).clone_from(top.part(part)));
    for (step, c) in rest.iter().rev().enumerate() {
        if let Some((slope, next)) = &mut slopes {
            if step == 0 {
                next.set_rounded(sum, prec)
            } else {
                next.set_fma(slope, x, sum, prec)
            }
            std::mem::swap(slope, next);
        }
        c.plus_product(next, sum, x, prec);
        std::mem::swap(&mut sum, &mut next);
    }
}

/// The value at `x`.
pub fn evaluate<C: Coefficient<T>, T: Ball>(f: &[C], x: &T, scheme: Scheme, prec: i64) -> T {
    match f {
        [] => T::zero(),
        [c, rest @ ..] if rest.is_empty() || x.is_zero() => c.rounded(prec).into(),
        _ if scheme.is_rectangular(f, x, prec) => rectangular(f, &table(x, f.len(), prec), prec),
        _ => build(move |value| horner(value, None, f, x, prec)),
    }
}

/// The value and the derivative at `x`.
pub fn evaluate2<C: Coefficient<T>, T: Ball>(f: &[C], x: &T, scheme: Scheme, prec: i64) -> (T, T) {
    if x.is_zero() || f.len() <= 1 {
        let term = |k: usize| f.get(k).map_or_else(T::zero, |c| c.rounded(prec).into());
        return (term(0), term(1));
    } else if !scheme.is_rectangular(f, x, prec) {
        return build(move |(value, slope): &mut (T, T)| horner(value, Some(slope), f, x, prec));
    }
    let (powers, slope) = (table(x, f.len(), prec), derivative(f, prec));
    (rectangular(f, &powers, prec), rectangular(&slope, &powers, prec))
}
