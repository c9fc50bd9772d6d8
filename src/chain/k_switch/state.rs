//! What the moves of a walk work on.

use super::change::Change;
use super::keep::{Judge, Pacer};
use super::network::{End, Network};
use crate::base::error::Result;
use crate::base::rng::Rng;

/// The graph, and what it takes to try a change on it.
pub(super) struct State {
    pub(super) network: Network,
    pub(super) judge: Judge,
    pub(super) change: Change,
    pub(super) rng: Rng,
}

impl State {
    /// Makes the change at hand, if it is allowed.
    #[inline]
    pub(super) fn try_change(&mut self, is_latest_pair: bool, pacer: &mut Pacer) -> Result<bool> {
        let Self { network, judge, change, .. } = self;
        Ok(change.resolve(network) && judge.decide(network, change, is_latest_pair, pacer)?)
    }

    /// Tries to give each edge the second end of the next.
    pub(super) fn try_rotation(
        &mut self,
        edges: &[[End; 2]],
        is_latest_pair: bool,
        pacer: &mut Pacer,
    ) -> Result<bool> {
        self.change.clear();
        edges.iter().for_each(|&edge| self.change.take(edge));
        self.change.new_seconds.rotate_left(1);
        self.try_change(is_latest_pair, pacer)
    }
}
