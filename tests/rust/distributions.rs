//! Drawn degree sequences against their laws, and the erased configuration model against its own.

use std::collections::BTreeMap;

use degseq::*;

use crate::oracle::*;
use statrs::distribution::{Binomial, Discrete};

fn draw(law: Distribution, vertices: u64, options: DrawOptions) -> Result<DrawnDegrees> {
    law.draw(vertices, &options.seed(4), &mut Control::default())
}

/// The p-value of `degrees` against `weight` on `min..=max`.
fn fit(degrees: &[u32], min: u32, max: u32, weight: impl Fn(f64) -> f64) -> f64 {
    let mut counts = vec![0; (max - min + 1) as usize];
    degrees.iter().for_each(|degree| counts[(degree - min) as usize] += 1);
    chi_square_p(&counts, &(min..=max).map(|k| weight(k.into())).collect::<Vec<_>>())
}

#[test]
fn power_laws_fit_their_exponent_and_no_other() {
    for (exponent, min, max) in
        [(2.5, 1, 1000), (1.5, 3, 20_000), (1.0, 1, 3000), (0.0, 2, 900), (3.0, 600, 50_000)]
    {
        let drawn =
            draw(Distribution::PowerLaw { exponent, min, max }, 400_000, DrawOptions::default())
                .unwrap();
        let degrees = drawn.sequence.degrees();
        assert_eq!(drawn.sequence.sum() % 2, 0);
        assert!(fit(degrees, min, max, |k| k.powf(-exponent)) > FALSE_ALARM, "{exponent}");
        assert!(fit(&degrees[..20_000], min, max, |k| k.powf(-exponent)) > FALSE_ALARM, "order");
        assert!(fit(degrees, min, max, |k| k.powf(-exponent - 0.15)) < 1e-9, "{exponent}");
    }
}

#[test]
fn heavy_tails_have_their_mean_and_fit_their_law() {
    for (exponent, min, max, mean) in [
        (2.5, 1, 1000, 5.0),
        (2.1, 1, 10_000, 2.1),
        (2.5, 0, 50, 20.0),
        (1.0, 4, 5000, 900.0),
        (2.0, 1, 9000, 30.0),
    ] {
        let drawn = draw(
            Distribution::HeavyTail { exponent, min, max, mean },
            200_000,
            DrawOptions::default(),
        )
        .unwrap();
        assert_eq!(f64::from(drawn.sequence.sum()), 200_000.0 * mean);
        let mu = drawn.report.real("mu").unwrap();
        let weight = |k: f64| (k + mu).powf(-exponent);
        let moment =
            |power| (min..=max).map(|k| weight(k.into()) * f64::from(k).powi(power)).sum::<f64>();
        assert!((moment(1) / moment(0) / mean - 1.0).abs() < 1e-7, "{exponent}, {mean}");
        assert!(
            fit(drawn.sequence.degrees(), min, max, weight) > FALSE_ALARM,
            "{exponent}, {mean}"
        );
        assert!(mean != 5.0 || (mu - 1.849_377).abs() < 1e-4, "gengraph's value: {mu}");
    }
}

#[test]
fn a_mean_that_distorts_the_law_gets_a_warning() {
    let warns = |max| {
        let law = Distribution::HeavyTail { exponent: 1.5, min: 1, max, mean: 5.0 };
        draw(law, 10_000, DrawOptions::default()).unwrap().report.warning().is_some()
    };
    assert!(warns(u32::MAX) && !warns(1000));
}

#[test]
fn binomials_start_at_their_minimum_and_stop_at_their_maximum() {
    for max in [6, 40] {
        let drawn = draw(
            Distribution::Binomial { min: 2, max, mean: 5.0 },
            100_000,
            DrawOptions::default(),
        )
        .unwrap();
        let [right, wrong] = [3e-5, 3.1e-5].map(|p| {
            fit(drawn.sequence.degrees(), 2, max, |k| {
                Binomial::new(p, 100_000).unwrap().pmf(k as u64 - 2)
            })
        });
        assert!(right > FALSE_ALARM && wrong < 1e-9, "{right:e}, {wrong:e}");
    }
}

