//! A graph that is being measured, with the forms of it that several metrics share.

use std::cell::{Cell, OnceCell};

use super::ranked::{Ranked, ranks};
use super::upward::Upward;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Value;
use crate::graph::{Graph, GraphKind};

pub(super) struct Subject<'a> {
    pub(super) graph: &'a Graph,
    pub(super) threads: usize,
    sources: &'a [u32],
    ranks: OnceCell<Vec<u32>>,
    ranked: OnceCell<Ranked>,
    upward: OnceCell<Upward>,
    pub(super) triangles: Cell<Option<u64>>,
    pub(super) four_vertex_copies: Cell<Option<[u128; 6]>>,
}

/// A count, rounded if it is past 64 bits.
pub(super) fn wide(count: u128) -> Value {
    u64::try_from(count).map_or(Value::Real(count as f64), Value::Count)
}

/// The contents of `cell`, which the first call makes.
fn shared<T>(cell: &OnceCell<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(made) => Ok(made),
        None => make().map(|made| cell.get_or_init(|| made)),
    }
}

impl<'a> Subject<'a> {
    pub(super) fn new(graph: &'a Graph, sources: &'a [u32], threads: usize) -> Self {
        let (ranks, ranked, upward, triangles, four_vertex_copies) = Default::default();
        Self { graph, threads, sources, ranks, ranked, upward, triangles, four_vertex_copies }
    }

    /// The number of vertices on the first side; 0 unless the graph is bipartite.
    pub(super) fn first_side(&self) -> usize {
        match self.graph.kind() {
            GraphKind::Bipartite { left } => left as usize,
            _ => 0,
        }
    }

    pub(super) fn ranks(&self, control: &mut Control) -> Result<&[u32]> {
        shared(&self.ranks, || ranks(self.graph, control)).map(Vec::as_slice)
    }

    pub(super) fn ranked(&self, control: &mut Control) -> Result<&Ranked> {
        shared(&self.ranked, || Ranked::new(self.graph, self.ranks(control)?, control))
    }

    pub(super) fn upward(&self, control: &mut Control) -> Result<&Upward> {
        shared(&self.upward, || Upward::new(self.graph, self.ranks(control)?, control))
    }

    /// The ranks of the vertices that paths are followed from, in rising order.
    pub(super) fn sources(&self, control: &mut Control) -> Result<Vec<u32>> {
        let ranks = self.ranks(control)?;
        let mut sources = memory::collect(self.sources.iter().map(|&v| ranks[v as usize]))?;
        sources.sort_unstable();
        Ok(sources)
    }
}
