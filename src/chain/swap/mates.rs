//! A graph as one array: each slot holds the slot at the other end of its edge. That is 8 bytes an
//! edge, and a swap is four writes.

use std::hint::select_unpredictable as select;

use super::layout::{Layout, Vertex};
use super::lines::Lines;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::chain::processor::{Lanes, Line};
use crate::graph::{Edge, UnionFind};

/// Invariant: every entry, padding included, is below the slot count of the layout.
#[derive(Debug)]
pub(super) struct Mates {
    lines: Lines,
}

impl Mates {
    /// `edges` must have the degrees of `layout`.
    pub(super) fn new(layout: &Layout, edges: &[Edge], control: &mut Control) -> Result<Self> {
        let mut mates = Self { lines: Lines::zeros(layout.slot_count(), control)? };
        // The next slot of each vertex. Leaves need none, and share one that is never read.
        let (leaf_start, others) = layout.boundary(2);
        let mut free = memory::with_capacity(others as usize + 1)?;
        free.extend(layout.vertices().take(others as usize).map(|vertex| vertex.start).chain([0]));
        for (step, edge) in edges.iter().enumerate() {
            control.tick(step)?;
            let [i, j] = edge.map(|rank| {
                let next = &mut free[rank.min(others) as usize];
                let slot = select(rank < others, *next, (leaf_start - others).wrapping_add(rank));
                *next += 1;
                slot
            });
            if i.max(j) >= layout.slot_count() {
                return Err(Error::Internal("a start graph has the wrong degrees".into()));
            }
            mates.lines[i as usize] = j;
            mates.lines[j as usize] = i;
        }
        Ok(mates)
    }

    pub(super) fn try_clone(&self, control: &mut Control) -> Result<Self> {
        Ok(Self { lines: self.lines.try_clone(control)? })
    }

    /// The graph in half the room: the mate of each edge's lower slot, in the order of those.
    pub(super) fn pack(
        &self,
        layout: &Layout,
        packed: &mut Vec<u32>,
        control: &mut Control,
    ) -> Result<()> {
        if packed.is_empty() {
            *packed = memory::filled_watched(layout.slot_count() as usize / 2 + 1, 0, control)?;
        }
        let (mut count, slots) = (0, &self.slots()[..layout.slot_count() as usize]);
        for (block, first) in slots.chunks(1 << 16).zip((0..=u32::MAX).step_by(1 << 16)) {
            control.check()?;
            for (&mate, slot) in block.iter().zip(first..=u32::MAX) {
                packed[count] = mate;
                count += usize::from(mate > slot);
            }
        }
        Ok(())
    }

