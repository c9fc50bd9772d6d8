//! Which metrics to take, and how far to go.

use std::sync::Arc;

use super::observable::{Observable, lasting};
use crate::base::error::{Error, Result};
use crate::base::options::{OptionRow, OptionType, Scope, options};
use crate::graph::Graph;

options! {
    /// Options for [`measure`](crate::measure) and the studies built on it. Start from `default()`.
    #[derive(Clone, Debug)]
    pub struct AnalysisOptions {
        observables: Vec<Observable> = Vec::new(),
        sources: usize = 0,
        max_k: usize = 8,
        seed: Option<u64> = None,
        threads: usize = 1,
    }

    /// The metrics, by name and separated by commas. The name of a group, or `all`, stands for
    /// several. By default all, but a few cheap ones for a study of convergence.
    metrics: String, in All;

    /// The length at which a chain is given up: from 1e-6 to 1e9. By default 1000; rewiring counts
    /// trials, and allows at least 1e8 in all.
    max_swaps_per_edge: f64, in Convergence, check check_limit;

    [
        OptionRow {
            name: "sources",
            takes: OptionType::WholeOrAll,
            scope: Scope::All,
            default: "",
            help: "Paths are followed from this many random vertices, or from `all`. By default \
                   the size of the graph decides, and a study of convergence takes 64.",
            set: |options, given| {
                options.sources = if given.text == "all" { usize::MAX } else { given.whole()? };
                Ok(())
            },
        },
        OptionRow {
            name: "max_k",
            takes: OptionType::Whole(2),
            scope: Scope::FindK,
            default: "8",
            help: "The last k to try.",
            set: |options, given| given.whole().map(|max_k| options.max_k = max_k),
        },
    ]
}

fn check_limit(limit: f64) -> Result<()> {
    if (1e-6..=1e9).contains(&limit) {
        return Ok(());
    }
    let message = format!("the most swaps per edge must be from 1e-6 to 1e9, not {limit:?}");
    Err(Error::InvalidArgument(message))
}

impl AnalysisOptions {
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
        self,
        name: &str,
        function: impl Fn(&Graph) -> Result<f64> + Send + Sync + 'static,
    ) -> Self {
        self.observables([name], move |graph, values| {
            function(graph).map(|value| values[0] = value)
        })
    }

    /// The same, for a function that gives several values at once, such as one for each vertex. It
    /// is called once for a graph, and fills a place for each name; those that it leaves are NaN.
    ///
    /// ```
    /// use degseq::{AnalysisOptions, Control, Graph, GraphKind, measure};
    ///
    /// let names = (0..3).map(|vertex| format!("first_ends[{vertex}]"));
    /// let options = AnalysisOptions::default().metrics("").observables(names, |graph, values| {
    ///     values.fill(0.0);
    ///     graph.edges().iter().for_each(|edge| values[edge[0] as usize] += 1.0);
    ///     Ok(())
    /// });
    /// let star = Graph::new(GraphKind::Directed, 3, vec![[1, 0], [1, 2]])?;
    /// let report = measure(&star, &options, &mut Control::default())?;
    /// assert_eq!(report.real("first_ends[1]"), Some(2.0));
    /// # Ok::<(), degseq::Error>(())
    /// ```
    pub fn observables(
        mut self,
        names: impl IntoIterator<Item: AsRef<str>>,
        function: impl Fn(&Graph, &mut [f64]) -> Result<()> + Send + Sync + 'static,
    ) -> Self {
        let names = names.into_iter().map(|name| lasting(name.as_ref())).collect();
        self.observables.push(Observable { names, function: Arc::new(function) });
        self
    }

    /// The number of random vertices that paths are followed from. As many as there are vertices,
    /// or more, is exact. With 0, the default, the size of the graph decides.
    pub fn sources(self, sources: usize) -> Self {
        Self { sources, ..self }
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
        self.check_each().map(|()| self.max_swaps_per_edge)
    }
}
