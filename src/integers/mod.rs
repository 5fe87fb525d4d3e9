//! Number theory: discrete logarithms.

pub(crate) mod dlog;
#[cfg(test)]
mod dlog_tests;

pub use dlog::DiscreteLog;
