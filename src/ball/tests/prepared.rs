//! Dot products of factors of mixed lengths and widths, both prepared and plain, against exact arithmetic.

use crate::{
    Acb, Arb, Arf, Ball, PREC_EXACT, Rng, Sign, Upper,
    ball::{
        dot::prepared::{MAX_TERMS, Prepared, serves},
        dot_precise,
    },
    machine::modes::in_every_environment,
    testing::{cases, float, pick, precision, real},
};

/// A number that is often short, longer than the precision, or made of ones, which lose the most when they are cut.
fn factor(rng: &mut Rng, exact: bool, spread: i64, prec: i64) -> Arb {
    let bits = pick(rng, &[3, 53, prec, prec, 2 * prec + 70]);
    match rng.below(5) {
        0 => Arb::one().sub(Arb::from(Arf::pow2(-bits)), PREC_EXACT),
        1 if !exact => real(rng, bits, spread),
        _ => float(rng, bits, spread).into(),
    }
}

fn check<T: Ball>(rng: &mut Rng) -> bool {
    let (prec, exact, spread) = (precision(rng, 460), rng.one_in(2), pick(rng, &[0, 3, 70, 260]));
    let count = 2 + rng.below(MAX_TERMS as i64 - 1) as usize;
    let count = pick(rng, &[2, 3, count, MAX_TERMS]);
    let balls: Vec<T> = (0..2 * count).map(|_| T::from_parts(|_| factor(rng, exact, spread, prec))).collect();
    let pairs = || balls[..count].iter().zip(balls.iter().rev());
    let prepared = |bounded| {
        let (mut factors, mut z) = (Prepared::new(bounded), balls[0].clone());
        serves(prec).then(|| factors.read(&balls))??;
        factors.dot(&mut z, 0..count, 2 * count - 1, prec);
        Some(z)
    };
    let truth = dot_precise(None, Sign::Plus, pairs(), PREC_EXACT);
    let size = pairs().fold(Upper::ZERO, |size, (x, y)| size.max(x.abs_upper() * y.abs_upper()));
    let plain = T::dot(None, Sign::Plus, pairs(), prec);
    for z in in_every_environment(|| prepared(true)).into_iter().flatten().chain([plain]) {
        for (z, truth) in z.parts().zip(truth.parts()) {
            // The radius of the truth has been rounded up.
            let least = Arb::new(truth.mid.clone(), &truth.rad * Upper::from_f64(1.0 - 1e-8));
            let allowed = &truth.rad * Upper::from_f64(1.001)
                + z.abs_upper().mul_2exp(1 - prec)
                + size.mul_2exp(-prec - 8);
            assert!(z.contains(&least) && z.rad <= allowed, "{z:?} for {truth:?} at {prec}");
            assert!(
                z.is_exact() || !(exact && spread == 0 && balls.iter().all(|x| x.bits() + 8 <= prec / 2))
            );
        }
    }
    let Some(z) = prepared(false) else { return false };
    assert!(z.contains(&truth.midpoint()) && z.radius() <= size.mul_2exp(8 - prec), "{z:?} for {truth:?}");
    true
}

#[test]
fn mixed_factors_give_tight_enclosures() {
    let mut served = 0;
    cases(3000, |rng| served += usize::from(check::<Arb>(rng)) + usize::from(check::<Acb>(rng)));
    assert!(crate::testing::are_enough(served, 3000), "{served}");
}
