//! Arb's exact text format.
//!
//! A number is two hexadecimal integers, an odd mantissa and an exponent of two. With mantissa 0,
//! the exponents 0, -1, -2 and -3 stand for zero, the two infinities and NaN. A ball is its
//! midpoint and then its radius. Single spaces part the fields; any white space is read.

use crate::{Arb, Arf, Error, Int, Result, Upper};

struct Fields<'a> {
    text: &'a str,
    rest: &'a str,
}

impl Fields<'_> {
    /// Skips white space, and gives the offset of what follows.
    fn position(&mut self) -> usize {
        self.rest = self.rest.trim_start();
        self.text.len() - self.rest.len()
    }

    fn integer(&mut self) -> Result<Int> {
        let position = self.position();
        let field;
        (field, self.rest) =
            self.rest.split_at(self.rest.find(char::is_whitespace).unwrap_or(self.rest.len()));
        let cause = if field.is_empty() { "a field is missing" } else { "expected a hexadecimal integer" };
        Int::from_digits(field, 16).ok_or(Error::Parse { cause, position })
    }

    fn float(&mut self) -> Result<Arf> {
        let (man, position, exp) = (self.integer()?, self.position(), self.integer()?);
        match exp.to_i64() {
            _ if !man.is_zero() => Ok(Arf::from_int_2exp(&man, exp)),
            Some(0) => Ok(Arf::ZERO),
            Some(-1) => Ok(Arf::INFINITY),
            Some(-2) => Ok(Arf::NEG_INFINITY),
            Some(-3) => Ok(Arf::NAN),
            _ => Err(Error::Parse { cause: "no special value has this code", position }),
        }
    }

    /// A mantissa of over 30 bits is rounded up.
    fn bound(&mut self) -> Result<Upper> {
        let (position, x) = (self.position(), self.float()?);
        if x.is_nan() || x.is_negative() {
            return Err(Error::Parse { cause: "a bound is negative or NaN", position });
        }
        Ok(Upper::from(&x))
    }
}

fn load<T>(text: &str, read: impl FnOnce(&mut Fields) -> Result<T>) -> Result<T> {
    let mut fields = Fields { text, rest: text.trim_start_matches('\u{feff}') };
    let (value, position) = (read(&mut fields)?, fields.position());
    if fields.rest.is_empty() { Ok(value) } else { Err(Error::Parse { cause: "too many fields", position }) }
}

impl Arf {
    /// This number exactly, as text that [`Arf::load`] reads.
    #[doc(alias = "arf_dump_str")]
    pub fn dump(&self) -> String {
        match self.to_int_2exp() {
            Ok((man, exp)) => format!("{} {}", man.to_digits(16), exp.to_digits(16)),
            Err(_) if self.is_nan() => "0 -3".into(),
            Err(_) => if self.is_negative() { "0 -2" } else { "0 -1" }.into(),
        }
    }

    /// Reads what [`Arf::dump`] wrote.
    #[doc(alias = "arf_load_str")]
    pub fn load(text: &str) -> Result<Arf> {
        load(text, |fields| fields.float())
    }
}

impl Upper {
    /// This bound exactly, as text that [`Upper::load`] reads.
    #[doc(alias = "mag_dump_str")]
    pub fn dump(&self) -> String {
        Arf::from(self).dump()
    }

    /// Reads what [`Upper::dump`] wrote.
    #[doc(alias = "mag_load_str")]
    pub fn load(text: &str) -> Result<Upper> {
        load(text, |fields| fields.bound())
    }
}

impl Arb {
    /// This ball exactly, as text that [`Arb::load`], every later release and Arb itself read.
    ///
    /// ```
    /// use ballast::{Arb, Upper};
    ///
    /// let x = Arb::new(1.5.into(), Upper::pow2(-4));
    /// assert_eq!(x.dump(), "3 -1 1 -4");
    /// assert_eq!(Arb::load("3 -1 1 -4"), Ok(x));
    /// ```
    #[doc(alias = "arb_dump_str")]
    pub fn dump(&self) -> String {
        format!("{} {}", self.mid.dump(), self.rad.dump())
    }

    /// Reads what [`Arb::dump`] wrote.
    #[doc(alias = "arb_load_str")]
    pub fn load(text: &str) -> Result<Arb> {
        load(text, |fields| Ok(Arb::new(fields.float()?, fields.bound()?)))
    }
}
