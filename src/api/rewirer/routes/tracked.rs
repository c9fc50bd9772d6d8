//! Trades on one small matrix, whose changes are read off its bits: a short way for `mixed`.

use super::mixed::MixedRoute;
use crate::api::route::{Drawn, Reach, Route, Ticket};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::Report;
use crate::chain::changes::Tracker;
use crate::chain::rows;
use crate::chain::run::Account;

pub(crate) struct TrackedRoute {
    pub(crate) mixed: MixedRoute,
    pub(crate) tracker: Tracker,
}

impl Route for TrackedRoute {
    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        let (MixedRoute { input, mixer }, stream) = (&self.mixed, ticket.stream());
        let (mut changes, account) = mixer.changes(&self.tracker, stream.child(0), control)?;
        let added = std::mem::take(&mut changes.added);
        let (edges, changed) =
            rows::deal(&input.graph, changes.survivors(), added, &mut stream.rng(), control)?;
        let mut report = self.mixed.describe_run(&account);
        report.set("changed_edges", changed);
        Ok(Some(Drawn { edges, report, accepted: account.accepted }))
    }

    fn describe(&self, account: &Account) -> Report {
        self.mixed.describe(account)
    }

    fn reach(&self) -> Reach {
        self.mixed.reach()
    }
}
