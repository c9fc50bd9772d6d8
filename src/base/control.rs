//! Progress reports and cancellation.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use crate::base::error::{Error, Result};

/// How far a call has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// A short name for the work under way, such as `shuffling`.
    pub stage: &'static str,
    /// The part of that stage that is done, from 0 to 1.
    pub fraction: f64,
}

type Observer<'a> = Box<dyn FnMut(Progress) -> ControlFlow<()> + 'a>;

/// Watches long work and may cancel it. The default does neither.
///
/// ```
/// use std::ops::ControlFlow;
///
/// let mut control = degseq::Control::new(|progress| {
///     eprintln!("{}: {:.0}%", progress.stage, 100.0 * progress.fraction);
///     ControlFlow::Continue(())
/// });
/// assert!(control.report("waiting", 0.5).is_ok());
/// ```
pub struct Control<'a> {
    observer: Option<Observer<'a>>,
    latest: Progress,
    interval: Duration,
    last_call: Option<Instant>,
}

impl Default for Control<'_> {
    fn default() -> Self {
        let latest = Progress { stage: "preparing", fraction: 0.0 };
        Self { observer: None, latest, interval: Duration::ZERO, last_call: None }
    }
}

impl<'a> Control<'a> {
    /// Calls `observer` when work starts and then at most 50 times a second, always on the calling
    /// thread. Returning `Break` ends the work with [`Error::Cancelled`].
    pub fn new(observer: impl FnMut(Progress) -> ControlFlow<()> + 'a) -> Self {
        Self { interval: Duration::from_millis(20), ..Self::unthrottled(observer) }
    }

    /// Calls `observer` at every check.
    pub(crate) fn unthrottled(observer: impl FnMut(Progress) -> ControlFlow<()> + 'a) -> Self {
        Self { observer: Some(Box::new(observer)), ..Self::default() }
    }

    /// Records progress, then does what [`check`](Self::check) does.
    ///
    /// # Errors
    /// [`Error::Cancelled`] if the observer asks to stop.
    pub fn report(&mut self, stage: &'static str, fraction: f64) -> Result<()> {
        let fraction = if fraction.is_nan() { 0.0 } else { fraction.clamp(0.0, 1.0) };
        self.latest = Progress { stage, fraction };
        self.check()
    }

    /// Gives the observer a chance to cancel.
    ///
    /// # Errors
    /// [`Error::Cancelled`] if the observer asks to stop.
    pub fn check(&mut self) -> Result<()> {
        let Some(observer) = &mut self.observer else { return Ok(()) };
        if !self.interval.is_zero() {
            let now = Instant::now();
            if self.last_call.is_some_and(|last| now - last < self.interval) {
                return Ok(());
            }
            self.last_call = Some(now);
        }
        match observer(self.latest) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(Error::Cancelled),
        }
    }

    /// A control for step `index` of `count`, whose checks report the progress of the whole.
    pub(crate) fn part(&mut self, stage: &'static str, index: u64, count: u64) -> Control<'_> {
        if self.observer.is_none() {
            return Control::default();
        }
        Control::unthrottled(move |_| match self.report(stage, index as f64 / count as f64) {
            Ok(()) => ControlFlow::Continue(()),
            Err(_) => ControlFlow::Break(()),
        })
    }

    /// A check for tight loops: it acts on one `step` in 65,536.
    #[inline(always)]
    pub(crate) fn tick(&mut self, step: usize) -> Result<()> {
        if step & 0xFFFF == 0xFFFF { self.check() } else { Ok(()) }
    }
}
