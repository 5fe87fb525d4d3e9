//! `acb_dft.h`: Fourier transforms.

mod layout;
mod named;
mod planned;
