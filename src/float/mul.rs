//! Correctly rounded products, and sums of products with a single rounding.

use super::{Arf, PREC_EXACT, Round, add::Term};
use crate::{
    Int,
    kernel::{Scratch, mul::mul},
};

/// The exact product of two finite numbers that are not zero, in scratch space.
struct Product<'a> {
    limbs: &'a [u64],
    negative: bool,
    exp: Int,
}

impl<'a> Product<'a> {
    #[inline]
    fn new(x: &Arf, y: &Arf, scratch: &'a mut Scratch) -> Self {
        let limbs = scratch.zeros(x.len() + y.len());
        mul(limbs, x.limbs(), y.limbs());
        Product { limbs, negative: x.sign_bit() != y.sign_bit(), exp: &x.exp + &y.exp }
    }

    fn term(&self, negate: bool) -> Term<'_> {
        Term { limbs: self.limbs, negative: self.negative != negate, exp: &self.exp }
    }
}

/// The product where a factor is special.
fn special_product(x: &Arf, y: &Arf) -> Arf {
    match x.signum() * y.signum() {
        0 if x.is_finite() && y.is_finite() => Arf::ZERO,
        0 => Arf::NAN,
        sign => Arf::infinity(sign < 0),
    }
}

impl Arf {
    /// Sets this to `x * y`, and returns whether that is inexact.
    pub fn set_mul(&mut self, x: &Arf, y: &Arf, prec: i64, round: Round) -> bool {
        if x.is_special() || y.is_special() {
            *self = special_product(x, y);
            return false;
        }
        let mut scratch = Scratch::new();
        let product = Product::new(x, y, &mut scratch);
        self.set_fraction(product.limbs, product.negative, &product.exp, 0, prec, round)
    }

    /// The rounded product.
    pub fn mul(&self, y: &Arf, prec: i64, round: Round) -> Arf {
        Arf::build(|z| z.set_mul(self, y, prec, round))
    }

    /// The product, without rounding.
    pub(crate) fn mul_exact(&self, y: &Arf) -> Arf {
        self.mul(y, PREC_EXACT, Round::Down)
    }

    /// Sets this to `z + x * y`, or `z - x * y` if `subtract`.
    pub(crate) fn set_signed_fma(
        &mut self,
        z: &Arf,
        [x, y]: [&Arf; 2],
        subtract: bool,
        prec: i64,
        round: Round,
    ) -> bool {
        if x.is_special() || y.is_special() || z.is_special() {
            return self.set_signed_sum(z, &x.mul_exact(y), subtract, prec, round);
        }
        let mut scratch = Scratch::new();
        self.set_term_sum(z.term(false), Product::new(x, y, &mut scratch).term(subtract), prec, round)
    }

    /// Sets this to `x * y + z` with one rounding, and returns whether that is inexact.
    #[doc(alias = "arf_addmul")]
    pub fn set_fma(&mut self, x: &Arf, y: &Arf, z: &Arf, prec: i64, round: Round) -> bool {
        self.set_signed_fma(z, [x, y], false, prec, round)
    }

    /// Sets this to `z - x * y` with one rounding, and returns whether that is inexact.
    #[doc(alias = "arf_submul")]
    pub fn set_neg_fma(&mut self, x: &Arf, y: &Arf, z: &Arf, prec: i64, round: Round) -> bool {
        self.set_signed_fma(z, [x, y], true, prec, round)
    }

    /// Sets this to `a * b + c * d`, or `a * b - c * d` if `subtract`, with one rounding.
    pub(crate) fn set_two_products(
        &mut self,
        [a, b]: [&Arf; 2],
        [c, d]: [&Arf; 2],
        subtract: bool,
        prec: i64,
        round: Round,
    ) -> bool {
        if [a, b, c, d].iter().any(|factor| factor.is_special()) {
            return self.set_signed_fma(&a.mul_exact(b), [c, d], subtract, prec, round);
        }
        let (mut first, mut second) = (Scratch::new(), Scratch::new());
        let (first, second) = (Product::new(a, b, &mut first), Product::new(c, d, &mut second));
        self.set_term_sum(first.term(false), second.term(subtract), prec, round)
    }

    /// Sets this to `x^2 + y^2` with one rounding, and returns whether that is inexact.
    #[doc(alias = "arf_sosq")]
    pub fn set_sum_of_squares(&mut self, x: &Arf, y: &Arf, prec: i64, round: Round) -> bool {
        self.set_two_products([x, x], [y, y], false, prec, round)
    }

    /// Sets `re + im i` to `(a + b i)(c + d i)`, rounding each part once, and returns whether each
    /// is inexact. A part that is zero drops out, even beside an infinity.
    pub fn set_complex_mul(
        [re, im]: [&mut Arf; 2],
        [a, b]: [&Arf; 2],
        [c, d]: [&Arf; 2],
        prec: i64,
        round: Round,
    ) -> [bool; 2] {
        let negated = |z: &mut Arf, x, y| {
            let inexact = z.set_mul(x, y, prec, round.mirrored());
            z.negate();
            inexact
        };
        if b.is_zero() {
            [re.set_mul(a, c, prec, round), im.set_mul(a, d, prec, round)]
        } else if d.is_zero() {
            [re.set_mul(a, c, prec, round), im.set_mul(b, c, prec, round)]
        } else if a.is_zero() {
            [negated(re, b, d), im.set_mul(b, c, prec, round)]
        } else if c.is_zero() {
            [negated(re, b, d), im.set_mul(a, d, prec, round)]
        } else if std::ptr::eq(a, c) && std::ptr::eq(b, d) {
            let inexact = im.set_mul(a, b, prec, round);
            im.scale_2exp(&Int::from(1));
            [re.set_two_products([a, a], [b, b], true, prec, round), inexact]
        } else {
            [
                re.set_two_products([a, c], [b, d], true, prec, round),
                im.set_two_products([a, d], [b, c], false, prec, round),
            ]
        }
    }
}
