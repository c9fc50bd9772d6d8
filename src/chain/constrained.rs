//! Rewiring under constraints, or with larger switches. No forecast applies, so a pilot follows the
//! input's edges and fixes the length.

use std::sync::{Arc, OnceLock};

use hashbrown::HashMap;

use super::joint::JointSwaps;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::base::once::get_or_try_init;
use crate::base::report::Report;
use crate::base::rng::Stream;
use crate::chain::k_switch::{Keep, Rules, Walk};
use crate::chain::length::{FLOOR_EDGES, Length};
use crate::chain::pieces::Pieces;
use crate::chain::pilot::Pilot;
use crate::chain::run::{Account, Chain};
use crate::graph::{Edge, Graph, GraphKind};

/// The trials that a run on a small graph may take; fewer if each may call a user's function.
const BUDGET: f64 = 2e6;
const CUSTOM_BUDGET: f64 = 2e5;
/// The pilot that checks a given length is at most this many times as long.
const LONGEST_CHECK: f64 = 4.0;
/// Under this share of accepted trials, a run that moved little gets a warning.
const LOW_ACCEPTANCE: f64 = 0.05;

pub(crate) struct Constrained {
    graph: Arc<Graph>,
    rules: Rules,
    length: Length,
    pieces: Pieces,
    /// The edges that the degrees do not force, a mutual pair that is kept counted as one.
    unforced: usize,
    joint: Option<JointSwaps>,
    pilot: OnceLock<Option<Pilot>>,
}

impl Constrained {
    /// A `length` is a multiple of what the pilot asks for, or else counts trials for each edge.
    pub(crate) fn new(
        graph: &Arc<Graph>,
        rules: &Rules,
        length: Length,
        control: &mut Control,
    ) -> Result<Self> {
        let (rules, undirected) = (rules.clone(), graph.kind() == GraphKind::Undirected);
        let pieces = Pieces::of(graph, control)?;
        // Edges that the degrees force may still change their types.
        let unforced =
            match rules.types().is_some() || (rules.has_classes() && !pieces.list.is_empty()) {
                true => rules.by_class(graph, control)?.unforced(graph, control)?.len(),
                false => pieces.movable_edges(),
            };
        let only_joint =
            rules.has(Keep::JointDegrees) && rules.keeps_at_most(&[Keep::JointDegrees]);
        let is_joint = undirected && only_joint && rules.k.unwrap_or(2) == 2;
        Ok(Self {
            joint: is_joint.then(|| JointSwaps::new(graph, control)).transpose()?,
            graph: Arc::clone(graph),
            rules,
            length,
            pieces,
            unforced,
            pilot: OnceLock::new(),
        })
    }

    /// Whether no other graph has these degrees.
    pub(crate) fn is_rigid(&self) -> bool {
        self.unforced == 0
    }

