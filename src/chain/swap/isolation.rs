//! The isolation test: is the component of a vertex heavy enough? (Viger and Latapy 2016, 4.2.)
//!
//! The answer is a property of the component alone, its total weight against the width K. So
//! refusing the swaps that fail it leaves a symmetric chain on the graphs with no light component.

use super::census::Census;
use super::layout::{Layout, Vertex};
use super::mates::Mates;
use super::signposts::Signposts;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory::{self, prefetch};

/// What a vertex adds to the weight of its component.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Measure {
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

    pub(crate) fn weight(self, degree: u32) -> u64 {
        weight(self.line(), degree)
    }

    /// The width at which only a connected graph passes: no two components can both reach it.
    pub(super) fn decisive_width(self, layout: &Layout) -> u64 {
        layout.vertices().map(|vertex| self.weight(vertex.degree)).sum::<u64>() / 2 + 1
    }
}

#[inline(always)]
fn weight((slope, offset): (i64, i64), degree: u32) -> u64 {
    (slope * i64::from(degree) - offset).max(0) as u64
}

/// Shortfalls from here on are left to the search.
const HOPELESS: usize = 255;

/// Under this width a search is short anyway.
const SIGNPOSTED_WIDTH: u64 = 160;

/// Slots are queued in whole blocks, and the surplus is overwritten.
const QUEUED_AT_ONCE: usize = 8;

/// The weights again, in a form that vectorises.
#[derive(Clone, Copy)]
pub(super) struct Shortcut {
    slope: i32,
    offset: i32,
    width: i32,
}

impl Shortcut {
    /// Whether two leaves that are joined fail the test.
    #[inline(always)]
    pub(super) fn parts_leaves(self) -> bool {
        2 * (self.slope - self.offset).max(0) < self.width
    }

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
    leaf_start: u32,
    /// A search steps over the leaves from this slot on. That takes a branch, which pays only where
    /// most vertices are leaves.
    skipped_start: u32,
    active: bool,
    /// The buffers of a [`Flood`].
    half_edges: Vec<u32>,
    ranks: Vec<u32>,
    seen: Vec<u64>,
    signposts: Signposts,
    /// The light components that swaps would have cut off.
    pub(super) census: Census,
}

