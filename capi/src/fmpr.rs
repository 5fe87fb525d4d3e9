//! `fmpr.h`.
