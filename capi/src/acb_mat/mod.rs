//! `acb_mat.h`.

mod arithmetic;
mod basic;
mod eigen;
mod solve;
