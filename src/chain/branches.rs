//! What hangs off a random connected graph, and how wide an isolation test it needs, from the degrees.
//!
//! Locally such a graph is the giant component of a larger random pairing, in which an edge leads to
//! a finite tree with some chance β, and n / (1 − βᵈ) vertices have a degree d that n have here. A
//! test lets through the heavy ones among that pairing's other components, which are trees or have
//! one cycle; power series in the weight count them. This only decides what is tried first: a full
//! test has the last word. O(K³) for a width K.

use super::swap::Measure;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::degrees::DegreeSequence;

/// The mean number of components that may slip past the test. Each costs another run.
pub(super) const SLIPPING: f64 = 0.02;
/// Closer to a tree, the pairing is no guide.
const LEAST_SURPLUS: usize = 32;
const WIDEST: u64 = 400;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Branches {
    /// β.
    pub(super) finite: f64,
    pub(super) width: u64,
}

/// The vertices of the larger pairing that have one degree.
struct Class {
    degree: usize,
    weight: usize,
    count: f64,
    /// The share of all edge ends that they have.
    share: f64,
}

/// The finite components of that pairing, counted by weight from 0 up.
struct Census {
    classes: Vec<Class>,
    ends: f64,
    /// For each j from 1: the chance that j edges all lead to finite trees, by their total weight.
    trees: Vec<Vec<f64>>,
    /// The ways on from an edge through one vertex whose other edges lead to such trees; the same,
    /// each times its weight; and the ways through any number of such vertices.
    onward: [Vec<f64>; 3],
}

impl Branches {
    /// None where large splits are common.
    pub(super) fn of(sequence: &DegreeSequence, control: &mut Control) -> Result<Option<Self>> {
        if sequence.edge_count() < sequence.vertex_count() + LEAST_SURPLUS {
            return Ok(None);
        }
        let weights = sequence.classes().iter();
        let total: u64 =
            weights.map(|c| Measure::Excess.weight(c.degree) * u64::from(c.count)).sum();
        let finite = finite_share(sequence);
        let mut census = Census::new(sequence, finite)?;
        let mut slipping = census.total(finite);
        // The pairing knows nothing of components that are a large part of the whole.
        for width in 0..=WIDEST.min(total / 4) {
            if slipping <= SLIPPING {
                return Ok(Some(Self { finite, width }));
            }
            control.check()?;
            slipping -= census.count(width as usize)?;
        }
        Ok(None)
    }
}

/// The β at which the pairing's giant component has these degrees, which are more than a tree's.
fn finite_share(sequence: &DegreeSequence) -> f64 {
    let balance = |beta: f64| {
        let mut balance = beta * f64::from(sequence.sum());
        for class in sequence.classes().iter().rev() {
            let (ends, onward) =
                (class.degree * class.count, libm::pow(beta, f64::from(class.degree - 1)));
            if onward < 1e-20 {
                break;
            }
            balance -= f64::from(ends) * (beta - (beta - onward) / (1.0 - beta * onward));
        }
        balance
    };
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..45 {
        let middle = (low + high) / 2.0;
        (low, high) = if balance(middle) < 0.0 { (middle, high) } else { (low, middle) };
    }
    low
}

/// The last term of the product of two series, if the first is as long as that.
fn last_of_product(first: &[f64], second: &[f64]) -> f64 {
    first.iter().rev().zip(second).map(|(a, b)| a * b).sum()
}

impl Census {
    fn new(sequence: &DegreeSequence, finite: f64) -> Result<Self> {
        let mut classes = memory::collect(sequence.classes().iter().rev().map(|class| Class {
            degree: class.degree as usize,
            weight: Measure::Excess.weight(class.degree) as usize,
            count: f64::from(class.count) / (1.0 - libm::pow(finite, class.degree.into())),
            share: 0.0,
        }))?;
        let ends = classes.iter().map(|class| class.degree as f64 * class.count).sum();
        classes.iter_mut().for_each(|class| class.share = class.degree as f64 * class.count / ends);
        Ok(Self { classes, ends, trees: Vec::new(), onward: Default::default() })
    }

    /// The components of any weight. A tree has one more vertex than it has edges.
    fn total(&self, finite: f64) -> f64 {
        let (mut vertices, mut onward) = (0.0, 0.0);
        for &Class { degree, count, share, .. } in &self.classes {
            let closed = |edges: usize| libm::pow(finite, edges as f64);
            vertices += count * closed(degree);
            onward += share * (degree - 1) as f64 * closed(degree.saturating_sub(2));
        }
        let cycles = -libm::log1p(-onward) / 2.0 - onward / 2.0 - onward * onward / 4.0;
        vertices - self.ends * finite * finite / 2.0 + cycles
    }

