//! Matrix products and powers: the choice of algorithm.

use super::{Matrix, Mode, basic::fitting, block, small};
use crate::{Ball, Result, Sign, exact::threads, kernel::thresholds::*};

/// Whether a product is too little work for threads. Its method must not depend on their number.
fn is_light<T>(a: &Matrix<T>, b: &Matrix<T>, prec: i64) -> bool {
    let work =
        (a.nrows() * a.ncols()).saturating_mul(b.ncols()).saturating_mul(16 + prec.max(0) as usize / 16);
    work < MATRIX_THREADS_FROM
}

/// Sets `z` to the product in place and returns true, if the shapes fit and the matrices are small. With `by_dots` it also takes
/// those that blocks would multiply faster.
pub fn set_small_product<T: Ball>(
    z: &mut Matrix<T>,
    [a, b]: [&Matrix<T>; 2],
    by_dots: bool,
    prec: i64,
) -> bool {
    let suits = a.ncols() == b.nrows()
        && z.shape() == (a.nrows(), b.ncols())
        && is_light(a, b, prec)
        && (by_dots || a.nrows().min(a.ncols()).min(b.ncols()) < matrix_blocks_from(T::PARTS, prec));
    if suits {
        small::set_product(z, a, b, Mode::Rigorous, prec);
    }
    suits
}

/// One dot product for each entry.
#[inline(never)]
fn classical<T: Ball>(a: &Matrix<T>, b: &Matrix<T>, mode: Mode, prec: i64) -> Matrix<T> {
    let entry = |i, j| mode.dot(None, Sign::Plus, a.row(i).iter().zip(b.column(j)), prec);
    if is_light(a, b, prec) {
        let mut z = Matrix::zeros(a.nrows(), b.ncols());
        small::set_product(&mut z, a, b, mode, prec);
        return z;
    } else if threads::available() < 2 {
        return Matrix::from_fn(a.nrows(), b.ncols(), entry);
    }
    let mut entries = vec![T::zero(); a.nrows() * b.ncols()];
    threads::for_each(entries.chunks_mut(b.ncols()).enumerate(), |(i, row)| {
        row.iter_mut().enumerate().for_each(|(j, z)| *z = entry(i, j))
    });
    Matrix::from_fn(a.nrows(), b.ncols(), |i, j| std::mem::take(&mut entries[i * b.ncols() + j]))
}

/// Tries fixed point on blocks whose least dimension is `from` or more. A block that is refused is
/// halved, since fewer rows and columns are easier to scale alike.
#[inline(never)]
fn blockwise<T: Ball>(a: &Matrix<T>, b: &Matrix<T>, from: usize, mode: Mode, prec: i64) -> Matrix<T> {
    let ((rows, inner), cols) = (a.shape(), b.ncols());
    if rows.min(inner).min(cols) < from {
        return classical(a, b, mode, prec);
    }
    block::product(a, b, mode, prec).unwrap_or_else(|| {
        let mut z = Matrix::zeros(rows, cols);
        for rows in [0..rows / 2, rows / 2..rows] {
            for cols in [0..cols / 2, cols / 2..cols] {
                let (x, y) = (a.window(rows.clone(), 0..inner), b.window(0..inner, cols.clone()));
                z.set_block((rows.start, cols.start), blockwise(&x, &y, from.max(12), mode, prec));
            }
        }
        z
    })
}

impl<T: Ball> Matrix<T> {
    /// The product with a column vector; an error unless that has an entry for each column.
    pub fn mul_vector(&self, vector: &[T], prec: i64) -> Result<Vec<T>> {
        let entry = |row| T::dot(None, Sign::Plus, self.row(row).iter().zip(vector), prec);
        (vector.len() == self.ncols())
            .then(|| (0..self.nrows()).map(entry).collect())
            .ok_or(crate::Error::Shape)
    }

    /// The product, for shapes that fit.
    pub(super) fn times(&self, other: &Self, mode: Mode, prec: i64) -> Self {
        self.times_from(other, matrix_blocks_from(T::PARTS, prec), mode, prec)
    }

