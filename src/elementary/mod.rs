//! Constants, exponentials, logarithms, trigonometric and hyperbolic functions, powers and roots.

pub(crate) mod real;
pub(crate) mod series;
