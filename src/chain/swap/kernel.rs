//! The hot loop: attempts at swapping two edges.
//!
//! An attempt draws two slots. If they hold the edges a–b and c–d, it makes them a–d and c–b,
//! unless that gives a loop, a repeated edge or a component that fails the isolation test.
//!
//! Attempts move through four stages, a batch apart, so that every cache line is on its way before
//! it is needed: *draw* picks the slots, *plan* reads their mates and works out what to check,
//! *fetch* asks for that memory, *commit* checks and writes. A plan that an earlier commit has
//! outdated is made again, so the result is that of one attempt at a time.

use super::hub_pairs::{self, HubPairs};
use super::isolation::Isolation;
use super::layout::Layout;
use super::mates::Mates;
use super::plan::{A, B, C, D, NEW_EDGES, Plans};
use super::source::{BATCH, Source};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory::prefetch;
use crate::base::rng::Rng;
use crate::chain::processor::{InstructionSet, LINE, Lanes, Task, Words};
use crate::chain::run::Account;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Made,
    Refused,
    /// The plan was for edges that have changed since.
    OutOfDate,
}

/// The parts of a chain that attempts work on, all of one layout.
pub(super) struct Kernel<'a, S> {
    layout: &'a Layout,
    mates: &'a mut Mates,
    hubs: &'a mut HubPairs,
    isolation: &'a mut Isolation,
    source: &'a mut S,
    rng: &'a mut Rng,
    /// The swaps made and refused so far.
    made: Account,
}

impl<S: Source> Task for Kernel<'_, S> {
    const IS_WIDE: bool = true;

    #[inline(always)]
    fn run(&mut self, lanes: impl Lanes, _: impl Words, trials: u64) -> u64 {
        let lowest = self.layout.owner(self.source.lowest_slot()).rank;
        match (
            self.hubs.map.has_hubs_from(lowest),
            S::NEEDS_ISOLATION || self.isolation.is_active(),
        ) {
            (false, true) => self.pipeline::<false, true>(lanes, trials as usize),
            (true, true) => self.pipeline::<true, true>(lanes, trials as usize),
            _ if S::NEEDS_ISOLATION => unreachable!(),
            (false, false) => self.pipeline::<false, false>(lanes, trials as usize),
            (true, false) => self.pipeline::<true, false>(lanes, trials as usize),
        }
        self.made.accepted
    }
}

impl<'a, S: Source> Kernel<'a, S> {
    /// # Safety
    /// All parts must have been built from `layout`.
    pub(super) unsafe fn new(
        layout: &'a Layout,
        mates: &'a mut Mates,
        hubs: &'a mut HubPairs,
        isolation: &'a mut Isolation,
        source: &'a mut S,
        rng: &'a mut Rng,
    ) -> Self {
        Self { layout, mates, hubs, isolation, source, rng, made: Account::default() }
    }

    /// Makes the attempts of a source that has at most this many, and counts them itself.
    pub(super) fn exhaust(mut self, most: u64, instructions: InstructionSet) -> Account {
        instructions.run(&mut self, most);
        self.made
    }

    /// Makes this many attempts. Now and then, `report` is told of the swaps so far.
    pub(super) fn attempt(
        mut self,
        attempts: u64,
        instructions: InstructionSet,
        report: impl Fn(u64, &mut Control) -> Result<()>,
        control: &mut Control,
    ) -> Result<Account> {
        // A wide isolation test makes each attempt slower.
        let chunk = ((1 << 22) / self.isolation.width().max(64)).max(1);
        for done in (0..attempts).step_by(chunk as usize) {
            let count = chunk.min(attempts - done);
            report(self.made.accepted, control)?;
            self.isolation.prepare(self.layout, self.mates, count, control)?;
            instructions.run(&mut self, count);
        }
        Ok(Account { trials: attempts, ..self.made })
    }

