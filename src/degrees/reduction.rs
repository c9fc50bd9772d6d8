//! The smallest problem that is equivalent to sampling from a sequence: the remainder after
//! [`Peeling`], or its complement if that has fewer edges. Graphs correspond one to one, so a
//! uniform sample stays uniform.

use super::{DegreeClass, DegreeSequence, Peeling};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

type Edge = [u32; 2];

/// Translates between graphs on the ranks of a sequence and graphs on the reduced ranks.
#[derive(Debug)]
pub(crate) struct Reduction {
    peeling: Peeling,
    complemented: bool,
    connected: bool,
    reduced: DegreeSequence,
    full_edge_count: usize,
}

impl Reduction {
    /// `sequence` must be feasible.
    pub(crate) fn new(sequence: &DegreeSequence, connected: bool) -> Result<Self> {
        let peeling = Peeling::new(sequence)?;
        // This covers every connectable sequence that loses a vertex to peeling.
        let connected = connected && !sequence.forces_connectivity();
        let mut classes = memory::copied(peeling.classes())?;
        let size = peeling.remainder().len() as u64;
        let sum: u64 = classes.iter().map(|c| u64::from(c.degree) * u64::from(c.count)).sum();
        // Connectivity cannot be watched from the complement.
        let complemented = !connected && 2 * sum > size * size.saturating_sub(1);
        if complemented {
            classes.reverse();
            for DegreeClass { degree, .. } in &mut classes {
                *degree = size as u32 - 1 - *degree;
            }
        }
        let reduced = DegreeSequence::from_histogram(&classes)?;
        Ok(Self {
            peeling,
            complemented,
            connected,
            reduced,
            full_edge_count: sequence.edge_count(),
        })
    }

    /// The reduced degrees: falling, so that a vertex is its own rank, and none is 0. It is empty
    /// when there is a single graph.
    pub(crate) fn sequence(&self) -> &DegreeSequence {
        &self.reduced
    }

    /// Whether the reduced graph must be kept connected. If so, it is the whole graph.
    pub(crate) fn connected(&self) -> bool {
        self.connected
    }

    pub(crate) fn complemented(&self) -> bool {
        self.complemented
    }

    /// The graph that a reduced graph stands for.
    pub(crate) fn expand(&self, mut edges: Vec<Edge>, control: &mut Control) -> Result<Vec<Edge>> {
        if self.complemented {
            edges = self.complement(&edges, self.full_edge_count, control)?;
        }
        let (offset, missing) =
            (self.peeling.remainder().start, self.full_edge_count - edges.len());
        if missing > 0 {
            edges.as_flattened_mut().iter_mut().for_each(|end| *end += offset);
            memory::reserve(&mut edges, missing)?;
            for (step, edge) in self.peeling.forced_edges().enumerate() {
                control.tick(step)?;
                edges.push(edge);
            }
        }
        Ok(edges)
    }

    /// The missing edges, with the vertices in reverse order so that degrees still fall.
    fn complement(&self, edges: &[Edge], room: usize, control: &mut Control) -> Result<Vec<Edge>> {
        let size = self.reduced.vertex_count();
        let bit = |u: usize, v: usize| v * (v - 1) / 2 + u;
        let mut present = memory::filled((size * size / 2).div_ceil(64), 0u64)?;
        for (step, &[u, v]) in edges.iter().enumerate() {
            control.tick(step)?;
            let index = bit(u.min(v) as usize, u.max(v) as usize);
            present[index / 64] |= 1 << (index % 64);
        }
        let mut missing = memory::with_capacity(room)?;
        for v in 1..size {
            control.check()?;
            let absent = (0..v).filter(|&u| present[bit(u, v) / 64] >> (bit(u, v) % 64) & 1 == 0);
            missing.extend(absent.map(|u| [size - 1 - v, size - 1 - u].map(|end| end as u32)));
        }
        Ok(missing)
    }
}
