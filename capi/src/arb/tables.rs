//! The tables that Arb's header declares. The preamble declares them for C.

use ::ballast::internal::tables::*;

/// `atan(i / 2^8)`.
#[unsafe(no_mangle)]
pub static arb_atan_tab1: [[u64; 8]; 256] = ATAN_TAB1;

/// `atan(i / 2^5)`.
#[unsafe(no_mangle)]
pub static arb_atan_tab21: [[u64; 72]; 32] = ATAN_TAB21;

/// `atan(i / 2^10)`.
#[unsafe(no_mangle)]
pub static arb_atan_tab22: [[u64; 72]; 32] = ATAN_TAB22;

/// `log(1 + i / 2^7)`.
#[unsafe(no_mangle)]
pub static arb_log_tab11: [[u64; 8]; 128] = LOG_TAB11;

/// `log(1 + i / 2^14)`.
#[unsafe(no_mangle)]
pub static arb_log_tab12: [[u64; 8]; 128] = LOG_TAB12;

/// `log(1 + i / 2^5)`.
#[unsafe(no_mangle)]
pub static arb_log_tab21: [[u64; 72]; 32] = LOG_TAB21;

/// `log(1 + i / 2^10)`.
#[unsafe(no_mangle)]
pub static arb_log_tab22: [[u64; 72]; 32] = LOG_TAB22;

/// `exp(i / 2^8) / 2`.
#[unsafe(no_mangle)]
pub static arb_exp_tab1: [[u64; 8]; 178] = EXP_TAB1;

/// `exp(i / 2^5) / 2`.
#[unsafe(no_mangle)]
pub static arb_exp_tab21: [[u64; 72]; 23] = EXP_TAB21;

/// `exp(i / 2^10) / 2`.
#[unsafe(no_mangle)]
pub static arb_exp_tab22: [[u64; 72]; 32] = EXP_TAB22;

/// The sine, then the cosine, of each `i / 2^8`; all ones stand for 1.
#[unsafe(no_mangle)]
pub static arb_sin_cos_tab1: [[u64; 8]; 406] = SIN_COS_TAB1;

/// The same for `i / 2^5`.
#[unsafe(no_mangle)]
pub static arb_sin_cos_tab21: [[u64; 72]; 52] = SIN_COS_TAB21;

/// The same for `i / 2^10`.
#[unsafe(no_mangle)]
pub static arb_sin_cos_tab22: [[u64; 72]; 64] = SIN_COS_TAB22;
