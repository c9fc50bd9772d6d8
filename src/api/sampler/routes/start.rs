//! The graph that a chain starts from, which is the sample if no swaps are asked for.

use std::sync::Arc;

use crate::api::route::{Drawn, Route, Ticket};
use crate::api::sampler::options::StartGraph;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::Stream;
use crate::degrees::DegreeSequence;
use crate::graph::Edge;
use crate::realize::{Pivot, connect, havel_hakimi};

#[derive(Clone)]
pub(crate) struct StartRoute {
    pub(crate) sequence: Arc<DegreeSequence>,
    pub(crate) graph: StartGraph,
    pub(crate) connected: bool,
}

impl StartRoute {
    /// A Havel–Hakimi graph. Only a random start uses the stream.
    pub(crate) fn edges(&self, stream: Stream, control: &mut Control) -> Result<Vec<Edge>> {
        let rng = &mut stream.rng();
        let pivot = match self.graph {
            StartGraph::Lowest => Pivot::Lowest,
            StartGraph::Highest => Pivot::Highest,
            StartGraph::Random => Pivot::Random(rng),
        };
        let mut edges = havel_hakimi(&self.sequence, pivot, control)?;
        if self.connected {
            connect(self.sequence.vertex_count(), &mut edges, control)?;
        }
        Ok(edges)
    }
}

impl Route for StartRoute {
    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        let mut report = Report::new("havel-hakimi", Guarantee::Approximate);
        report.set("start", self.graph.name());
        Ok(Some(Drawn::without_moves(self.edges(ticket.stream(), control)?, report)))
    }
}
