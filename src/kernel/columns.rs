//! Leading parts of products, quotients and roots, one column of limb products at a time.
//!
//! A column is a dot product that stays in three registers, and columns below the wanted limbs are
//! never formed. `B` is 2^64. In quotients and roots, limbs are counted from the top.

use super::short::{self, quotient_digit};

/// A sum of products of limbs.
#[derive(Clone, Copy, Default)]
struct Column {
    low: u128,
    top: u64,
}

/// Adds to a column the product that each group of instructions leaves.
#[cfg(target_arch = "x86_64")]
macro_rules! with_carries {
    ($column:expr, $(($($line:literal),*))*; $($operands:tt)*) => {{
        let (mut low, mut middle) = ($column.low as u64, ($column.low >> 64) as u64);
        // SAFETY: the instructions are in every x86-64, and read only their operands.
        unsafe {
            std::arch::asm!(
                $($($line,)* "add {low}, rax", "adc {middle}, rdx", "adc {top}, 0",)*
                low = inout(reg) low, middle = inout(reg) middle, top = inout(reg) $column.top,
                $($operands)*, out("rdx") _, options(pure, nostack),
            );
        }
        $column.low = join(middle, low);
    }};
}

impl Column {
    #[inline(always)]
    fn add(&mut self, term: u128) {
        let carry;
        (self.low, carry) = self.low.overflowing_add(term);
        self.top += u64::from(carry);
    }

    /// The compiler would gather the carries of many products and count them, at three times the cost.
    #[inline(always)]
    fn add_product(&mut self, x: u64, y: u64) {
        #[cfg(target_arch = "x86_64")]
        with_carries!(self, ("mul {y}"); y = in(reg) y, inout("rax") x => _, options(nomem));
        #[cfg(not(target_arch = "x86_64"))]
        self.add(wide(x, y));
    }

    /// Adds the products of `x` with `y` reversed.
    #[inline(always)]
    fn add_four(&mut self, x: &[u64; 4], y: &[u64; 4]) {
        #[cfg(target_arch = "x86_64")]
        with_carries!(
            self,
            ("mov rax, [{x}]", "mul qword ptr [{y} + 24]")
            ("mov rax, [{x} + 8]", "mul qword ptr [{y} + 16]")
            ("mov rax, [{x} + 16]", "mul qword ptr [{y} + 8]")
            ("mov rax, [{x} + 24]", "mul qword ptr [{y}]");
            x = in(reg) x, y = in(reg) y, out("rax") _, options(readonly)
        );
        #[cfg(not(target_arch = "x86_64"))]
        (0..4).for_each(|i| self.add_product(x[i], y[3 - i]));
    }

    /// Adds the products of `x` with `y` reversed.
    #[inline(always)]
    fn add_products(&mut self, x: &[u64], y: &[u64]) {
        let ((x_groups, x_rest), (y_rest, y_groups)) = (x.as_chunks::<4>(), y[..x.len()].as_rchunks::<4>());
        for (x, y) in x_groups.iter().zip(y_groups.iter().rev()) {
            self.add_four(x, y);
        }
        for i in 0..3 {
            if i < x_rest.len() {
                self.add_product(x_rest[i], y_rest[x_rest.len() - 1 - i]);
            }
        }
    }

    /// Removes the lowest limb, which leaves the carry into the next column.
    #[inline(always)]
    fn pop(&mut self) -> u64 {
        let limb = self.low as u64;
        *self = Column { low: join(self.top, (self.low >> 64) as u64), top: 0 };
        limb
    }
}

#[inline(always)]
fn wide(x: u64, y: u64) -> u128 {
    u128::from(x) * u128::from(y)
}

#[inline(always)]
fn join(high: u64, low: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

/// The top `M = N + 1` limbs of a product, for `N <= 18`, with the error of [`mul_high`].
#[inline(always)]
pub(crate) fn unrolled_high<const N: usize, const M: usize>(x: &[u64; N], y: &[u64; N]) -> [u64; M] {
    let (mut z, mut sum) = ([0; M], Column::default());
    for i in 1..N {
        sum.add_product(x[i - 1], y[N - 1 - i]);
    }
    sum.pop();
    macro_rules! columns {
        ($($k:literal)*) => {$(
            if let Some(limb) = z[..N].get_mut($k) {
                for i in $k..N {
                    sum.add_product(x[i], y[N - 1 - i + $k]);
                }
                *limb = sum.pop();
            }
        )*};
    }
    columns!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17);
    z[N] = sum.pop();
    z
}

