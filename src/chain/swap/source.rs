//! Where the kernel's attempts come from.

use super::layout::{Draw, Layout};
use super::plan::{A, C, Plans};
use crate::base::rng::Rng;

pub(super) const BATCH: usize = 16;

/// Names the two slots of each attempt. One whose choice depends on the graph gives *places*, and is
/// asked again what stands there when the attempt is due.
///
/// # Safety
/// Every slot that it gives must be below the slot count of the layout that it was made for.
pub(super) unsafe trait Source {
    /// Whether it serves only under isolation tests, so that no other loops need be compiled.
    const NEEDS_ISOLATION: bool = false;

    /// The end of the first edge that it draws. That of the second is C.
    const FIRST: usize = A;

    /// Whether a refused swap is tried again with the other end of the second edge.
    const TRIES_BOTH_WAYS: bool = false;

    /// Before a run of at most this many attempts.
    fn begin(&mut self, _attempts: usize, _: &mut Rng) {}

    /// No attempt of that run has to do with a lower slot.
    fn lowest_slot(&self) -> u32 {
        0
    }

    /// Writes the drawn slots of the next `count` attempts. Returns their number, which is less
    /// only if they are its last.
    fn fill(&mut self, plans: &mut Plans<BATCH>, count: usize, rng: &mut Rng) -> usize;

    /// The slots of an attempt that is due, for which these were `planned`; none if it is off.
    #[inline(always)]
    fn due(&self, _places: [u32; 2], planned: [u32; 2], _: &mut Rng) -> Option<[u32; 2]> {
        Some(planned)
    }

    /// An attempt, whatever became of it, has left its first slot with this mate.
    #[inline(always)]
    fn end_turn(&mut self, _mate: u32) {}

    /// The attempt at these places has given its slots these new mates.
    #[inline(always)]
    fn follow(&mut self, _places: [u32; 2], _mates: [u32; 2]) {}
}

/// Slots by a law that depends on the degrees alone.
pub(super) struct ByDegrees<'a>(pub(super) &'a Layout, pub(super) Draw);

// SAFETY: a layout draws its own slots.
unsafe impl Source for ByDegrees<'_> {
    #[inline(always)]
    fn fill(&mut self, plans: &mut Plans<BATCH>, count: usize, rng: &mut Rng) -> usize {
        for k in 0..count {
            [plans.slots[A][k], plans.slots[C][k]] = self.0.draw(self.1, rng);
        }
        count
    }
}
