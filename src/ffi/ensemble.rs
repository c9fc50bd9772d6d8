//! What every handle that draws a numbered stream of graphs keeps and does.

use std::ops::Range;

use super::boundary::{Buffer, Outcome};
use super::graph::degseq_graph;
use super::progress::Watcher;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::rng::random_seed;

pub(super) struct Cursor {
    pub(super) seed: u64,
    pub(super) next_index: u64,
    pub(super) watcher: Watcher,
}

/// Where a batch puts its graphs, in order.
pub(super) type Keep<'a> = &'a mut dyn FnMut(degseq_graph) -> Result<()>;

impl Cursor {
    pub(super) fn new() -> Result<Self> {
        Ok(Self { seed: random_seed()?, next_index: 0, watcher: Watcher::none() })
    }

    pub(super) fn restart(&mut self, seed: u64) {
        (self.seed, self.next_index) = (seed, 0);
    }

    /// Draws the next `count` graphs: all of them, or none.
    ///
    /// # Safety
    /// `graphs` must be NULL or valid for `count` writes.
    pub(super) unsafe fn run(
        &mut self,
        count: usize,
        graphs: *mut *mut degseq_graph,
        draw: impl FnOnce(u64, Range<u64>, &mut Control, Keep) -> Result<()>,
    ) -> Outcome {
        // SAFETY: the caller's promise.
        let out = unsafe { Buffer::new(graphs, count, count, "graphs") }?;
        let end = self
            .next_index
            .checked_add(count as u64)
            .ok_or(Error::InvalidArgument("sample indices must stay below 2^64 - 1".into()))?;
        let (mut drawn, mut handles) =
            (memory::with_capacity(count)?, memory::with_capacity(count)?);
        let keep = &mut |graph| memory::push(&mut drawn, Box::new(graph));
        draw(self.seed, self.next_index..end, &mut self.watcher.control(), keep)?;
        self.next_index = end;
        handles.extend(drawn.into_iter().map(Box::into_raw));
        out.fill(&handles)
    }
}
