//! Ball arithmetic and elementary functions beside MPFR's, which carry no error bounds. Each group
//! times both on the same operands in one run, so read its results as a ratio.
#![allow(missing_docs, reason = "criterion's macros define public functions")]
#![allow(unsafe_code)]

use std::{hint::black_box, mem::MaybeUninit, time::Duration};

use ballast::{Arb, Ball};
use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};
use gmp_mpfr_sys::mpfr::{self, mpfr_t, rnd_t::RNDZ};

type Ours = fn(&mut Arb, &Arb, &Arb, i64);
type Theirs = unsafe fn(*mut mpfr_t, *const mpfr_t, *const mpfr_t) -> i32;

/// Each closure passes on pointers that its caller vouches for.
#[allow(clippy::undocumented_unsafe_blocks)]
const OPERATIONS: [(&str, Ours, Theirs); 8] = [
    ("add", |z, x, y, prec| z.set_add(x, y, prec), |z, x, y| unsafe { mpfr::add(z, x, y, RNDZ) }),
    ("mul", |z, x, y, prec| z.set_mul(x, y, prec), |z, x, y| unsafe { mpfr::mul(z, x, y, RNDZ) }),
    ("div", |z, x, y, prec| z.set_div(x, y, prec), |z, x, y| unsafe { mpfr::div(z, x, y, RNDZ) }),
    ("sqrt", |z, x, _, prec| z.set_sqrt(x, prec), |z, x, _| unsafe { mpfr::sqrt(z, x, RNDZ) }),
    ("exp", |z, x, _, prec| *z = x.exp(prec), |z, x, _| unsafe { mpfr::exp(z, x, RNDZ) }),
    ("log", |z, x, _, prec| *z = x.log(prec), |z, x, _| unsafe { mpfr::log(z, x, RNDZ) }),
    ("sin", |z, x, _, prec| *z = x.sin(prec), |z, x, _| unsafe { mpfr::sin(z, x, RNDZ) }),
    ("atan", |z, x, _, prec| *z = x.atan(prec), |z, x, _| unsafe { mpfr::atan(z, x, RNDZ) }),
];

fn mpfr_sqrt(n: u64, prec: i64) -> mpfr_t {
    let mut x = MaybeUninit::uninit();
    // SAFETY: `init2` initialises the value.
    unsafe {
        mpfr::init2(x.as_mut_ptr(), prec);
        mpfr::sqrt_ui(x.as_mut_ptr(), n, RNDZ);
        x.assume_init()
    }
}

fn scalars(criterion: &mut Criterion) {
    for (name, ours, theirs) in OPERATIONS {
        let mut group = criterion.benchmark_group(name);
        group.warm_up_time(Duration::from_millis(100)).measurement_time(Duration::from_millis(400));
        for prec in [64, 128, 256, 1024, 4096, 32768] {
            let [x, y, mut z] = [3, 5, 7].map(|n| Arb::from(n).sqrt(prec));
            group.bench_function(BenchmarkId::new("ballast", prec), |b| {
                b.iter(|| ours(&mut z, black_box(&x), black_box(&y), prec))
            });
            let [x, y, mut z] = [3, 5, 7].map(|n| mpfr_sqrt(n, prec));
            group.bench_function(BenchmarkId::new("mpfr", prec), |b| {
                // SAFETY: all three are initialised.
                b.iter(|| unsafe { theirs(&mut z, black_box(&x), black_box(&y)) })
            });
            // SAFETY: they are not used again.
            [x, y, z].iter_mut().for_each(|value| unsafe { mpfr::clear(value) });
        }
    }
}

criterion_group!(benches, scalars);
criterion_main!(benches);
