//! Which metrics to take, and how far to go.

use std::fmt;
use std::sync::Arc;

use crate::base::error::{Error, Result};
use crate::graph::{Graph, GraphKind};

/// Metrics that are computed together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Group {
    Paths,
    Load,
    Triangles,
    DirectedCycles,
    Motifs,
    Assortativity,
    Components,
    Core,
}

/// Each group with its name and its metrics, in the order in which they are computed.
pub(super) const CATALOGUE: [(Group, &str, &[&str]); 8] = [
    (
        Group::Paths,
        "paths",
        &[
            "average_path_mean",
            "average_path_variance",
            "average_path_max",
            "eccentricity_mean",
            "eccentricity_variance",
            "eccentricity_max",
        ],
    ),
    (Group::Load, "load", &["link_load_mean", "link_load_variance", "link_load_max"]),
    (Group::Triangles, "triangles", &["triangles"]),
    (Group::DirectedCycles, "directed_3_cycles", &["directed_3_cycles"]),
    (
        Group::Motifs,
        "motifs",
        &["motif_star", "motif_path", "motif_paw", "motif_cycle", "motif_diamond", "motif_clique"],
    ),
    (Group::Assortativity, "assortativity", &["assortativity"]),
    (Group::Components, "components", &["component_count", "largest_component"]),
    (Group::Core, "core_size", &["core_size"]),
];

/// Names that the tables and reports of this module already use.
const RESERVED: [&str; 16] = [
    "chain",
    "dense_overlap",
    "edges",
    "guarantee",
    "index",
    "k",
    "method",
    "path_sources",
    "paths_exact",
    "seed",
    "sparse_overlap",
    "start_overlap",
    "swaps_per_edge",
    "vertices",
    "warning",
    "average_path_error",
];

#[derive(Clone)]
pub(super) struct Observable {
    pub(super) name: &'static str,
    pub(super) function: Arc<dyn Fn(&Graph) -> f64 + Send + Sync>,
}

impl fmt::Debug for Observable {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name)
    }
}

/// Options for [`measure`](crate::measure) and the studies built on it. Start from `default()`.
#[derive(Clone, Debug)]
#[must_use]
pub struct AnalysisOptions {
    metrics: Option<String>,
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
    /// The metrics, by name and separated by commas; `docs/metrics.md` defines them. `paths`,
    /// `load`, `motifs`, `components` and `all` each stand for several. The default is `all`, but
    /// a few cheap ones for a study of convergence.
    pub fn metrics(self, names: &str) -> Self {
        Self { metrics: Some(names.to_owned()), ..self }
    }

    /// Adds a metric of your own. It may be called from several threads.
    pub fn observable(
        mut self,
        name: &'static str,
        function: impl Fn(&Graph) -> f64 + Send + Sync + 'static,
    ) -> Self {
        self.observables.push(Observable { name, function: Arc::new(function) });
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

    /// The built-in metrics that are asked for, each once and in the catalogue's order.
    pub(super) fn selection(&self, default: &str, kind: GraphKind) -> Result<Vec<&'static str>> {
        let refuse = |message| Err(Error::InvalidArgument(message));
        let list = self.metrics.as_deref().unwrap_or(default);
        let words: Vec<_> = list.split(',').map(str::trim).filter(|w| !w.is_empty()).collect();
        let known = |word: &str| {
            word == "all" || CATALOGUE.iter().any(|row| row.1 == word || row.2.contains(&word))
        };
        if let Some(word) = words.iter().find(|word| !known(word)) {
            let names = CATALOGUE.map(|row| row.2.join(", ")).join(", ");
            return refuse(format!(
                "there is no metric `{}`; choose from all, paths, load, motifs, components, {names}",
                word.escape_debug()
            ));
        }
        if kind != GraphKind::Directed && words.contains(&"directed_3_cycles") {
            return refuse("directed_3_cycles needs a directed graph".into());
        }
        for (index, Observable { name, .. }) in self.observables.iter().enumerate() {
            let repeated = self.observables[..index].iter().any(|other| other.name == *name);
            if repeated || known(name) || RESERVED.contains(name) {
                return refuse(format!("the name `{name}` is taken; give the observable another"));
            }
        }
        let mut chosen = Vec::new();
        for (group, group_name, names) in CATALOGUE {
            let whole = words.contains(&"all") || words.contains(&group_name);
            if group != Group::DirectedCycles || kind == GraphKind::Directed {
                chosen.extend(names.iter().filter(|name| whole || words.contains(name)));
            }
        }
        if chosen.is_empty() && self.observables.is_empty() {
            return refuse("the list of metrics is empty".into());
        }
        Ok(chosen)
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
