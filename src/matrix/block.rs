//! The product of large matrices, through fixed point.
//!
//! A complex product is the real one `[Re A, Im A] [Re B, Im B; -Im B, Re B]`. Powers of two move from
//! the rows of `B` to the columns of `A`, and then each row of `A` and each column of `B` is scaled to
//! at most 1. Products of machine floats give the radii, and the size of each entry's terms. Those say
//! how many bits every entry needs to be as good as a dot product. Where that is too many, the
//! magnitudes are too unlike, and the caller splits the block.

use super::{Matrix, Mode};
use crate::{
    Arb, Arf, Ball, Int, Round,
    ball::radius::{Factor, Term, total},
    exact::{int_matrix, threads},
    kernel::{
        cpu::{self, multiversion},
        gemm::{self, DIGIT_BITS, Panel, TILE_COLS, TILE_ROWS},
        limbs,
        thresholds::*,
    },
};

/// Scaled magnitudes below `2^FLOOR` are raised to it, so that no product underflows.
const FLOOR: i64 = -500;
/// The exponent of a line of zeros.
const EMPTY: i64 = -1 << 58;

static ZERO: Arb = Arb::around_zero(crate::Upper::ZERO);

/// A real entry of either factor.
#[derive(Clone, Copy)]
struct Entry<'a> {
    ball: &'a Arb,
    negate: bool,
}

/// The rows of `A` or the columns of `B`, scaled.
struct Side<'a> {
    inner: usize,
    /// Line by line.
    entries: Vec<Entry<'a>>,
    /// The power of two that the entries of each inner index are multiplied by.
    shifts: Vec<i64>,
    lines: Vec<Line>,
    /// Upper bounds on the midpoint (in `B`, plus the radius) and on the radius, over the line's scales.
    sizes: Vec<f64>,
    radii: Vec<f64>,
}

#[derive(Clone, Copy)]
struct Line {
    /// Each midpoint and each radius is below `2^exp`, and each radius below `2^radius_exp`.
    exp: i64,
    radius_exp: i64,
    /// The bits below `2^exp` that hold every midpoint.
    bits: i64,
}

#[inline(always)]
fn scaled(x: Factor, shift: i64) -> f64 {
    x.man as i64 as f64 * f64::from_bits(((1023 - 30 + (x.exp + shift).clamp(FLOOR, 0)) as u64) << 52)
}

impl<'a> Side<'a> {
    #[inline(always)]
    fn new(entries: Vec<Entry<'a>>, shifts: Vec<i64>, radius_weight: f64, mode: Mode) -> Self {
        let inner = shifts.len();
        let (mut sizes, mut radii) = (Vec::with_capacity(entries.len()), Vec::with_capacity(entries.len()));
        let mut lines = Vec::with_capacity(entries.len() / inner);
        for line in entries.chunks(inner) {
            let (mut exp, mut radius_exp, mut lowest) = (EMPTY, EMPTY, -EMPTY);
            for (Entry { ball, .. }, shift) in line.iter().zip(&shifts) {
                if !ball.mid.is_special() {
                    let top = ball.mid.exponent().word() + shift;
                    (exp, lowest) = (exp.max(top), lowest.min(top - ball.mid.bits()));
                }
                radius_exp = radius_exp.max(radius(ball, mode).exp + shift);
            }
            exp = exp.max(radius_exp);
            let pairs = line.iter().zip(&shifts);
            radii.extend(
                pairs.clone().map(|(entry, shift)| scaled(radius(entry.ball, mode), shift - radius_exp)),
            );
            sizes.extend(pairs.map(|(entry, shift)| {
                scaled(Factor::mid(&entry.ball.mid), shift - exp)
                    + radius_weight * scaled(radius(entry.ball, mode), shift - exp)
            }));
            lines.push(Line { exp, radius_exp, bits: (exp - lowest).max(0) });
        }
        Side { inner, entries, shifts, lines, sizes, radii }
    }

