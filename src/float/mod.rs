//! Floating-point numbers with unbounded exponents: [`Mag`] for bounds and [`Arf`] for midpoints.

mod add;
mod arf;
mod compare;
mod convert;
mod div;
mod fixed;
mod gauss;
mod mag;
mod mag_functions;
pub(crate) mod mag_kernels;
mod mag_ops;
mod mag_series;
#[cfg(test)]
mod mag_tests;
pub(crate) mod mpfr;
mod mul;
mod root;
mod round;
pub(crate) mod short;
mod storage;
mod sum;

pub use mag::{Direction, Down, Lower, Mag, Up, Upper};
pub use round::{PREC_EXACT, Round};
pub use storage::Arf;
#[cfg(test)]
mod arithmetic_tests;