    fn times_from(&self, other: &Self, from: usize, mode: Mode, prec: i64) -> Self {
        let large = self.nrows().min(self.ncols()).min(other.ncols()) >= from;
        if !large {
            return classical(self, other, mode, prec);
        }
        let shared = block::wants_team(self, other, prec);
        threads::with_team(shared, || {
            match threads::join(shared, || block::accepts(self, mode), || block::accepts(other, mode)) {
                (true, true) => blockwise(self, other, from, mode, prec),
                _ => classical(self, other, mode, prec),
            }
        })
    }

    /// `self - a * b`, for shapes that fit.
    #[inline(never)]
    pub(super) fn minus_product(&self, a: &Self, b: &Self, mode: Mode, prec: i64) -> Self {
        if a.nrows().min(a.ncols()).min(b.ncols()) < matrix_blocks_from(T::PARTS, prec).min(13) {
            if let Some(z) = small::minus_product(self, a, b, mode, prec) {
                return z;
            }
            let entry =
                |i, j| mode.dot(Some(&self[(i, j)]), Sign::Minus, a.row(i).iter().zip(b.column(j)), prec);
            return Self::from_fn(self.nrows(), self.ncols(), entry);
        }
        let mut z = a.times(b, mode, prec.saturating_add(4));
        z.update(|i, j, z| *z = mode.keep(self[(i, j)].sub(&*z, prec)));
        z
    }

    /// The product; an error if the shapes do not fit. Each entry is about as tight as a dot product,
    /// however the magnitudes vary. Large products are shared among threads.
    #[doc(alias = "arb_mat_mul", alias = "acb_mat_mul")]
    #[doc(alias = "arb_mat_mul_threaded", alias = "acb_mat_mul_reorder")]
    #[doc(alias = "acb_mat_mul_threaded", alias = "arb_mat_sqr", alias = "arb_mat_sqr_classical")]
    #[doc(alias = "acb_mat_sqr", alias = "acb_mat_sqr_classical")]
    pub fn mul(&self, other: &Self, prec: i64) -> Result<Self> {
        fitting(self.ncols() == other.nrows()).map(|()| self.times(other, Mode::Rigorous, prec))
    }

    /// The product by one dot product for each entry.
    #[doc(alias = "arb_mat_mul_classical", alias = "acb_mat_mul_classical")]
    pub fn mul_classical(&self, other: &Self, prec: i64) -> Result<Self> {
        fitting(self.ncols() == other.nrows()).map(|()| classical(self, other, Mode::Rigorous, prec))
    }

    /// The product through fixed point, even where the matrices are too small for that to pay.
    #[doc(alias = "arb_mat_mul_block")]
    pub fn mul_block(&self, other: &Self, prec: i64) -> Result<Self> {
        fitting(self.ncols() == other.nrows()).map(|()| self.times_from(other, 1, Mode::Rigorous, prec))
    }

    /// The product of the midpoints, without bounds.
    #[doc(alias = "arb_mat_approx_mul", alias = "acb_mat_approx_mul")]
    pub fn approx_mul(&self, other: &Self, prec: i64) -> Result<Self> {
        fitting(self.ncols() == other.nrows()).map(|()| self.times(other, Mode::Approximate, prec))
    }

    /// The power; an error unless this is square.
    #[doc(alias = "arb_mat_pow_ui", alias = "acb_mat_pow_ui")]
    pub fn pow(&self, exponent: u64, prec: i64) -> Result<Self> {
        let order = self.order()?;
        let Some(top) = exponent.checked_ilog2() else {
            return Ok(Self::identity(order));
        };
        Ok((0..top).rev().fold(self.clone(), |power, bit| {
            let square = power.times(&power, Mode::Rigorous, prec);
            if exponent >> bit & 1 == 1 { square.times(self, Mode::Rigorous, prec) } else { square }
        }))
    }
}
