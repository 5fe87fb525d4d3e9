//! Binary splitting over dual numbers `a + b ε` with `ε^2 = 0`, for series whose terms carry a partial
//! sum such as a harmonic number.

use std::ops::Range;

use crate::{Arb, Ball};

type Dual = [Arb; 2];

/// The products of the numerators and of the denominators, and the sum times the latter.
struct Span {
    p: Dual,
    q: Dual,
    sum: Dual,
}

fn mul(x: &Dual, y: &Dual, prec: i64) -> Dual {
    [x[0].mul(&y[0], prec), x[0].fma(&y[1], x[1].mul(&y[0], prec), prec)]
}

fn add(x: &Dual, y: &Dual, prec: i64) -> Dual {
    [0, 1].map(|i| x[i].add(&y[i], prec))
}

fn span(Range { start, end }: Range<u64>, prec: i64, ratio: &impl Fn(u64) -> (Dual, Dual)) -> Span {
    if end - start == 1 {
        let (p, q) = ratio(start);
        return Span { sum: p.clone(), p, q };
    }
    let middle = start.midpoint(end);
    let (left, right) = (span(start..middle, prec, ratio), span(middle..end, prec, ratio));
    Span {
        sum: add(&mul(&left.sum, &right.q, prec), &mul(&left.p, &right.sum, prec), prec),
        q: mul(&left.q, &right.q, prec),
        p: mul(&left.p, &right.p, prec),
    }
}

/// `(b / a, 1 / a)`, where `a + b ε` is the sum of the terms 0 to `last >= 1`. The term 0 is 1, and
/// `ratio(k)` is the numerator and denominator of the term `k` over the one before.
pub(super) fn dual_split(last: u64, prec: i64, ratio: impl Fn(u64) -> (Dual, Dual)) -> (Arb, Arb) {
    let Span { q, sum, .. } = span(1..last + 1, prec, &ratio);
    let sum = add(&sum, &q, prec);
    (sum[1].div(&sum[0], prec).sub(q[1].div(&q[0], prec), prec), q[0].div(&sum[0], prec))
}
