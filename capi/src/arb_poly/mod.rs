//! `arb_poly.h`.

mod arithmetic;
mod basic;
mod compose;
mod evaluate;
mod roots;
mod exponential;
mod trigonometric;