    #[inline(always)]
    fn pipeline<const HUBS: bool, const ISOLATE: bool>(
        &mut self,
        lanes: impl Lanes,
        attempts: usize,
    ) {
        let (map, shortcut) = (self.hubs.map, self.isolation.shortcut());
        let mut ring = [Plans::<BATCH>::new(); 4];
        let [mut drawing, mut planning, mut fetching, mut committing] = ring.each_mut();
        // How many attempts each stage holds. Unused places keep old slots, which are harmless.
        let (mut undrawn, mut held) = (attempts, [0; 3]);
        self.source.begin(attempts, self.rng);
        if attempts <= BATCH / 2 {
            // Too few to wait for three stages: with no plan, each gets a fresh one at once.
            let drawn = self.source.fill(committing, attempts, self.rng);
            (committing.slots[D], undrawn, held) = ([u32::MAX; BATCH], 0, [0, 0, drawn]);
        }
        while undrawn > 0 || held != [0; 3] {
            let mut local = self.rng.clone();
            let drawn = self.source.fill(drawing, undrawn.min(BATCH), &mut local);
            *self.rng = local;

            // One loop serves all stages: bursts of prefetches would wait for each other.
            for k in 0..BATCH {
                prefetch(self.mates.slots(), drawing.slots[S::FIRST][k] as usize);
                prefetch(self.mates.slots(), drawing.slots[C][k] as usize);
                // SAFETY: every drawn slot in the ring is 0 or was drawn below the slot count.
                unsafe { planning.find_ends(k, S::FIRST, self.layout, self.mates) };
                prefetch(self.mates.slots(), planning.slots[S::FIRST ^ 1][k] as usize);
                prefetch(self.mates.slots(), planning.slots[D][k] as usize);
                self.prefetch_checks::<HUBS>(fetching, k);
                if k < held[2] {
                    // SAFETY: these plans were completed two steps ago, or are out of date.
                    unsafe { self.carry_out::<HUBS, ISOLATE>(lanes, committing, k) };
                }
            }
            planning.derive::<HUBS, ISOLATE>(map, shortcut);
            undrawn = if drawn < BATCH { 0 } else { undrawn - drawn };
            held = [drawn, held[0], held[1]];
            (drawing, planning, fetching, committing) = (committing, drawing, planning, fetching);
        }
    }

    /// Carries out attempt `k`, with a fresh plan if its own is out of date.
    ///
    /// # Safety
    /// As for [`Self::commit`].
    #[inline(always)]
    unsafe fn carry_out<const HUBS: bool, const ISOLATE: bool>(
        &mut self,
        lanes: impl Lanes,
        plans: &Plans<BATCH>,
        k: usize,
    ) {
        let planned = [plans.slots[S::FIRST][k], plans.slots[C][k]];
        let Some(drawn) = self.source.due(plans.places[k], planned, self.rng) else { return };
        let (mut slots, mut may_retry) = (drawn, S::TRIES_BOTH_WAYS);
        // SAFETY: the caller's promise; a fresh plan has drawn slots too, and is completed.
        unsafe {
            let mut outcome = match drawn == planned {
                true => self.commit::<BATCH, HUBS, ISOLATE>(lanes, plans, k),
                false => Outcome::OutOfDate,
            };
            while outcome == Outcome::OutOfDate || (outcome == Outcome::Refused && may_retry) {
                if outcome == Outcome::Refused {
                    (slots[1], may_retry) = (self.mates.get(slots[1]), false);
                }
                let mut fresh = Plans::<1>::new();
                ([fresh.slots[S::FIRST][0], fresh.slots[C][0]], fresh.places[0]) =
                    (slots, plans.places[k]);
                fresh.find_ends(0, S::FIRST, self.layout, self.mates);
                fresh.derive::<HUBS, ISOLATE>(self.hubs.map, self.isolation.shortcut());
                outcome = self.commit::<1, HUBS, ISOLATE>(lanes, &fresh, 0);
            }
            self.source.end_turn(self.mates.get(slots[0]));
        }
    }

