//! Chebyshev polynomials and Fibonacci numbers, by doubling the index.

use crate::{Arb, Ball, Int};

/// The bits of `n`, from the highest.
fn bits(n: u64) -> impl Iterator<Item = bool> {
    (0..64 - n.leading_zeros()).rev().map(move |bit| n >> bit & 1 == 1)
}

/// A doubling multiplies rounding errors by up to about 8.
fn working(n: u64, prec: i64) -> i64 {
    prec.saturating_add(3 * bits(n).count() as i64 + 2)
}

/// `2 a b - c`.
fn double_product<T: Ball>(a: &T, b: &T, c: &T, prec: i64) -> T {
    let mut product = a.mul(b, prec);
    product.scale_2exp(1);
    product.sub(c, prec)
}

/// `(T_n, T_(n+1))`, from `T_(m+n) = 2 T_m T_n - T_(m-n)`.
fn t_ladder<T: Ball>(x: &T, n: u64, prec: i64) -> (T, T) {
    let one = T::one();
    if n == 0 {
        return (one, x.clone());
    }
    let (mut low, mut high) = (x.clone(), double_product(x, x, &one, prec));
    for bit in bits(n).skip(1) {
        let odd = double_product(&low, &high, x, prec);
        (low, high) = match bit {
            true => (odd, double_product(&high, &high, &one, prec)),
            false => (double_product(&low, &low, &one, prec), odd),
        };
    }
    (low, high)
}

/// `(T_n(x), T_(n-1)(x))`.
pub(super) fn chebyshev_t_pair<T: Ball>(x: &T, n: u64, prec: i64) -> (T, T) {
    let (previous, value) = if n == 0 { (x.clone(), T::one()) } else { t_ladder(x, n - 1, working(n, prec)) };
    (value.rounded(prec), previous.rounded(prec))
}

/// `T_n(x)`. Each factor 2 of the index costs one squaring.
#[inline(never)]
pub(super) fn chebyshev_t<T: Ball>(x: &T, n: u64, prec: i64) -> T {
    if n == 0 {
        return T::one();
    }
    let (twos, working) = (n.trailing_zeros(), working(n, prec));
    let half = n >> twos >> 1;
    let (low, high) = t_ladder(x, half, working);
    let odd = if half == 0 { high } else { double_product(&low, &high, x, working) };
    (0..twos).fold(odd, |t, _| double_product(&t, &t, &T::one(), working)).rounded(prec)
}

/// `(U_n(x), U_(n-1)(x))`, from `U_2m = U_m^2 - U_(m-1)^2`, `U_(2m-1) = 2 U_(m-1) (U_m - x U_(m-1))`
/// and `U_(2m+1) = 2 U_m (x U_m - U_(m-1))`.
#[inline(never)]
pub(super) fn chebyshev_u_pair<T: Ball>(x: &T, n: u64, prec: i64) -> (T, T) {
    if n == 0 {
        return (T::one(), T::zero());
    }
    let working = working(n, prec);
    let (mut high, mut low, mut even, mut odd) = (x.mul_2exp(1), T::one(), T::zero(), T::zero());
    for bit in bits(n).skip(1) {
        even.set_mul(&high, &high, working);
        even.sub_mul(&low, &low, working);
        // `other` becomes the number of odd index, and then both move to their places.
        let (factor, other) = if bit { (&mut high, &mut low) } else { (&mut low, &mut high) };
        odd.set_neg_fma(factor, x, other, working);
        other.set_mul(&odd, factor, working);
        other.scale_2exp(1);
        if bit {
            other.negate();
        }
        std::mem::swap(factor, other);
        std::mem::swap(other, &mut even);
    }
    (high.rounded(prec), low.rounded(prec))
}

impl Arb {
    /// The Fibonacci number of any index; exact if it fits in `prec` bits.
    ///
    /// Each doubling takes two squarings: `F_(2k-1) = F_k^2 + F_(k-1)^2` and
    /// `F_(2k+1) = 4 F_k^2 - F_(k-1)^2 + 2 (-1)^k`.
    ///
    /// ```
    /// use ballast::Arb;
    ///
    /// assert_eq!(Arb::fibonacci(-10, 64), Arb::from(-55));
    /// ```
    #[doc(alias = "arb_fib_fmpz", alias = "arb_fib_ui")]
    pub fn fibonacci(n: impl Into<Int>, prec: i64) -> Arb {
        let n = n.into();
        if let Some(n @ 1..=186) = n.to_u64() {
            let (_, value) = (1..n).fold((0_u128, 1), |(previous, value), _| (value, previous + value));
            return Arb::from_words(value, prec);
        }
        let (size, working) = (n.abs(), prec.saturating_add(3 * n.bits() + 4));
        let (mut value, mut previous) = (Arb::zero(), Arb::one());
        for bit in (0..size.bits() as u64).rev() {
            let two = if size.bit(bit + 1) { -2 } else { 2 };
            if bit == 0 {
                // The last step needs one product: F_2k = F_k (F_k + 2 F_(k-1)).
                let (sum, twice) = (value.add(previous.mul_2exp(1), working), value.mul_2exp(1));
                value = if size.is_odd() {
                    twice.add(&previous, working).fma(twice.sub(&previous, working), two, working)
                } else {
                    value.mul(sum, working)
                };
                break;
            }
            let (a, b) = (value.square(working), previous.square(working));
            let (below, above) = (a.add(&b, working), (a.mul_2exp(2).at(working) - b + two).get());
            let even = above.sub(&below, working);
            (value, previous) = if size.bit(bit) { (above, even) } else { (even, below) };
        }
        if n.is_negative() && !n.is_odd() { -value.rounded(prec) } else { value.rounded(prec) }
    }
}
