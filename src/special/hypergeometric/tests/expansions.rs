//! Power series against values nearby.

use super::{
    super::{Summation, sums},
    *,
};
use crate::{Normalization::Regularized, Poly, testing::cases};

const LEN: usize = 6;
const PREC: i64 = 300;

/// Asserts that a series at a tiny step matches the `value` there, so that each coefficient counts.
fn assert_expands(name: &str, series: &Poly<Acb>, value: impl FnOnce(&Acb) -> Acb) {
    let step = Acb::one().mul_2exp(-36);
    let (sum, truth) = (series.evaluate(&step, PREC), value(&step));
    let scale = series.coefficients().iter().map(Acb::abs_upper).max().unwrap();
    assert!(
        sum.sub(&truth, PREC).abs_upper() < scale.mul_2exp(16 - 36 * LEN as i64),
        "{name}: {sum} against {truth}"
    );
}

fn line(rng: &mut Rng, start: Acb) -> Poly<Acb> {
    vec![start, Acb::from(rng.below(3) + 1), number(rng, 1)].into()
}

#[test]
fn functions_of_series_match_their_values() {
    type Pair = (&'static str, fn(&Poly<Acb>, &Acb) -> Poly<Acb>, fn(&Acb, &Acb) -> Acb);
    const PHASE: FresnelPhase = FresnelPhase::HalfPiSquare;
    let pairs: [Pair; 22] = [
        ("erf", |f, _| f.erf_series(LEN, PREC), |z, _| z.erf(PREC)),
        ("erfc", |f, _| f.erfc_series(LEN, PREC), |z, _| z.erfc(PREC)),
        ("erfi", |f, _| f.erfi_series(LEN, PREC), |z, _| z.erfi(PREC)),
        ("s", |f, _| f.fresnel_s_series(PHASE, LEN, PREC), |z, _| z.fresnel_s(PHASE, PREC)),
        (
            "c",
            |f, _| f.fresnel_c_series(FresnelPhase::Square, LEN, PREC),
            |z, _| z.fresnel_c(FresnelPhase::Square, PREC),
        ),
        ("ei", |f, _| f.ei_series(LEN, PREC), |z, _| z.ei(PREC)),
        ("si", |f, _| f.si_series(LEN, PREC), |z, _| z.si(PREC)),
        ("ci", |f, _| f.ci_series(LEN, PREC), |z, _| z.ci(PREC)),
        ("shi", |f, _| f.shi_series(LEN, PREC), |z, _| z.shi(PREC)),
        ("chi", |f, _| f.chi_series(LEN, PREC), |z, _| z.chi(PREC)),
        ("li", |f, _| f.li_offset_series(LEN, PREC), |z, _| z.li_offset(PREC)),
        (
            "q",
            |f, s| f.gamma_upper_series(s, GammaScale::Regularized, LEN, PREC),
            |z, s| z.gamma_upper(s, GammaScale::Regularized, PREC),
        ),
        (
            "e",
            |f, s| f.gamma_upper_series(s, GammaScale::Power, LEN, PREC),
            |z, s| z.gamma_upper(s, GammaScale::Power, PREC),
        ),
        (
            "lower",
            |f, s| f.gamma_lower_series(s, GammaScale::Plain, LEN, PREC),
            |z, s| z.gamma_lower(s, GammaScale::Plain, PREC),
        ),
        (
            "star",
            |f, s| f.gamma_lower_series(s, GammaScale::Power, LEN, PREC),
            |z, s| z.gamma_lower(s, GammaScale::Power, PREC),
        ),
        (
            "beta",
            |f, s| f.beta_lower_series(s, s, Regularized, LEN, PREC),
            |z, s| z.beta_lower(s, s, Regularized, PREC),
        ),
        ("ai", |f, _| f.airy_series(Airy::Ai, LEN, PREC), |z, _| z.airy(Airy::Ai, PREC)),
        ("bi'", |f, _| f.airy_series(Airy::BiPrime, LEN, PREC), |z, _| z.airy(Airy::BiPrime, PREC)),
        (
            "f",
            |f, s| f.coulomb_series(Coulomb::F, s, &Acb::one(), LEN, PREC),
            |z, s| z.coulomb(Coulomb::F, s, &Acb::one(), PREC),
        ),
        (
            "g",
            |f, s| f.coulomb_series(Coulomb::G, s, &Acb::one(), LEN, PREC),
            |z, s| z.coulomb(Coulomb::G, s, &Acb::one(), PREC),
        ),
        (
            "h+",
            |f, s| f.coulomb_series(Coulomb::Outgoing, s, s, LEN, PREC),
            |z, s| z.coulomb(Coulomb::F, s, s, PREC).mul_i().add(z.coulomb(Coulomb::G, s, s, PREC), PREC),
        ),
        (
            "h-",
            |f, s| f.coulomb_series(Coulomb::Incoming, s, s, LEN, PREC),
            |z, s| z.coulomb(Coulomb::F, s, s, PREC).div_i().add(z.coulomb(Coulomb::G, s, s, PREC), PREC),
        ),
    ];
    cases(4, |rng| {
        let start = Acb::new(number(rng, 2).re, if rng.one_in(2) { 0.75 } else { -1.5 });
        let (f, s) = (line(rng, start), Acb::new(number(rng, 1).re, 0.375));
        for (name, series, value) in pairs {
            assert_expands(name, &series(&f, &s), |x| value(&f.evaluate(x, PREC), &s));
        }
    });
}

#[test]
fn parameters_may_be_series_and_limits_are_taken() {
    cases(12, |rng| {
        let starts = [number(rng, 2), number(rng, 2), number(rng, 2), Acb::new(0.375, -0.25)];
        let [a, b, c, z] = starts.map(|start| line(rng, start));
        let [a_terms, b_terms, c_terms, z_terms] = [&a, &b, &c, &z].map(Poly::coefficients);
        let at = |x: &Acb| [&a, &b, &c, &z].map(|f| f.evaluate(x, 1000));
        assert_expands(
            "2f1",
            &sums::gauss_series([a_terms, b_terms, c_terms, z_terms], true, LEN, PREC).into(),
            |x| {
                let [a, b, c, z] = at(x);
                z.hypergeometric_2f1(&a, &b, &c, Regularized, PREC)
            },
        );
        assert_expands("u", &sums::u_series([a_terms, b_terms, z_terms], LEN, PREC).into(), |x| {
            let [a, b, _, z] = at(x);
            z.hypergeometric_u(&a, &b, PREC)
        });
        assert_expands("k", &sums::bessel_k_series(a_terms, z_terms, true, LEN, PREC).into(), |x| {
            let [a, _, _, z] = at(x);
            z.bessel_k_scaled(&a, PREC)
        });
        let sum = sums::SeriesSum::new(&[a_terms], &[b_terms, c_terms], z_terms, LEN, 80);
        let (whole, n) = (Poly::from(sum.whole(true, None)), rng.below(14) as u64);
        assert!(whole.overlaps(&sum.whole(true, Some(n)).into()));
        let forward = sum.partial(true, n, Summation::Forward);
        for (partial, next) in
            [Summation::Binary, Summation::Rectangular].map(|method| sum.partial(true, n, method))
        {
            assert!(
                Poly::from(partial).overlaps(&forward.0.clone().into())
                    && Poly::from(next).overlaps(&forward.1.clone().into())
            );
        }
    });
}

#[test]
fn entire_functions_expand_at_and_near_zero() {
    cases(8, |rng| {
        let (l, eta, s) = (Acb::from(rng.below(4) - 1), number(rng, 1).add(4, 99), number(rng, 2));
        for start in [Acb::zero(), Acb::new(1, -1).mul_2exp(-200), Acb::zero().with_error(&Upper::pow2(-280))]
        {
            let f = line(rng, start);
            let at = |step: &Acb| f.evaluate(step, 2 * PREC);
            let wave = f.coulomb_series(Coulomb::F, &l, &eta, LEN, PREC);
            assert_expands("f", &wave, |step| at(step).coulomb(Coulomb::F, &l, &eta, PREC));
            if f.coefficient(0).contains_zero() {
                let lower = f.gamma_lower_series(&s, GammaScale::Power, LEN, PREC);
                assert_expands("lower", &lower, |step| at(step).gamma_lower(&s, GammaScale::Power, PREC));
            }
        }
    });
    let sine = Poly::variable(Arb::zero()).coulomb_series(Coulomb::F, &Arb::zero(), &Arb::zero(), 4, 64);
    assert!(sine.coefficient(0).is_zero());
    crate::testing::assert_good(&sine.coefficient(3), &Arb::from(-1).div(6, 99), 60);
}

#[test]
fn the_asymptotic_cosine_integral_knows_its_imaginary_part_on_the_axis() {
    use super::super::exponential_integrals::ExpIntegral;
    for z in [Acb::new(0, 1.5), Acb::new(0, -0.5), Acb::new(0, -90)] {
        let value = ExpIntegral::Ci.asymptotic_value(&z, 64);
        assert!(value.overlaps(&z.ci(64)) && value.im.rel_accuracy_bits() >= 60);
    }
}

#[test]
fn an_asymptotic_series_without_a_bound_is_not_summed() {
    use super::super::asymptotic::{Terms, u_star};
    assert!(
        u_star(&Acb::new(6.75, 0.5), &6.25.into(), &(-0.5).into(), Terms::Exactly(1 << 61), 10).is_none()
    );
}

#[test]
fn both_parts_of_a_coulomb_wave_are_accurate_inside_the_barrier() {
    cases(6, |rng| {
        let [l, eta, z] =
            [rng.below(20), 200 + rng.below(500), 1 + rng.below(20)].map(|n| Acb::from(n).div(7, 100));
        let regular = Poly::variable(z.clone()).coulomb_series(Coulomb::F, &l, &eta, 3, 200);
        for (kind, sign) in [(Coulomb::Outgoing, 1), (Coulomb::Incoming, -1)] {
            let wave = Poly::variable(z.clone()).coulomb_series(kind, &l, &eta, 3, 100);
            for k in 0..3 {
                crate::testing::assert_good(
                    &wave.coefficient(k).im,
                    &regular.coefficient(k).re.mul(sign, 200),
                    70,
                );
            }
        }
    });
}

#[test]
fn series_with_rounded_complex_parameters_lose_few_bits() {
    cases(4, |rng| {
        let mut rounded = |re: i64, im: i64| vec![Acb::new(re + rng.below(3), im).div(7, 200), Acb::one()];
        let inputs = [rounded(-6, -182), rounded(-30, 28), rounded(-24, 52), rounded(3, 0)];
        let sum = |inputs: &[Vec<Acb>; 4], prec| {
            sums::gauss_series(inputs.each_ref().map(|f| &f[..]), false, 3, prec)
        };
        let points = inputs.each_ref().map(|f| f.iter().map(Acb::midpoint).collect());
        for (ours, truth) in sum(&inputs, 200).iter().zip(sum(&points, 400)) {
            crate::testing::assert_good(ours, &truth, 172);
        }
    });
}

#[test]
fn a_long_series_of_jets_whose_terms_do_not_cancel_keeps_its_bits() {
    let blurred = |re: f64, im: f64| Acb::new(re, im).with_error(&crate::Upper::pow2(-200));
    let (order, z) = ([blurred(0.25, 6.75), Acb::one()], [blurred(-410.5, 28.0), Acb::one()]);
    let series = super::super::sums::bessel_k_series(&order, &z, false, 2, 200);
    assert!(series[0].overlaps(&z[0].bessel_k(&order[0], 200)) && series[0].rel_accuracy_bits() > 180);
}

#[test]
fn a_long_series_that_the_radii_swamp_still_holds_its_points() {
    cases(6, |rng| {
        let wide = |z: Acb, exp: i64| z.with_error(&crate::Upper::pow2(exp));
        let (steepness, exp) = (rng.below(12), -2 - rng.below(20));
        let inputs = [
            vec![wide(Acb::new(500 + rng.below(200), 3), exp), Acb::one().mul_2exp(steepness)],
            vec![number(rng, 3).add(Acb::new(0.125, 9), 64), Acb::zero(), number(rng, 3)],
            vec![Acb::new(1.25, 1)],
            vec![Acb::new(-0.25, 0.375), number(rng, 2)],
        ];
        let sum = |inputs: &[Vec<Acb>; 4], prec| {
            sums::gauss_series(inputs.each_ref().map(|f| &f[..]), false, 4, prec)
        };
        let points = inputs.each_ref().map(|f| f.iter().map(|c| crate::testing::point(rng, c)).collect());
        let (ours, truth) = (sum(&inputs, 64), sum(&points, 1500));
        assert!(ours.len() == 4 && ours.iter().all(|c| c.is_finite() && c.rel_accuracy_bits() <= 0));
        assert!(
            ours.iter().zip(&truth).all(|(c, truth)| truth.rel_accuracy_bits() > 20 && c.contains(truth))
        );
    });
}

/// Where nothing cancels, the sum on the disc is near its bound, so Cauchy's estimate has little slack.
#[test]
fn cauchy_bounds_hold_where_the_terms_do_not_cancel() {
    let order = Acb::new(Arb::from(700).with_error(&crate::Upper::pow2(-1)), 1);
    let inputs =
        |a: Acb| [vec![a, Acb::from(1000)], vec![Acb::one()], vec![Acb::one()], vec![Acb::from(0.5)]];
    let sum = |a: Acb, prec| sums::gauss_series(inputs(a).each_ref().map(|f| &f[..]), false, 3, prec);
    let ours = sum(order.with_error(&crate::Upper::ONE), 64);
    let truth = sum(Acb::new(701.5, 1), 200);
    assert!(ours.iter().zip(&truth).all(|(c, truth)| c.is_finite() && c.contains(truth)));
}

#[test]
fn coulomb_waves_that_share_their_work_agree_with_those_computed_alone() {
    cases(100, |rng| {
        let [l, eta] = [(); 2].map(|()| number(rng, 2).add(Acb::new(0.0625, 0.03125), 64));
        let z = number(rng, 3).add(Acb::new(0.03125, 0.0625), 64);
        let together = super::super::together::coulomb_values(&z, &l, &eta, 80);
        for kind in [Coulomb::F, Coulomb::G, Coulomb::Outgoing, Coulomb::Incoming] {
            crate::testing::assert_good(&together(kind), &z.coulomb(kind, &l, &eta, 200), 74);
        }
    });
}
