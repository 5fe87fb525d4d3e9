//! Products of linear factors, and evaluation and interpolation at many points.

use super::{Scheme, add, derivative, div_rem, div_root, evaluate, get, mul, mul_low, zeros};
use crate::{Acb, Arb, Ball, exact::threads};

/// The product of `factor(i)` for `i` in `start..end`, truncated to `len`, as a balanced tree.
pub(super) fn product<T: Ball>(
    start: usize,
    end: usize,
    factor: &(dyn Fn(usize) -> Vec<T> + Sync),
    len: usize,
    prec: i64,
) -> Vec<T> {
    match end - start {
        0 => vec![T::one()],
        1 => factor(start),
        count => {
            let (middle, large) = (start + count / 2, count as i64 > 100_000 / prec.max(64));
            let half = |start, end| move || product(start, end, factor, len, prec);
            let (x, y) = threads::join(large, half(start, middle), half(middle, end));
            mul_low(&x, &y, len, prec)
        }
    }
}

fn linear<T: Ball>(root: &T) -> Vec<T> {
    vec![-root.clone(), T::one()]
}

/// The monic polynomial with these roots, truncated to at most `len > 1` coefficients.
pub fn from_roots<T: Ball>(roots: &[T], len: usize, prec: i64) -> Vec<T> {
    let pair = |index: usize| match &roots[2 * index..] {
        [a, b, ..] => vec![a.mul(b, prec), -a.add(b, prec), T::one()],
        last => linear(&last[0]),
    };
    product(0, roots.len().div_ceil(2), &pair, len, prec)
}

/// The monic polynomial with the roots `real`, `complex` and the conjugates of `complex`.
pub fn from_conjugate_roots(real: &[Arb], complex: &[Acb], prec: i64) -> Vec<Arb> {
    let factor = |index: usize| match complex.get(index) {
        Some(z) => vec![z.re.fma(&z.re, z.im.square(prec), prec), -z.re.mul_2exp(1), Arb::one()],
        None => linear(&real[index - complex.len()]),
    };
    product(0, real.len() + complex.len(), &factor, usize::MAX, prec)
}

/// The lengths of the levels of a product tree on `count` points. Level `h` holds the products of
/// `2^h` linear factors one after the other, and the top level holds at most two.
pub fn level_lens(count: usize) -> impl Iterator<Item = usize> {
    (0..count.next_power_of_two().ilog2().max(1)).map(move |height| count + count.div_ceil(1 << height))
}

/// The levels of the product tree on these points.
pub fn build_tree<T: Ball>(points: &[T], prec: i64) -> Vec<Vec<T>> {
    let mut tree = vec![points.iter().flat_map(linear).collect::<Vec<_>>()];
    for height in 0..level_lens(points.len()).count() - 1 {
        let size = (1 << height) + 1;
        let level = tree[height].chunks(2 * size).flat_map(|pair| join(pair, size, prec)).collect();
        tree.push(level);
    }
    tree
}

/// The product of a polynomial of length `size` and the one after it, if there is one.
fn join<T: Ball>(pair: &[T], size: usize, prec: i64) -> Vec<T> {
    if pair.len() > size { mul(&pair[..size], &pair[size..], prec) } else { pair.to_vec() }
}

/// The values at the points of a tree, by remainders.
pub fn evaluate_on_tree<T: Ball>(f: &[T], tree: &[impl AsRef<[T]>], prec: i64) -> Vec<T> {
    let mut remainders = vec![f.to_vec()];
    for (height, level) in tree.iter().enumerate().rev() {
        let divisors = level.as_ref().chunks((1 << height) + 1).enumerate();
        remainders =
            divisors.map(|(index, divisor)| div_rem(&remainders[index / 2], divisor, prec).1).collect();
    }
    remainders.iter().map(|remainder| get(remainder, 0)).collect()
}

/// The values at the points, one by one.
pub fn evaluate_each<T: Ball>(f: &[T], points: &[T], prec: i64) -> Vec<T> {
    points.iter().map(|x| evaluate(f, x, Scheme::Best, prec)).collect()
}

/// The reciprocals of the derivative of the tree's whole product at its points.
pub fn interpolation_weights<T: Ball>(tree: &[impl AsRef<[T]>], prec: i64) -> Vec<T> {
    let whole = join(tree[tree.len() - 1].as_ref(), (1 << (tree.len() - 1)) + 1, prec);
    evaluate_on_tree(&derivative(&whole, prec), tree, prec).iter().map(|slope| slope.recip(prec)).collect()
}

/// Lagrange's formula, summed up the tree.
pub fn interpolate_on_tree<T: Ball>(
    values: &[T],
    tree: &[impl AsRef<[T]>],
    weights: &[T],
    prec: i64,
) -> Vec<T> {
    let mut sums: Vec<T> = values.iter().zip(weights).map(|(y, weight)| y.mul(weight, prec)).collect();
    for (height, level) in tree.iter().enumerate() {
        let half = 1 << height;
        let merge = |(sums, products): (&[T], &[T])| match sums.split_at_checked(half) {
            Some((left, right @ [_, ..])) => {
                add(&mul(left, &products[half + 1..], prec), &mul(right, &products[..=half], prec), prec)
            }
            _ => sums.to_vec(),
        };
        sums = sums.chunks(2 * half).zip(level.as_ref().chunks(2 * half + 2)).flat_map(merge).collect();
    }
    sums
}

/// The interpolating polynomial, in quasi-linear time.
pub fn interpolate_fast<T: Ball>(points: &[T], values: &[T], prec: i64) -> Vec<T> {
    let tree = build_tree(points, prec);
    interpolate_on_tree(values, &tree, &interpolation_weights(&tree, prec), prec)
}

/// The interpolating polynomial, from divided differences.
pub fn interpolate_newton<T: Ball>(points: &[T], values: &[T], prec: i64) -> Vec<T> {
    let (mut f, len) = (values.to_vec(), values.len());
    for order in 1..len {
        for i in (order..len).rev() {
            f[i] = f[i].sub(&f[i - 1], prec).div(points[i].sub(&points[i - order], prec), prec);
        }
    }
    for (start, point) in points.iter().enumerate().rev() {
        for i in start + 1..len {
            let (low, high) = f.split_at_mut(i);
            low[i - 1].sub_mul(&high[0], point, prec);
        }
    }
    f
}

/// The interpolating polynomial, from the barycentric form of Lagrange's formula.
pub fn interpolate_barycentric<T: Ball>(points: &[T], values: &[T], prec: i64) -> Vec<T> {
    let (whole, mut f) = (from_roots(points, usize::MAX, prec), zeros::<T>(points.len()));
    for (i, (point, value)) in points.iter().zip(values).enumerate() {
        let others = points[..i].iter().chain(&points[i + 1..]);
        let weight = value.div(others.fold(T::one(), |p, other| p.mul(point.sub(other, prec), prec)), prec);
        f.iter_mut().zip(div_root(&whole, point, prec).0).for_each(|(z, c)| z.add_mul(&c, &weight, prec));
    }
    f
}
