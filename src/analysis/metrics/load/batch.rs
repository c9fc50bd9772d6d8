//! The loads from 16 sources at once, a lane for each.
//!
//! Where distances are short, the 16 searches reach a vertex at only two or three distances, so
//! they share most scans of its list and most waits for memory. Each stretch of a level is first
//! sifted, without branches, for the edges on shortest paths, whose far ends can then be prefetched.

use super::shares::{edge_share, path_share};
use crate::analysis::metrics::ranked::{Ranked, WorkCounter};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory::{self, prefetch_address};
use crate::graph::Adjacency;

pub(super) const LANES: usize = 16;
/// A bit for each lane.
type Mask = u16;
/// Deeper searches share little. Up to here, no count of paths can overflow.
const MOST_LEVELS: usize = 30;
/// The steps that are sifted before they are taken, and how far ahead of its use one is prefetched.
const STRETCH: usize = 2048;
const AHEAD: usize = 12;

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Lanes([f64; LANES]);

/// For each four bits of a mask, a word of that bit for each.
const SPREAD: [[u64; 4]; 16] = {
    let (mut table, mut entry) = ([[0; 4]; 16], 0);
    while entry < 64 {
        table[entry / 4][entry % 4] = ((entry as u64 / 4) >> (entry % 4) & 1).wrapping_neg();
        entry += 1;
    }
    table
};

impl Lanes {
    /// With 0 in the other lanes.
    #[inline(always)]
    fn only(&self, mask: Mask) -> Self {
        Self(std::array::from_fn(|lane| {
            let keep = SPREAD[usize::from(mask >> (lane / 4 * 4) & 15)][lane % 4];
            f64::from_bits(self.0[lane].to_bits() & keep)
        }))
    }

    #[inline(always)]
    fn add(&mut self, other: &Self) {
        self.0 = std::array::from_fn(|lane| self.0[lane] + other.0[lane]);
    }

    #[inline(always)]
    fn dot(&self, other: &Self) -> f64 {
        let product = |lane: usize| self.0[lane] * other.0[lane];
        let sums: [f64; 4] = std::array::from_fn(|lane| {
            (product(lane) + product(lane + 4)) + (product(lane + 8) + product(lane + 12))
        });
        (sums[0] + sums[2]) + (sums[1] + sums[3])
    }
}

#[inline(always)]
fn prefetch(values: &[Lanes], step: &Step) {
    let lanes = values.as_ptr().wrapping_add(step.to as usize).cast::<f64>();
    prefetch_address(lanes);
    prefetch_address(lanes.wrapping_add(LANES / 2));
}

/// A vertex, and the searches that reach it at the distance of its level.
type Arrival = (u32, Mask);

/// An edge that leads these searches one step further.
#[derive(Clone, Copy, Default)]
struct Step {
    to: u32,
    slot: u32,
    mask: Mask,
}

#[derive(Default)]
struct Sieve {
    steps: Vec<Step>,
    /// Where the steps of each vertex of the stretch end.
    ends: Vec<usize>,
}

impl Sieve {
    /// Finds the steps from some first vertices of `level` to those that are `open` to the same
    /// searches, and splits these vertices off.
    fn sift<'a>(
        &mut self,
        lists: &Adjacency,
        level: &mut &'a [Arrival],
        open: &[Mask],
        counter: &mut WorkCounter,
        control: &mut Control,
    ) -> Result<&'a [Arrival]> {
        let (steps, mut len) = (&mut self.steps[..], 0);
        self.ends.clear();
        for &(vertex, searches) in level.iter().take(STRETCH) {
            let list = lists.neighbours(vertex);
            counter.add(list.len(), control)?;
            for (&to, slot) in list.iter().zip(lists.offsets()[vertex as usize]..) {
                let mask = searches & open[to as usize];
                steps[len] = Step { to, slot, mask };
                len += usize::from(mask != 0);
            }
            self.ends.push(len);
            if len >= STRETCH {
                break;
            }
        }
        let sifted;
        (sifted, *level) = level.split_at(self.ends.len());
        Ok(sifted)
    }
}

#[derive(Default)]
pub(super) struct Batch {
    /// For each vertex and search, first the number of shortest paths to it; on the way back, what
    /// each of them carries to it and beyond.
    values: Vec<Lanes>,
    /// On the way out, the searches that have not reached a vertex.
    unseen: Vec<Mask>,
    /// The searches that reach a vertex one level further out than the one at hand.
    further: Vec<Mask>,
    /// Level after level, each by rising vertex, and where each level starts and the last one ends.
    arrivals: Vec<Arrival>,
    bounds: Vec<usize>,
    sieve: Sieve,
}

fn reset<T: Clone>(items: &mut Vec<T>, len: usize, value: T, control: &mut Control) -> Result<()> {
    if items.len() == len {
        return memory::refill(items, value, control);
    }
    memory::filled_watched(len, value, control).map(|filled| *items = filled)
}

