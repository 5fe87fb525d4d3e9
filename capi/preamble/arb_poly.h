#include <stdio.h>
#include "flint/fmpz_poly.h"
#include "flint/fmpq_poly.h"
#include "arb.h"
#include "acb.h"

typedef struct { arb_ptr coeffs; slong length; slong alloc; } arb_poly_struct;
typedef arb_poly_struct arb_poly_t[1];

/* The address of a coefficient, or NULL beyond the length. */
#define arb_poly_get_coeff_ptr(f, index) ((f)->length > (index) ? &(f)->coeffs[index] : NULL)
