//! Real and complex balls, their arithmetic, and the [`Ball`] trait that generic code is written on.

mod acb;
mod arb;
mod compare;
mod complex_ops;
pub(crate) mod convert;
pub mod direct;
pub(crate) mod dot;
mod doubles;
mod floats;
mod fresh;
mod interval;
mod nearest;
mod operand;
mod operators;
mod parts;
mod powers;
mod precise_dot;
pub(crate) mod radius;
pub mod random;
mod real_div;
mod real_ops;
mod real_roots;
mod refine;
mod refused;
#[cfg(test)]
mod tests;
mod traits;
pub(crate) mod watch;

pub use acb::Acb;
pub use arb::Arb;
pub(crate) use nearest::{rounded_to_nearest, set_nearest};
pub use operand::Operand;
pub use operators::At;
pub(crate) use parts::{narrow, widened};
pub use precise_dot::dot_precise;
pub(crate) use refine::doubling;
pub use refine::{Accuracy, refine};
pub(crate) use traits::Sealed;
pub use traits::{Ball, Sign};
