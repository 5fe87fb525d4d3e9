//! The complex functions against MPC.
#![allow(unsafe_code)]

use gmp_mpfr_sys::mpc::{self, mpc_t};

use super::Analyticity::{Optional, Required};
use crate::{
    Acb, Arb, Ball, Int, Rational, Rng, Upper,
    float::mpfr::{Mpfr, with_widest_range},
    testing::{assert_good, cases, complex, enclose, pick, point, precision},
};

type Oracle = unsafe extern "C" fn(*mut mpc_t, *const mpc_t, i32) -> i32;
type Function = fn(&Acb, i64) -> Acb;

/// An MPC function at an exact point. A zero part is `+0`, which is the upper or right side of a cut.
fn oracle(function: Oracle, z: &Acb, prec: i64) -> Acb {
    with_widest_range(|| {
        let (x, y, mut re, mut im) =
            (Mpfr::exact(&z.re.mid), Mpfr::exact(&z.im.mid), Mpfr::new(prec), Mpfr::new(prec));
        let mut result = mpc_t { re: re.0, im: im.0 };
        // SAFETY: both values borrow initialised parts, and the result's go back to their owners.
        let status = unsafe { function(&mut result, &mpc_t { re: x.0, im: y.0 }, mpc::RNDNN) };
        (re.0, im.0) = (result.re, result.im);
        Acb::new(
            enclose((re.to_arf(), status & 3 != 0), prec),
            enclose((im.to_arf(), status >> 2 != 0), prec),
        )
    })
}

/// A ball that is often next to 0, ±1 or ±i, or across an axis.
pub(in crate::elementary) fn argument(rng: &mut Rng, spread: i64) -> Acb {
    let bits = precision(rng, 150);
    let mut z = complex(rng, bits, spread);
    if rng.one_in(4) {
        let unit = pick(rng, &[Acb::one(), -Acb::one(), Acb::i(), -Acb::i()]);
        z = z.mul_2exp(-rng.below(60)).add(unit, 300);
    }
    if rng.one_in(6) {
        let part = z.part_mut(rng.below(2) as usize);
        let size = part.abs_upper().mul_2exp(-rng.below(70));
        *part = pick(rng, &[Arb::from_zero_to(&size), -Arb::from_zero_to(&size), Arb::around_zero(size)]);
    }
    z
}

/// Checks containment at points of random balls, and accuracy at exact points and on tiny balls.
#[track_caller]
fn check(name: &str, function: impl Fn(&Acb, i64) -> Acb, truth: impl Fn(&Acb, i64) -> Acb) {
    cases(150, |rng| {
        let (z, prec) = (argument(rng, 6), precision(rng, 200));
        let (ball, inner) = (function(&z, prec), point(rng, &z));
        let value = truth(&inner, prec + 400);
        if value.is_finite() {
            assert!(ball.overlaps(&value), "{name}({z}) = {ball} misses {value} at {inner}");
            let at_point = function(&inner, prec + 20);
            assert!(
                at_point.overlaps(&value) && at_point.rel_accuracy_bits() >= prec + 8,
                "{name}({inner}) = {at_point}"
            );
        }
        let z = Acb::new(0.3 + rng.below(9) as f64 - 4.0, 0.4 + rng.below(9) as f64 - 4.0);
        assert_good(&function(&z.clone().with_error(&Upper::pow2(-60)), 99), &truth(&z, 200), 51);
    });
}

fn times_pi(z: &Acb, prec: i64) -> Acb {
    z.mul_real(Arb::pi(2 * prec), 2 * prec)
}

#[test]
fn functions_agree_with_mpc() {
    let table: [(&str, Function, Oracle); 9] = [
        ("sqrt", Acb::sqrt, mpc::sqrt),
        ("exp", Acb::exp, mpc::exp),
        ("log", Acb::log, mpc::log),
        ("sin", Acb::sin, mpc::sin),
        ("cos", Acb::cos, mpc::cos),
        ("tan", Acb::tan, mpc::tan),
        ("sinh", Acb::sinh, mpc::sinh),
        ("tanh", Acb::tanh, mpc::tanh),
        ("acosh", Acb::acosh, mpc::acosh),
    ];
    for (name, function, reference) in table {
        check(name, function, |z, prec| oracle(reference, z, prec));
    }
}

