//! Dot products, summed in fixed point.
//!
//! A first pass finds the largest product and the largest propagated error. Those fix the window of
//! bits that can matter, and a second pass adds each product's share of that window to one accumulator.
//! The result does not depend on the order of the terms.

use super::{
    Acb, Arb, Ball, Sign,
    precise_dot::dot_precise,
    radius::{Factor, Term, ordinary, product_terms, total},
};
use crate::{
    Arf, Int, Round,
    float::short::for_size,
    kernel::{
        Scratch,
        cpu::multiversion,
        limbs::{self, limbs_for},
        mul::mul_high,
        short,
    },
};

/// The real products that make up one part of a dot product.
trait Products: Copy {
    fn count(self) -> usize;
    /// Visits each pair of factors, and whether their product is subtracted.
    fn each(self, visit: impl FnMut(&Arb, &Arb, bool));
}

/// `initial`, then the products of the part `index` of the pairs.
struct Part<'a, T> {
    initial: Option<&'a T>,
    pairs: &'a [(&'a T, &'a T)],
    subtract: bool,
    index: usize,
}

static ONE: Arb = Arb::new(Arf::ONE, crate::Upper::ZERO);

impl<T: Ball> Products for &Part<'_, T> {
    fn count(self) -> usize {
        T::PARTS * self.pairs.len() + 1
    }

    #[inline(always)]
    fn each(self, mut visit: impl FnMut(&Arb, &Arb, bool)) {
        for left in 0..T::PARTS {
            let subtract = self.subtract != (left > self.index);
            for (x, y) in self.pairs {
                visit(x.part(left), y.part(left ^ self.index), subtract);
            }
        }
        if let Some(initial) = self.initial {
            visit(initial.part(self.index), &ONE, false);
        }
    }
}

/// What the first pass finds.
struct Survey {
    /// Every product is below `2^top`; `None` if all are zero.
    top: Option<i64>,
    /// Every term of the propagated error is below `2^error_top`; `None` if all are zero.
    error_top: Option<i64>,
    /// The most limbs in a factor.
    longest: usize,
}

/// Surveys the products, unless one has a factor that is not ordinary.
#[inline(always)]
fn survey(products: impl Products, bounded: bool) -> Option<Survey> {
    let (mut top, mut error_top, mut longest, mut usable) = (i64::MIN, i64::MIN, 0, true);
    products.each(
        #[inline(always)]
        |x, y, _| {
            if ordinary([x, y], 1) {
                error_top = product_terms(x, y).into_iter().fold(error_top, |top, term| top.max(term.exp));
            } else if bounded || !x.mid.is_ordinary() || !y.mid.is_ordinary() {
                usable = false;
                return;
            }
            top = top.max((Factor::mid(&x.mid) * Factor::mid(&y.mid)).exp);
            longest = longest.max(x.mid.len()).max(y.mid.len());
        },
    );
    let nonzero = |exp: i64| (exp >= -1 << 61).then_some(exp);
    usable.then_some(Survey { top: nonzero(top), error_top: nonzero(error_top).filter(|_| bounded), longest })
}

/// The propagated error, in units of `2^(exp - 60)`. It must be below `2^(exp - 1)`. A relative
/// margin of 2^-28 makes the result contain that of [`dot_precise`], whose radius is rounded up.
#[inline(always)]
fn propagated(products: impl Products, exp: i64) -> Term {
    let mut man = 0;
    products.each(
        #[inline(always)]
        |x, y, _| {
            let (a, r, s) = (Factor::mid(&x.mid), Factor::rad(x), Factor::rad(y));
            man += (Factor::mid(&y.mid) * r).aligned(exp);
            // A small `r` is less than one unit of `a`, so raising `a` covers `r * s`.
            man += if r.exp <= a.exp - 30 {
                (Factor { man: a.man + 1, exp: a.exp } * s).aligned(exp)
            } else {
                (a * s).aligned(exp) + (r * s).aligned(exp)
            };
        },
    );
    Term { man: man + (man >> 28), exp }
}

/// The exponent of the lowest bit in any product.
fn lowest_bit(products: impl Products) -> i64 {
    let mut lowest = i64::MAX;
    products.each(|x, y, _| {
        if !x.mid.is_special() && !y.mid.is_special() {
            lowest =
                lowest.min(x.mid.exponent().word() - x.mid.bits() + y.mid.exponent().word() - y.mid.bits());
        }
    });
    lowest
}

/// The sum in units of `2^(top - 64 L)`, for `L = N + 1` and factors of at most `N` limbs. Each
/// product loses less than one unit.
#[inline(always)]
fn sum_short<const N: usize, const W: usize, const L: usize>(products: impl Products, top: i64) -> [u64; L] {
    let mut sum = [0; L];
    products.each(
        #[inline(always)]
        |x, y, subtract| {
            if !x.mid.is_special() && !y.mid.is_special() {
                let (x, y) = (x.mid.short::<N>(), y.mid.short::<N>());
                let product = short::mul::<N, W>(x.limbs, y.limbs);
                let mut term: [u64; L] = std::array::from_fn(|i| product[W - L + i]);
                short::shift_right(&mut term, (top - x.exp - y.exp) as u64);
                let negative = x.negative ^ y.negative ^ subtract;
                short::add_signed(&mut sum, term, negative, negative);
            }
        },
    );
    sum
}

