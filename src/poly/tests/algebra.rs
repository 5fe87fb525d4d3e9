//! Evaluation, division, composition, interpolation and reversion, against exact arithmetic.

use super::*;

const PREC: i64 = 300;

fn exact_compose<T: Ball>(f: &[T], g: &[T]) -> Vec<T> {
    f.iter().rev().fold(Vec::new(), |sum, c| add_constant(exact_mul(&sum, g), c, PREC_EXACT))
}

/// A polynomial of fewer than `max` terms, and an exact point of it.
fn draw<T: Ball>(rng: &mut Rng, max: i64) -> (Vec<T>, Vec<T>) {
    let len = rng.below(max);
    let f = precise(rng, len, PREC);
    let point = point(rng, &f);
    (f, point)
}

#[test]
fn values_and_slopes() {
    fn check<C: Coefficient<T>, T: Ball>(rng: &mut Rng) {
        let ((f, exact), x) = (draw::<C>(rng, 40), precise::<T>(rng, 1, PREC));
        let lifted: Vec<T> = exact.into_iter().map(Into::into).collect();
        let truth = padded(exact_compose(&lifted, &[testing::point(rng, &x[0]), T::one()]), 2);
        for scheme in [Scheme::Best, Scheme::Horner, Scheme::Rectangular] {
            assert_close(&[evaluate(&f, &x[0], scheme, PREC)], &truth[..1], PREC - 40);
            assert_close(&<[T; 2]>::from(evaluate2(&f, &x[0], scheme, PREC)), &truth, PREC - 40);
        }
    }
    cases(30, check::<Arb, Arb>);
    cases(30, check::<Arb, Acb>);
    cases(30, check::<Acb, Acb>);
}

#[test]
fn compositions_shifts_and_powers() {
    fn test<T: Ball>(rng: &mut Rng) {
        let ((f, u), (g, v)) = (draw::<T>(rng, 12), draw::<T>(rng, 5));
        for method in [compose, compose_horner, compose_divide_and_conquer] {
            assert_close(&method(&f, &g, PREC), &exact_compose(&u, &v), PREC - 30);
        }
        let n = rng.below(7) as usize;
        assert_close(
            &pow(&g, n as u64, PREC).unwrap(),
            &exact_compose(&shift_left(&[T::one()], n), &v),
            PREC - 20,
        );
        let ((f, u), c) = (draw::<T>(rng, 60), precise::<T>(rng, 1, 20)[0].midpoint());
        let truth = exact_compose(&u, &[c.clone(), T::one()]);
        for method in
            [taylor_shift, taylor_shift_horner, taylor_shift_divide_and_conquer, taylor_shift_convolution]
        {
            assert_close(&method(&f, &c, PREC), &truth, PREC - 50);
        }
    }
    on_both!(25, test);
}

#[test]
fn series_compose_and_revert() {
    fn test<T: Ball>(rng: &mut Rng) {
        let ((f, u), (g, v), len) = (draw::<T>(rng, 14), draw::<T>(rng, 6), rng.below(30) as usize);
        let (g, v) = (shift_left(&g, 1), shift_left(&v, 1));
        let (truth, mut spoilt) = (exact_compose(&u, &v), f.clone());
        spoilt.push(T::indeterminate());
        for method in [Composition::Best, Composition::Horner, Composition::BrentKung] {
            assert_close(&compose_series(&f, &g, len, method, PREC).unwrap(), low(&truth, len), PREC - 40);
            let known = len.min(f.len());
            let ours = compose_series(&spoilt, &g, len, method, PREC).unwrap();
            assert_close(low(&ours, known), low(&truth, known), PREC - 40);
            assert!(compose_series(&f, &[T::one()], len, method, PREC).is_err());
        }
        let g = add(&g, &[T::zero(), T::from(6)], PREC);
        for method in [Reversion::Lagrange, Reversion::FastLagrange, Reversion::Newton] {
            let inverse = revert_series(&g, len, method, PREC).unwrap();
            let identity = compose_series(&g, &inverse, len, Composition::Best, PREC).unwrap();
            assert_close(&identity, low(&[T::zero(), T::one()], len), PREC - 40);
            assert!(revert_series(&g[1..], len, method, PREC).is_err());
            assert!(revert_series(&shift_left(&g, 1), len, method, PREC).is_err());
        }
    }
    on_both!(40, test);
}

