//! Trials that reverse a directed triangle, without which switches of two arcs miss some digraphs.
//!
//! A triangle is looked for by following a random arc with another. That finds it with a chance
//! that depends on its out-degrees alone, so it is as likely to be reversed again. The chance is small
//! where degrees are high, so the *anchored* triangles, which the degrees single out and which only
//! such a trial can reverse, are also tried directly.
//!
//! Where reciprocity is kept, an arc bars its own reverse, and no series of switches need make
//! a → b → c → d into a → c → b → d. Half of the trials then do so.

use super::exchange::{Room, room};
use super::keep::Pacer;
use super::network::{End, List, Network};
use super::state::State;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::pieces::Pieces;

/// One trial in 32 is a reversal; from this many arcs on, where each waits for memory, one in 256.
/// Classes get in each other's way, and with them it is one in 8.
const MANY_ARCS: usize = 1 << 14;

pub(super) struct Reversal {
    /// A power of 2.
    period: u64,
    anchored: Vec<[u32; 3]>,
    /// The chance that a trial takes one of them, times the number of arcs.
    anchored_share: usize,
}

impl Reversal {
    pub(super) fn new(network: &Network, pieces: &Pieces) -> Result<Self> {
        let mut anchored = Vec::new();
        pieces.lone_triangles().try_for_each(|corners| memory::push(&mut anchored, corners))?;
        let period = match network.edge_count() {
            _ if network.classes.is_some() => 8,
            ..MANY_ARCS => 32,
            _ => 256,
        };
        // So each is tried about once in two trials an arc.
        let anchored_share = (period as usize / 2 * anchored.len()).min(network.edge_count() / 2);
        Ok(Self { period, anchored, anchored_share })
    }

    /// Draws whether a trial is to be a reversal.
    #[inline(always)]
    pub(super) fn is_due(&self, rng: &mut Rng) -> bool {
        rng.bits() & (self.period - 1) == 0
    }

    /// One trial. `slot` is a uniformly drawn slot of a source.
    #[inline(never)]
    pub(super) fn attempt(&self, state: &mut State, slot: u32, pacer: &mut Pacer) -> Result<bool> {
        let Some(arcs) = self.propose(state, slot) else { return Ok(false) };
        pacer.spend(arcs.iter().map(|arc| state.network.degree(arc[0].vertex) as usize).sum())?;
        state.change.rotate(arcs);
        state.try_change(false, pacer)
    }

    /// Three arcs of one class, each of which starts where the one before ends.
    fn propose(&self, state: &mut State, slot: u32) -> Option<[[End; 2]; 3]> {
        let State { network, change, rng, .. } = state;
        change.clear();
        // A draw of its own: which arc a slot holds is part of the state.
        let draw = match self.anchored_share {
            0 => usize::MAX,
            _ => rng.below(network.first_slots) as usize,
        };
        let is_path = network.keeps_reciprocity() && rng.bits() & 1 == 0;
        let mut next = |[_, end]: [End; 2]| {
            let List { start, len } = network.onward(end);
            (len > 0).then(|| network.ends(start + rng.below(len)))
        };
        let [first, second] = if draw < self.anchored_share {
            let [a, b, c] = self.anchored[draw % self.anchored.len()];
            let [b, c] = if network.edges.contains([a, b]) { [b, c] } else { [c, b] };
            [network.find([a, b])?, network.find([b, c])?]
        } else {
            [network.ends(slot), next(network.ends(slot))?]
        };
        let [a, b, c] = [first[0], second[0], second[1]].map(|end| end.vertex);
        if is_path && draw >= self.anchored_share {
            let third = next(second)?;
            let d = third[1].vertex;
            match room(network, [a, b, d, c]) {
                _ if a == c || a == d || b == d => return None,
                Room::Barred => return None,
                Room::Held([w, x, y, z]) => change.rotate([[w, x], [y, z]]),
                Room::Free => {}
            }
            return Some([first, second, third]);
        }
        let arcs = [network.find([c, a])?, first, second];
        arcs.iter().all(|arc| network.class(arc[0]) == network.class(first[0])).then_some(arcs)
    }
}
