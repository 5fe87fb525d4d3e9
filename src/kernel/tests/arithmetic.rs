//! The limb kernels against FLINT's integers.

use super::super::{columns, limbs, mul, newton};
use crate::{
    Int, Rng,
    testing::{cases, pick},
};

fn digits(rng: &mut Rng, len: usize) -> Vec<u64> {
    let style = rng.below(4);
    let mut limb = || {
        let word = rng.word();
        match style {
            0 => u64::MAX,
            1 => pick(rng, &[0, u64::MAX, u64::MAX, 1, word]),
            _ => word,
        }
    };
    (0..len).map(|_| limb()).collect()
}

fn length(rng: &mut Rng, max: i64) -> usize {
    let range = pick(rng, &[10, 30, 30, 100, max]);
    1 + rng.below(range) as usize
}

fn int(x: &[u64]) -> Int {
    Int::from_limbs(x, false)
}

fn bits(x: &[u64]) -> i64 {
    64 * x.len() as i64
}

#[test]
fn whole_products_are_exact_and_short_ones_within_their_bound() {
    cases(3000, |rng| {
        let lengths = [length(rng, 1800), length(rng, 1800)];
        let [x, y] = lengths.map(|len| digits(rng, len));
        let y = if rng.one_in(5) { &x } else { &y };
        let product = int(&x) * int(y);
        let mut z = vec![7; x.len() + y.len()];
        mul::mul(&mut z, &x, y);
        assert_eq!(int(&z), product);

        let mut high = vec![7; 1 + rng.below(z.len() as i64 + 2) as usize];
        mul::mul_high(&mut high, &x, y);
        let loss = (product >> (bits(&z) - bits(&high))) - int(&high);
        let allowed = if high.len() >= z.len() {
            1
        } else {
            mul::high_product_loss(x.len().min(y.len()).min(high.len()))
        };
        assert!(loss >= 0 && loss < allowed as i64, "{lengths:?}, {}: {loss}", high.len());
    });
}

#[test]
fn shifts_and_shifted_sums_are_exact() {
    cases(20000, |rng| {
        let lengths = [length(rng, 40), length(rng, 40)];
        let [x, y] = lengths.map(|len| digits(rng, len));
        let (offset, shift, subtract) = (rng.below(12) as usize, rng.below(3000) - 2000, rng.one_in(2));
        let mut z = vec![7; offset + x.len() + rng.below(10) as usize];
        let wrapped = |n: Int, z: &[u64]| &n - (&n >> bits(z) << bits(z));
        let term = int(&y) << shift;
        let dropped = limbs::place(&mut z, &y, shift);
        assert_eq!((int(&z), dropped), (wrapped(term.clone(), &z), &term >> shift != int(&y)));
        limbs::shifted_sum(&mut z, &x, offset, &y, shift, subtract);
        assert_eq!(
            int(&z),
            wrapped((int(&x) << (64 * offset as i64)) + if subtract { -term } else { term }, &z)
        );
    });
}

#[test]
fn newton_quotients_and_roots_are_within_their_bound() {
    cases(2000, |rng| {
        let lengths = [length(rng, 400), length(rng, 400), length(rng, 400) + 1];
        let [x, mut y, mut z] = lengths.map(|len| digits(rng, len));
        let (top, point) = (y.len() - 1, bits(&z) - 64);
        y[top] |= 1 << 63;
        newton::div(&mut z, Some(&x), &y);
        let quotient = (int(&x) << (point + bits(&y))).div_rem_floor(&(int(&y) << bits(&x))).0;
        assert!((quotient - int(&z)).bits() < 20);
        y[top] >>= rng.below(2);
        newton::sqrt(&mut z, &y);
        assert!(((int(&y) << (2 * point - bits(&y))).sqrt_rem().0 - int(&z)).bits() < 20);
    });
}

#[test]
fn quotients_and_roots_by_columns_are_within_a_unit() {
    let mut found = [0; 2];
    cases(20000, |rng| {
        let lengths = [length(rng, 40), length(rng, 40), length(rng, 40) + 1];
        let [x, mut y, mut z] = lengths.map(|len| digits(rng, len));
        let (top, point) = (y.len() - 1, bits(&z) - 64);
        y[top] |= 1 << 63;
        if columns::div(&mut z, &x, &y).is_some() {
            let quotient = (int(&x) << (point + bits(&y))).div_rem_floor(&(int(&y) << bits(&x))).0;
            assert!((0..=1).contains(&(int(&z) - quotient).saturating_i64()));
            found[0] += 1;
        }
        y[top] >>= rng.below(2);
        if columns::sqrt(&mut z, &y).is_some() {
            let root = (int(&y) << (2 * bits(&z) - bits(&y))).sqrt_rem().0;
            assert!((0..=1).contains(&(int(&z) - root).saturating_i64()));
            found[1] += 1;
        }
    });
    assert!(found[0] > found[1] / 2 && found[1] > found[0] / 2);
}

#[test]
fn unrolled_short_products_are_within_their_bound() {
    cases(5000, |rng| {
        let len = 2 + rng.below(30) as usize;
        let lengths =
            [len, len - rng.below(2) as usize * rng.below(len as i64) as usize, len + rng.below(2) as usize];
        let [x, y, mut z] = lengths.map(|len| digits(rng, len));
        if z.len() < x.len() + y.len() {
            let mut chained = z.clone();
            columns::mul_high(&mut z, &x, &y);
            let loss = ((int(&x) * int(&y)) >> (bits(&x) + bits(&y) - bits(&z))) - int(&z);
            assert!(loss >= 0 && loss <= len as i64, "{lengths:?}");
            if mul::on_carry_chains(&mut chained, &x, &y) {
                assert!(
                    (0..=loss.saturating_i64()).contains(&(int(&chained) - int(&z)).saturating_i64()),
                    "{lengths:?}"
                );
            }
        }
    });
}
