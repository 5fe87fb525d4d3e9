//! Rising factorials.

use std::ops::Range;

use super::{
    bit_length, extra_limit, magnitude, signed, size_bits,
    value::{Kind, evaluate},
    working,
};
use crate::{
    Acb, Arb, Ball, Elementary, Int, Round, Upper,
    elementary::series::{Term, binary_split},
};

/// From this precision on, a long argument's factors are multiplied out in blocks.
const RECTANGULAR_PREC: i64 = 1000;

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

/// `x (x + 1) ... (x + n - 1)`, without guard bits.
///
/// For a point of the right half-plane, opposite factors pair up to `u + k (n - 1 - k)` with
/// `u = x (x + n - 1)`, a sum that cancels at most one bit. Blocks of those are expanded as integer
/// polynomials in `u`, so that most multiplications are short.
pub(super) fn product<T: Ball>(x: &T, n: u64, prec: i64) -> T {
    if !(4..1 << 32).contains(&n) || !x.is_exact() || !x.part(0).is_nonnegative() {
        return product_of(n, prec, |k| x.add(k, prec));
    }
    let (pairs, offset) = (n / 2, |k: u64| k * (n - 1 - k));
    let long = prec >= RECTANGULAR_PREC && x.bits() > prec / 8;
    let block = if long { pairs.isqrt().min((prec as u64).isqrt() / 6) } else { 1 };
    let wp = prec + 2 * (block as i64 - 1);
    let u = x.add(n - 1, wp).mul(x, wp);
    let paired = if block == 1 {
        product_of(pairs, prec, |k| u.add(offset(k), prec))
    } else {
        let powers = u.powers(block as usize + 1, wp);
        product_of(pairs.div_ceil(block), prec, |index| {
            let mut coefficients = vec![Int::from(1)];
            for k in index * block..pairs.min((index + 1) * block) {
                let root = Int::from(offset(k));
                coefficients.insert(0, Int::ZERO);
                for i in 1..coefficients.len() {
                    coefficients[i - 1] = &coefficients[i - 1] + &(&coefficients[i] * &root);
                }
            }
            coefficients
                .iter()
                .zip(&powers)
                .fold(T::zero(), |sum, (c, power)| sum.add(power.mul_real(c, wp), wp))
        })
    };
    if n % 2 == 1 { paired.mul(x.add(pairs, prec), prec) } else { paired }
}

/// The product and its derivative: the denominator and numerator of the sum of `1 / (x + k)`.
pub(super) fn with_derivative<T: Ball>(x: &T, n: u64, prec: i64) -> (T, T) {
    let term = |k| Term::<T>::ratio(if k == 0 { T::one() } else { x.add(k - 1, prec) }, x.add(k, prec));
    let (slope, value) = binary_split(0..n, &T::one(), prec, term);
    (value, slope)
}

/// The rising factorial of any whole length.
pub(super) fn whole<T: Elementary>(x: &T, n: u64, prec: i64) -> T {
    let wp = working(prec) + bit_length(n);
    if n <= 4 * wp.max(256) as u64 {
        return product(x, n, wp).rounded(prec);
    }
    if T::PARTS > 1 && x.is_real() {
        return whole(x.part(0), n, prec).into();
    }
    let last = x.add(n - 1, wp + size_bits(x, wp) + x.bits());
    if last.part(0).is_negative() {
        return signed(long(&-last, n, wp), n % 2 == 1).rounded(prec);
    }
    long(x, n, wp).rounded(prec)
}

/// A product that is too long to multiply out, and whose last factor is not to the left.
///
/// If `x` is huge, the logarithms of all factors lie in one narrow convex set, and so does their mean.
fn long<T: Elementary>(x: &T, n: u64, prec: i64) -> T {
    if magnitude(x) < extra_limit(prec) / 2 {
        return quotient(x, &Arb::from(n).into(), prec);
    }
    let wp = prec + 128;
    x.add(T::from(Arb::from_zero_to(&Upper::from(n))), wp).log(wp).mul_real(n, wp).exp(prec)
}

fn quotient<T: Elementary>(x: &T, n: &T, prec: i64) -> T {
    let wp = working(prec);
    let sum = x.add(n, wp + size_bits(x, wp).max(size_bits(n, wp)) + x.bits().max(n.bits()));
    evaluate(Kind::Gamma, &sum, wp).mul(evaluate(Kind::Reciprocal, x, wp), prec)
}

pub(super) fn general<T: Elementary>(x: &T, n: &T, prec: i64) -> T {
    let count = (n.is_integer() && magnitude(n) < 64).then(|| n.part(0).mid.to_i64(Round::Down).ok());
    match count.flatten().map(u64::try_from) {
        Some(Ok(n)) => whole(x, n, prec),
        _ => quotient(x, n, prec),
    }
}

impl Acb {
    /// An upper bound on the absolute value of `z (z + 1) ... (z + n - 1)`.
    #[doc(alias = "acb_rising_ui_get_mag")]
    pub fn rising_bound(&self, n: u64) -> Upper {
        if n <= 1024 {
            return (0..n).fold(Upper::ONE, |bound, k| bound * self.add(k, 30).abs_upper());
        }
        let majorant = whole(&Arb::from(crate::Arf::from(&self.abs_upper())), n, 30);
        majorant.abs_upper().min(whole(self, n, 30).abs_upper())
    }
}
