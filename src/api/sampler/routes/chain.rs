//! A sample by the chain: realize, connect, shuffle.

use super::start::StartRoute;
use crate::api::route::{Drawn, Route, Ticket};
use crate::api::sampler::options::{SampleOptions, StartGraph};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::Report;
use crate::base::rng::{Stream, label};
use crate::chain::mixer::Mixer;
use crate::chain::run::Account;
use crate::chain::summary::warn_of_shortfall;
use crate::chain::swap::Heuristic;

pub(crate) struct ChainRoute {
    pub(crate) start: StartRoute,
    pub(crate) options: SampleOptions,
    pub(crate) mixer: Mixer,
}

impl Route for ChainRoute {
    fn prepare(&self, control: &mut Control) -> Result<()> {
        self.mixer.prepare(&|control| self.start.edges(Stream::of_set_up(), control), control)
    }

    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        let first = |control: &mut Control| self.start.edges(Stream::of_set_up(), control);
        let has_own = self.start.graph == StartGraph::Random && !self.mixer.is_last_resort;
        let own = has_own.then(|| self.start.edges(ticket.stream(), control)).transpose()?;
        let run = self.mixer.sample(&first, own, ticket.stream().child(label::CHAIN), control)?;
        Ok(run.map(|(edges, account)| Drawn {
            edges,
            report: self.describe(&account),
            accepted: account.accepted,
        }))
    }

    fn describe(&self, account: &Account) -> Report {
        let summary = &self.mixer.summary;
        // Where the degrees force connectivity, a heuristic has nothing to do.
        let heuristic = self.mixer.is_guarded().then_some(self.options.heuristic);
        let method = if summary.has_trades { "trades" } else { "switching" };
        let mut report = Report::new(method, heuristic.unwrap_or_default().guarantee());
        report.set("heuristic", heuristic.map_or("none", Heuristic::name));
        self.options.describe(&mut report);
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
        summary.describe_moves(&mut report);
        summary.describe_length(account, &mut report);
        warn_of_shortfall(account, heuristic.unwrap_or_default() != Heuristic::Tuned, &mut report);
        report
    }
}
