//! `R_J` for all arguments: where duplication holds, and integration elsewhere.

use super::{
    carlson::{bounded, duplicated_rj, rj_as_rd},
    cuts,
};
use crate::{
    Acb, Analyticity, Arb, Arf, Ball, IntegrationOptions, Round, Upper,
    ball::watch::judged,
    exact::sorting::StableSort,
    integrate,
    special::{
        modular::accurate,
        precision::{magnitude, working},
    },
};

fn is_nonnegative(x: &Acb) -> bool {
    x.is_real() && x.re.is_nonnegative()
}

fn in_right_half(arguments: [&Acb; 4]) -> bool {
    arguments.iter().all(|x| x.re.is_nonnegative()) && arguments[3].re.is_positive()
}

/// Whether the duplication formula certainly holds.
///
/// Its elementary term is analytic while `|e| < 1`, where `e` is the product of the three numbers
/// `(sqrt p - sqrt x) / (sqrt p + sqrt x)`. That holds in the right, upper and lower half planes, each of
/// which a step maps into itself, and so the formula continues there from positive arguments. It also holds
/// for any `p` off the cut if one argument is not negative and two are conjugate, as then `lambda > 0`.
fn duplication_holds([x, y, z, p]: [&Acb; 4]) -> bool {
    let all = |side: fn(&Acb) -> bool| [x, y, z, p].into_iter().all(side);
    let conjugate = |x: &Acb, y: &Acb, z: &Acb| {
        let mirrored = y.is_exact() && !y.is_real() && *y == z.conj();
        is_nonnegative(x) && (mirrored || (is_nonnegative(y) && is_nonnegative(z)))
    };
    in_right_half([x, y, z, p])
        || all(|x| x.im.is_nonnegative())
        || all(|x| x.im.is_negative() || (x.im.is_nonpositive() && x.re.is_nonnegative()))
        || (!p.touches_cut() && (conjugate(x, y, z) || conjugate(y, z, x) || conjugate(z, x, y)))
}

pub(super) fn rj(arguments: [&Acb; 4], prec: i64) -> Acb {
    rj_as_rd(arguments, prec)
        .or_else(|| {
            duplication_holds(arguments)
                .then(|| bounded(duplicated_rj(arguments, prec), &arguments))
                .filter(Acb::is_finite)
        })
        .unwrap_or_else(|| {
            // No path avoids a singularity that may lie on either side of its start.
            let is_blocked = arguments.iter().any(|x| x.contains_zero() && !x.re.is_nonnegative());
            bounded(if is_blocked { Acb::indeterminate() } else { integrated(arguments, prec) }, &arguments)
        })
}

/// `R_J` by integration, until the arguments are in the right half plane.
pub fn rj_by_integration(arguments: [&Acb; 4], prec: i64) -> Acb {
    let _pause = judged(|judge| cuts::carlson(judge, &arguments));
    let is_regular = arguments[..3].iter().filter(|x| x.contains_zero()).count() < 2;
    let duplicated =
        (is_regular && in_right_half(arguments)).then(|| duplicated_rj(arguments, working(prec)));
    duplicated.filter(Acb::is_finite).unwrap_or_else(|| integrated(arguments, working(prec))).rounded(prec)
}

/// A height strictly between the singularities `t = -x` that lie above the positive axis and those on it
/// or below, or zero if there are none; `None` if a ball has points of both kinds.
fn clear_height(arguments: &[Acb; 4]) -> Option<Arf> {
    let (mut above, mut below) = (Arf::ONE, Arf::ONE);
    for x in arguments.iter().filter(|x| !x.re.is_positive() && !is_nonnegative(x)) {
        let nearest = match (x.im.is_negative(), x.im.is_nonnegative()) {
            (true, _) => &mut above,
            (_, true) => &mut below,
            _ => return None,
        };
        *nearest = Arf::min(nearest, &x.im.abs_lower_bound(30)).clone();
    }
    Some(above.sub(&below, 30, Round::Down).mul_2exp(-1)).filter(|_| !above.is_zero())
}

