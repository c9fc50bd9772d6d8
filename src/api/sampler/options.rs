//! What to sample, and how.

use crate::api::options::with_shared_options;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::names::names;
use crate::base::options::{OptionRow, OptionType, Scope};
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

with_shared_options! {
    /// Options for a [`Sampler`](crate::Sampler). Start from `default()`.
    #[derive(Clone, Debug, PartialEq)]
    pub struct SampleOptions {
        max_attempts: Option<u64> = None,
    }

    /// Whether to sample only connected graphs, or all simple ones.
    connected: bool = true, in All;

    /// How the chain keeps its graph connected. Any but the default selects the chain, and
    /// `gkantsidis`, `geometric` and `optimal` give up uniformity.
    heuristic: Heuristic = Heuristic::Tuned, in Samples;

    /// Where the chain starts. Any but the default selects the chain.
    start: StartGraph = StartGraph::Lowest, in Samples;

    [
        OptionRow {
            name: "max_attempts",
            takes: OptionType::Whole(1),
            scope: Scope::Samples,
            default: "",
            help: "The most attempts of an exact method at one sample, before `exact` fails or \
                   `auto` hands over to the chain. By default the degrees decide.",
            set: |options, given| {
                given.whole().map(|most| options.max_attempts = (most > 0).then_some(most))
            },
        },
    ]
}

impl SampleOptions {
    /// The most attempts that an exact method makes for one sample, before [`Method::Exact`] fails
    /// or [`Method::Auto`] hands over to the chain. With 0, the default, the degrees decide.
    pub fn max_attempts(self, max_attempts: u64) -> Self {
        Self { max_attempts: (max_attempts > 0).then_some(max_attempts), ..self }
    }

    /// Whether an option is set that only the chain can honour.
    pub(super) fn asks_for_chain(&self) -> bool {
        self.heuristic != Heuristic::Tuned
            || self.start != StartGraph::Lowest
            || self.swaps_per_edge == Some(0.0)
    }

    /// Checks that the options fit together.
    pub(crate) fn validate(&self) -> Result<()> {
        self.check_each()?;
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
