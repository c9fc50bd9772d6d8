//! Trials for k ≥ 3: k different edges, each from a random end if it has no direction, and a
//! uniform permutation of their second ends within each class.
//!
//! The same first ends and the inverse permutation undo a switch, and are as likely. The identity
//! is among the permutations, so the chain may stay put, and every smaller switch is included.

use super::change::Change;
use super::keep::Pacer;
use super::network::{End, Network};
use super::state::State;
use crate::base::error::Result;
use crate::base::memory::{self, prefetch};

const RING: usize = 32;

pub(super) struct WideSwitch {
    k: usize,
    /// Slots drawn ahead of their use, so that they can be prefetched.
    ring: [u32; RING],
    cursor: usize,
    /// A bit for the lower slot of each edge in the trial at hand.
    chosen: Vec<u64>,
}

impl WideSwitch {
    /// `k` is at most the number of edges, a mutual pair that is kept counted as one.
    pub(super) fn new(state: &mut State, k: usize) -> Result<Self> {
        let first_slots = state.network.first_slots;
        let chosen = memory::filled((first_slots as usize).div_ceil(64), 0)?;
        let ring = std::array::from_fn(|_| state.rng.below(first_slots));
        Ok(Self { k, ring, cursor: 0, chosen })
    }

    /// Returns how many trials were accepted.
    pub(super) fn run(&mut self, state: &mut State, trials: u64, pacer: &mut Pacer) -> Result<u64> {
        let mut accepted = 0;
        for _ in 0..trials {
            self.take_edges(state, pacer)?;
            let State { network, change, rng, .. } = state;
            let Change { firsts, old_seconds, new_seconds, .. } = change;
            let mut shuffle = |seconds: &mut [End]| {
                (1..seconds.len())
                    .for_each(|at| seconds.swap(at, rng.below(at as u32 + 1) as usize));
            };
            if network.classes.is_some() {
                firsts.sort_unstable_by_key(|&first| (network.class(first), first.slot));
                old_seconds.splice(.., firsts.iter().map(|first| network.ends(first.slot)[1]));
                new_seconds.copy_from_slice(old_seconds);
                new_seconds
                    .chunk_by_mut(|&a, &b| network.class(a) == network.class(b))
                    .for_each(shuffle);
            } else {
                shuffle(new_seconds);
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
            let ends = network.ends(std::mem::replace(&mut self.ring[self.cursor], drawn));
            let halfway = self.ring[(self.cursor + RING / 2) % RING];
            prefetch(&network.slots, drawn as usize);
            network.prefetch_mate(halfway);
            self.cursor = (self.cursor + 1) % RING;
            let lower = lower_slot(network, ends);
            let (word, bit) = (&mut self.chosen[lower / 64], 1 << (lower % 64));
            if *word & bit == 0 {
                *word |= bit;
                change.take(ends);
            }
        }
        for (&first, &second) in change.firsts.iter().zip(&change.old_seconds) {
            self.chosen[lower_slot(network, [first, second]) / 64] = 0;
        }
        Ok(())
    }
}

/// The same from either end of an edge, and for both arcs of a mutual pair that is kept.
#[inline(always)]
fn lower_slot(network: &Network, [first, second]: [End; 2]) -> usize {
    first.slot.min(network.twin(second).unwrap_or(second).slot) as usize
}
