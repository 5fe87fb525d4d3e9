//! The elementary functions of a real ball.
//!
//! `exp`, `log`, `sin_cos` and `atan` choose among three methods: for a `precise` ball, `unrolled`
//! up to nine limbs and `medium` on a `ladder` of tabulated values; otherwise the table-free
//! algorithms of `reduced`. A `wide` ball takes machine floats. The other functions are formulas in those four at a point, which `lift`
//! extends to balls.

mod atan;
pub(crate) mod constants;
mod exp;
mod hyperbolic;
pub mod internal;
mod ladder;
mod lift;
mod log;
mod medium;
mod operands;
mod power;
mod precise;
mod reduced;
mod smooth;
mod trig;
pub(crate) mod trig_pi;
mod unrolled;
mod wide;

use crate::exact::limits::BEYOND_MAX_PREC;

/// The bits beyond the precision that a formula of a few well-conditioned steps is given.
const GUARD: i64 = 12;
/// The bits of a midpoint that are computed beyond what the input's radius justifies.
const NOISE: i64 = 30;
/// An argument within `2^-TINY` of a function's zero goes straight to the power series there.
const TINY: i64 = 40;

/// A precision to which guard bits can be added.
#[inline(always)]
fn bounded(prec: i64) -> i64 {
    prec.clamp(2, BEYOND_MAX_PREC)
}

#[cfg(test)]
mod tests;
