//! Runs and steps of a piece whose recipe is a schedule of sweeps.

use std::ops::Range;

use super::{Mixer, Part};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::rng::Stream;
use crate::chain::moves::{Form, Move};
use crate::chain::reverse_triangles::reverse_triangles;
use crate::chain::run::Account;
use crate::chain::swap::Switcher;
use crate::chain::sweep::{self, Schedule, Sweeper};
use crate::graph::Edge;

impl Mixer {
    /// Makes a span of the schedule. It is as for [`sweep::run`].
    pub(super) fn sweep(
        &self,
        (index, schedule): (usize, &Schedule),
        part: Part,
        span: (Range<f64>, bool),
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        let (shape, form) = (self.pieces.list[index].shape(), self.recipes[index].form);
        let (of, mut coins) = (Move::of_sweeps(schedule.order), stream.rng());
        let mut reverse =
            |edges: &mut [Edge], control: &mut Control| match self.request.reverses_triangles {
                true => reverse_triangles(shape, edges, &mut coins, control),
                false => Ok(0),
            };
        let rng = stream.child(0).rng();
        let mut chain: Box<dyn Sweeper> = match (part, form) {
            (Part::Ready(start), Form::Lists(tuning)) => {
                Box::new(Switcher::new(start, rng).frozen(tuning)?)
            }
            (part, _) => {
                let mut edges = part.into_edges(control)?;
                reverse(&mut edges, control)?;
                of.start_sweeps(shape, form, edges, rng, control)?
            }
        };
        let (view, slots) = (of.view(shape), &mut stream.child(1).rng());
        let mut account = sweep::run(&mut *chain, schedule, view, span, slots, control)?;
        account += chain.finish(control)?;
        let mut edges = chain.into_edges(control)?;
        of.transpose(&mut edges);
        reverse(&mut edges, control)?;
        Ok((edges, account))
    }
}