    /// The digits that hold every midpoint, or `most` if that is fewer.
    fn digits(&self, most: usize) -> usize {
        self.lines.iter().map(|line| digits_for(line.bits)).max().unwrap_or(1).min(most)
    }

    /// A midpoint's limbs, the shift that makes them a number of `digits` digits, and its sign.
    #[inline(always)]
    fn fixed(&self, line: usize, index: usize, digits: usize) -> (&'a [u64], i64, bool) {
        let Entry { ball: Arb { mid, .. }, negate } = self.entries[line * self.inner + index];
        let top = mid.exponent().word() + self.shifts[index] - self.lines[line].exp;
        (mid.limbs(), top + DIGIT_BITS * digits as i64 - 1 - 64 * mid.len() as i64, mid.sign_bit() != negate)
    }

    #[inline(always)]
    fn panel<const WIDTH: usize>(&self, first: usize, digits: usize) -> Panel<WIDTH> {
        let lines = WIDTH.min(self.lines.len() - first);
        Panel::new(
            lines,
            self.inner,
            digits,
            #[inline(always)]
            |line, index| self.fixed(first + line, index, digits),
        )
    }

    fn integer(&self, line: usize, index: usize, digits: usize) -> Int {
        let (limbs, shift, negative) = self.fixed(line, index, digits);
        let magnitude = if limbs.is_empty() { Int::ZERO } else { Int::from_limbs(limbs, false) << shift };
        if negative { -magnitude } else { magnitude }
    }

    fn has_radii(&self) -> bool {
        self.lines.iter().any(|line| line.radius_exp > EMPTY)
    }
}

#[inline(always)]
fn radius(x: &Arb, mode: Mode) -> Factor {
    if mode == Mode::Rigorous { Factor::rad(x) } else { Factor::mid(&Arf::ZERO) }
}

/// The digits of a number with this many bits and a sign.
#[inline(always)]
fn digits_for(bits: i64) -> usize {
    bits as usize / DIGIT_BITS as usize + 1
}

#[inline(always)]
fn log2_floor(x: f64) -> i64 {
    (x.to_bits() >> 52) as i64 - 1023
}

/// A product whose operands are scaled and whose radii are known. The sums are stored by columns.
struct Plan<'a> {
    a: Side<'a>,
    b: Side<'a>,
    /// The sums of `size * size`, `radius * size` and `size * radius`; the last two may be empty.
    sums: [Vec<f64>; 3],
    /// The digits that are computed of each product of two scaled entries.
    digits: usize,
    mode: Mode,
    prec: i64,
}

