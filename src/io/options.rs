//! How a file is to be read.

use std::path::PathBuf;

use super::format::InputFormat;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::names::names;
use crate::base::options::Options;

/// The kind of graph to read a file as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reading {
    /// Edges have no direction. A file that lists every edge both ways gives each once.
    #[default]
    Undirected,
    /// Each edge leads from its first vertex to its second.
    Directed,
    /// First and second vertices are on different sides, even if they have the same label.
    Bipartite,
}

names!(Reading for "kind" {
    Undirected = "undirected": "Edges have no direction",
    Directed = "directed": "Each edge leads from its first vertex to its second",
    Bipartite = "bipartite": "First and second vertices are on different sides",
});

/// What the numbers in a degree file mean.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum DegreeLayout {
    /// Whatever the file makes plain; an error if it could mean two things.
    #[default]
    Detect,
    /// Every number is a degree, however many stand on a line.
    List,
    /// Rows are `degree count`.
    Histogram,
    /// Each row is a vertex, with its degree in this column: a name, or a number from 1.
    Column(String),
}

/// Options for [`read_graph`](super::read_graph). [`ReadOptions`] has these and more.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct GraphReadOptions {
    /// If absent, the contents decide.
    pub format: Option<InputFormat>,
    /// The kind of graph.
    pub reading: Reading,
    /// Drop and count loops and repeated edges, instead of refusing them.
    pub simplify: bool,
    /// Whether an edge list begins with a header. If absent, the file must make it plain.
    pub header: Option<bool>,
}

/// Options for [`read_degrees`](super::read_degrees). [`ReadOptions`] has these and more.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct DegreeReadOptions {
    /// What the numbers mean.
    pub layout: DegreeLayout,
}

/// How to read a graph or degrees. Whatever is left unset, the file must make plain.
///
/// ```
/// use degseq::io::{ReadOptions, Source};
///
/// let mut options = ReadOptions::default();
/// options.set("kind", "directed")?;
/// let file = options.read_graph(Source::bytes(b"a b\nb a\nb c\n"), &mut Default::default())?;
/// assert_eq!(file.graph.edges(), [[0, 1], [1, 0], [1, 2]]);
/// # Ok::<(), degseq::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format of a graph. If absent, the contents and the file's name decide.
    pub format: Option<InputFormat>,
    /// The kind of graph. If absent, it is the kind that a GraphML, GML, GEXF or Pajek file declares,
    /// and otherwise undirected. `Some(Undirected)` also merges opposite arcs.
    pub kind: Option<Reading>,
    /// Drop and count loops and repeated edges, instead of refusing them.
    pub simplify: bool,
    /// Whether an edge list or a matrix begins with a header.
    pub header: Option<bool>,
    /// The columns that hold the two ends of an edge: names, or numbers from 1.
    pub ends: Option<[String; 2]>,
    /// Whether the first column of a matrix holds the names of its rows. It implies that format.
    pub row_names: Option<bool>,
    /// The columns to leave out: names, numbers from 1, or ranges such as `2-5`.
    pub skip_columns: Vec<String>,
    /// The column that holds the weights: a name, or a number from 1.
    pub weight_column: Option<String>,
    /// Drop the edges of weight 0, instead of warning of them.
    pub drop_zeros: bool,
    /// The index of the sample to read, in a file that holds several.
    pub input_sample: Option<u64>,
    /// A table of vertices to read beside the edges: their ids, and then their attributes.
    pub vertices: Option<PathBuf>,
    /// The sheet of that table, if it is in a workbook.
    pub vertex_sheet: Option<String>,
    /// The relation to read from a Pajek file that holds several: its name or its number.
    pub relation: Option<String>,
    /// The sheet to read from a workbook: its name, or its number from 1.
    pub sheet: Option<String>,
    /// What separates the fields of a row: an ASCII sign, a tab, or a space for any white space.
    pub separator: Option<char>,
    /// The encoding of a file that is not in Unicode, such as `windows-1252`.
    pub encoding: Option<String>,
    /// What the numbers in a degree file mean.
    pub layout: DegreeLayout,
    /// The two columns of directed or bipartite degrees: names, or numbers from 1.
    pub columns: Option<[String; 2]>,
    /// Take degrees from a graph. The options for graphs imply it, as do their formats.
    pub from_graph: bool,
    /// Whether an absent `kind` means undirected, whatever the file declares.
    pub(super) assumes_undirected: bool,
}

impl ReadOptions {
    /// The names that [`set`](Self::set) takes.
    pub const NAMES: &[&str] = &{
        let (mut names, mut row) = ([""; Self::TABLE.len()], 0);
        while row < names.len() {
            names[row] = Self::TABLE[row].name;
            row += 1;
        }
        names
    };

    /// Sets an option by its name. Flags take `true` or `false`, and two columns `A,B`. An empty
    /// value restores the default.
    ///
    /// # Errors
    /// If there is no such option, or it cannot have this value.
    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let name = if name == "format" { "input_format" } else { name };
        if Self::NAMES.contains(&name) {
            return Options::set(self, name, value);
        }
        let known = Self::NAMES.join(", ");
        let sentence = format!("there is no option `{{name}}` for reading; there are {known}");
        Err(Error::invalid(Message::new("unknown_name", sentence).text("name", name)))
    }

    /// Whether any option is set that only a graph has.
    pub(super) fn is_about_a_graph(&self) -> bool {
        let Self { kind, layout, columns, sheet, separator, encoding, .. } = self.clone();
        *self != Self { kind, layout, columns, sheet, separator, encoding, ..Self::default() }
    }
}

impl From<&GraphReadOptions> for ReadOptions {
    fn from(&GraphReadOptions { format, reading, simplify, header }: &GraphReadOptions) -> Self {
        let kind = Some(reading).filter(|&reading| reading != Reading::Undirected);
        Self { format, kind, simplify, header, assumes_undirected: true, ..Self::default() }
    }
}
