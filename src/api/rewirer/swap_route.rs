//! Undirected rewiring with k = 2 and at most connectivity or joint degrees to keep: the kernel of
//! `switching`.

use std::sync::OnceLock;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::swap::{Chain, Start};
use crate::degrees::{DegreeSequence, Reduction};
use crate::graph::{Edge, Graph};

pub(super) struct SwapRoute {
    ranking: Vec<u32>,
    pub(super) reduction: Reduction,
    /// Peeling and complementing keep equal degrees equal, so this carries over.
    joint_degrees: bool,
    start: OnceLock<Start>,
}

impl SwapRoute {
    pub(super) fn new(
        graph: &Graph,
        connected: bool,
        joint_degrees: bool,
        control: &mut Control,
    ) -> Result<Self> {
        let sequence = DegreeSequence::from_vec(graph.degrees_with(control)?)?;
        control.check()?;
        let ranking = sequence.ranking()?;
        control.check()?;
        let reduction = Reduction::new(&sequence, connected)?;
        Ok(Self { ranking, reduction, joint_degrees, start: OnceLock::new() })
    }

    /// Whether no other graph has these degrees.
    pub(super) fn is_rigid(&self) -> bool {
        self.reduction.sequence().vertex_count() == 0
    }

    /// The kernel's form of `graph`, built on first use. Threads that race build the same.
    pub(super) fn start(&self, graph: &Graph, control: &mut Control) -> Result<&Start> {
        if let Some(start) = self.start.get() {
            return Ok(start);
        }
        let mut ranks = memory::filled(self.ranking.len(), 0)?;
        for (rank, &vertex) in self.ranking.iter().enumerate() {
            control.tick(rank)?;
            ranks[vertex as usize] = rank as u32;
        }
        let ranked =
            Graph::from_ranks(&ranks, memory::copied_watched(graph.edges(), control)?, control)?;
        let reduced = self.reduction.reduce(ranked.into_edges(), control)?;
        let start = Start::new(self.reduction.sequence(), &reduced, control)?;
        Ok(self.start.get_or_init(|| start))
    }

    pub(super) fn chain(&self, graph: &Graph, rng: Rng, control: &mut Control) -> Result<Chain> {
        let mut chain = Chain::new(self.start(graph, control)?, rng, control)?;
        chain.like_degrees = self.joint_degrees;
        Ok(chain)
    }

    /// The edges, between the input's vertices, that those of a chain stand for.
    pub(super) fn expand(&self, edges: Vec<Edge>, control: &mut Control) -> Result<Vec<Edge>> {
        let edges = self.reduction.expand(edges, control)?;
        Ok(Graph::from_ranks(&self.ranking, edges, control)?.into_edges())
    }
}
