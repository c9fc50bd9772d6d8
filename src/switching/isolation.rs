//! The isolation test: is the component of a vertex heavy enough? (Viger and Latapy 2016, 4.2.)
//!
//! The answer is a property of the component alone, its total weight against the width K. So
//! refusing the swaps that fail it leaves a symmetric chain on the graphs with no light component.

use super::census::Census;
use super::layout::{Layout, Vertex};
use super::mates::Mates;
use crate::error::Result;
use crate::memory::{self, prefetch};

/// What a vertex adds to the weight of its component.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Measure {
    /// `4d - 7`, and 0 for a leaf. Each further edge needs one more leaf to close the component,
    /// so a few vertices of high degree settle the test where a count of vertices would go on.
    Excess,
    /// 1, as in the paper.
    Vertices,
}

impl Measure {
    /// The weight is `slope * degree - offset`, or 0 if that is negative.
    fn line(self) -> (i64, i64) {
        match self {
            Self::Excess => (4, 7),
            Self::Vertices => (0, -1),
        }
    }

    /// The width at which only a connected graph passes: no two components can both reach it.
    pub(super) fn decisive_width(self, layout: &Layout) -> u64 {
        let line = self.line();
        layout.vertices().map(|vertex| weight(line, vertex.degree)).sum::<u64>() / 2 + 1
    }
}

#[inline(always)]
fn weight((slope, offset): (i64, i64), degree: u32) -> u64 {
    (slope * i64::from(degree) - offset).max(0) as u64
}

/// Shortfalls from here on are left to the search.
const HOPELESS: usize = 255;

/// The weights again, in a form that vectorises.
#[derive(Clone, Copy)]
pub(super) struct Shortcut {
    slope: i32,
    offset: i32,
    width: i32,
}

impl Shortcut {
    /// The weight that an edge between these degrees lacks to pass, or more, up to [`HOPELESS`].
    #[inline(always)]
    pub(super) fn shortfall(self, degree: u32, other_degree: u32) -> u32 {
        let weight = |degree: u32| (self.slope * degree.min(1 << 24) as i32 - self.offset).max(0);
        (self.width - weight(degree) - weight(other_degree)).clamp(0, HOPELESS as i32) as u32
    }
}

pub(super) struct Isolation {
    width: u64,
    line: (i64, i64),
    /// The owner of any slot below `enough[w]` weighs `w` or more.
    enough: [u32; HOPELESS + 1],
    /// The owner of any slot below this reaches the width alone.
    heavy_end: u32,
    leaf_start: u32,
    active: bool,
    queue: Vec<Vertex>,
    seen: Vec<u64>,
    /// The light components that swaps would have cut off.
    pub(super) census: Census,
}

impl Isolation {
    /// A test that everything passes.
    pub(super) fn new(layout: &Layout) -> Self {
        Self {
            width: 0,
            line: Measure::Excess.line(),
            enough: [0; HOPELESS + 1],
            heavy_end: 0,
            leaf_start: layout.boundary(2).0,
            active: false,
            queue: Vec::new(),
            seen: Vec::new(),
            census: Census::default(),
        }
    }

    pub(super) fn configure(
        &mut self,
        layout: &Layout,
        measure: Measure,
        width: u64,
    ) -> Result<()> {
        let (slope, offset) = measure.line();
        let end_of_weight = |wanted: u64| match (wanted as i64 + offset).max(0) as u64 {
            0 => layout.slot_count(),
            _ if slope == 0 => 0,
            needed => layout.boundary(needed.div_ceil(slope as u64)).0,
        };
        for wanted in 0..HOPELESS.min(width as usize + 1) {
            self.enough[wanted] = end_of_weight(wanted as u64);
        }
        self.enough[0] = u32::MAX;
        (self.width, self.line, self.heavy_end) = (width, measure.line(), end_of_weight(width));
        let smallest = layout.min_degree();
        self.active = width > (u64::from(smallest) + 1) * weight(self.line, smallest);
        if self.active {
            // Every vertex in the queue but the first weighs at least 1.
            let longest = width.min(layout.vertex_count().into()) as usize + 1;
            self.queue.clear();
            memory::reserve(&mut self.queue, longest)?;
            if self.seen.is_empty() {
                self.seen = memory::filled(layout.vertex_count().div_ceil(64) as usize, 0)?;
            }
        }
        Ok(())
    }

    pub(super) fn width(&self) -> u64 {
        self.width
    }

    /// Whether any component could fail.
    pub(super) fn is_active(&self) -> bool {
        self.active
    }

    pub(super) fn shortcut(&self) -> Shortcut {
        let (slope, offset) = (self.line.0 as i32, self.line.1 as i32);
        Shortcut { slope, offset, width: self.width.min(i32::MAX as u64) as i32 }
    }

    /// The owner of any slot below this makes up for a [`Shortcut::shortfall`].
    #[inline(always)]
    pub(super) fn witness_end(&self, shortfall: u32) -> u32 {
        self.enough[usize::from(shortfall as u8)]
    }

    /// The test in full for the edges at two slots, but for those already `passed`.
    #[inline(never)]
    pub(super) fn admits(
        &mut self,
        layout: &Layout,
        mates: &Mates,
        slots: [u32; 2],
        passed: [bool; 2],
    ) -> bool {
        (0..2).all(|edge| passed[edge] || self.passes(layout, mates, slots[edge]))
    }

    #[inline(always)]
    fn passes(&mut self, layout: &Layout, mates: &Mates, slot: u32) -> bool {
        let mate = mates.slots()[slot as usize];
        if slot.min(mate) >= self.leaf_start {
            return 2 * weight(self.line, 1) >= self.width;
        }
        // Both ends go first: their lists are in cache, and usually settle it.
        let mut total = 0;
        for end in [slot.min(mate), slot.max(mate)] {
            if end < self.leaf_start {
                total += self.visit(layout.owner(end));
            }
        }
        let passed = self.search(layout, mates, total);
        for vertex in self.queue.drain(..) {
            self.seen[vertex.rank as usize / 64] = 0;
        }
        passed
    }

    /// Queues a vertex and returns its weight, or 0 if it has been seen.
    #[inline(always)]
    fn visit(&mut self, vertex: Vertex) -> u64 {
        let (word, bit) = (&mut self.seen[vertex.rank as usize / 64], 1 << (vertex.rank % 64));
        if *word & bit != 0 {
            return 0;
        }
        *word |= bit;
        self.queue.push(vertex);
        weight(self.line, vertex.degree)
    }

    /// Breadth first, until the weight is reached or the component ends.
    #[inline(always)]
    fn search(&mut self, layout: &Layout, mates: &Mates, mut total: u64) -> bool {
        let leaf_weight = weight(self.line, 1);
        let (mut expanded, mut half_edges) = (0, 0);
        while let Some(&vertex) = self.queue.get(expanded) {
            expanded += 1;
            for &mate in mates.of(vertex) {
                if mate < self.heavy_end || total >= self.width {
                    return true;
                }
                half_edges += 1;
                if mate < self.leaf_start {
                    prefetch(mates.slots(), mate as usize);
                    total += self.visit(layout.owner(mate));
                } else {
                    // A leaf is met once, and leads nowhere.
                    total += leaf_weight;
                    half_edges += 1;
                }
            }
        }
        if total < self.width {
            self.census.record(total, half_edges / 2);
        }
        total >= self.width
    }
}
