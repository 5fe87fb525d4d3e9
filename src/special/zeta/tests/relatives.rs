use gmp_mpfr_sys::mpfr;

use super::{super::internal::*, assert_encloses, decimal, number};
use crate::{Acb, Arb, Ball, Gamma, Int, Poly, Round, Upper, Zeta, testing::*};

#[test]
fn the_dilogarithm_agrees_with_mpfr() {
    cases(100, |rng| {
        let (prec, x) = (precision(rng, 300), float(rng, 60, 12));
        let truth = enclose(mpfr_unary(mpfr::li2, &x, prec + 40, Round::Nearest), prec + 40);
        let ours = Acb::from(x.clone()).polylog(&2.into(), prec);
        assert!(ours.re.overlaps(&truth) && ours.rel_accuracy_bits() >= prec - 3);
        assert!(if x > 1.into() { ours.im.is_negative() } else { ours.is_real() });
        let general = polylog_jet(&2.into(), &x.into(), PolylogMethod::Hurwitz, 1, prec);
        assert_good(&general[0], &ours, prec - 3);
    });
    assert!(Acb::from(4).div(3, 100).polylog(&2.into(), 100).rel_accuracy_bits() >= 97);
}

#[test]
fn polylogarithms_agree_between_methods_and_at_squares() {
    cases(100, |rng| {
        let (s, z) = (number(rng, 3), number(rng, 3).add(Acb::new(0, 0.125), 99));
        let small = z.mul_2exp(-4);
        let [first, second] =
            [PolylogMethod::Series, PolylogMethod::Hurwitz].map(|by| polylog_jet(&s, &small, by, 3, 150));
        assert!(
            first
                .iter()
                .zip(&second)
                .all(|(x, y)| x.overlaps(y) && x.rel_accuracy_bits() > 120 && y.is_finite())
        );
        let sum = z.polylog(&s, 200).add((-&z).polylog(&s, 200), 200);
        let truth = sum.mul(Acb::from(2).pow(&s.sub(1, 99), 200), 200);
        assert_good(&z.square(300).polylog(&s, 100), &truth, 96);
        assert_encloses(rng, &z.re.clone().into(), |z, prec| z.polylog(&s, prec));
    });
}

#[test]
fn polylogarithms_of_negative_order_are_rational() {
    assert_good(&Arb::from(3).polylog(&Arb::from(-2), 64), &Arb::from(-1.5), 60);
}

#[test]
fn polygamma_continues_the_derivatives_of_digamma() {
    cases(60, |rng| {
        let (z, n) = (number(rng, 3).add(Arb::from(0.25), 99), rng.below(6));
        let coefficient = Poly::variable(z.clone()).digamma_series(6, 200).coefficient(n as usize);
        let truth = coefficient.mul_real(Arb::factorial(n as u64, 200), 200);
        assert_good(&z.polygamma(&n.into(), 100), &truth, 96);
        assert_good(&z.polygamma(&Acb::from(n).with_error(&Upper::pow2(-150)), 100), &truth, 60);
        assert_good(&z.polygamma(&Acb::from(-1), 100), &z.lgamma(200).sub(Arb::ln_sqrt_2pi(200), 200), 96);
    });
}

#[test]
fn barnes_obeys_its_recurrence() {
    cases(100, |rng| {
        let z = number(rng, 5);
        let next = z.add(1, 200);
        if z.is_integer() && z.re.is_nonpositive() {
            return assert!(z.barnes_g(64).is_zero() && !z.log_barnes_g(64).is_finite());
        }
        assert_good(&z.barnes_g(100), &next.barnes_g(200).div(z.gamma(200), 200), 94);
        assert_good(&z.log_barnes_g(100), &next.log_barnes_g(200).sub(z.lgamma(200), 200), 96);
        assert_encloses(rng, &z, Acb::barnes_g);
    });
    assert_good(&Acb::from(3).with_error(&Upper::pow2(-90)).barnes_g(100), &Acb::one(), 70);
    assert_good(
        &Arb::glaisher(100),
        &decimal("1.28242712910062263687534256886979172776768892 +/- 1e-43"),
        98,
    );
}

#[test]
fn lerch_agrees_between_methods_and_with_polylogarithms() {
    cases(24, |rng| {
        let (z, s) = (number(rng, 2).add(Arb::from(0.125), 99), number(rng, 2));
        let (small, a) = (z.mul_2exp(-3), number(rng, 2).add(Arb::from(0.25), 99));
        let integral = |z: &Acb, a: &Acb| lerch_phi(z, &s, a, LerchMethod::Integral, 50);
        assert_good(&integral(&small, &a), &lerch_phi(&small, &s, &a, LerchMethod::Series, 100), 46);
        assert_good(&integral(&z, &Acb::one()), &z.polylog(&s, 100).div(&z, 100), 46);
        assert_good(&Acb::from(-1).lerch_phi(&s, &a, 100), &integral(&Acb::from(-1), &a), 96);
        assert_encloses(rng, &z, |z, prec| z.lerch_phi(&s, &a, prec - 30));
    });
}

/// There the integrand oscillates, and is far larger than its integral.
#[test]
fn lerch_integrals_keep_their_accuracy_for_a_large_exponent_and_a_shift_near_the_imaginary_axis() {
    cases(12, |rng| {
        let rounded = |n: i64| Arb::from(n).div(7, 70);
        let (s, a) =
            (rounded(350 + rng.below(2000)).into(), Acb::new(rounded(rng.below(20) - 10), 5 + rng.below(20)));
        let phi = |z: &Acb, a: &Acb, method| lerch_phi(z, &s, a, method, 200);
        let (inside, beyond) = (Acb::new(rounded(4), rounded(3)), Acb::from(rounded(10 + rng.below(50))));
        assert_good(&phi(&inside, &a, LerchMethod::Integral), &phi(&inside, &a, LerchMethod::Series), 50);
        let shifted = phi(&beyond, &a.add(1, 200), LerchMethod::Best).fma(&beyond, a.pow(&-&s, 200), 200);
        assert_good(&phi(&beyond, &a, LerchMethod::Best), &shifted, 50);
    });
}

