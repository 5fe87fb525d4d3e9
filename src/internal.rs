//! What only the C interface and `make tune` need. Nothing here is part of the stable API.
//!
//! Each item is listed by name, so that the compiler finds code that nothing uses.

#[cfg(all(panic = "abort", feature = "flint"))]
pub use crate::exact::global_heap::FlintHeap;
pub use crate::{
    elementary::lambert_w::{is_in_lambert_branch, lambert_slope_bound},
    exact::{gaussian::GaussianInt, heap::allocate_zeros},
    integers::dirichlet::{MAX_COMPONENTS, UnitRoots},
    machine::DoubleInterval,
    proofs::{integrals::integral_of_enclosures, zeros::zeros_of_enclosures},
    special::bell::bell_sum,
};

pub mod bernoulli {
    pub use crate::integers::bernoulli::{
        Descending, check_index, even_table, log2_bound, multimodular, on_cleanup, run,
    };

    pub mod modular {
        pub use crate::integers::bernoulli::modular::{by_doubling, by_generator, mul_div_rem, residue};
    }
}

pub mod character_sums {
    pub use crate::integers::dirichlet::sums::{naive_gauss_sum, naive_jacobi_sum, principal_jacobi_sum};
}

pub mod character_theta {
    pub use crate::integers::dirichlet::theta::{decay, length, q_series, quadratic_powers, tail_bound};
}

pub mod constants {
    pub use crate::{
        elementary::real::constants::{set_e, set_ln_sqrt_2pi, set_ln2, set_ln10, set_pi, set_sqrt_pi},
        integers::constants::{set_apery, set_catalan, set_euler_gamma, set_khinchin},
        special::zeta::barnes::set_glaisher,
    };
}

pub use crate::ball::convert::{set_rounded_integer, word_power};

pub mod dilog {
    pub use crate::special::dilog::bit_burst::{bit_burst, continuation, taylor};
}

pub mod direct {
    pub use crate::ball::direct::{
        add, complex_add, complex_add_real, complex_fma, complex_fma_real, complex_mul, div, fma, is_inline,
        mul, sqrt,
    };
    pub use crate::exact::returning::copy_by_words;
}

pub mod dlog {
    pub use crate::integers::dlog::{
        DiscreteLog, TabulatedPower, add_scaled, baby_steps, giant_step, group_factors, powers, search,
        units_below,
    };
}

pub mod elementary {
    pub use crate::elementary::real::internal::{
        ElementarySeries, Remainder, atan_of_fraction, cached_prime_angles, cached_prime_logarithms,
        exp_term_count, exp_up_to, log_from_previous, modulo_ln2, modulo_quarter_pi, prime_angles,
        prime_logarithms,
    };
    pub use crate::elementary::real::trig_pi::sin_or_cos_pi;
}

pub mod elliptic {
    pub use crate::special::elliptic::internal::{
        k_series, p_series, rc1, rj_by_duplication, rj_by_integration,
    };
}

pub mod euler_numbers {
    pub use crate::integers::euler_numbers::{multimodular, residue};
}

pub mod failure {
    pub use crate::exact::{
        failure::{Handler, set_handler},
        refusal::abort,
    };
}

pub mod fourier {
    pub use crate::matrix::fourier::{
        bluestein, bluestein_tables, crt_factors, crt_order, invert, naive, radix2, roots, transform_into,
    };
}

pub mod matrix {
    pub use crate::matrix::{
        named::{set_pascal, set_stirling},
        product::set_small_product,
    };
}

pub mod gamma {
    pub use crate::special::gamma::integer::small_gamma;
    pub use crate::special::gamma::series::{
        agm1_series, digamma_series, gamma_series, lgamma_series, rgamma_series, rising_series,
    };
}

pub mod gamma_methods {
    pub use crate::special::gamma::methods::{
        by_stirling, by_taylor, entry, log_rising_jet, rising_coefficients, rising_jet, stirling_sum,
        stirling_term_exponent,
    };
}

#[cfg(feature = "flint")]
pub mod host {
    pub use crate::exact::host::{is_at_least, is_known};
}

