//! Dot products, summed in fixed point.
//!
//! A first pass finds the largest product and the largest propagated error. Those fix the window of
//! bits that can matter, and a second pass adds each product's share of that window to one accumulator.
//! The result does not depend on the order of the terms.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
pub(crate) mod prepared;

use smallvec::SmallVec;

use super::{Acb, Arb, Ball, Sign, direct::leading_product, radius::total, real_ops::product_error};
use crate::{
    Arf, Int, Round, Upper,
    exact::returning::build,
    float::{NOTHING, WordBound, truncating::for_size},
    kernel::{
        Scratch,
        cpu::multiversion,
        limbs::{self, limbs_for},
        mul::mul_high,
        short::{self, Short},
    },
};

/// `initial`, then the products of the part `index` of the pairs.
struct DotPart<'a, T> {
    initial: Option<&'a T>,
    pairs: &'a [(&'a T, &'a T)],
    subtract: bool,
    index: usize,
}

static ONE: Arb = Arb::new(Arf::ONE, crate::Upper::ZERO);

impl<T: Ball> DotPart<'_, T> {
    fn count(&self) -> usize {
        T::PARTS * self.pairs.len() + 1
    }

    /// Visits each pair of factors, and whether their product is subtracted.
    #[inline(always)]
    fn each(&self, mut visit: impl FnMut(&Arb, &Arb, bool)) {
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

/// What the first pass finds. Each bound is an exponent, far below -2^61 where all terms are zero.
struct Extents {
    /// Bounds on each product of midpoints, of a midpoint and a radius, and of two radii.
    tops: [i64; 3],
    /// Whether all midpoints, and all radii, are finite with modest exponents.
    ordinary: [bool; 2],
    /// The most limbs in a factor.
    longest: usize,
}

#[inline(always)]
fn survey(products: &DotPart<impl Ball>) -> Extents {
    let ([mut top, mut mixed, mut second], mut longest) = ([NOTHING; 3], 0);
    let (mut mid_range, mut rad_range) = (0, 0);
    let offset = |exp: &Int| exp.word().wrapping_add(1 << 60) as u64;
    products.each(
        #[inline(always)]
        |x, y, _| {
            let [a, b, r, s] = [
                WordBound::above(&x.mid).exp,
                WordBound::above(&y.mid).exp,
                WordBound::of(&x.rad).exp,
                WordBound::of(&y.rad).exp,
            ];
            mid_range |= offset(x.mid.exponent()) | offset(y.mid.exponent());
            rad_range |= offset(x.rad.exponent()) | offset(y.rad.exponent());
            (top, second) = (top.max(a.wrapping_add(b)), second.max(r.wrapping_add(s)));
            mixed = mixed.max(a.wrapping_add(s).max(b.wrapping_add(r)));
            longest = longest.max(x.mid.len().max(y.mid.len()));
        },
    );
    Extents { tops: [top, mixed, second], ordinary: [mid_range >> 61 == 0, rad_range >> 61 == 0], longest }
}

/// [`survey`], on vector lanes where they serve.
#[inline(always)]
fn fastest_survey(products: &DotPart<impl Ball>) -> Extents {
    #[cfg(target_arch = "x86_64")]
    if avx512::serve(products) || avx2::serve(products) {
        let mut found = survey(&DotPart { pairs: &[], ..*products });
        if avx2::serve(products) {
            avx2::survey(products, &mut found);
        } else {
            avx512::survey(products, &mut found);
        }
        return found;
    }
    survey(products)
}

/// [`sum_short`] for factors of at most `size <= 2` limbs, if vector lanes serve: the sum, the limbs of its
/// window, and the units that a product may lose.
#[inline(always)]
fn sum_on_lanes(
    products: &DotPart<impl Ball>,
    size: usize,
    top: i64,
    errors: &mut Errors,
) -> Option<([u64; 3], usize, u64)> {
    #[cfg(target_arch = "x86_64")]
    {
        let initial = DotPart { pairs: &[], ..*products };
        if size == 1 && avx2::serve(products) {
            let mut sum = sum_short::<1, 2>(&initial, top, errors);
            avx2::add::<_, 1, 2>(&mut sum, products, top, errors);
            return Some(([0, sum[0], sum[1]], 2, avx2::LOSS));
        } else if avx2::serve(products) {
            let mut sum = sum_short::<2, 3>(&initial, top, errors);
            avx2::add::<_, 2, 3>(&mut sum, products, top, errors);
            return Some((sum, 3, avx2::LOSS));
        } else if avx512::serve(products) {
            let mut sum = sum_short::<2, 3>(&initial, top, errors);
            avx512::add(&mut sum, products, top, errors);
            return Some((sum, 3, 1));
        }
    }
    _ = (products, size, top, errors);
    None
}

/// The sum of the products of a midpoint and a radius, in units of `2^(exp - 60)`, each rounded down.
struct Errors {
    man: u64,
    exp: i64,
}

impl Errors {
    /// A factor that is zero has a mantissa of zero, so its exponent does not matter.
    #[inline(always)]
    fn add(&mut self, x: &Arb, y: &Arb) {
        for (mid, rad) in [(&x.mid, &y.rad), (&y.mid, &x.rad)] {
            let depth =
                self.exp.wrapping_sub(mid.exponent().word()).wrapping_sub(rad.exponent().word()) as u64;
            self.man = self.man.wrapping_add((WordBound::above(mid).man * rad.mantissa()) >> depth.min(63));
        }
    }
}

/// The sum of the products of two radii, in units of `2^(exp - 60)`.
#[inline(never)]
fn second_order(products: &DotPart<impl Ball>, exp: i64) -> u64 {
    let mut man = 0;
    products.each(|x, y, _| man += (WordBound::of(&x.rad) * WordBound::of(&y.rad)).aligned(exp));
    man
}

/// The exponent of the lowest bit in any product.
fn lowest_bit(products: &DotPart<impl Ball>) -> i64 {
    let mut lowest = i64::MAX;
    products.each(|x, y, _| {
        if !x.mid.is_special() && !y.mid.is_special() {
            lowest =
                lowest.min(x.mid.exponent().word() - x.mid.bits() + y.mid.exponent().word() - y.mid.bits());
        }
    });
    lowest
}

/// See [`sum_short`], which takes up to 7 limbs.
const SHORT_LOSS: u64 = 4;

/// The sum in units of `2^(top - 64 L)`, for `L = N + 1` and the leading `N` limbs of each factor.
///
/// A product is too small by less than `N + 2` of its own units. It is shifted by 2 bits or more, and so loses less than
/// [`SHORT_LOSS`] units of the sum, and none if it has no bits below them. Up to `N = 2` it is only truncated, and loses under one.
#[inline(always)]
fn sum_short<const N: usize, const L: usize>(
    products: &DotPart<impl Ball>,
    top: i64,
    errors: &mut Errors,
) -> [u64; L] {
    let mut sum = [0; L];
    products.each(
        #[inline(always)]
        |x, y, subtract| {
            errors.add(x, y);
            if !x.mid.is_special() && !y.mid.is_special() {
                let (x, y) = (&x.mid, &y.mid);
                let mut term = leading_product::<N, L>(x, y);
                short::shift_right(&mut term, (top - x.exponent().word() - y.exponent().word()) as u64);
                let negative = x.sign_bit() ^ y.sign_bit() ^ subtract;
                short::add_signed(&mut sum, term, negative, negative);
            }
        },
    );
    sum
}

/// The sum in units of `2^(top - 64 len)`, in either half of `space`. Each product loses less than
/// `len + 5` units, and none if it has no bits below them.
fn sum_long<'a>(
    space: &'a mut [u64],
    products: &DotPart<impl Ball>,
    top: i64,
    errors: &mut Errors,
) -> &'a mut [u64] {
    let len = space.len() / 2;
    let (mut sum, mut next) = space.split_at_mut(len);
    let mut scratch = Scratch::new();
    let buffer = scratch.arbitrary(len + 1);
    products.each(|x, y, subtract| {
        errors.add(x, y);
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

/// Sets `z` to the sum of `len` limbs by [`sum_long`], and returns whether that is inexact.
#[inline(never)]
fn store_long(
    z: &mut Arf,
    products: &DotPart<impl Ball>,
    len: usize,
    top: i64,
    errors: &mut Errors,
    prec: i64,
) -> bool {
    let mut scratch = Scratch::new();
    let sum = sum_long(scratch.zeros(2 * len), products, top, errors);
    let negative = limbs::make_positive(sum);
    z.set_fraction(sum, negative, &Int::small(top), 0, prec, Round::Down)
}

/// An error with a relative margin of 2^-28, which makes the result contain that of [`dot_precise`](super::dot_precise).
#[inline(always)]
fn with_margin(error: WordBound<60>) -> WordBound<60> {
    WordBound { man: error.man + (error.man >> 28), ..error }
}

/// Sets `z` to one part of a dot product, unless a factor is not ordinary.
///
/// The window reaches from above the sum of all products down to the precision, or to 30 bits below
/// the propagated error, or to the lowest bit of any product, whichever comes first.
#[inline(always)]
fn sum(z: &mut Arb, products: &DotPart<impl Ball>, bounded: bool, prec: i64) -> Option<()> {
    const LEAST: i64 = -1 << 61;
    let Extents { tops: [top, mixed, second], ordinary, longest } = fastest_survey(products);
    if !ordinary[0] || (bounded && !ordinary[1]) {
        return None;
    }
    let count = products.count() as u64;
    let room = i64::from(count.ilog2()) + 2;
    let error_top = if !bounded || mixed.max(second) < LEAST { NOTHING } else { mixed.max(second) };
    let mut errors = Errors { man: 0, exp: error_top + room + 1 };
    let top = top.max(LEAST);
    let prec = prec.min(top - error_top + 30).max(2);
    // The lowest bit matters only if it can keep the result exact, or shorten a long window.
    let lowest = if error_top < top - prec || prec > 256.max(128 * longest as i64) || top == LEAST {
        lowest_bit(products).min(top)
    } else {
        i64::MIN / 2
    };
    let (top, bits) =
        (top + room, prec.saturating_add(12 + 2 * room + i64::from((prec as u64 / 64 + 7).ilog2())));
    let len = limbs_for(bits.min(top - lowest));

    let size = longest.min(len).max(len - 1).max(1);
    let short = if longest.max(size) <= 2
        && let Some((sum, len, loss)) = sum_on_lanes(products, longest.max(size), top, &mut errors)
    {
        z.mid.store(Short::from_signed(sum, top), prec).map(|inexact| (inexact, len, loss))
    } else {
        for_size!(size, [1 2 3 4 5 6 7], {
            let sum = Short::from_signed(sum_short::<N, { N + 1 }>(products, top, &mut errors), top);
            // Cutting both factors costs a product under `2^(1 - room)` of a last limb. No factor is cut unless the product has
            // bits below that limb.
            let (len, loss) = if longest > N { (N, 1) } else { (N + 1, if N <= 2 { 1 } else { SHORT_LOSS }) };
            z.mid.store(sum, prec).map(|inexact| (inexact, len, loss))
        })
    };
    let (inexact, len, loss) = match short {
        Some(outcome) => outcome,
        None => (store_long(&mut z.mid, products, len, top, &mut errors, prec), len, len as u64 + 5),
    };
    if bounded {
        let unit = top - 64 * len as i64;
        let lost = if lowest < unit {
            with_margin(WordBound::new(count * loss, unit).term())
        } else {
            WordBound::ZERO
        };
        let mut error = WordBound::ZERO;
        if error_top >= LEAST {
            // Products of two radii that together stay 32 bits below the largest error need no pass of their own.
            let negligible = second + room + 32 <= mixed;
            let higher = if negligible {
                count << (second - errors.exp + 60).max(0)
            } else {
                second_order(products, errors.exp)
            };
            let man = errors.man + 2 * count + higher;
            error = with_margin(WordBound { man, exp: errors.exp });
        }
        z.rad = total([error, lost, WordBound::rounding(&z.mid, inexact, prec)]);
    }
    Some(())
}

multiversion! {
    fn real_part(z: &mut Arb, part: &DotPart<Arb>, bounded: bool, prec: i64) -> Option<()> {
        sum(z, part, bounded, prec)
    }
}

multiversion! {
    fn complex_part(z: &mut Arb, part: &DotPart<Acb>, bounded: bool, prec: i64) -> Option<()> {
        sum(z, part, bounded, prec)
    }
}

/// A dot product with a factor that is not ordinary. Its midpoint is rounded once.
///
/// The errors are summed in units of `2^-60` times the largest, each rounded up, so that their order does not matter.
#[cold]
#[inline(never)]
fn general(z: &mut Arb, products: &DotPart<impl Ball>, bounded: bool, prec: i64) {
    let (mut mids, mut errors) = (Vec::with_capacity(products.count()), Vec::with_capacity(products.count()));
    products.each(|x, y, subtract| {
        let product = x.mid.mul_exact(&y.mid);
        mids.push(if subtract { -product } else { product });
        errors.extend(bounded.then(|| product_error(x, y)).filter(|error| !error.is_zero()));
    });
    if z.mid.set_sum(&mids, prec, Round::Down) && bounded {
        errors.push(z.mid.ulp(prec));
    }
    z.rad = match errors.iter().max() {
        Some(top) if top.is_finite() => {
            let units = |error: &Upper| {
                ((error.mantissa() << 30) >> top.exponent().gap(error.exponent()).min(63)) + 1
            };
            let sum: u128 = errors.iter().map(|error| u128::from(units(error))).sum();
            let excess = 64u32.saturating_sub(sum.leading_zeros() - 1);
            Upper::scaled((sum >> excess) as u64 + 1, top.exponent(), i64::from(excess) - 60)
        }
        top => top.cloned().unwrap_or_default(),
    };
}

/// One product, which is also rounded once. A radius that comes from the operands gets the margin of [`with_margin`].
#[inline]
fn single<T: Ball>(z: &mut T, initial: Option<&T>, sign: Sign, [x, y]: [&T; 2], prec: i64) {
    match initial {
        Some(initial) => z.multiply_add(initial, x, y, sign, prec),
        None => z.set_mul(x, y, prec),
    }
    if initial.is_none() && sign == Sign::Minus {
        z.negate();
    }
    if !(x.is_exact() && y.is_exact() && initial.is_none_or(T::is_exact)) {
        for index in 0..T::PARTS {
            let rad = &mut z.part_mut(index).rad;
            if !rad.is_special() {
                *rad = Upper::scaled(rad.mantissa() + 4, rad.exponent(), -30);
            }
        }
    }
}

/// The dot product, whose parts `ordinary` sums where it can.
#[inline(always)]
fn by_parts<T: Ball>(
    initial: Option<&T>,
    sign: Sign,
    pairs: &[(&T, &T)],
    (bounded, prec): (bool, i64),
    ordinary: impl Fn(&mut Arb, &DotPart<T>, bool, i64) -> Option<()>,
) -> T {
    build(move |z: &mut T| match (initial, pairs) {
        (_, [(x, y)]) if bounded && (T::PARTS == 1 || initial.is_none()) => {
            single(z, initial, sign, [x, y], prec)
        }
        _ => (0..T::PARTS).for_each(|index| {
            let part = DotPart { initial, pairs, subtract: sign == Sign::Minus, index };
            if ordinary(z.part_mut(index), &part, bounded, prec).is_none() {
                general(z.part_mut(index), &part, bounded, prec);
            }
        }),
    })
}

#[inline]
pub(super) fn real(
    initial: Option<&Arb>,
    sign: Sign,
    pairs: &[(&Arb, &Arb)],
    bounded: bool,
    prec: i64,
) -> Arb {
    by_parts(initial, sign, pairs, (bounded, prec), real_part)
}

#[inline]
pub(super) fn complex(
    initial: Option<&Acb>,
    sign: Sign,
    pairs: &[(&Acb, &Acb)],
    bounded: bool,
    prec: i64,
) -> Acb {
    // Real factors spare half of the products, or three quarters.
    let is_real = |z: &Acb, other: &Acb| z.is_real() && other.is_finite();
    let first = pairs.iter().all(|(x, y)| is_real(x, y));
    if pairs.len() > 1 && (first || pairs.iter().all(|(x, y)| is_real(y, x))) {
        return Acb::from_parts(|index| {
            let pairs = pairs
                .iter()
                .map(|&(x, y)| if first { (&x.re, y.part(index)) } else { (x.part(index), &y.re) });
            let mut kept = SmallVec::<[_; 32]>::new();
            kept.extend(
                pairs.filter(|(x, y)| !(x.is_zero() && y.is_finite() || y.is_zero() && x.is_finite())),
            );
            match initial {
                None if kept.is_empty() => Arb::zero(),
                _ => real(initial.map(|z| z.part(index)), sign, &kept, bounded, prec),
            }
        });
    }
    by_parts(initial, sign, pairs, (bounded, prec), complex_part)
}
