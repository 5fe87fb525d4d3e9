//! `acb_dft.h`: Fourier transforms.

/// cbindgen:ignore
mod layout;
mod named;
mod planned;
