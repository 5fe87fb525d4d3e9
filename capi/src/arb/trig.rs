//! The trigonometric functions and their inverses.

use crate::prelude::*;

/// Sets s to sin(x).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sin(s: arb_ptr, x: arb_srcptr, prec: slong) {
    write(s, x, |s| Arb::set_sin_cos(Some(s), None, &*x, prec));
}

/// Sets c to cos(x).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_cos(c: arb_ptr, x: arb_srcptr, prec: slong) {
    write(c, x, |c| Arb::set_sin_cos(None, Some(c), &*x, prec));
}

/// Sets s to sin(x) and c to cos(x); either may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sin_cos(s: arb_ptr, c: arb_ptr, x: arb_srcptr, prec: slong) {
    if x.overlap(s) || x.overlap(c) || s == c {
        return store_pair(s, c, (*x).sin_cos(prec));
    }
    Arb::set_sin_cos(s.as_mut(), c.as_mut(), &*x, prec);
}

/// Sets s to sin(pi x) and c to cos(pi x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sin_cos_pi(s: arb_ptr, c: arb_ptr, x: arb_srcptr, prec: slong) {
    store_pair(s, c, (*x).sin_cos_pi(prec));
}

/// Sets s to sin(pi x) and c to cos(pi x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sin_cos_pi_fmpq(s: arb_ptr, c: arb_ptr, x: *const fmpq, prec: slong) {
    store_pair(s, c, Arb::sin_cos_pi_rational(&*x, prec));
}

/// Sets s to sin(pi x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sin_pi_fmpq(s: arb_ptr, x: *const fmpq, prec: slong) {
    move_to(s, internal::elementary::sin_or_cos_pi(&*x, false, prec));
}

/// Sets c to cos(pi x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_cos_pi_fmpq(c: arb_ptr, x: *const fmpq, prec: slong) {
    move_to(c, internal::elementary::sin_or_cos_pi(&*x, true, prec));
}

/// Sets z to atan(x).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_atan(z: arb_ptr, x: arb_srcptr, prec: slong) {
    write(z, x, move |z| z.set_atan(&*x, prec));
}

/// Sets z to atan(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_atan_arf(z: arb_ptr, x: arf_srcptr, prec: slong) {
    move_to(z, Arb::from((*x).clone()).atan(prec));
}

/// Sets z to the argument of x + iy, above -pi and at most pi.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_atan2(z: arb_ptr, y: arb_srcptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*y).atan2(&*x, prec));
}

/// Sets z to tan(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_tan(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).tan(prec));
}

/// Sets z to cot(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_cot(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).cot(prec));
}

/// Sets z to sec(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sec(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).sec(prec));
}

/// Sets z to csc(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_csc(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).csc(prec));
}

/// Sets z to asin(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_asin(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).asin(prec));
}

/// Sets z to acos(x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_acos(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).acos(prec));
}

/// Sets z to sin(pi x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sin_pi(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).sin_pi(prec));
}

/// Sets z to cos(pi x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_cos_pi(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).cos_pi(prec));
}

/// Sets z to tan(pi x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_tan_pi(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).tan_pi(prec));
}

/// Sets z to cot(pi x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_cot_pi(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).cot_pi(prec));
}

/// Sets z to csc(pi x).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_csc_pi(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).csc_pi(prec));
}

/// Sets z to sin(x) / x, or 1 at 0.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sinc(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).sinc(prec));
}

/// Sets z to sin(pi x) / (pi x), or 1 at 0.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sinc_pi(z: arb_ptr, x: arb_srcptr, prec: slong) {
    move_to(z, (*x).sinc_pi(prec));
}
