//! `arb.h`: real balls.

mod arithmetic;
mod basic;
mod bell;
mod compare;
mod dot;
mod elementary_blocks;
mod elementary_methods;
mod exp_log;
pub(crate) mod gamma;
mod interval;
pub(crate) mod iterated;
mod random;
mod sequences;
mod tables;
mod text;
mod trig;
mod vector;
mod zeta;
