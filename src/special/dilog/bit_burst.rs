//! The dilogarithm by binary splitting, along a path of ever longer points.

use crate::{
    Acb, Arb, Ball, Lower, Round, Upper,
    approx::{Term, binary_split},
    ball::widened,
    kernel::thresholds::DILOG_WALK_FROM,
    special::{
        hypergeometric::sum_of_fractions,
        precision::{bit_length, extra_limit, magnitude, working},
    },
};

/// How often a step may be halved.
const MAX_DEPTH: u32 = 14;

/// The sum of `z^k / k^2` at `z = p / q`, with its tail as a geometric series.
fn series(p: &Acb, q: &Acb, prec: i64) -> Acb {
    let size = p.abs_upper() / q.abs_lower();
    if size.cmp_2exp(0).is_ge() {
        return Acb::indeterminate();
    }
    let gain = -size.log2_estimate();
    let terms = ((prec as f64 / gain) as u64).min(50 * prec as u64) + 1;
    let wp = prec + 2 * bit_length(terms);
    let (sum, denominator) = binary_split(1..terms + 1, p, wp, |k| {
        let square = |k: u64| Arb::from(k).square(128);
        Term::<Acb>::ratio(square((k - 1).max(1)), q.mul_real(square(k), wp))
    });
    let tail = size.geometric_tail(terms + 1) / Lower::from(terms + 1).pow(2);
    widened(sum.mul(p, wp).div(denominator, prec), &tail, p.is_real() && q.is_real())
}

/// The power series at 0, for `|z| < 1`.
pub fn taylor(z: &Acb, prec: i64) -> Acb {
    let wp = working(prec);
    let sum = |z: &Acb, prec| sum_of_fractions(&[(1, 1), (1, 1)], &[(2, 1), (2, 1)], z, wp).mul(z, prec);
    // Binary splitting is for a short point, or one next to the circle.
    if z.bits() > 32 && z.re.abs_upper() + z.im.abs_upper() < Upper::from_f64(0.99) {
        return sum(z, prec);
    } else if z.bits() > 32 && z.abs_upper() < Upper::from_f64(0.96) {
        // Powers of this rectangle would widen from each product to the next.
        let change = super::slope_bound(z) * z.radius();
        return widened(sum(&z.midpoint(), wp), &change, z.is_real()).rounded(prec);
    }
    series(z, &Acb::one(), wp).rounded(prec)
}

/// Adds the ends of steps from `a` to `z` to a `path`, so that the arguments in [`along_segment`] stay below 1/2. It fails if the
/// segment passes too near 0 or 1.
fn subdivide(a: &Acb, z: &Acb, depth: u32, path: &mut Vec<Acb>, prec: i64) -> Option<()> {
    let length = z.sub(a, prec).abs_upper();
    let clearance = a.abs_lower().saturating_sub(&length);
    let room = (clearance.clone().min(Lower::ONE) * Acb::one().sub(a, prec).abs_lower()).min(clearance);
    if length.mul_2exp(1) < room {
        path.push(z.clone());
        return Some(());
    }
    let middle = (depth < MAX_DEPTH).then(|| a.add(z, prec).mul_2exp(-1))?;
    subdivide(a, &middle, depth + 1, path, prec)?;
    subdivide(&middle, z, depth + 1, path, prec)
}

/// The change of the dilogarithm along the segment from `start` to `end`. `log` is the branch of `log(1 - start)` that
/// belongs to it, and becomes that of `log(1 - end)`.
///
/// For a step from `a` to `z`, with `h = z - a` and `b = 1 - a`, Abel's five-term relation gives
/// `Li(h / z) - Li(h / zb) + Li(h / b) - log(b) log(1 + h / a)`. That is an identity of analytic functions of
/// `h` while the arguments stay in the unit disc.
fn along_segment(start: &Acb, end: &Acb, log: &mut Acb, prec: i64) -> Acb {
    let mut path = vec![start.clone()];
    if subdivide(start, end, 0, &mut path, prec).is_none() {
        return Acb::indeterminate();
    }
    let changes = path.iter().zip(&path[1..]).map(|(a, z)| {
        let (h, b) = (z.sub(a, prec), Acb::one().sub(a, prec));
        let sum = series(&h, z, prec).at(prec) - series(&h, &z.mul(&b, prec), prec) + series(&h, &b, prec);
        let change = sum - h.div(a, prec).log1p(prec).mul(&*log, prec);
        *log = log.add((-h.div(b, prec)).log1p(prec), prec);
        change.get()
    });
    changes.reduce(|sum, change| sum.add(change, prec)).expect("a path has a step")
}

/// [`continuation`] from principal values, if it is clear how the segment meets the cut. Downward through
/// the cut, the function gains `2 pi i log z`. The real axis belongs to the lower side.
fn difference(a: &Acb, z: &Acb, prec: i64) -> Option<Acb> {
    let change = || z.dilog(prec).sub(a.dilog(prec), prec);
    let both = |holds: fn(&Acb) -> bool| holds(a) && holds(z);
    let leaves_axis = a.im.is_negative() || z.im.is_negative() || both(|x| x.re.certainly_gt(&Arb::one()));
    if both(|x| x.re.certainly_lt(&Arb::one()))
        || both(|x| x.im.is_positive())
        || both(|x| x.im.is_nonpositive()) && leaves_axis
    {
        return Some(change());
    }
    let descends = |a: &Acb, z: &Acb| a.im.is_positive() && z.im.is_nonpositive();
    let crossing = (a.im.at(prec) * &z.re - z.im.mul(&a.re, prec)) / a.im.sub(&z.im, prec);
    if !(descends(a, z) || descends(z, a)) || crossing.overlaps(&Arb::one()) {
        return None;
    } else if crossing.certainly_lt(&Arb::one()) {
        return Some(change());
    }
    let turn = z.log(prec).mul_real(Arb::pi(prec).mul_2exp(1), prec).mul_i();
    Some(change().add(if a.im.is_positive() { turn } else { -turn }, prec))
}

