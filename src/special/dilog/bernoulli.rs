//! The series `Li(1 - exp(-u)) = u - u^2 / 4 + sum of B_2j u^(2j + 1) / (2j + 1)!` over `j >= 1`.

use std::rc::Rc;

use crate::{
    Acb, Arb, Ball, Lower, Upper,
    ball::{scaled::to_float, widened},
    exact::cache::{Cache, Slot},
    kernel::{cpu::tuned, fixed_array::Fixed, limbs::limbs_for, signed::Signed},
    special::bernoulli_sum::{Weights, coefficients, sum},
};

/// The most limbs in fixed point.
const MAX_LIMBS: usize = 9;

/// The coefficients times `16^j` from `j = 1` on, each off by less than 2 units in any number of its leading limbs.
type Table = Vec<Fixed<MAX_LIMBS>>;

/// `x 2^shift` for a midpoint that makes it less than 1/2, off by less than a unit.
#[inline(always)]
fn fixed<const N: usize>(x: &Arb, shift: i64) -> Fixed<N> {
    let size = Fixed::fraction(x.mid.limbs(), x.mid.magnitude().max(-1 << 20) + shift);
    if x.mid.is_negative() { -size } else { size }
}

fn table(count: usize) -> Rc<Table> {
    thread_local!(static TABLE: Slot<Table> = const { Slot::new() });
    let compute = || {
        let balls = coefficients(Weights::Dilogarithm, 1..count + count / 4 + 1, 64 * MAX_LIMBS as i64 + 32);
        (1..).zip(&balls).map(|(j, ball)| fixed(ball, 4 * j)).collect()
    };
    TABLE.get_or(|table| table.len() >= count, compute)
}

/// The terms of `table` at the midpoint of `u`, where `|u| <= 5/4`, off by less than `2^(10 - 64 N)`.
///
/// With `v = u / 4` and `x = v^2`, a quarter of the sum is `v - x + v S(x)`. Goertzel's recurrence
/// `b_j = a_j + 2 Re(x) b_(j+1) - |x|^2 b_(j+2)` gives `S = b_1 x - |x|^2 b_2` by two real products a term. As
/// `|x| < 0.1`, `a_1 = 4/9` and the other `a_j` are below 0.08, every value stays below 1/2.
///
/// A product errs by less than `p = N + 4` units. A step errs by `4 p`, which amounts to that change in `a_j`, so
/// all steps move `S` by `p / 2`. The error of `x` is `3 p`, the slope of `S` is below 1/2, and the last products
/// add `5 p`. So the quarter is off by less than `3 p + (7 p) (5/16) + 3 p`, and 3 units for the conversion.
#[inline(always)]
fn in_fixed_point<const N: usize>(u: &Acb, table: &[Fixed<MAX_LIMBS>]) -> Acb {
    macro_rules! times {
        ($x:expr, $y:expr) => {{
            let mut product = Fixed::<N>::ZERO;
            product.set_product(&$x, &$y);
            product
        }};
    }
    let (a, b) = (fixed::<N>(&u.re, -2), fixed::<N>(&u.im, -2));
    let (aa, bb, ab) = (times!(a, a), times!(b, b), times!(a, b));
    let (re, im) = (aa - bb, ab + ab);
    let (trace, norm) = (re + re, times!(re, re) + times!(im, im));
    let (mut first, mut second) = (Fixed::ZERO, Fixed::ZERO);
    for entry in table.iter().rev() {
        (first, second) = (Fixed::leading(&entry.0) + times!(trace, first) - times!(norm, second), first);
    }
    let (c, d) = (times!(first, re) - times!(norm, second), times!(first, im));
    let mut parts = [a - re + times!(a, c) - times!(b, d), b - im + times!(a, d) + times!(b, c)];
    Acb::from_parts(|index| to_float(&mut parts[index].0, 2).into())
}

/// The terms before `j = n`, if fixed point suits them. For `|u| <= 5/4` the slope `u / (exp(u) - 1)` is below 2,
/// and so is that of each partial sum.
pub(super) fn short_sum(u: &Acb, size: &Upper, n: usize, prec: i64) -> Option<Acb> {
    let zeros = 1 - size.exponent().clamped();
    if size.is_special() || *size > Upper::new(5, -2) || zeros > 12 {
        return None;
    }
    let len = limbs_for(prec + zeros + 6);
    macro_rules! sized {
        ($($limbs:literal)*) => {
            match len {
                $(_ if len <= $limbs => {
                    let table = table(n);
                    tuned(#[inline(always)] || in_fixed_point::<$limbs>(u, &table[..n - 1]))
                })*
                _ => return None,
            }
        };
    }
    let mut value = sized!(1 2 3 4 5 6 7 8 9);
    if u.is_real() {
        value.im = Arb::zero();
    }
    let error = (&u.re.rad + &u.im.rad).mul_2exp(1) + Upper::pow2(10 - 64 * len as i64);
    Some(widened(value, &error, u.is_real()))
}

/// The terms before `j = n`, in balls.
pub(super) fn long_sum<T: Ball>(u: &T, n: usize, prec: i64) -> T {
    let square = u.square(prec);
    sum(&square, n, Weights::Dilogarithm, prec).fma(u, -T::one().mul_2exp(-2), prec).fma(square, u, prec)
}

/// The whole series, from its terms before `j = n >= 1` and a bound `size` on `u`. The coefficients are below
/// `2 (2 pi)^-2j`, which bounds the tail.
pub(super) fn series(u: &Acb, size: &Upper, n: usize, prec: i64) -> Acb {
    let ratio = size / Lower::pi().mul_2exp(1);
    let tail = (&ratio * &ratio).geometric_tail(n as u64) * size.mul_2exp(1);
    let in_balls = || if u.is_real() { long_sum(&u.re, n, prec).into() } else { long_sum(u, n, prec) };
    widened(short_sum(u, size, n, prec).unwrap_or_else(in_balls), &tail, u.is_real())
}
