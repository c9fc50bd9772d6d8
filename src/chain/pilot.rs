//! Runs that are thrown away, and fix how long the real ones are. Each has a stream of its own, so
//! the length is the same for every seed and sample, and favours no graph.

use super::k_switch::Walk;
use super::length::{DEFAULT_LENGTH, FLOOR_EDGES};
use super::run::Chain;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::message::Message;
use crate::base::report::Report;

/// The pilot looks this often while its length doubles.
const LOOKS: usize = 8;
/// The run is this multiple of the pilot.
const RUN_MULTIPLE: f64 = 1.5;
/// A run makes at most this many trials an edge, unless it is small.
const MOST_TRIALS_PER_EDGE: f64 = 100.0;
/// So long a pilot waits for its accepted trials, however few the edges.
const PATIENCE: f64 = 1e5;

/// The share of trials that succeeds, once the start has worn off.
pub(super) fn success_rate(
    chain: &mut dyn Chain,
    edge_count: usize,
    control: &mut Control,
) -> Result<f64> {
    let trials = (2 * edge_count as u64).clamp(4000, 200_000);
    chain.advance(trials, control)?;
    Ok((chain.advance(trials, control)?.accepted + 1) as f64 / (trials + 1) as f64)
}

/// What following the edges showed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pilot {
    /// The length for a run.
    pub(crate) trials: u64,
    looked_for: u64,
    followed: usize,
    unmoved: usize,
    overlap: usize,
    /// Edges that first moved in the second half of the pilot.
    late: usize,
    is_level: bool,
}

impl Pilot {
    /// The most trials that a run makes just to have enough accepted.
    pub(crate) fn patience(edge_count: usize) -> f64 {
        (MOST_TRIALS_PER_EDGE * edge_count as f64).max(PATIENCE)
    }

    /// Lengthens a run until, for its whole second half, no edge has moved for the first time and
    /// the overlap with the start has been level. A small graph may take `budget` trials,
    /// and no pilot goes past `limit`.
    pub(crate) fn follow(
        chain: &mut Walk,
        edge_count: usize,
        budget: f64,
        limit: f64,
        control: &mut Control,
    ) -> Result<Self> {
        let edges = (edge_count as f64).max(FLOOR_EDGES);
        let patience = Self::patience(edge_count) / RUN_MULTIPLE;
        let most = patience.max(budget / RUN_MULTIPLE).min(limit);
        let growth = libm::exp2(1.0 / LOOKS as f64);
        let (followed, mut done, mut accepted) = (chain.unmoved(), 0, 0);
        let (mut unmoved, mut overlaps, mut goal) =
            (vec![followed], Vec::new(), edges.min(most / 2.0));
        loop {
            let control = &mut control.part("piloting", done, most as u64);
            accepted += chain.advance(goal as u64 - done, control)?.accepted;
            done = goal as u64;
            unmoved.push(chain.unmoved());
            let late = unmoved[unmoved.len().saturating_sub(LOOKS + 1)] - chain.unmoved();
            // A count takes a pass over the edges, so it waits until it could matter.
            if unmoved[unmoved.len() - 2] == chain.unmoved() || 2.0 * goal >= most {
                overlaps.push(chain.overlap(control)?);
            }
            let is_level = is_level(&overlaps, followed);
            let has_moved =
                accepted as f64 * RUN_MULTIPLE >= DEFAULT_LENGTH * edges || goal >= patience;
            if (late == 0 && is_level && has_moved) || goal >= most {
                return Ok(Self {
                    trials: (goal * RUN_MULTIPLE) as u64,
                    looked_for: done,
                    followed,
                    unmoved: chain.unmoved(),
                    overlap: overlaps.last().copied().unwrap_or(followed),
                    late,
                    is_level,
                });
            }
            goal = (goal * growth).min(most);
        }
    }

    /// Adds the figures, and a warning if a run of `trials` may not have mixed.
    pub(crate) fn describe(&self, trials: u64, edge_count: usize, report: &mut Report) {
        report.set("pilot_trials", self.looked_for);
        report.set("unmoved_edges", self.unmoved);
        let mut faults = Vec::new();
        if self.unmoved > 0 {
            faults.push(
                "{unmoved} never moved, and are either held by what is kept or too slow to see",
            );
        }
        if self.late > 0 {
            faults.push("{late} first moved in its second half");
        }
        if !self.is_level {
            faults.push("the number still in place, {overlap}, had not stopped falling");
        }
        let is_short = faults.is_empty() && 2 * trials < self.looked_for;
        if is_short {
            faults.push("some needed longer than this run to move; {swaps_per_edge} would do");
        }
        if faults.is_empty() {
            return;
        }
        let sentence = format!(
            "the run may not have mixed: a pilot of {{trials}} trials followed {{followed}} edges, \
             of which {}",
            faults.join(", and ")
        );
        let mut message = Message::new("may_not_have_mixed", sentence)
            .count("trials", self.looked_for)
            .count("followed", self.followed);
        for (name, count, is_named) in [
            ("unmoved", self.unmoved, self.unmoved > 0),
            ("late", self.late, self.late > 0),
            ("overlap", self.overlap, !self.is_level),
        ] {
            message = if is_named { message.count(name, count) } else { message };
        }
        if is_short {
            let length = self.trials as f64 / (edge_count as f64).max(FLOOR_EDGES);
            message = message.setting("swaps_per_edge", length.ceil());
        }
        report.warn(message);
    }
}

/// Whether the last looks show no fall beyond their noise.
fn is_level(overlaps: &[usize], followed: usize) -> bool {
    let Some(last) = overlaps.last_chunk::<LOOKS>() else { return false };
    let mean = |looks: &[usize]| looks.iter().sum::<usize>() as f64 / looks.len() as f64;
    let (earlier, later) = (mean(&last[..LOOKS / 2]), mean(&last[LOOKS / 2..]));
    let variance = later * (1.0 - later / followed.max(1) as f64);
    earlier - later <= 1.5 * variance.sqrt() + 0.5
}
