//! The sizes at which one algorithm takes over from another.
//!
//! Those in `measured!` are where two methods take the same time, and `make tune` measures them again. The others are costs in a
//! model, limits on memory or on a first call, choices for accuracy, or sizes at which threads pay.
#![cfg_attr(not(target_arch = "x86_64"), expect(dead_code, reason = "some are for vector kernels"))]

use std::ops::Range;

use super::tuning::measured;

/// The choice for the path in use: portable, AVX2 or AVX-512.
#[inline]
fn by_path<T: Copy>(choices: [T; 3]) -> T {
    choices[super::cpu::path() as usize - 1]
}

// Limbs and scalars.

measured! {
    /// The limbs in the shorter factor from which a whole product runs on IFMA.
    ifma_product_from() -> usize = 11;
    /// The same for a whole square.
    ifma_square_from() -> usize = 16;
    /// The same for a short product or square.
    ifma_short_from() -> usize = 17;
    /// The limbs in the shorter factor from which a whole product runs on FMA.
    fma_product_from() -> usize = 28;
    /// The same for a short product.
    fma_short_from() -> usize = 19;
    /// The same for a short square.
    fma_short_square_from() -> usize = 25;
    /// The limbs from which a short product runs on ADX.
    adx_from() -> usize = 7;
    /// The limbs in the shorter factor up to which columns beat GMP's kernels, for a short product.
    columns_until() -> usize = 48;
    /// The same for a short square.
    columns_square_until() -> usize = 18;
    /// The skipped limbs up to which a short product on GMP's kernels beats a whole one.
    short_product_until() -> usize = 3000;
    /// The limbs of the shorter factor from which the NTT multiplies integers.
    ntt_product_from() -> usize = by_path([usize::MAX, 480, 540]);
    /// The limbs from which shifts and sums run on AVX-512.
    vector_from() -> usize = 14;
    /// The limbs up to which a quotient is found by columns, and not by Newton's method.
    column_div_until() -> usize = by_path([100, 48, 31]);
    /// The same for a square root.
    column_sqrt_until() -> usize = by_path([256, 120, 72]);
    /// The limbs from which a complex product takes three real ones.
    gauss_product_from() -> usize = 14;
    /// The terms from which a dot product runs on AVX-512.
    dot_avx512_from() -> usize = 6;
    /// The same for AVX2.
    dot_avx2_from() -> usize = 4;
}

/// The limbs in the shorter factor for which a schoolbook product on vectors is the fastest.
pub(crate) struct VectorSizes {
    pub ifma_from: usize,
    pub fma: Range<usize>,
}

#[inline(always)]
pub(crate) fn whole_product(square: bool) -> VectorSizes {
    match square {
        true => VectorSizes { ifma_from: ifma_square_from(), fma: 0..0 },
        false => VectorSizes { ifma_from: ifma_product_from(), fma: fma_product_from()..128 },
    }
}

#[inline(always)]
pub(crate) fn short_product(square: bool) -> VectorSizes {
    let fma = if square { fma_short_square_from()..480 } else { fma_short_from()..560 };
    VectorSizes { ifma_from: ifma_short_from(), fma }
}

pub(crate) const MIDDLE_PRODUCT: VectorSizes = VectorSizes { ifma_from: 10, fma: 12..560 };
/// The limbs in the shorter factor up to which the schoolbook on IFMA beats GMP.
pub(crate) const IFMA_UNTIL: usize = 1400;
/// The skipped limbs from which a short product on GMP's kernels beats a whole one.
pub(crate) const SHORT_PRODUCT_FROM: usize = 12;
/// The side of the triangle from which a short product splits.
pub(crate) const MULDERS_FROM: usize = 32;
/// The fewest skipped limbs for which a rounded product first tries a short one.
pub(crate) const SHORT_SAVING: usize = 4;

/// Whether columns or Newton's method beat GMP, for these limbs of quotient and of divisor.
pub(crate) fn approximates_quotient(len: usize) -> bool {
    (3..=by_path([100, usize::MAX, usize::MAX])).contains(&len)
}

/// Whether columns or Newton's method beat GMP, for these limbs of root.
pub(crate) fn approximates_root(len: usize) -> bool {
    (3..=by_path([256, usize::MAX, usize::MAX])).contains(&len)
}

/// How many times the work of IFMA a transform takes with AVX2, and with plain words.
pub(crate) const NTT_SLOWDOWN: [usize; 2] = [2, 12];
/// The estimated cycles of a transform product from which it runs on several threads, if they must be woken and if not.
pub(crate) const NTT_THREADS_CYCLES: [usize; 2] = [600_000, 100_000];
/// The rows from which threads share one transform.
pub(crate) const NTT_THREADS_ROWS: usize = 4096;

