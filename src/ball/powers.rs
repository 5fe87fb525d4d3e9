//! Integer powers.

use super::{Arb, Ball};
use crate::{Arf, Int};

/// The exact power of an exact real number, if two words hold it.
#[inline]
fn in_words(x: &Arb, n: i64) -> Option<Arb> {
    let (&[limb], exp) = (x.mid.limbs(), x.mid.exponent().word()) else { return None };
    let (odd, bits) = (limb >> limb.trailing_zeros(), x.mid.bits());
    if !x.is_exact() || exp.unsigned_abs() > 1 << 50 || !(1..=128).contains(&n) || bits * n > 128 {
        return None;
    }
    let size = u128::from(odd).pow(n as u32);
    let (zeros, negative) = (size.leading_zeros(), x.mid.sign_bit() && n % 2 == 1);
    Some(
        Arf::from_top_limbs(size << zeros, negative, Int::small((exp - bits) * n + 128 - i64::from(zeros)))
            .into(),
    )
}

/// Each squaring doubles the relative error, and a complex one also turns the rectangle, which costs
/// up to half a bit more. The working precision makes up for both.
#[inline(never)]
pub(super) fn pow<T: Ball>(x: &T, n: &Int, prec: i64) -> T {
    match n.to_i64() {
        Some(0) => return T::one(),
        Some(1) => return x.rounded(prec),
        Some(2) => return x.square(prec),
        Some(-1) => return x.recip(prec),
        _ if n.is_negative() && x.contains_zero() => return T::indeterminate(),
        Some(n) if x.is_real() => {
            if let Some(power) = in_words(x.part(0), n) {
                return if power.bits() <= prec { power } else { super::rounded_to_nearest(&power, prec) }
                    .into();
            }
        }
        _ => {}
    }
    let working = prec.saturating_add(T::PARTS as i64 * n.bits() + 2);
    // More guard bits are free up to the end of the last limb.
    let working = working.saturating_add((working.wrapping_neg() & 63).min(4));
    // A wide ball's power may contain zero although the ball does not.
    let invert_first = n.is_negative() && x.rel_accuracy_bits() < 2 * n.bits() + 4;
    let inverse = invert_first.then(|| x.recip(working));
    let base = inverse.as_ref().unwrap_or(x);
    let (mut power, mut next) = (base.clone(), T::zero());
    for bit in (0..n.bits() as u64 - 1).rev() {
        next.set_mul(&power, &power, working);
        if n.bit(bit) {
            power.set_mul(&next, base, working);
        } else {
            std::mem::swap(&mut power, &mut next);
        }
    }
    if n.is_negative() && !invert_first { power.recip(prec) } else { super::rounded_to_nearest(&power, prec) }
}

/// Each entry is a square or one step from one, so that errors pass through few products.
pub(super) fn table<T: Ball>(x: &T, len: usize, prec: i64) -> Vec<T> {
    crate::exact::limits::require_room::<T>(len);
    let mut powers: Vec<T> = Vec::with_capacity(len);
    for k in 0..len {
        powers.push(match k {
            0 => T::one(),
            1 => x.rounded(prec),
            _ if k % 2 == 0 => powers[k / 2].square(prec),
            _ => powers[k - 1].mul(x, prec),
        });
    }
    powers
}
