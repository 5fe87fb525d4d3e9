//! `arb.h`: real balls.

mod random;
