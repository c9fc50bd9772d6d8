//! What to sample, and how.

use crate::error::{Error, Result};

/// The family of algorithm. The report names the one that ran.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Prüfer codes for trees, otherwise the chain.
    #[default]
    Auto,
    /// The edge-switching Markov chain.
    Switching,
}

/// Options for a [`Sampler`](crate::Sampler). Start from `default()`.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct SampleOptions {
    pub(crate) method: Method,
    pub(crate) connected: bool,
    pub(crate) swaps_per_edge: f64,
    pub(crate) seed: Option<u64>,
    pub(crate) threads: usize,
}

impl Default for SampleOptions {
    fn default() -> Self {
        Self { method: Method::Auto, connected: true, swaps_per_edge: 10.0, seed: None, threads: 1 }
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

    /// The expected number of swaps that survive in a run of the chain, for each edge: from 0 to
    /// 10⁹, and 10 by default. With 0 the result is the start graph, unshuffled.
    pub fn swaps_per_edge(self, swaps_per_edge: f64) -> Self {
        Self { swaps_per_edge, ..self }
    }

    /// Without a seed, one is taken from the operating system and reported.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// The most threads to use: 1 by default, and 0 for one per core. It never changes the result.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Checks that the options fit together.
    pub(crate) fn validate(&self) -> Result<()> {
        check_swaps_per_edge(self.swaps_per_edge)
    }
}

pub(crate) fn check_swaps_per_edge(value: f64) -> Result<()> {
    if (0.0..=1e9).contains(&value) {
        return Ok(());
    }
    Err(Error::InvalidArgument(format!("swaps per edge must be from 0 to 1e9, not {value}")))
}
