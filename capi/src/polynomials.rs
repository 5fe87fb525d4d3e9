//! Marshalling that the wrappers of polynomials share.
//!
//! Any output may be an input. Most algorithms return their result, which is stored only afterwards.

use std::fmt::Display;

pub use ballast::internal::poly::{self, Composition, Method, Reversion, Scheme};

use crate::prelude::*;

/// The coefficients of a polynomial.
#[inline]
pub unsafe fn terms<'a, T: Ball>(f: *const Poly<T>) -> &'a [T] {
    (*f).coefficients()
}

/// The coefficients of a polynomial that is given up.
pub fn terms_mut<T: Ball>(f: &mut Poly<T>) -> &mut [T] {
    poly::set_len(f, f.coefficients().len())
}

/// A number of coefficients; none if it is negative.
#[inline]
pub fn length(len: i64) -> usize {
    len.max(0) as usize
}

/// An index or a shift, which must not be negative.
pub fn position(function: &str, index: i64) -> usize {
    usize::try_from(index).unwrap_or_else(|_| abort(function, format_args!("{index} is negative")))
}

/// Fills the `len` entries at `z` with the first values, and with zeros where those run out.
pub unsafe fn fill<T: Ball>(z: *mut T, len: i64, values: impl IntoIterator<Item = T>) {
    store(z, values.into_iter().chain(std::iter::repeat_with(T::zero)).take(length(len)));
}

/// Sets a polynomial to the values. Its allocation never shrinks, as callers of `fit_length` expect.
pub unsafe fn assign<T: Ball>(z: *mut Poly<T>, mut values: Vec<T>) {
    exchange(z, &mut values);
}

/// The same for values that are borrowed, and get the old coefficients.
pub unsafe fn exchange<T: Ball>(z: *mut Poly<T>, values: &mut [T]) {
    poly::set_len(&mut *z, values.len()).swap_with_slice(values);
    poly::normalise(&mut *z);
}

/// Sets a polynomial in place to `len` values. `set` may read the coefficients of `inputs` from its index on.
#[inline]
pub unsafe fn assign_each<T: Ball, const K: usize>(
    z: *mut Poly<T>,
    len: usize,
    inputs: [*const Poly<T>; K],
    set: impl Fn(&mut T, usize, [&[T]; K]),
) {
    let aliased = inputs.contains(&z.cast_const());
    let (lens, room) = (inputs.map(|f| terms(f).len()), if aliased { len.max(terms(z).len()) } else { len });
    let (start, mut spare) = (poly::set_len(&mut *z, room).as_mut_ptr(), T::zero());
    let sources = inputs.map(|f| if std::ptr::eq(f, z) { start.cast_const() } else { terms(f).as_ptr() });
    for index in 0..len {
        let target = if aliased { &mut spare } else { &mut *start.add(index) };
        set(target, index, std::array::from_fn(|k| std::slice::from_raw_parts(sources[k], lens[k])));
        if aliased {
            std::ptr::swap(&mut spare, start.add(index));
        }
    }
    if room > len {
        poly::set_len(&mut *z, len);
    }
    poly::normalise(&mut *z);
}

/// Sets a polynomial to the first `len` terms of `f ± g`.
pub unsafe fn assign_sum<T: Ball>(
    z: *mut Poly<T>,
    [f, g]: [*const Poly<T>; 2],
    sign: Sign,
    len: i64,
    prec: i64,
) {
    let len = length(len).min(terms(f).len().max(terms(g).len()));
    assign_each(z, len, [f, g], |z, index, [f, g]| poly::set_sum_term(z, [f, g], index, sign, prec));
}

/// Sets a polynomial to `f` with each coefficient times the factorial of its index, or if `divide` over that.
pub unsafe fn assign_with_factorials<T: Ball>(z: *mut Poly<T>, f: *const Poly<T>, divide: bool, prec: i64) {
    let copy = std::ptr::eq(z, f).then(|| terms(f).to_vec());
    let source = copy.as_deref().unwrap_or_else(|| terms(f));
    poly::set_with_factorials(poly::set_len(&mut *z, source.len()), source, divide, prec);
    poly::normalise(&mut *z);
}

