//! Metrics, convergence and null models.

use std::ffi::{c_char, c_void};
use std::sync::Arc;

use super::analysis_options::degseq_analysis;
use super::boundary::{Out, Outcome, guard, required};
use super::graph::degseq_graph;
use super::progress::{Watcher, degseq_progress_fn};
use super::report::degseq_report;
use super::rewire::degseq_rewirer;
use super::sampler::degseq_sampler;
use super::status::degseq_status;
use super::table::degseq_table;
use crate::analysis::{
    AnalysisOptions, Findings, component_sizes, converge, converge_from, find_k, measure,
    null_model,
};
use crate::api::RewireOptions;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::Graph;

/// Runs a study, and hands over its report and those tables that have a place.
///
/// # Safety
/// Each pointer must be NULL or valid for a write.
pub(super) unsafe fn deliver(
    report: *mut *mut degseq_report,
    tables: [*mut *mut degseq_table; 2],
    study: impl FnOnce() -> Outcome<Findings>,
) -> degseq_status {
    guard(|| {
        // SAFETY: the caller's promise.
        let (out, places) = unsafe {
            (Out::new(report, "report")?, tables.map(|table| Out::new(table, "table").ok()))
        };
        let Findings { report, summary, series } = study()?;
        let tables = [degseq_table::new(summary)?, degseq_table::new(series)?];
        for (place, table) in places.into_iter().zip(tables) {
            place.map_or(Ok(()), |place| place.give(table))?;
        }
        out.give(degseq_report::new(&report))
    })
}

/// Measures a graph. The report has a field for each metric, NaN if it is undefined; free it with
/// degseq_report_free. docs/metrics.md has the definitions.
///
/// `metrics` is a list of names with commas between them, or NULL for "all". The name of a group,
/// such as paths, motifs or triads, stands for its members; degseq_names("metrics") lists them.
///
/// Paths and loads are followed from `sources` random vertices, which `seed` picks. As many as there
/// are vertices, or more, is exact; with 0 the size of the graph decides. "paths_exact" and
/// "path_sources" say what was done, and a "warning" what sampling means for each metric. `threads`
/// is as in degseq_sampler_set_threads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_measure(
    graph: Option<&degseq_graph>,
    metrics: *const c_char,
    sources: usize,
    seed: u64,
    threads: u32,
    progress: degseq_progress_fn,
    user_data: *mut c_void,
    report: *mut *mut degseq_report,
) -> degseq_status {
    // SAFETY: the contract of the header.
    unsafe {
        let analysis = degseq_analysis::of(metrics, sources, 0.0, 0);
        degseq_analysis_measure(Some(&analysis), graph, seed, threads, progress, user_data, report)
    }
}

/// The components of a graph, directions ignored. The columns are each "size", from the largest
/// down, and the "count" of components that have it. Free the table with degseq_table_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_component_sizes(
    graph: Option<&degseq_graph>,
    table: *mut *mut degseq_table,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let out = unsafe { Out::new(table, "table") }?;
        let sizes = component_sizes(&required(graph, "graph")?.graph, &mut Control::default())?;
        out.give(degseq_table::new(sizes)?)
    })
}

