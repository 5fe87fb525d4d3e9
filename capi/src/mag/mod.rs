//! `mag.h`: bounds.
