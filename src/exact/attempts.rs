//! Independent attempts until one succeeds.

use std::ops::ControlFlow;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::parallel;
use crate::base::rng::{Rng, Stream};

/// What one sample is expected to cost, from the degrees alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Forecast {
    pub(crate) attempts: f64,
    /// On one thread of a typical machine. Only ratios between methods matter much.
    pub(crate) nanoseconds: f64,
}

impl Forecast {
    pub(crate) const HOPELESS: Self = Self { attempts: f64::INFINITY, nanoseconds: f64::INFINITY };
}

/// How one sample may be searched for.
#[derive(Clone, Copy)]
pub(crate) struct Search {
    pub(crate) stream: Stream,
    /// The most attempts to make.
    pub(crate) budget: u64,
    pub(crate) threads: usize,
}

impl Search {
    /// The success of lowest index and the attempts up to it, whatever the thread count.
    pub(crate) fn first_success<S: Default, T: Send>(
        self,
        forecast: Forecast,
        control: &mut Control,
        attempt: impl Fn(&mut S, &mut Rng, &mut Control) -> Result<Option<T>> + Sync,
    ) -> Result<Option<(T, u64)>> {
        // A job should outlast handing it to a thread, and the search starting one.
        let block =
            (1e5 * forecast.attempts / forecast.nanoseconds).clamp(1.0, 1e4).max(1.0) as u64;
        let threads =
            if forecast.nanoseconds < 1e6 || forecast.attempts < 1.5 { 1 } else { self.threads };
        let job = |state: &mut S, job: u64, control: &mut Control| {
            let first = job * block;
            control.report("attempting", -libm::expm1(-(first as f64) / forecast.attempts))?;
            for index in first..self.budget.min(first.saturating_add(block)) {
                if let Some(found) = attempt(state, &mut self.stream.child(index).rng(), control)? {
                    return Ok(ControlFlow::Break(Some((found, index + 1))));
                }
            }
            Ok(ControlFlow::Continue(None))
        };
        let mut winner = None;
        parallel::ordered(self.budget.div_ceil(block), threads, control, job, |_, result| {
            winner = result;
            Ok(())
        })?;
        Ok(winner)
    }
}
