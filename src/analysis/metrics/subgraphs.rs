//! Exact counts of triangles, directed 3-cycles and the six connected graphs on four vertices.
//!
//! Only triangles and 4-cliques are listed. The other motifs follow from degrees, the triangles on
//! each edge and the 2-paths between pairs.
//!
//! **Cost:** O(m^1.5) at worst, and O(m²) for cliques; close to O(m) on sparse graphs.

use super::ranked::Meter;
use super::subject::Subject;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Value;
use crate::graph::Adjacency;

const NONE: u32 = u32::MAX;

/// Lists each edge under its end of lower degree, which keeps every list short.
struct Upward {
    offsets: Vec<u32>,
    targets: Vec<u32>,
}

impl Upward {
    fn new(graph: &Adjacency, control: &mut Control) -> Result<Self> {
        let mut offsets = memory::with_capacity(graph.vertex_count() + 1)?;
        let mut targets = memory::filled_watched(graph.targets().len() / 2 + 1, 0, control)?;
        let (mut len, mut meter) = (0, Meter::default());
        offsets.push(0);
        for u in 0..graph.vertex_count() as u32 {
            meter.add(graph.neighbours(u).len(), control)?;
            for &v in graph.neighbours(u) {
                targets[len] = v;
                len += usize::from(v < u);
            }
            offsets.push(len as u32);
        }
        Ok(Self { offsets, targets })
    }

    #[inline(always)]
    fn of(&self, vertex: u32) -> &[u32] {
        let vertex = vertex as usize;
        &self.targets[self.offsets[vertex] as usize..self.offsets[vertex + 1] as usize]
    }

    /// The vertex's neighbours, each with the number of its edge.
    #[inline(always)]
    fn edges_of(&self, vertex: u32) -> impl Iterator<Item = (u32, u32)> {
        self.of(vertex).iter().copied().zip(self.offsets[vertex as usize]..)
    }
}

pub(super) fn triangles(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let graph = subject.ranked(control)?;
    let upward = Upward::new(graph.skeleton(), control)?;
    let mut beside = memory::filled_watched(graph.vertex_count(), false, control)?;
    let (mut count, mut meter) = (0, Meter::default());
    for u in (0..graph.vertex_count() as u32).filter(|&u| upward.of(u).len() > 1) {
        upward.of(u).iter().for_each(|&v| beside[v as usize] = true);
        for &v in upward.of(u) {
            meter.add(upward.of(v).len(), control)?;
            count += upward.of(v).iter().map(|&w| u64::from(beside[w as usize])).sum::<u64>();
        }
        upward.of(u).iter().for_each(|&v| beside[v as usize] = false);
    }
    Ok(vec![Value::Count(count)])
}

/// Each cycle is found from its vertex of highest degree.
pub(super) fn directed_cycles(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let graph = subject.ranked(control)?;
    let mut leads_to = memory::filled_watched(graph.vertex_count(), NONE, control)?;
    let (mut count, mut meter) = (0, Meter::default());
    for u in 0..graph.vertex_count() as u32 {
        let predecessors = graph.backward().neighbours(u);
        meter.add(predecessors.len(), control)?;
        predecessors.iter().filter(|&&w| w > u).for_each(|&w| leads_to[w as usize] = u);
        for &v in graph.forward.neighbours(u).iter().filter(|&&v| v > u) {
            let successors = graph.forward.neighbours(v);
            meter.add(successors.len(), control)?;
            count += successors.iter().filter(|&&w| leads_to[w as usize] == u).count() as u64;
        }
    }
    Ok(vec![Value::Count(count)])
}

