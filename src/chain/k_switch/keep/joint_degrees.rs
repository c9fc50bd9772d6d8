//! Joint degrees (the paper's C2): the edges that go and those that come join the same degrees.

use super::check::{Check, Pacer};
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::k_switch::change::Change;
use crate::chain::k_switch::network::{End, Network};
use crate::graph::{Edge, GraphKind};

pub(super) struct JointDegrees {
    old: Vec<[u32; 2]>,
    new: Vec<[u32; 2]>,
}

impl JointDegrees {
    pub(super) fn new(most_edges: usize) -> Result<Self> {
        let (old, new) = (memory::with_capacity(most_edges)?, memory::with_capacity(most_edges)?);
        Ok(Self { old, new })
    }
}

impl Check for JointDegrees {
    fn allows_pair(
        &mut self,
        network: &Network,
        ends: [End; 4],
        _: &mut Pacer,
    ) -> Result<Option<bool>> {
        let alike =
            |i: usize, j: usize| network.degree(ends[i].vertex) == network.degree(ends[j].vertex);
        Ok(Some(network.by_degree || alike(0, 2) || alike(1, 3)))
    }

    fn allows_before(&mut self, network: &Network, change: &Change, _: &mut Pacer) -> Result<bool> {
        let degrees = |edge: &Edge| match edge.map(|end| network.degree(end)) {
            [a, b] if network.kind == GraphKind::Undirected => [a.min(b), a.max(b)],
            ordered => ordered,
        };
        for (pairs, edges) in [(&mut self.old, &change.removed), (&mut self.new, &change.added)] {
            pairs.clear();
            pairs.extend(edges.iter().map(degrees));
            pairs.sort_unstable();
        }
        Ok(self.old == self.new)
    }
}
