//! Each incremental check gives the verdict of a recount, on every trial of a long run.

use std::sync::Arc;

use degseq::Keep::{ComponentSizes, JointDegrees, ProjectionDegrees, Triangles};
use degseq::{Graph, GraphKind, Keep, Rewirer, Switch};

use super::brute::{clustered, kinds, options, property};
use crate::oracle::Edges;

fn edges_after(switch: &Switch) -> Edges {
    let directed = switch.kind() == GraphKind::Directed;
    let from = |u| switch.neighbours(u).map(move |v| [u, v]);
    (0..switch.vertex_count() as u32).flat_map(from).filter(|[u, v]| directed || u < v).collect()
}

/// With one seed, one wrong verdict would send the two runs apart. Returns the trials accepted.
fn assert_same_run(graph: &Graph, keeps: &[Keep], k: Option<usize>, trials_per_edge: f64) -> u64 {
    let (kind, n, kept) = (graph.kind(), graph.vertex_count(), keeps.to_vec());
    let values = move |edges: &[_]| -> Vec<_> {
        kept.iter().map(|&keep| property(kind, n, edges, keep)).collect()
    };
    let wanted = values(graph.edges());
    let recount = Arc::new(move |switch: &Switch| Ok(values(&edges_after(switch)) == wanted));
    // Joint degrees change how pairs are drawn, so both runs need them.
    let shared: &[Keep] =
        if k.is_none() && keeps.contains(&JointDegrees) { &[JointDegrees] } else { &[] };
    // Alone, they would run on the kernel of `sample`, which numbers its slots differently.
    let mut checked = options(keeps, k);
    if keeps == [JointDegrees] {
        checked = checked.constraint(Arc::new(|_: &Switch| Ok(true)));
    }
    let [incremental, recounted] =
        [checked, options(shared, k).constraint(recount)].map(|options| {
            let rewirer = Rewirer::new(graph.clone(), &options.swaps_per_edge(trials_per_edge));
            rewirer.unwrap().sample(0).unwrap()
        });
    assert_eq!(incremental.graph, recounted.graph, "{kind:?}, {keeps:?}, k = {k:?}");
    assert_eq!(incremental.report.count("accepted"), recounted.report.count("accepted"));
    incremental.report.count("accepted").unwrap()
}

#[test]
fn the_fast_kernel_keeps_joint_degrees_in_sparse_and_dense_graphs() {
    let kind = GraphKind::Undirected;
    let sparse = clustered(kind, 60, 400, 15, 1);
    let absent =
        |&[u, v]: &[u32; 2]| !sparse.edges().iter().any(|&edge| edge == [u, v] || edge == [v, u]);
    let pairs = (0..61).flat_map(|v| (0..v).map(move |u| [u, v]));
    let dense = Graph::new(kind, 61, pairs.filter(absent).collect()).unwrap();
    for graph in [&sparse, &dense] {
        let sample = Rewirer::new(graph.clone(), &options(&[JointDegrees], None))
            .unwrap()
            .sample(0)
            .unwrap();
        let joint =
            |graph: &Graph| property(kind, graph.vertex_count(), graph.edges(), JointDegrees);
        assert_eq!((sample.report.method(), joint(&sample.graph)), ("switching", joint(graph)));
        assert!(sample.report.count("changed_edges") > Some(200));
    }
}

#[test]
fn every_constraint_agrees_with_a_recount() {
    let all = [Triangles, JointDegrees, ComponentSizes, ProjectionDegrees];
    for kind in kinds(40) {
        let all = &all[..if matches!(kind, GraphKind::Bipartite { .. }) { 4 } else { 3 }];
        for keeps in all.chunks(1).chain([all]) {
            for k in [None, Some(3), Some(5)] {
                let accepted = [(22, 4), (40, 3), (130, 7)].map(|(m, reach)| {
                    // An isolated vertex keeps the run off the kernel for connected graphs.
                    let edges = clustered(kind, 40, m, reach, m as u64).into_edges();
                    assert_same_run(&Graph::new(kind, 41, edges).unwrap(), keeps, k, 12.0)
                });
                assert!(accepted.iter().sum::<u64>() > 5, "{kind:?}, {keeps:?}, {k:?}");
            }
        }
    }
}

#[test]
fn triangles_at_a_hub_agree_with_a_recount() {
    for kind in [GraphKind::Undirected, GraphKind::Directed] {
        let mut edges = clustered(kind, 3000, 2500, 3, 1).into_edges();
        let spoke = |v| if v % 2 == 0 { [3000, v] } else { [v, 3000] };
        edges.extend((0..2300).map(spoke));
        let graph = Graph::new(kind, 3001, edges).unwrap();
        for k in [None, Some(3)] {
            assert!(assert_same_run(&graph, &[Triangles], k, 0.1) > 20);
        }
    }
}

#[test]
fn a_constraint_sees_the_switch_and_the_graph_after_it() {
    for (kind, k) in kinds(12).into_iter().flat_map(|kind| [(kind, None), (kind, Some(6))]) {
        let graph = clustered(kind, 12, 18, 5, 3);
        let current = std::sync::Mutex::new(graph.edges().to_vec());
        let rule = move |switch: &Switch| {
            let (mut current, mut after) = (current.lock().unwrap(), edges_after(switch));
            after.sort_unstable();
            let only = |a: &Edges, b: &Edges| -> Edges {
                a.iter().filter(|edge| !b.contains(edge)).copied().collect()
            };
            assert_eq!(switch.removed(), only(&current, &after));
            assert_eq!(switch.added(), only(&after, &current));
            for (u, v) in (0..14).flat_map(|u| (0..14).map(move |v| (u, v))) {
                assert_eq!(switch.has_edge(u, v), switch.neighbours(u).any(|w| w == v));
                assert_eq!(switch.has_edge(u, v), switch.predecessors(v).any(|w| w == u));
            }
            assert_eq!(switch.degree(u32::MAX), 0);
            let allowed = switch.added()[0][1].is_multiple_of(2);
            if allowed {
                *current = after;
            }
            Ok(allowed)
        };
        let options = options(&[], k).swaps_per_edge(10.0).constraint(Arc::new(rule));
        let report = Rewirer::new(graph, &options).unwrap().sample(0).unwrap().report;
        assert!(report.count("accepted").unwrap() > 3, "{kind:?}, {k:?}");
        assert_eq!(report.text("keep"), Some("degrees,custom"));
    }
}
