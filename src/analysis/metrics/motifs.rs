//! Exact counts of the six connected graphs on four vertices.
//!
//! Only triangles and 4-cliques are listed. The other motifs follow from degrees, the triangles on
//! each edge and the 2-paths between pairs.
//!
//! **Cost:** O(m^1.5) at worst, and O(m²) for cliques; close to O(m) on sparse graphs.

use super::ranked::WorkCounter;
use super::subject::{Subject, wide};
use super::upward::Upward;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Value;
use crate::graph::Adjacency;

const NONE: u32 = u32::MAX;

/// The induced stars, paths, paws, cycles, diamonds and cliques.
pub(super) fn induced(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    // Take away the copies that lie inside a denser motif.
    let [stars, paths, paws, cycles, diamonds, cliques] = copies(subject, control)?;
    let diamonds = diamonds - 6 * cliques;
    let cycles = cycles - diamonds - 3 * cliques;
    let paws = paws - 4 * diamonds - 12 * cliques;
    let paths = paths - 2 * paws - 4 * cycles - 6 * diamonds - 12 * cliques;
    let stars = stars - paws - 2 * diamonds - 4 * cliques;
    Ok([stars, paths, paws, cycles, diamonds, cliques].map(wide).into())
}

/// The copies of each, whatever further edges join their vertices.
pub(super) fn not_induced(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    Ok(copies(subject, control)?.map(wide).into())
}

fn copies(subject: &Subject, control: &mut Control) -> Result<[u128; 6]> {
    if let Some(known) = subject.four_vertex_copies.get() {
        return Ok(known);
    }
    let (graph, upward) = (subject.ranked(control)?.skeleton(), subject.upward(control)?);
    let (triangles_on, cliques) = triangles_and_cliques(upward, control)?;
    let degree = |vertex| graph.neighbours(vertex).len() as u128;

    let (mut stars, mut paths, mut twice_paws, mut diamonds) = (0, 0, 0, 0);
    let mut counter = WorkCounter::default();
    for u in 0..graph.vertex_count() as u32 {
        counter.add(upward.of(u).len(), control)?;
        let du = degree(u);
        stars += du * du.saturating_sub(1) * du.saturating_sub(2) / 6;
        for (v, edge) in upward.edges_of(u) {
            let (dv, triangles) = (degree(v), u128::from(triangles_on[edge as usize]));
            paths += (du - 1) * (dv - 1) - triangles;
            twice_paws += triangles * (du + dv).saturating_sub(4);
            diamonds += triangles * triangles.saturating_sub(1) / 2;
        }
    }
    let copies = [stars, paths, twice_paws / 2, four_cycles(graph, control)?, diamonds, cliques];
    subject.four_vertex_copies.set(Some(copies));
    Ok(copies)
}

/// The triangles on each edge, and the number of 4-cliques.
fn triangles_and_cliques(upward: &Upward, control: &mut Control) -> Result<(Vec<u32>, u128)> {
    let n = upward.vertex_count();
    let mut triangles_on = memory::filled_watched(upward.edge_count(), 0u32, control)?;
    // For the neighbours of u, the edge to them; for those of v too, the edge from u to v.
    let (mut edge_to, mut apex_of) =
        (memory::filled_watched(n, NONE, control)?, memory::filled_watched(n, NONE, control)?);
    let (mut apexes, mut cliques, mut counter) = (Vec::new(), 0, WorkCounter::default());
    for u in 0..n as u32 {
        upward.edges_of(u).for_each(|(v, uv)| edge_to[v as usize] = uv);
        for (v, uv) in upward.edges_of(u) {
            counter.add(upward.of(v).len(), control)?;
            apexes.clear();
            for (w, vw) in upward.edges_of(v).filter(|&(w, _)| edge_to[w as usize] != NONE) {
                for edge in [uv, vw, edge_to[w as usize]] {
                    triangles_on[edge as usize] += 1;
                }
                apex_of[w as usize] = uv;
                memory::push(&mut apexes, w)?;
            }
            for &w in &apexes {
                counter.add(upward.of(w).len(), control)?;
                cliques +=
                    upward.of(w).iter().filter(|&&x| apex_of[x as usize] == uv).count() as u128;
            }
        }
        upward.of(u).iter().for_each(|&v| edge_to[v as usize] = NONE);
    }
    Ok((triangles_on, cliques))
}

/// A 4-cycle is two 2-paths from its vertex of highest degree to the opposite one.
pub(super) fn four_cycles(graph: &Adjacency, control: &mut Control) -> Result<u128> {
    // For each vertex, the latest start of a 2-path to it, and how many came from there.
    let mut paths_to = memory::filled_watched(graph.vertex_count(), (NONE, 0u32), control)?;
    let (mut cycles, mut counter) = (0, WorkCounter::default());
    for u in 0..graph.vertex_count() as u32 {
        counter.add(0, control)?;
        for &v in graph.neighbours(u).iter().filter(|&&v| v > u) {
            counter.add(graph.neighbours(v).len(), control)?;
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