/// Finds after how many swaps per edge chains from a dense-core and a sparse-core start agree, with
/// the sampler's connectivity. They are given up at `max_swaps_per_edge`; 0 means 1000.
///
/// This and the next two calls are studies. A study takes its seed, threads and progress callback
/// from the handle, and leaves the handle as it is. `metrics` and `sources` are as in
/// degseq_graph_measure. It gives a report (free it with degseq_report_free) and two tables (free
/// them with degseq_table_free); `summary` or `series` may be NULL if that table is not wanted.
///
/// Here NULL `metrics` means average_path_mean, triangles, assortativity and core_size, and 0
/// `sources` means 64. The shares of edges in common with the starts, dense_overlap and
/// sparse_overlap, are always added.
///   report   the flag "converged"; if 1, "swaps_per_edge"; if 0, a "warning" with the reason.
///            Failing to converge is a result, so the status is DEGSEQ_OK. If the flag
///            "single_graph" is 1, nothing had to run and the tables have no rows.
///   summary  a row for each metric: "metric", "status" (agrees, constant, differs, drifts,
///            correlated or stuck), "settled" (swaps per edge), "dense_mean", "sparse_mean",
///            "deviation", "effective_samples" and "z".
///   series   a row for each observation: "chain" (dense or sparse), "swaps_per_edge", and a column
///            for each metric.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_sampler_converge(
    sampler: Option<&degseq_sampler>,
    metrics: *const c_char,
    sources: usize,
    max_swaps_per_edge: f64,
    report: *mut *mut degseq_report,
    summary: *mut *mut degseq_table,
    series: *mut *mut degseq_table,
) -> degseq_status {
    // SAFETY: the contract of the header.
    unsafe {
        let analysis = degseq_analysis::of(metrics, sources, max_swaps_per_edge, 0);
        degseq_analysis_converge(Some(&analysis), sampler, report, summary, series)
    }
}

/// A study that raises k, from the rewirer's (or 2) to at most `max_k` (0 means 8), until chains
/// converge to the same averages as those of k + 1 and k + 2, or are known to reach every graph.
/// Lengths count trials. A chain is given up at `max_swaps_per_edge`; 0 means 1e8 trials, or 1000
/// for each edge if that is more. The defaults for `metrics` and `sources` are those of
/// degseq_sampler_converge; start_overlap is always added.
///   report   as for degseq_sampler_converge, with "k" if it converged.
///   summary  a row for each metric and k: "metric", "status", "k", "acceptance", "settled", "mean",
///            "deviation", "effective_samples", and "z" for the change from the k before.
///   series   a row for each observation: "chain" (first or second), "k", "swaps_per_edge", and a
///            column for each metric.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_find_k(
    rewirer: Option<&degseq_rewirer>,
    metrics: *const c_char,
    sources: usize,
    max_swaps_per_edge: f64,
    max_k: u32,
    report: *mut *mut degseq_report,
    summary: *mut *mut degseq_table,
    series: *mut *mut degseq_table,
) -> degseq_status {
    // SAFETY: the contract of the header.
    unsafe {
        let analysis = degseq_analysis::of(metrics, sources, max_swaps_per_edge, max_k);
        degseq_analysis_find_k(Some(&analysis), rewirer, report, summary, series)
    }
}

/// A study of the rewirer's graph beside its samples 0 to `copies` - 1. NULL `metrics` means "all".
/// Here there is one more metric, small_world_index.
///   report   "copies", "k", "keep", "reaches_all", "accepted_per_edge", "tests", "copies_warned",
///            and the warnings of the copies, which bear on every p-value.
///   summary  a row for each metric: "metric", "observed", "null_mean", "null_deviation", "z",
///            "p_lower", "p_upper" and the two-sided "p". A one-sided p-value is (1 + the copies at
///            least as extreme) / (1 + the copies). "p_holm" and "p_fdr" are "p" adjusted for the
///            number of tests.
///   series   a row for each copy: "index", and a column for each metric.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_null_model(
    rewirer: Option<&degseq_rewirer>,
    metrics: *const c_char,
    sources: usize,
    copies: u64,
    report: *mut *mut degseq_report,
    summary: *mut *mut degseq_table,
    series: *mut *mut degseq_table,
) -> degseq_status {
    // SAFETY: the contract of the header.
    unsafe {
        let analysis = degseq_analysis::of(metrics, sources, 0.0, 0);
        degseq_analysis_null_model(Some(&analysis), rewirer, copies, report, summary, series)
    }
}

