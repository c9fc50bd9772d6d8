//! The moves that the forecast or the user chose, where only degrees and connectivity are kept.

use std::sync::Arc;

use crate::api::rewirer::input::Input;
use crate::api::route::{Drawn, Reach, Route, Ticket};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::base::report::Report;
use crate::base::rng::Stream;
use crate::chain::mixer::Mixer;
use crate::chain::run::Account;
use crate::chain::stepper::Step;
use crate::chain::summary::warn_of_shortfall;
use crate::graph::{Edge, GraphKind};

pub(crate) struct MixedRoute {
    pub(crate) input: Arc<Input>,
    pub(crate) mixer: Mixer,
}

impl MixedRoute {
    fn first(&self, control: &mut Control) -> Result<Vec<Edge>> {
        memory::copied_watched(self.input.graph.edges(), control)
    }

    pub(super) fn describe_run(&self, account: &Account) -> Report {
        let mut report = self.describe(account);
        self.mixer.summary.describe_length(account, &mut report);
        warn_of_shortfall(account, false, &mut report);
        report
    }
}

impl Route for MixedRoute {
    fn prepare(&self, control: &mut Control) -> Result<()> {
        self.mixer.prepare(&|control| self.first(control), control)
    }

    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        let run =
            self.mixer.sample(&|control| self.first(control), None, ticket.stream(), control)?;
        let Some((edges, account)) = run else { return Ok(None) };
        let drawn =
            Drawn { edges, report: self.describe_run(&account), accepted: account.accepted };
        self.input.finish(drawn, ticket, control)
    }

    fn step(
        &self,
        edges: &[Edge],
        step: Step,
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        self.mixer.step(edges, step, false, stream, control)
    }

    fn describe(&self, account: &Account) -> Report {
        let method = match self.input.graph.kind() {
            _ if self.mixer.summary.has_trades => "trades",
            GraphKind::Undirected => "switching",
            _ => "k-switching",
        };
        let mut report = self.input.report(method, self.reach(), account);
        if !self.reach().reaches_all && self.mixer.has_lone_triangle() {
            let sentence = "the degrees hold a directed triangle that switches of two arcs never \
                            reverse: leave k unset, or try a larger k ({k})";
            report.warn(Message::new("lone_triangle", sentence).setting("k", 3));
        }
        self.mixer.summary.describe_moves(&mut report);
        report
    }

    fn reach(&self) -> Reach {
        let Input { graph, options, .. } = &*self.input;
        // Repeated runs pass through the disconnected graphs too.
        let reaches_all = graph.kind() != GraphKind::Directed || options.rules.k != Some(2);
        Reach { movable_edges: self.mixer.summary.movable_edges, reaches_all }
    }
}
