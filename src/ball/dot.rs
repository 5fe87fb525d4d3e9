//! Dot products.

use super::{Acb, Arb, Ball, Sign};

fn simple<T: Ball>(initial: Option<&T>, sign: Sign, pairs: &[(&T, &T)], bounded: bool, prec: i64) -> T {
    let mut sum = initial.cloned().unwrap_or_default();
    let working = prec.saturating_add(16);
    for (x, y) in pairs {
        if sign == Sign::Plus { sum.add_mul(x, *y, working) } else { sum.sub_mul(x, *y, working) }
    }
    if bounded { sum.rounded(prec) } else { sum.rounded(prec).midpoint() }
}

pub(super) fn real(
    initial: Option<&Arb>,
    sign: Sign,
    pairs: &[(&Arb, &Arb)],
    bounded: bool,
    prec: i64,
) -> Arb {
    simple(initial, sign, pairs, bounded, prec)
}

pub(super) fn complex(
    initial: Option<&Acb>,
    sign: Sign,
    pairs: &[(&Acb, &Acb)],
    bounded: bool,
    prec: i64,
) -> Acb {
    simple(initial, sign, pairs, bounded, prec)
}
