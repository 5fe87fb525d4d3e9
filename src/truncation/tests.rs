//! Each method, cut far too short, must still enclose its value.

use std::cell::Cell;

use crate::{
    Acb, Arb, Ball, DirichletCharacter, DirichletGroup, Hypergeometric, Int, IntPoly, IntegerSeries, Matrix,
    Normalization, Poly, Rational, Rng, Upper,
    proofs::{LinearEquation, Work},
    special::{hypergeometric::*, integer_series::bounds as series_bounds, zeta::internal::*},
    testing::{cases, pick, point},
};

thread_local!(static CUT: Cell<(&'static str, i64)> = const { Cell::new(("", 0)) });

pub(super) fn cap(method: &str) -> i64 {
    let (cut, bits) = CUT.get();
    if cut == method { bits } else { i64::MAX }
}

/// Compares `f` at `prec` bits, where `method` aims at about a sixth of that, with its usual result. Some
/// case must show that the cut took effect, and yet be of some use.
fn check<T: Ball + Send>(method: &'static str, prec: i64, f: impl Fn(&mut Rng, i64) -> Vec<T> + Sync) {
    let mut was_felt = false;
    cases(8, |rng| {
        let (seed, bits) = (rng.word(), prec / 8 + rng.below(prec / 12));
        let run = || f(&mut Rng::new(seed), prec);
        // A new thread has empty caches, and takes its coarse values with it.
        let shortened = || {
            CUT.set((method, bits));
            run()
        };
        let coarse = std::thread::scope(|scope| scope.spawn(shortened).join().unwrap());
        for (coarse, fine) in coarse.iter().zip(run()) {
            assert!(coarse.overlaps(&fine), "{method}: {coarse:?} misses {fine:?}");
            was_felt |= (1..fine.rel_accuracy_bits().min(prec) - 10).contains(&coarse.rel_accuracy_bits());
        }
    });
    assert!(was_felt, "{method} was not cut short");
}

/// An exact number of 40 bits after the point, between the bounds.
fn between(rng: &mut Rng, low: f64, high: f64) -> Arb {
    let unit = 2f64.powi(40);
    ((low * unit + (high - low) * rng.below(1 << 40) as f64).round() / unit).into()
}

/// The same for the real part, and in half of the cases for the imaginary part.
fn in_square(rng: &mut Rng, low: f64, high: f64) -> Acb {
    Acb::new(between(rng, low, high), if rng.one_in(2) { Arb::zero() } else { between(rng, low, high) })
}

/// An exact argument would be tried again at ever higher precision.
fn inexact(z: Acb, prec: i64) -> Acb {
    z.with_error(&Upper::pow2(-2 * prec))
}

fn character(rng: &mut Rng) -> DirichletCharacter {
    let (q, number) = pick(rng, &[(4, 3), (5, 2), (7, 3), (7, 2)]);
    DirichletGroup::new(q).unwrap().character(number).unwrap()
}

fn line(z: Acb) -> Poly<Acb> {
    vec![z, Acb::one()].into()
}

#[test]
fn constants() {
    check("pi", 60_000, |_, prec| vec![Arb::pi(prec)]);
    check("log 2", 60_000, |_, prec| vec![Arb::ln2(prec)]);
    check("exponential", 6000, |_, prec| vec![Arb::e(prec)]);
    check("arctangent", 6000, |_, prec| vec![Arb::ln10(prec)]);
    check("Euler", 20_000, |_, prec| vec![Arb::euler_gamma(prec)]);
    check("Catalan", 6000, |_, prec| vec![Arb::catalan(prec)]);
    check("Apery", 6000, |_, prec| vec![Arb::apery(prec)]);
}

#[test]
fn elementary_functions() {
    let short = |rng: &mut Rng| Arb::from(1 + rng.below(31)).mul_2exp(-6);
    check("exponential", 60_000, |rng, prec| vec![short(rng).exp(prec), short(rng).sin(prec)]);
    check("pieces", 410_000, |rng, prec| {
        let x = Arb::from(1 + rng.below(99)).div(1009, prec).midpoint();
        vec![if rng.one_in(2) { x.exp(prec) } else { x.sin(prec) }]
    });
    check("mean", 600, |rng, prec| vec![in_square(rng, 0.1, 9.0).agm1(prec)]);
    check("slope of the mean", 600, |rng, prec| in_square(rng, 0.1, 9.0).agm1_jet(2, prec));
    check("real Lambert", 600, |rng, prec| vec![between(rng, 0.1, 90.0).lambert_w(prec)]);
    check("complex Lambert", 900, |rng, prec| vec![in_square(rng, -0.3, 0.0).lambert_w(prec)]);
    check("root", 6000, |rng, prec| vec![between(rng, 0.1, 9.0).root(5 + rng.below(9) as u64, prec)]);
    check("root of unity", 20_000, |rng, prec| {
        let (sin, cos) = Arb::sin_cos_pi_rational(&Rational::new(1, 7 + 2 * rng.below(5)).unwrap(), prec);
        vec![sin, cos]
    });
    check("matrix exponential", 300, |rng, prec| {
        let entries = [(); 2].map(|()| in_square(rng, -3.0, 3.0));
        Matrix::from_fn(2, 2, |i, j| entries[i ^ j].clone()).exp(prec).unwrap().iter().cloned().collect()
    });
}

#[test]
fn integer_sequences() {
    check("factorial", 300, |rng, prec| vec![Arb::bernoulli(2000 + 2 * rng.below(1 << 20), prec)]);
    check("Borwein", 600, |rng, prec| vec![Arb::zeta_u64(5 + 2 * rng.below(9) as u64, prec)]);
    check("partitions", 300, |rng, prec| vec![Arb::partitions(8000 + rng.below(9000), prec)]);
    check("Dobinski", 240, |rng, prec| vec![Arb::bell(&(3000 + rng.below(9000)).into(), prec)]);
    check("Dobinski", 240, |rng, prec| vec![Arb::bell(&(Int::from(1 + rng.below(99)) << 50), prec)]);
    check("integer series", 300, |rng, prec| {
        let poly = |f: &[i64]| f.iter().copied().collect::<IntPoly>();
        let series = IntegerSeries::new(poly(&[1]), poly(&[1, 1]), poly(&[1]), poly(&[2 + rng.below(9)]));
        let ratio = series_bounds::Ratio::new(&series).unwrap();
        let (sum, denominator) = series_bounds::infinite_fraction(&series, &ratio, prec, prec).unwrap();
        vec![sum.div(denominator, prec)]
    });
}

#[test]
fn gamma_and_hypergeometric_functions() {
    check("short gamma", 90, |rng, prec| vec![crate::Gamma::gamma(&between(rng, 0.1, 4.0), prec)]);
    check("Euler's integral", 12_000, |rng, prec| {
        vec![Arb::gamma_rational(&Rational::new(1 + rng.below(6), 7).unwrap(), prec)]
    });
    for method in ["power sums", "log gamma series"] {
        check(method, 300, |rng, prec| {
            line(in_square(rng, 0.5, 3.0)).lgamma_series(30, prec).coefficients().to_vec()
        });
    }
    check("dilogarithm", 200, |rng, prec| vec![in_square(rng, -0.5, 0.5).dilog(prec)]);
    check("continuation", 200, |rng, prec| {
        let [a, b, c, value, slope] = [(); 5].map(|()| in_square(rng, 0.1, 2.0));
        continuation(
            [&a, &b, &c],
            [&Acb::from(0.5), &in_square(rng, 0.0, 0.05).add(Acb::from(0.5), 99)],
            [value, slope],
            prec,
        )
        .to_vec()
    });
    check("local solutions", 200, |rng, prec| {
        let coefficients = [&[0, 1][..], &[1], &[0, 1]].map(|p| p.iter().map(|&c| Acb::from(c)).collect());
        let (bessel, path) =
            (LinearEquation::new(&coefficients).unwrap(), [Acb::zero(), in_square(rng, 0.5, 3.0)]);
        bessel.from_singular_point(&path, prec, Work::default()).value.values.iter().cloned().collect()
    });
    check("series at 1", 200, |rng, prec| {
        let [a, b, c, d] = [(); 4].map(|()| inexact(in_square(rng, 0.1, 2.0), prec));
        let e = (a.at(prec) + &b + &c).get();
        vec![Acb::one().hypergeometric_pfq(&[a, b, c], &[d, e], Normalization::Plain, prec)]
    });
    check("Legendre's fraction", 100, |rng, prec| {
        let z = Acb::new(0, between(rng, 7000.0, 9000.0));
        vec![crate::SpecialIntegrals::expint(
            &z,
            &inexact(in_square(rng, 0.0, 9.0).add(8000, 99), 2 * prec),
            prec,
        )]
    });
    check("Bessel ratio", 100, |rng, prec| {
        let (nu, z) = (between(rng, 900.0, 1000.0).into(), between(rng, 990.0, 1100.0).into());
        let small = |nu: &Acb, w: &Acb| crate::Bessel::bessel_k(w, nu, prec + 30);
        vec![bessel_orders::by_recurrence((true, false), &nu, &z, &small, prec)]
    });
    check("midpoints", 96, |rng, prec| {
        let [a, z] = [(0.1, 0.9), (-2000.0, -1500.0)]
            .map(|(low, high)| between(rng, low, high).with_error(&Upper::pow2(-90)));
        vec![z.hypergeometric_pfq(&[a], &[1.into(), 1.5.into()], Normalization::Plain, prec)]
    });
    check("entire series", 200, |rng, prec| {
        let x = between(rng, -3.0, 3.0).with_error(&Upper::pow2(-2 * prec));
        vec![crate::SpecialIntegrals::erf(&x, prec), crate::SpecialIntegrals::si(&x, prec)]
    });
    check("Airy waves", 60, |rng, prec| {
        crate::Bessel::airy_all(&between(rng, -60.0, -32.0).with_error(&Upper::pow2(-2 * prec)), prec)
            .to_vec()
    });
    check("quadrature", 100, |rng, prec| {
        let [a, b, z] = [(); 3].map(|()| between(rng, 1.0, 5.0));
        vec![quadrature::u(&a, &b, &z, prec)]
    });
}

#[test]
fn modular_and_elliptic_functions() {
    let tau = |rng: &mut Rng| Acb::new(between(rng, -0.5, 0.5).mul(rng.below(2), 99), between(rng, 1.0, 2.0));
    check("sparse series", 300, |rng, prec| vec![tau(rng).dedekind_eta(prec)]);
    check("theta", 300, |rng, prec| in_square(rng, 0.1, 0.4).jacobi_theta(&tau(rng), prec).to_vec());
    check("Carlson", 300, |rng, prec| {
        let [x, y, z] = [(); 3].map(|()| in_square(rng, 0.1, 9.0));
        vec![Acb::carlson_rf(&x, &y, &z, prec)]
    });
}

#[test]
fn zeta_and_l_functions() {
    check("character theta", 300, |rng, prec| vec![character(rng).theta(&between(rng, 0.3, 1.0), prec)]);
    check("functional equation", 200, |rng, prec| {
        let s = Rational::new(rng.below(9) - 2, 3).unwrap();
        vec![dirichlet::l_rational(&s, &character(rng), dirichlet::LMethod::Approximate, prec)]
    });
    check("L-series", 300, |rng, prec| {
        character(rng).l_series(&line(in_square(rng, 0.1, 0.9)), 2, prec).coefficients().to_vec()
    });
    check("deflated integral", 300, |rng, prec| {
        summed_jet(&in_square(rng, 0.0, 0.1).add(1, 99), &Acb::one(), Pole::Removed, 2, prec)
    });
    check("polylogarithm", 200, |rng, prec| {
        polylog_jet(&in_square(rng, 0.1, 3.0), &in_square(rng, 0.1, 0.5), PolylogMethod::Series, 2, prec)
    });
    check("divergent polylogarithm", 200, |rng, prec| {
        let (s, z) = (Acb::new(between(rng, 30.0, 50.0), rng.below(4)), in_square(rng, 1.1, 3.0));
        polylog_jet(&inexact(s, prec), &z, PolylogMethod::Best, 1 + rng.below(2) as usize, prec)
    });
    check("Riemann-Siegel slope", 120, |rng, prec| jet(&Acb::new(0.5, between(rng, 1e4, 1e5)), 2, prec));
    check("Stieltjes", 300, |rng, prec| {
        vec![
            stieltjes(&rng.below(4).into(), &inexact(Acb::one(), prec), StieltjesMethod::Integral, prec)
                .unwrap(),
        ]
    });
    check("Lerch poles", 200, |rng, prec| {
        let (s, a) = (
            Acb::new(between(rng, -42.0, -36.0), rng.below(2)),
            between(rng, 0.1, 0.9).with_error(&Upper::pow2(-200)),
        );
        vec![hurwitz_jet(&s, &a.into(), Pole::Kept, 1, prec).remove(0)]
    });
    let integral = LerchMethod::Integral;
    for (name, method) in
        [("Lerch series", LerchMethod::Series), ("Lerch origin", integral), ("Lerch line", integral)]
    {
        check(name, 100, |rng, prec| {
            let [z, s, a] = [0.5, 3.0, 3.0].map(|high| in_square(rng, 0.1, high));
            vec![lerch_phi(&z, &s, &inexact(a, prec), method, prec)]
        });
    }
}

/// Checks that `f` on `centre +/- 2^-depth` is finite, and holds its values at points of that ball.
fn check_spread(name: &str, centre: Acb, depth: i64, f: impl Fn(&Acb) -> Vec<Acb>) {
    let ball = centre.with_error(&Upper::pow2(-depth));
    let wide = f(&ball);
    cases(6, |rng| {
        for (wide, narrow) in wide.iter().zip(f(&point(rng, &ball))) {
            assert!(wide.is_finite() && wide.overlaps(&narrow), "{name}: {wide:?} misses {narrow:?}");
        }
    });
}

#[test]
fn bounds_that_stand_in_for_formulas() {
    let one = Acb::one();
    check_spread("Riemann-Siegel", Acb::new(0.5, 100_000), 30, |s| jet(s, 2, 100));
    check_spread("polylogarithm at an integer", 3.into(), 30, |s| {
        polylog_jet(s, &Acb::new(-2, 1), PolylogMethod::Best, 2, 100)
    });
    check_spread("polylogarithm at 1", Acb::new(1.0 - 2f64.powi(-30), 0), 30, |z| {
        polylog_jet(&1.25.into(), &z.re.clone().into(), PolylogMethod::Best, 1, 100)
    });
    check_spread("deflated zeta", one.clone(), 0, |s| summed_jet(s, &one, Pole::Removed, 2, 60));
    check_spread("reciprocal gamma", Acb::zero(), -1, |z| {
        line(z.clone()).rgamma_series(3, 60).coefficients().to_vec()
    });
    check_spread("2F1 at integers", 2.into(), 20, |c| {
        vec![Acb::new(0.9375, 0.125).hypergeometric_2f1(
            &0.5.into(),
            &1.5.into(),
            c,
            Normalization::Regularized,
            99,
        )]
    });
    cases(60, |rng| {
        let (centre, depth) = (in_square(rng, -30.0, 6.0), rng.below(8));
        check_spread("Airy", centre, depth, |z| airy::values(z, [true; 4], 40).to_vec());
    });
    check_spread("singular determinant", one.clone(), 8, |z| {
        let entry = |i: usize, j: usize| if i == j && i > 0 { z.clone() } else { one.clone() };
        vec![Matrix::from_fn(3, 3, entry).det_lu(60).unwrap()]
    });
}

#[test]
fn integrals_zeros_and_quantiles() {
    use crate::proofs::*;

    let integral = |rng: &mut Rng, prec| {
        let (rate, pole) = (between(rng, 0.5, 2.0), between(rng, 1.0, 3.0));
        let start = End::at(0).power(in_square(rng, -0.9, 2.0)).log(rng.below(3) as u32);
        let end = End::infinite(TailMajorant::new(1).power(-1).decay(rate.clone(), 1));
        let g = |x: crate::formula::ComplexAt| (-(&x * &rate)).exp(prec + 32).at(prec + 32) / (x + &pole);
        vec![improper_integral(g, &start, &end, prec, Work::default()).proved().unwrap()]
    };
    check("end of an integral", 90, integral);
    check("tail of an integral", 90, integral);
    check("secant", 200, |rng, prec| {
        let (c, corner) = (in_square(rng, 0.5, 1.5), Acb::new(1, 1));
        let f = |z: crate::formula::ComplexAt| z.exp(prec + 32).at(prec + 32) - &c;
        zeros_in_rectangle(f, &-&corner, &corner.mul_2exp(1), prec, Work::default())
            .proved()
            .unwrap()
            .isolated
    });
    check("quantile", 200, |rng, prec| {
        let (a, b, p) = (between(rng, 0.1, 9.0), between(rng, 0.1, 9.0), between(rng, 0.01, 0.99));
        let tail = pick(rng, &[ProbabilityTail::Lower, ProbabilityTail::Upper]);
        vec![gamma_quantile(&a, &p, tail, prec), beta_quantile(&a, &b, &p, tail, prec)]
    });
}
