/* How the time and the peak memory of a product grow from length 10^5 to 10^6, at 100 bits.
   Run it by `make run PROGRAM=benches/poly_scaling.c`; it builds against Arb too, for comparison.
   It fails if ten times the length takes over 14 times the time or 11 times the memory. */
#include <sys/resource.h>
#include <time.h>
#include "arb_poly.h"

enum { PREC = 100, ROUNDS = 5 };

/* The best time of several products, in seconds. */
static double measure(slong len)
{
    arb_ptr f = _arb_vec_init(len + 1), product = _arb_vec_init(2 * len - 1);
    double best = 1e9;
    for (slong i = 0; i <= len; i++)
    {
        arb_set_si(f + i, i + 1);
        arb_inv(f + i, f + i, PREC);
    }
    for (int round = 0; round < ROUNDS; round++)
    {
        clock_t start = clock();
        _arb_poly_mul(product, f, len, f + 1, len, PREC);
        double seconds = (double) (clock() - start) / CLOCKS_PER_SEC;
        best = FLINT_MIN(best, seconds);
    }
    _arb_vec_clear(f, len + 1), _arb_vec_clear(product, 2 * len - 1);
    flint_cleanup();
    return best;
}

int main(void)
{
    double seconds[2], megabytes[2];
    for (slong i = 0, len = 100000; i < 2; i++, len *= 10)
    {
        struct rusage usage;
        seconds[i] = measure(len);
        getrusage(RUSAGE_SELF, &usage);
        megabytes[i] = usage.ru_maxrss / 1024.0;
        printf("length %7ld: %.4f s, peak %.0f MB\n", len, seconds[i], megabytes[i]);
    }
    printf("ratios: %.1f in time, %.1f in memory\n", seconds[1] / seconds[0], megabytes[1] / megabytes[0]);
    return seconds[1] > 14 * seconds[0] || megabytes[1] > 11 * megabytes[0];
}
