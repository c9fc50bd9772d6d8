//! The families of algorithm that a user can ask for.

use crate::base::names::names;

/// The family of algorithm. The report names the one that ran, and
/// [`algorithms`](crate::algorithms) gives the law, guarantee, cost and paper of each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// An exact method if the degrees predict that it is cheap, otherwise the cheapest moves of the
    /// chain. A length that is given counts plain swaps.
    #[default]
    Auto,
    /// The Markov chain, with swaps alone.
    Switching,
    /// An exactly uniform method, or [`Error::OutOfReach`](crate::Error::OutOfReach); never the chain.
    Exact,
    /// Sequential importance sampling. Its samples are not uniform, and come with a `log_weight`.
    /// It needs `connected(false)`.
    Sequential,
    /// The Markov chain, with the cheapest moves that the forecast accepts. A length that is given
    /// counts tenths of the default run.
    Chain,
    /// The same with trades alone, as in the Curveball algorithm.
    Trades,
}

names!(Method for "method" {
    Auto = "auto": "Exact where that is cheap, otherwise the chain",
    Switching = "switching": "The Markov chain, with swaps alone",
    Exact = "exact": "Exactly uniform, or a refusal",
    Sequential = "sequential":
        "Importance sampling, with a weight for each sample; disconnected graphs must be allowed",
    Chain = "chain": "The Markov chain, with its cheapest moves; a length of 10 is the default run",
    Trades = "trades": "The Markov chain, with trades (Curveball); a length of 10 is the default run",
});

impl Method {
    /// Whether lengths count tenths of the default run, and not plain swaps.
    pub(crate) fn follows_forecast(self) -> bool {
        matches!(self, Self::Chain | Self::Trades)
    }
}
