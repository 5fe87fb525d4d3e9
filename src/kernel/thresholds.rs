//! The sizes at which one algorithm takes over from another.
#![cfg_attr(not(target_arch = "x86_64"), expect(dead_code, reason = "some are for vector kernels"))]

use std::ops::Range;

/// The limbs in the shorter factor for which a schoolbook product on vectors is the fastest.
pub(crate) struct VectorSizes {
    pub ifma_from: usize,
    pub fma: Range<usize>,
}

pub(crate) const WHOLE_PRODUCT: VectorSizes = VectorSizes { ifma_from: 11, fma: 28..128 };
pub(crate) const WHOLE_SQUARE: VectorSizes = VectorSizes { ifma_from: 16, fma: 0..0 };
pub(crate) const SHORT_PRODUCT: VectorSizes = VectorSizes { ifma_from: 17, fma: 19..560 };
pub(crate) const SHORT_SQUARE: VectorSizes = VectorSizes { ifma_from: 17, fma: 25..480 };
pub(crate) const MIDDLE_PRODUCT: VectorSizes = VectorSizes { ifma_from: 10, fma: 12..560 };
/// The limbs in the shorter factor up to which the schoolbook on IFMA beats GMP.
pub(crate) const IFMA_UNTIL: usize = 1400;

/// The limbs from which a short product runs on ADX.
pub(crate) const ADX_FROM: usize = 7;

/// The limbs in the shorter factor up to which columns beat GMP's kernels: for a short product and square.
pub(crate) const COLUMNS_UNTIL: usize = 48;
pub(crate) const COLUMNS_SQUARE_UNTIL: usize = 18;

/// The range of skipped limbs in which a short product on GMP's kernels beats a whole one.
pub(crate) const SHORT_PRODUCT_FROM: usize = 12;
pub(crate) const SHORT_PRODUCT_UNTIL: usize = 3000;
/// The side of the triangle from which a short product splits.
pub(crate) const MULDERS_FROM: usize = 32;

/// The limbs from which shifts and sums run on AVX-512.
pub(crate) const VECTOR_FROM: usize = 14;

/// The choice for the path in use: portable, AVX2 or AVX-512.
#[inline]
fn by_path<T: Copy>(choices: [T; 3]) -> T {
    choices[super::cpu::path() as usize - 1]
}

/// The limbs up to which a quotient is found by columns, and not by Newton's method.
pub(crate) fn column_div_until() -> usize {
    by_path([100, 48, 31])
}

/// The limbs up to which a square root is found by columns, and not by Newton's method.
pub(crate) fn column_sqrt_until() -> usize {
    by_path([256, 120, 72])
}

/// Whether columns or Newton's method beat GMP, for these limbs of quotient and of divisor.
pub(crate) fn approximates_quotient(len: usize) -> bool {
    (3..=by_path([100, usize::MAX, usize::MAX])).contains(&len)
}

/// Whether columns or Newton's method beat GMP, for these limbs of root.
pub(crate) fn approximates_root(len: usize) -> bool {
    (3..=by_path([256, usize::MAX, usize::MAX])).contains(&len)
}

/// The limbs from which a complex product takes three real ones.
pub(crate) const GAUSS_PRODUCT_FROM: usize = 14;

/// The fewest skipped limbs for which a rounded product first tries a short one.
pub(crate) const SHORT_SAVING: usize = 4;

/// The misses in a row, beyond the static tables, after which an elementary function computes a
/// ladder.
pub(crate) const LADDER_MISSES: u32 = 4;
/// The limbs up to which it does so.
pub(crate) const LADDER_MAX_LIMBS: usize = 4200;
/// The precision from which bit-burst beats rectangular splitting, for `exp` and for `sin_cos`.
pub(crate) const BIT_BURST_BITS: [i64; 2] = [45_000, 300_000];
/// The length of the series from which it does.
pub(crate) const BIT_BURST_TERMS: i64 = 3000;
/// The limbs of the shorter factor from which the NTT multiplies integers, with AVX-512 and with AVX2.
pub(crate) const MUL_NTT_LIMBS: [usize; 2] = [540, 480];
/// How many times the work of IFMA a transform takes with AVX2, and with plain words.
pub(crate) const NTT_SLOWDOWN: [usize; 2] = [2, 12];
/// The estimated cycles of a transform product from which it runs on several threads, if they must be woken and if not.
pub(crate) const NTT_THREADS_CYCLES: [usize; 2] = [600_000, 100_000];
/// The rows from which threads share one transform.
pub(crate) const NTT_THREADS_ROWS: usize = 4096;

