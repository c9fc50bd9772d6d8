//! Two chains, run side by side in ever longer stages until their metrics agree.

use std::ops::ControlFlow;
use std::sync::{Mutex, PoisonError};

use hashbrown::HashMap;

use super::agreement::{Agreement, Status, WINDOW};
use crate::analysis::metrics::{Defaults, Measurer};
use crate::analysis::table::Table;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::Report;
use crate::base::{memory, parallel};
use crate::graph::{Edge, Graph, GraphKind};

/// The first stage is never judged: it shows how the chains leave their starts. The second ends
/// four times as far out, and each later one triples the length so far.
pub(super) const FIRST_STAGE: f64 = 8.0;
pub(super) const SECOND_STAGE_END: f64 = 32.0;
const FIRST_OBSERVATIONS: usize = 16;
const GROWTH: f64 = 3.0;
/// A warning names no more metrics than this; the summary has them all.
const MOST_NAMED: usize = 40;

/// Metrics that cost little more than reading the graph, and that see different things: hubs,
/// local density, hanging trees and distances.
pub(super) const CHEAP: Defaults = Defaults {
    metrics: "average_path_mean,triangles,assortativity,core_size",
    exact_work: 0,
    sources: 64,
};

/// A chain of either kind.
pub(super) trait Stepped: Send {
    fn advance(&mut self, swaps_per_edge: f64, control: &mut Control) -> Result<()>;
    fn graph(&self, control: &mut Control) -> Result<Graph>;
    /// The moves that have been made and kept.
    fn moves(&self) -> u64;
}

/// The chosen metrics, and then the share of its edges that a graph has in common with each start.
/// Those overlaps see a chain that has not forgotten its start, whatever the metrics are blind to.
pub(super) struct Probe {
    pub(super) measurer: Measurer,
    pub(super) names: Vec<&'static str>,
    /// For each edge of a start, a bit for each start that has it.
    starts: HashMap<u64, u8>,
    start_count: usize,
    /// For each vertex, the [`mark`]s of its neighbours in the starts: it spares most look-ups.
    sketches: Vec<u64>,
}

fn mark(vertex: u32) -> u64 {
    1 << (vertex.wrapping_mul(0x9E37_79B9) >> 26)
}

fn key(kind: GraphKind, [u, v]: Edge) -> u64 {
    let (u, v) = if kind == GraphKind::Directed { (u, v) } else { (u.min(v), u.max(v)) };
    u64::from(u) << 32 | u64::from(v)
}

impl Probe {
    pub(super) fn new(
        measurer: Measurer,
        named_starts: &[(&'static str, &Graph)],
        control: &mut Control,
    ) -> Result<Self> {
        let (mut names, mut starts) = (measurer.names(), HashMap::new());
        let mut sketches = memory::filled_watched(named_starts[0].1.vertex_count(), 0, control)?;
        let room = named_starts.iter().map(|(_, graph)| graph.edge_count()).sum();
        starts.try_reserve(room).map_err(|_| memory::exhausted::<(u64, u8)>(room))?;
        for (bit, &(name, graph)) in named_starts.iter().enumerate() {
            names.push(name);
            for (step, &edge) in graph.edges().iter().enumerate() {
                control.tick(step)?;
                *starts.entry(key(graph.kind(), edge)).or_default() |= 1 << bit;
                sketches[edge[0] as usize] |= mark(edge[1]);
                sketches[edge[1] as usize] |= mark(edge[0]);
            }
        }
        Ok(Self { measurer, names, starts, start_count: named_starts.len(), sketches })
    }

    fn observe(&self, graph: &Graph, threads: usize, control: &mut Control) -> Result<Vec<f64>> {
        let mut values = self.measurer.values(graph, threads, control)?;
        let mut shared = [0u32; 2];
        for (step, &edge) in graph.edges().iter().enumerate() {
            control.tick(step)?;
            let may_have =
                |end: usize| self.sketches[edge[end] as usize] & mark(edge[1 - end]) != 0;
            if may_have(0) & may_have(1)
                && let Some(&bits) = self.starts.get(&key(graph.kind(), edge))
            {
                shared = [shared[0] + u32::from(bits & 1), shared[1] + u32::from(bits >> 1)];
            }
        }
        let share = |&count| f64::from(count) / graph.edge_count().max(1) as f64;
        values.extend(shared[..self.start_count].iter().map(share));
        Ok(values)
    }
}

/// How a pair of chains ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Verdict {
    Converged,
    /// A chain made no move in the last stage.
    Stuck,
    /// The chains moved, but no metric did.
    Blind,
    Unsettled,
}

pub(super) struct ChainPair {
    pub(super) verdict: Verdict,
    /// For each metric, as of the last stage.
    pub(super) agreements: Vec<Agreement>,
    /// The moves of each chain.
    pub(super) moves: [u64; 2],
    times: Vec<f64>,
    /// For each chain, the values of all metrics at each time.
    rows: [Vec<Vec<f64>>; 2],
}

impl ChainPair {
    /// Runs until the metrics agree or the chains are `limit` swaps per edge long.
    pub(super) fn new(
        chains: [impl Stepped; 2],
        probe: &Probe,
        first_stage: f64,
        limit: f64,
        threads: usize,
        control: &mut Control,
    ) -> Result<Self> {
        let chains = chains.map(Mutex::new);
        let threads_each = (parallel::thread_count(threads) / 2).max(1);
        let mut run = Self {
            verdict: Verdict::Unsettled,
            agreements: Vec::new(),
            moves: [0; 2],
            times: vec![0.0],
            rows: Default::default(),
        };
        let (mut start, mut end) = (0.0, first_stage.min(limit * FIRST_STAGE / SECOND_STAGE_END));
        loop {
            // Steps are fixed before a stage begins, so when a graph is seen never depends on it.
            let (steps, growth) = match start {
                0.0 => (FIRST_OBSERVATIONS, SECOND_STAGE_END / FIRST_STAGE),
                _ => (WINDOW, GROWTH),
            };
            let step = (end - start) / steps as f64;
            let job = |(): &mut (), index: u64, control: &mut Control| {
                let mut chain =
                    chains[index as usize].lock().unwrap_or_else(PoisonError::into_inner);
                let mut rows = Vec::new();
                for count in u64::from(start > 0.0)..=steps as u64 {
                    let mut control = control.part("converging", count, steps as u64);
                    if count > 0 {
                        chain.advance(step, &mut control)?;
                    }
                    rows.push(probe.observe(
                        &chain.graph(&mut control)?,
                        threads_each,
                        &mut control,
                    )?);
                }
                Ok(ControlFlow::Continue((rows, chain.moves())))
            };
            let mut stuck = false;
            parallel::ordered(2, threads, control, job, |index, (rows, moves)| {
                run.rows[index as usize].extend(rows);
                stuck |= std::mem::replace(&mut run.moves[index as usize], moves) == moves;
                Ok(())
            })?;
            run.times.extend((1..steps).map(|count| start + count as f64 * step).chain([end]));
            if start > 0.0 {
                run.judge(probe.names.len(), stuck);
                if run.verdict == Verdict::Converged || end >= limit {
                    return Ok(run);
                }
            }
            // The last stage stretches, rather than leave a short one after it.
            (start, end) = (end, if 1.5 * growth * end > limit { limit } else { growth * end });
        }
    }

