//! Keeps SageMath's interruptions out of `malloc`.
//!
//! SageMath leaves a computation by `longjmp` from a signal handler, which inside `malloc` leaves the heap locked
//! or broken. It gives GMP memory functions that put such signals off, but gives FLINT none. Those wrap the C
//! library's and ignore the old size, so FLINT can use them too, also for the blocks that it already has.

use std::{
    ffi::{CStr, c_void},
    mem::MaybeUninit,
    sync::OnceLock,
};

type Malloc = unsafe extern "C" fn(usize) -> *mut c_void;
type Calloc = unsafe extern "C" fn(usize, usize) -> *mut c_void;
type Realloc = unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void;
type Free = unsafe extern "C" fn(*mut c_void);
type SizedRealloc = unsafe extern "C" fn(*mut c_void, usize, usize) -> *mut c_void;
type SizedFree = unsafe extern "C" fn(*mut c_void, usize);

unsafe extern "C" {
    fn __gmp_get_memory_functions(m: *mut Malloc, r: *mut SizedRealloc, f: *mut SizedFree);
    fn __flint_get_memory_functions(m: *mut Malloc, c: *mut Calloc, r: *mut Realloc, f: *mut Free);
    fn __flint_set_memory_functions(m: Malloc, c: Calloc, r: Realloc, f: Free);
}

/// SageMath's functions. They raise `MemoryError` rather than return null.
static SAGE: OnceLock<(Malloc, SizedRealloc, SizedFree)> = OnceLock::new();

fn sage() -> (Malloc, SizedRealloc, SizedFree) {
    *SAGE.get().expect("it is set before FLINT gets these functions")
}

unsafe extern "C" fn calloc(count: usize, size: usize) -> *mut c_void {
    let bytes = count.saturating_mul(size);
    libc::memset(sage().0(bytes), 0, bytes)
}

unsafe extern "C" fn realloc(block: *mut c_void, bytes: usize) -> *mut c_void {
    sage().1(block, 0, bytes)
}

unsafe extern "C" fn free(block: *mut c_void) {
    sage().2(block, 0);
}

/// Whether the path of the file that a function was loaded from contains `name`.
unsafe fn comes_from(function: Malloc, name: &str) -> bool {
    let mut place = MaybeUninit::uninit();
    libc::dladdr(function as *const c_void, place.as_mut_ptr()) != 0
        && CStr::from_ptr(place.assume_init().dli_fname)
            .to_bytes()
            .windows(name.len())
            .any(|part| part == name.as_bytes())
}

/// Gives FLINT SageMath's functions, if GMP has those and FLINT still has its own.
pub unsafe fn share_memory_functions() {
    let mut gmp = (MaybeUninit::uninit(), MaybeUninit::uninit(), MaybeUninit::uninit());
    __gmp_get_memory_functions(gmp.0.as_mut_ptr(), gmp.1.as_mut_ptr(), gmp.2.as_mut_ptr());
    let gmp = (gmp.0.assume_init(), gmp.1.assume_init(), gmp.2.assume_init());
    let mut flint =
        (MaybeUninit::uninit(), MaybeUninit::uninit(), MaybeUninit::uninit(), MaybeUninit::uninit());
    __flint_get_memory_functions(
        flint.0.as_mut_ptr(),
        flint.1.as_mut_ptr(),
        flint.2.as_mut_ptr(),
        flint.3.as_mut_ptr(),
    );
    if comes_from(gmp.0, "sage/ext/memory.")
        && comes_from(flint.0.assume_init(), "/libflint.so")
        && SAGE.set(gmp).is_ok()
    {
        __flint_set_memory_functions(gmp.0, calloc, realloc, free);
    }
}
