//! Exact numbers on GMP, and what the host provides: memory, caches, threads and random state.
#![allow(unsafe_code)]

pub(crate) mod cache;
mod exits;
pub(crate) mod failure;
pub(crate) mod gaussian;
#[cfg(all(panic = "abort", feature = "flint"))]
pub(crate) mod global_heap;
pub(crate) mod heap;
pub mod host;
mod int;
pub(crate) mod int_matrix;
mod int_ops;
pub(crate) mod int_poly;
pub(crate) mod limits;
pub(crate) mod memory;
pub(crate) mod primes;
mod rational;
pub(crate) mod refusal;
pub(crate) mod returning;
mod rng;
pub(crate) mod sorting;
mod squarefree;
pub(crate) mod symbols;
#[cfg(test)]
mod tests;
pub(crate) mod threads;
pub(crate) mod vector;
pub(crate) mod words;

pub use cache::free_caches;
pub use failure::checked;
pub use int::Int;
pub use int_poly::IntPoly;
pub use limits::{MAX_LEN, MAX_PREC};
pub use rational::Rational;
pub use rng::Rng;
pub use threads::{set_threads, threads};

/// The longest exact integer or mantissa, in bits. GMP counts limbs in 31 bits, and a product of two
/// such numbers must still fit.
pub(crate) const MAX_BITS: i64 = 1 << 36;
