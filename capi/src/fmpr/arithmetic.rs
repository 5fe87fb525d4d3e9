//! Arithmetic. A rounded operation returns the code of its error.

use super::{from_limbs, get, rounded};
use crate::prelude::*;

type Binary = fn(&mut Arf, &Arf, &Arf, i64, Round) -> bool;
type Fused = fn(&mut Arf, &Arf, &Arf, &Arf, i64, Round) -> bool;

unsafe fn binary(z: fmpr_ptr, set: Binary, x: Arf, y: Arf, prec: slong, rnd: fmpr_rnd_t) -> slong {
    rounded(z, prec, |z| set(z, &x, &y, prec, rounding(rnd)))
}

unsafe fn fused(z: fmpr_ptr, set: Fused, x: Arf, y: Arf, prec: slong, rnd: fmpr_rnd_t) -> slong {
    let addend = get(z);
    rounded(z, prec, |z| set(z, &x, &y, &addend, prec, rounding(rnd)))
}

/// Sets z to -x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_neg(z: fmpr_ptr, x: fmpr_srcptr) {
    *z = (-get(x)).into();
}

/// Sets z to the magnitude of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_abs(z: fmpr_ptr, x: fmpr_srcptr) {
    *z = get(x).abs().into();
}

/// Sets z to x 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_mul_2exp_si(z: fmpr_ptr, x: fmpr_srcptr, e: slong) {
    *z = get(x).mul_2exp(e).into();
}

/// Sets z to x 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_mul_2exp_fmpz(z: fmpr_ptr, x: fmpr_srcptr, e: *const fmpz) {
    *z = get(x).mul_2exp(&*e).into();
}

/// Rounds x + y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_add(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: fmpr_srcptr,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_add, get(x), get(y), prec, rnd)
}

/// Rounds x + y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_add_ui(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: ulong,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_add, get(x), y.into(), prec, rnd)
}

/// Rounds x + y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_add_si(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: slong,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_add, get(x), y.into(), prec, rnd)
}

/// Rounds x + y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_add_fmpz(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: *const fmpz,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_add, get(x), Arf::from(&*y), prec, rnd)
}

/// Rounds x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_sub(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: fmpr_srcptr,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_sub, get(x), get(y), prec, rnd)
}

/// Rounds x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_sub_ui(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: ulong,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_sub, get(x), y.into(), prec, rnd)
}

/// Rounds x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_sub_si(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: slong,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_sub, get(x), y.into(), prec, rnd)
}

/// Rounds x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_sub_fmpz(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: *const fmpz,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_sub, get(x), Arf::from(&*y), prec, rnd)
}

/// Rounds x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_mul(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: fmpr_srcptr,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_mul, get(x), get(y), prec, rnd)
}

/// Rounds x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_mul_ui(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: ulong,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_mul, get(x), y.into(), prec, rnd)
}

/// Rounds x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_mul_si(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: slong,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_mul, get(x), y.into(), prec, rnd)
}

/// Rounds x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_mul_fmpz(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: *const fmpz,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_mul, get(x), Arf::from(&*y), prec, rnd)
}

/// Rounds x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_div(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: fmpr_srcptr,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_div, get(x), get(y), prec, rnd)
}

/// Rounds x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_div_ui(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: ulong,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_div, get(x), y.into(), prec, rnd)
}

/// Rounds x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_div_si(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: slong,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_div, get(x), y.into(), prec, rnd)
}

/// Rounds x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_div_fmpz(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: *const fmpz,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_div, get(x), Arf::from(&*y), prec, rnd)
}

/// Rounds z + x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_addmul(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: fmpr_srcptr,
    prec: slong,
    rnd: c_int,
) -> slong {
    fused(z, Arf::set_fma, get(x), get(y), prec, rnd)
}

/// Rounds z + x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_addmul_ui(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: ulong,
    prec: slong,
    rnd: c_int,
) -> slong {
    fused(z, Arf::set_fma, get(x), y.into(), prec, rnd)
}

/// Rounds z + x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_addmul_si(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: slong,
    prec: slong,
    rnd: c_int,
) -> slong {
    fused(z, Arf::set_fma, get(x), y.into(), prec, rnd)
}

/// Rounds z + x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_addmul_fmpz(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: *const fmpz,
    prec: slong,
    rnd: c_int,
) -> slong {
    fused(z, Arf::set_fma, get(x), Arf::from(&*y), prec, rnd)
}

/// Rounds z - x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_submul(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: fmpr_srcptr,
    prec: slong,
    rnd: c_int,
) -> slong {
    fused(z, Arf::set_neg_fma, get(x), get(y), prec, rnd)
}

/// Rounds z - x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_submul_ui(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: ulong,
    prec: slong,
    rnd: c_int,
) -> slong {
    fused(z, Arf::set_neg_fma, get(x), y.into(), prec, rnd)
}

/// Rounds z - x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_submul_si(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: slong,
    prec: slong,
    rnd: c_int,
) -> slong {
    fused(z, Arf::set_neg_fma, get(x), y.into(), prec, rnd)
}

/// Rounds z - x y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_submul_fmpz(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: *const fmpz,
    prec: slong,
    rnd: c_int,
) -> slong {
    fused(z, Arf::set_neg_fma, get(x), Arf::from(&*y), prec, rnd)
}

/// Rounds x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_ui_div(
    z: fmpr_ptr,
    x: ulong,
    y: fmpr_srcptr,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_div, x.into(), get(y), prec, rnd)
}

/// Rounds x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_si_div(
    z: fmpr_ptr,
    x: slong,
    y: fmpr_srcptr,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_div, x.into(), get(y), prec, rnd)
}

/// Rounds x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_fmpz_div(
    z: fmpr_ptr,
    x: *const fmpz,
    y: fmpr_srcptr,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_div, Arf::from(&*x), get(y), prec, rnd)
}

