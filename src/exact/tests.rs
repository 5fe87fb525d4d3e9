//! Exact arithmetic against machine integers and identities. With the feature `flint` the public calls reach the lent routines.

use super::{
    Int, IntPoly, Rational, Rng, int_matrix,
    primes::{is_prime, primes},
    squarefree,
    symbols::{jacobi, sqrt_mod_prime},
    words::{factor, mul_mod, pow_mod},
};
use crate::{
    Arb, Ball,
    testing::{cases, pick},
};

/// A word near one of the places where the representation changes.
fn edge(rng: &mut Rng) -> i128 {
    let (word, near) = (i128::from(rng.word() >> rng.below(64)), i128::from(rng.below(5) - 2));
    (pick(rng, &[0, 1 << 31, 1 << 62, 1 << 63, word]) + near).min((1 << 63) + 2) * pick(rng, &[1, -1])
}

#[track_caller]
fn assert_is(x: Int, value: i128) {
    assert_eq!(x.to_string(), value.to_string());
    assert_eq!(x.is_small(), value.unsigned_abs() < 1 << 62, "{value} is in the wrong form");
}

#[test]
fn integers_agree_with_machine_integers_around_a_word() {
    cases(20_000, |rng| {
        let (a, b, shift) = (edge(rng), edge(rng), rng.below(63));
        let (x, y) = (Int::from(a), Int::from(b));
        assert_is(&x + &y, a + b);
        assert_is(x.clone() - &y, a - b);
        assert_is(x.clone() * &y, a * b);
        assert_is(-&x, -a);
        assert_is(&x << shift, a << shift);
        assert_is(&x >> (2 * shift), a >> (2 * shift));
        assert_is(x.pow(2), a * a);
        assert_is(x.abs().sqrt_rem().0, a.abs().isqrt());
        assert_is(Int::from_digits(&a.to_string(), 10).unwrap(), a);
        assert_is(x.gcd(&y), super::words::gcd(a.unsigned_abs() as u64, b.unsigned_abs() as u64).into());
        assert_eq!(x.cmp(&y), a.cmp(&b));
        if b != 0 {
            let (quotient, floor) = (x.div_rem_floor(&y), (a * b.signum()).div_euclid(b.abs()));
            assert_is(quotient.0, floor);
            assert_is(quotient.1, a - floor * b);
        }
    });
}

#[test]
fn gaps_are_clamped_differences() {
    cases(5000, |rng| {
        let x = rng.corner_int(200);
        let y = if rng.one_in(3) { rng.corner_int(200) } else { &x + Int::from(edge(rng)) };
        assert_eq!(x.gap(&y), (&x - &y).saturating_i64().clamp(-1 << 60, 1 << 60));
    });
}

#[test]
fn a_built_value_is_dropped_once_also_after_a_panic() {
    let (shared, build) = (std::rc::Rc::new(()), |shared: std::rc::Rc<()>, fails: bool| {
        super::returning::build(move |list: &mut Vec<_>| {
            list.push(shared);
            assert!(!fails, "on purpose");
        })
    });
    let list = build(shared.clone(), false);
    assert_eq!((list.len(), std::rc::Rc::strong_count(&shared)), (1, 2));
    assert!(std::panic::catch_unwind(|| build(shared.clone(), true)).is_err());
    assert_eq!(std::rc::Rc::strong_count(&shared), 2);
}

#[test]
fn long_integers_keep_their_identities() {
    cases(500, |rng| {
        let [x, y] = [(); 2].map(|()| rng.corner_int(12_000));
        let mut product = x.clone();
        product *= &y;
        assert_eq!((&x + &y).pow(2) - x.pow(2) - y.pow(2), &product << 1);
        assert!(y.is_zero() || product.div_rem_floor(&y) == (x.clone(), Int::ZERO));
        assert!(x.bits() <= 12_000 && Int::from_digits(&x.to_digits(7), 7) == Some(x));
    });
}

