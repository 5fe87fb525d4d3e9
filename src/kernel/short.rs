//! Straight-line arithmetic on mantissas of a few limbs, rounded toward zero.
//!
//! `N` is the number of limbs, and `W` is twice that. Every loop has constant bounds and unrolls.

/// The number `±0.limbs * 2^exp`. The top bit is set unless all limbs are zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Short<const N: usize> {
    pub limbs: [u64; N],
    pub exp: i64,
    pub negative: bool,
    /// Whether the true value is further from zero, by less than the last place.
    pub inexact: bool,
}

/// Like [`std::array::from_fn`], which large kernels would call rather than inline.
#[inline(always)]
pub(crate) fn limbs_from<const N: usize>(limb: impl Fn(usize) -> u64) -> [u64; N] {
    let mut limbs = [0; N];
    for (index, place) in limbs.iter_mut().enumerate() {
        *place = limb(index);
    }
    limbs
}

/// The high word of `(high, low) << count`, for `count < 64`.
#[inline(always)]
pub(crate) fn funnel_left(high: u64, low: u64, count: u32) -> u64 {
    high << (count & 63) | low >> 1 >> (!count & 63)
}

/// The low word of `(high, low) >> count`, for `count < 64`.
#[inline(always)]
pub(crate) fn funnel_right(high: u64, low: u64, count: u32) -> u64 {
    low >> (count & 63) | high << 1 << (!count & 63)
}

#[inline(always)]
pub(crate) fn add_carry(x: u64, y: u64, carry: bool) -> (u64, bool) {
    #[cfg(target_arch = "x86_64")]
    {
        let mut sum = 0;
        let carry = std::arch::x86_64::_addcarry_u64(carry.into(), x, y, &mut sum);
        (sum, carry != 0)
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        let sum = u128::from(x) + u128::from(y) + u128::from(carry);
        (sum as u64, sum >> 64 != 0)
    }
}

/// Adds `y`, or with `subtract` its complement, and `carry` to `x`. Returns the carry.
#[inline(always)]
pub(crate) fn add_signed<const N: usize>(
    x: &mut [u64; N],
    y: [u64; N],
    subtract: bool,
    mut carry: bool,
) -> bool {
    let y: [u64; N] = limbs_from(|i| y[i] ^ u64::from(subtract).wrapping_neg());
    for i in 0..N {
        (x[i], carry) = add_carry(x[i], y[i], carry);
    }
    carry
}

/// `x * word`, and the limb above it.
#[inline(always)]
pub(crate) fn mul_word<const N: usize>(mut x: [u64; N], word: u64) -> ([u64; N], u64) {
    let mut highs = [0; N];
    let mut top = 0;
    for i in 0..N {
        let product = u128::from(x[i]) * u128::from(word);
        (x[i], highs[i], top) = (product as u64, top, (product >> 64) as u64);
    }
    let carry = add_signed(&mut x, highs, false, false);
    (x, top + u64::from(carry))
}

/// The whole product.
#[inline(always)]
pub(crate) fn mul<const N: usize, const W: usize>(x: [u64; N], y: [u64; N]) -> [u64; W] {
    let mut z = [0; W];
    for i in 0..N {
        let (row, top) = mul_word(x, y[i]);
        let mut carry = false;
        for j in 0..N {
            (z[i + j], carry) = if i == 0 { (row[j], false) } else { add_carry(z[i + j], row[j], carry) };
        }
        z[i + N] = top + u64::from(carry);
    }
    z
}

/// Shifts right by any count. Returns the limb below the result, and whether more bits were lost.
#[inline(always)]
pub(crate) fn shift_right<const N: usize>(x: &mut [u64; N], mut count: u64) -> (u64, bool) {
    let (mut guard, mut lost) = (0, 0);
    for _ in 0..=N {
        if count < 64 {
            break;
        }
        (lost, guard, count) = (lost | guard, x[0], count - 64);
        *x = limbs_from(|i| if i + 1 < N { x[i + 1] } else { 0 });
    }
    let count = count as u32;
    let (lost, guard) = (lost | funnel_right(guard, 0, count), funnel_right(x[0], guard, count));
    *x = limbs_from(|i| funnel_right(if i + 1 < N { x[i + 1] } else { 0 }, x[i], count));
    (guard, lost != 0)
}

/// Shifts left by `count < 64`, taking the new bits from the top of `below`.
#[inline(always)]
fn shift_left<const N: usize>(x: [u64; N], below: u64, count: u32) -> [u64; N] {
    limbs_from(|i| funnel_left(x[i], if i > 0 { x[i - 1] } else { below }, count))
}

