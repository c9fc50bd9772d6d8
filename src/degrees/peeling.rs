//! The part of a graph that its degrees force.
//!
//! A vertex of degree 0, or one joined to all others, is the same in every graph. Removing such
//! vertices again and again leaves the *remainder*. It is empty exactly when the sequence has a
//! single graph, a threshold graph (Chvátal and Hammer, 1977).

use std::ops::Range;

use super::{DegreeClass, DegreeSequence};
use crate::base::error::Result;
use crate::base::memory;

/// A graphical sequence split, by rank, into forced edges and the remainder.
#[derive(Clone, Debug)]
pub(crate) struct Peeling {
    /// Rank `r` is joined to the ranks from `r + 1` up to `reach[r]`, and to no later one.
    reach: Vec<u32>,
    remainder_end: u32,
    classes: Vec<DegreeClass>,
}

impl Peeling {
    pub(crate) fn new(sequence: &DegreeSequence) -> Result<Self> {
        let mut classes = sequence.classes();
        let mut reach = Vec::new();
        let mut end = sequence.vertex_count() as u32;
        // Vertices of equal degree go together.
        while let (Some(highest), Some(lowest)) = (classes.first(), classes.last()) {
            let peeled = reach.len() as u32;
            if lowest.degree == peeled {
                end -= lowest.count;
                classes = &classes[..classes.len() - 1];
            } else if highest.degree == end - 1 {
                memory::reserve(&mut reach, highest.count as usize)?;
                reach.extend(std::iter::repeat_n(end, highest.count as usize));
                classes = &classes[1..];
            } else {
                break;
            }
        }
        let lowered = |class: &DegreeClass| DegreeClass {
            degree: class.degree - reach.len() as u32,
            count: class.count,
        };
        let classes = memory::collect(classes.iter().map(lowered))?;
        Ok(Self { reach, remainder_end: end, classes })
    }

    /// The ranks of the remainder.
    pub(crate) fn remainder(&self) -> Range<u32> {
        self.reach.len() as u32..self.remainder_end
    }

    /// The degrees within the remainder, falling; none is 0.
    pub(crate) fn classes(&self) -> &[DegreeClass] {
        &self.classes
    }

    /// Every edge with an end outside the remainder.
    pub(crate) fn forced_edges(&self) -> impl Iterator<Item = [u32; 2]> {
        self.reach.iter().zip(0..).flat_map(|(&end, u)| (u + 1..end).map(move |v| [u, v]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracle::{all_graphs, falling_sequences};

    #[test]
    fn nothing_remains_exactly_when_there_is_one_graph() {
        for degrees in (0..=7).flat_map(falling_sequences) {
            let graphs = all_graphs(&degrees);
            if graphs.is_empty() {
                continue;
            }
            let peeling = Peeling::new(&DegreeSequence::new(&degrees).unwrap()).unwrap();
            assert_eq!(peeling.remainder().is_empty(), graphs.len() == 1, "{degrees:?}");
            for mut graph in graphs {
                graph.retain(|edge| !edge.iter().all(|end| peeling.remainder().contains(end)));
                assert!(peeling.forced_edges().eq(graph), "{degrees:?}");
            }
        }
    }
}
