//! All roots of an integer polynomial, to any accuracy.

use super::{aberth::Search, avoids_others, is_settled, root_inclusion};
use crate::{Acb, Arb, Ball, Error, IntPoly, Result};

/// [`IntPoly::complex_roots`], which tells `progress` each precision and the number of roots left.
pub fn complex_roots(f: &IntPoly, prec: i64, progress: &mut dyn FnMut(i64, usize)) -> Result<Vec<Acb>> {
    if !f.is_squarefree() {
        return Err(Error::Domain("the polynomial must be squarefree"));
    } else if f.len() <= 1 {
        return Ok(Vec::new());
    } else if prec > crate::exact::MAX_BITS {
        return Err(Error::TooLarge);
    }
    let f: Vec<Arb> = f.iter().map(Arb::from).collect();
    let mut search = Search::new(&f, None);
    let (mut boxes, mut open) = (search.points.clone(), (0..f.len() - 1).collect::<Vec<_>>());
    let mut working = prec.max(32) + 24 + 2 * i64::from(f.len().ilog2());
    search.ramp(&open, None, working);
    loop {
        for &index in &open {
            boxes[index] = root_inclusion(&search.points[index], &f, &search.slope, working);
        }
        let done = |index: usize| {
            let z = &boxes[index];
            z.rel_accuracy_bits() > prec.max(2)
                && avoids_others(z, &boxes, index)
                && is_settled(&boxes, index)
        };
        open = (0..boxes.len()).filter(|&index| !done(index)).collect();
        progress(working, open.len());
        if open.is_empty() {
            return Ok(arranged(boxes));
        }
        working *= 2;
        search.converge(&open, None, working);
    }
}

/// The real roots in ascending order, then each root above the axis with its conjugate.
fn arranged(boxes: Vec<Acb>) -> Vec<Acb> {
    let (mut real, mut upper): (Vec<_>, Vec<_>) =
        boxes.into_iter().filter(|z| !z.im.is_negative()).partition(|z| z.im.contains_zero());
    real.iter_mut().for_each(|z| z.im = Arb::zero());
    real.sort_by(|x, y| x.re.mid.compare(&y.re.mid));
    // Imaginary parts that agree to 24 bits count as equal, so that noise rarely decides the order.
    let height = |z: &Acb| z.im.mid.rounded(24, crate::Round::Nearest);
    upper.sort_by(|x, y| height(x).compare(&height(y)).then(x.re.mid.compare(&y.re.mid)));
    real.extend(upper.into_iter().flat_map(|z| [z.clone(), z.conj()]));
    real
}
