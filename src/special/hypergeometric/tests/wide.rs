//! Inexact, huge and undefined input.

use super::*;
use crate::{
    Arf, Int,
    testing::{cases, pick, point, precision},
};

#[test]
fn a_ball_holds_the_values_at_its_points() {
    cases(2500, |rng| {
        let (name, count, function) = pick(rng, FUNCTIONS);
        let (prec, bits, only_last) = (precision(rng, 150), pick(rng, &[0, 4, 20, 60]), rng.one_in(2));
        let argument = |index| {
            let z = if index + 1 < count { number(rng, 2) } else { number(rng, 6).mul_2exp(-rng.below(7)) };
            if only_last && index + 1 < count { z } else { blurred(rng, z, bits) }
        };
        let balls: Vec<Acb> = (0..count).map(argument).collect();
        let points: Vec<Acb> = balls.iter().map(|z| point(rng, z)).collect();
        let (wide, narrow) = (function(&balls, prec), function(&points, prec + 30));
        assert!(wide.overlaps(&narrow), "{name} at {balls:?}: {wide} misses {narrow}");
    });
}

#[test]
fn real_functions_answer_wherever_the_complex_value_is_real() {
    fn values<T: Bessel + Hypergeometric + Orthogonal + SpecialIntegrals>([a, b, c, z]: &[T; 4]) -> Vec<T> {
        let mut values =
            vec![z.hypergeometric_u(a, b, 40), z.hypergeometric_2f1(a, b, c, Plain, 40), z.ci(40), z.li(40)];
        values.extend([T::bessel_j, T::bessel_y, T::bessel_i, T::bessel_k].map(|f| f(z, a, 40)));
        for scale in [GammaScale::Plain, GammaScale::Power] {
            values.extend([z.gamma_upper(a, scale, 40), z.gamma_lower(a, scale, 40)]);
        }
        for cut in [LegendreCut::Outside, LegendreCut::Left] {
            values.extend([z.legendre_p(a, b, cut, 40), z.legendre_q(a, b, cut, 40)]);
        }
        values.extend([Plain, crate::Normalization::Regularized].map(|form| z.beta_lower(a, b, form, 40)));
        values
    }
    cases(300, |rng| {
        let point = [(); 4].map(|()| number(rng, 2));
        let real = values(&point.clone().map(|z| z.re));
        for (index, (x, z)) in real.iter().zip(values(&point.clone().map(|z| Acb::from(z.re)))).enumerate() {
            assert!(
                x.overlaps(&z.re) && (x.is_finite() || !(z.is_finite() && z.is_real())),
                "{index} at {point:?}"
            );
        }
    });
}

#[test]
fn cancellation_does_not_magnify_the_radius() {
    let z = Acb::new(Arb::from(26).with_error(&Upper::pow2(-50)), 0);
    for &(name, count, function) in FUNCTIONS
        .iter()
        .filter(|f| ["j", "y", "k", "si", "ci", "erfc", "ai", "gamma_upper", "u"].contains(&f.0))
    {
        let mut arguments = vec![Acb::from(0.25); count];
        arguments[count - 1] = z.clone();
        assert!(function(&arguments, 80).rel_accuracy_bits() >= 42, "{name}");
    }
    assert!(Arb::from(10).with_error(&Upper::from(5)).bessel_j(&Arb::one(), 53).rad <= Upper::ONE);
}

#[test]
fn undefined_input_is_indeterminate_and_huge_input_returns() {
    let huge = [Arf::pow2(70), Arf::pow2(-100_000), -Arf::pow2(Int::from(2).pow(80))];
    for &(name, count, function) in FUNCTIONS {
        for index in 0..count {
            let with = |x: Acb, prec| {
                let mut arguments = vec![Acb::from(0.375); count];
                arguments[index] = x;
                function(&arguments, prec)
            };
            assert!(!with(Acb::indeterminate(), 64).is_finite(), "{name}");
            assert!(!with(Acb::new(0, Arf::INFINITY), 64).is_finite(), "{name}");
            for x in &huge {
                assert!(with(x.clone().into(), 20).overlaps(&with(x.clone().into(), 70)), "{name}");
            }
        }
    }
}

#[test]
fn a_coarse_input_gives_the_same_radius_at_any_higher_precision() {
    let (mut tried, mut accurate) = (0, 0);
    cases(400, |rng| {
        let (name, count, function) = pick(rng, FUNCTIONS);
        let bits = 12 + rng.below(30);
        let mut balls: Vec<Acb> = (0..count).map(|_| number(rng, 2)).collect();
        balls[rng.below(count as i64) as usize].re.add_error(&Upper::pow2(-bits));
        let points: Vec<Acb> = balls.iter().map(|z| point(rng, z)).collect();
        // At the lower precision, no bits are held back.
        let (low, high) = (function(&balls, bits + 50), function(&balls, 400));
        assert!(high.overlaps(&function(&points, 120)), "{name} at {balls:?}");
        assert!(
            !low.is_finite() || high.radius() <= low.radius() * 4,
            "{name} at {balls:?}: {high} against {low}"
        );
        tried += 1;
        accurate += u32::from(high.rel_accuracy_bits() >= bits - 10);
    });
    assert!(4 * accurate >= 3 * tried, "{accurate} of {tried} are accurate");
}

