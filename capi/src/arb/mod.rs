//! `arb.h`: real balls.

mod arithmetic;
mod basic;
mod compare;
mod dot;
mod interval;
mod random;
mod text;
mod vector;
mod exp_log;
mod trig;
mod elementary_methods;
mod elementary_blocks;
mod tables;
