//! Values against MPFR and mpmath.

use gmp_mpfr_sys::mpfr;

use super::*;
use crate::{
    Arf, Gamma, Int, Round,
    testing::{Unary, assert_good, cases, enclose, float, mpfr_unary, precision},
};

#[test]
fn hard_points_match_mpmath_to_nearly_all_bits() {
    let mut faults = Vec::new();
    for line in include_str!("mpmath.txt").lines() {
        let words: Vec<&str> = line.split(' ').collect();
        let &(_, count, function) = FUNCTIONS.iter().find(|f| f.0 == words[0]).unwrap();
        let exact = |word: &str| word.parse::<f64>().unwrap();
        let arguments: Vec<Acb> =
            words[1..].chunks(2).take(count).map(|x| Acb::new(exact(x[0]), exact(x[1]))).collect();
        let truth = Acb::from_parts(|part| Arb::parse(words[1 + 2 * count + part], 200).unwrap());
        let truth = truth.clone().with_error(&truth.abs_upper().mul_2exp(-160));
        for prec in [24, 53, 150] {
            let ours = function(&arguments, prec);
            if !ours.overlaps(&truth) || ours.rel_accuracy_bits() < prec - 4 {
                faults.push(format!("{:?} at {prec} bits: {ours}", &words[..=2 * count]));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn real_functions_match_mpfr() {
    type Real = fn(&Arb, i64) -> Arb;
    let functions: [(Unary, Real); 8] = [
        (mpfr::erf, Arb::erf),
        (mpfr::erfc, Arb::erfc),
        (mpfr::eint, Arb::ei),
        (mpfr::ai, |x, p| x.airy(Airy::Ai, p)),
        (mpfr::j0, |x, p| x.bessel_j(&Arb::zero(), p)),
        (mpfr::j1, |x, p| x.bessel_j(&Arb::one(), p)),
        (mpfr::y0, |x, p| x.bessel_y(&Arb::zero(), p)),
        (mpfr::y1, |x, p| x.bessel_y(&Arb::one(), p)),
    ];
    cases(150, |rng| {
        let (x, prec) = (float(rng, 300, 6), precision(rng, 2200));
        for (reference, ours) in functions.iter().filter(|_| !x.is_zero() && x.magnitude() <= 7) {
            let (truth, ours) =
                (mpfr_unary(*reference, &x, prec + 30, Round::Nearest), ours(&x.clone().into(), prec));
            if truth.0.is_nan() {
                assert!(!ours.is_finite());
            } else {
                assert_good(&ours, &enclose(truth, prec + 30), prec - 4);
            }
        }
    });
}

#[test]
fn error_functions_reach_their_limits_with_every_bit() {
    cases(400, |rng| {
        let (x, prec) = (crate::Arf::from(rng.below(1281) - 640).mul_2exp(-5), precision(rng, 400));
        for (reference, ours) in
            [(mpfr::erf as Unary, Arb::erf as fn(&Arb, i64) -> Arb), (mpfr::erfc, Arb::erfc)]
        {
            let truth = enclose(mpfr_unary(reference, &x, 1000, Round::Nearest), 1000);
            assert_good(&ours(&x.clone().into(), prec), &truth, prec - 4);
        }
    });
}

#[test]
fn error_functions_of_a_narrow_ball_just_hold_its_ends() {
    cases(400, |rng| {
        let (mid, prec) = (float(rng, 200, 4), precision(rng, 400));
        if mid.is_zero() || !(-30..=3).contains(&mid.magnitude()) {
            return;
        }
        let x = Arb::new(mid.clone(), crate::Upper::pow2(mid.magnitude() - 20 - rng.below(prec)));
        for (reference, ours) in
            [(mpfr::erf as Unary, Arb::erf as fn(&Arb, i64) -> Arb), (mpfr::erfc, Arb::erfc)]
        {
            let [low, high] = [x.lower_bound(1000), x.upper_bound(1000)]
                .map(|end| enclose(mpfr_unary(reference, &end, 1000, Round::Nearest), 1000));
            let (y, range) = (ours(&x, prec), low.union(&high, 1000));
            assert!(y.contains(&low) && y.contains(&high), "{x} at {prec} bits: {y}");
            assert!(
                y.rel_accuracy_bits() >= range.rel_accuracy_bits().min(prec) - 2,
                "{x} at {prec} bits: {y}"
            );
        }
    });
}

#[test]
fn inverse_error_functions_invert() {
    cases(300, |rng| {
        let (x, prec) = (Arb::from(float(rng, 100, 100).abs()), precision(rng, 400));
        if x.is_positive() && x.certainly_lt(&Arb::one()) {
            for (y, back) in
                [(x.erf_inverse(prec), Arb::erf as fn(&Arb, i64) -> Arb), (x.erfc_inverse(prec), Arb::erfc)]
            {
                assert!(y.rel_accuracy_bits() >= prec - 2 && back(&y, prec + 30).contains(&x));
            }
        }
    });
    let tiny = Arb::from(Arf::pow2(-Int::from(2).pow(200)));
    assert_good(&tiny.erfc_inverse(64), &Arb::ln2(64).sqrt(64).mul_2exp(100), 62);
    assert!(Arb::one().erf_inverse(64).mid.is_infinite() && !Arb::from(3).erfc_inverse(64).is_finite());
}

#[test]
fn airy_zeros_interlace_and_vanish() {
    let order = [Airy::AiPrime, Airy::Bi, Airy::BiPrime, Airy::Ai];
    for first in [1i64, 1000, 1 << 40] {
        let mut last = Arb::zero();
        for (n, kind) in (first..first + 12).flat_map(|n| order.map(|kind| (n, kind))) {
            let prec = 110 + 20 * (n - first);
            let zero = Arb::airy_zero(kind, &n.into(), prec).unwrap();
            assert!(zero.certainly_lt(&last) && zero.rel_accuracy_bits() >= prec - 3);
            assert!(zero.airy(kind, prec + 30).contains_zero());
            last = zero;
        }
    }
    assert!(
        Arb::airy_zero(Airy::Ai, &1.into(), 64)
            .unwrap()
            .overlaps(&Arb::parse("-2.3381074104597670385 +/- 1e-19", 80).unwrap())
    );
    assert!(Arb::airy_zero(Airy::Ai, &0.into(), 64).is_err());
}

#[test]
fn special_values_and_poles() {
    let [zero, one, two] = [0, 1, 2].map(Arb::from);
    assert!(!zero.hypergeometric_u(&two, &two, 64).is_finite());
    assert_good(&zero.hypergeometric_u(&two, &-&one, 64), &one.div(6, 100), 62);
    assert_eq!(zero.hypergeometric_u(&-&two, &two, 64), Arb::from(6));
    assert_eq!(
        one.hypergeometric_pfq(&[-10, 11, -10].map(Arb::from), &[1, -10].map(Arb::from), Plain, 64),
        one
    );
    assert!(!one.hypergeometric_1f1(&one, &-&two, Plain, 64).is_finite());
    assert!(!zero.bessel_k(&one, 64).is_finite() && !zero.ei(64).is_finite());
    assert!((-&one).gamma_upper(&two, GammaScale::Plain, 64).is_zero());
    assert_good(&zero.gamma_upper(&Arb::from(0.5), GammaScale::Plain, 64), &Arb::from(0.5).gamma(100), 62);
    assert!(Arb::from(Arf::INFINITY).bessel_j(&one, 64).is_zero() && two.li_offset(64).is_zero());
    let y = Acb::spherical_harmonic(1, -1, &Acb::one(), &Acb::from(2), 64);
    let truth = Arb::from(3).div(Arb::pi(99).mul_2exp(3), 99).sqrt(99).mul(one.sin(99), 99);
    assert_good(&y, &Acb::new(0, -2).exp(99).mul_real(truth, 99), 60);
}