#[test]
fn integers_may_be_freed_on_another_thread_and_after_a_clean_up() {
    let make = || (0..5000).map(|k| Int::from(k + 1) << 100).collect::<Vec<_>>();
    let numbers = std::thread::spawn(make).join().unwrap();
    drop(make());
    super::free_caches();
    assert_eq!(numbers, make());
}

#[test]
fn random_words_are_the_same_on_each_host() {
    let mut rng = Rng::new(7);
    assert_eq!([rng.word(), rng.word()], [11_637_054_361_086_143_354, 6_360_538_835_288_897_242]);
}

#[test]
fn fractions_form_an_ordered_field_in_lowest_terms() {
    cases(3000, |rng| {
        let bits = pick(rng, &[3, 8, 70, 300]);
        let [a, b, c, d] = [(); 4].map(|()| rng.corner_int(bits));
        let (Ok(x), Ok(y)) = (Rational::new(&a, &b), Rational::new(&c, &d)) else { return };
        assert_eq!(Ok(&x + &y), Rational::new(&a * &d + &c * &b, &b * &d));
        assert_eq!(Ok(&x * &y), Rational::new(&a * &c, &b * &d));
        assert_eq!(y.recip(), Rational::new(&d, &c));
        assert!(y.is_zero() || &x / &y * &y == x);
        assert_eq!(x.cmp(&y), (&x - &y).numerator().cmp(&Int::ZERO));
        assert_eq!([&x, &x, &x].into_iter().product::<Rational>(), x.pow(3));
        assert_eq!([&x, &y, &x].into_iter().sum::<Rational>(), 2 * &x + &y);
        assert!((Rational::from(0)..1.into()).contains(&(&x - &x.floor())));
    });
}

#[test]
fn words_are_factored_into_primes() {
    let mut sieve = vec![true; 70_000];
    for n in 2..sieve.len() {
        assert_eq!(is_prime(n as u64), sieve[n]);
        (2 * n..sieve.len()).step_by(n).for_each(|multiple| sieve[multiple] = false);
    }
    // The least composites that pass strong tests to the first 1, 4 and 9 primes.
    assert!([0, 1, 2047, 3_215_031_751, 3_825_123_056_546_413_051].iter().all(|&n| !is_prime(n)));
    assert!(factor(0).is_empty() && factor(1).is_empty());
    cases(300, |rng| {
        let prime = |rng: &mut Rng| (rng.word() >> (32 + rng.below(30))..).find(|&n| is_prime(n)).unwrap();
        let (p, q, word) = (prime(rng), prime(rng), rng.word().max(1));
        for n in [word, p.saturating_mul(q), p.saturating_pow(2), p.saturating_pow(3)] {
            let factors = factor(n);
            assert!(factors.is_sorted_by(|a, b| a.0 < b.0) && factors.iter().all(|&(p, _)| is_prime(p)));
            assert_eq!(factors.iter().map(|&(p, e)| p.pow(e)).product::<u64>(), n);
        }
    });
}

#[test]
fn modular_powers_are_repeated_products() {
    cases(2000, |rng| {
        let modulus =
            (pick(rng, &[u64::MAX, u64::MAX - 1, 1 << 63, 1, 2]) ^ rng.word() >> rng.below(64) >> 1).max(1);
        let (x, exponent) = (rng.word() >> rng.below(64), rng.below(200) as u64);
        let truth = (0..exponent).fold(1 % modulus, |power, _| mul_mod(power, x, modulus));
        assert_eq!(pow_mod(x, exponent, modulus), truth, "{x}^{exponent} modulo {modulus}");
    });
}

#[test]
fn residues_have_their_roots() {
    for p in primes().skip(1).take(60).chain([65_537, 998_244_353, u64::MAX - (1 << 32) + 2]) {
        for a in 1..p.min(200) {
            let is_square = pow_mod(a, p / 2, p) == 1;
            assert_eq!(jacobi(&(Int::from(a) - Int::from(p)), &p.into()) == 1, is_square);
            assert_eq!(sqrt_mod_prime(a, p).map(|root| mul_mod(root, root, p)), is_square.then_some(a));
        }
    }
}

