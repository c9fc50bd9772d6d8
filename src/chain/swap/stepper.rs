//! The chain in steps of the caller's choosing.
//!
//! A pilot run, which is thrown away, fixes the isolation width and the attempts that a swap
//! takes. As in a sample, the first two swaps per edge are a warm-up that repairs a disconnected
//! graph. Every later step is made of windows, so it is symmetric.

use super::chain::{Chain, Start};
use super::isolation::Measure;
use super::schedule::{Effort, Length, Schedule, WARM_UP_SHARE};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::rng::Stream;
use crate::graph::Edge;

/// The pilot is the warm-up of a sample of this many swaps per edge.
const PILOT_LENGTH: f64 = 10.0;

pub(crate) struct Stepper {
    chain: Chain,
    schedule: Schedule,
    /// The swaps per edge of warm-up that are still to come.
    warm_up: f64,
    stream: Stream,
    steps: u64,
}

impl Stepper {
    pub(crate) fn new(
        start: &Start,
        connected: bool,
        stream: Stream,
        control: &mut Control,
    ) -> Result<Self> {
        let mut pilot = Chain::new(start, stream.child(0).rng(), control)?;
        let schedule = pilot.tune(connected, Length::Swaps(PILOT_LENGTH), control)?;
        let width = pilot.isolation.width();
        drop(pilot);
        let mut chain = Chain::new(start, stream.rng(), control)?;
        chain.set_width(Measure::Excess, width)?;
        let warm_up = if connected { PILOT_LENGTH * WARM_UP_SHARE } else { 0.0 };
        Ok(Self { chain, schedule, warm_up, stream, steps: 0 })
    }

    /// Makes the whole step or, on failure, none of it.
    pub(crate) fn step(&mut self, swaps_per_edge: f64, control: &mut Control) -> Result<()> {
        if swaps_per_edge == 0.0 {
            return Ok(());
        }
        let before = self.chain.snapshot(control)?;
        self.chain.rng = self.stream.child(self.steps + 1).rng();
        let warm_up = self.warm_up.min(swaps_per_edge);
        if let Err(error) = self.run(warm_up, swaps_per_edge - warm_up, control) {
            self.chain.restore(before);
            return Err(error);
        }
        self.warm_up -= warm_up;
        self.steps += 1;
        Ok(())
    }

    fn run(&mut self, warm_up: f64, rest: f64, control: &mut Control) -> Result<()> {
        let (chain, rate) = (&mut self.chain, self.schedule.success_rate);
        let [warm_up, rest] = [warm_up, rest].map(|length| {
            Effort::new(Length::Swaps(length), chain.edge_count()).attempts_at(rate).ceil() as u64
        });
        chain.goal.1 = chain.totals.surviving as f64 + (warm_up as f64 + rest as f64) * rate;
        if warm_up > 0 {
            chain.attempt(warm_up, control)?;
            if !chain.test_connectivity(control)? {
                chain.reconnect(control)?;
            }
        }
        chain.advance(&self.schedule, rest, control).map(drop)
    }

    pub(crate) fn edges(&self, control: &mut Control) -> Result<Vec<Edge>> {
        self.chain.edges(control)
    }

    pub(crate) fn attempts_and_swaps(&self) -> (u64, u64) {
        (self.chain.totals.tried.attempts, self.chain.totals.surviving)
    }
}