#[test]
fn reciprocals_agree_with_mpc() {
    let table: [(&str, Function, Oracle); 8] = [
        ("rsqrt", Acb::rsqrt, mpc::sqrt),
        ("exp_pair", |z, prec| z.exp_pair(prec).1, mpc::exp),
        ("cot", Acb::cot, mpc::tan),
        ("sec", Acb::sec, mpc::cos),
        ("csc", Acb::csc, mpc::sin),
        ("coth", Acb::coth, mpc::tanh),
        ("sech", Acb::sech, mpc::cosh),
        ("csch", Acb::csch, mpc::sinh),
    ];
    for (name, function, reference) in table {
        check(name, function, |z, prec| oracle(reference, z, prec).recip(prec));
    }
}

/// On their cuts these take the side that keeps them odd, which is MPC's on one of the two.
#[test]
fn inverse_functions_agree_with_mpc() {
    let odd = |reference: Oracle, flip: fn(&Acb) -> bool| {
        move |z: &Acb, prec| if flip(z) { -oracle(reference, &-z, prec) } else { oracle(reference, z, prec) }
    };
    let right: fn(&Acb) -> bool = |z| z.re.is_positive();
    let below: fn(&Acb) -> bool = |z| z.im.is_negative();
    check("asin", Acb::asin, odd(mpc::asin, right));
    check("atanh", Acb::atanh, odd(mpc::atanh, right));
    check("atan", Acb::atan, odd(mpc::atan, below));
    check("asinh", Acb::asinh, odd(mpc::asinh, below));
    check("acos", Acb::acos, |z, prec| {
        let value = oracle(mpc::acos, z, prec);
        if z.is_real() && right(z) { value.conj() } else { value }
    });
}

#[test]
fn derived_functions_agree_with_their_definitions() {
    check("expm1", Acb::expm1, |z, prec| oracle(mpc::exp, z, prec).sub(1, prec));
    check("log1p", Acb::log1p, |z, prec| oracle(mpc::log, &z.add(1, crate::PREC_EXACT), prec));
    check("sinc", Acb::sinc, |z, prec| oracle(mpc::sin, z, prec).div(z, prec));
    check("sgn", Acb::signum, |z, prec| z.div(z.abs(prec), prec));
    check("exp_pi_i", Acb::exp_pi_i, |z, prec| times_pi(z, prec).mul_i().exp(prec));
    let table: [(&str, Function, Function); 6] = [
        ("sin_pi", Acb::sin_pi, Acb::sin),
        ("cos_pi", Acb::cos_pi, Acb::cos),
        ("tan_pi", Acb::tan_pi, Acb::tan),
        ("cot_pi", Acb::cot_pi, Acb::cot),
        ("csc_pi", Acb::csc_pi, Acb::csc),
        ("sinc_pi", Acb::sinc_pi, Acb::sinc),
    ];
    for (name, function, plain) in table {
        check(name, function, |z, prec| plain(&times_pi(z, prec), prec));
    }
    let power = |z: &Acb, y: &Acb, prec| oracle(mpc::log, z, prec).mul(y, prec).exp(prec);
    for y in [Acb::new(0.75, -1), Acb::from(-2.5), Acb::from(0.3), Acb::from(3)] {
        check("pow", |z, prec| z.pow(&y, prec), |z, prec| power(z, &y, prec));
    }
    for k in [3, 4, 1000] {
        check("root", |z, prec| z.root(k, prec), |z, prec| power(z, &Acb::one().div(k, prec), prec));
    }
}

#[test]
fn square_roots_are_sharp_in_each_part() {
    cases(3000, |rng| {
        let (z, prec) = (argument(rng, 200), precision(rng, 300));
        let (root, inner) = (z.sqrt(prec), point(rng, &z));
        assert!(root.overlaps(&oracle(mpc::sqrt, &inner, 2000)), "{z}");
        let bits = z.parts().map(Arb::rel_accuracy_bits).fold(prec, i64::min);
        assert!(bits < 9 || root.parts().all(|part| part.rel_accuracy_bits() >= bits - 4), "{z} {root}");
    });
}

