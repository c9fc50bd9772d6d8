//! A simple graph as a list of edges.

use std::sync::Arc;

use super::columns::check_count;
use super::origin::{ColumnUse, Origin, counted};
use super::space::{Excess, Space, edge_key};
use super::{Adjacency, Columns, Edge, UnionFind};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::base::report::Report;
use crate::degrees::DegreeSequence;

/// How a graph's edges are to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GraphKind {
    /// Edges have no direction.
    Undirected,
    /// Each edge leads from its first end to its second.
    Directed,
    /// Each edge joins a vertex below `left`, its first end, to a vertex from `left` on.
    Bipartite {
        /// The number of vertices on the first side.
        left: u32,
    },
}

/// A simple graph on the vertices `0..n`: no loops and no repeated edges.
///
/// Its vertices and its edges may have [`Columns`], which every rewiring of it shares. Graphs are
/// equal if they have the same kind, vertices and list of edges, whatever their columns.
#[derive(Clone, Debug)]
pub struct Graph {
    kind: GraphKind,
    space: Space,
    vertex_count: usize,
    edges: Vec<Edge>,
    vertex_columns: Columns,
    edge_columns: Columns,
    origin: Option<Arc<Origin>>,
}

impl PartialEq for Graph {
    fn eq(&self, other: &Self) -> bool {
        (self.kind, self.vertex_count, &self.edges)
            == (other.kind, other.vertex_count, &other.edges)
    }
}

impl Eq for Graph {}

/// A random graph and the report on how it was drawn.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sample {
    /// The graph.
    pub graph: Graph,
    /// The method, its guarantee and what it measured.
    pub report: Report,
}

/// A message about the edge at `index`.
fn about(kind: &'static str, index: usize, [u, v]: Edge, fault: &str) -> Message {
    Message::new(kind, format!("edge {{edge}} ({{vertex}}, {{other_vertex}}) {fault}"))
        .edge("edge", index)
        .vertex("vertex", u)
        .vertex("other_vertex", v)
}

/// Checks that each edge has its ends among the vertices, and on the right sides unless it is a loop.
fn check_ends(kind: GraphKind, vertex_count: usize, edges: &[Edge]) -> Result<()> {
    DegreeSequence::check_limits(vertex_count as u64, 2 * edges.len() as u64)?;
    memory::check_room(vertex_count as u64, edges.len() as u64)?;
    let refuse =
        |kind, index, fault: &str| Err(Error::invalid(about(kind, index, edges[index], fault)));
    if matches!(kind, GraphKind::Bipartite { left } if left as usize > vertex_count) {
        let message = format!("the first side is larger than the graph's {vertex_count} vertices");
        return Err(Error::InvalidArgument(message));
    }
    for (index, &[u, v]) in edges.iter().enumerate() {
        if u.max(v) as usize >= vertex_count {
            let fault = format!("is outside the graph's {vertex_count} vertices");
            return refuse("vertex_out_of_range", index, &fault);
        }
        if u != v && matches!(kind, GraphKind::Bipartite { left } if u >= left || v < left) {
            let fault = "does not lead from the first side to the second";
            return refuse("edge_within_side", index, fault);
        }
    }
    Ok(())
}

fn fitted(columns: Columns, rows: usize, of: &str) -> Result<Columns> {
    if !columns.is_empty() {
        check_count(columns.row_count(), "cells in a column", rows, of)?;
    }
    Ok(columns)
}

impl Graph {
    /// Checks that `edges` form a simple graph of this kind, and keeps their order. An error names
    /// an offending edge, counted from 0.
    ///
    /// # Errors
    /// A loop, a repeated edge, an end out of range or an edge within a side; a size past the
    /// limits, or lack of memory.
    pub fn new(kind: GraphKind, vertex_count: usize, edges: Vec<Edge>) -> Result<Self> {
        check_ends(kind, vertex_count, &edges)?;
        let graph = Self { space: Space::ANY, ..Self::trusted(kind, vertex_count, edges) };
        graph.require_simple()?;
        Ok(Self { space: Space::SIMPLE, ..graph })
    }

    /// Refuses a graph with a loop or a repeated edge, and names one. This costs nothing where the
    /// graph's space has neither.
    pub(crate) fn require_simple(&self) -> Result<()> {
        let (edges, is_directed) = (self.edges(), self.kind == GraphKind::Directed);
        let control = &mut Control::default();
        let message =
            match self.space.find_excess(self.vertex_count, edges, is_directed, control)? {
                None => return Ok(()),
                Some(Excess::Loop(index)) => about("loop", index, edges[index], "is a loop"),
                Some(Excess::Repeat(key)) => {
                    let mut copies = (0..edges.len())
                        .filter(|&index| edge_key(edges[index], is_directed) == key);
                    let (first, second) = (copies.next().unwrap_or(0), copies.next().unwrap_or(0));
                    about("repeated_edge", second, key, "repeats edge {first_edge}")
                        .edge("first_edge", first)
                }
            };
        Err(Error::invalid(message))
    }

