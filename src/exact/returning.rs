//! Values that are built in the place to which they are returned, or else moved word by word.
//!
//! A kernel stores a number word by word, and a move loads it two words at a time. The processor cannot forward such stores
//! to such loads, so the move waits for them. That takes longer than a short sum. The compiler makes that move whenever a
//! function returns a value whose address it has passed on, and this module avoids it.

use std::mem::MaybeUninit;

/// The value that `set` makes of the default one. Its type has more than two words.
#[inline(always)]
pub(crate) fn build<T: Default, F: FnOnce(&mut T)>(set: F) -> T {
    const { assert!(size_of::<T>() > 16) };
    #[cfg(target_arch = "x86_64")]
    return in_return_slot(set);
    #[cfg(not(target_arch = "x86_64"))]
    {
        let mut value = T::default();
        set(&mut value);
        value
    }
}

/// The System V convention returns a value of over 16 bytes through a hidden first argument, whose value it also
/// returns. `fill` names that argument, and so has the same convention as a function that returns the value.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn in_return_slot<T: Default, F: FnOnce(&mut T)>(set: F) -> T {
    use std::mem::{ManuallyDrop, forget, transmute};

    /// Drops a value that a panic leaves unfinished.
    struct Unfinished<T>(*mut T);
    impl<T> Drop for Unfinished<T> {
        fn drop(&mut self) {
            // SAFETY: the slot holds a value, which its caller will never see.
            unsafe { self.0.drop_in_place() }
        }
    }

    unsafe extern "sysv64-unwind" fn fill<T: Default, F: FnOnce(&mut T)>(
        slot: *mut T,
        set: *const F,
    ) -> *mut T {
        // SAFETY: the slot has room for a value and no other use, and the closure is read once.
        unsafe {
            slot.write(T::default());
            let unfinished = Unfinished(slot);
            set.read()(&mut *slot);
            forget(unfinished);
        }
        slot
    }

    // Where nothing unwinds, a convention that allows it would give each call a landing pad.
    #[cfg(panic = "abort")]
    type Returning<T, F> = extern "sysv64" fn(*const F) -> T;
    #[cfg(not(panic = "abort"))]
    type Returning<T, F> = extern "sysv64-unwind" fn(*const F) -> T;

    let (set, mut address) = (ManuallyDrop::new(set), fill::<T, F> as *const ());
    // SAFETY: to the compiler the empty block yields foreign code, which keeps the convention of the type that it is given.
    #[expect(clippy::pointers_in_nomem_asm_block, reason = "the block is empty")]
    unsafe {
        std::arch::asm!("/* {} */", inout(reg) address, options(pure, nomem, nostack, preserves_flags));
        transmute::<*const (), Returning<T, F>>(address)(&*set)
    }
}

/// Copies `x` word by word, and drops nothing. Wider loads would wait for a kernel that has just stored the value.
///
/// # Safety
/// `to` may be written. The copy and the original are not both used, unless the value owns nothing.
#[inline(always)]
pub unsafe fn copy_by_words<T>(x: &T, to: *mut T) {
    const { assert!(size_of::<T>().is_multiple_of(8) && align_of::<T>() >= 8) };
    let (from, to) = (std::ptr::from_ref(x).cast::<MaybeUninit<u64>>(), to.cast::<MaybeUninit<u64>>());
    for word in 0..size_of::<T>() / 8 {
        // SAFETY: both have so many aligned words, which may hold anything.
        unsafe { to.add(word).write(from.add(word).read_volatile()) }
    }
}

/// [`std::ptr::read`], by [`copy_by_words`].
///
/// # Safety
/// The copy and the original are not both used, unless the value owns nothing.
#[inline(always)]
pub(crate) unsafe fn read_by_words<T>(x: &T) -> T {
    let mut value = MaybeUninit::uninit();
    // SAFETY: the copy fills the value, and the caller vouches for it.
    unsafe {
        copy_by_words(x, value.as_mut_ptr());
        value.assume_init()
    }
}

/// [`std::mem::take`], by [`read_by_words`].
#[inline(always)]
pub(crate) fn take_by_words<T: Default>(place: &mut T) -> T {
    let default = T::default();
    // SAFETY: the original is overwritten without a drop.
    unsafe {
        let value = read_by_words(place);
        std::ptr::write(place, default);
        value
    }
}
