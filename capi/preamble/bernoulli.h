#include <math.h>
#include "flint/flint.h"
#include "flint/fmpz.h"
#include "flint/fmpz_vec.h"
#include "flint/fmpq.h"
#include "flint/arith.h"
#include "arb.h"

/* This thread's first Bernoulli numbers, and how many there are. Only bernoulli_cache_compute adds to them. */
extern __thread fmpq * bernoulli_cache;
extern __thread slong bernoulli_cache_num;

/* Puts B_n in the cache. */
#define BERNOULLI_ENSURE_CACHED(n) bernoulli_cache_compute((slong) (n) + 1);

/* It has Arb's layout, but only the functions of this header should read it. */
typedef struct bernoulli_rev_struct
{
    slong alloc, prec, max_power;
    fmpz * powers;
    fmpz_t pow_error;
    arb_t prefactor, two_pi_squared;
    ulong n;
}
bernoulli_rev_struct;
typedef bernoulli_rev_struct bernoulli_rev_t[1];
