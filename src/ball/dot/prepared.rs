//! Many short dot products on the same balls, at a precision of a few limbs.
//!
//! At these sizes reading the balls and choosing a window cost more than the arithmetic. So each ball is read once, into
//! limbs and two doubles, from which a term's error is two products. With plain dot products instead, a product of
//! polynomials of 4 to 16 untidy terms takes about 1.5 to 2 times as long.

use std::{marker::PhantomData, ops::Range};

use smallvec::SmallVec;

use crate::{
    Arb, Ball, Upper,
    float::WordBound,
    kernel::{
        columns::unrolled_high,
        cpu::multiversion,
        limbs::limbs_for,
        short::{self, Short},
    },
    machine::{Near, bits},
};

/// The most pairs in a product; a power of two.
pub(crate) const MAX_TERMS: usize = 16;

/// The bits above the largest product that hold the sum of `2 MAX_TERMS` of them, and its sign.
const ROOM: i64 = MAX_TERMS.ilog2() as i64 + 3;
/// The bits beyond the precision that the window keeps after its losses.
const GUARD: i64 = 12;
const MAX_LIMBS: usize = 5;

/// The exponents of midpoints lie in `-RANGE..RANGE`, and those of radii in an interval as long from `-RADIUS_DEPTH` on. So
/// the product of two of these is a normal double. So is a last place of the window, at `2^-900` or more.
const RANGE: i64 = 256;
const RADIUS_DEPTH: i64 = 430;
/// The exponent of zero, and minus that of its lowest bit.
const EMPTY: i32 = -1 << 20;

/// One part of a factor. The doubles are apart, since a load of both would wait for their two stores.
#[derive(Clone, Copy)]
#[repr(C)]
struct PreparedPart {
    /// The absolute value of the midpoint, within one rounding.
    size: f64,
    /// The leading limbs of the midpoint.
    limbs: [u64; MAX_LIMBS],
    radius: f64,
    exp: i32,
    /// The exponent of the lowest bit, or of one below any window.
    lowest: i32,
    negative: bool,
}

/// A list of balls that have been read for dot products.
pub(crate) struct Prepared<T> {
    parts: SmallVec<[PreparedPart; 4 * MAX_TERMS]>,
    /// The most limbs in a midpoint.
    longest: usize,
    /// Whether radii count. If not, they are read as zero.
    bounded: bool,
    kind: PhantomData<T>,
}

/// Whether [`Prepared`] takes a precision.
#[inline(always)]
pub(crate) fn serves(prec: i64) -> bool {
    (1..=64 * MAX_LIMBS as i64 - ROOM - GUARD).contains(&prec)
}

impl<T: Ball> Prepared<T> {
    #[inline(always)]
    pub(crate) fn new(bounded: bool) -> Self {
        Prepared { parts: SmallVec::new(), longest: 0, bounded, kind: PhantomData }
    }

    /// Appends balls, unless one is out of range. So are the exponents that mark infinities and NaN.
    #[inline(never)]
    pub(crate) fn read(&mut self, balls: &[T]) -> Option<()> {
        for z in balls {
            for index in 0..T::PARTS {
                let x = z.part(index);
                let rad = if self.bounded { &x.rad } else { &const { Upper::ZERO } };
                let (exp, rad_exp) = (x.mid.exponent().word(), rad.exponent().word());
                if (exp.wrapping_add(RANGE) | rad_exp.wrapping_add(RADIUS_DEPTH)) as u64 >= 2 * RANGE as u64 {
                    return None;
                }
                let radius =
                    if rad.mantissa() == 0 { 0.0 } else { bits::compose(rad.mantissa() << 23, rad_exp) };
                let limbs = match *x.mid.limbs() {
                    [] => {
                        let (limbs, negative) = ([0; MAX_LIMBS], false);
                        self.parts.push(PreparedPart {
                            size: 0.0,
                            limbs,
                            radius,
                            exp: EMPTY,
                            lowest: -EMPTY,
                            negative,
                        });
                        continue;
                    }
                    [a] => [0, 0, 0, 0, a],
                    [a, b] => [0, 0, 0, a, b],
                    [a, b, c] => [0, 0, a, b, c],
                    [a, b, c, d] => [0, a, b, c, d],
                    [.., a, b, c, d, e] => [a, b, c, d, e],
                };
                self.longest = self.longest.max(x.mid.len());
                self.parts.push(PreparedPart {
                    size: bits::compose(limbs[MAX_LIMBS - 1] >> 11, exp),
                    limbs,
                    radius,
                    exp: exp as i32,
                    lowest: (exp - x.mid.bits().min(1 << 16)) as i32,
                    negative: x.mid.sign_bit(),
                });
            }
        }
        Some(())
    }

    /// Sets `z` to the sum of the products of the balls `first` with as many that go down from the index `last`. There are at
    /// most [`MAX_TERMS`], and this [`serves`] the precision.
    #[inline(always)]
    pub(crate) fn dot(&self, z: &mut T, first: Range<usize>, last: usize, prec: i64) {
        debug_assert!(first.len() <= MAX_TERMS && serves(prec));
        let x = &self.parts[T::PARTS * first.start..T::PARTS * first.end];
        let y = &self.parts[T::PARTS * (last + 1) - x.len()..T::PARTS * (last + 1)];
        let factors = FactorLists { x, y, longest: self.longest };
        if T::PARTS == 1 {
            real(z.part_mut(0), &factors, prec);
        } else {
            (0..2).for_each(|index| complex_part(z.part_mut(index), &factors, index, prec));
        }
    }
}

