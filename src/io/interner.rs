//! Numbers for labels, in the order they first appear.

use std::hash::BuildHasher;

use hashbrown::DefaultHashBuilder;

use super::labels::check_text;
use super::wording::at_line;
use crate::base::error::Result;
use crate::base::memory;
use crate::degrees::DegreeSequence;
use crate::graph::Labels;

const FREE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Slot {
    hash: u32,
    id: u32,
}

/// A table of its own, because a large file is read as fast as its slots can be prefetched.
#[derive(Default)]
pub(super) struct Interner {
    pub(super) labels: Labels,
    /// Linear probing, at most half full.
    slots: Vec<Slot>,
    hasher: DefaultHashBuilder,
    hashes: Vec<u32>,
}

impl Interner {
    fn hash(&self, label: &str) -> u32 {
        (self.hasher.hash_one(label) >> 32) as u32
    }

    /// Slots are in the order of their hashes, so that growth moves them in one sweep.
    fn home(&self, hash: u32) -> usize {
        ((u128::from(hash) * self.slots.len() as u128) >> 32) as usize
    }

    /// The first slot with this hash that `is_it`, or else the free one that ends the search.
    #[inline]
    fn probe(&self, hash: u32, is_it: impl Fn(u32) -> bool) -> usize {
        let mut place = self.home(hash);
        while let Some(&slot) = self.slots.get(place)
            && slot.id != FREE
            && !(slot.hash == hash && is_it(slot.id))
        {
            place = (place + 1) & (self.slots.len() - 1);
        }
        place
    }

    #[inline]
    fn id_at(&self, place: usize) -> Option<u32> {
        self.slots.get(place).map(|slot| slot.id).filter(|&id| id != FREE)
    }

    pub(super) fn find(&self, label: &str) -> Option<u32> {
        self.id_at(self.probe(self.hash(label), |id| self.labels.get(id as usize) == label))
    }

    pub(super) fn intern(&mut self, label: &str, line: u64) -> Result<u32> {
        self.intern_hashed(label, self.hash(label), line)
    }

    #[inline]
    fn intern_hashed(&mut self, label: &str, hash: u32, line: u64) -> Result<u32> {
        if 2 * self.labels.len() >= self.slots.len() {
            self.grow()?;
        }
        let place = self.probe(hash, |id| self.labels.get(id as usize) == label);
        if let Some(id) = self.id_at(place) {
            return Ok(id);
        }
        if label.is_empty() {
            return at_line(line, "a vertex has no name");
        }
        check_text(label, line)?;
        DegreeSequence::check_limits(self.labels.len() as u64 + 1, 0)?;
        let id = self.labels.len() as u32;
        self.labels.push(label)?;
        self.slots[place] = Slot { hash, id };
        Ok(id)
    }

    fn grow(&mut self) -> Result<()> {
        let empty = memory::filled((2 * self.slots.len()).max(16), Slot { hash: 0, id: FREE })?;
        for slot in std::mem::replace(&mut self.slots, empty) {
            if slot.id != FREE {
                let place = self.probe(slot.hash, |_| false);
                self.slots[place] = slot;
            }
        }
        Ok(())
    }

    /// The numbers of two labels. Their cache misses overlap, as in a batch.
    pub(super) fn intern_pair(
        &mut self,
        [first, second]: [&str; 2],
        line: u64,
    ) -> Result<[u32; 2]> {
        let hashes = [self.hash(first), self.hash(second)];
        hashes.iter().for_each(|&hash| memory::prefetch(&self.slots, self.home(hash)));
        let likely = hashes.map(|hash| self.id_at(self.probe(hash, |_| true)));
        likely.iter().flatten().for_each(|&id| self.labels.prefetch_place(id as usize));
        likely.iter().flatten().for_each(|&id| self.labels.prefetch_text(id as usize));
        Ok([
            self.intern_hashed(first, hashes[0], line)?,
            self.intern_hashed(second, hashes[1], line)?,
        ])
    }

    /// Appends the numbers of a few hundred labels to `ids`. The cache misses of each step overlap.
    pub(super) fn intern_batch(
        &mut self,
        batch: &Labels,
        line_of: impl Fn(usize) -> u64,
        ids: &mut Vec<u32>,
    ) -> Result<()> {
        let mut hashes = std::mem::take(&mut self.hashes);
        hashes.clear();
        for label in batch.iter() {
            let hash = self.hash(label);
            memory::prefetch(&self.slots, self.home(hash));
            hashes.push(hash);
        }
        let likely = || hashes.iter().filter_map(|&hash| self.id_at(self.probe(hash, |_| true)));
        let start = ids.len();
        ids.extend(likely().inspect(|&id| self.labels.prefetch_place(id as usize)));
        ids.drain(start..).for_each(|id| self.labels.prefetch_text(id as usize));
        for (at, (label, &hash)) in batch.iter().zip(&hashes).enumerate() {
            ids.push(self.intern_hashed(label, hash, line_of(at))?);
        }
        self.hashes = hashes;
        Ok(())
    }
}
