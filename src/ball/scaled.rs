//! Real and complex floats without a radius, for recurrences that bound all their errors at the end.
//!
//! The parts share one exponent, so an error is a fraction of the modulus: a disc, which products do not
//! widen as they do rectangles. A *unit* is that of the last limb, `2^(exp - 64 len)`.

use crate::{
    Acb, Arb, Arf, Ball, Int, PREC_EXACT, Round, Upper,
    kernel::{
        limbs,
        signed::{Long, Signed},
    },
};

/// The exponent of zero.
const EMPTY: i64 = -1 << 60;
/// Smaller numbers are written in fixed point with this exponent.
const LEAST: i64 = -1 << 29;

/// Calls `function::<F, PARTS>` with a fraction `F` of `len` limbs, which is unrolled for the sizes listed, and one
/// part if `real`.
macro_rules! for_layout {
    ([$($size:literal)*], $len:expr, $real:expr, $function:ident $arguments:tt) => {{
        use $crate::kernel::{cpu::tuned, fixed_array::Fixed, signed::Long};
        match ($len, $real) {
            $(($size, true) => tuned(#[inline(always)] || $function::<Fixed<$size>, 1> $arguments),
            ($size, false) => tuned(#[inline(always)] || $function::<Fixed<$size>, 2> $arguments),)*
            (_, true) => tuned(#[inline(always)] || $function::<Long, 1> $arguments),
            (_, false) => tuned(#[inline(always)] || $function::<Long, 2> $arguments),
        }
    }};
}
pub(crate) use for_layout;

/// The number `(parts[0] + i parts[1]) 2^exp`. It is *normal* if it is zero, or if each part is at most 1/4
/// and one at least 1/8.
#[derive(Clone)]
pub(crate) struct Scaled<F, const PARTS: usize> {
    parts: [F; PARTS],
    exp: i64,
}

impl<F: Signed, const PARTS: usize> Scaled<F, PARTS> {
    #[inline(always)]
    pub(crate) fn zero(len: usize) -> Self {
        Scaled { parts: std::array::from_fn(|_| F::zero(len)), exp: EMPTY }
    }

    #[inline(always)]
    pub(crate) fn one(len: usize) -> Self {
        let mut one = Scaled { exp: 3, ..Self::zero(len) };
        one.parts[0].limbs_mut()[len - 1] = 1 << 61;
        one
    }

    /// The midpoint of `x`, whose parts are below `2^(exp - 2)`, each off by less than a unit.
    #[inline(always)]
    fn fixed(x: &impl Ball, exp: i64, len: usize) -> Self {
        let mut z = Scaled { exp, ..Self::zero(len) };
        for (part, Arb { mid, .. }) in z.parts.iter_mut().zip(x.parts()).filter(|(_, x)| !x.mid.is_zero()) {
            let shift = mid.magnitude().max(EMPTY) - exp + 64 * (len as i64 - mid.len() as i64);
            let shift = shift.max(-64 * mid.len() as i64);
            match part.limbs_mut() {
                z if z.len() > 4 => limbs::shifted(z, mid.limbs(), shift),
                z => (0..).zip(z).for_each(|(index, z)| *z = limbs::shifted_limb(mid.limbs(), shift, index)),
            }
            if mid.is_negative() {
                part.negate();
            }
        }
        z
    }

    /// The midpoint of a finite `x` below `2^(2^29)`: normal, and off by less than `2^(4 - 64 len)` times
    /// its modulus or `2^-(2^29)`.
    #[inline(always)]
    pub(crate) fn new(x: &impl Ball, len: usize) -> Self {
        let mut z = Self::fixed(x, x.parts().map(|x| x.mid.magnitude()).fold(LEAST, i64::max) + 2, len);
        z.normalise();
        z
    }

    /// `x` in `len` limbs, each part off by less than a unit. A part that either lacks is zero.
    #[inline(always)]
    pub(crate) fn resized<G: Signed, const OTHER: usize>(x: &Scaled<G, OTHER>, len: usize) -> Self {
        let mut z = Scaled { exp: x.exp, ..Self::zero(len) };
        z.parts.iter_mut().zip(&x.parts).for_each(|(z, x)| *z = F::resized(x, len));
        z
    }

    /// This number, exactly.
    #[inline(always)]
    pub(crate) fn to_ball<T: Ball>(&self) -> T {
        let mut z = T::zero();
        for (index, part) in self.parts.iter().enumerate().take(T::PARTS) {
            z.part_mut(index).mid = to_float(part.clone().limbs_mut(), self.exp);
        }
        z
    }

    /// A normal number is below `2^magnitude`.
    #[inline(always)]
    pub(crate) fn magnitude(&self) -> i64 {
        self.exp - 1
    }

    /// Makes this normal. Only a sum is shifted to the right, by one bit.
    #[inline(always)]
    fn normalise(&mut self) {
        loop {
            let zeros = self.parts.iter().fold(0, |bits, x| bits | x.top() as u64 ^ x.sign()).leading_zeros();
            if zeros < 2 {
                self.parts.iter_mut().for_each(|x| x.shift_right(1));
            } else if zeros == 64 && self.parts.iter().all(|x| limbs::is_zero(x.limbs())) {
                self.exp = EMPTY;
                return;
            } else {
                self.parts.iter_mut().for_each(|x| x.shift_left(zeros - 2));
            }
            self.exp += 2 - i64::from(zeros);
            if zeros < 64 {
                return;
            }
        }
    }

    /// Multiplies a normal number by `y`, whose parts are at most 1/4, or whose modulus is below 1/3.
    ///
    /// A part has at most three real products, so the result is off by less than `5 (len + 4)` units. That is
    /// exact multiplication by a factor within `40 (len + 4)` units of `y`.
    #[inline(always)]
    pub(crate) fn mul(&mut self, y: &Self, spare: &mut [F; 3]) {
        let [first, second, sum] = spare;
        first.set_product(&self.parts[0], &y.parts[0]);
        if let ([re, im], [c, d]) = (&mut self.parts[..], &y.parts[..]) {
            second.set_product(im, d);
            re.add(im);
            sum.limbs_mut().copy_from_slice(c.limbs());
            sum.add(d);
            im.set_product(re, sum);
            im.sub(first);
            im.sub(second);
            first.sub(second);
        }
        std::mem::swap(&mut self.parts[0], first);
        self.exp += y.exp;
        self.normalise();
    }

    /// Multiplies a normal number by an integer, with a relative error below `2^(5 - 64 len)`.
    #[inline(always)]
    pub(crate) fn mul_integer(&mut self, n: i64) {
        let zeros = n.unsigned_abs().leading_zeros();
        for part in &mut self.parts {
            part.scale(n.unsigned_abs().wrapping_shl(zeros));
            if n < 0 {
                part.negate();
            }
        }
        self.exp += 64 - i64::from(zeros);
        self.normalise();
    }

    /// Adds a normal number to a normal one, with an error below `2^(6 - 64 len)` times the larger modulus.
    #[inline(always)]
    pub(crate) fn add(&mut self, y: &Self, [aligned, ..]: &mut [F; 3]) {
        let gap = self.exp - y.exp;
        for (z, y) in self.parts.iter_mut().zip(&y.parts) {
            if gap > 0 {
                aligned.limbs_mut().copy_from_slice(y.limbs());
                aligned.shift_right(gap as u64);
                z.add(aligned);
            } else {
                z.shift_right(-gap as u64);
                z.add(y);
            }
        }
        self.exp = self.exp.max(y.exp);
        self.normalise();
    }

    /// Sets this to `x`, which has the same length.
    #[inline(always)]
    pub(crate) fn set(&mut self, x: &Self) {
        self.parts.iter_mut().zip(&x.parts).for_each(|(z, x)| z.limbs_mut().copy_from_slice(x.limbs()));
        self.exp = x.exp;
    }
}

/// Room for the intermediate values of [`Scaled::mul`] and [`Scaled::add`].
#[inline(always)]
pub(crate) fn spare<F: Signed>(len: usize) -> [F; 3] {
    [F::zero(len), F::zero(len), F::zero(len)]
}

/// The signed fraction `x`, which this consumes, times `2^exp`.
pub(crate) fn to_float(x: &mut [u64], exp: i64) -> Arf {
    let negative = (x[x.len() - 1] as i64) < 0;
    if negative {
        limbs::negate(x);
    }
    Arf::build(|z| z.set_fraction(x, negative, &Int::small(exp), 0, PREC_EXACT, Round::Down))
}

/// The factor `start + k step` at one index `k`, in fixed point. It is off from the value for the midpoints by
/// less than `2 (k + 1)` units.
#[derive(Clone)]
pub(crate) struct Linear<F = Long, const PARTS: usize = 2> {
    pub(crate) value: Scaled<F, PARTS>,
    step: Scaled<F, PARTS>,
}

impl Linear {
    /// The factor at the index 0. Up to `last >= 1` it stays below 1/4, and `|start| + last |step|` is about 1/8
    /// or more, unless that is below `2^-(2^29)`. It must be below `2^(2^29)`.
    pub(crate) fn new(start: &Acb, step: &Acb, last: u64, len: usize) -> Linear {
        let envelope = start.abs_upper() + step.abs_upper() * last;
        let exp = if envelope.is_zero() { LEAST } else { envelope.exponent().clamped().max(LEAST) } + 2;
        Linear { value: Scaled::fixed(start, exp, len), step: Scaled::fixed(step, exp, len) }
    }

    /// The factor of the index 0 at the index `k`, in at most as many limbs.
    #[inline(always)]
    pub(crate) fn at<F: Signed, const PARTS: usize>(&self, k: u64, len: usize) -> Linear<F, PARTS> {
        let step = Scaled::<F, PARTS>::resized(&self.step, len);
        let mut value = Scaled::<F, PARTS>::resized(&self.value, len);
        for (value, step) in value.parts.iter_mut().zip(&step.parts) {
            let mut offset = step.clone();
            offset.mul_word(k);
            value.add(&offset);
        }
        Linear { value, step }
    }

    /// The unit of its last limb.
    pub(crate) fn unit(&self) -> Upper {
        Upper::pow2(self.value.exp - 64 * self.value.parts[0].limbs().len() as i64)
    }
}

impl<F: Signed, const PARTS: usize> Linear<F, PARTS> {
    #[inline(always)]
    pub(crate) fn advance(&mut self) {
        self.value.parts.iter_mut().zip(&self.step.parts).for_each(|(value, step)| value.add(step));
    }

    #[inline(always)]
    pub(crate) fn retreat(&mut self) {
        self.value.parts.iter_mut().zip(&self.step.parts).for_each(|(value, step)| value.sub(step));
    }

    /// A bound on the modulus, but for a few roundings of machine floats. It must be below `2^900`.
    #[inline(always)]
    pub(crate) fn modulus(&self) -> f64 {
        let norm = self.value.parts.iter().fold(0.0, |sum, x| sum + (x.top() as f64).powi(2));
        (norm.sqrt() + 2.0) * f64::from_bits(((self.value.exp.max(-200) + 1023 - 64) as u64) << 52)
    }
}

/// The sum of `coefficients[j] x^j` by Horner's rule in `len` limbs, unless a size is out of the range of
/// machine floats.
///
/// With `m` the sum of the terms' bounds, each of the `n` steps errs by less than `(320 (len + 4) + 96) 2^(-64 len) m`,
/// counting the conversions, and twice that covers the products of errors. A relative change `e` in the variable adds
/// at most `e` times the sum of the bounds weighted by `j`.
pub(crate) fn polynomial<T: Ball>(coefficients: &[Arb], x: &T, len: usize) -> Option<T> {
    #[inline(always)]
    fn horner<F: Signed, const PARTS: usize>(coefficients: &[Arb], x: &Acb, len: usize) -> Acb {
        let (x, mut sum, mut spare) = (Scaled::<F, PARTS>::new(x, len), Scaled::zero(len), spare(len));
        for c in coefficients.iter().rev() {
            sum.mul(&x, &mut spare);
            sum.add(&Scaled::new(c, len), &mut spare);
        }
        sum.to_ball()
    }
    let (radius, size) = (x.radius(), x.abs_upper());
    let (mut bound, mut weighted, mut accuracy, base) = (0.0, 0.0, 1 << 40, size.to_f64());
    for c in coefficients.iter().rev() {
        // The floor keeps the products from underflowing.
        let top = f64::from_bits(((c.mid.magnitude().clamp(-600, 1024) + 1023) as u64) << 52);
        (bound, weighted) = (bound * base + top, (weighted + bound) * base);
        accuracy = accuracy.min(c.rel_accuracy_bits());
    }
    if !(1e-100..1e100).contains(&base) || !(bound + weighted).is_finite() || coefficients.len() > 1 << 20 {
        return None;
    }
    let wide = Acb::from_parts(|index| if index < T::PARTS { x.part(index).midpoint() } else { Arb::zero() });
    let sum = for_layout!([1 2 3 4], len, x.is_real(), horner(coefficients, &wide, len));
    let rounding = Upper::new(coefficients.len() as u64 * 640 * (len as u64 + 5), -64 * len as i64);
    let error = (rounding + Upper::pow2(-accuracy)) * Upper::from_f64(1.01 * bound)
        + radius / size.exactly() * Upper::from_f64(1.01 * weighted);
    Some(super::widened(T::from_parts(|index| sum.part(index).clone()), &error, x.is_real()))
}
