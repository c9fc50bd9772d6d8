//! The sampler's contract: feasibility, edge cases, ensembles, reports and cancellation.

use std::ops::ControlFlow;

use degseq::*;

use crate::oracle::*;

const METHODS: [Method; 3] = [Method::Auto, Method::Switching, Method::Exact];

fn sample(degrees: &[u32], options: SampleOptions) -> Result<Sample> {
    Sampler::new(DegreeSequence::new(degrees)?, &options.seed(1))?.sample(0)
}

fn switching() -> SampleOptions {
    SampleOptions::default().method(Method::Switching)
}

fn heavy(vertices: u64) -> DegreeSequence {
    let law = Distribution::HeavyTail { exponent: 2.3, min: 1, max: 300, mean: 4.0 };
    let options = DrawOptions::default().seed(2).require(Requirement::Connectable);
    law.draw(vertices, &options, &mut Control::default()).unwrap().sequence
}

#[test]
fn a_refusal_names_the_condition() {
    let cases: [(&[u32], Infeasible); 8] = [
        (&[1, 2, 2], Infeasible::OddSum { sum: 5 }),
        (&[1, 2, 3], Infeasible::DegreeTooLarge { vertex: 2, degree: 3, others: 2 }),
        (&[2, 0, 0], Infeasible::ErdosGallai { k: 1, demand: 2, supply: 0 }),
        (&[4, 2, 2, 2, 0], Infeasible::ErdosGallai { k: 1, demand: 4, supply: 3 }),
        (&[1, 3, 3, 3], Infeasible::ErdosGallai { k: 2, demand: 6, supply: 5 }),
        (&[3, 3, 1, 3], Infeasible::ErdosGallai { k: 2, demand: 6, supply: 5 }),
        (&[2, 2, 2, 0], Infeasible::IsolatedVertex { vertex: 3 }),
        (&[1, 1, 1, 1], Infeasible::TooFewEdges { edges: 2, vertices: 4 }),
    ];
    for (degrees, cause) in cases {
        let error = connected_graph(degrees, 1).unwrap_err();
        assert!(matches!(&error, Error::Infeasible(found) if *found == cause), "{error}");
        assert_eq!(error.to_string().contains("`connected = false`"), cause.is_graphical());
        assert_eq!(sample(degrees, switching().connected(false)).is_ok(), cause.is_graphical());
    }
}

#[test]
fn limits_are_checked_before_allocating() {
    assert!(matches!(DegreeSequence::new(&[u32::MAX, 1]), Err(Error::TooLarge(_))));
    let rows = [DegreeClass { degree: 2, count: 4_000_000_000 }];
    assert!(matches!(DegreeSequence::from_histogram(&rows), Err(Error::TooLarge(_))));
    assert!(matches!(connected_graph(&[u32::MAX - 1, 0], 1), Err(Error::Infeasible(_))));
}

#[test]
fn a_single_graph_is_returned_as_such() {
    let star = repeated(&[(1, 100_000), (100_000, 1)]);
    for degrees in [&[][..], &[0], &[1, 1], &[3; 4], &[7, 3, 1, 1, 1, 2, 1, 2], &star] {
        for method in METHODS {
            let sample = sample(degrees, SampleOptions::default().method(method)).unwrap();
            assert_eq!(sample.report.method(), "unique");
            assert_realizes(degrees, sample.graph.edges(), true);
        }
    }
}

#[test]
fn dense_graphs_are_shuffled_as_their_complement() {
    let sample = sample(&[750; 1000], switching()).unwrap();
    assert_realizes(&[750; 1000], sample.graph.edges(), true);
    assert_eq!(sample.report.count("movable_edges"), Some(124_500));
    assert!(sample.report.count("attempts").unwrap() < 3_000_000);
}

#[test]
fn a_hub_joined_to_nearly_everything_gets_its_swaps_in_bounded_work() {
    let degrees = repeated(&[(871, 1), (2, 4), (1, 869)]);
    let Sample { graph, report, .. } = sample(&degrees, switching()).unwrap();
    assert_realizes(&degrees, graph.edges(), true);
    assert!(report.count("attempts").unwrap() <= 10 * 874 * 874);
    assert!(report.count("surviving_swaps").unwrap() > 8000 && report.warning().is_none());
}

#[test]
fn a_nearly_rigid_graph_gets_a_cap_and_a_warning() {
    // A threshold graph, with one end moved from its highest vertex to its lowest.
    let mut degrees: Vec<u32> = (0..60).map(|v| v + u32::from(v < 30)).collect();
    (degrees[0], degrees[59]) = (2, 58);
    let Sample { graph, report, .. } = sample(&degrees, switching().swaps_per_edge(10.0)).unwrap();
    assert_realizes(&degrees, graph.edges(), true);
    let [edges, attempts, swaps, shortfall] =
        ["movable_edges", "attempts", "surviving_swaps", "shortfall"]
            .map(|name| report.count(name).unwrap());
    assert!(
        attempts.abs_diff(10 * edges * edges) < 10 && swaps + shortfall == 10 * edges,
        "{report:?}"
    );
    assert!(report.warning().unwrap().contains("nearly rigid"));
    let report = sample(&degrees, SampleOptions::default()).unwrap().report;
    assert_eq!((report.method(), report.warning()), ("trades", None));
}

