//! Sequential importance sampling, after Blitzstein and Diaconis.
//!
//! A vertex of least positive residual degree is taken and given all its edges, one at a time. Each
//! goes to a *candidate*, chosen in proportion to its residual degree: a vertex that is not yet a
//! neighbour, and whose choice leaves the residual degrees graphical. There always is one, and
//! every simple graph with the degrees can come out.
//!
//! The law is not uniform. A sample has the weight `1 / (c σ)`, where `σ` is the probability of the
//! choices made and `c`, the number of orders in which each vertex could have chosen the same
//! neighbours, is the product of the factorials of the residual degrees of the vertices when taken.
//! Every graph has the same expected weight, 1, so the mean weight estimates the number of graphs.
//!
//! A sample takes O(n + m log Δ) time and O(n + m) memory, where Δ is the highest degree.

mod buffer;
mod count;
mod histogram;
mod slack_tree;
mod stub_tree;
mod threshold;
mod walk;
mod weight;

#[cfg(test)]
mod tests;

pub use count::{CountEstimate, CountOptions, count_graphs};

use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::Stream;
use crate::degrees::{DegreeClass, DegreeSequence};
use crate::graph::Edge;
use walk::{Step, Walk};
use weight::Ratio;

/// Edges are chosen this many ahead of looking up their ends, which hides the cache misses.
const BATCH: usize = 64;
/// Progress is reported after this many edges, a multiple of `BATCH`.
const REPORT_INTERVAL: usize = 1 << 14;

/// Draws weighted samples with the degrees of one sequence.
#[derive(Clone, Debug)]
pub(crate) struct Sequential {
    /// The positive degrees, falling.
    classes: Vec<DegreeClass>,
    /// The number of vertices with a positive degree.
    active_count: usize,
    edge_count: usize,
}

/// The buffers of a draw. Nothing in them affects the next one.
#[derive(Default)]
struct Workspace {
    walk: Walk,
    /// The rank of the vertex at each position of the walk.
    ranks: Vec<u32>,
    edges: Vec<Edge>,
}

impl Sequential {
    /// Fails unless the sequence is graphical.
    pub(crate) fn new(sequence: &DegreeSequence) -> Result<Self> {
        sequence.check_graphical()?;
        let mut classes = memory::copied(sequence.classes())?;
        classes.retain(|class| class.degree > 0);
        let active_count = classes.iter().map(|class| class.count as usize).sum();
        Ok(Self { classes, active_count, edge_count: sequence.edge_count() })
    }

    /// Edges between ranks, in the order chosen, and a report with their `log_weight`.
    pub(crate) fn draw(
        &self,
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Report)> {
        control.report("sampling", 0.0)?;
        let mut workspace = Workspace::default();
        let log_weight = self.draw_into(&mut workspace, stream, control, |control, fraction| {
            control.report("sampling", fraction)
        })?;
        let mut report = Report::new("sequential", Guarantee::Weighted);
        report.set("log_weight", log_weight);
        Ok((workspace.edges, report))
    }

    /// Leaves the edges in `workspace` and returns their log weight.
    fn draw_into(
        &self,
        workspace: &mut Workspace,
        stream: Stream,
        control: &mut Control,
        progress: impl Fn(&mut Control, f64) -> Result<()>,
    ) -> Result<f64> {
        let Workspace { walk, ranks, edges } = workspace;
        walk.restart(&self.classes, control)?;
        buffer::clear(edges, self.edge_count)?;
        buffer::clear(ranks, self.active_count)?;
        buffer::grow(ranks, self.active_count, control, |position| position as u32)?;

        let mut rng = stream.rng();
        let mut weight = Ratio::ONE;
        let mut batch = [Step::default(); BATCH];
        while edges.len() < self.edge_count {
            let steps = &mut batch[..BATCH.min(self.edge_count - edges.len())];
            for step in &mut *steps {
                let stubs = walk.open_edge();
                if stubs.is_empty() {
                    return Err(Error::Internal("a vertex has no candidate neighbour".into()));
                }
                let stub_count = stubs.end - stubs.start;
                *step = walk.close_edge(stubs.start + rng.below(stub_count));
                // Over a vertex's turn, its residual degrees multiply to the factorial in c.
                weight.scale(stub_count, u64::from(step.chosen_degree) * u64::from(step.degree));
                memory::prefetch(ranks, step.chosen as usize);
            }
            edges.extend(steps.iter().map(|step| step.apply(ranks)));
            if edges.len().is_multiple_of(REPORT_INTERVAL) {
                progress(control, edges.len() as f64 / self.edge_count as f64)?;
            }
        }
        Ok(weight.log())
    }
}
