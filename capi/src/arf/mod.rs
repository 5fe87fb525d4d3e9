//! `arf.h`: floating-point numbers.

mod random;
