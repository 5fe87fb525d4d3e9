//! Elementary functions of series: against identities, and against the scalar function nearby.

use super::*;
use crate::{Elementary, IntPoly};

const PREC: i64 = 300;

type Series<T> = fn(&[T], usize, i64) -> Vec<T>;
type Scalar<T> = fn(&T, i64) -> T;

/// A series near 0.4 + 0.1i whose coefficients decay, so that no singular point is near.
fn gentle<T: Ball>(rng: &mut Rng) -> Vec<T> {
    let len = pick(rng, &[1, 2, 3, 7, 100]);
    let mut f: Vec<T> =
        precise::<T>(rng, len, PREC).iter().zip(5i64..).map(|(c, k)| c.mul_2exp(-k)).collect();
    if len == 7 && rng.one_in(2) {
        f[1..6].fill(T::zero());
    }
    f[0] = f[0].add(T::from_parts(|part| Arb::from([0.4, 0.1][part])), PREC);
    f
}

/// A series of `len` terms at `x = 2^-20` is the function at `f(x)` to about `20 len` bits. So with a
/// precision beyond that, every coefficient is tested; the ball at `PREC` must then contain them.
fn check<T: Ball>(rng: &mut Rng, f: &[T], series: Series<T>, scalar: Scalar<T>) {
    let len = pick(rng, &[0, 1, 2, 3, 10, 75]);
    let (exact, x, high) = (point(rng, f), T::one().mul_2exp(-20), 20 * len as i64 + 2 * PREC);
    let truth = series(&exact, len, high);
    assert!(truth.len() <= len);
    let sum = evaluate(&truth, &x, Scheme::Horner, high).with_error(&Upper::pow2(8 - 20 * len as i64));
    assert!(sum.is_finite() && sum.contains(&scalar(&evaluate(&exact, &x, Scheme::Horner, high), high)));
    assert_close(&series(f, len, PREC), &truth, PREC - 16);
}

#[test]
fn series_agree_with_their_functions() {
    fn test<T: Elementary>(rng: &mut Rng) {
        let table: [(Series<T>, Scalar<T>); 20] = [
            (sqrt_series, T::sqrt),
            (rsqrt_series, T::rsqrt),
            (inv_series, T::recip),
            (exp_series, T::exp),
            (log_series, T::log),
            (log1p_series, T::log1p),
            (tan_series, T::tan),
            (cot_pi_series, T::cot_pi),
            (atan_series, T::atan),
            (|f, n, p| Pair::Circular.sine(f, n, p), T::sin),
            (|f, n, p| Pair::CircularPi.cosine(f, n, p), T::cos_pi),
            (|f, n, p| Pair::Hyperbolic.sine(f, n, p), T::sinh),
            (|f, n, p| Pair::Hyperbolic.cosine(f, n, p), T::cosh),
            (|f, n, p| sinc_series(f, true, n, p), T::sinc_pi),
            (
                |f, n, p| sinc_series(&scale(f, &T::one().mul_2exp(-3), p), false, n, p),
                |x, p| x.mul_2exp(-3).sinc(p),
            ),
            (|f, n, p| lambert_w_from(f, f[0].lambert_w(p), n, p), T::lambert_w),
            (|f, n, p| pow_series(f, f, n, p), |x, p| x.pow(x, p)),
            (|f, n, p| pow_series(f, &[T::pi(p)], n, p), |x, p| x.pow(&T::pi(p), p)),
            (|f, n, p| pow_series(f, &[T::from(-3)], n, p), |x, p| x.pow(&T::from(-3), p)),
            (|f, n, p| pow_series(f, &[T::from(5)], n, p), |x, p| x.pow_u64(5, p)),
        ];
        let f = gentle(rng);
        table.into_iter().for_each(|(series, scalar)| check(rng, &f, series, scalar));
    }
    on_both!(12, test);
    cases(20, |rng| {
        let (f, g) = (gentle(rng), gentle(rng));
        check(rng, &f, asin_series, Arb::asin);
        check(rng, &f, acos_series, Arb::acos);
        check(rng, &g, exp_pi_i_series, Acb::exp_pi_i);
    });
}

#[test]
fn powers_of_zero() {
    let (zero, power) = (Poly::<Arb>::zero(), |c: i64| Poly::variable(Arb::from(c)));
    assert!(zero.pow_series(&power(2), 3, 64).is_zero());
    assert_eq!(zero.pow_series(&zero, 3, 64), Poly::constant(Arb::one()));
    for exponent in [power(-2), power(0), Poly::constant(Arb::from(-1))] {
        assert!(!zero.pow_series(&exponent, 3, 64).coefficient(0).is_finite());
    }
    assert!(!power(0).pow_series(&Poly::constant(Arb::from(1.5)), 3, 64).coefficient(2).is_finite());
}

#[test]
fn sinc_is_finite_and_tight_around_zero() {
    fn test<T: Elementary>(rng: &mut Rng) {
        let size = pick(rng, &[-100, -20, -2, 0, 3]);
        let f = [T::zero().with_error(&Upper::pow2(size)), T::one()];
        let truth = sinc_series(&point(rng, &f), false, 12, 900);
        assert_close(&sinc_series(&f, false, 12, 200), &truth, if size > 0 { -14 } else { -size - 2 });
    }
    on_both!(20, test);
}

#[test]
fn tangents_keep_their_accuracy_far_from_the_axis() {
    let series = tan_series(&[Acb::new(1, 1000), Acb::one()], 5, 64);
    assert!(series.iter().all(|c| c.rel_accuracy_bits() > 50));
    cases(12, |rng| {
        let f = add_constant(gentle(rng), &Acb::new(0, pick(rng, &[-3, 2])), PREC);
        check(rng, &f, tan_series, Acb::tan);
        check(rng, &f, cot_pi_series, Acb::cot_pi);
    });
}

#[test]
fn gaussian_periods() {
    let polynomial = |c: &[i64]| Some(c.iter().copied().collect::<IntPoly>());
    assert_eq!(gauss_period_minpoly(2, 1), polynomial(&[1, 1]));
    assert_eq!(gauss_period_minpoly(7, 2), polynomial(&[2, 1, 1]));
    assert_eq!(gauss_period_minpoly(13, 3), polynomial(&[1, -4, 1, 1]));
    assert_eq!(gauss_period_minpoly(101, 100), polynomial(&[1; 101]));
    assert_eq!(gauss_period_minpoly(103, 51), Some(IntPoly::cos_minpoly(103)));
    assert!(
        [(0, 1), (1, 1), (7, 0), (7, 4), (9, 8), (13, 2)]
            .iter()
            .all(|&(q, n)| gauss_period_minpoly(q, n).is_none())
    );
}