/// The leading zeros of the sum, or if `opposed` the difference, of two mantissas with one more bit above them, if their top
/// limbs tell. The second is shifted right by `gap`, and then its top limb is no larger.
#[inline(always)]
pub(crate) fn leading_zeros_of_sum(high: u64, low: u64, gap: i64, opposed: bool) -> Option<i64> {
    let (upper, lower) = (high >> 1, low >> 1 >> gap.min(63));
    // The sum is at least `floor` and below `floor + 2`.
    let floor = if opposed { (upper - lower).checked_sub(1)? } else { upper + lower };
    let zeros = floor.leading_zeros();
    (floor != 0 && (floor + 1).leading_zeros() == zeros).then_some(zeros.into())
}

/// The floor of `(high, low) / divisor`, or the largest word if that is larger.
#[inline(always)]
pub(crate) fn quotient_digit(high: u64, low: u64, divisor: u64) -> u64 {
    if high >= divisor {
        return u64::MAX;
    }
    #[cfg(target_arch = "x86_64")]
    // SAFETY: `high < divisor`, so the instruction cannot trap.
    unsafe {
        let quotient;
        std::arch::asm!("div {0}", in(reg) divisor, inout("rax") low => quotient, inout("rdx") high => _, options(pure, nomem, nostack));
        quotient
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        ((u128::from(high) << 64 | u128::from(low)) / u128::from(divisor)) as u64
    }
}

/// The floor of the square root of `x >= 2^126`, and the remainder.
#[inline(always)]
fn sqrt_digit(x: u128) -> (u64, u128) {
    let near = (((x >> 65) as i64) as f64 * 2.0).sqrt();
    // `start` is within 2^13 of the root, and one Newton step in machine floats lands within 1.
    let start = (((near * (1u64 << 30) as f64) as i64).min((1 << 62) - 1) as u64) << 2;
    let excess = (x.wrapping_sub(u128::from(start) * u128::from(start)) as i128 >> 33) as i64;
    let mut root = start.saturating_add_signed((excess as f64 * (1.0 / near) + 65536.0) as i64 - 65536);
    while u128::from(root) * u128::from(root) > x {
        root -= 1;
    }
    let mut remainder = x - u128::from(root) * u128::from(root);
    while remainder > 2 * u128::from(root) {
        remainder -= 2 * u128::from(root) + 1;
        root += 1;
    }
    (root, remainder)
}

/// The floor of the square root of a number with one of its top two bits set, and the remainder.
///
/// The remainder divided by twice the top limb is never below the next digit, and is lowered
/// until the remainder is no longer negative.
#[inline(always)]
pub(crate) fn sqrt_rem<const N: usize, const W: usize>(mut remainder: [u64; W]) -> ([u64; N], [u64; W]) {
    let (top, rest) = sqrt_digit(u128::from(remainder[W - 1]) << 64 | u128::from(remainder[W - 2]));
    (remainder[W - 1], remainder[W - 2]) = ((rest >> 64) as u64, rest as u64);
    let mut limbs = [0; N];
    limbs[N - 1] = top;
    for place in (0..N - 1).rev() {
        let half = |i: usize| funnel_right(remainder[i + 1], remainder[i], 1);
        let mut digit = quotient_digit(half(N + place), half(N + place - 1), top);
        let doubled = shift_left(limbs, 0, 1);
        loop {
            // The new square exceeds the old by digit * (2 * root + digit), at the digit's place.
            let mut factor = doubled;
            factor[place] = digit;
            let (product, high) = mul_word(factor, digit);
            let (high, carry) = high.overflowing_add(digit);
            let growth: [u64; W] = limbs_from(|i| match i.wrapping_sub(place) {
                i if i < N => product[i],
                i if i == N => high,
                i => u64::from(carry && i == N + 1),
            });
            let mut trial = remainder;
            if add_signed(&mut trial, growth, true, true) {
                remainder = trial;
                break;
            }
            digit -= 1;
        }
        limbs[place] = digit;
    }
    (limbs, remainder)
}

#[inline(always)]
fn any<const N: usize>(x: [u64; N]) -> bool {
    x.into_iter().fold(0, |bits, limb| bits | limb) != 0
}

impl<const N: usize> Short<N> {
    /// The exact number `0.limbs * 2^exp`, where the limbs are in two's complement.
    #[inline(always)]
    pub(crate) fn from_signed(signed: [u64; N], exp: i64) -> Self {
        let (mut limbs, negative) = ([0; N], signed[N - 1] >> 63 == 1);
        add_signed(&mut limbs, signed, negative, negative);
        Short { limbs, exp, negative, inexact: false }.normalised(0)
    }

