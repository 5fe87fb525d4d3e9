//! Rounding, and the codes that describe its error.

use super::{EXACT, Fmpr, from_limbs, get, round, rounded};
use crate::prelude::*;

/// Rounds x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_round(z: fmpr_ptr, x: fmpr_srcptr, prec: slong, rnd: c_int) -> slong {
    round(z, get(x), prec, rnd)
}

/// Rounds -x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_neg_round(z: fmpr_ptr, x: fmpr_srcptr, prec: slong, rnd: c_int) -> slong {
    round(z, -get(x), prec, rnd)
}

/// Rounds x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_round_fmpz(z: fmpr_ptr, x: *const fmpz, prec: slong, rnd: c_int) -> slong {
    round(z, Arf::from(&*x), prec, rnd)
}

/// Rounds x 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_round_fmpz_2exp(
    z: fmpr_ptr,
    x: *const fmpz,
    e: *const fmpz,
    prec: slong,
    rnd: c_int,
) -> slong {
    round(z, Arf::from_int_2exp(&*x, &*e), prec, rnd)
}

/// Rounds a signed limb times 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_round_ui_2exp_fmpz(
    z: fmpr_ptr,
    x: ulong,
    e: *const fmpz,
    negative: c_int,
    prec: slong,
    rnd: c_int,
) -> slong {
    round(z, from_limbs(&[x], negative, e), prec, rnd)
}

/// Rounds two signed limbs times 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_round_uiui_2exp_fmpz(
    z: fmpr_ptr,
    high: ulong,
    low: ulong,
    e: *const fmpz,
    negative: c_int,
    prec: slong,
    rnd: c_int,
) -> slong {
    round(z, from_limbs(&[low, high], negative, e), prec, rnd)
}

/// Rounds a fraction.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_fmpq(z: fmpr_ptr, x: *const fmpq, prec: slong, rnd: c_int) -> slong {
    rounded(z, prec, |z| z.set_rational(&*x, prec, rounding(rnd)))
}

/// Rounds x 2^e to an odd mantissa and an exponent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _fmpr_set_round(
    man: *mut fmpz,
    exp: *mut fmpz,
    x: *const fmpz,
    e: *const fmpz,
    prec: slong,
    rnd: c_int,
) -> slong {
    let mut z = Fmpr::default();
    let code = fmpr_set_round_fmpz_2exp(&mut z, x, e, prec, rnd);
    (*man, *exp) = (z.man, z.exp);
    code
}

/// Rounds man 2^exp in place.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _fmpr_normalise(man: *mut fmpz, exp: *mut fmpz, prec: slong, rnd: c_int) -> slong {
    _fmpr_set_round(man, exp, man, exp, prec, rnd)
}

/// The same as _fmpr_normalise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _fmpr_normalise_naive(
    man: *mut fmpz,
    exp: *mut fmpz,
    prec: slong,
    rnd: c_int,
) -> slong {
    _fmpr_normalise(man, exp, prec, rnd)
}

/// Rounds signed limbs to man 2^shift.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _fmpr_set_round_mpn(
    shift: *mut slong,
    man: *mut fmpz,
    x: mp_srcptr,
    len: mp_size_t,
    negative: c_int,
    prec: slong,
    rnd: c_int,
) -> slong {
    let (x, mut exp) = (Int::from_limbs(items(x, len), negative != 0), Int::ZERO);
    let code = _fmpr_set_round(man, &mut exp, &x, &Int::ZERO, prec, rnd);
    *shift = exp.saturating_i64();
    code
}

/// Sets z to the unit in the last of prec bits of x, or to the magnitude of a special x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_ulp(z: fmpr_ptr, x: fmpr_srcptr, prec: slong) {
    let x = get(x);
    *z = if x.is_special() { x.abs() } else { Arf::from(&x.ulp(prec)) }.into();
}

/// Sets error to the bound that came as code with the result x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_set_error_result(error: fmpr_ptr, x: fmpr_srcptr, code: slong) {
    *error = if code == EXACT { Arf::ZERO } else { Arf::pow2(&(*x).exp - code) }.into();
}

/// Sets z to y plus the bound that came as code with the result x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_add_error_result(
    z: fmpr_ptr,
    y: fmpr_srcptr,
    x: fmpr_srcptr,
    code: slong,
    prec: slong,
    rnd: c_int,
) {
    let mut error = Fmpr::default();
    fmpr_set_error_result(&mut error, x, code);
    *z = get(y).add(&get(&error), prec, rounding(rnd)).into();
}

/// Returns whether code says that x is exact, or within one unit in the last of prec bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_check_ulp(x: fmpr_srcptr, code: slong, prec: slong) -> c_int {
    c_int::from(code == EXACT || (!(*x).man.is_zero() && code == prec - (*x).man.bits()))
}
