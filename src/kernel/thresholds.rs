//! The sizes at which one algorithm takes over from another.
