//! Parallel work on FLINT's thread pool, which has one thread until `flint_set_num_threads` is called.

use std::{
    ffi::{c_int, c_void},
    ptr, slice,
    sync::{Mutex, PoisonError},
};

unsafe extern "C" {
    static mut global_thread_pool: u8;
    fn flint_request_threads(handles: *mut *mut c_int, limit: i64) -> i64;
    fn flint_give_back_threads(handles: *mut c_int, count: i64);
    fn thread_pool_wake(
        pool: *mut u8,
        handle: c_int,
        max_workers: c_int,
        work: extern "C" fn(*mut c_void),
        argument: *mut c_void,
    );
    fn thread_pool_wait(pool: *mut u8, handle: c_int);
}

/// The number of threads that this one may use, itself included.
pub(crate) fn available() -> usize {
    // SAFETY: it reads a thread-local counter.
    unsafe { flint_sys::flint::flint_get_num_threads().max(1) as usize }
}

/// Workers that are running. Dropping this waits for them, so they cannot outlive what they borrow.
struct Team {
    handles: *mut c_int,
    count: i64,
}

impl Team {
    fn handles(&self) -> &[c_int] {
        // SAFETY: FLINT stored `count` handles.
        if self.count > 0 { unsafe { slice::from_raw_parts(self.handles, self.count as usize) } } else { &[] }
    }
}

impl Drop for Team {
    fn drop(&mut self) {
        // SAFETY: every handle was woken, and is given back once.
        unsafe {
            self.handles().iter().for_each(|&handle| thread_pool_wait(&raw mut global_thread_pool, handle));
            flint_give_back_threads(self.handles, self.count);
        }
    }
}

/// Runs `work` on this thread and on the idle workers, `limit` threads at most. Each worker may use
/// its share of the remaining threads.
fn on_each_thread<F: Fn() + Sync>(limit: usize, work: F) {
    extern "C" fn enter<F: Fn()>(work: *mut c_void) {
        // SAFETY: this is the closure below, which lives until the team is dropped.
        unsafe { (*work.cast::<F>())() }
    }
    let mut handles = ptr::null_mut();
    // SAFETY: FLINT stores an array that `Team` gives back.
    let count = unsafe { flint_request_threads(&mut handles, limit as i64) };
    let team = Team { handles, count };
    let spare = (available() / (count as usize + 1)).saturating_sub(1) as c_int;
    for &handle in team.handles() {
        let argument = (&raw const work).cast_mut().cast();
        // SAFETY: the handle is ours, and the closure is `Sync`.
        unsafe { thread_pool_wake(&raw mut global_thread_pool, handle, spare, enter::<F>, argument) }
    }
    work();
}

/// Calls `each` on every item, in any order and on any thread. Waking a thread costs some tens of
/// microseconds. A panic on a worker aborts.
pub(crate) fn for_each<I: Iterator + Send>(items: I, each: impl Fn(I::Item) + Sync) {
    let limit = available().min(items.size_hint().1.unwrap_or(usize::MAX));
    if limit <= 1 {
        return items.for_each(each);
    }
    let queue = Mutex::new(items);
    let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    on_each_thread(limit, || std::iter::from_fn(next).for_each(&each));
}

/// Calls `each` on pieces of `items` with their offsets, which are multiples of `step`: side by side if the work is
/// `large`, and otherwise on the whole.
pub(crate) fn for_pieces<T: Send>(
    large: bool,
    items: &mut [T],
    step: usize,
    each: impl Fn(usize, &mut [T]) + Sync,
) {
    if !large || available() == 1 {
        return each(0, items);
    }
    let len = items.len().div_ceil(8 * available()).max(1).next_multiple_of(step);
    for_each(items.chunks_mut(len).enumerate(), |(index, piece)| each(index * len, piece));
}

/// The images of the items, computed on several threads if the work is `large`.
pub(crate) fn mapped<I: Sync, R: Send>(large: bool, items: &[I], image: impl Fn(&I) -> R + Sync) -> Vec<R> {
    if !large {
        return items.iter().map(image).collect();
    }
    let mut results: Vec<_> = items.iter().map(|_| None).collect();
    for_each(items.iter().zip(&mut results), |(item, result)| *result = Some(image(item)));
    results.into_iter().flatten().collect()
}

/// The results of two computations, which run side by side if they are `large` and a thread is idle.
pub(crate) fn join<A: Send, B: Send>(
    large: bool,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    if !large || available() == 1 {
        return (first(), second());
    }
    let (mut a, mut b) = (None, None);
    let jobs: [Box<dyn FnOnce() + Send>; 2] =
        [Box::new(|| a = Some(first())), Box::new(|| b = Some(second()))];
    for_each(jobs.into_iter(), |job| job());
    a.zip(b).expect("both jobs ran")
}

/// Runs a test with a pool of three threads. FLINT has one pool, so such tests take turns.
#[cfg(test)]
pub(crate) fn with_pool(test: impl FnOnce()) {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    // SAFETY: no worker is busy while we hold the turn.
    unsafe { flint_sys::flint::flint_set_num_threads(3) };
    test();
    // SAFETY: as above.
    unsafe { flint_sys::flint::flint_set_num_threads(1) };
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn jobs_run_side_by_side_and_nest() {
        fn sum(low: u64, high: u64) -> u64 {
            if high - low == 1 {
                return low;
            }
            let (a, b) = join(true, || sum(low, (low + high) / 2), || sum((low + high) / 2, high));
            a + b
        }
        with_pool(|| {
            let (barrier, mut leaders) = (Barrier::new(3), [false; 3]);
            for_each(leaders.iter_mut(), |leader| *leader = barrier.wait().is_leader());
            assert_eq!(leaders.iter().filter(|&&leader| leader).count(), 1);
            assert_eq!(sum(0, 100), 4950);
        });
    }
}
