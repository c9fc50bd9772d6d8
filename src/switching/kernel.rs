//! The hot loop: attempts at swapping two random edges.
//!
//! An attempt draws two slots. If they hold the edges a–b and c–d, it makes them a–d and c–b,
//! unless that gives a loop, a repeated edge or a component that fails the isolation test.
//!
//! Attempts move through three stages, a batch apart, so that every cache line is on its way
//! before it is needed: *draw* picks the slots, *plan* reads their mates and works out what to
//! check, *commit* checks and writes. A plan that an earlier commit has outdated is made again, so
//! the result is that of one attempt at a time.

use std::hint::select_unpredictable as select;

use super::hub_pairs::{self, CellMap, HubPairs, SHORT_LIST};
use super::isolation::Isolation;
use super::lanes::{InstructionSet, LINE, Lanes, Portable};
use super::layout::{Layout, Vertex};
use super::mates::Mates;
use crate::memory::prefetch;
use crate::rng::Rng;

const BATCH: usize = 16;

/// How a run of attempts ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub(crate) attempts: u64,
    pub(crate) swaps: u64,
    /// Swaps that kept the graph simple, but failed the isolation test.
    pub(crate) isolated: u64,
}

impl std::ops::AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        self.attempts += other.attempts;
        self.swaps += other.swaps;
        self.isolated += other.isolated;
    }
}

/// The parts of a chain that attempts work on. All must have been built from `layout`.
pub(super) struct Kernel<'a> {
    pub(super) layout: &'a Layout,
    pub(super) mates: &'a mut Mates,
    pub(super) hubs: &'a mut HubPairs,
    pub(super) isolation: &'a mut Isolation,
}

/// The checks for one new edge. One scan of one short list serves both of them.
#[derive(Clone, Copy, Default)]
struct Probe {
    /// Slots in the first and the last cache line of the list.
    first: u32,
    last: u32,
    /// The list's slots within those two lines, less the slot being swapped.
    lanes: u32,
    /// The slots of the other end: a mate among them means that the edge exists.
    other_start: u32,
    other_degree: u32,
    /// A mate below this passes the isolation test.
    heavy_end: u32,
    /// Non-zero if the ends pass the isolation test alone.
    settled: u32,
}

#[derive(Clone, Copy, Default)]
struct Plan {
    slots: [u32; 2],
    mates: [u32; 2],
    /// A loop, or an edge that is there already because the two share an end.
    void: bool,
    probes: [Probe; 2],
    /// The hub counters of the two new edges, then of the two old ones.
    cells: [u32; 4],
}

