//! Which input edge each rewired edge continues: edge i of the result takes the *row* of edge i.
//!
//! An edge of both graphs keeps its row. The other rows are dealt uniformly at random to the new
//! edges; in a digraph or bipartite graph, to those with the same first end. The rule looks only at
//! the two graphs, so the chains need not track anything.

mod typed;

pub(crate) use typed::{arrange_by_type, shuffle};

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::graph::{Adjacency, BitMatrix, Edge, Graph, GraphKind};

/// What is known of the input beforehand: nothing, unless its bit rows fit.
pub(crate) struct Rows(Option<Indexed>);

struct Indexed {
    input: BitMatrix,
    size: [usize; 2],
    /// The number of the first vertex that can be a second end.
    offset: u32,
}

impl Rows {
    pub(crate) fn new(input: &Graph, control: &mut Control) -> Result<Self> {
        let (count, edges) = (input.vertex_count(), input.edge_count());
        let (size, offset) = match input.kind() {
            GraphKind::Bipartite { left } => ([left as usize, count - left as usize], left),
            _ => ([count; 2], 0),
        };
        // Reading the bits must not outweigh the edges.
        if !BitMatrix::fits(size, edges) || size[0] * size[1].div_ceil(64) > 8 * edges {
            return Ok(Self(None));
        }
        let undirected = input.kind() == GraphKind::Undirected;
        let mut matrix = BitMatrix::of_edges(size, &[], false, control)?;
        for (step, &[u, v]) in input.edges().iter().enumerate() {
            control.tick(step)?;
            matrix.set(if undirected { [u.min(v), u.max(v)] } else { [u, v - offset] });
        }
        Ok(Self(Some(Indexed { input: matrix, size, offset })))
    }

    /// Puts `edges` in the order of `input`. Also counts the new ones.
    pub(crate) fn arrange(
        &self,
        input: &Graph,
        edges: Vec<Edge>,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, usize)> {
        let Some(Indexed { input: had, size, offset }) = &self.0 else {
            return by_lists(input, edges, rng, control);
        };
        let undirected = input.kind() == GraphKind::Undirected;
        let cell = |[u, v]: Edge| if undirected { [u.min(v), u.max(v)] } else { [u, v - offset] };
        let mut now = BitMatrix::of_edges(*size, &[], false, control)?;
        for block in edges.chunks(1 << 16) {
            control.check()?;
            block.iter().for_each(|&edge| now.set(cell(edge)));
        }
        drop(edges);
        let mut added = now.less(had, false, control)?;
        added.iter_mut().for_each(|edge| edge[1] += offset);
        deal(input, input.edges().iter().map(|&edge| now.has(cell(edge))), added, rng, control)
    }
}

/// Deals the rows of the edges that are not among the `survivors` to the `added` ones, in which those
/// of each first end are together. Whether an edge survives is a coin toss, so nothing branches on it.
pub(crate) fn deal(
    input: &Graph,
    mut survivors: impl Iterator<Item = bool>,
    mut added: Vec<Edge>,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<(Vec<Edge>, usize)> {
    // An undirected graph has one pool of new edges, and the others one for each first end.
    let (mask, changed) =
        (if input.kind() == GraphKind::Undirected { 0 } else { u32::MAX }, added.len());
    let mut next = memory::filled(if mask == 0 { 1 } else { input.vertex_count().max(1) }, 0)?;
    let mut start = 0;
    while let Some(&[first, _]) = added.get(start) {
        let size = match mask {
            0 => changed,
            _ => added[start..].iter().take_while(|edge| edge[0] == first).count(),
        };
        rng.shuffle(&mut added[start..start + size], control)?;
        (next[(first & mask) as usize], start) = (start, start + size);
    }
    memory::push(&mut added, [0; 2])?;
    // An input is mostly in the order of its first ends, so the pool in use stays in a register.
    let (mut edges, mut pool, mut place) =
        (memory::copied_watched(input.edges(), control)?, 0, next[0]);
    for block in edges.chunks_mut(1 << 16) {
        control.check()?;
        for (edge, survives) in block.iter_mut().zip(&mut survivors) {
            if edge[0] & mask != pool {
                next[pool as usize] = place;
                pool = edge[0] & mask;
                place = next[pool as usize];
            }
            *edge = std::hint::select_unpredictable(survives, *edge, added[place]);
            place += usize::from(!survives);
        }
    }
    Ok((edges, changed))
}

fn by_lists(
    input: &Graph,
    mut edges: Vec<Edge>,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<(Vec<Edge>, usize)> {
    const NOBODY: u32 = u32::MAX;
    let (old, vertex_count) = (input.edges(), input.vertex_count());
    let undirected = input.kind() == GraphKind::Undirected;
    let normal = |[u, v]: Edge| if undirected { [u.min(v), u.max(v)] } else { [u, v] };
    edges.iter_mut().for_each(|edge| *edge = normal(*edge));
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
    Ok((edges, changed + fresh.len()))
}
