//! `dlog.h`: discrete logarithms.

mod layout;
mod single;
mod vector;
