//! The operators that carry a precision.

use std::{borrow::Cow, fmt, iter, marker::PhantomData, ops};

use super::{Acb, Arb, Ball, Operand, Sign};
use crate::{Int, Rational, exact::returning::take_by_words};

/// A ball with a precision for the operators, from [`Ball::at`]. It dereferences to the ball.
///
/// Each result keeps the precision of the left operand, or of the right one if that alone has a precision. With the
/// [prelude](crate::prelude) in scope, [every function](crate::formula::Number) keeps it too. Any [`Operand`] may stand on the
/// right. On the left may stand an `i64`, or a reference to a ball, an [`Int`] or a [`Rational`].
///
/// ```
/// use ballast::{Arb, Ball};
///
/// let (x, y) = (Arb::from(3), Arb::from(5));
/// let q = (x.at(64) * &y + 1) / (7 - y.at(64));
/// assert_eq!(q.get(), Arb::from(8));
/// ```
///
/// It owns its ball, so the lifetime can always be `'static`. An empty sum or product has no precision. It takes that of the
/// next operand, and until then works with 64 bits.
#[derive(Clone)]
pub struct At<'a, T: Ball> {
    value: T,
    prec: i64,
    lifetime: PhantomData<&'a ()>,
}

/// Stands for the precision of a constant that has none yet.
const UNSET: i64 = i64::MIN;
/// The precision that such a constant works with.
const FALLBACK: i64 = 64;

impl<T: Ball> At<'_, T> {
    #[inline]
    pub(crate) fn new(value: T, prec: i64) -> At<'static, T> {
        At { value, prec, lifetime: PhantomData }
    }

    /// A constant without a precision.
    pub(crate) fn bare(value: T) -> At<'static, T> {
        At::new(value, UNSET)
    }

    /// The ball.
    #[inline]
    pub fn get(self) -> T {
        self.value
    }

    /// The precision of a function of this.
    #[inline]
    pub(crate) fn working_precision(&self) -> i64 {
        self.carried_precision().unwrap_or(FALLBACK)
    }

    /// Applies an operation of balls, at the precision of the first operand that has one.
    #[inline(always)]
    fn combine(&self, other: impl Operand<T>, operation: impl FnOnce(&T, &T, i64) -> T) -> At<'static, T> {
        let carried = self.carried_precision().or(other.carried_precision());
        let prec = carried.unwrap_or(FALLBACK);
        At::new(operation(&self.value, &other.lend_for(prec), prec), carried.unwrap_or(UNSET))
    }

    /// The same in place, which makes up for the copy that [`Ball::at`] takes.
    #[inline(always)]
    fn update(&mut self, other: impl Operand<T>, operation: impl FnOnce(&mut T, &T, i64)) {
        self.prec = self.carried_precision().or(other.carried_precision()).unwrap_or(UNSET);
        let prec = self.working_precision();
        operation(&mut self.value, &other.lend_for(prec), prec);
    }
}

macro_rules! as_operand {
    ($($at:ty),*) => {$(
        impl<T: Ball> Operand<T> for $at {
            #[inline]
            fn lend(&self) -> Cow<'_, T> {
                Cow::Borrowed(&self.value)
            }

            #[inline]
            fn carried_precision(&self) -> Option<i64> {
                (self.prec != UNSET).then_some(self.prec)
            }
        }

        impl<T: Ball> CarriesPrecision for $at {
            type Ball = T;
            #[inline]
            fn carrier(&self) -> &At<'_, T> {
                self
            }
        }
    )*};
}
as_operand!(At<'_, T>, &At<'_, T>);

/// The right operand of a plain ball. Users cannot name this trait.
#[diagnostic::on_unimplemented(
    message = "neither operand has a precision",
    note = "give one to either side, as in `x.at(prec) + &y`, or write `x.add(&y, prec)`"
)]
pub trait CarriesPrecision {
    /// Its kind of ball.
    type Ball: Ball;
    /// The operand itself.
    fn carrier(&self) -> &At<'_, Self::Ball>;
}

/// Applies an operation of balls to a plain operand and one with a precision.
#[inline(always)]
fn combine_reversed<T: Ball>(
    left: impl Operand<T>,
    right: &At<'_, T>,
    operation: impl FnOnce(&T, &T, i64) -> T,
) -> At<'static, T> {
    right.combine(left, |right, left, prec| operation(left, right, prec))
}

impl<T: Ball> ops::Deref for At<'_, T> {
    type Target = T;
    #[inline]
    fn deref(&self) -> &T {
        &self.value
    }
}

/// Whether the balls are identical, as for [`Ball`]. The precision does not count.
impl<T: Ball, R: Operand<T>> PartialEq<R> for At<'_, T> {
    fn eq(&self, other: &R) -> bool {
        self.value == *other.lend_for(self.working_precision())
    }
}

