//! One way of measuring, applied to many graphs.

use super::catalogue::{GROUPS, Group};
use super::selection::select;
use super::subject::Subject;
use crate::analysis::observable::{Observable, names_of};
use crate::analysis::options::AnalysisOptions;
use crate::api::RewireOptions;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::base::report::{Report, Value};
use crate::base::rng::{Stream, label};
use crate::graph::Graph;

/// What a caller measures unless told otherwise.
pub(crate) struct Defaults {
    pub(crate) metrics: &'static str,
    /// Paths are exact while n(n + m) is at most this.
    pub(crate) exact_work: u64,
    pub(crate) sources: usize,
}

pub(crate) const THOROUGH: Defaults =
    Defaults { metrics: "all", exact_work: 2_000_000_000, sources: 256 };

/// Measures graphs on the same vertices in the same way. The sources are fixed, so even a sampled
/// metric is a function of the graph alone, and values of it can be compared.
pub(crate) struct Measurer {
    metrics: Vec<&'static str>,
    observables: Vec<Observable>,
    /// None if no metric follows paths.
    sources: Option<Vec<u32>>,
    vertex_count: usize,
}

impl Measurer {
    /// For graphs of the kind and size of `model`.
    pub(crate) fn new(
        model: &Graph,
        options: &AnalysisOptions,
        defaults: &Defaults,
        seed: u64,
    ) -> Result<Self> {
        let list = options.metrics.as_deref().unwrap_or(defaults.metrics);
        let metrics = select(list, &options.observables, model.kind())?;
        let n = model.vertex_count();
        let work = (n as u64).saturating_mul(n as u64 + model.edge_count() as u64);
        let count = match options.sources {
            0 if work <= defaults.exact_work => n,
            0 => defaults.sources.min(n),
            count => count.min(n),
        };
        let follows_paths = groups_of(&metrics).any(|group| group.follows_paths);
        let sources = follows_paths.then(|| pick(n, count, seed)).transpose()?;
        Ok(Self { metrics, observables: options.observables.clone(), sources, vertex_count: n })
    }

    pub(crate) fn names(&self) -> Vec<&'static str> {
        self.metrics.iter().copied().chain(names_of(&self.observables)).collect()
    }

    pub(crate) fn is_sampled(&self) -> bool {
        self.sources.as_ref().is_some_and(|sources| sources.len() < self.vertex_count)
    }

    /// `rewiring` may give one of the graph's columns a use.
    pub(crate) fn describe(&self, graph: &Graph, rewiring: &RewireOptions, report: &mut Report) {
        rewiring.state_reading(graph, !self.observables.is_empty(), report);
        report.set("vertices", graph.vertex_count());
        report.set("edges", graph.edge_count());
        if let Some(sources) = &self.sources {
            report.set("paths_exact", !self.is_sampled());
            report.set("path_sources", sources.len());
        }
    }

    pub(crate) fn warn_of_sampling(&self, report: &mut Report) {
        report.warn(Message::new(
            "sampled_paths",
            format!(
                "paths were sampled from {} of the {} vertices: means are estimates, the maxima of \
             average path and eccentricity are lower bounds, and the variance and maximum of link \
             load tend to be too high",
                self.sources.as_ref().map_or(0, Vec::len),
                self.vertex_count
            ),
        ));
    }

    /// The value of each of [`names`](Self::names).
    pub(crate) fn values(
        &self,
        graph: &Graph,
        threads: usize,
        control: &mut Control,
    ) -> Result<Vec<f64>> {
        let fields = self.fields(graph, threads, control)?;
        let number = |(_, value): &(_, Value)| match *value {
            Value::Count(count) => count as f64,
            Value::Real(real) => real,
            _ => f64::NAN,
        };
        let own: usize = self.observables.iter().map(|own| own.names.len()).sum();
        memory::collect(fields[..self.metrics.len() + own].iter().map(number))
    }

    /// Each of [`names`](Self::names) with its value, and then the standard errors of sampled ones.
    pub(super) fn fields(
        &self,
        graph: &Graph,
        threads: usize,
        control: &mut Control,
    ) -> Result<Vec<(&'static str, Value)>> {
        let subject = Subject::new(graph, self.sources.as_deref().unwrap_or_default(), threads);
        let (mut fields, mut errors) = (Vec::new(), Vec::new());
        for group in groups_of(&self.metrics) {
            control.report("measuring", 0.0)?;
            let mut values = (group.compute)(&subject, control)?.into_iter();
            let named = group.metrics.iter().copied().zip(values.by_ref());
            fields.extend(named.filter(|(name, _)| self.metrics.contains(name)));
            if self.is_sampled() && self.metrics.contains(&group.metrics[0]) {
                errors.extend(group.error.zip(values.next()));
            }
        }
        for own in &self.observables {
            let mut values = memory::filled(own.names.len(), f64::NAN)?;
            (own.function)(graph, &mut values)?;
            memory::reserve(&mut fields, values.len())?;
            fields.extend(own.names.iter().copied().zip(values.into_iter().map(Value::Real)));
        }
        fields.append(&mut errors);
        Ok(fields)
    }
}

fn groups_of(metrics: &[&str]) -> impl Iterator<Item = &'static Group> {
    GROUPS.iter().filter(|group| group.metrics.iter().any(|name| metrics.contains(name)))
}

/// `count` of the `n` vertices, each set equally likely.
fn pick(n: usize, count: usize, seed: u64) -> Result<Vec<u32>> {
    let mut vertices = memory::collect(0..n as u32)?;
    if count == n {
        return Ok(vertices);
    }
    let mut rng = Stream::new(seed).child(label::SOURCES).rng();
    for place in 0..count {
        vertices.swap(place, place + rng.below((n - place) as u32) as usize);
    }
    memory::copied(&vertices[..count])
}