/// The parts of the first factors, and of the second ones in reverse order.
struct FactorLists<'a> {
    x: &'a [PreparedPart],
    y: &'a [PreparedPart],
    longest: usize,
}

multiversion! {
    fn real(z: &mut Arb, factors: &FactorLists, prec: i64) {
        factors.sum::<1>(z, 0, prec)
    }
}

multiversion! {
    fn complex_part(z: &mut Arb, factors: &FactorLists, index: usize, prec: i64) {
        factors.sum::<2>(z, index, prec)
    }
}

impl FactorLists<'_> {
    /// Visits the pairs for the part `index`, and whether their product is subtracted.
    #[inline(always)]
    fn each<const PARTS: usize>(
        &self,
        index: usize,
        mut visit: impl FnMut(&PreparedPart, &PreparedPart, bool),
    ) {
        for (x, y) in self.x.as_chunks::<PARTS>().0.iter().zip(self.y.as_chunks::<PARTS>().0.iter().rev()) {
            for left in 0..PARTS {
                visit(&x[left], &y[(left ^ index) % PARTS], left > index);
            }
        }
    }

    /// Sets `z` to the part `index`. The window is chosen as for [any dot product](super::sum).
    ///
    /// `(a + r)(b + s) - ab` is at most `a s + r (b + s)`, which has 4 roundings. The sum of up to `2 MAX_TERMS` of those and
    /// two powers of 2 has at most `2 MAX_TERMS + 2` more.
    #[inline(always)]
    fn sum<const PARTS: usize>(&self, z: &mut Arb, index: usize, prec: i64) {
        let (mut top, mut lowest, mut error) = (-2 * RANGE as i32, -EMPTY, 0.0);
        self.each::<PARTS>(
            index,
            #[inline(always)]
            |x, y, _| {
                (top, lowest) = (top.max(x.exp + y.exp), lowest.min(x.lowest + y.lowest));
                error += x.size * y.radius + x.radius * (y.size + y.radius);
            },
        );
        let prec = prec.min(i64::from(top) - bits::exponent(error) + 30).max(2);
        let (top, lowest) = (i64::from(top) + ROOM, i64::from(lowest));
        let len = limbs_for((prec + GUARD + 2 * ROOM).min(top - lowest).max(1));
        let window = SumWindow { index, top, lowest, prec };
        error += match self.longest.min(len).max(len - 1) {
            0 | 1 => self.store::<PARTS, 1, 2>(z, window),
            2 => self.store::<PARTS, 2, 3>(z, window),
            3 => self.store::<PARTS, 3, 4>(z, window),
            4 => self.store::<PARTS, 4, 5>(z, window),
            _ => self.store::<PARTS, 5, 6>(z, window),
        };
        let error = Near::new(error, 2 * MAX_TERMS as u64 + 6);
        z.rad = if error.is_zero() { Upper::ZERO } else { WordBound::from_near(error, 0).to_upper() };
    }

    /// Stores the midpoint, from `N` limbs of each factor and a window of `M = N + 1`. Returns its error, within a rounding.
    ///
    /// 1. A product is too small by less than `N + 2` of its own units, which are `2^-ROOM` of the window's or less. With the
    ///    shift it loses under 2 units of the window, and all together under `2^ROOM`.
    /// 2. Cutting both factors costs it under `2^(1 - ROOM)` of the last limb but one. All losses then stay below one such limb.
    /// 3. Nothing is lost if no product has a bit below that unit or limb.
    #[inline(always)]
    fn store<const PARTS: usize, const N: usize, const M: usize>(
        &self,
        z: &mut Arb,
        window: SumWindow,
    ) -> f64 {
        let (SumWindow { index, top, lowest, prec }, mut sum) = (window, [0; M]);
        self.each::<PARTS>(
            index,
            #[inline(always)]
            |x, y, subtract| {
                let depth = (top - i64::from(x.exp + y.exp)) as u64;
                if depth < 64 * M as u64
                    && let (Some(a), Some(b)) = (x.limbs.last_chunk(), y.limbs.last_chunk())
                {
                    let (mut term, negative) =
                        (unrolled_high::<N, M>(a, b), x.negative ^ y.negative ^ subtract);
                    short::shift_right(&mut term, depth);
                    short::add_signed(&mut sum, term, negative, negative);
                }
            },
        );
        let (unit, loss) =
            if self.longest > N { (top - 64 * N as i64, 0) } else { (top - 64 * M as i64, ROOM) };
        let lost = if lowest < unit { bits::pow2(unit + loss) } else { 0.0 };
        let sum = Short::from_signed(sum, top);
        if z.mid.store(sum, prec) == Some(false) { lost } else { lost + bits::pow2(sum.exp - prec) }
    }
}

/// The part that is summed, the exponents above its sum and of its lowest bit, and the bits that matter.
#[derive(Clone, Copy)]
struct SumWindow {
    index: usize,
    top: i64,
    lowest: i64,
    prec: i64,
}
