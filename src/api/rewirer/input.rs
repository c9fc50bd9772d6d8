//! What all routes on one graph share: the checked options, the rows, and what their reports say.

use std::sync::Arc;

use super::options::RewireOptions;
use crate::api::route::{Drawn, Reach, Ticket};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::{Rng, label};
use crate::chain::k_switch::{Keep, Rules};
use crate::chain::rows::{self, Rows};
use crate::chain::run::Account;
use crate::graph::{Edge, Graph, GraphKind, UnionFind};

pub(crate) struct Input {
    pub(super) graph: Arc<Graph>,
    pub(super) options: RewireOptions,
    /// Whether the graph is in one piece, and is to stay so.
    pub(super) connected: bool,
    rows: Rows,
    kept: String,
    reading: Option<String>,
}

impl Input {
    pub(super) fn new(
        graph: Arc<Graph>,
        options: &RewireOptions,
        control: &mut Control,
    ) -> Result<Self> {
        let options = options.for_graph(&graph)?;
        let rules = &options.rules;
        check_fit(&graph, rules)?;
        let custom = (!rules.constraints.is_empty()).then_some("custom");
        let keeps = rules.keeps.iter().map(|keep| keep.name());
        let kept = keeps.chain(rules.edge_types.as_ref().map(|_| "types")).chain(custom);
        Ok(Self {
            connected: stays_connected(&graph, &options, control)?,
            rows: Rows::new(&graph, control)?,
            kept: std::iter::once("degrees").chain(kept).collect::<Vec<_>>().join(","),
            reading: options.reading(&graph, true),
            graph,
            options,
        })
    }

    pub(super) fn keeps_only_connected(&self) -> bool {
        self.connected && self.options.rules.keeps_at_most(&[Keep::Connected, Keep::ComponentSizes])
    }

    /// Gives each edge its row. Also counts the new edges.
    pub(super) fn arrange(
        &self,
        edges: Vec<Edge>,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, usize)> {
        let types = self.options.rules.types();
        let (mut edges, changed) = match types {
            None => self.rows.arrange(&self.graph, edges, rng, control)?,
            Some(types) => rows::arrange_by_type(&self.graph, types, edges, rng, control)?,
        };
        if self.options.shuffle_weights {
            rows::shuffle(&mut edges, types, rng, control)?;
        }
        Ok((edges, changed))
    }

    /// Makes a route's answer of edges that are in any order.
    pub(super) fn finish(
        &self,
        mut drawn: Drawn,
        ticket: Ticket,
        control: &mut Control,
    ) -> Result<Option<Drawn>> {
        let rng = &mut ticket.stream().child(label::ROWS).rng();
        let (edges, changed) = self.arrange(drawn.edges, rng, control)?;
        drawn.report.set("changed_edges", changed);
        Ok(Some(Drawn { edges, ..drawn }))
    }

    /// The report of a chain.
    pub(super) fn report(&self, method: &'static str, reach: Reach, account: &Account) -> Report {
        let guarantee =
            if account.trials > 0 { Guarantee::Asymptotic } else { Guarantee::Approximate };
        let mut report = Report::new(method, guarantee);
        self.describe(reach, account, &mut report);
        report
    }

    pub(super) fn describe(&self, reach: Reach, account: &Account, report: &mut Report) {
        let given_k = self.options.rules.k;
        let k = given_k.unwrap_or(2).min(self.graph.edge_count().max(2));
        // The index follows the seed, and a ticket fills in both.
        report.set("index", 0u64);
        report.set("vertices", self.graph.vertex_count());
        report.set("edges", self.graph.edge_count());
        self.reading.iter().for_each(|line| report.set_reading(line));
        report.set("k", k);
        report.set(
            "reverses_triangles",
            self.graph.kind() == GraphKind::Directed && given_k != Some(2),
        );
        report.set("keep", self.kept.as_str());
        self.options.describe(report);
        report.set("reaches_all", reach.reaches_all);
        if reach.reaches_all {
            report.set("uniform_on", "all graphs that keep these properties");
        } else {
            let part = format!("only the graphs that can be reached from the input with k = {k}");
            report.set("uniform_on", part.as_str());
        }
        report.set("movable_edges", reach.movable_edges);
        report.set("trials", account.trials);
        report.set("accepted", account.accepted);
    }
}

fn check_fit(graph: &Graph, rules: &Rules) -> Result<()> {
    if rules.has(Keep::ProjectionDegrees) && !matches!(graph.kind(), GraphKind::Bipartite { .. }) {
        let message = "projection-degrees can only be kept in a bipartite graph";
        return Err(Error::InvalidArgument(message.into()));
    }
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
