//! Seeded graphs of the shapes on which chains mix slowly.
#![allow(dead_code)]

use std::collections::BTreeSet;

use degseq::*;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Generator;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    /// A few hubs that meet nearly all of a core, and leaves.
    Hubs,
    Nested,
    CorePeriphery,
    Dense,
    /// A threshold graph of twins with a few edges moved.
    NearThreshold,
    /// A transitive tournament with a few arcs changed; always directed.
    NearTournament,
    HeavyTail,
    /// A few groups with wildly different odds.
    Tiers,
}

pub const FAMILIES: [Family; 8] = [
    Family::Hubs,
    Family::Nested,
    Family::CorePeriphery,
    Family::Dense,
    Family::NearThreshold,
    Family::NearTournament,
    Family::HeavyTail,
    Family::Tiers,
];

/// The log odds that each of `n` vertices brings to a pair.
fn log_odds(family: Family, n: usize, style: [f64; 3], rng: &mut Generator) -> Vec<f64> {
    let size = n as f64;
    let tiers: Vec<(f64, f64)> =
        (0..4).map(|_| (size.powf(rng.random()), rng.random_range(-7.0..7.0))).collect();
    let hubs = rng.random_range(1..4);
    let odds = |v: usize| {
        let (rank, place) = (v as f64, (v as f64 + 0.5) / size);
        match family {
            Family::Hubs if v < hubs => size.ln() + 1.0 + 3.0 * style[0],
            Family::Hubs if place < 0.95 - 0.3 * style[1] => {
                ((10.0 + 30.0 * style[2]) / size).ln() / 2.0
            }
            Family::Hubs => -size.ln() - 1.0,
            Family::Nested => (10.0 + 150.0 * style[0]) * (0.3 + 0.2 * style[1] - place),
            Family::CorePeriphery if place < 0.05 + 0.25 * style[0] => 1.0 + 2.5 * style[1],
            Family::CorePeriphery => -size.ln() - 1.5 * style[2] + 0.3 * (rank % 3.0),
            Family::Dense => {
                3.0 * style[0] + 4.0 * style[1] * (place - 0.5) - 8.0 * f64::from(v < hubs)
            }
            Family::HeavyTail => {
                -(0.5 + style[0]) * place.ln() - size.ln() / 2.0 - 1.5 * style[1] * style[0]
            }
            _ => tiers.iter().find(|tier| rank < tier.0).map_or(-size.ln() / 2.0, |tier| tier.1),
        }
    };
    (0..n).map(odds).collect()
}

/// A graph of `n` vertices. `kind` is 0 for undirected, 1 for directed and 2 for bipartite.
pub fn member(family: Family, kind: u64, n: usize, seed: u64) -> Graph {
    let rng = &mut Generator::seed_from_u64(seed);
    let kind = if family == Family::NearTournament { 1 } else { kind };
    let rows = if kind == 2 { (n as f64 * rng.random_range(0.15..0.6)) as usize } else { n };
    let (columns, offset) = if kind == 2 { (n - rows, rows) } else { (n, 0) };
    let style = [(); 3].map(|()| rng.random::<f64>());
    let first = log_odds(family, rows, style, rng);
    let mut second = if kind == 0 { first.clone() } else { log_odds(family, columns, style, rng) };
    if kind == 1 && rng.random_bool(0.3) {
        second.reverse();
    }
    let (twins, flips) = (rng.random_range(1..5), 20f64.powf(style[0]));
    let stray = (1.0 + 3.0 * style[1]) / (rows * columns) as f64;
    let mut edges = Vec::new();
    for (u, theta) in first.iter().enumerate() {
        for (v, phi) in second.iter().enumerate() {
            let joined = match family {
                Family::NearThreshold => {
                    let place = |v: usize, of: usize| (v / twins * twins) as f64 / of as f64;
                    (place(u, rows) + place(v, columns) < 0.9)
                        != rng.random_bool(stray * flips.sqrt())
                }
                // Groups of three are directed triangles.
                Family::NearTournament => {
                    let forward =
                        if twins > 1 && u / 3 == v / 3 { (u + 1) % 3 == v % 3 } else { u < v };
                    forward
                        != rng.random_bool(
                            stray + if u.abs_diff(v) < 6 { flips / n as f64 / 10.0 } else { 0.0 },
                        )
                }
                _ => rng.random_bool(1.0 / (1.0 + (-theta - phi).exp())),
            };
            if joined && [u < v, u != v, true][kind as usize] {
                edges.push([u as u32, (offset + v) as u32]);
            }
        }
    }
    Graph::new(kinds(rows)[kind as usize], n, edges).unwrap()
}

/// The shapes of sparse graphs, which sweeps serve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sparse {
    Even,
    HeavyTail,
    /// Most edges end in a leaf.
    Leafy,
    /// Nearly all edges lie within a few large groups.
    Communities,
    /// The same with many small groups, which are nearly cliques.
    Cliques,
    /// A few hubs of one size among small degrees.
    Stars,
}

