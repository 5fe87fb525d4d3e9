//! The Riemann zeta function at integers.

use super::{
    bernoulli::{self, Descending, factorial},
    dual::dual_split,
    euler_product::euler_product,
    growth::{guarded, nearest},
};
use crate::{
    Arb, Arf, Ball, Int, Rational, Upper,
    elementary::real::constants::product,
    kernel::{
        limbs::{self, limbs_for},
        thresholds::zeta_splitting_from,
    },
    truncation::aim,
};

/// Whether the Euler product needs no prime much beyond the precision.
fn product_suits(s: u64, prec: i64) -> bool {
    s > 2 && prec as f64 / (s - 1) as f64 <= (prec as f64 / 2.0).log2()
}

/// `ζ(s) = |B_s| factor / 2` for even `s > 0`, where the factor is `(2 π)^s / s!`.
fn from_bernoulli(number: &Rational, factor: &Arb, prec: i64) -> Arb {
    Arb::from_rational(number, prec).abs().mul(factor, prec).mul_2exp(-1)
}

/// The same with one division, for a tabulated `B_s`.
fn from_small_bernoulli(s: u64, prec: i64) -> Arb {
    let (numerator, denominator) = bernoulli::small_parts(s);
    let mut power = Arb::pi(prec).pow_u64(s, prec).mul(numerator.unsigned_abs(), prec);
    power.scale_2exp(s - 1);
    power.div(factorial(&s.into(), prec).mul(denominator, prec), prec)
}

fn even_factor(s: u64, prec: i64) -> Arb {
    Arb::pi(prec).mul_2exp(1).pow_u64(s, prec).div(factorial(&s.into(), prec), prec)
}

/// The degree `n` of Borwein's polynomial for which `(3 + sqrt 8)^-n < 2^(-2.54 n) <= 2^-prec`.
fn borwein_degree(prec: i64) -> u64 {
    aim("Borwein", prec) as u64 * 100 / 254 + 1
}

/// The ratio `c_k / c_(k-1)` of the magnitudes of the coefficients of `T_n(1 - 2 x)`.
fn borwein_ratio(n: u64, k: u64) -> ([u64; 2], [u64; 2]) {
    ([2 * (n + k - 1), n - k + 1], [k, 2 * k - 1])
}

/// `ζ(s)` from Borwein's approximation of `(1 - 2^(1 - s)) ζ(s)`, which for real `s >= 2` is off by at
/// most `3 (3 + sqrt 8)^-n` (An efficient algorithm for the Riemann zeta function, 2000).
fn from_alternating(eta: Arb, s: u64, prec: i64) -> Arb {
    let eta = eta.with_error(&Upper::new(3, -aim("Borwein", prec)));
    eta.add(eta.div_2exp_minus_one(s - 1, prec), prec)
}

/// Two factors, as one if that fits.
fn merged([a, b]: [u64; 2]) -> impl Iterator<Item = u64> {
    a.checked_mul(b).map_or([Some(a), Some(b)], |word| [Some(word), None]).into_iter().flatten()
}

/// Sets `z` to the floor of `z / base^exponent`, for a base that is not zero.
fn divide_by_power(z: &mut [u64], base: u64, mut exponent: u64) {
    let at_once = u64::from(64 / (base.ilog2() + 1));
    if exponent > 4 * at_once {
        let quotient = Int::from_limbs(z, false).div_rem_floor(&Int::from(base).pow(exponent)).0;
        z.fill(0);
        return quotient.with_limbs(|limbs| z[..limbs.len()].copy_from_slice(limbs));
    }
    while exponent > 0 {
        let (len, part) = (limbs::trim_high(z).len(), exponent.min(at_once));
        limbs::div_word(&mut z[..len], base.pow(part as u32));
        exponent -= part;
    }
}

/// `ζ(start + i step)` for `i < count` and `start >= 2`, by Borwein's sum of
/// `(-1)^(k-1) (c_k + ... + c_n) / k^s` over `c_0 + ... + c_n`, in integers. Nested floors of quotients
/// are one floor, so each of the `n` terms is off by less than 1.
pub fn borwein_run(start: u64, count: usize, step: u64, prec: i64) -> Vec<Arb> {
    if count == 0 {
        return Vec::new();
    }
    let working = guarded(prec);
    let n = borwein_degree(working);
    // Past this exponent, a power of 2 or more exceeds every numerator.
    let cap = 3 * n;
    // The total is below `2^(2.55 n)`. Two further limbs hold the factors of the ratio. Sums wrap, and none ends
    // below zero, since its terms grow to the last.
    let len = limbs_for(255 * n as i64 / 100 + 1) + 2;
    let (mut sums, mut space) = (vec![0; count * len], vec![0; 3 * len]);
    let (coefficient, space) = space.split_at_mut(len);
    let (total, term) = space.split_at_mut(len);
    coefficient[(2 * n as usize - 1) / 64] = 1 << ((2 * n - 1) % 64);
    for k in (1..=n).rev() {
        limbs::add_assign(total, coefficient);
        term.copy_from_slice(total);
        for (index, sum) in sums.chunks_mut(len).enumerate() {
            let exponent = if index == 0 { start } else { step };
            divide_by_power(term, k, exponent.min(cap / u64::from(k.ilog2().max(1)) + 1));
            match limbs::trim_high(term) {
                [] => break,
                term if k % 2 == 1 => limbs::add_assign(sum, term),
                term => limbs::sub_assign(sum, term),
            };
        }
        let (p, q) = borwein_ratio(n, k);
        for word in merged(q) {
            term.copy_from_slice(coefficient);
            limbs::mul_word(coefficient, term, word);
        }
        merged(p).for_each(|word| _ = limbs::div_word(coefficient, word));
    }
    let total = Int::from_limbs(total, false) + 1;
    let finish = |(sum, index): (&[u64], u64)| {
        let eta = Arb::from(&Int::from_limbs(sum, false)).with_error(&n.into()).div(&total, working);
        let value = match index.checked_mul(step).and_then(|offset| offset.checked_add(start)) {
            Some(s) if s <= cap => from_alternating(eta, s, working),
            // Here 0 < ζ(s) - 1 < 2^(1 - s).
            _ => Arb::one().with_error(&Upper::pow2(-(cap as i64))),
        };
        nearest(value, prec)
    };
    sums.chunks(len).zip(0..).map(finish).collect()
}

