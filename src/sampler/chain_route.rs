//! A sample by the chain: realize, connect, shuffle.

use std::sync::OnceLock;

use super::SampleOptions;
use crate::control::Control;
use crate::degrees::{DegreeSequence, Reduction};
use crate::error::Result;
use crate::graph::Edge;
use crate::realize::{Pivot, connect, havel_hakimi};
use crate::report::{Guarantee, Report};
use crate::rng::Stream;
use crate::switching::{Chain, Length, Start};

pub(super) struct ChainRoute {
    options: SampleOptions,
    start: OnceLock<Start>,
}

impl ChainRoute {
    pub(super) fn new(options: &SampleOptions) -> Self {
        Self { options: options.clone(), start: OnceLock::new() }
    }

    /// The start graph, built on first use. Threads that race here build the same one.
    pub(super) fn start(&self, sequence: &DegreeSequence, reduction: &Reduction, control: &mut Control) -> Result<&Start> {
        if let Some(start) = self.start.get() {
            return Ok(start);
        }
        let mut edges = havel_hakimi(sequence, Pivot::Lowest, control)?;
        if self.options.connected {
            connect(sequence.vertex_count(), &mut edges, control)?;
        }
        let start = Start::new(reduction.sequence(), &reduction.reduce(edges, control)?, control)?;
        Ok(self.start.get_or_init(|| start))
    }

    pub(super) fn draw(
        &self,
        sequence: &DegreeSequence,
        reduction: &Reduction,
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Report)> {
        let swaps_per_edge = self.options.swaps_per_edge;
        let mut chain = Chain::new(self.start(sequence, reduction, control)?, stream.rng())?;
        let mut report = Report::new("switching", Guarantee::Asymptotic);
        chain.shuffle(reduction.connected(), Length::Swaps(swaps_per_edge), &mut report, control)?;
        report.set("swaps_per_edge", swaps_per_edge);
        report.set("movable_edges", chain.edge_count());
        report.set("complemented", reduction.complemented());
        Ok((reduction.expand(chain.into_edges(control)?, control)?, report))
    }
}
