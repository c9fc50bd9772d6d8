//! The sampler as its callers see it.

use std::ops::ControlFlow;

use super::measure::quantile_degrees;
use super::{Control, DegreeSequence, Edge, Stream};
use crate::base::error::Error;
use crate::base::report::{Guarantee, Report};
use crate::exact::powerlaw::PowerLaw;
use crate::graph::Graph;
use crate::oracle::{self, all_graphs, canonical, repeated};

pub(super) fn sampler(degrees: &[u32]) -> PowerLaw {
    PowerLaw::new(&DegreeSequence::new(degrees).unwrap()).unwrap()
}

fn draw(sampler: &PowerLaw, seed: u64, budget: u64, threads: usize) -> Option<(Vec<Edge>, Report)> {
    sampler.draw(Stream::new(seed), budget, threads, &mut Control::default()).unwrap()
}

/// The mean of some fields of the report, over seeds `0..samples`.
pub(super) fn means<const N: usize>(
    sampler: &PowerLaw,
    samples: u64,
    names: [&str; N],
) -> [f64; N] {
    let mut sums = [0.0; N];
    for seed in 0..samples {
        let (_, report) = draw(sampler, seed, u64::MAX, 1).unwrap();
        sums.iter_mut().zip(names).for_each(|(sum, name)| *sum += report.real(name).unwrap());
    }
    sums.map(|sum| sum / samples as f64)
}

#[test]
fn every_small_sequence_is_realised() {
    for degrees in (0..=6).flat_map(oracle::falling_sequences) {
        if !all_graphs(&degrees).is_empty() {
            let (edges, _) = draw(&sampler(&degrees), 1, 1_000_000, 1).unwrap();
            oracle::assert_realizes(&degrees, &edges, false);
        }
    }
}

#[test]
fn samples_are_uniform_with_degrees_in_any_order() {
    let degrees = [1, 2, 0, 1, 4, 1, 1, 0, 3, 1, 1, 1];
    let ranking = DegreeSequence::new(&degrees).unwrap().ranking().unwrap();
    let (sampler, mut steps) = (sampler(&degrees), 0);
    let graphs = (0..50_000).map(|seed| {
        let (edges, report) = draw(&sampler, seed, u64::MAX, 1).unwrap();
        steps += report.count("steps").unwrap();
        canonical(Graph::from_ranks(&ranking, edges, &mut Control::default()).unwrap().edges())
    });
    oracle::assert_uniform("samples", &all_graphs(&degrees), graphs);
    assert!(steps >= 2000, "{steps}");
}

#[test]
fn the_thread_count_changes_neither_graph_nor_report() {
    // Threads across batches of attempts, across attempts, and also within them.
    let cases = [
        (vec![5; 8], 8),
        (quantile_degrees(1 << 13, 2), 8),
        (quantile_degrees(1 << 18, 2), 1),
        (quantile_degrees(1 << 19, 1), 3),
    ];
    let mut shares = Vec::new();
    for (degrees, seeds) in cases {
        let sampler = sampler(&degrees);
        shares.extend([2, 6].map(|threads| sampler.share_threads(threads)));
        for seed in 0..seeds {
            let alone = draw(&sampler, seed, u64::MAX, 1).unwrap();
            oracle::assert_realizes(&degrees, &alone.0, false);
            for threads in [0, 2, 6] {
                assert!(draw(&sampler, seed, u64::MAX, threads).unwrap() == alone);
            }
        }
    }
    assert!([(6, 1), (1, 2), (3, 2)].iter().all(|share| shares.contains(share)), "{shares:?}");
}

#[test]
fn the_report_accounts_for_every_attempt_and_the_budget_is_kept() {
    let sampler = sampler(&quantile_degrees(1 << 11, 2));
    let mut totals = [0; 5];
    for seed in 0..100 {
        let sample = draw(&sampler, seed, u64::MAX, 1);
        let report = &sample.as_ref().unwrap().1;
        assert_eq!((report.method(), report.guarantee()), ("inc-powerlaw", Guarantee::Exact));
        let sum = |suffix: &str| -> u64 {
            let names = report.fields().iter().filter(|field| field.0.ends_with(suffix));
            names.map(|field| report.count(field.0).unwrap()).sum()
        };
        assert_eq!(sum("_rejections") + 1, sum("attempts"));
        assert!(sum("steps") <= sum("_switchings"));
        for (phase, total) in (1..).zip(&mut totals) {
            *total += sum(&format!("phase{phase}_switchings"));
        }
        assert!(draw(&sampler, seed, sum("attempts"), 2) == sample);
        assert!(draw(&sampler, seed, sum("attempts") - 1, 2).is_none());
    }
    assert!([0, 1, 2, 4].iter().all(|&phase| totals[phase] >= 20), "{totals:?}");
}

#[test]
fn hopeless_sequences_are_foreseen_and_use_up_their_budget() {
    let hopeless = [
        vec![9; 10],
        vec![99; 100],
        vec![100; 2000],
        repeated(&[(5000, 1), (1, 5000)]),
        repeated(&[(3000, 20), (20, 3000)]),
        repeated(&[(2000, 10), (1, 100_000)]),
    ];
    for degrees in hopeless {
        let forecast = PowerLaw::forecast(&DegreeSequence::new(&degrees).unwrap());
        assert!(forecast.attempts > 1e9 && forecast.nanoseconds > 1e12, "{forecast:?}");
        assert!(draw(&sampler(&degrees), 1, 5, 2).is_none());
    }
}

#[test]
fn an_endless_search_can_be_cancelled() {
    for threads in [1, 3] {
        let mut calls = 0;
        let mut control = Control::unthrottled(|_| {
            calls += 1;
            if calls < 100 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        let result = sampler(&[99; 100]).draw(Stream::new(1), u64::MAX, threads, &mut control);
        assert!(matches!(result, Err(Error::Cancelled)));
    }
}

#[test]
fn forecasts_are_within_a_factor_of_two() {
    let cases = [
        vec![3; 6],
        vec![6; 20],
        vec![3; 1000],
        vec![8; 1000],
        repeated(&[(200, 1), (1, 4000)]),
        repeated(&[(8, 4), (1, 120)]),
        quantile_degrees(1 << 8, 2),
        quantile_degrees(1 << 12, 1),
        quantile_degrees(1 << 12, 2),
    ];
    for degrees in cases {
        let sampler = sampler(&degrees);
        let ([attempts], forecast) = (means(&sampler, 100, ["attempts"]), sampler.forecast);
        assert!((0.5..2.0).contains(&(attempts / forecast.attempts)), "{attempts}, {forecast:?}");
    }
}
