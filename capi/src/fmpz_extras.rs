//! `fmpz_extras.h`.