    /// Shifts the leading bit to the top, taking in the limb `below`.
    #[inline(always)]
    fn normalised(mut self, mut below: u64) -> Self {
        while self.limbs[N - 1] == 0 {
            if !any(self.limbs) && below == 0 {
                return self;
            }
            self.limbs = limbs_from(|i| if i > 0 { self.limbs[i - 1] } else { below });
            (below, self.exp) = (0, self.exp - 64);
        }
        self.shifted_up(below)
    }

    /// [`normalised`](Self::normalised), where the top limb is not zero.
    #[inline(always)]
    fn shifted_up(self, below: u64) -> Self {
        let zeros = self.limbs[N - 1].leading_zeros() & 63;
        let inexact = self.inexact | (below << zeros != 0);
        Short {
            limbs: shift_left(self.limbs, below, zeros),
            exp: self.exp - i64::from(zeros),
            inexact,
            ..self
        }
    }

    #[inline(always)]
    pub(crate) fn negated_if(self, negate: bool) -> Self {
        Short { negative: self.negative != negate, ..self }
    }

    /// The same number in `M` limbs, truncated if those are fewer.
    #[inline(always)]
    pub(crate) fn resized<const M: usize>(self) -> Short<M> {
        let limbs = limbs_from(|i| if i + N >= M { self.limbs[i + N - M] } else { 0 });
        let lost = self.limbs[..N.saturating_sub(M)].iter().fold(0, |bits, limb| bits | limb);
        Short { limbs, exp: self.exp, negative: self.negative, inexact: self.inexact | (lost != 0) }
    }

    /// Clears the lowest `count < 64 N` bits.
    #[inline(always)]
    pub(crate) fn truncated(mut self, mut count: u64) -> Self {
        for limb in &mut self.limbs {
            let lost = if count < 64 || N == 1 { *limb & ((1 << count) - 1) } else { *limb };
            (*limb, self.inexact) = (*limb ^ lost, self.inexact | (lost != 0));
            if count < 64 {
                break;
            }
            count -= 64;
        }
        self
    }

    /// The next number away from zero, for one whose lowest `count < 64 N` bits are zero and stay so.
    #[inline(always)]
    pub(crate) fn stepped(mut self, count: u64) -> Self {
        let step = limbs_from(|i| u64::from(i as u64 == count / 64) << (count % 64));
        if add_signed(&mut self.limbs, step, false, false) {
            (self.limbs[N - 1], self.exp) = (1 << 63, self.exp + 1);
        }
        self
    }

    /// The exact product of two exact numbers that are not zero.
    #[inline(always)]
    pub(crate) fn mul<const W: usize>(self, y: Self) -> Short<W> {
        Short::from_product(mul::<N, W>(self.limbs, y.limbs), self.exp + y.exp, self.negative != y.negative)
    }

    /// The exact number `±0.limbs * 2^exp`, which has at most one leading zero.
    #[inline(always)]
    pub(crate) fn from_product(mut limbs: [u64; N], exp: i64, negative: bool) -> Self {
        let (mask, copy) = ((!limbs[N - 1] as i64 >> 63) as u64, limbs);
        add_signed(&mut limbs, limbs_from(|i| copy[i] & mask), false, false);
        Short { limbs, exp: exp + mask as i64, negative, inexact: false }
    }

    /// The sum of two exact numbers that are not zero.
    #[inline(always)]
    pub(crate) fn add(self, y: Self) -> Self {
        let (z, y) = if self.exp < y.exp { (y, self) } else { (self, y) };
        z.add_lower(y)
    }

    /// [`add`](Self::add), where the exponent of `y` is no larger.
    ///
    /// One guard limb is enough: bits are lost below it only if the exponents differ by over 64, and
    /// then at most one leading bit cancels. Lost bits are subtracted as a whole unit of the guard.
    #[inline(always)]
    pub(crate) fn add_lower(self, mut y: Self) -> Self {
        let (guard, lost) = shift_right(&mut y.limbs, (self.exp - y.exp) as u64);
        if self.negative == y.negative {
            return self.add_aligned(y.limbs, guard, lost);
        }
        let (difference, guard) = self.sub_aligned(y.limbs, guard, lost);
        difference.normalised(guard)
    }

