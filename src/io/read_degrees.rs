//! From a source and its options to degrees, which a file may list or a graph may have.

use std::path::Path;

use super::degrees::{self, DegreeFile, TwoSidedFile};
use super::format::{InputFormat, names_histogram};
use super::formats::{detect, matrix};
use super::graph_file::GraphFile;
use super::judge::named_ends;
use super::options::{DegreeLayout, ReadOptions, Reading};
use super::source::Source;
use super::text::decode::Decoded;
use super::text::lines::Lines;
use super::text::table::Table;
use super::unused_options;
use super::wording::{say, with_advice};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::degrees::DegreeSequence;

/// An input that degrees are to be taken from.
enum DegreeInput<'a> {
    Graph(Box<GraphFile>),
    Text(Decoded<'a>, DegreeLayout),
}

impl ReadOptions {
    /// Opens a source of degrees, and reads it at once if it is a graph.
    fn degree_input<'a>(
        &self,
        source: Source<'a>,
        control: &mut Control,
    ) -> Result<DegreeInput<'a>> {
        let (mut decoded, name) = self.open(source, control)?;
        let is_named_as_graph = || {
            use InputFormat::{Adjacency, MatrixMarket, Metis, Sif};
            matches!(InputFormat::of_path(&name), Some(Adjacency | MatrixMarket | Metis | Sif))
        };
        if self.layout != DegreeLayout::Detect {
            decoded.packing.warnings.extend(unused_options::for_degrees(self));
            return Ok(DegreeInput::Text(decoded, self.layout.clone()));
        }
        if self.is_about_a_graph()
            || is_named_as_graph()
            || detect::evident(&decoded.head)?.is_some()
        {
            let options = Self { assumes_undirected: true, ..self.clone() };
            return Ok(DegreeInput::Graph(Box::new(options.graph_in(decoded, &name, control)?)));
        }
        let is_histogram = names_histogram(&name);
        Ok(DegreeInput::Text(
            decoded,
            if is_histogram { DegreeLayout::Histogram } else { DegreeLayout::Detect },
        ))
    }

    /// Reads a degree sequence, or takes that of a graph.
    ///
    /// # Errors
    /// If the input cannot be read, or could mean two things.
    pub fn read_degrees(&self, source: Source, control: &mut Control) -> Result<DegreeFile> {
        match self.degree_input(source, control)? {
            DegreeInput::Graph(file) => {
                let GraphFile { graph, labels, matrix, warnings, notes, .. } = *file;
                let sequence = DegreeSequence::from_vec(graph.degrees()?)?;
                Ok(DegreeFile {
                    sequence,
                    labels,
                    skipped_lines: Vec::new(),
                    matrix,
                    warnings,
                    notes,
                    reading: degrees::reading_of_graph(&graph),
                })
            }
            DegreeInput::Text(decoded, layout) => {
                let head = decoded.head.clone();
                degrees::sequence_in(decoded, &layout, control)
                    .map_err(|error| self.perhaps_a_graph(error, &head))
            }
        }
    }

    /// Whether the start of a file reads as a graph, and not as a row for each vertex.
    fn may_be_graph(&self, head: &str) -> Result<bool> {
        let control = &mut Control::default();
        let table = Table::new(Lines::new(Decoded::of(head.as_bytes())?), control)?;
        if matrix::ruling(&table, self).is_matrix() {
            return Ok(true);
        }
        let mut firsts: Vec<_> = table.head.iter().map(|row| row.get(0)).collect();
        firsts.sort_unstable();
        let has_named_ends = table.head.first().is_some_and(|row| named_ends(row.iter()).is_some());
        if !has_named_ends && firsts.windows(2).all(|pair| pair[0] != pair[1]) {
            return Ok(false);
        }
        let whole_lines =
            head.rfind(['\n', '\r']).filter(|_| !table.complete).map_or(head, |end| &head[..end]);
        let options = Self { simplify: true, ..self.clone() };
        let file =
            options.graph_in(Decoded::of(whole_lines.as_bytes())?, Path::new(""), control)?;
        Ok(file.graph.edge_count() > 2 * file.dropped_loops + file.dropped_repeats)
    }

    fn perhaps_a_graph(&self, error: Error, head: &str) -> Error {
        let is_refusal =
            matches!(error, Error::Parse { .. }) && self.layout == DegreeLayout::Detect;
        if is_refusal && self.may_be_graph(head).unwrap_or(false) {
            return with_advice(
                error,
                say("", "if this is a graph, {from_graph=true} takes its degrees"),
            );
        }
        error
    }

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
        let misuse = |sentence| Err(Error::invalid(say("invalid_argument", sentence)));
        let Some(kind @ (Reading::Directed | Reading::Bipartite)) = self.kind else {
            return misuse("two-sided degrees need {directed=true} or {bipartite=true}");
        };
        let directed = kind == Reading::Directed;
        if let Some(second) = second {
            let files = [self.read_side(source, control)?, self.read_side(second, control)?];
            return TwoSidedFile::of_two_files(files, directed);
        }
        if self.layout != DegreeLayout::Detect {
            return misuse(
                "{histogram=}, {column=} and {list=} need a second file; or use {columns=}",
            );
        }
        match self.degree_input(source, control)? {
            DegreeInput::Graph(_) if self.columns.is_some() => {
                misuse("a graph gives both degrees; drop {columns=}")
            }
            DegreeInput::Graph(file) => TwoSidedFile::of_graph(*file),
            DegreeInput::Text(decoded, _) => {
                let (head, columns) = (
                    decoded.head.clone(),
                    self.columns.as_ref().map(|[a, b]| [a.as_str(), b.as_str()]),
                );
                let packing = decoded.packing.clone();
                let (file, source) = degrees::pairs_in(decoded, columns, control)
                    .map_err(|error| self.perhaps_a_graph(error, &head))?;
                // A row names one vertex, and in a bipartite graph it holds two.
                let labels = file.labels.filter(|_| directed);
                let [first, second] = file.degrees.each_ref().map(Vec::len);
                let what = match directed {
                    true => format!("the out- and in-degrees of {first} vertices"),
                    false => format!("the degrees of two sides of {first} and {second} vertices"),
                };
                Ok(TwoSidedFile {
                    reading: format!("{what}, from {source}{}", packing.whereabouts()),
                    warnings: packing.warnings,
                    degrees: file.degrees,
                    directed,
                    labels,
                    notes: file.notes,
                    matrix: None,
                })
            }
        }
    }

    /// Reads one of the two files of directed or bipartite degrees, for
    /// [`TwoSidedFile::of_two_files`].
    ///
    /// # Errors
    /// As [`read_degrees`](Self::read_degrees), and if the file is a graph.
    pub fn read_side(&self, source: Source, control: &mut Control) -> Result<DegreeFile> {
        match self.degree_input(source, control)? {
            DegreeInput::Graph(_) => Err(Error::InvalidArgument(
                "a graph gives both degrees; drop the second file".into(),
            )),
            DegreeInput::Text(decoded, layout) => degrees::sequence_in(decoded, &layout, control),
        }
    }
}
