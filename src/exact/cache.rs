//! Per-thread caches, which `flint_cleanup()` and the end of the thread both free.
//!
//! SageMath interrupts a computation with `longjmp`. So nothing here is borrowed or locked while a
//! value is being computed, and an entry appears only when it is whole.

use std::{cell::Cell, mem::ManuallyDrop, rc::Rc, thread::LocalKey};

type Release = Box<dyn FnOnce()>;

struct Registry {
    releases: Cell<Vec<Release>>,
    known_to_flint: Cell<bool>,
}

impl Registry {
    fn release_all(&self) {
        // Freeing a cached value can refill the pool of mantissas, which then registers again.
        loop {
            let releases = self.releases.take();
            if releases.is_empty() {
                return;
            }
            releases.into_iter().rev().for_each(|release| release());
        }
    }
}

impl Drop for Registry {
    fn drop(&mut self) {
        self.release_all();
    }
}

thread_local! {
    static REGISTRY: Registry = const { Registry { releases: Cell::new(Vec::new()), known_to_flint: Cell::new(false) } };
}

extern "C" fn on_flint_cleanup() {
    _ = REGISTRY.try_with(|registry| {
        registry.release_all();
        registry.known_to_flint.set(false);
    });
}

/// Arranges for `release` to run once, when this thread's caches are freed. Returns false, and will
/// not run it, if the thread is already ending.
pub(crate) fn at_cleanup(release: impl FnOnce() + 'static) -> bool {
    let register = |registry: &Registry| {
        if !registry.known_to_flint.replace(true) {
            // SAFETY: the function lives as long as the library.
            unsafe { flint_sys::flint::flint_register_cleanup_function(Some(on_flint_cleanup)) }
        }
        let mut releases = registry.releases.take();
        releases.push(Box::new(release));
        registry.releases.set(releases);
    };
    REGISTRY.try_with(register).is_ok()
}

/// Frees the constants, tables and spare memory that this thread has cached, FLINT's included.
#[doc(alias = "flint_cleanup")]
pub fn free_caches() {
    // SAFETY: FLINT's clean-up leaves live values alone.
    unsafe { flint_sys::flint::flint_cleanup() }
}

/// One cached value. Declare it as `thread_local!(static NAME: Slot<T> = const { Slot::new() })`,
/// and use it through [`Cache`].
pub(crate) struct Slot<T>(ManuallyDrop<Cell<Option<Rc<T>>>>);

impl<T> Slot<T> {
    pub(crate) const fn new() -> Self {
        Slot(ManuallyDrop::new(Cell::new(None)))
    }
}

/// Access to a thread's [`Slot`].
pub(crate) trait Cache<T> {
    /// The value last published, unless the caches were freed since.
    fn cached(&'static self) -> Option<Rc<T>>;

    /// Replaces the cached value.
    fn publish(&'static self, value: T) -> Rc<T>;

    /// The cached value if it is `sufficient`, and otherwise a newly computed and published one.
    fn get_or(&'static self, sufficient: impl FnOnce(&T) -> bool, compute: impl FnOnce() -> T) -> Rc<T> {
        self.cached().filter(|value| sufficient(value)).unwrap_or_else(|| self.publish(compute()))
    }
}

impl<T: 'static> Cache<T> for LocalKey<Slot<T>> {
    fn cached(&'static self) -> Option<Rc<T>> {
        self.with(|slot| {
            let value = slot.0.take();
            slot.0.set(value.clone());
            value
        })
    }

    fn publish(&'static self, value: T) -> Rc<T> {
        let value = Rc::new(value);
        if self.cached().is_some() || at_cleanup(|| self.with(|slot| slot.0.set(None))) {
            self.with(|slot| slot.0.set(Some(value.clone())));
        }
        value
    }
}
