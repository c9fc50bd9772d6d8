//! Degrees that cut the edges into independent blocks: the small one must mix beside the large one.

use degseq::*;

use crate::oracle::*;

const RING: u32 = 100;

/// Two hubs joined to all of one side of a sparse graph, each with a leaf. The leaves can trade
/// hubs with each other and with nothing else. Hubs are 0 and 1, and the leaves come last.
fn two_blocks(kind: GraphKind) -> Graph {
    let (left, leaf) = (2 + RING, 2 + 2 * RING);
    let mut edges = vec![[0, leaf], [1, leaf + 1]];
    for v in 0..RING {
        edges.extend([[0, left + v], [1, left + v]]);
        edges.extend([1, 7, 30].map(|step| [2 + v, left + (v + step) % RING]));
        if kind == GraphKind::Undirected {
            edges.extend([[0, 2 + v], [1, 2 + v]]);
        }
    }
    edges.extend((kind == GraphKind::Undirected).then_some([0, 1]));
    Graph::new(kind, leaf as usize + 2, edges).unwrap()
}

fn assert_fair(what: &str, edge: Edge, sample: impl Fn(u64) -> Result<Sample>) {
    let has_edge = (0..200).map(|index| sample(index).unwrap().graph.edges().contains(&edge));
    assert_uniform(what, &[false, true], has_edge);
}

#[test]
fn two_leaves_trade_hubs_in_every_chain() {
    let edge = [0, 2 + 2 * RING];
    for kind in
        [GraphKind::Undirected, GraphKind::Directed, GraphKind::Bipartite { left: 2 + RING }]
    {
        let default = RewireOptions::default().seed(1);
        for options in [default.clone(), default.k(3).swaps_per_edge(40.0)] {
            let rewirer = Rewirer::new(two_blocks(kind), &options).unwrap();
            assert_fair(&format!("{kind:?}"), edge, |index| rewirer.sample(index));
        }
    }
    let degrees = two_blocks(GraphKind::Undirected).degrees().unwrap();
    let options = SampleOptions::default().seed(1);
    let sampler = Sampler::new(DegreeSequence::from_vec(degrees).unwrap(), &options).unwrap();
    assert_fair("sample", edge, |index| sampler.sample(index));
}

#[test]
fn an_anchored_triangle_turns_with_larger_switches_too() {
    let mut edges = vec![[0, 1], [1, 2], [2, 0]];
    for v in 0..RING {
        edges.extend([0, 1, 2].map(|hub| [hub, 3 + v]));
        edges.extend([1, 7, 30].map(|step| [3 + v, 3 + (v + step) % RING]));
    }
    let graph = Graph::new(GraphKind::Directed, 3 + RING as usize, edges).unwrap();
    let rewirer = Rewirer::new(graph, &RewireOptions::default().seed(1).k(3)).unwrap();
    assert_fair("k = 3", [0, 1], |index| rewirer.sample(index));
}
