//! Swaps on the rows' lists of columns: two slots exchange their columns, unless that gives a loop or
//! a repeated edge. Short lists are scanned, and the edges of long ones are also in a hash set.
//!
//! **Guarantee:** asymptotic. For fixed slots an attempt is its own inverse.
//! **Cost:** a cache line or two for each slot, which are asked for ahead of time.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory::prefetch;
use crate::base::rng::Rng;
use crate::chain::edge_set::EdgeSet;
use crate::chain::pieces::Shape;
use crate::chain::processor::{InstructionSet, LINE, Lanes, Task, Words};
use crate::chain::run::{Account, Chain, in_batches};
use crate::chain::swap::{Draw, Layout, Lines, SHORT_LIST, Vertex};
use crate::chain::sweep::{Stretch, Sweeper};
use crate::graph::Edge;

/// The attempts between a draw and the look at its slots, and between that and the swap.
const LAG: usize = 16;
/// A scan of a longer list costs more than a lookup and two updates of the set.
const LONGEST_SCAN: u32 = 128;
/// With up to this many slots, lists and set stay in cache, and a branch to fetch them is wasted.
const CACHED_SLOTS: u32 = 1 << 17;

pub(in crate::chain) struct ListSwaps<'a> {
    shape: Shape<'a>,
    layout: Layout,
    columns: Lines,
    /// The edges of the long rows, whose slots are those before `long_end`.
    of_long_rows: EdgeSet,
    long_end: u32,
    draw: Draw,
    /// In a sweep, the slot whose turn is next.
    turn: Option<u32>,
    rng: Rng,
    pub(in crate::chain) instructions: InstructionSet,
}

/// An attempt that waits for its memory.
#[derive(Clone, Copy, Default)]
struct Waiting {
    slots: [u32; 2],
    rows: [Vertex; 2],
}

impl<'a> ListSwaps<'a> {
    pub(in crate::chain) fn new(
        shape: Shape<'a>,
        edges: Vec<Edge>,
        draw: Draw,
        rng: Rng,
        control: &mut Control,
    ) -> Result<Self> {
        let layout = Layout::new(&shape.rows.degrees)?;
        let mut columns = Lines::zeros(layout.slot_count(), control)?;
        shape.list_columns(&edges, &mut columns, control)?;
        drop(edges);
        let (long_end, long_rows) = layout.boundary(u64::from(LONGEST_SCAN) + 1);
        let mut of_long_rows = EdgeSet::new(long_end as usize, control)?;
        for Vertex { rank, start, degree } in layout.vertices().take(long_rows as usize) {
            for slot in start as usize..(start + degree) as usize {
                control.tick(slot)?;
                of_long_rows.prefetch([rank, *columns.get(slot + LAG).unwrap_or(&0)]);
                of_long_rows.insert([rank, columns[slot]]);
            }
        }
        let instructions = InstructionSet::best();
        Ok(Self {
            shape,
            layout,
            columns,
            of_long_rows,
            long_end,
            draw,
            turn: None,
            rng,
            instructions,
        })
    }

    #[inline(always)]
    fn pipeline<const FETCHES: bool>(&mut self, lanes: impl Lanes, trials: usize) -> u64 {
        let (mut ring, mut accepted) = ([Waiting::default(); 2 * LAG], 0);
        for step in 0..trials + 2 * LAG {
            if step >= 2 * LAG {
                accepted += u64::from(self.attempt(lanes, ring[step % (2 * LAG)]));
            }
            if step < trials {
                ring[step % (2 * LAG)] = self.draw::<FETCHES>();
            }
            if FETCHES {
                self.prefetch_lookups(&ring[(step + LAG) % (2 * LAG)]);
            }
        }
        accepted
    }

    #[inline(always)]
    fn draw<const FETCHES: bool>(&mut self) -> Waiting {
        let slots = match &mut self.turn {
            Some(next) => {
                let slot = std::mem::replace(next, *next + 1);
                [slot, slot + self.rng.below(self.layout.slot_count() - slot)]
            }
            None => self.layout.draw(self.draw, &mut self.rng),
        };
        let rows = [self.layout.owner(slots[0]), self.layout.owner(slots[1])];
        for side in (0..2).filter(|_| FETCHES) {
            let Vertex { rank, start, degree } = rows[side];
            self.shape.prefetch_twin(rank as usize);
            // Whether a row is short is a coin toss, so only those of several lines take a branch.
            for slot in [slots[side], start, start + degree - 1] {
                prefetch(&self.columns, slot as usize);
            }
            if (2 * LINE..=LONGEST_SCAN).contains(&degree) {
                for slot in (start + LINE..start + degree).step_by(LINE as usize) {
                    prefetch(&self.columns, slot as usize);
                }
            }
        }
        Waiting { slots, rows }
    }

    #[inline(always)]
    fn prefetch_lookups(&self, Waiting { slots, rows }: &Waiting) {
        for row in rows.iter().filter(|row| row.start < self.long_end) {
            for slot in slots {
                self.of_long_rows.prefetch([row.rank, self.columns[*slot as usize]]);
            }
        }
    }

    #[inline(always)]
    fn bars(&self, lanes: impl Lanes, row: Vertex, column: u32) -> bool {
        let has = match row.degree {
            ..=SHORT_LIST => self.columns.short_holds(lanes, row, column),
            _ if row.start < self.long_end => self.of_long_rows.contains([row.rank, column]),
            _ => self.columns.holds(lanes, row, column, 1),
        };
        has | (self.shape.twin(row.rank as usize) == Some(column))
    }

    #[inline(always)]
    fn attempt(&mut self, lanes: impl Lanes, Waiting { slots: [i, j], rows }: Waiting) -> bool {
        let old = [self.columns[i as usize], self.columns[j as usize]];
        if self.bars(lanes, rows[0], old[1]) | self.bars(lanes, rows[1], old[0]) {
            return false;
        }
        for side in (0..2).filter(|&side| rows[side].start < self.long_end) {
            self.of_long_rows.remove([rows[side].rank, old[side]]);
            self.of_long_rows.insert([rows[side].rank, old[1 - side]]);
        }
        (self.columns[i as usize], self.columns[j as usize]) = (old[1], old[0]);
        true
    }
}

impl Task for ListSwaps<'_> {
    #[inline(always)]
    fn run(&mut self, lanes: impl Lanes, _: impl Words, trials: u64) -> u64 {
        match self.layout.slot_count() > CACHED_SLOTS {
            true => self.pipeline::<true>(lanes, trials as usize),
            false => self.pipeline::<false>(lanes, trials as usize),
        }
    }
}

impl Chain for ListSwaps<'_> {
    fn advance(&mut self, trials: u64, control: &mut Control) -> Result<Account> {
        let instructions = self.instructions;
        in_batches(trials, 1 << 15, control, |count| instructions.run(self, count))
    }

    fn into_edges(self: Box<Self>, control: &mut Control) -> Result<Vec<Edge>> {
        drop(self.of_long_rows);
        self.shape.listed_edges(&self.columns, control)
    }
}

impl Sweeper for ListSwaps<'_> {
    fn sweep(&mut self, Stretch { places, .. }: Stretch, _: &mut Control) -> Result<Account> {
        let (instructions, trials) = (self.instructions, places.len() as u64);
        self.turn = Some(places.start);
        let accepted = instructions.run(self, trials);
        self.turn = None;
        Ok(Account::of_trials(trials, accepted))
    }

    fn reorder(&mut self, [i, j]: [u32; 2]) {
        self.columns.swap(i as usize, j as usize);
    }
}
