//! Trials that reverse a directed triangle, without which switches of two arcs miss some digraphs.
//!
//! A triangle is looked for by following a random arc with another. That finds it with a chance
//! that depends on its out-degrees alone, so it is as likely to be turned back. The chance is small
//! where degrees are high, so the *anchored* triangles, which the degrees single out and which only
//! a reversal can turn, are also tried directly.

use super::keep::Pacer;
use super::network::Network;
use super::state::State;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::pieces::Pieces;

/// One trial in 32 is a reversal; from this many arcs on, where each waits for memory, one in 256.
const MANY_ARCS: usize = 1 << 14;

pub(super) struct Reversal {
    /// A power of 2.
    period: u64,
    anchored: Vec<[u32; 3]>,
    /// A trial draws one of as many lots as there are arcs; these stand for anchored triangles.
    anchored_lots: usize,
}

impl Reversal {
    pub(super) fn new(network: &Network, pieces: &Pieces) -> Result<Self> {
        let mut anchored = Vec::new();
        pieces.lone_triangles().try_for_each(|corners| memory::push(&mut anchored, corners))?;
        let period = if network.edge_count() < MANY_ARCS { 32 } else { 256 };
        // So each is tried about once in two trials an arc.
        let anchored_lots = (period as usize / 2 * anchored.len()).min(network.edge_count() / 2);
        Ok(Self { period, anchored, anchored_lots })
    }

    /// Draws whether a trial is to be a reversal.
    #[inline(always)]
    pub(super) fn is_due(&self, rng: &mut Rng) -> bool {
        rng.bits() & (self.period - 1) == 0
    }

    /// One trial. `slot` is a uniformly drawn slot of a source.
    #[inline(never)]
    pub(super) fn attempt(&self, state: &mut State, slot: u32, pacer: &mut Pacer) -> Result<bool> {
        let network = &state.network;
        // A draw of its own: which arc a slot holds is part of the state.
        let lot = match self.anchored_lots {
            0 => usize::MAX,
            _ => state.rng.below(network.first_slots) as usize,
        };
        let [a, b, c] = if lot < self.anchored_lots {
            let [a, b, c] = self.anchored[lot % self.anchored.len()];
            if network.edges.contains([a, b]) { [a, b, c] } else { [a, c, b] }
        } else {
            let [a, b] = network.ends(slot).map(|end| end.vertex);
            let onward = network.out_list(b);
            if onward.len == 0 {
                return Ok(false);
            }
            [a, b, network.slots[(onward.start + state.rng.below(onward.len)) as usize].neighbour]
        };
        let arcs = [[c, a], [a, b], [b, c]];
        if !arcs
            .iter()
            .all(|&[u, v]| network.edges.contains([u, v]) && !network.edges.contains([v, u]))
        {
            return Ok(false);
        }
        let ends = arcs.map(|[u, v]| {
            let list = network.out_list(u);
            let place = network.members(list).take_while(|&target| target != v).count();
            network.ends(list.start + place as u32)
        });
        pacer.spend([a, b, c].map(|vertex| network.degree(vertex) as usize).iter().sum())?;
        state.try_rotation(&ends, false, pacer)
    }
}
