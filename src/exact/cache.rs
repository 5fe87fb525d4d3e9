//! Per-thread caches, which `flint_cleanup()` and the end of the thread both free.
//!
//! SageMath interrupts a computation with `longjmp`. So nothing here is borrowed or locked while a
//! value is being computed, and an entry appears only when it is whole.

use std::{
    cell::Cell,
    mem::ManuallyDrop,
    rc::Rc,
    sync::atomic::{Ordering, compiler_fence},
    thread::LocalKey,
};

/// Keeps the compiler from moving a store across this point, where an interruption could see it. It is
/// no instruction.
#[inline(always)]
pub(super) fn in_order() {
    compiler_fence(Ordering::SeqCst);
}

/// A place for one pointer, such as a `Box` or an `Rc`. An interruption finds it empty or pointing to a
/// whole value, where a longer value could be half written.
pub(crate) struct Holder<P>(Cell<Option<P>>);

impl<P> Holder<P> {
    pub(crate) const fn new() -> Self {
        const { assert!(size_of::<Option<P>>() == size_of::<usize>()) };
        Holder(Cell::new(None))
    }

    #[inline]
    pub(crate) fn replace(&self, value: Option<P>) -> Option<P> {
        in_order();
        let old = self.0.replace(value);
        in_order();
        old
    }
}

/// A list of what frees the caches, latest first.
struct Release {
    run: Box<dyn FnOnce()>,
    next: Option<Box<Release>>,
}

struct Registry {
    releases: Holder<Box<Release>>,
    known_to_host: Cell<bool>,
}

impl Registry {
    fn release_all(&self) {
        // Freeing a cached value can refill the pool of mantissas, which then registers again.
        while let Some(release) = self.releases.replace(None) {
            self.releases.replace(release.next);
            (release.run)();
        }
    }
}

impl Drop for Registry {
    fn drop(&mut self) {
        self.release_all();
    }
}

thread_local! {
    static REGISTRY: Registry = const { Registry { releases: Holder::new(), known_to_host: Cell::new(false) } };
}

extern "C" fn on_host_cleanup() {
    _ = REGISTRY.try_with(|registry| {
        registry.release_all();
        registry.known_to_host.set(false);
    });
}

/// Arranges for `release` to run once, when this thread's caches are freed. Returns false, and will
/// not run it, if the thread is already ending.
pub(crate) fn at_cleanup(release: impl FnOnce() + 'static) -> bool {
    let register = |registry: &Registry| {
        if !registry.known_to_host.replace(true) {
            super::host::on_cleanup(on_host_cleanup);
        }
        // Allocation, where an interruption is likeliest, comes before the list is taken out.
        let mut first = Box::new(Release { run: Box::new(release), next: None });
        first.next = registry.releases.replace(None);
        registry.releases.replace(Some(first));
    };
    REGISTRY.try_with(register).is_ok()
}

/// Frees the constants, tables and spare memory that this thread has cached, and ends its workers.
#[doc(alias = "flint_cleanup")]
pub fn free_caches() {
    super::host::clean_up();
}

/// One cached value. Declare it as `thread_local!(static NAME: Slot<T> = const { Slot::new() })`,
/// and use it through [`Cache`].
pub(crate) struct Slot<T>(ManuallyDrop<Holder<Rc<T>>>);

impl<T> Slot<T> {
    pub(crate) const fn new() -> Self {
        Slot(ManuallyDrop::new(Holder::new()))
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
    #[inline]
    fn cached(&'static self) -> Option<Rc<T>> {
        self.with(|slot| {
            let value = slot.0.replace(None);
            slot.0.replace(value.clone());
            value
        })
    }

    fn publish(&'static self, value: T) -> Rc<T> {
        let value = Rc::new(value);
        if self.cached().is_some() || at_cleanup(|| self.with(|slot| drop(slot.0.replace(None)))) {
            self.with(|slot| slot.0.replace(Some(value.clone())));
        }
        value
    }
}
