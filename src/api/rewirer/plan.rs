//! What all runs on one graph share: the route, and what their reports say.

use std::sync::{Arc, OnceLock};

use super::options::RewireOptions;
use super::rows::Rows;
use crate::api::method::Method;
use crate::api::sampler::{SampleOptions, Sampler};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::{Rng, Stream};
use crate::chain::constrained::Constrained;
use crate::chain::k_switch::{Keep, Rules};
use crate::chain::length::Length;
use crate::chain::mixer::{Mixer, Request, Run};
use crate::chain::recipe::Moves;
use crate::chain::run::Account;
use crate::chain::summary::warn_of_shortfall;
use crate::chain::swap::Heuristic;
use crate::chain::typed_rows;
use crate::degrees::DegreeSequence;
use crate::graph::{Edge, Graph, GraphKind, UnionFind};

pub(super) enum Route {
    /// The input is the only graph.
    Rigid,
    /// A fresh graph with the input's degrees.
    Exact(Box<Sampler>),
    /// Nothing is kept but degrees, and perhaps connectivity.
    Mixed(Box<Mixer>),
    Constrained(Box<Constrained>),
}

pub(super) struct Plan {
    pub(super) graph: Arc<Graph>,
    pub(super) options: RewireOptions,
    pub(super) route: Route,
    rows: Rows,
    /// Whether the graph is in one piece, and is to stay so.
    connected: bool,
    /// For a digraph or bipartite graph whose runs keep ending disconnected.
    fallback: OnceLock<Constrained>,
    kept: String,
}

impl Plan {
    /// With `in_steps`, for a chain that its user advances.
    pub(super) fn new(
        graph: Arc<Graph>,
        options: &RewireOptions,
        in_steps: bool,
        control: &mut Control,
    ) -> Result<Self> {
        let options = &options.for_graph(&graph)?;
        let rules = &options.rules;
        if rules.has(Keep::ProjectionDegrees)
            && !matches!(graph.kind(), GraphKind::Bipartite { .. })
        {
            let message = "projection-degrees can only be kept in a bipartite graph";
            return Err(Error::InvalidArgument(message.into()));
        }
        check_classes(&graph, rules)?;
        let connected = stays_connected(&graph, options, control)?;
        let run = match in_steps {
            true => options.method.steps(Length::Attempts),
            false => options.method.run(options.swaps_per_edge, Length::Attempts),
        };
        let route = match choose(&graph, options, (connected, in_steps), run, control)? {
            Route::Mixed(mixer) if mixer.summary.movable_edges == 0 => Route::Rigid,
            Route::Constrained(route) if route.is_rigid() => Route::Rigid,
            route => route,
        };
        let custom = (!rules.constraints.is_empty()).then_some("custom");
        let kept = rules
            .keeps
            .iter()
            .map(|keep| keep.name())
            .chain(rules.edge_types.as_ref().map(|_| "types"))
            .chain(custom);
        Ok(Self {
            kept: std::iter::once("degrees").chain(kept).collect::<Vec<_>>().join(","),
            rows: Rows::new(&graph, control)?,
            graph,
            options: options.clone(),
            route,
            connected,
            fallback: OnceLock::new(),
        })
    }

    pub(super) fn input_edges(&self, control: &mut Control) -> Result<Vec<Edge>> {
        memory::copied_watched(self.graph.edges(), control)
    }

    /// Does the shared set-up now, so that threads do not each do it.
    pub(super) fn prepare(&self, control: &mut Control) -> Result<()> {
        match &self.route {
            _ if self.options.swaps_per_edge == Some(0.0) => Ok(()),
            Route::Rigid | Route::Exact(_) => Ok(()),
            Route::Mixed(mixer) => mixer.prepare(&|control| self.input_edges(control), control),
            Route::Constrained(route) => route.pilot(control).map(drop),
        }
    }

    /// The new edges, unless the graph is left alone.
    pub(super) fn draw(
        &self,
        (seed, index): (u64, u64),
        threads: usize,
        control: &mut Control,
    ) -> Result<(Option<Vec<Edge>>, Report)> {
        let (stream, place) = (Stream::new(seed).child(index), (seed, index));
        let constrained = |route: &Constrained, control: &mut Control| {
            let (edges, account) = route.sample(stream, control)?;
            let mut report = self.constrained_report(route, place, &account);
            route.describe(&account, self.reaches_all_by_switches(), &mut report);
            Ok((Some(edges), report))
        };
        match &self.route {
            Route::Rigid => Ok((None, self.report(place, &Account::default()))),
            _ if self.options.swaps_per_edge == Some(0.0) => {
                Ok((None, self.report(place, &Account::default())))
            }
            Route::Exact(sampler) => {
                let sample = sampler.draw(place, threads, control)?;
                let mut report = sample.report;
                self.describe(
                    place,
                    (self.graph.edge_count(), true),
                    &Account::default(),
                    &mut report,
                );
                Ok((Some(sample.graph.into_edges()), report))
            }
            Route::Constrained(route) => constrained(route, control),
            Route::Mixed(mixer) => {
                let first = |control: &mut Control| self.input_edges(control);
                let run = match self.graph.kind() {
                    GraphKind::Undirected => {
                        Some(mixer.sample_undirected(&first, None, (stream, threads), control)?)
                    }
                    _ => mixer.sample(&first, None, (stream, threads), control)?,
                };
                let Some(Run { edges, account, summary }) = run else {
                    if self.fallback.get().is_none() {
                        let route = constrained_route(&self.graph, &self.options, control)?;
                        self.fallback.get_or_init(|| route);
                    }
                    return constrained(self.fallback.wait(), control);
                };
                let mut report = self.report(place, &account);
                summary.describe(&account, &mut report);
                warn_of_shortfall(&account, false, &mut report);
                Ok((Some(edges), report))
            }
        }
    }

