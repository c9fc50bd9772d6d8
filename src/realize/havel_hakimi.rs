//! The Havel–Hakimi construction: take a vertex, join it to those with the most free ends, repeat.
//! It succeeds on every graphical sequence, whichever vertex is taken, in time O(n + m).

use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::rng::Rng;
use crate::degrees::DegreeSequence;
use crate::graph::Edge;

/// Which vertex is taken next (Gkantsidis, Mihail and Zegura 2003, section 2).
pub(crate) enum Pivot<'a> {
    /// The one with the most free ends. This gives a dense core.
    Highest,
    /// The one with the fewest. This gives a sparse core.
    Lowest,
    Random(&'a mut Rng),
}

/// A simple graph on the ranks of a graphical sequence.
pub(crate) fn havel_hakimi(
    sequence: &DegreeSequence,
    mut pivot: Pivot,
    control: &mut Control,
) -> Result<Vec<Edge>> {
    let mut queue = ResidualOrder::new(sequence)?;
    control.check()?;
    let mut edges = memory::with_capacity(sequence.edge_count())?;
    let mut next_report = 0;
    while queue.open() > 0 {
        if edges.len() >= next_report {
            control.report("realizing", edges.len() as f64 / sequence.edge_count() as f64)?;
            next_report = edges.len() + (1 << 16);
        }
        let position = match &mut pivot {
            Pivot::Highest => 0,
            Pivot::Lowest => queue.open() - 1,
            Pivot::Random(rng) => rng.below(queue.open() as u32) as usize,
        };
        let (vertex, wanted) = queue.remove(position);
        if wanted > queue.open() {
            return Err(Error::Internal("Havel–Hakimi ran out of vertices".into()));
        }
        queue.serve_highest(wanted, |neighbour| edges.push([vertex, neighbour]));
    }
    Ok(edges)
}

/// Vertices kept in falling order of their free ends.
struct ResidualOrder {
    vertices: Vec<u32>,
    residuals: Vec<u32>,
    /// How many vertices have at least this many free ends.
    at_least: Vec<u32>,
}

impl ResidualOrder {
    fn new(sequence: &DegreeSequence) -> Result<Self> {
        let mut residuals = memory::with_capacity(sequence.vertex_count())?;
        let mut at_least = memory::filled(sequence.max_degree() as usize + 2, 0)?;
        for class in sequence.classes() {
            residuals.extend(std::iter::repeat_n(class.degree, class.count as usize));
            at_least[class.degree as usize] = class.count;
        }
        for degree in (1..at_least.len()).rev() {
            at_least[degree - 1] += at_least[degree];
        }
        Ok(Self { vertices: memory::collect(0..residuals.len() as u32)?, residuals, at_least })
    }

    /// The number of vertices with a free end.
    fn open(&self) -> usize {
        self.at_least[1] as usize
    }

    /// Sinks a vertex to residual 0, one class at a time. Returns it and the free ends it had.
    fn remove(&mut self, mut position: usize) -> (u32, usize) {
        let (vertex, residual) = (self.vertices[position], self.residuals[position] as usize);
        for level in (1..=residual).rev() {
            let last = self.at_least[level] as usize - 1;
            self.vertices.swap(position, last);
            self.lower(last);
            position = last;
        }
        (vertex, residual)
    }

    /// Takes one end from each of the `count` highest. Among ties the last ones go, which keeps
    /// the order.
    fn serve_highest(&mut self, count: usize, mut served: impl FnMut(u32)) {
        let boundary = self.residuals[count - 1] as usize;
        let (above, end) = (self.at_least[boundary + 1] as usize, self.at_least[boundary] as usize);
        for position in (0..above).chain(end - (count - above)..end) {
            served(self.vertices[position]);
            self.lower(position);
        }
    }

    fn lower(&mut self, position: usize) {
        self.at_least[self.residuals[position] as usize] -= 1;
        self.residuals[position] -= 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::rng::Stream;
    use crate::oracle::{assert_realizes, falling_sequences};
    use crate::realize::connect;

    #[test]
    fn every_small_sequence_is_realized_and_connected_from_every_pivot() {
        let (rng, control) = (&mut Stream::new(1).rng(), &mut Control::default());
        for degrees in (0..=9).flat_map(falling_sequences) {
            let sequence = DegreeSequence::new(&degrees).unwrap();
            if sequence.check_graphical().is_err() {
                continue;
            }
            for pivot in [Pivot::Highest, Pivot::Lowest, Pivot::Random(rng)] {
                let mut edges = havel_hakimi(&sequence, pivot, control).unwrap();
                assert_realizes(&degrees, &edges, false);
                if sequence.check_connectable().is_ok() {
                    connect(degrees.len(), &mut edges, control).unwrap();
                    assert_realizes(&degrees, &edges, true);
                }
            }
        }
    }
}
