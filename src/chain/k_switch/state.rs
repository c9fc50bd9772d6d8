//! What the moves of a walk work on.

use super::change::Change;
use super::keep::{Judge, Pacer};
use super::network::{End, Network};
use crate::base::error::Result;
use crate::base::rng::Rng;
use crate::graph::Edge;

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

    /// Starts a change that needs the places a–d and c–b, and leaves a–b and c–d. Returns whether they
    /// are free, or held by edges of one class that can go the other way.
    #[inline(always)]
    pub(super) fn make_room(&mut self, [a, b, c, d]: [u32; 4]) -> bool {
        let Self { network, change, .. } = self;
        change.clear();
        let both_ways = network.keeps_reciprocity();
        let holder = |[u, v]: Edge| {
            network.find([u, v]).or_else(|| both_ways.then(|| network.find([v, u]))?)
        };
        match [holder([a, d]), holder([c, b])] {
            [Some(p), Some(q)] => {
                change.rotate([p, q]);
                network.class(p[0]) == network.class(q[0])
                    && (p[0].vertex == a) == (q[0].vertex == c)
            }
            [p, q] => p.is_none() && q.is_none(),
        }
    }

    /// Tries to make a–b and c–d, of one class, into a–d and c–b.
    #[inline(always)]
    pub(super) fn try_within_class<const JUDGED: bool>(
        &mut self,
        ends @ [a, b, c, d]: [End; 4],
        pacer: &mut Pacer,
    ) -> Result<bool> {
        let vertices @ [u, v, w, x] = ends.map(|end| end.vertex);
        if u == w || u == x || v == w || v == x || !self.make_room(vertices) {
            return Ok(false);
        }
        let Self { network, change, .. } = self;
        let holder = change.firsts.first().copied();
        if holder.is_some_and(|end| end.vertex == u && network.class(end) == network.class(a)) {
            return Ok(false);
        }
        change.rotate([[a, b], [c, d]]);
        if JUDGED {
            return self.try_change(false, pacer);
        }
        if network.keeps_reciprocity() {
            change.mirror(network);
        }
        change.shifts().for_each(|(_, old, _)| network.edges.remove(network.normal(old)));
        change.shifts().for_each(|(_, _, new)| network.edges.insert(network.normal(new)));
        change.apply(network);
        Ok(true)
    }
}