// Elementary functions.

/// The precision from which the logarithm of a short number is a sum of those of its primes.
pub(crate) const PRIME_LOGS_FROM: i64 = 128;

measured! {
    /// The precision from which bit-burst beats rectangular splitting, for `exp`.
    exp_bit_burst_bits() -> i64 = 45_000;
    /// The same for `sin_cos`.
    sin_bit_burst_bits() -> i64 = 300_000;
    /// The precision from which the series at a short argument is split in halves.
    short_argument_bits() -> i64 = 5000;
    /// The precision from which a root, whose index has so many `bits`, takes Newton's method and not a logarithm.
    newton_root_bits(bits: i64) -> i64 = 500 + 60 * bits * bits;
    /// The precision from which a root of unity takes a step of Newton's method.
    unit_root_step_bits() -> i64 = 4000;
    /// The precision from which the sine and cosine of `π` times a fraction start there, if its denominator has so many `bits`. A
    /// step costs a few products for each of those.
    unit_root_bits(bits: i64) -> i64 = (20 * bits).pow(2).max(LADDER_BITS);
    /// The precision from which `exp(-x)` is the reciprocal of `exp(x)`.
    exp_reciprocal_bits() -> i64 = 500;
}

/// About the precision that the static ladders reach. Beyond it a value costs several times as much.
pub(crate) const LADDER_BITS: i64 = 4600;
/// The misses in a row, beyond the static tables, after which an elementary function computes a ladder.
pub(crate) const LADDER_MISSES: u32 = 4;
/// The limbs up to which it does so.
pub(crate) const LADDER_MAX_LIMBS: usize = 4200;
/// The length of a series from which bit-burst can pay.
pub(crate) const BIT_BURST_TERMS: i64 = 3000;
/// The precision from which threads share the binary splitting of a constant.
pub(crate) const SPLITTING_THREADS_FROM: i64 = 20_000;

// Polynomials and matrices.

measured! {
    /// The length up to which radii of any spread are multiplied in machine numbers.
    poly_float_len() -> usize = 400;
    /// The length up to which a polynomial at an exact or complex point takes Horner's rule.
    poly_horner_len() -> usize = 24;
    /// The same for integer coefficients, at any point.
    integer_poly_horner_len() -> usize = 12;
    /// The length up to which a Taylor shift takes Horner's rule.
    taylor_shift_horner_len() -> usize = 30;
    /// The length up to which a recurrence for a series is run by dot products.
    series_recurrence_len() -> usize = 48;
    /// The least dimension from which a matrix product goes through fixed point, for entries of so many parts.
    matrix_blocks_from(parts: usize, prec: i64) -> usize = {
        let on_vectors = |sizes: [usize; 2]| by_path([MATRIX_INTEGERS_FROM, sizes[parts - 1], sizes[parts - 1]]);
        match prec {
            ..=128 => on_vectors([13, 8]),
            129..=256 => on_vectors([8, 6]),
            257..=1500 => on_vectors([6, 4]),
            1501..=5000 => on_vectors([8, 6]),
            5001..=8000 => on_vectors([10, 6]),
            8001..=36_000 => MATRIX_INTEGERS_FROM,
            _ => by_path([MATRIX_INTEGERS_FROM, 64, 110]),
        }
    };
    /// The order up to which elimination and substitution use dot products rather than split.
    matrix_recursion_base() -> usize = 16;
    /// The prime length up to which a Fourier transform is one dot product for each entry.
    dft_naive_until(prec: i64) -> usize = match prec {
        ..=128 => 100,
        129..=500 => 85,
        _ => 40,
    };
}

/// The cycles for one term of a dot product, apart from multiplying limbs: in general, and for 5 to 8 limbs.
pub(crate) const POLY_TERM_CYCLES: [usize; 2] = [16, 46];
/// The cycles for each coefficient of a block product, apart from the transform of the midpoints.
pub(crate) const POLY_BLOCK_CYCLES: usize = 110;
/// The bits by which a tile may be higher than twice its longest mantissas before it is split.
pub(crate) const POLY_TILE_SLACK_BITS: i64 = 400;
/// The length from which a pass over the coefficients of a product goes to threads.
pub(crate) const POLY_THREADS_LEN: usize = 8000;
/// The length and the precision beyond which short coefficients at a long point are split into rectangles.
pub(crate) const POLY_LOPSIDED: (usize, i64) = (8, 512);
/// The length of a factor up to which the other is read only once, however long it is. At a length of 1000 and from 53 to 256
/// bits, plain dot products take 1.5 to 2 times as long.
pub(crate) const POLY_FEW_TERMS: usize = 8;
/// The length up to which Graeffe's transform is one dot product for each coefficient.
pub(crate) const GRAEFFE_DOT_LEN: usize = 32;
/// Divisors up to this length go by long division, whose cost is then linear.
pub(crate) const SHORT_DIVISOR_LEN: usize = 8;
/// So do quotients up to this length. Beyond it, long division would widen the radii more than Newton's iteration.
pub(crate) const LONG_DIVISION_LEN: usize = 32;

