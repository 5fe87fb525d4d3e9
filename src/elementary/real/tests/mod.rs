//! The real elementary functions against MPFR.
#![allow(unsafe_code)]

mod blocks;
mod special;

use gmp_mpfr_sys::mpfr;

use crate::{
    Arb, Arf, Ball, PREC_EXACT, Rng, Round, Upper,
    testing::{
        Binary, Unary, assert_good, cases, enclose, float, mpfr_binary, mpfr_unary, pick, point, precision,
        real,
    },
};

unsafe extern "C" {
    fn mpfr_sinpi(y: *mut mpfr::mpfr_t, x: *const mpfr::mpfr_t, mode: mpfr::rnd_t) -> i32;
    fn mpfr_cospi(y: *mut mpfr::mpfr_t, x: *const mpfr::mpfr_t, mode: mpfr::rnd_t) -> i32;
    fn mpfr_tanpi(y: *mut mpfr::mpfr_t, x: *const mpfr::mpfr_t, mode: mpfr::rnd_t) -> i32;
}

type Function = (&'static str, fn(&Arb, i64) -> Arb, Unary);

/// The functions that have algorithms of their own.
const BASIC: [Function; 7] = [
    ("exp", Arb::exp, mpfr::exp),
    ("expm1", Arb::expm1, mpfr::expm1),
    ("log", Arb::log, mpfr::log),
    ("log1p", Arb::log1p, mpfr::log1p),
    ("sin", Arb::sin, mpfr::sin),
    ("cos", Arb::cos, mpfr::cos),
    ("atan", Arb::atan, mpfr::atan),
];

const DERIVED: [Function; 19] = [
    ("tan", Arb::tan, mpfr::tan),
    ("cot", Arb::cot, mpfr::cot),
    ("sec", Arb::sec, mpfr::sec),
    ("csc", Arb::csc, mpfr::csc),
    ("sin_pi", Arb::sin_pi, mpfr_sinpi),
    ("cos_pi", Arb::cos_pi, mpfr_cospi),
    ("tan_pi", Arb::tan_pi, mpfr_tanpi),
    ("asin", Arb::asin, mpfr::asin),
    ("acos", Arb::acos, mpfr::acos),
    ("sinh", Arb::sinh, mpfr::sinh),
    ("cosh", Arb::cosh, mpfr::cosh),
    ("tanh", Arb::tanh, mpfr::tanh),
    ("coth", Arb::coth, mpfr::coth),
    ("sech", Arb::sech, mpfr::sech),
    ("csch", Arb::csch, mpfr::csch),
    ("asinh", Arb::asinh, mpfr::asinh),
    ("acosh", Arb::acosh, mpfr::acosh),
    ("atanh", Arb::atanh, mpfr::atanh),
    ("exp_pair", |x, prec| (-x).exp_pair(prec).1, mpfr::exp),
];

fn truth(oracle: Unary, x: &Arf, prec: i64) -> Arb {
    enclose(mpfr_unary(oracle, x, prec + 80, Round::Nearest), prec + 80)
}

/// A number that is often close to a zero, a pole or the edge of a table's interval.
fn argument(rng: &mut Rng, prec: i64) -> Arf {
    let bits = pick(rng, &[prec, prec, 2 * prec + 70, 3, 60]);
    let offset = float(rng, bits, 1).mul_2exp(-precision(rng, prec + prec / 2));
    let multiple = |constant: Arb, rng: &mut Rng| constant.mul(rng.below(41) - 20, bits).mid;
    let centre = match rng.below(12) {
        0 => Arf::ZERO,
        1 => pick(rng, &[1, -1]).into(),
        2 => multiple(Arb::pi(bits).mul_2exp(-2), rng),
        3 => multiple(Arb::ln2(bits), rng),
        4 => Arf::from(rng.below(1 << 10)).mul_2exp(-8),
        5 => return float(rng, bits, 45),
        _ => return float(rng, bits, 4),
    };
    centre.add(&offset, PREC_EXACT, Round::Down)
}

#[track_caller]
fn check_point((name, ours, oracle): Function, x: &Arf, prec: i64) {
    let (y, truth) = (ours(&x.clone().into(), prec), truth(oracle, x, prec));
    let good = if truth.is_finite() {
        y.overlaps(&truth) && y.rel_accuracy_bits() >= prec - 2
    } else {
        !y.is_finite()
    };
    assert!(good && y.bits() <= prec, "{name}({x:?}) at {prec} bits is {y:?}, not {truth:?}");
}

#[test]
fn points_have_nearly_all_bits() {
    cases(40_000, |rng| {
        let prec = precision(rng, 700);
        let function = if rng.one_in(3) { pick(rng, &DERIVED) } else { pick(rng, &BASIC) };
        check_point(function, &argument(rng, prec), prec);
    });
}

#[test]
fn static_ladders_and_table_free_methods() {
    cases(2500, |rng| {
        let prec = 500 + rng.below(7000);
        check_point(pick(rng, &BASIC), &argument(rng, prec), prec);
    });
}

#[test]
fn computed_ladders() {
    cases(6, |rng| {
        let prec = 4700 + rng.below(30_000);
        crate::free_caches();
        for function in BASIC.into_iter().cycle().take(35) {
            check_point(function, &argument(rng, prec), prec);
        }
    });
}

#[test]
fn computing_a_ladder_changes_no_result() {
    cases(100, |rng| {
        let (prec, (name, ours, _)) = (4400 + rng.below(2000), pick(rng, &BASIC));
        let x = Arb::from(2 + rng.below(99)).div(7, prec).sqrt(prec + rng.below(99));
        let x = if rng.one_in(2) { x.midpoint() } else { x };
        crate::free_caches();
        let first = ours(&x, prec);
        assert!((0..5).all(|_| ours(&x, prec) == first), "{name} at {prec} bits");
    });
}

#[test]
fn bit_burst() {
    let prec = crate::kernel::thresholds::sin_bit_burst_bits() + 1;
    let x = Arb::from(3).sqrt(prec).mid;
    for (function, inverse) in [(BASIC[0], BASIC[2].1), (BASIC[4], Arb::asin)] {
        check_point(function, &x, prec);
        let small = Arb::from(x.mul_2exp(-1));
        assert_good(&inverse(&function.1(&small, prec), prec), &small, prec - 8);
    }
}

/// Truncating the midpoint hides a method's error, unless the true value lies just above a number of
/// `prec` bits and the approximation just below. So the arguments are made from such values.
#[test]
fn error_bounds_hold_next_to_a_rounding_boundary() {
    let inverses: [(usize, Unary); 5] =
        [(0, mpfr::log), (2, mpfr::exp), (4, mpfr::asin), (5, mpfr::acos), (6, mpfr::tan)];
    cases(30_000, |rng| {
        let most = pick(rng, &[1, 2, 3, 5, 9, 9, 9, 20, 20, 90]);
        let (prec, (index, inverse)) =
            (64 * (1 + rng.below(most)) - pick(rng, &[11, 12, 13, 32, 34, 38]), pick(rng, &inverses));
        let boundary = Arb::from(2 + rng.below(1 << 30)).sqrt(prec).mid.frexp().0.mul_2exp(-rng.below(3));
        let excess = Arf::from(rng.word()).mul_2exp(boundary.magnitude() - prec - 64 - rng.below(20));
        check_point(
            BASIC[index],
            &truth(inverse, &boundary.add(&excess, PREC_EXACT, Round::Down), prec).mid,
            prec,
        );
    });
}

/// Asserts that `y` contains the values, and is at most so many `eighths` as wide as they lie.
#[track_caller]
fn check_range(y: &Arb, values: &[Arb], eighths: Option<u64>, prec: i64, context: impl Fn() -> String) {
    if values.iter().any(|value| !value.is_finite()) {
        return assert!(!y.is_finite(), "{} is {y:?}", context());
    }
    assert!(values.iter().all(|value| y.overlaps(value)), "{} is {y:?}, and misses {values:?}", context());
    let range = values.iter().fold(values[0].clone(), |range, value| range.union(value, prec + 80));
    let allowed = |eighths: u64| (&range.rad * eighths).mul_2exp(-3) + range.abs_upper().mul_2exp(3 - prec);
    assert!(
        eighths.is_none_or(|eighths: u64| y.rad <= allowed(eighths)),
        "{} is {y:?}, but the range is {range:?}",
        context()
    );
}

#[test]
fn balls_are_enclosed_tightly() {
    cases(30_000, |rng| {
        let prec = precision(rng, 1200);
        let (name, ours, oracle) = if rng.one_in(2) { pick(rng, &DERIVED) } else { pick(rng, &BASIC) };
        let mid = argument(rng, prec);
        let orders = pick(rng, &[3, 24, prec + 10]);
        let size = pick(rng, &[0, mid.magnitude().clamp(-2 * prec, 20)]) - rng.below(orders);
        let x = Arb::new(mid, Upper::new(rng.word() | 1 << 63, size - 62));
        let points =
            [x.lower_bound(PREC_EXACT), x.upper_bound(PREC_EXACT), x.mid.clone(), point(rng, &x).mid];
        let (y, values) = (ours(&x, prec), points.map(|point| truth(oracle, &point, prec)));
        // Four points can miss a pole, and the peaks of a periodic function.
        let has_poles = ["tan", "cot", "sec", "csc", "tan_pi", "coth", "csch"].contains(&name);
        let has_peaks = ["sin", "cos", "sec", "csc", "sin_pi", "cos_pi", "cosh", "sech"].contains(&name);
        let is_range = !(has_poles && !y.is_finite() || has_peaks && x.rad.cmp_2exp(-2).is_gt());
        check_range(&y, &values, is_range.then_some(if has_peaks { 64 } else { 9 }), prec, || {
            format!("{name}({x:?}) at {prec} bits")
        });
    });
}

#[test]
fn functions_of_two_balls() {
    unsafe extern "C" fn log_hypot(
        z: *mut mpfr::mpfr_t,
        x: *const mpfr::mpfr_t,
        y: *const mpfr::mpfr_t,
        mode: mpfr::rnd_t,
    ) -> i32 {
        // SAFETY: the arguments are initialised values, and the precision is restored.
        unsafe {
            let prec = mpfr::get_prec(z);
            mpfr::set_prec(z, 6 * prec + 200);
            (mpfr::hypot(z, x, y, mode) | mpfr::log(z, z, mode) | mpfr::prec_round(z, prec, mode)) & 3
        }
    }
    type Ours = fn(&Arb, &Arb, i64) -> Arb;
    let functions: [(&str, Ours, Binary); 3] = [
        ("atan2", Arb::atan2, mpfr::atan2),
        ("pow", Arb::pow, mpfr::pow),
        ("log_hypot", Arb::log_hypot, log_hypot),
    ];
    cases(10_000, |rng| {
        let (prec, (name, ours, oracle)) = (precision(rng, 700), pick(rng, &functions));
        let [x, y] = [(); 2].map(|()| {
            let bits = pick(rng, &[4, prec]);
            real(rng, bits, 6)
        });
        let (z, context) = (ours(&x, &y, prec), || format!("{name}({x:?}, {y:?}) at {prec} bits"));
        let value =
            |a: &Arf, b: &Arf| enclose(mpfr_binary(oracle, a, b, prec + 80, Round::Nearest), prec + 80);
        let ends = |x: &Arb| [x.lower_bound(PREC_EXACT), x.upper_bound(PREC_EXACT)];
        let mut values: Vec<_> = ends(&x).iter().flat_map(|a| ends(&y).map(|b| value(a, &b))).collect();
        values.push(value(&point(rng, &x).mid, &point(rng, &y).mid));
        let is_range =
            !x.contains_zero() && !y.contains_zero() && (name != "pow" || x.is_positive() && !y.is_integer());
        check_range(&z, &values, is_range.then_some(16), prec, context);
        assert!(
            !(is_range && x.is_exact() && y.is_exact()) || z.rel_accuracy_bits() >= prec - 2,
            "{} is {z:?}",
            context()
        );
    });
}

#[test]
fn a_logarithm_from_its_primes_is_tight_whatever_is_cached() {
    cases(600, |rng| {
        let odd: u64 =
            (0..rng.below(4)).map(|_| pick(rng, &[3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41])).product();
        // Some numbers are next to 1, where the sum cancels.
        let near_one = -i64::from(odd.ilog2()) - rng.below(2);
        let x = Arf::from(odd).mul_2exp(pick(rng, &[0, 0, 1, -1, near_one, 1 << 25]));
        let prec = 100 + precision(rng, 4400);
        if rng.one_in(8) {
            crate::free_caches();
        }
        let first = Arb::from(x.clone()).log(prec);
        assert_good(&first, &truth(mpfr::log, &x, prec), prec - 3);
        assert_good(&Arb::from(3).log(4400), &truth(mpfr::log, &3.into(), 4400), 4398);
        assert_eq!(first, Arb::from(x).log(prec));
    });
}

#[test]
fn a_wide_cotangent_is_the_range() {
    cases(3000, |rng| {
        let x = Arb::new(float(rng, 40, 4), Upper::new(rng.word() >> 34, -32 - rng.below(14)));
        let ends = [x.lower_bound(PREC_EXACT), x.upper_bound(PREC_EXACT)];
        let of_half_turns = |x: &Arf| truth(mpfr_tanpi, x, 60).recip(100);
        let ranges = [
            (x.cot(53), ends.each_ref().map(|x| truth(mpfr::cot, x, 60)), x.sin(53)),
            (x.cot_pi(53), ends.each_ref().map(of_half_turns), x.sin_pi(53)),
        ];
        for (ours, [low, high], sine) in ranges {
            assert_eq!(ours.is_finite(), !sine.contains_zero(), "{x:?}");
            if ours.is_finite() && low.is_finite() && high.is_finite() {
                let hull = low.union(&high, 100);
                assert!(ours.overlaps(&low) && ours.overlaps(&high), "{x:?}");
                assert!(ours.rad <= hull.rad * Upper::new(129, -7), "{x:?}");
            }
        }
    });
}
