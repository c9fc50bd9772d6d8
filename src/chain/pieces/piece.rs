//! One piece: a 0-1 matrix with given margins, in which no entry is forced.

use std::cmp::Reverse;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::degrees::{DegreeSequence, prefixes_with_slack};
use crate::graph::{BitMatrix, Edge};

pub(super) const NOWHERE: u32 = u32::MAX;

/// The rows or the columns, by falling degree.
pub(crate) struct Side {
    pub(super) vertices: Vec<u32>,
    /// None is 0.
    pub(crate) degrees: DegreeSequence,
    /// In a digraph, each vertex's rank on the other side, if it is there too.
    twins: Vec<u32>,
}

impl Side {
    fn new(mut members: Vec<[u32; 2]>, control: &mut Control) -> Result<Self> {
        control.check()?;
        if !members.is_sorted_by_key(|&[_, degree]| Reverse(degree)) {
            // Equal degrees keep their order. A stable sort would allocate, and might abort.
            let mut keyed = memory::collect(members.iter().copied().enumerate())?;
            keyed.sort_unstable_by_key(|&(place, [_, degree])| (Reverse(degree), place));
            members.iter_mut().zip(keyed).for_each(|(member, (_, sorted))| *member = sorted);
        }
        let [vertices, degrees] =
            [0, 1].map(|field| memory::collect(members.iter().map(|member| member[field])));
        Ok(Self {
            vertices: vertices?,
            degrees: DegreeSequence::from_vec(degrees?)?,
            twins: Vec::new(),
        })
    }

    pub(crate) fn len(&self) -> usize {
        self.vertices.len()
    }
}

pub(crate) struct Piece {
    rows: Side,
    /// None for an undirected graph, whose rows are its columns.
    columns: Option<Side>,
    /// Whether its edges are those that the graph lacks.
    pub(crate) complemented: bool,
}

/// The pairs of places at which two lists of members have the same vertex.
fn shared([rows, columns]: &[Vec<[u32; 2]>; 2]) -> Result<Vec<[usize; 2]>> {
    let mut sorted = memory::collect(columns.iter().enumerate().map(|(at, [v, _])| (*v, at)))?;
    sorted.sort_unstable();
    let mut pairs = Vec::new();
    for (row, [vertex, _]) in rows.iter().enumerate() {
        if let Ok(found) = sorted.binary_search_by_key(vertex, |entry| entry.0) {
            memory::push(&mut pairs, [row, sorted[found].1])?;
        }
    }
    Ok(pairs)
}

fn degree_sum(members: &[[u32; 2]]) -> u64 {
    members.iter().map(|&[_, degree]| u64::from(degree)).sum()
}

impl Piece {
    /// Each member is a vertex and its degree.
    pub(super) fn symmetric(
        mut members: Vec<[u32; 2]>,
        complement: bool,
        control: &mut Control,
    ) -> Result<Self> {
        let size = members.len() as u64;
        let complemented = complement && 2 * degree_sum(&members) > size * (size - 1);
        if complemented {
            members.iter_mut().for_each(|[_, degree]| *degree = size as u32 - 1 - *degree);
        }
        Ok(Self { rows: Side::new(members, control)?, columns: None, complemented })
    }

    /// An undirected graph as it is, with these vertices and their falling degrees.
    pub(super) fn whole(vertices: Vec<u32>, degrees: &[u32]) -> Result<Self> {
        let rows = Side { vertices, degrees: DegreeSequence::new(degrees)?, twins: Vec::new() };
        Ok(Self { rows, columns: None, complemented: false })
    }

    pub(super) fn two_sided(
        mut members: [Vec<[u32; 2]>; 2],
        complement: bool,
        control: &mut Control,
    ) -> Result<Self> {
        let (twins, sizes) = (shared(&members)?, members.each_ref().map(Vec::len));
        let cells = sizes[0] as u64 * sizes[1] as u64 - twins.len() as u64;
        let complemented = complement && 2 * degree_sum(&members[0]) > cells;
        for (side, members) in members.iter_mut().enumerate().filter(|_| complemented) {
            members.iter_mut().for_each(|[_, degree]| *degree = sizes[1 - side] as u32 - *degree);
            twins.iter().for_each(|places| members[places[side]][1] -= 1);
        }
        let [rows, columns] = members.map(|members| Side::new(members, control));
        let (mut rows, mut columns) = (rows?, columns?);
        if !twins.is_empty() {
            control.check()?;
            let ranked = [&rows, &columns]
                .map(|side| memory::collect(side.vertices.iter().map(|&vertex| [vertex, 0])));
            let [ranked_rows, ranked_columns] = ranked;
            rows.twins = memory::filled(sizes[0], NOWHERE)?;
            columns.twins = memory::filled(sizes[1], NOWHERE)?;
            for [row, column] in shared(&[ranked_rows?, ranked_columns?])? {
                (rows.twins[row], columns.twins[column]) = (column as u32, row as u32);
            }
        }
        Ok(Self { rows, columns: Some(columns), complemented })
    }

