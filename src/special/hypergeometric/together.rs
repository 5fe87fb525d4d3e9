//! Several solutions of one equation, which share their work. Each function here gives a function of the kind.

use std::{
    cell::{OnceCell, RefCell},
    rc::Rc,
};

use super::{Airy, Coulomb, airy, coulomb::Solutions, cuts};
use crate::{
    Acb, Ball, Bessel, Poly,
    ball::watch::{continued, judged},
    poly::derivative,
    special::{
        lifting::{lift, lower},
        midpoints::sharpen,
        precision::working,
    },
};

/// Whether a real ball is asked for a value on the cut. Only F of an integer order is real there.
fn is_complex<T: Ball>(kind: Coulomb, [l, _, z]: &[Acb; 3]) -> bool {
    T::PARTS == 1 && !z.re.is_nonnegative() && (kind != Coulomb::F || !l.is_integer())
}

/// The Coulomb wave functions at `z`.
pub fn coulomb_values<T: Ball>(z: &T, l: &T, eta: &T, prec: i64) -> impl Fn(Coulomb) -> T + use<T> {
    let arguments = [l, eta, z].map(lift);
    let (solutions, neighbours) = (Solutions::new(arguments.clone()), Neighbours::default());
    move |kind| {
        if is_complex::<T>(kind, &arguments) {
            return T::indeterminate();
        }
        let watched = |solutions: &Solutions, prec| {
            let [l, eta, _] = &solutions.arguments;
            let value = |z: &Acb, prec| Solutions::new([l, eta, z].map(Acb::clone)).value(kind, false, prec);
            continued(
                |judge| cuts::coulomb(judge, kind, &solutions.arguments, value),
                || solutions.value(kind, false, prec),
            )
        };
        let mut value = [watched(&solutions, prec)];
        sharpen::<T>(&mut value, &arguments.each_ref(), prec, &|x, prec| {
            vec![watched(&neighbours.at(x), prec)]
        });
        lower(std::mem::take(&mut value[0]))
    }
}

/// The solutions at the other points that the kinds of one call have asked for, so that they share that work too.
#[derive(Default)]
struct Neighbours(RefCell<Vec<Rc<Solutions>>>);

impl Neighbours {
    fn at(&self, arguments: &[Acb]) -> Rc<Solutions> {
        let known = self.0.borrow().iter().find(|solutions| solutions.arguments == arguments).cloned();
        known.unwrap_or_else(|| {
            let solutions = Rc::new(Solutions::new(std::array::from_fn(|i| arguments[i].clone())));
            self.0.borrow_mut().push(solutions.clone());
            solutions
        })
    }
}

/// The Coulomb wave functions of a series.
pub fn coulomb_series<T: Bessel>(
    f: &Poly<T>,
    l: &T,
    eta: &T,
    len: usize,
    prec: i64,
) -> impl Fn(Coulomb) -> Poly<T> + use<T> {
    let arguments = [l, eta, &f.coefficient(0)].map(lift);
    let (f, solutions, neighbours) = (f.clone(), Solutions::new(arguments.clone()), Neighbours::default());
    move |kind| {
        let watched = |solutions: &Solutions, len, prec| {
            let _pause =
                judged(|judge| cuts::coulomb(judge, kind, &solutions.arguments, |_, _| Acb::indeterminate()));
            solutions.jet(kind, len, working(prec))
        };
        f.composed(len, prec, |_, len| {
            if is_complex::<T>(kind, &arguments) {
                return crate::poly::unknown::<Acb>(len);
            }
            let mut jet = watched(&solutions, len, prec);
            sharpen::<Acb>(&mut jet, &arguments.each_ref(), working(prec), &|x, prec| {
                watched(&neighbours.at(x), len, prec)
            });
            jet
        })
    }
}

/// The Airy functions of a series, of which some are `wanted`, in the order of [`Airy::ALL`].
pub fn airy_series<T: Bessel>(
    f: &Poly<T>,
    wanted: [bool; 4],
    len: usize,
    prec: i64,
) -> impl Fn(Airy) -> Poly<T> + use<T> {
    let wp = if len > 2 { working(working(prec)) } else { working(prec) };
    let (f, values, with_bi) = (f.clone(), OnceCell::new(), wanted[2] || wanted[3]);
    move |kind| {
        f.composed(len, prec, |z, len| {
            let (len, slopes) = (len + usize::from(kind.is_prime()), len > 1 || wanted[1] || wanted[3]);
            let values =
                values.get_or_init(|| airy::values(z, [true, slopes, with_bi, with_bi && slopes], wp));
            let jet = airy::jet(&values[2 * usize::from(kind.is_bi())..], z, len, wp);
            if kind.is_prime() { derivative(&jet, wp) } else { jet }
        })
    }
}
