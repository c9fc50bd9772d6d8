//! Runs in steps, from any graph.

use super::{FirstGraph, Mixer, Part};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::once::get_or_try_init;
use crate::base::rng::Stream;
use crate::chain::connectivity::Guard;
use crate::chain::length::{DEFAULT_LENGTH, Length, Quota};
use crate::chain::moves::{Form, Move};
use crate::chain::run::Account;
use crate::chain::stepper::Step;
use crate::chain::swap::{Start, Switcher, Tuning};
use crate::graph::Edge;

impl Mixer {
    /// A step of `length` from `edges`, after others of `so_far`, in the unit of the request: swaps or attempts for each
    /// edge, or tenths of the forecast. It keeps the uniform law; unless `repairs`, which makes it
    /// a warm-up that joins a broken graph by force. The first step also tunes the rest.
    pub(crate) fn step(
        &self,
        edges: &[Edge],
        Step { so_far, length }: Step,
        repairs: bool,
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        let first = &|control: &mut Control| memory::copied_watched(edges, control);
        let rates = self.success_rates(first, true, control)?;
        let tuning =
            self.isolates().then(|| get_or_try_init(&self.tuning, || self.tune(first, control)));
        let tuning = tuning.transpose()?.copied();
        let (lists, forced) = self.pieces.split(first(control)?, control)?;
        let parts = memory::collect(lists.into_iter().map(Part::Edges))?;
        // Giving up undoes the step, which sweeps do not allow. So they go on for as many attempts
        // as a sample would before it gave up, and that is too rare to matter.
        let is_swept = self.recipes.iter().any(|recipe| recipe.schedule.is_some());
        let patience = if is_swept { (DEFAULT_LENGTH / length).ceil() as u64 } else { 1 };
        let stepped = self.repeat(
            parts,
            &forced,
            (stream, patience),
            control,
            |index, part, stream, control| {
                let (recipe, size) = (&self.recipes[index], self.pieces.list[index].edge_count());
                if let Some(schedule) = &recipe.schedule {
                    let span = so_far / DEFAULT_LENGTH..(so_far + length) / DEFAULT_LENGTH;
                    return self.sweep((index, schedule), part, (span, true), stream, control);
                }
                let trials = |stage: usize| {
                    let rate = tuning.map_or(rates[index][stage], |tuning| tuning.success_rate);
                    let unbroken = tuning.map_or(1.0, |tuning| tuning.unbroken_share);
                    match self.request.length {
                        Length::Attempts(_) => length * size as f64,
                        Length::Swaps(_) => Quota::of_swaps(length, size).attempts_at(rate, 1.0),
                        Length::Forecast(multiple) => {
                            let whole = recipe.stages[stage].quota.attempts_at(rate, unbroken);
                            whole / multiple * length / DEFAULT_LENGTH
                        }
                    }
                };
                let form =
                    tuning.map_or(recipe.form, |tuning| Form::Lists(Tuning { repairs, ..tuning }));
                self.run(index, form, part.into_edges(control)?, trials, stream, control)
            },
        )?;
        stepped.map_or_else(|| Ok((first(control)?, Account::default())), Ok)
    }

    /// Whether steps are made under isolation tests.
    pub(crate) fn isolates(&self) -> bool {
        self.guard == Guard::Isolation
    }

    /// The warm-up is not a symmetric move, so for steps a copy makes it.
    fn tune(&self, first: FirstGraph, control: &mut Control) -> Result<Tuning> {
        let (shape, of) = (self.pieces.list[0].shape(), self.recipes[0].stages[0].of);
        let edges = self.pieces.split(first(control)?, control)?.0.swap_remove(0);
        let start = Start::new(&shape.rows.degrees, edges, control)?;
        let warm_up = if of.is_trade { Move::SWAPS } else { of };
        let mut pilot = Switcher::new(start, Stream::of_set_up().rng()).drawing(warm_up.draw())?;
        let quota = Quota::of_swaps(DEFAULT_LENGTH, shape.edge_count());
        Ok(pilot.tune(true, quota, control)?.0)
    }
}
