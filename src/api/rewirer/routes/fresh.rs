//! A fresh graph with the input's degrees, from a sampler that tries an exact method first.

use std::sync::Arc;

use crate::api::rewirer::input::Input;
use crate::api::route::{Drawn, Reach, Route, Ticket};
use crate::api::sampler::Sampler;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::chain::run::Account;
use crate::graph::Sample;

pub(crate) struct FreshRoute {
    pub(crate) input: Arc<Input>,
    pub(crate) sampler: Sampler,
}

impl Route for FreshRoute {
    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        let Sample { graph, mut report } = self.sampler.draw(ticket, control)?;
        let reach = Reach { movable_edges: graph.edge_count(), reaches_all: true };
        self.input.describe(reach, &Account::default(), &mut report);
        self.input.finish(Drawn::without_moves(graph.into_edges(), report), ticket, control)
    }
}