fn times(f: &[Int], g: &[Int]) -> Vec<Int> {
    let mut h = vec![Int::ZERO; f.len() + g.len() - 1];
    (0..f.len()).for_each(|i| (0..g.len()).for_each(|j| h[i + j] += &f[i] * &g[j]));
    h
}

#[test]
fn squarefree_factors_have_their_multiplicities() {
    cases(300, |rng| {
        // Eisenstein's criterion makes these irreducible, and their degrees differ.
        let (mut f, mut expected) = (vec![rng.corner_int(70) * 2 + 1], vec![vec![Int::from(1)]; 4]);
        for degree in 1..=rng.below(6) {
            let (bits, power) = (pick(rng, &[1, 5, 100]), rng.below(4) as usize);
            let mut g: Vec<_> = (0..degree).map(|_| rng.corner_int(bits) * 4 + 2).collect();
            g.push(pick(rng, &[1, 1, i32::MAX]).into());
            g[0] = pick(rng, &[2, -2]).into();
            (0..power).for_each(|_| f = times(&f, &g));
            expected[power] = times(&expected[power], &g);
        }
        let expected: Vec<_> =
            expected.into_iter().zip(0..).filter(|(g, power)| g.len() > 1 && *power > 0).collect();
        assert_eq!(squarefree::factors(&f), expected);
        let f = IntPoly::from_iter(f);
        assert_eq!(f.is_squarefree(), expected.iter().all(|&(_, power)| power == 1));
        assert_eq!(
            f.squarefree_factors().iter().map(|(g, power)| (g.len() - 1) * power).sum::<usize>(),
            f.len() - 1
        );
    });
}

#[test]
fn a_cosine_and_its_conjugates_are_the_roots_of_its_minimal_polynomial() {
    assert_eq!(*IntPoly::cos_minpoly(0), [Int::from(1)]);
    for n in (1..70).chain([105, 128, 210, 385]) {
        let f = IntPoly::cos_minpoly(n);
        let units: Vec<_> = (0..=n / 2).filter(|&k| super::words::gcd(k, n) == 1).collect();
        assert!(f.len() == units.len() + 1 && f[units.len()] == 1);
        for k in units {
            let x = Arb::sin_cos_pi_rational(&Rational::new(2 * k, n).unwrap(), 400).1.mul_2exp(1);
            assert!(f.evaluate(&x, 400).abs_upper().cmp_2exp(-100).is_lt(), "{k} / {n}");
        }
    }
}

#[test]
fn products_of_integer_matrices_are_exact() {
    cases(200, |rng| {
        let (rows, cols) = (1 + rng.below(4) as usize, 1 + rng.below(4) as usize);
        let (inner, largest) = (pick(rng, &[1, 2, 7, 256, 600]), rng.one_in(3));
        let [a, b] = [rows, cols].map(|lines| {
            let (bits, sign) = (rng.below(400), pick(rng, &[1, -1]));
            let entry = |_| if largest { ((Int::from(1) << bits) - 1) * sign } else { rng.corner_int(bits) };
            (0..lines * inner).map(entry).collect::<Vec<_>>()
        });
        let entry = |at: usize| {
            (0..inner).fold(Int::ZERO, |sum, k| sum + &a[at / cols * inner + k] * &b[k * cols + at % cols])
        };
        let truth: Vec<_> = (0..rows * cols).map(entry).collect();
        assert_eq!(int_matrix::by_residues(&a, &b, inner), truth);
        assert_eq!(int_matrix::product(&a, &b, inner), truth);
    });
}

#[test]
fn the_shared_sort_is_the_standard_stable_one() {
    use super::sorting::StableSort;
    cases(500, |rng| {
        let most = pick(rng, &[4, 12, 300]);
        let (len, keys) = (rng.below(most), 1 + rng.below(40));
        let mut ours: Vec<_> = (0..len).map(|index| (rng.below(keys), index)).collect();
        let mut standard = ours.clone();
        ours.order_by_key(|pair| pair.0);
        standard.sort_by_key(|pair| pair.0);
        assert_eq!(ours, standard);
    });
}