    /// The sum, over the vertices that have `entries` edges, of `factor` times the chance that they
    /// make up this weight with the trees behind their other edges.
    fn through_a_vertex(
        &self,
        weight: usize,
        entries: usize,
        factor: impl Fn(&Class) -> f64,
    ) -> f64 {
        let light = self.classes.iter().take_while(|class| class.weight <= weight);
        let term = |class: &Class| match class.degree.checked_sub(entries)? {
            0 => Some(if class.weight == weight { factor(class) } else { 0.0 }),
            others => Some(factor(class) * self.trees[others - 1][weight - class.weight]),
        };
        light.filter_map(term).sum()
    }

    /// The components of this weight, after those of every lower one.
    fn count(&mut self, weight: usize) -> Result<f64> {
        let single = self.through_a_vertex(weight, 1, |class| class.share);
        // A vertex of degree j needs j edges' trees only up to the weight that it leaves.
        for edges in 1.. {
            let Some(rest) = weight.checked_sub(4 * (edges.max(2) - 2)) else { break };
            if self.trees.len() < edges {
                memory::push(&mut self.trees, Vec::new())?;
            }
            let term = match edges {
                1 => single,
                _ => last_of_product(&self.trees[0][..=rest], &self.trees[edges - 2]),
            };
            memory::push(&mut self.trees[edges - 1], term)?;
        }
        let vertices = self.through_a_vertex(weight, 0, |class| class.count);
        let edges = self.ends / 2.0 * self.trees[1][weight];

        // A ring is counted from each unit of its weight. Those of one or two vertices are not simple.
        let one = self.through_a_vertex(weight, 2, |class| class.share * (class.degree - 1) as f64);
        let [through_one, marked, through_any] = &mut self.onward;
        memory::push(through_one, one)?;
        memory::push(marked, weight as f64 * one)?;
        let any = f64::from(weight == 0) + last_of_product(through_one, through_any);
        memory::push(through_any, any)?;
        let rings = last_of_product(marked, through_any) / weight.max(1) as f64;
        let cycles = (rings - one) / 2.0 - last_of_product(through_one, through_one) / 4.0;
        Ok(vertices - edges + cycles)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::rng::Stream;
    use crate::graph::UnionFind;
    use crate::oracle::{FALSE_ALARM, chi_square_p, repeated};

    #[test]
    fn the_larger_pairing_has_the_giant_and_the_small_components_that_are_counted() {
        const PAIRINGS: u64 = 300;
        let control = &mut Control::default();
        let degrees = repeated(&[(9, 300), (4, 500), (3, 1000), (2, 5000), (1, 3000)]);
        let sequence = DegreeSequence::new(&degrees).unwrap();
        let finite = finite_share(&sequence);
        let mut census = Census::new(&sequence, finite).unwrap();
        let rows: Vec<_> =
            census.classes.iter().map(|c| (c.degree as u32, c.count.round() as usize)).collect();
        let larger = repeated(&rows);
        let mut ends: Vec<u32> =
            (0..).zip(&larger).flat_map(|(v, &d)| vec![v; d as usize]).collect();
        let (mut counts, mut giants) = (vec![0; 200], 0);
        for index in 0..PAIRINGS {
            Stream::new(1).child(index).rng().shuffle(&mut ends, control).unwrap();
            let mut sets = UnionFind::of_edges(larger.len(), ends.as_chunks().0, control).unwrap();
            let mut components = vec![(0, 0); larger.len()];
            for (vertex, &degree) in (0..).zip(&larger) {
                let (size, weight) = &mut components[sets.find(vertex) as usize];
                (*size, *weight) = (*size + 1, *weight + Measure::Excess.weight(degree) as usize);
            }
            for (size, weight) in components.into_iter().filter(|&(size, _)| size > 0) {
                match counts.get_mut(weight) {
                    Some(count) => *count += 1,
                    None => giants += size,
                }
            }
        }
        let expected: Vec<_> = (0..200).map(|weight| census.count(weight).unwrap()).collect();
        let near = |found: f64, due: f64, share: f64| (found / due - 1.0).abs() < share;
        assert!(near(expected.iter().sum(), census.total(finite), 1e-7), "{expected:?}");
        assert!(near(
            counts.iter().sum::<u64>() as f64 / PAIRINGS as f64,
            census.total(finite),
            0.01
        ));
        assert!(near(giants as f64 / PAIRINGS as f64, degrees.len() as f64, 0.002));
        assert!(chi_square_p(&counts, &expected) > FALSE_ALARM);
    }
}