/// Rounds x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_fmpz_div_fmpz(
    z: fmpr_ptr,
    x: *const fmpz,
    y: *const fmpz,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(z, Arf::set_div, Arf::from(&*x), Arf::from(&*y), prec, rnd)
}

/// The same as fmpr_add.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_add_naive(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: fmpr_srcptr,
    prec: slong,
    rnd: c_int,
) -> slong {
    fmpr_add(z, x, y, prec, rnd)
}

/// The same as fmpr_mul.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_mul_naive(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    y: fmpr_srcptr,
    prec: slong,
    rnd: c_int,
) -> slong {
    fmpr_mul(z, x, y, prec, rnd)
}

/// Rounds the nonzero x plus an infinitesimal of the given sign.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _fmpr_add_eps(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    sign: c_int,
    prec: slong,
    rnd: c_int,
) -> slong {
    let x = get(x);
    let tiny = Arf::from(sign.signum()).mul_2exp(x.lowest_bit() - prec - 4);
    binary(z, Arf::set_add, x, tiny, prec, rnd)
}

/// Rounds the sum of two numbers given by limbs, sign bit and exponent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _fmpr_add_mpn(
    z: fmpr_ptr,
    x: mp_srcptr,
    x_len: mp_size_t,
    x_sign: c_int,
    x_exp: *const fmpz,
    y: mp_srcptr,
    y_len: mp_size_t,
    y_sign: c_int,
    y_exp: *const fmpz,
    _shift: slong,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(
        z,
        Arf::set_add,
        from_limbs(items(x, x_len), x_sign, x_exp),
        from_limbs(items(y, y_len), y_sign, y_exp),
        prec,
        rnd,
    )
}

/// The same for one limb each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _fmpr_add_1x1(
    z: fmpr_ptr,
    x: ulong,
    x_sign: c_int,
    x_exp: *const fmpz,
    y: ulong,
    y_sign: c_int,
    y_exp: *const fmpz,
    shift: slong,
    prec: slong,
    rnd: slong,
) -> slong {
    _fmpr_add_mpn(z, &x, 1, x_sign, x_exp, &y, 1, y_sign, y_exp, shift, prec, rnd as c_int)
}

/// Rounds the signed product of two numbers given by limbs and exponent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _fmpr_mul_mpn(
    z: fmpr_ptr,
    x: mp_srcptr,
    x_len: mp_size_t,
    x_exp: *const fmpz,
    y: mp_srcptr,
    y_len: mp_size_t,
    y_exp: *const fmpz,
    negative: c_int,
    prec: slong,
    rnd: c_int,
) -> slong {
    binary(
        z,
        Arf::set_mul,
        from_limbs(items(x, x_len), negative, x_exp),
        from_limbs(items(y, y_len), 0, y_exp),
        prec,
        rnd,
    )
}

/// The same for one limb each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _fmpr_mul_1x1(
    z: fmpr_ptr,
    x: ulong,
    x_exp: *const fmpz,
    y: ulong,
    y_exp: *const fmpz,
    negative: c_int,
    prec: slong,
    rnd: c_int,
) -> slong {
    _fmpr_mul_mpn(z, &x, 1, x_exp, &y, 1, y_exp, negative, prec, rnd)
}

/// Rounds the square root.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_sqrt(z: fmpr_ptr, x: fmpr_srcptr, prec: slong, rnd: c_int) -> slong {
    rounded(z, prec, |z| z.set_sqrt(&get(x), prec, rounding(rnd)))
}

/// Rounds 1 / sqrt(x).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_rsqrt(z: fmpr_ptr, x: fmpr_srcptr, prec: slong, rnd: c_int) -> slong {
    rounded(z, prec, |z| z.set_rsqrt(&get(x), prec, rounding(rnd)))
}

/// Rounds the k-th root.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_root(z: fmpr_ptr, x: fmpr_srcptr, k: ulong, prec: slong, rnd: c_int) -> slong {
    rounded(z, prec, |z| z.set_root(&get(x), k, prec, rounding(rnd)))
}

/// Bounds x^n in the direction rnd, for x >= 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_pow_sloppy_fmpz(
    z: fmpr_ptr,
    x: fmpr_srcptr,
    n: *const fmpz,
    prec: slong,
    rnd: c_int,
) {
    *z = directed_power(&get(x), &*n, prec, rounding(rnd)).into();
}

/// Bounds x^n in the direction rnd, for x >= 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_pow_sloppy_ui(z: fmpr_ptr, x: fmpr_srcptr, n: ulong, prec: slong, rnd: c_int) {
    fmpr_pow_sloppy_fmpz(z, x, &Int::from(n), prec, rnd);
}

/// Bounds x^n in the direction rnd, for x >= 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmpr_pow_sloppy_si(z: fmpr_ptr, x: fmpr_srcptr, n: slong, prec: slong, rnd: c_int) {
    fmpr_pow_sloppy_fmpz(z, x, &Int::from(n), prec, rnd);
}

/// Repeated squaring with every step rounded the same way, and the other way under a reciprocal.
fn directed_power(x: &Arf, n: &Int, prec: slong, round: Round) -> Arf {
    if n.is_negative() {
        let opposite = if round.is_away(false) { Round::Down } else { Round::Up };
        return Arf::ONE.div(&directed_power(x, &-n, prec.saturating_add(2), opposite), prec, round);
    }
    let wp = prec.saturating_add(n.bits());
    let power = (0..n.bits() as u64).rev().fold(Arf::ONE, |power, bit| {
        let square = power.mul(&power, wp, round);
        if n.bit(bit) { square.mul(x, wp, round) } else { square }
    });
    power.rounded(prec, round)
}