#[test]
fn an_odd_regular_sum_moves_one_degree_and_says_so() {
    let regular =
        |degree, n| draw(Distribution::Regular { degree }, n, DrawOptions::default()).unwrap();
    assert_eq!(regular(3, 10).sequence.degrees(), [3; 10]);
    let odd = regular(3, 9);
    assert_eq!((odd.sequence.sum(), odd.sequence.classes().len()), (26, 2));
    assert!(odd.report.warning().is_some());
    assert_eq!(regular(1, 3).sequence.sum(), 4);
}

#[test]
fn redraws_reach_a_requirement_or_end() {
    let law = Distribution::PowerLaw { exponent: 1.5, min: 1, max: 99 };
    let require = |requirement| DrawOptions::default().require(requirement);
    let drawn = draw(law, 100, require(Requirement::Connectable)).unwrap();
    assert!(drawn.sequence.check_connectable().is_ok() && drawn.report.count("draws") > Some(1));
    let sparse = Distribution::PowerLaw { exponent: 4.0, min: 1, max: 99 };
    assert!(draw(sparse, 1000, require(Requirement::Graphical)).is_ok());
    let error = draw(sparse, 1000, require(Requirement::Connectable).max_draws(30)).unwrap_err();
    assert!(error.to_string().contains("30 draws") && error.to_string().contains("too few edges"));
}

#[test]
fn impossible_laws_are_refused() {
    for law in [
        Distribution::PowerLaw { exponent: 2.0, min: 0, max: 9 },
        Distribution::PowerLaw { exponent: f64::NAN, min: 1, max: 9 },
        Distribution::PowerLaw { exponent: 1.0, min: 1, max: u32::MAX },
        Distribution::PowerLaw { exponent: 2.0, min: 5, max: 4 },
        Distribution::HeavyTail { exponent: 2.0, min: 1, max: 9, mean: 5.0 },
        Distribution::HeavyTail { exponent: 2.0, min: 1, max: 9, mean: 1.0 },
        Distribution::Binomial { min: 1, max: 900, mean: 500.0 },
    ] {
        assert!(
            matches!(draw(law, 100, DrawOptions::default()), Err(Error::InvalidArgument(_))),
            "{law:?}"
        );
    }
    let wide = Distribution::PowerLaw { exponent: 1.01, min: 1, max: u32::MAX };
    assert!(matches!(draw(wide, 1_000_000, DrawOptions::default()), Err(Error::TooLarge(_))));
}

/// The 15 pairings of (3, 2, 1) fall into three outcomes: 6, 6 and 3 of them.
#[test]
fn the_common_method_follows_its_pairings_and_reports_its_losses() {
    let sequence = DegreeSequence::new(&[3, 2, 1]).unwrap();
    let mut counts = BTreeMap::new();
    for seed in 0..15_000 {
        let Sample { graph, report, .. } =
            erased_configuration(&sequence, seed, &mut Control::default()).unwrap();
        let fields =
            ["erased_loops", "erased_repeats", "lost_vertices", "lost_edges", "changed_degrees"];
        *counts
            .entry((canonical(graph.edges()), fields.map(|name| report.count(name).unwrap())))
            .or_insert(0) += 1;
    }
    let outcomes = [
        (vec![[0, 1], [0, 2]], [0, 1, 0, 1, 2]),
        (vec![[0, 1], [1, 2]], [1, 0, 0, 1, 1]),
        (vec![[0, 2]], [2, 0, 1, 2, 2]),
    ];
    assert!(counts.keys().eq(&outcomes), "{counts:?}");
    let counts: Vec<u64> = counts.into_values().collect();
    assert!(chi_square_p(&counts, &[6.0, 6.0, 3.0]) > FALSE_ALARM);
    assert!(chi_square_p(&counts, &[1.0; 3]) < 1e-12);
}
