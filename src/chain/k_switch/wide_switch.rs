//! Trials for k ≥ 3: k different edges, each turned a random way if it has no direction, and a
//! uniform permutation of their second ends.
//!
//! The same first ends and the inverse permutation undo a switch, and are as likely. The identity
//! is among the permutations, so the chain may stay put, and every smaller switch is included.

use super::keep::Pacer;
use super::state::State;
use crate::base::error::Result;
use crate::base::memory::{self, prefetch};

const RING: usize = 32;

pub(super) struct WideSwitch {
    k: usize,
    /// Slots drawn ahead of their use, so that they can be prefetched.
    ring: [u32; RING],
    turn: usize,
    /// A bit for the lower slot of each edge in the trial at hand.
    taken: Vec<u64>,
}

impl WideSwitch {
    /// `k` is at most the number of edges.
    pub(super) fn new(state: &mut State, k: usize) -> Result<Self> {
        let first_slots = state.network.first_slots;
        let taken = memory::filled((first_slots as usize).div_ceil(64), 0)?;
        Ok(Self { k, ring: std::array::from_fn(|_| state.rng.below(first_slots)), turn: 0, taken })
    }

    /// Returns how many trials were accepted.
    pub(super) fn run(&mut self, state: &mut State, trials: u64, pacer: &mut Pacer) -> Result<u64> {
        let mut accepted = 0;
        for _ in 0..trials {
            self.take_edges(state, pacer)?;
            let seconds = &mut state.change.new_seconds;
            for place in 1..seconds.len() {
                seconds.swap(place, state.rng.below(place as u32 + 1) as usize);
            }
            accepted += u64::from(state.try_change(false, pacer)?);
        }
        Ok(accepted)
    }

    fn take_edges(&mut self, state: &mut State, pacer: &mut Pacer) -> Result<()> {
        let State { network, change, rng, .. } = state;
        change.clear();
        while change.firsts.len() < self.k {
            pacer.spend(4)?;
            let drawn = rng.below(network.first_slots);
            let ends = network.ends(std::mem::replace(&mut self.ring[self.turn], drawn));
            let halfway = self.ring[(self.turn + RING / 2) % RING];
            prefetch(&network.slots, drawn as usize);
            network.prefetch_mate(halfway);
            self.turn = (self.turn + 1) % RING;
            let lower = ends[0].slot.min(ends[1].slot) as usize;
            let (word, bit) = (&mut self.taken[lower / 64], 1 << (lower % 64));
            if *word & bit == 0 {
                *word |= bit;
                change.take(ends);
            }
        }
        for (first, second) in change.firsts.iter().zip(&change.old_seconds) {
            self.taken[first.slot.min(second.slot) as usize / 64] = 0;
        }
        Ok(())
    }
}
