//! Matrices with names, and random ones.

use smallvec::SmallVec;

use super::{Matrix, Mode};
use crate::{Acb, Arb, Ball, Rational, Rng, ball::random};

/// The arrangement of binomial coefficients in a Pascal matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pascal {
    /// `(i + j) choose i`.
    Symmetric,
    /// `j choose i`.
    Upper,
    /// `i choose j`.
    Lower,
}

/// The numbers in a Stirling matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stirling {
    /// The first kind, without signs.
    FirstUnsigned,
    /// The first kind.
    First,
    /// The second kind.
    Second,
}

/// The sines and cosines of `k pi / half_turn` for `k < 2 half_turn`, times `scale`.
fn circle(half_turn: usize, scale: &Arb, prec: i64) -> Vec<(Arb, Arb)> {
    let mut table: Vec<(Arb, Arb)> = Vec::with_capacity(2 * half_turn);
    for angle in (0..=half_turn / 2).filter_map(|k| Rational::new(k, half_turn).ok()) {
        let (sin, cos) = Arb::sin_cos_pi_rational(&angle, prec);
        table.push((sin.mul(scale, prec), cos.mul(scale, prec)));
    }
    for k in table.len()..2 * half_turn {
        let (sin, cos) = &table[k.abs_diff(half_turn)];
        table.push((if k < half_turn { sin.clone() } else { -sin }, -cos));
    }
    table
}

impl Matrix<Arb> {
    /// The entries `1 / (i + j + 1)`.
    #[doc(alias = "arb_mat_hilbert")]
    pub fn hilbert(rows: usize, cols: usize, prec: i64) -> Self {
        let mut z = Self::zeros(rows, cols);
        for (i, j) in (0..rows).flat_map(|i| (0..cols).map(move |j| (i, j))) {
            z[(i, j)] = if i > 0 && j + 1 < cols {
                z[(i - 1, j + 1)].clone()
            } else {
                Arb::one().div(i + j + 1, prec)
            };
        }
        z
    }

    /// Binomial coefficients, by Pascal's rule.
    #[doc(alias = "arb_mat_pascal")]
    pub fn pascal(rows: usize, cols: usize, form: Pascal, prec: i64) -> Self {
        let mut z = Self::zeros(rows, cols);
        set_pascal(&mut z, form, prec);
        z
    }

    /// Stirling numbers, by their recurrences.
    #[doc(alias = "arb_mat_stirling")]
    pub fn stirling(rows: usize, cols: usize, kind: Stirling, prec: i64) -> Self {
        let mut z = Self::zeros(rows, cols);
        set_stirling(&mut z, kind, prec);
        z
    }

    /// The orthogonal matrix of the cosine transform DCT-II whose order is the smaller dimension.
    #[doc(alias = "arb_mat_dct")]
    pub fn dct(rows: usize, cols: usize, prec: i64) -> Self {
        let n = rows.min(cols);
        let table = circle(2 * n, &Arb::from(n).mul_2exp(-1).rsqrt(prec), prec);
        let first = Arb::from(n).rsqrt(prec);
        Self::from_fn(rows, cols, |i, j| {
            if i == 0 { first.clone() } else { table[i * (2 * j + 1) % (4 * n)].1.clone() }
        })
    }
}

impl Matrix<Acb> {
    /// The unitary matrix of the Fourier transform whose order is the smaller dimension.
    #[doc(alias = "acb_mat_dft")]
    pub fn dft(rows: usize, cols: usize, prec: i64) -> Self {
        let n = rows.min(cols);
        let table = circle(n, &Arb::from(n).rsqrt(prec), prec);
        Self::from_fn(rows, cols, |i, j| {
            let (sin, cos) = &table[2 * (i * j % n)];
            Acb::new(cos.clone(), -sin)
        })
    }

    /// A ball around `Q T Q^H`, for a random unitary `Q` and a random triangle `T` with this diagonal.
    #[doc(alias = "acb_mat_randtest_eig")]
    pub fn random_with_eigenvalues(rng: &mut Rng, eigenvalues: &[Acb], prec: i64) -> Self {
        let (n, density) = (eigenvalues.len(), rng.below(101));
        let mut entry = |always: bool| {
            let present = always || rng.below(100) < density;
            if present { Acb::from_parts(|_| random::float(rng, prec, 1).into()) } else { Acb::zero() }
        };
        let half = Self::from_fn(n, n, |_, _| entry(true));
        let triangle = Self::from_fn(n, n, |i, j| {
            if i == j {
                eigenvalues[i].clone()
            } else if i < j {
                entry(false)
            } else {
                Acb::zero()
            }
        });
        let skew = Self::from_fn(n, n, |i, j| half[(i, j)].sub(half[(j, i)].conj(), prec));
        let unitary = skew.exp(prec).expect("the matrix is square");
        unitary.times(&triangle, Mode::Rigorous, prec).times(&unitary.adjoint(), Mode::Rigorous, prec)
    }
}

/// Fills a matrix, or if `transposed` its transpose, with a triangle: 1 at the apex, and below that
/// `diagonal + weight(i, j) * above`.
#[inline]
fn set_triangle(z: &mut Matrix<Arb>, transposed: bool, weight: impl Fn(i64, i64) -> i64, prec: i64) {
    let at = |i, j| if transposed { (j, i) } else { (i, j) };
    let (rows, cols) = at(z.nrows(), z.ncols());
    // While the entries fit in words and in the precision, this has the row, from the column -1 on.
    let mut words = SmallVec::<[Option<i64>; 32]>::from_elem(Some(0), rows.min(cols) + 1);
    let words = &mut words[..];
    for i in 0..rows {
        (i + 1..cols).for_each(|j| z[at(i, j)] = Arb::zero());
        for j in (0..cols.min(i + 1)).rev() {
            let weight = weight(i as i64, j as i64);
            let word =
                || if i == 0 { Some(1) } else { weight.checked_mul(words[j + 1]?)?.checked_add(words[j]?) };
            words[j + 1] =
                word().filter(|n: &i64| i64::from(64 - n.unsigned_abs().leading_zeros()) <= prec.max(1));
            match words[j + 1] {
                Some(word) => z[at(i, j)] = word.into(),
                None if j == 0 => z[at(i, j)] = z[at(i - 1, j)].mul(weight, prec),
                None => z[at(i, j)] = z[at(i - 1, j)].fma(weight, &z[at(i - 1, j - 1)], prec),
            }
        }
    }
}

/// [`Matrix::pascal`], in place.
pub fn set_pascal(z: &mut Matrix<Arb>, form: Pascal, prec: i64) {
    if !matches!(form, Pascal::Symmetric) {
        return set_triangle(z, matches!(form, Pascal::Upper), |_, _| 1, prec);
    }
    for i in 0..z.nrows() {
        for j in 0..z.ncols() {
            if i == 0 || j == 0 {
                z[(i, j)] = Arb::one();
            } else {
                z[(i, j)] = z[(i - 1, j)].add(&z[(i, j - 1)], prec);
            }
        }
    }
}

/// [`Matrix::stirling`], in place.
pub fn set_stirling(z: &mut Matrix<Arb>, kind: Stirling, prec: i64) {
    let weight = |i, j| match kind {
        Stirling::FirstUnsigned => i - 1,
        Stirling::First => 1 - i,
        Stirling::Second => j,
    };
    set_triangle(z, false, weight, prec);
}