    /// Drops loops, and all copies of an edge but the first. Also gives the position in `edges` of
    /// each edge that is kept.
    ///
    /// # Errors
    /// If a vertex is out of range or on the wrong side, or memory is short.
    pub fn simplified(
        kind: GraphKind,
        vertex_count: usize,
        edges: &[Edge],
    ) -> Result<(Self, Vec<u32>)> {
        check_ends(kind, vertex_count, edges)?;
        let key = |edge| edge_key(edge, kind == GraphKind::Directed);
        let mut seen = hashbrown::HashSet::new();
        seen.try_reserve(edges.len()).map_err(|_| memory::exhausted::<Edge>(edges.len()))?;
        let mut kept = memory::collect(0..edges.len() as u32)?;
        kept.retain(
            |&index| matches!(edges[index as usize], [u, v] if u != v && seen.insert(key([u, v]))),
        );
        let edges = memory::collect(kept.iter().map(|&index| edges[index as usize]))?;
        Ok((Self::trusted(kind, vertex_count, edges), kept))
    }

    /// For edges that are simple by construction.
    pub(crate) fn trusted(kind: GraphKind, vertex_count: usize, edges: Vec<Edge>) -> Self {
        let (vertex_columns, edge_columns, origin) = Default::default();
        Self {
            kind,
            space: Space::SIMPLE,
            vertex_count,
            edges,
            vertex_columns,
            edge_columns,
            origin,
        }
    }

    /// This graph with other edges, of which edge `i` continues edge `i` and has its columns.
    pub(crate) fn with_edges(&self, edges: Vec<Edge>) -> Self {
        let (vertex_columns, edge_columns) =
            (self.vertex_columns.clone(), self.edge_columns.clone());
        Self { edges, vertex_columns, edge_columns, origin: self.origin.clone(), ..*self }
    }

    /// A copy, or an error if memory is short.
    pub(crate) fn try_clone(&self) -> Result<Self> {
        Ok(self.with_edges(memory::copied(&self.edges)?))
    }

    /// An undirected graph from simple edges between ranks; vertex `ranking[r]` has rank `r`.
    pub(crate) fn from_ranks(
        ranking: &[u32],
        mut edges: Vec<Edge>,
        control: &mut Control,
    ) -> Result<Self> {
        for step in 0..edges.len() {
            control.tick(step)?;
            if let Some(later) = edges.get(step + 32) {
                later.iter().for_each(|&rank| memory::prefetch(ranking, rank as usize));
            }
            let [u, v] = edges[step].map(|rank| ranking[rank as usize]);
            edges[step] = [u.min(v), u.max(v)];
        }
        Ok(Self::trusted(GraphKind::Undirected, ranking.len(), edges))
    }

    /// Undirected, directed or bipartite.
    pub fn kind(&self) -> GraphKind {
        self.kind
    }

    /// The number of vertices, isolated ones included.
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// Each edge once. The order of a sample's edges is reproducible but not random.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// The attributes of the vertices, with a row for each.
    pub fn vertex_columns(&self) -> &Columns {
        &self.vertex_columns
    }

    /// The weights and other attributes of the edges: row `i` belongs to edge `i`.
    pub fn edge_columns(&self) -> &Columns {
        &self.edge_columns
    }

    /// Replaces the columns of the vertices.
    ///
    /// # Errors
    /// If there are columns, and they do not have a row for each vertex.
    pub fn set_vertex_columns(&mut self, columns: Columns) -> Result<()> {
        self.vertex_columns = fitted(columns, self.vertex_count, "vertices")?;
        Ok(())
    }

    /// Replaces the columns of the edges.
    ///
    /// # Errors
    /// If there are columns, and they do not have a row for each edge.
    pub fn set_edge_columns(&mut self, columns: Columns) -> Result<()> {
        self.edge_columns = fitted(columns, self.edges.len(), "edges")?;
        Ok(())
    }

    /// How the graph was taken from a file or an object, if it was.
    pub fn origin(&self) -> Option<&Origin> {
        self.origin.as_deref()
    }

