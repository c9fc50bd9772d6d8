//! A first digraph or bipartite graph, by the Kleitman–Wang rule: each source in turn is joined to
//! the targets that lack the most arcs, and among equals to those with the most still to send.
//! O(m log n).

use std::collections::BinaryHeap;

use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::degrees::TwoSidedDegrees;
use crate::graph::{Graph, GraphKind};

impl TwoSidedDegrees {
    /// One graph with these degrees, always the same and far from random.
    ///
    /// # Errors
    /// Lack of memory, or cancellation.
    pub fn realize(&self, control: &mut Control) -> Result<Graph> {
        memory::check_room(self.vertex_count() as u64, self.edge_count() as u64)?;
        let (kind, second_start) = match self.first.len() as u32 {
            _ if self.is_directed => (GraphKind::Directed, 0),
            left => (GraphKind::Bipartite { left }, left),
        };
        let to_send = |target: u32, source: u32| {
            if self.is_directed && target > source { self.first[target as usize] } else { 0 }
        };
        let mut targets = BinaryHeap::from(memory::with_capacity(self.second.len())?);
        for (&lacking, target) in self.second.iter().zip(second_start..) {
            control.tick(target as usize)?;
            if lacking > 0 {
                targets.push((lacking, to_send(target, 0), target));
            }
        }
        let (mut edges, mut set_aside) = (memory::with_capacity(self.edge_count())?, Vec::new());
        for (&degree, source) in self.first.iter().zip(0..) {
            let end = edges.len() + degree as usize;
            while edges.len() < end {
                if edges.len() % (1 << 14) == 0 {
                    control.report("building", edges.len() as f64 / self.edge_count() as f64)?;
                }
                let (lacking, noted, target) = targets
                    .pop()
                    .ok_or_else(|| Error::Internal("feasible degrees ran out of targets".into()))?;
                if target == source {
                    memory::push(&mut set_aside, (lacking, 0, target))?;
                } else if noted != to_send(target, source) {
                    // It has had its turn since. Keys only fall, so they can be mended late.
                    targets.push((lacking, 0, target));
                } else {
                    edges.push([source, target]);
                    memory::push(&mut set_aside, (lacking - 1, noted, target))?;
                }
            }
            set_aside.drain(..).filter(|entry| entry.0 > 0).for_each(|entry| targets.push(entry));
        }
        Ok(Graph::trusted(kind, self.vertex_count(), edges))
    }
}
