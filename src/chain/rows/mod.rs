//! Which input edge each rewired edge continues: edge i of the result takes the *row* of edge i.
//!
//! An edge of both graphs keeps its row. The other rows are dealt uniformly at random to the new
//! edges; in a digraph or bipartite graph, to those with the same first end. The rule looks only at
//! the two graphs, so the chains need not track anything.

mod survivors;
mod typed;

pub(crate) use typed::{arrange_by_type, shuffle};

use survivors::take_survivors;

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
            return by_filter(input, edges, rng, control);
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
    // The edge after a pool's last is read, but never taken.
    if added.is_empty() {
        memory::push(&mut added, [0; 2])?;
    }
    let last = added.len() - 1;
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
            *edge = std::hint::select_unpredictable(survives, *edge, added[place.min(last)]);
            place += usize::from(!survives);
        }
    }
    Ok((edges, changed))
}

fn by_filter(
    input: &Graph,
    mut edges: Vec<Edge>,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<(Vec<Edge>, usize)> {
    let has_sides = input.kind() != GraphKind::Undirected;
    let survivors = take_survivors(input.edges(), &mut edges, has_sides, control)?;
    if has_sides {
        gather_by_first_end(input.vertex_count(), &mut edges, control)?;
    }
    deal(input, survivors.into_iter(), edges, rng, control)
}

/// Brings the edges of each first end together, which most chains have done.
fn gather_by_first_end(
    vertex_count: usize,
    edges: &mut Vec<Edge>,
    control: &mut Control,
) -> Result<()> {
    let mut is_seen = memory::filled_watched(vertex_count, false, control)?;
    let mut runs = edges.chunk_by(|a, b| a[0] == b[0]);
    if runs.any(|run| std::mem::replace(&mut is_seen[run[0][0] as usize], true)) {
        let lists = Adjacency::new(vertex_count, edges, false, control)?;
        edges.clear();
        for u in 0..vertex_count as u32 {
            control.tick(u as usize)?;
            edges.extend(lists.neighbours(u).iter().map(|&v| [u, v]));
        }
    }
    Ok(())
}
