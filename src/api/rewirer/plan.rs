//! What all runs on one graph share: the route, the length, and what their reports say.

use std::sync::{Arc, OnceLock};

use super::RewireOptions;
use super::complement::{complement, missing_count};
use super::swap_route::SwapRoute;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::{Rng, Stream};
use crate::chain::k_switch::{Keep, Walk};
use crate::chain::swap::FLOOR_EDGES;
use crate::degrees::has_one_graph;
use crate::graph::{Edge, Graph, GraphKind, UnionFind};

/// The accepted trials for each edge that the default length aims at.
pub(super) const DEFAULT_SWAPS_PER_EDGE: f64 = 10.0;
/// The default length is at most this many trials an edge, or as for a graph of `CAP_EDGES`.
const CAP_TRIALS_PER_EDGE: f64 = 100.0;
const CAP_EDGES: f64 = 1000.0;
/// Under this share of accepted trials, a run that moved little gets a warning.
const LOW_ACCEPTANCE: f64 = 0.05;

pub(super) enum Route {
    /// The input is the only graph.
    Rigid,
    Swaps(Box<SwapRoute>),
    Walk {
        complement: Option<Graph>,
    },
}

pub(super) struct Plan {
    pub(super) graph: Arc<Graph>,
    pub(super) options: RewireOptions,
    pub(super) route: Route,
    /// Whether the moves are known to reach every graph that is asked for.
    reaches_all: bool,
    default_trials: OnceLock<u64>,
}

impl Plan {
    pub(super) fn new(
        graph: Arc<Graph>,
        options: &RewireOptions,
        control: &mut Control,
    ) -> Result<Self> {
        options.validate()?;
        let kind = graph.kind();
        if options.rules.has(Keep::ProjectionDegrees)
            && !matches!(kind, GraphKind::Bipartite { .. })
        {
            let message = "projection-degrees can only be kept in a bipartite graph";
            return Err(Error::InvalidArgument(message.into()));
        }
        let connected = stays_connected(&graph, options, control)?;
        let k = options.rules.k.unwrap_or(2);
        let plain = options.rules.keeps_at_most(&[]);
        let only_connected =
            connected && options.rules.keeps_at_most(&[Keep::Connected, Keep::ComponentSizes]);
        let only_joint = !plain && options.rules.keeps_at_most(&[Keep::JointDegrees]);
        let route = match kind {
            _ if graph.edge_count() < 2 => Route::Rigid,
            GraphKind::Undirected => {
                match SwapRoute::new(&graph, connected, only_joint, control)? {
                    route if route.is_rigid() => Route::Rigid,
                    route if k == 2 && (plain || only_connected || only_joint) => {
                        Route::Swaps(Box::new(route))
                    }
                    _ => Route::Walk { complement: None },
                }
            }
            _ if is_only_graph(&graph, control)? => Route::Rigid,
            _ if k == 2 && plain && missing_count(&graph) < graph.edge_count() as u64 => {
                Route::Walk { complement: Some(complement(&graph, control)?) }
            }
            _ => Route::Walk { complement: None },
        };
        let reaches_all = matches!(route, Route::Rigid)
            || (k >= graph.edge_count() && options.rules.constraints.is_empty())
            || match kind {
                GraphKind::Undirected => plain || only_connected,
                GraphKind::Directed => plain && options.rules.k != Some(2),
                GraphKind::Bipartite { .. } => plain,
            };
        let options = options.clone();
        Ok(Self { graph, options, route, reaches_all, default_trials: OnceLock::new() })
    }

    /// The graph that a walk starts from.
    fn walked(&self) -> &Graph {
        match &self.route {
            Route::Walk { complement: Some(complement) } => complement,
            _ => &self.graph,
        }
    }

    pub(super) fn walk(&self, rng: Rng, control: &mut Control) -> Result<Walk> {
        Walk::new(self.walked(), &self.options.rules, rng, control)
    }

    /// The edges that those of a walk stand for.
    pub(super) fn expand(&self, edges: Vec<Edge>, control: &mut Control) -> Result<Vec<Edge>> {
        if !matches!(self.route, Route::Walk { complement: Some(_) }) {
            return Ok(edges);
        }
        let walked = Graph::trusted(self.graph.kind(), self.graph.vertex_count(), edges);
        Ok(complement(&walked, control)?.into_edges())
    }

