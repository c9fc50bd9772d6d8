//! Rows, ensembles, lengths, chains, and awkward input.

use std::collections::HashSet;
use std::ops::ControlFlow;
use std::sync::Arc;

use degseq::{Control, Error, Graph, GraphKind, Guarantee, Keep, Method, Rewirer, Switch};

use super::brute::{clustered, kinds, options};
use crate::oracle::assert_uniform;

#[test]
fn surviving_edges_keep_their_rows_and_arcs_their_sources() {
    for (kind, m) in kinds(60).into_iter().flat_map(|kind| [(kind, 200), (kind, 5000)]) {
        let undirected = kind == GraphKind::Undirected;
        let mut edges = clustered(kind, 60, m, 59, 1).into_edges();
        edges.reverse();
        edges.iter_mut().step_by(2).filter(|_| undirected).for_each(|edge| edge.reverse());
        let input = Graph::new(kind, 60, edges).unwrap();
        let sample = Rewirer::new(input.clone(), &options(&[], None)).unwrap().sample(0).unwrap();
        let output = Graph::new(kind, 60, sample.graph.into_edges()).unwrap();
        assert_eq!(output.degrees().unwrap(), input.degrees().unwrap());
        let present: HashSet<_> = output.edges().iter().collect();
        let mut changed = 0;
        for (&[u, v], &new) in input.edges().iter().zip(output.edges()) {
            let survives = present.contains(&[u, v]) || (undirected && present.contains(&[v, u]));
            assert_eq!(survives, new == [u, v]);
            assert!(undirected || new[0] == u);
            changed += u64::from(!survives);
        }
        assert_eq!(sample.report.count("changed_edges"), Some(changed));
        assert!(changed > 0 || m == 5000);
    }
}

#[test]
fn the_other_rows_are_dealt_uniformly() {
    let edges = vec![[0, 3], [0, 4], [1, 5], [2, 6]];
    for kind in [GraphKind::Undirected, GraphKind::Directed] {
        let graph = Graph::new(kind, 7, edges.clone()).unwrap();
        let rewirer = Rewirer::new(graph, &options(&[], None).swaps_per_edge(1.0)).unwrap();
        let rows = (0..3000).filter_map(|index| {
            let edges = rewirer.sample(index).unwrap().graph.into_edges();
            let row = |edge| edges.iter().position(|&other| other == edge);
            let all_new = edges.contains(&[1, 3]) && edges.contains(&[0, 6]);
            row([0, 5]).filter(|_| all_new)
        });
        let places: &[usize] = if kind == GraphKind::Directed { &[0, 1] } else { &[0, 1, 2, 3] };
        assert_uniform("rows", places, rows);
    }
}

#[test]
fn samples_depend_on_seed_and_index_alone() {
    for (kind, keeps) in
        kinds(80).into_iter().flat_map(|kind| [(kind, &[][..]), (kind, &[Keep::Triangles])])
    {
        let graph = Arc::new(clustered(kind, 80, 200, 6, 2));
        let mut alone = Rewirer::new(Arc::clone(&graph), &options(keeps, None).seed(1)).unwrap();
        let other_seed = alone.sample(5).unwrap();
        alone.set_seed(7);
        assert_ne!(alone.sample(5).unwrap().graph, other_seed.graph);
        let (threaded, mut seen) = (Rewirer::new(graph, &options(keeps, None).threads(3)), 0);
        let compare = |index, sample| {
            assert_eq!((index, sample), (3 + seen, alone.sample(index)?));
            seen += 1;
            Ok(())
        };
        threaded.unwrap().for_each(3..9, &mut Control::default(), compare).unwrap();
        assert_eq!(seen, 6);
    }
}

#[test]
fn a_given_length_counts_trials_and_only_sweeps_make_under_ten_an_edge() {
    for (kind, k) in kinds(300).into_iter().flat_map(|kind| [(kind, None), (kind, Some(4))]) {
        let graph = clustered(kind, 300, 3000, 149, 5);
        let m = graph.edge_count() as f64;
        let report =
            |options| Rewirer::new(graph.clone(), &options).unwrap().sample(0).unwrap().report;
        let given = report(options(&[], k).swaps_per_edge(3.0));
        assert!((given.real("trials").unwrap() - 3.0 * m).abs() <= 1.0);
        let default = report(options(&[], k).method(Method::Switching));
        let (moves, range) =
            if k.is_some() { ("k-switches", 9.8..25.0) } else { ("sweeps", 2.0..8.0) };
        assert_eq!(default.text("moves"), Some(moves));
        assert!(range.contains(&(default.real("accepted").unwrap() / m)), "{default:?}");
        assert_eq!((default.warning(), default.guarantee()), (None, Guarantee::Asymptotic));
        let none = report(options(&[], k).swaps_per_edge(0.0));
        assert_eq!(
            (none.count("changed_edges"), none.guarantee()),
            (Some(0), Guarantee::Approximate)
        );
    }
}

