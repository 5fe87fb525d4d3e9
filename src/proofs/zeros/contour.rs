//! Rectangles, and the winding number of a function around one.

use crate::{
    Acb, Arb, Arf, Ball, Round, Upper,
    exact::sorting::StableSort,
    proofs::{Obstacle, black_box::BlackBox, sizes::bits_between},
};

/// A closed rectangle, or a segment: the least and the greatest coordinate on the real axis, 0, and the imaginary one, 1.
#[derive(Clone)]
pub(super) struct Rectangle(pub(super) [[Arf; 2]; 2]);

impl Rectangle {
    pub(super) fn width(&self, axis: usize) -> Upper {
        let [low, high] = &self.0[axis];
        Upper::from(&high.sub(low, 30, Round::Up))
    }

    pub(super) fn long_axis(&self) -> usize {
        usize::from(self.width(1) > self.width(0))
    }

    pub(super) fn length(&self) -> Upper {
        self.width(0).max(self.width(1))
    }

    pub(super) fn breadth(&self) -> Upper {
        self.width(0).min(self.width(1))
    }

    /// A bound on the coordinates.
    pub(super) fn reach(&self) -> Upper {
        self.0.iter().flatten().map(Upper::from).fold(Upper::ZERO, Upper::max)
    }

    pub(super) fn ball(&self, prec: i64) -> Acb {
        Acb::from_parts(|axis| match &self.0[axis] {
            [low, high] if low == high => low.clone().into(),
            [low, high] => Arb::from_interval(low, high, prec).expect("the coordinates are in order"),
        })
    }

    /// Whether all of `z` lies in the interior.
    pub(super) fn surrounds(&self, z: &Acb) -> bool {
        self.0.iter().zip(z.parts()).all(|([low, high], x)| {
            x.certainly_gt(&low.clone().into()) && x.certainly_lt(&high.clone().into())
        })
    }

    /// The two parts on either side of about that `fraction` of the axis, if the precision finds a point there.
    pub(super) fn split(&self, axis: usize, fraction: f64, prec: i64) -> Option<[Rectangle; 2]> {
        let [low, high] = &self.0[axis];
        let offset = high.sub(low, prec, Round::Down).mul_exact(&fraction.into());
        let cut = low.add(&offset, prec, Round::Down);
        (*low < cut && cut < *high).then(|| {
            let mut parts = [self.clone(), self.clone()];
            (parts[0].0[axis][1], parts[1].0[axis][0]) = (cut.clone(), cut);
            parts
        })
    }

    /// The side that runs along `axis`, at the low or the high `end` of the other one.
    pub(super) fn side(&self, axis: usize, end: usize) -> Rectangle {
        let mut side = self.clone();
        side.0[1 - axis][1 - end] = self.0[1 - axis][end].clone();
        side
    }
}

/// The lengths that a search tells apart.
pub(super) struct Resolution {
    /// The size to which a point nearer to 0 is referred.
    pub(super) unit: Upper,
    pub(super) goal: i64,
}

impl Resolution {
    /// The least length that matters among numbers of this size.
    pub(super) fn least(&self, size: Upper) -> Upper {
        size.max(self.unit.clone()).mul_2exp(-self.goal)
    }

    pub(super) fn is_tiny(&self, part: &Rectangle) -> bool {
        part.length() <= self.least(part.reach())
    }

    /// A precision at which the rounding errors are far below the variation on `part`, even near a double zero.
    pub(super) fn prec_for(&self, part: &Rectangle) -> i64 {
        60 + 2 * bits_between(&part.reach().max(self.unit.clone()), &part.length(), self.goal)
    }
}

/// Proves the function analytic around the rectangle, by boxes whose interiors cover it.
pub(super) fn prove_analytic(
    f: &mut BlackBox,
    whole: &Rectangle,
    scale: &Resolution,
) -> Result<(), Obstacle> {
    let mut parts = vec![whole.clone()];
    while let Some(part) = parts.pop() {
        f.pending = parts.len();
        let prec = scale.prec_for(&part);
        let region = part.ball(prec).with_error(&part.breadth().mul_2exp(-24));
        if !f.analytic_value(&region, prec)?.is_finite() {
            let halves = part.split(part.long_axis(), 0.5, prec).filter(|_| !scale.is_tiny(&part));
            parts.extend(halves.ok_or(Obstacle::SingularFunction)?);
        }
    }
    Ok(())
}

/// A side, as closed pieces in increasing order. Each has the coordinate where it starts, and a `k` from 0 to 3 for
/// which `Re(f / i^k) > 0` on all of it.
#[derive(Clone)]
pub(super) struct HalfPlanes(Vec<(Arf, i64)>);

