//! Which input edge each rewired edge continues: edge i of the result takes the *row* of edge i.
//!
//! An edge of both graphs keeps its row. The other rows are dealt uniformly at random to the new
//! edges; in a digraph or bipartite graph, to those with the same first end. The rule looks only at
//! the two graphs, so the chains need not track anything.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::graph::{Adjacency, Edge, Graph, GraphKind};

/// Puts `edges`, which are in normal form, in the order of `input`. Also counts the new ones.
pub(super) fn arrange(
    input: &Graph,
    mut edges: Vec<Edge>,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<(Graph, usize)> {
    const NOBODY: u32 = u32::MAX;
    let (old, vertex_count) = (input.edges(), input.vertex_count());
    let undirected = input.kind() == GraphKind::Undirected;
    let normal = |[u, v]: Edge| if undirected { [u.min(v), u.max(v)] } else { [u, v] };
    let new_lists = Adjacency::new(vertex_count, &edges, false, control)?;
    for (row, (entry, &edge)) in edges.iter_mut().zip(old).enumerate() {
        control.tick(row)?;
        *entry = [normal(edge)[0], row as u32];
    }
    let row_lists = Adjacency::new(vertex_count, &edges, false, control)?;
    edges.copy_from_slice(old);

    let mut offered_by = memory::filled_watched(vertex_count, NOBODY, control)?;
    let (mut vacant, mut fresh) = (Vec::new(), Vec::new());
    if undirected {
        (vacant, fresh) = (memory::with_capacity(old.len())?, memory::with_capacity(old.len())?);
    }
    let (mut changed, mut work) = (0, 0);
    for u in 0..vertex_count as u32 {
        let (rows, offers) = (row_lists.neighbours(u), new_lists.neighbours(u));
        work += 1 + rows.len() + offers.len();
        if work >= 1 << 16 {
            work = 0;
            control.check()?;
        }
        memory::reserve(&mut vacant, rows.len())?;
        memory::reserve(&mut fresh, offers.len())?;
        offers.iter().for_each(|&v| offered_by[v as usize] = u);
        for &row in rows {
            let offer = &mut offered_by[normal(old[row as usize])[1] as usize];
            if *offer == u { *offer = NOBODY } else { vacant.push(row) }
        }
        fresh.extend(offers.iter().filter(|&&v| offered_by[v as usize] == u).map(|&v| [u, v]));
        if !undirected {
            changed += fresh.len();
            for last in (0..fresh.len()).rev() {
                edges[vacant[last] as usize] =
                    fresh.swap_remove(rng.below(last as u32 + 1) as usize);
            }
            vacant.clear();
        }
    }
    rng.shuffle(&mut fresh, control)?;
    for (step, (&row, &edge)) in vacant.iter().zip(&fresh).enumerate() {
        control.tick(step)?;
        edges[row as usize] = edge;
    }
    Ok((Graph::trusted(input.kind(), vertex_count, edges), changed + fresh.len()))
}
