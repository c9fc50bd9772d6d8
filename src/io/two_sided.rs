//! The degrees of a digraph or a bipartite graph: from two columns, two files or a graph.

use super::degree_pairs::read_degree_pairs;
use super::degrees::DegreeFile;
use super::graph_file::GraphFile;
use super::labels::Labels;
use super::options::{DegreeLayout, ReadOptions, Reading};
use super::source::Source;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::degrees::TwoSidedDegrees;
use crate::graph::GraphKind;

/// Directed or bipartite degrees, as files give them.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct TwoSidedFile {
    /// Out- and in-degrees, or the degrees of the two sides.
    pub degrees: [Vec<u32>; 2],
    /// Whether they are those of a digraph.
    pub directed: bool,
    /// The names of the vertices, if any are given; the second side comes after the first.
    pub labels: Option<Labels>,
    /// What may have been misread.
    pub warnings: Vec<Message>,
    /// What was decided or passed over.
    pub notes: Vec<Message>,
}

impl TwoSidedFile {
    /// The degrees, checked.
    ///
    /// # Errors
    /// If no graph has them. The error's vertices index `labels`.
    pub fn checked(&self) -> Result<TwoSidedDegrees> {
        let [first, second] = &self.degrees;
        if self.directed {
            TwoSidedDegrees::directed(first, second)
        } else {
            TwoSidedDegrees::bipartite(first, second)
        }
    }

    fn of_graph(file: GraphFile) -> Result<Self> {
        let count = file.graph.vertex_count();
        let (mut first, mut second) = (memory::filled(count, 0)?, memory::filled(count, 0)?);
        for &[u, v] in file.graph.edges() {
            first[u as usize] += 1;
            second[v as usize] += 1;
        }
        if let GraphKind::Bipartite { left } = file.graph.kind() {
            first.truncate(left as usize);
            second.drain(..left as usize);
        }
        let directed = file.graph.kind() == GraphKind::Directed;
        let GraphFile { labels, warnings, notes, .. } = file;
        Ok(Self { degrees: [first, second], directed, labels, warnings, notes })
    }

    /// Joins the out-degrees and the in-degrees, or the degrees of two sides.
    ///
    /// # Errors
    /// If the two files of a digraph name different vertices.
    pub fn of_two_files(mut files: [DegreeFile; 2], directed: bool) -> Result<Self> {
        let [first, second] = files.each_ref().map(|file| memory::copied(file.sequence.degrees()));
        let degrees = [first?, second?];
        let labels = match files.each_mut().map(|file| file.labels.take()) {
            [None, None] => None,
            [Some(first), Some(second)] if directed && first != second => {
                let sentence = "the two files must list the same vertices in the same order";
                let cause = std::io::Error::new(std::io::ErrorKind::InvalidData, sentence);
                return Err(cause.into());
            }
            [first, second] if directed => first.or(second),
            sides => {
                let mut joined = Labels::default();
                for (labels, degrees) in sides.iter().zip(&degrees) {
                    (0..degrees.len()).try_for_each(|place| match labels {
                        Some(labels) => joined.push(labels.get(place)),
                        None => joined.push(&joined.len().to_string()),
                    })?;
                }
                Some(joined)
            }
        };
        let [first, second] = files;
        let warnings = [first.warnings, second.warnings].concat();
        Ok(Self {
            degrees,
            directed,
            labels,
            warnings,
            notes: [first.notes, second.notes].concat(),
        })
    }
}

impl ReadOptions {
    /// Reads directed or bipartite degrees, as `kind` says: from two columns of `source`, from
    /// `source` and `second`, or from a graph.
    ///
    /// # Errors
    /// If the input cannot be read or could mean two things, or the options do not fit it.
    pub fn read_two_sided(
        &self,
        source: Source,
        second: Option<Source>,
        control: &mut Control,
    ) -> Result<TwoSidedFile> {
        let usage = |sentence| Message::new("invalid_argument", sentence);
        let Some(kind @ (Reading::Directed | Reading::Bipartite)) = self.kind else {
            let message = usage("two-sided degrees need {directed} or {bipartite}");
            return Err(Error::invalid(
                message.setting("directed", true).setting("bipartite", true),
            ));
        };
        let directed = kind == Reading::Directed;
        match (second, self.expects_graph(&source)) {
            (None, true) if self.columns.is_none() => {
                TwoSidedFile::of_graph(self.read_graph(source, control)?)
            }
            (_, true) => Err(Error::invalid(
                usage("a graph gives both degrees; drop the second file and {columns}")
                    .option("columns"),
            )),
            (Some(second), _) => {
                let files =
                    [self.read_degrees(source, control)?, self.read_degrees(second, control)?];
                TwoSidedFile::of_two_files(files, directed)
            }
            (None, _) if self.layout != DegreeLayout::Detect => Err(Error::invalid(
                usage("{histogram}, {column} and {list} need a second file; or use {columns}")
                    .option("histogram")
                    .option("column")
                    .option("list")
                    .option("columns"),
            )),
            (None, _) => {
                let columns = self.columns.as_ref().map(|[a, b]| [a.as_str(), b.as_str()]);
                let file = read_degree_pairs(source.open()?, columns, control)?;
                // A row names one vertex, and in a bipartite graph it holds two.
                let labels = file.labels.filter(|_| directed);
                Ok(TwoSidedFile { degrees: file.degrees, directed, labels, ..Default::default() })
            }
        }
    }
}