#[test]
fn division_undoes_multiplication() {
    fn test<T: Ball>(rng: &mut Rng) {
        let longest = pick(rng, &[2, 3, 90]);
        let ((_, q), (_, mut g)) = (draw::<T>(rng, longest), draw::<T>(rng, 50));
        let r = precise::<T>(rng, g.len() as i64, PREC);
        g.push(T::from(101));
        let (quotient, remainder) = div_rem(&add(&exact_mul(&q, &g), &r, PREC), &g, PREC);
        assert_close(&quotient, &q, PREC - 30);
        assert_close(&remainder, &r, PREC - 40);
        g.reverse();
        assert_close(&div_series(&exact_mul(&q, &g), &g, 120, PREC), &q, PREC - 30);
        assert_close(&mul_low(&inv_series(&g, 150, PREC), &g, 150, PREC), &[T::one()], PREC - 30);
        assert!(inv_series(&shift_left(&g, 1), 3, PREC).iter().all(|c| !c.is_finite()));
        assert!(Poly::from(q).div_rem(&Poly::zero(), PREC).is_err());
    }
    on_both!(60, test);
}

#[test]
fn interpolation_undoes_evaluation() {
    fn test<T: Ball>(rng: &mut Rng) {
        let (f, exact) = draw::<T>(rng, 20);
        let points: Vec<_> = (0..f.len() as i64).map(|k| T::from(2 * k - 17).mul_2exp(-4)).collect();
        let values = evaluate_each(&exact, &points, 2000);
        assert_close(&evaluate_on_tree(&f, &build_tree(&points, PREC), PREC), &values, PREC - 50);
        for method in [interpolate_fast, interpolate_newton, interpolate_barycentric] {
            assert_close(&method(&points, &values, PREC), &exact, PREC - 100);
        }
    }
    on_both!(30, test);
}

#[test]
fn transforms_and_products_of_roots() {
    fn test<T: Ball>(rng: &mut Rng) {
        let (f, exact) = draw::<T>(rng, 40);
        let product =
            |roots: &[T]| roots.iter().fold(vec![T::one()], |p, r| exact_mul(&p, &[-r.clone(), T::one()]));
        let whole = from_roots(&f, usize::MAX, PREC);
        assert_close(&whole, &product(&exact), PREC - 50);
        let squares: Vec<_> = exact.iter().map(|r| r.square(PREC_EXACT)).collect();
        assert_close(&graeffe(&whole, PREC), &product(&squares), PREC - 80);
        assert_close(&inverse_borel(&borel(&f, PREC), PREC), &exact, PREC - 10);
        assert_close(&derivative(&integral(&f, T::one(), PREC), PREC), &exact, PREC - 10);
        let once = binomial_transform_direct(&f, f.len(), PREC);
        assert_close(&binomial_transform_convolution(&once, f.len(), PREC), &exact, PREC - 80);
    }
    on_both!(20, test);
    let numbers = |values: &[i64]| values.iter().map(|&n| Arb::from(n)).collect::<Vec<_>>();
    assert_eq!(binomial_transform(&numbers(&[1, 2, 5]), 5, 64), numbers(&[1, -1, 2, 10, 23]));
    assert_eq!(borel(&numbers(&[1, 1, 4, 18]), 64), numbers(&[1, 1, 2, 3]));
    assert_eq!(from_conjugate_roots(&numbers(&[1]), &[Acb::new(1, 2)], 64), numbers(&[-5, 7, -3, 1]));
    assert_eq!(swinnerton_dyer(3, 99, 0), Ok(numbers(&[576, 0, -960, 0, 352, 0, -40, 0, 1])));
    assert!(swinnerton_dyer(8, 999, 0).unwrap().iter().all(Arb::is_integer));
}

#[test]
fn threads_change_nothing() {
    let roots: Vec<_> = (0..700).map(Arb::from).collect();
    let alone = from_roots(&roots, usize::MAX, 500);
    crate::exact::threads::with_pool(|| assert_eq!(from_roots(&roots, usize::MAX, 500), alone));
}
