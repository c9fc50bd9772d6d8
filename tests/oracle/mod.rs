//! Brute-force enumeration and chi-square tests. Shares no code with the library, and serves both
//! its unit tests and the integration tests.
#![allow(dead_code)]

use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;

use statrs::distribution::{ChiSquared, ContinuousCDF};

/// A correct sampler fails a test with this probability, over the choice of its seed.
pub const FALSE_ALARM: f64 = 1e-5;

pub type Edges = Vec<[u32; 2]>;

/// Lower end first, then sorted: equal exactly for equal undirected graphs.
pub fn canonical(edges: &[[u32; 2]]) -> Edges {
    let mut edges: Edges = edges.iter().map(|&[u, v]| [u.min(v), u.max(v)]).collect();
    edges.sort_unstable();
    edges
}

/// Every labelled simple graph with these degrees, in canonical form.
pub fn all_graphs(degrees: &[u32]) -> Vec<Edges> {
    fn extend(left: &mut [u32], u: usize, from: usize, edges: &mut Edges, out: &mut Vec<Edges>) {
        if u == left.len() {
            return out.push(edges.clone());
        }
        if left[u] == 0 {
            return extend(left, u + 1, u + 2, edges, out);
        }
        for v in from..left.len() {
            if left[v] > 0 {
                left[u] -= 1;
                left[v] -= 1;
                edges.push([u as u32, v as u32]);
                extend(left, u, v + 1, edges, out);
                edges.pop();
                left[u] += 1;
                left[v] += 1;
            }
        }
    }
    let mut graphs = Vec::new();
    extend(&mut degrees.to_vec(), 0, 1, &mut Vec::new(), &mut graphs);
    graphs
}

/// Every 0-1 matrix with these sums; column j is vertex `offset + j`, and loops are left out.
pub fn all_matrices(rows: &[u32], columns: &[u32], offset: u32) -> Vec<Edges> {
    let mut partial = vec![(Edges::new(), columns.to_vec())];
    for (&degree, u) in rows.iter().zip(0..) {
        let mut longer = Vec::new();
        for (edges, room) in &partial {
            for mask in (0u32..1 << columns.len()).filter(|mask| mask.count_ones() == degree) {
                let chosen = (0..columns.len()).filter(|j| mask >> j & 1 == 1);
                if chosen.clone().all(|j| room[j] > 0 && offset + j as u32 != u) {
                    let (mut edges, mut room) = (edges.clone(), room.clone());
                    for j in chosen {
                        room[j] -= 1;
                        edges.push([u, offset + j as u32]);
                    }
                    longer.push((edges, room));
                }
            }
        }
        partial = longer;
    }
    let complete = partial.into_iter().filter(|(_, room)| room.iter().all(|&left| left == 0));
    complete.map(|(edges, _)| edges).collect()
}

/// `all_graphs`, or only the connected ones.
pub fn graphs_of(degrees: &[u32], connected: bool) -> Vec<Edges> {
    let mut graphs = all_graphs(degrees);
    graphs.retain(|edges| !connected || is_connected(degrees.len(), edges));
    graphs
}

/// Every non-increasing sequence of `n` degrees below `n`, graphical or not.
pub fn falling_sequences(n: usize) -> Vec<Vec<u32>> {
    (0..n).fold(vec![vec![]], |prefixes, _| {
        let extend = |prefix: &Vec<u32>| {
            let top = prefix.last().copied().unwrap_or(n as u32 - 1);
            (0..=top).map(|degree| [prefix.as_slice(), &[degree]].concat()).collect::<Vec<_>>()
        };
        prefixes.iter().flat_map(extend).collect()
    })
}

/// `[(3, 2), (1, 4)]` is two vertices of degree 3, then four of degree 1.
pub fn repeated(rows: &[(u32, usize)]) -> Vec<u32> {
    rows.iter().flat_map(|&(degree, count)| vec![degree; count]).collect()
}

pub fn neighbour_lists(n: usize, edges: &[[u32; 2]]) -> Vec<Vec<usize>> {
    let mut lists = vec![Vec::new(); n];
    for &[u, v] in edges {
        lists[u as usize].push(v as usize);
        lists[v as usize].push(u as usize);
    }
    lists
}

pub fn is_connected(n: usize, edges: &[[u32; 2]]) -> bool {
    let lists = neighbour_lists(n, edges);
    let mut seen = vec![false; n];
    let mut stack: Vec<usize> = (0..n.min(1)).collect();
    while let Some(u) = stack.pop() {
        if !std::mem::replace(&mut seen[u], true) {
            stack.extend(&lists[u]);
        }
    }
    seen.iter().all(|&seen| seen)
}

/// Panics unless the edges are a simple graph with these degrees, connected if asked.
pub fn assert_realizes(degrees: &[u32], edges: &[[u32; 2]], connected: bool) {
    let sorted = canonical(edges);
    assert!(sorted.iter().all(|[u, v]| u != v), "a loop");
    assert!(sorted.windows(2).all(|pair| pair[0] != pair[1]), "a repeated edge");
    let lists = neighbour_lists(degrees.len(), edges);
    assert!(
        lists.iter().map(|list| list.len() as u32).eq(degrees.iter().copied()),
        "wrong degrees"
    );
    assert!(!connected || is_connected(degrees.len(), edges), "not connected");
}

/// Pearson's test of counts against weights. Neighbouring cells are pooled until each expects 5.
pub fn chi_square_p(counts: &[u64], weights: &[f64]) -> f64 {
    assert_eq!(counts.len(), weights.len());
    let scale = counts.iter().sum::<u64>() as f64 / weights.iter().sum::<f64>();
    let mut cells: Vec<(f64, f64)> = Vec::new();
    let mut open = (0.0, 0.0);
    for (&count, &weight) in counts.iter().zip(weights) {
        assert!(count == 0 || weight > 0.0, "an impossible outcome occurred");
        open = (open.0 + count as f64, open.1 + weight * scale);
        if open.1 >= 5.0 {
            cells.push(std::mem::take(&mut open));
        }
    }
    assert!(cells.len() >= 2, "too few draws or outcomes for a test");
    let last = cells.last_mut().unwrap();
    *last = (last.0 + open.0, last.1 + open.1);
    let statistic = cells.iter().map(|(seen, due)| (seen - due).powi(2) / due).sum();
    ChiSquared::new(cells.len() as f64 - 1.0).unwrap().sf(statistic)
}

/// The p-value of the draws being uniform on `outcomes`. Panics on a draw that is not among them.
pub fn uniformity_p<T: Eq + Hash + Debug>(outcomes: &[T], draws: impl Iterator<Item = T>) -> f64 {
    let cells: HashMap<&T, usize> = outcomes.iter().zip(0..).collect();
    let mut counts = vec![0; outcomes.len()];
    for draw in draws {
        counts[*cells.get(&draw).unwrap_or_else(|| panic!("impossible outcome {draw:?}"))] += 1;
    }
    chi_square_p(&counts, &vec![1.0; outcomes.len()])
}

pub fn assert_uniform<T: Eq + Hash + Debug>(
    what: &str,
    outcomes: &[T],
    draws: impl Iterator<Item = T>,
) {
    let p = uniformity_p(outcomes, draws);
    assert!(p > FALSE_ALARM, "{what}: not uniform on {} outcomes, p = {p:e}", outcomes.len());
}
