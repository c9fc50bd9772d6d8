//! Metrics that take one pass: assortativity, components and the 2-core.

use super::ranked::WorkCounter;
use super::subject::Subject;
use crate::analysis::table::Table;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Value;
use crate::graph::{Edge, Graph, UnionFind};

/// The correlation, over edges, of the out-degree of the start and the in-degree of the end; an
/// undirected edge counts both ways. The sums are exact. NaN if either degree never varies.
pub(super) fn assortativity(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let graph = subject.ranked(control)?;
    let (forward, backward) = (&graph.forward, graph.backward());
    let (mut sums, mut squares, mut products) = ([0i128; 2], [0i128; 2], 0i128);
    let mut counter = WorkCounter::default();
    for vertex in 0..graph.vertex_count() as u32 {
        let list = forward.neighbours(vertex);
        counter.add(list.len(), control)?;
        let degrees = [list.len() as u64, backward.neighbours(vertex).len() as u64];
        for (side, degree) in degrees.into_iter().enumerate() {
            sums[side] += i128::from(degree * degree);
            squares[side] += i128::from(degree * degree) * i128::from(degree);
        }
        let around: u64 = list.iter().map(|&end| backward.neighbours(end).len() as u64).sum();
        products += i128::from(degrees[0] * around);
    }
    let count = forward.targets().len() as i128;
    let spread = |side: usize| (count * squares[side] - sums[side] * sums[side]) as f64;
    let covariance = (count * products - sums[0] * sums[1]) as f64;
    Ok(vec![Value::Real(covariance / (spread(0) * spread(1)).sqrt())])
}

/// The number of components, and the size of the largest.
pub(super) fn components(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let sizes = sizes(subject.graph.vertex_count(), subject.graph.edges(), control)?;
    let largest = sizes.iter().copied().max().unwrap_or(0);
    Ok(vec![sizes.len().into(), u64::from(largest).into()])
}

/// The size of each component, directions ignored.
fn sizes(vertex_count: usize, edges: &[Edge], control: &mut Control) -> Result<Vec<u32>> {
    let mut sets = UnionFind::of_edges(vertex_count, edges, control)?;
    let mut sizes = memory::filled_watched(vertex_count, 0, control)?;
    for vertex in 0..vertex_count {
        control.tick(vertex)?;
        sizes[sets.find(vertex as u32) as usize] += 1;
    }
    sizes.retain(|&size| size > 0);
    Ok(sizes)
}

/// The components of a graph, directions ignored: the columns are each `size`, from the largest
/// down, and the `count` of components that have it.
///
/// # Errors
/// Lack of memory, or cancellation.
pub fn component_sizes(graph: &Graph, control: &mut Control) -> Result<Table> {
    let mut sizes = sizes(graph.vertex_count(), graph.edges(), control)?;
    sizes.sort_unstable();
    let mut table = Table::new(&[], &["size", "count"]);
    for equal in sizes.chunk_by(u32::eq).rev() {
        table.push(&[], &[equal[0].into(), equal.len() as f64])?;
    }
    Ok(table)
}

/// The vertices that remain when every hanging tree is cut away.
pub(super) fn core_size(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let graph = subject.ranked(control)?.skeleton();
    // A vertex's degree, and the exclusive or of its neighbours: for a leaf, the neighbour.
    let mut remaining = memory::with_capacity(graph.vertex_count())?;
    let mut counter = WorkCounter::default();
    for vertex in 0..graph.vertex_count() as u32 {
        let list = graph.neighbours(vertex);
        counter.add(list.len(), control)?;
        remaining.push((list.len() as u32, list.iter().fold(0, |all, end| all ^ end)));
    }
    for mut leaf in (0..remaining.len()).rev() {
        while let (1, parent) = remaining[leaf] {
            counter.add(0, control)?;
            remaining[leaf].0 = 0;
            let (degree, neighbours) = &mut remaining[parent as usize];
            (*degree, *neighbours) = (*degree - 1, *neighbours ^ leaf as u32);
            leaf = parent as usize;
        }
    }
    Ok(vec![remaining.iter().filter(|(degree, _)| *degree > 0).count().into()])
}