impl Plan<'_> {
    /// The two parts of an entry's propagated error, as floats with exponents.
    #[inline(always)]
    fn errors(&self, row: usize, col: usize) -> [(f64, i64); 2] {
        let (a, b, index) = (self.a.lines[row], self.b.lines[col], col * self.a.lines.len() + row);
        let sum = |which: usize| self.sums[which].get(index).copied().unwrap_or(0.0);
        [(sum(1), a.radius_exp + b.exp), (sum(2), a.exp + b.radius_exp)]
    }

    /// The bits below the scale that the most demanding entry needs: its largest term to the
    /// precision, or 4 bits of its propagated error. `None` if a radius owes too much to [`FLOOR`].
    #[inline(always)]
    fn bits_needed(&self) -> Option<i64> {
        let (count, mut needed) = (i64::from(self.a.inner.ilog2()) + 1, 0);
        for (col, sizes) in self.sums[0].chunks(self.a.lines.len()).enumerate() {
            for (row, &size) in sizes.iter().enumerate() {
                let scale = self.a.lines[row].exp + self.b.lines[col].exp;
                let rounding =
                    if size > 0.0 { self.prec.min(1 << 58) + count - log2_floor(size) } else { i64::MAX };
                let mut bits = rounding;
                for (sum, exp) in self.errors(row, col).into_iter().filter(|&(sum, _)| sum > 0.0) {
                    let depth = scale - exp - log2_floor(sum);
                    if log2_floor(sum) < FLOOR + 64 && depth < rounding {
                        return None;
                    }
                    bits = bits.min(depth + 2);
                }
                if size > 0.0 {
                    needed = needed.max(if log2_floor(size) < FLOOR + 64 { 1 << 59 } else { bits });
                }
            }
        }
        Some(needed + count + 4 + i64::from((needed / DIGIT_BITS + 4).ilog2() + 1))
    }

    /// The entry whose midpoint is `±limbs * 2^unit` in the scaled product.
    ///
    /// Unless the row and the column are short enough to be exact, each of the `inner` terms loses two
    /// conversions of `2^(1 - 52 digits)` and `digits + 1` products of digits of twice that. The float
    /// sums have fewer than 2^30 terms, which are not negative, so [`Factor::inflated`] covers them.
    #[inline(always)]
    fn finish(&self, z: &mut Arb, (row, col): (usize, usize), limbs: &[u64], negative: bool, unit: i64) {
        let (a, b) = (self.a.lines[row], self.b.lines[col]);
        let empty = self.sums[0][col * self.a.lines.len() + row] == 0.0;
        let inexact = !empty
            && z.mid.set_limbs(limbs, negative, &Int::small(a.exp + b.exp + unit), self.prec, Round::Down);
        if self.mode == Mode::Rigorous {
            let term = |(sum, exp): (f64, i64)| {
                if sum > 0.0 { Factor::inflated(sum, exp).term() } else { Term::ZERO }
            };
            let exact = empty || digits_for(a.bits) + digits_for(b.bits) <= self.digits + 1;
            let lost = if exact { 0 } else { 4 * self.a.inner * (self.digits + 2) };
            let lost = term((lost as i64 as f64, a.exp + b.exp - DIGIT_BITS * self.digits as i64));
            let [first, second] = self.errors(row, col).map(term);
            z.rad = total([first, second, lost, Term::rounding(&z.mid, inexact, self.prec)]);
        }
    }

    fn on_flint(&self, result: &mut [Arb], step: usize) {
        let (a, b, inner) = (&self.a, &self.b, self.a.inner);
        let (a_digits, b_digits, rows, cols) =
            (a.digits(self.digits), b.digits(self.digits), a.lines.len(), b.lines.len());
        let x: Vec<_> = (0..rows * inner).map(|at| a.integer(at / inner, at % inner, a_digits)).collect();
        let y: Vec<_> = (0..inner * cols).map(|at| b.integer(at % cols, at / cols, b_digits)).collect();
        let unit = 2 - DIGIT_BITS * (a_digits + b_digits) as i64;
        for (at, sum) in int_matrix::product(&x, &y, inner).into_iter().enumerate() {
            let (row, col) = (at / cols, at % cols);
            sum.with_limbs(|limbs| {
                self.finish(&mut result[at * step], (row, col), limbs, sum.is_negative(), unit)
            });
        }
    }

    fn on_tiles(&self, result: &mut [Arb], step: usize) {
        let digits = [self.a.digits(self.digits), self.b.digits(self.digits)];
        let (rows, cols) = (self.a.lines.len(), self.b.lines.len());
        let large = rows * cols * self.a.inner * digits[0] * digits[1] >= MATRIX_THREADS_FROM;
        let mut strips: Vec<_> = (0..cols.div_ceil(TILE_COLS)).map(|_| Vec::with_capacity(rows)).collect();
        for row in result.chunks_mut(cols * step) {
            strips
                .iter_mut()
                .zip(row.chunks_mut(TILE_COLS * step))
                .for_each(|(strip, piece)| strip.push(piece));
        }
        threads::with_team(large, || {
            let starts: Vec<_> = (0..rows).step_by(TILE_ROWS).collect();
            let panels = threads::mapped(large, &starts, |&first| row_panel(&self.a, first, digits[0]));
            // Few strips are cut, so that the threads finish together.
            let cuts = if large { (6 * (threads::available() - 1)).div_ceil(strips.len()).max(1) } else { 1 };
            let height = panels.len().div_ceil(cuts);
            let jobs = strips.iter_mut().enumerate().flat_map(|(index, strip)| {
                strip
                    .chunks_mut(TILE_ROWS * height)
                    .zip(panels.chunks(height))
                    .zip((0..).step_by(TILE_ROWS * height))
                    .map(move |(job, top)| ((top, TILE_COLS * index), job))
            });
            let each = |(corner, (pieces, panels))| strip(self, pieces, step, panels, corner, digits);
            if large { threads::for_each(jobs, each) } else { jobs.for_each(each) }
        });
    }
}

