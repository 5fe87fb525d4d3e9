//! First approximations to all roots: the Newton polygon, then Aberth's iteration in machine numbers.

use std::{
    f64::consts::TAU,
    ops::{Add, Mul, Sub},
};

use crate::{Acb, Arb, Ball, Int, Round, poly::concave_hull};

/// A complex machine number.
#[derive(Clone, Copy, Default)]
pub(super) struct Complex(pub f64, pub f64);

impl Complex {
    /// About `z / 2^scale`.
    pub fn near<T: Ball>(z: &T, scale: &Int) -> Complex {
        let part = |index: usize| z.part(index).mid.mul_2exp(-scale).to_f64(Round::Nearest);
        Complex(part(0), if T::PARTS == 2 { part(1) } else { 0.0 })
    }

    /// Exactly `self * 2^scale`.
    pub fn exact(self, scale: &Int) -> Acb {
        Acb::new(Arb::from(self.0), Arb::from(self.1)).mul_2exp(scale)
    }

    /// The absolute value, to within a factor of `sqrt 2`.
    #[inline]
    pub fn size(self) -> f64 {
        self.0.abs() + self.1.abs()
    }

    /// The reciprocal, scaled so that squaring cannot overflow.
    #[inline]
    pub fn recip(self) -> Complex {
        let scale = 1.0 / self.size();
        let (x, y) = (self.0 * scale, self.1 * scale);
        let scale = scale / (x * x + y * y);
        Complex(x * scale, -y * scale)
    }
}

impl Add for Complex {
    type Output = Complex;
    #[inline]
    fn add(self, y: Complex) -> Complex {
        Complex(self.0 + y.0, self.1 + y.1)
    }
}

impl Sub for Complex {
    type Output = Complex;
    #[inline]
    fn sub(self, y: Complex) -> Complex {
        Complex(self.0 - y.0, self.1 - y.1)
    }
}

impl Mul for Complex {
    type Output = Complex;
    #[inline]
    fn mul(self, y: Complex) -> Complex {
        Complex(self.0 * y.0 - self.1 * y.1, self.0 * y.1 + self.1 * y.0)
    }
}

/// Starting points, for a first and a last coefficient that are not zero. An edge of the Newton polygon
/// of width `m` and slope `s` stands for `m` roots of size about `2^-s` (Bini, 1996).
fn polygon_points(sizes: &[f64]) -> Vec<Acb> {
    let hull = concave_hull((0..sizes.len()).filter(|&k| sizes[k].is_finite()), |k| sizes[k]);
    let circle = |edge: &[usize]| {
        let (start, width) = (edge[0], edge[1] - edge[0]);
        let size = (sizes[start] - sizes[start + width]) / width as f64;
        (0..width).map(move |k| {
            // The offsets break the symmetries in which the iteration could be trapped.
            let angle = TAU * (k as f64 / width as f64 + start as f64 / sizes.len() as f64) + 0.7;
            let radius = (size - size.floor()).exp2();
            Complex(radius * angle.cos(), radius * angle.sin()).exact(&Int::from(size.floor() as i64))
        })
    };
    hull.windows(2).flat_map(circle).collect()
}

/// `f'(z) / f(z)`, or nothing if `f(z)` is lost in rounding. Outside the unit circle it goes through
/// the reversed polynomial, so that no power overflows.
fn logarithmic_derivative(f: &[Complex], z: Complex) -> Option<Complex> {
    let outside = z.0 * z.0 + z.1 * z.1 > 1.0;
    let w = if outside { z.recip() } else { z };
    let (mut value, mut slope, mut noise, radius) =
        (Complex::default(), Complex::default(), 0.0, w.0.hypot(w.1));
    for k in 0..f.len() {
        let c = f[if outside { k } else { f.len() - 1 - k }];
        (value, slope, noise) = (value * w + c, slope * w + value, noise * radius + c.size());
    }
    let ratio = slope * value.recip();
    let ratio = if outside { w * (Complex((f.len() - 1) as f64, 0.0) - w * ratio) } else { ratio };
    (value.size() > 4.0 * f64::EPSILON * noise).then_some(ratio)
}

fn iterate(f: &[Complex], points: &mut [Complex]) {
    let mut active: Vec<_> = (0..points.len()).collect();
    for _ in 0..100 + points.len() {
        active.retain(|&i| {
            let Some(ratio) = logarithmic_derivative(f, points[i]) else { return false };
            let others = points[..i].iter().chain(&points[i + 1..]);
            let step = others.fold(ratio, |sum, &w| sum - (points[i] - w).recip()).recip();
            let moves = step.size().is_finite() && step.size() > f64::EPSILON * points[i].size();
            if moves {
                points[i] = points[i] - step;
            }
            moves
        });
    }
}

/// Approximations to all roots of an exact polynomial, and the exponent of their typical size.
pub(super) fn first_points<C: Ball>(f: &[C]) -> (Vec<Acb>, Int) {
    let zero_roots = crate::poly::valuation(f).unwrap_or(0);
    let f = &f[zero_roots..];
    let size = |c: &C| if c.is_zero() { f64::NEG_INFINITY } else { c.abs_upper().log2_estimate() };
    let (sizes, degree): (Vec<_>, _) = (f.iter().map(size).collect(), f.len() - 1);
    let mut points = polygon_points(&sizes);
    let slope = ((sizes[0] - sizes[degree]) / degree.max(1) as f64).round();
    let (scale, levelled) = (Int::from(slope as i64), |k: usize| sizes[k] + slope * k as f64);
    let top = (0..=degree).map(levelled).fold(f64::MIN, f64::max);
    if top - levelled(0).min(levelled(degree)) < 900.0 && top.abs().max(slope.abs()) < 1e12 {
        let coefficient =
            |(k, c): (usize, &C)| Complex::near(c, &(Int::from(top as i64) - &scale * k as i64));
        let mut machine: Vec<_> = points.iter().map(|z| Complex::near(z, &scale)).collect();
        iterate(&f.iter().enumerate().map(coefficient).collect::<Vec<_>>(), &mut machine);
        points = machine.iter().map(|z| z.exact(&scale)).collect();
    }
    points.resize(zero_roots + degree, Acb::zero());
    (points, scale)
}
