//! Every unweighted method against the enumeration of all graphs, through the public API.

use degseq::{DegreeSequence, Guarantee, Heuristic, Method, SampleOptions, Sampler, StartGraph};

use crate::oracle::*;

/// Not all are sorted, so the return from ranks to vertices is tested too.
const CONNECTABLE: [&[u32]; 27] = [
    &[1, 2, 2, 1],
    &[3, 2, 2, 2, 3],
    &[3, 2, 2, 2, 1],
    &[2, 2, 2, 2],
    &[2, 2, 2, 2, 2],
    &[2, 2, 2, 2, 2, 2],
    &[2, 2, 2, 2, 2, 2, 2],
    &[3, 3, 3, 3, 3, 3],
    &[4, 4, 4, 4, 4, 4],
    &[1, 3, 1, 3, 2, 2],
    &[4, 3, 3, 2, 1, 1],
    &[2, 3, 2, 3, 2, 2],
    &[4, 4, 3, 3, 2, 2],
    &[5, 2, 2, 2, 2, 1],
    &[4, 3, 2, 2, 1, 1, 1],
    &[3, 3, 3, 2, 1, 1, 1],
    &[5, 5, 4, 4, 4, 3, 1],
    &[4, 2, 2, 2, 2, 2, 2],
    &[6, 5, 5, 5, 5, 4, 1, 1],
    &[4, 4, 4, 2, 1, 1, 1, 1],
    &[1, 2, 2, 2, 2, 2, 1],
    &[3, 1, 2, 1, 2, 2, 1],
    &[3, 3, 2, 1, 1, 1, 1],
    &[3, 3, 2, 2, 1, 1, 1, 1],
    // Most graphs of these three are disconnected.
    &[3, 3, 3, 2, 1, 1, 1, 1, 1],
    &[4, 3, 3, 2, 1, 1, 1, 1, 1, 1],
    &[3, 3, 3, 3, 1, 1, 1, 1, 1, 1],
];

const NOT_CONNECTABLE: [&[u32]; 4] =
    [&[1, 1, 1, 1], &[2, 0, 2, 2, 2], &[2, 1, 1, 1, 1, 1, 1], &[4, 2, 2, 2, 1, 1, 0]];

fn draws(
    degrees: &[u32],
    options: &SampleOptions,
    count: usize,
    guarantee: Guarantee,
) -> impl Iterator<Item = Edges> {
    let sampler =
        Sampler::new(DegreeSequence::new(degrees).unwrap(), &options.clone().seed(7)).unwrap();
    (0..count as u64).map(move |index| {
        let sample = sampler.sample(index).unwrap();
        assert_eq!(sample.report.guarantee(), guarantee);
        canonical(sample.graph.edges())
    })
}

fn check(
    degrees: &[u32],
    connected: bool,
    options: SampleOptions,
    least: usize,
    guarantee: Guarantee,
) {
    let (graphs, options) = (graphs_of(degrees, connected), options.connected(connected));
    let count = least.max(10 * graphs.len());
    assert_uniform(
        &format!("{degrees:?} {options:?}"),
        &graphs,
        draws(degrees, &options, count, guarantee),
    );
}

fn switching() -> SampleOptions {
    SampleOptions::default().method(Method::Switching)
}

#[test]
fn the_list_has_sequences_whose_graphs_are_mostly_disconnected() {
    let mostly = |degrees: &&[u32]| 2 * graphs_of(degrees, true).len() < all_graphs(degrees).len();
    assert!(CONNECTABLE.into_iter().filter(mostly).count() >= 3);
}

#[test]
fn the_connected_chain_is_uniform() {
    for degrees in CONNECTABLE {
        check(degrees, true, switching(), 6000, Guarantee::Asymptotic);
    }
}

#[test]
fn the_unconstrained_chain_is_uniform() {
    for degrees in CONNECTABLE[..25].iter().chain(&NOT_CONNECTABLE) {
        check(degrees, false, switching(), 6000, Guarantee::Asymptotic);
    }
}

#[test]
fn the_exact_methods_are_uniform() {
    let exact = SampleOptions::default().method(Method::Exact);
    for degrees in CONNECTABLE {
        check(degrees, true, exact.clone(), 20_000, Guarantee::Exact);
    }
    for degrees in CONNECTABLE.iter().chain(&NOT_CONNECTABLE) {
        check(degrees, false, exact.clone(), 20_000, Guarantee::Exact);
    }
}

#[test]
fn the_known_faults_of_other_tools_are_absent() {
    for (degrees, count) in CONNECTABLE.into_iter().zip([2, 7, 6]) {
        assert_eq!(graphs_of(degrees, true).len(), count);
        check(degrees, true, switching(), 50_000, Guarantee::Asymptotic);
        check(degrees, true, SampleOptions::default(), 50_000, Guarantee::Exact);
    }
}

#[test]
fn a_run_that_is_too_short_is_caught() {
    let (degrees, options) = (CONNECTABLE[9], switching().swaps_per_edge(0.1));
    let p = uniformity_p(
        &graphs_of(degrees, true),
        draws(degrees, &options, 6000, Guarantee::Asymptotic),
    );
    assert!(p < 1e-12, "{p:e}");
}

#[test]
fn every_start_and_asymptotic_heuristic_is_uniform() {
    let starts = [StartGraph::Highest, StartGraph::Random].map(|start| switching().start(start));
    let heuristics =
        [Heuristic::Naive, Heuristic::Doubling].map(|rule| switching().heuristic(rule));
    for options in starts.into_iter().chain(heuristics) {
        for degrees in [CONNECTABLE[5], CONNECTABLE[9], CONNECTABLE[22]] {
            check(degrees, true, options.clone(), 4000, Guarantee::Asymptotic);
        }
    }
}

/// They promise no more than this: every graph, at about the right rate.
#[test]
fn the_approximate_heuristics_are_nearly_uniform() {
    let degrees = CONNECTABLE[9];
    let graphs = graphs_of(degrees, true);
    for (rule, count) in
        [(Heuristic::Gkantsidis, 4000), (Heuristic::Geometric, 4000), (Heuristic::Optimal, 1000)]
    {
        let options = switching().heuristic(rule).swaps_per_edge(2.0);
        let drawn: Vec<_> = draws(degrees, &options, count, Guarantee::Approximate).collect();
        assert_uniform(rule.name(), &graphs, drawn.into_iter());
    }
}

#[test]
fn successive_samples_are_independent() {
    let degrees = CONNECTABLE[1];
    let graphs = graphs_of(degrees, true);
    let pairs: Vec<_> =
        graphs.iter().flat_map(|a| graphs.iter().map(|b| [a.clone(), b.clone()])).collect();
    let drawn: Vec<_> = draws(degrees, &switching(), 10_000, Guarantee::Asymptotic).collect();
    assert_uniform("pairs", &pairs, drawn.chunks(2).map(|pair| [pair[0].clone(), pair[1].clone()]));
}
