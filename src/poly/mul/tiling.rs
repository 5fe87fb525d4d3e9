//! Cuts the rectangle of terms `x_i y_j` into tiles that fit in fixed point.
//!
//! Each tile has its own substitution `t -> 2^slope t`, which levels the sizes in it. Each coefficient
//! of the product has a floor, an error that it can bear unnoticed. A tile keeps only the bits that
//! reach above the floors, and a tile that lies below them is never computed.

use std::ops::Range;

use crate::Arb;

/// The exponent of zero, far below that of any tame number.
pub(super) const NONE: i64 = -1 << 58;

/// Whether a ball is finite, and its exponents are so small (2^40) that sums of them are exact in a word
/// and nearly so in a machine number.
pub(super) fn is_tame(x: &Arb) -> bool {
    let small = |exp: &crate::Int| exp.word().unsigned_abs() < 1 << 40;
    // Special values other than zero have exponent words near -2^62.
    small(x.mid.exponent()) && small(x.rad.exponent())
}

/// The sizes of the parts of one coefficient.
#[derive(Clone, Copy)]
pub(super) struct Span {
    /// Every part is below `2^top`.
    pub top: i64,
    /// Every part is at least `2^(least - 1)`.
    pub least: i64,
    /// The lowest bit that matters.
    pub low: i64,
}

impl Span {
    /// From each part's exponent and number of bits, which is 0 for zero.
    #[inline]
    pub fn new(parts: impl Iterator<Item = (i64, i64)>) -> Span {
        parts.fold(Span { top: NONE, least: -NONE, low: -NONE }, |span, (exp, bits)| match bits {
            0 => Span { least: NONE, ..span },
            _ => Span { top: span.top.max(exp), least: span.least.min(exp), low: span.low.min(exp - bits) },
        })
    }
}

/// A rectangle of terms.
pub(super) struct Tile {
    /// The indices in each factor.
    pub sides: [Range<usize>; 2],
    /// The wanted coefficients of the product that it touches.
    pub wanted: Range<usize>,
    slope: i64,
    /// Entry `n` of a side is an integer of `bits` bits times `2^(unit + slope n)`, unless bits were cut.
    pub bits: [i64; 2],
    units: [i64; 2],
    /// Whether bits were cut off. Rounding to integers then moves no sum by more than its floor.
    pub cut: bool,
    /// The most bits in one entry of each side.
    pub longest: [i64; 2],
    /// Whether the mirror image of this tile, in a square, is to be added with it.
    pub doubled: bool,
    /// Whether there is no other tile.
    pub alone: bool,
}

impl Tile {
    pub fn lens(&self) -> [usize; 2] {
        [self.sides[0].len(), self.sides[1].len()]
    }

    /// The index in the whole product of this tile's first coefficient.
    pub fn origin(&self) -> usize {
        self.sides[0].start + self.sides[1].start
    }

    /// The wanted coefficients, counted from the origin.
    pub fn local(&self) -> Range<usize> {
        self.wanted.start - self.origin()..self.wanted.end - self.origin()
    }

    /// The exponent of the unit of entry `n` of a side.
    #[inline]
    pub fn unit(&self, side: usize, n: usize) -> i64 {
        self.units[side] + self.slope * n as i64
    }

    /// The exponent of the unit of coefficient `n` of the tile's product, doubled if it is.
    #[inline]
    pub fn product_unit(&self, n: usize) -> i64 {
        self.unit(0, n) + self.units[1] + i64::from(self.doubled)
    }
}

/// What is done with tiles.
pub(super) trait Painter {
    /// Whether the tile is so cheap that finding the floors would not pay.
    fn is_easy(&self, tile: &Tile) -> bool;
    /// The exponents of the floors of these coefficients, each from [`NONE`] up.
    fn floors(&mut self, range: Range<usize>) -> &[i64];
    /// Adds the tile, or returns false to have it split. It must take a single term.
    fn paint(&mut self, tile: &Tile) -> bool;
    /// Adds the floors to the radii of these coefficients.
    fn add_floors(&mut self, range: Range<usize>);
}

/// The terms of the `wanted` coefficients of a product.
pub(super) struct Tiling<'a> {
    pub spans: [&'a [Span]; 2],
    pub wanted: Range<usize>,
}

