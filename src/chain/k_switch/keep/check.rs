//! What a constraint is asked about a change.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::chain::k_switch::change::Change;
use crate::chain::k_switch::network::{End, Network};

/// One constraint, with whatever it keeps between trials. Each step is taken by all checks in order,
/// and the first to refuse ends the trial.
pub(super) trait Check {
    /// A short way to the verdict on making a–b and c–d into a–d and c–b, a simple graph. A check
    /// that gives one is asked nothing more about that switch.
    fn allows_pair(&mut self, _: &Network, _: [End; 4], _: &mut Pacer) -> Result<Option<bool>> {
        Ok(None)
    }

    /// The lists are those of the old graph.
    fn allows_before(&mut self, _: &Network, _: &Change, _: &mut Pacer) -> Result<bool> {
        Ok(true)
    }

    /// The lists are those of the new graph, but the change is not committed.
    fn allows_after(&mut self, _: &Network, _: &Change, _: &mut Pacer) -> Result<bool> {
        Ok(true)
    }

    /// The change that it last allowed has been made.
    fn follow(&mut self, _: &Network, _: &Change, _: &mut Pacer) -> Result<()> {
        Ok(())
    }
}

/// Checks for cancellation by the work done, since one trial may cost a million times another.
pub(crate) struct Pacer<'c, 'o> {
    control: &'c mut Control<'o>,
    /// Roughly, the slots visited since the last check.
    work: usize,
}

impl<'c, 'o> Pacer<'c, 'o> {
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