pub const SPARSE: [Sparse; 6] = [
    Sparse::Even,
    Sparse::HeavyTail,
    Sparse::Leafy,
    Sparse::Communities,
    Sparse::Cliques,
    Sparse::Stars,
];

/// As [`member`], in time that goes with the edges.
pub fn sparse_member(shape: Sparse, kind: u64, n: usize, seed: u64) -> Graph {
    let rng = &mut Generator::seed_from_u64(seed);
    let [style, density] = [(); 2].map(|()| rng.random::<f64>());
    let rows = if kind == 2 { (n as f64 * rng.random_range(0.2..0.6)) as usize } else { n };
    let (columns, offset) = if kind == 2 { (n - rows, rows) } else { (n, 0) };
    let groups = match shape {
        Sparse::Communities => 2 + (8.0 * style) as usize,
        Sparse::Cliques => n / (8 + (20.0 * style) as usize),
        _ => 1,
    };
    // A place from 0 to 1 within a group; the early ones are hubs.
    let hubs = (n as f64).sqrt() * (0.2 + style) / n as f64;
    let place = |rng: &mut Generator| match shape {
        Sparse::HeavyTail | Sparse::Communities => rng.random::<f64>().powf(1.5 + style),
        Sparse::Leafy => rng.random::<f64>().powf(2.0 + 1.5 * style) / 2.0,
        Sparse::Stars if rng.random_bool(0.1 + 0.3 * density) => hubs * rng.random::<f64>(),
        _ => rng.random(),
    };
    let per_vertex = if shape == Sparse::Leafy { 1.1 + density } else { 1.3 * 6f64.powf(density) };
    let mut edges = BTreeSet::new();
    for index in 0..(per_vertex * n as f64) as usize {
        let group = rng.random_range(0..groups);
        let other = if rng.random_bool(0.03) { rng.random_range(0..groups) } else { group };
        let [u, mut v] = [(group, rows), (other, columns)].map(|(group, count)| {
            ((group as f64 + place(rng)) / groups as f64 * count as f64) as usize
        });
        if shape == Sparse::Leafy && index < columns * 3 / 4 {
            v = columns - 1 - index;
        }
        if u != offset + v {
            let edge = [u as u32, (offset + v) as u32];
            edges.insert(if kind == 0 {
                [edge[0].min(edge[1]), edge[0].max(edge[1])]
            } else {
                edge
            });
        }
    }
    Graph::new(kinds(rows)[kind as usize], n, edges.into_iter().collect()).unwrap()
}

fn kinds(rows: usize) -> [GraphKind; 3] {
    [GraphKind::Undirected, GraphKind::Directed, GraphKind::Bipartite { left: rows as u32 }]
}

/// A graph with the same degrees that is far from random.
pub fn extreme(graph: &Graph, connected: bool) -> Graph {
    let [first, second] = [graph.out_degrees().unwrap(), graph.in_degrees().unwrap()];
    let sides = match graph.kind() {
        GraphKind::Directed => TwoSidedDegrees::directed(&first, &second),
        GraphKind::Bipartite { left } => {
            TwoSidedDegrees::bipartite(&first[..left as usize], &second[left as usize..])
        }
        _ => {
            let options = SampleOptions::default().connected(connected).start(StartGraph::Highest);
            let sampler = Sampler::new(
                DegreeSequence::from_vec(first).unwrap(),
                &options.swaps_per_edge(0.0),
            );
            return sampler.unwrap().sample(0).unwrap().graph;
        }
    };
    sides.unwrap().realize(&mut Control::default()).unwrap()
}

/// The largest component, directions ignored.
pub fn largest_component(graph: &Graph) -> Graph {
    let mut names: Vec<usize> = (0..graph.vertex_count()).collect();
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for [u, v] in graph.edges().iter().map(|edge| edge.map(|end| end as usize)) {
            changed |= names[u] != names[v];
            let least = names[u].min(names[v]);
            (names[u], names[v]) = (least, least);
        }
    }
    let mut sizes = vec![0; names.len()];
    names.iter().for_each(|&name| sizes[name] += 1);
    let largest = (0..sizes.len()).max_by_key(|&name| sizes[name]).unwrap();
    let kept: Vec<u32> =
        (0..names.len() as u32).filter(|&v| names[v as usize] == largest).collect();
    let number = |v: u32| kept.partition_point(|&other| other < v) as u32;
    let inside = graph.edges().iter().filter(|edge| names[edge[0] as usize] == largest);
    let kind = match graph.kind() {
        GraphKind::Bipartite { left } => GraphKind::Bipartite { left: number(left) },
        kind => kind,
    };
    Graph::new(kind, kept.len(), inside.map(|edge| edge.map(number)).collect()).unwrap()
}
