//! Products of polynomials: the choice of method, and the cases that reduce to a simpler product.

mod midpoints;
mod radii;
mod rescale;
mod schoolbook;
mod tiling;

use std::{ops::Range, ptr};

use crate::{
    Arb, Ball, Sign,
    exact::threads,
    kernel::{
        limbs::limbs_for,
        ntt::{PartRing, TransformPlan},
        thresholds,
    },
};

/// How to multiply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Whichever is likely to be faster.
    Fastest,
    /// A dot product for each coefficient.
    Classical,
    /// Exact products of blocks of midpoints, and a separate product for the radii.
    Block,
}

/// The length of the product of polynomials of these lengths.
pub fn product_len(x: usize, y: usize) -> usize {
    if x == 0 || y == 0 { 0 } else { x + y - 1 }
}

/// The product.
pub fn mul<T: Ball>(x: &[T], y: &[T], prec: i64) -> Vec<T> {
    mul_low(x, y, usize::MAX, prec)
}

/// The product, truncated to at most `len` coefficients.
pub fn mul_low<T: Ball>(x: &[T], y: &[T], len: usize, prec: i64) -> Vec<T> {
    mul_range(x, y, 0..len, prec)
}

/// Those coefficients of the product with an index in `range` that exist.
pub fn mul_range<T: Ball>(x: &[T], y: &[T], range: Range<usize>, prec: i64) -> Vec<T> {
    let mut out = super::zeros(range.end.min(product_len(x.len(), y.len())).saturating_sub(range.start));
    mul_into(&mut out, x, y, range.start, Method::Fastest, prec);
    out
}

/// Sets `out` to the coefficients of the product from the index `start` on. One and the same slice
/// stands for one polynomial, which is squared.
pub fn mul_into<T: Ball>(out: &mut [T], x: &[T], y: &[T], start: usize, method: Method, prec: i64) {
    let end = (start + out.len()).min(product_len(x.len(), y.len()));
    let (out, beyond) = out.split_at_mut(end.saturating_sub(start));
    beyond.fill_with(T::zero);
    if out.is_empty() {
        return;
    }
    let (x, y) = (super::low(x, end), super::low(y, end));
    match method {
        Method::Fastest | Method::Classical if schoolbook::mul(out, x, y, start, prec) => {}
        Method::Fastest if block_pays(x, y, &(start..end), prec) => block(out, x, y, start, prec),
        Method::Block => block(out, x, y, start, prec),
        _ => classical(out, x, y, start, prec),
    }
}

/// The indices in `x` of the terms of the coefficient `k`.
fn terms(lens: [usize; 2], k: usize) -> Range<usize> {
    (k + 1).saturating_sub(lens[1])..lens[0].min(k + 1)
}

/// The coefficient `k` of the product, which exists.
pub(super) fn coefficient<T: Ball>(x: &[T], y: &[T], k: usize, prec: i64) -> T {
    let Range { start, end } = terms([x.len(), y.len()], k);
    let pairs = x[start..end].iter().zip(y[..=k - start].iter().rev());
    if end - start == 1 {
        x[start].mul(&y[k - start], prec)
    } else if ptr::eq(x, y) {
        let half = k.is_multiple_of(2).then(|| x[k / 2].mul_2exp(-1));
        let middle = half.as_ref().map(|half| (half, &x[k / 2]));
        let mut sum = T::dot(None, Sign::Plus, pairs.take((end - start) / 2).chain(middle), prec);
        sum.scale_2exp(1);
        sum
    } else {
        T::dot(None, Sign::Plus, pairs, prec)
    }
}

fn classical<T: Ball>(out: &mut [T], x: &[T], y: &[T], start: usize, prec: i64) {
    for (k, z) in (start..).zip(out) {
        match terms([x.len(), y.len()], k) {
            Range { start, end } if end - start == 1 => z.set_mul(&x[start], &y[k - start], prec),
            _ => *z = coefficient(x, y, k, prec),
        }
    }
}

/// An estimate of the cycles that dot products take for the coefficients `wanted`, with parts of this
/// many limbs. Like [`TransformPlan::cost`], it counts a complex transform as one.
fn classical_cost(lens: [usize; 2], wanted: &Range<usize>, limbs: [usize; 2], parts: usize) -> usize {
    let below = |k: usize| {
        let triangle = |side: usize| side * (side + 1) / 2;
        triangle(k) - triangle(k.saturating_sub(lens[0])) - triangle(k.saturating_sub(lens[1]))
    };
    let (short, long) = (limbs[0].min(limbs[1]), limbs[0].max(limbs[1]));
    let term = thresholds::POLY_TERM_CYCLES[usize::from((5..=8).contains(&long))]
        + long * short.min(8 + short / 6).min(120);
    (below(wanted.end) - below(wanted.start)).saturating_mul(term * parts)
}

fn block_pays<T: Ball>(x: &[T], y: &[T], wanted: &Range<usize>, prec: i64) -> bool {
    let lens = [x.len(), y.len()];
    if lens[0].min(lens[1]) <= 2 {
        return false;
    }
    let limbs = [x, y].map(|x| {
        let sampled = x.iter().rev().step_by(x.len() / 4 + 1).chain([&x[x.len() / 2 - 1]]);
        sampled.flat_map(T::parts).map(|x| x.mid.len()).fold(1, usize::max).min(limbs_for(prec.max(1)) + 1)
    });
    let classical = classical_cost(lens, wanted, limbs, T::PARTS) >> u32::from(ptr::eq(x, y));
    let overhead = thresholds::POLY_BLOCK_CYCLES * (lens[0] + lens[1] + 12);
    classical > overhead
        && classical > overhead + TransformPlan::new(lens, limbs.map(|limbs| 64 * limbs + 32)).cost
}

