//! A graph renumbered by falling degree, so that the busiest vertices share cache lines and
//! "has the higher degree" is a comparison of numbers.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::{Adjacency, Edge, Graph, GraphKind};

/// Checks for cancellation by the work done, where one step may be a hub's whole list.
#[derive(Default)]
pub(super) struct WorkCounter(usize);

impl WorkCounter {
    #[inline(always)]
    pub(super) fn add(&mut self, work: usize, control: &mut Control) -> Result<()> {
        self.0 += work + 1;
        if self.0 < 1 << 17 {
            return Ok(());
        }
        self.0 = 0;
        control.check()
    }
}

pub(super) struct Ranked {
    pub(super) edges: Vec<Edge>,
    /// Neighbours, or successors.
    pub(super) forward: Adjacency,
    directed: Option<Directed>,
}

struct Directed {
    backward: Adjacency,
    /// The graph without directions: two opposite arcs are one edge.
    skeleton: Adjacency,
}

impl Ranked {
    pub(super) fn new(graph: &Graph, ranks: &[u32], control: &mut Control) -> Result<Self> {
        let mut edges = memory::with_capacity(graph.edge_count())?;
        for block in graph.edges().chunks(1 << 16) {
            control.check()?;
            edges.extend(block.iter().map(|edge| edge.map(|end| ranks[end as usize])));
        }
        let is_directed = graph.kind() == GraphKind::Directed;
        let forward = Adjacency::new(ranks.len(), &edges, !is_directed, control)?;
        let directed = is_directed.then(|| Directed::new(&forward, &edges, control)).transpose()?;
        Ok(Self { edges, forward, directed })
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.forward.vertex_count()
    }

    pub(super) fn is_directed(&self) -> bool {
        self.directed.is_some()
    }

    /// Neighbours, or predecessors.
    pub(super) fn backward(&self) -> &Adjacency {
        self.directed.as_ref().map_or(&self.forward, |directed| &directed.backward)
    }

    /// Neighbours, directions ignored.
    pub(super) fn skeleton(&self) -> &Adjacency {
        self.directed.as_ref().map_or(&self.forward, |directed| &directed.skeleton)
    }
}

impl Directed {
    fn new(forward: &Adjacency, arcs: &[Edge], control: &mut Control) -> Result<Self> {
        let n = forward.vertex_count();
        let mut edges = memory::collect(arcs.iter().map(|&[u, v]| [v, u]))?;
        let backward = Adjacency::new(n, &edges, false, control)?;
        edges.clear();
        let (mut listed_by, mut counter) =
            (memory::filled_watched(n, u32::MAX, control)?, WorkCounter::default());
        for u in 0..n as u32 {
            for &v in forward.neighbours(u).iter().chain(backward.neighbours(u)) {
                counter.add(0, control)?;
                if v < u && std::mem::replace(&mut listed_by[v as usize], u) != u {
                    edges.push([u, v]);
                }
            }
        }
        Ok(Self { backward, skeleton: Adjacency::new(n, &edges, true, control)? })
    }
}

/// The new number of each vertex: a counting sort by falling degree.
pub(super) fn ranks(graph: &Graph, control: &mut Control) -> Result<Vec<u32>> {
    let mut degrees = memory::filled_watched(graph.vertex_count(), 0u32, control)?;
    for block in graph.edges().as_flattened().chunks(1 << 16) {
        control.check()?;
        block.iter().for_each(|&end| degrees[end as usize] += 1);
    }
    let highest = degrees.iter().copied().max().unwrap_or(0);
    let mut next_rank = memory::filled_watched(highest as usize + 1, 0u32, control)?;
    degrees.iter().for_each(|&degree| next_rank[degree as usize] += 1);
    let mut total = 0;
    for count in next_rank.iter_mut().rev() {
        total += std::mem::replace(count, total);
    }
    for (step, entry) in degrees.iter_mut().enumerate() {
        control.tick(step)?;
        let rank = &mut next_rank[*entry as usize];
        (*entry, *rank) = (*rank, *rank + 1);
    }
    Ok(degrees)
}
