//! The Taylor series of `1 / gamma(1 + u)`, or of its derivative: its length, its coefficients and its tail.

use super::{
    bit_length,
    table::{BITS, BOUNDS, COUNT, SCALES, entry},
};
use crate::{
    Arb, Arf, Ball, Upper,
    approx::{
        Counted,
        goertzel::{Tabulated, Windowed},
    },
    machine::{Near, bits::exponent},
    truncation::aim,
};

/// The most bits of a [`short_sum`].
const SHORT_BITS: i64 = 108;
/// The coefficients are at most 1, so for `|u| < 1/2` every partial sum is below 2. Over `2^SHORT_SCALE` it is a [`Counted`].
const SHORT_SCALE: i64 = 3;

/// The first coefficients, over `2^SHORT_SCALE`. Cutting each to two limbs loses an ulp, and the table's own error less.
static SHORT: [Counted<2>; 40] = {
    let (mut table, mut k) = ([Counted::from_words(0, 0); 40], 0);
    while k < table.len() {
        let (a, shift) = (entry(k), SHORT_SCALE - entry(k).exp as i64);
        let size = if shift < 128 { (a.leading_words() >> shift) as i128 } else { 0 };
        table[k] = Counted::from_words(if a.negative { -size } else { size }, 2);
        k += 1;
    }
    table
};

/// The series at a real `|u| < 1/2`, within about `2^-bits`, if two limbs hold that. With a [`TaylorPlan`] instead, the gamma
/// function takes 1.25 times as long at 53 bits.
///
/// The even and the odd terms are summed side by side. The terms from `n` on halve at least, and the first is below
/// `2^tail[n] |u|^n`.
pub(super) fn short_sum(u: &Arf, bits: i64) -> Option<Arb> {
    let size = Some(u.magnitude().max(-2 * SHORT_BITS)).filter(|&size| size < 0 && bits <= SHORT_BITS)?;
    let (rest, goal) =
        (|n: usize| i64::from(BOUNDS[0].tail[n]) + n as i64 * size + 1, aim("short gamma", bits));
    let terms = (2..=SHORT.len()).step_by(2).find(|&n| rest(n) < -goal - 1)?;
    let (u, zero) = (Counted::<2>::new(u, 0), Counted::from_words(0, 0));
    let square = u.square();
    let step = |[even, odd]: [Counted<2>; 2], pair: &[Counted<2>; 2]| {
        [even * square + pair[0], odd * square + pair[1]]
    };
    let [even, odd] = SHORT[..terms].as_chunks().0.iter().rev().fold([zero; 2], step);
    let mut sum = (even + odd * u).to_ball(SHORT_SCALE);
    sum.rad += Upper::pow2(rest(terms));
    Some(sum)
}

/// How to sum the derivative of this `order`, 0 or 1, at one point.
pub(super) struct TaylorPlan {
    order: usize,
    sum: Windowed,
}

impl TaylorPlan {
    /// A plan for an absolute error near `2^-bits` at the exact point `u`, if the table reaches that.
    #[inline(never)]
    pub(super) fn new<T: Ball>(u: &T, order: usize, bits: i64) -> Option<Self> {
        let size = u.abs_upper().max(Upper::pow2(-60));
        let twice_real = if T::PARTS > 1 { u.part(0).mid.magnitude().max(-9) + 1 } else { 0 };
        let scale = size.exponent().saturating_i64().max(twice_real).max(0);
        if scale >= SCALES as i64 || bits > BITS {
            return None;
        }
        let bits = bits + bit_length(bits as u64) + 3 * order as i64;
        let power = (0..4).fold(Near::exact(size.to_f64()), |x, _| x * x);
        // `|u|^16 <= 2^growth`.
        let growth = (exponent(power.upper()) + 1).min(16 * scale);
        let tail = &BOUNDS[scale as usize].tail[order..];
        let suffices = |n: usize| 16 * (i64::from(tail[n]) + bits) + n as i64 * growth <= 0;
        let mut terms = (bits as usize / 2 + 192).next_power_of_two().min(COUNT) - 1 - order;
        if !suffices(terms) {
            return None;
        }
        let mut step = terms.next_power_of_two() / 2;
        while step > 0 {
            terms -= if terms > step && suffices(terms - step) { step } else { 0 };
            step /= 2;
        }
        let (gain, weight) = ((16 * scale - growth) as usize, if order == 0 { 1 } else { terms as u64 + 2 });
        (16 * bits + (terms as i64 * (growth - 32)).max(0) <= 16 * BITS)
            .then_some(TaylorPlan { order, sum: Windowed { terms, scale, gain, bits, weight } })
    }

    /// The sum at the point that the plan was made for.
    ///
    /// The table's own error adds a unit for each term, and the tail, whose terms halve at least, adds two. All are weighted.
    #[inline(never)]
    pub(super) fn sum<T: Ball>(&self, u: &T) -> T {
        self.sum.sum(self, u, (self.sum.terms as u64 + 2) * self.sum.weight)
    }
}

/// The coefficient `k` of the derivative is `(k + 1) a(k + 1)`.
impl Tabulated for TaylorPlan {
    #[inline(always)]
    fn coefficient(&self, k: usize) -> (&[u64], bool, i64) {
        let a = entry(k + self.order);
        (a.limbs(), a.negative, a.exp.into())
    }

    #[inline(always)]
    fn weight(&self, k: usize) -> u64 {
        (k * self.order) as u64 + 1
    }

    #[inline(always)]
    fn envelope(&self, k: usize) -> i64 {
        BOUNDS[self.sum.scale as usize].envelope[k].into()
    }
}
