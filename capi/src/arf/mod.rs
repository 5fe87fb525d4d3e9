//! `arf.h`: floating-point numbers.