/// The ring of the integers that stand for the midpoints of `T`.
fn ring<T: Ball>() -> PartRing {
    if T::PARTS == 1 { PartRing::Real } else { PartRing::Complex }
}

#[inline(never)]
fn block<T: Ball>(out: &mut [T], x: &[T], y: &[T], start: usize, prec: i64) {
    let both = || x.iter().chain(if ptr::eq(x, y) { &[] } else { y });
    if !both().flat_map(T::parts).all(tiling::is_tame) {
        if both().all(T::is_finite) {
            return rescale::mul(out, x, y, start, prec);
        }
        return around_unknowns(out, x, y, start, prec);
    }
    let step = common_step(x, y);
    if step > 1 {
        return deflated(out, x, y, start, step, prec);
    }
    if T::PARTS == 2 && (x.iter().all(T::is_real) || y.iter().all(T::is_real) || both().any(is_lopsided)) {
        return by_parts(out, x, y, start, prec);
    }
    let bits = || [x, y].map(|x| x[x.len() / 2].bits().clamp(1, prec.max(1)) as usize);
    threads::with_team(
        threads::available() > 1 && TransformPlan::new([x.len(), y.len()], bits()).shared,
        || {
            threads::for_pieces(out.len() > thresholds::POLY_THREADS_LEN, out, 1, |_, out| {
                out.fill_with(T::zero)
            });
            radii::add(out, x, y, start);
            midpoints::add(out, x, y, start, prec);
        },
    );
}

/// Applies `product` to the images of `x` and `y`; the image of a square is a square.
fn on_images<T, U>(x: &[T], y: &[T], image: impl Fn(&[T]) -> Vec<U>, product: impl FnOnce(&[U], &[U])) {
    let (first, second) = (image(x), (!ptr::eq(x, y)).then(|| image(y)));
    product(&first, second.as_ref().unwrap_or(&first));
}

/// Leaves out the coefficients that are not finite, and then spoils every sum that has one of them.
fn around_unknowns<T: Ball>(out: &mut [T], x: &[T], y: &[T], start: usize, prec: i64) {
    let finite = |x: &[T]| x.iter().map(|c| if c.is_finite() { c.clone() } else { T::zero() }).collect();
    on_images(x, y, finite, |x, y| block(out, x, y, start, prec));
    for (x, other) in [(x, y.len()), (y, x.len())] {
        let mut spoilt_until = 0;
        for k in 0..start + out.len() {
            if x.get(k).is_some_and(|c| !c.is_finite()) {
                spoilt_until = k + other;
            }
            if (start..spoilt_until).contains(&k) {
                out[k - start] = T::indeterminate();
            }
        }
    }
}

/// The index of the first coefficient that is not exactly zero.
pub fn valuation<T: Ball>(x: &[T]) -> Option<usize> {
    x.iter().position(|c| !c.is_zero())
}

/// The greatest common divisor of the distances between terms, within each factor.
fn common_step<T: Ball>(x: &[T], y: &[T]) -> usize {
    let mut step = 0;
    for x in [x, y] {
        let first = valuation(x).unwrap_or(x.len());
        for distance in (1..x.len() - first).filter(|distance| !x[first + distance].is_zero()) {
            step = super::gcd(distance, step);
            if step == 1 {
                return 1;
            }
        }
    }
    step
}

/// Multiplies polynomials in `x^step`, such as even and odd series, without their zeros.
fn deflated<T: Ball>(out: &mut [T], x: &[T], y: &[T], start: usize, step: usize, prec: i64) {
    out.fill_with(T::zero);
    let (Some(i), Some(j)) = (valuation(x), valuation(y)) else { return };
    let [first, end] = [start, start + out.len()].map(|k| k.saturating_sub(i + j).div_ceil(step));
    let thinned = |x: &[T]| x.iter().skip_while(|c| c.is_zero()).step_by(step).cloned().collect();
    on_images(x, y, thinned, |x, y| {
        for (k, c) in (first..).zip(mul_range(x, y, first..end, prec)) {
            out[i + j + k * step - start] = c;
        }
    });
}

/// Whether the two parts differ too much in size to share a scale.
fn is_lopsided<T: Ball>(z: &T) -> bool {
    let (re, im) = (z.part(0), z.part(T::PARTS - 1));
    let far = |x: &crate::Int, y: &crate::Int| x.word().abs_diff(y.word()) > 400;
    !re.mid.is_zero() && !im.mid.is_zero() && far(re.mid.exponent(), im.mid.exponent())
        || !re.rad.is_zero() && !im.rad.is_zero() && far(re.rad.exponent(), im.rad.exponent())
}

/// A complex product as up to four real ones.
fn by_parts<T: Ball>(out: &mut [T], x: &[T], y: &[T], start: usize, prec: i64) {
    let parts = |x: &[T]| {
        let part = |index| super::trimmed(x.iter().map(|z| z.part(index).clone()).collect());
        vec![part(0), part(1)]
    };
    on_images(x, y, parts, |x: &[Vec<Arb>], y| {
        let (range, real) = (start..start + out.len(), x[1].is_empty() || y[1].is_empty());
        let working = if real { prec } else { prec.saturating_add(8) };
        for part in 0..2 {
            let [first, second] = [0, 1].map(|i| mul_range(&x[i], &y[i ^ part], range.clone(), working));
            let sign = if part == 0 { Sign::Minus } else { Sign::Plus };
            let mut sum =
                if second.is_empty() && real { first } else { super::combine(&first, &second, sign, prec) };
            sum.resize_with(out.len(), Arb::zero);
            out.iter_mut().zip(sum).for_each(|(z, sum)| *z.part_mut(part) = sum);
        }
    });
}