#[test]
fn balls_around_zero_and_huge_exponents() {
    let tiny = Acb::zero().with_error(&Upper::pow2(-90));
    for z in [tiny.sqrt(64), tiny.root(3, 64), tiny.pow(&Acb::new(0.5, 1), 64), tiny.sinc(64).sub(1, 64)] {
        assert!(z.contains_zero() && z.abs_upper() < Upper::pow2(-28));
    }
    assert!(!tiny.log(64).is_finite() && !Acb::i().atan(64).is_finite());
    assert_eq!(Acb::new(f64::INFINITY, 1).log(64), Acb::indeterminate());
    let tall = Acb::new(1, Arb::from_zero_to(&Upper::from(9999)));
    assert!([tall.tan(64), tall.csc(64)].iter().all(|z| z.abs_upper() < Upper::from(4)));
    assert!(tall.add(Acb::new(1, 9999), 64).atan(64).radius() < Upper::pow2(-10));
    let huge = Acb::new(3, -4).mul_2exp(Int::from(1) << 80);
    assert_good(&huge.root(5, 200).pow_u64(5, 200), &huge, 185);
    assert_good(&huge.tan(64), &-Acb::i(), 60);
    assert_eq!(huge.sqrt(64).square(64), huge);
}

#[test]
fn roots_of_unity_and_of_quadratics() {
    for order in (-40..=40).filter(|&order| order != 0) {
        for (k, root) in Acb::unit_roots(order, 45, 64).iter().enumerate() {
            let (sin, cos) = Arb::sin_cos_pi_rational(&Rational::new(2 * k, order).unwrap(), 99);
            assert_good(root, &Acb::new(cos, sin), 61);
        }
    }
    cases(500, |rng| {
        let [a, b, c] = std::array::from_fn(|_| rng.corner_int(200));
        let Ok((first, second)) = Acb::quadratic_roots(&a, &b, &c, 64) else { return assert!(a.is_zero()) };
        let root = Acb::from(&(&b * &b - &a * &c * 4)).sqrt(999);
        assert_good(&first, &root.sub(&b, 999).div(&(&a * 2), 999), 60);
        assert_good(&second, &root.add(&b, 999).div(&(&a * -2), 999), 60);
    });
}

#[test]
fn piecewise_functions_report_their_breaks() {
    let (z, across) = (Acb::new(-1.5, 2), Acb::new(Arb::around_zero(Upper::pow2(-1)), 2));
    let all = |z: &Acb, mode| {
        let (abs, max, min) =
            (z.real_abs(mode, 9), z.real_max(&Acb::i(), mode, 9), z.real_min(&Acb::i(), mode, 9));
        [
            abs,
            z.real_signum(mode),
            z.real_heaviside(mode),
            z.real_floor(mode, 9),
            z.real_ceil(mode, 9),
            max,
            min,
        ]
    };
    assert_eq!(all(&z, Required), [-&z, (-1).into(), 0.into(), (-2).into(), (-1).into(), Acb::i(), z]);
    assert!(all(&across, Required).iter().all(|value| !value.is_finite()));
    for x in [-0.5, 0.5] {
        let points = all(&Acb::new(x, 2), Required);
        assert!(
            all(&across, Optional)
                .iter()
                .zip(&points)
                .all(|(ball, x)| ball.contains(x) && ball.radius() < Upper::from(3))
        );
    }
    let real = Acb::from(across.re);
    assert!(
        real.real_sqrt_nonnegative(Optional, 9).is_real()
            && !real.real_sqrt_nonnegative(Required, 9).is_finite()
    );
}

#[test]
fn the_arctangent_of_a_narrow_ball_spans_its_corners_tightly() {
    cases(1000, |rng| {
        let middle = Acb::from_parts(|_| Arb::from((2 * rng.below(64) - 63) as f64 / 16.0));
        let radii = [0; 2].map(|_| Upper::pow2(-30 - rng.below(8)));
        let ours = Acb::from_parts(|i| middle.part(i).clone().with_error(&radii[i])).atan(100);
        let corners = [[1, 1], [1, -1], [-1, 1], [-1, -1]].map(|signs| {
            middle
                .add(Acb::from_parts(|i| Arb::from(crate::Arf::from(&radii[i])).mul(signs[i], 30)), 100)
                .atan(150)
        });
        let hull = corners.iter().fold(corners[0].clone(), |hull, corner| hull.union(corner, 150));
        assert!(corners.iter().all(|corner| ours.contains(corner)), "{middle:?}");
        assert!(
            ours.parts().zip(hull.parts()).all(|(x, y)| x.rad <= &y.rad * Upper::from_f64(1.01)),
            "{middle:?}"
        );
    });
}
