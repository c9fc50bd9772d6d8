//! The edges as a file lists them, with all that its reader noticed.

use super::graph_file::MatrixStyle;
use super::options::Reading;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::degrees::DegreeSequence;
use crate::graph::{Columns, Edge, Labels};

/// What a file says of the direction of its edges.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Direction {
    #[default]
    Unsaid,
    Directed,
    /// A square matrix that is not bound to be symmetric.
    RowToColumn,
    /// The format lists each undirected edge from both of its ends.
    BothWays,
}

#[derive(Default)]
pub(super) struct Listing {
    pub(super) reading: Reading,
    pub(super) vertex_count: usize,
    /// The size of the first side, if the reading is bipartite.
    pub(super) left: u32,
    pub(super) edges: Vec<Edge>,
    pub(super) lines: Vec<u64>,
    pub(super) labels: Option<Labels>,
    pub(super) columns: Columns,
    pub(super) vertex_columns: Columns,
    /// The one of `columns` that an option names as the weights, if the reader looked it up.
    pub(super) weights: Option<usize>,
    /// Where the edges are, to follow the word "from". If it is empty, the format is named.
    pub(super) source: String,
    /// Whether the file itself says which kind of graph it holds.
    pub(super) is_declared: bool,
    pub(super) direction: Direction,
    pub(super) matrix: Option<MatrixStyle>,
    /// Whether the format is only presumed, so that many loops and repeats speak against it.
    pub(super) is_presumed: bool,
    /// Another way to read the file. It is a warning, or joins the refusal of a loop or a repeat.
    pub(super) doubt: Option<Message>,
    /// The same, but too unlikely to mention unless most edges are loops or repeats.
    pub(super) faint_doubt: Option<Message>,
    /// A likelier reading than that with its loops and repeats dropped. It joins their refusal, in
    /// place of that advice, and is a warning if they are dropped.
    pub(super) rather: Option<Message>,
    /// Whether the ends are two of more columns, which `source` names.
    pub(super) names_columns: bool,
    /// Whether the ends are only presumed, among more columns than two.
    pub(super) has_other_ends: bool,
    pub(super) warnings: Vec<Message>,
    pub(super) notes: Vec<Message>,
}

impl Listing {
    pub(super) fn new(reading: Reading) -> Self {
        Self { reading, ..Self::default() }
    }

    #[inline]
    pub(super) fn push(&mut self, edge: Edge, line: u64) -> Result<()> {
        DegreeSequence::check_limits(0, self.edges.len() as u64 + 1)?;
        memory::push(&mut self.edges, edge)?;
        memory::push(&mut self.lines, line)
    }

    pub(super) fn set_labels(&mut self, labels: Labels, left: usize) {
        (self.vertex_count, self.left) = (labels.len(), left as u32);
        self.labels = (!labels.counts_from(0)).then_some(labels);
    }

    pub(super) fn label(&self, vertex: u32) -> String {
        let label = |labels: &Labels| labels.get(vertex as usize).to_owned();
        self.labels.as_ref().map_or_else(|| vertex.to_string(), label)
    }

    /// Keeps the edges whose flag is set, and every vertex.
    pub(super) fn retain(&mut self, kept: &[bool]) -> Result<()> {
        fn retain_in<T>(items: &mut Vec<T>, kept: &[bool]) {
            let mut flags = kept.iter();
            items.retain(|_| flags.next() == Some(&true));
        }
        retain_in(&mut self.edges, kept);
        retain_in(&mut self.lines, kept);
        self.columns = self.columns.select((0..kept.len()).filter(|&row| kept[row]))?;
        Ok(())
    }
}
