//! Integer and rational arguments.

use super::{Gamma, bit_length, products::product_of, working};
use crate::{
    Arb, Ball, Int, Lower, Rational, Upper,
    approx::{Term, binary_split},
    kernel::thresholds::RUNNING_PRODUCT,
    truncation::aim,
};

/// From this precision on, the gamma function of a short fraction is summed by binary splitting.
const SPLITTING_PREC: i64 = 2000;

/// The factorials that fit in two words.
static FACTORIALS: [u128; 35] = {
    let (mut table, mut n) = ([1; 35], 1);
    while n < table.len() {
        table[n] = table[n - 1] * n as u128;
        n += 1;
    }
    table
};

/// The central binomial coefficients whose recurrence stays in two words.
static CENTRAL: [u128; 62] = {
    let (mut table, mut n) = ([1; 62], 1);
    while n < table.len() {
        table[n] = table[n - 1] * (4 * n as u128 - 2) / n as u128;
        n += 1;
    }
    table
};

/// `n!`, from the table and words.
pub(super) fn short_factorial(n: u64, prec: i64) -> Arb {
    let last = FACTORIALS.len() as u64 - 1;
    if n <= last {
        return Arb::from_words(FACTORIALS[n as usize], prec);
    } else if n > last + 8 * RUNNING_PRODUCT.0 {
        return Arb::progression_product(1, 1, n, prec);
    }
    let (mut product, mut word) = (Arb::from(FACTORIALS[last as usize]).at(working(prec)), 1u64);
    for k in last + 1..=n {
        word = word.checked_mul(k).unwrap_or_else(|| {
            product *= word;
            k
        });
    }
    product.get().mul(word, prec)
}

/// The gamma function of an integer, if that is from 1 to 200. It needs no particular floating-point modes.
#[inline]
pub fn small_gamma(n: &Int, prec: i64) -> Option<Arb> {
    n.to_u64().filter(|n| (1..=200).contains(n)).map(|n| short_factorial(n - 1, prec))
}

/// ```
/// use ballast::{Arb, Ball, Rational};
///
/// assert_eq!(Arb::factorial(10, 64), Arb::from(3_628_800));
/// assert_eq!(Arb::binomial_u64(10, 3, 64), Arb::from(120));
/// assert!(Arb::gamma_rational(&Rational::new(1, 2)?, 64).overlaps(&Arb::sqrt_pi(64)));
/// # Ok::<(), ballast::Error>(())
/// ```
impl Arb {
    /// The product of `first + k step` over `k < n`, several factors to a word. They must fit words.
    pub(crate) fn progression_product(first: u64, step: u64, n: u64, prec: i64) -> Arb {
        let packed = 64 / bit_length(first + n.saturating_sub(1) * step) as u64;
        let word = |index: u64| (index * packed..n.min((index + 1) * packed)).map(|k| first + k * step);
        if n <= packed {
            return Arb::from_words(word(0).product::<u64>().into(), prec);
        }
        let wp = working(prec) + bit_length(n);
        let (count, factor) = (n.div_ceil(packed), |index| Arb::from(word(index).product::<u64>()));
        if count > RUNNING_PRODUCT.0 {
            return product_of(count, wp, factor).rounded(prec);
        }
        let mut product = factor(0).at(wp);
        (1..count).for_each(|index| product *= factor(index));
        product.rounded(prec)
    }

    /// `n!`, exactly if it fits the precision.
    #[doc(alias = "arb_fac_ui")]
    pub fn factorial(n: u64, prec: i64) -> Arb {
        if n < 200 { short_factorial(n, prec) } else { Arb::from(n).add(1, 65).gamma(prec) }
    }

    /// `n (n - 2) (n - 4) ...`, down to 1 or 2.
    #[doc(alias = "arb_doublefac_ui")]
    pub fn double_factorial(n: u64, prec: i64) -> Arb {
        let (half, wp) = (n / 2, working(prec));
        if n.is_multiple_of(2) {
            Arb::factorial(half, prec).mul_2exp(half)
        } else if half <= wp.max(200) as u64 {
            Arb::progression_product(3, 2, half, prec)
        } else {
            Arb::factorial(n, wp).div(Arb::factorial(half, wp).mul_2exp(half), prec)
        }
    }

    /// The binomial coefficient of two words.
    #[doc(alias = "arb_bin_uiui")]
    pub fn binomial_u64(n: u64, k: u64, prec: i64) -> Arb {
        let Some(rest) = n.checked_sub(k) else { return Arb::zero() };
        let (k, wp) = (k.min(rest), working(prec));
        // The result is at least 2^k. If it may fit, room for k! keeps the numerator exact.
        let room = if k <= wp as u64 { k as i64 * bit_length(k) } else { 0 };
        Arb::from(n).binomial(k, wp + room).rounded(prec)
    }

