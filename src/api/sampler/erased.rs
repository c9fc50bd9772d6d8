//! The "common method", as a baseline: pair the half-edges at random, erase loops and repeated
//! edges, and keep the largest component (Viger and Latapy 2016, appendix A).
//!
//! **Guarantee:** none. It does not keep the degrees, and its law is not uniform on anything.
//! **Cost:** O(n + m), nearly.

use crate::base::control::Control;
use crate::base::error::{Infeasible, Result};
use crate::base::memory;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::Stream;
use crate::degrees::DegreeSequence;
use crate::graph::{Adjacency, Graph, GraphKind, Sample, UnionFind};

/// The largest component of an erased configuration model. **It does not keep the degrees**; the
/// report says what was lost. Vertices keep their numbers, and those outside the component are
/// left with no edge. The sum of the degrees must be even; nothing else is required.
///
/// # Errors
/// An odd sum, lack of memory, or cancellation.
pub fn erased_configuration(
    sequence: &DegreeSequence,
    seed: u64,
    control: &mut Control,
) -> Result<Sample> {
    if sequence.sum() % 2 == 1 {
        return Err(Infeasible::OddSum { sum: sequence.sum().into() }.into());
    }
    let (n, m) = (sequence.vertex_count(), sequence.edge_count());
    memory::check_room(n as u64, 2 * m as u64)?;
    let mut pairs = memory::filled_watched(m, [0; 2], control)?;
    let ends = (0..).zip(sequence.degrees()).flat_map(|(v, &d)| std::iter::repeat_n(v, d as usize));
    for (step, (place, vertex)) in pairs.as_flattened_mut().iter_mut().zip(ends).enumerate() {
        control.tick(step)?;
        *place = vertex;
    }
    control.report("pairing", 0.0)?;
    Stream::new(seed).child(0).rng().shuffle(pairs.as_flattened_mut(), control)?;

    let mut components = UnionFind::new(n)?;
    for (step, pair) in pairs.iter_mut().enumerate() {
        control.tick(step)?;
        pair.sort_unstable();
        components.join(pair[0], pair[1]);
    }
    let mut sizes = memory::filled(n, 0u32)?;
    for vertex in 0..n as u32 {
        control.tick(vertex as usize)?;
        sizes[components.find(vertex) as usize] += 1;
    }
    // Of equally large components, the one with the lowest vertex.
    let giant = (0..n as u32).rev().max_by_key(|&root| sizes[root as usize]).unwrap_or(0);
    let kept_vertices = sizes.get(giant as usize).map_or(0, |&size| size as usize);

    control.report("erasing", 0.0)?;
    let lists = Adjacency::new(n, &pairs, false, control)?;
    let (mut edges, mut last_seen_from) = (pairs, sizes);
    edges.clear();
    last_seen_from.fill(u32::MAX);
    let mut kept_degrees = memory::filled(n, 0u32)?;
    let (mut loops, mut repeats, mut component_edges) = (0usize, 0usize, 0);
    for u in 0..n as u32 {
        control.tick(u as usize)?;
        let kept = components.find(u) == giant;
        component_edges += usize::from(kept) * lists.neighbours(u).len();
        for &v in lists.neighbours(u) {
            if u == v {
                loops += 1;
            } else if std::mem::replace(&mut last_seen_from[v as usize], u) == u {
                repeats += 1;
            } else if kept {
                edges.push([u, v]);
                kept_degrees[u as usize] += 1;
                kept_degrees[v as usize] += 1;
            }
        }
    }

    let mut report = Report::new("erased-configuration", Guarantee::Approximate);
    let changed = kept_degrees.iter().zip(sequence.degrees()).filter(|(a, b)| a != b).count();
    report.set("seed", seed);
    report.set("vertices", n);
    report.set("edges", edges.len());
    report.set("component_vertices", kept_vertices);
    report.set("component_edges_before_erasing", component_edges);
    report.set("erased_loops", loops);
    report.set("erased_repeats", repeats);
    report.set("lost_vertices", n - kept_vertices);
    report.set("lost_edges", m - edges.len());
    report.set("changed_degrees", changed);
    Ok(Sample { graph: Graph::trusted(GraphKind::Undirected, n, edges), report })
}
