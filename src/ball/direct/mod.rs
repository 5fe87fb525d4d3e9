//! The entry to ball arithmetic: one jump to straight-line code for the precision and the processor.
//!
//! A kernel reads all its operands before it writes, so the output may be an input. It takes the common
//! case, and hands every other to the general functions, which give the same midpoint.
#![allow(unsafe_code)]
#![allow(
    clippy::undocumented_unsafe_blocks,
    reason = "every block passes on the one contract of `operation`"
)]

mod kernels;
mod midpoints;
mod sums;
#[cfg(test)]
mod tests;

use std::ptr;

use super::{Acb, Arb, Ball, Sign, complex_ops, real_div, real_ops};
use crate::{Upper, kernel::cpu};

/// The most limbs that a kernel has.
const MAX_LIMBS: usize = 8;

/// Defines a function on pointers. It runs `kernels::$name::<N, N + 1>`, where `N` limbs hold the
/// precision or are `enough` for a result that is likely to be exact, and failing that `general`.
macro_rules! operation {
    (
        $(#[$doc:meta])*
        $vis:vis fn $name:ident($z:ident: $ball:ty, $($x:ident),*; $($extra:ident: $type:ty),*; $prec:ident) {
            enough: $enough:expr,
            general: $general:path $(,)?
        }
    ) => {
        $(#[$doc])*
        ///
        /// # Safety
        /// All point to values, and the output may be written. It is an input, or apart from it.
        #[inline(always)]
        $vis unsafe fn $name($z: *mut $ball, $($x: *const $ball,)* $($extra: $type,)* $prec: i64) {
            type Entry = unsafe fn(*mut $ball, $(operation!(@input $x $ball),)* $($type,)* i64);
            #[inline(never)]
            unsafe fn general($z: *mut $ball, $($x: *const $ball,)* $($extra: $type,)* $prec: i64) {
                #[inline(never)]
                unsafe fn aliased($z: *mut $ball, $($x: *const $ball,)* $($extra: $type,)* $prec: i64) {
                    let mut value = <$ball>::zero();
                    unsafe {
                        $general(&mut value, $(&*$x,)* $($extra,)* $prec);
                        *$z = value;
                    }
                }
                unsafe {
                    if $(ptr::eq($z, $x))||* {
                        aliased($z, $($x,)* $($extra,)* $prec)
                    } else {
                        $general(&mut *$z, $(&*$x,)* $($extra,)* $prec)
                    }
                }
            }
            /// Neither the output's old value nor being the first call may change the method, and so the radius.
            #[cold]
            #[inline(never)]
            unsafe fn afresh($z: *mut $ball, $($x: *const $ball,)* $($extra: $type,)* $prec: i64) {
                cpu::path();
                let mut value = <$ball>::zero();
                unsafe {
                    $name(&mut value, $($x,)* $($extra,)* $prec);
                    *$z = value;
                }
            }
            #[inline(always)]
            unsafe fn sized<const N: usize, const M: usize>($z: *mut $ball, $($x: *const $ball,)* $($extra: $type,)* $prec: i64) {
                unsafe {
                    if !kernels::is_ready::<N, _>(&*$z) {
                        return afresh($z, $($x,)* $($extra,)* $prec);
                    }
                    if $prec > 64 * (N as i64 - 1)
                        && let Some(parts) = kernels::$name::<N, M>($(&*$x,)* $($extra,)* $prec)
                    {
                        return kernels::store(&mut *$z, parts);
                    }
                    general($z, $($x,)* $($extra,)* $prec)
                }
            }
            #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2,bmi1,bmi2,lzcnt"))]
            unsafe fn tuned<const N: usize, const M: usize>($z: *mut $ball, $($x: *const $ball,)* $($extra: $type,)* $prec: i64) {
                unsafe { sized::<N, M>($z, $($x,)* $($extra,)* $prec) }
            }
            macro_rules! row {
                ($f:ident) => {
                    [$f::<1, 2>, $f::<2, 3>, $f::<3, 4>, $f::<4, 5>, $f::<5, 6>, $f::<6, 7>, $f::<7, 8>, $f::<8, 9>, general]
                };
            }
            static ENTRIES: [[Entry; MAX_LIMBS + 1]; 4] = [[afresh; MAX_LIMBS + 1], row!(sized), row!(tuned), row!(tuned)];
            let enough: usize = {
                $(#[allow(unused_variables)] let $x = unsafe { &*$x }.part(0).mid.len();)*
                $enough
            };
            let index = ($prec.wrapping_sub(1) as usize / 64).min(enough.wrapping_sub(1)).min(MAX_LIMBS);
            unsafe { ENTRIES[cpu::chosen()][index]($z, $($x,)* $($extra,)* $prec) }
        }
    };
    (@input $x:ident $ball:ty) => { *const $ball };
}

operation! {
    /// Sets `z` to `x ± y`, for terms of any lengths and exponents.
    fn any_sum(z: Arb, x, y; sign: Sign; prec) { enough: x.max(y) + 1, general: real_ops::add }
}

/// Sets `z` to `x ± y`.
///
/// # Safety
/// All point to values, and the output may be written. It is an input, or apart from it.
#[inline(always)]
pub unsafe fn add(z: *mut Arb, x: *const Arb, y: *const Arb, sign: Sign, prec: i64) {
    unsafe { sums::entry::<1>(prec)(z, x, y, sign, prec) }
}

operation! {
    /// Sets `z` to `x * y`, where the factors are seldom exact words.
    pub fn product(z: Arb, x, y; ; prec) { enough: x + y, general: real_ops::mul }
}

/// Sets `z` to `x * y`.
///
/// # Safety
/// As for [`add`].
#[inline(always)]
pub unsafe fn mul(z: *mut Arb, x: *const Arb, y: *const Arb, prec: i64) {
    #[inline(never)]
    unsafe fn words(z: *mut Arb, x: *const Arb, y: *const Arb, prec: i64) {
        unsafe {
            if is_inline(&*z)
                && let Some(mid) = kernels::exact_product(&*x, &*y, prec)
            {
                return z.write(Arb::new(mid, Upper::ZERO));
            }
            product(z, x, y, prec)
        }
    }
    unsafe {
        if (*x).rad.mantissa() | (*y).rad.mantissa() == 0 && (*x).mid.len() | (*y).mid.len() == 1 {
            words(z, x, y, prec)
        } else {
            product(z, x, y, prec)
        }
    }
}

operation! {
    /// Sets `z` to `w ± x * y`.
    pub fn fma(z: Arb, w, x, y; sign: Sign; prec) { enough: w.max(x + y) + 1, general: real_ops::fma }
}

operation! {
    /// Sets `z` to `x / y`.
    pub fn div(z: Arb, x, y; ; prec) { enough: usize::MAX, general: real_div::div }
}

operation! {
    /// Sets `z` to the square root of `x`.
    pub fn sqrt(z: Arb, x; ; prec) { enough: usize::MAX, general: real_div::sqrt }
}

operation! {
    /// Sets `z` to `x * y`, where `y` is seldom real.
    pub fn complex_product(z: Acb, x, y; ; prec) { enough: x + y + 1, general: complex_ops::mul }
}

/// Sets `z` to `x * y`.
///
/// # Safety
/// As for [`add`].
#[inline(always)]
pub unsafe fn complex_mul(z: *mut Acb, x: *const Acb, y: *const Acb, prec: i64) {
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
    unsafe { sums::entry::<2>(prec)(z.cast(), x.cast(), y.cast(), sign, prec) }
}

/// Sets `z` to `x ± y` for a real `y`.
///
/// # Safety
/// As for [`add`], but `y` may be a part of `z`.
#[inline]
pub unsafe fn complex_add_real(z: *mut Acb, x: *const Acb, y: *const Arb, sign: Sign, prec: i64) {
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
    unsafe {
        let re = || fma(&raw mut (*z).re, &raw const (*w).re, &raw const (*x).re, y, sign, prec);
        let im = || fma(&raw mut (*z).im, &raw const (*w).im, &raw const (*x).im, y, sign, prec);
        // A part that is the factor is written last.
        if ptr::eq(y, &raw const (*z).im) {
            (re(), im())
        } else {
            (im(), re())
        };
    }
}

/// Sets `z` to `w ± x * y`. A product of two numbers that are not real is rounded first.
///
/// # Safety
/// As for [`add`].
pub unsafe fn complex_fma(z: *mut Acb, w: *const Acb, x: *const Acb, y: *const Acb, sign: Sign, prec: i64) {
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
    use super::{Acb, Arb, Sign};

    macro_rules! on_references {
        ($($name:ident($ball:ty, $($x:ident),*; $($extra:ident: $type:ty),*);)*) => {$(
            #[inline(always)]
            pub(crate) fn $name(z: &mut $ball, $($x: &$ball,)* $($extra: $type,)* prec: i64) {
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

    /// Sets `z` to `z ± x * y`.
    #[inline(always)]
    pub(crate) fn accumulate(z: &mut Arb, x: &Arb, y: &Arb, sign: Sign, prec: i64) {
        let z = &raw mut *z;
        unsafe { super::fma(z, z, x, y, sign, prec) }
    }

    /// Sets `z` to `z ± x * y`.
    #[inline(always)]
    pub(crate) fn complex_accumulate(z: &mut Acb, x: &Acb, y: &Acb, sign: Sign, prec: i64) {
        let z = &raw mut *z;
        unsafe { super::complex_fma(z, z, x, y, sign, prec) }
    }
}
