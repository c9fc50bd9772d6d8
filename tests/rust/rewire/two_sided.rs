//! Directed and bipartite degrees: feasibility, the first graph, and sampling.

use degseq::{Control, Graph, Keep, Rewirer, TwoSidedDegrees};

use super::brute::{Space, clustered, draws, kinds, options, pieces, sorted};
use crate::oracle::assert_uniform;

/// Every list of `n` numbers up to `highest`.
fn lists(n: u32, highest: u32) -> Vec<Vec<u32>> {
    let base = highest + 1;
    (0..base.pow(n)).map(|code| (0..n).map(|at| code / base.pow(at) % base).collect()).collect()
}

fn assert_agrees(degrees: degseq::Result<TwoSidedDegrees>, space: &Space) {
    assert_eq!(degrees.is_ok(), !space.graphs.is_empty(), "{degrees:?}");
    if let Ok(degrees) = degrees {
        let graph = degrees.realize(&mut Control::default()).unwrap();
        assert!(graph.kind() == space.kind && space.graphs.contains(&sorted(&graph)));
        let report = Rewirer::new(graph, &options(&[], None)).unwrap().chain(0).unwrap().report();
        assert_eq!(report.method() == "unique", space.graphs.len() == 1, "{degrees:?}");
    }
}

#[test]
fn all_small_degrees_agree_with_enumeration() {
    let sum = |list: &[u32]| list.iter().sum::<u32>();
    for (n, other) in [(0, 0), (0, 2), (1, 1), (2, 2), (3, 3), (2, 4), (4, 3), (4, 4)] {
        for (a, b) in
            lists(n, 3).iter().flat_map(|a| lists(other, 3).into_iter().map(move |b| (a, b)))
        {
            if sum(a) != sum(&b) {
                assert!(TwoSidedDegrees::bipartite(a, &b).is_err());
                continue;
            }
            assert_agrees(TwoSidedDegrees::bipartite(a, &b), &Space::bipartite(a, &b));
            if n == other {
                let space = Space::directed(a, &b);
                assert_agrees(TwoSidedDegrees::directed(a, &b), &space);
                assert!(pieces(&space.graphs, 2, true).len() <= 1, "{a:?}, {b:?}");
            }
        }
    }
}

fn degrees_of(graph: &Graph) -> [Vec<u32>; 2] {
    let mut degrees = [0, 1].map(|_| vec![0; graph.vertex_count()]);
    graph
        .edges()
        .iter()
        .for_each(|edge| (0..2).for_each(|end| degrees[end][edge[end] as usize] += 1));
    degrees
}

#[test]
fn the_degrees_of_larger_graphs_are_realized() {
    for seed in 0..300 {
        let graph = clustered(kinds(30)[1], 30, 10 * seed as usize, 1 + seed as u32 % 29, seed);
        let [outs, ins] = degrees_of(&graph);
        let degrees = TwoSidedDegrees::directed(&outs, &ins).unwrap();
        let built = degrees.realize(&mut Control::default()).unwrap();
        assert_eq!(degrees_of(&built), [outs, ins]);
        Graph::new(built.kind(), 30, built.into_edges()).unwrap();
    }
}

#[test]
fn refusals_name_the_condition() {
    let (directed, bipartite) = (TwoSidedDegrees::directed, TwoSidedDegrees::bipartite);
    for (refused, words) in [
        (directed(&[1], &[1]), "vertex 0 has out-degree 1, but the number of other vertices is 0"),
        (directed(&[2, 0], &[0, 2]), "vertex 0 has out-degree 2"),
        (directed(&[1, 1, 1], &[0, 3, 0]), "vertex 1 has in-degree 3"),
        (directed(&[1, 1], &[1, 0]), "out-degrees sum to 2, but the in-degrees to 1"),
        (directed(&[1, 1], &[2]), "2 out-degrees, but 1 in-degrees"),
        (directed(&[0, 2, 0], &[1, 1, 0]), "Anstee inequality fails for k = 1"),
        (bipartite(&[0, 0, 2], &[0, 0, 2]), "Gale–Ryser inequality fails for k = 1"),
        (bipartite(&[0, 0, 2], &[0, 0, 2]), "vertex 2"),
        (bipartite(&[2, 1], &[0, 3]), "vertex 3 has degree 3"),
        (bipartite(&[u32::MAX], &[u32::MAX]), "the limit is"),
    ] {
        let message = refused.unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
    let degrees = directed(&[1, 1], &[1, 1]).unwrap();
    assert!(Rewirer::from_degrees(&degrees, &options(&[Keep::Connected], None)).is_err());
}

#[test]
fn samples_from_degrees_are_uniform() {
    let (a, b) = ([2, 1, 2, 1], [1, 2, 2, 1]);
    for (degrees, space) in [
        (TwoSidedDegrees::directed(&a, &b), Space::directed(&a, &b)),
        (TwoSidedDegrees::bipartite(&a, &b), Space::bipartite(&a, &b)),
    ] {
        let rewirer = Rewirer::from_degrees(&degrees.unwrap(), &options(&[], None)).unwrap();
        assert_uniform("from degrees", &space.graphs, draws(&rewirer, 1500));
    }
}
