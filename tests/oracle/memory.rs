//! Whether samples remember their start, at any size. Each range of degrees is judged apart, since a
//! total hides a slow few.
#![allow(dead_code)]

use degseq::{Graph, GraphKind};
use hashbrown::{HashMap, HashSet};

/// A sampler that has mixed stays under this z, however many ranges there are.
pub const ALARM: f64 = 5.0;

/// The degrees of a graph, in classes of equal ones and in coarser ranges.
pub struct Degrees {
    pub undirected: bool,
    pub n: usize,
    /// At first ends and at second ends; for an undirected graph, both are the whole degree.
    pub by_end: [Vec<u32>; 2],
    /// The range of each vertex, as a first and as a second end.
    ranges: [Vec<usize>; 2],
    range_count: usize,
}

fn numbered<T: Ord + Copy>(keys: Vec<T>) -> Vec<usize> {
    let mut distinct = keys.clone();
    distinct.sort_unstable();
    distinct.dedup();
    keys.iter().map(|key| distinct.binary_search(key).unwrap()).collect()
}

impl Degrees {
    pub fn of(graph: &Graph) -> Self {
        let (undirected, n) = (graph.kind() == GraphKind::Undirected, graph.vertex_count());
        let mut by_end = [vec![0; n], vec![0; n]];
        for edge in graph.edges() {
            (0..2).for_each(|end| by_end[end][edge[end] as usize] += 1);
        }
        if undirected {
            by_end = [(); 2].map(|()| graph.degrees().unwrap());
        }
        let ranges = [0, 1].map(|end| {
            let partners = by_end[1 - end].iter().filter(|&&degree| degree > 0).count() as f64;
            let odds =
                |&degree: &u32| (f64::from(degree) + 0.1) / (partners - f64::from(degree) + 0.1);
            numbered(by_end[end].iter().map(|degree| odds(degree).log2().floor() as i32).collect())
        });
        let range_count = ranges.iter().flatten().max().map_or(0, |last| last + 1);
        Self { undirected, n, by_end, ranges, range_count }
    }

    pub fn cell_count(&self) -> usize {
        self.range_count * self.range_count
    }

    /// The pair of ranges that an edge lies between.
    pub fn cell(&self, [u, v]: [u32; 2]) -> usize {
        let [a, b] = self.ordered([self.ranges[0][u as usize], self.ranges[1][v as usize]]);
        a * self.range_count + b
    }

    /// For each two ranges, the edges from the first or a higher one to the second or a higher one.
    pub fn cuts(&self, graph: &Graph) -> Vec<f64> {
        let (mut counts, width) = (vec![0.0; self.cell_count()], self.range_count);
        graph.edges().iter().for_each(|&edge| counts[self.cell(edge)] += 1.0);
        for step in [1, width] {
            for cell in (0..counts.len()).rev().filter(|cell| cell / step % width + 1 < width) {
                counts[cell] += counts[cell + step];
            }
        }
        counts
    }

    /// A number below n² that only this edge has.
    pub fn place(&self, edge: [u32; 2]) -> usize {
        let [u, v] = self.ordered(edge.map(|end| end as usize));
        u * self.n + v
    }

    fn ordered(&self, [a, b]: [usize; 2]) -> [usize; 2] {
        if self.undirected { [a.min(b), a.max(b)] } else { [a, b] }
    }

    pub fn places(&self, graph: &Graph) -> HashSet<usize> {
        graph.edges().iter().map(|&edge| self.place(edge)).collect()
    }

    /// For each cell, the mean of the sum of `score` over a sample's edges, and its variance. A
    /// few samples may miss a rare value, so the variance has a floor.
    fn means(&self, samples: &[Graph], score: impl Fn([u32; 2]) -> f64) -> Vec<(f64, f64)> {
        let (mut moments, count) = (vec![(0.0, 0.0); self.cell_count()], samples.len() as f64);
        for sample in samples {
            let mut sums = vec![0.0; self.cell_count()];
            sample.edges().iter().for_each(|&edge| sums[self.cell(edge)] += score(edge));
            for ((mean, square), sum) in moments.iter_mut().zip(sums) {
                (*mean, *square) = (*mean + sum / count, *square + sum * sum / count);
            }
        }
        let spread =
            |(mean, square): (f64, f64)| (mean, (square - mean * mean + 0.1) / (count - 1.0));
        moments.into_iter().map(spread).collect()
    }
}

/// Vertices of equal degree are exchangeable, so a sample may share no more edges with its start than
/// with a relabelled start. Returns the largest z of the excess.
pub fn by_symmetry(start: &Graph, samples: &[Graph]) -> f64 {
    let degrees = Degrees::of(start);
    let side =
        |v: usize| matches!(start.kind(), GraphKind::Bipartite { left } if v < left as usize);
    let classes = numbered(
        (0..degrees.n).map(|v| (degrees.by_end[0][v], degrees.by_end[1][v], side(v))).collect(),
    );
    let mut sizes = vec![0.0; classes.iter().max().map_or(0, |last| last + 1)];
    classes.iter().for_each(|&class| sizes[class] += 1.0);
    let pair = |edge: [u32; 2]| degrees.ordered(edge.map(|end| classes[end as usize]));
    let mut shares = HashMap::<[usize; 2], f64>::new();
    for [a, b] in start.edges().iter().map(|&edge| pair(edge)) {
        let pairs = sizes[a] * (sizes[b] - f64::from(a == b));
        *shares.entry([a, b]).or_default() +=
            if degrees.undirected && a == b { 2.0 } else { 1.0 } / pairs;
    }
    let had = degrees.places(start);
    let excess = |edge| {
        f64::from(had.contains(&degrees.place(edge))) - shares.get(&pair(edge)).unwrap_or(&0.0)
    };
    let z =
        degrees.means(samples, excess).into_iter().map(|(mean, variance)| mean / variance.sqrt());
    z.fold(0.0, f64::max)
}

/// Samples from two starts with the same degrees must lean to the first alike, and have as many
/// edges between each two ranges. Returns the largest z of a difference.
pub fn by_two_starts(starts: [&Graph; 2], samples: [&[Graph]; 2]) -> f64 {
    let degrees = Degrees::of(starts[0]);
    let [first, second] = starts.map(|start| degrees.places(start));
    let lean = |edge| {
        f64::from(first.contains(&degrees.place(edge)))
            - f64::from(second.contains(&degrees.place(edge)))
    };
    let scores: [&dyn Fn([u32; 2]) -> f64; 2] = [&lean, &|_| 1.0];
    let differences = scores.into_iter().flat_map(|score| {
        let [a, b] = samples.map(|samples| degrees.means(samples, score));
        a.into_iter().zip(b).map(|(a, b)| (a.0 - b.0).abs() / (a.1 + b.1).sqrt())
    });
    differences.fold(0.0, f64::max)
}
