//! Products of consecutive factors, multiplied out, and their logarithms.

use std::{f64::consts::PI, ops::Range};

use smallvec::{SmallVec, smallvec};

use super::signed;
use crate::{
    Arb, At, Ball, Elementary, Int, Round, kernel::thresholds::RUNNING_PRODUCT,
    special::bernoulli_sum::combination,
};

/// Joins the leaves of a range that is not empty, in a balanced tree.
pub(super) fn tree<V>(range: Range<u64>, leaf: &impl Fn(u64) -> V, join: &impl Fn(V, V) -> V) -> V {
    let middle = range.start + (range.end - range.start) / 2;
    if middle == range.start {
        return leaf(middle);
    }
    join(tree(range.start..middle, leaf, join), tree(middle..range.end, leaf, join))
}

/// The product of `factor(k)` over `k < n`. The tree keeps exact factors cheap, and complex
/// rectangles from growing with each one.
pub(super) fn product_of<T: Ball>(n: u64, prec: i64, factor: impl Fn(u64) -> T) -> T {
    if n == 0 { T::one() } else { tree(0..n, &factor, &|x, y| x.mul(y, prec)) }
}

/// The product rule, on values with their derivatives.
fn join_jets<T: Ball>(x: (T, T), y: (T, T), prec: i64) -> (T, T) {
    (x.0.mul(&y.0, prec), x.0.fma(&y.1, x.1.mul(&y.0, prec), prec))
}

/// The coefficients of the product of `X + offset`.
pub(super) fn expand(offsets: impl Iterator<Item = Int>) -> SmallVec<[Int; 8]> {
    let mut coefficients: SmallVec<[Int; 8]> = smallvec![Int::from(1)];
    for offset in offsets {
        coefficients.push(Int::from(1));
        for i in (0..coefficients.len() - 1).rev() {
            let (lower, rest) = coefficients.split_at_mut(i);
            rest[0] *= &offset;
            if let Some(below) = lower.last() {
                rest[0] += below;
            }
        }
    }
    coefficients
}

/// The factors of a rising factorial, in blocks.
///
/// For a point of the right half-plane, opposite factors pair up to `u + k (n - 1 - k)` with
/// `u = x (x + n - 1)`, a sum that cancels at most one bit. Blocks of those are expanded as integer
/// polynomials in `u`, so that most multiplications are short.
struct Pairs<T> {
    n: u64,
    block: u64,
    /// Of `u`.
    powers: Vec<T>,
    prec: i64,
}

impl<T: Ball> Pairs<T> {
    fn new(x: &T, n: u64, prec: i64) -> Option<Self> {
        if !(6..1 << 32).contains(&n) || !x.is_exact() || !x.part(0).is_nonnegative() {
            return None;
        }
        let long = n >= 16 && x.bits() > prec / 8;
        let block = if long { (n.isqrt() + 1).min(((prec as u64).isqrt() / 4).max(5)) } else { 1 };
        let prec = prec + 2 * (block as i64 - 1);
        let powers = x.add(n - 1, prec).mul(x, prec).powers(block as usize + 1, prec);
        Some(Pairs { n, block, powers, prec })
    }

    fn count(&self) -> u64 {
        (self.n / 2).div_ceil(self.block)
    }

    /// A block, and its derivative with respect to `u` if that is wanted.
    #[inline(never)]
    fn jet(&self, index: u64, derive: bool) -> (T, T) {
        let offset = |k: u64| k * (self.n - 1 - k);
        if self.block == 1 {
            return (self.powers[1].add(offset(index), self.prec), T::one());
        }
        let range = index * self.block..(self.n / 2).min((index + 1) * self.block);
        let coefficients = expand(range.map(|k| Int::from(offset(k))));
        let sum = |weights: SmallVec<[Arb; 8]>| combination(None, &weights, &self.powers, self.prec);
        let slopes = coefficients.iter().zip(0_i64..).skip(1).map(|(c, i)| Arb::from(&(c * i)));
        let slope = if derive { sum(slopes.collect()) } else { T::zero() };
        (sum(coefficients.iter().map(Arb::from).collect()), slope)
    }
}

/// The product of `n > 0` real factors, one after another. For `x >= 0` they pair up as in [`Pairs`], and each pair increases
/// with `x`, so that the radius is no larger.
fn running_product<T: Ball>(x: &T, n: u64, prec: i64) -> T {
    let (mut product, mut factor) = (x.at(prec), T::zero());
    let mut times = |product: &mut At<T>, base: &T, offset: u64| {
        factor.set_add(base, &T::from(offset as i64), prec);
        *product *= &factor;
    };
    if n < 4 || !x.part(0).is_nonnegative() {
        (1..n).for_each(|k| times(&mut product, x, k));
        return product.get();
    }
    times(&mut product, x, n - 1);
    let u = T::clone(&product);
    (1..n / 2).for_each(|k| times(&mut product, &u, k * (n - 1 - k)));
    if n % 2 == 1 {
        times(&mut product, x, n / 2);
    }
    product.get()
}

/// `x (x + 1) ... (x + n - 1)`, without guard bits.
#[inline(never)]
pub(super) fn product<T: Ball>(x: &T, n: u64, prec: i64) -> T {
    if T::PARTS == 1 && (1..=RUNNING_PRODUCT.0).contains(&n) && prec <= RUNNING_PRODUCT.1 {
        return running_product(x, n, prec);
    }
    let Some(pairs) = Pairs::new(x, n, prec) else { return product_of(n, prec, |k| x.add(k, prec)) };
    let paired = product_of(pairs.count(), prec, |index| pairs.jet(index, false).0);
    if n % 2 == 1 { paired.mul(x.add(n / 2, prec), prec) } else { paired }
}

/// The product and its derivative: the denominator and numerator of the sum of `1 / (x + k)`.
#[inline(never)]
pub(super) fn with_derivative<T: Ball>(x: &T, n: u64, prec: i64) -> (T, T) {
    let (factor, join) = (|k| (x.add(k, prec), T::one()), |x, y| join_jets(x, y, prec));
    let Some(pairs) = Pairs::new(x, n, prec) else {
        let two_factors = |index: u64| {
            if 2 * index + 1 == n {
                return factor(n - 1);
            }
            let (first, second) = (x.add(2 * index, prec), x.add(2 * index + 1, prec));
            (first.mul(&second, prec), first.add(second, prec))
        };
        return if n == 0 { (T::one(), T::zero()) } else { tree(0..n.div_ceil(2), &two_factors, &join) };
    };
    let (value, slope) = tree(0..pairs.count(), &|index| pairs.jet(index, true), &join);
    let paired = (value, slope.mul(x.mul_2exp(1).add(n - 1, prec), prec));
    if n % 2 == 1 { join(paired, factor(n / 2)) } else { paired }
}

/// The logarithm of a complex `value` whose imaginary part is within 1.4 of `phase`.
///
/// It differs from the principal logarithm of plus or minus the value by a multiple of `pi i`, which an
/// estimate within `pi / 2` identifies. The logarithm's midpoint is checked to be within `1 / 8`.
pub(super) fn log_near_phase<T: Elementary>(value: T, phase: f64, prec: i64) -> T {
    let flip = value.part(0).mid.is_negative();
    let mut log = signed(value, flip).log(prec);
    if !log.is_finite() || log.part(1).rad.cmp_2exp(-3).is_gt() {
        return T::indeterminate();
    }
    let half_turns = ((phase - log.part(1).mid.to_f64(Round::Nearest)) / PI).round() as i64;
    log.part_mut(1).add_mul(&Arb::pi(prec), half_turns, prec);
    log
}
