//! Trials that reverse a directed triangle, without which switches of two arcs miss some digraphs.
//!
//! A triangle is looked for by following a random arc with another. That finds it with a chance
//! that depends on its out-degrees alone, so it is as likely to be turned back. The chance is small
//! where degrees are high, so the *anchored* triangles, which the degrees single out and which only
//! a reversal can turn, are also tried directly.

use super::keep::Meter;
use super::network::Network;
use super::walk::State;
use crate::degrees::anchored_triangles;
use crate::error::Result;
use crate::memory;

/// A trial draws one of as many lots as there are arcs; this many stand for each anchored triangle.
const LOTS_PER_ANCHORED: usize = 16;

pub(super) struct Reversal {
    anchored: Vec<[u32; 3]>,
    anchored_lots: usize,
}

impl Reversal {
    pub(super) fn new(network: &Network) -> Result<Self> {
        let degrees = |side: usize| {
            (0..network.vertex_count as u32).map(move |v| network.both_lists(v)[side].len)
        };
        let anchored =
            anchored_triangles(&memory::collect(degrees(0))?, &memory::collect(degrees(1))?)?;
        let anchored_lots = (LOTS_PER_ANCHORED * anchored.len()).min(network.edge_count() / 2);
        Ok(Self { anchored, anchored_lots })
    }

    /// One trial. `slot` is a uniformly drawn slot of a source.
    #[inline(never)]
    pub(super) fn attempt(&self, state: &mut State, slot: u32, meter: &mut Meter) -> Result<bool> {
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
        meter.spend([a, b, c].map(|vertex| network.degree(vertex) as usize).iter().sum())?;
        state.try_rotation(&ends, true, meter)
    }
}