multiversion! {
    fn row_panel(side: &Side, first: usize, digits: usize) -> Panel<TILE_ROWS> {
        side.panel(first, digits)
    }
}

multiversion! {
    /// The columns of the product that one panel holds, from the entry `corner` on, given their piece of each row.
    fn strip(plan: &Plan, pieces: &mut [&mut [Arb]], step: usize, panels: &[Panel<TILE_ROWS>], corner: (usize, usize), digits: [usize; 2]) {
        let (top, first) = corner;
        let columns = plan.b.panel::<TILE_COLS>(first, digits[1]);
        let kept = (digits[0] + digits[1]).min(plan.digits + 1);
        let mut layers = vec![[[0; TILE_COLS]; TILE_ROWS]; kept + 1];
        let mut sum = vec![0; limbs::limbs_for(DIGIT_BITS * kept as i64) + 1];
        for (index, (panel, pieces)) in panels.iter().zip(pieces.chunks_mut(TILE_ROWS)).enumerate() {
            gemm::tile(&mut layers, panel, &columns);
            for (row, piece) in pieces.iter_mut().enumerate() {
                for (col, z) in piece.iter_mut().step_by(step).enumerate() {
                    gemm::read_entry(&mut sum, &layers, row, col);
                    let negative = sum[sum.len() - 1] >> 63 == 1;
                    if negative {
                        limbs::negate(&mut sum);
                    }
                    plan.finish(z, (top + TILE_ROWS * index + row, first + col), &sum, negative, 2 - DIGIT_BITS * kept as i64);
                }
            }
        }
    }
}

