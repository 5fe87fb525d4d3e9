//! Arithmetic on limbs (64-bit digits, least significant first), and the choice of CPU path.
#![allow(unsafe_code)]

pub(crate) mod cpu;
pub(crate) mod limbs;
pub(crate) mod mul;
mod scratch;
pub(crate) mod thresholds;

pub(crate) use scratch::Scratch;
