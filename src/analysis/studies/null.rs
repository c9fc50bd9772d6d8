//! The metrics of an observed graph beside those of rewired copies.

use std::ops::ControlFlow;
use std::sync::Arc;

use crate::analysis::metrics::{Defaults, Gauge, THOROUGH};
use crate::analysis::moments::{Moments, same};
use crate::analysis::options::AnalysisOptions;
use crate::analysis::table::{Findings, Table};
use crate::api::{RewireOptions, Rewirer};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::parallel;
use crate::base::report::{Guarantee, Report};
use crate::graph::Graph;

/// Many graphs are measured, so paths are sampled sooner.
const REPEATED: Defaults = Defaults { exact_work: 100_000_000, ..THOROUGH };

/// Measures `graph` and samples `0..copies` of its [`Rewirer`].
///
/// The summary gives each `metric` its `observed` value, the `null_mean` and `null_deviation`, `z`,
/// and the empirical p-values `p_lower`, `p_upper` and (two-sided) `p`. A one-sided p-value is
/// (1 + the copies at least as extreme) / (1 + the copies). The series has the metrics of each copy.
///
/// ```
/// use degseq::{AnalysisOptions, Control, Graph, GraphKind, RewireOptions, null_model};
///
/// let edges = (0..100).flat_map(|v| [[v, (v + 1) % 100], [v, (v + 2) % 100]]).collect();
/// let lattice = Graph::new(GraphKind::Undirected, 100, edges)?;
/// let (rewiring, options) = (RewireOptions::default(), AnalysisOptions::default().metrics("triangles"));
/// let findings = null_model(lattice, &rewiring, 99, &options, &mut Control::default())?;
/// assert_eq!(findings.summary.reals("p_upper"), Some(&[0.01][..]));
/// # Ok::<(), degseq::Error>(())
/// ```
pub fn null_model(
    graph: impl Into<Arc<Graph>>,
    rewiring: &RewireOptions,
    copies: u64,
    options: &AnalysisOptions,
    control: &mut Control,
) -> Result<Findings> {
    if copies == 0 {
        return Err(Error::InvalidArgument("a null model needs at least one copy".into()));
    }
    control.report("measuring", 0.0)?;
    let rewirer = Rewirer::new_with(graph, rewiring, control)?;
    let gauge = Gauge::new(rewirer.graph(), options, &REPEATED, rewirer.seed())?;
    let names = gauge.names();
    let observed = gauge.values(rewirer.graph(), rewiring.threads, control)?;

    let mut series = Table::new(&[], &[&["index"], &names[..]].concat());
    let (mut first, mut warning, mut warned, mut accepted) = (None, None, 0u64, 0.0);
    let job = |(): &mut (), index, control: &mut Control| {
        let control = &mut control.part("null model", index, copies);
        let copy = rewirer.sample_with(index, control)?;
        Ok(ControlFlow::Continue((gauge.values(&copy.graph, 1, control)?, copy.report)))
    };
    parallel::ordered(copies, rewiring.threads, control, job, |index, (values, report)| {
        accepted += report.real("accepted").unwrap_or(0.0);
        if let Some(text) = report.warning() {
            warning.get_or_insert_with(|| text.to_owned());
            warned += 1;
        }
        first.get_or_insert(report);
        series.push(&[], &[&[index as f64], &values[..]].concat())
    })?;

    let first: Report = first.ok_or(Error::Internal("no copy was drawn".into()))?;
    let mut report = Report::new("null-model", first.guarantee());
    report.set("seed", rewirer.seed());
    gauge.describe(rewirer.graph(), &mut report);
    report.set("copies", copies);
    for name in ["k", "keep", "reaches_all", "uniform_on"] {
        first.get(name).into_iter().for_each(|value| report.set(name, value.clone()));
    }
    let edges = rewirer.graph().edge_count().max(1) as f64;
    report.set("accepted_per_edge", accepted / copies as f64 / edges);
    if let Some(text) = warning {
        report.warn(&format!("{warned} of the {copies} copies came with a warning: {text}"));
    }
    if first.guarantee() == Guarantee::Approximate {
        report.warn("no trials were made, so the copies are the input itself");
    } else if warned == 0 && accepted / (copies as f64) < first.real("movable_edges").unwrap_or(0.0)
    {
        report.warn("the copies had under one switch an edge, so they are close to the input");
    }
    if gauge.is_sampled() {
        gauge.warn_of_sampling(&mut report);
        report.warn("every graph has the same sources, so the comparison is still fair");
    }

    let columns = ["observed", "null_mean", "null_deviation", "z", "p_lower", "p_upper", "p"];
    let mut summary = Table::new(&["metric"], &columns);
    for (name, observed) in names.into_iter().zip(observed) {
        summary.push(&[name], &compare(observed, series.reals(name).unwrap_or_default()))?;
    }
    Ok(Findings { report, summary, series })
}

/// A row of the summary. Copies on which the metric is undefined are left out; ties count on both
/// sides.
fn compare(observed: f64, copies: &[f64]) -> [f64; 7] {
    let defined = copies.iter().copied().filter(|value| !value.is_nan());
    let null = Moments::of(defined.clone());
    let excess = if same(observed, null.mean) { 0.0 } else { observed - null.mean };
    let [lower, upper] = [f64::lt, f64::gt].map(|beyond| {
        let extreme =
            defined.clone().filter(|x| beyond(x, &observed) || same(*x, observed)).count();
        (1 + extreme) as f64 / (1 + null.count) as f64
    });
    let mut p = [lower, upper, (2.0 * lower.min(upper)).min(1.0)];
    if observed.is_nan() || null.count == 0 {
        p = [f64::NAN; 3];
    }
    [observed, null.mean, null.deviation(), excess / null.deviation(), p[0], p[1], p[2]]
}