/// The cycles for one term of a dot product, apart from multiplying limbs: in general, and for 5 to 8 limbs.
pub(crate) const POLY_TERM_CYCLES: [usize; 2] = [16, 46];
/// The cycles for each coefficient of a block product, apart from the transform of the midpoints.
pub(crate) const POLY_BLOCK_CYCLES: usize = 110;
/// The length up to which radii of any spread are multiplied in machine numbers.
pub(crate) const POLY_FLOAT_LEN: usize = 400;
/// The bits by which a tile may be higher than twice its longest mantissas before it is split.
pub(crate) const POLY_TILE_SLACK_BITS: i64 = 400;
/// The length from which a pass over the coefficients of a product goes to threads.
pub(crate) const POLY_THREADS_LEN: usize = 8000;
/// The length up to which a Taylor shift takes Horner's rule.
pub(crate) const TAYLOR_SHIFT_HORNER_LEN: usize = 30;
/// The length up to which a recurrence for a series is run by dot products.
pub(crate) const SERIES_RECURRENCE_LEN: usize = 48;

/// The least dimension from which a matrix product goes through fixed point, for entries of so many parts.
pub(crate) fn matrix_blocks_from(parts: usize, prec: i64) -> usize {
    let on_vectors = |real: usize, complex: usize| {
        by_path([MATRIX_FLINT_FROM, [real, complex][parts - 1], [real, complex][parts - 1]])
    };
    match prec {
        ..=128 => on_vectors(13, 8),
        129..=256 => on_vectors(8, 6),
        257..=1500 => on_vectors(6, 4),
        1501..=5000 => on_vectors(8, 6),
        5001..=8000 => on_vectors(10, 6),
        8001..=36_000 => MATRIX_FLINT_FROM,
        _ => by_path([MATRIX_FLINT_FROM, 64, 110]),
    }
}
/// The least dimension from which FLINT's multimodular product beats dot products.
pub(crate) const MATRIX_FLINT_FROM: usize = 48;
/// Whether vectors beat that product, for this least dimension and so many digits of 52 bits.
pub(crate) fn matrix_tiles_pay(side: usize, digits: usize) -> bool {
    let on_ifma = if digits <= 750 { 100 + 20_000 / digits.max(1) } else { MATRIX_FLINT_FROM };
    digits <= by_path([0, 28, 90]) || side < by_path([MATRIX_FLINT_FROM, 55 + 3200 / digits.max(1), on_ifma])
}
/// The columns from which substitution splits a triangle, to work by products.
pub(crate) const MATRIX_SUBSTITUTION_COLUMNS: usize = 7;
/// The products of digits from which a matrix product uses threads.
pub(crate) const MATRIX_THREADS_FROM: usize = 1 << 17;
/// The order up to which elimination and substitution use dot products rather than split.
pub(crate) const MATRIX_RECURSION_BASE: usize = 16;

/// The prime length up to which a Fourier transform is one dot product for each entry.
pub(crate) fn dft_naive_until(prec: i64) -> usize {
    match prec {
        ..=128 => 100,
        129..=500 => 85,
        _ => 40,
    }
}
/// The length from which the halves of a Fourier transform run on two threads.
pub(crate) const DFT_THREADS_FROM: usize = 512;

/// The terms from which a dot product runs on AVX-512, and on AVX2.
pub(crate) const DOT_LANES_FROM: usize = 6;
pub(crate) const DOT_AVX2_FROM: usize = 4;

/// The index from which a fifth of a Bernoulli number's bits come from residues.
pub(crate) const BERNOULLI_MODULAR_FROM: u64 = 50_000;
/// The index from which a run of Bernoulli numbers uses threads.
pub(crate) const BERNOULLI_THREADS_FROM: u64 = 200;
/// The precision from which `ζ(s)` uses binary splitting.
pub(crate) fn zeta_splitting_from(s: u64) -> f64 {
    let s = s as f64;
    by_path([3000.0 * s, s * (1000.0 + 40.0 * s).min(3000.0), 3500.0 + 80.0 * s])
}

