//! The one table of the built-in metrics.

use super::subject::Subject;
use super::{checkerboards, distances, load, motifs, nestedness, structure, triads, triangles};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::Value;
use crate::graph::GraphKind;

/// The one metric that is not of a single graph: the null model derives it from two others.
pub(crate) const SMALL_WORLD: &str = "small_world_index";

/// The graphs that a metric is defined on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Domain {
    Any,
    Directed,
    Bipartite,
}

impl Domain {
    pub(super) fn contains(self, kind: GraphKind) -> bool {
        match self {
            Self::Any => true,
            Self::Directed => kind == GraphKind::Directed,
            Self::Bipartite => matches!(kind, GraphKind::Bipartite { .. }),
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Any => "any",
            Self::Directed => "directed",
            Self::Bipartite => "bipartite",
        }
    }
}

type Compute = fn(&Subject, &mut Control) -> Result<Vec<Value>>;

/// Metrics that are computed together.
pub(super) struct Group {
    pub(super) name: &'static str,
    pub(super) metrics: &'static [&'static str],
    /// Gives a value for each metric, and then one for `error`.
    pub(super) compute: Compute,
    pub(super) domain: Domain,
    /// Whether `all` stands for it, on a graph of its domain.
    pub(super) in_all: fn(GraphKind) -> bool,
    /// Whether a large graph is measured from a sample of sources.
    pub(super) follows_paths: bool,
    /// The name of the first metric's standard error under such sampling.
    pub(super) error: Option<&'static str>,
}

impl Group {
    const fn new(name: &'static str, metrics: &'static [&'static str], compute: Compute) -> Self {
        Self {
            name,
            metrics,
            compute,
            domain: Domain::Any,
            in_all: |_| true,
            follows_paths: false,
            error: None,
        }
    }

    const fn of(self, domain: Domain) -> Self {
        Self { domain, ..self }
    }

    const fn in_all(self, in_all: fn(GraphKind) -> bool) -> Self {
        Self { in_all, ..self }
    }

    const fn sampled(self, error: Option<&'static str>) -> Self {
        Self { follows_paths: true, error, ..self }
    }
}

pub(crate) fn may_have_triangles(kind: GraphKind) -> bool {
    !Domain::Bipartite.contains(kind)
}

/// In the order of the output.
pub(super) static GROUPS: &[Group] = &[
    Group::new(
        "paths",
        &[
            "average_path_mean",
            "average_path_variance",
            "average_path_max",
            "eccentricity_mean",
            "eccentricity_variance",
            "eccentricity_max",
        ],
        distances::paths,
    )
    .sampled(Some("average_path_error")),
    Group::new("load", &["link_load_mean", "link_load_variance", "link_load_max"], load::link_load)
        .sampled(None),
    Group::new("triangles", &["triangles"], triangles::triangles),
    Group::new("directed_3_cycles", &["directed_3_cycles"], triangles::directed_cycles)
        .of(Domain::Directed),
    Group::new(
        "motifs",
        &["motif_star", "motif_path", "motif_paw", "motif_cycle", "motif_diamond", "motif_clique"],
        motifs::induced,
    ),
    Group::new("assortativity", &["assortativity"], structure::assortativity),
    Group::new("components", &["component_count", "largest_component"], structure::components),
    Group::new("core_size", &["core_size"], structure::core_size),
    Group::new("transitivity", &["transitivity"], triangles::transitivity)
        .in_all(may_have_triangles),
    Group::new("clustering_mean", &["clustering_mean"], triangles::clustering_mean)
        .in_all(may_have_triangles),
    Group::new("reciprocity", &["reciprocity"], triads::reciprocity).of(Domain::Directed),
    Group::new("triads", &triads::NAMES, triads::census).of(Domain::Directed),
    Group::new("c_score", &["c_score"], checkerboards::c_score).of(Domain::Bipartite),
    Group::new("nestedness", &["nodf", "nodf_columns", "nodf_matrix"], nestedness::nodf)
        .of(Domain::Bipartite),
    // These say nothing that the motifs do not.
    Group::new(
        "subgraphs",
        &[
            "subgraph_star",
            "subgraph_path",
            "subgraph_paw",
            "subgraph_cycle",
            "subgraph_diamond",
            "subgraph_clique",
        ],
        motifs::not_induced,
    )
    .in_all(|_| false),
];

/// A built-in metric; `docs/metrics.md` defines each.
///
/// ```
/// let diameter = degseq::Metric::all().find(|metric| metric.name == "eccentricity_max");
/// assert_eq!(diameter.map(|metric| metric.group), Some("paths"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Metric {
    /// Its name in [`AnalysisOptions::metrics`](crate::AnalysisOptions::metrics) and in results.
    pub name: &'static str,
    /// The name that asks for it together with its relatives; its own, if it has none.
    pub group: &'static str,
    /// The graphs that it is defined on: `any`, `directed` or `bipartite`.
    pub graphs: &'static str,
}

impl Metric {
    /// Every built-in metric of a single graph, in the order of the output.
    pub fn all() -> impl Iterator<Item = Self> {
        GROUPS.iter().flat_map(|group| {
            let graphs = group.domain.name();
            group.metrics.iter().map(move |&name| Self { name, group: group.name, graphs })
        })
    }
}
