//! Eigenvalues of Hermitian matrices, as real balls.

use std::cmp::Ordering;

use super::{Matrix, Mode};
use crate::{Acb, Arb, Ball, Result, Upper, exact::sorting::StableSort};

const RIGOROUS: Mode = Mode::Rigorous;

/// A bound on the spectral norm of each Hermitian point: any matrix norm bounds its spectral radius.
fn spectral_norm_bound<T: Ball>(a: &Matrix<T>) -> Upper {
    a.row_sum_norm_bound().min(a.frobenius_norm_bound())
}

/// Balls around the ascending eigenvalues of an exact Hermitian `a`, from any exact `v`.
///
/// Let `V^H A V = D + E` with a real diagonal `D`. By Weyl's inequality, its `k`-th eigenvalue is within `|E|` of
/// the `k`-th smallest entry of `D`. By Ostrowski's theorem, it is that of `A` times a number between the extreme
/// eigenvalues of `V^H V`, so within `|V^H V - I|` of 1 (Horn and Johnson, Matrix Analysis, 4.3.1 and 4.5.9). That
/// needs an invertible `V`, which it is unless the quotient below is indeterminate.
pub(super) fn enclose_spectrum(a: &Matrix<Acb>, v: &Matrix<Acb>, prec: i64) -> Vec<Arb> {
    let (n, adjoint) = (a.nrows(), v.adjoint());
    let mut e = adjoint.times(&a.times(v, RIGOROUS, prec), RIGOROUS, prec);
    let mut centres: Vec<_> = (0..n).map(|i| Arb::from(std::mem::take(&mut e[(i, i)].re.mid))).collect();
    centres.order_by(|x, y| x.mid.compare(&y.mid));
    let defect = Matrix::identity(n).minus_product(&adjoint, v, RIGOROUS, prec);
    let (shift, stretch) = (spectral_norm_bound(&e), Arb::one().with_error(&spectral_norm_bound(&defect)));
    let enclose = |centre: Arb| {
        Some(centre.with_error(&shift).div(&stretch, prec))
            .filter(Arb::is_finite)
            .unwrap_or_else(|| Arb::around_zero(spectral_norm_bound(a)))
    };
    centres.into_iter().map(enclose).collect()
}

impl<T: Ball> Matrix<T> {
    /// The eigenvalues of the symmetric or Hermitian matrix that has this one's lower triangle and the real
    /// parts of its diagonal; an error unless this is square.
    ///
    /// Ball `k` contains the `k`-th smallest eigenvalue, counted with multiplicity, of every point. Balls of
    /// close or equal eigenvalues overlap. A radius is about `2^-prec` times the norm of the matrix, plus the
    /// norm of the radii: by Weyl's inequality, that is the most that they move an eigenvalue.
    ///
    /// ```
    /// use ballast::{Arb, Ball, Matrix};
    ///
    /// let a = Matrix::<Arb>::from_rows([[2, 1, 1], [1, 2, 1], [1, 1, 2]])?;
    /// let values = a.hermitian_eigenvalues(64)?;
    /// assert!(values.iter().zip([1, 1, 4]).all(|(x, n)| x.contains(&n.into()) && x.rel_accuracy_bits() > 58));
    /// # Ok::<(), ballast::Error>(())
    /// ```
    #[doc(alias = "ballast_arb_mat_eig_symmetric", alias = "ballast_acb_mat_eig_hermitian")]
    pub fn hermitian_eigenvalues(&self, prec: i64) -> Result<Vec<Arb>> {
        let n = self.order()?;
        let complex = |x: &T| Acb::new(x.part(0).clone(), x.parts().nth(1).cloned().unwrap_or_default());
        let a = Matrix::from_fn(n, n, |i, j| match i.cmp(&j) {
            Ordering::Greater => complex(&self[(i, j)]),
            Ordering::Equal => self[(i, i)].part(0).clone().into(),
            Ordering::Less => complex(&self[(j, i)]).conj(),
        });
        if !a.is_finite() {
            return Ok(crate::poly::unknown::<Arb>(n));
        }
        let working = prec.max(2).saturating_add(16 + 2 * i64::from((n + 1).ilog2()));
        let (middle, spread) = (a.midpoint(), spectral_norm_bound(&a.map(|z| Arb::around_zero(z.radius()))));
        let values = enclose_spectrum(&middle, &middle.approx_schur_vectors(working), working);
        Ok(values.iter().map(|x| x.rounded(prec).with_error(&spread)).collect())
    }
}
