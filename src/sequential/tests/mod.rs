//! The sampler against its definition, against enumeration and against known counts.

mod candidates;
mod counts;
mod weights;

use super::Sequential;
use crate::base::control::Control;
use crate::base::rng::{Rng, Stream};
use crate::degrees::DegreeSequence;
use crate::graph::Edge;

fn sampler(degrees: &[u32]) -> Sequential {
    Sequential::new(&DegreeSequence::new(degrees).unwrap()).unwrap()
}

/// The edges, between ranks, and their log weight.
fn draw(sampler: &Sequential, stream: Stream) -> (Vec<Edge>, f64) {
    let (edges, report) = sampler.draw(stream, &mut Control::default()).unwrap();
    (edges, report.real("log_weight").unwrap())
}

/// By Havel and Hakimi, so that nothing is shared with the slacks under test.
fn is_graphical(mut degrees: Vec<u32>) -> bool {
    loop {
        degrees.sort_unstable();
        let Some(highest @ 1..) = degrees.pop() else { return true };
        match degrees.len().checked_sub(highest as usize) {
            Some(first) if degrees[first] > 0 => degrees[first..].iter_mut().for_each(|d| *d -= 1),
            _ => return false,
        }
    }
}

/// A partial graph, which knows its candidates by their definition.
#[derive(Clone)]
struct Partial {
    residual: Vec<u32>,
    joined: Vec<Vec<u32>>,
}

impl Partial {
    fn new(degrees: &[u32]) -> Self {
        Self { residual: degrees.to_vec(), joined: vec![Vec::new(); degrees.len()] }
    }

    /// The residual degree of each candidate for an edge at `taken`, and 0 for other vertices.
    fn candidate_stubs(&self, taken: u32) -> Vec<u32> {
        let least = self.residual.iter().filter(|&&degree| degree > 0).min();
        assert_eq!(least, Some(&self.residual[taken as usize]), "not of least degree");
        let mut verdicts = vec![None; self.residual.len()];
        let stubs = |(vertex, &degree): (u32, &u32)| {
            let is_candidate = degree > 0
                && vertex != taken
                && !self.joined[taken as usize].contains(&vertex)
                && *verdicts[degree as usize].get_or_insert_with(|| {
                    let mut rest = self.residual.clone();
                    rest[taken as usize] -= 1;
                    rest[vertex as usize] -= 1;
                    is_graphical(rest)
                });
            if is_candidate { degree } else { 0 }
        };
        (0..).zip(&self.residual).map(stubs).collect()
    }

    fn join(&mut self, [u, v]: Edge) {
        for (end, other) in [(u, v), (v, u)] {
            self.residual[end as usize] -= 1;
            self.joined[end as usize].push(other);
        }
    }
}

/// The falling degrees of a random graph of one of several shapes, most with little slack.
fn awkward_degrees(n: u32, rng: &mut Rng) -> Vec<u32> {
    let (shape, density) = (rng.below(5), rng.unit());
    let noise = [0.0, 0.002, 0.02, 0.1][rng.below(4) as usize];
    let core = 1 + rng.below(n);
    let mut degrees = vec![0; n as usize];
    for v in 0..n {
        let dominates = rng.unit() < density;
        for u in 0..v {
            let planned = match shape {
                0 => dominates,
                1 => true,
                2 => u < core && (v < core || rng.unit() < density),
                3 => u < core % 4 || rng.below(n) < 2,
                _ => rng.unit() < density,
            };
            if planned != (rng.unit() < noise) {
                degrees[u as usize] += 1;
                degrees[v as usize] += 1;
            }
        }
    }
    degrees.sort_unstable_by(|a, b| b.cmp(a));
    degrees
}
