//! Dense digraphs and bipartite graphs are rewired as their complements, where far more trials are
//! accepted. Switches and triangle reversals of the one are those of the other.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::{Adjacency, Graph, GraphKind};

/// The first ends, and the second ends, that an edge may have.
fn sides(graph: &Graph) -> [std::ops::Range<u32>; 2] {
    let all = graph.vertex_count() as u32;
    match graph.kind() {
        GraphKind::Bipartite { left } => [0..left, left..all],
        _ => [0..all, 0..all],
    }
}

/// The number of edges that a digraph or bipartite graph lacks.
pub(super) fn missing_count(graph: &Graph) -> u64 {
    let [firsts, seconds] = sides(graph).map(|side| side.len() as u64);
    let loops = if graph.kind() == GraphKind::Directed { firsts } else { 0 };
    firsts * seconds - loops - graph.edge_count() as u64
}

/// The graph of those edges.
pub(super) fn complement(graph: &Graph, control: &mut Control) -> Result<Graph> {
    let [firsts, seconds] = sides(graph);
    let lists = Adjacency::new(graph.vertex_count(), graph.edges(), false, control)?;
    let mut seen_from = memory::filled(graph.vertex_count(), u32::MAX)?;
    let mut edges = memory::with_capacity(missing_count(graph) as usize)?;
    for u in firsts {
        control.check()?;
        lists.neighbours(u).iter().for_each(|&v| seen_from[v as usize] = u);
        let absent = seconds.clone().filter(|&v| v != u && seen_from[v as usize] != u);
        edges.extend(absent.map(|v| [u, v]));
    }
    Ok(Graph::trusted(graph.kind(), graph.vertex_count(), edges))
}
