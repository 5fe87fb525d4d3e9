//! `acb.h`: complex balls.