/// The sum modulo 1 of `K` products of fractions, for `N <= 8`.
///
/// The columns that are left out of a product sum to at most `N - 1` units, and less than one more is dropped from the whole sum.
#[inline(always)]
pub(crate) fn sum_of_high<const N: usize, const K: usize>(x: [&[u64; N]; K], y: &[[u64; N]; K]) -> [u64; N] {
    const { assert!(N <= 8 && K <= 3) };
    let (mut z, mut sum) = ([0; N], Column::default());
    macro_rules! columns {
        ($($column:literal)*) => {$(
            if $column < N {
                columns!(@terms $column: 0 1 2);
                z[($column as usize).saturating_sub(1)] = sum.pop();
            }
        )*};
        (@terms $column:literal: $($k:literal)*) => {$(
            if let (Some(x), Some(y)) = (x.get($k), y.get($k)) {
                for i in $column..N {
                    sum.add_product(x[i], y[N - 1 - i + $column]);
                }
            }
        )*};
    }
    columns!(0 1 2 3 4 5 6 7);
    z[N - 1] = sum.pop();
    z
}

/// Sets `z` to the top limbs of the product, of which there are more. `y` is the shorter factor.
///
/// One column below `z` is summed. Each of the others has at most `n` terms below `B^2`, for `n` limbs in
/// the shorter factor, so the result is too small by less than `n + 2` units, and never too large.
pub(super) fn mul_high(z: &mut [u64], x: &[u64], y: &[u64]) {
    #[inline(never)]
    fn unrolled<const N: usize, const M: usize>(z: &mut [u64], x: &[u64], y: &[u64]) {
        let padded;
        let y = match y.first_chunk() {
            Some(whole) => whole,
            None => {
                padded = std::array::from_fn(|i| y.get((i + y.len()).wrapping_sub(N)).copied().unwrap_or(0));
                &padded
            }
        };
        let (product, start) = (unrolled_high::<N, M>(x.first_chunk().expect("its length"), y), z.len() - N);
        z[0] = product[0];
        z[start..][..N].copy_from_slice(&product[1..]);
    }
    macro_rules! sizes {
        ($($n:literal)*) => {
            match x.len() {
                $($n if 2 * y.len() + 2 >= $n && ($n..=$n + 1).contains(&z.len()) => return unrolled::<$n, { $n + 1 }>(z, x, y),)*
                _ => {}
            }
        };
    }
    sizes!(2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18);
    let (skipped, mut sum) = (x.len() + y.len() - z.len(), Column::default());
    let mut next = |column: usize| {
        let (start, end) = ((column + 1).saturating_sub(y.len()), x.len().min(column + 1));
        sum.add_products(&x[start..end], &y[column + 1 - end..]);
        sum.pop()
    };
    for index in 0..=z.len() {
        z[index.saturating_sub(1)] = next(skipped - 1 + index);
    }
}

/// The leading four limbs of a remainder, and a divisor of two limbs whose top bit is set.
struct LeadingLimbs {
    high: u128,
    low: u128,
    divisor: u128,
    /// `floor((B^3 - 1) / divisor) - B`.
    inverse: u64,
}

/// The reciprocal and the division are Möller and Granlund's (2011), algorithms 6 and 5.
impl LeadingLimbs {
    #[inline(always)]
    fn new(high: u128, low: u128, divisor: u128) -> LeadingLimbs {
        let (upper, lower) = ((divisor >> 64) as u64, divisor as u64);
        let mut inverse = quotient_digit(!upper, u64::MAX, upper);
        let (mut rest, carry) = upper.wrapping_mul(inverse).overflowing_add(lower);
        let excess = u64::from(carry) + u64::from(carry & (rest >= upper));
        (inverse, rest) = (inverse - excess, rest.wrapping_sub(upper.wrapping_mul(excess)));
        let (rest, carry) = wide(inverse, lower).overflowing_add(join(rest, 0));
        inverse -= u64::from(carry) + u64::from(carry & (rest >= divisor));
        LeadingLimbs { high, low, divisor, inverse }
    }

