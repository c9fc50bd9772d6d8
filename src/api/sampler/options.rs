//! What to sample, and how.

use crate::api::method::Method;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::names::names;
use crate::chain::length::check_swaps_per_edge;
use crate::chain::swap::Heuristic;

/// The graph that the chain starts from: the Havel–Hakimi construction, taking this vertex next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum StartGraph {
    /// The one with the fewest free ends, which gives a sparse core.
    #[default]
    Lowest,
    /// The one with the most, which gives a dense core.
    Highest,
    /// A random one, afresh for each sample.
    Random,
}

names!(StartGraph for "start" {
    Lowest = "lowest" | "sparse-core": "Havel-Hakimi from the lowest degree: a sparse core",
    Highest = "highest" | "dense-core": "Havel-Hakimi from the highest degree: a dense core",
    Random = "random": "Havel-Hakimi from a random vertex",
});

/// Options for a [`Sampler`](crate::Sampler). Start from `default()`.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct SampleOptions {
    pub(crate) method: Method,
    pub(crate) connected: bool,
    pub(crate) swaps_per_edge: Option<f64>,
    pub(crate) heuristic: Heuristic,
    pub(crate) start: StartGraph,
    pub(crate) max_attempts: Option<u64>,
    pub(crate) seed: Option<u64>,
    pub(crate) threads: usize,
}

impl Default for SampleOptions {
    fn default() -> Self {
        Self {
            method: Method::Auto,
            connected: true,
            swaps_per_edge: None,
            heuristic: Heuristic::Tuned,
            start: StartGraph::Lowest,
            max_attempts: None,
            seed: None,
            threads: 1,
        }
    }
}

impl SampleOptions {
    /// The default is [`Method::Auto`].
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Whether to sample only connected graphs (the default) or all simple ones.
    pub fn connected(self, connected: bool) -> Self {
        Self { connected, ..self }
    }

    /// The expected number of plain swaps that survive in a run of the chain, for each edge: from
    /// 0 to 10⁹. With 0 the result is the start graph, unshuffled. By default a forecast from the
    /// degrees picks the moves and the length; it also warns of a length that is too short.
    pub fn swaps_per_edge(self, swaps_per_edge: f64) -> Self {
        Self { swaps_per_edge: Some(swaps_per_edge), ..self }
    }

    /// How the chain keeps its graph connected. Any but the default selects the chain.
    pub fn heuristic(self, heuristic: Heuristic) -> Self {
        Self { heuristic, ..self }
    }

    /// Where the chain starts. Any but the default selects the chain.
    pub fn start(self, start: StartGraph) -> Self {
        Self { start, ..self }
    }

    /// The most attempts that an exact method makes for one sample, before [`Method::Exact`] fails
    /// or [`Method::Auto`] hands over to the chain. With 0, the default, the degrees decide.
    pub fn max_attempts(self, max_attempts: u64) -> Self {
        Self { max_attempts: (max_attempts > 0).then_some(max_attempts), ..self }
    }

    /// Without a seed, one is taken from the operating system and reported.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// The most threads to use: 1 by default, and 0 for one per core. It never changes the result.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Whether an option is set that only the chain can honour.
    pub(super) fn asks_for_chain(&self) -> bool {
        self.heuristic != Heuristic::Tuned
            || self.start != StartGraph::Lowest
            || self.swaps_per_edge == Some(0.0)
    }

    /// Checks that the options fit together.
    pub(crate) fn validate(&self) -> Result<()> {
        self.swaps_per_edge.map_or(Ok(()), check_swaps_per_edge)?;
        let conflict = match self.method {
            Method::Exact | Method::Sequential if self.asks_for_chain() => {
                "a heuristic, a start graph and 0 swaps per edge belong to the switching method"
            }
            Method::Sequential if self.connected => {
                let sentence = "the sequential method does not keep graphs connected; allow \
                                disconnected graphs ({connected})";
                let message = Message::new("conflicting_options", sentence);
                return Err(Error::invalid(message.setting("connected", false)));
            }
            Method::Chain | Method::Trades if self.heuristic != Heuristic::Tuned => {
                "a heuristic belongs to the switching method"
            }
            _ if self.heuristic != Heuristic::Tuned && !self.connected => {
                "a heuristic keeps a graph connected, so it cannot go with disconnected graphs"
            }
            _ => return Ok(()),
        };
        Err(Error::invalid(Message::new("conflicting_options", conflict)))
    }
}
