//! One piece: a 0-1 matrix with given margins, in which no entry is forced.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::degrees::{DegreeSequence, prefixes_with_slack, stably_falling};
use crate::graph::{BitMatrix, Edge};

pub(super) const NOWHERE: u32 = u32::MAX;

/// The rows or the columns, by falling degree.
pub(crate) struct Side {
    /// Empty if each rank is its own vertex.
    vertices: Vec<u32>,
    /// None is 0.
    pub(crate) degrees: DegreeSequence,
    /// In a digraph, each vertex's rank on the other side, if it is there too.
    twins: Vec<u32>,
}

impl Side {
    /// Also gives the rank of each member.
    fn new(members: Vec<[u32; 2]>, control: &mut Control) -> Result<(Self, Vec<u32>)> {
        control.check()?;
        let places = memory::collect(0..members.len() as u32)?;
        let order = stably_falling(places, |place| members[place as usize][1])?;
        let mut ranks = memory::filled(order.len(), 0)?;
        order.iter().zip(0..).for_each(|(&place, rank)| ranks[place as usize] = rank);
        let [vertices, degrees] = [0, 1].map(|field| {
            memory::collect(order.iter().map(|&place| members[place as usize][field]))
        });
        let degrees = DegreeSequence::from_vec(degrees?)?;
        Ok((Self { vertices: vertices?, degrees, twins: Vec::new() }, ranks))
    }

    pub(crate) fn len(&self) -> usize {
        self.degrees.vertex_count()
    }

    #[inline(always)]
    pub(super) fn vertex(&self, rank: u32) -> u32 {
        self.vertices.get(rank as usize).copied().unwrap_or(rank)
    }

    /// By rank.
    pub(super) fn vertices(&self) -> impl Iterator<Item = u32> {
        (0..self.len() as u32).map(|rank| self.vertex(rank))
    }
}

pub(crate) struct Piece {
    rows: Side,
    /// None for an undirected graph, whose rows are its columns.
    columns: Option<Side>,
    /// Whether its edges are those that the graph lacks.
    pub(crate) complemented: bool,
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
        Ok(Self { rows: Side::new(members, control)?.0, columns: None, complemented })
    }

    /// An undirected graph as it is, with these falling degrees.
    pub(super) fn whole(degrees: &[u32]) -> Result<Self> {
        let rows = Side {
            vertices: Vec::new(),
            degrees: DegreeSequence::new(degrees)?,
            twins: Vec::new(),
        };
        Ok(Self { rows, columns: None, complemented: false })
    }

    /// `row_of` gives the place of a vertex among the first members, if it is one.
    pub(super) fn two_sided(
        mut members: [Vec<[u32; 2]>; 2],
        row_of: impl Fn(u32) -> Option<u32>,
        complement: bool,
        control: &mut Control,
    ) -> Result<Self> {
        let (mut twins, sizes) = (Vec::new(), members.each_ref().map(Vec::len));
        for (&[vertex, _], column) in members[1].iter().zip(0..) {
            control.tick(column as usize)?;
            row_of(vertex).map_or(Ok(()), |row| memory::push(&mut twins, [row, column]))?;
        }
        let cells = sizes[0] as u64 * sizes[1] as u64 - twins.len() as u64;
        let complemented = complement && 2 * degree_sum(&members[0]) > cells;
        for (side, members) in members.iter_mut().enumerate().filter(|_| complemented) {
            members.iter_mut().for_each(|[_, degree]| *degree = sizes[1 - side] as u32 - *degree);
            twins.iter().for_each(|places| members[places[side] as usize][1] -= 1);
        }
        let [rows, columns] = members.map(|members| Side::new(members, control));
        let ((mut rows, row_ranks), (mut columns, column_ranks)) = (rows?, columns?);
        if !twins.is_empty() {
            control.check()?;
            rows.twins = memory::filled(sizes[0], NOWHERE)?;
            columns.twins = memory::filled(sizes[1], NOWHERE)?;
            for [row, column] in twins {
                let (row, column) = (row_ranks[row as usize], column_ranks[column as usize]);
                (rows.twins[row as usize], columns.twins[column as usize]) = (column, row);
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
        for block in cells.chunks_mut(1 << 16) {
            control.check()?;
            block.iter_mut().for_each(|[u, v]| (*u, *v) = (rows.vertex(*u), columns.vertex(*v)));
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

    #[inline(always)]
    pub(crate) fn prefetch_twin(self, row: usize) {
        if self.is_digraph() {
            memory::prefetch(&self.rows.twins, row);
        }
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

    /// Writes the columns of a two-sided piece's edges in the order of their rows, so that each row
    /// owns a run of slots.
    pub(crate) fn list_columns(
        self,
        edges: &[Edge],
        columns: &mut [u32],
        control: &mut Control,
    ) -> Result<()> {
        let mut next = self.row_starts()?;
        for (step, &[row, column]) in edges.iter().enumerate() {
            control.tick(step)?;
            let place = &mut next[row as usize];
            columns[*place as usize] = column;
            *place += 1;
        }
        Ok(())
    }

    /// The edges that are [listed](Self::list_columns) so.
    pub(crate) fn listed_edges(self, columns: &[u32], control: &mut Control) -> Result<Vec<Edge>> {
        let mut edges = memory::with_capacity(self.edge_count())?;
        for (&degree, row) in self.rows.degrees.degrees().iter().zip(0..) {
            control.tick(row as usize)?;
            let list = &columns[edges.len()..][..degree as usize];
            edges.extend(list.iter().map(|&column| [row, column]));
        }
        Ok(edges)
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
