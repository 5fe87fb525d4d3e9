//! Each method against the automatic choice, also where its error bound dominates.

use super::{
    super::{
        Terms, airy, bessel, confluent, erf,
        exponential_integrals::ExpIntegral,
        gauss::{Gauss, Route},
        incomplete, quadrature,
        sums::GammaExpansion,
        zero_f_one,
    },
    *,
};
use crate::{
    IntegerDifferences, Normalization, Rational,
    testing::{are_enough, assert_good, cases, pick, point},
};

#[test]
fn asymptotic_series_hold_at_any_length() {
    let mut finite = 0;
    cases(500, |rng| {
        let (a, b, z) = (number(rng, 1), number(rng, 1), number(rng, 4));
        let (n, kind) = (rng.below(12) as u64, rng.below(4) as usize);
        let (terms, integral) =
            (Terms::Exactly(n), [ExpIntegral::Ei, ExpIntegral::Si, ExpIntegral::Ci, ExpIntegral::Chi][kind]);
        let (rough, truth) = match rng.below(10) {
            0 => (
                confluent::u_asymptotic(&a, &b, &z, terms, 64),
                z.hypergeometric_u(&a, &b, 64).mul(z.pow(&a, 64), 64),
            ),
            1 => (
                confluent::m_asymptotic(&a, &b, &z, false, terms, 64),
                z.hypergeometric_1f1(&a, &b, Plain, 64),
            ),
            2 => (
                zero_f_one::zero_f_one_asymptotic(&b, &z, false, terms, 64),
                z.hypergeometric_0f1(&b, Plain, 64),
            ),
            3 => (bessel::j_asymptotic(&a, &z, terms, 64), z.bessel_j(&a, 64)),
            4 => (bessel::i_asymptotic(&a, &z, true, terms, 64), z.bessel_i_scaled(&a, 64)),
            5 => (bessel::k_asymptotic(&a, &z, true, terms, 64), z.bessel_k_scaled(&a, 64)),
            6 => (erf::by_asymptotics(&z, true, terms, 64, 64), z.erfc(64)),
            7 => (
                incomplete::upper_asymptotic(&a, &z, GammaScale::Power, terms, 64),
                z.gamma_upper(&a, GammaScale::Power, 64),
            ),
            8 => (integral.by_asymptotics(&z, terms, 64), integral.value(&z, 64)),
            _ => {
                let pair =
                    airy::Asymptotics::new(&z, 64).and_then(|series| series.pair(kind % 2 == 1, true, terms));
                (
                    pair.map(|pair| pair[kind / 2].clone()),
                    airy::PowerSeries::new(&z, 500).pair(kind % 2 == 1, None)[kind / 2].clone(),
                )
            }
        };
        if let Some(rough) = rough.filter(Acb::is_finite) {
            assert!(rough.overlaps(&truth), "{rough} misses {truth}");
            finite += 1;
        }
    });
    assert!(are_enough(finite, 250));
}

#[test]
fn airy_bounds_hold() {
    cases(300, |rng| {
        let z = number(rng, 4).mul_2exp(-rng.below(5));
        let ball = blurred(rng, z, 0);
        let values = point(rng, &ball).airy_all(30);
        assert!(values.iter().zip(airy::bounds(&ball)).all(|(value, bound)| value.abs_lower() <= bound));
    });
}

#[test]
fn all_routes_to_2f1_agree() {
    let mut accurate = [0; 7];
    cases(200, |rng| {
        let ([a, b, c], z) = ([(); 3].map(|()| number(rng, 2)), number(rng, 3).mul_2exp(-2));
        let function = Gauss::new([&a, &b, &c], rng.one_in(2));
        let truth = function.value(&z, 90);
        for route in Route::ALL {
            let value = function.by(route, &z, 50);
            assert!(value.overlaps(&truth), "route {} at {a} {b} {c} {z}", route as usize);
            accurate[route as usize] += usize::from(value.rel_accuracy_bits() > 20);
        }
    });
    assert!(accurate.iter().all(|&count| are_enough(count, 15)), "{accurate:?}");
}

#[test]
fn a_vanishing_factor_does_not_hide_a_singular_series() {
    let [a, b, c] = [-0.9375, 0.25, -6.5].map(Acb::from);
    for route in Route::ALL {
        assert!(Gauss::new([&a, &b, &c], false).by(route, &Acb::zero(), 64).contains(&Acb::one()));
    }
}