    /// The exact sum, or if `opposed` difference, of this and the limbs `y` of a number whose exponent is less by
    /// `gap < 64`. Gives up if the top limb cancels.
    #[inline(always)]
    pub(crate) fn add_near(self, mut y: [u64; N], gap: u32, opposed: bool) -> Option<Self> {
        let guard = shift_right(&mut y, u64::from(gap & 63)).0;
        if !opposed {
            return Some(self.add_aligned(y, guard, false));
        }
        (self.limbs[N - 1].wrapping_sub(y[N - 1]).wrapping_add(1) > 2).then(|| {
            let (difference, guard) = self.sub_aligned(y, guard, false);
            difference.shifted_up(guard)
        })
    }

    /// Adds limbs, below which are a `guard` limb and perhaps `lost` bits.
    #[inline(always)]
    fn add_aligned(mut self, y: [u64; N], guard: u64, lost: bool) -> Self {
        let carry = add_signed(&mut self.limbs, y, false, false);
        let inexact = lost | (guard | (self.limbs[0] & u64::from(carry)) != 0);
        let limbs = limbs_from(|i| {
            funnel_right(if i + 1 < N { self.limbs[i + 1] } else { 1 }, self.limbs[i], carry.into())
        });
        Short { limbs, exp: self.exp + i64::from(carry), inexact, ..self }
    }

    /// Subtracts such limbs. The result may have leading zeros, and comes with its guard limb.
    #[inline(always)]
    fn sub_aligned(mut self, y: [u64; N], guard: u64, lost: bool) -> (Self, u64) {
        let (guard, carry) = (!guard).overflowing_add(u64::from(!lost));
        if !add_signed(&mut self.limbs, y, true, carry) {
            // The exponents were equal, so the guard is empty.
            let difference = std::mem::replace(&mut self.limbs, [0; N]);
            add_signed(&mut self.limbs, difference, true, true);
            self.negative = !self.negative;
        }
        (Short { inexact: lost, ..self }, guard)
    }

    /// The quotient of two exact numbers that are not zero, by long division. A digit estimated from
    /// the leading limbs is never too small, and at most 2 too large.
    #[inline(always)]
    pub(crate) fn div(self, y: Self) -> Self {
        let halve = add_signed(&mut { self.limbs }, y.limbs, true, true);
        let mut remainder = self.limbs;
        let mut next = shift_right(&mut remainder, halve.into()).0;
        let mut limbs = [0; N];
        for digit in limbs.iter_mut().rev() {
            let mut top = remainder[N - 1];
            remainder = limbs_from(|i| if i > 0 { remainder[i - 1] } else { next });
            next = 0;
            *digit = quotient_digit(top, remainder[N - 1], y.limbs[N - 1]);
            let (product, product_top) = mul_word(y.limbs, *digit);
            top = add_carry(top, !product_top, add_signed(&mut remainder, product, true, true)).0;
            if N > 1 {
                // The first correction is too likely to be worth a branch.
                let mask = (top as i64 >> 63) as u64;
                top = top.wrapping_add(
                    add_signed(&mut remainder, limbs_from(|i| y.limbs[i] & mask), false, false).into(),
                );
                *digit -= mask & 1;
                if top != 0 {
                    add_signed(&mut remainder, y.limbs, false, false);
                    *digit -= 1;
                }
            }
        }
        Short {
            limbs,
            exp: self.exp - y.exp + i64::from(halve),
            negative: self.negative != y.negative,
            inexact: any(remainder),
        }
    }

    /// The quotient of an exact number that is not zero by one of a single limb.
    #[inline(always)]
    pub(crate) fn div_word(self, y: Short<1>) -> Self {
        let (halve, mut limbs) = (self.limbs[N - 1] >= y.limbs[0], self.limbs);
        let below = shift_right(&mut limbs, halve.into()).0;
        let mut remainder = limbs[N - 1];
        for i in (0..N).rev() {
            let next = if i > 0 { limbs[i - 1] } else { below };
            limbs[i] = quotient_digit(remainder, next, y.limbs[0]);
            remainder = next.wrapping_sub(limbs[i].wrapping_mul(y.limbs[0]));
        }
        let exp = self.exp - y.exp + i64::from(halve);
        Short { limbs, exp, negative: self.negative != y.negative, inexact: remainder != 0 }
    }

    /// The square root of an exact positive number.
    #[inline(always)]
    pub(crate) fn sqrt<const W: usize>(self) -> Self {
        let mut square = self.resized::<W>().limbs;
        shift_right(&mut square, self.exp as u64 & 1);
        let (limbs, remainder) = sqrt_rem(square);
        Short { limbs, exp: (self.exp + 1) >> 1, negative: false, inexact: any(remainder) }
    }
}