    /// Gives each edge its row; None stands for the input's. Also counts the new edges.
    pub(super) fn arrange(
        &self,
        edges: Option<Vec<Edge>>,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<(Graph, usize)> {
        let types = self.options.rules.types();
        let (graph, changed) = match (edges, types) {
            (None, _) => (self.graph.try_clone()?, 0),
            (Some(edges), None) => self.rows.arrange(&self.graph, edges, rng, control)?,
            (Some(edges), Some(types)) => {
                typed_rows::arrange(&self.graph, types, edges, rng, control)?
            }
        };
        match self.options.shuffle_weights {
            true => Ok((typed_rows::shuffle(graph, types, rng, control)?, changed)),
            false => Ok((graph, changed)),
        }
    }

    /// Whether switches of k edges are known to reach every graph that is asked for.
    fn reaches_all_by_switches(&self) -> bool {
        let (rules, kind) = (&self.options.rules, self.graph.kind());
        let plain = rules.keeps_at_most(&[]);
        (rules.k.unwrap_or(2) >= self.graph.edge_count() && rules.constraints.is_empty())
            || match kind {
                GraphKind::Undirected => {
                    plain || keeps_only_connected(&self.options, self.connected)
                }
                GraphKind::Directed => plain && rules.k != Some(2),
                GraphKind::Bipartite { .. } => plain,
            }
    }

    /// Whether the moves are known to reach every graph that is asked for.
    pub(super) fn reaches_all(&self) -> bool {
        match &self.route {
            Route::Rigid | Route::Exact(_) => true,
            // Repeated runs pass through the disconnected graphs too.
            Route::Mixed(_) => {
                self.graph.kind() != GraphKind::Directed || self.options.rules.k != Some(2)
            }
            Route::Constrained(_) => self.reaches_all_by_switches(),
        }
    }

    /// The report of a run, short of the verdict on its length.
    pub(super) fn report(&self, place: (u64, u64), account: &Account) -> Report {
        let (mut report, movable) = match &self.route {
            Route::Constrained(route) => return self.constrained_report(route, place, account),
            Route::Mixed(mixer) => {
                let method = match self.graph.kind() {
                    _ if mixer.summary.has_trades => "trades",
                    GraphKind::Undirected => "switching",
                    _ => "k-switching",
                };
                (Report::new(method, guarantee(account)), mixer.summary.movable_edges)
            }
            Route::Rigid | Route::Exact(_) => (Report::new("unique", Guarantee::Exact), 0),
        };
        self.describe(place, (movable, self.reaches_all()), account, &mut report);
        match &self.route {
            Route::Rigid if !self.options.from_degrees && !self.options.shuffle_weights => {
                let within =
                    if self.options.rules.types().is_some() { " in each type" } else { "" };
                let sentence =
                    format!("only one graph has these degrees{within}, so the output is the input");
                report.warn(Message::new("single_graph", sentence));
            }
            Route::Mixed(mixer) if !self.reaches_all() && mixer.has_lone_triangle() => {
                let sentence = "the degrees hold a directed triangle that switches of two arcs never \
                                turn round: leave k unset, or try a larger k ({k})";
                report.warn(Message::new("lone_triangle", sentence).setting("k", 3));
            }
            _ => {}
        }
        report
    }

    fn constrained_report(
        &self,
        route: &Constrained,
        place: (u64, u64),
        account: &Account,
    ) -> Report {
        let mut report = Report::new(route.method(), guarantee(account));
        self.describe(
            place,
            (route.movable_edges(), self.reaches_all_by_switches()),
            account,
            &mut report,
        );
        report.set(
            "moves",
            if self.options.rules.k.unwrap_or(2) == 2 { "swaps" } else { "k-switches" },
        );
        if self.options.method == Method::Trades {
            let sentence = "trades would seldom leave this graph connected, so switches were made";
            report.warn(Message::new("trades_not_used", sentence));
        }
        report
    }

    fn describe(
        &self,
        (seed, index): (u64, u64),
        (movable_edges, reaches_all): (usize, bool),
        account: &Account,
        report: &mut Report,
    ) {
        let given_k = self.options.rules.k;
        let k = given_k.unwrap_or(2).min(self.graph.edge_count().max(2));
        report.set("seed", seed);
        report.set("index", index);
        report.set("vertices", self.graph.vertex_count());
        report.set("edges", self.graph.edge_count());
        report.set("k", k);
        report.set(
            "reverses_triangles",
            self.graph.kind() == GraphKind::Directed && given_k != Some(2),
        );
        report.set("keep", self.kept.as_str());
        if self.options.shuffle_weights {
            report.set("shuffled_weights", true);
        }
        report.set("reaches_all", reaches_all);
        if reaches_all {
            report.set("uniform_on", "all graphs that keep these properties");
        } else {
            let part = format!("only the graphs that can be reached from the input with k = {k}");
            report.set("uniform_on", part.as_str());
        }
        report.set("movable_edges", movable_edges);
        report.set("trials", account.trials);
        report.set("accepted", account.accepted);
    }
}

fn check_classes(graph: &Graph, rules: &Rules) -> Result<()> {
    if rules.has(Keep::Reciprocity) && graph.kind() != GraphKind::Directed {
        let message = Message::new("needs_directed", "{keep} needs a directed graph ({directed})");
        return Err(Error::invalid(
            message.setting("keep", "reciprocity").setting("directed", true),
        ));
    }
    match &rules.edge_types {
        Some(types) if types.len() != graph.edge_count() => {
            let message = Message::new(
                "wrong_type_count",
                "{edge_types} has {given} values for {edges} edges",
            );
            let message = message.option("edge_types").count("given", types.len());
            Err(Error::invalid(message.count("edges", graph.edge_count())))
        }
        _ => Ok(()),
    }
}

fn guarantee(account: &Account) -> Guarantee {
    if account.trials > 0 { Guarantee::Asymptotic } else { Guarantee::Approximate }
}

fn keeps_only_connected(options: &RewireOptions, connected: bool) -> bool {
    connected && options.rules.keeps_at_most(&[Keep::Connected, Keep::ComponentSizes])
}

fn choose(
    graph: &Arc<Graph>,
    options: &RewireOptions,
    (connected, in_steps): (bool, bool),
    (moves, length): (Moves, Length),
    control: &mut Control,
) -> Result<Route> {
    let (rules, method) = (&options.rules, options.method);
    let is_free = rules.k.unwrap_or(2) == 2
        && (rules.keeps_at_most(&[]) || keeps_only_connected(options, connected));
    let undirected = graph.kind() == GraphKind::Undirected;
    let misfit = match method {
        Method::Trades | Method::Chain if !is_free => {
            "keeps only degrees and connectivity, with k = 2"
        }
        Method::Exact if !(is_free && undirected) => {
            "keeps only the degrees and connectivity of an undirected graph"
        }
        _ => "",
    };
    if !misfit.is_empty() {
        let message = Message::new(
            "conflicting_options",
            format!("{{method}} {misfit}; leave the method unset"),
        );
        return Err(Error::invalid(message.setting("method", method.name())));
    }
    // A k that is given asks for switches.
    let moves = if rules.k.is_some() && !method.follows_forecast() { Moves::Swaps } else { moves };
    let turns_triangles = rules.k.is_none();
    let request =
        Request { moves, length, connected, heuristic: Heuristic::Tuned, turns_triangles };
    let by_forecast = matches!(length, Length::Forecast(_));
    if is_free && undirected {
        let sequence = Arc::new(DegreeSequence::from_vec(graph.degrees_with(control)?)?);
        let is_open = method == Method::Auto && connected && by_forecast && rules.k.is_none();
        if !in_steps && (is_open || method == Method::Exact) {
            let sampling = SampleOptions::default().method(method).connected(connected).seed(0);
            let sampler = Sampler::new_with(Arc::clone(&sequence), &sampling, control)?;
            if sampler.tries_exactly() {
                return Ok(Route::Exact(Box::new(sampler)));
            }
        }
        return Ok(Route::Mixed(Box::new(Mixer::undirected(&sequence, request, control)?)));
    }
    // A given length counts the trials of one run, so that run cannot be repeated.
    if is_free && (by_forecast || !connected) {
        let [first, second] = graph.degrees_by_end(control)?;
        let directed = graph.kind() == GraphKind::Directed;
        if let Some(mixer) = Mixer::two_sided([&first, &second], directed, request, control)? {
            return Ok(Route::Mixed(Box::new(mixer)));
        }
    }
    Ok(Route::Constrained(Box::new(constrained_route(graph, options, control)?)))
}

fn constrained_route(
    graph: &Arc<Graph>,
    options: &RewireOptions,
    control: &mut Control,
) -> Result<Constrained> {
    let given = options.swaps_per_edge.filter(|_| !options.method.follows_forecast());
    let length = given.map_or(Length::Forecast(1.0), Length::Attempts);
    Constrained::new(graph, &options.rules, length, control)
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
