#include <stdint.h>
#include <stdio.h>
#include <limits.h>
#include <gmp.h>
#include <mpfr.h>
#include "flint/flint.h"
#include "flint/fmpz.h"
#include "flint/fmpq.h"
#include "flint/flint-config.h"
#include "fmpz_extras.h"

#define TLS_PREFIX FLINT_TLS_PREFIX
#define ARB_DLL FLINT_DLL

#define fmpr_rnd_t int
#define FMPR_RND_DOWN 0
#define FMPR_RND_UP 1
#define FMPR_RND_FLOOR 2
#define FMPR_RND_CEIL 3
#define FMPR_RND_NEAR 4

/* The value man * 2^exp. */
typedef struct { fmpz man; fmpz exp; } fmpr_struct;
typedef fmpr_struct fmpr_t[1];
typedef fmpr_struct * fmpr_ptr;
typedef const fmpr_struct * fmpr_srcptr;

#define fmpr_manref(x) (&(x)->man)
#define fmpr_expref(x) (&(x)->exp)

#define FMPR_PREC_EXACT WORD_MAX
#define FMPR_RESULT_EXACT WORD_MAX

/* Sets y to the MPFR function func at x, rounded, and r to the code of the rounding error. */
#define CALL_MPFR_FUNC(r, func, y, x, prec, rnd) ((r) = _fmpr_call_mpfr(y, func, x, prec, rnd))
typedef int (*_fmpr_mpfr_function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

/* after the declarations */
static __inline__ mpfr_rnd_t rnd_to_mpfr(fmpr_rnd_t rnd)
{
    const mpfr_rnd_t modes[] = { MPFR_RNDZ, MPFR_RNDA, MPFR_RNDD, MPFR_RNDU, MPFR_RNDN };
    return modes[rnd];
}
