//! A seeded sweep of awkward sequences through every method: a valid graph, or a true refusal.

use degseq::*;

use crate::oracle::*;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Generator;

fn threshold(n: usize, rng: &mut Generator) -> Vec<u32> {
    let (mut degrees, density) = (vec![0; n], rng.random::<f64>());
    for v in 1..n {
        if rng.random_bool(density) || (v == n - 1 && rng.random_bool(0.7)) {
            degrees[..v].iter_mut().for_each(|degree| *degree += 1);
            degrees[v] = v as u32;
        }
    }
    degrees
}

/// A tree's degrees, given out among `sinks` vertices, and a few edges more.
fn near_tree(n: usize, sinks: usize, rng: &mut Generator) -> Vec<u32> {
    let mut degrees = vec![1; n];
    for _ in 0..n - 2 + 2 * rng.random_range(0..4) {
        degrees[rng.random_range(0..sinks)] += 1;
    }
    degrees
}

fn awkward(rng: &mut Generator) -> Vec<u32> {
    let most = if rng.random_bool(0.9) { 24 } else { 150 };
    let n = rng.random_range(4..most);
    let mut degrees = match rng.random_range(0..6) {
        0 => threshold(n, rng),
        1 => near_tree(n, n, rng),
        2 => vec![n as u32 - rng.random_range(1..4); n],
        3 => near_tree(n, rng.random_range(1..4), rng),
        4 => vec![2; n],
        _ => (0..n)
            .map(|v| if v < 3 { rng.random_range(n / 2..n) as u32 } else { rng.random_range(1..4) })
            .collect(),
    };
    // Nudges across the boundary of feasibility, in both directions.
    for _ in 0..rng.random_range(0..4) {
        let (from, to) = (rng.random_range(0..n), rng.random_range(0..n));
        if degrees[from] > 0 {
            degrees[from] -= 1;
            degrees[to] += 1;
        }
    }
    degrees[0] += u32::from(degrees.iter().sum::<u32>() % 2 == 1 && rng.random_bool(0.95));
    degrees
}

/// By the textbook Havel–Hakimi test, which shares nothing with the library's.
fn feasible(degrees: &[u32], connected: bool) -> bool {
    let mut left = degrees.to_vec();
    while let Some(top) = {
        left.sort_unstable();
        left.pop()
    } {
        let Some(start) =
            left.len().checked_sub(top as usize).filter(|&start| !left[start..].contains(&0))
        else {
            return false;
        };
        left[start..].iter_mut().for_each(|degree| *degree -= 1);
    }
    !connected
        || (!degrees.contains(&0)
            && degrees.iter().sum::<u32>() as usize >= 2 * (degrees.len() - 1))
}

#[test]
fn every_method_ends_with_a_valid_graph_or_a_true_refusal() {
    let mut rng = Generator::seed_from_u64(1);
    let base = SampleOptions::default().swaps_per_edge(0.3).max_attempts(200);
    let (mut drawn, mut infeasible, mut out_of_reach) = (0, 0, 0);
    for seed in 0..3000 {
        let degrees = awkward(&mut rng);
        let heuristic = [
            Heuristic::Naive,
            Heuristic::Gkantsidis,
            Heuristic::Geometric,
            Heuristic::Doubling,
            Heuristic::Optimal,
        ][seed % 5];
        let start = [StartGraph::Lowest, StartGraph::Highest, StartGraph::Random][seed % 3];
        let mut runs = vec![
            (Method::Sequential, false, base.clone()),
            (Method::Switching, true, base.clone().swaps_per_edge(0.05).heuristic(heuristic)),
        ];
        for connected in [true, false] {
            runs.extend([
                (Method::Auto, connected, base.clone()),
                (Method::Exact, connected, base.clone()),
                (Method::Switching, connected, base.clone().start(start)),
            ]);
        }
        for (method, connected, options) in runs {
            let options = options.method(method).connected(connected).seed(seed as u64);
            let outcome = Sampler::new(DegreeSequence::new(&degrees).unwrap(), &options)
                .and_then(|sampler| sampler.sample(0));
            match (outcome, feasible(&degrees, connected)) {
                (Ok(sample), true) => {
                    assert_realizes(&degrees, sample.graph.edges(), connected);
                    drawn += 1;
                }
                (Err(Error::Infeasible(_)), false) => infeasible += 1,
                (Err(Error::OutOfReach(_)), true) if method == Method::Exact => out_of_reach += 1,
                (outcome, _) => panic!("{degrees:?}, {options:?}: {outcome:?}"),
            }
        }
    }
    assert!(
        drawn > 10_000 && infeasible > 2000 && out_of_reach > 100,
        "{drawn}, {infeasible}, {out_of_reach}"
    );
}
