/* A caller's floating-point rounding mode must not change what is computed. */
#include <assert.h>
#include <fenv.h>
#include "arb.h"

int main(void)
{
    const int modes[] = { FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO };
    const slong precisions[] = { 64, 256, 5000, 20000, 300000 };
    arb_t x, expected, z;
    arb_init(x), arb_init(expected), arb_init(z);
    for (int i = 0; i < 15; i++)
    {
        slong prec = precisions[i / 3];
        arb_sqrt_ui(x, 3, prec);
        arb_mul(expected, x, x, prec);
        fesetround(modes[i % 3]);
        arb_sqrt_ui(z, 3, prec);
        arb_mul(z, z, x, prec);
        fesetround(FE_TONEAREST);
        assert(arf_equal(arb_midref(z), arb_midref(expected)) && arb_contains_si(z, 3));
    }
    arb_clear(x), arb_clear(expected), arb_clear(z);
    flint_cleanup_master();
    return 0;
}
