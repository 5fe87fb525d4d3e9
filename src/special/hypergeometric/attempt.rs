//! Getting an accurate value: more precision, then other methods.

use crate::{
    Acb, Ball, PREC_EXACT, Upper,
    ball::rounded_to_nearest,
    special::precision::{bit_length, coarsest_bits, extra_limit, for_coarse_input, magnitude, working},
};

/// As the precision of an [`Attempt`], this asks for a mere bound: the first finite result at 30 bits.
pub(super) const ANY_BOUND: i64 = 0;

/// The relative accuracy of the least accurate input.
pub(super) fn known_bits(inputs: &[&Acb]) -> i64 {
    inputs.iter().map(|x| x.rel_accuracy_bits()).min().unwrap_or(PREC_EXACT).clamp(-1 << 50, 1 << 50)
}

/// The most bits before the point that are made up for. It covers all machine floats.
fn size_limit(prec: i64) -> i64 {
    working(prec) + 1024
}

/// The bits before the point of the largest input; none where they are too many to spend.
pub(super) fn size<T: Ball>(inputs: &[&T], prec: i64) -> i64 {
    let size = inputs.iter().map(|x| magnitude(*x)).fold(0, i64::max);
    if size > size_limit(prec) { 0 } else { size }
}

/// The best enclosure so far of one value. Once that is good enough, further methods are skipped.
pub(super) struct Attempt {
    best: Acb,
    prec: i64,
    known: i64,
    size: i64,
    /// The [`coarsest_bits`], while they seem to limit the result.
    coarsest: Option<i64>,
    /// The most bits to add: none for an input so large that they cannot matter.
    spare: i64,
    hopeless: bool,
    any_bound: bool,
}

impl Attempt {
    pub(super) fn new(inputs: &[&Acb], prec: i64) -> Attempt {
        let any_bound = prec == ANY_BOUND;
        let (prec, known) = (if any_bound { 30 } else { prec.clamp(2, 1 << 40) }, known_bits(inputs));
        let hopeless = !inputs.iter().all(|x| x.is_finite());
        let huge = inputs.iter().any(|x| magnitude(*x) > size_limit(prec));
        Attempt {
            coarsest: if known + 64 < prec { coarsest_bits(inputs, prec) } else { None },
            spare: if huge { 0 } else { extra_limit(prec) },
            best: Acb::indeterminate(),
            prec,
            known,
            size: size(inputs, prec).min(known.max(0)),
            hopeless,
            any_bound,
        }
    }

    /// The correct bits so far.
    pub(super) fn bits(&self) -> i64 {
        self.best.rel_accuracy_bits().clamp(-1 << 50, 1 << 50)
    }

    /// Inexact input loses some bits by any method.
    fn goal(&self) -> i64 {
        (self.known - (self.known / 8).min(8) - 10 - self.size).max(4).min(self.prec - 2)
    }

    pub(super) fn is_settled(&self) -> bool {
        self.hopeless || self.best.is_finite() && (self.any_bound || self.bits() >= self.goal())
    }

    /// Keeps the narrower of each part.
    fn keep(&mut self, y: Acb) {
        if !self.best.is_finite() {
            self.best = y;
        } else if y.is_finite() {
            for (best, part) in [(&mut self.best.re, y.re), (&mut self.best.im, y.im)] {
                if part.rad <= best.rad {
                    *best = part;
                }
            }
        }
    }

    /// Tries `method(wp)`, and again with more precision while that shrinks the radius in step: up to
    /// [`extra_limit`] more bits, and not beyond the accuracy of the input.
    pub(super) fn run(self, method: impl Fn(i64) -> Acb) -> Attempt {
        self.run_any(&method)
    }

    fn run_any(mut self, method: &dyn Fn(i64) -> Acb) -> Attempt {
        if self.is_settled() {
            return self;
        }
        let mut wp = working(self.prec) + 2 * self.size;
        if let Some(y) =
            self.coarsest.and_then(|bits| for_coarse_input(bits, |wp| method(wp + 2 * self.size)))
        {
            self.keep(y);
            return self;
        }
        self.coarsest = None;
        let (limit, mut needed) = ((wp + self.spare).min(self.known + 4), Upper::INFINITY);
        loop {
            let y = method(wp);
            let bits = y.rel_accuracy_bits();
            let radius = if y.is_finite() { (&y.re.rad).max(&y.im.rad).clone() } else { Upper::INFINITY };
            self.keep(y);
            if bits >= self.prec || wp >= limit || radius >= needed {
                return self;
            }
            let more = if bits > 0 { self.prec - bits + 16 } else { wp };
            (needed, wp) = (radius.mul_2exp(-more / 2), wp + more);
        }
    }

    /// [`run`](Self::run), if `condition` holds.
    pub(super) fn run_if(self, condition: bool, method: impl Fn(i64) -> Acb) -> Attempt {
        if condition { self.run(method) } else { self }
    }

    /// Tries a recurrence of about so many `steps`, if there are any, and the input is accurate enough for them. It runs once:
    /// a stable one loses few bits, and more precision would make another one slow.
    pub(super) fn recurring(mut self, steps: u64, method: impl FnOnce(i64) -> Acb) -> Attempt {
        if steps > 0 && bit_length(steps) + 5 <= self.known && !self.is_settled() {
            self.keep(method(working(self.prec.min(self.known + 16)) + 3 * bit_length(steps)));
        }
        self
    }

