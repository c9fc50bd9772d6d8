//! Cancellation inside a trial.

use crate::base::control::Control;
use crate::base::error::Result;

/// Checks for cancellation by the work done, since one trial may cost a million times another.
pub(crate) struct Meter<'c, 'o> {
    control: &'c mut Control<'o>,
    /// Roughly, the slots visited since the last check.
    work: usize,
}

impl<'c, 'o> Meter<'c, 'o> {
    pub(super) const BETWEEN_CHECKS: usize = 1 << 16;

    pub(crate) fn new(control: &'c mut Control<'o>) -> Self {
        Self { control, work: 0 }
    }

    #[inline(always)]
    pub(crate) fn spend(&mut self, work: usize) -> Result<()> {
        self.work += work;
        if self.work < Self::BETWEEN_CHECKS {
            return Ok(());
        }
        self.work = 0;
        self.control.check()
    }
}
