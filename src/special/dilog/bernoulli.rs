//! The series `Li(1 - exp(-u)) = u - u^2 / 4 + sum of B_2j u^(2j + 1) / (2j + 1)!` over `j >= 1`.

use std::rc::Rc;

use crate::{
    Acb, Arb, Ball, Lower, Upper,
    approx::{Counted, Fixed, FixedPoint, goertzel, limbs_for, tuned},
    ball::widened,
    exact::cache::{Cache, Slot},
    special::bernoulli_sum::{Weights, coefficients, sum},
};

/// The most limbs in fixed point.
const MAX_LIMBS: usize = 9;

/// The coefficients times `16^j` from `j = 1` on.
type FixedTable = Vec<Fixed<MAX_LIMBS>>;

/// The error of an entry in any number of its leading limbs: an ulp from cutting it, and far less from its ball.
const ENTRY_ULPS: u64 = 2;

fn table(count: usize) -> Rc<FixedTable> {
    thread_local!(static TABLE: Slot<FixedTable> = const { Slot::new() });
    let compute = || {
        let balls = coefficients(Weights::Dilogarithm, 1..count + count / 4 + 1, 64 * MAX_LIMBS as i64 + 32);
        let fixed = |(j, ball): (i64, &Arb)| {
            let mut entry = Fixed::ZERO;
            entry.set_float(&ball.mid, -4 * j);
            entry
        };
        (1..).zip(&balls).map(fixed).collect()
    };
    TABLE.get_or(|table| table.len() >= count, compute)
}

/// The terms of `table` at the midpoint of `u`, where `|u| <= 5/4`.
///
/// With `v = u / 4 = a + b i` and `x = v^2`, a quarter of the sum is `v - x + v S(x)`, where `S` has the coefficients of the table.
/// As `|x| < 0.1`, the first of those is 4/9 and the others are below 0.08, every value stays below 1/2.
#[inline(always)]
fn in_fixed_point<const N: usize>(u: &Acb, table: &[Fixed<MAX_LIMBS>]) -> Acb {
    let (a, b) = (Counted::<N>::new(&u.re.mid, 2), Counted::new(&u.im.mid, 2));
    let ab = a * b;
    let (re, im) = (a.square() - b.square(), ab + ab);
    let [c, d] = goertzel::small_sum(table, ENTRY_ULPS, [re, im]);
    Acb::new((a * c - b * d - re + a).to_ball(2), (a * d + b * c - im + b).to_ball(2))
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
    let mut value = sized!(1 2 3 4 5 7 9);
    if u.is_real() {
        value.im = Arb::zero();
    }
    let error = (&u.re.rad + &u.im.rad).mul_2exp(1);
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
