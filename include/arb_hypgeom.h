/* Ballast's arb_hypgeom.h, under LGPL-3.0-or-later. Written by `make headers` from capi/. */

#ifndef ARB_HYPGEOM_H
#define ARB_HYPGEOM_H

#include "arb.h"
#include "arb_poly.h"

/* The Taylor coefficients of 1 / gamma(1 + x); _arb_hypgeom_gamma_coeff_shallow reads their limbs. */
#define ARB_HYPGEOM_GAMMA_TAB_NUM 536
#define ARB_HYPGEOM_GAMMA_TAB_PREC 3456
typedef struct { short exp; short tab_pos; char nlimbs; char negative; } arb_hypgeom_gamma_coeff_t;
extern arb_hypgeom_gamma_coeff_t arb_hypgeom_gamma_coeffs[ARB_HYPGEOM_GAMMA_TAB_NUM];

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/* Sets y to Bessel's J of order nu at z. */
void arb_hypgeom_bessel_j(arb_ptr y, arb_srcptr nu, arb_srcptr z, slong prec);

/* Sets y to Bessel's Y of order nu at z. */
void arb_hypgeom_bessel_y(arb_ptr y, arb_srcptr nu, arb_srcptr z, slong prec);

/* Sets y to Bessel's I of order nu at z. */
void arb_hypgeom_bessel_i(arb_ptr y, arb_srcptr nu, arb_srcptr z, slong prec);

/* Sets y to Bessel's K of order nu at z. */
void arb_hypgeom_bessel_k(arb_ptr y, arb_srcptr nu, arb_srcptr z, slong prec);

/* Sets y to Bessel's I of order nu at z, times exp(-z). */
void arb_hypgeom_bessel_i_scaled(arb_ptr y, arb_srcptr nu, arb_srcptr z, slong prec);

/* Sets y to Bessel's K of order nu at z, times exp(z). */
void arb_hypgeom_bessel_k_scaled(arb_ptr y, arb_srcptr nu, arb_srcptr z, slong prec);

/* Sets j and y, unless null, to Bessel's J and Y. */
void arb_hypgeom_bessel_jy(arb_ptr j, arb_ptr y, arb_srcptr nu, arb_srcptr z, slong prec);

/* Sets the outputs that are not null to the Airy functions at z. */
void arb_hypgeom_airy(arb_ptr ai, arb_ptr ai_prime, arb_ptr bi, arb_ptr bi_prime, arb_srcptr z, slong prec);

/* Sets the vectors that are not null to len Taylor coefficients of Ai and Bi at z. */
void arb_hypgeom_airy_jet(arb_ptr ai, arb_ptr bi, arb_srcptr z, slong len, slong prec);

/* Sets the vectors that are not null to len terms of the Airy functions of f. */
void _arb_hypgeom_airy_series(arb_ptr ai, arb_ptr ai_prime, arb_ptr bi, arb_ptr bi_prime, arb_srcptr f, slong f_len, slong len, slong prec);

/* Sets the outputs that are not null to len terms of the Airy functions of f. */
void arb_hypgeom_airy_series(arb_poly_struct *ai,
                             arb_poly_struct *ai_prime,
                             arb_poly_struct *bi,
                             arb_poly_struct *bi_prime,
                             const arb_poly_struct *f,
                             slong len,
                             slong prec);

/* Sets the outputs that are not null to the n-th zeros of the Airy functions, from n = 1. */
void arb_hypgeom_airy_zero(arb_ptr a, arb_ptr a_prime, arb_ptr b, arb_ptr b_prime, const fmpz *n, slong prec);

/* Sets the outputs that are not null to the Coulomb wave functions at z. */
void arb_hypgeom_coulomb(arb_ptr regular, arb_ptr irregular, arb_srcptr l, arb_srcptr eta, arb_srcptr z, slong prec);

/* Sets the vectors that are not null to len Taylor coefficients of the Coulomb wave functions at z. */
void arb_hypgeom_coulomb_jet(arb_ptr regular, arb_ptr irregular, arb_srcptr l, arb_srcptr eta, arb_srcptr z, slong len, slong prec);

