//! Carlson's symmetric integrals by duplication (Carlson, Numerical computation of real or complex
//! elliptic integrals, 1995). An argument on the negative real axis is approached from above.

use super::cuts;
use crate::{
    Acb, Arb, Arf, Ball, Lower, Sign, Upper,
    ball::watch::{continued, judged},
    exact::sorting::StableSort,
    special::{
        modular::{accurate, real_if},
        precision::{bit_length, magnitude, working},
        rough::capped,
    },
    truncation::aim,
};

/// `R_C(1, 1 + x) = atan(sqrt x) / sqrt x`. Its series has coefficients of at most 1, and that of its
/// derivative starts with 1/3 and has none above 1/2.
pub fn rc1(x: &Acb, prec: i64) -> Acb {
    continued(
        |judge| cuts::rc1(judge, x),
        || {
            let (size, wp) = (x.abs_upper(), working(prec));
            let terms = wp as f64 / -size.log2_estimate().min(-1e-9);
            if terms >= 12.0 && size < Upper::new(3, -2) && !x.is_exact() {
                // The quotient below would count the radius twice, where it mostly cancels.
                let slope = Upper::ONE / 3 + size.geometric_tail(1).mul_2exp(-1);
                let bits = prec.min(x.rel_one_accuracy_bits().saturating_add(30));
                return real_if(x.is_real(), rc1(&x.midpoint(), bits).with_error(&(x.radius() * slope)));
            }
            if terms < 12.0 {
                let (terms, step) = (terms as u64 + 1, -x);
                let horner = |sum: Acb, k: u64| sum.fma(&step, Arb::from(2 * k + 1).recip(wp), wp);
                let sum = (0..terms).rev().fold(Acb::zero(), horner).with_error(&size.geometric_tail(terms));
                return real_if(x.is_real(), sum).rounded(prec);
            }
            // The function is even in the root, so the root is taken away from its cut.
            let is_left = x.re.mid.is_negative();
            let root = if is_left { (-x).sqrt(wp) } else { x.sqrt(wp) };
            (if is_left { root.atanh(wp) } else { root.atan(wp) }).div(root, prec)
        },
    )
}

/// Whether all lie in one half plane that the cut does not enter.
fn is_together(arguments: &[Acb]) -> bool {
    let sides: [fn(&Acb) -> bool; 3] =
        [|x| x.re.is_positive(), |x| x.im.is_nonnegative(), |x| x.im.is_negative()];
    sides.iter().any(|side| arguments.iter().all(side))
}

/// The arguments as `A (1 - Z_j)`, for an exact `A` near their mean. The offsets are `A Z_j`.
struct Centred {
    mean: Acb,
    offsets: Vec<Acb>,
    /// A bound on all `|Z_j|`; infinite if the cut may run between the arguments.
    spread: Upper,
    /// The largest radius of a `Z_j`.
    noise: Upper,
}

impl Centred {
    fn new(arguments: &[Acb], prec: i64) -> Centred {
        let sum = arguments.iter().fold(Acb::zero(), |sum, x| sum.add(x, prec));
        let mean = sum.div_real(arguments.len(), prec).midpoint();
        let offsets: Vec<_> = arguments.iter().map(|x| mean.sub(x, prec)).collect();
        let largest = |bound: fn(&Acb) -> Upper| {
            offsets.iter().map(bound).fold(Upper::ZERO, Ord::max) / mean.abs_lower()
        };
        let spread =
            if is_together(arguments) && !mean.is_zero() { largest(Acb::abs_upper) } else { Upper::INFINITY };
        Centred { noise: largest(Acb::radius), spread, mean, offsets }
    }

    /// `R_F` of three arguments, or `R_J` of four, by the series of DLMF 19.19.7.
    ///
    /// With `a = 1/2` or `3/2`, it is `A^-a` times the sum of `a T_n / (a + n)`, where `T_n` are the
    /// coefficients of the product of `(1 - t Z_j)^(-1/2)`, in which `p` counts twice. So `|T_n|` is at most
    /// `(a + 1)_n M^n / n!` for the spread `M`, a term is at most `(a)_n M^n / n! <= (n + 1) M^n`, and the tail
    /// from `N` on is at most `(N + 1) M^N / (1 - M)^2`.
    fn series(&self, prec: i64) -> Acb {
        let gap = Lower::ONE.saturating_sub(&self.spread);
        if gap.is_zero() {
            return Acb::indeterminate();
        }
        let (scale, is_third_kind) = (self.mean.recip(prec), self.offsets.len() == 4);
        let mut product = vec![Acb::one()];
        for offset in self.offsets.iter().chain(self.offsets.get(3)) {
            let root = offset.mul(&scale, prec);
            product.push(Acb::zero());
            for k in (1..product.len()).rev() {
                product[k] = product[k].sub(product[k - 1].mul(&root, prec), prec);
            }
        }
        let bits = (aim("Carlson", prec) as f64).min(12.0 - self.noise.log2_estimate()) + 6.0;
        let gain = -self.spread.log2_estimate().clamp(-1e9, -0.1);
        let (terms, twice_a) = ((bits / gain).max(1.0) as usize + 1, if is_third_kind { 3 } else { 1 });
        let (mut coefficients, mut sum) = (vec![Acb::one()], Acb::zero());
        for n in 1..terms {
            let wp = (prec + 10 - (gain * n as f64) as i64).clamp(30.min(prec), prec);
            let weighted = |k: usize| product[k].rounded(wp).mul_real(2 * n - k, wp);
            let weights: Vec<_> = (1..product.len().min(n + 1)).map(weighted).collect();
            let next = Acb::dot(None, Sign::Minus, weights.iter().zip(coefficients.iter().rev()), wp)
                .div_real(2 * n, wp);
            sum = sum.add(next.div_real(2 * n + twice_a, wp), prec);
            coefficients.push(next);
        }
        let tail = self.spread.pow(terms as u64) * (terms as u64 + 1) / (&gap * &gap);
        let sum = real_if(product.iter().all(Acb::is_real), sum.fma(twice_a, 1, prec).with_error(&tail));
        let value = sum.mul(self.mean.rsqrt(prec), prec);
        if is_third_kind { value.mul(scale, prec) } else { value }
    }
}

