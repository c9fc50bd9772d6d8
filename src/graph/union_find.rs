//! Disjoint sets of vertices.

use super::Edge;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

/// Union–find with path halving. Each set is named by its lowest vertex.
#[derive(Default)]
pub(crate) struct UnionFind {
    parents: Vec<u32>,
    set_count: usize,
}

impl UnionFind {
    pub(crate) fn new(vertex_count: usize) -> Result<Self> {
        Ok(Self { parents: memory::collect(0..vertex_count as u32)?, set_count: vertex_count })
    }

    /// The components of a graph.
    pub(crate) fn of_edges(
        vertex_count: usize,
        edges: &[Edge],
        control: &mut Control,
    ) -> Result<Self> {
        let mut sets = Self::new(vertex_count)?;
        for (step, &[u, v]) in edges.iter().enumerate() {
            control.tick(step)?;
            sets.join(u, v);
        }
        Ok(sets)
    }

    /// Puts every vertex back in a set of its own.
    pub(crate) fn reset(&mut self) {
        for (parent, vertex) in self.parents.iter_mut().zip(0..) {
            *parent = vertex;
        }
        self.set_count = self.parents.len();
    }

    pub(crate) fn set_count(&self) -> usize {
        self.set_count
    }

    #[inline(always)]
    pub(crate) fn prefetch(&self, vertex: u32) {
        memory::prefetch(&self.parents, vertex as usize);
    }

    #[inline(always)]
    pub(crate) fn find(&mut self, mut vertex: u32) -> u32 {
        loop {
            let parent = self.parents[vertex as usize];
            let grandparent = self.parents[parent as usize];
            if parent == grandparent {
                return parent;
            }
            self.parents[vertex as usize] = grandparent;
            vertex = grandparent;
        }
    }

    /// Returns whether the two were in different sets.
    #[inline(always)]
    pub(crate) fn join(&mut self, u: u32, v: u32) -> bool {
        let (u, v) = (self.find(u), self.find(v));
        self.parents[u.max(v) as usize] = u.min(v);
        self.set_count -= usize::from(u != v);
        u != v
    }
}
