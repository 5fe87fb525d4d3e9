/* bernoulli.h: the cache variables, the iterator, error codes and aliasing. */
#include <assert.h>
#include "bernoulli.h"

int main(void)
{
    fmpq_t q;
    fmpq_init(q);
    for (int round = 0; round < 2; round++)
    {
        assert(bernoulli_cache_num == 0 && bernoulli_cache == NULL);
        BERNOULLI_ENSURE_CACHED(3)
        BERNOULLI_ENSURE_CACHED(100)
        assert(bernoulli_cache_num > 100);
        for (slong n = 0; n < bernoulli_cache_num; n++)
        {
            arith_bernoulli_number(q, n);
            assert(fmpq_equal(q, bernoulli_cache + n));
        }
        bernoulli_rev_t iter;
        assert(sizeof(iter) == 18 * sizeof(slong));
        bernoulli_rev_init(iter, 100);
        for (slong n = 100; n >= 0; n -= 2)
        {
            bernoulli_rev_next(fmpq_numref(q), fmpq_denref(q), iter);
            assert(fmpq_equal(q, bernoulli_cache + n));
        }
        bernoulli_rev_clear(iter);
        flint_cleanup();
    }
    fmpq_clear(q);
    assert(bernoulli_bound_2exp_si(3) == WORD_MIN && bernoulli_bound_2exp_si(20) == 10);
    assert(bernoulli_mod_p_harvey(12, 13) == UWORD_MAX && bernoulli_mod_p_harvey(12, 691) == 0);

    arb_t x;
    arb_init(x);
    arb_set_si(x, 5);
    arb_bernoulli_poly_ui(x, 3, x, 64);
    assert(arb_contains_si(x, 90) && arb_rel_accuracy_bits(x) >= 60);
    arb_clear(x);
    flint_cleanup_master();
    return 0;
}
