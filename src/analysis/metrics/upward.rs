//! Each edge once, under its end of lower degree, which keeps every list short. Vertices are ranks.
//! Directions are set aside: two opposite arcs are one edge.

use super::ranked::WorkCounter;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::{Adjacency, Edge, Graph, GraphKind};

/// The ways in which an edge runs, as seen from one of its ends.
pub(super) const OUT: u8 = 1;
pub(super) const IN: u8 = 2;
pub(super) const MUTUAL: u8 = OUT | IN;

pub(super) struct Upward {
    offsets: Vec<u32>,
    targets: Vec<u32>,
    /// For each edge of a digraph, its ways from the vertex that lists it.
    pub(super) ways: Vec<u8>,
}

impl Upward {
    pub(super) fn new(graph: &Graph, ranks: &[u32], control: &mut Control) -> Result<Self> {
        let mut lists = |listed: fn(Edge) -> Option<Edge>| {
            let mut edges = memory::with_capacity(graph.edge_count())?;
            for block in graph.edges().chunks(1 << 16) {
                control.check()?;
                edges.extend(
                    block.iter().filter_map(|edge| listed(edge.map(|v| ranks[v as usize]))),
                );
            }
            Adjacency::new(ranks.len(), &edges, false, control)
        };
        if graph.kind() == GraphKind::Directed {
            let leaving = lists(|[u, v]| (v < u).then_some([u, v]))?;
            let entering = lists(|[v, u]| (v < u).then_some([u, v]))?;
            return Self::merged(&leaving, &entering, control);
        }
        let lists = lists(|[u, v]| Some([u.max(v), u.min(v)]))?;
        let (offsets, targets) =
            (memory::copied(lists.offsets())?, memory::copied(lists.targets())?);
        Ok(Self { offsets, targets, ways: Vec::new() })
    }

    fn merged(leaving: &Adjacency, entering: &Adjacency, control: &mut Control) -> Result<Self> {
        let (n, arcs) =
            (leaving.vertex_count(), leaving.targets().len() + entering.targets().len());
        let mut offsets = memory::with_capacity(n + 1)?;
        let (mut targets, mut ways) = (memory::with_capacity(arcs)?, memory::with_capacity(arcs)?);
        let (mut ways_to, mut counter) =
            (memory::filled_watched(n, 0, control)?, WorkCounter::default());
        offsets.push(0);
        for u in 0..n as u32 {
            let (successors, predecessors) = (leaving.neighbours(u), entering.neighbours(u));
            counter.add(successors.len() + predecessors.len(), control)?;
            successors.iter().for_each(|&v| ways_to[v as usize] = OUT);
            predecessors.iter().for_each(|&v| ways_to[v as usize] |= IN);
            for &v in successors.iter().chain(predecessors) {
                let way = std::mem::take(&mut ways_to[v as usize]);
                if way != 0 {
                    targets.push(v);
                    ways.push(way);
                }
            }
            offsets.push(targets.len() as u32);
        }
        Ok(Self { offsets, targets, ways })
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.offsets.len() - 1
    }

    pub(super) fn edge_count(&self) -> usize {
        self.targets.len()
    }

    #[inline(always)]
    pub(super) fn of(&self, vertex: u32) -> &[u32] {
        let vertex = vertex as usize;
        &self.targets[self.offsets[vertex] as usize..self.offsets[vertex + 1] as usize]
    }

    /// The vertex's list, each neighbour with the number of its edge.
    #[inline(always)]
    pub(super) fn edges_of(&self, vertex: u32) -> impl Iterator<Item = (u32, u32)> {
        self.of(vertex).iter().copied().zip(self.offsets[vertex as usize]..)
    }

    /// The number of neighbours of each vertex, in its own list or not.
    pub(super) fn degrees(&self, control: &mut Control) -> Result<Vec<u32>> {
        let mut degrees = memory::collect(self.offsets.windows(2).map(|list| list[1] - list[0]))?;
        for block in self.targets.chunks(1 << 16) {
            control.check()?;
            block.iter().for_each(|&v| degrees[v as usize] += 1);
        }
        Ok(degrees)
    }
}
