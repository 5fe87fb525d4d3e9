//! Computes the tables of the elementary functions with MPFR. `src/approx/tables.rs` describes them.
#![allow(unsafe_code)]

use std::{env, fs, mem::MaybeUninit, path::Path, slice};

use gmp_mpfr_sys::mpfr::{self, mpfr_t, rnd_t, rnd_t::RNDD};

type Function = unsafe extern "C" fn(*mut mpfr_t, *const mpfr_t, rnd_t) -> i32;

/// The number `function(numerator / 2^shift) / 2^scale`, from 0 to 1.
#[derive(Clone, Copy)]
struct Entry {
    function: Function,
    numerator: u64,
    shift: u64,
    scale: u64,
}

impl Entry {
    /// The first `len` limbs of the fraction, least significant first; all ones for the number 1.
    ///
    /// MPFR rounds down to a grid that is finer than the last limb, so this is the true floor.
    fn limbs(self, len: usize) -> Vec<u64> {
        let (mut x, mut y) = (MaybeUninit::uninit(), MaybeUninit::uninit());
        let (x, y) = (x.as_mut_ptr(), y.as_mut_ptr());
        // SAFETY: both values are initialised first, and `y` has `len + 1` limbs.
        unsafe {
            mpfr::init2(x, 64);
            mpfr::init2(y, 64 * (len as i64 + 1));
            mpfr::set_ui_2exp(x, self.numerator, -(self.shift as i64), RNDD);
            (self.function)(y, x, RNDD);
            mpfr::div_2ui(y, y, self.scale, RNDD);
            assert!(mpfr::cmp_ui(y, 0) >= 0 && mpfr::cmp_ui(y, 1) <= 0);
            let is_one = mpfr::cmp_ui(y, 1) == 0;
            // A leading bit that fills a limb aligns the fraction with the others.
            mpfr::set_ui_2exp(x, 1, 63, RNDD);
            mpfr::add(y, y, x, RNDD);
            let fraction = slice::from_raw_parts((*y).d.as_ptr(), len).to_vec();
            mpfr::clear(x);
            mpfr::clear(y);
            if is_one { vec![!0; len] } else { fraction }
        }
    }
}

/// The entries for the numerators below `count`.
fn row(function: Function, count: u64, shift: u64, scale: u64) -> Vec<Entry> {
    (0..count).map(|numerator| Entry { function, numerator, shift, scale }).collect()
}

fn interleave(first: Vec<Entry>, second: Vec<Entry>) -> Vec<Entry> {
    first.into_iter().zip(second).flat_map(<[Entry; 2]>::from).collect()
}

/// `1 - cos(x)`. Rounding the cosine up to a multiple of the last place keeps the floor.
unsafe extern "C" fn euler_gamma(y: *mut mpfr_t, _: *const mpfr_t, round: rnd_t) -> i32 {
    // SAFETY: the caller passes a number.
    unsafe { mpfr::const_euler(y, round) }
}

unsafe extern "C" fn versine(y: *mut mpfr_t, x: *const mpfr_t, _: rnd_t) -> i32 {
    // SAFETY: the caller passes initialised values.
    unsafe { mpfr::cos(y, x, rnd_t::RNDU) | mpfr::ui_sub(y, 1, y, RNDD) }
}

/// `1 / (x + 2)`.
unsafe extern "C" fn reciprocal(y: *mut mpfr_t, x: *const mpfr_t, _: rnd_t) -> i32 {
    // SAFETY: the caller passes initialised values.
    unsafe { mpfr::add_ui(y, x, 2, RNDD) | mpfr::ui_div(y, 1, y, RNDD) }
}

/// `1 / (x + 2)!`, for a factorial that `y` holds exactly.
unsafe extern "C" fn inverse_factorial(y: *mut mpfr_t, x: *const mpfr_t, _: rnd_t) -> i32 {
    // SAFETY: the caller passes initialised values.
    unsafe { mpfr::fac_ui(y, mpfr::get_ui(x, RNDD) + 2, RNDD) | mpfr::ui_div(y, 1, y, RNDD) }
}

