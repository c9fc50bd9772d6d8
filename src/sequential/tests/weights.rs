//! The weights are those of the definition, and they make the samples uniform.

use std::collections::HashMap;
use std::ops::ControlFlow;

use statrs::function::factorial::ln_factorial;

use super::*;
use crate::base::error::Error;
use crate::base::report::Guarantee;
use crate::graph::Graph;
use crate::oracle::{FALSE_ALARM, all_graphs, assert_realizes, canonical, repeated, uniformity_p};

/// The parts of a weight, recomputed from the edges in the order chosen.
#[derive(Default)]
struct Replay {
    log_orders: f64,
    log_chance: f64,
    /// What `log_chance` would be if every vertex but the neighbours were a candidate.
    log_chance_without_threshold: f64,
}

impl Replay {
    fn new(degrees: &[u32], edges: &[Edge]) -> Self {
        let (mut graph, mut replay) = (Partial::new(degrees), Self::default());
        for turn in edges.chunk_by(|a, b| a[0] == b[0]) {
            let taken = turn[0][0];
            assert_eq!(turn.len(), graph.residual[taken as usize] as usize, "a broken turn");
            replay.log_orders += ln_factorial(turn.len() as u64);
            let mut free_stubs = graph.residual.iter().sum::<u32>() - turn.len() as u32;
            for &edge in turn {
                let stubs = graph.candidate_stubs(taken);
                let chosen = stubs[edge[1] as usize];
                let log_share = |total: u32| (f64::from(chosen) / f64::from(total)).ln();
                replay.log_chance += log_share(stubs.iter().sum());
                replay.log_chance_without_threshold += log_share(free_stubs);
                free_stubs -= chosen;
                graph.join(edge);
            }
        }
        replay
    }
}

#[test]
fn the_weight_is_the_defined_one() {
    let mut rng = Stream::new(4).rng();
    for seed in 0..60 {
        let degrees = awkward_degrees(2 + rng.below(50), &mut rng);
        let (edges, log_weight) = draw(&sampler(&degrees), Stream::new(seed));
        let Replay { log_orders, log_chance, .. } = Replay::new(&degrees, &edges);
        assert!((log_weight + log_orders + log_chance).abs() < 1e-8, "{degrees:?}");
    }
}

#[test]
fn equal_choices_give_the_exact_count_as_the_weight() {
    let pairs = 200_000;
    let log_matchings = ln_factorial(2 * pairs) - ln_factorial(pairs) - pairs as f64 * 2f64.ln();
    for (rows, log_count) in [
        (&[(1, 2 * pairs as usize)][..], log_matchings),
        (&[(299, 300)], 0.0),
        (&[(5000, 1), (1, 5000)], 0.0),
        (&[], 0.0),
    ] {
        let (_, log_weight) = draw(&sampler(&repeated(rows)), Stream::new(5));
        assert!((log_weight - log_count).abs() < 1e-6, "{rows:?}: {log_weight}");
    }
}

/// Keeps each sample with a chance in proportion to its weight, and tests the rest for uniformity.
fn weighted_p(degrees: &[u32], reweigh: impl Fn(&[Edge], f64) -> f64) -> f64 {
    let sampler = sampler(degrees);
    let mut known = HashMap::new();
    let weighted = |index| {
        let (edges, log_weight) = draw(&sampler, Stream::new(6).child(index));
        let graph = canonical(&edges);
        (graph, *known.entry(edges).or_insert_with_key(|edges| reweigh(edges, log_weight).exp()))
    };
    let samples: Vec<_> = (0..60_000).map(weighted).collect();
    let largest = samples.iter().map(|(_, weight)| *weight).fold(0.0, f64::max);
    let mut rng = Stream::new(7).rng();
    let kept = samples.into_iter().filter(|(_, weight)| rng.unit() * largest < *weight);
    uniformity_p(&all_graphs(degrees), kept.map(|(graph, _)| graph))
}

#[test]
fn weighted_frequencies_are_uniform() {
    for degrees in [
        &[2, 2, 1, 1][..],
        &[3, 3, 2, 2, 2],
        &[3, 2, 2, 2, 1, 0],
        &[2; 6],
        &[3; 6],
        &[4, 3, 3, 2, 2, 1, 1],
        &[5, 5, 4, 3, 3, 2, 2],
        &[6, 4, 3, 2, 2, 1, 1, 1],
    ] {
        let p = weighted_p(degrees, |_, log_weight| log_weight);
        assert!(p > FALSE_ALARM, "{degrees:?}: p = {p:e}");
    }
}

#[test]
fn wrong_weights_are_caught() {
    let degrees = [4, 3, 3, 2, 2, 1, 1];
    let assert_caught = |fault: &str, log_weight: fn(Replay) -> f64| {
        let p = weighted_p(&degrees, |edges, _| log_weight(Replay::new(&degrees, edges)));
        assert!(p < FALSE_ALARM, "{fault}: p = {p:e}");
    };
    assert_caught("no weight", |_| 0.0);
    assert_caught("no factorials", |replay| -replay.log_chance);
    assert_caught("no threshold", |replay| {
        -replay.log_orders - replay.log_chance_without_threshold
    });
}

#[test]
fn ranks_map_back_to_unsorted_degrees() {
    let degrees = [1, 0, 4, 2, 0, 3, 2, 2];
    let ranking = DegreeSequence::new(&degrees).unwrap().ranking().unwrap();
    let (edges, report) = sampler(&degrees).draw(Stream::new(8), &mut Control::default()).unwrap();
    assert_realizes(
        &degrees,
        Graph::from_ranks(&ranking, edges, &mut Control::default()).unwrap().edges(),
        false,
    );
    assert_eq!((report.method(), report.guarantee()), ("sequential", Guarantee::Weighted));
}

#[test]
fn a_draw_can_be_cancelled_midway() {
    let mut control = Control::unthrottled(|progress| {
        if progress.fraction < 0.5 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    let outcome = sampler(&[4; 30_000]).draw(Stream::new(9), &mut control);
    assert!(matches!(outcome, Err(Error::Cancelled)));
}
