//! For each vertex, an edge that lately led towards the largest hub.
//!
//! Close to a tree, a search from an edge wastes its time in the branches below. Following the
//! signposts finds a heavy vertex in a few steps. They go stale as the graph changes, but each is
//! always some edge of its vertex, so what they find is in the component: they change no answer.

use super::layout::Layout;
use super::mates::Mates;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

const MOST_STEPS: usize = 24;
const UNSEEN: u32 = u32::MAX;

#[derive(Default)]
pub(super) struct Signposts {
    /// A slot of each vertex that is not a leaf; or nothing.
    slots: Vec<u32>,
    /// The attempts that may still be made before they are renewed.
    fresh_for: u64,
}

impl Signposts {
    /// Called before some attempts. Now and then it searches from the largest hub.
    pub(super) fn renew(
        &mut self,
        layout: &Layout,
        mates: &Mates,
        attempts: u64,
        control: &mut Control,
    ) -> Result<()> {
        if self.fresh_for > 0 {
            self.fresh_for = self.fresh_for.saturating_sub(attempts);
            return Ok(());
        }
        let (leaf_start, count) = layout.boundary(2);
        let mut slots = memory::filled_watched(count as usize, UNSEEN, control)?;
        let mut queue = memory::with_capacity(count as usize)?;
        queue.extend((count > 0).then_some(0));
        slots.iter_mut().take(1).for_each(|root| *root = 0);
        let mut done = 0;
        while let Some(&slot) = queue.get(done) {
            control.tick(done)?;
            done += 1;
            for &mate in mates.of(layout.owner(slot)).iter().filter(|&&mate| mate < leaf_start) {
                let post = &mut slots[layout.owner(mate).rank as usize];
                if *post == UNSEEN {
                    *post = mate;
                    queue.push(mate);
                }
            }
        }
        (self.slots, self.fresh_for) = (slots, (layout.slot_count() / 2).into());
        Ok(())
    }

    /// Whether the vertices on the way from the edge at `slot` weigh `width` or more.
    #[inline(always)]
    pub(super) fn find_weight(
        &self,
        layout: &Layout,
        mates: &Mates,
        slot: u32,
        width: u64,
        weight: impl Fn(u32) -> u64,
    ) -> bool {
        if self.slots.is_empty() {
            return false;
        }
        let (mut seen, mut count, mut total) = ([UNSEEN; MOST_STEPS], 0, 0);
        let mate = mates.slots()[slot as usize];
        for mut arrival in [slot.min(mate), slot.max(mate)] {
            while count < MOST_STEPS {
                let vertex = layout.owner(arrival);
                if seen.iter().fold(false, |found, &rank| found | (rank == vertex.rank)) {
                    break;
                }
                total += weight(vertex.degree);
                if total >= width {
                    return true;
                }
                (seen[count], count) = (vertex.rank, count + 1);
                match self.slots.get(vertex.rank as usize) {
                    Some(&post) if post != UNSEEN => arrival = mates.slots()[post as usize],
                    _ => break,
                }
            }
        }
        false
    }
}
