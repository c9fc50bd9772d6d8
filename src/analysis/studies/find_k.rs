//! Constrained rewiring may be trapped in a part of the graphs. A larger switch reaches at least as
//! far, so raise k until the metrics stop moving.
//!
//! **Paper:** Tabourier, Roth and Cointet, *Generating constrained random graphs using multiple edge
//! switches*, Journal of Experimental Algorithmics, 2010, section 2.5.

use std::sync::Arc;

use super::agreement::{Agreement, critical_value, standardised};
use super::pair::{CHEAP, ChainPair, FIRST_STAGE, Probe, SECOND_STAGE_END, Stepped, Verdict};
use crate::analysis::metrics::Measurer;
use crate::analysis::options::AnalysisOptions;
use crate::analysis::table::{Findings, Table};
use crate::api::{RewireChain, RewireOptions, Rewirer};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::random_seed;
use crate::graph::{Graph, GraphKind};

/// How many larger switches must agree with k. One is too few: 2 and 3 are often trapped alike.
const CONFIRMATIONS: usize = 2;
/// The chance of passing over a k that was large enough.
const FALSE_ALARM: f64 = 0.01;
/// By default a chain is given up after this many trials, or trials per edge if that is more.
const DEFAULT_TRIALS: f64 = 1e8;
const DEFAULT_TRIALS_PER_EDGE: f64 = 1000.0;
/// The pilot stops when it has accepted this many trials.
const PILOT_MOVES: u64 = 200;

impl Stepped for RewireChain {
    fn advance(&mut self, trials_per_edge: f64, control: &mut Control) -> Result<()> {
        Self::advance(self, trials_per_edge, control)
    }

    fn graph(&self, control: &mut Control) -> Result<Graph> {
        self.graph_with(control)
    }

    fn moves(&self) -> u64 {
        self.account().accepted
    }
}

/// The two chains of one k.
struct Level {
    k: usize,
    run: ChainPair,
    acceptance: f64,
    reaches_all: bool,
}

/// Finds the least k, from that of `rewiring` (or 2) on, whose chains converge to the same averages
/// as those of k + 1 and k + 2, or are known to reach every graph.
///
/// The report has the flag `converged`, and then `k` and `swaps_per_edge`, or a warning that says
/// why not. Lengths count *trials*, as [`RewireOptions::swaps_per_edge`] does; that option is
/// ignored here. A chain is given up after 10⁸ trials, or 1,000 for each edge if that is more,
/// unless the options say otherwise. `docs/convergence.md` gives the columns of the tables.
///
/// # Errors
/// Options that are out of range or do not fit the graph, an unknown metric, lack of memory, or
/// cancellation. Not converging is no error.
pub fn find_k(
    graph: impl Into<Arc<Graph>>,
    rewiring: &RewireOptions,
    options: &AnalysisOptions,
    control: &mut Control,
) -> Result<Findings> {
    let graph: Arc<Graph> = graph.into();
    let (first_k, max_k) = (rewiring.rules.k.unwrap_or(2), options.max_k);
    if max_k < first_k {
        let message = format!("the largest k, {max_k}, is below the first, {first_k}");
        return Err(Error::InvalidArgument(message));
    }
    let edges = graph.edge_count().max(1) as f64;
    let by_forecast = rewiring.method.follows_forecast();
    let default_limit = (if by_forecast { 0.0 } else { DEFAULT_TRIALS } / edges)
        .ceil()
        .max(DEFAULT_TRIALS_PER_EDGE);
    let limit = options.checked_limit()?.unwrap_or(default_limit);
    let seed = rewiring.seed.map_or_else(random_seed, Ok)?;
    control.report("starting", 0.0)?;

    let mut report = Report::new("raise-k", Guarantee::Approximate);
    report.set("seed", seed);
    let measurer = Measurer::new(&graph, options, &CHEAP, seed)?;
    measurer.describe(&graph, rewiring, &mut report);
    let probe = Probe::new(measurer, &[("start_overlap", &graph)], control)?;

    let (mut levels, mut found, mut single_graph) = (Vec::new(), None, false);
    // A switch of every edge is the largest there is.
    let last_k = if by_forecast { first_k } else { graph.edge_count().max(first_k) };
    for k in first_k..=max_k.min(last_k) {
        let level = if by_forecast { rewiring.clone() } else { rewiring.clone().k(k) };
        // Only its chains run, so it needs no length of its own.
        let rewirer =
            Rewirer::new_with(Arc::clone(&graph), &level.swaps_per_edge(10.0).seed(seed), control)?;
        single_graph = rewirer.chain(0)?.has_single_graph();
        if single_graph {
            break;
        }
        levels.push(Level::new(&rewirer, k, &probe, limit, rewiring, control)?);
        found = (0..levels.len()).find(|&first| is_plateau(&levels[first..], k == last_k));
        if found.is_some() {
            break;
        }
    }

    report.set("single_graph", single_graph);
    report.set("converged", single_graph || found.is_some());
    report.set("largest_k", levels.last().map_or(first_k, |level| level.k));
    if single_graph {
        report.set("k", first_k);
        report.set("swaps_per_edge", 0.0);
    } else if let Some(level) = found.map(|first| &levels[first]) {
        report.set("k", level.k);
        report.set("reaches_all", level.reaches_all);
        report.set("run_length", level.run.length());
        level.run.report_settling(&probe, &mut report);
        if level.k == 2 && !by_forecast && graph.kind() == GraphKind::Directed {
            let sentence = "rewire without setting {k}: an explicit {k} never reverses a triangle, and \
                            the default does";
            report.warn(Message::new("leave_k_unset", sentence).option("k").setting("k", 2));
        }
    } else {
        let sentence = format!(
            "not converged: no k agrees with the next {CONFIRMATIONS}; allow longer chains \
             ({{max_swaps_per_edge}}) or larger switches ({{max_k}})"
        );
        report.warn(
            Message::new("not_converged", sentence).option("max_swaps_per_edge").option("max_k"),
        );
        for Level { k, run, .. } in levels.iter().filter(|level| !level.converged()) {
            let message = Message::new("not_converged", "k = {k}: {fault}").count("k", *k);
            report.warn(message.text("fault", run.fault(&probe)));
        }
    }
    tabulate(report, &levels, &probe)
}