/// Sets a polynomial to `f + c`; the other coefficients are not rounded.
pub unsafe fn assign_shifted<T: Ball>(z: *mut Poly<T>, f: *const Poly<T>, c: i64, prec: i64) {
    let c = T::from(c);
    if !std::ptr::eq(z, f) && !terms(f).is_empty() {
        let set = |z: &mut T, k, [f]: [&[T]; 1]| {
            if k == 0 { z.set_add(&f[0], &c, prec) } else { z.clone_from(&f[k]) }
        };
        return assign_each(z, terms(f).len(), [f], set);
    }
    let len = terms(f).len();
    poly::set_len(&mut *z, len);
    let constant = &mut poly::set_len(&mut *z, len.max(1))[0];
    *constant = constant.add(c, prec);
    poly::normalise(&mut *z);
}

/// Sets a polynomial to the images of the first `len` coefficients of `f`, which may be itself.
pub unsafe fn assign_images<T: Ball>(z: *mut Poly<T>, f: *const Poly<T>, len: i64, set: impl Fn(&mut T, &T)) {
    assign_each(z, length(len).min(terms(f).len()), [f], |z, index, [f]| set(z, &f[index]));
}

/// Sets a polynomial to `f(g)` by a `method`. A constant needs none, and is stored in place.
#[inline]
pub unsafe fn assign_composition<T: Ball>(
    z: *mut Poly<T>,
    [f, g]: [*const Poly<T>; 2],
    method: fn(&[T], &[T], i64) -> Vec<T>,
    prec: i64,
) {
    if terms(f).len() <= 1 {
        assign_images(z, f, 1, |z, c| z.set_rounded(c, prec));
    } else {
        assign(z, method(terms(f), terms(g), prec));
    }
}

/// Sets a polynomial to the derivative of `f`, which may be itself.
pub unsafe fn assign_derivative<T: Ball>(z: *mut Poly<T>, f: *const Poly<T>, prec: i64) {
    let len = terms(f).len().saturating_sub(1);
    if len == 0 {
        poly::set_len(&mut *z, 0);
        return;
    }
    assign_each(z, len, [f], |z, k, [f]| match k {
        0 => z.set_rounded(&f[1], prec),
        _ => z.set_mul_real(&f[k + 1], &Arb::from(k + 1), prec),
    });
}

/// Sets a polynomial to the integral of `f` from 0: in place, unless it is `f`.
pub unsafe fn assign_integral<T: Ball>(z: *mut Poly<T>, f: *const Poly<T>, prec: i64) {
    if std::ptr::eq(z, f) {
        return assign(z, poly::integral(terms(f), T::zero(), prec));
    }
    assign_each(z, terms(f).len() + 1, [f], |z, k, [f]| match k {
        0 => *z = T::zero(),
        _ => z.set_div_real(&f[k - 1], &Arb::from(k), prec),
    });
}

/// Sets a polynomial to the first `len` terms of a product: in place, unless it is a factor.
pub unsafe fn assign_product<T: Ball>(
    z: *mut Poly<T>,
    [f, g]: [*const Poly<T>; 2],
    len: i64,
    method: Method,
    prec: i64,
) {
    let (x, y) = (terms(f), terms(g));
    if [f, g].contains(&z.cast_const()) {
        return assign(z, product(x, y, len, method, prec));
    }
    let out = poly::set_len(&mut *z, length(len).min(poly::product_len(x.len(), y.len())));
    poly::mul_into(out, x, y, 0, method, prec);
    poly::normalise(&mut *z);
}

/// Sets the `len` entries at `z` to a product: in place, unless they overlap a factor.
pub unsafe fn multiply<T: Ball>(
    z: *mut T,
    len: i64,
    factors: [(*const T, i64); 2],
    method: Method,
    prec: i64,
) {
    let overlaps =
        |(x, x_len): (*const T, i64)| x < z.add(length(len)) && z.cast_const() < x.add(length(x_len));
    let [x, y] = factors.map(|(start, len)| items(start, len));
    if factors.into_iter().any(overlaps) {
        fill(z, len, product(x, y, len, method, prec));
    } else {
        poly::mul_into(items_mut(z, len), x, y, 0, method, prec);
    }
}

