//! The entry to ball arithmetic: one jump to straight-line code for the precision and the processor.
//!
//! `operations` gives each operation a reference, which states its contract, and `kernels` for up to eight limbs. A kernel
//! takes the common case, and `dispatch` hands every other to the reference. Most sums are taken by `sums` before that.
//!
//! # Safety
//! Every function on pointers here has one contract. All point to values, and the output may be written. It is one of the
//! inputs, or apart from them all. That is sound because a kernel reads all its operands before it writes.
#![allow(unsafe_code)]

mod dispatch;
mod kernels;
mod midpoints;
mod operations;
mod sums;
#[cfg(test)]
mod tests;

use std::ptr;

use super::{Acb, Arb, Ball, Sign, real_ops};
use crate::Upper;
use dispatch::run;
pub(super) use midpoints::leading_product;
use operations::{ComplexProduct, FusedProduct, Quotient, RealProduct, SquareRoot};

/// The most limbs that a kernel has.
const MAX_LIMBS: usize = 8;

/// Sets `z` to `x ± y`.
///
/// # Safety
/// All point to values, and the output may be written. It is an input, or apart from it.
#[inline(always)]
pub unsafe fn add(z: *mut Arb, x: *const Arb, y: *const Arb, sign: Sign, prec: i64) {
    // SAFETY: the contract is the same.
    unsafe { sums::entry::<1>(prec)(z, x, y, sign, prec) }
}

/// Sets `z` to `x * y`, where the factors are seldom exact words.
///
/// # Safety
/// As for [`add`].
#[inline(always)]
pub unsafe fn product(z: *mut Arb, x: *const Arb, y: *const Arb, prec: i64) {
    // SAFETY: the contract is the same.
    unsafe { run::<RealProduct>(z, x, y, (), prec) }
}

/// Sets `z` to `x * y`.
///
/// # Safety
/// As for [`add`].
#[inline(always)]
pub unsafe fn mul(z: *mut Arb, x: *const Arb, y: *const Arb, prec: i64) {
    #[inline(never)]
    unsafe fn words(z: *mut Arb, x: *const Arb, y: *const Arb, prec: i64) {
        // SAFETY: the product is whole before the output is written, and that holds nothing to free.
        unsafe {
            if is_inline(&*z)
                && let Some(mid) = kernels::exact_product(&*x, &*y, prec)
            {
                return z.write(Arb::new(mid, Upper::ZERO));
            }
            product(z, x, y, prec)
        }
    }
    // SAFETY: the inputs are values, and both functions have this contract.
    unsafe {
        if (*x).rad.mantissa() | (*y).rad.mantissa() == 0 && (*x).mid.len() | (*y).mid.len() == 1 {
            words(z, x, y, prec)
        } else {
            product(z, x, y, prec)
        }
    }
}

/// Sets `z` to `w ± x * y`.
///
/// # Safety
/// As for [`add`].
#[inline(always)]
pub unsafe fn fma(z: *mut Arb, w: *const Arb, x: *const Arb, y: *const Arb, sign: Sign, prec: i64) {
    // SAFETY: the contract is the same.
    unsafe { run::<FusedProduct>(z, x, y, (w, sign), prec) }
}

/// Sets `z` to `x / y`.
///
/// # Safety
/// As for [`add`].
#[inline(always)]
pub unsafe fn div(z: *mut Arb, x: *const Arb, y: *const Arb, prec: i64) {
    // SAFETY: the contract is the same.
    unsafe { run::<Quotient>(z, x, y, (), prec) }
}

/// Sets `z` to the square root of `x`.
///
/// # Safety
/// As for [`add`].
#[inline(always)]
pub unsafe fn sqrt(z: *mut Arb, x: *const Arb, prec: i64) {
    // SAFETY: the contract is the same.
    unsafe { run::<SquareRoot>(z, x, x, (), prec) }
}

/// Sets `z` to `x * y`, where `y` is seldom real.
///
/// # Safety
/// As for [`add`].
#[inline(always)]
pub unsafe fn complex_product(z: *mut Acb, x: *const Acb, y: *const Acb, prec: i64) {
    // SAFETY: the contract is the same.
    unsafe { run::<ComplexProduct>(z, x, y, (), prec) }
}

/// Sets `z` to `x * y`.
///
/// # Safety
/// As for [`add`].
#[inline(always)]
pub unsafe fn complex_mul(z: *mut Acb, x: *const Acb, y: *const Acb, prec: i64) {
    // SAFETY: each part of the output is the same part of an input, or apart from what is still to be read.
    unsafe {
        if !(*y).im.is_zero() {
            return complex_product(z, x, y, prec);
        }
        // The factor may be the output's real part, so that is written last.
        if (*x).im.is_zero() && (*y).re.is_finite() {
            (*z).im = Arb::zero();
        } else {
            mul(&raw mut (*z).im, &raw const (*x).im, &raw const (*y).re, prec);
        }
        mul(&raw mut (*z).re, &raw const (*x).re, &raw const (*y).re, prec);
    }
}

/// Sets `z` to `x ± y`.
///
/// # Safety
/// As for [`add`].
#[inline(always)]
pub unsafe fn complex_add(z: *mut Acb, x: *const Acb, y: *const Acb, sign: Sign, prec: i64) {
    // SAFETY: a complex ball is two real ones side by side, which is what this entry takes.
    unsafe { sums::entry::<2>(prec)(z.cast(), x.cast(), y.cast(), sign, prec) }
}