/// The precision from which threads share the binary splitting of a constant.
pub(crate) const SPLITTING_THREADS_FROM: i64 = 20_000;
/// The most terms of a power sum in one matrix product.
pub(crate) const POWER_SUM_BLOCK: u64 = 512;
/// The bits in each of the two tables of powers of such a block.
pub(crate) const POWER_SUM_BLOCK_BITS: u64 = 1 << 24;
/// The length times the order from which another thread bounds the remainder of a zeta series.
pub(crate) const ZETA_REMAINDER_THREADS_FROM: u64 = 50_000;
/// The number of terms times the precision from which a power sum is shared among threads.
pub(crate) const POWER_SUM_THREADS_FROM: f64 = 50_000.0;
/// The most coefficients of Euler-Maclaurin summation that come from their recurrence.
pub(crate) const EULER_MACLAURIN_RECURRENCE_LEN: usize = 40;
/// The longest series for which a sum of powers of integers groups the multiples of 2, 3 and 5.
pub(crate) const POWER_SUM_WHEEL_LEN: usize = 4;
/// The index up to which a Stieltjes constant of few bits comes from a series, not an integral.
pub(crate) const STIELTJES_SUM_UNTIL: u64 = 50;

/// The height from which the Riemann-Siegel formula of an order beats Euler-Maclaurin summation.
pub(crate) fn riemann_siegel_from(order: u64) -> f64 {
    600.0 + 20.0 * (order as f64).powi(2)
}
/// The real part up to which the gamma function's Taylor series beats Stirling's.
pub(crate) fn gamma_taylor_shift(bits: i64) -> u64 {
    (16 + bits as u64 / 5).min(80 + bits as u64 / 8)
}
/// The precision up to which the coefficients of Stirling's and the dilogarithm's series are kept as balls.
pub(crate) const BERNOULLI_SUM_CACHE_BITS: i64 = 20_000;
/// The limbs up to which those series take Horner's rule at a complex point.
pub(crate) const BERNOULLI_SUM_HORNER_LIMBS: usize = 4;
/// The terms of the dilogarithm's Bernoulli series from which bit-burst takes over. The series is still three times as fast
/// there, but a first call must compute its coefficients.
pub(crate) const DILOG_BERNOULLI_TERMS: usize = 1600;
/// The precision from which bit-burst gives a difference of dilogarithms sooner than two values do.
pub(crate) const DILOG_WALK_FROM: i64 = 8000;
/// The precision from which a hypergeometric series with short input is split in halves: if its parameters are small
/// fractions, and if not.
pub(crate) const HYPERGEOMETRIC_BINARY_BITS: [i64; 2] = [13_000, 4000];

/// The precision up to which one with fractions as parameters and a complex variable takes Horner's rule.
pub(crate) const HYPERGEOMETRIC_HORNER_BITS: i64 = 720;
/// The precision from which one with short parameters that are not small fractions is split into
/// rectangles.
pub(crate) fn hypergeometric_rectangular_bits() -> i64 {
    by_path([4000, 4000, 8500])
}
/// The precision from which one of short power series is split either way.
pub(crate) const HYPERGEOMETRIC_JET_SPLIT_BITS: i64 = 900;

/// The modulus from which an L-function comes from its approximate functional equation: at a `short_real` argument,
/// and otherwise at this height.
pub(crate) fn l_approximate_from(short_real: bool, height: f64, bits: f64) -> f64 {
    if short_real { 200.0 + bits / 25.0 } else { (1400.0 + bits) * (1.0 + height / 8.0) }
}
/// How far an Euler product may run for each power that another method would take.
pub(crate) const L_PRODUCT_LENGTH: f64 = 3.0;
/// The number of residues from which an L-function at a small argument uses a table of Taylor polynomials.
pub(crate) fn l_table_from(prec: i64) -> f64 {
    let bits = prec as f64;
    70.0 + bits * (bits / 800.0).min(2.0)
}

/// The degree up to which a Legendre polynomial is evaluated from its coefficients.
pub(crate) const LEGENDRE_EXPANDED_DEGREE: u64 = 28;