    pub(crate) fn method(&self) -> &'static str {
        if self.joint.is_some() { "switching" } else { "k-switching" }
    }

    /// The edges that trials are drawn from.
    pub(crate) fn movable_edges(&self) -> usize {
        self.joint.as_ref().map_or(self.graph.edge_count(), JointSwaps::movable_edges)
    }

    /// The input's edges, less those that every graph asked for is known to have.
    fn unforced_edges(&self, control: &mut Control) -> Result<Vec<Edge>> {
        if self.rules.has_classes() {
            return self.rules.by_class(&self.graph, control)?.unforced(&self.graph, control);
        }
        let mut edges = self.pieces.unforced(self.graph.edges(), control)?;
        if self.rules.has(Keep::JointDegrees) {
            drop_full_classes(&self.graph, &mut edges, control)?;
        }
        Ok(edges)
    }

    /// The trials of a run on the whole graph, for a given length.
    fn given_trials(&self, edges: usize) -> Option<f64> {
        let (Length::Attempts(per_edge) | Length::Swaps(per_edge)) = self.length else {
            return None;
        };
        Some((per_edge * (edges as f64).max(FLOOR_EDGES)).ceil())
    }

    /// The trials of a run on the whole graph, where no length is given.
    fn piloted_trials(&self, pilot: &Pilot) -> f64 {
        let multiple = if let Length::Forecast(multiple) = self.length { multiple } else { 1.0 };
        multiple * pilot.trials as f64
    }

    /// A given length is checked only where that takes a moment.
    pub(crate) fn pilot(&self, control: &mut Control) -> Result<Option<&Pilot>> {
        Ok(get_or_try_init(&self.pilot, || self.run_pilot(control))?.as_ref())
    }

    fn run_pilot(&self, control: &mut Control) -> Result<Option<Pilot>> {
        let (edges, is_custom) = (self.graph.edge_count(), !self.rules.constraints.is_empty());
        let budget = if is_custom { CUSTOM_BUDGET } else { BUDGET };
        // A trial costs in proportion to the edges that it switches.
        let budget = budget * 2.0 / self.rules.k.unwrap_or(2).min(edges.max(2)) as f64;
        let limit = self.given_trials(edges).map_or(f64::INFINITY, |trials| LONGEST_CHECK * trials);
        let is_quick = |trials: f64| !is_custom && trials.max(Pilot::patience(edges)) <= budget;
        if !self.given_trials(edges).is_none_or(is_quick) {
            return Ok(None);
        }
        let walk =
            Walk::new(&self.graph, &self.rules, &self.pieces, Stream::of_set_up().rng(), control)?;
        let mut walk = walk.following(self.unforced_edges(control)?, control)?;
        Pilot::follow(&mut walk, edges, budget, limit, control).map(Some)
    }

    /// A whole run from the input.
    pub(crate) fn sample(
        &self,
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        // Edges that are left out of the draw need no trials.
        let share = (self.movable_edges() as f64).max(FLOOR_EDGES)
            / (self.graph.edge_count() as f64).max(FLOOR_EDGES);
        let piloted = self.pilot(control)?.map_or(0.0, |pilot| self.piloted_trials(pilot) * share);
        let trials = self.given_trials(self.movable_edges()).unwrap_or(piloted);
        self.run(&self.graph, trials.ceil() as u64, stream, control)
    }

    pub(crate) fn run(
        &self,
        from: &Graph,
        trials: u64,
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        if let Some(joint) = &self.joint {
            return joint.run(from.edges(), trials, stream, control);
        }
        let mut walk = Box::new(Walk::new(from, &self.rules, &self.pieces, stream.rng(), control)?);
        let account = walk.advance(trials, control)?;
        Ok((walk.into_edges(control)?, account))
    }

    /// Adds what the pilot saw, and warns if a sample may not have mixed.
    pub(crate) fn describe(&self, account: &Account, reaches_all: bool, report: &mut Report) {
        let (edges, k) = (self.graph.edge_count(), self.rules.k.unwrap_or(2));
        if let Some(pilot) = self.pilot.get().and_then(Option::as_ref) {
            let trials = self.given_trials(edges).unwrap_or_else(|| self.piloted_trials(pilot));
            pilot.describe(trials as u64, edges, report);
        }
        let Account { trials, accepted, .. } = *account;
        if accepted >= self.unforced as u64 || accepted as f64 >= LOW_ACCEPTANCE * trials as f64 {
            return;
        }
        let advise = |advice: &str| {
            let sentence = format!(
                "only {{accepted}} of {{trials}} trials were accepted, so the result is close to \
                 the input: {advice} more trials ({{swaps_per_edge}})"
            );
            Message::new("low_acceptance", sentence).option("swaps_per_edge")
        };
        let warning = match reaches_all {
            false => advise("try a larger k ({k}), or").setting("k", k.min(edges) + 1),
            true => advise("try a smaller k, or"),
        };
        report.warn(warning.count("accepted", accepted).count("trials", trials));
    }
}

/// Drops the edges between two degrees whose vertices are all joined: the joint degrees force them.
fn drop_full_classes(graph: &Graph, edges: &mut Vec<Edge>, control: &mut Control) -> Result<()> {
    let (degrees, left) = match graph.kind() {
        GraphKind::Directed => {
            (graph.degrees_by_end(control)?.into_iter().next().unwrap_or_default(), 0)
        }
        GraphKind::Bipartite { left } => (graph.degrees_with(control)?, left),
        GraphKind::Undirected => (graph.degrees_with(control)?, 0),
    };
    let class = |vertex: u32| 2 * degrees[vertex as usize] as usize + usize::from(vertex < left);
    let mut sizes = memory::filled(2 * degrees.iter().max().map_or(0, |&d| d as usize) + 2, 0u64)?;
    (0..degrees.len() as u32).for_each(|vertex| sizes[class(vertex)] += 1);
    let undirected = graph.kind() == GraphKind::Undirected;
    let classes = |edge: Edge| match edge.map(class) {
        [a, b] if undirected => [a.min(b), a.max(b)],
        ordered => ordered,
    };
    let mut counts = HashMap::<[usize; 2], u64>::new();
    for (step, &edge) in graph.edges().iter().enumerate() {
        control.tick(step)?;
        counts.try_reserve(1).map_err(|_| memory::exhausted::<[u64; 3]>(counts.len()))?;
        *counts.entry(classes(edge)).or_default() += 1;
    }
    edges.retain(|&edge| {
        let [a, b] = classes(edge);
        let pairs = (sizes[a] * (sizes[b] - u64::from(a == b))) >> u32::from(undirected && a == b);
        counts[&[a, b]] < pairs
    });
    Ok(())
}
