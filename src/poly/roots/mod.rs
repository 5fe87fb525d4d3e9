//! Certified roots. Approximations come from iterations that prove nothing, and are then checked.

mod aberth;
mod bracket;
mod integer;
mod machine;
mod real;

pub use bracket::*;
pub use integer::*;
pub use real::*;

use super::{
    Coefficient, Scheme, derivative, evaluate,
    evaluate::{rectangular, table},
};
use crate::{Acb, Ball, Error, Result, Upper};

/// Fujiwara's bound on the roots: twice the largest `|f_(n-k) / f_n|^(1/k)`, with `f_0` halved.
pub fn root_bound<T: Ball>(f: &[T]) -> Upper {
    let Some((leading, rest)) = f.split_last() else { return Upper::INFINITY };
    let leading = leading.abs_lower();
    let term = |(index, c): (usize, &T)| {
        (c.abs_upper().mul_2exp(-i64::from(index == 0)) / &leading).root((rest.len() - index) as u64)
    };
    rest.iter().enumerate().map(term).max().map_or(Upper::ZERO, |largest| largest.mul_2exp(1))
}

/// A box around the midpoint `m` of `z` that contains a root of `f`, whose derivative is `slope`.
///
/// `f'(m) / f(m)` is the sum of `1 / (m - root)` over the `n` roots, so some root is within
/// `n |f(m) / f'(m)|`. Where the derivative may vanish, the box covers all roots.
pub fn root_inclusion<C: Coefficient<Acb>>(z: &Acb, f: &[C], slope: &[C], prec: i64) -> Acb {
    let m = z.midpoint();
    let powers = table(&m, f.len(), prec);
    let [value, slope] = [f, slope].map(|f| rectangular(f, &powers, prec));
    let radius = value.abs_upper() * (f.len().max(2) as u64 - 1) / slope.abs_lower();
    let radius = if value.is_zero() {
        Upper::ZERO
    } else if radius.is_finite() {
        radius
    } else {
        root_bound(f) + m.abs_upper()
    };
    m.with_error(&radius)
}

/// Whether `z` meets none of the boxes but the one with index `own`.
fn avoids_others(z: &Acb, boxes: &[Acb], own: usize) -> bool {
    boxes.iter().enumerate().all(|(index, other)| index == own || !z.overlaps(other))
}

/// Replaces approximations by boxes that each contain a root, moves those that meet no other to the
/// front, and returns their number.
pub fn validate_roots<C: Coefficient<Acb>>(roots: &mut [Acb], f: &[C], prec: i64) -> usize {
    let slope = derivative(f, prec);
    let boxes: Vec<_> = roots.iter().map(|z| root_inclusion(z, f, &slope, prec)).collect();
    let (isolated, crowded): (Vec<_>, Vec<_>) =
        (0..boxes.len()).partition(|&i| boxes[i].is_finite() && avoids_others(&boxes[i], &boxes, i));
    roots.iter_mut().zip(isolated.iter().chain(&crowded)).for_each(|(z, &index)| z.clone_from(&boxes[index]));
    isolated.len()
}

/// For disjoint boxes around all roots of a real polynomial: whether the box of this index avoids the
/// real axis, or surely holds a real root. The conjugate of its root is a root too, and is the same
/// one if the mirrored box meets no other.
fn is_settled(boxes: &[Acb], index: usize) -> bool {
    !boxes[index].im.contains_zero() || avoids_others(&boxes[index].conj(), boxes, index)
}

/// For disjoint boxes around all roots: whether `f` is real and each box on the axis has a real root.
pub fn validate_real_roots<T: Ball>(roots: &[Acb], f: &[T]) -> bool {
    f.iter().all(T::is_real) && (0..roots.len()).all(|index| is_settled(roots, index))
}

/// One sweep of the Durand-Kerner iteration. Each radius becomes the size of the step, which bounds
/// nothing.
pub fn durand_kerner_step(roots: &mut [Acb], f: &[Acb], prec: i64) {
    let f: Vec<_> = f.iter().map(Acb::midpoint).collect();
    for index in 0..roots.len() {
        let z = roots[index].midpoint();
        let others = roots[..index].iter().chain(&roots[index + 1..]);
        let product =
            others.fold(f[roots.len()].clone(), |p, w| p.mul(z.sub(w.midpoint(), prec), prec).midpoint());
        let step = evaluate(&f, &z, Scheme::Best, prec).midpoint().div(&product, prec).midpoint();
        roots[index] = Acb::from_parts(|i| {
            z.part(i).sub(step.part(i), prec).midpoint().with_error(&step.part(i).abs_upper())
        });
    }
}

/// Boxes that each contain a root, as many as the degree, and the number of isolated ones, which come
/// first. The search starts from `initial` if given, and takes up to `sweeps` sweeps at each precision.
#[inline(never)]
pub fn find_roots<C: Coefficient<Acb>>(
    f: &[C],
    initial: Option<&[Acb]>,
    sweeps: Option<usize>,
    prec: i64,
) -> Result<(Vec<Acb>, usize)> {
    let Some(degree) = f.len().checked_sub(1) else {
        return Err(Error::Domain("every number is a root of the zero polynomial"));
    };
    if f[degree].contains_zero() || !f.iter().all(C::is_finite) {
        return Ok((vec![Acb::zero().with_error(&Upper::INFINITY); degree], 0));
    } else if let [a, b] = f {
        return Ok((vec![(-a.div(b, prec)).into()], 1));
    }
    let middle: Vec<_> = f.iter().map(C::midpoint).collect();
    let mut search =
        aberth::Search::new(&middle, initial.filter(|initial| initial.iter().all(Acb::is_finite)));
    let all: Vec<_> = (0..degree).collect();
    if initial.is_some() {
        search.converge(&all, sweeps, prec)
    } else {
        search.ramp(&all, sweeps, prec)
    }
    let mut roots = search.points;
    roots.iter_mut().for_each(|z| *z = z.rounded(prec));
    let isolated = validate_roots(&mut roots, f, prec);
    Ok((roots, isolated))
}
