//! The Airy functions far out on the negative axis, in real arithmetic.

use super::asymptotic::chi;
use crate::{Arb, Ball, Lower, Upper, special::precision::signed, truncation::aim};

/// The most terms that are summed one by one; the evaluator of series is faster beyond.
const MOST_TERMS: u64 = 20;

/// The real and imaginary parts of the asymptotic series of `airy::Asymptotics` at `-i zeta`, if few terms reach
/// `prec` bits. Its remainder is at most `2 chi(n) exp(0.306 / zeta) < 3 chi(n)` times the next term, for `zeta >= 1`.
fn amplitudes(prime: bool, inverse: &Arb, prec: i64) -> Option<[Arb; 2]> {
    let (mut sums, mut term) = ([Arb::one(), Arb::zero()], Arb::one());
    let [a, b] = if prime { [-7, 1] } else { [-5, -1] };
    for n in 1..=MOST_TERMS {
        let k = n as i64;
        term = term.mul(inverse, prec).mul((6 * k + a) * (6 * k + b), prec).div(72 * k, prec);
        if term.mid.magnitude() < -aim("Airy waves", prec) {
            let error = term.abs_upper() * chi(n) * 3;
            return Some(sums.map(|sum| sum.with_error(&error)));
        }
        let sum = &mut sums[n as usize % 2];
        *sum = if n % 4 < 2 { sum.add(&term, prec) } else { sum.sub(&term, prec) };
    }
    None
}

/// Those of Ai, Ai', Bi and Bi' at `-x` that are `wanted`, to about `prec` bits of their amplitude (DLMF 9.7.9 to
/// 9.7.12); `None` if `x` is too small or too wide.
///
/// The radius enters the phase `zeta = (2/3) x^(3/2)` by its slope `sqrt x`. It is at most 1/16 of the midpoint `m`, so
/// the powers `x^(1/4)` and `x^(-1/4)` move by less than the fraction `r / (3 m)`, and `1 / zeta` by less than `2 r / m`.
pub(super) fn waves(x: &Arb, wanted: [bool; 4], prec: i64) -> Option<[Arb; 4]> {
    let (size, spread) = (x.mid.magnitude(), &x.rad / Lower::from(&x.mid));
    let bits =
        prec.min(x.rel_accuracy_bits().saturating_sub(size.saturating_mul(3) / 2).max(0).saturating_add(12));
    // The term of the index 20 is about `2^34 zeta^-20`, and `zeta > 2^(1.5 size - 2.1)`.
    if x.mid.is_negative()
        || !(4..1000).contains(&size)
        || spread.cmp_2exp(-4).is_gt()
        || 30 * size - 76 < bits
    {
        return None;
    }
    let (center, wp, bits) = (x.midpoint(), bits + 3 * size / 2 + 8, bits + 4);
    let root = center.sqrt(wp);
    let zeta = root.mul(center.mul_2exp(1), wp).div(3, wp);
    let moved = |y: Arb, fraction: &Upper| {
        let error = y.abs_upper() * fraction;
        y.with_error(&error)
    };
    let inverse = moved(zeta.recip(bits), &spread.mul_2exp(1));
    let drift = root.abs_upper() * (Upper::ONE + &spread) * &x.rad;
    let (sin, cos) = zeta.sub(Arb::pi(wp).mul_2exp(-2), wp).with_error(&drift).sin_cos(bits);
    let (quarter, spread) = (root.sqrt(bits), spread / Lower::from(3));
    let mut values = [(); 4].map(|()| Arb::zero());
    for prime in [false, true] {
        let index = usize::from(prime);
        if !wanted[index] && !wanted[index + 2] {
            continue;
        }
        let [even, odd] = amplitudes(prime, &inverse, bits)?;
        let scale = match prime {
            true => quarter.div(Arb::sqrt_pi(bits), bits),
            false => quarter.mul(Arb::sqrt_pi(bits), bits).recip(bits),
        };
        let scale = moved(scale, &spread);
        for index in [index, index + 2].into_iter().filter(|&index| wanted[index]) {
            let wave = match index {
                0 | 3 => cos.fma(&even, sin.mul(&odd, bits), bits),
                _ => sin.fma(&even, -cos.mul(&odd, bits), bits),
            };
            values[index] = signed(wave.mul(&scale, bits), index == 2);
        }
    }
    Some(values)
}
