//! `acb.h`: complex balls.

mod arithmetic;
mod basic;
mod compare;
mod dot;
mod interval;
mod random;
mod text;
mod vector;
