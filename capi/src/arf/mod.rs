//! `arf.h`: floating-point numbers.

mod arithmetic;
mod basic;
mod compare;
mod convert;
mod limbs;
pub mod mpfr;
mod random;
