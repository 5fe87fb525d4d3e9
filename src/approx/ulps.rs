//! The error of each operation, for numbers of `len` limbs. Each is an upper bound, and is derived here alone.

/// A product of two fractions loses less than so many ulps. Factors whose limbs are all ones come within one of that.
///
/// 1. Arrays, columns, carry chains and Mulders' splitting keep each partial product that reaches the limb below the result. So
///    each row but one drops less than an ulp, and the final truncation less than another.
/// 2. The vector kernels, which start above 4 limbs, drop less than `0.62 len + 0.51` ulps before that truncation, and the
///    transform at most one.
#[inline(always)]
pub(crate) const fn product(len: usize) -> u64 {
    len as u64
}

/// A product of floats is an exact product by a factor that is off by so many of its ulps.
///
/// 1. The real part has two products of fractions and the imaginary part three, with signs such that the modulus of the
///    error is below `5 product(len)` ulps.
/// 2. The other factor is normal, and so at least 1/8.
pub(crate) const fn factor(len: usize) -> u64 {
    8 * 5 * product(len)
}

/// The ulps by which a [`Linear`](super::Linear) is off at the index `k`. Each part of its start and of its step is off by
/// less than one, which makes less than 2 in modulus.
pub(crate) const fn linear(k: u64) -> u64 {
    2 * (k + 1)
}

/// The relative errors of floats, in units of `2^(-64 len)`. A normal float is at least 1/8, so its ulp is at most 8 of those.
pub(crate) mod relative {
    /// Of a float from a ball: less than an ulp in each part, and so less than 2 in modulus.
    pub(crate) const CONVERSION: u64 = 8 * 2;

    /// Of a product by an integer, which first multiplies the fractions by at least 1/2, and loses an ulp in each.
    pub(crate) const MULTIPLE: u64 = 2 * CONVERSION;

    /// Of a sum, beside the larger term. Aligning the other loses an ulp in each part, and a carry two more.
    pub(crate) const SUM: u64 = 8 * 8;

    /// Of a product of two normal floats.
    pub(crate) const fn product(len: usize) -> u64 {
        8 * super::factor(len)
    }
}
