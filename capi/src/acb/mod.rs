//! `acb.h`: complex balls.

mod random;
