//! Where a ball lies relative to poles and branch cuts. Every cut is on the real axis.

use crate::{Acb, Arb, Ball, Round, Upper};

/// `n`, if `x` is exactly `-n` for a natural number `n`. It saturates.
pub(super) fn negated_natural(x: &Acb) -> Option<u64> {
    (x.is_integer() && x.re.is_nonpositive())
        .then(|| x.re.mid.to_i64(Round::Down).map_or(u64::MAX, i64::unsigned_abs))
}

/// Whether `x` is exactly an odd integer.
pub(super) fn is_odd(x: &Acb) -> bool {
    x.is_integer() && !x.is_multiple_of_2exp(1)
}

pub(super) fn is_positive(x: &Acb) -> bool {
    x.is_real() && x.re.is_positive()
}

pub(super) fn are_real(values: &[&Acb]) -> bool {
    values.iter().all(|x| x.is_real())
}

/// Whether the logarithm is continuous on all of `z`, which may lie along the cut.
pub(super) fn has_smooth_log(z: &Acb) -> bool {
    !z.contains_zero() && (z.re.is_positive() || z.im.is_nonnegative() || z.im.is_negative())
}

fn sign_or_both(positive: bool, negative: bool) -> Arb {
    match (positive, negative) {
        (true, _) => Arb::one(),
        (_, true) => Arb::from(-1),
        _ => Arb::around_zero(Upper::ONE),
    }
}

/// 1 on and above the real axis, and -1 below it.
pub(super) fn side(z: &Acb) -> Arb {
    sign_or_both(z.im.is_nonnegative(), z.im.is_negative())
}

/// `(log z - log(-z)) / (pi i)`, which is 1 or -1.
pub(super) fn turn(z: &Acb) -> Arb {
    sign_or_both(
        z.im.is_positive() || z.im.is_nonnegative() && z.re.is_negative(),
        z.im.is_negative() || z.im.is_nonpositive() && z.re.is_positive(),
    )
}

/// `f(negative)` for the sign that the ball `sign` holds, or the union for both.
pub(super) fn for_sign(sign: &Arb, prec: i64, f: impl Fn(bool) -> Acb) -> Acb {
    if sign.is_exact() { f(sign.is_negative()) } else { f(false).union(&f(true), prec) }
}

/// `exp(sign pi i x)`.
pub(super) fn phase(sign: &Arb, x: &Acb, prec: i64) -> Acb {
    for_sign(sign, prec, |negative| if negative { -x } else { x.clone() }.exp_pi_i(prec))
}

/// `x` without its imaginary part, if it is known to be `real`.
pub(super) fn real_if(real: bool, x: Acb) -> Acb {
    if real && x.is_finite() { x.re.into() } else { x }
}