/// `R_F(x, y, z)`, or `R_J(x, y, z, p)` for four arguments; `R_D` if `p` stands for `z`.
///
/// A step replaces each argument `x` by `(x + lambda) / 4`, with `lambda` the sum of the products of two
/// roots. That leaves `R_F` as it is, and `R_J` is a quarter of the new value plus an elementary term.
fn duplicate(mut arguments: Vec<Acb>, p_is_z: bool, prec: i64) -> Acb {
    let vanishing = arguments[..3].iter().filter(|x| x.contains_zero()).count();
    if vanishing > 1 || arguments.get(3).is_some_and(Acb::contains_zero) {
        return Acb::indeterminate();
    }
    let is_third_kind = arguments.len() == 4;
    let accuracy = arguments.iter().map(Acb::rel_accuracy_bits).max().unwrap_or(0);
    let prec = prec.min(accuracy.clamp(0, prec) + 40) + bit_length(prec as u64) / 2;
    // This balances the steps against the terms of the series.
    let target = Upper::pow2(-(prec.isqrt() * 3 / 4));
    let differences =
        |p: &Acb| arguments[..3].iter().fold(Acb::one(), |product, x| product.mul(p.sub(x, prec), prec));
    let delta = arguments.get(3).filter(|_| !p_is_z).map(differences);
    let distance = |x: &Acb| x.sub(&arguments[2], 30).midpoint().abs_upper();
    let width = arguments.iter().map(distance).fold(Upper::ZERO, Ord::max);
    let (mut sum, mut patience) = (Acb::zero(), 10);
    for step in 0..2 * prec + 200 {
        if !sum.is_finite() || !arguments.iter().all(Acb::is_finite) {
            break;
        }
        // A step divides the differences by 4. These estimates only choose where to stop.
        let size = arguments[2].abs_upper().exactly();
        let noise = arguments.iter().map(Acb::radius).fold(Upper::ZERO, Ord::max) / &size;
        patience -= i32::from(noise > Upper::pow2(-3));
        let enough = (&target).max(&noise.min(Upper::pow2(-3))).clone();
        if patience == 0 || (width.mul_2exp(-2 * step) / size <= enough && is_together(&arguments)) {
            let rest = Centred::new(&arguments, prec).series(prec);
            return if is_third_kind { rest.mul_2exp(-2 * step).add(sum, prec) } else { rest };
        }
        let roots = [0, 1, 2].map(|j| arguments[j].sqrt(prec));
        let lambda = roots[0].fma(roots[1].add(&roots[2], prec), roots[1].mul(&roots[2], prec), prec);
        if let Some(delta) = &delta {
            let root = arguments[3].sqrt(prec);
            let inverse = roots.iter().fold(Acb::one(), |d, x| d.mul(x.add(&root, prec), prec)).recip(prec);
            let e = inverse.square(prec).mul(delta, prec).mul_2exp(-6 * step);
            sum = sum.add((rc1(&e, prec).at(prec) * inverse * 6).mul_2exp(-2 * step), prec);
        }
        for (j, x) in arguments.iter_mut().enumerate() {
            let before = magnitude(x);
            *x = x.add(&lambda, prec);
            if j < 3 && magnitude(x) < before - 1 {
                // The sum has cancelled, which its two factors `sqrt x + sqrt y` do less.
                let [a, b] = [1, 2].map(|k| roots[j].add(&roots[(j + k) % 3], prec));
                *x = std::cmp::min_by_key(std::mem::take(x), a.mul(b, prec), Acb::radius);
            }
            x.scale_2exp(-2);
        }
        if p_is_z {
            arguments[3] = arguments[2].clone();
            sum = sum
                .add(Acb::from(3).div(roots[2].mul(&arguments[2], prec), prec).mul_2exp(-2 * step - 2), prec);
        }
    }
    Acb::indeterminate()
}

