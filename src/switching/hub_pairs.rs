//! Which hubs may be joined. Their lists are too long to scan at every swap.
//!
//! Each pair of hubs maps to a one-byte counter of edges. The pairs of the largest hubs have one
//! each, so their answer is exact. The others share counters by a hash: zero means "not joined",
//! and anything else is settled by a scan. Updates need neither a search nor a branch.

use super::layout::{Layout, Vertex};
use super::mates::Mates;
use crate::control::Control;
use crate::error::Result;
use crate::memory;

/// A list of up to this many slots touches two cache lines at most. Longer ones belong to hubs.
pub(super) const SHORT_LIST: u32 = 17;
/// Shared counters for each edge between hubs that a random graph is expected to have.
const COUNTERS_PER_EDGE: u64 = 8;
/// Pairs that are not both hubs use these, which nobody reads, in place of a branch.
pub(super) const SCRATCH_CELLS: u32 = 4;

#[derive(Clone, Copy, Debug)]
pub(super) struct CellMap {
    hub_count: u32,
    exact_end: u32,
    shared_count: u32,
}

impl CellMap {
    pub(super) fn new(layout: &Layout) -> Self {
        let (hub_slots, hub_count) = layout.boundary(u64::from(SHORT_LIST) + 1);
        let expected = u64::from(hub_slots).pow(2) / (2 * u64::from(layout.slot_count())).max(1);
        let shared = (COUNTERS_PER_EDGE * expected).clamp(1 << 12, 1 << 30);
        let all = triangle(hub_count.into());
        let (exact, shared) = if all <= 2 * shared { (all, 1) } else { (shared / 2, shared) };
        Self { hub_count, exact_end: SCRATCH_CELLS + exact as u32, shared_count: shared as u32 }
    }

    pub(super) fn has_hubs(&self) -> bool {
        self.hub_count > 0
    }

    /// The counter of a pair, or `scratch` unless both are hubs. It is below `len`.
    #[inline(always)]
    pub(super) fn cell(&self, u: Vertex, v: Vertex, scratch: u32) -> u32 {
        use std::hint::select_unpredictable as select;
        let (low, high) = (u.rank.min(v.rank), u.rank.max(v.rank));
        let own = triangle(high.into()) + u64::from(low) + u64::from(SCRATCH_CELLS);
        let hash = own.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
        let shared = self.exact_end + ((hash * u64::from(self.shared_count)) >> 32) as u32;
        let cell = select(own < self.exact_end.into(), own as u32, shared);
        select(high < self.hub_count, cell, scratch)
    }

    pub(super) fn is_exact(&self, cell: u32) -> bool {
        cell < self.exact_end
    }

    fn len(&self) -> usize {
        self.exact_end as usize + self.shared_count as usize
    }
}

/// The number of pairs, loops included, among `size` vertices.
#[inline(always)]
fn triangle(size: u64) -> u64 {
    size * (size + 1) / 2
}

/// A counter that reaches 255 stays there, so it can never wrongly read zero.
pub(super) struct HubPairs {
    pub(super) map: CellMap,
    pub(super) counters: Vec<u8>,
}

impl HubPairs {
    pub(super) fn new(layout: &Layout) -> Result<Self> {
        let map = CellMap::new(layout);
        Ok(Self { map, counters: memory::filled(map.len(), 0)? })
    }

    pub(super) fn recount(&mut self, layout: &Layout, mates: &Mates, control: &mut Control) -> Result<()> {
        self.counters.fill(0);
        for hub in layout.vertices().take(self.map.hub_count as usize) {
            for (&mate, slot) in mates.of(hub).iter().zip(hub.start..) {
                control.tick(slot as usize)?;
                if mate < hub.start {
                    raise(&mut self.counters[self.map.cell(hub, layout.owner(mate), 0) as usize]);
                }
            }
        }
        Ok(())
    }
}

#[inline(always)]
pub(super) fn raise(counter: &mut u8) {
    *counter = counter.saturating_add(1);
}

#[inline(always)]
pub(super) fn lower(counter: &mut u8) {
    *counter = counter.wrapping_sub(u8::from(*counter != u8::MAX));
}
