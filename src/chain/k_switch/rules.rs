//! Which graphs count as rewirings, and how many edges a trial switches.

use std::sync::Arc;

use super::by_class::ByClass;
use super::constraint::Constraint;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::names::names;
use crate::graph::Graph;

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
    /// For each vertex of a digraph, the number of its arcs whose reverse is an arc too. So it keeps
    /// its mutual, outgoing and incoming degrees.
    Reciprocity,
}

names!(Keep for "keep" {
    Connected = "connected": "One component, directions ignored",
    Triangles = "triangles": "The number of triangles; in a digraph, of cycles of length 3",
    JointDegrees = "joint-degrees":
        "The number of edges between each two degrees; in a digraph, out-degrees",
    ComponentSizes = "component-sizes": "The sizes of the components",
    ProjectionDegrees = "projection-degrees":
        "In a bipartite graph, how many others each vertex of the first side shares a neighbour with",
    Reciprocity = "reciprocity": "In a digraph, each vertex's mutual, outgoing and incoming degrees",
});

#[derive(Clone, Debug, Default)]
pub(crate) struct Rules {
    pub(crate) k: Option<usize>,
    /// Sorted, and each once.
    pub(crate) keeps: Vec<Keep>,
    pub(crate) constraints: Vec<Arc<dyn Constraint>>,
    /// One for each edge.
    pub(crate) edge_types: Option<Arc<Vec<u32>>>,
}

impl Rules {
    pub(crate) fn has(&self, keep: Keep) -> bool {
        self.keeps.contains(&keep)
    }

    /// The types of the edges, if there are several.
    pub(crate) fn types(&self) -> Option<&[u32]> {
        let types = self.edge_types.as_deref()?;
        types.iter().any(|&other| other != types[0]).then_some(types)
    }

    /// Whether edges fall into classes, in each of which the degrees are kept.
    pub(crate) fn has_classes(&self) -> bool {
        self.has(Keep::Reciprocity) || self.types().is_some()
    }

    pub(crate) fn by_class(&self, graph: &Graph, control: &mut Control) -> Result<ByClass> {
        ByClass::new(graph, self.types(), self.has(Keep::Reciprocity), control)
    }

    /// Whether nothing is asked for beyond the degrees and these.
    pub(crate) fn keeps_at_most(&self, allowed: &[Keep]) -> bool {
        self.constraints.is_empty()
            && self.types().is_none()
            && self.keeps.iter().all(|keep| allowed.contains(keep))
    }
}
