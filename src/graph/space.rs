//! Whether a graph may have loops and repeated edges, and the search for them.

use super::{Adjacency, Edge};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

/// What a graph may have beyond the edges of a simple one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Space {
    pub(crate) loops: bool,
    pub(crate) repeats: bool,
}

/// An edge that a simple graph cannot have.
pub(crate) enum Excess {
    /// The edge at this position.
    Loop(usize),
    /// The ends of an edge that is listed twice.
    Repeat(Edge),
}

/// The spelling that all copies of an edge share.
#[inline]
pub(crate) fn edge_key([u, v]: Edge, is_directed: bool) -> Edge {
    if is_directed { [u, v] } else { [u.min(v), u.max(v)] }
}

impl Space {
    pub(crate) const SIMPLE: Self = Self { loops: false, repeats: false };
    /// That of edges which nobody has looked at.
    pub(crate) const ANY: Self = Self { loops: true, repeats: true };

    /// A loop, or else a repeat, among edges of this space. What it rules out is not looked for.
    pub(crate) fn find_excess(
        self,
        vertex_count: usize,
        edges: &[Edge],
        is_directed: bool,
        control: &mut Control,
    ) -> Result<Option<Excess>> {
        if self.loops
            && let Some(position) = edges.iter().position(|[u, v]| u == v)
        {
            return Ok(Some(Excess::Loop(position)));
        }
        if !self.repeats {
            return Ok(None);
        }
        let lists = if edges.iter().all(|&edge| edge_key(edge, is_directed) == edge) {
            Adjacency::new(vertex_count, edges, false, control)?
        } else {
            let keys = memory::collect(edges.iter().map(|&edge| edge_key(edge, is_directed)))?;
            Adjacency::new(vertex_count, &keys, false, control)?
        };
        Ok(lists.repeated_edge(control)?.map(Excess::Repeat))
    }
}
