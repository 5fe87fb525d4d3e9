//! Rounded, large and awkward arguments, where the function is well conditioned although its formulas are not.

use crate::{
    Acb, AngleUnit, Arb, Ball, Bessel, Coulomb, Gamma, Hypergeometric, LegendreCut,
    Normalization::{Plain, Regularized},
    Orthogonal, Poly, Rng, SpecialIntegrals, Upper, Zeta,
    testing::{assert_good, cases, pick, point},
};

type Function = fn(&[Acb], i64) -> Acb;

fn between(rng: &mut Rng, low: i64, high: i64) -> Acb {
    Acb::from(16 * low + rng.below(16 * (high - low))).mul_2exp(-4)
}

#[test]
fn rounded_arguments_lose_few_bits() {
    let rows: &[(&str, Function)] = &[
        ("100.1 120.1", |x, p| x[1].bessel_j(&x[0], p)),
        ("100.1 -120.1", |x, p| x[1].bessel_y(&x[0], p)),
        ("-700.3 650.1+30.1*I", |x, p| x[1].bessel_j(&x[0], p)),
        ("100 0.1 50.1", |x, p| x[2].laguerre_l(&x[0], &x[1], p)),
        ("900.1 0.3 0.25", |x, p| x[2].legendre_p(&x[0], &x[1], LegendreCut::Outside, p)),
        ("-100.3 1.25 100", |x, p| x[2].hypergeometric_1f1(&x[0], &x[1], Plain, p)),
        ("-627.66 0.133 543.2", |x, p| x[2].hypergeometric_1f1(&x[0], &x[1], Plain, p)),
        ("-0.47 -0.172+578.33*I", |x, p| x[1].rising(&x[0], p)),
        ("-40.3 1.3 50.1", |x, p| x[2].hypergeometric_u(&x[0], &x[1], p)),
        ("3.1 20.3 60.7", |x, p| x[2].coulomb(Coulomb::F, &x[0], &x[1], p)),
        ("0.3 1.1 1.7 -1000.1", |x, p| x[3].hypergeometric_pfq(&x[..1], &x[1..3], Plain, p)),
        ("0.5 1 1.5 -100000000.1", |x, p| x[3].hypergeometric_pfq(&x[..1], &x[1..3], Plain, p)),
        ("-20.1 0.3", |x, p| x[0].hurwitz_zeta(&x[1], p)),
        ("-20.1 0.3", |x, p| Poly::variable(x[0].clone()).hurwitz_zeta_series(&x[1], 3, p).coefficient(2)),
        ("50 -3.1", |x, p| x[1].polylog(&x[0], p)),
        ("-30 -0.3", |x, p| x[1].polylog(&x[0], p)),
        ("2.1+I -50.1 0.3", |x, p| x[0].lerch_phi(&x[1], &x[2], p)),
    ];
    for (text, f) in rows {
        let balls: Vec<_> = text.split(' ').map(|word| Acb::parse(word, 64).unwrap()).collect();
        let ours = f(&balls, 64);
        cases(3, |rng| {
            let truth = f(&balls.iter().map(|x| point(rng, x)).collect::<Vec<_>>(), 100);
            assert!(
                ours.overlaps(&truth) && ours.rel_accuracy_bits() >= 42,
                "{text}: {ours:?} for {truth:?}"
            );
        });
    }
}

#[test]
fn a_ball_across_a_cut_keeps_both_sides() {
    let (nu, mut z) = (Acb::parse("60.3", 64).unwrap(), Acb::from(-80));
    z.im.rad = Upper::pow2(-60);
    cases(6, |rng| assert!(z.bessel_j(&nu, 64).overlaps(&point(rng, &z).bessel_j(&point(rng, &nu), 100))));
}