impl Batch {
    /// Adds to the load of each slot of the lists, or returns false if the searches go too deep.
    /// `sources` rise.
    pub(super) fn add_loads(
        &mut self,
        graph: &Ranked,
        sources: &[u32],
        loads: &mut [f64],
        control: &mut Control,
    ) -> Result<bool> {
        self.start(&graph.forward, sources, control)?;
        while self.step_out(&graph.forward, control)? {
            if self.bounds.len() > MOST_LEVELS {
                return Ok(false);
            }
        }
        for distance in (0..self.bounds.len() - 1).rev() {
            self.step_back(graph, distance, loads, control)?;
        }
        Ok(true)
    }

    fn start(&mut self, lists: &Adjacency, sources: &[u32], control: &mut Control) -> Result<()> {
        let n = lists.vertex_count();
        reset(&mut self.values, n, Lanes::default(), control)?;
        reset(&mut self.unseen, n, Mask::MAX, control)?;
        reset(&mut self.further, n, 0, control)?;
        if self.sieve.steps.is_empty() {
            let longest = lists.offsets().windows(2).map(|list| list[1] - list[0]).max();
            let room = STRETCH.min(lists.targets().len()) + longest.unwrap_or(0) as usize + AHEAD;
            self.sieve.steps = memory::filled(room, Step::default())?;
            self.sieve.ends = memory::with_capacity(STRETCH.min(n))?;
        }
        memory::reuse(&mut self.arrivals, LANES)?;
        for (lane, &source) in sources.iter().enumerate() {
            self.values[source as usize].0[lane] = 1.0;
            self.unseen[source as usize] &= !(1 << lane);
            self.arrivals.push((source, 1 << lane));
        }
        memory::reuse(&mut self.bounds, MOST_LEVELS + 1)?;
        self.bounds.extend([0, sources.len()]);
        Ok(())
    }

    /// Counts the paths to the next level, and returns whether there is one.
    fn step_out(&mut self, lists: &Adjacency, control: &mut Control) -> Result<bool> {
        let (values, further) = (&mut self.values[..], &mut self.further[..]);
        let mut level = &self.arrivals[self.bounds[self.bounds.len() - 2]..];
        let mut counter = WorkCounter::default();
        while !level.is_empty() {
            let sifted = self.sieve.sift(lists, &mut level, &self.unseen, &mut counter, control)?;
            let (steps, mut start) = (&self.sieve.steps[..], 0);
            for (&(vertex, _), &end) in sifted.iter().zip(&self.sieve.ends) {
                for at in std::mem::replace(&mut start, end)..end {
                    prefetch(values, &steps[at + AHEAD]);
                    let Step { to, mask, .. } = steps[at];
                    let paths = values[vertex as usize].only(mask);
                    values[to as usize].add(&paths);
                    further[to as usize] |= mask;
                }
            }
        }
        let before = self.arrivals.len();
        for (vertex, (searches, unseen)) in further.iter_mut().zip(&mut self.unseen).enumerate() {
            if *searches != 0 {
                control.tick(self.arrivals.len())?;
                *unseen &= !*searches;
                memory::push(&mut self.arrivals, (vertex as u32, std::mem::take(searches)))?;
            }
        }
        let found = self.arrivals.len() > before;
        self.bounds.extend(found.then_some(self.arrivals.len()));
        Ok(found)
    }

    /// Shares out the paths that leave the level at `distance`.
    fn step_back(
        &mut self,
        graph: &Ranked,
        distance: usize,
        loads: &mut [f64],
        control: &mut Control,
    ) -> Result<()> {
        let whole = &self.arrivals[self.bounds[distance]..self.bounds[distance + 1]];
        let of_edge = edge_share(graph.is_directed(), distance as u32);
        let of_path = path_share(graph.is_directed(), distance as u32);
        let (values, mut level, mut counter) =
            (&mut self.values[..], whole, WorkCounter::default());
        while !level.is_empty() {
            let sifted = self.sieve.sift(
                &graph.forward,
                &mut level,
                &self.further,
                &mut counter,
                control,
            )?;
            let (steps, mut start) = (&self.sieve.steps[..], 0);
            for (&(vertex, searches), &end) in sifted.iter().zip(&self.sieve.ends) {
                let paths = values[vertex as usize];
                let mut onward = Lanes(paths.0.map(|paths| 1.0 / (paths * of_path))).only(searches);
                for at in std::mem::replace(&mut start, end)..end {
                    prefetch(values, &steps[at + AHEAD]);
                    let Step { to, slot, mask } = steps[at];
                    let carried = values[to as usize].only(mask);
                    loads[slot as usize] += of_edge * paths.dot(&carried);
                    onward.add(&carried);
                }
                onward.add(&paths.only(!searches));
                values[vertex as usize] = onward;
            }
        }
        memory::refill(&mut self.further, 0, control)?;
        whole.iter().for_each(|&(vertex, searches)| self.further[vertex as usize] = searches);
        Ok(())
    }
}
