//! Products of finite factors whose exponents are too large for the tiling.

use super::{block, classical, mul_range, on_images, tiling::is_tame};
use crate::{Ball, Int};

/// A factor of at most this length is multiplied term by term, which is then linear work.
const SHORT: usize = 32;
/// The extra bits of two partial products that may cancel.
const GUARD: i64 = 64;

/// The index and exponent of the first and of the last coefficient that is not zero.
fn ends<T: Ball>(x: &[T]) -> [(i64, Int); 2] {
    let present = |c: &T| !c.is_zero();
    [x.iter().position(present), x.iter().rposition(present)]
        .map(|index| index.map_or((0, Int::ZERO), |n| (n as i64, x[n].abs_upper().exponent().clone())))
}

/// The `e` for which the line `e + slope n` meets the exponent of the first coefficient.
fn intercept<T: Ball>(x: &[T], slope: &Int) -> Int {
    let [(index, exp), _] = ends(x);
    exp - slope * index
}

/// Coefficient `n` over `2^(intercept + slope n)`, exactly.
fn levelled<T: Ball>(x: &[T], slope: &Int) -> impl Iterator<Item = T> {
    let base = intercept(x, slope);
    x.iter().zip(0_i64..).map(move |(c, n)| c.mul_2exp(-(slope * n + &base)))
}

fn is_level<T: Ball>(x: &[T], slope: &Int) -> bool {
    levelled(x, slope).all(|c| c.parts().all(is_tame))
}

/// Takes a power of two out of each factor and out of the variable. If that leaves a huge exponent, a factor
/// that has one is halved, so that a few outliers cost only a logarithmic factor.
#[inline(never)]
pub(super) fn mul<T: Ball>(out: &mut [T], x: &[T], y: &[T], start: usize, prec: i64) {
    if x.len().min(y.len()) <= SHORT {
        return classical(out, x, y, start, prec);
    }
    let [(run, rise), (other_run, other_rise)] =
        [x, y].map(ends).map(|[first, last]| (last.0 - first.0, last.1 - first.1));
    let mean = (rise + other_rise).div_rem_floor(&(run + other_run).max(1).into()).0;
    if let Some(slope) = [Int::ZERO, mean].iter().find(|slope| is_level(x, slope) && is_level(y, slope)) {
        on_images(x, y, |x| levelled(x, slope).collect(), |x, y| block(out, x, y, start, prec));
        let base = intercept(x, slope) + intercept(y, slope);
        return out.iter_mut().zip(start as i64..).for_each(|(z, k)| z.scale_2exp(slope * k + &base));
    }
    let urgency = |x: &[T]| (!is_level(x, &Int::ZERO), x.len());
    let (x, y) = if urgency(x) >= urgency(y) { (x, y) } else { (y, x) };
    let (middle, end, long) = (x.len() / 2, start + out.len(), prec.saturating_add(GUARD));
    let low = mul_range(&x[..middle], y, start..end, long);
    let high = mul_range(&x[middle..], y, start.saturating_sub(middle)..end.saturating_sub(middle), long);
    let (zero, delay) = (T::zero(), middle.saturating_sub(start));
    for (k, z) in out.iter_mut().enumerate() {
        let later = k.checked_sub(delay).and_then(|k| high.get(k));
        z.set_add(low.get(k).unwrap_or(&zero), later.unwrap_or(&zero), prec);
    }
}
