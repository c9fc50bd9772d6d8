//! Exact laws for a core of vertices plus leaves, to test samples against.
//!
//! A graph on the core that leaves `r_v` points of vertex `v` open extends to `ℓ! / (t! 2^t ∏ r_v!)`
//! graphs with `ℓ` leaves, where `t` pairs of leaves are joined to each other.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use statrs::function::erf::erfc;
use statrs::function::factorial::{binomial, ln_factorial};

use super::{Pairing, Rig};
use crate::oracle::{all_graphs, chi_square_p, repeated};

/// The two-sided p-value of a standard normal score.
pub(super) fn normal_p(score: f64) -> f64 {
    erfc(score.abs() / 2f64.sqrt())
}

/// The law of the graph that a uniform sample induces on its core.
pub(super) struct Law {
    core: u32,
    /// The probability of each number of core edges.
    by_edges: Vec<f64>,
    /// For a core of up to six, the weight of each graph, one bit to an edge.
    by_graph: Vec<f64>,
}

/// How often each outcome was seen.
pub(super) struct Observed {
    by_edges: Vec<u64>,
    by_graph: Vec<u64>,
    /// The sum and the sum of squares of the heavy-light core edges beyond their fair share.
    mixed: [f64; 2],
}

/// The logarithm of `1 / (t! 2^t)` when the core has `open` open points.
fn leaf_pairs(leaves: u32, open: u32) -> f64 {
    let Some(left) = leaves.checked_sub(open) else { return f64::NEG_INFINITY };
    -ln_factorial((left / 2).into()) - f64::from(left / 2) * 2f64.ln()
}

fn bit(u: u32, v: u32) -> usize {
    1 << (v * (v - 1) / 2 + u)
}

fn normalised(logs: Vec<f64>) -> Vec<f64> {
    let top = logs.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let total: f64 = logs.iter().map(|log| (log - top).exp()).sum();
    logs.iter().map(|log| (log - top).exp() / total).collect()
}

impl Law {
    /// Computes each law once: a large core takes a second.
    pub(super) fn shared(degrees: &[u32]) -> Arc<Self> {
        static KNOWN: Mutex<Vec<(Vec<u32>, Arc<Law>)>> = Mutex::new(Vec::new());
        let mut known = KNOWN.lock().unwrap();
        if !known.iter().any(|law| law.0 == degrees) {
            known.push((degrees.to_vec(), Arc::new(Self::new(degrees))));
        }
        known.iter().find(|law| law.0 == degrees).unwrap().1.clone()
    }

    /// A core of more than six must have equal degrees.
    fn new(degrees: &[u32]) -> Self {
        let (core, leaves) = degrees.split_at(degrees.partition_point(|&degree| degree > 1));
        if core.len() <= 6 {
            Self::by_enumeration(core, leaves.len() as u32)
        } else {
            assert_eq!(core.first(), core.last());
            Self::by_histograms(core[0], core.len() as u32, leaves.len() as u32)
        }
    }

    fn by_enumeration(degrees: &[u32], leaves: u32) -> Self {
        let core = degrees.len() as u32;
        let weight = |graph: usize| {
            let (mut open, mut log) = (0, 0.0);
            for (u, &degree) in (0..).zip(degrees) {
                let joined = |&v: &u32| v != u && graph & bit(v.min(u), v.max(u)) != 0;
                let Some(left) = degree.checked_sub((0..core).filter(joined).count() as u32) else {
                    return f64::NEG_INFINITY;
                };
                open += left;
                log -= ln_factorial(left.into());
            }
            log + leaf_pairs(leaves, open)
        };
        let by_graph = normalised((0..bit(0, core)).map(weight).collect());
        let mut by_edges = vec![0.0; (core * (core - 1) / 2 + 1) as usize];
        for (graph, weight) in by_graph.iter().enumerate() {
            by_edges[graph.count_ones() as usize] += weight;
        }
        Self { core, by_edges, by_graph }
    }

    /// Sums over how many core vertices have each number of core neighbours.
    fn by_histograms(degree: u32, core: u32, leaves: u32) -> Self {
        let most = degree.min(core - 1) as usize;
        let mut histograms = vec![[0u8; 8]];
        for k in 1..=most {
            let extend = |&counts: &[u8; 8]| {
                (0..=core as u8 - counts.iter().sum::<u8>()).map(move |count| {
                    let mut counts = counts;
                    counts[k] = count;
                    counts
                })
            };
            histograms = histograms.iter().flat_map(extend).collect();
        }
        let mut sums = vec![0.0; core as usize * most / 2 + 1];
        let mut known = HashMap::new();
        for counts in histograms {
            let points: usize = counts.iter().enumerate().map(|(k, &n)| k * usize::from(n)).sum();
            if points.is_multiple_of(2) {
                let (mut ways, mut left) = (graph_count(counts, &mut known), u64::from(core));
                for (k, &count) in (0..).zip(&counts) {
                    let choices: f64 = (0..k).map(|r| f64::from(degree) - f64::from(r)).product();
                    ways *= binomial(left, count.into()) * choices.powi(count.into());
                    left -= u64::from(count);
                }
                sums[points / 2] += ways;
            }
        }
        let log =
            |(edges, sum): (u32, &f64)| sum.ln() + leaf_pairs(leaves, core * degree - 2 * edges);
        Self { core, by_edges: normalised((0..).zip(&sums).map(log).collect()), by_graph: vec![] }
    }

