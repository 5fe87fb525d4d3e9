#include <limits.h>
#include "flint/flint.h"
#include "flint/fmpz.h"

#ifndef flint_bitcnt_t
#define flint_bitcnt_t ulong
#endif

/* Points zptr at the zn limbs of the fmpz zv, through the limb ztmp if zv is small. */
#define FMPZ_GET_MPN_READONLY(zsign, zn, zptr, ztmp, zv) \
    { \
        (zsign) = fmpz_sgn(&(zv)) < 0; \
        (zn) = _fmpz_size(&(zv)); \
        (ztmp) = (zsign) ? -(mp_limb_t) (zv) : (mp_limb_t) (zv); \
        (zptr) = COEFF_IS_MPZ(zv) ? COEFF_TO_PTR(zv)->_mp_d : &(ztmp); \
    }

/* after the declarations */
static __inline__ void fmpz_add_inline(fmpz_t z, const fmpz_t x, const fmpz_t y) { fmpz_add(z, x, y); }
static __inline__ void fmpz_add_si_inline(fmpz_t z, const fmpz_t x, slong y) { fmpz_add_si(z, x, y); }
static __inline__ void fmpz_add_ui_inline(fmpz_t z, const fmpz_t x, ulong y) { fmpz_add_ui(z, x, y); }
static __inline__ void fmpz_sub_si_inline(fmpz_t z, const fmpz_t x, slong y) { fmpz_sub_si(z, x, y); }
static __inline__ void _fmpz_set_si_small(fmpz_t z, slong x) { fmpz_set_si(z, x); }
static __inline__ void fmpz_ui_mul_ui(fmpz_t z, ulong x, ulong y) { fmpz_set_ui(z, x); fmpz_mul_ui(z, z, y); }
static __inline__ void fmpz_ui_pow_ui(fmpz_t z, ulong x, ulong n) { fmpz_set_ui(z, x); fmpz_pow_ui(z, z, n); }
static __inline__ void fmpz_max(fmpz_t z, const fmpz_t x, const fmpz_t y) { fmpz_set(z, fmpz_cmp(x, y) < 0 ? y : x); }
static __inline__ void fmpz_min(fmpz_t z, const fmpz_t x, const fmpz_t y) { fmpz_set(z, fmpz_cmp(x, y) > 0 ? y : x); }

/* The number of limbs, which is 1 for zero. */
static __inline__ mp_size_t _fmpz_size(const fmpz_t x) { return COEFF_IS_MPZ(*x) ? fmpz_size(x) : 1; }

static __inline__ void fmpz_add2_fmpz_si_inline(fmpz_t z, const fmpz_t x, const fmpz_t y, slong c)
{
    fmpz_add(z, x, y);
    fmpz_add_si(z, z, c);
}

/* x / 2^n, rounded away from zero. */
static __inline__ void fmpz_adiv_q_2exp(fmpz_t z, const fmpz_t x, flint_bitcnt_t n)
{
    (fmpz_sgn(x) < 0 ? fmpz_fdiv_q_2exp : fmpz_cdiv_q_2exp)(z, x, n);
}

/* x - y, clamped to WORD_MAX in magnitude. */
static __inline__ slong _fmpz_sub_small(const fmpz_t x, const fmpz_t y)
{
    return COEFF_IS_MPZ(*x) || COEFF_IS_MPZ(*y) ? _fmpz_sub_small_large(x, y) : *x - *y;
}

static __inline__ void fmpz_set_mpn_large(fmpz_t z, mp_srcptr limbs, mp_size_t n, int negative)
{
    fmpz_lshift_mpn(z, limbs, n, negative, 0);
}

static __inline__ slong fmpz_allocated_bytes(const fmpz_t x)
{
    return COEFF_IS_MPZ(*x) ? sizeof(__mpz_struct) + sizeof(mp_limb_t) * COEFF_TO_PTR(*x)->_mp_alloc : 0;
}