#[test]
fn the_radius_of_an_imaginary_order_spares_one_part() {
    let order = Acb::new(Arb::from(1.0625).with_error(&Upper::pow2(-7)), Arb::from(4055.5));
    let (value, truth) =
        (Acb::from(-0.1875).expint(&order, 700), Acb::from(-0.1875).expint(&order.midpoint(), 700));
    assert!(value.contains(&truth) && value.im.rel_accuracy_bits() >= 28, "{value}");
}

#[test]
fn a_coarse_input_that_hardly_matters_leaves_the_precision() {
    let coarse = |x: i64| Arb::from(x).with_error(&Upper::pow2(-20));
    let tiny = Arb::one().mul_2exp(-300);
    assert!(tiny.hypergeometric_1f1(&coarse(3), &Arb::from(0.375), Plain, 400).rel_accuracy_bits() > 310);
    assert!(coarse(14).erf(400).rel_accuracy_bits() > 295);
    assert!(Arb::from(14).with_error(&Upper::ONE).erf(400).rel_accuracy_bits() > 240);
}

#[test]
fn an_integral_of_a_wide_integrand_ends() {
    let (order, z) = (Arb::from(2.375), Arb::from(10).with_error(&Upper::pow2(-1)));
    let value = super::super::quadrature::bessel_k(&order, &z, false, super::super::quadrature::u, 53);
    assert!(
        value.is_finite() && [9.5, 10.5].iter().all(|&z| value.contains(&Arb::from(z).bessel_k(&order, 53)))
    );
}

/// Arguments of which one parameter has a radius from 1/64 to 8, and the rest are exact.
#[test]
fn a_wide_parameter_leaves_a_finite_ball_that_holds_its_points() {
    let (mut tried, mut finite) = (0, 0);
    cases(400, |rng| {
        let wanted = pick(rng, &["u", "y", "k", "2f1", "gamma_upper", "0f1", "j"]);
        let &(name, count, function) = FUNCTIONS.iter().find(|f| f.0 == wanted).expect("it is listed");
        let mut balls: Vec<Acb> = (0..count).map(|_| number(rng, 3)).collect();
        balls[count - 1] = balls[count - 1].add(Acb::new(0.03125, 0.0625), 99);
        if name == "2f1" || name == "0f1" {
            balls[count - 2].im = Arb::from(0.75);
        }
        balls[0].re.rad = Upper::pow2(3 - rng.below(10));
        let wide = function(&balls, precision(rng, 150));
        for _ in 0..3 {
            let points: Vec<Acb> = balls.iter().map(|z| point(rng, z)).collect();
            assert!(wide.overlaps(&function(&points, 100)), "{name} at {points:?} in {balls:?}");
        }
        tried += 1;
        finite += u32::from(wide.is_finite());
    });
    assert!(20 * finite >= 19 * tried, "{finite} of {tried} are finite");
}

#[test]
fn a_short_legendre_polynomial_of_a_narrow_ball_just_holds_its_ends() {
    use super::super::legendre::reduced_polynomial;
    cases(600, |rng| {
        let n = 1 + rng.below(24);
        let (n, m) = (n as u64, rng.below(n) as u64);
        let mid = Arb::from(2 * rng.below(1000) - 999).mul_2exp(-10);
        let ball = mid.clone().with_error(&crate::Upper::pow2(-80));
        let [low, high] = [ball.lower_bound(99), ball.upper_bound(99)]
            .map(|end| reduced_polynomial(n, m, &Arb::from(end).into(), 400));
        let (ours, range) = (reduced_polynomial(n, m, &ball.into(), 200), low.union(&high, 400));
        let least = range.rel_accuracy_bits().min(80 + mid.mid.magnitude()) - 4;
        assert!(
            ours.overlaps(&low) && ours.overlaps(&high) && ours.rel_accuracy_bits() >= least,
            "{n}, {m}, {mid}"
        );
    });
}

#[test]
fn a_short_legendre_polynomial_obeys_its_recurrence_with_all_its_bits() {
    use super::super::legendre::reduced_polynomial;
    cases(600, |rng| {
        let (n, prec, z) =
            (1 + rng.below(34) as u64, precision(rng, 300), number(rng, 2).mul_2exp(-rng.below(4)));
        let (m, exact) = (rng.below(n as i64 + 3) as u64, 4000);
        // From `(-1)^m (2m - 1)!!` at the degree `m`, by DLMF 14.10.3.
        let start = (0..m).fold(Acb::one(), |product, k| -product.mul(2 * k + 1, exact));
        let step = |[before, last]: [Acb; 2], k: u64| {
            let next = (last.at(exact) * &z * (2 * k + 1) - before.mul(k + m, exact)) / (k - m + 1);
            [last, next.get()]
        };
        let [_, truth] = if m > n { Default::default() } else { (m..n).fold([Acb::zero(), start], step) };
        let ours = reduced_polynomial(n, m, &z, prec);
        crate::testing::assert_good(&ours, &truth, if truth.contains_zero() { i64::MIN } else { prec - 3 });
        let wide = blurred(rng, z.clone(), 3);
        assert!(reduced_polynomial(n, m, &wide, prec).overlaps(&truth), "{n}, {m}, {wide}");
    });
}
