//! The stages of a product, and how threads share them.

use std::ops::Range;

use super::{
    Emit, Plan, Reader, Ring, Sequence,
    lanes::{LANES, Row},
    modular::Modular,
    primes::{self, Factor, Node, PRIMES, Prime},
    residues::{self, Assembler, BATCH},
    transform::Transform,
    workspace::{Benches, with_rows},
};
use crate::{exact::threads, kernel::Scratch};

/// A factor as digits, part after part.
#[derive(Clone, Copy)]
struct Digits<'a> {
    rows: &'a [Row],
    /// The rows of residues, and the digits for each.
    len: usize,
    count: usize,
}

/// The work that is repeated for each prime.
struct Product<'a> {
    ring: Ring,
    x: Digits<'a>,
    y: Option<Digits<'a>>,
    /// The rows of the product, and the power of two that holds them.
    len: usize,
    size: usize,
    /// The rows to keep.
    kept: Range<usize>,
}

impl Product<'_> {
    fn transform<L: Modular>(&self, rows: &mut [Row], x: Digits, prime: &Prime, nodes: &[Node]) {
        let transform = Transform::<L>::new(prime, nodes);
        L::run(
            #[inline(always)]
            || {
                for (rows, digits) in
                    rows.chunks_exact_mut(self.size).zip(x.rows.chunks_exact(x.len * x.count))
                {
                    residues::reduce::<L>(rows, digits, x.count, prime);
                }
                let unit: Factor = if self.ring == Ring::Complex { prime.i } else { nodes[0].root };
                let (first, second) = rows.split_at_mut(self.size);
                for (a, b) in first[..x.len].iter_mut().zip(second) {
                    let (sum, difference) = L::split(L::load(a), L::load(b), unit, prime.p);
                    (*a, *b) = (sum.row(), difference.row());
                }
            },
        );
        rows.chunks_exact_mut(self.size).for_each(|rows| transform.forward(rows, 0, x.len, self.len));
    }

    /// Emits the coefficients in `range` from the kept rows of all primes.
    fn read<L: Modular>(
        &self,
        plan: &Plan,
        residues: &[Row],
        batch: &mut [Row],
        range: Range<usize>,
        emit: Emit,
    ) {
        let (parts, kept) = (self.ring.parts(), &self.kept);
        let slots = range.start * plan.stride..range.end * plan.stride;
        let mut scratch = Scratch::new();
        let mut assembler = Assembler::new(plan, &mut scratch);
        for part in 0..parts {
            let (depth, turned) =
                (self.size.ilog2() as usize + parts - 1, self.ring == Ring::Complex && part == 1);
            let mut index = range.start;
            for start in (slots.start / LANES..slots.end.div_ceil(LANES)).step_by(BATCH) {
                L::run(
                    #[inline(always)]
                    || {
                        for (prime, rows) in batch.chunks_exact_mut(BATCH).take(plan.primes).enumerate() {
                            let source = &residues[(prime * parts + part) * kept.len()..][..kept.len()];
                            for (offset, row) in rows.iter_mut().enumerate() {
                                *row = source[(start - kept.start + offset).min(source.len() - 1)];
                            }
                        }
                        residues::recombine::<L>(batch, plan, |prime| {
                            prime.scales[depth][usize::from(turned)]
                        });
                    },
                );
                for slot in slots.start.max(LANES * start)..slots.end.min(LANES * (start + BATCH)) {
                    if let Some((limbs, negative)) = assembler.push(batch, slot - LANES * start) {
                        emit(index, part, limbs, negative);
                        index += 1;
                    }
                }
            }
        }
    }

    /// Stores the kept rows of each part, up to the factors in [`Prime::scales`]. If `shared`, on several threads.
    fn modulo<L: Modular>(
        &self,
        out: &mut [Row],
        work: &mut [Row],
        prime: &Prime,
        nodes: &[Node],
        shared: bool,
    ) {
        let (x, y) = work.split_at_mut(self.size * self.ring.parts());
        threads::join(
            shared && self.y.is_some(),
            || self.transform::<L>(x, self.x, prime, nodes),
            || self.y.map(|digits| self.transform::<L>(y, digits, prime, nodes)),
        );
        let transform = Transform::<L>::new(prime, nodes);
        for (part, rows) in x.chunks_exact_mut(self.size).enumerate() {
            threads::for_pieces(shared, &mut rows[..self.len], 1, |first, rows| {
                transform.multiply(rows, first, self.y.map(|_| &y[part * self.size..]));
            });
            rows[self.len..].fill(Row::default());
            transform.inverse(rows, 0, self.len);
        }
        let (sums, differences) = out.split_at_mut(self.kept.len());
        L::run(
            #[inline(always)]
            || {
                let word = |index: usize| L::load(&x[index]);
                if self.ring == Ring::Real {
                    for (index, out) in self.kept.clone().zip(sums) {
                        *out = word(index).leave(prime.p).row();
                    }
                    return;
                }
                for (index, (sum, difference)) in self.kept.clone().zip(sums.iter_mut().zip(differences)) {
                    let (u, v) = (word(index).leave(prime.p), word(self.size + index).leave(prime.p));
                    (*sum, *difference) = (u.add(v).row(), u.add(L::splat(2 * prime.p)).sub(v).row());
                }
            },
        );
    }
}

