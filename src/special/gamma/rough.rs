//! The gamma function of a wide positive ball, in machine floats.

use crate::{
    Arb, Arf, Round,
    float::mag_kernels::{exp, log},
};

/// Where the function is least, and a lower bound on its logarithm there.
const LEAST: (f64, f64) = (1.461_632_144_968_362_2, -0.121_486_290_536);

/// Bounds on `log gamma(x)` for `2^-200 <= x <= 2^16`.
///
/// From 10 on, Stirling's series to `x^-5` is off by less than `x^-7 / 1680 < 2^-33 < 600 / 2^42`. The two logarithms err by
/// `2^-44` of themselves, and the roundings, those of the shifted `x` included, by less than that share of the terms' sum.
fn log_bounds(mut x: f64) -> [f64; 2] {
    let mut product = 1.0;
    while x < 10.0 {
        (product, x) = (product * x, x + 1.0);
    }
    let (main, shift, inverse) = ((x - 0.5) * log(x, 0), log(product, 0), 1.0 / x);
    let square = inverse * inverse;
    let series = (1.0 / 12.0 - (1.0 / 360.0 - square / 1260.0) * square) * inverse;
    let (value, error) =
        (main - x - shift + series + 0.918_938_533_204_672_8, (main + shift.abs() + 600.0) / 2f64.powi(42));
    [value - error, value + error]
}

/// The range of the function or its reciprocal, for a ball within `2^-200` and `2^16`. Its logarithm is convex, so it is
/// greatest at an end, and least at the other unless the turn lies between them.
pub(super) fn range(x: &Arb, reciprocal: bool, prec: i64) -> Option<Arb> {
    let (mid, rad) = (x.mid.to_f64(Round::Down), x.rad.to_f64());
    let (low, high) = ((mid - rad).next_down(), (mid.next_up() + rad).next_up());
    if !(low >= 2f64.powi(-200).max(mid / 2f64.powi(20)) && high <= 65536.0) {
        return None;
    }
    let [first, second] = [low, high].map(log_bounds);
    let turns = low < LEAST.0 + 1e-15 && high > LEAST.0 - 1e-15;
    let logs = [if turns { LEAST.1 } else { first[0].min(second[0]) }, first[1].max(second[1])];
    let logs = if reciprocal { [-logs[1], -logs[0]] } else { logs };
    let end = |log: f64, slack: f64| {
        let (mantissa, exponent) = exp(log);
        Arf::from(mantissa * (1.0 + slack / 2f64.powi(42))).mul_2exp(exponent)
    };
    Some(Arb::between(&end(logs[0], -1.0), &end(logs[1], 1.0), prec))
}
