/* Computes sin(pi + exp(-10000)), doubling the precision until 53 bits are certain. */
#include "arb.h"

int main(void)
{
    arb_t tiny, y;
    arb_init(tiny);
    arb_init(y);
    for (slong prec = 64; prec == 64 || arb_rel_accuracy_bits(y) < 53; prec *= 2)
    {
        arb_set_si(tiny, -10000);
        arb_exp(tiny, tiny, prec);
        arb_const_pi(y, prec);
        arb_add(y, y, tiny, prec);
        arb_sin(y, y, prec);
        printf("%5ld bits: ", prec);
        arb_printn(y, 15, 0);
        printf("\n");
    }
    arb_clear(tiny);
    arb_clear(y);
    flint_cleanup();
    return 0;
}
