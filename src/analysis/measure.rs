//! The chosen metrics of one graph.

use super::distances::distances;
use super::load::link_load;
use super::moments::Moments;
use super::options::{AnalysisOptions, CATALOGUE, Group, Observable};
use super::ranked::Ranked;
use super::{structure, subgraphs};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::{Guarantee, Report, Value};
use crate::base::rng::{Stream, random_seed};
use crate::graph::Graph;

/// Samples are numbered from 0 and never reach this label, so sources are independent of them.
const SOURCE_STREAM: u64 = u64::MAX;

/// What a caller measures unless told otherwise.
pub(super) struct Defaults {
    pub(super) metrics: &'static str,
    /// Paths are exact while n(n + m) is at most this.
    pub(super) exact_work: u64,
    pub(super) sources: usize,
}

pub(super) const THOROUGH: Defaults =
    Defaults { metrics: "all", exact_work: 2_000_000_000, sources: 256 };

/// The metrics of a graph, as fields of a report; `docs/metrics.md` defines them. One that is
/// undefined is NaN.
///
/// On a large graph, paths are followed from a sample of the vertices. The report then has
/// `paths_exact` false, the guarantee `approximate`, and a warning on what that means.
///
/// ```
/// use degseq::{AnalysisOptions, Control, Graph, GraphKind, measure};
///
/// let paw = Graph::new(GraphKind::Undirected, 4, vec![[0, 1], [1, 2], [2, 0], [2, 3]])?;
/// let report = measure(&paw, &AnalysisOptions::default(), &mut Control::default())?;
/// assert_eq!(report.count("triangles"), Some(1));
/// assert_eq!(report.real("eccentricity_max"), Some(2.0));
/// # Ok::<(), degseq::Error>(())
/// ```
pub fn measure(graph: &Graph, options: &AnalysisOptions, control: &mut Control) -> Result<Report> {
    control.report("measuring", 0.0)?;
    let seed = options.seed.map_or_else(random_seed, Ok)?;
    let gauge = Gauge::new(graph, options, &THOROUGH, seed)?;
    let guarantee = if gauge.is_sampled() { Guarantee::Approximate } else { Guarantee::Exact };
    let mut report = Report::new("metrics", guarantee);
    // An exact result owes nothing to chance, so a seed from the system would only make it vary.
    report.set("seed", if gauge.is_sampled() { seed } else { options.seed.unwrap_or(0) });
    gauge.describe(graph, &mut report);
    let fields = gauge.fields(graph, options.threads, control)?;
    for name in gauge.names() {
        report.set(name, field(&fields, name).clone());
    }
    if gauge.is_sampled() {
        if gauge.metrics.contains(&"average_path_mean") {
            report.set("average_path_error", field(&fields, "average_path_error").clone());
        }
        gauge.warn_of_sampling(&mut report);
    }
    Ok(report)
}

type Fields = Vec<(&'static str, Value)>;

fn field<'a>(fields: &'a Fields, name: &str) -> &'a Value {
    fields.iter().find(|field| field.0 == name).map_or(&Value::Real(f64::NAN), |field| &field.1)
}

/// Measures graphs on the same vertices in the same way. The sources are fixed, so even a sampled
/// metric is a function of the graph alone, and values of it can be compared.
pub(super) struct Gauge {
    metrics: Vec<&'static str>,
    observables: Vec<Observable>,
    /// None if no metric follows paths.
    sources: Option<Vec<u32>>,
    vertex_count: usize,
}

impl Gauge {
    /// For graphs of the kind and size of `model`.
    pub(super) fn new(
        model: &Graph,
        options: &AnalysisOptions,
        defaults: &Defaults,
        seed: u64,
    ) -> Result<Self> {
        let metrics = options.selection(defaults.metrics, model.kind())?;
        let n = model.vertex_count();
        let work = (n as u64).saturating_mul(n as u64 + model.edge_count() as u64);
        let count = match options.sources {
            0 if work <= defaults.exact_work => n,
            0 => defaults.sources.min(n),
            count => count.min(n),
        };
        let follows_paths = CATALOGUE.iter().any(|(group, _, names)| {
            matches!(group, Group::Paths | Group::Load) && names.iter().any(|n| metrics.contains(n))
        });
        let sources = follows_paths.then(|| pick(n, count, seed)).transpose()?;
        Ok(Self { metrics, observables: options.observables.clone(), sources, vertex_count: n })
    }