/// `ζ(s)` by binary splitting of Borwein's sum, arranged as the mean of the partial sums of the
/// alternating series with the weights `c_k`.
pub fn borwein_split(s: u64, prec: i64) -> Arb {
    let working = guarded(prec);
    if s < 2 || s > working as u64 {
        return Arb::zeta_u64(s, prec);
    }
    let n = borwein_degree(working);
    let (eta, _) = dual_split(n, working, |k| {
        let (p, q) = borwein_ratio(n, k);
        let (p, power) = (product(p), Arb::from(k).pow_u64(s, working));
        (
            [p.mul(&power, working), if k % 2 == 1 { p } else { -p }],
            [product(q).mul(power, working), Arb::zero()],
        )
    });
    nearest(from_alternating(eta, s, working), prec)
}

/// `ζ(start), ζ(start + 2), ...`.
pub fn same_parity_run(start: u64, count: usize, prec: i64) -> Vec<Arb> {
    let working = guarded(prec);
    let arguments = (0..count as u64).map(|index| start.checked_add(2 * index));
    // Past the largest word, ζ(s) lies between 1 and the value there, whose ball holds both.
    let single = |s: Option<u64>| Arb::zeta_u64(s.unwrap_or(u64::MAX), prec);
    let mut values: Vec<_> = arguments.clone().take(usize::from(start < 2)).map(single).collect();
    let first = start + 2 * values.len() as u64;
    let slow =
        arguments.clone().skip(values.len()).flatten().take_while(|&s| !product_suits(s, working)).count();
    if slow > 1 && first % 2 == 1 {
        values.extend(borwein_run(first, slow, 2, prec));
    } else if slow > 1 {
        let numbers: Vec<_> = Descending::new(first + 2 * (slow as u64 - 1)).take(slow).collect();
        let (mut factor, square) =
            (even_factor(first, working), Arb::pi(working).mul_2exp(1).square(working));
        for (number, s) in numbers.iter().rev().zip((first..).step_by(2)) {
            values.push(nearest(from_bernoulli(number, &factor, working), prec));
            factor = factor.mul(&square, working).div(product([s + 1, s + 2]), working);
        }
    }
    values.extend(arguments.skip(values.len()).map(single));
    values
}

impl Arb {
    /// The Riemann zeta function at an integer; indeterminate at the pole 1.
    ///
    /// ```
    /// use ballast::{Arb, Ball};
    ///
    /// assert!(Arb::zeta_u64(2, 100).mul(6, 100).overlaps(&Arb::pi(100).square(100)));
    /// ```
    #[doc(alias = "arb_zeta_ui")]
    #[doc(alias = "arb_zeta_ui_asymp", alias = "arb_zeta_ui_bernoulli")]
    #[doc(alias = "arb_zeta_ui_borwein_bsplit", alias = "arb_zeta_ui_euler_product")]
    pub fn zeta_u64(s: u64, prec: i64) -> Arb {
        let working = guarded(prec);
        match s {
            0 => Arb::from(-0.5),
            1 => Arb::indeterminate(),
            3 => Arb::apery(prec),
            // The terms from 3 on are below the integral from 2, which is at most `2^-s`.
            _ if s > prec.max(2) as u64 => Arb::new(Arf::ONE, Upper::pow2(-Int::from(s - 1))),
            _ if s.is_multiple_of(2) && s <= bernoulli::SMALL_MAX && working > 2 * s as i64 => {
                nearest(from_small_bernoulli(s, working), prec)
            }
            _ if product_suits(s, working) => nearest(euler_product(s, |_| 1, working), prec),
            _ if s.is_multiple_of(2) => {
                nearest(from_bernoulli(&bernoulli::exact(s), &even_factor(s, working), working), prec)
            }
            _ if working as f64 >= zeta_splitting_from(s) => borwein_split(s, prec),
            _ => borwein_run(s, 1, 0, prec).remove(0),
        }
    }

    /// The zeta function at `count` consecutive integers, which is faster than one at a time.
    #[doc(alias = "arb_zeta_ui_vec")]
    #[doc(alias = "arb_zeta_ui_vec_borwein", alias = "arb_zeta_ui_vec_even")]
    #[doc(alias = "arb_zeta_ui_vec_odd")]
    pub fn zeta_values(start: u64, count: usize, prec: i64) -> Vec<Arb> {
        let mut runs = [(start, count.div_ceil(2)), (start.saturating_add(1), count / 2)]
            .map(|(start, count)| same_parity_run(start, count, prec).into_iter());
        (0..count).filter_map(|index| runs[index % 2].next()).collect()
    }
}