#[test]
fn a_known_integer_difference_gives_the_limit() {
    let (a, b, z) = (Arb::from(2).sqrt(100), Arb::from(0.5), Arb::from(0.96875));
    let c = a.add(Arb::from(1.5), 100);
    let integers = IntegerDifferences { c_minus_a_minus_b: true, ..Default::default() };
    let direct = confluent::direct(
        &[&a.clone().into(), &b.clone().into()],
        &[&c.clone().into()],
        &z.clone().into(),
        false,
        100,
    );
    assert_good(&z.hypergeometric_2f1_with([&a, &b, &c], integers, Plain, 100), &direct.re, 85);
}

#[test]
fn regularized_functions_pass_through_poles() {
    let (a, z) = (Acb::new(0.25, 1), Acb::new(3, -2));
    let truth = z.hypergeometric_1f1(&a.add(3, 64), &Acb::from(4), Plain, 99).at(99)
        * crate::Gamma::rising_u64(&a, 3, 99)
        * z.pow_u64(3, 99)
        / 6;
    assert_good(&z.hypergeometric_1f1(&a, &Acb::from(-2), Normalization::Regularized, 64), &truth, 60);
    let near = Acb::new(Arb::from(-2).with_error(&Upper::pow2(-40)), 0);
    assert_good(&z.hypergeometric_1f1(&a, &near, Normalization::Regularized, 64), &truth, 28);
}

#[test]
fn integration_matches_the_series() {
    cases(5, |rng| {
        let [a, d, z] = [(); 3].map(|()| Arb::from(rng.below(600) + 2).mul_2exp(-2));
        let (b, w) = (a.add(&d, 64), Arb::from(pick(rng, &[-7.5, 0.25, 0.875])));
        assert_good(&quadrature::m(&a, &b, &z, false, 50), &z.hypergeometric_1f1(&a, &b, Plain, 70), 46);
        assert_good(&quadrature::u(&a, &d, &z, 50), &z.hypergeometric_u(&a, &d, 70), 46);
        assert_good(
            &quadrature::gauss([&z, &a, &b], &w, false, 50),
            &w.hypergeometric_2f1(&z, &a, &b, Plain, 70),
            46,
        );
        assert_good(&quadrature::bessel_i(&a, &z, false, 50), &z.bessel_i(&a, 70), 46);
        assert_good(&quadrature::bessel_k(&a, &z, true, quadrature::u, 50), &z.bessel_k_scaled(&a, 70), 46);
    });
}

#[test]
fn integration_holds_the_points_of_small_and_inexact_parameters() {
    cases(150, |rng| {
        let (prec, exact) = (pick(rng, &[20, 64, 200]), rng.one_in(2));
        let balls = [(); 3].map(|()| {
            let x = Arb::from(rng.below(4000) + 1).mul_2exp(-rng.below(22));
            let radius = if exact { Upper::ZERO } else { x.abs_upper().mul_2exp(-prec / 2 - 20) };
            x.with_error(&radius)
        });
        let ([a, d, z], [p, q, x]) = (&balls, balls.each_ref().map(|x| point(rng, x)));
        let (b, r, wp) = (a.add(d, 999), p.add(&q, 999), prec + 30);
        let bits = if exact { prec - 3 } else { prec / 2 - 8 };
        let (w, y) = ((1 - z.at(999)).get(), (1 - x.at(999)).get());
        assert_good(
            &quadrature::m(a, &b, &-z, false, prec),
            &(-&x).hypergeometric_1f1(&p, &r, Plain, wp),
            bits - 14 * i64::from(!exact),
        );
        assert_good(&quadrature::u(a, d, z, prec), &x.hypergeometric_u(&p, &q, wp), bits);
        assert_good(&confluent::u_by_integration(a, d, z, prec), &quadrature::u(&p, &q, &x, wp), bits);
        // Here `a - b + 1` is about `d`.
        let value = confluent::u_by_integration(&-a, &(1 - b.at(999)).get(), z, prec);
        let truth = quadrature::u(&-&p, &(1 - r.at(999)).get(), &x, wp);
        assert!(
            value.overlaps(&truth) && (!exact || value.rel_accuracy_bits() >= bits),
            "{value} against {truth}"
        );
        let truth = y.hypergeometric_2f1(&q, &p, &r, Plain, wp);
        assert_good(&quadrature::gauss([d, a, &b], &w, false, prec), &truth, bits - 14 * i64::from(!exact));
    });
}