/// The least dimension from which the multimodular product of integers beats dot products.
pub(crate) const MATRIX_INTEGERS_FROM: usize = 48;
/// Whether vectors beat that product, for this least dimension and so many digits of 52 bits.
pub(crate) fn matrix_tiles_pay(side: usize, digits: usize) -> bool {
    let on_ifma = if digits <= 750 { 100 + 20_000 / digits.max(1) } else { MATRIX_INTEGERS_FROM };
    digits <= by_path([0, 28, 90])
        || side < by_path([MATRIX_INTEGERS_FROM, 55 + 3200 / digits.max(1), on_ifma])
}
/// The columns from which substitution splits a triangle, to work by products.
pub(crate) const MATRIX_SUBSTITUTION_COLUMNS: usize = 7;
/// The products of digits from which a matrix product uses threads.
pub(crate) const MATRIX_THREADS_FROM: usize = 1 << 17;
/// Whether plain elimination is accurate enough, being cheaper than preconditioning. It loses a few bits for each row.
pub(crate) fn elimination_suffices(order: usize, prec: i64) -> bool {
    order <= 4 || prec > 10 * order as i64
}
/// The order up to which it is so for a determinant, at any precision.
pub(crate) const DETERMINANT_ELIMINATION_ORDER: usize = 10;
/// The order from which the QR iteration runs in fixed point. Smaller matrices keep the exact results of floating point.
pub(crate) const FIXED_QR_FROM: usize = 6;
/// The same for the length of a Fourier transform.
pub(crate) const FIXED_DFT_FROM: usize = 32;
/// The length from which the halves of a Fourier transform run on two threads.
pub(crate) const DFT_THREADS_FROM: usize = 512;

// Integer sequences and special functions.

/// The modulus up to which the terms of a Jacobi sum cost less than three Gauss sums.
pub(crate) fn jacobi_terms_until(prec: i64) -> u64 {
    600 + 8 * prec.clamp(0, 1 << 10) as u64
}

measured! {
    /// The index from which a fifth of a Bernoulli number's bits come from residues.
    bernoulli_modular_from() -> u64 = 50_000;
    /// The precision from which `ζ(s)` uses binary splitting.
    zeta_splitting_from(s: u64) -> f64 = {
        let s = s as f64;
        by_path([3000.0 * s, s * (1000.0 + 40.0 * s).min(3000.0), 3500.0 + 80.0 * s])
    };
    /// The most coefficients of Euler-Maclaurin summation that come from their recurrence.
    euler_maclaurin_recurrence_len() -> usize = 40;
    /// The precision from which its terms each get only the bits that their size calls for.
    euler_maclaurin_graded_bits() -> i64 = 192;
    /// The longest series for which a sum of powers of integers groups the multiples of 2, 3 and 5.
    power_sum_wheel_len() -> usize = 4;
    /// The index up to which a Stieltjes constant comes from a series, not an integral.
    stieltjes_sum_until(prec: i64) -> u64 = (50 + prec.max(0) as u64 / 4).min(1 << 16);
    /// The height from which the Riemann-Siegel formula of an order beats Euler-Maclaurin summation.
    riemann_siegel_from(order: u64) -> f64 = RIEMANN_SIEGEL_LEAST_HEIGHT + 20.0 * (order as f64).powi(2);
    /// The same for an inexact argument, for which Euler-Maclaurin summation is 2 to 3 bits tighter. This fits the heights at
    /// which that takes five times as long, measured from 64 to 1,024 bits with half of them known.
    riemann_siegel_inexact_from(prec: i64) -> f64 = prec as f64 * (250.0 + prec as f64 / 2.0);
    /// The real part up to which the gamma function's Taylor series beats Stirling's.
    gamma_taylor_shift(bits: i64) -> u64 = (16 + bits as u64 / 5).min(80 + bits as u64 / 8);
    /// The precision from which a hypergeometric series with short input is split in halves, if its parameters are small
    /// fractions.
    hypergeometric_fraction_binary_bits() -> i64 = 13_000;
    /// The same if they are not.
    hypergeometric_binary_bits() -> i64 = 4000;
    /// The precision up to which one with fractions as parameters and a complex variable takes Horner's rule.
    hypergeometric_horner_bits() -> i64 = 720;
    /// The precision from which one with short parameters that are not small fractions is split into rectangles.
    hypergeometric_rectangular_bits() -> i64 = by_path([4000, 4000, 8500]);
    /// The number of residues from which an L-function at a small argument uses a table of Taylor polynomials.
    l_table_from(prec: i64) -> f64 = 70.0 + prec as f64 * (prec as f64 / 800.0).min(2.0);
    /// The degree up to which a Legendre polynomial is evaluated from its coefficients.
    legendre_expanded_degree() -> u64 = 28;
}

