//! The tests of this folder.

mod arithmetic;
mod prepared;
mod random;
mod rounding;
