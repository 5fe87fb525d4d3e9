/* Arb's thread-local variables, and for each a function that gives Rust its address. */

__thread int arb_calc_verbose;

int *address_of_arb_calc_verbose(void)
{
    return &arb_calc_verbose;
}
