//! Estimates against known counts, and the fields that say how far to trust them.

use std::ops::ControlFlow;

use super::*;
use crate::base::error::{Error, Infeasible, Result};
use crate::oracle::{falling_sequences, graphs_of, is_connected, repeated};
use crate::sequential::{CountEstimate, CountOptions, count_graphs};

fn options(connected: bool, samples: u64) -> CountOptions {
    CountOptions::default().connected(connected).samples(samples).seed(1).threads(1)
}

fn count(degrees: &[u32], options: &CountOptions) -> Result<CountEstimate> {
    count_graphs(&DegreeSequence::new(degrees)?, options, &mut Control::default())
}

fn agrees(estimate: &CountEstimate, count: f64) -> bool {
    (estimate.log_count - count.ln()).abs() <= 4.5 * estimate.standard_error + 1e-9
}

#[test]
fn cubic_graphs_are_counted() {
    for (n, graphs) in [(8, 19355.0), (10, 11180820.0), (12, 11555272575.0)] {
        let estimate = count(&vec![3; n], &options(false, 200_000)).unwrap();
        assert!(agrees(&estimate, graphs), "{estimate:?}");
        assert!(!agrees(&estimate, 1.02 * graphs), "{estimate:?}");
        assert_eq!(estimate.report.warning(), None);
    }
}

#[test]
fn cycles_and_trees_are_counted() {
    let factorial = |n: u32| (1..=n).map(f64::from).product::<f64>();
    let cycles = count(&[2; 20], &options(true, 50_000)).unwrap();
    assert!(agrees(&cycles, factorial(19) / 2.0), "{cycles:?}");
    let trees =
        count(&repeated(&[(4, 1), (3, 2), (2, 3), (1, 6)]), &options(true, 50_000)).unwrap();
    assert!(agrees(&trees, factorial(10) / (6.0 * 2.0 * 2.0)), "{trees:?}");
    assert!(cycles.standard_error.max(trees.standard_error) < 0.02);
}

#[test]
fn every_small_sequence_agrees_with_enumeration() {
    for degrees in (0..=7).flat_map(falling_sequences) {
        for connected in [false, true] {
            let graphs = graphs_of(&degrees, connected).len();
            match count(&degrees, &options(connected, 2_000)) {
                Ok(estimate) => {
                    assert!(agrees(&estimate, graphs as f64), "{degrees:?} {estimate:?}")
                }
                Err(error) => assert!(graphs == 0 && matches!(error, Error::Infeasible(_))),
            }
        }
    }
}

#[test]
fn the_standard_error_is_the_spread_between_seeds() {
    let score = |seed: u64| {
        let estimate = count(&[3; 8], &options(false, 500).seed(seed)).unwrap();
        (estimate.log_count - 19355f64.ln()) / estimate.standard_error
    };
    let mean_square = (0..400).map(|seed| score(seed).powi(2)).sum::<f64>() / 400.0;
    assert!((0.7..1.35).contains(&mean_square), "{mean_square}");
}

#[test]
fn the_estimate_summarises_the_numbered_samples_on_any_thread_count() {
    let (degrees, samples) = (repeated(&[(4, 2), (2, 6), (1, 4)]), 9_001);
    let sampler = sampler(&degrees);
    let weights: Vec<f64> = (0..samples)
        .map(|index| draw(&sampler, Stream::new(1).child(index)))
        .filter(|(edges, _)| is_connected(degrees.len(), edges))
        .map(|(_, log_weight)| log_weight.exp())
        .collect();
    let (sum, squares) = weights.iter().fold((0.0, 0.0), |(s, q), w| (s + w, q + w * w));
    let (n, mean) = (samples as f64, sum / samples as f64);

    let estimate = count(&degrees, &options(true, samples)).unwrap();
    for (name, value, expected) in [
        ("log_count", estimate.log_count, mean.ln()),
        ("effective_sample_size", estimate.effective_sample_size, sum * sum / squares),
        (
            "standard_error",
            estimate.standard_error,
            ((squares / n - mean * mean) / (n - 1.0)).sqrt() / mean,
        ),
    ] {
        assert!((value / expected - 1.0).abs() < 1e-10, "{name}: {value}, not {expected}");
        assert_eq!(estimate.report.real(name), Some(value));
    }
    assert_eq!(estimate.report.count("connected_samples"), Some(weights.len() as u64));
    for threads in [0, 2, 5] {
        assert_eq!(count(&degrees, &options(true, samples).threads(threads)).unwrap(), estimate);
    }
}

#[test]
fn the_reported_seed_repeats_an_unseeded_run() {
    let unseeded = options(true, 100).seed(None);
    let first = count(&[3; 10], &unseeded).unwrap();
    assert_ne!(count(&[3; 10], &unseeded).unwrap().report.seed(), first.report.seed());
    assert_eq!(count(&[3; 10], &unseeded.seed(first.report.seed())).unwrap(), first);
}

#[test]
fn doubtful_estimates_carry_a_warning() {
    let uneven = count(&repeated(&[(70, 20), (30, 30), (5, 100)]), &options(false, 300)).unwrap();
    assert!(uneven.report.warning().unwrap().contains("effective sample size"));

    let trees = count(&repeated(&[(3, 300), (1, 302)]), &options(true, 200)).unwrap();
    assert!(trees.report.warning().unwrap().contains("no sample of 200 was connected"));
    let fields = (trees.log_count, trees.standard_error, trees.effective_sample_size);
    assert_eq!(fields, (f64::NEG_INFINITY, f64::INFINITY, 0.0));

    let single = count(&[3; 8], &options(false, 1)).unwrap();
    assert!(single.standard_error.is_infinite() && single.report.warning().is_some());
}

#[test]
fn impossible_requests_are_refused() {
    let refusal = |degrees: &[u32], samples| count(degrees, &options(true, samples)).unwrap_err();
    assert!(matches!(refusal(&[1, 1], 0), Error::InvalidArgument(_)));
    assert!(matches!(refusal(&[1, 3, 3, 3], 9), Error::Infeasible(Infeasible::ErdosGallai { .. })));
    assert!(matches!(refusal(&[1; 4], 9), Error::Infeasible(Infeasible::TooFewEdges { .. })));
    assert!(matches!(refusal(&[u32::MAX - 1, 0], 9), Error::Infeasible(_)));
}

#[test]
fn an_endless_count_can_be_cancelled() {
    for threads in [1, 3] {
        let mut control = Control::unthrottled(|progress| {
            if progress.fraction > 0.0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        let sequence = DegreeSequence::new(&[3; 8]).unwrap();
        let outcome =
            count_graphs(&sequence, &options(true, u64::MAX).threads(threads), &mut control);
        assert!(matches!(outcome, Err(Error::Cancelled)));
    }
}