#[test]
fn the_chain_makes_the_swaps_asked_for_mostly_after_the_freeze() {
    let sequence = heavy(5000);
    for (connected, swaps_per_edge) in [(true, 10.0), (true, 5.0), (false, 10.0)] {
        let options = switching().connected(connected).swaps_per_edge(swaps_per_edge).seed(1);
        let sampler = Sampler::new(sequence.clone(), &options).unwrap();
        for index in 0..20 {
            let Sample { graph, report, .. } = sampler.sample(index).unwrap();
            assert_realizes(sequence.degrees(), graph.edges(), connected);
            let [swaps, warm_up] = ["surviving_swaps", "warm_up_swaps"]
                .map(|name| report.real(name).unwrap() / (swaps_per_edge * 10_000.0));
            assert!(swaps > 0.94 && swaps - warm_up > 0.75, "{report:?}");
            assert!(swaps < 1.05 || report.count("failed_connectivity_tests") > Some(0));
        }
    }
}

#[test]
fn every_heuristic_and_start_gives_a_valid_graph() {
    let sequence = heavy(300);
    for heuristic in [
        Heuristic::Naive,
        Heuristic::Gkantsidis,
        Heuristic::Geometric,
        Heuristic::Optimal,
        Heuristic::Doubling,
    ] {
        let options = SampleOptions::default().heuristic(heuristic).swaps_per_edge(6.0);
        let Sample { graph, report, .. } = sample(sequence.degrees(), options).unwrap();
        assert_realizes(sequence.degrees(), graph.edges(), true);
        let field = |name| report.real(name).unwrap();
        assert!((3200.0..4100.0).contains(&field("surviving_swaps")), "{report:?}");
        let without_isolation =
            (field("attempts") + 600.0 * field("connectivity_tests")) / field("surviving_swaps");
        assert_eq!(field("unit_cost") == without_isolation, heuristic != Heuristic::Doubling);
    }
    let hub_edges = [StartGraph::Highest, StartGraph::Random, StartGraph::Lowest].map(|start| {
        let sample =
            sample(sequence.degrees(), SampleOptions::default().start(start).swaps_per_edge(0.0))
                .unwrap();
        assert_realizes(sequence.degrees(), sample.graph.edges(), true);
        assert_eq!(sample.report.guarantee(), Guarantee::Approximate);
        sample
            .graph
            .edges()
            .iter()
            .filter(|edge| edge.iter().all(|&v| sequence.degrees()[v as usize] >= 10))
            .count()
    });
    assert!(hub_edges[0] > 2 * hub_edges[2], "dense and sparse cores: {hub_edges:?}");
}

#[test]
fn options_that_conflict_are_refused() {
    let default = SampleOptions::default;
    for options in [
        default().swaps_per_edge(f64::NAN),
        default().swaps_per_edge(-1.0),
        default().method(Method::Sequential),
        default().method(Method::Exact).heuristic(Heuristic::Naive),
        default().connected(false).heuristic(Heuristic::Naive),
    ] {
        assert!(matches!(sample(&[2; 6], options), Err(Error::InvalidArgument(_))));
    }
}

#[test]
fn an_ensemble_is_the_same_on_any_thread_count_and_from_any_index() {
    let sequence = heavy(400);
    for options in [
        switching(),
        switching().start(StartGraph::Random),
        switching().method(Method::Sequential).connected(false),
    ] {
        let sampler = |threads| {
            Sampler::new(sequence.clone(), &options.clone().seed(9).threads(threads)).unwrap()
        };
        let expected: Vec<_> =
            (5..25).map(|index| (index, sampler(1).sample(index).unwrap())).collect();
        assert_ne!(expected[0].1.graph, expected[1].1.graph);
        for threads in [0, 1, 2, 7] {
            let mut seen = Vec::new();
            let keep = |index, sample| {
                seen.push((index, sample));
                Ok(())
            };
            sampler(threads).for_each(5..25, &mut Control::default(), keep).unwrap();
            assert!(seen == expected);
        }
    }
}

#[test]
fn one_large_sample_is_the_same_on_two_threads() {
    let sequence = heavy(300_000);
    let [one, two] = [1, 2].map(|threads| {
        sample(sequence.degrees(), switching().swaps_per_edge(5.0).threads(threads)).unwrap()
    });
    assert!(one == two);
}

#[test]
fn a_seed_from_the_system_is_reported_and_reproduces_the_sample() {
    let sequence = heavy(400);
    let draw = |options| Sampler::new(sequence.clone(), &options).unwrap().sample(0).unwrap();
    let (first, second) = (draw(switching()), draw(switching()));
    assert_ne!(first.report.seed(), second.report.seed());
    assert_eq!(draw(switching().seed(first.report.seed())), first);
}

#[test]
fn an_endless_run_reports_progress_and_can_be_cancelled() {
    for (threads, count) in [(1, 1), (2, 4)] {
        let sampler =
            Sampler::new(heavy(2000), &switching().swaps_per_edge(1e9).threads(threads)).unwrap();
        let mut seen = Vec::new();
        let mut control = Control::new(|progress| {
            seen.push(progress);
            if seen.len() < 4 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        let outcome = sampler.for_each(0..count, &mut control, |_, _| panic!("finished"));
        drop(control);
        assert!(matches!(outcome, Err(Error::Cancelled)));
        assert_eq!(seen[3].stage, if count == 1 { "shuffling" } else { "sampling" });
        assert!(count > 1 || seen[3].fraction > seen[2].fraction);
    }
}
