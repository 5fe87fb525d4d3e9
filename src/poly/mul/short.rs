//! Products of short polynomials with mantissas of at most two limbs.
//!
//! This is one dot product for each coefficient, as in [`Ball::dot`], but at these sizes reading the
//! balls and choosing a window cost more than the arithmetic. So each ball is read once, and the window
//! is always three limbs.

use smallvec::SmallVec;

use crate::{
    Arb, Ball,
    ball::radius::{Factor, Term, ordinary, total},
    kernel::{
        cpu,
        short::{self, Short},
        thresholds::POLY_SHORT_LEN,
    },
};

/// The bits above the largest product that hold the sum of `2 POLY_SHORT_LEN` of them, and its sign.
const ROOM: i64 = POLY_SHORT_LEN.ilog2() as i64 + 3;
/// The window then reaches 12 bits beyond the precision, after the loss of one unit for each term.
const MAX_PREC: i64 = 192 - 12 - 2 * ROOM;

/// One part of a coefficient.
#[derive(Clone, Copy)]
struct Entry {
    /// With the exponent of [`Factor::mid`], which is very low for zero.
    mid: Short<2>,
    /// The exponent of the lowest bit; very high for zero.
    lowest: i64,
    /// Bounds on the midpoint, in the second factor with the radius added, and on the radius.
    size: Factor,
    rad: Factor,
}

type Entries = SmallVec<[Entry; 2 * POLY_SHORT_LEN]>;

#[inline(always)]
fn read<T: Ball>(entries: &mut Entries, f: &[T], with_radius: bool) -> bool {
    for z in f {
        for index in 0..T::PARTS {
            let x = z.part(index);
            if !ordinary([x], 1) || x.mid.len() > 2 {
                return false;
            }
            let (mut size, rad) = (Factor::mid(&x.mid), Factor::rad(x));
            let mid = Short { exp: size.exp, ..x.mid.short() };
            if with_radius && rad.man != 0 {
                let sum = total([size.term(), rad.term()]);
                size = Factor { man: sum.mantissa(), exp: sum.exponent().word() };
            }
            entries.push(Entry {
                mid,
                lowest: if x.mid.is_special() { 1 << 61 } else { mid.exp - x.mid.bits() },
                size,
                rad,
            });
        }
    }
    true
}

/// Sets `z` to the part `index` of the sum of `x[i] y[n - 1 - i]`, for `n` coefficients of `PARTS` parts.
#[inline(always)]
fn coefficient<const PARTS: usize>(
    z: &mut Arb,
    x: &[[Entry; PARTS]],
    y: &[[Entry; PARTS]],
    index: usize,
    prec: i64,
) {
    let (mut top, mut error_top, mut lowest) = (-1 << 61, Term::ZERO.exp, i64::MAX);
    for (x, y) in x.iter().zip(y.iter().rev()) {
        for left in 0..PARTS {
            let (x, y) = (&x[left], &y[(left ^ index) % PARTS]);
            (top, lowest) = (top.max(x.mid.exp + y.mid.exp), lowest.min(x.lowest + y.lowest));
            error_top = error_top.max((x.size * y.rad).exp.max((x.rad * y.size).exp));
        }
    }
    let (top, mut error, mut sum) = (top + ROOM, Term { man: 0, exp: error_top + ROOM }, [0; 3]);
    for (x, y) in x.iter().zip(y.iter().rev()) {
        for left in 0..PARTS {
            let (x, y) = (&x[left], &y[(left ^ index) % PARTS]);
            error.man += (x.size * y.rad).aligned(error.exp) + (x.rad * y.size).aligned(error.exp);
            let [_, mut term @ ..] = short::mul::<2, 4>(x.mid.limbs, y.mid.limbs);
            short::shift_right(&mut term, top.wrapping_sub(x.mid.exp + y.mid.exp) as u64);
            let negative = x.mid.negative ^ y.mid.negative ^ (left > index);
            short::add_signed(&mut sum, term, negative, negative);
        }
    }
    let inexact = z.mid.store(Short::from_signed(sum, top), prec) != Some(false);
    let lost = if lowest < top - 192 { Term { man: 1 << 60, exp: top - 192 + ROOM } } else { Term::ZERO };
    z.rad =
        total([if error.man == 0 { Term::ZERO } else { error }, lost, Term::rounding(&z.mid, inexact, prec)]);
}

#[inline(always)]
fn product<T: Ball, const PARTS: usize>(out: &mut [T], x: &[T], y: &[T], start: usize, prec: i64) -> bool {
    let (mut first, mut second) = (Entries::new(), Entries::new());
    if !read(&mut first, x, false) || !read(&mut second, y, true) {
        return false;
    }
    let (first, second) = (first.as_chunks::<PARTS>().0, second.as_chunks::<PARTS>().0);
    for (k, z) in (start..).zip(out) {
        let terms = super::terms([x.len(), y.len()], k);
        let (x, y) = (&first[terms.clone()], &second[k + 1 - terms.end..=k - terms.start]);
        for index in 0..PARTS {
            coefficient(z.part_mut(index), x, y, index, prec);
        }
    }
    true
}

/// Sets `out` to the coefficients from `start` on, which exist, and returns true if the input suits.
pub(super) fn mul<T: Ball>(out: &mut [T], x: &[T], y: &[T], start: usize, prec: i64) -> bool {
    x.len().max(y.len()) <= POLY_SHORT_LEN
        && x.len().min(y.len()) > 1
        && (1..=MAX_PREC).contains(&prec)
        && cpu::tuned(
            #[inline(always)]
            || {
                if T::PARTS == 1 {
                    product::<T, 1>(out, x, y, start, prec)
                } else {
                    product::<T, 2>(out, x, y, start, prec)
                }
            },
        )
}
