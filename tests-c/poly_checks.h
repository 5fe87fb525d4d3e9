/* The checks that real and complex polynomials share. T(name) is arb_name or acb_name, and U(name) is
   the same with a leading underscore. */
#include <assert.h>
#include "refusal.h"

/* Whether f is exactly the integer polynomial that FLINT reads from the text. */
static int is(const T(poly_t) f, const char *text)
{
    fmpz_poly_t integers;
    T(poly_t) g;
    fmpz_poly_init(integers), T(poly_init)(g);
    fmpz_poly_set_str(integers, text);
    T(poly_set_fmpz_poly)(g, integers, 1000);
    int equal = T(poly_equal)(f, g);
    fmpz_poly_clear(integers), T(poly_clear)(g);
    return equal;
}

static void set_one_plus_x(T(poly_t) f)
{
    T(poly_one)(f);
    T(poly_set_coeff_si)(f, 1, 1);
}

static void check_memory(T(poly_t) f, T(poly_t) g)
{
    T(poly_fit_length)(f, 50);
    T(set_si)(f->coeffs + 3, 7);
    U(poly_set_length)(f, 10);
    U(poly_normalise)(f);
    assert(is(f, "4  0 0 0 7") && T(poly_valuation)(f) == 3 && T(poly_valuation)(g) == -1);
    assert(T(poly_get_coeff_ptr)(f, 3) == f->coeffs + 3 && T(poly_get_coeff_ptr)(f, 4) == NULL);
    T(poly_mul)(f, f, g, 64);
    assert(f->length == 0 && f->alloc >= 50 && T(is_zero)(f->coeffs + 3));
    assert(T(poly_allocated_bytes)(f) == f->alloc * (slong) sizeof *f->coeffs);
}

static void check_aliasing(T(poly_t) f, T(poly_t) g)
{
    set_one_plus_x(f);
    T(poly_mullow)(f, f, f, WORD_MAX, 64);
    assert(is(f, "3  1 2 1"));
    U(poly_mullow)(f->coeffs, f->coeffs, 3, f->coeffs, 2, 3, 64);
    assert(is(f, "3  1 4 5"));
    U(poly_derivative)(f->coeffs, f->coeffs, 3, 64);
    U(poly_integral)(f->coeffs, f->coeffs, 3, 64);
    assert(is(f, "3  0 4 5"));
    set_one_plus_x(g);
    assert(T(poly_divrem)(g, f, f, g, 64) && is(g, "2  -1 5") && is(f, "1  1"));
    T(poly_set_coeff_si)(f, 2, 9);
    T(zero)(f->coeffs);
    U(poly_exp_series)(f->coeffs, f->coeffs, 1, 3, 64);
    U(poly_normalise)(f);
    assert(T(poly_is_one)(f));
}

static void check_trees(T(poly_t) f, T(poly_t) g)
{
    for (slong n = 0; n < 7; n++)
    {
        T(ptr) xs = U(vec_init)(n), ys = U(vec_init)(n), weights = U(vec_init)(n), *tree = U(poly_tree_alloc)(n);
        T(poly_zero)(f);
        for (slong i = 0; i < n; i++)
            T(set_si)(xs + i, i), T(poly_set_coeff_si)(f, i, i + 1);
        U(poly_tree_build)(tree, xs, n, 99);
        U(poly_evaluate_vec_fast_precomp)(ys, f->coeffs, n, tree, n, 99);
        U(poly_interpolation_weights)(weights, tree, n, 99);
        T(poly_fit_length)(g, n);
        U(poly_set_length)(g, n);
        U(poly_interpolate_fast_precomp)(g->coeffs, ys, tree, weights, n, 99);
        assert(T(poly_contains)(g, f) && (n == 0 || T(rel_accuracy_bits)(g->coeffs) > 70));
        U(vec_clear)(xs, n), U(vec_clear)(ys, n), U(vec_clear)(weights, n), U(poly_tree_free)(tree, n);
    }
}

/* A refused call leaves its outputs as they were. */
static void check_refusals(T(poly_t) f, T(poly_t) g)
{
    set_one_plus_x(f);
    T(poly_zero)(g);
    assert(!T(poly_divrem)(f, g, f, g, 64));
    flint_set_abort(refuse);
    REFUSED(T(poly_revert_series)(f, f, 5, 64));
    REFUSED(T(poly_compose_series)(f, f, f, 5, 64));
    REFUSED(T(poly_shift_left)(f, f, -1));
    REFUSED(T(poly_pow_ui)(f, f, UWORD_MAX, 64));
    assert(is(f, "2  1 1") && T(poly_is_zero)(g));
    T(poly_div_series)(f, f, g, 3, 64);
    assert(f->length == 3 && !T(is_finite)(f->coeffs + 2));
}

static void check_shared(T(poly_t) f, T(poly_t) g)
{
    check_memory(f, g);
    check_aliasing(f, g);
    check_trees(f, g);
    check_refusals(f, g);
}