impl Level {
    fn new(
        rewirer: &Rewirer,
        k: usize,
        probe: &Probe,
        limit: f64,
        rewiring: &RewireOptions,
        control: &mut Control,
    ) -> Result<Self> {
        // Acceptance varies by many powers of ten, so a pilot sets the scale of the stages.
        let index = 3 * k as u64;
        let (mut pilot, longest) = (rewirer.chain(index)?, limit / SECOND_STAGE_END);
        let (mut length, mut step) = (0.0, longest.min(0.25));
        while length < longest && pilot.moves() < PILOT_MOVES {
            pilot.advance(step, control)?;
            length += step;
            step = length.min(longest - length);
        }
        let (trials, moves, reaches_all) =
            (pilot.account().trials, pilot.moves(), pilot.reaches_all());
        drop(pilot);
        let acceptance = moves as f64 / trials.max(1) as f64;
        let stretch = if rewiring.method.follows_forecast() { 1.0 } else { 1.0 / acceptance };
        let first_stage = (FIRST_STAGE * stretch).ceil();
        // Without a move in the pilot, chains 32 times as long could not converge either.
        let limit = if moves == 0 { longest } else { limit };
        let chains = [rewirer.chain(index + 1)?, rewirer.chain(index + 2)?];
        let run = ChainPair::new(chains, probe, first_stage, limit, rewiring.threads, control)?;
        Ok(Self { k, run, acceptance, reaches_all })
    }

    fn converged(&self) -> bool {
        self.run.verdict == Verdict::Converged
    }

    fn agrees_with(&self, other: &Self) -> bool {
        let (ours, theirs) = (&self.run.agreements, &other.run.agreements);
        let probability = FALSE_ALARM / (CONFIRMATIONS * ours.len()) as f64;
        ours.iter().zip(theirs).all(|(a, b)| {
            let undefined = a.mean().is_nan() && b.mean().is_nan();
            undefined
                || shift(a, b).abs() <= critical_value(probability, a.effective.min(b.effective))
        })
    }
}

/// How far an average moved from one k to another, in standard errors.
fn shift(from: &Agreement, to: &Agreement) -> f64 {
    standardised(to.mean(), from.mean(), libm::hypot(from.standard_error(), to.standard_error()))
}

/// Whether the first of these levels is large enough. With `exhausted`, there are no more to try.
fn is_plateau(levels: &[Level], exhausted: bool) -> bool {
    let (first, later) = (&levels[0], &levels[1..]);
    let enough = later.len() >= CONFIRMATIONS || exhausted || levels[later.len()].reaches_all;
    enough
        && first.converged()
        && later.iter().all(|next| next.converged() && first.agrees_with(next))
}

fn tabulate(report: Report, levels: &[Level], probe: &Probe) -> Result<Findings> {
    let columns = ["k", "acceptance", "settled", "mean", "deviation", "effective_samples", "z"];
    let mut summary = Table::new(&["metric", "status"], &columns);
    let mut series = Table::new(&["chain"], &[&["k", "swaps_per_edge"], &probe.names[..]].concat());
    for (metric, name) in probe.names.iter().enumerate() {
        let mut previous = None;
        for Level { k, run, acceptance, .. } in levels {
            let of = &run.agreements[metric];
            let z = previous.replace(of).map_or(f64::NAN, |before| shift(before, of));
            let (status, settled) = run.status_of(metric);
            let row = [*k as f64, *acceptance, settled, of.mean(), of.deviation, of.effective, z];
            summary.push(&[name, status], &row)?;
        }
    }
    for level in levels {
        level.run.tabulate(["first", "second"], &[level.k as f64], &mut series)?;
    }
    Ok(Findings { report, summary, series })
}
