//! Undirected rewiring with k = 2 and the joint degrees kept, on the swap chain's own graph.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::rng::Rng;
use crate::chain::run::{Account, Chain};
use crate::chain::swap::{Draw, Start, Switcher};
use crate::degrees::{DegreeSequence, Reduction};
use crate::graph::{Edge, Graph, on_ranks};

pub(super) struct JointSwaps {
    ranking: Vec<u32>,
    /// Peeling and complementing keep equal degrees equal.
    reduction: Reduction,
}

impl JointSwaps {
    pub(super) fn new(graph: &Graph, control: &mut Control) -> Result<Self> {
        let sequence = DegreeSequence::from_vec(graph.degrees_with(control)?)?;
        control.check()?;
        let ranking = sequence.ranking()?;
        control.check()?;
        Ok(Self { ranking, reduction: Reduction::new(&sequence, false)? })
    }

    pub(super) fn movable_edges(&self) -> usize {
        self.reduction.sequence().edge_count()
    }

    pub(super) fn run(
        &self,
        edges: &[Edge],
        trials: u64,
        rng: Rng,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        let reduced = self.reduction.reduce(on_ranks(&self.ranking, edges, control)?, control)?;
        let start = Start::new(self.reduction.sequence(), reduced, control)?;
        let mut switcher = Box::new(Switcher::new(start, rng).drawing(Draw::LikeDegrees)?);
        let account = switcher.advance(trials, control)?;
        let edges = self.reduction.expand(switcher.into_edges(control)?, control)?;
        Ok((Graph::from_ranks(&self.ranking, edges, control)?.into_edges(), account))
    }
}
