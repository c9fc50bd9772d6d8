//! The stopping rule: run from a sparse-core start, and from a dense-core one or the user's own,
//! until the sample averages of some metrics agree. It can show that a chain has not mixed, and
//! only suggest that it has.
//!
//! **Paper:** Gkantsidis, Mihail and Zegura, *The Markov chain simulation method for generating
//! connected power law random graphs*, ALENEX 2003, section 3.

use std::sync::Arc;

use super::pair::{CHEAP, ChainPair, FIRST_STAGE, Probe, Stepped, Verdict};
use crate::analysis::metrics::Measurer;
use crate::analysis::options::AnalysisOptions;
use crate::analysis::table::{Findings, Table};
use crate::api::{DegreeChain, RewireOptions, SampleOptions, Sampler, StartGraph};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::message::Message;
use crate::base::report::{Guarantee, Report};
use crate::degrees::DegreeSequence;
use crate::graph::Graph;

const DEFAULT_LIMIT: f64 = 1000.0;

/// What the findings call a chain and its figures.
struct Names {
    chain: &'static str,
    overlap: &'static str,
    mean: &'static str,
    swaps: &'static str,
}

const DENSE: Names =
    Names { chain: "dense", overlap: "dense_overlap", mean: "dense_mean", swaps: "dense_swaps" };
const GIVEN: Names =
    Names { chain: "given", overlap: "given_overlap", mean: "given_mean", swaps: "given_swaps" };

impl Stepped for DegreeChain {
    fn advance(&mut self, swaps_per_edge: f64, control: &mut Control) -> Result<()> {
        Self::advance(self, swaps_per_edge, control)
    }

    fn graph(&self, control: &mut Control) -> Result<Graph> {
        self.graph_with(control)
    }

    fn moves(&self) -> u64 {
        self.account().accepted
    }
}

/// Finds after how many swaps per edge the switching chain has forgotten its start, as far as the
/// metrics can tell. `sampling` gives the connectivity, the seed and the threads. The
/// chains are given up at 1,000 swaps per edge, unless the options say otherwise.
///
/// The report has the flag `converged`, and then `swaps_per_edge` or a warning that says why not.
/// `docs/convergence.md` gives the rule and the columns of the tables.
///
/// ```
/// use degseq::{AnalysisOptions, Control, DegreeSequence, SampleOptions, converge};
///
/// let (degrees, sampling) = (DegreeSequence::new(&[3; 200])?, SampleOptions::default().seed(1));
/// let findings = converge(degrees, &sampling, &AnalysisOptions::default(), &mut Control::default())?;
/// assert!(findings.report.real("swaps_per_edge").is_some_and(|needed| needed < 10.0));
/// # Ok::<(), degseq::Error>(())
/// ```
///
/// # Errors
/// Those of [`Sampler::new`], an unknown metric or a limit out of range, and cancellation. Not
/// converging is no error.
pub fn converge(
    sequence: impl Into<Arc<DegreeSequence>>,
    sampling: &SampleOptions,
    options: &AnalysisOptions,
    control: &mut Control,
) -> Result<Findings> {
    study(sequence.into(), None, sampling, options, control)
}

/// [`converge`], with a graph of your own in place of the dense-core start: an observed network, or
/// a hard case such as two halves joined by one edge. The findings say `given` for `dense`.
///
/// # Errors
/// Those of [`converge`], and those of [`Sampler::chain_at`] for a graph that does not fit.
pub fn converge_from(
    sequence: impl Into<Arc<DegreeSequence>>,
    start: &Graph,
    sampling: &SampleOptions,
    options: &AnalysisOptions,
    control: &mut Control,
) -> Result<Findings> {
    study(sequence.into(), Some(start), sampling, options, control)
}

fn study(
    sequence: Arc<DegreeSequence>,
    start: Option<&Graph>,
    sampling: &SampleOptions,
    options: &AnalysisOptions,
    control: &mut Control,
) -> Result<Findings> {
    let limit = options.checked_limit()?.unwrap_or(DEFAULT_LIMIT);
    control.report("starting", 0.0)?;
    let sampler = Sampler::new(sequence, sampling)?;
    let (names, first) = match start {
        Some(graph) => (GIVEN, sampler.chain_at(graph, 0, control)?),
        None => (DENSE, sampler.chain_from(StartGraph::Highest, 0, control)?),
    };
    let chains = [first, sampler.chain_from(StartGraph::Lowest, 1, control)?];
    let mut report = Report::new("two-starts", Guarantee::Approximate);
    report.set("seed", sampler.seed());
    let probe = {
        let (first, sparse) = (chains[0].graph_with(control)?, chains[1].graph_with(control)?);
        let measurer = Measurer::new(&first, options, &CHEAP, sampler.seed())?;
        measurer.describe(start.unwrap_or(&first), &RewireOptions::default(), &mut report);
        Probe::new(measurer, &[(names.overlap, &first), ("sparse_overlap", &sparse)], control)?
    };
    let mut summary = Table::new(
        &["metric", "status"],
        &["settled", names.mean, "sparse_mean", "deviation", "effective_samples", "z"],
    );
    let mut series = Table::new(&["chain"], &[&["swaps_per_edge"], &probe.names[..]].concat());

    let single_graph = chains[0].has_single_graph();
    report.set("single_graph", single_graph);
    if single_graph {
        report.set("converged", true);
        report.set("swaps_per_edge", 0.0);
        return Ok(Findings { report, summary, series });
    }

    chains[0].describe_moves(&mut report);
    let run = ChainPair::new(chains, &probe, FIRST_STAGE, limit, sampling.threads, control)?;
    report.set("converged", run.verdict == Verdict::Converged);
    report.set("run_length", run.length());
    report.set(names.swaps, run.moves[0]);
    report.set("sparse_swaps", run.moves[1]);
    if run.verdict == Verdict::Converged {
        run.report_settling(&probe, &mut report);
    } else {
        let sentence = format!("not converged after {limit} swaps per edge: {{fault}}");
        report.warn(Message::new("not_converged", sentence).text("fault", run.fault(&probe)));
    }
    for (index, (name, metric)) in probe.names.iter().zip(&run.agreements).enumerate() {
        let ([first, sparse], (status, settled)) = (metric.means, run.status_of(index));
        summary.push(
            &[name, status],
            &[settled, first, sparse, metric.deviation, metric.effective, metric.z],
        )?;
    }
    run.tabulate([names.chain, "sparse"], &[], &mut series)?;
    Ok(Findings { report, summary, series })
}
