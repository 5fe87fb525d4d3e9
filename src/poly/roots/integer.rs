//! The complex or the real roots of an integer polynomial, to any accuracy.

use super::{aberth::Search, avoids_others, is_settled, root_inclusion};
use crate::{
    Acb, Arb, Ball, Error, IntPoly, MAX_PREC, PREC_EXACT, Result, Round, ball::doubling,
    exact::sorting::StableSort,
};

/// A real root of an integer polynomial, from [`IntPoly::real_roots`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RealRoot {
    /// A ball that contains this root and no other real one.
    pub ball: Arb,
    /// How many times the root is repeated; 1 for a simple one.
    pub multiplicity: usize,
}

/// The roots that must be accurate. The others are only isolated.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    All,
    Real,
}

/// [`IntPoly::complex_roots`], which tells `progress` each precision and the number of roots left.
pub fn complex_roots(f: &IntPoly, prec: i64, progress: &mut dyn FnMut(i64, usize)) -> Result<Vec<Acb>> {
    if !f.is_squarefree() {
        return Err(Error::Domain("the polynomial must be squarefree"));
    } else if f.len() <= 1 {
        return Ok(Vec::new());
    } else if prec > MAX_PREC {
        return Err(Error::TooLarge);
    }
    Ok(isolate(f, Wanted::All, prec, progress))
}

/// [`IntPoly::real_roots`]. The squarefree factors share no root, so their balls part in the end.
pub fn real_roots(f: &IntPoly, prec: i64) -> Result<Vec<RealRoot>> {
    if f.is_empty() {
        return Err(Error::Domain("every number is a root of the zero polynomial"));
    } else if prec > MAX_PREC {
        return Err(Error::TooLarge);
    }
    let factors = f.squarefree_factors();
    doubling(prec.max(2), MAX_PREC, |prec| {
        let mut roots = Vec::new();
        for &(ref factor, multiplicity) in &factors {
            let real =
                isolate(factor, Wanted::Real, prec, &mut |_, _| ()).into_iter().take_while(Acb::is_real);
            roots.extend(real.map(|z| RealRoot { ball: z.re, multiplicity }));
        }
        roots.order_by(|x, y| x.ball.mid.compare(&y.ball.mid));
        roots.windows(2).all(|pair| pair[0].ball.certainly_lt(&pair[1].ball)).then_some(roots)
    })
}

/// Disjoint boxes around all roots of a squarefree polynomial that is no constant, [`arranged`].
fn isolate(f: &IntPoly, wanted: Wanted, prec: i64, progress: &mut dyn FnMut(i64, usize)) -> Vec<Acb> {
    let twos = f[f.len() - 1].trailing_zeros();
    let f: Vec<Arb> = f.iter().map(Arb::from).collect();
    // The roots of an even or odd polynomial are symmetric about the imaginary axis too.
    let symmetric = f.iter().rev().skip(1).step_by(2).all(Arb::is_zero);
    let mut search = Search::new(&f, None);
    let (mut boxes, mut open) = (search.points.clone(), (0..f.len() - 1).collect::<Vec<_>>());
    let goal = prec.max(32) + 24 + 2 * i64::from(f.len().ilog2());
    let mut working = if wanted == Wanted::All { goal } else { goal.min(128) };
    search.ramp(&open, None, working);
    loop {
        for &index in &open {
            boxes[index] = root_inclusion(&search.points[index], &f, &search.slope, working);
        }
        let done = |index: usize| {
            let z = &boxes[index];
            (z.rel_accuracy_bits() > prec.max(2) || (wanted == Wanted::Real && !z.im.contains_zero()))
                && avoids_others(z, &boxes, index)
                && is_settled(&boxes, index)
        };
        open = (0..boxes.len()).filter(|&index| !done(index)).collect();
        progress(working, open.len());
        if open.is_empty() {
            let sharpen = |index: usize| {
                let z = &boxes[index];
                let imaginary = symmetric && z.re.contains_zero() && avoids_others(&-z.conj(), &boxes, index);
                exact_root(&f, z, twos)
                    .unwrap_or_else(|| if imaginary { Acb::new(0, z.im.clone()) } else { z.clone() })
            };
            return arranged((0..boxes.len()).map(sharpen).collect());
        }
        working = if working < goal { goal.min(2 * working) } else { 2 * working };
        search.converge(&open, None, working);
    }
}

/// The root in a narrow box, if its parts are binary fractions. A root times the leading coefficient is an
/// algebraic integer, so their denominators then divide the power `2^twos` in that coefficient.
fn exact_root(f: &[Arb], z: &Acb, twos: i64) -> Option<Acb> {
    if z.radius().cmp_2exp(-twos - 16).is_gt() {
        return None;
    }
    let nearest = |x: &Arb| Arb::from(x.mul_2exp(twos).mid.round_to_integer(Round::Nearest)).mul_2exp(-twos);
    let point = Acb::new(nearest(&z.re), nearest(&z.im));
    let step = |sum: Acb, c: &Arb| sum.mul(&point, PREC_EXACT).add(c, PREC_EXACT);
    (z.contains(&point) && f.iter().rev().fold(Acb::zero(), step).is_zero()).then_some(point)
}

/// The real roots in ascending order, then each root above the axis with its conjugate.
fn arranged(boxes: Vec<Acb>) -> Vec<Acb> {
    let (mut real, mut upper): (Vec<_>, Vec<_>) =
        boxes.into_iter().filter(|z| !z.im.is_negative()).partition(|z| z.im.contains_zero());
    real.iter_mut().for_each(|z| z.im = Arb::zero());
    real.order_by(|x, y| x.re.mid.compare(&y.re.mid));
    // Imaginary parts that agree to 24 bits count as equal, so that noise rarely decides the order.
    let height = |z: &Acb| z.im.mid.rounded(24, crate::Round::Nearest);
    upper.order_by(|x, y| height(x).compare(&height(y)).then(x.re.mid.compare(&y.re.mid)));
    real.extend(upper.into_iter().flat_map(|z| [z.clone(), z.conj()]));
    real
}
