//! The results of Tabourier, Roth and Cointet on their constraints C0 and C1.

use std::collections::HashSet;

use degseq::Keep::{ProjectionDegrees, Triangles};
use degseq::{Control, Graph, GraphKind, Rewirer};

use super::brute::{Space, draws, options, pieces, property};
use crate::oracle::assert_uniform;

#[test]
fn c0_has_six_graphs_in_two_pieces_until_k_is_4() {
    let mut space = Space::bipartite(&[2, 2, 2, 1, 1], &[3, 2, 2, 1]);
    let kind = space.kind;
    space.graphs.retain(|edges| property(kind, 9, edges, ProjectionDegrees) == [2, 2, 2, 1, 1]);
    assert_eq!(space.graphs.len(), 6);
    for (k, count) in [(2, 2), (3, 2), (4, 1)] {
        let cut = pieces(&space.graphs, k, false);
        assert_eq!(cut.len(), count);
        let options = options(&[ProjectionDegrees], Some(k)).swaps_per_edge(40.0);
        for piece in cut {
            let rewirer = Rewirer::new(space.graph(&piece[0]), &options).unwrap();
            let drawn: Vec<_> = draws(&rewirer, 300).collect();
            assert_eq!(drawn.iter().collect::<HashSet<_>>(), piece.iter().collect());
            assert_uniform("C0", &piece, drawn.into_iter());
        }
    }
}

/// The paper's Table 1: 60 directed triangles, at first all red → green → blue. Gives the mean
/// shares of RRR, GGG, BBB, the six of two colours, RGB and RBG, and the trials accepted.
fn table_1(k: usize, burn_in: f64, trials: f64) -> ([f64; 11], u64) {
    const LOOKS: usize = 200;
    let arcs = (0..180).map(|v| [v, v / 3 * 3 + (v + 1) % 3]).collect();
    let graph = Graph::new(GraphKind::Directed, 180, arcs).unwrap();
    let mut chain = Rewirer::new(graph, &options(&[Triangles], Some(k))).unwrap().chain(0).unwrap();
    let types = ["RRR", "GGG", "BBB", "RGG", "RBB", "GGB", "GBB", "RRB", "RRG", "RGB", "RBG"];
    let (mut shares, control) = ([0.0; 11], &mut Control::default());
    chain.advance(burn_in / 180.0, control).unwrap();
    for _ in 0..LOOKS {
        chain.advance(trials / 180.0 / LOOKS as f64, control).unwrap();
        let graph = chain.graph().unwrap();
        let next = |v: u32| graph.edges()[v as usize][1];
        for v in 0..180 {
            assert_eq!(next(next(next(v))), v);
            let colours = [v, next(v), next(next(v))].map(|v| ["R", "G", "B"][v as usize % 3]);
            let twice = colours.concat().repeat(2);
            let found = types.iter().position(|name| twice.contains(name)).unwrap();
            shares[found] += 1.0 / (180 * LOOKS) as f64;
        }
    }
    let accepted = chain.report().count("accepted").unwrap();
    println!("k = {k}: {shares:.3?}, {accepted} accepted");
    (shares, accepted)
}

/// No share may be off by three quarters of its due either, so a type that never forms fails, and
/// so does one that should not form and does.
fn assert_near(shares: [f64; 11], [one, two, three]: [f64; 3], tolerance: f64) {
    let expected = [&[one; 3][..], &[two; 6], &[three; 2]].concat();
    let near = |(share, due): (&f64, f64)| (share - due).abs() <= tolerance.min(0.75 * due);
    assert!(shares.iter().zip(expected).all(near), "{shares:.3?}");
}

#[test]
fn table_1_in_brief() {
    let (shares, accepted) = table_1(2, 0.0, 1e6);
    assert!(accepted == 0 && (shares[9] - 1.0).abs() < 1e-9);
    assert_near(table_1(3, 1.2e7, 1.2e7).0, [0.0, 0.0, 0.5], 0.1);
    assert_near(table_1(4, 6e6, 3e7).0, [0.036, 0.111, 0.113], 0.04);
}

#[test]
#[ignore = "long"]
fn table_1_in_full() {
    assert_near(table_1(3, 2e7, 8e7).0, [0.0, 0.0, 0.5], 0.04);
    for k in [4, 5, 6] {
        assert_near(table_1(k, 3e7, 1.5e8).0, [0.036, 0.111, 0.113], 0.025);
    }
}
