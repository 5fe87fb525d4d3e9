//! The standard traits of the public types.

use crate::{testing::*, *};

/// Compiles only if the types can be sent to and shared with other threads.
macro_rules! thread_safe {
    ($($kind:ty),*) => {
        const fn check<T: Send + Sync>() {}
        $(const _: () = check::<$kind>();)*
    };
}
thread_safe! {
    Int, Rational, IntPoly, Rng, Error, Arf, Upper, Lower, Arb, Acb, At<'static, Arb>, Accuracy, Style,
    Poly<Arb>, Poly<Acb>, Roots, Matrix<Arb>, Matrix<Acb>, Matrix<Bit>, Window<'static, Arb>, Lu<Arb>, Qr<Acb>, RealRoot, Eigen,
    InvariantSubspace, QrOptions, Dft, Integral, IntegrationOptions, Interval, NewtonRegion, RootLimits,
    Subinterval, DiscreteLog, DirichletGroup, DirichletCharacter, IntegerSeries, ModularMatrix, F64Options
}

#[test]
fn integers_and_fractions_parse_what_they_print() {
    cases(300, |rng| {
        let x = float(rng, 200, 200).to_rational().unwrap();
        assert_eq!(x.numerator().to_string().parse().as_ref(), Ok(x.numerator()));
        assert_eq!(x.to_string().parse(), Ok(x));
    });
    assert_eq!(" +6 / -4\n".parse(), Rational::new(-3, 2));
    assert_eq!("1/0".parse::<Rational>(), Err(Error::Domain("the denominator is zero")));
    for (text, position) in [("", 0), ("-", 1), ("+-1", 1), ("1.5", 1), ("1 2", 1), ("1/", 2), ("1/2/3", 3)] {
        assert_eq!(text.parse::<Rational>(), Err(Error::Parse { cause: "expected a digit", position }));
    }
}

#[test]
fn floats_parse_only_exactly() {
    cases(300, |rng| {
        let x = float(rng, 200, 200);
        assert_eq!(x.to_decimal(600).parse(), Ok(x));
    });
    assert_eq!("1e300".parse(), Ok(Arf::from(Int::from(10).pow(300))));
    assert_eq!("-inf".parse(), Ok(Arf::NEG_INFINITY));
    assert!("nan".parse::<Arf>().unwrap().is_nan());
    assert_eq!("1e99999999999999999999".parse::<Arf>(), Err(Error::TooLarge));
    for text in ["0.1", "1e-99999999999999", "1 +/- 1", "1e30 +/- 1", "x"] {
        assert!(text.parse::<Arf>().is_err(), "{text}");
    }
}

#[test]
fn balls_keep_all_the_digits_given() {
    for count in [1, 18, 19, 20, 100, 3000] {
        let text = format!("0.{}", "3".repeat(count));
        let x: Arb = text.parse().unwrap();
        let value =
            Rational::new(text[2..].parse::<Int>().unwrap(), Int::from(10).pow(count as u64)).unwrap();
        assert!(x.contains_rational(&value) && x.rel_accuracy_bits() as f64 > 3.33 * count as f64 + 4.0);
        let z: Acb = format!("2 - {text}*I").parse().unwrap();
        assert!(z.re == Arb::from(2) && (-&z.im).contains_rational(&value) && z.im.rad <= x.rad);
    }
}

#[test]
fn standard_integers_convert_exactly_to_their_limits() {
    macro_rules! check {
        ($($kind:ty),*) => {$(
            for (limit, beyond) in [(<$kind>::MIN, -1i64), (<$kind>::MAX, 1)] {
                assert_eq!(Int::from(limit).to_string(), limit.to_string());
                assert_eq!(Rational::from(limit).to_string(), limit.to_string());
                assert_eq!(<$kind>::try_from(Int::from(limit)), Ok(limit));
                assert_eq!(<$kind>::try_from(Arf::from(limit)), Ok(limit));
                assert_eq!(<$kind>::try_from(Arb::from(limit)), Ok(limit));
                assert_eq!(<$kind>::try_from(Acb::from(limit)), Ok(limit));
                assert_eq!(<$kind>::try_from(Int::from(limit) + beyond), Err(Error::TooLarge));
            }
        )*};
    }
    check!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
}

#[test]
fn no_conversion_rounds() {
    assert_eq!(f32::try_from(Arb::from(f64::from(0.1f32))), Ok(0.1));
    assert_eq!(f64::try_from(Arb::from(0.1)), Ok(0.1));
    assert_eq!(f64::try_from(Arf::pow2(-1074)), Ok(5e-324));
    assert_eq!(f32::try_from(Arf::INFINITY), Ok(f32::INFINITY));
    assert!(f32::try_from(Arb::from(0.1)).is_err() && f32::try_from(Arf::pow2(128)).is_err());
    assert!(f64::try_from(Arf::pow2(-1075)).is_err() && f64::try_from(Int::from(u64::MAX)).is_err());
    assert!(f64::try_from(Arb::pi(30)).is_err() && f64::try_from(Acb::i()).is_err());
    assert!(i64::try_from(Arf::from(0.5)).is_err());
    assert_eq!(i64::try_from(Arf::NAN), Err(Error::NotFinite));
    assert_eq!(u128::try_from(Arf::pow2(i64::MAX)), Err(Error::TooLarge));
}

#[test]
fn literals_need_no_type() {
    assert_eq!(Arb::from(3), Arb::from(3.0));
    assert_eq!(Acb::new(-3, 0.1).im, Arb::from(0.1f64));
    assert_eq!(Upper::from(1 << 40), Upper::pow2(40));
}

