//! Products of limb slices: the choice of algorithm.

use gmp_mpfr_sys::gmp;

use super::{Scratch, columns, limbs, thresholds::*};
#[cfg(target_arch = "x86_64")]
use super::{adx, cpu, fma, ifma};

/// Sets `z` to the limbs of the product above the `skipped` lowest on vectors, if those are at hand and `y` has one of
/// their `sizes`.
#[inline(always)]
fn on_vectors(z: &mut [u64], x: &[u64], y: &[u64], skipped: usize, sizes: &VectorSizes) -> bool {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: each path has the instructions of its kernel.
    unsafe {
        const { assert!(IFMA_UNTIL <= ifma::MAX_LIMBS) };
        if (sizes.ifma_from..=IFMA_UNTIL).contains(&y.len()) && cpu::path() == cpu::Path::Avx512 {
            ifma::mul_from(z, x, y, skipped);
            return true;
        } else if sizes.fma.contains(&y.len()) && cpu::path() == cpu::Path::Avx2 {
            fma::mul_from(z, x, y, skipped);
            return true;
        }
    }
    _ = (z, x, y, skipped, sizes.ifma_from, &sizes.fma);
    false
}

/// Sets `z` to the top limbs of the product by ADX, if that is at hand and the lengths are about equal. The error
/// is that of [`columns::mul_high`].
#[inline(always)]
pub(crate) fn on_carry_chains(z: &mut [u64], x: &[u64], y: &[u64]) -> bool {
    #[cfg(target_arch = "x86_64")]
    if let (len, Some(guard @ 0..=1)) = (x.len(), z.len().checked_sub(x.len()))
        && (adx_from()..=adx::MAX_LIMBS).contains(&len)
        && (len / 2..=len).contains(&y.len())
        && (len < ifma_short_from() || cpu::path() == cpu::Path::Avx2)
        && adx::is_available()
    {
        let mut padded;
        let y = if y.len() == len {
            y
        } else {
            padded = [0; adx::MAX_LIMBS];
            padded[len - y.len()..len].copy_from_slice(y);
            &padded[..len]
        };
        let (low, top) = z.split_at_mut(guard);
        // SAFETY: the instructions are available.
        low.fill(unsafe { adx::mul_high(top, x, y) });
        return true;
    }
    _ = (z, x, y);
    false
}

/// Sets `z` to `x * y`. The factors are not empty, and `z` is as long as both together.
#[inline]
pub(crate) fn mul(z: &mut [u64], x: &[u64], y: &[u64]) {
    let (x, y) = if x.len() >= y.len() { (x, y) } else { (y, x) };
    assert!(!y.is_empty() && z.len() == x.len() + y.len());
    if let [word] = *y {
        z[x.len()] = limbs::mul_word(&mut z[..x.len()], x, word);
        return;
    }
    if super::ntt::pays(y.len()) {
        return super::ntt::mul(z, x, y, 0);
    }
    let square = std::ptr::eq(x, y);
    if on_vectors(z, x, y, 0, &whole_product(square)) {
        return;
    }
    // SAFETY: the lengths were checked, and `z` cannot overlap a shared slice.
    unsafe {
        if square {
            gmp::mpn_sqr(z.as_mut_ptr(), x.as_ptr(), x.len() as _);
        } else {
            gmp::mpn_mul(z.as_mut_ptr(), x.as_ptr(), x.len() as _, y.as_ptr(), y.len() as _);
        }
    }
}

/// [`mul_high`] loses less than so many units, if one of its lengths is at most `len`.
pub(crate) const fn high_product_loss(len: usize) -> u64 {
    len as u64 + 4
}

/// Sets the fraction `0.z` to about `0.x * 0.y`, skipping the work that only lower limbs need. The
/// factors are not empty. The result is never too large, and too small by less than [`high_product_loss`] units of
/// its last place. It is exact if the product fits.
pub(crate) fn mul_high(z: &mut [u64], x: &[u64], y: &[u64]) {
    // Each cut costs less than one unit.
    let (x, y) = (&x[x.len().saturating_sub(z.len())..], &y[y.len().saturating_sub(z.len())..]);
    let (x, y) = if x.len() >= y.len() { (x, y) } else { (y, x) };
    if let Some(padding) = z.len().checked_sub(x.len() + y.len()) {
        z[..padding].fill(0);
        return mul(&mut z[padding..], x, y);
    }
    let (skipped, square) = (x.len() + y.len() - z.len(), std::ptr::eq(x, y));
    if z.is_empty() || on_carry_chains(z, x, y) || on_vectors(z, x, y, skipped, &short_product(square)) {
        return;
    }
    if (y.len() > 1 || x.len() <= 4)
        && y.len() <= if square { columns_square_until() } else { columns_until() }
        && 2 * skipped >= y.len()
    {
        return columns::mul_high(z, x, y);
    }
    let mut scratch = Scratch::new();
    let product = scratch.arbitrary(x.len() + y.len());
    if super::ntt::pays(y.len()) {
        super::ntt::mul(product, x, y, skipped);
    } else if square || !(SHORT_PRODUCT_FROM..short_product_until()).contains(&skipped) {
        mul(product, x, y);
    } else {
        product.fill(0);
        add_high_products(product, x, y, skipped - 1);
    }
    z.copy_from_slice(&product[skipped..]);
}

/// [`mul_high`] for a caller who knows the result but for its `wanted` lowest limbs. The others are left arbitrary.
pub(crate) fn mul_middle(z: &mut [u64], wanted: usize, x: &[u64], y: &[u64]) {
    let (x, y) = if x.len() >= y.len() { (x, y) } else { (y, x) };
    let skipped = (x.len() + y.len()).checked_sub(z.len());
    if !skipped.is_some_and(|skipped| on_vectors(&mut z[..wanted], x, y, skipped, &MIDDLE_PRODUCT)) {
        mul_high(z, x, y);
    }
}

/// Adds to `z` each product `x[i] * y[j]` with `i + j >= from`, and some of the others, once.
///
/// Mulders' splitting: one full product covers most of the triangle, and two small triangles remain.
/// What a row leaves out is below one unit of the limb `from + 1`.
fn add_high_products(z: &mut [u64], x: &[u64], y: &[u64], from: usize) {
    if from < MULDERS_FROM {
        for (j, &word) in y.iter().enumerate() {
            let skip = from.saturating_sub(j);
            if skip < x.len() {
                let (row, above) = z[skip + j..].split_at_mut(x.len() - skip);
                limbs::add_word(above, limbs::add_mul_word(row, &x[skip..], word));
            }
        }
        return;
    }
    let cut = 3 * from / 10;
    let ((x_low, x_high), (y_low, y_high)) = (x.split_at(cut.min(x.len())), y.split_at(cut.min(y.len())));
    if !x_high.is_empty() && !y_high.is_empty() {
        let mut scratch = Scratch::new();
        let product = scratch.arbitrary(x_high.len() + y_high.len());
        mul(product, x_high, y_high);
        limbs::add_assign(&mut z[2 * cut..], product);
    }
    let start = from + 1 - cut;
    for (long, low) in [(x, y_low), (y, x_low)] {
        if start < long.len() {
            add_high_products(&mut z[start..], &long[start..], low, cut - 1);
        }
    }
}