#[test]
fn bessel_functions_of_a_large_order_agree_with_their_series() {
    cases(24, |rng| {
        let nu = between(rng, 100, 300)
            .add(between(rng, -9, 9).mul_i().mul(rng.below(2), 99), 99)
            .mul(pick(rng, &[1, -1]), 99);
        let z = between(rng, -300, 300).add(between(rng, -300, 300).mul_i().mul(rng.below(2), 99), 99);
        for f in [Acb::bessel_j, Acb::bessel_y, Acb::bessel_i, Acb::bessel_k] {
            let blurred = Acb::new(nu.re.clone().with_error(&Upper::pow2(-70)), nu.im.clone());
            assert_good(&f(&z, &blurred, 53), &f(&z, &nu, 100), if nu.is_integer() { -1000 } else { 30 });
        }
    });
    let (nu, z) = (Acb::from(20_000), Acb::from(20_000));
    let next = nu.add(1, 64);
    let wronskian = z.bessel_j(&next, 64).at(64) * z.bessel_y(&nu, 64)
        - z.bessel_j(&nu, 64).at(64) * z.bessel_y(&next, 64);
    assert_good(&wronskian.get(), &Acb::from(Arb::pi(99).mul(10_000, 99).recip(99)), 52);
}

#[test]
fn recurrences_in_the_parameters_agree_with_the_series() {
    cases(30, |rng| {
        let [a, b] = [(); 2].map(|()| between(rng, -200, 200).add(Acb::from(0.01), 99));
        let (c, z) = (
            between(rng, 1, 4),
            between(rng, -1, 1).add(between(rng, 0, 2).mul_i().mul(rng.below(2), 99), 99),
        );
        let (far, blurred) = (z.mul(60, 99).add(Acb::from(0.5), 99), a.clone().with_error(&Upper::pow2(-20)));
        let a = point(rng, &blurred);
        assert!(
            z.hypergeometric_2f1(&blurred, &b, &c, Plain, 53)
                .overlaps(&z.hypergeometric_2f1(&a, &b, &c, Plain, 53))
        );
        assert!(
            far.hypergeometric_1f1(&blurred, &c, Plain, 53)
                .overlaps(&far.hypergeometric_1f1(&a, &c, Plain, 53))
        );
        assert!(far.hypergeometric_u(&blurred, &c, 53).overlaps(&far.hypergeometric_u(&a, &c, 53)));
    });
    // For an even n, 2F1(-n, 1; 2; 2) = 1 / (n + 1).
    let value = Arb::from(2).hypergeometric_2f1(&(-30_000).into(), &1.into(), &2.into(), Plain, 64);
    assert_good(&value, &Arb::from(30_001).recip(99), 60);
}

#[test]
fn exponential_integrals_of_a_large_order_obey_their_recurrence() {
    cases(30, |rng| {
        let s = between(rng, 100, 9000).add(between(rng, -20, 20).mul_i().mul(rng.below(2), 99), 99);
        let z =
            Acb::new(between(rng, -500, 5000).re, between(rng, 1000, 9000).re.mul(pick(rng, &[1, -1]), 99));
        let sum = z.expint(&s.add(1, 99), 64).at(99) * &s + z.expint(&s, 64).at(99) * &z;
        assert_good(&sum.get(), &(-z).exp(99), 56);
    });
}

#[test]
fn pfq_is_continued_over_the_plane() {
    let [one, two] = [1, 2].map(Acb::from);
    cases(40, |rng| {
        let z = Acb::new(between(rng, -4, 4).re, between(rng, -2, 2).re.mul(rng.below(2), 99));
        let z = z.mul_2exp(pick(rng, &[0, 0, -20, 20])).add(1, 99);
        let order = 2 + rng.below(2) as usize;
        let ours = z.hypergeometric_pfq(&vec![one.clone(); order + 1], &vec![two.clone(); order], Plain, 64);
        assert_good(&ours.mul(&z, 99), &z.polylog(&order.into(), 99), if z.is_zero() { 0 } else { 56 });
    });
    // A parameter above that equals one below leaves 2F1, also at 1.
    cases(30, |rng| {
        let [a, b, d] =
            [(); 3].map(|()| Acb::new(between(rng, -9, 9).re, between(rng, 1, 3).re.mul(rng.below(2), 99)));
        let (c, d) =
            ((a.at(99) + &b + between(rng, 1, 40).mul_2exp(-3)).get(), d.add(Acb::from(0.03125), 99));
        let z = pick(rng, &[one.clone(), one.clone(), Acb::new(-3, 1), Acb::from(1.5)]);
        let ours = z.hypergeometric_pfq(
            &[a.clone(), b.clone(), d.clone()],
            &[c.clone(), d.clone()],
            Regularized,
            64,
        );
        let truth = z.hypergeometric_2f1(&a, &b, &c, Regularized, 99).mul(d.rgamma(99), 99);
        assert_good(&ours, &truth, if truth.contains_zero() { i64::MIN } else { 54 });
    });
    assert!(
        !one.hypergeometric_pfq(&[two.clone(), one.clone(), one.clone()], &[two.clone(), two], Plain, 64)
            .is_finite()
    );
}

