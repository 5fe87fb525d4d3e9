/* Ballast's arf.h, under LGPL-3.0-or-later. Written by `make headers` from capi/. */

#ifndef ARF_H
#define ARF_H

#include <stdio.h>
#include <math.h>
#include "flint/flint.h"
#include "fmpr.h"
#include "mag.h"

#define arf_rnd_t fmpr_rnd_t
#define ARF_RND_DOWN FMPR_RND_DOWN
#define ARF_RND_UP FMPR_RND_UP
#define ARF_RND_FLOOR FMPR_RND_FLOOR
#define ARF_RND_CEIL FMPR_RND_CEIL
#define ARF_RND_NEAR FMPR_RND_NEAR

#define ARF_PREC_EXACT WORD_MAX
#define ARF_RESULT_EXACT 0
#define ARF_RESULT_INEXACT 1

#define ARF_NOPTR_LIMBS 2
typedef struct { mp_limb_t d[ARF_NOPTR_LIMBS]; } mantissa_noptr_struct;
typedef struct { mp_size_t alloc; mp_ptr d; } mantissa_ptr_struct;
typedef union { mantissa_noptr_struct noptr; mantissa_ptr_struct ptr; } mantissa_struct;

/* The value 0.d * 2^exp. size is twice the number of limbs, plus 1 if the value is negative. */
typedef struct { fmpz exp; mp_size_t size; mantissa_struct d; } arf_struct;
typedef arf_struct arf_t[1];
typedef arf_struct * arf_ptr;
typedef const arf_struct * arf_srcptr;

#define ARF_EXP(x) ((x)->exp)
#define ARF_EXPREF(x) (&(x)->exp)
#define ARF_SIZE(x) ((x)->size >> 1)
#define ARF_SGNBIT(x) ((x)->size & 1)
#define ARF_GET_MPN_READONLY(limbs, n, x) \
    do { (n) = ARF_SIZE(x); (limbs) = (n) > ARF_NOPTR_LIMBS ? (x)->d.ptr.d : (x)->d.noptr.d; } while (0)
#define ARF_GET_TOP_LIMB(top, x) \
    do { (top) = (ARF_SIZE(x) > ARF_NOPTR_LIMBS ? (x)->d.ptr.d : (x)->d.noptr.d)[ARF_SIZE(x) - 1]; } while (0)

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/* Sets z to a random finite number. */
void arf_randtest(arf_ptr z, flint_rand_s *state, slong bits, slong exp_bits);

/* Sets z to a random finite number other than zero. */
void arf_randtest_not_zero(arf_ptr z, flint_rand_s *state, slong bits, slong exp_bits);

/* Sets z to a random number that may be infinite or NaN. */
void arf_randtest_special(arf_ptr z, flint_rand_s *state, slong bits, slong exp_bits);

/* Sets z to a uniform random number from 0 to 1. */
void arf_urandom(arf_ptr z, flint_rand_s *state, slong prec, int rnd);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#define arf_mul arf_mul_rnd_any

static __inline__ void _ballast_arf_init(arf_ptr x) { x->exp = 0; x->size = 0; }
#define arf_init(x) _ballast_arf_init(x)

#endif
