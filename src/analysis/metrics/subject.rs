//! A graph that is being measured, with the forms of it that several metrics share.

use std::cell::OnceCell;

use super::ranked::Ranked;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::Graph;

pub(super) struct Subject<'a> {
    pub(super) graph: &'a Graph,
    pub(super) threads: usize,
    sources: &'a [u32],
    ranked: OnceCell<Ranked>,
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
        Self { graph, threads, sources, ranked: OnceCell::new() }
    }

    pub(super) fn ranked(&self, control: &mut Control) -> Result<&Ranked> {
        shared(&self.ranked, || Ranked::new(self.graph, control))
    }

    /// The ranks of the vertices that paths are followed from, in rising order.
    pub(super) fn sources(&self, control: &mut Control) -> Result<Vec<u32>> {
        let ranks = &self.ranked(control)?.ranks;
        let mut sources = memory::collect(self.sources.iter().map(|&v| ranks[v as usize]))?;
        sources.sort_unstable();
        Ok(sources)
    }
}