    /// Says how it was, for the field `reading` in the reports of its rewirings and studies.
    pub fn set_origin(&mut self, origin: Origin) {
        self.origin = Some(Arc::new(origin));
    }

    /// What was read, in one line, if the graph has an [`origin`](Self::origin): "3 vertices and 2
    /// undirected edges (assumed), from the columns `from` and `to`; the edges carry `weight`".
    pub fn reading(&self) -> Option<String> {
        self.reading_for(ColumnUse { are_carried: true, types: None })
    }

    pub(crate) fn reading_for(&self, using: ColumnUse) -> Option<String> {
        let origin = self.origin()?;
        let (vertices, edges) =
            (counted(self.vertex_count, ["vertex", "vertices"]), self.edges.len());
        let size = match self.kind {
            GraphKind::Undirected => format!(
                "{vertices} and {}",
                counted(edges, ["undirected edge", "undirected edges"])
            ),
            GraphKind::Directed => {
                format!("{vertices} and {}", counted(edges, ["directed edge", "directed edges"]))
            }
            GraphKind::Bipartite { left } => {
                let (right, edges) =
                    (self.vertex_count - left as usize, counted(edges, ["edge", "edges"]));
                format!("{vertices} and {edges} between two sides of {left} and {right}")
            }
        };
        Some(origin.line(&size, self.edge_columns.names(), using))
    }

    /// Gives up the edges without a copy.
    pub fn into_edges(self) -> Vec<Edge> {
        self.edges
    }

    /// The number of edge ends at each vertex, whatever their direction.
    ///
    /// # Errors
    /// Lack of memory.
    pub fn degrees(&self) -> Result<Vec<u32>> {
        self.degrees_with(&mut Control::default())
    }

    pub(crate) fn degrees_with(&self, control: &mut Control) -> Result<Vec<u32>> {
        let mut degrees = memory::filled_watched(self.vertex_count, 0, control)?;
        for (step, &vertex) in self.edges.as_flattened().iter().enumerate() {
            control.tick(step)?;
            degrees[vertex as usize] += 1;
        }
        Ok(degrees)
    }

    /// In a digraph, the number of arcs that leave each vertex; otherwise its degree.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    pub fn out_degrees(&self) -> Result<Vec<u32>> {
        self.degrees_at(0)
    }

    /// In a digraph, the number of arcs that enter each vertex; otherwise its degree.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    pub fn in_degrees(&self) -> Result<Vec<u32>> {
        self.degrees_at(1)
    }

    fn degrees_at(&self, end: usize) -> Result<Vec<u32>> {
        if self.kind != GraphKind::Directed {
            return self.degrees();
        }
        let mut degrees = memory::filled(self.vertex_count, 0)?;
        self.edges.iter().for_each(|edge| degrees[edge[end] as usize] += 1);
        Ok(degrees)
    }

    /// For each vertex, the edges that have it as their first end, and as their second.
    pub(crate) fn degrees_by_end(&self, control: &mut Control) -> Result<[Vec<u32>; 2]> {
        let mut first = memory::filled_watched(self.vertex_count, 0, control)?;
        let mut second = memory::filled_watched(self.vertex_count, 0, control)?;
        for (step, &[u, v]) in self.edges.iter().enumerate() {
            control.tick(step)?;
            first[u as usize] += 1;
            second[v as usize] += 1;
        }
        Ok([first, second])
    }

    /// The neighbours of each vertex; in a directed graph, its successors.
    ///
    /// # Errors
    /// Lack of memory.
    pub fn adjacency(&self) -> Result<Adjacency> {
        Adjacency::new(
            self.vertex_count,
            &self.edges,
            self.kind != GraphKind::Directed,
            &mut Control::default(),
        )
    }

    /// Whether there is at most one component, directions ignored.
    ///
    /// # Errors
    /// Lack of memory.
    pub fn is_connected(&self) -> Result<bool> {
        Ok(UnionFind::of_edges(self.vertex_count, &self.edges, &mut Control::default())?
            .set_count()
            <= 1)
    }
}

/// The undoing of [`Graph::from_ranks`]: these edges, between the ranks of their ends.
pub(crate) fn on_ranks(
    ranking: &[u32],
    edges: &[Edge],
    control: &mut Control,
) -> Result<Vec<Edge>> {
    let mut ranks = memory::filled(ranking.len(), 0)?;
    for (rank, &vertex) in ranking.iter().enumerate() {
        control.tick(rank)?;
        ranks[vertex as usize] = rank as u32;
    }
    Ok(Graph::from_ranks(&ranks, memory::copied_watched(edges, control)?, control)?.into_edges())
}
