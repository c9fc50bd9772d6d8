//! A set of edges in which a lookup, an insertion or a removal touches one cache line, which can be
//! asked for ahead of time.
//!
//! A bucket holds seven edges and a byte of each one's hash, so one word says where to look. It
//! also counts the edges that found it full and went on, so removals leave no tombstones.

use hashbrown::HashSet;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::Edge;

const PLACES: usize = 7;
/// Going on to another bucket is a cache miss that nothing foresaw, so it has to be rare.
const PLACES_PER_EDGE: usize = 3;
const LOW_BITS: u64 = 0x0001_0101_0101_0101;
const HIGH_BITS: u64 = LOW_BITS << 7;
const ONE_PASSED: u64 = 1 << 56;
/// A count that reaches this stays there.
const MANY_PASSED: u64 = 255 * ONE_PASSED;

#[derive(Clone, Copy, Default)]
#[repr(C, align(64))]
struct Bucket {
    /// A tag for each place, with its high bit set if the place is taken; then the count.
    header: u64,
    keys: [u64; PLACES],
}

impl Bucket {
    #[inline(always)]
    fn find(&self, key: u64, tag: u64) -> Option<usize> {
        let differences = self.header ^ (tag * LOW_BITS);
        let mut candidates = differences.wrapping_sub(LOW_BITS) & !differences & HIGH_BITS;
        while candidates != 0 {
            let place = candidates.trailing_zeros() as usize / 8;
            if self.keys[place] == key {
                return Some(place);
            }
            candidates &= candidates - 1;
        }
        None
    }
}

pub(super) struct EdgeSet<const MAY_BE_MATRIX: bool = false> {
    buckets: Vec<Bucket>,
    /// In place of the buckets, unless the width is 0: whether each pair is an edge.
    cells: Vec<bool>,
    width: usize,
    /// The watched edges that have never been removed.
    unmoved: HashSet<u64>,
}

/// An edge as one number, which orders edges as their pairs do.
#[inline(always)]
pub(super) fn key([u, v]: Edge) -> u64 {
    u64::from(u) << 32 | u64::from(v)
}

#[inline(always)]
pub(super) fn hash(edge: Edge) -> u64 {
    let product = u128::from(key(edge) ^ 0x2545_F491_4F6C_DD1D) * 0x9E37_79B9_7F4A_7C15;
    product as u64 ^ (product >> 64) as u64
}

impl<const MAY_BE_MATRIX: bool> EdgeSet<MAY_BE_MATRIX> {
    /// A set that will never hold more than `capacity` edges.
    pub(super) fn new(capacity: usize, control: &mut Control) -> Result<Self> {
        Self::with_matrix(capacity, 0, control)
    }

    pub(super) fn with_matrix(
        capacity: usize,
        width: usize,
        control: &mut Control,
    ) -> Result<Self> {
        let count = if width > 0 { 0 } else { capacity.saturating_mul(PLACES_PER_EDGE) / PLACES };
        let buckets = memory::filled_watched(count + 1, Bucket::default(), control)?;
        let cells = memory::filled_watched(width * width, false, control)?;
        Ok(Self { buckets, cells, width, unmoved: HashSet::new() })
    }

    /// From now on, notes which of these edges are ever removed.
    pub(super) fn watch(&mut self, edges: &[Edge], control: &mut Control) -> Result<()> {
        self.unmoved.try_reserve(edges.len()).map_err(|_| memory::exhausted::<u64>(edges.len()))?;
        for (step, &edge) in edges.iter().enumerate() {
            control.tick(step)?;
            self.unmoved.insert(key(edge));
        }
        Ok(())
    }

    pub(super) fn unmoved(&self) -> usize {
        self.unmoved.len()
    }

    #[inline(never)]
    pub(super) fn note_removal(&mut self, edge: Edge) {
        self.unmoved.remove(&key(edge));
    }

    #[inline(always)]
    fn cell(&self, [u, v]: Edge) -> usize {
        u as usize * self.width + v as usize
    }

    /// The first bucket to try, and the tag.
    #[inline(always)]
    fn locate(&self, edge: Edge) -> (usize, u64) {
        let hash = hash(edge);
        ((((hash >> 32) * self.buckets.len() as u64) >> 32) as usize, hash & 0x7F | 0x80)
    }

    #[inline(always)]
    fn after(&self, index: usize) -> usize {
        if index + 1 == self.buckets.len() { 0 } else { index + 1 }
    }

    #[inline(always)]
    pub(super) fn prefetch(&self, edge: Edge) {
        memory::prefetch(&self.buckets, self.locate(edge).0);
    }

    #[inline(always)]
    pub(super) fn contains(&self, edge: Edge) -> bool {
        if MAY_BE_MATRIX && self.width > 0 {
            return edge[0].max(edge[1]) < self.width as u32 && self.cells[self.cell(edge)];
        }
        let (home, tag) = self.locate(edge);
        let mut index = home;
        loop {
            let bucket = &self.buckets[index];
            if bucket.find(key(edge), tag).is_some() {
                return true;
            }
            if bucket.header < ONE_PASSED {
                return false;
            }
            index = self.after(index);
            if index == home {
                return false;
            }
        }
    }

    /// `edge` must be absent.
    #[inline(always)]
    pub(super) fn insert(&mut self, edge: Edge) {
        if MAY_BE_MATRIX && let (cell, 1..) = (self.cell(edge), self.width) {
            return self.cells[cell] = true;
        }
        let (mut index, tag) = self.locate(edge);
        loop {
            let bucket = &mut self.buckets[index];
            let free = !bucket.header & HIGH_BITS;
            if free != 0 {
                let place = free.trailing_zeros() as usize / 8;
                bucket.header |= tag << (8 * place);
                bucket.keys[place] = key(edge);
                return;
            }
            if bucket.header < MANY_PASSED {
                bucket.header += ONE_PASSED;
            }
            index = self.after(index);
        }
    }

    /// `edge` must be present.
    #[inline(always)]
    pub(super) fn remove(&mut self, edge: Edge) {
        if !self.unmoved.is_empty() {
            self.note_removal(edge);
        }
        if MAY_BE_MATRIX && let (cell, 1..) = (self.cell(edge), self.width) {
            return self.cells[cell] = false;
        }
        let (mut index, tag) = self.locate(edge);
        loop {
            let bucket = &mut self.buckets[index];
            if let Some(place) = bucket.find(key(edge), tag) {
                bucket.header &= !(0xFF << (8 * place));
                return;
            }
            assert!(bucket.header >= ONE_PASSED, "an absent edge was removed");
            if bucket.header < MANY_PASSED {
                bucket.header -= ONE_PASSED;
            }
            index = self.after(index);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::base::rng::Stream;

    #[test]
    fn it_agrees_with_a_plain_set_even_when_crowded() {
        let mut rng = Stream::new(1).rng();
        for (capacity, held) in [(2, 2), (30, 30), (30, 75), (900, 2000)] {
            let (mut set, mut plain) =
                (<EdgeSet>::new(capacity, &mut Control::default()).unwrap(), HashSet::new());
            let mut edges = Vec::new();
            for _ in 0..50_000 {
                let edge = rng.two_below(70);
                assert_eq!(set.contains(edge), plain.contains(&edge));
                if plain.insert(edge) {
                    set.insert(edge);
                    edges.push(edge);
                }
                if edges.len() == held {
                    let old = edges.swap_remove(rng.below(held as u32) as usize);
                    set.remove(old);
                    plain.remove(&old);
                }
            }
        }
    }
}
