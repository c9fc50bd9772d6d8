//! The only graph that has the degrees.

use crate::api::route::{Drawn, Route, Ticket};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::chain::run::Account;
use crate::degrees::Reduction;

pub(crate) struct UniqueRoute(pub(crate) Reduction);

impl Route for UniqueRoute {
    fn draw(&self, _: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        let edges = self.0.expand(Vec::new(), control)?;
        Ok(Some(Drawn::without_moves(edges, self.describe(&Account::default()))))
    }
}
