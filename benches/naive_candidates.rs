//! Sequential sampling against the same algorithm with a naive candidate list, which runs one
//! linear-time graphicality test per vertex per edge. The degrees follow a power law.
//!
//!     cargo bench --bench naive_candidates

use std::time::Instant;

use degseq::{Control, CountOptions, DegreeSequence, Edge, Graph, GraphKind, count_graphs};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

const VERTICES: usize = 2_000;
const EXPONENT: f64 = 2.1;
const ROUNDS: u64 = 3;
/// One of our samples is too short to time alone.
const SAMPLES_PER_ROUND: u64 = 2_000;

/// The quantiles of P(k) ~ k^-EXPONENT on 1..VERTICES, with an even sum.
fn power_law() -> Vec<u32> {
    let cumulative: Vec<f64> = (1..VERTICES)
        .scan(0.0, |sum, degree| {
            *sum += (degree as f64).powf(-EXPONENT);
            Some(*sum)
        })
        .collect();
    let step = cumulative[cumulative.len() - 1] / VERTICES as f64;
    let quantile = |rank| cumulative.partition_point(|&sum| sum < (rank as f64 + 0.5) * step);
    let mut degrees: Vec<u32> = (0..VERTICES).map(|rank| quantile(rank) as u32 + 1).collect();
    degrees[0] += degrees.iter().sum::<u32>() % 2;
    degrees
}

/// The Erdős–Gallai test of degrees with an even sum, by counting sort. It stops at the last
/// inequality that can fail. `counts` has a slot for every degree.
fn is_graphical(degrees: &[u32], counts: &mut [u32]) -> bool {
    counts.fill(0);
    for &degree in degrees {
        counts[degree as usize] += 1;
    }
    let falling = (0..counts.len()).rev().flat_map(|d| std::iter::repeat_n(d, counts[d] as usize));
    let (mut at_least_k, mut slack) = (degrees.len() as i64, 0);
    (1..).zip(falling).take_while(|(k, degree)| degree >= k).all(|(k, degree)| {
        at_least_k -= i64::from(counts[k - 1]);
        slack += at_least_k - 1 - degree as i64;
        slack >= 0
    })
}

/// The edges and their log weight.
fn naive_sample(degrees: &[u32], seed: u64) -> (Vec<Edge>, f64) {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut residual = degrees.to_vec();
    let mut counts = vec![0; degrees.iter().max().map_or(0, |&max| max as usize) + 1];
    let (mut edges, mut log_weight) = (Vec::new(), 0.0);
    let vertices = 0..degrees.len();
    while let Some(u) = vertices.clone().filter(|&u| residual[u] > 0).min_by_key(|&u| residual[u]) {
        let mut others: Vec<_> = vertices.clone().filter(|&v| v != u && residual[v] > 0).collect();
        for needed in (1..=residual[u]).rev() {
            residual[u] -= 1;
            let mut stubs = Vec::new();
            for &v in &others {
                residual[v] -= 1;
                let is_candidate = is_graphical(&residual, &mut counts);
                residual[v] += 1;
                if is_candidate {
                    stubs.extend(std::iter::repeat_n(v, residual[v] as usize));
                }
            }
            let v = stubs[rng.random_range(0..stubs.len())];
            log_weight += (stubs.len() as f64 / f64::from(residual[v] * needed)).ln();
            residual[v] -= 1;
            others.retain(|&other| other != v);
            edges.push([u as u32, v as u32]);
        }
    }
    (edges, log_weight)
}

fn median(mut seconds: Vec<f64>) -> f64 {
    seconds.sort_by(f64::total_cmp);
    seconds[seconds.len() / 2]
}

fn main() -> degseq::Result<()> {
    let degrees = power_law();
    let sequence = DegreeSequence::new(&degrees)?;
    let (edge_count, max_degree) = (sequence.edge_count(), sequence.max_degree());
    println!("n = {VERTICES}, exponent {EXPONENT}, m = {edge_count}, highest degree {max_degree}");

    let options = CountOptions::default().connected(false).threads(1).samples(SAMPLES_PER_ROUND);
    let (mut ours, mut naive) = (Vec::new(), Vec::new());
    for seed in 0..ROUNDS {
        let start = Instant::now();
        let estimate =
            count_graphs(&sequence, &options.clone().seed(seed), &mut Control::default())?;
        ours.push(start.elapsed().as_secs_f64() / SAMPLES_PER_ROUND as f64);

        let start = Instant::now();
        let (edges, log_weight) = naive_sample(&degrees, seed);
        naive.push(start.elapsed().as_secs_f64());
        assert_eq!(Graph::new(GraphKind::Undirected, VERTICES, edges)?.degrees()?, degrees);
        println!("log count {:.1}; one naive log weight {log_weight:.1}", estimate.log_count);
    }
    let (ours, naive) = (median(ours), median(naive));
    println!("seconds per sample, median of {ROUNDS}: degseq {ours:.6}, naive {naive:.3}");
    println!("naive / degseq: {:.0}", naive / ours);
    Ok(())
}