multiversion! {
    /// Sets every `step`th of the zeros in `result` to the real product by rows, unless the magnitudes are too unlike or
    /// fixed point does not pay.
    fn real_product(result: &mut [Arb], step: usize, a: Vec<Entry>, b: Vec<Entry>, inner: usize, mode: Mode, prec: i64) -> Option<()> {
        let mut shifts = vec![EMPTY; inner];
        for column in b.chunks(inner) {
            for (shift, Entry { ball, .. }) in shifts.iter_mut().zip(column) {
                *shift = (*shift).max(Factor::mid(&ball.mid).exp).max(radius(ball, mode).exp);
            }
        }
        // A row of zeros leaves its column of `A` out of account.
        let mut a = a;
        for (index, shift) in shifts.iter_mut().enumerate().filter(|(_, shift)| **shift == EMPTY) {
            a[index..].iter_mut().step_by(inner).for_each(|entry| entry.ball = &ZERO);
            *shift = 0;
        }
        let (large, opposite) = (a.len() / inner * b.len() >= MATRIX_THREADS_FROM, shifts.iter().map(|shift| -shift).collect());
        let (a, b) = threads::join(
            large,
            || cpu::tuned(#[inline(always)] || Side::new(a, shifts, 0.0, mode)),
            || cpu::tuned(#[inline(always)] || Side::new(b, opposite, 1.0, mode)),
        );
        let factors = [(true, &a.sizes, &b.sizes), (a.has_radii(), &a.radii, &b.sizes), (b.has_radii(), &a.sizes, &b.radii)];
        let columns = |range: std::ops::Range<usize>| {
            let product = |x, y: &[f64]| gemm::floats(x, &y[inner * range.start..inner * range.end], inner);
            factors.map(|(wanted, x, y)| if wanted && !range.is_empty() { product(x, y) } else { Vec::new() })
        };
        let middle = b.lines.len() / if large && threads::available() > 1 { 2 } else { 1 };
        let (mut sums, rest) = threads::join(large, || columns(0..middle), || columns(middle..b.lines.len()));
        sums.iter_mut().zip(rest).for_each(|(sums, rest)| sums.extend(rest));
        let whole = a.digits(usize::MAX) + b.digits(usize::MAX) - 1;
        let mut plan = Plan { a, b, sums, digits: whole, mode, prec };
        plan.digits = digits_for(plan.bits_needed()?).min(whole);
        if plan.digits > digits_for(prec.min(1 << 58)) * 3 / 2 + 2 {
            return None;
        }
        (plan.a.sizes, plan.a.radii, plan.b.sizes, plan.b.radii) = Default::default();
        let side = inner.min(plan.a.lines.len()).min(plan.b.lines.len());
        if gemm::has_vector_tile(inner, plan.digits) && matrix_tiles_pay(side, plan.digits) {
            plan.on_tiles(result, step);
        } else {
            plan.on_flint(result, step);
        }
        Some(())
    }
}

/// Whether every entry is finite, with exponents so small that sums of a few stay far from [`EMPTY`].
pub(super) fn accepts<T: Ball>(a: &Matrix<T>, mode: Mode) -> bool {
    let small = |exp: &Int| exp.word().unsigned_abs() < 1 << 50;
    a.ncols() < 1 << 28
        && a.all(|_, _, x| {
            x.parts()
                .all(|x| small(x.mid.exponent()) && (mode == Mode::Approximate || small(x.rad.exponent())))
        })
}

/// The product of two [accepted](accepts) matrices that are not empty, unless it must be split.
pub(super) fn product<T: Ball>(a: &Matrix<T>, b: &Matrix<T>, mode: Mode, prec: i64) -> Option<Matrix<T>> {
    let parts = |x: &Matrix<T>| if x.iter().all(T::is_real) { 1 } else { T::PARTS };
    let (a_parts, b_parts) = (parts(a), parts(b));
    let z_parts = a_parts.max(b_parts);
    let (rows, inner) = (a.nrows(), a_parts * a.ncols());
    let left = || {
        let mut x = Vec::with_capacity(rows * inner);
        for (row, part) in (0..rows).flat_map(|row| (0..a_parts).map(move |part| (row, part))) {
            x.extend(a.row(row).iter().map(|x| Entry { ball: x.part(part), negate: false }));
        }
        x
    };
    let right = || {
        let mut y = Vec::with_capacity(z_parts * b.ncols() * inner);
        for col in 0..z_parts * b.ncols() {
            let (col, index) = (col / z_parts, col % z_parts);
            (0..a_parts).for_each(|left| {
                y.extend(b.column(col).map(|x| Entry { ball: x.part(left ^ index), negate: left > index }))
            });
        }
        y
    };
    let large = rows * inner * b.ncols() >= MATRIX_THREADS_FROM;
    // FLINT's product needs the workers for itself.
    threads::with_team(
        large
            && gemm::has_vector_tile(inner, 1)
            && matrix_tiles_pay(rows.min(inner).min(b.ncols()), digits_for(prec.clamp(1, 1 << 58)) + 1),
        || {
            let (mut z, (x, y)) =
                threads::join(large, || Matrix::zeros(rows, b.ncols()), || (left(), right()));
            real_product(z.all_parts_mut(), T::PARTS / z_parts, x, y, inner, mode, prec.max(1)).map(|()| z)
        },
    )
}
