//! Graph files: what all their formats share, from the edges as listed to a simple graph.

use std::io::Read;

use super::format::InputFormat;
use super::labels::Labels;
use super::lines::Lines;
use super::options::{GraphReadOptions, Reading};
use super::{at_line, edge_list, numbered, shown};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::degrees::DegreeSequence;
use crate::graph::{Adjacency, Edge, Graph, GraphKind};

/// The further columns of an edge list, such as weights, kept as text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct EdgeColumns {
    pub(super) names: Vec<String>,
    /// Row by row.
    pub(super) cells: Labels,
}

impl EdgeColumns {
    /// Columns with these names, from their cells row by row.
    ///
    /// # Errors
    /// If the cells do not fill whole rows.
    pub fn new(names: Vec<String>, cells: Labels) -> Result<Self> {
        if !cells.len().is_multiple_of(names.len()) {
            return Err(Error::InvalidArgument("the cells do not fill whole rows".into()));
        }
        Ok(Self { names, cells })
    }

    /// The names of the columns; empty if there are none.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The cells of one edge. Panics if there is no such edge.
    pub fn row(&self, edge: usize) -> impl Iterator<Item = &str> {
        let width = self.names.len();
        (edge * width..(edge + 1) * width).map(|cell| self.cells.get(cell))
    }
}

/// The contents of a graph file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GraphFile {
    /// The graph, with its edges in the order of the file.
    pub graph: Graph,
    /// The labels of the vertices, unless they are just `0..n`.
    pub labels: Option<Labels>,
    /// The further columns of each edge.
    pub columns: EdgeColumns,
    /// The loops that `simplify` dropped.
    pub dropped_loops: usize,
    /// The repeated edges that `simplify` dropped; the first copy stays.
    pub dropped_repeats: usize,
    /// The format that it was read as.
    pub format: InputFormat,
    /// What may have been misread.
    pub warnings: Vec<Message>,
    /// What was decided or passed over.
    pub notes: Vec<Message>,
}

/// Files are equal if they hold the same, however they spell it.
impl PartialEq for GraphFile {
    fn eq(&self, other: &Self) -> bool {
        (&self.graph, &self.labels, &self.columns) == (&other.graph, &other.labels, &other.columns)
            && self.dropped_loops == other.dropped_loops
            && self.dropped_repeats == other.dropped_repeats
    }
}

/// The edges as a file lists them.
#[derive(Default)]
pub(super) struct Listing {
    pub(super) vertex_count: usize,
    /// The size of the first side, if the reading is bipartite.
    pub(super) left: u32,
    pub(super) edges: Vec<Edge>,
    pub(super) lines: Vec<u64>,
    pub(super) labels: Option<Labels>,
    pub(super) columns: EdgeColumns,
    /// Whether the format requires each undirected edge to be listed both ways.
    pub(super) mirrored: bool,
}

impl Listing {
    pub(super) fn push(&mut self, edge: Edge, line: u64) -> Result<()> {
        DegreeSequence::check_limits(0, self.edges.len() as u64 + 1)?;
        memory::push(&mut self.edges, edge)?;
        memory::push(&mut self.lines, line)
    }

    fn describe(&self, index: usize) -> String {
        let name = |v: u32| {
            self.labels.as_ref().map_or(v.to_string(), |labels| labels.get(v as usize).to_owned())
        };
        shown(&self.edges[index].map(name).join(" "))
    }

    /// For each edge, the first one between the same vertices.
    fn first_copies(&self, directed: bool, control: &mut Control) -> Result<Vec<u32>> {
        let key = |[u, v]: Edge| if directed { [u, v] } else { [u.min(v), u.max(v)] };
        let by_first_end = memory::collect(
            self.edges.iter().enumerate().map(|(index, &edge)| [key(edge)[0], index as u32]),
        )?;
        let groups = Adjacency::new(self.vertex_count, &by_first_end, false, control)?;
        drop(by_first_end);
        let mut firsts = memory::filled(self.edges.len(), 0)?;
        let mut latest = memory::filled(self.vertex_count, [u32::MAX, 0])?;
        for (step, &index) in groups.targets().iter().enumerate() {
            control.tick(step)?;
            let [u, v] = key(self.edges[index as usize]);
            if latest[v as usize][0] != u {
                latest[v as usize] = [u, index];
            }
            firsts[index as usize] = latest[v as usize][1];
        }
        Ok(firsts)
    }

