//! The two evaluators of hypergeometric sums, whose terms have a rational ratio.

mod binary;
mod rectangular;

pub(crate) use binary::{Term, binary_split};
pub(crate) use rectangular::Powers;