#[test]
fn lerch_function_far_left_agrees_with_its_shifts() {
    cases(30, |rng| {
        let s = Acb::new(between(rng, -300, -20).re, between(rng, -9, 9).re.mul(rng.below(2), 99));
        let z = Acb::new(between(rng, -4, 4).re, between(rng, -2, 2).re.mul(rng.below(2), 99))
            .add(Acb::from(0.03125), 99);
        let a = between(rng, -9, 9).add(Acb::new(0.03125, pick(rng, &[0.0, 0.25])), 99);
        // The duplication formula: the even terms and the odd.
        let half = |k: i64| z.square(999).lerch_phi(&s, &a.add(k, 99).mul_2exp(-1), 99);
        let (sum, truth) = (z.lerch_phi(&s, &a, 64).add((-&z).lerch_phi(&s, &a, 64), 99), half(0));
        let is_on_cut = z.is_real() && z.re.abs().certainly_gt(&Arb::one());
        assert!(is_on_cut || sum.overlaps(&truth.mul(Acb::from(2).pow(&-s.sub(1, 99), 99), 99)));
        assert!(z.lerch_phi(&s, &a, 64).rel_accuracy_bits() >= 58);
    });
    let (s, third) = (Acb::from(-9000.5), Acb::from(3).recip(20_000));
    let sum = s.hurwitz_zeta(&third, 64).add(s.hurwitz_zeta(&third.mul_2exp(1), 64), 99);
    assert_good(&sum, &s.zeta(99).mul(Acb::from(3).pow(&s, 99).sub(1, 99), 99), 50);
}

#[test]
fn hurwitz_function_far_left_agrees_with_its_sum() {
    cases(12, |rng| {
        let s =
            if rng.one_in(3) { Acb::from(2 + rng.below(4)) } else { Acb::new(between(rng, -4, 6).re, 0.5) };
        let a = Acb::new(between(rng, -900, -800).re.add(Arb::from(0.03125), 99), rng.below(3) - 1);
        let series = |a: &Acb| Poly::variable(s.clone()).hurwitz_zeta_series(a, 2, 64);
        let (ours, rest) = (series(&a), series(&a.add(1000, 99)));
        let terms = (0..1000).map(|k| (a.add(k, 99).pow(&-&s, 120), a.add(k, 99).log(120)));
        let (value, slope) = terms
            .fold((rest.coefficient(0), rest.coefficient(1)), |(value, slope), (power, log)| {
                (value.add(&power, 120), slope.sub(power.mul(log, 120), 120))
            });
        assert_good(&ours.coefficient(0), &value, 40);
        assert_good(&ours.coefficient(1), &slope, 40);
    });
    let z = Acb::from(-1e12 - 0.25);
    let sum = z.polygamma(&1.into(), 64).add((1 - z.at(99)).polygamma(&1.into(), 64), 99);
    assert_good(&sum, &Arb::pi(99).square(99).mul_2exp(1).into(), 58);
}

#[test]
fn balls_around_a_branch_point_have_the_finite_value() {
    let rows: &[(i64, Function)] = &[
        (1, |z, p| z[0].polylog(&3.into(), p)),
        (1, |z, p| z[0].polylog(&Acb::new(1.75, 2), p)),
        (1, |z, p| z[0].lerch_phi(&2.5.into(), &Acb::new(0.75, 0.5), p)),
        (1, |z, p| z[0].hypergeometric_2f1(&0.25.into(), &0.75.into(), &2.into(), Plain, p)),
        (1, |z, p| z[0].hypergeometric_2f1(&0.25.into(), &0.5.into(), &2.into(), Plain, p)),
        (1, |z, p| z[0].beta_lower(&0.5.into(), &1.5.into(), Plain, p)),
        (1, |z, p| z[0].dilog(p)),
        (1, |z, p| z[0].elliptic_e(p)),
        (0, |z, p| z[0].hypergeometric_u(&0.75.into(), &(-1).into(), p)),
        (0, |z, p| z[0].expint(&2.5.into(), p)),
        (0, |z, p| z[0].expint(&3.into(), p)),
    ];
    let mut vague = Vec::new();
    for (index, (centre, f)) in rows.iter().enumerate() {
        let ball = Acb::from(*centre).with_error(&Upper::pow2(-40));
        let ours = f(std::slice::from_ref(&ball), 64);
        vague.extend((ours.rel_accuracy_bits() < 5).then_some(index));
        cases(3, |rng| assert!(ours.overlaps(&f(&[point(rng, &ball)], 64)), "{index}"));
    }
    assert!(vague.is_empty(), "{vague:?}");
}