/// The factors and the precision up to which a real rising factorial is a running product, not a tree of blocks.
pub(crate) const RUNNING_PRODUCT: (u64, i64) = (30, 800);
/// The height below which no order of the Riemann-Siegel formula pays.
pub(crate) const RIEMANN_SIEGEL_LEAST_HEIGHT: f64 = 600.0;
/// The index from which a run of Bernoulli numbers uses threads.
pub(crate) const BERNOULLI_THREADS_FROM: u64 = 200;
/// The precision from which a term of the partition function takes a root of the first exponential, not an exponential.
pub(crate) const PARTITION_ROOTS_FROM: i64 = 2500;
/// The precision from which threads share those terms.
pub(crate) const PARTITION_THREADS_FROM: i64 = 20_000;
/// The precision from which threads share the roots of a class polynomial.
pub(crate) const CLASS_POLY_THREADS_FROM: i64 = 1000;

/// The most terms of a power sum in one matrix product.
pub(crate) const POWER_SUM_BLOCK: u64 = 512;
/// The bits in each of the two tables of powers of such a block.
pub(crate) const POWER_SUM_BLOCK_BITS: u64 = 1 << 24;
/// The number of terms times the precision from which a power sum is shared among threads.
pub(crate) const POWER_SUM_THREADS_FROM: f64 = 50_000.0;
/// The length times the order from which another thread bounds the remainder of a zeta series.
pub(crate) const ZETA_REMAINDER_THREADS_FROM: u64 = 50_000;

/// The precision up to which the coefficients of Stirling's and the dilogarithm's series are kept as balls.
pub(crate) const BERNOULLI_SUM_CACHE_BITS: i64 = 20_000;
/// The limbs up to which those series take Horner's rule at a complex point. They are the sizes that it has unrolled.
pub(crate) const BERNOULLI_SUM_HORNER_LIMBS: usize = 4;
/// The terms of the dilogarithm's Bernoulli series from which bit-burst takes over. The series is still three times as fast
/// there, but a first call must compute its coefficients.
pub(crate) const DILOG_BERNOULLI_TERMS: usize = 1600;
/// The precision from which bit-burst gives a difference of dilogarithms sooner than two values do.
pub(crate) const DILOG_WALK_FROM: i64 = 8000;

/// The terms below which a hypergeometric polynomial with short input is split in halves, so that it can come out exact.
pub(crate) const HYPERGEOMETRIC_EXACT_TERMS: u64 = 1000;
/// The terms up to which a hypergeometric sum is not worth splitting.
pub(crate) const HYPERGEOMETRIC_FORWARD_TERMS: u64 = 16;
/// The precision from which one of short power series is split either way.
pub(crate) const HYPERGEOMETRIC_JET_SPLIT_BITS: i64 = 900;
/// The precision below which rectangular splitting takes longer blocks, as powers are cheap: in fixed point, and on dot products.
pub(crate) const RATIOS_LONG_BLOCK_BITS: i64 = 512;
pub(crate) const WORDS_LONG_BLOCK_BITS: i64 = 768;
/// Whether so many terms of Stieltjes' series for a Legendre polynomial of degree `n` beat its other expansions.
pub(crate) fn legendre_asymptotic_pays(terms: u64, n: u64) -> bool {
    n > 80 && 8 * terms + 60 < n
}

/// The modulus from which an L-function comes from its approximate functional equation: at a `short_real` argument,
/// and otherwise at this height.
pub(crate) fn l_approximate_from(short_real: bool, height: f64, bits: f64) -> f64 {
    if short_real { 200.0 + bits / 25.0 } else { (1400.0 + bits) * (1.0 + height / 8.0) }
}
/// How far an Euler product may run for each power that another method would take.
pub(crate) const L_PRODUCT_LENGTH: f64 = 3.0;

/// The precision from which the series of a differential equation with short coefficients is summed by binary splitting.
pub(crate) const EQUATION_SPLITTING_BITS: i64 = 3000;