    /// The length of a walk. The default comes from a pilot with a stream of its own, so it is the
    /// same for every sample and seed, and cannot favour any graph.
    pub(super) fn trials(&self, control: &mut Control) -> Result<u64> {
        let edges = self.walked().edge_count() as f64;
        if let Some(per_edge) = self.options.swaps_per_edge {
            return Ok((per_edge * edges.max(FLOOR_EDGES)).ceil() as u64);
        }
        if let Some(&trials) = self.default_trials.get() {
            return Ok(trials);
        }
        let mut pilot = self.walk(Stream::new(0).rng(), control)?;
        pilot.run((edges / 4.0).max(2.0 * CAP_EDGES) as u64, "tuning", control)?;
        let acceptance = (pilot.accepted + 1) as f64 / (pilot.trials + 1) as f64;
        let wanted = DEFAULT_SWAPS_PER_EDGE * edges.max(FLOOR_EDGES) / acceptance;
        let trials = wanted.min(CAP_TRIALS_PER_EDGE * edges.max(CAP_EDGES)).ceil() as u64;
        Ok(*self.default_trials.get_or_init(|| trials))
    }

    /// The edges that trials are drawn from.
    fn movable_edges(&self) -> usize {
        match &self.route {
            Route::Rigid => 0,
            Route::Swaps(route) => route.reduction.sequence().edge_count(),
            Route::Walk { .. } => self.walked().edge_count(),
        }
    }

    pub(super) fn report(&self, seed: u64, index: u64, trials: u64, accepted: u64) -> Report {
        let moved = if trials > 0 { Guarantee::Asymptotic } else { Guarantee::Approximate };
        let mut report = match self.route {
            Route::Rigid => Report::new("unique", Guarantee::Exact),
            Route::Swaps(_) => Report::new("switching", moved),
            Route::Walk { .. } => Report::new("k-switching", moved),
        };
        let options = &self.options;
        let k = options.rules.k.unwrap_or(2).min(self.graph.edge_count().max(2));
        let custom = (!options.rules.constraints.is_empty()).then_some("custom");
        let kept = options.rules.keeps.iter().map(|keep| keep.name()).chain(custom);
        let kept: Vec<_> = std::iter::once("degrees").chain(kept).collect();
        let reverses = self.graph.kind() == GraphKind::Directed && options.rules.k != Some(2);
        report.set("seed", seed);
        report.set("index", index);
        report.set("vertices", self.graph.vertex_count());
        report.set("edges", self.graph.edge_count());
        report.set("k", k);
        report.set("reverses_triangles", reverses);
        report.set("keep", kept.join(",").as_str());
        report.set("reaches_all", self.reaches_all);
        if self.reaches_all {
            report.set("uniform_on", "all graphs that keep these properties");
        } else {
            let part = format!("only the graphs that can be reached from the input with k = {k}");
            report.set("uniform_on", part.as_str());
        }
        report.set("movable_edges", self.movable_edges());
        report.set("trials", trials);
        report.set("accepted", accepted);
        if accepted < missing_count(&self.graph).min(self.movable_edges() as u64)
            && (accepted as f64) < LOW_ACCEPTANCE * trials as f64
        {
            let advise = |advice: &str| {
                let sentence = format!(
                    "only {{accepted}} of {{trials}} trials were accepted, so the result is close \
                     to the input: {advice} more trials ({{swaps_per_edge}})"
                );
                Message::new("low_acceptance", sentence).option("swaps_per_edge")
            };
            let warning = match (self.reaches_all, k) {
                (false, _) => advise("try a larger k ({k}), or").setting("k", k + 1),
                (true, 2) => advise("the graph is nearly rigid; try"),
                (true, _) => advise("try a smaller k, or"),
            };
            report.warn(warning.count("accepted", accepted).count("trials", trials));
        }
        report
    }
}

/// Whether the options keep the graph in one piece. Refuses `connected` for a graph that is not.
fn stays_connected(graph: &Graph, options: &RewireOptions, control: &mut Control) -> Result<bool> {
    if !options.rules.has(Keep::Connected) && !options.rules.has(Keep::ComponentSizes) {
        return Ok(false);
    }
    let components = UnionFind::of_edges(graph.vertex_count(), graph.edges(), control)?.set_count();
    if components > 1 && options.rules.has(Keep::Connected) {
        let message = Message::new(
            "not_connected",
            "the graph cannot be kept connected, since it has {components} components; \
             use {keep} instead",
        );
        return Err(Error::invalid(
            message.count("components", components).setting("keep", "component-sizes"),
        ));
    }
    Ok(components <= 1)
}

/// Whether no other digraph or bipartite graph has the degrees of this one.
fn is_only_graph(graph: &Graph, control: &mut Control) -> Result<bool> {
    let zeros = || memory::filled(graph.vertex_count(), 0);
    let (mut first, mut second) = (zeros()?, zeros()?);
    for (step, &[u, v]) in graph.edges().iter().enumerate() {
        control.tick(step)?;
        first[u as usize] += 1;
        second[v as usize] += 1;
    }
    has_one_graph(graph.kind() == GraphKind::Directed, &first, &second)
}
