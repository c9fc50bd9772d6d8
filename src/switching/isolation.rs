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

/// Shortfalls beyond this are left to the search.
const TABLED_SHORTFALL: usize = 255;

pub(super) struct Isolation {
    width: u64,
    line: (i64, i64),
    /// The owner of any slot below `enough[w]` weighs `w` or more.
    enough: [u32; TABLED_SHORTFALL + 2],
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
            enough: [0; TABLED_SHORTFALL + 2],
            heavy_end: 0,
            leaf_start: layout.boundary(2).0,
            active: false,
            queue: Vec::new(),
            seen: Vec::new(),
            census: Census::default(),
        }
    }

    pub(super) fn configure(&mut self, layout: &Layout, measure: Measure, width: u64) -> Result<()> {
        let (slope, offset) = measure.line();
        let end_of_weight = |wanted: u64| match (wanted as i64 + offset).max(0) as u64 {
            0 => layout.slot_count(),
            _ if slope == 0 => 0,
            needed => layout.boundary(needed.div_ceil(slope as u64)).0,
        };
        if (measure.line(), self.width) != (self.line, width) {
            for wanted in 1..=TABLED_SHORTFALL.min(width as usize) {
                self.enough[wanted] = end_of_weight(wanted as u64);
            }
        }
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

    /// For an edge between these degrees: whether its ends pass alone, and otherwise the slot
    /// below which any one further neighbour makes them pass.
    #[inline(always)]
    pub(super) fn shortcut(&self, degree: u32, other_degree: u32) -> (bool, u32) {
        let ends = weight(self.line, degree) + weight(self.line, other_degree);
        let shortfall = self.width.saturating_sub(ends).min(TABLED_SHORTFALL as u64 + 1);
        (shortfall == 0, self.enough[shortfall as usize])
    }

    /// The test in full for the edges at two slots, but for those already `passed`.
    #[inline(never)]
    pub(super) fn admits(&mut self, layout: &Layout, mates: &Mates, slots: [u32; 2], passed: [bool; 2]) -> bool {
        (0..2).all(|edge| passed[edge] || self.passes(layout, mates, slots[edge]))
    }

    #[inline(always)]
    fn passes(&mut self, layout: &Layout, mates: &Mates, slot: u32) -> bool {
        let longer_end = slot.min(mates.slots()[slot as usize]);
        if longer_end >= self.leaf_start {
            return 2 * weight(self.line, 1) >= self.width;
        }
        let root = layout.owner(longer_end);
        let passed = self.search(layout, mates, root);
        for vertex in self.queue.drain(..) {
            self.seen[vertex.rank as usize / 64] = 0;
        }
        passed
    }

    /// Breadth first, until the weight is reached or the component ends.
    #[inline(always)]
    fn search(&mut self, layout: &Layout, mates: &Mates, root: Vertex) -> bool {
        let leaf_weight = weight(self.line, 1);
        let mut total = weight(self.line, root.degree);
        self.seen[root.rank as usize / 64] |= 1 << (root.rank % 64);
        self.queue.push(root);
        let (mut expanded, mut half_edges) = (0, 0);
        while let Some(&vertex) = self.queue.get(expanded) {
            expanded += 1;
            for &mate in mates.of(vertex) {
                if mate < self.heavy_end || total >= self.width {
                    return true;
                }
                half_edges += 1;
                if mate >= self.leaf_start {
                    // A leaf is met once, and leads nowhere.
                    total += leaf_weight;
                    half_edges += 1;
                    continue;
                }
                let neighbour = layout.owner(mate);
                let (word, bit) = (&mut self.seen[neighbour.rank as usize / 64], 1 << (neighbour.rank % 64));
                if *word & bit == 0 {
                    *word |= bit;
                    total += weight(self.line, neighbour.degree);
                    prefetch(mates.slots(), neighbour.start as usize);
                    self.queue.push(neighbour);
                }
            }
        }
        if total < self.width {
            self.census.record(total, half_edges / 2);
        }
        total >= self.width
    }
}