#[test]
fn incomplete_elliptic_integrals_cross_the_edges_of_strips() {
    cases(30, |rng| {
        let (unit, edge) = (
            pick(rng, &[AngleUnit::Radians, AngleUnit::HalfTurns]),
            Arb::from(2 * rng.below(5) - 5).mul_2exp(-1),
        );
        let mut phi = Acb::new(edge, between(rng, -2, 2).re.mul_2exp(-4));
        if unit == AngleUnit::Radians {
            phi = phi.mul_real(Arb::pi(99), 99);
        }
        phi.re.rad = Upper::pow2(-50);
        let [n, m] = [(); 2].map(|()| Acb::new(between(rng, -4, 1).re.mul_2exp(-1), rng.below(2)));
        let values = |phi: &Acb| {
            [
                Acb::elliptic_f(phi, unit, &m, 64),
                Acb::elliptic_e_incomplete(phi, unit, &m, 64),
                Acb::elliptic_pi_incomplete(&n, phi, unit, &m, 64),
            ]
        };
        let mut end = phi.midpoint();
        end.re = end.re.add(Arb::from(pick(rng, &[1, -1])).mul_2exp(-50), 200);
        values(&phi).iter().zip(values(&end)).for_each(|(ours, truth)| assert_good(ours, &truth, 40));
    });
}

#[test]
fn the_logarithm_of_gamma_keeps_its_parts_apart() {
    let z = Acb::new(1.0625, Arb::new(Arb::one().mul_2exp(-31).mid, Upper::pow2(-32)));
    assert!(z.lgamma(64).re.rad.cmp_2exp(-58).is_lt());
    cases(200, |rng| {
        let mut z = Acb::new(
            between(rng, -5, 5).re.add(Arb::from(0.03125), 99),
            between(rng, 1, 2).re.mul_2exp(-rng.below(40)),
        );
        z.part_mut(rng.below(2) as usize).rad = z.im.abs_upper().mul_2exp(-2 - rng.below(20));
        assert!(z.lgamma(99).overlaps(&point(rng, &z).lgamma(200)));
    });
}

#[test]
fn a_coarse_argument_of_zeta_or_a_modular_form_loses_nothing_at_a_high_precision() {
    let functions: [fn(&Acb, i64) -> Acb; 5] = [
        |z, prec| z.zeta(prec),
        |z, prec| z.hurwitz_zeta(&Acb::from(0.375), prec),
        |z, prec| Acb::from(2.5).polylog(z, prec),
        Acb::dedekind_eta,
        Acb::modular_j,
    ];
    cases(150, |rng| {
        let (f, bits) = (pick(rng, &functions), 12 + rng.below(60));
        let z =
            Acb::new(rng.below(512) - 256, 32 + rng.below(256)).mul_2exp(-6).with_error(&Upper::pow2(-bits));
        // At the lower precision, no bits are held back.
        let (low, high) = (f(&z, bits + 70), f(&z, 400));
        assert!(high.overlaps(&f(&point(rng, &z), 200)), "{z:?}");
        assert!(high.is_finite() && high.radius() <= low.radius() * 2, "{z:?}: {high} against {low}");
    });
}

#[test]
fn a_coarse_argument_leaves_a_small_part_its_bits() {
    let (x, y) = (Arb::from(3).with_error(&Upper::pow2(-30)), Arb::one().mul_2exp(-200));
    let value = Acb::new(x, y).hypergeometric_1f1(&Acb::from(0.375), &Acb::from(1.25), Plain, 400);
    assert!(value.re.rel_accuracy_bits() > 25 && value.im.rel_accuracy_bits() > 20, "{value}");
}
