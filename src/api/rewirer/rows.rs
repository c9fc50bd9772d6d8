//! Which input edge each rewired edge continues: edge i of the result takes the *row* of edge i.
//!
//! An edge of both graphs keeps its row. The other rows are dealt uniformly at random to the new
//! edges; in a digraph or bipartite graph, to those with the same first end. The rule looks only at
//! the two graphs, so the chains need not track anything.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::graph::{Adjacency, BitMatrix, Edge, Graph, GraphKind};

/// What is known of the input beforehand: nothing, unless its bit rows fit.
pub(super) struct Rows(Option<Indexed>);

struct Indexed {
    input: BitMatrix,
    size: [usize; 2],
    /// The number of the first vertex that can be a second end.
    offset: u32,
    /// Where the new edges of each first end are gathered. An undirected graph has one pool.
    pools: Vec<u32>,
}

impl Rows {
    pub(super) fn new(input: &Graph, control: &mut Control) -> Result<Self> {
        let (count, edges) = (input.vertex_count(), input.edge_count());
        let (size, offset) = match input.kind() {
            GraphKind::Bipartite { left } => ([left as usize, count - left as usize], left),
            _ => ([count; 2], 0),
        };
        // Clearing the bits must not outweigh the edges.
        if !BitMatrix::fits(size, edges) || size[0] * size[1].div_ceil(64) > 32 * edges {
            return Ok(Self(None));
        }
        let undirected = input.kind() == GraphKind::Undirected;
        let mut matrix = BitMatrix::of_edges(size, &[], false, control)?;
        let mut pools = memory::filled(if undirected { 2 } else { size[0] + 1 }, 0)?;
        for (step, &[u, v]) in input.edges().iter().enumerate() {
            control.tick(step)?;
            matrix.set(if undirected { [u.min(v), u.max(v)] } else { [u, v - offset] });
            pools[if undirected { 1 } else { u as usize + 1 }] += 1;
        }
        (1..pools.len()).for_each(|pool| pools[pool] += pools[pool - 1]);
        Ok(Self(Some(Indexed { input: matrix, size, offset, pools })))
    }

    /// Puts `edges` in the order of `input`. Also counts the new ones.
    pub(super) fn arrange(
        &self,
        input: &Graph,
        edges: Vec<Edge>,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<(Graph, usize)> {
        match (&self.0, input.kind()) {
            (None, _) => by_lists(input, edges, rng, control),
            (Some(bits), GraphKind::Undirected) => bits.arrange::<true>(input, edges, rng, control),
            (Some(bits), _) => bits.arrange::<false>(input, edges, rng, control),
        }
    }
}

impl Indexed {
    /// Whether an edge is new is a coin toss, so each is written, and only then counted or not.
    fn arrange<const UNDIRECTED: bool>(
        &self,
        input: &Graph,
        mut edges: Vec<Edge>,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<(Graph, usize)> {
        const BLOCK: usize = 1024;
        let normal = |[u, v]: Edge| if UNDIRECTED { [u.min(v), u.max(v)] } else { [u, v] };
        let cell = |edge: Edge| [normal(edge)[0], normal(edge)[1] - self.offset];
        let pool = |[u, _]: Edge| if UNDIRECTED { 0 } else { u as usize };
        let mut now = BitMatrix::of_edges(self.size, &[], false, control)?;
        let mut fresh = memory::filled_watched(edges.len(), [0; 2], control)?;
        let mut ends = memory::copied(&self.pools)?;
        for block in edges.chunks(64 * BLOCK) {
            control.check()?;
            for &edge in block {
                now.set(cell(edge));
                let end = &mut ends[pool(edge)];
                fresh[*end as usize] = normal(edge);
                *end += u32::from(!self.input.has(cell(edge)));
            }
        }
        edges.copy_from_slice(input.edges());
        let (mut vacant, mut changed, mut local) = ([0u16; BLOCK], 0, rng.clone());
        for (step, block) in edges.chunks_mut(BLOCK).enumerate() {
            control.tick((step + 1) * BLOCK - 1)?;
            let mut count = 0;
            for (&edge, row) in block.iter().zip(0..) {
                vacant[count % BLOCK] = row;
                count += usize::from(!now.has(cell(edge)));
            }
            for &row in &vacant[..count] {
                let edge = &mut block[usize::from(row)];
                let (start, end) = (self.pools[pool(*edge)], &mut ends[pool(*edge)]);
                let lot = (start + local.below(*end - start)) as usize;
                *end -= 1;
                (*edge, fresh[lot]) = (fresh[lot], fresh[*end as usize]);
            }
            changed += count;
        }
        *rng = local;
        Ok((Graph::trusted(input.kind(), input.vertex_count(), edges), changed))
    }
}

fn by_lists(
    input: &Graph,
    mut edges: Vec<Edge>,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<(Graph, usize)> {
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
    Ok((Graph::trusted(input.kind(), vertex_count, edges), changed + fresh.len()))
}
