/* Arb's thread-local variables, and for each a function that gives Rust its address. */

__thread int arb_calc_verbose;

int *address_of_arb_calc_verbose(void)
{
    return &arb_calc_verbose;
}

__thread long bernoulli_cache_num;
__thread void *bernoulli_cache;

long *address_of_bernoulli_cache_num(void)
{
    return &bernoulli_cache_num;
}

void **address_of_bernoulli_cache(void)
{
    return &bernoulli_cache;
}