    pub(crate) fn shape(&self) -> Shape<'_> {
        let columns = self.columns.as_ref().unwrap_or(&self.rows);
        Shape { rows: &self.rows, columns, symmetric: self.columns.is_none() }
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.shape().edge_count()
    }

    /// Whether it is a whole undirected graph of this many edges, numbered as that is.
    pub(super) fn is_identity(&self, edge_count: usize) -> bool {
        self.columns.is_none()
            && !self.complemented
            && self.edge_count() == edge_count
            && self.rows.vertices.iter().zip(0..).all(|(&vertex, rank)| vertex == rank)
    }

    /// How many of the first vertices of an undirected piece are always joined to each other. A gap
    /// among them would take two of the edge ends that they can have, and they have one to spare.
    pub(super) fn forced_clique(&self) -> Result<usize> {
        if self.columns.is_some() || self.complemented {
            return Ok(0);
        }
        let (degrees, order) =
            (self.rows.degrees.degrees(), memory::collect(0..self.rows.len() as u32)?);
        let sizes =
            prefixes_with_slack(1, [degrees; 2], &order)?.into_iter().map(|size| size as usize);
        Ok(sizes.rev().find(|&size| degrees[size - 1] as usize + 1 >= size).unwrap_or(0))
    }

    /// Whether a cell joins two vertices that could both be among the first `count`.
    pub(super) fn joins_first(&self, cell: Edge, count: usize) -> bool {
        let degrees = self.rows.degrees.degrees();
        count >= 2 && {
            let [a, b] = cell.map(|rank| degrees[rank as usize]);
            a.min(b) >= degrees[count - 1] && a.max(b) >= degrees[count - 2]
        }
    }

    /// Replaces the ranks of its rows and columns with their vertices.
    pub(crate) fn name(&self, cells: &mut [Edge], control: &mut Control) -> Result<()> {
        let Shape { rows, columns, .. } = self.shape();
        let (rows, columns) = (&rows.vertices[..], &columns.vertices[..]);
        for block in cells.chunks_mut(1 << 16) {
            control.check()?;
            block
                .iter_mut()
                .for_each(|[u, v]| (*u, *v) = (rows[*u as usize], columns[*v as usize]));
        }
        Ok(())
    }

    /// Makes the edges of the graph into those of the piece, and back.
    pub(super) fn complement_if_due(
        &self,
        edges: Vec<Edge>,
        control: &mut Control,
    ) -> Result<Vec<Edge>> {
        if !self.complemented {
            return Ok(edges);
        }
        let shape = self.shape();
        let mut matrix = shape.matrix(&edges, control)?;
        shape.forbidden().for_each(|cell| matrix.set(cell));
        matrix.invert();
        let count = (shape.cell_count() - edges.len() as u64) as usize;
        drop(edges);
        matrix.edges(shape.symmetric, memory::with_capacity(count)?, control)
    }
}

/// A piece as a chain sees it. Its edges join the rank of a row to that of a column.
#[derive(Clone, Copy)]
pub(crate) struct Shape<'a> {
    pub(crate) rows: &'a Side,
    pub(crate) columns: &'a Side,
    /// Whether it is an undirected graph, in which each edge fills two cells.
    pub(crate) symmetric: bool,
}

impl Shape<'_> {
    pub(crate) fn transposed(self) -> Self {
        Self { rows: self.columns, columns: self.rows, ..self }
    }

    pub(crate) fn edge_count(self) -> usize {
        self.rows.degrees.sum() as usize >> usize::from(self.symmetric)
    }

    /// The column that a row may not meet, since it is the same vertex.
    #[inline(always)]
    pub(crate) fn twin(self, row: usize) -> Option<u32> {
        if self.symmetric {
            return Some(row as u32);
        }
        self.rows.twins.get(row).copied().filter(|&column| column != NOWHERE)
    }

    /// The cells that would be loops.
    pub(crate) fn forbidden(self) -> impl Iterator<Item = Edge> {
        (0..self.rows.len()).filter_map(move |row| Some([row as u32, self.twin(row)?]))
    }

    /// Whether it could hold a directed triangle.
    pub(crate) fn is_digraph(self) -> bool {
        !self.rows.twins.is_empty()
    }

    /// Whether it is a directed triangle, which no swap or trade can reverse.
    pub(crate) fn is_lone_triangle(self) -> bool {
        let sizes = [self.rows.len(), self.columns.len(), self.edge_count()];
        self.is_digraph() && sizes == [3; 3] && self.forbidden().count() == 3
    }

    /// The number of possible edges.
    fn cell_count(self) -> u64 {
        let all = self.rows.len() as u64 * self.columns.len() as u64;
        (all - self.forbidden().count() as u64) >> u32::from(self.symmetric)
    }

    /// The edges as bit rows.
    pub(crate) fn matrix(self, edges: &[Edge], control: &mut Control) -> Result<BitMatrix> {
        BitMatrix::of_edges([self.rows.len(), self.columns.len()], edges, self.symmetric, control)
    }

    /// The edges of a two-sided piece in the order of their rows, so that each row owns a run of slots.
    pub(crate) fn by_row(self, edges: &[Edge], control: &mut Control) -> Result<Vec<Edge>> {
        let mut next = self.row_starts()?;
        let mut sorted = memory::filled_watched(edges.len(), [0; 2], control)?;
        for (step, &edge) in edges.iter().enumerate() {
            control.tick(step)?;
            let place = &mut next[edge[0] as usize];
            sorted[*place as usize] = edge;
            *place += 1;
        }
        Ok(sorted)
    }

    /// The first slot of each row, and the end of the last.
    pub(crate) fn row_starts(self) -> Result<Vec<u32>> {
        let mut starts = memory::filled(self.rows.len() + 1, 0)?;
        for (row, &degree) in self.rows.degrees.degrees().iter().enumerate() {
            starts[row + 1] = starts[row] + degree;
        }
        Ok(starts)
    }
}
