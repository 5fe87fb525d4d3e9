//! Arithmetic on limbs (64-bit digits, least significant first), and the choice of CPU path.
#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
mod adx;
#[cfg(target_arch = "x86_64")]
pub(crate) mod avx2_sums;
pub(crate) mod columns;
pub(crate) mod cpu;
pub(crate) mod fixed;
pub(crate) mod fixed_array;
#[cfg(target_arch = "x86_64")]
mod fma;
pub(crate) mod gemm;
#[cfg(target_arch = "x86_64")]
mod ifma;
pub(crate) mod limbs;
pub(crate) mod mul;
pub(crate) mod newton;
pub(crate) mod ntt;
pub(crate) mod pages;
mod scratch;
pub(crate) mod short;
pub(crate) mod signed;
pub(crate) mod tables;
pub(crate) mod thresholds;
#[cfg(target_arch = "x86_64")]
pub(crate) mod vector;

pub(crate) use scratch::Scratch;
#[cfg(test)]
mod arithmetic_tests;

unsafe extern "C" {
    /// The C library's complementary error function, for estimates.
    pub(crate) safe fn erfc(x: f64) -> f64;
}
