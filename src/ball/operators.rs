//! Mixed operands, and the operators that carry a precision.

use std::{borrow::Cow, ops};

use super::{Acb, Arb, Ball};
use crate::{Arf, Int};

/// What can stand as the other operand of a ball of type `T`: such a ball, owned or borrowed, an
/// integer, an [`Arf`], or for a complex ball a real one. There are no `f64` operands, since `0.1`
/// is not a tenth.
pub trait Operand<T: Clone> {
    /// This operand as a ball, without rounding.
    fn lend(&self) -> Cow<'_, T>;
}

impl<T: Ball> Operand<T> for T {
    #[inline]
    fn lend(&self) -> Cow<'_, T> {
        Cow::Borrowed(self)
    }
}

impl<T: Ball> Operand<T> for &T {
    #[inline]
    fn lend(&self) -> Cow<'_, T> {
        Cow::Borrowed(self)
    }
}

impl<T: Ball> Operand<T> for At<'_, T> {
    #[inline]
    fn lend(&self) -> Cow<'_, T> {
        Cow::Borrowed(&self.value)
    }
}

impl<T: Ball> Operand<T> for &At<'_, T> {
    #[inline]
    fn lend(&self) -> Cow<'_, T> {
        Cow::Borrowed(&self.value)
    }
}

impl Operand<Acb> for &Arb {
    #[inline]
    fn lend(&self) -> Cow<'_, Acb> {
        Cow::Owned((*self).clone().into())
    }
}

impl Operand<Acb> for Arb {
    #[inline]
    fn lend(&self) -> Cow<'_, Acb> {
        Cow::Owned(self.clone().into())
    }
}

impl<T: Ball> Operand<T> for &Arf {
    #[inline]
    fn lend(&self) -> Cow<'_, T> {
        Cow::Owned(Arb::from((*self).clone()).into())
    }
}

macro_rules! integer_operand {
    ($($integer:ty),*) => {$(
        impl<T: Ball> Operand<T> for $integer {
            #[inline]
            fn lend(&self) -> Cow<'_, T> {
                Cow::Owned(Arb::from(*self).into())
            }
        }
    )*};
}
integer_operand!(i32, i64, u64, usize, &Int);

/// A ball with a precision for the operators, from [`Ball::at`]. It dereferences to the ball, and
/// each result keeps the precision of the left operand.
///
/// ```
/// use ballast::{Arb, Ball};
///
/// let (x, y) = (Arb::from(3), Arb::from(5));
/// let q = (x.at(64) * &y + 1) / (7 - y.at(64));
/// assert_eq!(q.get(), Arb::from(8));
/// ```
#[derive(Clone, Debug)]
pub struct At<'a, T: Ball> {
    value: Cow<'a, T>,
    prec: i64,
}

impl<'a, T: Ball> At<'a, T> {
    #[inline]
    pub(super) fn new(value: Cow<'a, T>, prec: i64) -> Self {
        At { value, prec }
    }

    /// The ball.
    #[inline]
    pub fn get(self) -> T {
        self.value.into_owned()
    }
}

impl<T: Ball> ops::Deref for At<'_, T> {
    type Target = T;
    #[inline]
    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: Ball> ops::Neg for At<'_, T> {
    type Output = At<'static, T>;
    #[inline]
    fn neg(self) -> At<'static, T> {
        At::new(Cow::Owned(-self.value.into_owned()), self.prec)
    }
}

macro_rules! operator {
    ($($trait:ident $method:ident),*) => {$(
        impl<T: Ball, R: Operand<T>> ops::$trait<R> for &At<'_, T> {
            type Output = At<'static, T>;
            #[inline]
            fn $method(self, other: R) -> At<'static, T> {
                At::new(Cow::Owned(Ball::$method(&*self.value, other, self.prec)), self.prec)
            }
        }
        impl<T: Ball, R: Operand<T>> ops::$trait<R> for At<'_, T> {
            type Output = At<'static, T>;
            #[inline]
            fn $method(self, other: R) -> At<'static, T> {
                ops::$trait::$method(&self, other)
            }
        }
        impl<T: Ball> ops::$trait<At<'_, T>> for i64 {
            type Output = At<'static, T>;
            #[inline]
            fn $method(self, other: At<'_, T>) -> At<'static, T> {
                ops::$trait::$method(T::from(self).at(other.prec), other)
            }
        }
    )*};
}
operator!(Add add, Sub sub, Mul mul, Div div);
