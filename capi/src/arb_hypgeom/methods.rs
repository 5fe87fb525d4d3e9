//! Real hypergeometric functions by named methods.

use crate::hypergeometric::*;
use crate::prelude::*;
use ballast::internal::hypergeometric::{
    confluent, exponential_integrals::ExpIntegral, incomplete, quadrature,
};

/// The real value of a method for complex input.
fn real(z: &Arb, prec: slong, method: impl FnOnce(&Acb, slong) -> Option<Acb>) -> Arb {
    once(prec, |wp| method(&z.clone().into(), wp).filter(Acb::is_real)).re
}

/// Sets y to 1F1 by integration, for b > a > 0.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_1f1_integration(
    y: arb_ptr,
    a: arb_srcptr,
    b: arb_srcptr,
    z: arb_srcptr,
    regularized: c_int,
    prec: slong,
) {
    move_to(y, quadrature::m(&*a, &*b, &*z, regularized != 0, prec));
}

/// Sets y to U by integration, for z > 0 and a positive a or a - b + 1.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_u_integration(
    y: arb_ptr,
    a: arb_srcptr,
    b: arb_srcptr,
    z: arb_srcptr,
    prec: slong,
) {
    move_to(y, confluent::u_by_integration(&*a, &*b, &*z, prec));
}

/// Sets y to 2F1 by integration, for z < 1, and c > b > 0 or c > a > 0.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_2f1_integration(
    y: arb_ptr,
    a: arb_srcptr,
    b: arb_srcptr,
    c: arb_srcptr,
    z: arb_srcptr,
    regularized: c_int,
    prec: slong,
) {
    move_to(y, quadrature::gauss([&*a, &*b, &*c], &*z, regularized != 0, prec));
}

/// Sets y to Bessel's I by integration, for z > 0 and nu > -1/2.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_bessel_i_integration(
    y: arb_ptr,
    nu: arb_srcptr,
    z: arb_srcptr,
    scaled: c_int,
    prec: slong,
) {
    move_to(y, quadrature::bessel_i(&*nu, &*z, scaled != 0, prec));
}

/// Sets y to Bessel's K by integration, for z > 0.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_bessel_k_integration(
    y: arb_ptr,
    nu: arb_srcptr,
    z: arb_srcptr,
    scaled: c_int,
    prec: slong,
) {
    move_to(y, quadrature::bessel_k(&*nu, &*z, scaled != 0, confluent::u_by_integration, prec));
}

/// Sets y to the upper incomplete gamma function by integration, for z > 0.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_gamma_upper_integration(
    y: arb_ptr,
    s: arb_srcptr,
    z: arb_srcptr,
    regularized: c_int,
    prec: slong,
) {
    move_to(y, incomplete::upper_by_integration(&*s, &*z, gamma_scale(regularized), prec));
}

/// Sets y to erf(z) or erfc(z), and says whether that is finite.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_hypgeom_erf_bb(
    y: arb_ptr,
    z: arb_srcptr,
    complementary: c_int,
    prec: slong,
) -> c_int {
    *y = if complementary != 0 { (*z).erfc(prec) } else { (*z).erf(prec) };
    c_int::from((*y).is_finite())
}

/// Sets y to Si(z), from n terms of its power series at wp bits.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_hypgeom_si_1f2(y: arb_ptr, z: arb_srcptr, n: slong, wp: slong, prec: slong) {
    move_to(y, real(&*z, prec, |z, least| Some(ExpIntegral::Si.by_series(z, count(n), wp.max(least)))));
}

/// Sets y to Si(z), from n terms each of the even and odd asymptotic series.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_hypgeom_si_asymp(y: arb_ptr, z: arb_srcptr, n: slong, prec: slong) {
    *y =
        real(&*z, prec, |z, wp| ExpIntegral::Si.by_asymptotics(z, asymptotic_terms(n.saturating_mul(2)), wp));
}

/// Sets y to Ci(z), from n terms of its power series at wp bits.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_hypgeom_ci_2f3(y: arb_ptr, z: arb_srcptr, n: slong, wp: slong, prec: slong) {
    move_to(y, real(&*z, prec, |z, least| Some(ExpIntegral::Ci.by_series(z, count(n), wp.max(least)))));
}

/// Sets y to Ci(z), from n terms each of the even and odd asymptotic series.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _arb_hypgeom_ci_asymp(y: arb_ptr, z: arb_srcptr, n: slong, prec: slong) {
    *y =
        real(&*z, prec, |z, wp| ExpIntegral::Ci.by_asymptotics(z, asymptotic_terms(n.saturating_mul(2)), wp));
}
