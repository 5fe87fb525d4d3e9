//! The bounds on roundings against ball arithmetic, in every floating-point environment.
//!
//! Each operand stands for a number at the very end of what its count allows, so no term of a count is to spare.

use crate::{
    Arb, Arf, Ball, Rng,
    machine::{DoubleInterval, Near, bits, modes::in_every_environment, near::margin},
    testing::{cases, pick},
};

const PREC: i64 = 400;

/// A positive double, often next to a number of 1 or 30 bits.
fn double(rng: &mut Rng) -> f64 {
    let (whole, reach) = (rng.word() >> 11 | 1 << 52, 1 << rng.below(12));
    let boundary = pick(rng, &[1 << 52, 1 << 53, whole >> 23 << 23, whole, whole]);
    let mantissa = boundary.wrapping_add_signed(rng.below(2 * reach) - reach).clamp(1 << 52, 1 << 53);
    bits::compose(mantissa, pick(rng, &[0, 0, 1, -60, 400, -400]))
}

fn near(rng: &mut Rng) -> Near {
    Near::new(double(rng), pick(rng, &[0, 0, 1, 2, 7, 300, 1 << 30]))
}

/// The least and the greatest number that `x` may stand for.
fn extremes(x: Near) -> [Arb; 2] {
    let shrink = Arb::from(1.0 - f64::EPSILON).pow_u64(x.roundings, PREC);
    [Arb::from(x.value).mul(&shrink, PREC), Arb::from(x.value).div(&shrink, PREC)]
}

#[track_caller]
fn assert_stands_for(x: Near, truth: &Arb) {
    let [least, greatest] = extremes(x);
    assert!(!truth.certainly_lt(&least) && !truth.certainly_gt(&greatest), "{x:?} is not {truth}");
}

#[test]
fn each_operation_counts_its_roundings() {
    cases(1500, |rng| {
        let (x, y, shift) = (near(rng), near(rng), rng.below(200) - 100);
        for results in
            in_every_environment(|| [x + y, x * y, x / y, x.sqrt(), x.mul_2exp(shift), x + Near::ZERO])
        {
            for (a, b) in extremes(x).iter().flat_map(|a| extremes(y).map(|b| (a, b))) {
                let truths = [
                    a.add(&b, PREC),
                    a.mul(&b, PREC),
                    a.div(&b, PREC),
                    a.sqrt(PREC),
                    a.mul_2exp(shift),
                    a.clone(),
                ];
                results.iter().zip(&truths).for_each(|(&result, truth)| assert_stands_for(result, truth));
            }
            assert!(results.iter().all(|z| z.roundings <= x.roundings + y.roundings + 1));
        }
    });
}

#[test]
fn conversions_count_their_roundings() {
    cases(1500, |rng| {
        let (high, low) = (rng.word() | 1 << 63, rng.word());
        let whole = (u128::from(high) << 64 | u128::from(low)) >> rng.below(128);
        let exact = |limbs: &[u64]| Arb::from(&crate::Int::from_limbs(limbs, false));
        for [fraction, integer] in in_every_environment(|| [Near::fraction(high), Near::integer(whole)]) {
            assert_stands_for(fraction, &exact(&[low, high]).mul_2exp(-128));
            assert_stands_for(integer, &exact(&[whole as u64, (whole >> 64) as u64]));
        }
    });
}

#[test]
fn bounds_hold_and_are_close() {
    cases(3000, |rng| {
        let (x, negative) = (near(rng), rng.one_in(2));
        let [least, greatest] = extremes(x);
        let [far_below, far_above] = extremes(Near::new(x.value, 8 * x.roundings + 16));
        let is_between = |low: &Arb, x: Arb, high: &Arb| !x.certainly_lt(low) && !x.certainly_gt(high);
        let signed = if negative { -x.value } else { x.value };
        let bounds =
            || (x.lower(), x.upper(), x.upper_in_thirty_bits(), DoubleInterval::around(signed, x.roundings));
        for (lower, upper, (man, exp), interval) in in_every_environment(bounds) {
            let interval = if negative { -interval } else { interval };
            for [lower, upper] in [[lower, upper], interval.ends()] {
                assert!(
                    is_between(&far_below, lower.into(), &least)
                        && is_between(&greatest, upper.into(), &far_above)
                );
            }
            let short = |man: u64| Arb::from(man).mul_2exp(exp - 30);
            assert!(
                man >> 29 == 1
                    && !short(man).certainly_lt(&greatest)
                    && !short(man - 1).certainly_gt(&far_above)
            );
        }
    });
}

#[test]
fn a_margin_covers_one_rounding_more() {
    for roundings in [0, 1, 2, 300, 1 << 30, (1 << 50) - 2] {
        let [_, greatest] = extremes(Near::new(1.0, roundings + 1));
        assert!(greatest.certainly_lt(&Arb::from(1.0 + margin(roundings))), "{roundings}");
    }
}

#[test]
fn logarithms_are_bounded() {
    cases(500, |rng| {
        let x = double(rng);
        for bounds in in_every_environment(|| DoubleInterval::from(x).log_nonnegative()) {
            let ([low, high], truth) = (bounds.ends().map(Arb::from), Arb::from(x).log(PREC));
            assert!(low.certainly_le(&truth) && truth.certainly_le(&high), "{bounds:?} misses {truth}");
            assert!(bounds.high - bounds.low <= bounds.high.abs() * 1e-11);
        }
    });
}

#[test]
fn interval_operations_hold_their_corners() {
    cases(1500, |rng| {
        let [x, y] = [(); 2]
            .map(|()| DoubleInterval::spanning([(); 2].map(|()| double(rng) * pick(rng, &[1.0, 1.0, -1.0]))));
        let error = double(rng);
        for results in in_every_environment(|| {
            [x + y, x - y, x * y, x.square(), x.abs(), x.hull(y), x.with_error(error), x.with_error(error)]
        }) {
            for [a, b] in x.ends().into_iter().flat_map(|a| y.ends().map(|b| [a, b].map(Arb::from))) {
                let (exact, error) = (crate::PREC_EXACT, Arb::from(error));
                let truths = [
                    a.add(&b, exact),
                    a.sub(&b, exact),
                    a.mul(&b, exact),
                    a.square(exact),
                    a.abs(),
                    b,
                    a.add(&error, exact),
                    a.sub(&error, exact),
                ];
                for (result, truth) in results.iter().zip(truths) {
                    assert!(
                        Arf::from(result.low) <= truth.mid && truth.mid <= Arf::from(result.high),
                        "{result:?} misses {truth}"
                    );
                }
            }
        }
    });
}

#[test]
fn doubles_come_apart_and_go_together_exactly() {
    cases(500, |rng| {
        let (x, digit, exp) = (double(rng), rng.word() >> 12, rng.below(2046) - 1022);
        for ((mantissa, shift), converted, power) in
            in_every_environment(|| (bits::split(x), bits::from_digit(digit), bits::pow2(exp)))
        {
            assert!((1.0..2.0).contains(&mantissa) && Arf::from(mantissa).mul_2exp(shift) == Arf::from(x));
            assert_eq!([converted, power].map(Arf::from), [Arf::from(digit), Arf::pow2(exp)]);
        }
    });
}
