//! Which graphs count as rewirings, and how many edges a trial switches.

use std::sync::Arc;

use super::constraint::Constraint;
use crate::base::names::names;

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

names!(Keep for "keep" {
    Connected = "connected": "One component, directions ignored",
    Triangles = "triangles": "The number of triangles; in a digraph, of cycles of length 3",
    JointDegrees = "joint-degrees":
        "The number of edges between each two degrees; in a digraph, out-degrees",
    ComponentSizes = "component-sizes": "The sizes of the components",
    ProjectionDegrees = "projection-degrees":
        "In a bipartite graph, how many others each vertex of the first side shares a neighbour with",
});

#[derive(Clone, Default)]
pub(crate) struct Rules {
    pub(crate) k: Option<usize>,
    /// Sorted, and each once.
    pub(crate) keeps: Vec<Keep>,
    pub(crate) constraints: Vec<Arc<dyn Constraint>>,
}

impl Rules {
    pub(crate) fn has(&self, keep: Keep) -> bool {
        self.keeps.contains(&keep)
    }

    /// Whether nothing is asked for beyond the degrees and these.
    pub(crate) fn keeps_at_most(&self, allowed: &[Keep]) -> bool {
        self.constraints.is_empty() && self.keeps.iter().all(|keep| allowed.contains(keep))
    }
}