impl Tiling<'_> {
    /// Hands every term to the painter, once.
    pub fn cover(&self, painter: &mut dyn Painter) {
        self.visit(painter, self.spans.map(|spans| 0..spans.len()), false, true);
    }

    /// The sides without the ends that are zero or reach no wanted coefficient.
    fn shrink(&self, sides: [Range<usize>; 2]) -> Option<[Range<usize>; 2]> {
        let [x, y] = [0, 1].map(|side| {
            let (own, other) = (&sides[side], &sides[1 - side]);
            let start = own.start.max((self.wanted.start + 1).saturating_sub(other.end));
            let mut range = start..own.end.min(self.wanted.end.saturating_sub(other.start));
            let present = |&n: &usize| self.spans[side][n].top != NONE;
            let first = range.find(present)?;
            Some(first..range.rfind(present).unwrap_or(first) + 1)
        });
        Some([x?, y?])
    }

    fn visit(&self, painter: &mut dyn Painter, sides: [Range<usize>; 2], doubled: bool, alone: bool) {
        let Some(sides) = self.shrink(sides) else { return };
        let origin = sides[0].start + sides[1].start;
        let wanted = self.wanted.start.max(origin)..self.wanted.end.min(sides[0].end + sides[1].end - 1);
        if wanted.is_empty() {
            return;
        }
        let spans = [0, 1].map(|side| &self.spans[side][sides[side].clone()]);
        let rise: i64 = spans.iter().map(|spans| spans[spans.len() - 1].top - spans[0].top).sum();
        let exact_slope = rise as f64 / (spans[0].len() + spans[1].len() - 2).max(1) as f64;
        let slope = (exact_slope + 0.5f64.copysign(exact_slope)) as i64;
        let [x, y] = spans.map(|spans| {
            (0..).zip(spans).fold([NONE, -NONE, 0], |[top, low, longest], (n, span)| {
                [
                    top.max(span.top - slope * n),
                    low.min(span.low - slope * n),
                    longest.max(span.top - span.low),
                ]
            })
        });
        let (tops, units, longest) = ([x[0], y[0]], [x[1], y[1]], [x[2], y[2]]);
        let bits = [tops[0] - units[0], tops[1] - units[1]];
        let mut tile = Tile { sides, wanted, slope, bits, units, cut: false, longest, doubled, alone };

        if !painter.is_easy(&tile) {
            // A coefficient sums fewer than `2^count` terms, those of the mirror image included.
            let count = i64::from(spans[0].len().min(spans[1].len()).ilog2()) + 2;
            let first = tile.local().start as i64;
            let line = |spans: &[Span]| {
                (0..)
                    .zip(spans)
                    .map(|(n, span)| span.top as f64 - exact_slope * f64::from(n))
                    .fold(f64::MIN, f64::max)
            };
            // One extra bit covers the two products in a complex term, and one the rounding of these
            // machine numbers, which are below 2^45.
            let ceiling = line(spans[0]) + line(spans[1]) + (count + 2) as f64;
            let levels = painter.floors(tile.wanted.clone());
            if (first..).zip(levels).all(|(n, &floor)| ceiling + exact_slope * n as f64 <= floor as f64) {
                return painter.add_floors(tile.wanted);
            }
            // Rounding both sides to `needed` bits moves a term by under `2^(2 - needed)` of its bound.
            let deepest = (first..).zip(levels).map(|(n, floor)| slope * n - floor).max();
            let needed = (tops[0] + tops[1] + deepest.unwrap_or(0) + count + 2).max(2);
            for side in (0..2).filter(|&side| needed < bits[side]) {
                (tile.bits[side], tile.units[side], tile.cut) = (needed, tops[side] - needed, true);
            }
        }
        if !painter.paint(&tile) {
            self.split(painter, &tile);
        }
    }

    fn split(&self, painter: &mut dyn Painter, tile: &Tile) {
        let ([x, y], lens) = (&tile.sides, tile.lens());
        let [xs, ys] = [(x, lens[1]), (y, lens[0])].map(|(side, other)| {
            let middle = if 2 * side.len() <= other { side.end } else { side.start + side.len() / 2 };
            [side.start..middle, middle..side.end]
        });
        let mirrored = std::ptr::eq(self.spans[0], self.spans[1]) && x == y;
        for (i, j) in [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().filter(|(i, j)| !mirrored || i <= j) {
            if !xs[i].is_empty() && !ys[j].is_empty() {
                self.visit(painter, [xs[i].clone(), ys[j].clone()], tile.doubled || mirrored && i < j, false);
            }
        }
    }

    /// Raises the entry of each wanted coefficient to the exponent of one of its terms, plus `offset`.
    /// The terms lie on the path that merges the concave hulls of the factors, where the largest are.
    pub fn raise_to_ridge(&self, levels: &mut [i64], offset: i64) {
        let hulls = self.spans.map(upper_hull);
        let (Some(&i), Some(&j)) = (hulls[0].first(), hulls[1].first()) else { return };
        let (mut at, mut corners) = ([i, j], [1, 1]);
        while at[0] + at[1] < self.wanted.end {
            let size = self.spans[0][at[0]].least + self.spans[1][at[1]].least;
            if let Some(index) = (at[0] + at[1]).checked_sub(self.wanted.start).filter(|_| size > NONE / 2) {
                levels[index] = levels[index].max(size - 2 + offset);
            }
            let slopes = [0, 1].map(|side| {
                let next = *hulls[side].get(corners[side])?;
                Some(gradient(self.spans[side], hulls[side][corners[side] - 1], next))
            });
            if slopes == [None, None] {
                return;
            }
            let side = usize::from(slopes[1] > slopes[0]);
            at[side] += 1;
            corners[side] += usize::from(at[side] == hulls[side][corners[side]]);
        }
    }
}

#[inline]
fn gradient(spans: &[Span], from: usize, to: usize) -> f64 {
    (spans[to].least - spans[from].least) as f64 / (to - from) as i64 as f64
}

/// The indices of the corners of the least concave function above the sizes.
fn upper_hull(spans: &[Span]) -> Vec<usize> {
    let points = (0..spans.len()).filter(|&n| spans[n].least != NONE);
    crate::poly::concave_hull(points, |n| spans[n].least as f64)
}
