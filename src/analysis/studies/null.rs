//! The metrics of an observed graph beside those of rewired copies.

use std::sync::Arc;

use super::copies::Copies;
use super::significance::{COLUMNS, Comparison, adjust};
use super::small_world;
use crate::analysis::metrics::{Defaults, Measurer, SMALL_WORLD, THOROUGH};
use crate::analysis::options::AnalysisOptions;
use crate::analysis::table::{Findings, Table};
use crate::api::RewireOptions;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::message::Message;
use crate::graph::Graph;

/// Many graphs are measured, so paths are sampled sooner.
const REPEATED: Defaults = Defaults { exact_work: 100_000_000, ..THOROUGH };

/// Measures `graph` and samples `0..copies` of its [`Rewirer`](crate::Rewirer).
///
/// The summary gives each `metric` its `observed` value, the `null_mean` and `null_deviation`, `z`,
/// and the empirical p-values `p_lower`, `p_upper` and (two-sided) `p`. A one-sided p-value is
/// (1 + the copies at least as extreme) / (1 + the copies). `p_holm` and `p_fdr` are `p` adjusted
/// for the report's number of `tests`. The series has the metrics of each copy. The report carries
/// the warnings of the copies, so read it before the p-values.
///
/// Here there is one more metric, `small_world_index`.
///
/// # Errors
/// Those of [`measure`](crate::measure); no copies; options that do not fit the graph.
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
    let copies = Copies::new(graph.into(), rewiring, copies, control)?;
    let graph = copies.rewirer.graph();
    let with_parts = small_world::with_parts(options, graph.kind())?;
    let options = with_parts.as_ref().unwrap_or(options);
    let measurer = Measurer::new(graph, options, &REPEATED, copies.rewirer.seed())?;
    let values = measurer.values(graph, rewiring.threads, control)?;
    let mut observed: Vec<_> = measurer.names().into_iter().zip(values).collect();

    let mut series = Table::new(&[], &[&["index"], &measurer.names()[..]].concat());
    let measure = |copy: &Graph, control: &mut Control| measurer.values(copy, 1, control);
    let mut report = copies.measure("null-model", control, measure, |index, values| {
        series.push(&[], &[&[index as f64], &values[..]].concat())
    })?;
    measurer.describe(graph, rewiring, &mut report);
    if measurer.is_sampled() {
        measurer.warn_of_sampling(&mut report);
        let sentence = "every graph has the same sources, so the comparison is still fair";
        report.warn(Message::new("sampled_paths", sentence));
    }
    if with_parts.is_some() {
        let value_of =
            |name: &str| observed.iter().find(|row| row.0 == name).map_or(f64::NAN, |row| row.1);
        let (index, of_copies) = small_world::indices(value_of, &series)?;
        observed.push((SMALL_WORLD, index));
        series.add(SMALL_WORLD, of_copies);
    }

    let mut summary = Table::new(&["metric"], &COLUMNS);
    for ((name, value), of_copies) in observed.into_iter().zip(series.real_columns().skip(1)) {
        summary.push(&[name], &Comparison::of(value, of_copies).row())?;
    }
    adjust(&mut summary, &mut report, control)?;
    Ok(Findings { report, summary, series })
}