/// The arguments are scaled to real parts above -1. The path `t = end u^2`, `0 <= u <= 1`, then the ray from
/// `end` to the right, encloses no singularity with the positive axis, and the ray gives `R_J` again.
pub(super) fn integrated(arguments: [&Acb; 4], prec: i64) -> Acb {
    let vanishing = arguments[..3].iter().filter(|x| x.contains_zero()).count();
    if vanishing > 1 || arguments[3].contains_zero() || !arguments.iter().all(|x| x.is_finite()) {
        return Acb::indeterminate();
    }
    let least =
        arguments.iter().filter(|x| !x.contains_zero()).map(|x| x.abs_upper()).min().unwrap_or_default();
    let leftward = |x: &&Acb| Arb::from((-&x.re).upper_bound(30).max(&Arf::ZERO).clone()).abs_upper();
    let reach = arguments.iter().map(leftward).fold(least.mul_2exp(-4), Ord::max);
    let half_scale = (reach.exponent() + 1) >> 1;
    let mut scaled = arguments.map(|x| x.mul_2exp(&half_scale * -2));
    scaled[..3].order_by_key(|x| (!x.contains_zero(), magnitude(x)));
    let Some(height) = clear_height(&scaled) else { return Acb::indeterminate() };
    let accuracy =
        scaled.iter().filter(|x| !x.contains_zero()).map(Acb::rel_accuracy_bits).min().unwrap_or(0);
    let bits = prec.min(accuracy.clamp(0, prec) + 8);
    let (rises, wp) = (!height.is_negative(), bits + 24);
    let end = Acb::new(2, height);
    // On a path that rises, a point from the upper half plane keeps its root if the cut is turned down.
    let turned = scaled.each_ref().map(|x| rises && x.im.is_nonnegative() && x.re.mid.is_negative());
    let back = Acb::new(1, -1).mul_real(Arb::from(0.5).sqrt(wp), wp);
    let constant = turned[..3].iter().filter(|&&turn| turn).fold(end.mul(3, wp), |c, _| c.mul(&back, wp));
    let end_root = end.rsqrt(wp);
    let integrand = |u: &Acb, analytic: Analyticity, prec: i64| {
        let t = u.square(prec).mul(&end, prec);
        let root = |j: usize| {
            let sum = if turned[j] { t.add(&scaled[j], prec).div_i() } else { t.add(&scaled[j], prec) };
            analytic.check(|| sum.touches_cut(), || sum.sqrt(prec))
        };
        let others = root(1).at(prec) * root(2) * t.add(&scaled[3], prec);
        if scaled[0].is_zero() {
            return end_root.div(others, prec);
        }
        let first = root(0);
        if first.contains_zero()
            && analytic == Analyticity::Optional
            && scaled[0].re.is_nonnegative()
            && u.is_real()
        {
            // Here `|t + x| >= 2 u^2`.
            return Acb::zero().with_error(&Upper::ONE).div(others, prec);
        }
        // A product of wide rectangles is wider than their quotients.
        if u.rel_one_accuracy_bits() > 16 {
            u.div(others * first, prec)
        } else {
            u.div(first, prec).div(others, prec)
        }
    };
    let rest = duplicated_rj(scaled.each_ref().map(|x| x.add(&end, wp)).each_ref(), wp);
    let mut options = IntegrationOptions::new(bits, wp);
    if !rest.is_finite() {
        return Acb::indeterminate();
    }
    options.tolerance = rest.radius().mul_2exp(-6).max(rest.abs_lower().mul_2exp(-bits - 3).exactly());
    if accuracy < 8 {
        // A wide singularity that meets the path is not resolved by any number of pieces.
        options.max_calls = 2000;
    }
    let integral = integrate(integrand, [&Acb::zero(), &Acb::one()], &options, wp).value;
    integral.fma(constant, rest, prec).mul_2exp(half_scale * -3)
}

/// What duplication makes of `R_J`. The caller must know that it is valid for these arguments.
pub fn rj_by_duplication(arguments: [&Acb; 4], prec: i64) -> Acb {
    let _pause = judged(|judge| {
        cuts::carlson(judge, &arguments);
        arguments.iter().for_each(|x| judge.doubt(x, || !duplication_holds(arguments)));
    });
    accurate(&arguments, prec, |wp| rj_as_rd(arguments, wp).unwrap_or_else(|| duplicated_rj(arguments, wp)))
}

impl Acb {
    /// Carlson's `R_J(x, y, z, p)`: three times `R_F`'s integral with the further factor `1 / (t + p)`.
    /// Arguments that lie in no common half plane take numerical integration, which is slower.
    #[doc(alias = "acb_elliptic_rj")]
    #[doc(alias = "acb_elliptic_rj_carlson", alias = "acb_elliptic_rj_integration")]
    pub fn carlson_rj(x: &Acb, y: &Acb, z: &Acb, p: &Acb, prec: i64) -> Acb {
        let _pause = judged(|judge| cuts::carlson(judge, &[x, y, z, p]));
        accurate(&[x, y, z, p], prec, |wp| rj([x, y, z, p], wp))
    }
}