impl Kernel<'_> {
    pub(super) fn run(&mut self, set: InstructionSet, rng: &mut Rng, attempts: usize) -> Tally {
        assert!(self.layout.slot_count() > 0 && self.mates.slots().len() >= self.layout.slot_count() as usize);
        match set {
            InstructionSet::Portable => self.specialise(Portable, rng, attempts),
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `lanes` proves that the processor has the features.
            InstructionSet::Avx2(lanes) => unsafe { self.run_avx2(lanes, rng, attempts) },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: as above.
            InstructionSet::Avx512(lanes) => unsafe { self.run_avx512(lanes, rng, attempts) },
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2,bmi1,bmi2")]
    fn run_avx2(&mut self, lanes: impl Lanes, rng: &mut Rng, attempts: usize) -> Tally {
        self.specialise(lanes, rng, attempts)
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2,bmi1,bmi2,avx512f,avx512bw,avx512dq,avx512vl")]
    fn run_avx512(&mut self, lanes: impl Lanes, rng: &mut Rng, attempts: usize) -> Tally {
        self.specialise(lanes, rng, attempts)
    }

    #[inline(always)]
    fn specialise(&mut self, lanes: impl Lanes, rng: &mut Rng, attempts: usize) -> Tally {
        match (self.hubs.map.has_hubs(), self.isolation.is_active()) {
            (false, false) => self.pipeline::<false, false>(lanes, rng, attempts),
            (false, true) => self.pipeline::<false, true>(lanes, rng, attempts),
            (true, false) => self.pipeline::<true, false>(lanes, rng, attempts),
            (true, true) => self.pipeline::<true, true>(lanes, rng, attempts),
        }
    }

    #[inline(always)]
    fn pipeline<const HUBS: bool, const ISOLATE: bool>(
        &mut self,
        lanes: impl Lanes,
        rng: &mut Rng,
        attempts: usize,
    ) -> Tally {
        let map = self.hubs.map;
        let mut tally = Tally { attempts: attempts as u64, ..Tally::default() };
        let mut drawn = [[[0; 2]; BATCH]; 2];
        let mut plans = [[Plan::default(); BATCH]; 2];
        let size = |step: usize, lag: usize| {
            step.checked_sub(lag).map_or(0, |batch| attempts.saturating_sub(batch * BATCH).min(BATCH))
        };
        for step in 0..attempts.div_ceil(BATCH) + 2 {
            let (now, before) = (step % 2, 1 - step % 2);
            let mut local = rng.clone();
            for slots in &mut drawn[now][..size(step, 0)] {
                *slots = local.two_below(self.layout.slot_count());
                prefetch(self.mates.slots(), slots[0] as usize);
                prefetch(self.mates.slots(), slots[1] as usize);
            }
            *rng = local;
            for (plan, &slots) in plans[before].iter_mut().zip(&drawn[before][..size(step, 1)]) {
                // SAFETY: the slots were drawn below the slot count.
                *plan = unsafe { self.plan::<HUBS, ISOLATE>(map, slots) };
            }
            for plan in &mut plans[now][..size(step, 2)] {
                // SAFETY: the plan was made by `plan`, one step ago.
                unsafe { self.commit::<HUBS, ISOLATE>(lanes, plan, &mut tally) };
            }
        }
        tally
    }

    /// # Safety
    /// Both slots must be below the slot count.
    #[inline(always)]
    unsafe fn plan<const HUBS: bool, const ISOLATE: bool>(&self, map: CellMap, [i, j]: [u32; 2]) -> Plan {
        // SAFETY: the caller vouches for `i` and `j`, and `Mates` for their mates.
        let (mates, a, b, c, d) = unsafe {
            let mates = [self.mates.get(i), self.mates.get(j)];
            let a = self.layout.owner_unchecked(i);
            let b = self.layout.owner_unchecked(mates[0]);
            let c = self.layout.owner_unchecked(j);
            (mates, a, b, c, self.layout.owner_unchecked(mates[1]))
        };
        prefetch(self.mates.slots(), mates[0] as usize);
        prefetch(self.mates.slots(), mates[1] as usize);
        let void = (a.rank == d.rank) | (c.rank == b.rank) | (a.rank == c.rank) | (b.rank == d.rank);
        let probes = [
            self.probe::<HUBS, ISOLATE>((a, i), (d, mates[1])),
            self.probe::<HUBS, ISOLATE>((c, j), (b, mates[0])),
        ];
        let mut cells = [0; 4];
        if HUBS {
            cells = [map.cell(a, d, 0), map.cell(c, b, 1), map.cell(a, b, 2), map.cell(c, d, 3)];
            for cell in cells {
                prefetch(&self.hubs.counters, cell as usize);
            }
        }
        Plan { slots: [i, j], mates, void, probes, cells }
    }

    #[inline(always)]
    fn probe<const HUBS: bool, const ISOLATE: bool>(
        &self,
        (u, u_slot): (Vertex, u32),
        (v, v_slot): (Vertex, u32),
    ) -> Probe {
        // The longer list, if it is short, has the better chance of a heavy neighbour.
        let longer_is_short = !HUBS || u.degree.max(v.degree) <= SHORT_LIST;
        let scan_u = (u_slot < v_slot) == longer_is_short;
        let (first, degree) = (select(scan_u, u.start, v.start), select(scan_u, u.degree, v.degree));
        let (other_start, other_degree) = (u.start ^ v.start ^ first, u.degree ^ v.degree ^ degree);
        let slot = select(scan_u, u_slot, v_slot);
        let short = !HUBS || degree <= SHORT_LIST;
        let (first, len) = (select(short, first, slot), select(short, degree, 1));
        let last = first + len - 1;
        prefetch(self.mates.slots(), first as usize);
        prefetch(self.mates.slots(), last as usize);
        let lanes = (((1 << len) - 1) ^ (1 << (slot - first))) << (first % LINE);
        let (settled, heavy_end) =
            if ISOLATE { self.isolation.shortcut(u.degree, v.degree) } else { (true, 0) };
        Probe { first, last, lanes, other_start, other_degree, heavy_end, settled: settled.into() }
    }

    /// # Safety
    /// `plan` must come from [`Self::plan`], whose slots and cells are all in bounds.
    #[inline(always)]
    unsafe fn commit<const HUBS: bool, const ISOLATE: bool>(
        &mut self,
        lanes: impl Lanes,
        plan: &mut Plan,
        tally: &mut Tally,
    ) {
        let [i, j] = plan.slots;
        // SAFETY: every slot and cell below is taken from the plan.
        unsafe {
            if (self.mates.get(i) ^ plan.mates[0]) | (self.mates.get(j) ^ plan.mates[1]) != 0 {
                self.replan::<HUBS, ISOLATE>(plan);
            }
            let [mate_i, mate_j] = plan.mates;
            let (mut refused, mut passed) = (u32::from(plan.void), [true; 2]);
            for (probe, passed) in plan.probes.iter().zip(&mut passed) {
                let (low, high) = (self.mates.line_of(probe.first), self.mates.line_of(probe.last));
                refused |= probe.lanes
                    & (lanes.within(low, probe.other_start, probe.other_degree)
                        | lanes.within(high, probe.other_start, probe.other_degree) << LINE);
                if ISOLATE {
                    let heavy = lanes.within(low, 0, probe.heavy_end)
                        | lanes.within(high, 0, probe.heavy_end) << LINE;
                    *passed = (heavy & probe.lanes) | probe.settled != 0;
                }
            }
            if refused != 0 {
                return;
            }
            if HUBS {
                let suspect = [0, 1].map(|edge| {
                    let cell = plan.cells[edge];
                    (cell >= hub_pairs::SCRATCH_CELLS) & (*self.hubs.counters.get_unchecked(cell as usize) != 0)
                });
                if (suspect[0] | suspect[1])
                    && (suspect[0] && self.hubs_joined(lanes, plan.cells[0], i, mate_j)
                        || suspect[1] && self.hubs_joined(lanes, plan.cells[1], j, mate_i))
                {
                    return;
                }
            }
            self.mates.join(i, mate_j);
            self.mates.join(j, mate_i);
            if !(passed[0] & passed[1]) && !self.isolation.admits(self.layout, self.mates, [i, j], passed) {
                self.mates.join(i, mate_i);
                self.mates.join(j, mate_j);
                tally.isolated += 1;
                return;
            }
            if HUBS {
                let counters = self.hubs.counters.as_mut_ptr();
                hub_pairs::raise(&mut *counters.add(plan.cells[0] as usize));
                hub_pairs::raise(&mut *counters.add(plan.cells[1] as usize));
                hub_pairs::lower(&mut *counters.add(plan.cells[2] as usize));
                hub_pairs::lower(&mut *counters.add(plan.cells[3] as usize));
            }
            tally.swaps += 1;
        }
    }

    /// # Safety
    /// As for [`Self::commit`].
    #[cold]
    unsafe fn replan<const HUBS: bool, const ISOLATE: bool>(&self, plan: &mut Plan) {
        // SAFETY: the slots come from a plan.
        *plan = unsafe { self.plan::<HUBS, ISOLATE>(self.hubs.map, plan.slots) };
    }

    /// Whether the hubs that own two slots are joined, given that their counter is not zero.
    #[inline(always)]
    fn hubs_joined(&self, lanes: impl Lanes, cell: u32, i: u32, j: u32) -> bool {
        self.hubs.map.is_exact(cell)
            || self.mates.adjacent(lanes, self.layout.owner(i.max(j)), self.layout.owner(i.min(j)))
    }
}
