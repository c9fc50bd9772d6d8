//! A tree, from a random Prüfer sequence.

use std::sync::Arc;

use crate::api::route::{Drawn, Route, Ticket};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::{Guarantee, Report};
use crate::degrees::DegreeSequence;
use crate::exact::prufer;

pub(crate) struct TreeRoute(pub(crate) Arc<DegreeSequence>);

impl Route for TreeRoute {
    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        let edges = prufer::draw(&self.0, &mut ticket.stream().rng(), control)?;
        Ok(Some(Drawn::without_moves(edges, Report::new("prufer", Guarantee::Exact))))
    }
}
