//! Power series of two terms, which are all that the limit of a connection formula needs.

use super::jet::Jet;
use crate::{Acb, Ball, approx::Ring, poly};

/// `value + slope x`. It needs no heap. With [`Jet`]s instead, U, K and 2F1 at integer parameters take 1.4 to 2 times as long at
/// 64 and 256 bits.
#[derive(Clone)]
pub(super) struct FirstOrder {
    value: Acb,
    slope: Acb,
}

impl FirstOrder {
    /// The first two terms of `f`.
    pub(super) fn of(f: &Jet) -> Self {
        FirstOrder { value: f.value(), slope: poly::get(&f.terms, 1) }
    }

    pub(super) fn into_terms(self) -> Vec<Acb> {
        vec![self.value, self.slope]
    }

    fn is_constant(&self) -> bool {
        self.slope.is_zero()
    }
}

impl Ring for FirstOrder {
    fn word(n: u64) -> Self {
        FirstOrder { value: n.into(), slope: Acb::zero() }
    }

    fn is_word(&self, n: u64) -> bool {
        self.is_constant() && self.value.is_word(n)
    }

    fn plus(&self, y: &Self, prec: i64) -> Self {
        let slope = if y.is_constant() { self.slope.clone() } else { self.slope.add(&y.slope, prec) };
        FirstOrder { value: self.value.add(&y.value, prec), slope }
    }

    fn times(&self, y: &Self, prec: i64) -> Self {
        let value = self.value.mul(&y.value, prec);
        let slope = match (self.is_constant(), y.is_constant()) {
            _ if !value.is_finite() => Acb::indeterminate(),
            (true, true) => Acb::zero(),
            (true, false) => self.value.mul(&y.slope, prec),
            (false, true) => self.slope.mul(&y.value, prec),
            (false, false) => self.value.fma(&y.slope, self.slope.mul(&y.value, prec), prec),
        };
        FirstOrder { value, slope }
    }

    fn over(&self, y: &Self, prec: i64) -> Self {
        let value = self.value.div(&y.value, prec);
        let mut slope = self.slope.clone();
        if !y.is_constant() {
            slope.sub_mul(&value, &y.slope, prec);
        }
        FirstOrder { value, slope: slope.div(&y.value, prec) }
    }
}
