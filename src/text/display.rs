//! `Display`, and the fixed forms of Arb's `print` and `printd` functions.

use std::fmt::{self, Display, Formatter};

use super::Style;
use crate::{Acb, Arb, Arf, Ball, Direction, Mag, Upper};

/// Writes with the formatter's precision as the count of digits; by default, with enough for `bits`.
fn show(f: &mut Formatter<'_>, bits: i64, text: impl FnOnce(usize) -> String) -> fmt::Result {
    let text = text(f.precision().unwrap_or((bits as f64 * std::f64::consts::LOG10_2) as usize + 2));
    let unsigned = text.strip_prefix('-');
    let sign = if f.sign_plus() { text.strip_prefix('+') } else { None };
    f.pad_integral(unsigned.is_none(), "", unsigned.or(sign).unwrap_or(&text))
}

/// The formatter's precision is the most significant digits to show.
impl Display for Arb {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        show(f, self.bits().max(53), |digits| self.to_decimal(Style::digits(digits)))
    }
}

/// The formatter's precision is the most significant digits to show of each part.
impl Display for Acb {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        show(f, self.bits().max(53), |digits| self.to_decimal(Style::digits(digits)))
    }
}

/// The formatter's precision is the number of significant digits.
impl Display for Arf {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        show(f, self.bits().max(53), |digits| self.to_decimal(digits))
    }
}

/// The formatter's precision is the number of significant digits, which are rounded to the nearest.
impl<D: Direction> Display for Mag<D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        show(f, 30, |digits| Arf::from(self).to_decimal(digits))
    }
}

/// `(mantissa * 2^exponent)` with an odd mantissa.
pub fn binary(x: &Arf) -> String {
    match x.to_int_2exp() {
        Ok((man, exp)) if !x.is_zero() => format!("({man} * 2^{exp})"),
        _ => format!("({})", x.to_decimal(1)),
    }
}

/// `(mantissa * 2^exponent)` with a mantissa of 30 bits.
pub fn binary_bound(x: &Upper) -> String {
    if x.is_special() {
        return if x.is_zero() { "(0)" } else { "(inf)" }.into();
    }
    format!("({} * 2^{})", x.mantissa(), x.exponent() - 30)
}

/// The exact midpoint and radius.
pub fn binary_ball(x: &Arb) -> String {
    format!("{} +/- {}", binary(&x.mid), binary_bound(&x.rad))
}

/// The midpoint and radius, each rounded to the nearest. It is no enclosure.
pub fn plain_ball(x: &Arb, digits: usize) -> String {
    format!("{} +/- {:.5}", x.mid.to_decimal(digits), x.rad)
}

/// The midpoints and radii, each rounded to the nearest. It is no enclosure.
pub fn plain_complex(z: &Acb, digits: usize) -> String {
    let sign = if z.im.mid.is_negative() { '-' } else { '+' };
    let (re, im) = (z.re.mid.to_decimal(digits), z.im.mid.abs().to_decimal(digits));
    format!("({re} {sign} {im}j)  +/-  ({:.3}, {:.3}j)", z.re.rad, z.im.rad)
}
