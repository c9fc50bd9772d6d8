//! Which hubs may be joined. Their lists are too long to scan at every swap.
//!
//! Each pair of hubs maps to a one-byte cell, which holds the sum of the *marks* of its edges: the
//! low four bits count them, and the high four add up a hash. The pairs of the largest hubs have a
//! cell each, so their answer is exact. The others share cells, and the few answers that are not a
//! plain "no" are settled by a scan. Updates need no search.

use std::hint::select_unpredictable as select;

use super::layout::Layout;
use super::mates::Mates;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

/// A list of up to this many slots touches two cache lines at most. Longer ones belong to hubs.
pub(crate) const SHORT_LIST: u32 = 17;
/// Shared cells, at least, for each edge between hubs that a random graph is expected to have.
const CELLS_PER_EDGE: u64 = 4;
/// Pairs that are not both hubs add a mark of 0 to one of these, in place of a branch.
const SCRATCH_CELLS: u32 = 4;
/// A count of zero that equals no mark, not even 0.
const SCRATCH_VALUE: u8 = 0x10;
const COUNT_BITS: u8 = 0x0F;

#[derive(Clone, Copy, Debug)]
pub(super) struct CellMap {
    hub_count: u32,
    /// The pairs among this many hubs have a cell each.
    exact_hubs: u32,
    shared_start: u32,
    shared_bits: u32,
}

impl CellMap {
    fn new(layout: &Layout) -> Self {
        let (hub_slots, hub_count) = layout.boundary(u64::from(SHORT_LIST) + 1);
        let expected = u64::from(hub_slots).pow(2) / (2 * u64::from(layout.slot_count())).max(1);
        let shared = (CELLS_PER_EDGE * expected).clamp(1 << 12, 1 << 30).next_power_of_two();
        let all_fit = u64::from(hub_count).pow(2) / 2 <= 2 * shared && hub_count < 1 << 16;
        let (exact_hubs, shared_bits) =
            if all_fit { (hub_count, 1) } else { (shared.isqrt() as u32, shared.ilog2()) };
        Self {
            hub_count,
            exact_hubs,
            shared_start: SCRATCH_CELLS + triangle(exact_hubs),
            shared_bits,
        }
    }

    /// Whether any vertex from this rank on is a hub.
    pub(super) fn has_hubs_from(&self, rank: u32) -> bool {
        self.hub_count > rank
    }

    /// The cell, always below `len`, and the mark of a pair of ranks. All in 32 bits and without
    /// branches, so that a loop over pairs vectorises.
    #[inline(always)]
    pub(super) fn locate(&self, u: u32, v: u32, scratch: u32) -> (u32, u32) {
        let (low, high) = (u.min(v), u.max(v));
        let own = triangle(high).wrapping_add(low).wrapping_add(SCRATCH_CELLS);
        let mixed = low.wrapping_mul(0x9E37_79B1) ^ high.wrapping_mul(0x85EB_CA77);
        let hash = (mixed ^ (mixed >> 15)).wrapping_mul(0xC2B2_AE3D);
        let shared = self.shared_start + (hash >> (u32::BITS - self.shared_bits));
        let both_hubs = high < self.hub_count;
        let cell = select(both_hubs, select(high < self.exact_hubs, own, shared), scratch);
        (cell, select(both_hubs, (mixed >> 24) & 0xF0 | 1, 0))
    }

    pub(super) fn is_exact(&self, cell: u32) -> bool {
        cell < self.shared_start
    }

    fn len(&self) -> usize {
        self.shared_start as usize + (1 << self.shared_bits)
    }
}

/// The number of pairs, loops included, among `size` vertices; meaningless from 2¹⁶ on.
#[inline(always)]
fn triangle(size: u32) -> u32 {
    size.wrapping_mul(size.wrapping_add(1)) / 2
}

pub(super) struct HubPairs {
    pub(super) map: CellMap,
    pub(super) cells: Vec<u8>,
}

impl HubPairs {
    /// Call [`recount`](Self::recount) before use.
    pub(super) fn new(layout: &Layout) -> Result<Self> {
        let map = CellMap::new(layout);
        Ok(Self { map, cells: memory::filled(map.len(), 0)? })
    }

    pub(super) fn try_clone(&self, control: &mut Control) -> Result<Self> {
        Ok(Self { map: self.map, cells: memory::copied_watched(&self.cells, control)? })
    }

    pub(super) fn recount(
        &mut self,
        layout: &Layout,
        mates: &Mates,
        control: &mut Control,
    ) -> Result<()> {
        self.cells.fill(0);
        self.cells[..SCRATCH_CELLS as usize].fill(SCRATCH_VALUE);
        for hub in layout.vertices().take(self.map.hub_count as usize) {
            for (&mate, slot) in mates.of(hub).iter().zip(hub.start..) {
                control.tick(slot as usize)?;
                if mate < hub.start {
                    let (cell, mark) = self.map.locate(hub.rank, layout.owner(mate).rank, 0);
                    add(&mut self.cells[cell as usize], mark as u8);
                }
            }
        }
        Ok(())
    }
}

/// False only if the edge with this mark is certainly not in the cell.
#[inline(always)]
pub(super) fn may_hold(cell: u8, mark: u8) -> bool {
    (cell == mark) | (cell & COUNT_BITS > 1)
}

/// Adds a mark, or the negative of one. A count that reaches 15 stays, so it never wraps to "no".
#[inline(always)]
pub(super) fn add(cell: &mut u8, mark: u8) {
    if *cell & COUNT_BITS != COUNT_BITS {
        *cell = cell.wrapping_add(mark);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_crowded_cell_never_denies_an_edge_it_holds() {
        for crowd in 0..40u8 {
            let (mut cell, marks) = (0, (0..crowd).map(|edge| edge << 4 | 1));
            add(&mut cell, 0x51);
            marks.clone().for_each(|mark| add(&mut cell, mark));
            for mark in marks {
                assert!(may_hold(cell, 0x51));
                add(&mut cell, mark.wrapping_neg());
            }
            assert!(may_hold(cell, 0x51));
            assert_eq!(may_hold(cell, 0x61), crowd >= 14);
        }
    }
}