/// The induced stars, paths, paws, cycles, diamonds and cliques.
pub(super) fn motifs(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let graph = subject.ranked(control)?.skeleton();
    let upward = Upward::new(graph, control)?;
    let (triangles_on, cliques) = triangles_and_cliques(&upward, control)?;
    let degree = |vertex| graph.neighbours(vertex).len() as u128;

    // First the copies of each motif, whatever further edges join their vertices.
    let (mut stars, mut paths, mut twice_paws, mut diamonds) = (0, 0, 0, 0);
    let mut meter = Meter::default();
    for u in 0..graph.vertex_count() as u32 {
        meter.add(upward.of(u).len(), control)?;
        let du = degree(u);
        stars += du * du.saturating_sub(1) * du.saturating_sub(2) / 6;
        for (v, edge) in upward.edges_of(u) {
            let (dv, triangles) = (degree(v), u128::from(triangles_on[edge as usize]));
            paths += (du - 1) * (dv - 1) - triangles;
            twice_paws += triangles * (du + dv).saturating_sub(4);
            diamonds += triangles * triangles.saturating_sub(1) / 2;
        }
    }
    // Then take away the copies that lie inside a denser motif.
    let diamonds = diamonds - 6 * cliques;
    let cycles = four_cycles(graph, control)? - diamonds - 3 * cliques;
    let paws = twice_paws / 2 - 4 * diamonds - 12 * cliques;
    let paths = paths - 2 * paws - 4 * cycles - 6 * diamonds - 12 * cliques;
    let stars = stars - paws - 2 * diamonds - 4 * cliques;
    let wide = |count| u64::try_from(count).map_or(Value::Real(count as f64), Value::Count);
    Ok([stars, paths, paws, cycles, diamonds, cliques].map(wide).into())
}

/// The triangles on each edge, and the number of 4-cliques.
fn triangles_and_cliques(upward: &Upward, control: &mut Control) -> Result<(Vec<u32>, u128)> {
    let n = upward.offsets.len() - 1;
    let mut triangles_on = memory::filled_watched(upward.targets.len(), 0u32, control)?;
    // For the neighbours of u, the edge to them; for those of v too, the edge from u to v.
    let (mut edge_to, mut apex_of) =
        (memory::filled_watched(n, NONE, control)?, memory::filled_watched(n, NONE, control)?);
    let (mut apexes, mut cliques, mut meter) = (Vec::new(), 0, Meter::default());
    for u in 0..n as u32 {
        upward.edges_of(u).for_each(|(v, uv)| edge_to[v as usize] = uv);
        for (v, uv) in upward.edges_of(u) {
            meter.add(upward.of(v).len(), control)?;
            apexes.clear();
            for (w, vw) in upward.edges_of(v).filter(|&(w, _)| edge_to[w as usize] != NONE) {
                for edge in [uv, vw, edge_to[w as usize]] {
                    triangles_on[edge as usize] += 1;
                }
                apex_of[w as usize] = uv;
                memory::push(&mut apexes, w)?;
            }
            for &w in &apexes {
                meter.add(upward.of(w).len(), control)?;
                cliques +=
                    upward.of(w).iter().filter(|&&x| apex_of[x as usize] == uv).count() as u128;
            }
        }
        upward.of(u).iter().for_each(|&v| edge_to[v as usize] = NONE);
    }
    Ok((triangles_on, cliques))
}

/// A 4-cycle is two 2-paths from its vertex of highest degree to the opposite one.
fn four_cycles(graph: &Adjacency, control: &mut Control) -> Result<u128> {
    // For each vertex, the latest start of a 2-path to it, and how many came from there.
    let mut paths_to = memory::filled_watched(graph.vertex_count(), (NONE, 0u32), control)?;
    let (mut cycles, mut meter) = (0, Meter::default());
    for u in 0..graph.vertex_count() as u32 {
        meter.add(0, control)?;
        for &v in graph.neighbours(u).iter().filter(|&&v| v > u) {
            meter.add(graph.neighbours(v).len(), control)?;
            for &w in graph.neighbours(v).iter().filter(|&&w| w > u) {
                let (start, count) = paths_to[w as usize];
                let earlier = if start == u { count } else { 0 };
                cycles += u128::from(earlier);
                paths_to[w as usize] = (u, earlier + 1);
            }
        }
    }
    Ok(cycles)
}
