//! `mag.h`: bounds.

mod arithmetic;
mod basics;
mod functions;

use crate::prelude::*;

/// The number at `x`, as the operand of a lower bound. C has one type for both kinds of bound.
#[inline(always)]
unsafe fn down(x: mag_srcptr) -> Lower {
    (*x).exactly()
}

/// A lower bound as C stores it.
#[inline(always)]
fn lower(x: Lower) -> Upper {
    x.exactly()
}
mod legacy;
mod text;