    fn simplify(mut self, options: &GraphReadOptions, control: &mut Control) -> Result<GraphFile> {
        let firsts = self.first_copies(options.reading == Reading::Directed, control)?;
        let is_loop = |index: usize| self.edges[index][0] == self.edges[index][1];
        // The mirror image of an edge is its first later copy the other way round.
        let mut mirrors = memory::filled(firsts.len(), None)?;
        for (index, &first) in firsts.iter().enumerate().rev() {
            if self.edges[index] != self.edges[first as usize] {
                mirrors[first as usize] = Some(index as u32);
            }
        }
        let is_kept = |&index: &usize| firsts[index] as usize == index && !is_loop(index);
        let one_way = (0..firsts.len()).filter(is_kept).find(|&index| mirrors[index].is_none());
        if let Some(index) =
            one_way.filter(|_| self.mirrored && options.reading == Reading::Undirected)
        {
            return at_line(
                self.lines[index],
                format!("the edge {} is not listed from its other end", self.describe(index)),
            );
        }

        let (mut dropped_loops, mut dropped_repeats) = (0, 0);
        for index in (0..firsts.len()).filter(|index| !is_kept(index)) {
            let first = firsts[index] as usize;
            let is_mirror = one_way.is_none() && mirrors[first] == Some(index as u32);
            if is_mirror && self.columns.row(index).eq(self.columns.row(first)) {
                continue;
            }
            if !options.simplify {
                let fault = match (is_loop(index), is_mirror) {
                    (true, _) => "is a loop".to_owned(),
                    (_, true) => format!(
                        "reverses that of line {} with other values (is the graph --directed?)",
                        self.lines[first]
                    ),
                    _ => format!("repeats that of line {}", self.lines[first]),
                };
                return at_line(
                    self.lines[index],
                    format!(
                        "the edge {} {fault}; --simplify drops such edges",
                        self.describe(index)
                    ),
                );
            }
            *(if is_loop(index) { &mut dropped_loops } else { &mut dropped_repeats }) += 1;
        }

        let kept = || (0..firsts.len()).filter(is_kept);
        let mut edges = memory::with_capacity(kept().count())?;
        edges.extend(kept().map(|index| self.edges[index]));
        DegreeSequence::check_limits(0, 2 * edges.len() as u64)?;
        if edges.len() < firsts.len() {
            let width = self.columns.names.len();
            self.columns.cells = self
                .columns
                .cells
                .select(kept().flat_map(|index| index * width..(index + 1) * width))?;
        }
        let kind = match options.reading {
            Reading::Undirected => GraphKind::Undirected,
            Reading::Directed => GraphKind::Directed,
            Reading::Bipartite => GraphKind::Bipartite { left: self.left },
        };
        let graph = Graph::trusted(kind, self.vertex_count, edges);
        Ok(GraphFile {
            graph,
            labels: self.labels,
            columns: self.columns,
            dropped_loops,
            dropped_repeats,
            format: InputFormat::Edges,
            warnings: Vec::new(),
            notes: Vec::new(),
        })
    }
}

/// Reads a simple graph. `docs/files.md` lists the forms it takes.
pub fn read_graph(
    source: impl Read,
    options: &GraphReadOptions,
    control: &mut Control,
) -> Result<GraphFile> {
    control.report("reading", 0.0)?;
    let mut lines = Lines::new(source)?;
    let mut format = options.format;
    if lines.advance()? {
        let first = lines.take();
        format =
            format.or(numbered::is_matrix_market(&first.1).then_some(InputFormat::MatrixMarket));
        lines.put_back([first].into_iter());
    }
    let listing = match format {
        None | Some(InputFormat::Edges) => edge_list::read_edges(lines, options, control)?,
        Some(InputFormat::Adjacency) => edge_list::read_adjacency(lines, options.reading, control)?,
        Some(InputFormat::Metis) => numbered::read_metis(lines, options.reading, control)?,
        Some(InputFormat::MatrixMarket) => {
            numbered::read_matrix_market(lines, options.reading, control)?
        }
    };
    Ok(GraphFile {
        format: format.unwrap_or(InputFormat::Edges),
        ..listing.simplify(options, control)?
    })
}
