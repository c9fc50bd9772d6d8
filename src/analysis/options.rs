//! Which metrics to take, and how far to go.

use std::sync::Arc;

use super::observable::{Observable, lasting};
use crate::base::error::{Error, Result};
use crate::graph::Graph;

/// Options for [`measure`](crate::measure) and the studies built on it. Start from `default()`.
#[derive(Clone, Debug)]
#[must_use]
pub struct AnalysisOptions {
    pub(super) metrics: Option<String>,
    pub(super) observables: Vec<Observable>,
    pub(super) sources: usize,
    pub(super) max_swaps_per_edge: Option<f64>,
    pub(super) max_k: usize,
    pub(super) seed: Option<u64>,
    pub(super) threads: usize,
}

impl Default for AnalysisOptions {
    fn default() -> Self {
        Self {
            metrics: None,
            observables: Vec::new(),
            sources: 0,
            max_swaps_per_edge: None,
            max_k: 8,
            seed: None,
            threads: 1,
        }
    }
}

impl AnalysisOptions {
    /// The metrics, by name and separated by commas; [`Metric::all`](crate::Metric::all) lists
    /// them. The name of a group, or `all`, stands for several. The default is `all`, but a few cheap
    /// ones for a study of convergence.
    pub fn metrics(self, names: &str) -> Self {
        Self { metrics: Some(names.to_owned()), ..self }
    }

    /// Adds a metric of your own, which is always measured and displaces a built-in one of the same
    /// name. It may be called from several threads.
    pub fn observable(
        self,
        name: &'static str,
        function: impl Fn(&Graph) -> f64 + Send + Sync + 'static,
    ) -> Self {
        self.try_observable(name, move |graph| Ok(function(graph)))
    }

    /// The same, for a name made at run time or a function that can fail. Its first error ends the
    /// work and is returned. One copy of each distinct name is kept until the process ends.
    pub fn try_observable(
        mut self,
        name: &str,
        function: impl Fn(&Graph) -> Result<f64> + Send + Sync + 'static,
    ) -> Self {
        self.observables.push(Observable { name: lasting(name), function: Arc::new(function) });
        self
    }

    /// The number of random vertices that paths are followed from. As many as there are vertices,
    /// or more, is exact. With 0, the default, the size of the graph decides.
    pub fn sources(self, sources: usize) -> Self {
        Self { sources, ..self }
    }

    /// The length at which a study of convergence gives a chain up: from 10⁻⁶ to 10⁹.
    pub fn max_swaps_per_edge(self, limit: f64) -> Self {
        Self { max_swaps_per_edge: Some(limit), ..self }
    }

    /// The largest switch that the search for k tries; 8 by default.
    pub fn max_k(self, max_k: usize) -> Self {
        Self { max_k, ..self }
    }

    /// The seed that picks the sources for [`measure`](crate::measure); without one, it comes from
    /// the operating system. A study takes the seed of its other options instead.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// The most threads for [`measure`](crate::measure): 1 by default, and 0 for one per core. It
    /// never changes the result. A study takes the setting of its other options instead.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    pub(super) fn checked_limit(&self) -> Result<Option<f64>> {
        match self.max_swaps_per_edge {
            Some(limit) if !(1e-6..=1e9).contains(&limit) => Err(Error::InvalidArgument(format!(
                "the most swaps per edge must be from 1e-6 to 1e9, not {limit:?}"
            ))),
            limit => Ok(limit),
        }
    }
}
