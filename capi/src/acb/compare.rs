//! Predicates and comparisons.

use crate::prelude::*;

/// Whether x is exactly 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_is_zero(x: acb_srcptr) -> c_int {
    c_int::from((*x).is_zero())
}

/// Whether x is exactly 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_is_one(x: acb_srcptr) -> c_int {
    c_int::from((*x).is_one())
}

/// Whether x has no radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_is_exact(x: acb_srcptr) -> c_int {
    c_int::from((*x).is_exact())
}

/// Whether the midpoint and the radius of x are finite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_is_finite(x: acb_srcptr) -> c_int {
    c_int::from((*x).is_finite())
}

/// Whether x is exactly an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_is_int(x: acb_srcptr) -> c_int {
    c_int::from((*x).is_integer())
}

/// Whether x is exactly an integer times 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_is_int_2exp_si(x: acb_srcptr, e: slong) -> c_int {
    c_int::from((*x).is_multiple_of_2exp(e))
}

/// Whether the imaginary part of x is exactly 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_is_real(x: acb_srcptr) -> c_int {
    c_int::from((*x).is_real())
}

/// Whether x and y have the same midpoint and radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_equal(x: acb_srcptr, y: acb_srcptr) -> c_int {
    c_int::from(*x == *y)
}

/// Whether x is exactly y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_equal_si(x: acb_srcptr, y: slong) -> c_int {
    c_int::from(*x == Acb::from(y))
}

/// Whether x and y are certainly equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_eq(x: acb_srcptr, y: acb_srcptr) -> c_int {
    c_int::from((*x).certainly_eq(&*y))
}

/// Whether x and y are certainly different.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_ne(x: acb_srcptr, y: acb_srcptr) -> c_int {
    c_int::from((*x).certainly_ne(&*y))
}

/// Whether x and y have a common point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_overlaps(x: acb_srcptr, y: acb_srcptr) -> c_int {
    c_int::from((*x).overlaps(&*y))
}

/// Whether y lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_contains(x: acb_srcptr, y: acb_srcptr) -> c_int {
    c_int::from((*x).contains(&*y))
}

/// Whether y lies in the interior of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_contains_interior(x: acb_srcptr, y: acb_srcptr) -> c_int {
    c_int::from((*x).contains_interior(&*y))
}

/// Whether 0 lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_contains_zero(x: acb_srcptr) -> c_int {
    c_int::from((*x).contains_zero())
}

/// Whether an integer lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_contains_int(x: acb_srcptr) -> c_int {
    c_int::from((*x).contains_integer())
}

/// Whether y lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_contains_fmpz(x: acb_srcptr, y: *const fmpz) -> c_int {
    c_int::from((*x).contains(&Acb::from(&*y)))
}

/// Whether y lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_contains_fmpq(x: acb_srcptr, y: *const fmpq) -> c_int {
    c_int::from((*x).contains_rational(&*y))
}

/// The least precision that holds the midpoint of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_bits(x: acb_srcptr) -> slong {
    (*x).bits()
}

/// About how many leading bits of x are right.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_rel_accuracy_bits(x: acb_srcptr) -> slong {
    (*x).rel_accuracy_bits()
}

/// The negative of the relative accuracy of x, in bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_rel_error_bits(x: acb_srcptr) -> slong {
    -(*x).rel_accuracy_bits()
}

/// The relative accuracy of x in bits, counting a midpoint below 1/2 as 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acb_rel_one_accuracy_bits(x: acb_srcptr) -> slong {
    (*x).rel_one_accuracy_bits()
}
