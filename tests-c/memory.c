/* Pools and caches stay bounded, are freed whole, and survive interruptions by longjmp. */
#define _GNU_SOURCE
#include <assert.h>
#include <link.h>
#include <setjmp.h>
#include <sys/time.h>
#include <ucontext.h>
#include "client_memory.h"
#include "families.h"

#define VALUES 1000
#define INPUTS 2

static flint_rand_t state;

static slong top_precision(enum family family)
{
    slong top = family == ARITHMETIC ? 100000 : family <= TEXT ? 7000 : family == GAMMA ? 3600 : 400;
    return under_valgrind() ? FLINT_MIN(top / 3, 5000) : top;
}

static void mix(acb_ptr v, slong count)
{
    for (slong i = 0; i < count; i++)
    {
        acb_ptr z = v + n_randint(state, VALUES), x = v + n_randint(state, VALUES), y = v + n_randint(state, VALUES);
        slong prec = 2 + n_randint(state, 64 << n_randint(state, 8)), choice = n_randint(state, 4000);
        if (choice == 0)
        {
            enum family family = n_randint(state, FAMILIES);
            family_value(z, family, n_randint(state, 8), 64 + n_randint(state, top_precision(family) - 64));
        }
        else if (choice < 100)
            arb_sin(acb_realref(z), acb_imagref(x), prec);
        else if (choice < 1200)
            acb_set_si_si(z, 1 + choice, 3), acb_div_ui(z, z, 7, prec);
        else if (choice < 1300)
            acb_mul_2exp_si(z, x, WORD_MAX);
        else if (choice < 1800)
            acb_clear(z), acb_init(z);
        else
            (choice % 3 == 0 ? acb_add : choice % 3 == 1 ? acb_mul : acb_div)(z, x, y, prec);
    }
}

/* What remains in use after the operations, once their values are cleared. */
static size_t retained_after(slong count)
{
    acb_ptr v = _acb_vec_init(VALUES);
    mix(v, count);
    _acb_vec_clear(v, VALUES);
    return bytes_in_use;
}

static void check_bounds(void)
{
    size_t before = bytes_in_use;
    slong half = under_valgrind() ? 5000 : 500000;
    size_t first = retained_after(half), second = retained_after(half);
    assert(first > before && second < first + (1 << 20) && second < 6 << 20);
    flint_cleanup();
    assert(bytes_in_use == before);
}

static sigjmp_buf interruption;
/* The code of FLINT, and that of the loader and this program, which FLINT calls while it changes its lists. */
static const char * const spared_names[] = { "libflint.so", "/ld-linux", "" };
static struct { uintptr_t start, end; } spared[3];
static volatile sig_atomic_t armed;

static int find_spared(struct dl_phdr_info * library, size_t size, void * unused)
{
    (void) size, (void) unused;
    for (int k = 0; k < 3; k++)
    {
        int matches = *spared_names[k] ? strstr(library->dlpi_name, spared_names[k]) != NULL : !*library->dlpi_name;
        for (int i = 0; matches && i < library->dlpi_phnum; i++)
            if (library->dlpi_phdr[i].p_type == PT_LOAD && library->dlpi_phdr[i].p_flags & PF_X)
            {
                spared[k].start = library->dlpi_addr + library->dlpi_phdr[i].p_vaddr;
                spared[k].end = spared[k].start + library->dlpi_phdr[i].p_memsz;
            }
    }
    return 0;
}

static void leave(void)
{
    armed = 0, postponed = NULL;
    siglongjmp(interruption, 1);
}

/* FLINT's own code is spared, since its pool of integers is not what is tested. The timer then fires again. */
static void on_timer(int signal, siginfo_t * info, void * context)
{
    (void) signal, (void) info;
#ifdef __x86_64__
    uintptr_t place = ((ucontext_t *) context)->uc_mcontext.gregs[REG_RIP];
#else
    uintptr_t place = ((ucontext_t *) context)->uc_mcontext.pc;
#endif
    int is_spared = 0;
    for (int k = 0; k < 3; k++)
        is_spared |= spared[k].start <= place && place < spared[k].end;
    if (armed && allocating)
        postponed = leave;
    else if (armed && !is_spared)
        leave();
}

static void set_timer(slong delay)
{
    struct itimerval timer = { { 0, delay ? 200 : 0 }, { 0, delay } };
    assert(setitimer(ITIMER_REAL, &timer, NULL) == 0);
}

static void nothing(void) {}

/* FLINT counts the room in a list before it has it. A first allocation, unlike a reallocation, may be interrupted. */
static void start_flint_lists(void)
{
    fmpz_t large;
    fmpz_init_set_ui(large, UWORD_MAX);
    fmpz_clear(large);
    flint_register_cleanup_function(nothing);
}

static void interrupt(enum family family, slong k, slong prec, slong delay)
{
    if (!sigsetjmp(interruption, 1))
    {
        acb_t abandoned;
        acb_init(abandoned);
        armed = 1;
        set_timer(delay);
        for (;;)
            family_value(abandoned, family, k, prec);
    }
    set_timer(0);
}

static void check_interruptions(void)
{
    acb_ptr truth = _acb_vec_init(FAMILIES * INPUTS + 1), y = truth + FAMILIES * INPUTS;
    for (int i = 0; i < FAMILIES * INPUTS; i++)
        family_value(truth + i, i / INPUTS, i % INPUTS, top_precision(i / INPUTS) + 60);
    dl_iterate_phdr(find_spared, NULL);
    struct sigaction action = { .sa_sigaction = on_timer, .sa_flags = SA_SIGINFO };
    assert(spared[0].end && spared[2].end && sigaction(SIGALRM, &action, NULL) == 0);

    for (int round = 0; round < (under_valgrind() ? FAMILIES : 1000); round++)
    {
        enum family family = round % FAMILIES;
        slong k = n_randint(state, INPUTS), top = top_precision(family), prec = top - n_randint(state, top / 2);
        /* Caches are mostly filled from nothing, or grown from a low precision. */
        if (n_randint(state, 4))
            flint_cleanup();
        if (n_randint(state, 2))
            family_value(y, family, k, prec / 2);
        start_flint_lists();
        interrupt(family, k, prec, 5 + n_randint(state, 10 << n_randint(state, 10)));
        family_value(y, family, k, prec);
        assert(acb_overlaps(y, truth + family * INPUTS + k) && acb_rel_accuracy_bits(y) > prec - 40);
    }
    _acb_vec_clear(truth, FAMILIES * INPUTS + 1);
}

int main(void)
{
    use_client_memory();
    flint_randinit(state);
    check_bounds();
    check_interruptions();
    flint_randclear(state);
    flint_cleanup_master();
    return 0;
}
