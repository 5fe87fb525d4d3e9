//! A team of FLINT's workers that stays awake for one computation.
//!
//! Waking a thread costs tens of microseconds, as much as a stage of a product. So any member posts jobs on a board, and
//! members with nothing to do, or that wait for their own job's helpers, take them from there.

use std::{
    cell::Cell,
    ffi::{c_int, c_void},
    ptr, slice,
    sync::{
        Condvar, Mutex, MutexGuard, PoisonError,
        atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst},
    },
    time::{Duration, Instant},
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

/// How long an idle member watches the board before it sleeps.
const PATIENCE: Duration = Duration::from_millis(1);

/// Work that any number of threads may join. When it returns on one, there is nothing left for another.
struct Job<'a> {
    work: &'a (dyn Fn() + Sync),
    helpers: AtomicUsize,
}

/// A job that lives until it is off the board and has no helpers.
#[derive(Clone, Copy, PartialEq)]
struct Posted(*const Job<'static>);

// SAFETY: a job is `Sync`.
unsafe impl Send for Posted {}

#[derive(Default)]
struct Notices {
    jobs: Vec<Posted>,
    sleepers: usize,
}

/// It is on the heap, so that it outlives a leader that leaves by `longjmp`.
#[derive(Default)]
struct Board {
    members: usize,
    notices: Mutex<Notices>,
    /// Counts the changes that a member may be waiting for.
    changes: AtomicUsize,
    bell: Condvar,
    idle: AtomicUsize,
    finished: AtomicBool,
    departed: AtomicUsize,
}

thread_local!(static BOARD: Cell<*const Board> = const { Cell::new(ptr::null()) });

/// Runs a closure when it is dropped, also by a panic.
struct Finally<F: FnMut()>(F);

impl<F: FnMut()> Drop for Finally<F> {
    fn drop(&mut self) {
        self.0();
    }
}

impl Board {
    /// The board of this thread's team. It must not be used once the thread has left that.
    fn current<'a>() -> Option<&'a Board> {
        // SAFETY: a board is freed after its last member has left.
        unsafe { BOARD.get().as_ref() }
    }

    fn lock(&self) -> MutexGuard<'_, Notices> {
        self.notices.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn announce(&self, change: impl FnOnce(&mut Vec<Posted>)) {
        let mut notices = self.lock();
        change(&mut notices.jobs);
        self.changes.fetch_add(1, SeqCst);
        if notices.sleepers > 0 {
            self.bell.notify_all();
        }
    }

    fn await_change(&self, seen: usize) {
        let (start, unchanged) = (Instant::now(), || self.changes.load(SeqCst) == seen);
        while unchanged() && start.elapsed() < PATIENCE {
            (0..64).take_while(|_| unchanged()).for_each(|_| std::hint::spin_loop());
            if unchanged() {
                std::thread::yield_now();
            }
        }
        if unchanged() {
            let mut notices = self.lock();
            notices.sleepers += 1;
            self.bell
                .wait_while(notices, |_| unchanged())
                .unwrap_or_else(PoisonError::into_inner)
                .sleepers -= 1;
        }
    }

    /// Helps with the oldest jobs, which are the largest, until `done`.
    fn help_until(&self, done: impl Fn() -> bool) {
        loop {
            let seen = self.changes.load(SeqCst);
            if done() {
                return;
            }
            let notices = self.lock();
            let Some(&posted) = notices.jobs.first() else {
                drop(notices);
                self.idle.fetch_add(1, SeqCst);
                self.await_change(seen);
                self.idle.fetch_sub(1, SeqCst);
                continue;
            };
            // SAFETY: it is on the board while the lock is held, and then it has this helper.
            let job = unsafe { &*posted.0 };
            job.helpers.fetch_add(1, SeqCst);
            drop(notices);
            let _leave = Finally(|| {
                self.announce(|jobs| {
                    jobs.retain(|&other| other != posted);
                    // SAFETY: as above. This is the last use of the job.
                    unsafe { &(*posted.0).helpers }.fetch_sub(1, SeqCst);
                });
            });
            (job.work)();
        }
    }
}

extern "C" fn serve(board: *mut c_void) {
    BOARD.set(board.cast());
    if let Some(board) = Board::current() {
        board.help_until(|| board.finished.load(SeqCst));
        board.announce(|_| _ = board.departed.fetch_add(1, SeqCst));
    }
    BOARD.set(ptr::null());
}

/// The number of threads that this one may use, itself included.
pub(crate) fn available() -> usize {
    // SAFETY: it reads a thread-local counter.
    Board::current().map_or_else(
        || unsafe { flint_sys::flint::flint_get_num_threads().max(1) as usize },
        |board| board.members,
    )
}

/// Whether a member of this thread's team is waiting for work, so that sharing costs little.
pub(crate) fn has_idle() -> bool {
    Board::current().is_some_and(|board| board.idle.load(SeqCst) > 0)
}

/// Runs `work`. If it is `large`, the idle workers stay at hand for all its parallel stages; FLINT's own functions
/// then find none.
pub(crate) fn with_team<R>(large: bool, work: impl FnOnce() -> R) -> R {
    let _disband = (large && available() > 1 && Board::current().is_none()).then(gather);
    work()
}

/// Forms a team, which lasts until the result is dropped.
fn gather() -> Finally<impl FnMut()> {
    let mut handles = ptr::null_mut();
    // SAFETY: FLINT stores that many handles. Each is woken once, awaited and given back, and only then is the board freed.
    unsafe {
        let count = flint_request_threads(&mut handles, available() as i64);
        let workers = move || if count > 0 { slice::from_raw_parts(handles, count as usize) } else { &[] };
        let board = Box::into_raw(Box::new(Board { members: workers().len() + 1, ..Board::default() }));
        for &handle in workers() {
            thread_pool_wake(&raw mut global_thread_pool, handle, 0, serve, board.cast());
        }
        BOARD.set(board);
        Finally(move || {
            (*board).announce(|_| (*board).finished.store(true, SeqCst));
            (*board).help_until(|| (*board).departed.load(SeqCst) == workers().len());
            BOARD.set(ptr::null());
            workers().iter().for_each(|&handle| thread_pool_wait(&raw mut global_thread_pool, handle));
            flint_give_back_threads(handles, count);
            drop(Box::from_raw(board));
        })
    }
}

/// Runs `work` on the threads that come free, and on this one after its `own`, until it has returned on all. When it
/// returns on one, there must be nothing left for another to start.
pub(super) fn share<R>(work: &(dyn Fn() + Sync), own: impl FnOnce() -> R) -> R {
    let both = || (own(), work()).0;
    with_team(true, || {
        let Some(board) = Board::current() else { return both() };
        let job = Job { work, helpers: AtomicUsize::new(0) };
        let posted = Posted((&raw const job).cast());
        board.announce(|jobs| jobs.push(posted));
        let _withdraw = Finally(|| {
            board.lock().jobs.retain(|&other| other != posted);
            board.help_until(|| job.helpers.load(SeqCst) == 0);
        });
        both()
    })
}
