//! Marshalling that all wrappers share: aliasing, vectors, flags and failures.

use std::{ffi::c_int, mem::ManuallyDrop, ptr, slice};

pub use ballast::internal::failure::abort;
use ballast::{Analyticity, AngleUnit, MAX_LEN, Round, Sign, internal::allocate_zeros};
use flint_sys::flint;

/// Turns an error into a message and `flint_abort`.
pub trait OrAbort<T> {
    fn or_abort(self, function: &str) -> T;
}

impl<T> OrAbort<T> for ballast::Result<T> {
    #[inline]
    fn or_abort(self, function: &str) -> T {
        self.unwrap_or_else(|error| abort(function, error))
    }
}

/// The inputs of a call: a pointer, or a tuple of them.
pub trait Inputs {
    /// Whether any shares memory with `*z`, such as a ball with its own midpoint.
    fn overlap<T>(&self, z: *const T) -> bool;
}

impl<X> Inputs for *const X {
    #[inline(always)]
    fn overlap<T>(&self, z: *const T) -> bool {
        (self.addr() + size_of::<X>() - 1).wrapping_sub(z.addr()) < size_of::<X>() + size_of::<T>() - 1
    }
}

impl<X: Inputs, Y: Inputs> Inputs for (X, Y) {
    #[inline(always)]
    fn overlap<T>(&self, z: *const T) -> bool {
        self.0.overlap(z) | self.1.overlap(z)
    }
}

impl<X: Inputs, Y: Inputs, W: Inputs> Inputs for (X, Y, W) {
    #[inline(always)]
    fn overlap<T>(&self, z: *const T) -> bool {
        self.0.overlap(z) | self.1.overlap(z) | self.2.overlap(z)
    }
}

/// Lets `set` overwrite `*z` while it reads `inputs`: in place, so that `z`'s memory is reused, or
/// through a temporary if `z` is among them.
#[inline(always)]
pub unsafe fn write<T: Default, R>(z: *mut T, inputs: impl Inputs, set: impl FnOnce(&mut T) -> R) -> R {
    #[inline(never)]
    unsafe fn through_temporary<T: Default, R>(z: *mut T, set: impl FnOnce(&mut T) -> R) -> R {
        let mut temporary = T::default();
        let result = set(&mut temporary);
        *z = temporary;
        result
    }
    if inputs.overlap(z) { through_temporary(z, set) } else { set(&mut *z) }
}

/// Copies `*x` to `*z`, reusing `z`'s memory.
#[inline(always)]
pub unsafe fn copy<T: Clone>(z: *mut T, x: *const T) {
    if !ptr::eq(z, x) {
        (*z).clone_from(&*x);
    }
}

/// Copies `*x` to `*z`, then lets `change` modify the copy.
#[inline(always)]
pub unsafe fn update<T: Clone>(z: *mut T, x: *const T, change: impl FnOnce(&mut T)) {
    copy(z, x);
    change(&mut *z);
}

/// A vector to read; empty if the length is not positive.
#[inline]
pub unsafe fn items<'a, T>(start: *const T, len: i64) -> &'a [T] {
    if len > 0 { slice::from_raw_parts(start, len as usize) } else { &[] }
}

/// A vector to write, which no input that is still borrowed may overlap.
#[inline]
pub unsafe fn items_mut<'a, T>(start: *mut T, len: i64) -> &'a mut [T] {
    if len > 0 { slice::from_raw_parts_mut(start, len as usize) } else { &mut [] }
}

/// `len` entries that are `step` apart.
#[inline]
pub unsafe fn strided<'a, T: 'a>(start: *const T, step: i64, len: i64) -> impl Iterator<Item = &'a T> {
    (0..len).map(move |index| &*start.offset((index * step) as isize))
}

/// Moves values into the vector at `z`.
pub unsafe fn store<T>(z: *mut T, values: impl IntoIterator<Item = T>) {
    values.into_iter().enumerate().for_each(|(index, value)| *z.add(index) = value);
}

