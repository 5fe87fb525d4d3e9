//! The dilogarithm against MPFR, identities, and its other methods.

use gmp_mpfr_sys::mpfr;

use super::{bit_burst::*, *};
use crate::{Int, testing::*};

#[test]
fn real_parts_agree_with_mpfr() {
    cases(300, |rng| {
        let prec = precision(rng, 500);
        let x = real(rng, prec, 8);
        let at = point(rng, &x);
        let truth = enclose(mpfr_unary(mpfr::li2, &at.mid, prec + 40, Round::Nearest), prec + 40);
        let beyond = at.mid > Arf::ONE;
        let jump = if beyond { -at.log(prec + 40).mul(Arb::pi(prec + 40), prec + 40) } else { Arb::zero() };
        let truth = Acb::new(truth, jump);
        assert_good(&Acb::from(at.clone()).dilog(prec), &truth, prec - 3);
        assert!(Acb::from(x).dilog(prec).overlaps(&truth) && at.dilog(prec).is_finite() != beyond);
    });
}

#[test]
fn balls_hold_their_points_and_the_methods_agree() {
    cases(1500, |rng| {
        let (prec, spread) = (precision(rng, 200), pick(rng, &[2, 2, 6, 80]));
        let z = complex(rng, prec, spread).add(pick(rng, &[0, 0, 1]), prec + 9);
        let (at, wp) = (point(rng, &z), prec + 60);
        let (ours, truth) = (z.dilog(prec), at.dilog(wp));
        assert!(ours.is_finite() && ours.overlaps(&truth), "{z:?}");
        assert_good(&at.dilog(prec), &truth, prec - 3);
        if rng.one_in(5) {
            let (start, change) = from_short_point(&z, rng.one_in(2), prec);
            assert!(start.dilog(wp).add(change, wp).overlaps(&truth) && taylor(&z, prec).overlaps(&truth));
        }
        if !at.re.contains_zero() && !at.is_real() {
            assert!(truth.add((-&at).dilog(wp), wp).mul_2exp(1).overlaps(&at.square(3 * wp).dilog(wp)));
        }
    });
    assert_good(
        &Acb::from(Arf::pow2(-(Int::from(1) << 70))).dilog(53),
        &Arf::pow2(-(Int::from(1) << 70)).into(),
        50,
    );
}

#[test]
fn the_power_series_keeps_its_accuracy_near_the_diagonals() {
    cases(100, |rng| {
        let (prec, known) = (60 + rng.below(600), 50 + rng.below(600));
        let z = Acb::from_parts(|_| {
            let size =
                Arb::from(rng.below(170) + 501).div(1001, 700).midpoint().with_error(&Upper::pow2(-known));
            if rng.one_in(2) { -size } else { size }
        });
        assert_good(&taylor(&z, prec), &point(rng, &z).dilog(800), prec.min(known) - 5);
    });
}

#[test]
fn a_narrow_ball_moves_by_its_slope() {
    cases(1000, |rng| {
        let middle = Acb::new(rng.below(80) as f64 / 8.0 - 4.9375, (rng.below(41) - 20) as f64 / 4.0);
        let z = Acb::new(middle.re.clone().with_error(&Upper::pow2(-27 - rng.below(9))), middle.im.clone());
        let ends = [z.re.lower_bound(99), z.re.upper_bound(99)].map(|x| Acb::new(x, z.im.clone()).dilog(99));
        let (ours, moved) = (z.dilog(80), ends[1].sub(&ends[0], 99).abs_upper().mul_2exp(-1));
        assert!(
            ends.iter().all(|end| ours.contains(end)) && ours.re.rad <= moved * Upper::from_f64(1.01),
            "{z:?}"
        );
    });
}

#[test]
fn the_change_from_a_short_point_keeps_its_own_accuracy() {
    cases(200, |rng| {
        let prec = precision(rng, 200) + 20;
        let offset = Acb::new(rng.below(99) + 1, rng.below(3)).mul_2exp(-30 - rng.below(90));
        let z = Acb::new(rng.below(9) as f64 / 4.0 - 2.0, rng.below(5) - 2).add(offset, 200);
        let (start, change) = from_short_point(&z, false, prec);
        assert_good(&change, &z.dilog(600).sub(start.dilog(600), 600), prec - 3);
    });
}

#[test]
fn the_series_in_fixed_point_holds_the_points_of_its_ball() {
    cases(3000, |rng| {
        let (prec, n) = (pick(rng, &[1, 2, 3, 4, 5, 6, 7, 9]) * 64 - 20, rng.below(60) as usize + 1);
        let u = complex(rng, 600, 2).mul_2exp(-rng.below(3));
        let u = if rng.one_in(2) { u.midpoint() } else { u };
        let Some(sum) = bernoulli::short_sum(&u, &u.abs_upper(), n, prec) else {
            return assert!(u.abs_upper() > Upper::ONE || u.abs_upper() < Upper::pow2(-11));
        };
        assert!(sum.overlaps(&bernoulli::long_sum(&point(rng, &u), n, 700)), "{u:?}");
        assert!(sum.radius() <= u.radius() * 5 + u.abs_upper().mul_2exp(6 - prec), "{u:?}");
    });
}

#[test]
fn high_precision_uses_bit_burst_and_stays_accurate() {
    let prec = 9000;
    for order in [4, 6] {
        // On the unit circle the real part is a Bernoulli polynomial.
        let value = Acb::unit_root(order, prec + 20).dilog(prec);
        let factor = Arb::from(order as i64 * (order as i64 - 6) + 6).div(order * order, prec + 20);
        assert!(value.re.overlaps(&zeta_two(prec + 20).mul(factor, prec + 20)));
        assert_good(&value, &Acb::unit_root(order, 999).dilog(999), prec - 4);
    }
}

#[test]
fn continuation_crosses_the_cut() {
    let (a, z, prec) = (Acb::new(3, -1), Acb::new(2, 1), 100);
    let jump = z.log(200).mul_real(Arb::pi(200), 200).mul_i().mul_2exp(1);
    assert_good(&continuation(&a, &z, prec), &(z.dilog(200).at(200) - a.dilog(200) - jump), prec - 4);
    assert!(!continuation(&Acb::from(0.5), &Acb::from(2), prec).is_finite());
}

#[test]
fn continuation_from_the_real_axis_is_the_limit_from_below() {
    cases(100, |rng| {
        let a = Acb::from(rng.below(16) as f64 / 2.0 - 3.25);
        let z = Acb::new(rng.below(9) - 4, pick(rng, &[-2, -1, 1, 3]));
        let near = a.sub(Acb::i().mul_2exp(-200), 300);
        for [ours, truth] in [[[&a, &z], [&near, &z]], [[&z, &a], [&z, &near]]] {
            let truth = continuation(truth[0], truth[1], 100).with_error(&Upper::pow2(-190));
            assert_good(&continuation(ours[0], ours[1], 64), &truth, 60);
        }
    });
}
