//! What reading a graph gives.

use super::format::InputFormat;
use super::text::sink::Separator;
use crate::base::message::Message;
use crate::graph::{Columns, Graph, Labels};

/// The contents of a graph file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GraphFile {
    /// The graph, with its edges in the order of the file, and the columns of its vertices and edges.
    pub graph: Graph,
    /// The labels of the vertices, unless they are just `0..n`.
    pub labels: Option<Labels>,
    /// The further columns of each edge: those of `graph`, which shares them.
    pub columns: Columns,
    /// The loops that `simplify` dropped.
    pub dropped_loops: usize,
    /// The repeated edges and opposite arcs that `simplify` dropped; the first copy stays.
    pub dropped_repeats: usize,
    /// The format that it was read as.
    pub format: InputFormat,
    /// The form of the file, if it is a matrix.
    pub matrix: Option<MatrixStyle>,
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

/// The separator of a matrix and the names that it has, so that it can be written as it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MatrixStyle {
    pub(super) separator: Separator,
    pub(super) row_names: bool,
    pub(super) column_names: bool,
    /// The cell above the row names; R writes none.
    pub(super) corner: Option<String>,
}
