//! What a batch of attempts has to check, worked out ahead of time.
//!
//! An attempt has four *ends*: its edges are a–b and c–d, and a or b is drawn with c. It
//! would make the *new edges* a–d and c–b. The arrays here run over the attempts of a batch, and
//! the loops over them have no branches, so the compiler turns them into vector code.

use std::hint::select_unpredictable as select;

use super::hub_pairs::{CellMap, SHORT_LIST};
use super::isolation::Shortcut;
use super::layout::Layout;
use super::mates::Mates;
use crate::chain::processor::LINE;

pub(super) const A: usize = 0;
pub(super) const B: usize = 1;
pub(super) const C: usize = 2;
pub(super) const D: usize = 3;
pub(super) const NEW_EDGES: [[usize; 2]; 2] = [[A, D], [C, B]];
/// The new edges, then the old ones.
const ALL_EDGES: [[usize; 2]; 4] = [[A, D], [C, B], [A, B], [C, D]];

/// The checks for one new edge. One scan of one short list serves them all.
#[derive(Clone, Copy)]
pub(super) struct Probes<const N: usize> {
    /// The first slots of the first and the last cache line of the list.
    pub(super) lines: [[u32; N]; 2],
    /// The list's slots within those two lines, less the one being swapped.
    pub(super) lanes: [u32; N],
    /// The slots of the other end: a mate among them means that the edge exists.
    pub(super) other_start: [u32; N],
    pub(super) other_degree: [u32; N],
    /// The weight that the two ends lack to pass the isolation test.
    pub(super) shortfall: [u32; N],
    /// Where to look for a neighbour that makes it up; everywhere, if they lack nothing.
    pub(super) witness_lanes: [u32; N],
}

#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub(super) struct Plans<const N: usize> {
    pub(super) slots: [[u32; N]; 4],
    /// Non-zero if the ends alone refuse the swap: two of them are the same vertex.
    pub(super) void: [u32; N],
    /// 1 if the isolation test refuses it, because it would join two leaves.
    pub(super) joins_leaves: [u32; N],
    pub(super) probes: [Probes<N>; 2],
    /// The hub cells and marks of the new edges, then of the old ones.
    pub(super) cells: [[u32; N]; 4],
    pub(super) marks: [[u32; N]; 4],
    /// Where the drawn slots stand in their source, if that has places.
    pub(super) places: [[u32; 2]; N],
    ranks: [[u32; N]; 4],
    starts: [[u32; N]; 4],
    degrees: [[u32; N]; 4],
}

impl<const N: usize> Plans<N> {
    #[inline(always)]
    pub(super) fn new() -> Self {
        let (row, rows) = ([0; N], [[0; N]; 4]);
        let probes = Probes {
            lines: [row; 2],
            lanes: row,
            other_start: row,
            other_degree: row,
            shortfall: row,
            witness_lanes: row,
        };
        Self {
            slots: rows,
            places: [[0; 2]; N],
            ranks: rows,
            starts: rows,
            degrees: rows,
            void: row,
            joins_leaves: row,
            probes: [probes; 2],
            cells: rows,
            marks: rows,
        }
    }

    /// Reads the mates of the slots drawn for attempt `k`, which are `first` and C, and finds its
    /// four ends.
    ///
    /// # Safety
    /// The drawn slots must be below the slot count, and `mates` built from `layout`.
    #[inline(always)]
    pub(super) unsafe fn find_ends(
        &mut self,
        k: usize,
        first: usize,
        layout: &Layout,
        mates: &Mates,
    ) {
        for [drawn, opposite] in [[first, first ^ 1], [C, D]] {
            // SAFETY: the caller's promise.
            let mate = unsafe { mates.get(self.slots[drawn][k]) };
            self.slots[opposite][k] = mate;
            for (end, slot) in [(drawn, self.slots[drawn][k]), (opposite, mate)] {
                // SAFETY: as above; a mate is a slot too.
                let vertex = unsafe { layout.owner_unchecked(slot) };
                (self.ranks[end][k], self.starts[end][k]) = (vertex.rank, vertex.start);
                self.degrees[end][k] = vertex.degree;
            }
        }
    }

    /// Fills in the rest from the ends. Every line and cell it names is in bounds.
    #[inline(always)]
    pub(super) fn derive<const HUBS: bool, const ISOLATE: bool>(
        &mut self,
        map: CellMap,
        shortcut: Shortcut,
    ) {
        for k in 0..N {
            let [a, b, c, d] =
                [self.ranks[A][k], self.ranks[B][k], self.ranks[C][k], self.ranks[D][k]];
            self.void[k] = u32::from((a == c) | (a == d) | (b == c) | (b == d));
            if ISOLATE {
                let is_leaf = |end: usize| self.degrees[end][k] == 1;
                let joins = (is_leaf(A) & is_leaf(D)) | (is_leaf(C) & is_leaf(B));
                self.joins_leaves[k] = u32::from(joins & shortcut.parts_leaves());
            }
        }
        self.derive_probes::<HUBS, ISOLATE, 0>(shortcut);
        self.derive_probes::<HUBS, ISOLATE, 1>(shortcut);
        if HUBS {
            for (edge, [u, v]) in ALL_EDGES.into_iter().enumerate() {
                let (first, second) = (self.ranks[u], self.ranks[v]);
                for k in 0..N {
                    (self.cells[edge][k], self.marks[edge][k]) =
                        map.locate(first[k], second[k], edge as u32);
                }
            }
        }
    }

    #[inline(always)]
    fn derive_probes<const HUBS: bool, const ISOLATE: bool, const EDGE: usize>(
        &mut self,
        shortcut: Shortcut,
    ) {
        let ([u, v], probes) = (NEW_EDGES[EDGE], &mut self.probes[EDGE]);
        for k in 0..N {
            let (slots, starts, degrees) = (&self.slots, &self.starts, &self.degrees);
            // The longer list, if it is short, has the better chance of a heavy neighbour.
            let longer_is_short = !HUBS | (degrees[u][k].max(degrees[v][k]) <= SHORT_LIST);
            let scan_u = (slots[u][k] < slots[v][k]) == longer_is_short;
            let slot = select(scan_u, slots[u][k], slots[v][k]);
            let start = select(scan_u, starts[u][k], starts[v][k]);
            let degree = select(scan_u, degrees[u][k], degrees[v][k]);
            probes.other_start[k] = starts[u][k] ^ starts[v][k] ^ start;
            probes.other_degree[k] = degrees[u][k] ^ degrees[v][k] ^ degree;

            // Between two hubs nothing is scanned.
            let short = !HUBS | (degree <= SHORT_LIST);
            let (first, len) = (select(short, start, slot), select(short, degree, 1));
            probes.lines[0][k] = first / LINE * LINE;
            probes.lines[1][k] = (first + len - 1) / LINE * LINE;
            // Even without `HUBS`, a plan that will never be carried out may have met one.
            let bit = |place: u32| 1u32.wrapping_shl(place);
            let lanes = ((bit(len) - 1) ^ bit(slot - first)) << (first % LINE);
            probes.lanes[k] = lanes;
            if ISOLATE {
                // Two leaves that change places leave every component as heavy as it was.
                let of_leaves =
                    (degrees[A][k] | degrees[C][k] == 1) | (degrees[B][k] | degrees[D][k] == 1);
                let shortfall =
                    select(of_leaves, 0, shortcut.shortfall(degrees[u][k], degrees[v][k]));
                probes.shortfall[k] = shortfall;
                probes.witness_lanes[k] = select(shortfall == 0, u32::MAX, lanes);
            }
        }
    }
}
