//! How long a run is asked to be, and the floor and the cap on its trials.

use crate::base::error::{Error, Result};
use crate::base::message::Message;

/// The swaps that survive for each edge in a default run of swaps alone, at least. For other moves,
/// this length stands for the whole default run.
pub(crate) const DEFAULT_LENGTH: f64 = 10.0;
/// The floor: a graph gets at least the attempts of one with this many edges.
pub(crate) const FLOOR_EDGES: f64 = 100.0;
/// The cap, in attempts for each swap an edge: this many for every edge or, if that is more, one
/// for every pair of edges up to a limit. A nearly rigid graph has a few valid swaps among m² pairs.
const CAP_PER_EDGE: f64 = 100.0;
const CAP_PAIRS: f64 = 2e7;

/// How much shuffling is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Length {
    /// This multiple of what the forecast asks for.
    Forecast(f64),
    /// The expected number of plain swaps that survive, for each edge.
    Swaps(f64),
    /// The number of attempts at plain swaps for each edge, whatever becomes of them.
    Attempts(f64),
}

pub(crate) fn check_swaps_per_edge(value: f64) -> Result<()> {
    if (0.0..=1e9).contains(&value) {
        return Ok(());
    }
    let message = Message::new("out_of_range", "swaps per edge must be from 0 to 1e9, not {value}");
    Err(Error::invalid(message.text("value", value)))
}

/// The swaps that are wanted of one graph, and the bounds on the attempts made for them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Quota {
    pub(crate) swaps: f64,
    pub(crate) floor: f64,
    pub(crate) cap: f64,
    /// Attempts that the forecast asks for; it does not know that some would break the graph.
    pub(crate) forecast: f64,
}

impl Quota {
    pub(crate) fn of_swaps(per_edge: f64, edge_count: usize) -> Self {
        let edges = edge_count as f64;
        let cap = (CAP_PER_EDGE * edges.max(FLOOR_EDGES)).max((edges * edges).min(CAP_PAIRS));
        let floor = per_edge * FLOOR_EDGES;
        Self { swaps: per_edge * edges, floor, cap: per_edge * cap, forecast: 0.0 }
    }

    pub(crate) fn of_attempts(attempts: f64) -> Self {
        Self { swaps: 0.0, floor: attempts, cap: f64::INFINITY, forecast: 0.0 }
    }

    pub(crate) fn times(self, multiple: f64) -> Self {
        let [swaps, floor, cap, forecast] =
            [self.swaps, self.floor, self.cap, self.forecast].map(|part| part * multiple);
        Self { swaps, floor, cap, forecast }
    }

    /// The attempts to make in all, if `success_rate` of them succeed, and `unbroken_share` of
    /// those that keep the graph simple.
    pub(crate) fn attempts_at(&self, success_rate: f64, unbroken_share: f64) -> f64 {
        let for_swaps = (self.swaps / success_rate).min(self.cap);
        for_swaps.max(self.floor).max(self.forecast / unbroken_share)
    }

    /// Whether the cap keeps a run from the swaps that are wanted.
    pub(crate) fn is_capped(&self, success_rate: f64) -> bool {
        self.swaps / success_rate >= self.cap
    }
}
