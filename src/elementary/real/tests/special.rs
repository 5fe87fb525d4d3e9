//! Constants, exact cases, extreme input, and the functions that MPFR lacks.

use gmp_mpfr_sys::mpfr;

use super::{BASIC, DERIVED, argument, truth};
use crate::{
    Arb, Arf, Ball, Int, PREC_EXACT, Rational, Round, Upper,
    testing::{self, assert_good, cases, enclose, float, pick, point, precision, real},
};

#[test]
fn constants() {
    cases(120, |rng| {
        let prec = pick(rng, &[0, 4700]) + precision(rng, 20_000);
        let working = prec + 80;
        if rng.one_in(3) {
            crate::free_caches();
        }
        let pi = truth(mpfr::acos, &Arf::from(-1), prec);
        assert_good(&Arb::pi(prec), &pi, prec - 2);
        assert_good(&Arb::sqrt_pi(prec), &pi.sqrt(working), prec - 2);
        assert_good(&Arb::ln_sqrt_2pi(prec), &pi.mul_2exp(1).log(working).mul_2exp(-1), prec - 2);
        assert_good(&Arb::ln2(prec), &truth(mpfr::log, &2.into(), prec), prec - 2);
        assert_good(&Arb::ln10(prec), &truth(mpfr::log, &10.into(), prec), prec - 2);
        assert_good(&Arb::e(prec), &truth(mpfr::exp, &Arf::ONE, prec), prec - 2);
    });
}

#[test]
fn exact_cases_stay_exact() {
    for (name, ours, oracle) in BASIC.into_iter().chain(DERIVED) {
        for x in [0.0, 1.0, -1.0, 0.25, 0.5, 7.0].map(Arf::from) {
            let (expected, y) = (truth(oracle, &x, 64), ours(&x.clone().into(), 64));
            assert!(!expected.is_finite() || !expected.is_exact() || y == expected, "{name}({x:?}) is {y:?}");
        }
    }
    cases(600, |rng| {
        let (x, k) = (Arb::from(float(rng, 40, 99).abs()), 1 + rng.below(30) as u64);
        assert_eq!(x.pow_u64(k, PREC_EXACT).root(k, 1300), x);
        let (base, n, halvings) = (2 + rng.below(14) as u64, rng.below(60), rng.below(4));
        let power = Arb::from(&Int::from(base).pow(n as u64));
        assert_eq!(power.log_base(base.pow(1 << halvings), 20), Arb::from(n).mul_2exp(-halvings));
        let next = power.add(Arb::from(Arf::pow2(-90)), PREC_EXACT).log_base(base, 20);
        assert!(!next.is_exact() && next.rel_accuracy_bits() >= 18);
    });
}

#[test]
fn extreme_input_is_answered_at_once() {
    let huge = Arb::from(Arf::pow2(Int::from(1) << 100));
    let (tiny, unit) = (huge.recip(64), Arb::around_zero(Upper::ONE));
    assert_eq!((huge.sin_cos(64), huge.exp(64)), ((unit.clone(), unit), Arb::around_zero(Upper::INFINITY)));
    let tangent = huge.clone().with_error(&Upper::pow2(-3)).tan_pi(64);
    assert!(tangent.overlaps(&Arb::from(0.125).tan_pi(99)) && tangent.rad < Upper::ONE);
    let decayed = (-&huge).exp(64);
    assert!(decayed.contains_zero() && decayed.abs_upper() < tiny.abs_upper());
    assert_good(&huge.log(999), &Arb::ln2(1100).mul_2exp(100), 997);
    assert_good(&huge.atan(999), &Arb::pi(1100).mul_2exp(-1), 997);
    assert_good(&Arb::ln2(400).mul_2exp(100).exp(200), &huge, 198);
    assert_eq!(Arb::from(-2).pow(&Arf::pow2(100).into(), 64), huge);
    for f in [
        Arb::sin,
        Arb::tan,
        Arb::atan,
        Arb::asin,
        Arb::expm1,
        Arb::log1p,
        Arb::sinh,
        Arb::tanh,
        Arb::asinh,
        Arb::atanh,
    ] {
        assert_good(&f(&tiny, 999), &tiny.clone().with_error(&tiny.abs_upper().mul_2exp(-2000)), 997);
    }
    let mids =
        [Arf::ZERO, Arf::ONE, Arf::NAN, Arf::INFINITY, Arf::NEG_INFINITY, -&huge.mid, huge.mid, tiny.mid];
    for (name, ours, _) in BASIC.into_iter().chain(DERIVED) {
        for mid in &mids {
            let centre = ours(&mid.clone().into(), 64);
            assert!(!mid.is_nan() || centre.mid.is_nan(), "{name}");
            for rad in [Upper::from(&mids[7]), Upper::ONE, Upper::from(&mids[6]), Upper::INFINITY] {
                let x = Arb::new(mid.clone(), rad);
                assert!(ours(&x, 64).overlaps(&centre), "{name}({x:?})");
            }
        }
    }
}

