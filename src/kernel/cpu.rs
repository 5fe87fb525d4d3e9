//! The run-time choice of instruction set.

use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// The instruction sets that kernels are written for, each including those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Path {
    Portable = 1,
    /// AVX2, FMA, BMI1, BMI2 and LZCNT.
    Avx2,
    /// AVX-512 F, BW, DQ, VL, IFMA, VBMI and VBMI2.
    Avx512,
}

static CHOSEN: AtomicU8 = AtomicU8::new(0);

/// The best path that the processor supports, lowered by `BALLAST_CPU` if that is set.
#[inline(always)]
pub(crate) fn path() -> Path {
    match CHOSEN.load(Relaxed) {
        3 => Path::Avx512,
        2 => Path::Avx2,
        1 => Path::Portable,
        _ => choose(),
    }
}

/// The kernels in use: `"portable"`, `"avx2"` or `"avx512"`. They are the best that the processor
/// supports, unless the environment variable `BALLAST_CPU` names a lower one.
pub fn cpu_path() -> &'static str {
    ["portable", "avx2", "avx512"][path() as usize - 1]
}

/// The number of the path, or 0 while none has been chosen.
#[inline(always)]
pub(crate) fn chosen() -> usize {
    usize::from(CHOSEN.load(Relaxed) & 3)
}

/// Whether the path is already known to have BMI and LZCNT.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
pub(crate) fn is_tuned() -> bool {
    CHOSEN.load(Relaxed) >= Path::Avx2 as u8
}

#[cold]
fn choose() -> Path {
    let cap = match std::env::var("BALLAST_CPU").unwrap_or_default().as_str() {
        "portable" => Path::Portable,
        "avx2" => Path::Avx2,
        "avx512" | "" => Path::Avx512,
        other => {
            eprintln!("ballast: ignoring BALLAST_CPU={other}; the choices are portable, avx2 and avx512");
            Path::Avx512
        }
    };
    let path = supported().min(cap);
    CHOSEN.store(path as u8, Relaxed);
    path
}

#[cfg(target_arch = "x86_64")]
fn supported() -> Path {
    macro_rules! all {
        ($($feature:tt)*) => { $(is_x86_feature_detected!($feature))&&* };
    }
    if !all!("avx2" "fma" "bmi1" "bmi2" "lzcnt") {
        Path::Portable
    } else if all!("avx512f" "avx512bw" "avx512dq" "avx512vl" "avx512ifma" "avx512vbmi" "avx512vbmi2") {
        Path::Avx512
    } else {
        Path::Avx2
    }
}

#[cfg(not(target_arch = "x86_64"))]
fn supported() -> Path {
    Path::Portable
}

/// Defines a function that is compiled twice, with and without BMI and LZCNT, and chooses at run time.
/// Whatever it inlines gets those instructions too.
macro_rules! multiversion {
    ($(#[$attribute:meta])* $vis:vis fn $name:ident($($argument:ident: $type:ty),* $(,)?) $(-> $result:ty)? $body:block) => {
        $(#[$attribute])*
        #[inline(always)]
        #[allow(unsafe_code, clippy::too_many_arguments)]
        $vis fn $name($($argument: $type),*) $(-> $result)? {
            #[inline(always)]
            fn body($($argument: $type),*) $(-> $result)? $body
            #[inline(never)]
            fn portable($($argument: $type),*) $(-> $result)? {
                // The first call of all comes here, and chooses the path.
                if $crate::kernel::cpu::path() >= $crate::kernel::cpu::Path::Avx2 {
                    // SAFETY: that path has these instructions.
                    #[cfg(target_arch = "x86_64")]
                    return unsafe { tuned($($argument),*) };
                }
                body($($argument),*)
            }
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "bmi1,bmi2,lzcnt")]
            fn tuned($($argument: $type),*) $(-> $result)? {
                body($($argument),*)
            }
            #[cfg(target_arch = "x86_64")]
            if $crate::kernel::cpu::is_tuned() {
                // SAFETY: as above.
                return unsafe { tuned($($argument),*) };
            }
            portable($($argument),*)
        }
    };
}
pub(crate) use multiversion;

/// Runs a closure marked `#[inline(always)]` as [`multiversion`] would; for generic code. Each closure gets functions of its own,
/// since one function with the kernels of all sizes takes several times as long to compile.
#[inline(always)]
pub(crate) fn tuned<R>(work: impl FnOnce() -> R) -> R {
    #[inline(never)]
    fn portable<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
    #[cfg(target_arch = "x86_64")]
    if path() >= Path::Avx2 {
        #[target_feature(enable = "bmi1,bmi2,lzcnt")]
        fn run<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: that path has these instructions.
        return unsafe { run(work) };
    }
    portable(work)
}
