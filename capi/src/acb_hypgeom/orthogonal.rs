//! Orthogonal polynomials and functions.

use crate::hypergeometric::*;
use crate::prelude::*;

fn ferrers_q_cuts(judge: &mut Judge, [n, m, z]: [&Acb; 3]) {
    let cut = LegendreCut::Outside;
    cuts::legendre(judge, (false, cut), [n, m, z], |z, prec| z.legendre_q(n, m, cut, prec));
}

/// Sets y to Chebyshev's T of degree n at z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_hypgeom_chebyshev_t(y: acb_ptr, n: acb_srcptr, z: acb_srcptr, prec: slong) {
    move_to(y, (*z).chebyshev_t_function(&*n, prec));
}

/// Sets y to Chebyshev's U of degree n at z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_hypgeom_chebyshev_u(y: acb_ptr, n: acb_srcptr, z: acb_srcptr, prec: slong) {
    move_to(y, (*z).chebyshev_u_function(&*n, prec));
}

/// Sets y to Jacobi's P of degree n, with the parameters a and b, at z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_hypgeom_jacobi_p(
    y: acb_ptr,
    n: acb_srcptr,
    a: acb_srcptr,
    b: acb_srcptr,
    z: acb_srcptr,
    prec: slong,
) {
    move_to(y, (*z).jacobi_p(&*n, &*a, &*b, prec));
}

/// Sets y to Gegenbauer's C of degree n and order m at z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_hypgeom_gegenbauer_c(
    y: acb_ptr,
    n: acb_srcptr,
    m: acb_srcptr,
    z: acb_srcptr,
    prec: slong,
) {
    move_to(y, (*z).gegenbauer_c(&*n, &*m, prec));
}

/// Sets y to Laguerre's L of degree n and order m at z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_hypgeom_laguerre_l(
    y: acb_ptr,
    n: acb_srcptr,
    m: acb_srcptr,
    z: acb_srcptr,
    prec: slong,
) {
    move_to(y, (*z).laguerre_l(&*n, &*m, prec));
}

/// Sets y to Hermite's H of degree n at z.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_hypgeom_hermite_h(y: acb_ptr, n: acb_srcptr, z: acb_srcptr, prec: slong) {
    move_to(y, (*z).hermite_h(&*n, prec));
}

/// Sets y to Legendre's P of degree n and order m; kind 0 has its cuts outside -1 to 1, and 1 left of 1.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_hypgeom_legendre_p(
    y: acb_ptr,
    n: acb_srcptr,
    m: acb_srcptr,
    z: acb_srcptr,
    kind: c_int,
    prec: slong,
) {
    move_to(y, (*z).legendre_p(&*n, &*m, legendre_cut("acb_hypgeom_legendre_p", kind), prec));
}

/// Sets y to Legendre's Q of degree n and order m; kind 0 has its cuts outside -1 to 1, and 1 left of 1.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_hypgeom_legendre_q(
    y: acb_ptr,
    n: acb_srcptr,
    m: acb_srcptr,
    z: acb_srcptr,
    kind: c_int,
    prec: slong,
) {
    move_to(y, (*z).legendre_q(&*n, &*m, legendre_cut("acb_hypgeom_legendre_q", kind), prec));
}

/// Sets y to the polynomial that is Legendre's P over (1 - z^2)^(m / 2).
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_hypgeom_legendre_p_uiui_rec(
    y: acb_ptr,
    n: ulong,
    m: ulong,
    z: acb_srcptr,
    prec: slong,
) {
    move_to(y, ballast::internal::hypergeometric::legendre::reduced_polynomial(n, m, &*z, prec));
}

/// Sets y to the spherical harmonic of degree n and order m.
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_hypgeom_spherical_y(
    y: acb_ptr,
    n: slong,
    m: slong,
    theta: acb_srcptr,
    phi: acb_srcptr,
    prec: slong,
) {
    move_to(y, Acb::spherical_harmonic(n, m, &*theta, &*phi, prec));
}

/// Sets y to Legendre's Q of kind 0, from one series in 1 / z^2.
/// cbindgen:ignore
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _acb_hypgeom_legendre_q_single(
    y: acb_ptr,
    n: acb_srcptr,
    m: acb_srcptr,
    z: acb_srcptr,
    prec: slong,
) {
    *y = continued(
        |judge| ferrers_q_cuts(judge, [&*n, &*m, &*z]),
        || {
            once(prec, |wp| {
                Some(ballast::internal::hypergeometric::legendre::ferrers_q_from_infinity(&*n, &*m, &*z, wp))
            })
        },
    );
}

/// Sets y to Legendre's Q of kind 0, from two series in z^2.
/// cbindgen:ignore
#[guarded]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _acb_hypgeom_legendre_q_double(
    y: acb_ptr,
    n: acb_srcptr,
    m: acb_srcptr,
    z: acb_srcptr,
    prec: slong,
) {
    *y = continued(
        |judge| ferrers_q_cuts(judge, [&*n, &*m, &*z]),
        || once(prec, |wp| Some(ballast::internal::hypergeometric::legendre::q_from_zero(&*n, &*m, &*z, wp))),
    );
}