impl HalfPlanes {
    /// Halves the segment until each piece has its half-plane. Gives `None` if a piece shorter than `shortest` or than the
    /// resolution has none, or after `budget` calls. Small values go first, so that a zero on the segment is found soon.
    pub(super) fn along(
        f: &mut BlackBox,
        segment: Rectangle,
        scale: &Resolution,
        shortest: &Upper,
        budget: u64,
    ) -> Result<Option<HalfPlanes>, Obstacle> {
        let (axis, stop) = (segment.long_axis(), f.work.left().saturating_sub(budget));
        let (mut pieces, mut open, mut fresh) = (Vec::new(), Vec::new(), vec![segment]);
        loop {
            let first = open.len();
            for part in fresh.drain(..) {
                let prec = scale.prec_for(&part);
                let value = f.value(&part.ball(prec), prec)?;
                let (re, im) = (&value.re, &value.im);
                let signs = [re.is_positive(), im.is_positive(), re.is_negative(), im.is_negative()];
                match signs.iter().position(|&holds| holds && value.is_finite()) {
                    Some(k) => pieces.push((part.0[axis][0].clone(), k as i64)),
                    None => open.push((value.midpoint().abs_upper(), part)),
                }
            }
            open[first..].order_by(|x, y| y.0.cmp(&x.0));
            let Some((_, part)) = open.pop() else { break };
            let is_spent = f.work.left() < stop || part.length() < *shortest || scale.is_tiny(&part);
            match part.split(axis, 0.5, scale.prec_for(&part)) {
                Some(halves) if !is_spent => fresh.extend(halves),
                _ => return Ok(None),
            }
        }
        pieces.order_by(|x, y| x.0.compare(&y.0));
        Ok(Some(HalfPlanes(pieces)))
    }

    /// The parts up to and from an inner coordinate.
    fn split(&self, cut: &Arf) -> [HalfPlanes; 2] {
        let (below, up_to) =
            (self.0.partition_point(|x| x.0 < *cut), self.0.partition_point(|x| x.0 <= *cut));
        [&self.0[..below], &self.0[up_to - 1..]].map(|pieces| HalfPlanes(pieces.to_vec()))
    }

    fn indices(&self) -> impl DoubleEndedIterator<Item = i64> {
        self.0.iter().map(|piece| piece.1)
    }
}

/// A rectangle around which the function is analytic, and on whose sides it has no zero.
pub(super) struct Perimeter {
    pub(super) rectangle: Rectangle,
    /// In the order of the arguments of [`Rectangle::side`].
    pub(super) sides: [[HalfPlanes; 2]; 2],
}

impl Perimeter {
    /// The zeros inside, with their multiplicities: the winding number.
    ///
    /// 1. Follow a continuous argument of `f` anticlockwise. On a piece it stays less than `pi / 2` from `n pi / 2`, for
    ///    one integer `n = k mod 4`.
    /// 2. Neighbours share a point, so their `n` differ by -1, 0 or 1, and their `k` tell which.
    /// 3. Back on the first piece, `n` has grown by 4 times the winding number.
    ///
    /// Only a function that contradicts itself or is not analytic can have opposite neighbours, or wind backward.
    pub(super) fn count(&self) -> Result<u64, Obstacle> {
        let [[bottom, top], [left, right]] = &self.sides;
        let around = bottom.indices().chain(right.indices()).chain(top.indices().rev());
        let (mut last, mut turns) = (left.0[0].1, 0i64);
        for k in around.chain(left.indices().rev()) {
            turns += match (k - last).rem_euclid(4) {
                2 => return Err(Obstacle::FalseStatement),
                3 => -1,
                step => step,
            };
            last = k;
        }
        u64::try_from(turns / 4).map_err(|_| Obstacle::FalseStatement)
    }

    /// The contours of the `parts` into which the side `cut` splits the `axis`.
    pub(super) fn split(&self, axis: usize, parts: [Rectangle; 2], cut: HalfPlanes) -> [Perimeter; 2] {
        let halves = self.sides[axis].each_ref().map(|side| side.split(&parts[0].0[axis][1]));
        [0, 1].map(|index| {
            let along = halves.each_ref().map(|halves| halves[index].clone());
            let mut across = [cut.clone(), cut.clone()];
            across[index] = self.sides[1 - axis][index].clone();
            let sides = if axis == 0 { [along, across] } else { [across, along] };
            Perimeter { rectangle: parts[index].clone(), sides }
        })
    }
}