/* Sets the vectors that are not null to len terms of the Coulomb wave functions of f. */
void _arb_hypgeom_coulomb_series(arb_ptr regular, arb_ptr irregular, arb_srcptr l, arb_srcptr eta, arb_srcptr f, slong f_len, slong len, slong prec);

/* Sets the outputs that are not null to len terms of the Coulomb wave functions of f. */
void arb_hypgeom_coulomb_series(arb_poly_struct *regular,
                                arb_poly_struct *irregular,
                                arb_srcptr l,
                                arb_srcptr eta,
                                const arb_poly_struct *f,
                                slong len,
                                slong prec);

/* Sets y to the dilogarithm of z. */
void arb_hypgeom_dilog(arb_ptr y, arb_srcptr z, slong prec);

/* Sets z to gamma(x). */
void arb_hypgeom_gamma(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to 1 / gamma(x). */
void arb_hypgeom_rgamma(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to log gamma(x). */
void arb_hypgeom_lgamma(arb_ptr z, arb_srcptr x, slong prec);

/* Sets z to gamma(x) or its reciprocal, by Stirling's series. */
void arb_hypgeom_gamma_stirling(arb_ptr z, arb_srcptr x, int reciprocal, slong prec);

/* The same from the Taylor table; returns 0 and leaves z alone where that does not serve. */
int arb_hypgeom_gamma_taylor(arb_ptr z, arb_srcptr x, int reciprocal, slong prec);

/* Sets s to the sum of the terms of Stirling's series at z with indices from 1 to n - 1. */
void arb_hypgeom_gamma_stirling_sum_horner(arb_ptr s, arb_srcptr z, slong n, slong prec);

/* The same; the tuning parameter is ignored. */
void arb_hypgeom_gamma_stirling_sum_improved(arb_ptr s, arb_srcptr z, slong n, slong _k, slong prec);

/* Sets z to gamma(x + n) / gamma(x). */
void arb_hypgeom_rising(arb_ptr z, arb_srcptr x, arb_srcptr n, slong prec);

/* Sets z to x (x + 1) ... (x + n - 1). */
void arb_hypgeom_rising_ui(arb_ptr z, arb_srcptr x, ulong n, slong prec);

/* Another name for the rising factorial. */
void arb_hypgeom_rising_ui_forward(arb_ptr z, arb_srcptr x, ulong n, slong prec);

/* Another name for the rising factorial. */
void arb_hypgeom_rising_ui_bs(arb_ptr z, arb_srcptr x, ulong n, slong prec);

/* Another name for the rising factorial. */
void arb_hypgeom_rising_ui_rec(arb_ptr z, arb_srcptr x, ulong n, slong prec);

/* The rising factorial; the tuning parameter is ignored. */
void arb_hypgeom_rising_ui_rs(arb_ptr z, arb_srcptr x, ulong n, ulong _m, slong prec);

/* Sets z to len Taylor coefficients at x of the rising factorial of n factors. */
void arb_hypgeom_rising_ui_jet(arb_ptr z, arb_srcptr x, ulong n, slong len, slong prec);

/* Another name for that jet. */
void arb_hypgeom_rising_ui_jet_powsum(arb_ptr z, arb_srcptr x, ulong n, slong len, slong prec);

/* Another name for that jet. */
void arb_hypgeom_rising_ui_jet_bs(arb_ptr z, arb_srcptr x, ulong n, slong len, slong prec);

/* That jet; the tuning parameter is ignored. */
void arb_hypgeom_rising_ui_jet_rs(arb_ptr z, arb_srcptr x, ulong n, ulong _m, slong len, slong prec);

/* Sets z to the gamma function of a fraction. */
void arb_hypgeom_gamma_fmpq(arb_ptr z, const fmpq *x, slong prec);

/* Sets z to the gamma function of an integer. */
void arb_hypgeom_gamma_fmpz(arb_ptr z, const fmpz *x, slong prec);

/* Sets z to the binomial coefficient of 2n and n. */
void arb_hypgeom_central_bin_ui(arb_ptr z, ulong n, slong prec);

/* For 1 <= j < n, sets bound[j] to an exponent above the term j of Stirling's series, given zinv >= 1 / abs(z). */
void _arb_hypgeom_gamma_stirling_term_bounds(slong *bound, mag_srcptr zinv, slong n);

/* Sets c to the n lower coefficients of (X + k) ... (X + k + n - 1). */
void _arb_hypgeom_rising_coeffs_fmpz(fmpz *c, ulong k, slong n);

/* The same modulo one word. */
void _arb_hypgeom_rising_coeffs_1(ulong *c, ulong k, slong n);

/* The same in two words each, the low one first. */
void _arb_hypgeom_rising_coeffs_2(ulong *c, ulong k, slong n);

/* Points c, which must not be cleared or written, at prec bits or more of the coefficient i, and sets err, unless null, to their error. Returns 0 if the table lacks them. */
int _arb_hypgeom_gamma_coeff_shallow(arf_ptr c,
                                     mag_ptr err,
                                     slong i,
                                     slong prec);

/* Sets y to pFq(a; b; z), if regularized over the gamma function of each b. */
void arb_hypgeom_pfq(arb_ptr y, arb_srcptr a, slong p, arb_srcptr b, slong q, arb_srcptr z, int regularized, slong prec);

/* Sets y to 0F1(; b; z), if regularized over gamma(b). */
void arb_hypgeom_0f1(arb_ptr y, arb_srcptr b, arb_srcptr z, int regularized, slong prec);

/* Sets y to 1F1(a; b; z), if regularized over gamma(b). */
void arb_hypgeom_m(arb_ptr y, arb_srcptr a, arb_srcptr b, arb_srcptr z, int regularized, slong prec);

/* Another name for the function M. */
void arb_hypgeom_1f1(arb_ptr y, arb_srcptr a, arb_srcptr b, arb_srcptr z, int regularized, slong prec);

/* Sets y to Tricomi's U(a, b, z). */
void arb_hypgeom_u(arb_ptr y, arb_srcptr a, arb_srcptr b, arb_srcptr z, slong prec);

/* Sets y to 2F1(a, b; c; z), under the ACB_HYPGEOM_2F1 flags. */
void arb_hypgeom_2f1(arb_ptr y, arb_srcptr a, arb_srcptr b, arb_srcptr c, arb_srcptr z, int flags, slong prec);

/* Sets the vector y to len terms of the error function of f. */
void _arb_hypgeom_erf_series(arb_ptr y, arb_srcptr f, slong f_len, slong len, slong prec);

/* Sets y to len terms of the error function of f. */
void arb_hypgeom_erf_series(arb_poly_struct *y, const arb_poly_struct *f, slong len, slong prec);

/* Sets the vector y to len terms of the complementary error function of f. */
void _arb_hypgeom_erfc_series(arb_ptr y, arb_srcptr f, slong f_len, slong len, slong prec);

/* Sets y to len terms of the complementary error function of f. */
void arb_hypgeom_erfc_series(arb_poly_struct *y, const arb_poly_struct *f, slong len, slong prec);

/* Sets the vector y to len terms of the imaginary error function of f. */
void _arb_hypgeom_erfi_series(arb_ptr y, arb_srcptr f, slong f_len, slong len, slong prec);

/* Sets y to len terms of the imaginary error function of f. */
void arb_hypgeom_erfi_series(arb_poly_struct *y, const arb_poly_struct *f, slong len, slong prec);

/* Sets the vector y to len terms of the exponential integral Ei of f. */
void _arb_hypgeom_ei_series(arb_ptr y, arb_srcptr f, slong f_len, slong len, slong prec);

/* Sets y to len terms of the exponential integral Ei of f. */
void arb_hypgeom_ei_series(arb_poly_struct *y, const arb_poly_struct *f, slong len, slong prec);

/* Sets the vector y to len terms of the sine integral of f. */
void _arb_hypgeom_si_series(arb_ptr y, arb_srcptr f, slong f_len, slong len, slong prec);

/* Sets y to len terms of the sine integral of f. */
void arb_hypgeom_si_series(arb_poly_struct *y, const arb_poly_struct *f, slong len, slong prec);

/* Sets the vector y to len terms of the cosine integral of f. */
void _arb_hypgeom_ci_series(arb_ptr y, arb_srcptr f, slong f_len, slong len, slong prec);

/* Sets y to len terms of the cosine integral of f. */
void arb_hypgeom_ci_series(arb_poly_struct *y, const arb_poly_struct *f, slong len, slong prec);

/* Sets the vector y to len terms of the hyperbolic sine integral of f. */
void _arb_hypgeom_shi_series(arb_ptr y, arb_srcptr f, slong f_len, slong len, slong prec);

/* Sets y to len terms of the hyperbolic sine integral of f. */
void arb_hypgeom_shi_series(arb_poly_struct *y, const arb_poly_struct *f, slong len, slong prec);

/* Sets the vector y to len terms of the hyperbolic cosine integral of f. */
void _arb_hypgeom_chi_series(arb_ptr y, arb_srcptr f, slong f_len, slong len, slong prec);

/* Sets y to len terms of the hyperbolic cosine integral of f. */
void arb_hypgeom_chi_series(arb_poly_struct *y, const arb_poly_struct *f, slong len, slong prec);

/* Sets the vector y to len terms of the logarithmic integral of f. */
void _arb_hypgeom_li_series(arb_ptr y, arb_srcptr f, slong f_len, int offset, slong len, slong prec);

/* Sets y to len terms of the logarithmic integral of f. */
void arb_hypgeom_li_series(arb_poly_struct *y, const arb_poly_struct *f, int offset, slong len, slong prec);

/* Sets the vector y to len terms of the upper incomplete gamma function of f. */
void _arb_hypgeom_gamma_upper_series(arb_ptr y, arb_srcptr s, arb_srcptr f, slong f_len, int regularized, slong len, slong prec);

/* Sets y to len terms of the upper incomplete gamma function of f. */
void arb_hypgeom_gamma_upper_series(arb_poly_struct *y, arb_srcptr s, const arb_poly_struct *f, int regularized, slong len, slong prec);

/* Sets the vector y to len terms of the lower incomplete gamma function of f. */
void _arb_hypgeom_gamma_lower_series(arb_ptr y, arb_srcptr s, arb_srcptr f, slong f_len, int regularized, slong len, slong prec);

/* Sets y to len terms of the lower incomplete gamma function of f. */
void arb_hypgeom_gamma_lower_series(arb_poly_struct *y, arb_srcptr s, const arb_poly_struct *f, int regularized, slong len, slong prec);

/* Sets the vector y to len terms of the incomplete beta function of f. */
void _arb_hypgeom_beta_lower_series(arb_ptr y, arb_srcptr a, arb_srcptr b, arb_srcptr f, slong f_len, int regularized, slong len, slong prec);

/* Sets y to len terms of the incomplete beta function of f. */
void arb_hypgeom_beta_lower_series(arb_poly_struct *y, arb_srcptr a, arb_srcptr b, const arb_poly_struct *f, int regularized, slong len, slong prec);

/* Sets the vectors s and c, unless null, to len terms of the Fresnel integrals of f. */
void _arb_hypgeom_fresnel_series(arb_ptr s, arb_ptr c, arb_srcptr f, slong f_len, int normalized, slong len, slong prec);

/* Sets s and c, unless null, to len terms of the Fresnel integrals of f. */
void arb_hypgeom_fresnel_series(arb_poly_struct *s, arb_poly_struct *c, const arb_poly_struct *f, int normalized, slong len, slong prec);

/* Sets y to the error function of z. */
void arb_hypgeom_erf(arb_ptr y, arb_srcptr z, slong prec);

/* Sets y to the complementary error function of z. */
void arb_hypgeom_erfc(arb_ptr y, arb_srcptr z, slong prec);

/* Sets y to the imaginary error function of z. */
void arb_hypgeom_erfi(arb_ptr y, arb_srcptr z, slong prec);

/* Sets y to the exponential integral Ei of z. */
void arb_hypgeom_ei(arb_ptr y, arb_srcptr z, slong prec);

/* Sets y to the sine integral of z. */
void arb_hypgeom_si(arb_ptr y, arb_srcptr z, slong prec);

/* Sets y to the cosine integral of z. */
void arb_hypgeom_ci(arb_ptr y, arb_srcptr z, slong prec);

/* Sets y to the hyperbolic sine integral of z. */
void arb_hypgeom_shi(arb_ptr y, arb_srcptr z, slong prec);

/* Sets y to the hyperbolic cosine integral of z. */
void arb_hypgeom_chi(arb_ptr y, arb_srcptr z, slong prec);

/* Sets y to the logarithmic integral up to z, from 2 with offset and otherwise from 0. */
void arb_hypgeom_li(arb_ptr y, arb_srcptr z, int offset, slong prec);

/* Sets s and c, unless null, to the Fresnel integrals; if normalized, of pi t^2 / 2. */
void arb_hypgeom_fresnel(arb_ptr s, arb_ptr c, arb_srcptr z, int normalized, slong prec);

/* Sets y to the upper incomplete gamma function; for regularized 1 over gamma(s), for 2 over z^s. */
void arb_hypgeom_gamma_upper(arb_ptr y, arb_srcptr s, arb_srcptr z, int regularized, slong prec);

/* Sets y to the lower incomplete gamma function; for regularized 1 over gamma(s), for 2 also over z^s. */
void arb_hypgeom_gamma_lower(arb_ptr y, arb_srcptr s, arb_srcptr z, int regularized, slong prec);

/* Sets y to the incomplete beta function, if regularized over the complete one. */
void arb_hypgeom_beta_lower(arb_ptr y, arb_srcptr a, arb_srcptr b, arb_srcptr z, int regularized, slong prec);

/* Sets y to the generalized exponential integral E_s(z). */
void arb_hypgeom_expint(arb_ptr y, arb_srcptr s, arb_srcptr z, slong prec);

/* Sets y to the inverse error function of x. */
void arb_hypgeom_erfinv(arb_ptr y, arb_srcptr x, slong prec);

/* Sets y to the inverse complementary error function of x. */
void arb_hypgeom_erfcinv(arb_ptr y, arb_srcptr x, slong prec);

/* Sets p and dp, unless null, to the Legendre polynomial of degree n at x and its derivative. */
void arb_hypgeom_legendre_p_ui(arb_ptr p, arb_ptr dp, ulong n, arb_srcptr x, slong prec);

/* Another name for that. */
void arb_hypgeom_legendre_p_ui_rec(arb_ptr p, arb_ptr dp, ulong n, arb_srcptr x, slong prec);

/* The same from so many terms of the series at 0. */
void arb_hypgeom_legendre_p_ui_zero(arb_ptr p, arb_ptr dp, ulong n, arb_srcptr x, slong terms, slong prec);

/* The same from so many terms of the series at 1. */
void arb_hypgeom_legendre_p_ui_one(arb_ptr p, arb_ptr dp, ulong n, arb_srcptr x, slong terms, slong prec);

/* The same from so many terms of the asymptotic series, for x inside (-1, 1). */
void arb_hypgeom_legendre_p_ui_asymp(arb_ptr p, arb_ptr dp, ulong n, arb_srcptr x, slong terms, slong prec);

/* Bounds the first two derivatives at an x of [-1, 1], given x^2 - 1 or its negative. */
void arb_hypgeom_legendre_p_ui_deriv_bound(mag_ptr dp, mag_ptr dp2, ulong n, arb_srcptr _x, arb_srcptr x2sub1);

/* Sets x to the root of index k < n, from the largest, and weight, unless null, to its Gauss-Legendre weight. */
void arb_hypgeom_legendre_p_ui_root(arb_ptr x, arb_ptr weight, ulong n, ulong k, slong prec);

/* Sets y to 1F1 by integration, for b > a > 0. */
void arb_hypgeom_1f1_integration(arb_ptr y, arb_srcptr a, arb_srcptr b, arb_srcptr z, int regularized, slong prec);

/* Sets y to U by integration, for z > 0 and a positive a or a - b + 1. */
void arb_hypgeom_u_integration(arb_ptr y, arb_srcptr a, arb_srcptr b, arb_srcptr z, slong prec);

/* Sets y to 2F1 by integration, for z < 1, and c > b > 0 or c > a > 0. */
void arb_hypgeom_2f1_integration(arb_ptr y, arb_srcptr a, arb_srcptr b, arb_srcptr c, arb_srcptr z, int regularized, slong prec);

/* Sets y to Bessel's I by integration, for z > 0 and nu > -1/2. */
void arb_hypgeom_bessel_i_integration(arb_ptr y, arb_srcptr nu, arb_srcptr z, int scaled, slong prec);

/* Sets y to Bessel's K by integration, for z > 0. */
void arb_hypgeom_bessel_k_integration(arb_ptr y, arb_srcptr nu, arb_srcptr z, int scaled, slong prec);

/* Sets y to the upper incomplete gamma function by integration, for z > 0. */
void arb_hypgeom_gamma_upper_integration(arb_ptr y, arb_srcptr s, arb_srcptr z, int regularized, slong prec);

/* Sets y to erf(z) or erfc(z), and says whether that is finite. */
int arb_hypgeom_erf_bb(arb_ptr y, arb_srcptr z, int complementary, slong prec);

/* Sets y to Si(z), from n terms of its power series at wp bits. */
void _arb_hypgeom_si_1f2(arb_ptr y, arb_srcptr z, slong n, slong wp, slong prec);

/* Sets y to Si(z), from n terms each of the even and odd asymptotic series. */
void _arb_hypgeom_si_asymp(arb_ptr y, arb_srcptr z, slong n, slong prec);

/* Sets y to Ci(z), from n terms of its power series at wp bits. */
void _arb_hypgeom_ci_2f3(arb_ptr y, arb_srcptr z, slong n, slong wp, slong prec);

/* Sets y to Ci(z), from n terms each of the even and odd asymptotic series. */
void _arb_hypgeom_ci_asymp(arb_ptr y, arb_srcptr z, slong n, slong prec);

/* Sets y to Chebyshev's T of degree n at z. */
void arb_hypgeom_chebyshev_t(arb_ptr y, arb_srcptr n, arb_srcptr z, slong prec);

/* Sets y to Chebyshev's U of degree n at z. */
void arb_hypgeom_chebyshev_u(arb_ptr y, arb_srcptr n, arb_srcptr z, slong prec);

/* Sets y to Jacobi's P of degree n, with the parameters a and b, at z. */
void arb_hypgeom_jacobi_p(arb_ptr y, arb_srcptr n, arb_srcptr a, arb_srcptr b, arb_srcptr z, slong prec);

/* Sets y to Gegenbauer's C of degree n and order m at z. */
void arb_hypgeom_gegenbauer_c(arb_ptr y, arb_srcptr n, arb_srcptr m, arb_srcptr z, slong prec);

/* Sets y to Laguerre's L of degree n and order m at z. */
void arb_hypgeom_laguerre_l(arb_ptr y, arb_srcptr n, arb_srcptr m, arb_srcptr z, slong prec);

/* Sets y to Hermite's H of degree n at z. */
void arb_hypgeom_hermite_h(arb_ptr y, arb_srcptr n, arb_srcptr z, slong prec);

/* Sets y to Legendre's P of degree n and order m; kind 0 has its cuts outside -1 to 1, and 1 left of 1. */
void arb_hypgeom_legendre_p(arb_ptr y, arb_srcptr n, arb_srcptr m, arb_srcptr z, int kind, slong prec);

/* Sets y to Legendre's Q of degree n and order m; kind 0 has its cuts outside -1 to 1, and 1 left of 1. */
void arb_hypgeom_legendre_q(arb_ptr y, arb_srcptr n, arb_srcptr m, arb_srcptr z, int kind, slong prec);

/* Sets y to the sum of n terms in z or its reciprocal, each from the one before. */
void arb_hypgeom_sum_fmpq_arb_forward(arb_ptr y, const fmpq *a, slong p, const fmpq *b, slong q, arb_srcptr z, int reciprocal, slong n, slong prec);

/* Sets re and im to the parts of the sum of n terms in i z or i / z, each from the one before. */
void arb_hypgeom_sum_fmpq_imag_arb_forward(arb_ptr re,
                                           arb_ptr im,
                                           const fmpq *a,
                                           slong p,
                                           const fmpq *b,
                                           slong q,
                                           arb_srcptr z,
                                           int reciprocal,
                                           slong n,
                                           slong prec);

/* Sets y to the sum of n terms in z or its reciprocal, by binary splitting. */
void arb_hypgeom_sum_fmpq_arb_bs(arb_ptr y, const fmpq *a, slong p, const fmpq *b, slong q, arb_srcptr z, int reciprocal, slong n, slong prec);

/* Sets re and im to the parts of the sum of n terms in i z or i / z, by binary splitting. */
void arb_hypgeom_sum_fmpq_imag_arb_bs(arb_ptr re,
                                      arb_ptr im,
                                      const fmpq *a,
                                      slong p,
                                      const fmpq *b,
                                      slong q,
                                      arb_srcptr z,
                                      int reciprocal,
                                      slong n,
                                      slong prec);

/* Sets y to the sum of n terms in z or its reciprocal, by rectangular splitting. */
void arb_hypgeom_sum_fmpq_arb_rs(arb_ptr y, const fmpq *a, slong p, const fmpq *b, slong q, arb_srcptr z, int reciprocal, slong n, slong prec);

/* Sets re and im to the parts of the sum of n terms in i z or i / z, by rectangular splitting. */
void arb_hypgeom_sum_fmpq_imag_arb_rs(arb_ptr re,
                                      arb_ptr im,
                                      const fmpq *a,
                                      slong p,
                                      const fmpq *b,
                                      slong q,
                                      arb_srcptr z,
                                      int reciprocal,
                                      slong n,
                                      slong prec);

/* Sets y to the sum of n terms in z or its reciprocal. */
void arb_hypgeom_sum_fmpq_arb(arb_ptr y, const fmpq *a, slong p, const fmpq *b, slong q, arb_srcptr z, int reciprocal, slong n, slong prec);

/* Sets re and im to the parts of the sum of n terms in i z or i / z. */
void arb_hypgeom_sum_fmpq_imag_arb(arb_ptr re, arb_ptr im, const fmpq *a, slong p, const fmpq *b, slong q, arb_srcptr z, int reciprocal, slong n, slong prec);

/* Sets y to the sum of z^k / (p / q)_k over k < n. */
void _arb_hypgeom_gamma_lower_sum_rs_1(arb_ptr y, ulong p, ulong q, arb_srcptr z, slong n, slong prec);

/* Sets y to the sum of (p / q)_k / z^k over k < n. */
void _arb_hypgeom_gamma_upper_sum_rs_1(arb_ptr y, ulong p, ulong q, arb_srcptr z, slong n, slong prec);

/* A number of terms of the expansion of gamma(a, z) at infinity; sets error to what they leave out. */
slong _arb_hypgeom_gamma_upper_fmpq_inf_choose_N(mag_ptr error, const fmpq *a, arb_srcptr z, mag_srcptr tolerance);

/* Sets y to n terms of the expansion of gamma(a, z) at infinity. */
void _arb_hypgeom_gamma_upper_fmpq_inf_bsplit(arb_ptr y, const fmpq *a, arb_srcptr z, slong n, slong prec);

/* A number of terms of the expansion of the lower incomplete gamma function at 0; sets error to what they leave out. */
slong _arb_hypgeom_gamma_lower_fmpq_0_choose_N(mag_ptr error, const fmpq *a, arb_srcptr z, mag_srcptr tolerance);

/* Sets y to n terms of the expansion of the lower incomplete gamma function at 0. */
void _arb_hypgeom_gamma_lower_fmpq_0_bsplit(arb_ptr y, const fmpq *a, arb_srcptr z, slong n, slong prec);

/* A number of terms of the expansion of gamma(-a, z) at 0; sets error to what they leave out. */
slong _arb_hypgeom_gamma_upper_singular_si_choose_N(mag_ptr error, slong a, arb_srcptr z, mag_srcptr tolerance);

/* Sets y to n terms of the expansion of gamma(-a, z) at 0. */
void _arb_hypgeom_gamma_upper_singular_si_bsplit(arb_ptr y, slong a, arb_srcptr z, slong n, slong prec);

/* Sets y to gamma(a, z). The values at another point are not needed. */
void _arb_gamma_upper_fmpq_step_bsplit(arb_ptr y,
                                       const fmpq *a,
                                       arb_srcptr _start,
                                       arb_srcptr z,
                                       arb_srcptr _value,
                                       arb_srcptr _decay,
                                       mag_srcptr _tolerance,
                                       slong prec);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus


#endif
