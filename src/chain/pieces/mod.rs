//! A graph less the edges that its degrees force, in pieces that can be shuffled apart.
//!
//! Order the vertices by falling out-degree. Where the first k of them ask for all the arcs that
//! they could have (a tight Fulkerson–Chen–Anstee inequality), every column is either full in those
//! rows or empty in the rest. So the rows between two tight inequalities, and the columns that are
//! neither full nor empty there, form a *piece*; all else is the same in every graph. A bipartite
//! graph is such a digraph, and an undirected one is a symmetric digraph whose pieces come in
//! mirrored pairs, but for one at most. The graphs are the combinations of the pieces' graphs, so
//! uniform pieces make a uniform graph. O(n log n + m).

mod piece;
#[cfg(test)]
mod tests;

pub(crate) use piece::{Piece, Shape};

use piece::NOWHERE;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::degrees::{falling_order, prefixes_with_slack};
use crate::graph::{Edge, Graph, GraphKind};

/// Translates between a graph and the graphs of its pieces.
pub(crate) struct Pieces {
    pub(crate) list: Vec<Piece>,
    pub(crate) vertex_count: usize,
    pub(super) undirected: bool,
    /// Whether the one piece is the graph as it is numbered.
    identical: bool,
}

/// The piece that a vertex is a row, or a column, of; and its rank there.
type Places = Vec<[u32; 2]>;

impl Pieces {
    /// Of all graphs with the kind and the degrees of this one.
    pub(crate) fn of(graph: &Graph, control: &mut Control) -> Result<Self> {
        if graph.kind() == GraphKind::Undirected {
            return Self::undirected(&graph.degrees_with(control)?, false, control);
        }
        let [first, second] = graph.degrees_by_end(control)?;
        Self::two_sided([&first, &second], control)
    }

    /// For graphical degrees. With `complement`, a piece above half density stands for its gaps.
    pub(crate) fn undirected(
        degrees: &[u32],
        complement: bool,
        control: &mut Control,
    ) -> Result<Self> {
        Self::new([degrees; 2], true, complement, control)
    }

    /// For feasible degrees at the first and the second ends of edges, both listed for all vertices.
    pub(crate) fn two_sided(degrees: [&[u32]; 2], control: &mut Control) -> Result<Self> {
        Self::new(degrees, false, true, control)
    }

    fn new(
        [out, into]: [&[u32]; 2],
        undirected: bool,
        complement: bool,
        control: &mut Control,
    ) -> Result<Self> {
        control.check()?;
        let rows = falling_order(true, out, into)?;
        control.check()?;
        let ends = prefixes_with_slack(0, [out, into], &rows)?;
        // The usual case needs none of the tables below, which would add to the peak of memory.
        let (size, sum) = (out.len(), out.iter().map(|&degree| degree as usize).sum::<usize>());
        let is_sparse = 2 * (sum as u64) <= size as u64 * size.saturating_sub(1) as u64;
        if undirected && is_sparse && ends == [size as u32] && out.is_sorted_by(|a, b| a >= b) {
            drop(rows);
            let list = memory::collect([Piece::whole(out)?].into_iter())?;
            return Ok(Self { list, vertex_count: size, undirected, identical: true });
        }
        let mut position = memory::filled_watched(out.len(), u32::MAX, control)?;
        for (place, &vertex) in rows.iter().enumerate() {
            control.tick(place)?;
            position[vertex as usize] = place as u32;
        }
        // The arcs that the first k rows could send to a column, and the first run that it does not fill.
        let room = |column: usize, k: u32| k - u32::from(position[column] < k);
        let run_of = |column: usize| ends.partition_point(|&k| room(column, k) <= into[column]);
        let start_of = |run: usize| run.checked_sub(1).map_or(0, |before| ends[before]);

        let mut members = memory::filled(ends.len(), Vec::new())?;
        let mut filling = memory::filled(ends.len() + 1, 0u32)?;
        let columns = if undirected { Vec::new() } else { falling_order(true, into, out)? };
        let columns = if undirected { &rows } else { &columns };
        for (step, &column) in columns.iter().enumerate() {
            control.tick(step)?;
            let run = run_of(column as usize);
            filling[run] += 1;
            let free = into[column as usize] - room(column as usize, start_of(run));
            if run < ends.len() && free > 0 {
                memory::push(&mut members[run], [column, free])?;
            }
        }

        let (mut list, mut full) = (Vec::new(), columns.len() as u32);
        for (run, columns) in members.into_iter().enumerate() {
            control.check()?;
            full -= filling[run];
            let rows = &rows[start_of(run) as usize..ends[run] as usize];
            let mirror = run_of(rows[0] as usize);
            if columns.is_empty() || (undirected && mirror < run) {
                continue;
            }
            let free = |&row: &u32| {
                let is_full = into[row as usize] > 0 && run_of(row as usize) > run;
                [row, out[row as usize] + u32::from(is_full) - full]
            };
            let piece = if undirected && mirror == run {
                Piece::symmetric(columns, complement, control)?
            } else {
                let row_of = |vertex: u32| {
                    let place = position[vertex as usize].checked_sub(start_of(run));
                    place.filter(|&place| (place as usize) < rows.len())
                };
                Piece::two_sided(
                    [memory::collect(rows.iter().map(free))?, columns],
                    row_of,
                    complement,
                    control,
                )?
            };
            memory::push(&mut list, piece)?;
        }
        let edge_count = if undirected { sum / 2 } else { sum };
        let identical = matches!(&list[..], [piece] if piece.is_identity(edge_count));
        Ok(Self { list, vertex_count: out.len(), undirected, identical })
    }

