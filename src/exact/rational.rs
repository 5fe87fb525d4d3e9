//! FLINT's rational type.

use std::fmt;

use super::Int;
use crate::{Error, Result};

/// A fraction in lowest terms with a positive denominator, with the layout of FLINT's `fmpq`.
///
/// ```
/// use ballast::Rational;
///
/// assert_eq!(Rational::new(6, -4)?.to_string(), "-3/2");
/// # Ok::<(), ballast::Error>(())
/// ```
#[repr(C)]
#[derive(Clone, PartialEq, Eq, Debug)]
#[doc(alias = "fmpq_t")]
pub struct Rational {
    numerator: Int,
    denominator: Int,
}

impl Rational {
    /// The quotient of two integers; an error if the denominator is 0.
    pub fn new(numerator: impl Into<Int>, denominator: impl Into<Int>) -> Result<Rational> {
        let (numerator, denominator) = (numerator.into(), denominator.into());
        if denominator.is_zero() {
            return Err(Error::Domain("the denominator is zero"));
        }
        let common = numerator.gcd(&denominator) * i64::from(denominator.signum());
        Ok(Rational {
            numerator: numerator.div_rem_floor(&common).0,
            denominator: denominator.div_rem_floor(&common).0,
        })
    }

    /// The numerator, which carries the sign.
    pub fn numerator(&self) -> &Int {
        &self.numerator
    }

    /// The denominator, which is positive.
    pub fn denominator(&self) -> &Int {
        &self.denominator
    }
}

impl From<Int> for Rational {
    fn from(numerator: Int) -> Rational {
        Rational { numerator, denominator: Int::from(1) }
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.denominator == 1 {
            write!(f, "{}", self.numerator)
        } else {
            write!(f, "{}/{}", self.numerator, self.denominator)
        }
    }
}
