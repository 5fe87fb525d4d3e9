/* Solves a random 1000 x 1000 system at 128 bits, and prints the time, the accuracy and the peak memory.
   `make bench-solve` runs one binary on Ballast and on the installed Arb. */
#include <sys/resource.h>
#include <time.h>
#include "arb_mat.h"

int main(void)
{
    const slong n = 1000, prec = 128;
    slong worst = prec;
    struct rusage usage;
    flint_rand_t state;
    arb_mat_t a, b, x;
    flint_randinit(state);
    arb_mat_init(a, n, n), arb_mat_init(b, n, 1), arb_mat_init(x, n, 1);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j <= n; j++)
        {
            arb_ptr entry = j < n ? arb_mat_entry(a, i, j) : arb_mat_entry(b, i, 0);
            arb_set_si(entry, (slong) n_randint(state, 2000001) - 1000000);
            arb_div_ui(entry, entry, 1000003, prec);
        }
    clock_t start = clock();
    if (!arb_mat_solve(x, a, b, prec))
        return 1;
    double seconds = (double) (clock() - start) / CLOCKS_PER_SEC;
    for (slong i = 0; i < n; i++)
        worst = FLINT_MIN(worst, arb_rel_accuracy_bits(arb_mat_entry(x, i, 0)));
    getrusage(RUSAGE_SELF, &usage);
    printf("%.2f s, %ld bits in the worst entry, %ld MB, x[0] = ", seconds, worst, usage.ru_maxrss / 1024);
    arb_printn(arb_mat_entry(x, 0, 0), 40, 0);
    printf("\n");
    return 0;
}