pub mod hypergeometric {
    pub use crate::special::hypergeometric::{
        Airy, GammaScale, LegendreCut, Summation, Terms, continuation, once,
    };

    pub mod airy {
        pub use crate::special::hypergeometric::airy::{Asymptotics, PowerSeries, bounds, values};
    }

    pub mod bessel {
        pub use crate::special::hypergeometric::bessel::{
            BesselKind, first_kind_series, i_asymptotic, j_asymptotic, k_asymptotic, scaled_by,
            second_kind_series,
        };
    }

    pub mod confluent {
        pub use crate::special::hypergeometric::confluent::{
            direct, m_asymptotic, m_series, u_asymptotic, u_by_integration, u_series,
        };
    }

    pub mod cuts {
        pub use crate::special::hypergeometric::cuts::{
            Judge, Ray, bessel, continued, dilog, gamma_upper, gauss, judged, legendre, logarithmic,
            meromorphic, u,
        };
    }

    pub mod erf {
        pub use crate::special::hypergeometric::erf::{by_asymptotics, by_series, slope};
    }

    pub mod exponential_integrals {
        pub use crate::special::hypergeometric::exponential_integrals::ExpIntegral;
    }

    pub mod gauss {
        pub use crate::special::hypergeometric::gauss::{Gauss, Route};
    }

    pub mod incomplete {
        pub use crate::special::hypergeometric::incomplete::{
            upper_asymptotic, upper_by_integration, upper_series, upper_singular,
        };
    }

    pub mod legendre {
        pub use crate::special::hypergeometric::legendre::{
            ferrers_q_from_infinity, q_from_zero, reduced_polynomial,
        };
    }

    pub mod quadrature {
        pub use crate::special::hypergeometric::quadrature::{bessel_i, bessel_k, gauss, m};
    }

    pub mod sums {
        pub use crate::special::hypergeometric::sums::{
            GammaExpansion, SeriesSum, Sum, bessel_k_series, gauss_series, u_series,
        };
    }

    pub mod together {
        pub use crate::special::hypergeometric::together::{airy_series, coulomb_series, coulomb_values};
    }

    pub mod zero_f_one {
        pub use crate::special::hypergeometric::zero_f_one::zero_f_one_asymptotic;
    }
}

pub mod integer_zeta {
    pub use crate::integers::zeta::{borwein_run, borwein_split, same_parity_run};
}

pub mod legendre_expansions {
    pub use crate::special::legendre_polynomial::expansions::{
        Cut, asymptotic, at_one, at_zero, slope_bounds,
    };
}

pub mod modes {
    pub use crate::machine::modes::{Switch, are_default, call_back};
}

pub mod modular {
    pub use crate::special::modular::internal::{
        addition_sequence, complete_sequence, eta_phase, eta_sum, is_correct, is_reduced, pentagonal,
        quarter_square, random_matrix, reduce_float, reduce_machine, reduce_within, tapered_product,
        theta_action, theta_constant_sums, theta_series, theta_sums, truncated_theta_constant_sums,
        unreduced_theta_jets,
    };
}

pub mod partitions {
    pub use crate::integers::partitions::{leading_term, partial_sum, rademacher_bound};
}

pub mod poly {
    pub use crate::poly::slices::{
        Composition, Method, Pair, Reversion, Scheme, acos_series, add, adopt_len, all_pairs, asin_series,
        atan_series, binomial_pow_series, binomial_transform, binomial_transform_convolution,
        binomial_transform_direct, borel, build_tree, complex_roots, compose, compose_divide_and_conquer,
        compose_horner, compose_series, convergence_factor, cot_pi_series, deflation, derivative, div_rem,
        div_root, div_series, divide, durand_kerner_step, evaluate, evaluate_each, evaluate_integers,
        evaluate_on_tree, evaluate2, exp_pi_i_series, exp_series_with, exponential_jet, find_roots,
        from_conjugate_roots, from_roots, gauss_period_minpoly, graeffe, integral, interpolate_barycentric,
        interpolate_fast, interpolate_newton, interpolate_on_tree, interpolation_weights, inv_series,
        inverse_borel, lambert_w_from, level_lens, log_series, log1p_series, low, majorant, mul_into,
        mul_low, mul_monic, negated, newton_step, normalise, pow, pow_low, pow_scalar_series, pow_series,
        power_len, product_len, quotient, refine_isolated_root, refine_root, reserve, reversed,
        revert_series, root_bound, root_inclusion, rsqrt_series, scale, set_len, set_sum_term,
        set_with_factorials, shift_left, sinc_series, sqrt_series, sub, swinnerton_dyer,
        swinnerton_dyer_prec, tan_series, taylor_shift, taylor_shift_convolution,
        taylor_shift_divide_and_conquer, taylor_shift_horner, validate_real_roots, validate_roots,
    };
}

