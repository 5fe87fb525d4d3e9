//! Predicates and comparisons.

use crate::prelude::*;

/// Whether x is exactly 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_is_zero(x: arb_srcptr) -> c_int {
    c_int::from((*x).is_zero())
}

/// Whether x is exactly 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_is_one(x: arb_srcptr) -> c_int {
    c_int::from((*x).is_one())
}

/// Whether x has no radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_is_exact(x: arb_srcptr) -> c_int {
    c_int::from((*x).is_exact())
}

/// Whether the midpoint and the radius of x are finite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_is_finite(x: arb_srcptr) -> c_int {
    c_int::from((*x).is_finite())
}

/// Whether x is exactly an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_is_int(x: arb_srcptr) -> c_int {
    c_int::from((*x).is_integer())
}

/// Whether x is exactly an integer times 2^e.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_is_int_2exp_si(x: arb_srcptr, e: slong) -> c_int {
    c_int::from((*x).is_multiple_of_2exp(e))
}

/// Whether x and y have the same midpoint and radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_equal(x: arb_srcptr, y: arb_srcptr) -> c_int {
    c_int::from(*x == *y)
}

/// Whether x is exactly y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_equal_si(x: arb_srcptr, y: slong) -> c_int {
    c_int::from(*x == Arb::from(y))
}

/// Whether x and y are certainly equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_eq(x: arb_srcptr, y: arb_srcptr) -> c_int {
    c_int::from((*x).certainly_eq(&*y))
}

/// Whether x and y are certainly different.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_ne(x: arb_srcptr, y: arb_srcptr) -> c_int {
    c_int::from((*x).certainly_ne(&*y))
}

/// Whether x and y have a common point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_overlaps(x: arb_srcptr, y: arb_srcptr) -> c_int {
    c_int::from((*x).overlaps(&*y))
}

/// Whether y lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains(x: arb_srcptr, y: arb_srcptr) -> c_int {
    c_int::from((*x).contains(&*y))
}

/// Whether y lies in the interior of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_interior(x: arb_srcptr, y: arb_srcptr) -> c_int {
    c_int::from((*x).contains_interior(&*y))
}

/// Whether 0 lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_zero(x: arb_srcptr) -> c_int {
    c_int::from((*x).contains_zero())
}

/// Whether an integer lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_int(x: arb_srcptr) -> c_int {
    c_int::from((*x).contains_integer())
}

/// Whether y lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_fmpz(x: arb_srcptr, y: *const fmpz) -> c_int {
    c_int::from((*x).contains(&Arb::from(&*y)))
}

/// Whether y lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_fmpq(x: arb_srcptr, y: *const fmpq) -> c_int {
    c_int::from((*x).contains_rational(&*y))
}

/// Whether y lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_si(x: arb_srcptr, y: slong) -> c_int {
    c_int::from((*x).contains(&y.into()))
}

/// Whether y lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_arf(x: arb_srcptr, y: arf_srcptr) -> c_int {
    c_int::from((*x).contains(&(*y).clone().into()))
}

/// Whether y lies in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_mpfr(x: arb_srcptr, y: mpfr_srcptr) -> c_int {
    c_int::from((*x).contains(&crate::arf::mpfr::from_mpfr(y).into()))
}

/// Whether 0 lies outside x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_is_nonzero(x: arb_srcptr) -> c_int {
    c_int::from(!(*x).contains_zero())
}

/// The sign of x, or 0 if x contains 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_sgn_nonzero(x: arb_srcptr) -> c_int {
    if (*x).contains_zero() { 0 } else { (*x).mid.signum() }
}

/// The least precision that holds the midpoint of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_bits(x: arb_srcptr) -> slong {
    (*x).bits()
}

/// About how many leading bits of x are right.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_rel_accuracy_bits(x: arb_srcptr) -> slong {
    (*x).rel_accuracy_bits()
}

/// The negative of the relative accuracy of x, in bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_rel_error_bits(x: arb_srcptr) -> slong {
    -(*x).rel_accuracy_bits()
}

/// The relative accuracy of x in bits, counting a midpoint below 1/2 as 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_rel_one_accuracy_bits(x: arb_srcptr) -> slong {
    (*x).rel_one_accuracy_bits()
}

/// Whether all points of x round to one number, in one direction.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_can_round_arf(x: arb_srcptr, prec: slong, rnd: c_int) -> c_int {
    c_int::from((*x).can_round(prec, rounding(rnd)))
}

/// arb_can_round_arf for a rounding mode of MPFR.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_can_round_mpfr(x: arb_srcptr, prec: slong, rnd: mpfr_rnd_t) -> c_int {
    c_int::from((*x).can_round(prec, crate::arf::mpfr::mpfr_rounding(rnd)))
}

/// Whether every point of x is above 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_is_positive(x: arb_srcptr) -> c_int {
    c_int::from((*x).is_positive())
}

/// Whether some point of x may be above 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_positive(x: arb_srcptr) -> c_int {
    c_int::from(!(*x).is_nonpositive())
}

/// Whether every point of x is below 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_is_negative(x: arb_srcptr) -> c_int {
    c_int::from((*x).is_negative())
}

/// Whether some point of x may be below 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_negative(x: arb_srcptr) -> c_int {
    c_int::from(!(*x).is_nonnegative())
}

/// Whether every point of x is at least 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_is_nonnegative(x: arb_srcptr) -> c_int {
    c_int::from((*x).is_nonnegative())
}

/// Whether some point of x may be at least 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_nonnegative(x: arb_srcptr) -> c_int {
    c_int::from(!(*x).is_negative())
}

/// Whether every point of x is at most 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_is_nonpositive(x: arb_srcptr) -> c_int {
    c_int::from((*x).is_nonpositive())
}

/// Whether some point of x may be at most 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_contains_nonpositive(x: arb_srcptr) -> c_int {
    c_int::from(!(*x).is_positive())
}

/// Whether x < y for all points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_lt(x: arb_srcptr, y: arb_srcptr) -> c_int {
    c_int::from((*x).certainly_lt(&*y))
}

/// Whether x <= y for all points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_le(x: arb_srcptr, y: arb_srcptr) -> c_int {
    c_int::from((*x).certainly_le(&*y))
}

/// Whether x > y for all points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_gt(x: arb_srcptr, y: arb_srcptr) -> c_int {
    c_int::from((*x).certainly_gt(&*y))
}

/// Whether x >= y for all points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arb_ge(x: arb_srcptr, y: arb_srcptr) -> c_int {
    c_int::from((*x).certainly_ge(&*y))
}