/// `Li(z) - Li(a)`, continued along the segment, which must avoid 1, and 0 unless `a` is 0.
pub fn continuation(a: &Acb, z: &Acb, prec: i64) -> Acb {
    if a.is_zero() {
        return z.dilog(prec);
    }
    let wp = working(prec) + i64::from(MAX_DEPTH);
    let known = a.rel_accuracy_bits().min(z.rel_accuracy_bits());
    let suffices = |wp: i64, change: &Acb| {
        change.rel_accuracy_bits() >= if wp < known { prec - 2 } else { prec.min(known) - 8 }
    };
    let tried = |wp| difference(a, z, wp).filter(|change| suffices(wp, change));
    if let Some(change) = tried(prec.saturating_add(6)).or_else(|| tried(wp + 8)) {
        return change.rounded(prec);
    }
    along_segment(a, z, &mut Acb::one().sub(a, wp).log(wp), wp).rounded(prec)
}

/// The midpoint with each part truncated, so that it stays on its side of the real axis.
fn truncated(z: &Acb, bits: i64) -> Acb {
    Acb::from_parts(|index| z.part(index).mid.rounded(bits, Round::Down).into())
}

/// `Li(z) - Li(start)` for a start that has about `bits` bits of `z`, through ever longer truncations.
fn walk(start: &Acb, z: &Acb, mut bits: i64, prec: i64) -> Acb {
    let (mut here, mut sum, mut log) = (start.clone(), Acb::zero(), Acb::one().sub(start, prec).log(prec));
    while here != *z && sum.is_finite() {
        bits *= 3;
        let next = if bits < prec { truncated(z, bits) } else { z.clone() };
        sum = sum.add(along_segment(&here, &next, &mut log, prec), prec);
        here = next;
    }
    sum
}

/// `Li(z) - Li(start)` from the two values, with as many more bits as cancel.
fn subtracted(start: &Acb, z: &Acb, prec: i64) -> Acb {
    let gap = z.midpoint().sub(start, 30);
    if gap.is_zero() && z.is_exact() {
        return gap;
    }
    let distance = (gap.abs_upper() + z.radius()).exponent().clamped();
    let wp = prec + 8 + magnitude(z).saturating_sub(distance).clamp(0, extra_limit(prec));
    z.dilog(wp).sub(start.dilog(wp), wp)
}

/// [`bit_burst`], which takes that method only if it `walks`.
pub(super) fn from_short_point(z: &Acb, walks: bool, prec: i64) -> (Acb, Acb) {
    let wp = working(prec) + 24;
    if z.is_finite() && z.re.sub(1, wp).certainly_lt(&Arb::from(z.im.abs_lower_bound(wp))) {
        let on_grid = |x: &Arb| x.mid.mul_2exp(16).round_to_integer(Round::Down).mul_2exp(-16).into();
        let start = Acb::from_parts(|index| on_grid(z.part(index)));
        let change = if walks && z.abs_upper().cmp_2exp(-8).is_ge() {
            walk(&start, z, 16 + magnitude(z).clamp(0, wp), wp)
        } else {
            subtracted(&start, z, prec.clamp(2, wp))
        };
        if change.is_finite() {
            return (start, change.rounded(prec));
        }
    }
    (z.clone(), Acb::zero())
}

/// The midpoint truncated to multiples of `2^-16`, and `Li(z)` less the value there. In the quadrant around the
/// cut, and where no such point serves, they are `z` itself and 0.
pub fn bit_burst(z: &Acb, prec: i64) -> (Acb, Acb) {
    from_short_point(z, prec >= DILOG_WALK_FROM, prec)
}

/// The dilogarithm of a narrow ball with about `|z| <= 1` and `Re z <= 1/2`.
pub(super) fn near_zero(z: &Acb, prec: i64) -> Acb {
    if z.contains_zero() {
        return taylor(z, prec);
    }
    let start = truncated(z, 10);
    at_short_point(&start, true, prec).add(walk(&start, z, 10, prec + 8), prec)
}

/// The dilogarithm of a short point with about `|z| <= 1` and `Re z <= 1/2`.
///
/// Either `z` or `z / (z - 1)` is below 3/4, or else `z` is near `exp(±pi i / 3)`, and that holds for `z^2`
/// and `-z`, with `Li(z) = Li(z^2) / 2 - Li(-z)`.
fn at_short_point(z: &Acb, may_split: bool, prec: i64) -> Acb {
    let below = z.sub(1, prec);
    let (size, landen) = (z.abs_upper(), z.abs_upper() / below.abs_lower());
    if may_split && (&size).min(&landen) > &Upper::new(3, -2) && !z.im.contains_zero() {
        let halves = [z.square(prec), -z].map(|z| at_short_point(&z, false, prec));
        halves[0].mul_2exp(-1).sub(&halves[1], prec)
    } else if size <= landen {
        series(z, &Acb::one(), prec)
    } else {
        -series(z, &below, prec).add((-z).log1p(prec).square(prec).mul_2exp(-1), prec)
    }
}
