//! Fixed point and its evaluators against exact arithmetic, in every floating-point environment.

use crate::{
    Acb, Arb, Arf, Ball, PREC_EXACT, Rng, Round, Upper,
    approx::{
        Counted, Fixed, FixedPoint, FixedWeights, Storage, for_length,
        goertzel::{Tabulated, Windowed, small_sum},
        rectangular::{WordSeries, sum_of_ratios},
        ulps,
    },
    machine::modes::in_every_environment,
    testing::{cases, float, pick},
};

/// A limb that often makes a product lose the most.
fn limb(rng: &mut Rng) -> u64 {
    let word = rng.word();
    pick(rng, &[word, word, !0, !0, 0])
}

fn exact(x: &[u64]) -> Arb {
    x.to_vec().take_float(0).into()
}

/// A fraction below `2^-shift` in size, and a number at one end of what its count allows.
fn counted<const N: usize>(rng: &mut Rng, shift: u64) -> (Counted<N>, Arb) {
    let mut value = Fixed([(); N].map(|()| limb(rng)));
    value.0[N - 1] =
        ((value.0[N - 1] as i64).clamp(i64::MIN + (1 << 30), i64::MAX - (1 << 30)) >> (shift - 1)) as u64;
    let ulps = pick(rng, &[0, 0, 1, 1 << 20]);
    let offset = Arb::from(ulps as i64 * pick(rng, &[-1, 1])).mul_2exp(-64 * N as i64);
    (Counted { value, ulps }, exact(&value.0).add(offset, PREC_EXACT))
}

/// Asserts that a ball holds the truth, with a radius of at most `2^exp`.
#[track_caller]
fn assert_holds<T: Ball>(ball: &T, truth: &T, exp: i64) {
    assert!(ball.contains(truth) && ball.radius() <= Upper::pow2(exp), "{ball:?} for {truth:?}");
}

#[test]
fn products_of_any_length_lose_what_is_stated() {
    cases(3000, |rng| {
        let len = pick(rng, &[1, 2, 3, 4, 5, 7, 12, 17, 20, 30, 70, 150, 600]);
        let are_ones = rng.one_in(4);
        let [x, y] =
            [(); 2].map(|()| (0..len).map(|_| if are_ones { !0 } else { limb(rng) }).collect::<Vec<_>>());
        let product = || {
            let mut z = vec![0; len];
            z.set_product(&x, &y);
            z
        };
        for z in in_every_environment(product) {
            let lost =
                exact(&x).mul(exact(&y), PREC_EXACT).sub(exact(&z), PREC_EXACT).mul_2exp(64 * len as i64);
            assert!(lost.is_nonnegative() && lost.certainly_lt(&ulps::product(len).into()));
        }
    });
}

fn weighted_sum<F: Storage>(rng: &mut Rng, len: usize) {
    let weights = [(); 3].map(|()| {
        let any = float(rng, 64 * len as i64 + 9, 200);
        let any = any.mul_2exp(-any.magnitude().max(0));
        pick(rng, &[any.clone(), any, Arf::ZERO, Arf::ONE, -Arf::ONE])
    });
    let negated = [(); 3].map(|()| rng.one_in(2));
    let terms = [(); 3].map(|()| {
        let mut x = F::zero(len);
        x.limbs_mut().fill_with(|| limb(rng));
        x.shift_right(2);
        x
    });
    let map = FixedWeights::<F, 3>::new(std::array::from_fn(|k| (&weights[k], negated[k])), len);
    let (zero, mut sum, mut spare) = (F::zero(len), F::zero(len), [F::zero(len), F::zero(len)]);
    map.apply(&mut sum, terms.each_ref(), &mut spare);
    let error = (0..3).fold(exact(sum.limbs()), |rest, k| {
        let weight = if negated[k] { weights[k].clone() } else { -weights[k].clone() };
        exact(terms[k].limbs()).fma(Arb::from(weight), rest, PREC_EXACT)
    });
    // The cut weights add less than an ulp in all.
    assert!(error.abs_upper() <= Upper::new(3 * ulps::product(len) + 1, -64 * len as i64));
    map.apply(&mut sum, [&zero; 3], &mut spare);
    assert_eq!(sum.limbs(), zero.limbs());
}

#[test]
fn weighted_sums_lose_what_is_stated() {
    cases(3000, |rng| {
        let len = pick(rng, &[2, 3, 5, 8, 9, 20]);
        for_length!([2 3 5 8], len, weighted_sum(rng, len));
    });
}

fn operations<const N: usize>(rng: &mut Rng) {
    let ((x, a), (y, b)) = (counted::<N>(rng, 1), counted::<N>(rng, 1));
    let ((u, c), (v, d)) = (counted::<N>(rng, 2), counted::<N>(rng, 2));
    let long = float(rng, 64 * N as i64 + 70, 2);
    let truths = [
        a.mul(&b, PREC_EXACT),
        a.square(PREC_EXACT),
        c.add(&d, PREC_EXACT),
        c.sub(&d, PREC_EXACT),
        long.mul_2exp(-3).into(),
    ];
    for results in in_every_environment(|| {
        [x * y, x.square(), u + v, u - v, Counted::new(&long, 3)].map(|z| z.to_ball(0))
    }) {
        results.iter().zip(&truths).for_each(|(ball, truth)| assert_holds(ball, truth, 22 - 64 * N as i64));
    }
}

#[test]
fn each_operation_counts_its_ulps() {
    cases(1000, |rng| {
        [operations::<1>, operations::<2>, operations::<5>, operations::<9>]
            .iter()
            .for_each(|check| check(rng))
    });
}

