//! `fmpr.h`: Arb 1's floating-point type. Every function converts to [`Arf`] and back.

use crate::prelude::*;

/// `man * 2^exp` with an odd `man`; or, with `man` zero, the entry `exp` of [`SPECIAL`].
#[repr(C)]
#[derive(Clone, Default, PartialEq)]
pub struct Fmpr {
    man: Int,
    exp: Int,
}

const SPECIAL: [Arf; 4] = [Arf::ZERO, Arf::INFINITY, Arf::NEG_INFINITY, Arf::NAN];

/// The code of a result that was not rounded.
const EXACT: slong = slong::MAX;

/// The value at `x`.
pub unsafe fn get(x: fmpr_srcptr) -> Arf {
    let Fmpr { man, exp } = &*x;
    if man.is_zero() {
        return SPECIAL.into_iter().nth(exp.saturating_i64() as usize).unwrap_or(Arf::NAN);
    }
    Arf::from_int_2exp(man, exp)
}

impl From<Arf> for Fmpr {
    fn from(x: Arf) -> Fmpr {
        let (man, exp) = x.to_int_2exp().unwrap_or_else(|_| {
            (Int::ZERO, Int::from(if x.is_nan() { 3 } else { 1 + i32::from(x.is_negative()) }))
        });
        Fmpr { man, exp }
    }
}

/// Stores what `set` computes. Returns [`EXACT`], or the `r` for which the error is at most
/// `2^(exp - r)`, which is one unit in the last of `prec` bits.
unsafe fn rounded(z: fmpr_ptr, prec: slong, set: impl FnOnce(&mut Arf) -> bool) -> slong {
    let mut value = Arf::ZERO;
    let code = if set(&mut value) { prec - value.bits() } else { EXACT };
    *z = value.into();
    code
}

unsafe fn round(z: fmpr_ptr, x: Arf, prec: slong, rnd: fmpr_rnd_t) -> slong {
    rounded(z, prec, |z| z.set_rounded(&x, prec, rounding(rnd)))
}

/// The exact value of limbs with a sign and an exponent.
unsafe fn from_limbs(limbs: &[u64], negative: c_int, exp: *const fmpz) -> Arf {
    Arf::from_int_2exp(&Int::from_limbs(limbs, negative != 0), &*exp)
}

mod arithmetic;
mod basics;
mod round;
mod through_mpfr;