    /// Returns to a graph that was [packed](Self::pack).
    pub(super) fn unpack(
        &mut self,
        layout: &Layout,
        packed: &[u32],
        control: &mut Control,
    ) -> Result<()> {
        // A slot is its own mate until it gets another.
        let slots = &mut self.lines[..layout.slot_count() as usize];
        slots.iter_mut().zip(0..).for_each(|(mate, slot)| *mate = slot);
        let mut next = 0;
        for slot in 0..slots.len() {
            control.tick(slot)?;
            if slots[slot] == slot as u32 {
                (slots[slot], slots[packed[next] as usize]) = (packed[next], slot as u32);
                next += 1;
            }
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn slots(&self) -> &[u32] {
        &self.lines
    }

    #[inline(always)]
    pub(super) fn of(&self, vertex: Vertex) -> &[u32] {
        &self.slots()[vertex.start as usize..][..vertex.degree as usize]
    }

    /// # Safety
    /// `slot` must be below the slot count.
    #[inline(always)]
    pub(super) unsafe fn get(&self, slot: u32) -> u32 {
        // SAFETY: the caller's promise.
        unsafe { *self.slots().get_unchecked(slot as usize) }
    }

    /// # Safety
    /// `slot` must be the first of a line, and below the slot count.
    #[inline(always)]
    pub(super) unsafe fn line_at(&self, slot: u32) -> &Line {
        // SAFETY: the caller's promise.
        unsafe { &*self.slots().as_ptr().add(slot as usize).cast() }
    }

    /// Makes an edge of each pair of slots.
    ///
    /// # Safety
    /// All must be below the slot count.
    #[inline(always)]
    pub(super) unsafe fn join(&mut self, pairs: [[u32; 2]; 2]) {
        let slots = &mut *self.lines;
        for [i, j] in pairs {
            // SAFETY: the caller's promise, which also keeps the invariant.
            unsafe {
                *slots.get_unchecked_mut(i as usize) = j;
                *slots.get_unchecked_mut(j as usize) = i;
            }
        }
    }

    /// Makes two slots exchange their mates. They must not be each other's.
    #[inline]
    pub(super) fn exchange(&mut self, [i, j]: [u32; 2]) {
        let slots = &mut *self.lines;
        let (k, l) = (slots[i as usize], slots[j as usize]);
        for (slot, mate) in [(i, l), (l, i), (j, k), (k, j)] {
            slots[slot as usize] = mate;
        }
    }

    /// Whether two vertices are joined, by a scan of the list of the first.
    #[inline(always)]
    pub(super) fn adjacent(&self, lanes: impl Lanes, scanned: Vertex, other: Vertex) -> bool {
        self.lines.holds(lanes, scanned, other.start, other.degree)
    }

    /// The edges between ranks, grouped by their end of higher degree.
    pub(super) fn edges(&self, layout: &Layout, control: &mut Control) -> Result<Vec<Edge>> {
        // Each slot writes an edge, and only the lower slot of a pair keeps it: no branch to miss.
        let mut edges =
            memory::filled_watched(layout.slot_count() as usize / 2 + 1, [0; 2], control)?;
        let mut count = 0;
        for vertex in layout.vertices() {
            for (&mate, slot) in self.of(vertex).iter().zip(vertex.start..) {
                control.tick(slot as usize)?;
                edges[count] = [vertex.rank, mate];
                count += usize::from(mate > slot);
            }
        }
        edges.truncate(count);
        for (step, [_, end]) in edges.iter_mut().enumerate() {
            control.tick(step)?;
            *end = layout.owner(*end).rank;
        }
        Ok(edges)
    }

    /// The connectivity test. Most vertices reach rank 0 through their first or second edge, so
    /// only the others have all their edges read. `sets` is for the vertices that are not leaves.
    pub(super) fn is_connected(
        &self,
        layout: &Layout,
        sets: &mut UnionFind,
        control: &mut Control,
    ) -> Result<bool> {
        // A leaf goes with its neighbour, unless that is a leaf too.
        let (leaf_start, count) = layout.boundary(2);
        let of_leaves = &self.slots()[leaf_start as usize..layout.slot_count() as usize];
        if of_leaves.iter().fold(0, |last, &mate| last.max(mate)) >= leaf_start {
            return Ok(layout.vertex_count() == 2);
        }
        let vertices = || layout.vertices().take(count as usize);
        sets.reset();
        // Each join waits its turn in a ring, while its memory arrives.
        let mut waiting = [[0; 2]; 32];
        for vertex in vertices() {
            control.tick(vertex.rank as usize)?;
            let best = self.of(vertex).iter().fold(u32::MAX, |best, &mate| best.min(mate));
            if best >= leaf_start {
                return Ok(count == 1);
            }
            let edge = [vertex.rank, layout.owner(best).rank];
            sets.prefetch(edge[1]);
            let [u, v] = std::mem::replace(&mut waiting[vertex.rank as usize % 32], edge);
            sets.join(u, v);
        }
        for [u, v] in waiting {
            sets.join(u, v);
        }
        // A vertex skips its edges only once it has reached rank 0; the other end still reads them.
        for vertex in vertices() {
            control.tick(vertex.rank as usize)?;
            if sets.set_count() == 1 {
                break;
            }
            if sets.find(vertex.rank) != 0 {
                for &mate in self.of(vertex).iter().filter(|&&mate| mate < leaf_start) {
                    if sets.join(vertex.rank, layout.owner(mate).rank)
                        && sets.find(vertex.rank) == 0
                    {
                        break;
                    }
                }
            }
        }
        Ok(sets.set_count() <= 1)
    }
}
