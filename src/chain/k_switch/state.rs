//! What the moves of a walk work on.

use super::change::Change;
use super::keep::{Judge, Pacer};
use super::network::Network;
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
        if network.classes.is_none() {
            let is_another = change.resolve(network) && !change.added.is_empty();
            return Ok(is_another && judge.decide(network, change, is_latest_pair, pacer)?);
        }
        change.mirror(network);
        let makes_mutual = |change: &Change| {
            let mut singles = change.shifts().filter(|&(first, ..)| network.twin(first).is_none());
            singles.any(|(_, _, [u, v])| change.leaves_edge(network, [v, u]))
        };
        if !change.resolve(network) || (network.keeps_reciprocity() && makes_mutual(change)) {
            return Ok(false);
        }
        if change.added.is_empty() {
            // Edges only exchange their classes, which no constraint can tell.
            change.apply(network);
        } else if !judge.decide(network, change, false, pacer)? {
            return Ok(false);
        }
        let mut is_another = false;
        for (first, old, _) in change.shifts() {
            if network.find(old).is_none_or(|[end, _]| network.class(end) != network.class(first)) {
                network.edges.note_removal(network.normal(old));
                is_another = true;
            }
        }
        Ok(is_another)
    }
}
