//! Number theory: Bernoulli numbers, zeta values at integers, constants and discrete logarithms.

pub(crate) mod bernoulli;
mod constants;
pub(crate) mod dlog;
#[cfg(test)]
mod dlog_tests;

pub use dlog::DiscreteLog;