impl Isolation {
    /// A test that everything passes.
    pub(super) fn new(layout: &Layout) -> Self {
        let (leaf_start, others) = layout.boundary(2);
        Self {
            width: 0,
            line: Measure::Excess.line(),
            enough: [0; HOPELESS + 1],
            leaf_start,
            skipped_start: if others < layout.vertex_count() / 2 { leaf_start } else { u32::MAX },
            active: false,
            half_edges: Vec::new(),
            ranks: Vec::new(),
            seen: Vec::new(),
            signposts: Signposts::default(),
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
        (self.width, self.line) = (width, measure.line());
        let smallest = layout.min_degree();
        self.active = width > (u64::from(smallest) + 1) * weight(self.line, smallest);
        if self.active {
            // At most `width` vertices queue anything, each fewer slots than that; under `Excess`
            // none queues more than it weighs. Every other vertex is reached by a queued slot.
            let per_weight = if measure == Measure::Excess { 2 } else { width.max(3) };
            let most = width.max(3).saturating_mul(per_weight).min(layout.slot_count().into())
                as usize
                + QUEUED_AT_ONCE;
            if self.ranks.len() < most {
                (self.half_edges, self.ranks) =
                    (memory::filled(most, 0)?, memory::filled(most, 0)?);
            }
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

    /// Called before some attempts. Signposts help where a few hubs make up the width.
    pub(super) fn prepare(
        &mut self,
        layout: &Layout,
        mates: &Mates,
        attempts: u64,
        control: &mut Control,
    ) -> Result<()> {
        let helped = SIGNPOSTED_WIDTH..=4 * weight(self.line, layout.owner(0).degree);
        if self.active && helped.contains(&self.width) {
            self.signposts.renew(layout, mates, attempts, control)?;
        }
        Ok(())
    }

    /// The test in full for the edges at two slots, but for those already `passed`.
    #[inline(never)]
    pub(super) fn admits(
        &mut self,
        layout: &Layout,
        mates: &Mates,
        slots: [u32; 2],
        mut passed: [bool; 2],
    ) -> bool {
        let weigh = |degree| weight(self.line, degree);
        for (passed, slot) in passed.iter_mut().zip(slots) {
            *passed = *passed || self.signposts.find_weight(layout, mates, slot, self.width, weigh);
        }
        (passed[0] || self.passes(layout, mates, slots[0]))
            && (passed[1] || self.passes(layout, mates, slots[1]))
    }

    #[inline(always)]
    fn passes(&mut self, layout: &Layout, mates: &Mates, slot: u32) -> bool {
        let mate = mates.slots()[slot as usize];
        if slot.min(mate) >= self.leaf_start {
            return 2 * weight(self.line, 1) >= self.width;
        }
        let mut flood = Flood {
            half_edges: &mut self.half_edges,
            ranks: &mut self.ranks,
            seen: &mut self.seen,
            queued: 0,
            visited: 0,
            degree_sum: 0,
            total: 0,
        };
        // A vertex of this degree settles it under either measure, so no long list is ever queued.
        let (width, line, long_list) = (self.width, self.line, self.width.max(3));
        let (mut arrival, mut expanded) = (slot, 0);
        let passed = 'search: loop {
            let vertex = layout.owner(arrival);
            let gain = weight(line, vertex.degree);
            if gain >= width || u64::from(vertex.degree) >= long_list {
                break true;
            }
            prefetch(mates.slots(), vertex.start as usize);
            flood.visit(vertex, arrival, gain);
            if flood.total >= width {
                break true;
            }
            // The other end goes second: its list is in cache too.
            if flood.visited == 1 {
                arrival = mate;
                continue;
            }
            arrival = loop {
                let Some(&next) = flood.half_edges[..flood.queued].get(expanded) else {
                    self.census.record(flood.total, flood.degree_sum / 2);
                    break 'search false;
                };
                expanded += 1;
                let mate = mates.slots()[next as usize];
                if mate < self.skipped_start {
                    break mate;
                }
                // A leaf has one edge, so it is met once and leads nowhere.
                flood.degree_sum += 1;
                flood.total += weight(line, 1);
                if flood.total >= width {
                    break 'search true;
                }
            };
        };
        for &rank in &flood.ranks[..flood.visited] {
            flood.seen[rank as usize / 64] = 0;
        }
        passed
    }
}

/// A breadth-first search over half-edges. Its steps have no branch that depends on the graph,
/// since nothing could predict one.
struct Flood<'a> {
    half_edges: &'a mut [u32],
    ranks: &'a mut [u32],
    seen: &'a mut [u64],
    queued: usize,
    visited: usize,
    degree_sum: u64,
    total: u64,
}

impl Flood<'_> {
    /// Counts a vertex that was reached through its slot `arrival`, and queues its other slots,
    /// unless it has been seen.
    #[inline(always)]
    fn visit(&mut self, vertex: Vertex, arrival: u32, weight: u64) {
        let word = &mut self.seen[vertex.rank as usize / 64];
        let is_new = !*word >> (vertex.rank % 64) & 1;
        *word |= 1 << (vertex.rank % 64);
        self.ranks[self.visited] = vertex.rank;
        self.visited += is_new as usize;
        self.total += is_new * weight;
        self.degree_sum += is_new * u64::from(vertex.degree);

        let onward = is_new as usize * (vertex.degree as usize - 1);
        let mut written = 0;
        loop {
            let block = &mut self.half_edges[self.queued + written..][..QUEUED_AT_ONCE];
            for (entry, lane) in block.iter_mut().zip(0..) {
                let slot = vertex.start.wrapping_add(written as u32 + lane);
                *entry = slot.wrapping_add((slot >= arrival).into());
            }
            written += QUEUED_AT_ONCE;
            if written >= onward {
                break;
            }
        }
        self.queued += onward;
    }
}