    /// The binomial coefficient of `2n` and `n`, exactly if it fits the precision.
    #[doc(alias = "arb_hypgeom_central_bin_ui")]
    pub fn central_binomial(n: u64, prec: i64) -> Arb {
        let wp = working(prec);
        if let Some(&binomial) = CENTRAL.get(n as usize) {
            return Arb::from_words(binomial, prec);
        } else if n <= wp as u64 / 2 + 32 {
            let odd = Arb::progression_product(1, 2, n, wp + n as i64 * bit_length(n));
            return odd.mul_2exp(n).div(Arb::factorial(n, wp + n as i64 * bit_length(n)), prec);
        }
        let half = Arb::from(n).add(Arb::from(0.5), 70).gamma(wp).mul_2exp(n).mul_2exp(n);
        half.div(Arb::factorial(n, wp).mul(Arb::sqrt_pi(wp), wp), prec)
    }

    /// The rising factorial `x (x + 1) ... (x + n - 1)` of a fraction.
    #[doc(alias = "arb_rising_fmpq_ui")]
    pub fn rising_rational(x: &Rational, n: u64, prec: i64) -> Arb {
        let (p, q, wp) = (x.numerator(), x.denominator(), working(prec) + bit_length(n));
        if n > 4 * wp.max(256) as u64 {
            return fraction(x, wp).rising_u64(n, prec);
        }
        let product = match (p.to_u64(), q.to_u64()) {
            (Some(p @ 1..0x1_0000_0000), Some(q @ ..0x1_0000)) if n < 1 << 32 => {
                Arb::progression_product(p, q, n, wp)
            }
            _ => product_of(n, wp, |k| Arb::from(&(p + &(q * &Int::from(k))))),
        };
        if *q == 1 { product.rounded(prec) } else { product.div(Arb::from(q).pow_u64(n, wp), prec) }
    }

    /// The gamma function of a fraction.
    #[doc(alias = "arb_gamma_fmpq")]
    #[doc(alias = "arb_hypgeom_gamma_fmpq")]
    pub fn gamma_rational(x: &Rational, prec: i64) -> Arb {
        let (q, wp) = (x.denominator(), working(prec));
        if *q == 1 {
            return small_gamma(x.numerator(), prec).unwrap_or_else(|| Arb::from(x.numerator()).gamma(prec));
        }
        let (floor, p) = x.numerator().div_rem_floor(q);
        let special = *q == 2 || wp >= SPLITTING_PREC && q.bits() <= 64;
        let Some(n) = floor.to_i64().filter(|n| special && n.unsigned_abs() <= wp as u64) else {
            return fraction(x, wp).gamma(prec);
        };
        let part = Rational::new(&p, q).expect("a denominator is not zero");
        let base = if *q == 2 { Arb::sqrt_pi(wp) } else { gamma_of_proper_fraction(&part, wp) };
        if n >= 0 {
            base.mul(Arb::rising_rational(&part, n.unsigned_abs(), wp), prec)
        } else {
            base.div(Arb::rising_rational(x, n.unsigned_abs(), wp), prec)
        }
    }
}

/// A ball for `x` that leaves `prec` bits in its gamma function, even next to a pole.
fn fraction(x: &Rational, prec: i64) -> Arb {
    Arb::from_rational(x, prec + x.numerator().bits() + 30)
}

/// `gamma(a)` for `0 < a < 1`, from Euler's integral cut at `N`.
///
/// The part below is `N^a exp(-N)` times the sum of `N^k / (a (a + 1) ... (a + k))`, whose terms
/// are at most `N^k / (a k!)`. The part above is at most `exp(-N)`, as `t^(a - 1) <= 1` there.
fn gamma_of_proper_fraction(a: &Rational, prec: i64) -> Arb {
    let (p, q, wp) = (a.numerator(), a.denominator(), prec + 2 * bit_length(prec as u64));
    let cut = (0.694 * (aim("Euler's integral", wp) + q.bits()) as f64) as u64 + 1;
    let terms = (2.719 * cut as f64) as u64 + 2;
    let scaled_cut = q * &Int::from(cut);
    let (sum, denominator) = binary_split(0..terms, &Arb::one(), wp, |k| {
        Term::ratio(if k == 0 { q } else { &scaled_cut }, &(p + &(q * &Int::from(k))))
    });
    let tail = Upper::from(cut).exp_tail(terms) * Arb::from(q).abs_upper();
    let sum = sum.div(denominator, wp).with_error(&tail);
    let factor = Arb::from(cut).log(wp).mul(p, wp).div(q, wp).sub(cut, wp).exp(wp);
    sum.mul(factor, prec).with_error(&Lower::from(cut).exp_neg())
}
