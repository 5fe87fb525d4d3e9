//! Random test input that favours corners.
//!
//! Mantissas have at most `bits` bits and exponents at most `exp_bits`. Both are drawn with a uniform
//! length and often with long runs, so small values, powers of two and integers are common.

use crate::{Acb, Arb, Arf, Ball, Int, Rational, Result, Rng, Round, Upper};

/// A bound that is zero or infinite one time in 32 each, and a power of two half of the time.
pub fn any_bound(rng: &mut Rng, exp_bits: i64) -> Upper {
    match rng.below(32) {
        0 => Upper::ZERO,
        1 => Upper::INFINITY,
        _ => {
            let word = rng.corner_int(64).abs().to_u64().unwrap_or(0);
            Upper::raw((word >> 25 & ((1 << 29) - 1)) | 1 << 29, rng.corner_int(exp_bits))
        }
    }
}

/// A finite bound.
pub fn bound(rng: &mut Rng, exp_bits: i64) -> Upper {
    Some(any_bound(rng, exp_bits)).filter(Upper::is_finite).unwrap_or_default()
}

fn with_mantissa(rng: &mut Rng, man: &Int, exp_bits: i64) -> Arf {
    Arf::from_int_2exp(man, rng.corner_int(exp_bits) - man.bits())
}

/// A finite number.
pub fn float(rng: &mut Rng, bits: i64, exp_bits: i64) -> Arf {
    let man = rng.corner_int(bits);
    with_mantissa(rng, &man, exp_bits)
}

/// A finite number other than zero.
pub fn nonzero_float(rng: &mut Rng, bits: i64, exp_bits: i64) -> Arf {
    let man = rng.corner_int(bits);
    with_mantissa(rng, &if man.is_zero() { Int::from(1) } else { man }, exp_bits)
}

/// A number that is each of the four special values one time in 32.
pub fn any_float(rng: &mut Rng, bits: i64, exp_bits: i64) -> Arf {
    let special = [Arf::ZERO, Arf::INFINITY, Arf::NEG_INFINITY, Arf::NAN];
    special.into_iter().nth(rng.below(32) as usize).unwrap_or_else(|| nonzero_float(rng, bits, exp_bits))
}

/// A ball that is exact, or whose radius is near the last of `bits` bits.
pub fn precise(rng: &mut Rng, bits: i64, exp_bits: i64) -> Arb {
    let mid = float(rng, bits, exp_bits);
    if mid.is_zero() || rng.one_in(8) {
        return mid.into();
    }
    let rad = bound(rng, 0).mul_2exp(mid.exponent() - bits + (2 - rng.below(8)));
    Arb::new(mid, rad)
}

/// A ball whose radius is independent of its midpoint.
pub fn wide(rng: &mut Rng, bits: i64, exp_bits: i64) -> Arb {
    Arb::new(float(rng, bits, exp_bits), bound(rng, exp_bits))
}

/// A finite ball: exact or [`wide`] one time in 8 each, otherwise [`precise`].
pub fn real(rng: &mut Rng, bits: i64, exp_bits: i64) -> Arb {
    match rng.below(8) {
        0 => float(rng, bits, exp_bits).into(),
        1 => wide(rng, bits, exp_bits),
        _ => precise(rng, bits, exp_bits),
    }
}

/// A ball whose midpoint or radius is often not finite.
pub fn any_real(rng: &mut Rng, bits: i64, exp_bits: i64) -> Arb {
    let mut x = real(rng, bits, exp_bits);
    if rng.one_in(10) {
        x.rad = Upper::INFINITY;
    }
    match rng.below(10) {
        0 => Arb::indeterminate(),
        1 => Arb::new(Arf::INFINITY, x.rad),
        2 => Arb::new(Arf::NEG_INFINITY, x.rad),
        _ => x,
    }
}

/// A finite complex ball that is an integer or half an integer at least one time in 8.
pub fn parameter(rng: &mut Rng, bits: i64, exp_bits: i64) -> Acb {
    if rng.one_in(8) {
        let bits = 1 + rng.below(bits);
        return Arf::from_int_2exp(&rng.corner_int(bits), -1).into();
    }
    Acb::from_parts(|_| real(rng, bits, exp_bits))
}

/// A fraction in a finite ball, often an end point, with up to `bits` bits more in its denominator.
pub fn rational_in(rng: &mut Rng, x: &Arb, bits: i64) -> Result<Rational> {
    let (low, high, exp) = x.to_int_interval()?;
    let parts = rng.corner_int(bits).abs().max(Int::from(1));
    let steps = (&high - &low) * &parts;
    let step = match rng.below(4) {
        0 => Int::ZERO,
        1 => rng.int_below(&(&steps + 1)),
        _ => rng.corner_int(steps.bits() + 1).abs(),
    };
    let step = step.div_rem_floor(&(steps + 1)).1;
    let numerator = if rng.one_in(2) { low * &parts + step } else { high * &parts - step };
    let point = Arf::from_int_2exp(&numerator, exp).to_rational()?;
    Rational::new(point.numerator(), point.denominator() * parts)
}

/// A uniform number from 0 to 1, with so many bits that a small one still fills `prec`.
fn uniform(rng: &mut Rng, prec: i64) -> Arf {
    let bits = prec.max(2) + 128;
    Arf::from_int_2exp(&rng.int_below(&(Int::from(1) << bits)), -bits)
}

impl Arf {
    /// A uniform random number from 0 to 1, rounded to `prec` bits.
    #[doc(alias = "arf_urandom")]
    pub fn uniform(rng: &mut Rng, prec: i64, round: Round) -> Arf {
        uniform(rng, prec).rounded(prec, round)
    }
}

impl Arb {
    /// A ball around a uniform random number from 0 to 1.
    ///
    /// ```
    /// use ballast::{Arb, Rng};
    ///
    /// assert!(Arb::uniform(&mut Rng::new(1), 53).certainly_lt(&Arb::from(2)));
    /// ```
    #[doc(alias = "arb_urandom")]
    pub fn uniform(rng: &mut Rng, prec: i64) -> Arb {
        Arb::from(uniform(rng, prec)).rounded(prec)
    }
}