pub mod random {
    pub use crate::ball::random::{
        any_bound, any_float, any_real, bound, float, nonzero_float, parameter, precise, rational_in, real,
        wide,
    };
}

pub mod rounded {
    pub use crate::rounded::internal::{
        ACOS, ACOSH, ACOSPI, AI, ASIN, ASINH, ASINPI, ATAN, ATANH, ATANPI, COS, COSH, COSPI, COT, COTH, CSC,
        CSCH, Circular, DIGAMMA, EINT, ERF, ERFC, EXP, EXP2, EXP2M1, EXP10, EXP10M1, EXPM1, GAMMA, LGAMMA,
        LI2, LNGAMMA, LOG, LOG1P, LOG2, LOG2P1, LOG10, LOG10P1, Rule, SEC, SECH, SIN, SINH, SINPI, Signed,
        TAN, TANH, TANPI, Target, Verdict, ZETA, acosu, agm, asinu, atan2, atan2u, beta, circular, compound,
        gamma_inc, gamma_is_negative, jn, pow, powr, root, yn,
    };
}

pub mod series_bounds {
    pub use crate::special::integer_series::bounds::{
        Ratio, estimate_terms, infinite_fraction, partial_fraction,
    };
}

pub mod tables {
    pub use crate::approx::tables::exported::{
        ATAN_TAB1, ATAN_TAB21, ATAN_TAB22, EXP_TAB1, EXP_TAB21, EXP_TAB22, LOG_TAB11, LOG_TAB12, LOG_TAB21,
        LOG_TAB22, SIN_COS_TAB1, SIN_COS_TAB21, SIN_COS_TAB22,
    };
}

pub mod text {
    pub use crate::text::internal::{
        binary, binary_ball, binary_bound, parse_to_nearest, plain_ball, plain_complex, round_digits,
    };
}

pub mod tuning {
    pub use crate::kernel::tuning::{IS_ON, force, own_value};
}

pub mod zeta {
    pub use crate::special::zeta::internal::{
        LerchMethod, Pole, PolylogMethod, Proof, Sample, StieltjesMethod, SummationPlan, auxiliary,
        backlund_bound, bernoulli_tail, count_at_gram_point, exact_count, hurwitz_jet, hurwitz_series,
        integer_power, integer_power_sum, isolate_zero, jet, kernel_derivatives, lerch_by, next_coefficients,
        polylog_jet, polylog_series, power_sum, real_character_series, refine_zero, remainder_bounds,
        riemann_siegel, series_remainder, stieltjes, summed_jet, taylor_bounds, theta_series, truncated_sum,
        turing_blocks, twisted_theta_jet, twisted_theta_series, twisted_z_jet, twisted_z_series, z_series,
        zeta_bound,
    };

    pub mod cuts {
        pub use crate::special::zeta::internal::cuts::{derivatives, hurwitz, polylog};
    }

    pub mod dirichlet {
        pub use crate::special::zeta::internal::dirichlet::{
            HurwitzTable, LMethod, TableShape, l_by_product, l_by_residues, l_jet, l_rational, l_series,
            l_values,
        };
    }

    pub mod platt {
        pub use crate::special::zeta::internal::platt::{
            Contour, Interpolation, Lattice, Multieval, beta, gamma_aliasing, interpolation_tail,
            lambda_aliasing, pole_term, scaled_lambda, taylor_remainder, zeros_in_one_window, zeros_on_grid,
        };
    }
}
