//! Truncated transforms modulo one prime.
//!
//! A row holds eight consecutive coefficients. The transform stops at residues modulo `x^8 - w`, so
//! no butterfly crosses lanes, and those residues are multiplied by the schoolbook method. Recursion
//! keeps each subtree in the cache that it fits. Truncation follows van der Hoeven.

use std::marker::PhantomData;

use super::{
    lanes::Row,
    modular::Modular,
    primes::{Node, Prime},
};
use crate::{exact::threads, kernel::thresholds::NTT_THREADS_ROWS};

/// Transforms of up to this many rows (16 kB) run level by level.
const CACHED_ROWS: usize = 256;

/// The transforms for one prime. A slice of rows has a length that is a power of two.
#[derive(Clone, Copy)]
pub(super) struct Transform<'a, L> {
    prime: &'a Prime,
    p: u64,
    nodes: &'a [Node],
    /// Whether threads share the quarters of a long subtree.
    shared: bool,
    lanes: PhantomData<fn() -> L>,
}

impl<'a, L: Modular> Transform<'a, L> {
    pub fn new(prime: &'a Prime, nodes: &'a [Node], shared: bool) -> Self {
        Transform { prime, p: prime.p, nodes, shared, lanes: PhantomData }
    }

    /// One level on matching rows of two halves.
    #[inline(always)]
    fn two<const FORWARD: bool>(self, left: &mut [Row], right: &mut [Row], node: usize) {
        let node = self.nodes[node];
        for (left, right) in left.iter_mut().zip(right) {
            let (x, y) = (L::load(left), L::load(right));
            let (x, y) = if FORWARD {
                L::split(x, y, node.root, self.p)
            } else {
                L::merge(x, y, node.inverse, self.p)
            };
            (*left, *right) = (x.row(), y.row());
        }
    }

    /// Two levels on each group of `4 * quarter` rows, whose nodes count from `first`.
    #[inline(always)]
    fn four<const FORWARD: bool>(self, mut rows: &mut [Row], quarter: usize, first: usize) {
        let mut node = first;
        while let Some((group, rest)) = rows.split_at_mut_checked(4 * quarter) {
            let (w, u, v) = (self.nodes[node], self.nodes[2 * node], self.nodes[2 * node + 1]);
            let (left, right) = group.split_at_mut(2 * quarter);
            let ((r0, r1), (r2, r3)) = (left.split_at_mut(quarter), right.split_at_mut(quarter));
            for (((r0, r1), r2), r3) in r0.iter_mut().zip(r1).zip(r2).zip(r3) {
                let values = [L::load(r0), L::load(r1), L::load(r2), L::load(r3)];
                let [a, b, c, d] = match FORWARD {
                    true => L::split_four(values, [w.root, u.root, v.root], self.p),
                    false => L::merge_four(values, [w.inverse, u.inverse, v.inverse], self.p),
                };
                (*r0, *r1, *r2, *r3) = (a.row(), b.row(), c.row(), d.row());
            }
            (rows, node) = (rest, node + 1);
        }
    }

    /// The whole transform of a subtree, or its inverse times the number of rows.
    fn whole<const FORWARD: bool>(self, rows: &mut [Row], node: usize) {
        L::run(
            #[inline(always)]
            move || {
                let len = rows.len();
                if len > CACHED_ROWS {
                    if FORWARD {
                        self.four::<true>(rows, len / 4, node);
                    }
                    let (quarters, alone) =
                        (rows.chunks_exact_mut(len / 4).enumerate(), Self { shared: false, ..self });
                    let each = |(index, quarter): (usize, &mut [Row])| {
                        alone.whole::<FORWARD>(quarter, 4 * node + index)
                    };
                    if self.shared && len >= NTT_THREADS_ROWS {
                        threads::for_each(quarters, each)
                    } else {
                        quarters.for_each(each)
                    }
                    if !FORWARD {
                        self.four::<false>(rows, len / 4, node);
                    }
                    return;
                }
                let depth = len.ilog2();
                if FORWARD && depth % 2 == 1 {
                    let (left, right) = rows.split_at_mut(len / 2);
                    self.two::<true>(left, right, node);
                }
                for pass in 0..depth / 2 {
                    let below = 2 * if FORWARD { depth / 2 - 1 - pass } else { pass };
                    self.four::<FORWARD>(rows, 1 << below, node << (depth - below - 2));
                }
                if !FORWARD && depth % 2 == 1 {
                    let (left, right) = rows.split_at_mut(len / 2);
                    self.two::<false>(left, right, node);
                }
            },
        );
    }

    /// The first `wanted > 0` rows of the transform of the first `given > 0` rows; the other rows
    /// count as zero, whatever they hold.
    pub fn forward(self, rows: &mut [Row], node: usize, given: usize, wanted: usize) {
        if given == rows.len() && wanted == rows.len() {
            return self.whole::<true>(rows, node);
        }
        let half = rows.len() / 2;
        let (left, right) = rows.split_at_mut(half);
        let (paired, given) = (given.saturating_sub(half), given.min(half));
        if paired > 0 {
            let (left, right) = (&mut left[..paired], &mut *right);
            L::run(
                #[inline(always)]
                move || self.two::<true>(left, right, node),
            );
        }
        if wanted > half {
            right[paired..given].copy_from_slice(&left[paired..given]);
            self.forward(right, 2 * node + 1, given, wanted - half);
        }
        self.forward(left, 2 * node, given, wanted.min(half));
    }

    /// From the first `known` rows of a transform, and the remaining rows of the result, finds the
    /// first `known` rows of the result. The result is the polynomial times the number of rows.
    pub fn inverse(self, rows: &mut [Row], node: usize, known: usize) {
        if known == 0 {
            return;
        } else if known == rows.len() {
            return self.whole::<false>(rows, node);
        }
        let (half, w) = (rows.len() / 2, self.nodes[node].root);
        let (left, right) = rows.split_at_mut(half);
        L::run(
            #[inline(always)]
            move || {
                let p = self.p;
                if let Some(known) = known.checked_sub(half) {
                    self.whole::<false>(left, 2 * node);
                    for (u, y) in left[known..].iter_mut().zip(&mut right[known..]) {
                        let v = L::load(u).minus_multiple(L::load(y), w, p);
                        (*u, *y) = (L::load(u).plus(v, p).row(), v.row());
                    }
                    self.inverse(right, 2 * node + 1, known);
                    self.two::<false>(&mut left[..known], right, node);
                } else {
                    for (x, y) in left[known..].iter_mut().zip(&right[known..]) {
                        *x = L::load(x).mean_with_multiple(L::load(y), w, p).row();
                    }
                    self.inverse(left, 2 * node, known);
                    for (u, y) in left[..known].iter_mut().zip(&*right) {
                        *u = L::load(u).plus(L::load(u), p).minus_multiple(L::load(y), w, p).row();
                    }
                }
            },
        );
    }

    /// Multiplies transformed rows, which count from `first`, by those of `other`, or by themselves.
    pub fn multiply(self, rows: &mut [Row], first: usize, other: Option<&[Row]>) {
        L::run(
            #[inline(always)]
            move || L::leaf_products(rows, other.map(|other| &other[first..]), first, self.nodes, self.prime),
        );
    }
}
