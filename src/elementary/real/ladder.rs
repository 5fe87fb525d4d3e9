//! Argument reduction by tabulated values of `f(t) = log(1 + t)` or `atan(t)` at short `t`.
//!
//! A number is written as a small rest plus one value `f(d / 2^s)` for each of a ladder of shifts
//! `s`. The exponential of that sum, or the direction of that angle, is the short exact product of
//! the factors `1 + d / 2^s` or `1 + i d / 2^s`. So tens of bits of reduction cost only additions and
//! one unbalanced product. Which digits `d` are chosen affects the speed alone.

use std::{cell::Cell, rc::Rc, thread::LocalKey};

use smallvec::SmallVec;

use super::{GUARD, reduced::atan_fraction};
use crate::{
    Arb, Arf, Ball, Int, PREC_EXACT, Round, Upper,
    exact::cache::{Cache, Slot},
    kernel::{
        Scratch,
        fixed::shift_add,
        limbs::{self, limbs_for},
        tables::{ATAN_LADDER, LADDER_LIMBS, LOG_LADDER},
        thresholds::{LADDER_CALLS, LADDER_MAX_LIMBS},
    },
};

/// The function that a ladder tabulates.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Log,
    Atan,
}

/// A thread's ladder of one-bit digits, for precisions beyond the static tables.
struct Computed {
    entries: Vec<u64>,
    stride: usize,
}

thread_local! {
    static LOGARITHMS: Slot<Computed> = const { Slot::new() };
    static ANGLES: Slot<Computed> = const { Slot::new() };
    /// For each kind, the length that calls have lately wanted in vain, and how many they were.
    static MISSES: [Cell<(usize, u32)>; 2] = const { [Cell::new((0, 0)), Cell::new((0, 0))] };
}

/// The working precision for a result of `prec` bits. Beyond the static tables the method depends on
/// earlier calls, and more guard bits keep that from showing in the result, bar a rare midpoint.
pub(super) fn working_precision(prec: i64) -> i64 {
    prec + GUARD + if prec > 4600 { 44 } else { 0 }
}

/// The levels that repay their cost at a length beyond the static tables.
fn computed_levels(len: usize) -> usize {
    (len / 4).clamp(64, 192)
}

impl Computed {
    /// Each entry is within 2 units of its last limb.
    fn new(kind: Kind, stride: usize) -> Computed {
        let mut entries = vec![0; computed_levels(stride) * stride];
        for (shift, entry) in (1..).zip(entries.chunks_mut(stride)) {
            let (power, prec) = (Arb::from(Arf::pow2(shift)), 64 * stride as i64 + 8 - shift);
            let value = match kind {
                Kind::Log => atan_fraction(&Arb::one(), &power.fma(2, 1, PREC_EXACT), true, prec).mul_2exp(1),
                Kind::Atan => atan_fraction(&Arb::one(), &power, false, prec),
            };
            assert!(value.rad.cmp_2exp(-64 * stride as i64).is_le());
            value.mid.write_fraction(entry);
        }
        Computed { entries, stride }
    }

    /// The thread's ladder, if it is long enough or has been missed often enough: it costs as much
    /// as dozens of calls without it.
    fn lookup(kind: Kind, len: usize) -> Option<Rc<Computed>> {
        let slot: &'static LocalKey<_> = if kind == Kind::Log { &LOGARITHMS } else { &ANGLES };
        slot.cached().filter(|table| table.stride > len).or_else(|| {
            let (wanted, misses) = MISSES.with(|misses| misses[kind as usize].get());
            let (wanted, misses) =
                if wanted.abs_diff(len) <= len / 8 { (wanted.max(len), misses + 1) } else { (len, 1) };
            let due = misses >= LADDER_CALLS && len <= LADDER_MAX_LIMBS;
            MISSES.with(|all| {
                all[kind as usize].set(if due { (0, 0) } else { (wanted, misses.min(LADDER_CALLS)) })
            });
            due.then(|| slot.publish(Computed::new(kind, wanted + wanted / 32 + 4)))
        })
    }
}

/// The tables of one kind, at one length.
pub(super) struct Ladder {
    kind: Kind,
    computed: Option<Rc<Computed>>,
    len: usize,
    levels: usize,
    digit_bits: usize,
}