    fn mean_and_variance(&self) -> (f64, f64) {
        let moment = |k| (0..).zip(&self.by_edges).map(|(e, p)| f64::from(e).powi(k) * p).sum();
        let (mean, square): (f64, f64) = (moment(1), moment(2));
        (mean, square - mean * mean)
    }

    pub(super) fn blank(&self) -> Observed {
        let [by_edges, by_graph] = [&self.by_edges, &self.by_graph].map(|law| vec![0; law.len()]);
        Observed { by_edges, by_graph, mixed: [0.0; 2] }
    }

    /// Records a pairing, which must be simple.
    pub(super) fn observe(&self, rig: &Rig, pairing: &Pairing, observed: &mut Observed) {
        let mut edges = Vec::new();
        for (point, &u) in (0..).zip(&rig.owners).take_while(|(_, u)| **u < self.core) {
            let v = rig.owners[pairing.mate(point) as usize];
            assert_ne!(u, v, "a loop is left");
            if u < v && v < self.core {
                edges.push([u, v]);
            }
        }
        edges.sort_unstable();
        assert!(edges.windows(2).all(|two| two[0] != two[1]), "a multi-edge is left");
        observed.by_edges[edges.len()] += 1;
        if self.by_graph.is_empty() {
            // With equal degrees, any two core vertices are as likely to be joined as any others.
            let (heavy, core) = (rig.profile.heavy, self.core);
            let share = f64::from(2 * heavy * (core - heavy)) / f64::from(core * (core - 1));
            let mixed = edges.iter().filter(|&&[u, v]| u < heavy && v >= heavy).count();
            let excess = mixed as f64 - share * edges.len() as f64;
            observed.mixed = [observed.mixed[0] + excess, observed.mixed[1] + excess * excess];
        } else {
            observed.by_graph[edges.iter().map(|&[u, v]| bit(u, v)).sum::<usize>()] += 1;
        }
    }

    /// How many standard errors the mean number of core edges is too high.
    pub(super) fn score(&self, observed: &Observed) -> f64 {
        let (mean, variance) = self.mean_and_variance();
        let excess = (0..).zip(&observed.by_edges).map(|(e, &n)| (f64::from(e) - mean) * n as f64);
        excess.sum::<f64>() / (variance * observed.by_edges.iter().sum::<u64>() as f64).sqrt()
    }

    /// The least p-value of the tests on the number of core edges, its mean, and where they lie.
    pub(super) fn p_value(&self, observed: &Observed) -> f64 {
        let p =
            chi_square_p(&observed.by_edges, &self.by_edges).min(normal_p(self.score(observed)));
        if self.by_graph.is_empty() {
            p.min(normal_p(observed.mixed[0] / observed.mixed[1].max(1.0).sqrt()))
        } else {
            p.min(chi_square_p(&observed.by_graph, &self.by_graph))
        }
    }
}

/// The number of simple graphs on one sequence with `counts[k]` vertices of degree `k >= 1`.
fn graph_count(mut counts: [u8; 8], known: &mut HashMap<[u8; 8], f64>) -> f64 {
    /// Chooses `wanted` neighbours among the vertices of degree `k` and more, lowering theirs.
    fn join(counts: [u8; 8], k: usize, wanted: u8, known: &mut HashMap<[u8; 8], f64>) -> f64 {
        if wanted == 0 {
            return graph_count(counts, known);
        }
        let Some(&available) = counts.get(k) else { return 0.0 };
        let (mut ways, mut choices) = (0.0, 1.0);
        for chosen in 0..=wanted.min(available) {
            let mut lowered = counts;
            lowered[k] -= chosen;
            lowered[k - 1] += chosen;
            ways += choices * join(lowered, k + 1, wanted - chosen, known);
            choices *= f64::from(available - chosen) / f64::from(chosen + 1);
        }
        ways
    }
    counts[0] = 0;
    let Some(least) = counts.iter().position(|&count| count > 0) else { return 1.0 };
    if let Some(&count) = known.get(&counts) {
        return count;
    }
    let mut others = counts;
    others[least] -= 1;
    let count = join(others, least, least as u8, known);
    known.insert(counts, count);
    count
}

#[test]
fn both_formulas_agree_with_enumeration() {
    let graphs = all_graphs(&repeated(&[(3, 4), (1, 6)]));
    let mut counts = [0.0; 7];
    for graph in &graphs {
        counts[graph.iter().filter(|edge| edge[1] < 4).count()] += 1.0 / graphs.len() as f64;
    }
    for law in [Law::by_enumeration(&[3; 4], 6), Law::by_histograms(3, 4, 6)] {
        assert!(law.by_edges.iter().zip(counts).all(|(p, count)| (p - count).abs() < 1e-9));
    }
}

#[test]
fn the_laws_have_their_known_moments() {
    let (mean, _) = Law::new(&repeated(&[(8, 4), (1, 120)])).mean_and_variance();
    assert!((mean - 2.161617).abs() < 1e-6);
    let known = [
        ([(40, 8), (1, 6000)], 5.841956, 4.390049),
        ([(40, 8), (1, 16000)], 2.528012, 2.242889),
        ([(4, 60), (1, 160)], 71.467668, 11.483544),
    ];
    for (rows, due_mean, due_variance) in known {
        let (mean, variance) = Law::shared(&repeated(&rows)).mean_and_variance();
        assert!((mean - due_mean).abs() < 1e-6 && (variance - due_variance).abs() < 1e-6);
    }
}
