//! `arb.h`: real balls.

mod arithmetic;
mod basic;
mod compare;
mod dot;
mod interval;
mod random;
mod text;
mod vector;
