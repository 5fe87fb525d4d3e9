//! The tables that `build-script/tables.rs` computes. An entry is the floor of a fraction, least
//! significant limb first, so that its leading limbs are a shorter floor.
#![allow(unsafe_code, reason = "the files of the build script are read as limbs")]

/// The limbs in a file of the build script. The compiler checks its size against the type.
macro_rules! table {
    ($name:literal, $type:ty) => {{
        let bytes = include_bytes!(concat!(env!("OUT_DIR"), "/", $name));
        // SAFETY: any bytes are valid limbs.
        unsafe { std::mem::transmute::<[u8; size_of::<$type>()], $type>(*bytes) }
    }};
}

macro_rules! tables {
    ($visibility:vis, $kind:tt; $($(#[$doc:meta])* $item:ident = $name:literal: $type:ty;)*) => {
        $($(#[$doc])* $visibility $kind $item: $type = table!($name, $type);)*
    };
}

/// An entry of the tables for short precisions.
pub(crate) type TableEntry = [u64; 9];
/// The limbs in an entry of a ladder.
pub(crate) const LADDER_LIMBS: usize = 73;

tables! {
    pub(crate), static;
    /// `1 / (i + 2)`.
    RECIPROCALS = "reciprocals": [TableEntry; 48];
    /// `1 / (i + 2)!`.
    INVERSE_FACTORIALS = "inverse_factorials": [TableEntry; 48];
    /// `exp(i / 2^8) / 4`.
    EXP = "exp": [TableEntry; 178];
    /// `exp(i / 2^s) - 1` for `s` = 16 and 24.
    EXPM1 = "expm1": [[TableEntry; 256]; 2];
    /// `512 / (257 + i) - 1`, rounded down to a multiple of `2^-12`.
    LOG_FACTORS = "log_factors": [u64; 256];
    /// `log(1 + LOG_FACTORS[i])`.
    LOG = "log": [TableEntry; 256];
    /// `log(1 + i / 2^s)` for `s` = 16, 23 and 31.
    LOG1P = "log1p": [[TableEntry; 274]; 3];
    /// The sine and one minus the cosine of `i / 2^s` for `s` = 8 and 16.
    SIN_VERS = "sin_vers": [[[TableEntry; 2]; 256]; 2];
    /// `atan(i / 2^s)` for `s` = 8, 16 and 24.
    ATAN = "atan": [[TableEntry; 256]; 3];
    /// `log(2)`.
    LN2 = "log_of_one": [u64; 74];
    /// `pi / 4`.
    QUARTER_PI = "atan_of_one": [u64; 74];
    /// Euler's constant.
    EULER_GAMMA = "euler_gamma": [u64; 74];
    /// `log(1 + d / 16^level)` for the levels from 1 to 16, and within each the digits from 1 to 15.
    LOG_LADDER = "log_ladder": [u64; 16 * 15 * LADDER_LIMBS];
    /// `atan(d / 16^level)`, in the same order.
    ATAN_LADDER = "atan_ladder": [u64; 16 * 15 * LADDER_LIMBS];
    /// For each Taylor coefficient of `1 / gamma(1 + x)`: its exponent, 1 if it is negative, and the
    /// start and length of its mantissa. From `build-script/gamma.rs`, like the next.
    GAMMA_HEADS = "gamma_heads": [[i64; 4]; 1024];
    /// Those mantissas, normalised.
    GAMMA_LIMBS = "gamma_limbs": [u64; include_bytes!(concat!(env!("OUT_DIR"), "/gamma_limbs")).len() / 8];
}

/// The tables that Arb's header declares. Ballast's own functions do not read them.
pub mod exported {
    #![allow(clippy::large_const_arrays, reason = "each initialises one static of the C interface")]
    tables! {
        pub, const;
        /// `atan(i / 2^8)`.
        ATAN_TAB1 = "atan_tab1": [[u64; 8]; 256];
        /// `atan(i / 2^5)`.
        ATAN_TAB21 = "atan_tab21": [[u64; 72]; 32];
        /// `atan(i / 2^10)`.
        ATAN_TAB22 = "atan_tab22": [[u64; 72]; 32];
        /// `log(1 + i / 2^7)`.
        LOG_TAB11 = "log_tab11": [[u64; 8]; 128];
        /// `log(1 + i / 2^14)`.
        LOG_TAB12 = "log_tab12": [[u64; 8]; 128];
        /// `log(1 + i / 2^5)`.
        LOG_TAB21 = "log_tab21": [[u64; 72]; 32];
        /// `log(1 + i / 2^10)`.
        LOG_TAB22 = "log_tab22": [[u64; 72]; 32];
        /// `exp(i / 2^8) / 2`.
        EXP_TAB1 = "exp_tab1": [[u64; 8]; 178];
        /// `exp(i / 2^5) / 2`.
        EXP_TAB21 = "exp_tab21": [[u64; 72]; 23];
        /// `exp(i / 2^10) / 2`.
        EXP_TAB22 = "exp_tab22": [[u64; 72]; 32];
        /// The sine, then the cosine, of each `i / 2^8`; all ones stand for 1.
        SIN_COS_TAB1 = "sin_cos_tab1": [[u64; 8]; 406];
        /// The same for `i / 2^5`.
        SIN_COS_TAB21 = "sin_cos_tab21": [[u64; 72]; 52];
        /// The same for `i / 2^10`.
        SIN_COS_TAB22 = "sin_cos_tab22": [[u64; 72]; 64];
    }
}