/// The sum in units of `2^(top - 64 len)`, in either half of `space`. Each product loses less than
/// `len + 5` units, and none if it has no bits below them.
fn sum_long(space: &mut [u64], products: impl Products, top: i64) -> &mut [u64] {
    let len = space.len() / 2;
    let (mut sum, mut next) = space.split_at_mut(len);
    let mut scratch = Scratch::new();
    let buffer = scratch.arbitrary(len + 1);
    products.each(|x, y, subtract| {
        let (x, y) = (&x.mid, &y.mid);
        let reach = 64 * len as i64 - (top - x.exponent().word() - y.exponent().word());
        if !x.is_special() && !y.is_special() && reach > 0 {
            // One limb more than the window, where that holds the whole product, keeps it exact.
            let (needed, whole) = (limbs_for(reach), x.len() + y.len());
            let product = &mut buffer[..if whole <= needed + 1 { whole } else { needed }];
            mul_high(product, x.limbs(), y.limbs());
            let negative = x.sign_bit() ^ y.sign_bit() ^ subtract;
            limbs::shifted_sum(next, sum, 0, product, reach - 64 * product.len() as i64, negative);
            std::mem::swap(&mut sum, &mut next);
        }
    });
    sum
}

/// One part of a dot product, unless a factor is not ordinary.
///
/// The window reaches from above the sum of all products down to the precision, or to 30 bits below
/// the propagated error, or to the lowest bit of any product, whichever comes first.
#[inline(always)]
fn sum(products: impl Products, bounded: bool, prec: i64) -> Option<Arb> {
    let Survey { top, error_top, longest } = survey(products, bounded)?;
    let count = products.count();
    let room = i64::from(count.ilog2()) + 2;
    let error = error_top.map_or(
        Term::ZERO,
        #[inline(always)]
        |exp| propagated(products, exp + room + 2),
    );
    let Some(top) = top else {
        return Some(Arb::around_zero(total([error])));
    };
    let error_exp = error_top.unwrap_or(Term::ZERO.exp);
    let prec = prec.min(top - error_exp + 30).max(2);
    // The lowest bit matters only if it can keep the result exact, or shorten a long window.
    let lowest = if error_exp < top - prec || prec > 256 { lowest_bit(products) } else { i64::MIN / 2 };
    let (top, bits) = (top + room, prec.saturating_add(12 + 2 * room + i64::from((prec / 64 + 7).ilog2())));
    let len = limbs_for(bits.min(top - lowest));

    let (mut scratch, mut few) = (Scratch::new(), [0; 5]);
    let short = for_size!(longest.max(len - 1), [1 2 3 4], {
        few[..=N].copy_from_slice(&sum_short::<N, W, { N + 1 }>(products, top));
        Some(N + 1)
    });
    let (sum, loss) = match short {
        Some(len) => (&mut few[..len], 1),
        None => (sum_long(scratch.zeros(2 * len), products, top), len + 5),
    };
    let (unit, negative) = (top - 64 * sum.len() as i64, sum[sum.len() - 1] >> 63 == 1);
    if negative {
        limbs::negate(sum);
    }
    let mut z = Arb::zero();
    let inexact = z.mid.set_fraction(sum, negative, &Int::small(top), 0, prec, Round::Down);
    if bounded {
        let lost = if lowest < unit {
            Factor::inflated(count as f64 * loss as f64, unit).term()
        } else {
            Term::ZERO
        };
        z.rad = total([error, lost, Term::rounding(&z.mid, inexact, prec)]);
    }
    Some(z)
}

multiversion! {
    fn real_part(part: &Part<Arb>, bounded: bool, prec: i64) -> Option<Arb> {
        sum(part, bounded, prec)
    }
}

multiversion! {
    fn complex_part(part: &Part<Acb>, bounded: bool, prec: i64) -> Option<Arb> {
        sum(part, bounded, prec)
    }
}

#[cold]
fn general<T: Ball>(initial: Option<&T>, sign: Sign, pairs: &[(&T, &T)], bounded: bool, prec: i64) -> T {
    let z = dot_precise(initial, sign, pairs.iter().copied(), prec);
    if bounded { z } else { z.midpoint() }
}

pub(super) fn real(
    initial: Option<&Arb>,
    sign: Sign,
    pairs: &[(&Arb, &Arb)],
    bounded: bool,
    prec: i64,
) -> Arb {
    let part = Part { initial, pairs, subtract: sign == Sign::Minus, index: 0 };
    real_part(&part, bounded, prec).unwrap_or_else(|| general(initial, sign, pairs, bounded, prec))
}

pub(super) fn complex(
    initial: Option<&Acb>,
    sign: Sign,
    pairs: &[(&Acb, &Acb)],
    bounded: bool,
    prec: i64,
) -> Acb {
    let part =
        |index| complex_part(&Part { initial, pairs, subtract: sign == Sign::Minus, index }, bounded, prec);
    part(0)
        .and_then(|re| Some(Acb { re, im: part(1)? }))
        .unwrap_or_else(|| general(initial, sign, pairs, bounded, prec))
}
