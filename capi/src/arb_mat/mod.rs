//! `arb_mat.h`.

mod arithmetic;
mod basic;
mod cholesky;
mod solve;
