//! Products of small matrices, in place.

use super::{Matrix, Mode};
use crate::{
    Ball, Sign, Upper,
    ball::dot::prepared::{MAX_TERMS, Prepared, serves},
};

/// The bits beyond the precision of a product that is then subtracted, and may cancel.
const SPARE: i64 = 16;

/// Whether [`Prepared`] entries pay. Each must be used twice.
fn suits<T>(a: &Matrix<T>, b: &Matrix<T>, prec: i64) -> bool {
    (2..=MAX_TERMS).contains(&a.ncols()) && a.nrows().min(b.ncols()) > 1 && serves(prec)
}

/// The product by [`Prepared`] entries, if the input suits.
fn prepared<T: Ball>(z: &mut Matrix<T>, a: &Matrix<T>, b: &Matrix<T>, mode: Mode, prec: i64) -> Option<()> {
    let ((rows, inner), cols) = (a.shape(), b.ncols());
    suits(a, b, prec).then_some(())?;
    let mut entries = Prepared::new(mode == Mode::Rigorous);
    (0..rows).try_for_each(|i| entries.read(a.row(i)))?;
    for j in 0..cols {
        (0..inner).rev().try_for_each(|k| entries.read(&b.row(k)[j..=j]))?;
    }
    for i in 0..rows {
        for (j, z) in z.row_mut(i).iter_mut().enumerate() {
            entries.dot(z, i * inner..(i + 1) * inner, (rows + j + 1) * inner - 1, prec);
            if mode == Mode::Approximate {
                (0..T::PARTS).for_each(|index| z.part_mut(index).rad = Upper::ZERO);
            }
        }
    }
    Some(())
}

/// Sets `z`, which has the right shape, to the product: one dot product for each entry.
pub(super) fn set_product<T: Ball>(z: &mut Matrix<T>, a: &Matrix<T>, b: &Matrix<T>, mode: Mode, prec: i64) {
    if a.ncols() == 1 && mode == Mode::Rigorous {
        z.update(|i, j, z| z.set_mul(&a[(i, 0)], &b[(0, j)], prec));
    } else if prepared(z, a, b, mode, prec).is_none() {
        z.update(|i, j, z| *z = mode.dot(None, Sign::Plus, a.row(i).iter().zip(b.column(j)), prec));
    }
}

/// `c - a b`, if the input suits.
#[inline(never)]
pub(super) fn minus_product<T: Ball>(
    c: &Matrix<T>,
    a: &Matrix<T>,
    b: &Matrix<T>,
    mode: Mode,
    prec: i64,
) -> Option<Matrix<T>> {
    let working = prec.saturating_add(SPARE);
    let mut z = suits(a, b, working).then(|| Matrix::zeros(a.nrows(), b.ncols()))?;
    prepared(&mut z, a, b, mode, working)?;
    z.update(|i, j, z| *z = mode.keep(c[(i, j)].sub(&*z, prec)));
    Some(z)
}
