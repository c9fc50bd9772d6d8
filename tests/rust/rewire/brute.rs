//! Enumeration and properties worked out from scratch, sharing no code with the library.

use std::collections::BTreeSet;

use degseq::{Edge, Graph, GraphKind, Keep, RewireOptions, Rewirer};

use crate::oracle::{Edges, all_graphs, all_matrices, canonical, neighbour_lists};

/// The graphs of one kind with given degrees.
pub struct Space {
    pub kind: GraphKind,
    pub n: usize,
    pub graphs: Vec<Edges>,
}

impl Space {
    pub fn undirected(degrees: &[u32]) -> Self {
        Self { kind: GraphKind::Undirected, n: degrees.len(), graphs: all_graphs(degrees) }
    }

    pub fn directed(outs: &[u32], ins: &[u32]) -> Self {
        Self { kind: GraphKind::Directed, n: outs.len(), graphs: all_matrices(outs, ins, 0) }
    }

    pub fn bipartite(first: &[u32], second: &[u32]) -> Self {
        let (left, n) = (first.len() as u32, first.len() + second.len());
        Self { kind: GraphKind::Bipartite { left }, n, graphs: all_matrices(first, second, left) }
    }

    pub fn graph(&self, edges: &Edges) -> Graph {
        Graph::new(self.kind, self.n, edges.clone()).unwrap()
    }

    /// The graphs, grouped by the values of these properties.
    pub fn classes(&self, keeps: &[Keep]) -> Vec<Vec<Edges>> {
        let mut classes = std::collections::BTreeMap::<_, Vec<_>>::new();
        for edges in &self.graphs {
            let values: Vec<_> =
                keeps.iter().map(|&keep| property(self.kind, self.n, edges, keep)).collect();
            if !keeps.contains(&Keep::Connected) || component_sizes(self.n, edges).len() == 1 {
                classes.entry(values).or_default().push(edges.clone());
            }
        }
        classes.into_values().collect()
    }
}

/// Equal exactly for equal graphs.
pub fn sorted(graph: &Graph) -> Edges {
    if graph.kind() != GraphKind::Directed {
        return canonical(graph.edges());
    }
    let mut edges = graph.edges().to_vec();
    edges.sort_unstable();
    edges
}

/// The pieces into which switches of up to `k` edges, and perhaps reversals, cut these graphs.
pub fn pieces(graphs: &[Edges], k: usize, reversals: bool) -> Vec<Vec<Edges>> {
    let adjacent = |a: &Edges, b: &Edges| {
        let gone: Vec<_> = a.iter().filter(|edge| !b.contains(edge)).collect();
        let turned = |&&[u, v]: &&Edge| b.contains(&[v, u]) && !a.contains(&[v, u]);
        gone.len() <= k || (reversals && gone.len() == 3 && gone.iter().all(turned))
    };
    let (mut rest, mut pieces) = (graphs.to_vec(), Vec::new());
    while let Some(first) = rest.pop() {
        let (mut piece, mut done) = (vec![first], 0);
        while done < piece.len() {
            let near: Vec<_> = rest.extract_if(.., |other| adjacent(&piece[done], other)).collect();
            piece.extend(near);
            done += 1;
        }
        pieces.push(piece);
    }
    pieces
}

fn component_sizes(n: usize, edges: &[Edge]) -> Vec<usize> {
    let (lists, mut seen) = (neighbour_lists(n, edges), vec![false; n]);
    let mut sizes = Vec::new();
    for root in 0..n {
        let (mut stack, mut size) = (vec![root], 0);
        while let Some(u) = stack.pop() {
            if !std::mem::replace(&mut seen[u], true) {
                size += 1;
                stack.extend(&lists[u]);
            }
        }
        sizes.extend((size > 0).then_some(size));
    }
    sizes.sort_unstable();
    sizes
}

/// What `keep` is to keep, as a list of numbers.
pub fn property(kind: GraphKind, n: usize, edges: &[Edge], keep: Keep) -> Vec<usize> {
    let mut lists = vec![Vec::new(); n];
    for &[u, v] in edges {
        lists[u as usize].push(v as usize);
        if kind != GraphKind::Directed {
            lists[v as usize].push(u as usize);
        }
    }
    lists.iter_mut().for_each(|list| list.sort_unstable());
    match (keep, kind) {
        (Keep::Connected | Keep::ComponentSizes, _) => component_sizes(n, edges),
        (Keep::Triangles, _) => {
            let closing = |&[u, v]: &Edge| {
                let longer_first = lists[u as usize].len() < lists[v as usize].len();
                let (u, v) =
                    if longer_first && kind != GraphKind::Directed { (v, u) } else { (u, v) };
                let closes = |&&w: &&usize| lists[w].binary_search(&(u as usize)).is_ok();
                lists[v as usize].iter().filter(closes).count()
            };
            vec![edges.iter().map(closing).sum::<usize>() / 3]
        }
        (Keep::JointDegrees, _) => {
            let mut pairs: Vec<_> =
                edges.iter().map(|edge| edge.map(|end| lists[end as usize].len())).collect();
            if kind == GraphKind::Undirected {
                pairs.iter_mut().for_each(|pair| pair.sort_unstable());
            }
            pairs.sort_unstable();
            pairs.concat()
        }
        (Keep::ProjectionDegrees, GraphKind::Bipartite { left }) => {
            let others = |u: usize| {
                let two_steps = lists[u].iter().flat_map(|&shared| &lists[shared]);
                two_steps.filter(|&&w| w != u).collect::<BTreeSet<_>>().len()
            };
            (0..left as usize).map(others).collect()
        }
        _ => panic!("no oracle for {keep:?}"),
    }
}

pub fn options(keeps: &[Keep], k: Option<usize>) -> RewireOptions {
    let options = keeps.iter().copied().fold(RewireOptions::default().seed(7), RewireOptions::keep);
    k.into_iter().fold(options, RewireOptions::k)
}

pub fn draws(rewirer: &Rewirer, count: usize) -> impl Iterator<Item = Edges> {
    (0..count as u64).map(|index| sorted(&rewirer.sample(index).unwrap().graph))
}

/// A seeded graph of about `m` edges, mostly between near numbers, so that it has triangles.
pub fn clustered(kind: GraphKind, n: u32, m: usize, reach: u32, seed: u64) -> Graph {
    let mut state = seed;
    let mut below = |bound: u32| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as u32 % bound
    };
    let mut edges = BTreeSet::new();
    for _ in 0..m {
        let u = below(n);
        let v = (u + 1 + below(reach)) % n;
        edges.insert(match kind {
            GraphKind::Bipartite { left } => [u % left, left + v % (n - left)],
            GraphKind::Directed if below(3) == 0 => [v, u],
            GraphKind::Directed => [u, v],
            _ => [u.min(v), u.max(v)],
        });
    }
    Graph::new(kind, n as usize, edges.into_iter().collect()).unwrap()
}

pub fn kinds(n: u32) -> [GraphKind; 3] {
    [GraphKind::Undirected, GraphKind::Directed, GraphKind::Bipartite { left: n / 2 }]
}