/// Sets `z` to `x ± y` for a real `y`.
///
/// # Safety
/// As for [`add`], but `y` may be a part of `z`.
#[inline]
pub unsafe fn complex_add_real(z: *mut Acb, x: *const Acb, y: *const Arb, sign: Sign, prec: i64) {
    // SAFETY: `y` is not read after the first call, and the imaginary parts are borrowed together only if they differ.
    unsafe {
        add(&raw mut (*z).re, &raw const (*x).re, y, sign, prec);
        if !ptr::eq(z, x) {
            real_ops::round(&mut (*z).im, &(*x).im, prec);
        } else if (*z).im.bits() > prec {
            (*z).im = (*z).im.rounded(prec);
        }
    }
}

/// Sets `z` to `w ± x * y` for a real `y`.
///
/// # Safety
/// As for [`complex_add_real`].
#[inline]
pub unsafe fn complex_fma_real(
    z: *mut Acb,
    w: *const Acb,
    x: *const Acb,
    y: *const Arb,
    sign: Sign,
    prec: i64,
) {
    // SAFETY: each call has parts that are the same or apart.
    unsafe {
        let re = || fma(&raw mut (*z).re, &raw const (*w).re, &raw const (*x).re, y, sign, prec);
        let im = || fma(&raw mut (*z).im, &raw const (*w).im, &raw const (*x).im, y, sign, prec);
        if (*x).im.is_zero() && (*w).im.is_zero() && (*y).is_finite() {
            re();
            (*z).im = Arb::zero();
        } else if ptr::eq(y, &raw const (*z).im) {
            // A part that is the factor is written last.
            re();
            im();
        } else {
            im();
            re();
        }
    }
}

/// Sets `z` to `w ± x * y`. A product of two numbers that are not real is rounded first.
///
/// # Safety
/// As for [`add`].
pub unsafe fn complex_fma(z: *mut Acb, w: *const Acb, x: *const Acb, y: *const Acb, sign: Sign, prec: i64) {
    // SAFETY: the inputs are values, and the new product is apart from all of them.
    unsafe {
        if (*x).is_real() || (*y).is_real() {
            let (x, y) = if (*y).is_real() { (x, &raw const (*y).re) } else { (y, &raw const (*x).re) };
            complex_fma_real(z, w, x, y, sign, prec);
        } else {
            let mut product = Acb::zero();
            complex_mul(&mut product, x, y, prec);
            complex_add(z, w, &product, sign, prec);
        }
    }
}

/// Whether a ball holds nothing on the heap.
#[inline(always)]
pub fn is_inline<T: Ball>(x: &T) -> bool {
    kernels::is_ready::<1, T>(x)
}

/// The same functions on references, which meet their contract.
pub(super) mod safe {
    use super::{Acb, Arb, Ball, Sign};

    /// A clone, without a call if the ball is inline.
    #[inline(always)]
    pub(crate) fn copy<T: Ball>(x: &T) -> T {
        let clone;
        let source = if super::is_inline(x) {
            x
        } else {
            clone = std::mem::ManuallyDrop::new(x.clone());
            &*clone
        };
        // SAFETY: a ball that holds nothing on the heap is plain data, and the clone is not used again.
        unsafe { crate::exact::returning::read_by_words(source) }
    }

    macro_rules! on_references {
        ($($name:ident($ball:ty, $($x:ident),*; $($extra:ident: $type:ty),*);)*) => {$(
            #[inline(always)]
            pub(crate) fn $name(z: &mut $ball, $($x: &$ball,)* $($extra: $type,)* prec: i64) {
                // SAFETY: these are references, so the output is apart from the inputs.
                unsafe { super::$name(z, $($x,)* $($extra,)* prec) }
            }
        )*};
    }
    on_references! {
        add(Arb, x, y; sign: Sign);
        mul(Arb, x, y;);
        fma(Arb, w, x, y; sign: Sign);
        div(Arb, x, y;);
        sqrt(Arb, x;);
        complex_mul(Acb, x, y;);
        complex_fma(Acb, w, x, y; sign: Sign);
    }

    macro_rules! in_place {
        ($($name:ident: $operation:ident($ball:ty $(, $extra:ident: $type:ty)?);)*) => {$(
            #[inline(never)]
            pub(crate) fn $name(z: &mut $ball, y: &$ball, $($extra: $type,)? prec: i64) {
                let z = &raw mut *z;
                // SAFETY: the output is the first input, and as a reference apart from the other.
                unsafe { super::$operation(z, z, y, $($extra,)? prec) }
            }
        )*};
    }
    in_place! {
        add_to: add(Arb, sign: Sign);
        mul_by: mul(Arb);
        div_by: div(Arb);
        complex_add_to: complex_add(Acb, sign: Sign);
        complex_mul_by: complex_mul(Acb);
    }

    /// Sets `z` to `z ± x * y`.
    #[inline(always)]
    pub(crate) fn accumulate(z: &mut Arb, x: &Arb, y: &Arb, sign: Sign, prec: i64) {
        let z = &raw mut *z;
        // SAFETY: the output is the first input, and as a reference apart from the others.
        unsafe { super::fma(z, z, x, y, sign, prec) }
    }

    /// Sets `z` to `z ± x * y`.
    #[inline(always)]
    pub(crate) fn complex_accumulate(z: &mut Acb, x: &Acb, y: &Acb, sign: Sign, prec: i64) {
        let z = &raw mut *z;
        // SAFETY: as in `accumulate`.
        unsafe { super::complex_fma(z, z, x, y, sign, prec) }
    }
}
