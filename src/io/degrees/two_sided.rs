//! The degrees of a digraph or a bipartite graph: from two columns, two files or a graph.

use super::sequence::{DegreeFile, reading_of_graph};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::degrees::TwoSidedDegrees;
use crate::graph::{GraphKind, Labels};
use crate::io::graph_file::{GraphFile, MatrixStyle};

/// Directed or bipartite degrees, as files give them.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct TwoSidedFile {
    /// Out- and in-degrees, or the degrees of the two sides.
    pub degrees: [Vec<u32>; 2],
    /// Whether they are those of a digraph.
    pub directed: bool,
    /// The names of the vertices, if any are given; the second side comes after the first.
    pub labels: Option<Labels>,
    /// The form of the file, if it is a matrix.
    pub matrix: Option<MatrixStyle>,
    /// What may have been misread.
    pub warnings: Vec<Message>,
    /// What was decided or passed over.
    pub notes: Vec<Message>,
    /// What was read, in one line.
    pub reading: String,
}

/// Files are equal whichever columns they have their degrees in.
impl PartialEq for TwoSidedFile {
    fn eq(&self, other: &Self) -> bool {
        (&self.degrees, self.directed, &self.labels)
            == (&other.degrees, other.directed, &other.labels)
            && (&self.matrix, &self.warnings, &self.notes)
                == (&other.matrix, &other.warnings, &other.notes)
    }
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

    pub(in crate::io) fn of_graph(file: GraphFile) -> Result<Self> {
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
        let reading = reading_of_graph(&file.graph);
        let GraphFile { labels, matrix, warnings, notes, .. } = file;
        Ok(Self { degrees: [first, second], directed, labels, matrix, warnings, notes, reading })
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
        let names = if directed { ["out", "in"] } else { ["first side", "second side"] };
        let warnings = [first.warnings, second.warnings].concat();
        Ok(Self {
            degrees,
            directed,
            labels,
            matrix: None,
            reading: format!("{}: {}; {}: {}", names[0], first.reading, names[1], second.reading),
            warnings,
            notes: [first.notes, second.notes].concat(),
        })
    }
}