/// The shifts and digits of a reduction.
pub(super) struct Digits(SmallVec<[(u16, u16); 16]>);

impl Ladder {
    /// A ladder whose reductions have an error of about `2^-prec`, if one is at hand.
    pub(super) fn get(kind: Kind, prec: i64) -> Option<Ladder> {
        let len = limbs_for(prec + 8);
        if len <= LADDER_LIMBS {
            return Some(Ladder { kind, computed: None, len, levels: (5 + len / 3).min(16), digit_bits: 4 });
        }
        let computed = Some(Computed::lookup(kind, len)?);
        Some(Ladder { kind, computed, len, levels: computed_levels(len), digit_bits: 1 })
    }

    /// A reduction leaves about `2^-depth`.
    pub(super) fn depth(&self) -> i64 {
        (self.levels * self.digit_bits) as i64
    }

    /// The rest of a ball with a midpoint from 0 to 0.78, and the digits that were taken from it.
    ///
    /// Each level takes the largest entry that fits. The truncation of the midpoint costs an ulp,
    /// and so does each entry, but for `2^-63` of one.
    pub(super) fn reduce(&self, x: &Arb) -> (Arb, Digits) {
        assert!(!x.mid.is_negative() && x.mid.magnitude() <= 0);
        let (entries, stride) = match (&self.computed, self.kind) {
            (Some(table), _) => (&table.entries[..], table.stride),
            (None, Kind::Log) => (&LOG_LADDER[..], LADDER_LIMBS),
            (None, Kind::Atan) => (&ATAN_LADDER[..], LADDER_LIMBS),
        };
        let (len, largest) = (self.len, (1 << self.digit_bits) - 1);
        let (mut scratch, mut digits) = (Scratch::<80>::sized(), SmallVec::new());
        let rest = scratch.arbitrary(len);
        x.mid.write_fraction(rest);
        for level in 0..self.levels {
            let entry = |digit: usize| {
                &entries[..(level * largest + digit) * stride][(level * largest + digit) * stride - len..]
            };
            let shift = (level + 1) * self.digit_bits;
            // Since `f(t) <= t`, the digit is at least the bits that stand in its place.
            let place = 64 * len - shift;
            let mut digit = (rest[place / 64] >> (place % 64)).min(largest as u64) as usize;
            while digit < largest && limbs::cmp_fractions(entry(digit + 1), rest).is_le() {
                digit += 1;
            }
            if digit > 0 {
                let borrow = limbs::sub_assign(rest, entry(digit));
                assert!(!borrow);
                digits.push((shift as u16, digit as u16));
            }
        }
        let mut z = Arb::around_zero(Upper::new(digits.len() as u64 + 2, -64 * len as i64) + &x.rad);
        z.mid.set_fraction(rest, false, &Int::ZERO, 0, PREC_EXACT, Round::Down);
        (z, Digits(digits))
    }
}

impl Digits {
    /// The exact product of the factors `1 + d / 2^s` in one part, or of `1 + i d / 2^s` in two.
    /// It is below 4, and its angle is below 1, so no part is negative.
    pub(super) fn product<const PARTS: usize>(&self) -> [Arb; PARTS] {
        let total: usize = self.0.iter().map(|&(shift, _)| usize::from(shift)).sum();
        let capacity = (total + 2) / 64 + 1;
        let mut scratch = Scratch::<48>::sized();
        let (mut old, mut new) = scratch.zeros(2 * PARTS * capacity).split_at_mut(PARTS * capacity);
        let mut bits = 2;
        old[0] = 1;
        for &(shift, digit) in &self.0 {
            bits += usize::from(shift);
            let part = |index: usize| index * capacity..index * capacity + bits / 64 + 1;
            for index in 0..PARTS {
                let digit = if index + 1 < PARTS { -i32::from(digit) } else { digit.into() };
                shift_add(
                    &mut new[part(index)],
                    &old[part(index)],
                    shift.into(),
                    &old[part(PARTS - 1 - index)],
                    digit,
                );
            }
            (old, new) = (new, old);
        }
        std::array::from_fn(|index| {
            let limbs = &old[index * capacity..][..capacity];
            Arf::build(|z| z.set_limbs(limbs, false, &Int::from(-(total as i64)), PREC_EXACT, Round::Down))
                .into()
        })
    }
}
