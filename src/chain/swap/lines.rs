//! An array with an entry for each slot, in whole cache lines, whose lists are scanned a line at a time.

use std::ops::{Deref, DerefMut};

use super::layout::Vertex;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::processor::{LINE, Lanes, Line};

#[derive(Debug)]
pub(in crate::chain) struct Lines(Vec<Line>);

impl Lines {
    pub(in crate::chain) fn zeros(slot_count: u32, control: &mut Control) -> Result<Self> {
        let count = slot_count.div_ceil(LINE) as usize;
        memory::filled_watched(count, Line([0; LINE as usize]), control).map(Self)
    }

    pub(super) fn try_clone(&self, control: &mut Control) -> Result<Self> {
        memory::copied_watched(&self.0, control).map(Self)
    }

    /// Whether the list of a vertex has an entry in `start..start + len`.
    #[inline(always)]
    pub(in crate::chain) fn holds(
        &self,
        lanes: impl Lanes,
        of: Vertex,
        start: u32,
        len: u32,
    ) -> bool {
        let (first, last) = (of.start, of.start + of.degree - 1);
        let (mut wanted, mut found, mut pending) = (u32::MAX << (first % LINE), 0, 0);
        for line in &self.0[(first / LINE) as usize..=(last / LINE) as usize] {
            found |= pending;
            pending = lanes.within(line, start, len) & wanted;
            wanted = u32::MAX;
        }
        found | (pending & ((2 << (last % LINE)) - 1)) != 0
    }

    /// The same for a list that touches two lines at most, with no branch.
    #[inline(always)]
    pub(in crate::chain) fn short_holds(&self, lanes: impl Lanes, of: Vertex, entry: u32) -> bool {
        let line = |slot: u32| lanes.within(&self.0[(slot / LINE) as usize], entry, 1);
        let both = line(of.start) | line(of.start + of.degree - 1) << LINE;
        both >> (of.start % LINE) & ((1 << of.degree) - 1) != 0
    }
}

impl Deref for Lines {
    type Target = [u32];

    #[inline(always)]
    fn deref(&self) -> &[u32] {
        // SAFETY: a line is exactly `LINE` integers, and the lines are contiguous.
        unsafe { std::slice::from_raw_parts(self.0.as_ptr().cast(), self.0.len() * LINE as usize) }
    }
}

impl DerefMut for Lines {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u32] {
        // SAFETY: as in `deref`.
        unsafe { std::slice::from_raw_parts_mut(self.0.as_mut_ptr().cast(), self.len()) }
    }
}
