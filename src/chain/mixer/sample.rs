//! Whole runs, from the first graph of an ensemble.

use std::sync::atomic::Ordering::Relaxed;

use super::{FirstGraph, Mixer, Part};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::once::get_or_try_init;
use crate::base::rng::{Stream, label};
use crate::chain::changes::{Changes, Tracker};
use crate::chain::connectivity::Guard;
use crate::chain::length::{DEFAULT_LENGTH, Length, Quota};
use crate::chain::moves::{Form, Move};
use crate::chain::recipe::{Recipe, Stage};
use crate::chain::run::{Account, Chain};
use crate::chain::swap::{Heuristic, Start, Switcher};
use crate::graph::Edge;

impl Mixer {
    /// Does now what the runs of an ensemble share, so that threads do not each do it.
    pub(crate) fn prepare(&self, first: FirstGraph, control: &mut Control) -> Result<()> {
        self.success_rates(first, false, control)?;
        get_or_try_init(&self.first, || self.split(first(control)?, control)).map(drop)
    }

    /// A whole run from the first graph, or from `own`. None if it kept ending disconnected.
    pub(crate) fn sample(
        &self,
        first: FirstGraph,
        own: Option<Vec<Edge>>,
        stream: Stream,
        control: &mut Control,
    ) -> Result<Option<(Vec<Edge>, Account)>> {
        let stream = if self.is_last_resort { stream.child(label::ISOLATION) } else { stream };
        let rates = self.success_rates(first, false, control)?;
        if own.is_none() && self.has_run.swap(true, Relaxed) {
            self.prepare(first, control)?;
        }
        let mut fresh = None;
        let (parts, forced) = match (own, self.first.get()) {
            (None, Some(split)) => (copied(&split.parts, control)?, &split.forced[..]),
            (own, _) => {
                let split = self.split(own.map_or_else(|| first(control), Ok)?, control)?;
                (split.parts, &fresh.insert(split.forced)[..])
            }
        };
        self.repeat(parts, forced, (stream, 1), control, |index, part, stream, control| {
            let (recipe, rates) = (&self.recipes[index], rates[index]);
            match (part, &recipe.schedule, self.request.length) {
                (part, Some(schedule), Length::Forecast(runs)) => {
                    self.sweep((index, schedule), part, (0.0..runs, false), stream, control)
                }
                (Part::Ready(start), ..) => self.tune_and_run(index, start, stream, control),
                (Part::Edges(edges), _, length) => {
                    let trials =
                        |stage: usize| recipe.stages[stage].quota.attempts_at(rates[stage], 1.0);
                    let (edges, mut account) =
                        self.run(index, recipe.form, edges, trials, stream, control)?;
                    if let (Length::Swaps(_), [Stage { quota, .. }]) = (length, &recipe.stages[..])
                        && quota.is_capped(rates[0])
                    {
                        account.shortfall = (quota.swaps as u64).saturating_sub(account.accepted);
                    }
                    Ok((edges, account))
                }
            }
        })
    }

    /// For an ensemble from `edges`, the first graph; if its runs are trades alone, on one matrix.
    pub(crate) fn tracker(&self, edges: &[Edge], control: &mut Control) -> Result<Option<Tracker>> {
        let [Recipe { form: Form::Bits { .. }, stages, .. }] = &self.recipes[..] else {
            return Ok(None);
        };
        match stages[..] {
            [Stage { of, quota }]
                if of.is_trade
                    && !self.is_guarded()
                    && !self.pieces.list[0].shape().is_digraph() =>
            {
                let trials = quota.attempts_at(1.0, 1.0).ceil() as u64;
                Tracker::new(&self.pieces, edges, of, trials, control).map(Some)
            }
            _ => Ok(None),
        }
    }

    /// A whole run of its [`tracker`](Self::tracker).
    pub(crate) fn changes<'a>(
        &self,
        tracker: &'a Tracker,
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Changes<'a>, Account)> {
        tracker.run(&self.pieces, stream.rng(), control)
    }

    /// A sample of an undirected piece on lists: a warm-up, and then its stages under frozen tests.
    fn tune_and_run(
        &self,
        index: usize,
        start: Start,
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        let (shape, stages) = (self.pieces.list[index].shape(), &self.recipes[index].stages);
        let (Stage { of, quota }, connected) = (stages[0], self.guard == Guard::Isolation);
        let warm_up = if of.is_trade { Move::SWAPS } else { of };
        let mut switcher = Switcher::new(start, stream.rng()).drawing(warm_up.draw())?;
        let heuristic = if connected { self.request.heuristic } else { Heuristic::Tuned };
        let (tuning, mut account) = if of.is_trade {
            let quota = Quota::of_attempts(DEFAULT_LENGTH * shape.edge_count() as f64);
            (switcher.tune(connected, quota, control)?.0, switcher.account())
        } else {
            heuristic.shuffle(&mut switcher, connected, quota, control)?
        };
        if account.rollbacks == 0 && !matches!(self.request.length, Length::Swaps(_)) {
            account.shortfall = 0;
        }
        let mut edges = Box::new(switcher).into_edges(control)?;
        for Stage { of, quota } in &stages[usize::from(!of.is_trade)..] {
            let trials =
                quota.attempts_at(tuning.success_rate, tuning.unbroken_share).ceil() as u64;
            let (form, rng) = (Form::Lists(tuning), stream.child(0).rng());
            let (moved, more) = of.run(shape, form, edges, trials, rng, control)?;
            (edges, account) = (moved, account + more);
        }
        Ok((edges, account))
    }
}

fn copied(parts: &[Part], control: &mut Control) -> Result<Vec<Part>> {
    let mut copies = memory::with_capacity(parts.len())?;
    for part in parts {
        copies.push(match part {
            Part::Edges(edges) => Part::Edges(memory::copied_watched(edges, control)?),
            Part::Ready(start) => Part::Ready(start.try_clone(control)?),
        });
    }
    Ok(copies)
}
