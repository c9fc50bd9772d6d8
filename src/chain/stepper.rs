//! Any chain, in steps of the caller's choosing.
//!
//! Between steps only the graph is kept, and each step has a stream of its own. So a step that
//! fails, or is cancelled, leaves the chain where it was; and every step takes O(m) time at least.

use super::length::check_swaps_per_edge;
use super::run::Account;
use crate::base::error::Result;
use crate::base::rng::{Stream, label};
use crate::graph::Edge;

/// A step, and the sum of those before it.
#[derive(Clone, Copy)]
pub(crate) struct Step {
    pub(crate) so_far: f64,
    pub(crate) length: f64,
}

pub(crate) struct Stepper {
    pub(crate) edges: Vec<Edge>,
    pub(crate) account: Account,
    /// The sum of the steps.
    pub(crate) length: f64,
    stream: Stream,
    steps: u64,
}

impl Stepper {
    pub(crate) fn new(edges: Vec<Edge>, stream: Stream) -> Self {
        Self { edges, account: Account::default(), length: 0.0, stream, steps: 0 }
    }

    /// The stream of the next step. Its own generator is free for looking at the graph.
    pub(crate) fn stream(&self) -> Stream {
        self.stream.child(self.steps)
    }

    /// Makes the whole step or, on failure, none of it.
    pub(crate) fn step(
        &mut self,
        length: f64,
        make: impl FnOnce(&[Edge], Step, Stream) -> Result<(Vec<Edge>, Account)>,
    ) -> Result<()> {
        check_swaps_per_edge(length)?;
        if length > 0.0 {
            let step = Step { so_far: self.length, length };
            let (edges, account) = make(&self.edges, step, self.stream().child(label::MOVES))?;
            (self.edges, self.account) = (edges, self.account + account);
            self.length += length;
            self.steps += 1;
        }
        Ok(())
    }
}