/// `value`, which is `R_F` or `R_J` of the arguments, or if that says nothing, what the integrand's size does.
///
/// Both integrals fall as a positive argument grows. For `x = |x| e^(i a)`, `|t + x| >= (t + |x|) cos(a / 2)`,
/// and that cosine is at least `|sin a| / 2`, or 11/16 in the right half plane.
pub(super) fn bounded(value: Acb, arguments: &[&Acb]) -> Acb {
    if value.is_finite() && value.rel_accuracy_bits() > 0
        || arguments.iter().all(|x| x.is_exact())
        || !arguments.iter().all(|x| x.is_finite())
    {
        return value;
    }
    let at = |size: fn(&Acb) -> Arf| duplicate(arguments.iter().map(|x| size(x).into()).collect(), false, 40);
    let largest = || at(|x| Arf::from(&x.abs_lower()));
    if arguments.iter().all(|x| x.is_real() && x.re.is_nonnegative()) {
        return largest().union(&at(|x| Arf::from(&x.abs_upper())), 40);
    }
    let cosine = |x: &Acb| match x.re.is_nonnegative() {
        true => Lower::new(11, -4),
        false => (x.im.abs_lower() / x.abs_upper()).mul_2exp(-1),
    };
    let square = arguments.iter().chain(arguments.get(3)).fold(Lower::ONE, |product, x| product * cosine(x));
    capped(value, || (!square.is_zero()).then(|| largest().abs_upper() / square.sqrt()))
}

pub(super) fn rf(arguments: [&Acb; 3], prec: i64) -> Acb {
    bounded(duplicate(arguments.map(Acb::clone).into(), false, prec), &arguments)
}

pub(super) fn rd([x, y, z]: [&Acb; 3], prec: i64) -> Acb {
    bounded(duplicate([x, y, z, z].map(Acb::clone).into(), true, prec), &[x, y, z, z])
}

/// `R_J` as `R_D`, if `p` is certainly one of the other arguments.
pub(super) fn rj_as_rd(arguments: [&Acb; 4], prec: i64) -> Option<Acb> {
    let p = arguments[3];
    let j = arguments[..3].iter().position(|&x| std::ptr::eq(x, p) || (p.is_exact() && x == p))?;
    Some(rd([arguments[(j + 1) % 3], arguments[(j + 2) % 3], p], prec))
}

pub(super) fn duplicated_rj(arguments: [&Acb; 4], prec: i64) -> Acb {
    duplicate(arguments.map(Acb::clone).into(), false, prec)
}

/// `2 R_G = z R_F - (x - z) (y - z) R_D / 3 + sqrt x sqrt y / sqrt z`, with the largest argument as `z`.
fn rg(mut arguments: [&Acb; 3], prec: i64) -> Acb {
    arguments.order_by_key(|x| (!x.is_zero(), !x.contains_zero(), magnitude(*x)));
    let [x, y, z] = arguments;
    if x.is_zero() && y.is_zero() {
        return z.sqrt(prec).mul_2exp(-1);
    }
    let second = (x.at(prec) - z) * (y.at(prec) - z) * rd(arguments, prec) / 3;
    let roots = x.sqrt(prec).at(prec) * y.sqrt(prec) * z.rsqrt(prec);
    (z.at(prec) * rf(arguments, prec) - second + roots).mul_2exp(-1)
}

impl Acb {
    /// Carlson's `R_F(x, y, z)`: half the integral of `1 / sqrt((t + x) (t + y) (t + z))` over `t > 0`.
    ///
    /// ```
    /// use ballast::{Acb, Ball};
    ///
    /// let value = Acb::carlson_rf(&Acb::zero(), &Acb::from(0.25), &Acb::one(), 64);
    /// assert!(value.overlaps(&Acb::from(0.75).elliptic_k(64)));
    /// ```
    #[doc(alias = "acb_elliptic_rf")]
    pub fn carlson_rf(x: &Acb, y: &Acb, z: &Acb, prec: i64) -> Acb {
        continued(|judge| cuts::rf(judge, [x, y, z]), || accurate(&[x, y, z], prec, |wp| rf([x, y, z], wp)))
    }

    /// Carlson's `R_G(x, y, z)`, the symmetric integral of the second kind.
    #[doc(alias = "acb_elliptic_rg")]
    pub fn carlson_rg(x: &Acb, y: &Acb, z: &Acb, prec: i64) -> Acb {
        let _pause = judged(|judge| cuts::carlson(judge, &[x, y, z]));
        // In the right half plane it is the mean of `sqrt(x a^2 + y b^2 + z c^2)` over the unit sphere.
        let bound = || {
            let largest = x.abs_upper().max(y.abs_upper()).max(z.abs_upper());
            [x, y, z].iter().all(|x| x.is_finite() && x.re.is_nonnegative()).then(|| largest.sqrt())
        };
        capped(accurate(&[x, y, z], prec, |wp| rg([x, y, z], wp)), bound)
    }

    /// Carlson's `R_D(x, y, z) = R_J(x, y, z, z)`.
    pub fn carlson_rd(x: &Acb, y: &Acb, z: &Acb, prec: i64) -> Acb {
        let _pause = judged(|judge| cuts::carlson(judge, &[x, y, z]));
        accurate(&[x, y, z], prec, |wp| rd([x, y, z], wp))
    }
}
