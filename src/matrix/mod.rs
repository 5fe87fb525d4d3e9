//! Dense matrices of balls: products, solving, determinants, the exponential and eigenvalues.

mod basic;
mod block;
mod boolean;
mod butterflies;
mod charpoly;
mod cholesky;
mod det;
mod eigen;
mod exp;
pub(crate) mod fourier;
mod hermitian;
mod lu;
mod machine;
pub(crate) mod named;
mod orthogonal;
pub(crate) mod product;
mod qr;
mod scaling;
mod small;
mod solve;
mod storage;
mod triangular;
mod uneven;

pub use boolean::{Bit, Walk};
pub use cholesky::Cholesky;
pub use eigen::{Eigen, InvariantSubspace};
pub use fourier::{Dft, cyclic_convolution};
pub use lu::Lu;
pub use named::{Pascal, Stirling};
pub use orthogonal::Qr;
pub use qr::QrOptions;
pub use storage::{Matrix, Window};
pub use triangular::{Diagonal, Triangle};

#[cfg(test)]
mod tests;

use crate::Ball;

/// Whether an algorithm bounds its errors, or works on midpoints alone.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Rigorous,
    Approximate,
}

impl Mode {
    /// `x`, without its radius if approximate.
    fn keep<T: Ball>(self, mut x: T) -> T {
        if self == Mode::Approximate {
            (0..T::PARTS).for_each(|index| x.part_mut(index).rad = crate::Upper::ZERO);
        }
        x
    }

    fn dot<'a, T: Ball>(
        self,
        initial: Option<&T>,
        sign: crate::Sign,
        pairs: impl IntoIterator<Item = (&'a T, &'a T)>,
        prec: i64,
    ) -> T {
        // Triangular and sparse matrices have many zeros.
        let mut kept = smallvec::SmallVec::<[_; 128]>::new();
        for (x, y) in pairs {
            let may_vanish = x.part(0).mid.is_special() || y.part(0).mid.is_special();
            if !(may_vanish && (x.is_zero() && y.is_finite() || y.is_zero() && x.is_finite())) {
                kept.push((x, y));
            }
        }
        match (initial, &kept[..]) {
            (Some(x), []) if x.is_finite() => self.keep(x.rounded(prec)),
            (None, [(x, y)]) if sign == crate::Sign::Plus && self == Mode::Rigorous => x.mul(*y, prec),
            _ => T::sum_products(initial, sign, &kept, self == Mode::Rigorous, prec),
        }
    }
}
