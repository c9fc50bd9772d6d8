//! Merges the components of a graph by swaps, in near-linear time (Viger and Latapy 2016, 2.1).
//!
//! An edge outside a spanning forest is *spare*: its component survives its loss. Swapping it with
//! an edge of another component joins the two and cannot repeat an edge.

use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::graph::{Edge, UnionFind};

/// Makes a simple graph connected and keeps its degrees, which must be connectable.
pub(crate) fn connect(
    vertex_count: usize,
    edges: &mut [Edge],
    control: &mut Control,
) -> Result<()> {
    let mut components = UnionFind::new(vertex_count)?;
    let mut spare = memory::with_capacity(edges.len())?;
    for (index, &[u, v]) in edges.iter().enumerate() {
        control.tick(index)?;
        spare.push(!components.join(u, v));
        if components.set_count() == 1 {
            return Ok(());
        }
    }

    // One edge stands for each component: a spare one if it has any.
    let mut handles = memory::filled(vertex_count, None)?;
    for (index, &[u, _]) in edges.iter().enumerate() {
        control.tick(index)?;
        let handle = &mut handles[components.find(u) as usize];
        if spare[index] || handle.is_none() {
            *handle = Some(index as u32);
        }
    }
    let handles = handles.iter().flatten().map(|&index| index as usize);

    // Two spare edges become a bridge and a spare edge; so the components with a cycle go first.
    let mut main = None;
    let mut trees = Vec::new();
    for handle in handles {
        if !spare[handle] {
            memory::push(&mut trees, handle)?;
        } else if let Some(main) = main {
            swap(edges, main, handle);
            spare[handle] = false;
        } else {
            main = Some(handle);
        }
    }
    let mut supply = (0..spare.len()).filter(|&index| spare[index]);
    for tree in trees {
        let source = supply.next().ok_or(Error::Internal("too few edges to connect".into()))?;
        swap(edges, source, tree);
    }
    Ok(())
}

fn swap(edges: &mut [Edge], first: usize, second: usize) {
    let ([a, b], [c, d]) = (edges[first], edges[second]);
    (edges[first], edges[second]) = ([a, d], [c, b]);
}
