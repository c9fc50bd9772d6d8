//! A user's own constraint, and what it may look at.

use super::change::Change;
use super::network::{List, Network};
use crate::base::error::Result;
use crate::graph::{Edge, GraphKind};

/// A rule that every graph of a [`Rewirer`](crate::Rewirer) must obey. Closures implement it.
///
/// Samples are uniform only if the answer is a *property of the new graph* that the input has too,
/// or is at least *symmetric*: the same for a switch and for the switch that undoes it. "No new
/// edge joins two colours" is such a property if no input edge does; "the number of such edges does
/// not rise" is not. The answer must not depend on earlier calls, which come from several runs.
///
/// ```
/// use std::sync::Arc;
/// use degseq::{Edge, Graph, GraphKind, RewireOptions, Rewirer, Switch};
///
/// // Keep the number of edges between an even and an odd vertex.
/// let mixed = |edges: &[Edge]| edges.iter().filter(|[u, v]| (u + v) % 2 == 1).count();
/// let rule = move |switch: &Switch| Ok(mixed(switch.removed()) == mixed(switch.added()));
/// let graph = Graph::new(GraphKind::Undirected, 6, vec![[0, 1], [2, 4], [3, 5]])?;
/// let rewirer = Rewirer::new(graph, &RewireOptions::default().constraint(Arc::new(rule)))?;
/// assert_eq!(mixed(rewirer.sample(0)?.graph.edges()), 1);
/// # Ok::<(), degseq::Error>(())
/// ```
pub trait Constraint: Send + Sync {
    /// Whether to make this switch. It is asked only about switches that change the graph, keep it
    /// simple and pass every [`Keep`](crate::Keep). An error ends the run, and is its result.
    fn allows(&self, switch: &Switch) -> Result<bool>;
}

impl<Rule: Fn(&Switch) -> Result<bool> + Send + Sync> Constraint for Rule {
    fn allows(&self, switch: &Switch) -> Result<bool> {
        self(switch)
    }
}

impl std::fmt::Debug for dyn Constraint {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("Constraint")
    }
}

/// A proposed switch. Every query is about the graph as it would be *after* it, and treats a vertex
/// that does not exist as one without edges.
pub struct Switch<'a> {
    pub(super) network: &'a Network,
    pub(super) change: &'a Change,
}

impl Switch<'_> {
    /// The edges that go, sorted. Unless the graph is directed, each has its lower end first.
    pub fn removed(&self) -> &[Edge] {
        &self.change.removed
    }

    /// The edges that come, likewise. They are as many, and none of them is among the removed.
    pub fn added(&self) -> &[Edge] {
        &self.change.added
    }

    /// Undirected, directed or bipartite.
    pub fn kind(&self) -> GraphKind {
        self.network.kind
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.network.vertex_count
    }

    /// Whether `u` and `v` are joined; in a digraph, from `u` to `v`. It does not scan a list.
    pub fn has_edge(&self, u: u32, v: u32) -> bool {
        self.change.leaves_edge(self.network, [u, v])
    }

    /// The number of neighbours; in a digraph, of successors.
    pub fn degree(&self, vertex: u32) -> usize {
        self.neighbours(vertex).len()
    }

    /// The neighbours, in no particular order; in a digraph, the successors.
    pub fn neighbours(&self, vertex: u32) -> impl ExactSizeIterator<Item = u32> {
        self.network.members(self.list(vertex, Network::out_list))
    }

    /// In a digraph, the predecessors; otherwise the neighbours.
    pub fn predecessors(&self, vertex: u32) -> impl ExactSizeIterator<Item = u32> {
        self.network.members(self.list(vertex, Network::in_list))
    }

    fn list(&self, vertex: u32, of: fn(&Network, u32) -> List) -> List {
        let exists = (vertex as usize) < self.vertex_count();
        if exists { of(self.network, vertex) } else { List::default() }
    }
}
