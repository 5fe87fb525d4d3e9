//! Rounding, and conversions from and to other types.

use super::limbs::from_mpz;
use crate::prelude::*;

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_si(z: arf_ptr, x: slong) {
    *z = x.into();
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_ui(z: arf_ptr, x: ulong) {
    *z = x.into();
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_d(z: arf_ptr, x: f64) {
    *z = x.into();
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_fmpz(z: arf_ptr, x: *const fmpz) {
    *z = Arf::from(&*x);
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_mpz(z: arf_ptr, x: mpz_srcptr) {
    *z = from_mpz(x);
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_mag(z: arf_ptr, x: mag_srcptr) {
    *z = Arf::from(&*x);
}

/// Sets z to m * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_si_2exp_si(z: arf_ptr, m: slong, e: slong) {
    *z = Arf::from(m).mul_2exp(e);
}

/// Sets z to m * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_ui_2exp_si(z: arf_ptr, m: ulong, e: slong) {
    *z = Arf::from(m).mul_2exp(e);
}

/// Sets z to m * 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_fmpz_2exp(z: arf_ptr, m: *const fmpz, e: *const fmpz) {
    *z = Arf::from_int_2exp(&*m, &*e);
}

/// Rounds x to z; returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_fmpq(z: arf_ptr, x: *const fmpq, prec: slong, rnd: c_int) -> c_int {
    c_int::from((*z).set_rational(&*x, prec, rounding(rnd)))
}

/// Rounds x to z; returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_round(z: arf_ptr, x: arf_srcptr, prec: slong, rnd: c_int) -> c_int {
    c_int::from(write(z, x, move |z| z.set_rounded(&*x, prec, rounding(rnd))))
}

/// Rounds -x to z; returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_neg_round(z: arf_ptr, x: arf_srcptr, prec: slong, rnd: c_int) -> c_int {
    c_int::from(write(z, x, move |z| z.set_neg_rounded(&*x, prec, rounding(rnd))))
}

/// Rounds x to z; returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_round_si(z: arf_ptr, x: slong, prec: slong, rnd: c_int) -> c_int {
    arf_set_round(z, &Arf::from(x), prec, rnd)
}

/// Rounds x to z; returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_round_ui(z: arf_ptr, x: ulong, prec: slong, rnd: c_int) -> c_int {
    arf_set_round(z, &Arf::from(x), prec, rnd)
}

/// Rounds x to z; returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_round_mpz(z: arf_ptr, x: mpz_srcptr, prec: slong, rnd: c_int) -> c_int {
    arf_set_round(z, &from_mpz(x), prec, rnd)
}

/// Rounds x to z; returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_round_fmpz(z: arf_ptr, x: *const fmpz, prec: slong, rnd: c_int) -> c_int {
    arf_set_round_fmpz_2exp(z, x, &Int::ZERO, prec, rnd)
}

/// Rounds m * 2^e to z; returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_round_fmpz_2exp(
    z: arf_ptr,
    m: *const fmpz,
    e: *const fmpz,
    prec: slong,
    rnd: c_int,
) -> c_int {
    c_int::from(write(z, (m, e), move |z| z.set_int_2exp(&*m, &*e, prec, rounding(rnd))))
}

/// The double that x rounds to.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_get_d(x: arf_srcptr, rnd: c_int) -> f64 {
    (*x).to_f64(rounding(rnd))
}

/// The integer that x rounds to; aborts unless it fits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_get_si(x: arf_srcptr, rnd: c_int) -> slong {
    (*x).to_i64(rounding(rnd)).or_abort("arf_get_si")
}

/// Sets z to the integer that x rounds to; returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_get_fmpz(z: *mut fmpz, x: arf_srcptr, rnd: c_int) -> c_int {
    let inexact = !(*x).is_integer();
    *z = (*x).to_int(rounding(rnd)).or_abort("arf_get_fmpz");
    inexact.into()
}

/// Sets z to x / 2^e, truncated; returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_get_fmpz_fixed_fmpz(z: *mut fmpz, x: arf_srcptr, e: *const fmpz) -> c_int {
    arf_get_fmpz(z, &(*x).mul_2exp(-&*e), 0)
}

/// Sets z to x / 2^e, truncated; returns whether that is inexact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_get_fmpz_fixed_si(z: *mut fmpz, x: arf_srcptr, e: slong) -> c_int {
    arf_get_fmpz_fixed_fmpz(z, x, &Int::from(e))
}

/// Splits x as m * 2^e with m odd; both are 0 for a special value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_get_fmpz_2exp(m: *mut fmpz, e: *mut fmpz, x: arf_srcptr) {
    (*m, *e) = (*x).to_int_2exp().unwrap_or_default();
}

/// Sets z to x; aborts unless x is finite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_get_fmpq(z: *mut fmpq, x: arf_srcptr) {
    *z = (*x).to_rational().or_abort("arf_get_fmpq");
}

/// Whether a directed rounding moves a value of this sign away from zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_rounds_up(rnd: c_int, negative: c_int) -> c_int {
    c_int::from(rounding(rnd).is_away(negative != 0))
}

/// Whether a directed rounding moves a value of this sign toward zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_rounds_down(rnd: c_int, negative: c_int) -> c_int {
    c_int::from(!rounding(rnd).is_away(negative != 0))
}