/// Calls `each` with every index below `len`.
#[inline]
pub fn for_each(len: i64, each: impl FnMut(usize)) {
    (0..len.max(0) as usize).for_each(each);
}

/// A vector of zeros from `flint_calloc`; all-zero bytes are the number 0 in every type here.
pub unsafe fn new_vector<T>(function: &str, len: i64) -> *mut T {
    if len as usize > MAX_LEN {
        abort(function, format_args!("cannot allocate {len} entries; the range is from 0 to 2^36"));
    }
    allocate_zeros(len.max(1) as usize * size_of::<T>()).cast()
}

/// Clears and frees a vector from `flint_malloc`.
pub unsafe fn free_vector<T>(start: *mut T, len: i64) {
    ptr::drop_in_place(items_mut(start, len));
    flint::flint_free(start.cast());
}

/// The rounding that an `arf_rnd_t` names.
#[inline]
pub fn rounding(code: c_int) -> Round {
    match code {
        0 => Round::Down,
        1 => Round::Up,
        2 => Round::Floor,
        3 => Round::Ceil,
        4 => Round::Nearest,
        // FLINT's `acb_theta` passes a precision here, and needs no particular direction.
        _ if ballast::internal::host::is_at_least(3, 0) => Round::Down,
        _ => abort("arf_rnd_t", format_args!("{code} is no rounding mode")),
    }
}

/// The sign that a `subtract` flag names.
#[inline]
pub fn sign(subtract: c_int) -> Sign {
    if subtract == 0 { Sign::Plus } else { Sign::Minus }
}

/// Moves two values to those of their places that are not null.
#[inline]
pub unsafe fn store_pair<T>(first: *mut T, second: *mut T, values: (T, T)) {
    for (place, value) in [(first, values.0), (second, values.1)] {
        if let Some(place) = place.as_mut() {
            *place = value;
        }
    }
}

/// The demand that an `analytic` flag makes.
#[inline]
pub fn analyticity(analytic: c_int) -> Analyticity {
    if analytic == 0 { Analyticity::Optional } else { Analyticity::Required }
}

/// The unit that a `times_pi` flag names.
pub fn angle_unit(times_pi: c_int) -> AngleUnit {
    if times_pi == 0 { AngleUnit::Radians } else { AngleUnit::HalfTurns }
}

/// Moves values into a new vector from `flint_calloc`.
pub unsafe fn vector_of<T>(function: &str, values: Vec<T>) -> *mut T {
    let start = new_vector::<T>(function, values.len() as i64);
    values.into_iter().enumerate().for_each(|(index, value)| start.add(index).write(value));
    start
}

/// Frees what a ball holds, which is usually nothing.
#[inline(always)]
pub unsafe fn clear<T: ballast::Ball>(x: *mut T) {
    #[inline(never)]
    unsafe fn release<T>(x: *mut T) {
        x.drop_in_place();
    }
    if !ballast::internal::direct::is_inline(&*x) {
        release(x);
    }
}

/// Sets a ball to a machine number, built in place.
#[inline(always)]
pub unsafe fn replace<T: ballast::Ball>(z: *mut T, x: impl Into<T>) {
    #[cold]
    #[inline(never)]
    unsafe fn assign<T>(z: *mut T, x: impl Into<T>) {
        *z = x.into();
    }
    if ballast::internal::direct::is_inline(&*z) { z.write(x.into()) } else { assign(z, x) }
}

/// Moves a ball that has just been computed to `*z`.
#[inline(always)]
pub unsafe fn move_to<T: ballast::Ball>(z: *mut T, value: T) {
    let value = ManuallyDrop::new(value);
    clear(z);
    ballast::internal::direct::copy_by_words(&*value, z);
}

/// The same for several balls.
#[inline]
pub unsafe fn move_each<T: ballast::Ball, const N: usize>(places: [*mut T; N], values: [T; N]) {
    let values = ManuallyDrop::new(values);
    for (z, value) in places.into_iter().zip(&*values) {
        clear(z);
        ballast::internal::direct::copy_by_words(value, z);
    }
}
