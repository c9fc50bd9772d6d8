//! Neighbour lists in compressed sparse row (CSR) form.

use super::Edge;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory::{self, prefetch};

/// The neighbours of vertex `v` are `targets()[offsets()[v]..offsets()[v + 1]]`, in the order of
/// the graph's edges.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Adjacency {
    offsets: Vec<u32>,
    targets: Vec<u32>,
}

impl Adjacency {
    /// Lists each edge under its first end and, if `both_ways`, under its second too.
    pub(crate) fn new(
        vertex_count: usize,
        edges: &[Edge],
        both_ways: bool,
        control: &mut Control,
    ) -> Result<Self> {
        if both_ways {
            Self::build::<2>(vertex_count, edges, control)
        } else {
            Self::build::<1>(vertex_count, edges, control)
        }
    }

    fn build<const ENDS: usize>(
        vertex_count: usize,
        edges: &[Edge],
        control: &mut Control,
    ) -> Result<Self> {
        const AHEAD: usize = 16;
        let mut offsets = memory::filled(vertex_count + 1, 0u32)?;
        for (step, edge) in edges.iter().enumerate() {
            control.tick(step)?;
            for &vertex in &edge[..ENDS] {
                offsets[vertex as usize] += 1;
            }
        }
        let mut total = 0;
        for offset in &mut offsets {
            total += *offset;
            *offset = total;
        }
        // Each list fills from its end, which leaves the offsets at the starts.
        let mut targets = memory::filled_watched(total as usize, 0, control)?;
        for (step, edge) in edges.iter().enumerate().rev() {
            control.tick(step)?;
            let (soon, later) =
                (edges[step.saturating_sub(AHEAD)], edges[step.saturating_sub(2 * AHEAD)]);
            for end in 0..ENDS {
                prefetch(&offsets, later[end] as usize);
                prefetch(&targets, (offsets[soon[end] as usize] as usize).wrapping_sub(1));
                let offset = &mut offsets[edge[end] as usize];
                *offset -= 1;
                targets[*offset as usize] = edge[1 - end];
            }
        }
        Ok(Self { offsets, targets })
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.offsets.len() - 1
    }

    /// Where each vertex's list starts, and where the last one ends.
    pub fn offsets(&self) -> &[u32] {
        &self.offsets
    }

    /// All lists, one after the other.
    pub fn targets(&self) -> &[u32] {
        &self.targets
    }

    /// The list of one vertex. Panics if there is no such vertex.
    #[inline]
    pub fn neighbours(&self, vertex: u32) -> &[u32] {
        let vertex = vertex as usize;
        &self.targets[self.offsets[vertex] as usize..self.offsets[vertex + 1] as usize]
    }

    /// A vertex, and a neighbour that it lists twice. A bit for each vertex stays in the cache.
    pub(super) fn repeated_edge(&self, control: &mut Control) -> Result<Option<Edge>> {
        let mut listed = memory::filled(self.vertex_count().div_ceil(64), 0u64)?;
        for u in 0..self.vertex_count() as u32 {
            control.tick(u as usize)?;
            for &v in self.neighbours(u) {
                let (word, bit) = (&mut listed[v as usize / 64], 1 << (v % 64));
                if *word & bit != 0 {
                    return Ok(Some([u, v]));
                }
                *word |= bit;
            }
            self.neighbours(u).iter().for_each(|&v| listed[v as usize / 64] = 0);
        }
        Ok(None)
    }
}
