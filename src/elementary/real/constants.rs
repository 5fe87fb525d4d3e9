//! Constants: from static tables up to 4736 bits where there is one, and otherwise cached per thread.

use std::{hint::black_box, thread::LocalKey};

use super::{
    bounded,
    reduced::{atan_fraction, expm1_binary},
};
use crate::{
    Arb, Ball, Int, PREC_EXACT, Round, Upper,
    approx::{Term, shared_split, tables},
    ball::set_nearest,
    exact::{
        cache::{Cache, Slot},
        returning::build,
        threads::{join, with_team},
    },
    kernel::{limbs::limbs_for, thresholds::SPLITTING_THREADS_FROM},
    machine::modes::with_default,
    truncation::aim,
};

/// Sets `z` to the constant that `compute` gives at any precision, through a cache. The cached value has 64
/// spare bits, so that the result all but never depends on what was asked before. It is computed in the default floating-point
/// modes, so the C interface needs no guard for a constant.
pub(crate) fn set_cached(
    z: &mut Arb,
    slot: &'static LocalKey<Slot<(i64, Arb)>>,
    prec: i64,
    compute: impl FnOnce(i64) -> Arb,
) {
    let prec = bounded(prec);
    crate::exact::limits::require_prec(prec);
    // The margin lets a caller's guard bits grow a little without a new computation.
    let working = prec + 192 + prec / 256;
    let entry = || {
        with_default(|| (working, with_team(prec >= SPLITTING_THREADS_FROM, || compute(black_box(working)))))
    };
    let x = &slot.get_or(|known| known.0 >= prec + 64, entry).1;
    match x.mid.exponent().modest() {
        // A radius so far below the last place only raises the last of the 30 bits of half that place.
        Some(exp)
            if !x.mid.sign_bit()
                && x.rad.cmp_2exp(exp - prec - 30).is_le()
                && set_leading(z, x.mid.limbs(), exp, prec) =>
        {
            z.rad = Upper::new((1 << 29) + 1, exp - prec - 30);
        }
        _ => set_nearest(z, x, prec),
    }
}

/// The same as a new value.
pub(crate) fn cached_constant(
    slot: &'static LocalKey<Slot<(i64, Arb)>>,
    prec: i64,
    compute: impl FnOnce(i64) -> Arb,
) -> Arb {
    build(move |z| set_cached(z, slot, prec, compute))
}

/// Sets the midpoint of `z` to within half a last place of `0.table * 2^exp`, and returns true, if the table is long enough. Its
/// top bit is set. The first bit left out decides the direction, whatever follows it.
#[inline]
fn set_leading(z: &mut Arb, table: &[u64], exp: i64, prec: i64) -> bool {
    let Some(start) = table.len().checked_sub(limbs_for(prec + 1)) else { return false };
    let up = table[start] >> (63 - prec % 64) & 1 == 1;
    let (kept, unit) = (&table[table.len() - limbs_for(prec)..], 1 << (prec.wrapping_neg() & 63));
    match (kept[0] & 0_u64.wrapping_sub(unit)).checked_add(if up { unit } else { 0 }) {
        Some(low @ 1..) => z.mid.set_with_low_limb(kept, low, exp),
        _ => {
            let round = if up { Round::Up } else { Round::Down };
            z.mid.set_fraction(&table[start..], false, &Int::ZERO, exp, prec, round);
        }
    }
    true
}

/// Sets `z` to the constant whose leading limbs are `0.table * 2^exp`, if those are enough.
#[inline]
pub(crate) fn set_tabulated(
    z: &mut Arb,
    table: &'static [u64],
    exp: i64,
    prec: i64,
    otherwise: fn(&mut Arb, i64),
) {
    let prec = bounded(prec);
    if set_leading(z, table, exp, prec) { z.rad = Upper::pow2(exp - prec - 1) } else { otherwise(z, prec) }
}

/// The exact product of some words.
pub(crate) fn product<const N: usize>(factors: [u64; N]) -> Arb {
    let (mut long, mut word) = (Arb::one(), 1_u64);
    for factor in factors {
        word = word.checked_mul(factor).unwrap_or_else(|| {
            long = long.mul(word, PREC_EXACT);
            factor
        });
    }
    if long.is_one() { word.into() } else { long.mul(word, PREC_EXACT) }
}

/// The Chudnovskys' series. A ratio is below `2^-47` and a weight below `2^30 (k + 1)`, so the tail
/// from `n` on is below `2^(31 - 47 n) (n + 1)`.
fn chudnovsky(prec: i64) -> Arb {
    let terms = aim("pi", prec) as u64 / 47 + 2;
    let (sum, denominator) = shared_split(1..terms, prec, |k| Term {
        p: -product([6 * k - 5, 2 * k - 1, 6 * k - 1]),
        q: product([k, k, k, 10_939_058_860_032_000]),
        weight: Some((13_591_409 + 545_140_134 * k).into()),
    });
    let tail = Upper::new(terms + 1, 31 - 47 * terms as i64) * denominator.abs_upper();
    let sum = denominator.fma(13_591_409, sum, prec).with_error(&tail);
    let (quotient, root) = join(
        prec >= SPLITTING_THREADS_FROM,
        || denominator.div(sum, prec),
        || Arb::from(10_005).sqrt(prec).mul(426_880, prec),
    );
    quotient.mul(root, prec)
}