    fn judge(&mut self, metric_count: usize, stuck: bool) {
        let agreement = |metric: usize| {
            let [a, b]: [Vec<f64>; 2] =
                self.rows.each_ref().map(|rows| rows.iter().map(|row| row[metric]).collect());
            Agreement::of(&self.times, [&a, &b], metric_count)
        };
        self.agreements = (0..metric_count).map(agreement).collect();
        self.verdict = if stuck {
            Verdict::Stuck
        } else if self.agreements.iter().all(|metric| metric.status == Status::Constant) {
            Verdict::Blind
        } else if self.agreements.iter().all(|metric| metric.status.passes()) {
            Verdict::Converged
        } else {
            Verdict::Unsettled
        };
    }

    pub(super) fn length(&self) -> f64 {
        self.times[self.times.len() - 1]
    }

    /// Adds the time from which every metric agrees, and the metric that took longest.
    pub(super) fn report_settling(&self, probe: &Probe, report: &mut Report) {
        let settled = self.agreements.iter().map(|metric| metric.settled).zip(&probe.names);
        if let Some((time, name)) = settled.max_by(|a, b| a.0.total_cmp(&b.0)) {
            report.set("swaps_per_edge", time);
            report.set("slowest_metric", *name);
        }
    }

    /// The name of a metric's status, and the time from which it agrees.
    pub(super) fn status_of(&self, metric: usize) -> (&'static str, f64) {
        match self.verdict {
            Verdict::Stuck => ("stuck", f64::NAN),
            _ => (self.agreements[metric].status.name(), self.agreements[metric].settled),
        }
    }

    /// Why a run did not converge.
    pub(super) fn fault(&self, probe: &Probe) -> String {
        match self.verdict {
            Verdict::Stuck => "a chain stopped moving, or never moved".into(),
            Verdict::Blind => "no metric varies, so there is no evidence".into(),
            _ => {
                let failed =
                    probe.names.iter().zip(&self.agreements).filter(|m| !m.1.status.passes());
                let mut faults: Vec<_> = failed
                    .map(|(name, metric)| format!("{name} ({})", metric.status.name()))
                    .collect();
                if faults.len() > MOST_NAMED {
                    faults[MOST_NAMED] = format!("and {} more", faults.len() - MOST_NAMED);
                    faults.truncate(MOST_NAMED + 1);
                }
                format!("unsettled: {}", faults.join(", "))
            }
        }
    }

    /// Adds a row for each observation: the chain's name, `before`, the time and the metrics.
    pub(super) fn tabulate(
        &self,
        chain_names: [&'static str; 2],
        before: &[f64],
        series: &mut Table,
    ) -> Result<()> {
        for (name, rows) in chain_names.into_iter().zip(&self.rows) {
            for (&time, row) in self.times.iter().zip(rows) {
                series.push(&[name], &[before, &[time], row].concat())?;
            }
        }
        Ok(())
    }
}