/// Writes a file of limbs to cargo's output folder.
pub fn write_limbs(name: &str, limbs: impl Iterator<Item = u64>) {
    let big = env::var("CARGO_CFG_TARGET_ENDIAN").is_ok_and(|order| order == "big");
    let bytes: Vec<_> = limbs.flat_map(if big { u64::to_be_bytes } else { u64::to_le_bytes }).collect();
    let folder = env::var("OUT_DIR").expect("cargo names the output folder");
    fs::write(Path::new(&folder).join(name), bytes).expect("cannot write a table");
}

fn write(name: &str, len: usize, entries: impl IntoIterator<Item = Entry>) {
    write_limbs(name, entries.into_iter().flat_map(|entry| entry.limbs(len)));
}

fn short_tables() {
    const LEN: usize = 9;
    write("reciprocals", LEN, row(reciprocal, 48, 0, 0));
    write("inverse_factorials", LEN, row(inverse_factorial, 48, 0, 0));
    write("exp", LEN, row(mpfr::exp, 178, 8, 2));
    write("expm1", LEN, [16, 24].into_iter().flat_map(|shift| row(mpfr::expm1, 256, shift, 0)));
    let factors = (0..256).map(|index| (1 << 21) / (257 + index) - 4096);
    write_limbs("log_factors", factors.clone().map(|factor| factor << 52));
    write(
        "log",
        LEN,
        factors.map(|numerator| Entry { function: mpfr::log1p, numerator, shift: 12, scale: 0 }),
    );
    write("log1p", LEN, [16, 23, 31].into_iter().flat_map(|shift| row(mpfr::log1p, 274, shift, 0)));
    let rotations = |shift| interleave(row(mpfr::sin, 256, shift, 0), row(versine, 256, shift, 0));
    write("sin_vers", LEN, [8, 16].into_iter().flat_map(rotations));
    write("atan", LEN, [8, 16, 24].into_iter().flat_map(|shift| row(mpfr::atan, 256, shift, 0)));
}

fn long_tables() {
    write("euler_gamma", 74, [Entry { function: euler_gamma, numerator: 0, shift: 0, scale: 0 }]);
    for (name, function) in [("log", mpfr::log1p as Function), ("atan", mpfr::atan)] {
        write(&format!("{name}_of_one"), 74, [Entry { function, numerator: 1, shift: 0, scale: 0 }]);
        let digits = |level: u64| row(function, 16, 4 * level, 0).into_iter().skip(1);
        write(&format!("{name}_ladder"), 73, (1..=16_u64).flat_map(digits));
    }
}

/// The tables that Arb's header declares.
fn exported_tables() {
    let sin_cos = |count, shift| interleave(row(mpfr::sin, count, shift, 0), row(mpfr::cos, count, shift, 0));
    write("atan_tab1", 8, row(mpfr::atan, 256, 8, 0));
    write("atan_tab21", 72, row(mpfr::atan, 32, 5, 0));
    write("atan_tab22", 72, row(mpfr::atan, 32, 10, 0));
    write("log_tab11", 8, row(mpfr::log1p, 128, 7, 0));
    write("log_tab12", 8, row(mpfr::log1p, 128, 14, 0));
    write("log_tab21", 72, row(mpfr::log1p, 32, 5, 0));
    write("log_tab22", 72, row(mpfr::log1p, 32, 10, 0));
    write("exp_tab1", 8, row(mpfr::exp, 178, 8, 1));
    write("exp_tab21", 72, row(mpfr::exp, 23, 5, 1));
    write("exp_tab22", 72, row(mpfr::exp, 32, 10, 1));
    write("sin_cos_tab1", 8, sin_cos(203, 8));
    write("sin_cos_tab21", 72, sin_cos(26, 5));
    write("sin_cos_tab22", 72, sin_cos(32, 10));
}

/// Writes each table to a file of limbs in cargo's output folder.
pub fn generate() {
    short_tables();
    long_tables();
    exported_tables();
}
