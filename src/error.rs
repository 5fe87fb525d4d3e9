//! The failures that a caller can cause.

use std::fmt;

/// Why a call was refused. A value that is merely unknown is an indeterminate ball instead.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An infinity or NaN stands where only a finite value has a meaning.
    NotFinite,
    /// The result would not fit in its type, or in any memory.
    TooLarge,
    /// A request is past a limit on precision, length or memory; see [`checked`](crate::checked).
    Limit(&'static str),
    /// An argument breaks the stated condition.
    Domain(&'static str),
    /// The dimensions of matrices or vectors do not fit the operation.
    Shape,
    /// A matrix was not shown to be invertible, or positive definite. More precision may help.
    Singular,
    /// Eigenvalues could not be enclosed apart. More precision or better approximations may help.
    NotIsolated,
    /// Text is malformed.
    Parse {
        /// What is wrong.
        cause: &'static str,
        /// The offset of the first byte that cannot be read.
        position: usize,
    },
    /// The precision reached its cap before the result was accurate enough.
    NoConvergence {
        /// The last precision tried.
        prec: i64,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotFinite => f.write_str("the value is not finite"),
            Self::TooLarge => f.write_str("the result is too large"),
            Self::Limit(text) => f.write_str(text),
            Self::Domain(text) => f.write_str(text),
            Self::Shape => f.write_str("the dimensions do not fit"),
            Self::Singular => f.write_str("the matrix may be singular or indefinite"),
            Self::NotIsolated => f.write_str("the eigenvalues could not be isolated"),
            Self::Parse { cause, position } => write!(f, "{cause} at byte {position}"),
            Self::NoConvergence { prec } => write!(f, "not accurate enough at {prec} bits of precision"),
        }
    }
}

impl std::error::Error for Error {}

/// A value, or the reason why the call was refused.
pub type Result<T> = std::result::Result<T, Error>;
