//! Whose turn it is in a sweep on the array of mates, and what it draws.
//!
//! Turns are listed ahead of their use. Slots only ever become settled, so a slot that was drawn
//! early, and is still free when it is due, is as good as one drawn then.

use std::ops::Range;

use super::plan::{B, C, Plans};
use super::source::{BATCH, Source};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::sweep::Stretch;

/// Draws are made this many at a time, and wait while their bits arrive.
const AHEAD: usize = 32;

/// Invariant: `origin` is at most the slot count, and the slots to be listed or drawn are below that.
pub(super) struct Turns {
    /// A bit for each slot whose mate has had its turn.
    settled: Vec<u64>,
    slot_count: u32,
    /// The slot whose turn is first. None from here on is drawn.
    origin: u32,
    /// The place up to which the turns were made.
    reached: u32,
    /// The slots that are still to be listed, and the runs of them that are not open yet.
    unlisted: Range<u32>,
    unopened: [Range<u32>; 2],
    /// Draws that wait, and those before them that were found free.
    waiting: [u32; AHEAD],
    free: [u32; BATCH + AHEAD],
    free_count: usize,
    /// The turns of this stretch that made an attempt.
    pub(super) attempts: u64,
}

impl Turns {
    pub(super) fn new(slot_count: u32) -> Result<Self> {
        Ok(Self {
            settled: memory::filled(slot_count.div_ceil(64) as usize, 0)?,
            slot_count,
            origin: slot_count,
            reached: 0,
            unlisted: 0..0,
            unopened: [0..0, 0..0],
            waiting: [0; AHEAD],
            free: [0; BATCH + AHEAD],
            free_count: 0,
            attempts: 0,
        })
    }

    /// Readies a stretch for the graph with these mates.
    pub(super) fn seek(&mut self, stretch: Stretch, mates: &[u32]) {
        let Stretch { leaves, places: Range { start, end } } = stretch;
        assert!(leaves <= self.slot_count / 2 && end <= self.slot_count);
        let origin = self.slot_count - leaves;
        if start == 0 {
            self.settled.fill(0);
        } else if (start, origin) != (self.reached, self.origin) {
            let place = |slot: u32| if slot < origin { slot + leaves } else { slot - origin };
            for (word, mates) in self.settled.iter_mut().zip(mates.chunks(64)) {
                let bit = |&mate: &u32| u64::from(place(mate) < start);
                *word = mates.iter().rev().fold(0, |word, mate| word << 1 | bit(mate));
            }
        }
        (self.origin, self.reached, self.attempts) = (origin, end, 0);
        let of_leaves = origin + start.min(leaves)..origin + end.min(leaves);
        self.unopened = [of_leaves, start.saturating_sub(leaves)..end.saturating_sub(leaves)];
    }

    /// Goes on to the stretch's leaves, and then to its other slots, and says how many they are.
    /// All earlier turns must have ended.
    pub(super) fn open(&mut self, rng: &mut Rng) -> Option<u64> {
        self.unlisted = std::mem::take(self.unopened.iter_mut().find(|run| run.start < run.end)?);
        self.free_count = 0;
        self.draw_ahead(self.lowest_slot(), rng);
        Some(self.unlisted.len() as u64)
    }

    /// # Safety
    /// `slot` must be below the slot count.
    #[inline(always)]
    unsafe fn is_free(&self, slot: u32) -> bool {
        // SAFETY: by the caller's promise it has a bit.
        unsafe { self.settled.get_unchecked(slot as usize / 64) >> (slot % 64) & 1 == 0 }
    }

    #[inline(always)]
    fn draw_ahead(&mut self, lowest: u32, rng: &mut Rng) {
        for pair in self.waiting.as_chunks_mut::<2>().0 {
            *pair = rng.two_below(self.origin - lowest).map(|offset| lowest + offset);
            pair.iter().for_each(|&slot| memory::prefetch(&self.settled, slot as usize / 64));
        }
    }

    /// Lists the next slots that are not settled yet. Returns their number.
    #[inline(always)]
    fn list(&mut self, slots: &mut [u32; BATCH]) -> usize {
        let (mut count, Range { start: mut next, end }) = (0, self.unlisted.clone());
        while count < BATCH && next < end {
            let (first, span) = (next, (64 - next % 64).min(end - next));
            let word = !self.settled[first as usize / 64] >> (first % 64);
            let mut free = word & (u64::MAX >> (64 - span));
            while free != 0 && count < BATCH {
                slots[count] = first + free.trailing_zeros();
                (free, count) = (free & (free - 1), count + 1);
            }
            next = first + free.trailing_zeros().min(span);
        }
        self.unlisted.start = next;
        count
    }
}

// SAFETY: it was made for the slot count of the layout, and by its invariant gives only slots.
unsafe impl Source for Turns {
    /// So that it is the drawn slot, and not its mate, that is joined to the one whose turn it is.
    const FIRST: usize = B;
    const TRIES_BOTH_WAYS: bool = true;

    #[inline(always)]
    fn lowest_slot(&self) -> u32 {
        if self.unlisted.start < self.origin { self.unlisted.start } else { 0 }
    }

    #[inline(always)]
    fn fill(&mut self, plans: &mut Plans<BATCH>, _: usize, rng: &mut Rng) -> usize {
        let (lowest, mut found) = (self.lowest_slot(), self.free_count);
        let count = self.list(&mut plans.slots[B]);
        // A listed slot, or a leaf's mate, is free and in range; so this ends.
        while found < count {
            // Whether a slot is free is a coin toss, so it is written either way.
            for slot in self.waiting {
                self.free[found] = slot;
                // SAFETY: it was drawn below the origin.
                found += usize::from(unsafe { self.is_free(slot) });
            }
            self.draw_ahead(lowest, rng);
        }
        plans.slots[C].copy_from_slice(&self.free[..BATCH]);
        self.free.copy_within(BATCH.., 0);
        self.free_count = found.saturating_sub(BATCH);
        count
    }

    #[inline(always)]
    fn due(&self, _: [u32; 2], [slot, mut drawn]: [u32; 2], rng: &mut Rng) -> Option<[u32; 2]> {
        // SAFETY: both come from `fill`, and a new draw is below the origin.
        unsafe {
            if !self.is_free(slot) {
                return None;
            }
            // The slot's own mate is free, so this ends.
            let first = if slot < self.origin { slot + 1 } else { 0 };
            while drawn < first || !self.is_free(drawn) {
                drawn = first + rng.below(self.origin - first);
            }
        }
        Some([slot, drawn])
    }

    #[inline(always)]
    fn end_turn(&mut self, mate: u32) {
        self.settled[mate as usize / 64] |= 1 << (mate % 64);
        self.attempts += 1;
    }
}
