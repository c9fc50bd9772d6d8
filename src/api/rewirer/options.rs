//! What to keep, and how to switch.

use std::sync::Arc;

use crate::api::options::with_shared_options;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::base::options::{OptionRow, OptionType, Scope, choices_of};
use crate::base::report::Report;
use crate::chain::k_switch::{Constraint, Keep, Rules};
use crate::graph::{ColumnUse, Graph, TypeSource};

with_shared_options! {
    /// Options for a [`Rewirer`](crate::Rewirer). Start from `default()`.
    #[derive(Clone, Debug)]
    pub struct RewireOptions {
        rules: Rules = Rules::default(),
        /// Whether the graph is only a first one with the user's degrees.
        from_degrees: bool = false,
        /// What [`for_graph`](Self::for_graph) makes the types in `rules` of.
        type_source: Option<TypeSource> = None,
    }

    /// Whether to deal the weights and other columns at random over all edges of a type, those that
    /// survive too. It puts a sample's edges in a uniformly random order within each type.
    shuffle_weights: bool = false, in Samples;

    /// Whether the types are the signs of the numbers in `edge_types`.
    by_sign: bool = false, in All;

    [
        OptionRow {
            name: "keep",
            takes: OptionType::Choices(choices_of::<Keep>),
            scope: Scope::All,
            default: "",
            help: "What to keep besides the degrees.",
            set: |options, given| given.choices().map(|keeps| options.keep_only(keeps)),
        },
        OptionRow {
            name: "edge_types",
            takes: OptionType::EdgeColumn,
            scope: Scope::All,
            default: "",
            help: "Each vertex keeps its degrees in each type of edge: the values of this column.",
            set: |options, given| {
                options.type_source = match (given.text, given.numbers) {
                    ("", []) => None,
                    ("", numbers) => Some(TypeSource::Numbers(Arc::new(memory::copied(numbers)?))),
                    (name, _) => Some(TypeSource::Column(name.to_owned())),
                };
                options.rules.edge_types = None;
                Ok(())
            },
        },
        OptionRow {
            name: "k",
            takes: OptionType::Whole(2),
            scope: Scope::All,
            default: "",
            help: "The edges switched in a trial; more reach further under a constraint. By \
                   default 2, and some trials in a digraph reverse a triangle instead.",
            set: |options, given| given.whole().map(|k| options.rules.k = (k > 0).then_some(k)),
        },
    ]
}

impl RewireOptions {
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
        (self.rules.edge_types, self.type_source) = (Some(Arc::new(types)), None);
        self
    }

    /// The same, with the types in one of the graph's [`edge_columns`](Graph::edge_columns), as
    /// [`Columns::types`](crate::Columns::types) reads them.
    pub fn type_column(mut self, column: &str) -> Self {
        self.rules.edge_types = None;
        Self { type_source: Some(TypeSource::Column(column.to_owned())), ..self }
    }

    /// [`Graph::reading`], with what these options do with the further columns of the edges. They
    /// `are_carried` in samples, but a study with only built-in metrics does not use them.
    pub fn reading(&self, graph: &Graph, are_carried: bool) -> Option<String> {
        let columns = graph.edge_columns();
        let types = match &self.type_source {
            Some(TypeSource::Column(name)) => columns.type_column(name).ok(),
            _ => None,
        };
        graph.reading_for(ColumnUse {
            are_carried,
            types: types.map(|column| columns.names()[column].as_str()),
        })
    }

    pub(crate) fn state_reading(&self, graph: &Graph, are_carried: bool, report: &mut Report) {
        if let Some(line) = self.reading(graph, are_carried) {
            report.set_reading(&line);
        }
    }

    /// Adds a constraint of your own.
    pub fn constraint(mut self, constraint: Arc<dyn Constraint>) -> Self {
        self.rules.constraints.push(constraint);
        self
    }

    pub(crate) fn keep_only(&mut self, mut keeps: Vec<Keep>) {
        keeps.sort_unstable();
        keeps.dedup();
        self.rules.keeps = keeps;
    }

    /// These options, checked, with the columns that they name looked up in `graph`.
    pub(crate) fn for_graph(&self, graph: &Graph) -> Result<Self> {
        self.validate()?;
        graph.require_simple()?;
        let types = match &self.type_source {
            Some(source) => source.types(graph.edge_columns(), self.by_sign)?,
            None if self.by_sign => {
                let message = Message::new("conflicting_options", "{by_sign} needs {edge_types}");
                return Err(Error::invalid(message.option("by_sign").option("edge_types")));
            }
            None => return Ok(self.clone()),
        };
        Ok(self.clone().by_sign(false).edge_types(types))
    }

    pub(crate) fn validate_for_degrees(&self) -> Result<()> {
        if self.rules.keeps_at_most(&[])
            && self.rules.edge_types.is_none()
            && self.type_source.is_none()
        {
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
        self.check_each()
    }
}