/// degseq_graph_measure, with the options and the metrics of `analysis`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_analysis_measure(
    analysis: Option<&degseq_analysis>,
    graph: Option<&degseq_graph>,
    seed: u64,
    threads: u32,
    progress: degseq_progress_fn,
    user_data: *mut c_void,
    report: *mut *mut degseq_report,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (out, analysis) =
            (unsafe { Out::new(report, "report") }?, required(analysis, "analysis")?);
        let options =
            analysis.options.clone().seed(seed).threads(analysis.threads(threads as usize));
        let control = &mut Watcher(progress, user_data).control();
        out.give(degseq_report::new(&measure(&required(graph, "graph")?.graph, &options, control)?))
    })
}

/// degseq_sampler_converge, with the options and the metrics of `analysis`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_analysis_converge(
    analysis: Option<&degseq_analysis>,
    sampler: Option<&degseq_sampler>,
    report: *mut *mut degseq_report,
    summary: *mut *mut degseq_table,
    series: *mut *mut degseq_table,
) -> degseq_status {
    let study = || {
        let analysis = required(analysis, "analysis")?;
        let (sequence, mut sampling, watcher) = required(sampler, "sampler")?.parts();
        sampling.threads = analysis.threads(sampling.threads);
        Ok(converge(sequence, &sampling, &analysis.options, &mut watcher.control())?)
    };
    // SAFETY: the contract of the header.
    unsafe { deliver(report, [summary, series], study) }
}

/// degseq_analysis_converge, with the graph `start` in place of the dense-core start. It must be
/// undirected, have the sampler's degrees in some order, and be connected if the sampler's graphs
/// are. The report and the tables say "given" for "dense".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_analysis_converge_from(
    analysis: Option<&degseq_analysis>,
    sampler: Option<&degseq_sampler>,
    start: Option<&degseq_graph>,
    report: *mut *mut degseq_report,
    summary: *mut *mut degseq_table,
    series: *mut *mut degseq_table,
) -> degseq_status {
    let study = || {
        let (analysis, start) = (required(analysis, "analysis")?, &required(start, "start")?.graph);
        let (sequence, mut sampling, watcher) = required(sampler, "sampler")?.parts();
        sampling.threads = analysis.threads(sampling.threads);
        Ok(converge_from(sequence, start, &sampling, &analysis.options, &mut watcher.control())?)
    };
    // SAFETY: the contract of the header.
    unsafe { deliver(report, [summary, series], study) }
}

/// Runs a study of a rewirer's graph, with the rewirer's options and callback.
pub(super) fn of_rewirer(
    analysis: Option<&degseq_analysis>,
    rewirer: Option<&degseq_rewirer>,
    study: impl FnOnce(Arc<Graph>, &RewireOptions, &AnalysisOptions, &mut Control) -> Result<Findings>,
) -> Outcome<Findings> {
    let (analysis, handle) = (required(analysis, "analysis")?, required(rewirer, "rewirer")?);
    let (mut rewiring, control) = (handle.options()?, &mut handle.watcher().control());
    rewiring.threads = analysis.threads(rewiring.threads);
    Ok(study(handle.graph(control)?, &rewiring, &analysis.options, control)?)
}

/// degseq_rewirer_find_k, with the options and the metrics of `analysis`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_analysis_find_k(
    analysis: Option<&degseq_analysis>,
    rewirer: Option<&degseq_rewirer>,
    report: *mut *mut degseq_report,
    summary: *mut *mut degseq_table,
    series: *mut *mut degseq_table,
) -> degseq_status {
    // SAFETY: the contract of the header.
    unsafe { deliver(report, [summary, series], || of_rewirer(analysis, rewirer, find_k)) }
}

/// degseq_rewirer_null_model, with the options and the metrics of `analysis`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_analysis_null_model(
    analysis: Option<&degseq_analysis>,
    rewirer: Option<&degseq_rewirer>,
    copies: u64,
    report: *mut *mut degseq_report,
    summary: *mut *mut degseq_table,
    series: *mut *mut degseq_table,
) -> degseq_status {
    let study = || {
        of_rewirer(analysis, rewirer, |graph, rewiring, options, control| {
            null_model(graph, rewiring, copies, options, control)
        })
    };
    // SAFETY: the contract of the header.
    unsafe { deliver(report, [summary, series], study) }
}