#[test]
fn a_graph_with_nothing_to_switch_comes_back_unchanged() {
    let star = (1..6).map(|leaf| [0, leaf]).collect::<Vec<_>>();
    for kind in [GraphKind::Undirected, GraphKind::Directed, GraphKind::Bipartite { left: 1 }] {
        for (n, edges) in [(1, vec![]), (4, vec![]), (2, vec![[0, 1]]), (6, star.clone())] {
            let graph = Graph::new(kind, n, edges).unwrap();
            for options in [options(&[], None), options(&[Keep::JointDegrees], Some(usize::MAX))] {
                let rewirer = Rewirer::new(graph.clone(), &options.swaps_per_edge(5.0)).unwrap();
                assert_eq!(rewirer.sample(0).unwrap().graph, graph);
                let mut chain = rewirer.chain(0).unwrap();
                chain.advance(1.0, &mut Control::default()).unwrap();
                assert_eq!(chain.graph().unwrap(), graph);
            }
        }
    }
}

#[test]
fn options_that_do_not_fit_are_refused() {
    let graph = Graph::new(GraphKind::Undirected, 4, vec![[0, 1], [2, 3]]).unwrap();
    for (options, words) in [
        (options(&[], Some(1)), "k must be 2 or more"),
        (options(&[], None).swaps_per_edge(f64::NAN), "swaps per edge"),
        (options(&[Keep::Connected], None), "2 components"),
        (options(&[Keep::ProjectionDegrees], None), "bipartite"),
    ] {
        let message = Rewirer::new(graph.clone(), &options).err().unwrap().to_string();
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn a_chain_starts_at_the_input_and_stays_connected() {
    let degrees: Vec<u32> = (0..600).map(|v| [1, 2, 2, 4][v % 4]).collect();
    let graph = degseq::connected_graph(&degrees, 1).unwrap();
    for k in [None, Some(3)] {
        let rewirer = Rewirer::new(graph.clone(), &options(&[Keep::Connected], k)).unwrap();
        let mut chain = std::thread::spawn(move || rewirer.chain(0).unwrap()).join().unwrap();
        chain.advance(0.0, &mut Control::default()).unwrap();
        assert_eq!(chain.graph().unwrap(), graph);
        for _ in 0..10 {
            chain.advance(1.0, &mut Control::default()).unwrap();
            assert!(chain.graph().unwrap().is_connected().unwrap());
        }
        assert!(chain.report().count("accepted").unwrap() > 2000);
    }
}

#[test]
fn a_run_can_be_cancelled_or_aborted_by_its_constraint() {
    for (kind, k) in kinds(100).into_iter().flat_map(|kind| [(kind, None), (kind, Some(90))]) {
        let graph = clustered(kind, 100, 300, 9, 1);
        let rewirer = Rewirer::new(graph, &options(&[], k).swaps_per_edge(1e9)).unwrap();
        let impatient = || {
            let mut calls = 0;
            Control::new(move |_| {
                calls += 1;
                if calls < 2 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            })
        };
        assert!(matches!(rewirer.sample_with(0, &mut impatient()), Err(Error::Cancelled)));
        let mut chain = rewirer.chain(0).unwrap();
        assert!(matches!(chain.advance(1e9, &mut impatient()), Err(Error::Cancelled)));
        assert_eq!(&chain.graph().unwrap(), rewirer.graph());
        let mut fresh = rewirer.chain(0).unwrap();
        for chain in [&mut chain, &mut fresh] {
            chain.advance(1.0, &mut Control::default()).unwrap();
        }
        assert_eq!(chain.graph().unwrap(), fresh.graph().unwrap());
    }
    let failing = Arc::new(|_: &Switch| Err(Error::InvalidArgument("no".into())));
    let graph = clustered(GraphKind::Directed, 100, 300, 9, 1);
    let rewirer = Rewirer::new(graph, &options(&[], None).constraint(failing)).unwrap();
    assert_eq!(rewirer.sample(0).unwrap_err().to_string(), "no");
}
