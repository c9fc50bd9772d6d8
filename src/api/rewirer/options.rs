//! What to keep, and how to switch.

use std::fmt;
use std::sync::Arc;

use crate::api::method::Method;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::chain::k_switch::{Constraint, Keep, Rules};
use crate::chain::length::check_swaps_per_edge;
use crate::graph::Graph;

/// Options for a [`Rewirer`](crate::Rewirer). Start from `default()`.
#[derive(Clone)]
#[must_use]
pub struct RewireOptions {
    pub(crate) rules: Rules,
    pub(crate) method: Method,
    /// Whether the graph is only a first one with the user's degrees.
    pub(crate) from_degrees: bool,
    pub(crate) swaps_per_edge: Option<f64>,
    pub(crate) shuffle_weights: bool,
    pub(crate) seed: Option<u64>,
    pub(crate) threads: usize,
}

impl Default for RewireOptions {
    fn default() -> Self {
        Self {
            rules: Rules::default(),
            method: Method::Auto,
            from_degrees: false,
            swaps_per_edge: None,
            shuffle_weights: false,
            seed: None,
            threads: 1,
        }
    }
}

impl fmt::Debug for RewireOptions {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("RewireOptions")
            .field("method", &self.method)
            .field("k", &self.rules.k)
            .field("keeps", &self.rules.keeps)
            .field("constraints", &self.rules.constraints.len())
            .field("edge_types", &self.rules.edge_types.as_ref().map(|types| types.len()))
            .field("shuffle_weights", &self.shuffle_weights)
            .field("swaps_per_edge", &self.swaps_per_edge)
            .field("seed", &self.seed)
            .field("threads", &self.threads)
            .finish()
    }
}

impl RewireOptions {
    /// The default is [`Method::Auto`]. The methods other than that and [`Method::Switching`] keep
    /// only degrees and connectivity; [`Method::Exact`] needs an undirected graph, and
    /// [`Method::Sequential`] is refused.
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Makes every trial a switch of `k` edges: 2 or more, and cut to the number of edges. By
    /// default trials switch 2 edges and, in a digraph, some reverse a triangle instead.
    pub fn k(mut self, k: usize) -> Self {
        self.rules.k = Some(k);
        self
    }

    /// Adds a property to keep.
    pub fn keep(mut self, keep: Keep) -> Self {
        if let Err(place) = self.rules.keeps.binary_search(&keep) {
            self.rules.keeps.insert(place, keep);
        }
        self
    }

    /// A number for each edge, its type. Every vertex then keeps its degrees in each type, and edge
    /// `i` of a sample has the type of edge `i`. The whole graph stays simple.
    ///
    /// ```
    /// use degseq::{Graph, GraphKind, RewireOptions, Rewirer};
    ///
    /// let graph = Graph::new(GraphKind::Directed, 6, vec![[0, 1], [2, 3], [4, 5]])?;
    /// let options = RewireOptions::default().edge_types(vec![0, 0, 1]);
    /// assert_eq!(Rewirer::new(graph, &options)?.sample(0)?.graph.edges()[2], [4, 5]);
    /// # Ok::<(), degseq::Error>(())
    /// ```
    pub fn edge_types(mut self, types: Vec<u32>) -> Self {
        self.rules.edge_types = Some(Arc::new(types));
        self
    }

    /// Puts a sample's edges in a uniformly random order, within each type. Weights that are carried
    /// over by position are then dealt at random over all edges, those that survive too.
    pub fn shuffle_weights(self, shuffle_weights: bool) -> Self {
        Self { shuffle_weights, ..self }
    }

    /// Adds a constraint of your own.
    pub fn constraint(mut self, constraint: Arc<dyn Constraint>) -> Self {
        self.rules.constraints.push(constraint);
        self
    }

    /// The number of *trials* for each edge, accepted or not: from 0 to 10⁹. A graph of under 100
    /// edges gets the trials of one with 100. By default a forecast from the degrees picks the
    /// moves and their number; under constraints, a pilot run does.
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

    /// These options, checked, with the columns that they name looked up in `graph`.
    pub(crate) fn for_graph(&self, _graph: &Graph) -> Result<Self> {
        self.validate()?;
        Ok(self.clone())
    }

    pub(crate) fn validate_for_degrees(&self) -> Result<()> {
        if self.rules.keeps_at_most(&[]) && self.rules.edge_types.is_none() {
            return self.validate();
        }
        let message = "only degrees were given, so there is no graph whose other properties could \
                       be kept; rewire a graph that has them";
        Err(Error::InvalidArgument(message.into()))
    }

    pub(crate) fn validate(&self) -> Result<()> {
        if let Some(k @ ..2) = self.rules.k {
            return Err(Error::InvalidArgument(format!("k must be 2 or more, not {k}")));
        }
        if self.method == Method::Sequential {
            let sentence = "{method} draws undirected graphs from degrees, and cannot rewire";
            let message = Message::new("conflicting_options", sentence);
            return Err(Error::invalid(message.setting("method", self.method.name())));
        }
        self.swaps_per_edge.map_or(Ok(()), check_swaps_per_edge)
    }
}