/// Finds the residues of the `wanted` coefficients, and lets `consume` read those.
pub(super) fn convolve_by<L: Modular>(
    plan: &Plan,
    ring: Ring,
    x: &Sequence,
    y: Option<&Sequence>,
    wanted: Range<usize>,
    consume: &mut dyn FnMut(Reader),
) {
    let parts = ring.parts();
    let len = ((x.len + y.unwrap_or(x).len - 1) * plan.stride).div_ceil(LANES);
    let size = len.next_power_of_two();
    assert!(size.ilog2() <= primes::TWO_ADICITY, "a product is too long for any memory");
    let kept = wanted.start * plan.stride / LANES..(wanted.end * plan.stride).div_ceil(LANES);
    let team = if plan.is_large() { threads::available() } else { 1 };
    let digit_rows = |x: &Sequence| parts * plan.rows(x) * plan.shape(x.bits).1;
    let work_len = size * parts * (1 + usize::from(y.is_some()));
    let batch_len = BATCH * (plan.primes + 2);
    let lens = [
        digit_rows(x),
        y.map_or(0, digit_rows),
        plan.primes * parts * kept.len(),
        work_len * team.min(plan.primes),
        batch_len * team,
    ];
    let tables = primes::tables(plan.primes, size.div_ceil(2));
    with_rows(lens.iter().sum(), |mut space| {
        let [x_rows, y_rows, residues, work, batches] =
            lens.map(|len| space.split_off_mut(..len).expect("reserved"));
        let digits = |x: &Sequence, rows: &mut [Row]| {
            // Eight coefficients fill whole rows.
            let (part_len, step) = (rows.len() / parts, plan.stride * plan.shape(x.bits).1);
            for (part, rows) in rows.chunks_exact_mut(part_len).enumerate() {
                threads::for_pieces(team > 1 && x.len > LANES, rows, step, |offset, rows| {
                    residues::to_digits(rows, x, offset / step * LANES, part, plan);
                });
            }
        };
        threads::join(
            team > 1 && x.len <= LANES && y.is_some(),
            || digits(x, x_rows),
            || y.map(|y| digits(y, y_rows)),
        );
        let [x, y] = [(Some(x), &*x_rows), (y, &*y_rows)]
            .map(|(x, rows)| x.map(|x| Digits { rows, len: plan.rows(x), count: plan.shape(x.bits).1 }));
        let product = Product { ring, x: x.expect("given"), y, len, size, kept: kept.clone() };
        let mut jobs = residues.chunks_exact_mut(parts * kept.len()).zip(&PRIMES).zip(&**tables);
        // A last prime on its own would leave the other threads idle.
        for ((out, prime), nodes) in
            jobs.by_ref().take(if team == 1 { plan.primes } else { usize::from(plan.primes % team == 1) })
        {
            product.modulo::<L>(out, &mut work[..work_len], prime, nodes, team > 1);
        }
        if team > 1 {
            let benches = Benches::new(work, work_len);
            threads::for_each(jobs, |((out, prime), nodes)| {
                benches.with(|work| product.modulo::<L>(out, work, prime, nodes, false))
            });
        }
        let benches = Benches::new(batches, batch_len);
        consume(&|range, emit| benches.with(|batch| product.read::<L>(plan, residues, batch, range, emit)));
    });
}
