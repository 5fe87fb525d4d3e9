//! Conversions to and from `fmpr_t`.

use crate::prelude::*;

/// Bounds the magnitude of x from above.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_set_fmpr(z: mag_ptr, x: fmpr_srcptr) {
    *z = Upper::from(&crate::fmpr::get(x));
}

/// Sets z to x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mag_get_fmpr(z: fmpr_ptr, x: mag_srcptr) {
    *z = Arf::from(&*x).into();
}
