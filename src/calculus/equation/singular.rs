//! The solutions at a regular singular point.
//!
//! [`local`](super::local) has the notation.

use super::{
    balls::LocalSeries,
    local::{Exponents, Local},
};
use crate::{
    Acb, Arb, Ball, Int, PREC_EXACT, Poly, Round, Upper,
    calculus::work::Obstacle,
    exact::sorting::StableSort,
    poly::{self, div_root, exp_series, mul_low, padded},
};

/// The largest integer by which two exponents may differ.
const WIDEST: i64 = 1 << 20;

/// The leading term `u^exponent log(u)^log_power / log_power!` of a solution, at the distance `u` from a singular point.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LeadingTerm {
    /// The power of `u`.
    pub exponent: Acb,
    /// The power of its logarithm.
    pub log_power: usize,
}

/// The equation at an exact point; an error if that is an irregular singular point.
pub(super) fn local_at(coefficients: &[Vec<Acb>], point: &Acb, prec: i64) -> Result<Local, Obstacle> {
    let zeros =
        |p: &Vec<Acb>| poly::taylor_shift_horner(p, point, PREC_EXACT).iter().position(|c| !c.is_zero());
    let multiplicity = coefficients.last().and_then(zeros).unwrap_or(0);
    let is_regular = |(p, lag): (&Vec<Acb>, usize)| zeros(p).is_none_or(|count| count + lag >= multiplicity);
    let local = Local::new(coefficients, point, multiplicity, prec);
    if local.leading().contains_zero() || !coefficients.iter().rev().zip(0..).all(is_regular) {
        return Err(Obstacle::BadInput(
            "the path must start exactly at an ordinary or a regular singular point",
        ));
    }
    Ok(local)
}

/// The roots of `R_0` with their multiplicities, times a real denominator. Those that are fractions are exact, if `R_0` is.
///
/// If the weights below `i` vanish, the integers below `i` are roots. For the others, `R_0` is scaled to a monic polynomial over the
/// Gaussian integers, whose rational roots are such integers. A multiple one is a simple root of a derivative.
fn roots_of(local: &Local, prec: i64) -> Result<(Vec<Acb>, Acb), Obstacle> {
    let weights = &local.weights[0];
    let skipped = weights.iter().take_while(|w| w.is_zero()).count();
    let is_exact = weights.iter().all(Acb::is_exact);
    let wp = if is_exact { PREC_EXACT } else { prec };
    let times = |rest: Vec<Acb>, (i, w): (usize, &Acb)| {
        poly::add_constant(mul_low(&rest, &[-Acb::from(i), Acb::one()], rest.len() + 1, prec), w, prec)
    };
    let rest = poly::trimmed(weights.iter().enumerate().skip(skipped).rev().fold(Vec::new(), times));
    let (lead, is_exact) = (local.leading(), is_exact && rest.iter().all(Acb::is_exact));
    let (denominator, mut monic) = if is_exact {
        let rest = if lead.is_real() { rest } else { poly::scale(&rest, &lead.conj(), wp) };
        let parts = rest.iter().flat_map(|c| [&c.re.mid, &c.im.mid]).filter(|x| !x.is_zero());
        let shift: Int = -parts.map(|x| x.lowest_bit()).min().unwrap_or_default();
        let rest: Vec<_> = rest.iter().map(|c| c.mul_2exp(shift.clone())).collect();
        let (degree, lead) = (rest.len() - 1, rest[rest.len() - 1].clone());
        let scaled = |(c, k): (&Acb, usize)| (k + 1..degree).fold(c.clone(), |c, _| c.mul(&lead, wp));
        let monic = rest[..degree].iter().zip(0..).map(scaled).chain([Acb::one()]).collect();
        (lead, monic)
    } else {
        (Acb::one(), rest)
    };
    let mut roots: Vec<_> = (0..skipped).map(|k| denominator.mul(k, wp)).collect();
    let search = |f: &[Acb], prec| Poly::from(f.to_vec()).find_roots(prec).map_err(|_| Obstacle::Precision);
    let mut derivative = monic.clone();
    while is_exact && derivative.len() > 1 {
        let size = derivative.iter().map(|c| c.abs_upper().exponent().clamped()).fold(0, i64::max);
        for near in search(&derivative, 2 * size + 128)?.balls.iter().filter(|z| z.midpoint().is_finite()) {
            let root = Acb::from_parts(|part| near.part(part).mid.round_to_integer(Round::Nearest).into());
            while monic.len() > 1
                && let (quotient, remainder) = div_root(&monic, &root, wp)
                && remainder.is_zero()
            {
                monic = quotient;
                roots.push(root.clone());
            }
        }
        derivative = poly::derivative(&derivative, wp);
    }
    match &monic[..] {
        [_] => (),
        [constant, slope] => roots.push(-constant.div(slope, prec)),
        _ => match search(&monic, prec)? {
            found if found.isolated == found.balls.len() => roots.extend(found.balls),
            _ => return Err(Obstacle::Multiple),
        },
    }
    Ok((roots, denominator))
}

