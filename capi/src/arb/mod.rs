//! `arb.h`: real balls.
