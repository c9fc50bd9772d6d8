//! A proposed switch of any number of edges, and what it comes to.

use super::network::{End, Network};
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::edge_set::key;
use crate::graph::Edge;

/// Each of `firsts` is joined to its partner in `old_seconds`, and would be to that in `new_seconds`.
pub(super) struct Change {
    pub(super) firsts: Vec<End>,
    pub(super) old_seconds: Vec<End>,
    pub(super) new_seconds: Vec<End>,
    /// The edges that only the old graph has: normal and sorted.
    pub(super) removed: Vec<Edge>,
    /// Those that only the new graph has, likewise.
    pub(super) added: Vec<Edge>,
}

#[inline]
pub(super) fn holds(sorted: &[Edge], edge: Edge) -> bool {
    sorted.binary_search_by_key(&key(edge), |&edge| key(edge)).is_ok()
}

impl Change {
    pub(super) fn new(most_edges: usize) -> Result<Self> {
        Ok(Self {
            firsts: memory::with_capacity(most_edges)?,
            old_seconds: memory::with_capacity(most_edges)?,
            new_seconds: memory::with_capacity(most_edges)?,
            removed: memory::with_capacity(most_edges)?,
            added: memory::with_capacity(most_edges)?,
        })
    }

    pub(super) fn clear(&mut self) {
        self.firsts.clear();
        self.old_seconds.clear();
        self.new_seconds.clear();
    }

    /// Adds an edge, which stays as it is until `new_seconds` is permuted.
    #[inline]
    pub(super) fn take(&mut self, [first, second]: [End; 2]) {
        self.firsts.push(first);
        self.old_seconds.push(second);
        self.new_seconds.push(second);
    }

    /// Adds edges that each get the second end of the next.
    #[inline(always)]
    pub(super) fn rotate<const N: usize>(&mut self, edges: [[End; 2]; N]) {
        self.firsts.extend(edges.map(|[first, _]| first));
        self.old_seconds.extend(edges.map(|[_, second]| second));
        self.new_seconds.extend((1..=N).map(|next| edges[next % N][1]));
    }

    /// Lets the reverse of each mutual arc follow it.
    #[inline(always)]
    pub(super) fn mirror(&mut self, network: &Network) {
        for place in 0..self.firsts.len() {
            let twins = [self.new_seconds[place], self.firsts[place]].map(|end| network.twin(end));
            if let [Some(first), Some(second)] = twins {
                self.firsts.push(first);
                self.old_seconds.push(network.ends(first.slot)[1]);
                self.new_seconds.push(second);
            }
        }
    }

    /// Each first end, with its old edge and its new one.
    #[inline(always)]
    pub(super) fn shifts(&self) -> impl Iterator<Item = (End, Edge, Edge)> {
        let all = self.firsts.iter().zip(&self.old_seconds).zip(&self.new_seconds);
        all.map(|((&end, old), new)| (end, [end.vertex, old.vertex], [end.vertex, new.vertex]))
    }

    /// Works out `removed` and `added`. Returns whether the new graph is simple.
    pub(super) fn resolve(&mut self, network: &Network) -> bool {
        self.removed.clear();
        self.added.clear();
        for ((first, old), new) in self.firsts.iter().zip(&self.old_seconds).zip(&self.new_seconds)
        {
            if first.vertex == new.vertex {
                return false;
            }
            if old.vertex != new.vertex {
                let [old, new] = [old, new].map(|end| network.normal([first.vertex, end.vertex]));
                network.edges.prefetch(old);
                network.edges.prefetch(new);
                self.removed.push(old);
                self.added.push(new);
            }
        }
        // Nearly always every new edge is absent, and nothing cancels.
        let some_exist = self.added.iter().any(|&edge| network.edges.contains(edge));
        self.removed.sort_unstable_by_key(|&edge| key(edge));
        self.added.sort_unstable_by_key(|&edge| key(edge));
        if self.added.windows(2).any(|pair| pair[0] == pair[1]) {
            return false;
        }
        if some_exist {
            let is_repeat =
                |&edge: &Edge| network.edges.contains(edge) && !holds(&self.removed, edge);
            if self.added.iter().any(is_repeat) {
                return false;
            }
            self.removed.retain(|&edge| !holds(&self.added, edge));
            self.added.retain(|&edge| !network.edges.contains(edge));
        }
        true
    }

    /// Makes the lists those of the new graph.
    #[inline]
    pub(super) fn apply(&self, network: &mut Network) {
        self.firsts.iter().zip(&self.new_seconds).for_each(|(&a, &b)| network.join(a, b));
    }

    /// Makes the lists those of the old graph again.
    pub(super) fn revert(&self, network: &mut Network) {
        self.firsts.iter().zip(&self.old_seconds).for_each(|(&a, &b)| network.join(a, b));
    }

    /// Brings the set of edges in line with an applied change.
    #[inline]
    pub(super) fn commit(&self, network: &mut Network) {
        self.removed.iter().for_each(|&edge| network.edges.remove(edge));
        self.added.iter().for_each(|&edge| network.edges.insert(edge));
    }

    /// Whether the new graph has this edge, before the change is committed.
    #[inline]
    pub(super) fn leaves_edge(&self, network: &Network, edge: Edge) -> bool {
        let edge = network.normal(edge);
        if network.edges.contains(edge) {
            !holds(&self.removed, edge)
        } else {
            holds(&self.added, edge)
        }
    }
}
