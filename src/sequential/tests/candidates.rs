//! The candidates on offer, and their chances, are those of the definition.

use std::ops::Range;

use super::*;
use crate::oracle::{assert_realizes, falling_sequences, repeated};
use crate::sequential::Workspace;
use crate::sequential::walk::Walk;

/// Always the tree, the usual mixture, and never the tree.
fn walks() -> [Walk; 3] {
    [Walk::with_scan_allowance(0), Walk::default(), Walk::with_scan_allowance(u64::MAX)]
}

/// A walk beside the partial graph that it has made.
#[derive(Clone)]
struct Audit {
    walk: Walk,
    vertices: Vec<u32>,
    graph: Partial,
}

impl Audit {
    fn new(degrees: &[u32], mut walk: Walk) -> Self {
        walk.restart(&sampler(degrees).classes, &mut Control::default()).unwrap();
        Self { walk, vertices: (0..degrees.len() as u32).collect(), graph: Partial::new(degrees) }
    }

    /// Opens an edge and tries every stub on offer.
    fn open_edge(&mut self) -> Range<u32> {
        let stubs = self.walk.open_edge();
        let (mut offered, mut taken) = (vec![0; self.vertices.len()], None);
        for stub in stubs.clone() {
            let [u, v] = self.walk.clone().close_edge(stub).apply(&mut self.vertices.clone());
            offered[v as usize] += 1;
            taken = Some(u);
        }
        let expected = self.graph.candidate_stubs(taken.expect("stuck"));
        assert_eq!(offered, expected, "residual degrees {:?}", self.graph.residual);
        stubs
    }

    /// Returns the chosen vertex's former degree, and whether the taken vertex is done.
    fn close_edge(&mut self, stub: u32) -> (u32, bool) {
        let step = self.walk.close_edge(stub);
        self.graph.join(step.apply(&mut self.vertices));
        (step.chosen_degree, step.degree == 1)
    }

    /// Follows every order of degrees in which the taken vertex can choose its neighbours.
    fn exhaust_turn(mut self) {
        let mut stubs = self.open_edge();
        let mut previous_degree = 0;
        while !stubs.is_empty() {
            let mut next = self.clone();
            let (degree, done) = next.close_edge(stubs.start);
            if degree != previous_degree && !done {
                next.exhaust_turn();
            }
            previous_degree = degree;
            stubs.start += degree;
        }
    }
}

/// Every turn starts from some graphical sequence, so the first turns of all cover every state.
#[test]
fn every_state_on_up_to_eight_vertices_has_the_defined_candidates() {
    let mut sequences = falling_sequences(8);
    sequences.retain(|degrees| is_graphical(degrees.clone()));
    assert_eq!(sequences.len(), 1213);
    for degrees in sequences.iter().filter(|degrees| degrees[0] > 0) {
        for walk in walks() {
            Audit::new(degrees, walk).exhaust_turn();
        }
    }
}

#[test]
fn whole_walks_on_awkward_sequences_have_the_defined_candidates() {
    let mut rng = Stream::new(1).rng();
    for _ in 0..200 {
        let degrees = awkward_degrees(2 + rng.below(22), &mut rng);
        for walk in walks() {
            let mut audit = Audit::new(&degrees, walk);
            for _ in 0..degrees.iter().sum::<u32>() / 2 {
                let stubs = audit.open_edge();
                audit.close_edge(stubs.start + rng.below(stubs.end - stubs.start));
            }
        }
    }
}

#[test]
fn scans_and_the_tree_give_the_same_valid_samples_in_reused_buffers() {
    let mut rng = Stream::new(2).rng();
    let mut workspaces = walks().map(|walk| Workspace { walk, ..Workspace::default() });
    for seed in 0..200 {
        let degrees = awkward_degrees(1 + rng.below(300), &mut rng);
        let (sampler, stream) = (sampler(&degrees), Stream::new(seed));
        let (edges, log_weight) = draw(&sampler, stream);
        assert_realizes(&degrees, &edges, false);
        for workspace in &mut workspaces {
            let again =
                sampler.draw_into(workspace, stream, &mut Control::default(), |_, _| Ok(()));
            assert_eq!(again.unwrap().to_bits(), log_weight.to_bits());
            assert!(workspace.edges == edges, "{degrees:?}");
        }
    }
}

#[test]
fn extreme_sequences_are_realized() {
    for rows in [
        &[][..],
        &[(0, 3)],
        &[(1, 2), (0, 2)],
        &[(70_000, 1), (1, 70_000)],
        &[(65_536, 3), (3, 60_000), (2, 5_000), (1, 10_000)],
        &[(599, 300), (1, 90_000)],
        &[(750, 1000)],
        &[(398, 400)],
    ] {
        let degrees = repeated(rows);
        let (edges, log_weight) = draw(&sampler(&degrees), Stream::new(3));
        assert_realizes(&degrees, &edges, false);
        assert!(log_weight.is_finite(), "{rows:?}");
    }
}