#[test]
fn continuation_follows_the_series() {
    let mut accurate = [0; 2];
    cases(400, |rng| {
        let (prec, exact) = (pick(rng, &[30, 64, 200, 600]), rng.one_in(2));
        let mut draw = |size: i64, shift: i64| {
            let x = number(rng, size).mul_2exp(shift);
            if exact { x } else { blurred(rng, x, prec / 2) }
        };
        let (balls, from, to) = ([draw(4, 0), draw(2, 0), draw(2, 0)], draw(2, -4), draw(2, -4));
        let [from, to] = [from, to].map(|z| z.add(Acb::from(0.375), 999));
        let values = |[a, b, c]: &[Acb; 3], z: &Acb, wp| {
            let value = |f: &Gauss| f.by(Route::Direct, z, wp);
            let function = Gauss::new([a, b, c], false);
            [value(&function), function.derivative(wp, value)]
        };
        let ours =
            super::super::continuation(balls.each_ref(), [&from, &to], values(&balls, &from, prec), prec);
        let truth = values(&balls.each_ref().map(|x| point(rng, x)), &point(rng, &to), prec + 60);
        assert!(
            ours.iter().zip(&truth).all(|(ours, truth)| ours.overlaps(truth)),
            "{ours:?} misses {truth:?}"
        );
        let bits = if exact { prec - 25 } else { (prec / 2 - 25).max(2) };
        accurate[usize::from(exact)] += usize::from(ours.iter().all(|y| y.rel_accuracy_bits() > bits));
    });
    assert!(are_enough(accurate[0], 110) && are_enough(accurate[1], 130), "{accurate:?}");
}

#[test]
fn airy_waves_match_the_series() {
    cases(300, |rng| {
        let (prec, x) = (rng.below(90) + 2, Acb::from(-8.0 - rng.below(1 << 30) as f64 / f64::from(1 << 24)));
        let bits = pick(rng, &[0, 10, 40]);
        let z = Acb::from(blurred(rng, x, bits).re);
        let at = point(rng, &z);
        let truth = [false, true].map(|prime| airy::PowerSeries::new(&at, prec + 700).pair(prime, None));
        for (index, value) in z.airy_all(prec).iter().enumerate() {
            assert!(value.overlaps(&truth[index % 2][index / 2]), "{z}");
            assert!(value.radius() <= (z.radius() * 20).max(value.abs_upper().mul_2exp(2 - prec)), "{z}");
        }
    });
}

#[test]
fn huge_real_parameters_are_integrated() {
    let a = Arb::from(1e12);
    assert_good(&Arb::from(0.5).beta_lower(&a, &a, Normalization::Regularized, 64), &Arb::from(0.5), 58);
    let [lower, upper] = [Arb::gamma_lower, Arb::gamma_upper].map(|f| f(&a, &a, GammaScale::Regularized, 64));
    assert!(
        lower.rel_accuracy_bits() >= 58
            && upper.rel_accuracy_bits() >= 58
            && lower.add(upper, 64).contains(&Arb::one())
    );
}

#[test]
fn truncated_gamma_expansions_meet_their_tolerance() {
    cases(100, |rng| {
        let (a, n) = (Rational::new(3 * rng.below(20) - 29, 3).unwrap(), rng.below(10));
        let (s, z, tolerance) = (
            Arb::from_rational(&a, 500),
            Arb::from(rng.below(200) + 1).mul_2exp(-2),
            Upper::pow2(-rng.below(90)),
        );
        for (expansion, truth) in [
            (GammaExpansion::Upper(&a), z.gamma_upper(&s, GammaScale::Plain, 300)),
            (GammaExpansion::Lower(&a), z.gamma_lower(&s, GammaScale::Plain, 300)),
            (GammaExpansion::Singular(n as u64), z.gamma_upper(&Arb::from(-n), GammaScale::Plain, 300)),
        ] {
            let (terms, error) = expansion.terms(&z, &tolerance);
            assert!(expansion.truncated(&z, terms, 300).with_error(&error).overlaps(&truth));
            assert!(matches!(expansion, GammaExpansion::Upper(_)) || error <= tolerance.mul_2exp(4));
        }
    });
}