/// Near 1 a pole of the integrand lies close to the path, on either side.
#[test]
fn the_lerch_integral_passes_its_poles_on_the_right_side() {
    let s = Acb::new(1.5, 0.5);
    for (re, im) in [0.7, 0.9, 0.99, 1.0, 1.01, 3.0]
        .into_iter()
        .flat_map(|re| [-0.7, -0.01, 0.0, 0.01, 0.7].map(|im| (re, im)))
    {
        let z = Acb::new(re, im);
        assert_good(
            &lerch_phi(&z, &s, &Acb::one(), LerchMethod::Integral, 30),
            &z.polylog(&s, 60).div(&z, 60),
            26,
        );
    }
}

#[test]
fn stieltjes_constants_agree_between_methods() {
    cases(12, |rng| {
        let n = Int::from(pick(rng, &[0, 1, 7, 40, 330]));
        let a = if rng.one_in(2) { Acb::one() } else { number(rng, 2).add(Arb::from(0.25), 99) };
        let [sum, integral] = [StieltjesMethod::Summation, StieltjesMethod::Integral]
            .map(|by| stieltjes(&n, &a, by, 64).unwrap());
        assert_good(&sum, &integral, 60);
        assert_good(&integral, &sum, 60);
    });
    // From Johansson and Blagouchine.
    let published = decimal("1.9919273063125410956582e83432 +/- 1e83411");
    assert_good(&Acb::stieltjes(100_000, &Acb::one(), 64).unwrap().re, &published, 60);
    assert!(Acb::stieltjes(-1, &Acb::one(), 64).is_err());
}

#[test]
fn a_pole_of_lerch_leaves_both_parts_unknown() {
    let value = Acb::new(-1, 1).lerch_phi(&Acb::from(2), &Acb::zero(), 64);
    assert!(!value.re.is_finite() && !value.im.is_finite(), "{value:?}");
}

#[test]
fn lerch_without_a_shift_is_finite_where_its_first_term_vanishes() {
    cases(12, |rng| {
        let (z, s) = (number(rng, 2).add(Arb::from(0.125), 99), number(rng, 2).sub(5, 99));
        let truth = lerch_phi(&z, &s, &Acb::zero(), LerchMethod::Integral, 80);
        assert_good(&z.lerch_phi(&s, &Acb::zero(), 50), &truth, 46);
    });
    assert_eq!(Acb::zero().lerch_phi(&Acb::from(2), &Acb::from(-1), 64), Acb::one());
}

#[test]
fn polylogarithms_of_large_order_agree_with_hurwitz_functions() {
    cases(12, |rng| {
        let (s, z) = (number(rng, 3).add(60 + rng.below(60), 99), number(rng, 4).add(Arb::from(1.25), 99));
        let truth = polylog_jet(&s, &z, PolylogMethod::Hurwitz, 2, 700);
        for len in [1, 2] {
            let ours = polylog_jet(&s, &z, PolylogMethod::Best, len, 40);
            assert!(ours.iter().zip(&truth).all(|(x, y)| x.overlaps(y) && y.is_finite()));
            assert!(ours[0].rel_accuracy_bits() >= 36);
        }
    });
}

#[test]
fn polylogarithms_of_huge_order_are_their_first_terms() {
    for (order, z) in [(4608, 130_560), (4608, -130_560), (1_i64 << 40, -3)] {
        let (s, z) = (Acb::from(order), Acb::from(z));
        assert_good(&z.polylog(&s, 64), &z.clone().with_error(&Upper::pow2(-4000)), 60);
        assert_eq!(z.re.polylog(&s.re, 10).is_finite(), z.re.is_negative());
    }
}

/// The reference is the defining series at a point of the ball.
#[test]
fn lerch_integrals_of_wide_balls_spend_no_precision_on_cancellation() {
    let (z, s, a) = (Acb::new(0.25, 0.125), Acb::from(-1500.5), Acb::from(3));
    let wide = lerch_phi(&z, &s, &a.clone().with_error(&Upper::pow2(-3)), LerchMethod::Integral, 30);
    let value = lerch_phi(&z, &s, &a.with_error(&Upper::pow2(-9000)), LerchMethod::Series, 64);
    assert!(wide.is_finite() && value.is_finite() && wide.overlaps(&value));
}

/// `Li_s(z) + Li_s(-z) = 2^(1 - s) Li_s(z^2)`. At the greater height, the function that is negligible would take hours.
#[test]
fn polylogarithms_at_a_great_height_obey_the_duplication_formula() {
    for (height, z) in [300, -300, 1 << 40, -1 << 40]
        .into_iter()
        .flat_map(|t: i64| [(t, Acb::new(3, 1)), (t, Acb::new(-2, -5))])
    {
        let s = Acb::new(2.5, height);
        let [plus, minus, square] = [z.clone(), -&z, z.square(99)].map(|z| z.polylog(&s, 64));
        let right = square.mul(Acb::from(2).pow(&Acb::one().sub(&s, 200), 200), 64);
        assert!(plus.add(&minus, 64).overlaps(&right));
        assert!([plus, minus, square].iter().all(|value| value.rel_accuracy_bits() > 50), "{s:?} {z:?}");
    }
}
