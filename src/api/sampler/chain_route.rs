//! A sample by the chain: realize, connect, shuffle.

use std::sync::OnceLock;

use super::options::{SampleOptions, StartGraph};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::{Rng, Stream};
use crate::chain::length::{DEFAULT_LENGTH, FLOOR_EDGES, Length};
use crate::chain::mixer::{Mixer, Request, Run};
use crate::chain::recipe::Moves;
use crate::chain::summary::warn_of_shortfall;
use crate::chain::swap::Heuristic;
use crate::degrees::{DegreeSequence, Reduction};
use crate::graph::Edge;
use crate::realize::{Pivot, connect, havel_hakimi};

/// A Havel–Hakimi graph on the ranks of a feasible sequence. Only a random start uses `rng`.
pub(super) fn start_edges(
    sequence: &DegreeSequence,
    start: StartGraph,
    connected: bool,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<Vec<Edge>> {
    let pivot = match start {
        StartGraph::Lowest => Pivot::Lowest,
        StartGraph::Highest => Pivot::Highest,
        StartGraph::Random => Pivot::Random(rng),
    };
    let mut edges = havel_hakimi(sequence, pivot, control)?;
    if connected {
        connect(sequence.vertex_count(), &mut edges, control)?;
    }
    Ok(edges)
}

/// A mixer for graphs on the ranks of `sequence`.
pub(super) fn mixer(
    sequence: &DegreeSequence,
    (moves, length): (Moves, Length),
    (connected, heuristic): (bool, Heuristic),
    control: &mut Control,
) -> Result<Mixer> {
    let request = Request { moves, length, connected, heuristic, turns_triangles: false };
    Mixer::undirected(&DegreeSequence::from_histogram(sequence.classes())?, request, control)
}

pub(super) struct ChainRoute {
    options: SampleOptions,
    mixer: OnceLock<Mixer>,
}

impl ChainRoute {
    pub(super) fn new(options: &SampleOptions) -> Self {
        Self { options: options.clone(), mixer: OnceLock::new() }
    }

    fn length(&self) -> f64 {
        self.options.swaps_per_edge.unwrap_or(DEFAULT_LENGTH)
    }

    /// The expected nanoseconds for a sample, on the scale of the exact methods' forecasts.
    pub(super) fn cost(&self, reduction: &Reduction) -> f64 {
        let reduced = reduction.sequence();
        let (n, m) = (reduced.vertex_count() as f64, reduced.edge_count() as f64);
        // Isolation searches grow long as the graph nears a tree.
        let surplus = (m - n + 1.0).max(0.0) / n;
        let search = if reduction.connected() {
            (18.0 / (surplus * surplus.sqrt())).min(5.0 * n)
        } else {
            0.0
        };
        self.length() * m.max(FLOOR_EDGES) * (25.0 + search) + 40.0 * m
    }

    /// Built on first use, since an exact method may never need it. Threads that race build the same.
    fn mixer(&self, sequence: &DegreeSequence, control: &mut Control) -> Result<&Mixer> {
        if let Some(mixer) = self.mixer.get() {
            return Ok(mixer);
        }
        let SampleOptions { method, swaps_per_edge, connected, heuristic, .. } = self.options;
        // The published heuristics are for plain swaps.
        let given =
            if heuristic == Heuristic::Tuned { swaps_per_edge } else { Some(self.length()) };
        let run = method.run(given, Length::Swaps);
        let built = mixer(sequence, run, (connected, heuristic), control)?;
        Ok(self.mixer.get_or_init(|| built))
    }

    fn start(
        &self,
        sequence: &DegreeSequence,
        stream: Stream,
        control: &mut Control,
    ) -> Result<Vec<Edge>> {
        start_edges(
            sequence,
            self.options.start,
            self.options.connected,
            &mut stream.rng(),
            control,
        )
    }

    pub(super) fn prepare(&self, sequence: &DegreeSequence, control: &mut Control) -> Result<()> {
        if self.length() == 0.0 {
            return Ok(());
        }
        let first = |control: &mut Control| self.start(sequence, Stream::new(0), control);
        self.mixer(sequence, control)?.prepare(&first, control)
    }

    pub(super) fn draw(
        &self,
        sequence: &DegreeSequence,
        stream: Stream,
        threads: usize,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Report)> {
        let start = self.options.start;
        if self.length() == 0.0 {
            let mut report = Report::new("havel-hakimi", Guarantee::Approximate);
            report.set("start", start.name());
            return Ok((self.start(sequence, stream, control)?, report));
        }
        let first = |control: &mut Control| self.start(sequence, Stream::new(0), control);
        let own = (start == StartGraph::Random).then(|| self.start(sequence, stream, control));
        let mixer = self.mixer(sequence, control)?;
        // The low children of the stream belong to the exact methods.
        let Run { edges, account, summary } = mixer.sample_undirected(
            &first,
            own.transpose()?,
            (stream.child(u64::MAX), threads),
            control,
        )?;

        // Where the degrees force connectivity, a heuristic has nothing to do.
        let heuristic = mixer.is_guarded().then_some(self.options.heuristic);
        let method = if summary.has_trades { "trades" } else { "switching" };
        let mut report = Report::new(method, heuristic.unwrap_or_default().guarantee());
        report.set("heuristic", heuristic.map_or("none", Heuristic::name));
        report.set("start", start.name());
        report.set("swaps_per_edge", self.length());
        report.set("movable_edges", summary.movable_edges);
        report.set("complemented", summary.complemented);
        for (name, count) in [
            ("attempts", account.trials),
            ("surviving_swaps", account.accepted),
            ("connectivity_tests", account.tests),
            ("failed_connectivity_tests", account.failed_tests),
            ("rollbacks", account.rollbacks),
            ("isolation_width", account.isolation_width),
            ("window", if account.windows > 0 { account.window } else { account.trials }),
            ("windows", account.windows.max(1)),
            ("warm_up_swaps", account.warm_up),
            ("shortfall", account.shortfall),
        ] {
            report.set(name, count);
        }
        let cost = account.trials as f64 + account.test_cost;
        report.set("unit_cost", cost / account.accepted.max(1) as f64);
        summary.describe(&account, &mut report);
        warn_of_shortfall(&account, heuristic.unwrap_or_default() != Heuristic::Tuned, &mut report);
        Ok((edges, report))
    }
}
