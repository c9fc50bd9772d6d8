//! A weighted sample, by sequential importance sampling.

use crate::api::route::{Drawn, Route, Ticket};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::sequential::Sequential;

impl Route for Sequential {
    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        let (edges, report) = Self::draw(self, ticket.stream(), control)?;
        Ok(Some(Drawn::without_moves(edges, report)))
    }
}
