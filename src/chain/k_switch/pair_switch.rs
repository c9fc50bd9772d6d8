//! The hot loop for k = 2: trials that make a–b and c–d into a–d and c–b.
//!
//! The two slots are drawn with replacement, which gives the chain its chance of staying put. Where
//! joint degrees are kept, a switch is valid only if it exchanges ends of equal degree, so the
//! second slot is drawn from those of the first one's degree; likewise from its block, where the
//! degrees cut the graph into blocks, and from its class. Slots never change owner, so in each case the chance of a
//! draw is the same in every graph.
//!
//! Draws are made well ahead, so that the memory they need can be asked for in stages. The stages
//! are only hints: a trial reads the graph as it is when its turn comes.

use super::exchange::try_switch;
use super::keep::Pacer;
use super::network::{End, Network};
use super::reversal::Reversal;
use super::state::State;
use crate::base::error::Result;
use crate::base::memory::{self, prefetch};
use crate::base::rng::Rng;

/// The trials between one stage and the next.
const LAG: usize = 16;
const RING: usize = 4 * LAG;
/// A graph with fewer edges stays in the cache.
const CACHED_EDGES: usize = 1 << 13;
const GROUP_TABLE_BITS: u32 = 12;

#[derive(Clone, Copy, Default)]
struct Draw {
    slots: [u32; 2],
    is_reversal: bool,
}

/// Draws two slots of one group, or two members of one class.
struct Groups {
    /// 0, and then where each group ends.
    bounds: Vec<u32>,
    /// The group of the first slot of each stretch of `2^shift`.
    of_stretch: Vec<u32>,
    shift: u32,
}

impl Groups {
    fn new(ends: &[u32]) -> Result<Self> {
        let slot_count = ends.last().copied().unwrap_or(0);
        let shift = (u32::BITS - slot_count.leading_zeros()).saturating_sub(GROUP_TABLE_BITS);
        let group = |stretch: u32| ends.partition_point(|&end| end <= stretch << shift) as u32;
        let mut bounds = memory::filled(ends.len() + 1, 0)?;
        bounds[1..].copy_from_slice(ends);
        let of_stretch = memory::collect((0..slot_count.div_ceil(1 << shift)).map(group))?;
        Ok(Self { bounds, of_stretch, shift })
    }

    #[inline(always)]
    fn draw(&self, count: u32, rng: &mut Rng) -> [u32; 2] {
        let slot = rng.below(count);
        let mut group = self.of_stretch[(slot >> self.shift) as usize] as usize;
        while slot >= self.bounds[group + 1] {
            group += 1;
        }
        [slot, self.bounds[group] + rng.below(self.bounds[group + 1] - self.bounds[group])]
    }
}

pub(super) struct PairSwitch {
    ring: [Draw; RING],
    cursor: usize,
    groups: Option<Groups>,
    reversal: Option<Reversal>,
}

impl PairSwitch {
    pub(super) fn new(state: &mut State, reversal: Option<Reversal>) -> Result<Self> {
        let network = &state.network;
        let ends = network.classes.as_ref().map_or(&network.group_ends, |classes| &classes.ends);
        let groups =
            (network.by_degree || network.has_groups()).then(|| Groups::new(ends)).transpose()?;
        let mut this = Self { ring: [Draw::default(); RING], cursor: 0, groups, reversal };
        this.ring = std::array::from_fn(|_| this.draw(&state.network, &mut state.rng));
        Ok(this)
    }

    #[inline(always)]
    fn draw(&self, network: &Network, rng: &mut Rng) -> Draw {
        if self.reversal.as_ref().is_some_and(|reversal| reversal.is_due(rng)) {
            return Draw { slots: [rng.below(network.first_slots); 2], is_reversal: true };
        }
        let slots = match (&self.groups, &network.classes) {
            (None, _) => rng.two_below(network.first_slots),
            (Some(groups), None) => groups.draw(network.slots.len() as u32, rng),
            (Some(groups), Some(classes)) => {
                let [first, second] = groups.draw(network.first_slots, rng);
                [classes.members[first as usize], classes.members[second as usize]]
            }
        };
        Draw { slots, is_reversal: false }
    }

    /// Returns how many trials were accepted.
    pub(super) fn run(&mut self, state: &mut State, trials: u64, pacer: &mut Pacer) -> Result<u64> {
        // Draws by degree leave nothing for the check of joint degrees to refuse.
        let judged = state.judge.check_count() > usize::from(state.network.by_degree);
        let pipeline = match (judged, state.network.classes.is_some()) {
            (false, false) => Self::pipeline::<false, false>,
            (true, false) => Self::pipeline::<true, false>,
            (false, true) => Self::pipeline::<false, true>,
            (true, true) => Self::pipeline::<true, true>,
        };
        pipeline(self, state, trials, pacer)
    }

    fn pipeline<const JUDGED: bool, const CLASSES: bool>(
        &mut self,
        state: &mut State,
        trials: u64,
        pacer: &mut Pacer,
    ) -> Result<u64> {
        let mut accepted = 0;
        for _ in 0..trials {
            let network = &state.network;
            let drawn = self.draw(network, &mut state.rng);
            let due = std::mem::replace(&mut self.ring[self.cursor % RING], drawn);
            if network.edge_count() >= CACHED_EDGES {
                self.prefetch::<JUDGED, CLASSES>(network, drawn);
            }
            self.cursor = (self.cursor + 1) % RING;
            accepted += u64::from(match &self.reversal {
                Some(reversal) if due.is_reversal => {
                    reversal.attempt(state, due.slots[0], pacer)?
                }
                _ => try_switch::<JUDGED, CLASSES>(state, ends(&state.network, due.slots), pacer)?,
            });
        }
        Ok(accepted)
    }

    #[inline(always)]
    fn prefetch<const JUDGED: bool, const CLASSES: bool>(&self, network: &Network, drawn: Draw) {
        let ahead = |stages: usize| self.ring[(self.cursor + stages * LAG) % RING].slots;
        for (new, older) in drawn.slots.into_iter().zip(ahead(3)) {
            prefetch(&network.slots, new as usize);
            network.prefetch_mate(older);
        }
        let [a, b, c, d] = ends(network, ahead(2));
        for [u, v] in [[a, d], [c, b], [a, b], [c, d]] {
            network.edges.prefetch(network.normal([u.vertex, v.vertex]));
            if CLASSES
                && let Some(classes) = &network.classes
                && classes.keeps_reciprocity()
            {
                network.edges.prefetch([v.vertex, u.vertex]);
                [u, v].iter().for_each(|end| prefetch(&classes.twins, end.slot as usize));
            }
        }
        if JUDGED {
            network.edges.prefetch(network.normal([b.vertex, d.vertex]));
            network.prefetch_list_bounds([a.vertex, b.vertex]);
            network.prefetch_list_bounds([c.vertex, d.vertex]);
            let [a, b, c, d] = ends(network, ahead(1));
            network.prefetch_lists([a.vertex, b.vertex]);
            network.prefetch_lists([c.vertex, d.vertex]);
        }
    }
}

/// The ends a, b, c and d. In a digraph, a and c are the sources whichever ends were drawn.
#[inline(always)]
fn ends(network: &Network, slots: [u32; 2]) -> [End; 4] {
    let ([a, b], [c, d]) = (network.ends(slots[0]), network.ends(slots[1]));
    if network.is_directed() && slots[0] >= network.first_slots {
        [b, a, d, c]
    } else {
        [a, b, c, d]
    }
}