macro_rules! show_the_ball {
    ($($trait:ident),*) => {$(
        impl<T: Ball + fmt::$trait> fmt::$trait for At<'_, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$trait::fmt(&self.value, f)
            }
        }
    )*};
}
show_the_ball!(Debug, Display, LowerExp, UpperExp);

impl<T: Ball> ops::Neg for At<'_, T> {
    type Output = At<'static, T>;
    #[inline]
    fn neg(self) -> At<'static, T> {
        At::new(-self.value, self.prec)
    }
}

impl<T: Ball> ops::Neg for &At<'_, T> {
    type Output = At<'static, T>;
    #[inline]
    fn neg(self) -> At<'static, T> {
        -self.clone()
    }
}

macro_rules! operator {
    ($trait:ident $method:ident $assign_trait:ident $assign:ident, $in_place:expr) => {
        impl<T: Ball, R: Operand<T>> ops::$trait<R> for &At<'_, T> {
            type Output = At<'static, T>;
            #[inline]
            fn $method(self, other: R) -> At<'static, T> {
                self.combine(other, |x, y, prec| Ball::$method(x, y, prec))
            }
        }
        impl<T: Ball, R: Operand<T>> ops::$trait<R> for At<'_, T> {
            type Output = At<'static, T>;
            #[inline]
            fn $method(self, other: R) -> At<'static, T> {
                let mut old = self;
                old.update(other, $in_place);
                let result = At::new(take_by_words(&mut old.value), old.prec);
                // It is zero now, so a call to drop it would be wasted.
                std::mem::forget(old);
                result
            }
        }
        impl<T: Ball, R: Operand<T>> ops::$assign_trait<R> for At<'_, T> {
            #[inline]
            fn $assign(&mut self, other: R) {
                self.update(other, $in_place);
            }
        }
        // With a second integer type here, `(7 - x).get()` would not know the type of its literal.
        operator!(@left $trait $method: i64, &Int, &Rational);
        operator!(@ball $trait $method: Arb, Acb);
    };
    (@left $trait:ident $method:ident: $($left:ty),*) => {$(
        impl<T: Ball> ops::$trait<&At<'_, T>> for $left {
            type Output = At<'static, T>;
            #[inline]
            fn $method(self, other: &At<'_, T>) -> At<'static, T> {
                combine_reversed(self, other, |x, y, prec| Ball::$method(x, y, prec))
            }
        }
        impl<T: Ball> ops::$trait<At<'_, T>> for $left {
            type Output = At<'static, T>;
            #[inline]
            fn $method(self, other: At<'_, T>) -> At<'static, T> {
                ops::$trait::$method(self, &other)
            }
        }
    )*};
    // An operator on an owned ball would take the place of its method of that name, wherever the operator's trait is in scope.
    (@ball $trait:ident $method:ident: $($ball:ty),*) => {$(
        impl<'a, R: CarriesPrecision> ops::$trait<R> for &'a $ball
        where
            &'a $ball: Operand<R::Ball>,
        {
            type Output = At<'static, R::Ball>;
            #[inline]
            fn $method(self, other: R) -> Self::Output {
                combine_reversed(self, other.carrier(), |x, y, prec| Ball::$method(x, y, prec))
            }
        }
        impl $ball {
            #[doc = concat!("[`Ball::", stringify!($method), "`], also where the operator's trait is in scope.")]
            #[inline]
            pub fn $method(&self, y: impl Operand<Self>, prec: i64) -> Self {
                Ball::$method(self, y, prec)
            }
        }
    )*};
}
operator!(Add add AddAssign add_assign, |z: &mut T, y: &T, prec| z.increase(y, Sign::Plus, prec));
operator!(Sub sub SubAssign sub_assign, |z: &mut T, y: &T, prec| z.increase(y, Sign::Minus, prec));
operator!(Mul mul MulAssign mul_assign, T::multiply_by);
operator!(Div div DivAssign div_assign, T::divide_by);

macro_rules! fold {
    ($($trait:ident $method:ident $start:ident $operator:tt),*) => {$(
        impl<'a, T: Ball> iter::$trait<At<'a, T>> for At<'_, T> {
            fn $method<I: Iterator<Item = At<'a, T>>>(terms: I) -> Self {
                terms.fold(At::bare(T::$start()), |total, term| total $operator term)
            }
        }
        impl<'a, 'b, T: Ball> iter::$trait<&'b At<'a, T>> for At<'_, T> {
            fn $method<I: Iterator<Item = &'b At<'a, T>>>(terms: I) -> Self {
                terms.fold(At::bare(T::$start()), |total, term| total $operator term)
            }
        }
    )*};
}
fold!(Sum sum zero +, Product product one *);