fn horner(coefficients: &[Arb], x: &Acb) -> Acb {
    coefficients.iter().rev().fold(Acb::zero(), |sum, c| sum.fma(x, c, PREC_EXACT))
}

#[test]
fn a_small_sum_counts_the_errors_of_its_entries_and_its_point() {
    cases(1000, |rng| {
        let (entries, truths): (Vec<_>, Vec<_>) = (0..=rng.below(12)).map(|_| counted::<2>(rng, 2)).unzip();
        let [(re, a), (im, b)] = [(); 2].map(|()| counted::<2>(rng, 4));
        let (table, x): (Vec<_>, _) = (entries.iter().map(|entry| entry.value).collect(), Acb::new(a, b));
        let entry_ulps = entries.iter().map(|entry| entry.ulps).max().unwrap();
        for [re, im] in in_every_environment(|| small_sum(&table, entry_ulps, [re, im])) {
            assert_holds(
                &Acb::new(re.to_ball(0), im.to_ball(0)),
                &horner(&truths, &x).mul(&x, PREC_EXACT),
                23 - 128,
            );
        }
    });
}

/// Numbers below `2^(-fall k)`, each times `weight`.
struct Falling {
    numbers: Vec<Arf>,
    fall: i64,
    weight: u64,
}

impl Tabulated for Falling {
    fn coefficient(&self, k: usize) -> (&[u64], bool, i64) {
        (self.numbers[k].limbs(), self.numbers[k].is_negative(), self.numbers[k].exponent().clamped())
    }

    fn weight(&self, _: usize) -> u64 {
        self.weight
    }

    fn envelope(&self, k: usize) -> i64 {
        -self.fall * k as i64
    }
}

#[test]
fn a_windowed_sum_holds_its_polynomial() {
    cases(300, |rng| {
        let (terms, bits, scale) = (1 + rng.below(30), pick(rng, &[20, 100, 600, 1300]), rng.below(3));
        let (fall, weight, zeros) =
            (rng.below(2 * bits / terms), pick(rng, &[1, 1, 1000]), pick(rng, &[0, 0, 3, 40]));
        let numbers = (0..terms).map(|k| float(rng, bits + 70, 0).mul_2exp(-(fall + scale) * k)).collect();
        let series = Falling { numbers, fall, weight };
        let coefficients: Vec<_> =
            series.numbers.iter().map(|c| Arb::from(c.clone()).mul(weight, PREC_EXACT)).collect();
        let plan = Windowed { terms: terms as usize, scale, gain: 16 * zeros as usize, bits, weight };
        let u = Acb::from_parts(|_| float(rng, bits + 70, 0).mul_2exp(scale - zeros - 1).into());
        for (real, complex) in
            in_every_environment(|| (plan.sum(&series, &u.re, 0), plan.sum(&series, &u, 0)))
        {
            assert_holds(&real, &horner(&coefficients, &u.re.clone().into()).re, 16 - bits);
            assert_holds(&complex, &horner(&coefficients, &u), 17 - bits);
        }
    });
}

/// Limbs of all ones make a product lose the most, and with two terms no other error hides that.
#[test]
fn a_windowed_sum_counts_its_products_and_the_error_that_it_is_given() {
    for bits in [500, 1000] {
        let ones = Arf::ONE.sub(&Arf::pow2(-2 * bits), PREC_EXACT, Round::Down);
        let series = Falling { numbers: vec![ones.clone(); 2], fall: 0, weight: 1 };
        let (plan, u) = (Windowed { terms: 2, scale: 0, gain: 0, bits, weight: 1 }, Arb::from(ones));
        let truth = u.fma(&u, &u, PREC_EXACT);
        assert_holds(&plan.sum(&series, &u, 0), &truth, 8 - bits);
        let moved = truth.add(Arb::from(1000).mul_2exp(-bits), PREC_EXACT);
        assert_holds(&plan.sum(&series, &u, 1000), &moved, 11 - bits);
    }
}

/// Ratios, and the exponent of each term.
struct Listed(Vec<(i64, i64)>, Vec<i64>);

impl WordSeries for Listed {
    fn terms(&self) -> u64 {
        self.1.len() as u64
    }

    fn ratio(&self, k: u64) -> (i64, i64) {
        self.0[k as usize]
    }

    fn peak(&self) -> i64 {
        *self.1.iter().max().unwrap()
    }

    fn depth(&self, k: u64) -> i64 {
        self.peak() - self.1[k as usize]
    }

    fn greatest_depth(&self) -> i64 {
        self.peak() - self.1.iter().min().unwrap()
    }
}

#[test]
fn a_sum_of_ratios_holds_its_terms() {
    cases(500, |rng| {
        let (prec, size) = (pick(rng, &[30, 64, 300, 900]), pick(rng, &[3, 1000, 1 << 40]));
        let x = float(rng, prec + 200, 8);
        let mut word = || (1 + rng.below(size)) * pick(rng, &[1, 1, -1]);
        let ratios: Vec<_> = (0..word().abs() % 60).map(|_| (word(), word())).collect();
        let mut terms = vec![Arb::one()];
        for &(p, q) in &ratios {
            terms.push((terms[terms.len() - 1].at(4000) * &x * p / q).get());
        }
        if x.is_zero() || x.magnitude().abs() > 20 {
            return;
        }
        let series = Listed(ratios, terms.iter().map(|term| term.abs_upper().exponent().clamped()).collect());
        let truth = terms.iter().fold(Arb::zero(), |sum, term| sum.add(term, 4000));
        for sum in in_every_environment(|| sum_of_ratios(&series, &x, prec)) {
            assert_holds(&sum, &truth, series.peak() + 12 - prec);
        }
    });
}