    pub(super) fn names(&self) -> Vec<&'static str> {
        self.metrics.iter().copied().chain(self.observables.iter().map(|own| own.name)).collect()
    }

    pub(super) fn is_sampled(&self) -> bool {
        self.sources.as_ref().is_some_and(|sources| sources.len() < self.vertex_count)
    }

    pub(super) fn describe(&self, graph: &Graph, report: &mut Report) {
        report.set("vertices", graph.vertex_count());
        report.set("edges", graph.edge_count());
        if let Some(sources) = &self.sources {
            report.set("paths_exact", !self.is_sampled());
            report.set("path_sources", sources.len());
        }
    }

    pub(super) fn warn_of_sampling(&self, report: &mut Report) {
        report.warn(&format!(
            "paths were sampled from {} of the {} vertices: means are estimates, the maxima of \
             average path and eccentricity are lower bounds, and the variance and maximum of link \
             load tend to be too high",
            self.sources.as_ref().map_or(0, Vec::len),
            self.vertex_count
        ));
    }

    /// The value of each of [`names`](Self::names).
    pub(super) fn values(
        &self,
        graph: &Graph,
        threads: usize,
        control: &mut Control,
    ) -> Result<Vec<f64>> {
        let fields = self.fields(graph, threads, control)?;
        let number = |name| match *field(&fields, name) {
            Value::Count(count) => count as f64,
            Value::Real(real) => real,
            _ => f64::NAN,
        };
        Ok(self.names().into_iter().map(number).collect())
    }

    /// Every metric of the groups that are needed.
    fn fields(&self, graph: &Graph, threads: usize, control: &mut Control) -> Result<Fields> {
        let ranked = &Ranked::new(graph, control)?;
        let chosen = self.sources.as_deref().unwrap_or_default();
        let mut sources = memory::collect(chosen.iter().map(|&v| ranked.ranks[v as usize]))?;
        sources.sort_unstable();
        let summary = |of: Moments| [of.mean, of.variance, of.max].map(Value::Real);
        let wide = |count| u64::try_from(count).map_or(Value::Real(count as f64), Value::Count);

        let mut fields = Fields::new();
        for (group, _, names) in CATALOGUE {
            if !names.iter().any(|name| self.metrics.contains(name)) {
                continue;
            }
            control.report("measuring", 0.0)?;
            let values = match group {
                Group::Paths => {
                    let [paths, eccentricities] = distances(ranked, &sources, threads, control)?;
                    let unseen = 1.0 - sources.len() as f64 / self.vertex_count as f64;
                    let error = paths.deviation() * (unseen / paths.count as f64).sqrt();
                    fields.push(("average_path_error", error.into()));
                    [summary(paths), summary(eccentricities)].concat()
                }
                Group::Load => summary(link_load(ranked, &sources, threads, control)?).into(),
                Group::Triangles => vec![subgraphs::triangles(ranked, control)?.into()],
                Group::DirectedCycles => vec![subgraphs::directed_cycles(ranked, control)?.into()],
                Group::Motifs => subgraphs::motifs(ranked, control)?.map(wide).into(),
                Group::Assortativity => vec![structure::assortativity(ranked, control)?.into()],
                Group::Components => {
                    let sizes = structure::sizes(self.vertex_count, &ranked.edges, control)?;
                    let largest = sizes.iter().copied().max().unwrap_or(0);
                    vec![sizes.len().into(), u64::from(largest).into()]
                }
                Group::Core => vec![structure::core_size(ranked, control)?.into()],
            };
            fields.extend(names.iter().copied().zip(values));
        }
        fields.extend(self.observables.iter().map(|own| (own.name, (own.function)(graph).into())));
        Ok(fields)
    }
}

/// `count` of the `n` vertices, each set equally likely.
fn pick(n: usize, count: usize, seed: u64) -> Result<Vec<u32>> {
    let mut vertices = memory::collect(0..n as u32)?;
    if count == n {
        return Ok(vertices);
    }
    let mut rng = Stream::new(seed).child(SOURCE_STREAM).rng();
    for place in 0..count {
        vertices.swap(place, place + rng.below((n - place) as u32) as usize);
    }
    memory::copied(&vertices[..count])
}
