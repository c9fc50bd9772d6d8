//! Where each vertex keeps its half-edges.
//!
//! Vertices are in falling order of degree, and each owns as many consecutive *slots* as its
//! degree. So comparing two slots compares degrees, and a slot's owner follows from a table small
//! enough to stay in cache.

use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::draws::Mixture;
use crate::degrees::{DegreeClass, DegreeSequence};

const TABLE_BITS: u32 = 15;

/// What a trial takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Draw {
    /// Any two slots.
    Even,
    /// Two slots, each half of the time from a random octave of degrees.
    Balanced,
    /// Two slots of equal degree, so that the swap keeps the joint degrees.
    LikeDegrees,
    /// Two vertices, to trade.
    Trades { balanced: bool },
}

/// A vertex and its slots, `start..start + degree`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Vertex {
    pub(crate) rank: u32,
    pub(crate) start: u32,
    pub(crate) degree: u32,
}

#[derive(Clone, Copy, Debug)]
#[repr(align(32))]
struct Class {
    first_slot: u32,
    end_slot: u32,
    first_rank: u32,
    degree: u32,
    /// `(x + 1) * reciprocal >> 64` is `x / degree` for every 32-bit `x`.
    reciprocal: u64,
}

#[derive(Debug)]
pub(crate) struct Layout {
    classes: Vec<Class>,
    /// For each block of `2^shift` slots, a class at or before that of its first slot.
    block_class: Vec<u16>,
    shift: u32,
    slot_count: u32,
    vertex_count: u32,
    balanced: Mixture,
}

impl Layout {
    /// No degree may be 0.
    pub(crate) fn new(sequence: &DegreeSequence) -> Result<Self> {
        let (mut slot_count, mut vertex_count) = (0, 0);
        let classes = memory::collect(sequence.classes().iter().map(|class| {
            let (first_slot, first_rank, degree) = (slot_count, vertex_count, class.degree);
            slot_count += degree * class.count;
            vertex_count += class.count;
            let reciprocal = u64::MAX / u64::from(degree);
            Class { first_slot, end_slot: slot_count, first_rank, degree, reciprocal }
        }))?;
        let shift = (u32::BITS - slot_count.leading_zeros()).saturating_sub(TABLE_BITS);
        let mut class = 0;
        let block_class = memory::collect((0..slot_count.div_ceil(1 << shift)).map(|block| {
            while classes[class].end_slot <= block << shift {
                class += 1;
            }
            class.min(u16::MAX.into()) as u16
        }))?;
        Ok(Self {
            classes,
            block_class,
            shift,
            slot_count,
            vertex_count,
            balanced: Mixture::balanced(sequence)?,
        })
    }

    pub(crate) fn slot_count(&self) -> u32 {
        self.slot_count
    }

    pub(crate) fn vertex_count(&self) -> u32 {
        self.vertex_count
    }

    pub(crate) fn min_degree(&self) -> u32 {
        self.classes.last().map_or(0, |class| class.degree)
    }

    /// The first slot, and the first rank, whose degree is below `degree`.
    pub(crate) fn boundary(&self, degree: u64) -> (u32, u32) {
        let index = self.classes.partition_point(|class| u64::from(class.degree) >= degree);
        let end = (self.slot_count, self.vertex_count);
        self.classes.get(index).map_or(end, |class| (class.first_slot, class.first_rank))
    }

    pub(crate) fn degrees(&self) -> Result<DegreeSequence> {
        let class = |class: &Class| DegreeClass {
            degree: class.degree,
            count: (class.end_slot - class.first_slot) / class.degree,
        };
        DegreeSequence::from_histogram(&memory::collect(self.classes.iter().map(class))?)
    }

    /// Every vertex, by rank.
    pub(crate) fn vertices(&self) -> impl Iterator<Item = Vertex> {
        self.classes.iter().flat_map(
            |&Class { first_slot, end_slot, first_rank, degree, .. }| {
                let starts = (first_slot..end_slot).step_by(degree as usize);
                starts.zip(first_rank..).map(move |(start, rank)| Vertex { rank, start, degree })
            },
        )
    }

    /// The vertex that a slot belongs to.
    #[inline(always)]
    pub(crate) fn owner(&self, slot: u32) -> Vertex {
        assert!(slot < self.slot_count);
        // SAFETY: just checked.
        unsafe { self.owner_unchecked(slot) }
    }

    /// # Safety
    /// `slot` must be below the slot count.
    #[inline(always)]
    unsafe fn class_unchecked(&self, slot: u32) -> &Class {
        // SAFETY: every block that holds a slot has an entry, which is the index of a class. The
        // walk stops at the last class at the latest, since that ends at the slot count.
        unsafe {
            let first = *self.block_class.get_unchecked((slot >> self.shift) as usize);
            let mut class = self.classes.as_ptr().add(first as usize);
            while slot >= (*class).end_slot {
                class = class.add(1);
            }
            &*class
        }
    }

    /// The two slots of an attempt. Slots never change owner, so the law of a draw is the same in
    /// every graph.
    #[inline(always)]
    pub(crate) fn draw(&self, draw: Draw, rng: &mut Rng) -> [u32; 2] {
        match draw {
            Draw::Even | Draw::Trades { .. } => rng.two_below(self.slot_count),
            Draw::Balanced => [self.balanced.draw(rng), self.balanced.draw(rng)],
            Draw::LikeDegrees => {
                let slot = rng.below(self.slot_count);
                // SAFETY: it was drawn below the slot count, which `Start::new` found positive.
                let class = unsafe { self.class_unchecked(slot) };
                [slot, class.first_slot + rng.below(class.end_slot - class.first_slot)]
            }
        }
    }

    /// # Safety
    /// `slot` must be below the slot count.
    #[inline(always)]
    pub(crate) unsafe fn owner_unchecked(&self, slot: u32) -> Vertex {
        // SAFETY: the caller's promise.
        let class = unsafe { self.class_unchecked(slot) };
        let offset = u128::from(slot - class.first_slot + 1);
        let position = ((offset * u128::from(class.reciprocal)) >> 64) as u32;
        Vertex {
            rank: class.first_rank + position,
            start: class.first_slot + position * class.degree,
            degree: class.degree,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracle::repeated;

    #[test]
    fn every_slot_finds_its_owner() {
        let degrees = repeated(&[(70_001, 1), (9, 1), (8, 2), (7, 30_000), (2, 1), (1, 5_000)]);
        let layout = Layout::new(&DegreeSequence::new(&degrees).unwrap()).unwrap();
        let mut start = 0;
        for (rank, &degree) in (0..).zip(&degrees) {
            for owner in (start..start + degree).map(|slot| layout.owner(slot)) {
                assert_eq!((owner.rank, owner.start, owner.degree), (rank, start, degree));
            }
            start += degree;
        }
    }
}
