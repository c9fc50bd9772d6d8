//! Switches that are checked one by one, for as long as a pilot or the user says.

use std::sync::Arc;

use crate::api::method::Method;
use crate::api::rewirer::input::Input;
use crate::api::route::{Drawn, Reach, Route, Ticket};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::base::report::Report;
use crate::base::rng::Stream;
use crate::chain::constrained::Constrained;
use crate::chain::length::Length;
use crate::chain::run::Account;
use crate::chain::stepper::Step;
use crate::graph::{Edge, GraphKind};

pub(crate) struct ConstrainedRoute {
    input: Arc<Input>,
    pub(crate) chain: Constrained,
}

impl ConstrainedRoute {
    pub(crate) fn new(input: &Arc<Input>, length: Length, control: &mut Control) -> Result<Self> {
        let chain = Constrained::new(&input.graph, &input.options.rules, length, control)?;
        Ok(Self { input: Arc::clone(input), chain })
    }
}

impl Route for ConstrainedRoute {
    fn prepare(&self, control: &mut Control) -> Result<()> {
        self.chain.pilot(control).map(drop)
    }

    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        let (edges, account) = self.chain.sample(ticket.stream(), control)?;
        let drawn = Drawn { edges, report: self.describe(&account), accepted: account.accepted };
        self.input.finish(drawn, ticket, control)
    }

    fn step(
        &self,
        edges: &[Edge],
        step: Step,
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        let from = self.input.graph.with_edges(memory::copied_watched(edges, control)?);
        let trials = (step.length * self.chain.movable_edges() as f64).ceil() as u64;
        self.chain.run(&from, trials, stream, control)
    }

    fn describe(&self, account: &Account) -> Report {
        let (options, reach) = (&self.input.options, self.reach());
        let mut report = self.input.report(self.chain.method(), reach, account);
        report.set("moves", if options.rules.k.unwrap_or(2) == 2 { "swaps" } else { "k-switches" });
        if options.method == Method::Trades {
            let sentence = "trades would seldom leave this graph connected, so switches were made";
            report.warn(Message::new("trades_not_used", sentence));
        }
        self.chain.describe(account, reach.reaches_all, &mut report);
        report
    }

    fn reach(&self) -> Reach {
        let (graph, rules) = (&self.input.graph, &self.input.options.rules);
        let plain = rules.keeps_at_most(&[]);
        let switches_all =
            rules.k.unwrap_or(2) >= graph.edge_count() && rules.constraints.is_empty();
        let reaches_all = switches_all
            || match graph.kind() {
                GraphKind::Undirected => plain || self.input.keeps_only_connected(),
                GraphKind::Directed => plain && rules.k != Some(2),
                GraphKind::Bipartite { .. } => plain,
            };
        Reach { movable_edges: self.chain.movable_edges(), reaches_all }
    }
}
