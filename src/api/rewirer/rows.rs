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
}

impl Rows {
    pub(super) fn new(input: &Graph, control: &mut Control) -> Result<Self> {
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
    /// Whether an edge is new is a coin toss, so no loop here branches on it.
    fn arrange<const UNDIRECTED: bool>(
        &self,
        input: &Graph,
        mut edges: Vec<Edge>,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<(Graph, usize)> {
        let cell =
            |[u, v]: Edge| if UNDIRECTED { [u.min(v), u.max(v)] } else { [u, v - self.offset] };
        let mut now = BitMatrix::of_edges(self.size, &[], false, control)?;
        for block in edges.chunks(1 << 16) {
            control.check()?;
            block.iter().for_each(|&edge| now.set(cell(edge)));
        }
        let mut added = now.try_clone(control)?;
        added.remove(&self.input);
        // The new edges of each first end are shuffled apart; in an undirected graph, all together.
        let pool_words = if UNDIRECTED { added.words.len() } else { added.stride };
        let size = |words: &[u64]| words.iter().map(|word| word.count_ones() as usize).sum();
        let mut next: Vec<usize> =
            memory::collect(added.words.chunks(pool_words.max(1)).map(size))?;
        let changed: usize = next.iter().sum();
        let mut fresh = added.edges(false, memory::with_capacity(changed + 1)?, control)?;
        let mut start = 0;
        for place in &mut next {
            let size = std::mem::replace(place, start);
            rng.shuffle(&mut fresh[start..start + size], control)?;
            start += size;
        }
        fresh.push([0; 2]);
        // An input is mostly in the order of its first ends, so the pool in use stays in a register.
        let (mut pool, mut place) = (0, 0);
        for (block, old) in edges.chunks_mut(1 << 16).zip(input.edges().chunks(1 << 16)) {
            control.check()?;
            for (edge, &old) in block.iter_mut().zip(old) {
                if !UNDIRECTED && old[0] as usize != pool {
                    next[pool] = place;
                    (pool, place) = (old[0] as usize, next[old[0] as usize]);
                }
                let ([u, v], survives) = (fresh[place], now.has(cell(old)));
                *edge = std::hint::select_unpredictable(survives, old, [u, v + self.offset]);
                place += usize::from(!survives);
            }
        }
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
