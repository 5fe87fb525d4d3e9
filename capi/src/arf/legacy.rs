//! Conversions to and from `fmpr_t`.

use crate::prelude::*;

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_set_fmpr(z: arf_ptr, x: fmpr_srcptr) {
    *z = crate::fmpr::get(x);
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn arf_get_fmpr(z: fmpr_ptr, x: arf_srcptr) {
    *z = (*x).clone().into();
}
