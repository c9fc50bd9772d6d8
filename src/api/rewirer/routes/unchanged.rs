//! The input itself: it is the only graph, or no trials are asked for.

use std::sync::Arc;

use crate::api::rewirer::input::Input;
use crate::api::route::{Drawn, Reach, Route, Ticket};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::label;
use crate::chain::rows;
use crate::chain::run::Account;

pub(crate) struct UnchangedRoute {
    input: Arc<Input>,
    report: Report,
}

impl UnchangedRoute {
    pub(crate) fn of_only_graph(input: Arc<Input>) -> Self {
        let (options, mut report) = (&input.options, Report::new("unique", Guarantee::Exact));
        let reach = Reach { movable_edges: 0, reaches_all: true };
        input.describe(reach, &Account::default(), &mut report);
        if !options.from_degrees && !options.shuffle_weights {
            let within = if options.rules.types().is_some() { " in each type" } else { "" };
            let sentence =
                format!("only one graph has these degrees{within}, so the output is the input");
            report.warn(Message::new("single_graph", sentence));
        }
        Self { input, report }
    }

    /// A run of no trials on `route`.
    pub(crate) fn instead_of(route: &dyn Route, input: Arc<Input>) -> Self {
        Self { input, report: route.describe(&Account::default()) }
    }
}

impl Route for UnchangedRoute {
    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        let Input { graph, options, .. } = &*self.input;
        let mut edges = memory::copied_watched(graph.edges(), control)?;
        if options.shuffle_weights {
            let rng = &mut ticket.stream().child(label::ROWS).rng();
            rows::shuffle(&mut edges, options.rules.types(), rng, control)?;
        }
        let mut report = self.report.clone();
        report.set("changed_edges", 0u64);
        Ok(Some(Drawn::without_moves(edges, report)))
    }

    fn describe(&self, _: &Account) -> Report {
        self.report.clone()
    }
}
