//! Memory from FLINT's allocation functions, which the client program may have replaced.

use std::{
    alloc::{GlobalAlloc, Layout},
    ffi::c_void,
    mem::MaybeUninit,
};

use flint_sys::flint::{flint_calloc, flint_free, flint_malloc, flint_realloc};

use super::limits::refuse;

/// From this many bytes on, a failure is reported as a refusal rather than by FLINT.
const LARGE: usize = 1 << 20;
/// The alignment that `malloc` promises.
const ALIGNMENT: usize = 16;

type Malloc = unsafe extern "C" fn(usize) -> *mut c_void;
type Calloc = unsafe extern "C" fn(usize, usize) -> *mut c_void;
type Realloc = unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void;
type Free = unsafe extern "C" fn(*mut c_void);

unsafe extern "C" {
    fn __flint_get_memory_functions(m: *mut Malloc, c: *mut Calloc, r: *mut Realloc, f: *mut Free);
}

/// The block that `call` gets from FLINT's current functions, which unlike `flint_malloc` may fail.
#[cold]
fn large(call: impl FnOnce(Malloc, Calloc, Realloc) -> *mut c_void) -> *mut c_void {
    let (mut m, mut c, mut r) = (MaybeUninit::uninit(), MaybeUninit::uninit(), MaybeUninit::uninit());
    // SAFETY: FLINT stores all four functions.
    let block = unsafe {
        let mut f = MaybeUninit::uninit();
        __flint_get_memory_functions(m.as_mut_ptr(), c.as_mut_ptr(), r.as_mut_ptr(), f.as_mut_ptr());
        call(m.assume_init(), c.assume_init(), r.assume_init())
    };
    if block.is_null() {
        refuse("there is not enough memory");
    }
    block
}

/// A block of `bytes > 0` bytes for `flint_free`; never null.
#[inline]
pub(crate) fn allocate(bytes: usize) -> *mut u8 {
    // SAFETY: either function takes any size.
    unsafe { if bytes < LARGE { flint_malloc(bytes as _) } else { large(|malloc, _, _| malloc(bytes)) } }
        .cast()
}

/// A block of `bytes > 0` zero bytes for `flint_free`; never null.
#[inline]
pub fn allocate_zeros(bytes: usize) -> *mut u8 {
    // SAFETY: either function takes any size.
    unsafe {
        if bytes < LARGE { flint_calloc(bytes as _, 1) } else { large(|_, calloc, _| calloc(bytes, 1)) }
    }
    .cast()
}

/// Resizes a block to `bytes > 0` bytes. A refusal leaves it as it was.
///
/// # Safety
/// The block is null or from FLINT's functions, and is given up.
#[inline]
unsafe fn reallocate(block: *mut u8, bytes: usize) -> *mut u8 {
    if block.is_null() {
        return allocate(bytes);
    }
    let block = block.cast();
    // SAFETY: the caller vouches for the block.
    unsafe {
        if bytes < LARGE {
            flint_realloc(block, bytes as _)
        } else {
            large(|_, _, realloc| realloc(block, bytes))
        }
    }
    .cast()
}

/// The C library's allocator. A client that interrupts computations blocks its signals in FLINT's memory
/// functions, so no memory may come from elsewhere. It is for programs that do not unwind.
pub struct FlintHeap;

impl FlintHeap {
    /// A block that needs more alignment is cut from a longer one, whose address precedes it.
    #[inline]
    fn aligned(layout: Layout, allocate: fn(usize) -> *mut u8) -> *mut u8 {
        if layout.align() <= ALIGNMENT {
            return allocate(layout.size());
        }
        let whole = allocate(layout.size() + layout.align());
        // SAFETY: the offset is at least a pointer's size, and at most the spare bytes.
        unsafe {
            let start = whole.add(layout.align() - whole.addr() % layout.align());
            start.cast::<*mut u8>().sub(1).write(whole);
            start
        }
    }
}

// SAFETY: blocks have the layout's size and alignment, and without unwinding a refusal does not unwind.
unsafe impl GlobalAlloc for FlintHeap {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        Self::aligned(layout, allocate)
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        Self::aligned(layout, allocate_zeros)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: `aligned` made the block for this layout.
        unsafe {
            let whole =
                if layout.align() <= ALIGNMENT { block } else { block.cast::<*mut u8>().sub(1).read() };
            flint_free(whole.cast());
        }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, bytes: usize) -> *mut u8 {
        // SAFETY: `aligned` made the block for this layout, and the caller vouches for the new size.
        unsafe {
            if layout.align() <= ALIGNMENT {
                return reallocate(block, bytes);
            }
            let moved = self.alloc(Layout::from_size_align_unchecked(bytes, layout.align()));
            moved.copy_from_nonoverlapping(block, bytes.min(layout.size()));
            self.dealloc(block, layout);
            moved
        }
    }
}