#[cfg(feature = "serde")]
mod serde {
    use std::fmt::Debug;

    use ::serde::{Serialize, de::DeserializeOwned};
    use serde_json::{from_str, to_string};

    use super::*;

    fn survives<T: Serialize + DeserializeOwned + PartialEq + Debug>(x: T) {
        assert_eq!(from_str::<T>(&to_string(&x).unwrap()).unwrap(), x);
    }

    #[test]
    fn values_come_back_whole() {
        cases(200, |rng| {
            let [rows, cols] = [(); 2].map(|()| pick(rng, &[0, 1, 3]));
            survives(float(rng, 300, 1 << 40));
            survives(real(rng, 300, 1 << 40).rad.clone());
            survives(Poly::from((0..rows).map(|_| real(rng, 300, 100)).collect::<Vec<_>>()));
            survives(Matrix::from_fn(rows, cols, |_, _| complex(rng, 300, 100)));
        });
        survives(Arb::new(Arf::NEG_INFINITY, Upper::INFINITY));
    }

    #[test]
    fn the_stored_form_is_fixed() {
        let z = Acb::new(Arb::new(1.5.into(), Upper::pow2(-4)), -1);
        let text = r#"[1,[[["3 -1 1 -4","-1 0 0 0"]]]]"#;
        assert_eq!(to_string(&Matrix::from_fn(1, 1, |_, _| z.clone())).unwrap(), text);
        assert_eq!(to_string(&Poly::variable(Arb::zero())).unwrap(), r#"["0 0 0 0","1 0 0 0"]"#);
    }

    #[test]
    fn a_damaged_value_is_an_error() {
        for text in [r#""3 -1 1""#, r#""3 -1 -1 0""#, r#""3 -1 1 g""#, r#""""#, "1.5"] {
            assert!(from_str::<Arb>(text).is_err(), "{text}");
        }
        assert!(from_str::<Acb>(r#"["1 0 0 0"]"#).is_err());
        assert!(from_str::<Poly<Arb>>(r#"["1 0 0 0","1 0"]"#).is_err());
        assert!(from_str::<Matrix<Arb>>(r#"[1,[["1 0 0 0"],[]]]"#).is_err());
        assert!(from_str::<Matrix<Arb>>("[18446744073709551615,[[],[]]]").is_err());
    }
}

#[test]
fn shifts_scales_and_slopes_of_polynomials_are_exact_on_small_integers() {
    let poly = |c: &[i64]| Poly::from(c.iter().map(|&c| Arb::from(c)).collect::<Vec<_>>());
    // (x - 2) (x - 1 - 3i) (x - 1 + 3i)
    let f = Poly::from_conjugate_roots(&[Arb::from(2)], &[Acb::new(1, 3)], 64);
    assert_eq!(f, poly(&[-20, 14, -4, 1]));
    assert_eq!(f.scale(&Arb::from(-2), 64), poly(&[40, -28, 8, -2]));
    assert_eq!(f.evaluate_with_derivative(&Acb::i(), 64), (Acb::new(-16, 13), Acb::new(11, -8)));
    assert_eq!(f.shift_left(2), Ok(poly(&[0, 0, -20, 14, -4, 1])));
    assert_eq!(f.shift_left(usize::MAX), Err(Error::TooLarge));
    assert_eq!(poly(&[]).shift_left(usize::MAX), Ok(poly(&[])));
    assert_eq!(f.shift_right(2), poly(&[-4, 1]));
    assert!(f.shift_right(4).is_zero() && f.shift_right(usize::MAX).is_zero());
}

#[test]
fn series_in_half_turns_agree_with_those_in_radians() {
    let x = Poly::variable(Acb::new(0.25, -1));
    let accurate = |f: &Poly<Acb>| (0..5).all(|k| f.coefficient(k).rel_accuracy_bits() > 40);
    let agree = |f: Poly<Acb>, g: Poly<Acb>| f.overlaps(&g) && accurate(&f) && accurate(&g);
    assert!(agree(x.sinc_pi_series(5, 64), x.scale(&Acb::pi(99), 99).sinc_series(5, 99)));
    assert!(agree(x.exp_pi_i_series(5, 64), x.scale(&Acb::new(0, Arb::pi(99)), 99).exp_series(5, 99)));
}

#[test]
fn only_a_positive_definite_matrix_has_that_inverse() -> Result<()> {
    let a = Matrix::<Arb>::from_rows([[2, 1], [1, 1]])?;
    assert_eq!(a.inverse_positive_definite(64), Matrix::from_rows([[1, -1], [-1, 2]]));
    let negative = a.scale(&Arb::from(-3), 64);
    assert_eq!(negative, Matrix::from_rows([[-6, -3], [-3, -3]])?);
    assert_eq!(negative.inverse_positive_definite(64), Err(Error::Singular));
    Ok(())
}

#[test]
fn errors_say_what_went_wrong() {
    use crate::{Error, proofs::Obstacle};
    let texts: [&dyn std::error::Error; 4] = [
        &Error::Parse { cause: "a digit is missing", position: 3 },
        &Error::NoConvergence { prec: 64 },
        &Error::Domain("the base must be positive"),
        &Obstacle::WorkLimit,
    ];
    assert_eq!(
        texts.map(|error| error.to_string()),
        [
            "a digit is missing at byte 3",
            "not accurate enough at 64 bits of precision",
            "the base must be positive",
            "the cap on the work was reached"
        ]
    );
}