/// Zuniga's series for `log 2`. The first ratio is 1/1080 and the others are below 1/3888, so the
/// term `k` is below `k / 3888^(k - 1)`, and the tail after `n` below `2^(1 - 11.9 n) (n + 1)`.
fn zuniga(prec: i64) -> Arb {
    let terms = (aim("log 2", prec) as u64 + 40) * 10 / 119;
    let (sum, denominator) = shared_split(1..terms + 1, prec, |k| Term {
        p: if k == 1 { Arb::one() } else { product([k - 1, 2 * k - 3]) },
        q: product([216, 6 * k - 5, 6 * k - 1]),
        weight: Some((1794 * k - 297).into()),
    });
    sum.div(denominator, prec).mul_2exp(-1).with_error(&Upper::new(terms + 1, 1 - (terms * 119 / 10) as i64))
}

/// Defines a function that sets a ball to a cached constant.
macro_rules! cached {
    ($(#[$doc:meta])* $visibility:vis fn $name:ident = $compute:expr) => {
        $(#[$doc])*
        $visibility fn $name(z: &mut Arb, prec: i64) {
            use $crate::exact::cache::Slot;
            thread_local!(static SLOT: Slot<(i64, Arb)> = const { Slot::new() });
            $crate::elementary::real::constants::set_cached(z, &SLOT, prec, $compute)
        }
    };
}
pub(crate) use cached;

/// Sets `z` to [`Arb::pi`].
pub fn set_pi(z: &mut Arb, prec: i64) {
    cached!(fn long = chudnovsky);
    set_tabulated(z, &tables::QUARTER_PI, 2, prec, long);
}

/// Sets `z` to [`Arb::ln2`].
pub fn set_ln2(z: &mut Arb, prec: i64) {
    cached!(fn long = zuniga);
    set_tabulated(z, &tables::LN2, 0, prec, long);
}

cached! {
    /// Sets `z` to [`Arb::ln10`]. 10 is `8 (1 + 1/9) / (1 - 1/9)`.
    pub fn set_ln10 = |prec| Arb::ln2(prec).fma(3, atan_fraction(&1.into(), &9.into(), true, prec).mul_2exp(1), prec)
}

cached! {
    /// Sets `z` to [`Arb::e`].
    pub fn set_e = |prec| expm1_binary(&crate::Arf::ONE, prec).add(1, prec)
}

cached! {
    /// Sets `z` to [`Arb::sqrt_pi`].
    pub fn set_sqrt_pi = |prec| Arb::pi(prec).sqrt(prec)
}

cached! {
    /// Sets `z` to [`Arb::ln_sqrt_2pi`].
    pub fn set_ln_sqrt_2pi = |prec| Arb::pi(prec).mul_2exp(1).log(prec).mul_2exp(-1)
}

impl Arb {
    /// The number π.
    ///
    /// ```
    /// use ballast::{Arb, Ball};
    ///
    /// let pi = Arb::pi(1000);
    /// assert!(pi.sin(1000).contains_zero() && pi.rel_accuracy_bits() >= 998);
    /// ```
    #[doc(alias = "arb_const_pi")]
    pub fn pi(prec: i64) -> Arb {
        build(move |z| set_pi(z, prec))
    }

    /// The natural logarithm of 2.
    #[doc(alias = "arb_const_log2")]
    pub fn ln2(prec: i64) -> Arb {
        build(move |z| set_ln2(z, prec))
    }

    /// The natural logarithm of 10.
    #[doc(alias = "arb_const_log10")]
    pub fn ln10(prec: i64) -> Arb {
        build(move |z| set_ln10(z, prec))
    }

    /// The base of the natural logarithm.
    #[doc(alias = "arb_const_e")]
    pub fn e(prec: i64) -> Arb {
        build(move |z| set_e(z, prec))
    }

    /// The square root of π.
    #[doc(alias = "arb_const_sqrt_pi")]
    pub fn sqrt_pi(prec: i64) -> Arb {
        build(move |z| set_sqrt_pi(z, prec))
    }

    /// `log(sqrt(2 π))`, the constant of Stirling's series.
    #[doc(alias = "arb_const_log_sqrt2pi")]
    pub fn ln_sqrt_2pi(prec: i64) -> Arb {
        build(move |z| set_ln_sqrt_2pi(z, prec))
    }
}
