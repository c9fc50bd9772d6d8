//! What to keep, and how to switch.

use std::fmt;
use std::sync::Arc;

use super::Constraint;
use crate::error::{Error, Result};
use crate::switching::check_swaps_per_edge;

/// A property of the input that rewiring keeps, besides every vertex's degrees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Keep {
    /// The graph stays connected, directions ignored. The input must be connected.
    Connected,
    /// The number of triangles; in a digraph, of directed cycles of length 3.
    Triangles,
    /// The number of edges between each two degrees; in a digraph, from each out-degree to each
    /// out-degree.
    JointDegrees,
    /// The sizes of the components, directions ignored. Vertices may move between them.
    ComponentSizes,
    /// For each vertex on the first side of a bipartite graph, the number of others with which it
    /// shares a neighbour.
    ProjectionDegrees,
}

impl Keep {
    /// The name used in reports and by `--keep`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Connected => "connected",
            Self::Triangles => "triangles",
            Self::JointDegrees => "joint-degrees",
            Self::ComponentSizes => "component-sizes",
            Self::ProjectionDegrees => "projection-degrees",
        }
    }
}

/// Options for a [`Rewirer`](crate::Rewirer). Start from `default()`.
#[derive(Clone)]
#[must_use]
pub struct RewireOptions {
    pub(crate) k: Option<usize>,
    /// Sorted, and each once.
    pub(crate) keeps: Vec<Keep>,
    pub(crate) constraints: Vec<Arc<dyn Constraint>>,
    pub(crate) swaps_per_edge: Option<f64>,
    pub(crate) seed: Option<u64>,
    pub(crate) threads: usize,
}

impl Default for RewireOptions {
    fn default() -> Self {
        let (keeps, constraints) = (Vec::new(), Vec::new());
        Self { k: None, keeps, constraints, swaps_per_edge: None, seed: None, threads: 1 }
    }
}

impl fmt::Debug for RewireOptions {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("RewireOptions")
            .field("k", &self.k)
            .field("keeps", &self.keeps)
            .field("constraints", &self.constraints.len())
            .field("swaps_per_edge", &self.swaps_per_edge)
            .field("seed", &self.seed)
            .field("threads", &self.threads)
            .finish()
    }
}

impl RewireOptions {
    /// Makes every trial a switch of `k` edges: 2 or more, and cut to the number of edges. By
    /// default trials switch 2 edges and, in a digraph, some reverse a triangle instead.
    pub fn k(self, k: usize) -> Self {
        Self { k: Some(k), ..self }
    }

    /// Adds a property to keep.
    pub fn keep(mut self, keep: Keep) -> Self {
        if let Err(place) = self.keeps.binary_search(&keep) {
            self.keeps.insert(place, keep);
        }
        self
    }

    /// Adds a constraint of your own.
    pub fn constraint(mut self, constraint: Arc<dyn Constraint>) -> Self {
        self.constraints.push(constraint);
        self
    }

    /// The number of *trials* for each edge, accepted or not: from 0 to 10⁹. A graph of under 100
    /// edges gets the trials of one with 100. By default the number is fixed ahead, from the share
    /// accepted in a pilot run, so that about 10 for each edge are accepted.
    pub fn swaps_per_edge(self, swaps_per_edge: f64) -> Self {
        Self { swaps_per_edge: Some(swaps_per_edge), ..self }
    }

    /// Without a seed, one is taken from the operating system and reported.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// The most threads to use: 1 by default, and 0 for one per core. It never changes the result.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    pub(super) fn has(&self, keep: Keep) -> bool {
        self.keeps.contains(&keep)
    }

    /// Whether nothing is asked for beyond the degrees and these.
    pub(super) fn keeps_at_most(&self, allowed: &[Keep]) -> bool {
        self.constraints.is_empty() && self.keeps.iter().all(|keep| allowed.contains(keep))
    }

    pub(crate) fn validate_for_degrees(&self) -> Result<()> {
        if self.keeps_at_most(&[]) {
            return self.validate();
        }
        let message = "only degrees were given, so there is no graph whose other properties could \
                       be kept; rewire a graph that has them";
        Err(Error::InvalidArgument(message.into()))
    }

    pub(crate) fn validate(&self) -> Result<()> {
        if let Some(k @ ..2) = self.k {
            return Err(Error::InvalidArgument(format!("k must be 2 or more, not {k}")));
        }
        self.swaps_per_edge.map_or(Ok(()), check_swaps_per_edge)
    }
}