    /// The edges that trials draw from.
    pub(crate) fn movable_edges(&self) -> usize {
        self.list.iter().map(Piece::edge_count).sum()
    }

    /// Whether an undirected graph without isolated vertices is sure to be connected: if any pair
    /// is forced, some clique is joined to all other vertices.
    pub(crate) fn forces_connectivity(&self) -> bool {
        let is_whole = |piece: &Piece| {
            piece.shape().symmetric && piece.shape().rows.len() == self.vertex_count
        };
        self.undirected && !self.list.first().is_some_and(is_whole)
    }

    /// The *block* of each vertex as a row and then, from `first_column` on, as a column. The two
    /// ends that a valid switch exchanges are in one block. Those in no piece make up block 0.
    pub(super) fn blocks(&self, first_column: usize, control: &mut Control) -> Result<Vec<u32>> {
        let mut blocks = memory::filled_watched(first_column + self.vertex_count, 0, control)?;
        let sides = self
            .list
            .iter()
            .map(Piece::shape)
            .flat_map(|shape| [(0, shape.rows), (first_column, shape.columns)]);
        for ((first, side), block) in sides.zip(1..) {
            control.check()?;
            side.vertices().for_each(|vertex| blocks[first + vertex as usize] = block);
        }
        Ok(blocks)
    }

    /// The triples that are a directed triangle in every graph, one way round or the other.
    pub(super) fn lone_triangles(&self) -> impl Iterator<Item = [u32; 3]> {
        let lone = self.list.iter().map(Piece::shape).filter(|shape| shape.is_lone_triangle());
        lone.map(|shape| [0, 1, 2].map(|rank| shape.rows.vertex(rank)))
    }

    fn places(&self, side: usize, control: &mut Control) -> Result<Places> {
        let mut places = memory::filled_watched(self.vertex_count, [NOWHERE; 2], control)?;
        for (piece, index) in self.list.iter().zip(0..) {
            let shape = piece.shape();
            for (vertex, rank) in [shape.rows, shape.columns][side].vertices().zip(0..) {
                control.tick(rank as usize)?;
                places[vertex as usize] = [index, rank];
            }
        }
        Ok(places)
    }

    /// Finds the piece of an edge, and its cell there.
    pub(super) fn locator(
        &self,
        control: &mut Control,
    ) -> Result<impl Fn(Edge) -> Option<(usize, Edge)> + use<>> {
        let (places, undirected) =
            ([self.places(0, control)?, self.places(1, control)?], self.undirected);
        let find = move |u: u32, v: u32| {
            let ([piece, row], [other, column]) = (places[0][u as usize], places[1][v as usize]);
            (piece == other && piece != NOWHERE).then_some((piece as usize, [row, column]))
        };
        Ok(move |[u, v]: Edge| find(u, v).or_else(|| find(v, u).filter(|_| undirected)))
    }

    /// Those of a graph's edges that some other graph with its degrees lacks.
    pub(crate) fn unforced(&self, edges: &[Edge], control: &mut Control) -> Result<Vec<Edge>> {
        let (locate, mut free) = (self.locator(control)?, memory::with_capacity(edges.len())?);
        let mut cliques = memory::with_capacity(self.list.len())?;
        self.list
            .iter()
            .try_for_each(|piece| piece.forced_clique().map(|size| cliques.push(size)))?;
        let is_free =
            |(index, cell): (usize, Edge)| !self.list[index].joins_first(cell, cliques[index]);
        for block in edges.chunks(1 << 16) {
            control.check()?;
            free.extend(block.iter().filter(|&&edge| locate(edge).is_some_and(is_free)));
        }
        Ok(free)
    }

    /// The graph of each piece, and the forced edges.
    pub(crate) fn split(
        &self,
        mut edges: Vec<Edge>,
        control: &mut Control,
    ) -> Result<(Vec<Vec<Edge>>, Vec<Edge>)> {
        let mut parts = memory::filled(self.list.len(), Vec::new())?;
        if self.identical {
            parts[0] = edges;
            return Ok((parts, Vec::new()));
        }
        let locate = self.locator(control)?;
        // The first piece is often all but the whole, so it stays in place.
        let (mut forced, mut kept) = (Vec::new(), 0);
        for step in 0..edges.len() {
            control.tick(step)?;
            match locate(edges[step]) {
                Some((0, edge)) => (edges[kept], kept) = (edge, kept + 1),
                Some((piece, edge)) => memory::push(&mut parts[piece], edge)?,
                None => memory::push(&mut forced, edges[step])?,
            }
        }
        edges.truncate(kept);
        parts.iter_mut().zip([edges]).for_each(|(first, edges)| *first = edges);
        for (piece, part) in self.list.iter().zip(&mut parts) {
            *part = piece.complement_if_due(std::mem::take(part), control)?;
        }
        Ok((parts, forced))
    }

    /// The graph that [`split`](Self::split) would take apart so. Undirected edges may face either way.
    pub(crate) fn merge(
        &self,
        parts: Vec<Vec<Edge>>,
        forced: &[Edge],
        control: &mut Control,
    ) -> Result<Vec<Edge>> {
        let mut edges = Vec::new();
        for (piece, part) in self.list.iter().zip(parts) {
            let mut part = piece.complement_if_due(part, control)?;
            if !self.identical {
                piece.name(&mut part, control)?;
            }
            if edges.is_empty() {
                edges = part;
            } else {
                memory::reserve(&mut edges, part.len())?;
                edges.append(&mut part);
            }
        }
        memory::reserve(&mut edges, forced.len())?;
        edges.extend_from_slice(forced);
        Ok(edges)
    }
}