    #[inline(always)]
    fn prefetch_checks<const HUBS: bool>(&self, plans: &Plans<BATCH>, k: usize) {
        for probes in &plans.probes {
            prefetch(self.mates.slots(), probes.lines[0][k] as usize);
            prefetch(self.mates.slots(), probes.lines[1][k] as usize);
        }
        if HUBS {
            for cells in &plans.cells {
                prefetch(&self.hubs.cells, cells[k] as usize);
            }
        }
    }

    /// Carries out attempt `k`, if its plan is up to date.
    ///
    /// # Safety
    /// The drawn slots must be in bounds, and a plan that is up to date must be complete.
    #[inline(always)]
    unsafe fn commit<const N: usize, const HUBS: bool, const ISOLATE: bool>(
        &mut self,
        lanes: impl Lanes,
        plans: &Plans<N>,
        k: usize,
    ) -> Outcome {
        let (a, b, c, d) =
            (plans.slots[A][k], plans.slots[B][k], plans.slots[C][k], plans.slots[D][k]);
        // SAFETY: every slot, line and cell below is taken from the plans.
        unsafe {
            let [first, mate] = if S::FIRST == A { [a, b] } else { [b, a] };
            if self.mates.get(first) != mate || self.mates.get(c) != d {
                return Outcome::OutOfDate;
            }
            let (mut refused, mut passed) = (plans.void[k], [true; 2]);
            for (probes, passed) in plans.probes.iter().zip(&mut passed) {
                let low = self.mates.line_at(probes.lines[0][k]);
                let high = self.mates.line_at(probes.lines[1][k]);
                let (start, len) = (probes.other_start[k], probes.other_degree[k]);
                refused |= (lanes.within(low, start, len) | lanes.within(high, start, len) << LINE)
                    & probes.lanes[k];
                if ISOLATE {
                    let end = self.isolation.witness_end(probes.shortfall[k]);
                    let heavy = lanes.within(low, 0, end) | lanes.within(high, 0, end) << LINE;
                    *passed = heavy & probes.witness_lanes[k] != 0;
                }
            }
            if ISOLATE {
                self.made.isolated += u64::from(plans.joins_leaves[k] & u32::from(refused == 0));
                refused |= plans.joins_leaves[k];
            }
            if refused != 0 {
                return Outcome::Refused;
            }
            let cells = self.hubs.cells.as_mut_ptr();
            if HUBS {
                for (edge, [u, v]) in NEW_EDGES.into_iter().enumerate() {
                    let cell = plans.cells[edge][k];
                    if hub_pairs::may_hold(*cells.add(cell as usize), plans.marks[edge][k] as u8)
                        && (self.hubs.map.is_exact(cell)
                            || self.joined(lanes, plans.slots[u][k], plans.slots[v][k]))
                    {
                        return Outcome::Refused;
                    }
                }
            }
            self.mates.join([[a, d], [c, b]]);
            if !(passed[0] & passed[1])
                && !self.isolation.admits(self.layout, self.mates, [a, c], passed)
            {
                self.mates.join([[a, b], [c, d]]);
                self.made.isolated += 1;
                return Outcome::Refused;
            }
            if HUBS {
                for edge in 0..4 {
                    let mark = plans.marks[edge][k] as u8;
                    let change = if edge < 2 { mark } else { mark.wrapping_neg() };
                    hub_pairs::add(&mut *cells.add(plans.cells[edge][k] as usize), change);
                }
            }
        }
        self.source.follow(plans.places[k], [d, b]);
        self.made.accepted += 1;
        Outcome::Made
    }

    /// Whether the owners of two slots are joined, by a scan of the shorter list.
    #[inline(always)]
    fn joined(&self, lanes: impl Lanes, i: u32, j: u32) -> bool {
        self.mates.adjacent(lanes, self.layout.owner(i.max(j)), self.layout.owner(i.min(j)))
    }
}
