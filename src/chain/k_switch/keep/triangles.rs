//! The number of triangles (the paper's C1 and C3): a switch makes as many as it breaks.
//!
//! The triangles on an edge u→v are the vertices in both the in-list of u and the out-list of v.
//! They are found by marking one list and scanning the other or, if one is far longer, by looking
//! up the members of the shorter in the set of edges. So a hub costs no more than its partner.

use super::check::{Check, Pacer};
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::k_switch::change::{Change, holds};
use crate::chain::k_switch::network::{End, List, Network};
use crate::graph::Edge;

/// A lookup in the set of edges costs about as much as marking this many vertices.
const LOOKUP_COST: usize = 16;
/// Up to this length, comparing every pair of members is the fastest.
const TINY_LIST: u32 = 4;

pub(super) struct Triangles {
    /// All 0 between calls.
    marks: Vec<i8>,
    /// The triangles that the change at hand would break.
    lost: u64,
}

impl Triangles {
    pub(super) fn new(vertex_count: usize) -> Result<Self> {
        Ok(Self { marks: memory::filled(vertex_count, 0)?, lost: 0 })
    }

    /// The triangles with any of these edges, each counted at the first that it has.
    #[inline(always)]
    fn count(
        &mut self,
        network: &Network,
        edges: &[Edge],
        has_edge: impl Fn(Edge) -> bool,
        pacer: &mut Pacer,
    ) -> Result<u64> {
        let mut count = 0;
        for (index, &[u, v]) in edges.iter().enumerate() {
            let is_earlier = |edge| holds(&edges[..index], network.normal(edge));
            let is_new = |&w: &u32| !is_earlier([v, w]) && !is_earlier([w, u]);
            let (before, after) = (network.in_list(u), network.out_list(v));
            let (short, long) = (before.len.min(after.len), before.len.max(after.len));
            pacer.spend(LOOKUP_COST * short as usize)?;
            let members = |list: List| network.members(list);
            count += if long <= TINY_LIST {
                members(after).filter(|&w| members(before).any(|x| x == w)).filter(is_new).count()
            } else if long as usize <= LOOKUP_COST * short as usize {
                members(before).for_each(|w| self.marks[w as usize] = 1);
                let common = members(after).filter(|&w| self.marks[w as usize] == 1);
                let found = common.filter(is_new).count();
                members(before).for_each(|w| self.marks[w as usize] = 0);
                found
            } else if before.len == short {
                members(before).filter(|&w| has_edge([v, w])).filter(is_new).count()
            } else {
                members(after).filter(|&w| has_edge([w, u])).filter(is_new).count()
            } as u64;
        }
        Ok(count)
    }
}

impl Check for Triangles {
    /// It takes one pass over four lists, unless a hub makes that the slower way.
    fn allows_pair(
        &mut self,
        network: &Network,
        ends: [End; 4],
        pacer: &mut Pacer,
    ) -> Result<Option<bool>> {
        let [a, b, c, d] = ends.map(|end| end.vertex);
        let lists =
            [network.in_list(a), network.out_list(b), network.in_list(c), network.out_list(d)];
        let len = lists.map(|list| list.len as usize);
        let total: usize = len.iter().sum();
        if total > 1024 {
            let lookups: usize = (0..4).map(|end| len[end].min(len[(end + 1) % 4])).sum();
            if total > LOOKUP_COST * lookups {
                return Ok(None);
            }
        }
        pacer.spend(total)?;
        let marks = self.marks.as_mut_slice();
        network.members(lists[0]).for_each(|w| marks[w as usize] = 1);
        network.members(lists[2]).for_each(|w| marks[w as usize] -= 1);
        let sum = |list| network.members(list).map(|w| i64::from(marks[w as usize])).sum::<i64>();
        let mut surplus = sum(lists[1]) - sum(lists[3]);
        if !network.is_directed() {
            // An edge a–c or b–d has been counted as closing both new edges, each time by way of
            // an old edge that will be gone. c is marked exactly if a–c exists.
            surplus += 2 * i64::from(marks[c as usize]);
            surplus += 2 * i64::from(network.edges.contains(network.normal([b, d])));
        }
        for list in [lists[0], lists[2]] {
            network.members(list).for_each(|w| marks[w as usize] = 0);
        }
        Ok(Some(surplus == 0))
    }

    fn allows_before(
        &mut self,
        network: &Network,
        change: &Change,
        pacer: &mut Pacer,
    ) -> Result<bool> {
        let has_edge = |edge| network.edges.contains(network.normal(edge));
        self.lost = self.count(network, &change.removed, has_edge, pacer)?;
        Ok(true)
    }

    fn allows_after(
        &mut self,
        network: &Network,
        change: &Change,
        pacer: &mut Pacer,
    ) -> Result<bool> {
        let has_edge = |edge| change.leaves_edge(network, edge);
        Ok(self.count(network, &change.added, has_edge, pacer)? == self.lost)
    }
}
