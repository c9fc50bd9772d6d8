//! A shorter way through the attempts of a connected graph in which most edges end in a leaf.
//!
//! An attempt on two such edges either joins the two leaves, which is always refused, or makes them
//! change places, which needs no test and commutes with every other attempt. So those attempts are
//! made apart, in bulk. The kernel gets the rest: the ones with an *inner* edge, between two vertices
//! that are not leaves, drawn from a list of those. Every swap keeps the rate it has in the plain chain.

use std::hint::select_unpredictable as select;

use super::layout::Layout;
use super::mates::Mates;
use super::plan::{A, C, Plans};
use super::source::{BATCH, Source};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::run::Account;

/// The list pays from this share of edges that end in a leaf.
const LEAST_LEAF_SHARE: f64 = 0.5;
/// Exchanges of leaves wait for their memory together.
const EXCHANGES: usize = 64;

/// Invariant: all entries of `ends` are slots. No two leaves may be joined.
#[derive(Default)]
pub(super) struct InnerEdges {
    /// The two slots of each inner edge, side by side, and then a pair that is only written to.
    ends: Vec<u32>,
    /// The number of places in `ends` before that pair.
    count: u32,
    leaf_start: u32,
    leaves: u32,
    /// The places of the next batch of attempts, and how many are to be drawn after those.
    next: [[u32; 2]; BATCH],
    undrawn: usize,
}

impl InnerEdges {
    /// An empty list, if one would pay.
    pub(super) fn suited_to(layout: &Layout) -> Option<Self> {
        let (leaf_start, slots) = (layout.boundary(2).0, layout.slot_count());
        let leaves = slots - leaf_start;
        let count = leaf_start.checked_sub(leaves).filter(|&count| count > 0)?;
        let pays = 2.0 * f64::from(leaves) >= LEAST_LEAF_SHARE * f64::from(slots);
        // Then the product of the two ranges of a draw fits in a word.
        (pays && slots <= u32::MAX / 2).then_some(Self {
            count,
            leaf_start,
            leaves,
            ..Self::default()
        })
    }

    /// Whether these attempts are enough to pay for the list, and for rounding not to matter.
    pub(super) fn pays_for(&self, attempts: u64) -> bool {
        attempts >= u64::from(self.leaf_start / 32).max(256)
    }

    /// Lists the edges of the current graph. Their order does not matter, as draws are exactly even.
    pub(super) fn list(&mut self, mates: &Mates, control: &mut Control) -> Result<()> {
        if self.ends.is_empty() {
            self.ends = memory::filled_watched(self.count as usize + 2, 0, control)?;
        }
        let (mut filled, pairs) = (0, self.ends.as_chunks_mut().0);
        for (slot, &mate) in (0..self.leaf_start).zip(mates.slots()) {
            control.tick(slot as usize)?;
            pairs[filled.min(pairs.len() - 1)] = [slot, mate];
            filled += usize::from(mate < slot);
        }
        if 2 * filled != self.count as usize {
            return Err(Error::Internal("two leaves are joined under an isolation test".into()));
        }
        Ok(())
    }

    /// Makes those of `attempts` that would take two leaves' edges, and counts them.
    pub(super) fn exchange_leaves(
        &self,
        layout: &Layout,
        mates: &mut Mates,
        attempts: u64,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<Account> {
        let share = f64::from(self.leaves) / f64::from(layout.slot_count() / 2);
        // Half of them would join the leaves.
        let exchanges = (attempts as f64 * share * share / 2.0) as u64;
        let (mut swaps, mut batch) = (0, [[0; 2]; EXCHANGES]);
        for done in (0..exchanges).step_by(EXCHANGES) {
            control.tick(done as usize + EXCHANGES - 1)?;
            let batch = &mut batch[..(exchanges - done).min(EXCHANGES as u64) as usize];
            for slots in &mut *batch {
                *slots = rng.two_below(self.leaves).map(|leaf| self.leaf_start + leaf);
                slots.iter().for_each(|&slot| memory::prefetch(mates.slots(), slot as usize));
            }
            for &slot in batch.as_flattened() {
                memory::prefetch(mates.slots(), mates.slots()[slot as usize] as usize);
            }
            for &slots in &*batch {
                let owner = |slot: u32| layout.owner(mates.slots()[slot as usize]).rank;
                swaps += u64::from(owner(slots[0]) != owner(slots[1]));
                mates.exchange(slots);
            }
        }
        // Some of the others would repeat an edge too. Counting them can only lengthen a run.
        Ok(Account { isolated: swaps, ..Account::of_trials(2 * exchanges, swaps) })
    }

    #[inline(always)]
    fn slots_at(&self, [first, second]: [u32; 2]) -> [u32; 2] {
        let listed = self.ends[second.min(self.count) as usize];
        let leaf = self.leaf_start.wrapping_add(second.wrapping_sub(self.count));
        [self.ends[first as usize], select(second < self.count, listed, leaf)]
    }

    /// Draws the places of the next attempts, and asks for their memory: an end of an inner edge,
    /// and another or a leaf. Four of the plain chain's pairs give each swap with a leaf.
    #[inline(always)]
    fn draw_ahead(&mut self, rng: &mut Rng) {
        for places in self.next.iter_mut().take(self.undrawn) {
            let [first, second] = rng.each_below([self.count, self.count + 4 * self.leaves]);
            let leaf = self.count + second.wrapping_sub(self.count) / 4;
            *places = [first, select(second < self.count, second, leaf)];
            memory::prefetch(&self.ends, first as usize);
            memory::prefetch(&self.ends, second.min(self.count) as usize);
        }
        self.undrawn = self.undrawn.saturating_sub(BATCH);
    }
}

// SAFETY: the entries of `ends` are slots, and so is the leaf of any place that was drawn.
unsafe impl Source for InnerEdges {
    const NEEDS_ISOLATION: bool = true;

    fn begin(&mut self, attempts: usize, rng: &mut Rng) {
        (self.next, self.undrawn) = (Default::default(), attempts);
        self.draw_ahead(rng);
    }

    #[inline(always)]
    fn fill(&mut self, plans: &mut Plans<BATCH>, count: usize, rng: &mut Rng) -> usize {
        plans.places = self.next;
        for (k, &places) in self.next.iter().enumerate() {
            [plans.slots[A][k], plans.slots[C][k]] = self.slots_at(places);
        }
        self.draw_ahead(rng);
        count
    }

    #[inline(always)]
    fn due(&self, places: [u32; 2], _: [u32; 2], _: &mut Rng) -> Option<[u32; 2]> {
        Some(self.slots_at(places))
    }

    #[inline(always)]
    fn follow(&mut self, places: [u32; 2], mates: [u32; 2]) {
        for (place, mate) in places.into_iter().zip(mates) {
            self.ends[place.min(self.count) as usize ^ 1] = mate;
        }
    }
}