/// The exponents in classes; an error if two inexact ones may differ by an integer.
pub(super) fn classes(local: &Local, prec: i64) -> Result<Vec<Exponents>, Obstacle> {
    let (mut roots, denominator) = roots_of(local, prec)?;
    let value = |root: &Acb| root.div(&denominator, prec);
    roots.order_by(|x, y| value(x).re.mid.compare(&value(y).re.mid));
    let mut classes: Vec<Exponents> = Vec::new();
    for root in &roots {
        let distance = |class: &Exponents| value(&root.sub(&class.numerator, prec));
        let Some(class) = classes.iter_mut().find(|class| distance(class).contains_integer()) else {
            let (numerator, denominator) = (root.clone(), denominator.clone());
            classes.push(Exponents { numerator, denominator, roots: vec![(0, 1)], ..Exponents::ordinary(0) });
            continue;
        };
        let n = Some(distance(class)).filter(Acb::is_integer).ok_or(Obstacle::Multiple)?;
        let n =
            n.re.mid
                .to_i64(Round::Down)
                .ok()
                .filter(|n| (0..=WIDEST).contains(n))
                .ok_or(Obstacle::WorkLimit)? as u64;
        match class.roots.last_mut() {
            Some(last) if last.0 == n => last.1 += 1,
            _ => class.roots.push((n, 1)),
        }
        class.logs += 1;
    }
    for class in &mut classes {
        let size = |x: &Acb| value(x).abs_upper() + u64::from(class.logs > 1);
        let gaps = roots.iter().map(|root| size(&root.sub(&class.numerator, prec))).collect();
        (class.offset, class.gaps) = (size(&class.numerator), gaps);
    }
    Ok(classes)
}

/// The solutions of a class, each with its derivatives at `h`. Each has one free term that is 1.
///
/// With `f` for the sum of `y_n u^n`, Leibniz's rule gives the derivatives of `u^(λ + x) f`.
pub(super) fn solutions(
    local: &Local,
    class: &Exponents,
    h: &Acb,
    (depth, splits): (i64, bool),
    prec: i64,
) -> Option<Vec<(LeadingTerm, Vec<Acb>)>> {
    let (logs, base) = (class.logs, class.numerator.div(&class.denominator, prec));
    let free: Vec<_> = (0..logs).map(|k| (0..logs).map(|j| Acb::from(u64::from(j == k))).collect()).collect();
    let mut powers =
        vec![poly::scale(&exp_series(&[Acb::zero(), h.log(prec)], logs, prec), &h.pow(&base, prec), prec)];
    for j in 1..local.order() {
        let factor = poly::divide(&[base.sub(j - 1, prec), Acb::one()], h, prec);
        powers.push(mul_low(&powers[j - 1], &factor, logs, prec));
    }
    let derivatives = |sums: Vec<Vec<Acb>>| {
        let term = |l: usize, j: usize| {
            let product = padded(mul_low(&powers[l - j], &sums[j], logs, prec), logs);
            product[logs - 1]
                .mul_real((0..j).fold(Arb::one(), |c, k| c.mul(l - k, prec).div(k + 1, prec)), prec)
        };
        (0..local.order()).map(|l| (0..=l).fold(Acb::zero(), |sum, j| sum.add(term(l, j), prec))).collect()
    };
    let terms = class.roots.iter().flat_map(|&(n, multiplicity)| {
        let exponent = base.add(n, prec);
        (0..multiplicity).rev().map(move |log_power| LeadingTerm { exponent: exponent.clone(), log_power })
    });
    Some(
        terms
            .zip(
                LocalSeries::new(local, class, h, prec)
                    .sums(&free, depth, splits)?
                    .into_iter()
                    .map(derivatives),
            )
            .collect(),
    )
}

/// A good length for the first step.
pub(super) fn stride(local: &Local, classes: &[Exponents], index: u64) -> Upper {
    let stride = |class: &Exponents| {
        let farthest = class.gaps.iter().fold(class.offset.clone(), |most, gap| most.max(gap.clone()));
        local.growth(class, index + (4.0 * farthest.to_f64().min(1e6)) as u64).stride()
    };
    classes.iter().map(stride).min().unwrap_or_default()
}