/// Up to `len` coefficients of a product.
fn product<T: Ball>(x: &[T], y: &[T], len: i64, method: Method, prec: i64) -> Vec<T> {
    let mut out: Vec<T> =
        (0..length(len).min(poly::product_len(x.len(), y.len()))).map(|_| T::zero()).collect();
    poly::mul_into(&mut out, x, y, 0, method, prec);
    out
}

/// The images of the first `len` coefficients.
pub fn images<T, U>(f: &[T], len: i64, image: impl FnMut(&T) -> U) -> Vec<U> {
    poly::low(f, length(len)).iter().map(image).collect()
}

/// The levels of the product tree on `count` points.
pub unsafe fn levels<'a, T>(tree: *const *mut T, count: i64) -> Vec<&'a [T]> {
    let level = |(height, len): (usize, usize)| items(*tree.add(height), len as i64);
    poly::level_lens(length(count)).enumerate().map(level).collect()
}

/// An empty product tree on `count` points.
pub unsafe fn new_tree<T>(function: &str, count: i64) -> *mut *mut T {
    let tree = new_vector(function, poly::level_lens(length(count)).count() as i64);
    store(tree, poly::level_lens(length(count)).map(|len| new_vector::<T>(function, len as i64)));
    tree
}

/// Frees a product tree on `count` points.
pub unsafe fn free_tree<T>(tree: *mut *mut T, count: i64) {
    for (height, len) in poly::level_lens(length(count)).enumerate() {
        free_vector(*tree.add(height), len as i64);
    }
    free_vector(tree, 0);
}

/// The coefficients of a rational polynomial, rounded.
pub fn rationals<T: Ball>(f: &fmpq_poly_struct, prec: i64) -> Vec<T> {
    f.numerator.iter().map(|c| Arb::from(c).div(&f.denominator, prec).into()).collect()
}

/// Whether the balls contain the coefficients of a rational polynomial.
pub fn contains_rationals<T: Ball>(balls: &[T], f: &fmpq_poly_struct) -> bool {
    let fraction = |c: &Int| Rational::new(c, &f.denominator).or_abort("fmpq_poly_t");
    poly::all_pairs(balls, &f.numerator, |ball, c| ball.contains_rational(&fraction(c)))
}

/// Complex coefficients from their parts.
pub fn complex(re: &[Arb], im: &[Arb]) -> Vec<Acb> {
    let part = |f: &[Arb], index| f.get(index).cloned().unwrap_or_default();
    (0..re.len().max(im.len())).map(|index| Acb::new(part(re, index), part(im, index))).collect()
}

/// A list in square brackets.
pub fn listed<T, D: Display>(f: &[T], separator: &str, text: impl Fn(&T) -> D) -> String {
    format!("[{}]", f.iter().map(|c| text(c).to_string()).collect::<Vec<_>>().join(separator))
}

/// A limit, for which 0 asks for the default.
pub fn positive(limit: i64) -> Option<usize> {
    (limit > 0).then_some(limit as usize)
}

/// The series of Lambert's W, on the branch whose value `scalar(output, input)` stores.
pub fn lambert_w<T: Elementary>(
    f: &[T],
    len: usize,
    prec: i64,
    scalar: impl FnOnce(*mut T, *const T),
) -> Vec<T> {
    let mut constant = T::zero();
    scalar(&mut constant, f.first().unwrap_or(&T::zero()));
    poly::lambert_w_from(f, constant, len, prec)
}

/// What a `deflate` flag does to the pole of a zeta function.
pub fn pole(deflate: c_int) -> internal::zeta::Pole {
    if deflate == 0 { internal::zeta::Pole::Kept } else { internal::zeta::Pole::Removed }
}
