//! Products of limb slices: the choice of algorithm.

use gmp_mpfr_sys::gmp;

/// Sets `z` to `x * y`. The factors are not empty, and `z` is as long as both together.
#[inline]
pub(crate) fn mul(z: &mut [u64], x: &[u64], y: &[u64]) {
    let (x, y) = if x.len() >= y.len() { (x, y) } else { (y, x) };
    assert!(!y.is_empty() && z.len() == x.len() + y.len());
    // SAFETY: the lengths were checked, and `z` cannot overlap a shared slice.
    unsafe {
        if std::ptr::eq(x, y) {
            gmp::mpn_sqr(z.as_mut_ptr(), x.as_ptr(), x.len() as _);
        } else {
            gmp::mpn_mul(z.as_mut_ptr(), x.as_ptr(), x.len() as _, y.as_ptr(), y.len() as _);
        }
    }
}
