#include <stdio.h>
#include <math.h>
#include "flint/flint.h"
#include "flint/fmpz.h"
#include "fmpz_extras.h"
#include "fmpr.h"

/* The value man * 2^(exp - MAG_BITS). With man = 0, it is zero if exp is, and otherwise infinite. */
typedef struct { fmpz exp; mp_limb_t man; } mag_struct;
typedef mag_struct mag_t[1];
typedef mag_struct * mag_ptr;
typedef const mag_struct * mag_srcptr;

#define MAG_BITS 30
#define MAG_EXP(x) ((x)->exp)
#define MAG_EXPREF(x) (&(x)->exp)
#define MAG_MAN(x) ((x)->man)

#define LIMB_ONE ((mp_limb_t) 1)
#define LIMB_ONES (~(mp_limb_t) 0)
#define LIMB_TOP (LIMB_ONE << (FLINT_BITS - 1))

/* Aborts unless the mantissa of x is zero or has exactly MAG_BITS bits. */
#define MAG_CHECK_BITS(x) \
    if (MAG_MAN(x) != 0 && MAG_MAN(x) >> (MAG_BITS - 1) != 1) \
    { \
        fprintf(stderr, "%s:%d: a mag_t is not normalised\n", __FILE__, __LINE__); \
        flint_abort(); \
    }
