#include <stdint.h>
#include <stdio.h>
#include <limits.h>
#include <gmp.h>
#include <mpfr.h>
#include "flint/flint.h"
#include "flint/fmpz.h"
#include "flint/fmpq.h"
#include "flint/config.h"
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