    /// Tries `method(wp, bits)` once. It may decline where it cannot give more than `bits`.
    pub(super) fn improve(mut self, method: impl FnOnce(i64, i64) -> Option<Acb>) -> Attempt {
        let bits = if self.bits() > 0 { self.bits() } else { i64::MIN / 2 };
        if !self.is_settled()
            && let Some(y) = method(working(self.prec) + 2 * self.size, bits)
        {
            self.keep(y);
        }
        self
    }

    /// Tries a slow `method(prec)`, if it `applies` to input that is not wide, and the result has lost a third of the
    /// precision and more of the input's accuracy than 10 bits and half the input's size.
    pub(super) fn last_resort(mut self, applies: bool, method: impl FnOnce(i64) -> Acb) -> Attempt {
        let expected = (self.known - self.size / 2 - 10).min(self.prec - self.prec / 3);
        if applies && !self.hopeless && self.known > self.size + 8 && self.bits() < expected {
            self.keep(method(self.prec + 4));
        }
        self
    }

    /// Where the radius of `z` is to blame, evaluates at its midpoint and bounds the change by the
    /// differential equation `y'' = p y' + q y`.
    ///
    /// `coefficients()` gives `p` and `q` on `z`, unless `y` may not be smooth there, and
    /// `solution(point, prec)` gives `y` and `y'`. Along a segment, `u = |y'| + sqrt|q| |y|` grows
    /// at most at the rate `g = |p| + sqrt|q|`, and `|y''| <= g u`. So within the radius `r`,
    /// `|y'|` gains at most `u expm1(g r)`.
    pub(super) fn through_equation(
        mut self,
        parameters: &[&Acb],
        z: &Acb,
        coefficients: impl FnOnce() -> Option<[Acb; 2]>,
        solution: impl FnOnce(&Acb, i64) -> (Acb, Acb),
    ) -> Attempt {
        let z_bits = known_bits(&[z]);
        let has_room = self.bits() < (z_bits - self.size - 4).max(4).min(self.prec - 2);
        if self.hopeless || !has_room || z.is_exact() || known_bits(parameters) < z_bits + 8 {
            return self;
        }
        let Some([p, q]) = coefficients() else { return self };
        let (radius, rate) = (z.radius(), q.abs_upper().sqrt());
        let growth = (p.abs_upper() + &rate) * &radius;
        if growth.cmp_2exp(5).is_lt() {
            let (y, slope) = solution(&z.midpoint(), self.prec.min(z_bits.max(0) + 30) + 4);
            let gain = (slope.abs_upper() + rate * y.abs_upper()) * growth.expm1();
            self.keep(y.with_error(&((slope.abs_upper() + gain) * radius)));
        }
        self
    }

    /// The value, which may be known to be `real`.
    pub(super) fn finish(self, real: bool) -> Acb {
        match self.best.is_finite() {
            true if real => rounded_to_nearest(&self.best.re, self.prec).into(),
            true => rounded_to_nearest(&self.best, self.prec),
            false => Acb::indeterminate(),
        }
    }
}

/// One method, with as much precision as it takes.
pub(super) fn accurately(inputs: &[&Acb], prec: i64, method: impl Fn(i64) -> Acb) -> Acb {
    Attempt::new(inputs, prec).run(method).finish(false)
}

/// `value(z, prec)` for a function whose derivative `slope(prec)` is elementary on `z`.
///
/// The value at a point is that at the midpoint, plus the step times a mean of the derivative. That
/// needs the function to be `smooth` on `z`, and is only worth it for accurate `parameters`.
pub(super) fn from_midpoint(
    parameters: &[&Acb],
    z: &Acb,
    smooth: bool,
    prec: i64,
    value: impl Fn(&Acb, i64) -> Acb,
    slope: impl FnOnce(i64) -> Acb,
) -> Acb {
    if z.is_exact() || !smooth || !z.is_finite() || known_bits(parameters) < known_bits(&[z]) + 8 {
        return value(z, prec);
    }
    let prec = prec.clamp(2, 1 << 40);
    let size = size(parameters, prec).max(size(&[z], prec)).min(known_bits(&[z]).max(0));
    along_slope(z, prec, &value, slope(24 + 2 * size))
}

/// [`from_midpoint`], for a `slope` that encloses the derivative on `z`.
fn along_slope(z: &Acb, prec: i64, value: &dyn Fn(&Acb, i64) -> Acb, slope: Acb) -> Acb {
    let step = Acb::from_parts(|part| crate::Arb::around_zero(z.part(part).rad.clone()));
    let (point, change) = (z.midpoint(), step.mul(slope, 30));
    // Bits far below the change are wasted. The guess is that the value is no larger than 1, or than the change allows.
    let guess = known_bits(&[z]).max(-change.radius().exponent().clamped()).max(0) + 32;
    let is_negligible =
        |y: &Acb| y.parts().zip(change.parts()).all(|(y, change)| y.rad.mul_2exp(16) <= change.rad);
    let rough =
        (guess + 32 <= prec && !change.is_exact()).then(|| value(&point, guess)).filter(is_negligible);
    let y = rough.unwrap_or_else(|| value(&point, prec + 4)).add(change, prec + 8);
    let mut attempt = Attempt::new(&[z], prec);
    attempt.keep(rounded_to_nearest(&y, prec));
    if attempt.bits() < 8.min(prec - 3) {
        attempt.keep(value(z, prec));
    }
    attempt.best
}
