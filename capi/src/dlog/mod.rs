//! `dlog.h`: discrete logarithms.

/// cbindgen:ignore
mod layout;
mod single;
mod vector;
