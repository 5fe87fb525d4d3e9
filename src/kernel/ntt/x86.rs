//! The vectors of AVX-512 with IFMA, and of AVX2 with FMA.

use std::{arch::x86_64::*, mem::transmute};

use super::{
    lanes::{Lanes, Row},
    primes::{DIGIT_MASK, Factor},
};

/// Defines methods that are one expression in intrinsics.
macro_rules! intrinsic {
    ($(fn $method:ident $arguments:tt -> $result:ty $body:block)*) => {$(
        #[inline(always)]
        fn $method $arguments -> $result {
            // SAFETY: `dispatch` names this type only on a processor that has its instructions, and
            // every bit pattern is valid in a row and in a vector.
            unsafe { $body }
        }
    )*};
}

#[derive(Clone, Copy)]
pub(super) struct Ifma(__m512i);

#[target_feature(enable = "avx512f,avx512dq,avx512vl,avx512ifma,bmi2")]
fn with_ifma<R>(work: impl FnOnce() -> R) -> R {
    work()
}

impl Lanes for Ifma {
    #[inline(always)]
    fn run<R>(work: impl FnOnce() -> R) -> R {
        // SAFETY: `dispatch` names this type only on a processor that has its instructions.
        unsafe { with_ifma(work) }
    }

    intrinsic! {
        fn load(row: &Row) -> Self { Ifma(transmute::<Row, __m512i>(*row)) }
        fn row(self) -> Row { transmute::<__m512i, Row>(self.0) }
        fn splat(word: u64) -> Self { Ifma(_mm512_set1_epi64(word as i64)) }
        fn add(self, y: Self) -> Self { Ifma(_mm512_add_epi64(self.0, y.0)) }
        fn sub(self, y: Self) -> Self { Ifma(_mm512_sub_epi64(self.0, y.0)) }
        fn and(self, y: Self) -> Self { Ifma(_mm512_and_si512(self.0, y.0)) }
        fn xor(self, y: Self) -> Self { Ifma(_mm512_xor_si512(self.0, y.0)) }
        fn shl(self, count: usize) -> Self { Ifma(_mm512_sllv_epi64(self.0, Self::splat(count as u64).0)) }
        fn shr(self, count: usize) -> Self { Ifma(_mm512_srlv_epi64(self.0, Self::splat(count as u64).0)) }
        fn trim(self, modulus: Self) -> Self { Ifma(_mm512_min_epu64(self.0, self.sub(modulus).0)) }
        fn add_low(self, x: Self, y: Self) -> Self { Ifma(_mm512_madd52lo_epu64(self.0, x.0, y.0)) }
        fn add_high(self, x: Self, y: Self) -> Self { Ifma(_mm512_madd52hi_epu64(self.0, x.0, y.0)) }
        fn after(self, before: Self, count: usize) -> Self {
            let lanes = Self::load(&Row([8, 9, 10, 11, 12, 13, 14, 15])).sub(Self::splat(count as u64));
            Ifma(_mm512_permutex2var_epi64(before.0, lanes.0, self.0))
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Fma([__m256i; 2]);

/// The modular products need rounding to nearest, which a caller in C may have switched off.
#[target_feature(enable = "avx2,fma,bmi2")]
fn with_fma<R>(work: impl FnOnce() -> R) -> R {
    const DIRECTION: u32 = 0x6000;
    let mut saved = 0u32;
    // SAFETY: this reads the control word into a local.
    unsafe { std::arch::asm!("stmxcsr [{}]", in(reg) &raw mut saved, options(nostack, preserves_flags)) };
    let set = |word: u32| {
        if saved & DIRECTION != 0 {
            // SAFETY: the word is the caller's, or that with the rounding that Rust assumes.
            unsafe { std::arch::asm!("ldmxcsr [{}]", in(reg) &raw const word, options(nostack)) }
        }
    };
    set(saved & !DIRECTION);
    let result = work();
    set(saved);
    result
}

const TWO_52: f64 = (1u64 << 52) as f64;
/// A number up to 2^51 in magnitude, added to this, is rounded to an integer in the low bits.
const ROUNDER: f64 = 1.5 * TWO_52;

/// Applies an expression in `$half` to both halves of a vector.
macro_rules! halves {
    (|$half:ident| $value:expr) => {
        Fma([
            {
                let $half = 0;
                $value
            },
            {
                let $half = 1;
                $value
            },
        ])
    };
}

impl Fma {
    intrinsic! {
        // The low digits minus `offset`, as exact floating-point numbers.
        fn float(x: __m256i, offset: f64) -> __m256d {
            let digits = _mm256_castsi256_pd(_mm256_and_si256(x, _mm256_set1_epi64x(DIGIT_MASK as i64)));
            _mm256_sub_pd(_mm256_or_pd(digits, _mm256_set1_pd(TWO_52)), _mm256_set1_pd(TWO_52 + offset))
        }
        // How many floating-point numbers `x` lies above `origin`.
        fn steps(x: __m256d, origin: f64) -> __m256i {
            _mm256_sub_epi64(_mm256_castpd_si256(x), _mm256_set1_epi64x(origin.to_bits() as i64))
        }
        // The product of two digits as `[low, high]`, with a signed low part. Adding 2^104 rounds the
        // product to a multiple of 2^52, and a second fused operation gives the remainder exactly.
        fn product(x: __m256i, y: __m256i) -> [__m256i; 2] {
            let (x, y, bias) = (Self::float(x, 0.0), Self::float(y, 0.0), _mm256_set1_pd(TWO_52 * TWO_52));
            let high = _mm256_fmadd_pd(x, y, bias);
            let low = _mm256_fmadd_pd(x, y, _mm256_sub_pd(bias, high));
            [Self::steps(_mm256_add_pd(low, _mm256_set1_pd(ROUNDER)), ROUNDER), Self::steps(high, TWO_52 * TWO_52)]
        }
    }
}

impl Lanes for Fma {
    #[inline(always)]
    fn run<R>(work: impl FnOnce() -> R) -> R {
        // SAFETY: `dispatch` names this type only on a processor that has its instructions.
        unsafe { with_fma(work) }
    }

    intrinsic! {
        fn load(row: &Row) -> Self { Fma(transmute::<Row, [__m256i; 2]>(*row)) }
        fn row(self) -> Row { transmute::<[__m256i; 2], Row>(self.0) }
        fn splat(word: u64) -> Self { Fma([_mm256_set1_epi64x(word as i64); 2]) }
        fn add(self, y: Self) -> Self { halves!(|h| _mm256_add_epi64(self.0[h], y.0[h])) }
        fn sub(self, y: Self) -> Self { halves!(|h| _mm256_sub_epi64(self.0[h], y.0[h])) }
        fn and(self, y: Self) -> Self { halves!(|h| _mm256_and_si256(self.0[h], y.0[h])) }
        fn xor(self, y: Self) -> Self { halves!(|h| _mm256_xor_si256(self.0[h], y.0[h])) }
        fn shl(self, count: usize) -> Self {
            halves!(|h| _mm256_sllv_epi64(self.0[h], _mm256_set1_epi64x(count as i64)))
        }
        fn shr(self, count: usize) -> Self {
            halves!(|h| _mm256_srlv_epi64(self.0[h], _mm256_set1_epi64x(count as i64)))
        }
        fn trim(self, modulus: Self) -> Self {
            halves!(|h| {
                let less = _mm256_castsi256_pd(_mm256_sub_epi64(self.0[h], modulus.0[h]));
                _mm256_castpd_si256(_mm256_blendv_pd(less, _mm256_castsi256_pd(self.0[h]), less))
            })
        }
        fn add_low(self, x: Self, y: Self) -> Self {
            let mask = _mm256_set1_epi64x(DIGIT_MASK as i64);
            self.add(halves!(|h| _mm256_and_si256(Self::product(x.0[h], y.0[h])[0], mask)))
        }
        fn add_high(self, x: Self, y: Self) -> Self {
            self.add(halves!(|h| {
                let [low, high] = Self::product(x.0[h], y.0[h]);
                _mm256_sub_epi64(high, _mm256_srli_epi64::<63>(low))
            }))
        }
        // With `x` centred, `|x w / p| < 2p < 2^51`. Two roundings move that quotient by less than 1/2,
        // and the nearest integer by another 1/2. So the remainder is below `p` in magnitude, and each
        // step that forms it is exact.
        fn mul_mod(self, w: Factor, p: u64) -> Self {
            let (w, p) = (_mm256_set1_pd(w.value as i64 as f64), p as i64 as f64);
            halves!(|h| {
                let (x, rounder) = (Self::float(self.0[h], 2.0 * p), _mm256_set1_pd(ROUNDER));
                let high = _mm256_mul_pd(x, w);
                let quotient = _mm256_sub_pd(_mm256_fmadd_pd(high, _mm256_set1_pd(1.0 / p), rounder), rounder);
                let rest = _mm256_fnmadd_pd(quotient, _mm256_set1_pd(p), high);
                let rest = _mm256_add_pd(rest, _mm256_fmsub_pd(x, w, high));
                Self::steps(_mm256_add_pd(rest, _mm256_set1_pd(TWO_52 + p)), TWO_52)
            })
        }
    }
}