    /// Divides the top three limbs, and leaves their remainder in `high`, which is below the divisor
    /// before and after.
    #[inline(always)]
    fn digit(&mut self) -> u64 {
        let estimate = wide(self.inverse, (self.high >> 64) as u64).wrapping_add(self.high);
        let digit = (estimate >> 64) as u64;
        let upper = (self.high as u64).wrapping_sub(digit.wrapping_mul((self.divisor >> 64) as u64));
        let rest = join(upper, (self.low >> 64) as u64)
            .wrapping_sub(self.divisor)
            .wrapping_sub(wide(digit, self.divisor as u64));
        let over = (rest >> 64) as u64 >= estimate as u64;
        self.high = std::hint::select_unpredictable(over, rest.wrapping_add(self.divisor), rest);
        let mut digit = digit.wrapping_add(u64::from(!over));
        if self.high >= self.divisor {
            rarely();
            (digit, self.high) = (digit.wrapping_add(1), self.high - self.divisor);
        }
        digit
    }

    /// Brings down the limb `next`, and subtracts `column` at its place and `cross` one place higher.
    /// A negative result shows that the digit was too large, which only a tiny remainder allows.
    #[inline(always)]
    fn advance(&mut self, next: u64, cross: u128, column: Column) -> Option<()> {
        let (low, first) = join(self.low as u64, next).overflowing_sub(column.low);
        let (low, second) = low.overflowing_sub(cross << 64);
        let owed = u128::from(column.top + u64::from(first) + u64::from(second)) + (cross >> 64);
        (self.high, self.low) = (self.high.checked_sub(owed)?, low);
        Some(())
    }
}

#[cold]
#[inline(always)]
fn rarely() {}

#[inline(always)]
fn from_top(x: &[u64], index: usize) -> u64 {
    x.get(x.len().wrapping_sub(index + 1)).copied().unwrap_or(0)
}

/// Sets `q`, which has one limb before the point, to `0.x / 0.y` within one unit, or gives up on a quotient
/// that is very nearly shorter. The top bit of `y` is set.
///
/// After the last digit, `x - q y` is the window, which is from 0 up to below `y` units, less the
/// products that were not formed. Those are below `2 / B` units together.
pub(crate) fn div(q: &mut [u64], x: &[u64], y: &[u64]) -> Option<()> {
    let (x_at, y_at) = (|index| from_top(x, index), |index| from_top(y, index));
    let mut window = LeadingLimbs::new(x_at(0).into(), join(x_at(1), x_at(2)), join(y_at(0), y_at(1)));
    let (third, tail) = (y_at(2), &y[..y.len().saturating_sub(3)]);
    for (index, place) in (0..q.len()).rev().enumerate() {
        let digit = window.digit();
        q[place] = digit;
        if place > 0 {
            let (count, mut column) = (tail.len().min(index + 1), Column::default());
            column.add_products(&tail[tail.len() - count..], &q[place..]);
            window.advance(x_at(index + 3), wide(digit, third), column)?;
        }
    }
    Some(())
}

/// Sets `0.s`, of two limbs or more, to the square root of `0.x >= 1/4` within one unit, or gives up on a
/// root that is very nearly shorter.
///
/// With `S` its first two limbs, `(x - S^2) / 2 = S t + t^2 / 2` for the rest `t`. So this is [`div`]
/// by `S`, with each product of two digits of `t` in a column, and half of each square.
pub(crate) fn sqrt(s: &mut [u64], x: &[u64]) -> Option<()> {
    let (x_at, len) = (|index| from_top(x, index), s.len());
    let (root, rest) = short::sqrt_rem::<2, 4>([x_at(3), x_at(2), x_at(1), x_at(0)]);
    s[len - 2..].copy_from_slice(&root);
    let half = |high: u64, low: u64| high << 63 | low >> 1;
    let mut window = LeadingLimbs::new(
        join(half(rest[2], rest[1]), half(rest[1], rest[0])),
        join(half(rest[0], x_at(4)), half(x_at(4), x_at(5))),
        join(root[1], root[0]),
    );
    if window.high >= window.divisor {
        return None;
    }
    // Half of an odd square leaves half a unit for the next column.
    let mut left_over = 0;
    for index in 2..len {
        let (place, digit) = (len - 1 - index, window.digit());
        s[place] = digit;
        if place == 0 {
            break;
        }
        let mut cross = wide(digit, s[len - 3]);
        if index == 2 {
            (cross, left_over) = (cross >> 1, digit << 63);
        }
        let (digits, mut column) =
            (&s[place..len - 3], Column { low: std::mem::take(&mut left_over).into(), top: 0 });
        let pairs = digits.len() / 2;
        column.add_products(&digits[digits.len() - pairs..], digits);
        if digits.len() % 2 == 1 {
            column.add(wide(digits[pairs], digits[pairs]) >> 1);
            left_over = digits[pairs] << 63;
        }
        window.advance(half(x_at(index + 3), x_at(index + 4)), cross, column)?;
    }
    Some(())
}
