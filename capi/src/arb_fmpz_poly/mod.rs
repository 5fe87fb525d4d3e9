//! `arb_fmpz_poly.h`.

mod evaluate;
mod roots;
