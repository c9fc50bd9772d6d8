//! Whether some graph, or every graph, with given degrees is simple and connected. Linear time.

use super::DegreeSequence;
use crate::base::error::Infeasible;

impl DegreeSequence {
    /// Succeeds if a simple graph has these degrees (Erdős and Gallai, 1960).
    ///
    /// # Errors
    /// [`Error::Infeasible`](crate::Error::Infeasible), with the condition that fails.
    pub fn check_graphical(&self) -> Result<(), Infeasible> {
        if self.sum() % 2 == 1 {
            return Err(Infeasible::OddSum { sum: self.sum().into() });
        }
        let others = self.vertex_count().saturating_sub(1);
        if self.max_degree() as usize > others
            && let Some(vertex) = self.degrees().iter().position(|&d| d as usize > others)
        {
            let degree = self.degrees()[vertex];
            return Err(Infeasible::DegreeTooLarge { vertex, degree, others });
        }
        self.check_erdos_gallai()
    }

    /// Succeeds if a simple connected graph has these degrees. The graphs with no vertex and with
    /// one count as connected.
    ///
    /// # Errors
    /// [`Error::Infeasible`](crate::Error::Infeasible), with the condition that fails.
    pub fn check_connectable(&self) -> Result<(), Infeasible> {
        self.check_graphical()?;
        let (vertices, edges) = (self.vertex_count(), self.edge_count());
        if vertices <= 1 {
            return Ok(());
        }
        if self.classes().last().is_some_and(|class| class.degree == 0)
            && let Some(vertex) = self.degrees().iter().position(|&degree| degree == 0)
        {
            return Err(Infeasible::IsolatedVertex { vertex });
        }
        if edges < vertices - 1 {
            return Err(Infeasible::TooFewEdges { edges, vertices });
        }
        Ok(())
    }

    /// [`check_connectable`](Self::check_connectable) if `connected`, otherwise
    /// [`check_graphical`](Self::check_graphical).
    ///
    /// # Errors
    /// [`Error::Infeasible`](crate::Error::Infeasible), with the condition that fails.
    pub fn check(&self, connected: bool) -> Result<(), Infeasible> {
        if connected { self.check_connectable() } else { self.check_graphical() }
    }

    fn check_erdos_gallai(&self) -> Result<(), Infeasible> {
        let falling = self
            .classes()
            .iter()
            .flat_map(|class| std::iter::repeat_n(u64::from(class.degree), class.count as usize));
        let mut rising = self.classes().iter().rev().peekable();
        let (mut demand, mut small_count, mut small_sum) = (0, 0, 0);
        // Once the k-th degree is below k, each inequality follows from the one before.
        for (k, degree) in (1u64..).zip(falling).take_while(|(k, degree)| degree >= k) {
            demand += degree;
            while let Some(class) = rising.next_if(|class| u64::from(class.degree) < k) {
                small_count += u64::from(class.count);
                small_sum += u64::from(class.count) * u64::from(class.degree);
            }
            let large_count = self.vertex_count() as u64 - k - small_count;
            let supply = k * (k - 1) + k * large_count + small_sum;
            if demand > supply {
                return Err(Infeasible::ErdosGallai { k: k as usize, demand, supply });
            }
        }
        Ok(())
    }

    /// True only if every simple graph with these degrees is connected. A component that misses
    /// the top vertex has some size k ≤ n - 1 - max degree, and holds k vertices of degree below k.
    pub(crate) fn forces_connectivity(&self) -> bool {
        let room = self.vertex_count().saturating_sub(1 + self.max_degree() as usize);
        let mut smaller = 0;
        self.classes().iter().rev().all(|class| {
            smaller += class.count as usize;
            smaller.min(room) <= class.degree as usize
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracle::{all_graphs, falling_sequences, is_connected};

    #[test]
    fn every_small_sequence_agrees_with_enumeration() {
        let mut forced = 0;
        for degrees in (0..=7).flat_map(falling_sequences) {
            let sequence = DegreeSequence::new(&degrees).unwrap();
            let graphs = all_graphs(&degrees);
            let connected = graphs.iter().filter(|g| is_connected(degrees.len(), g)).count();
            assert_eq!(sequence.check_graphical().is_ok(), !graphs.is_empty(), "{degrees:?}");
            assert_eq!(sequence.check_connectable().is_ok(), connected > 0, "{degrees:?}");
            if sequence.forces_connectivity() && !graphs.is_empty() {
                assert_eq!(connected, graphs.len(), "{degrees:?}");
                forced += 1;
            }
        }
        assert!(forced > 200, "{forced}");
    }
}
