//! Lerch's transcendent, by whichever method suits its arguments.

use super::{
    cuts,
    lerch::Lerch,
    poles::{is_poor, narrower, or_by_poles},
    polylog::{PolylogMethod, polylog_jet},
    support::mirror,
    value::hurwitz,
};
use crate::{
    Acb, Ball,
    special::{
        gamma::meets_pole,
        lifting::evaluated,
        precision::{as_inputs_allow, signed},
    },
};

/// How Lerch's function is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LerchMethod {
    /// By the defining series, for `|z| < 1`.
    Series,
    /// By an integral.
    Integral,
    /// By a simpler function where there is one, and otherwise by whichever is faster.
    Best,
}

impl Lerch<'_> {
    /// The cases in which `Φ` is a simpler function.
    fn simplified(&self, prec: i64) -> Option<Acb> {
        let (z, s, a) = (self.z, self.s, self.a);
        let value = if z.is_zero() {
            a.pow(&-s, prec)
        } else if z.is_one() {
            hurwitz(s, a, prec)
        } else if s.is_zero() {
            mirror(z, prec).recip(prec)
        } else if a.is_one() {
            polylog_jet(s, z, PolylogMethod::Best, 1, prec)[0].div(z, prec)
        } else if a.is_zero() && s.re.is_negative() {
            polylog_jet(s, z, PolylogMethod::Best, 1, prec).remove(0)
        } else if s.is_integer()
            && s.re.is_negative()
            && a.re.is_negative()
            && z.abs_lower().cmp_2exp(0).is_gt()
        {
            // The function is rational, and this is its series at infinity.
            let inverse = z.recip(prec + 32);
            let value = lerch_phi(&inverse, s, &mirror(a, prec.max(a.bits()) + 64), LerchMethod::Best, prec);
            signed(value.mul(inverse, prec), s.is_multiple_of_2exp(1))
        } else if (-z).is_one() {
            let [even, odd] =
                [0, 1].map(|k| hurwitz(s, &a.add(k, prec.max(a.bits()) + 2).mul_2exp(-1), prec));
            even.sub(odd, prec).mul(Acb::from(2).pow(&-s, prec), prec)
        } else {
            return None;
        };
        value.is_finite().then_some(value)
    }
}

/// `Φ(z, s, a)`, continuous from below on the cut `z > 1`.
pub fn lerch_phi(z: &Acb, s: &Acb, a: &Acb, method: LerchMethod, prec: i64) -> Acb {
    let has_infinite_term = s.re.is_positive() && meets_pole(a) && !z.is_zero();
    if ![z, s, a].iter().all(|x| x.is_finite()) || has_infinite_term {
        return Acb::indeterminate();
    }
    let lerch = Lerch { z, s, a };
    as_inputs_allow(&[z, s, a], prec, |wp| {
        let series = |limit: i64| lerch.by_series(limit as u64, wp);
        match method {
            LerchMethod::Series => series(64 * wp + 10_000).unwrap_or_else(Acb::indeterminate),
            LerchMethod::Integral => {
                or_by_poles(vec![lerch.by_integral(wp)], &Acb::one(), [z, s, a], wp).remove(0)
            }
            LerchMethod::Best => lerch.simplified(wp).unwrap_or_else(|| {
                let summed = series(20 * wp + 1000);
                let is_summed = summed.is_some();
                let mut value =
                    or_by_poles(vec![summed.unwrap_or_else(Acb::indeterminate)], &Acb::one(), [z, s, a], wp)
                        .remove(0);
                // Far to the left, the integral is slow, and cancels more than the poles do.
                let is_left = value.is_finite() && s.re.certainly_lt(&(-32).into());
                if !is_summed && !is_left && is_poor(&value, [z, s, a], wp) {
                    value = narrower(value, lerch.by_integral(wp));
                }
                (!value.is_finite()).then(|| lerch.near_branch_point(wp)).flatten().unwrap_or(value)
            }),
        }
    })
}

/// `Φ` by a method, with its cuts stated, and as accurate as its condition allows.
pub fn lerch_by<T: Ball>(method: LerchMethod, arguments: [&T; 3], prec: i64) -> T {
    evaluated(
        arguments,
        prec,
        |judge, [z, s, a]| cuts::lerch(judge, z, s, a),
        |[z, s, a], prec| lerch_phi(z, s, a, method, prec),
    )
}
