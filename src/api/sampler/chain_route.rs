//! A sample by the chain: realize, connect, shuffle.

use std::sync::OnceLock;

use super::{SampleOptions, StartGraph};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::{Rng, Stream};
use crate::chain::swap::{Chain, FLOOR_EDGES, Heuristic, Length, Start};
use crate::degrees::{DegreeSequence, Reduction};
use crate::graph::Edge;
use crate::realize::{Pivot, connect, havel_hakimi};

/// A Havel–Hakimi graph on the ranks of a feasible sequence. Only a random start uses `rng`.
pub(crate) fn start_edges(
    sequence: &DegreeSequence,
    start: StartGraph,
    connected: bool,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<Vec<Edge>> {
    let pivot = match start {
        StartGraph::Lowest => Pivot::Lowest,
        StartGraph::Highest => Pivot::Highest,
        StartGraph::Random => Pivot::Random(rng),
    };
    let mut edges = havel_hakimi(sequence, pivot, control)?;
    if connected {
        connect(sequence.vertex_count(), &mut edges, control)?;
    }
    Ok(edges)
}

pub(super) struct ChainRoute {
    options: SampleOptions,
    shared_start: OnceLock<Start>,
}

impl ChainRoute {
    pub(super) fn new(options: &SampleOptions) -> Self {
        Self { options: options.clone(), shared_start: OnceLock::new() }
    }

    /// The expected nanoseconds for a sample, on the scale of the exact methods' forecasts.
    pub(super) fn forecast(&self, reduction: &Reduction) -> f64 {
        let reduced = reduction.sequence();
        let (n, m) = (reduced.vertex_count() as f64, reduced.edge_count() as f64);
        // Isolation searches grow long as the graph nears a tree.
        let surplus = (m - n + 1.0).max(0.0) / n;
        let search = if reduction.connected() {
            (18.0 / (surplus * surplus.sqrt())).min(5.0 * n)
        } else {
            0.0
        };
        self.options.swaps_per_edge * m.max(FLOOR_EDGES) * (25.0 + search) + 40.0 * m
    }

    pub(super) fn prepare(
        &self,
        sequence: &DegreeSequence,
        reduction: &Reduction,
        control: &mut Control,
    ) -> Result<()> {
        if self.options.start != StartGraph::Random && self.options.swaps_per_edge > 0.0 {
            self.chain(sequence, reduction, Stream::new(0).rng(), control)?;
        }
        Ok(())
    }

    /// A chain at the start graph, which is built on first use. Threads that race build the same.
    fn chain(
        &self,
        sequence: &DegreeSequence,
        reduction: &Reduction,
        mut rng: Rng,
        control: &mut Control,
    ) -> Result<Chain> {
        if let Some(start) = self.shared_start.get() {
            return Chain::new(start, rng, control);
        }
        let edges =
            start_edges(sequence, self.options.start, self.options.connected, &mut rng, control)?;
        let start = Start::new(reduction.sequence(), &reduction.reduce(edges, control)?, control)?;
        match self.options.start {
            StartGraph::Random => Chain::new(&start, rng, control),
            _ => Chain::new(self.shared_start.get_or_init(|| start), rng, control),
        }
    }

    pub(super) fn draw(
        &self,
        sequence: &DegreeSequence,
        reduction: &Reduction,
        stream: Stream,
        threads: usize,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Report)> {
        let SampleOptions { swaps_per_edge, start, connected, .. } = self.options;
        if swaps_per_edge == 0.0 {
            let mut report = Report::new("havel-hakimi", Guarantee::Approximate);
            report.set("start", start.name());
            return Ok((
                start_edges(sequence, start, connected, &mut stream.rng(), control)?,
                report,
            ));
        }
        let mut chain = self.chain(sequence, reduction, stream.rng(), control)?;
        chain.allow_threads(threads);
        // Where the degrees force connectivity, a heuristic has nothing to do.
        let heuristic = reduction.connected().then_some(self.options.heuristic);
        let mut report = Report::new("switching", heuristic.unwrap_or_default().guarantee());
        report.set("heuristic", heuristic.map_or("none", Heuristic::name));
        report.set("start", start.name());
        report.set("swaps_per_edge", swaps_per_edge);
        report.set("movable_edges", chain.edge_count());
        report.set("complemented", reduction.complemented());
        match heuristic {
            Some(heuristic) => {
                heuristic.shuffle(&mut chain, swaps_per_edge, &mut report, control)?
            }
            None => chain.shuffle(false, Length::Swaps(swaps_per_edge), &mut report, control)?,
        }
        Ok((reduction.expand(chain.into_edges(control)?, control)?, report))
    }
}