#[test]
fn powers_and_roots_reach_zero() {
    let base = Arb::from_zero_to(&Upper::pow2(-1));
    for y in [1.25, 0.5, 1.5, 0.3].map(Arb::from) {
        let (z, top) = (base.pow(&y, 64), Arb::from(0.5).pow(&y, 99));
        assert!(z.contains_zero() && z.overlaps(&top) && z.rad < top.abs_upper(), "{z:?}");
    }
    for k in 1..100 {
        assert!(Arb::zero().root(k, 64).is_zero() && base.root(k, 64).abs_upper() < Upper::ONE);
        assert!(
            Arb::around_zero(Upper::pow2(-400)).pow(&k.into(), 64).rad.cmp_2exp(2 - 400 * k as i64).is_le()
        );
    }
}

#[test]
fn roots_and_rational_powers() {
    cases(1500, |rng| {
        let (prec, word) = (precision(rng, 6000), rng.word());
        let (x, k) = (real(rng, prec, 99).abs(), (word >> pick(rng, &[0, 40, 58, 61])).max(1));
        if !x.is_positive() {
            return;
        }
        let (t, working) = (point(rng, &x).mid, prec + 99);
        // SAFETY: the arguments are initialised values.
        let root = testing::mpfr([&t], working, Round::Nearest, |z, [t], mode| unsafe {
            mpfr::rootn_ui(z, t, k, mode)
        });
        let (root, bits, p) = (enclose(root, working), prec.min(x.rel_accuracy_bits()), rng.below(41) - 20);
        assert_good(&x.root(k, prec), &root, bits - 3);
        assert_good(
            &x.pow_rational(&Rational::new(p, k).unwrap(), prec),
            &root.pow_int(&p.into(), working),
            if bits > 8 { bits - 8 } else { i64::MIN },
        );
    });
}

#[test]
fn rational_multiples_of_pi() {
    cases(1500, |rng| {
        let (prec, limit) =
            (pick(rng, &[0, 0, 0, 9000]) + precision(rng, 3000), pick(rng, &[12, 500, 1 << 60]));
        let x = Rational::new(rng.corner_int(90), 1 + rng.below(limit)).unwrap();
        let (sin, cos) = Arb::sin_cos_pi_rational(&x, prec);
        let expected = Arb::from_rational(&x, prec + 200).sin_cos_pi(prec + 80);
        assert_good(&sin, &expected.0, prec - 2);
        assert_good(&cos, &expected.1, prec - 2);
    });
    for (p, q) in (-30..30).flat_map(|p| [(p, 3), (p, 6), (p, 7)]) {
        let x = Rational::new(p, q).unwrap();
        let one = |cosine| crate::elementary::real::trig_pi::sin_or_cos_pi(&x, cosine, 64);
        assert_eq!((one(false), one(true)), Arb::sin_cos_pi_rational(&x, 64), "{p}/{q}");
    }
}

#[test]
fn compositions_that_mpfr_lacks() {
    type Function = fn(&Arb, i64) -> Arb;
    let pairs: [(Function, Function); 5] = [
        (Arb::sinc, |x, prec| x.sin(prec).div(x, prec)),
        (Arb::sinc_pi, |x, prec| (x.sin_pi(prec).at(prec) / x / Arb::pi(prec)).get()),
        (Arb::cot_pi, |x, prec| x.cos_pi(prec).div(x.sin_pi(prec), prec)),
        (Arb::csc_pi, |x, prec| x.sin_pi(prec).recip(prec)),
        (Arb::sqrt1pm1, |x, prec| x.log1p(prec).mul_2exp(-1).expm1(prec)),
    ];
    cases(5000, |rng| {
        let (prec, (ours, formula)) = (precision(rng, 700), pick(rng, &pairs));
        let x = if rng.one_in(2) { argument(rng, prec).into() } else { real(rng, prec, 6) };
        let expected = formula(&point(rng, &x), prec + 80);
        assert_good(
            &ours(&x, prec),
            &expected,
            if x.is_exact() && expected.is_finite() { prec - 2 } else { i64::MIN },
        );
    });
    assert!(Arb::zero().sinc(64).is_one() && Arb::from(9).sinc_pi(64).is_zero());
}
