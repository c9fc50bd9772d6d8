//! From a graph and a format to the writer of that format.

use std::io::Write;
use std::path::Path;

use super::format::OutputFormat;
use super::formats::{
    adjacency, dot, edges, gexf, gml, graphml, identity, matrix, matrix_market, metis, pajek, sif,
};
use super::text::numbers::is_zero;
use super::text::sink::{Separator, Sink};
use super::view::GraphView;
use super::whole_file::WholeFile;
use super::wording::{excerpt, say, shortened};
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::graph::{Columns, check_count, is_finite};

/// A text as a field of a CSV file: quoted if need be, and never a formula to a spreadsheet.
pub fn csv_field(text: &str) -> String {
    Separator::Comma.field(text).into_owned()
}

impl GraphView<'_> {
    /// The format that the ending of `path` implies, or else `matrix` for a graph that came from one,
    /// or else `edges`. A matrix stays one in a `.csv` file.
    pub fn default_format(&self, path: Option<&Path>) -> OutputFormat {
        match path.and_then(OutputFormat::of_path) {
            None | Some(OutputFormat::Csv) if self.matrix.is_some() => OutputFormat::Matrix,
            implied => implied.unwrap_or_default(),
        }
    }

    /// Refuses a format that would lose the directions of the edges, their further columns or a label.
    ///
    /// # Errors
    /// If it would, or the labels or the columns do not fit the graph.
    pub fn check(&self, format: OutputFormat) -> Result<()> {
        use OutputFormat::{Adjacency, Matrix, MatrixMarket, Metis, Sif};
        self.check_lengths()?;
        self.check_text(format)?;
        if format == Sif
            && let Some(label) = sif::lost_label(self)?
        {
            let sentence = "SIF has no quotes, and would lose the label `{text}`; choose another {output_format=}";
            return Err(Error::invalid(
                say("format_cannot_hold", sentence).text("text", excerpt(&label)),
            ));
        }
        let fault = match format {
            Metis if self.is_directed() => "METIS files cannot hold a directed graph",
            Metis if !self.has_at_most_one(|cell| metis::weight(cell).is_some()) => {
                "METIS files hold one positive whole number for each edge, and would lose the further columns"
            }
            Adjacency if !self.column_names().is_empty() => {
                "adjacency lists would lose the further columns of the edges"
            }
            MatrixMarket if !self.has_at_most_one(is_finite) => {
                "Matrix Market files hold one number for each edge, and would lose the further columns"
            }
            Matrix if !self.has_at_most_one(|cell| is_finite(cell) && !is_zero(cell)) => {
                "a matrix holds one number other than 0 for each edge, and would lose the further columns"
            }
            Matrix if !matrix::is_within_limit(self) => {
                "the matrix would have more than the limit of 2^32 cells"
            }
            Sif if !self.has_at_most_one(|cell| !cell.is_empty() && cell.trim() == cell) => {
                "SIF files hold one type of interaction for each edge, and would lose the further columns"
            }
            _ => return Ok(()),
        };
        let sentence = "{fault}; choose another {output_format=}, such as edges, csv or graphml";
        Err(Error::invalid(say("format_cannot_hold", sentence).text("fault", fault)))
    }

    fn check_lengths(&self) -> Result<()> {
        let columns = self.plain_columns().filter(|columns| !columns.is_empty());
        let has_rows = |rows: usize| match self.origins {
            Some(origins) => {
                origins.len() >= self.graph.edge_count()
                    && origins.iter().all(|&row| (row as usize) < rows)
            }
            None => rows >= self.graph.edge_count(),
        };
        if self.labels.is_some_and(|labels| labels.len() < self.graph.vertex_count()) {
            return Err(Error::InvalidArgument("there are fewer labels than vertices".into()));
        }
        if !self.vertex_columns.is_empty() {
            let (rows, vertices) = (self.vertex_columns.row_count(), self.graph.vertex_count());
            check_count(rows, "cells in a column", vertices, "vertices")?;
        }
        if columns.is_some_and(|columns| !has_rows(columns.row_count())) {
            return Err(Error::InvalidArgument(
                "the columns do not have a row for each edge".into(),
            ));
        }
        Ok(())
    }

    /// Refuses text that would break the lines or the fields of a format.
    fn check_text(&self, format: OutputFormat) -> Result<()> {
        let allowed: &[u8] = match format {
            OutputFormat::Csv | OutputFormat::Dot | OutputFormat::Gml | OutputFormat::Pajek => {
                return Ok(());
            }
            OutputFormat::GraphMl | OutputFormat::Gexf => b"\t\n\r",
            OutputFormat::Sif => b"",
            _ => b"\t",
        };
        // A fold is vectorised, where a search is not.
        let has_low = |text: &str| text.bytes().fold(false, |found, byte| found | (byte < b' '));
        let is_xml = matches!(format, OutputFormat::GraphMl | OutputFormat::Gexf);
        let is_no_xml = |text: &str| is_xml && text.contains(['\u{FFFE}', '\u{FFFF}']);
        let has_control = |text: &str| has_low(text) || is_no_xml(text);
        let is_bad = |text: &&str| {
            is_no_xml(text) || text.bytes().any(|byte| byte < b' ' && !allowed.contains(&byte))
        };
        let texts = self
            .labels
            .into_iter()
            .chain(self.plain_columns().into_iter().flat_map(Columns::spellings));
        let mut suspects =
            texts.filter(|texts| has_control(texts.joined())).flat_map(|texts| texts.iter());
        let mut names = self.column_names().iter().map(String::as_str);
        let found = suspects.find(is_bad).or_else(|| names.find(|name| is_no_xml(name)));
        let Some(text) = found else { return Ok(()) };
        let sentence = "`{text}` holds a control character, which this {output_format=} cannot";
        Err(Error::invalid(say("format_cannot_hold", sentence).text("text", excerpt(text))))
    }

    /// What this format leaves out or renames.
    ///
    /// # Errors
    /// If the labels or the columns do not fit the graph, or memory is short.
    pub fn warnings(&self, format: OutputFormat) -> Result<Vec<Message>> {
        self.check_lengths()?;
        let first_lost = match format {
            OutputFormat::Edges | OutputFormat::Csv => Some(0),
            OutputFormat::Adjacency | OutputFormat::Sif => self.left(),
            _ => None,
        };
        let mut warnings = Vec::from_iter(self.foreign_ending.map(|it| it.warning(format.noun())));
        if let Some(first) = first_lost {
            let lost = self.isolated()?.filter(|&vertex| vertex >= first).count();
            let sentence =
                "{count} isolated vertices are not written; {output_format=graphml} keeps them";
            warnings.extend(
                (lost > 0).then(|| say("isolated_not_written", sentence).count("count", lost)),
            );
        }
        let keys = match format {
            OutputFormat::Gml => gml::keys(self),
            OutputFormat::Pajek => pajek::keys(self),
            OutputFormat::Gexf => gexf::keys(self),
            _ => Vec::new(),
        };
        let vertex_keys = self.vertex_keys(format);
        warnings.extend(self.attributes_left_out(&vertex_keys));
        let of_vertices = self.vertex_columns.names().iter().zip(&vertex_keys);
        let of_vertices = of_vertices.filter_map(|(name, key)| Some((name, key.as_ref()?)));
        let keyed = self.column_names().iter().zip(&keys).chain(of_vertices);
        if let Some((name, key)) = { keyed }.find(|(name, key)| name != key) {
            let message = say("column_renamed", "this format calls the column `{column}` `{name}`");
            warnings.push(message.text("column", excerpt(name)).text("name", excerpt(key)));
        }
        Ok(warnings)
    }

    /// The name of each column of the vertices in this format, if it is written.
    fn vertex_keys(&self, format: OutputFormat) -> Vec<Option<String>> {
        let keys = match format {
            OutputFormat::GraphMl => graphml::vertex_keys(self),
            OutputFormat::Gexf => gexf::vertex_keys(self),
            OutputFormat::Gml => gml::vertex_keys(self),
            OutputFormat::Pajek => pajek::vertex_keys(self),
            OutputFormat::Dot => dot::vertex_keys(self),
            OutputFormat::Metis => return metis::vertex_keys(self),
            _ => return vec![None; self.vertex_columns.names().len()],
        };
        keys.into_iter().map(Some).collect()
    }

    fn attributes_left_out(&self, keys: &[Option<String>]) -> Option<Message> {
        let columns = self.vertex_columns;
        let as_labels =
            identity::id_column(columns).filter(|&at| self.has_labels(columns.cells(at)));
        let lost = (0..keys.len()).filter(|&at| keys[at].is_none() && Some(at) != as_labels);
        let names: Vec<_> = lost.map(|column| columns.names()[column].as_str()).collect();
        let sentence = "the attributes of the vertices ({names}) are not written; {output_format=graphml} keeps them";
        let message = say("attributes_left_out", sentence);
        (!names.is_empty()).then(|| message.text("names", shortened(&names.join(", "), 200)))
    }

    /// Writes the graph. It does its own buffering, and does not flush `sink`.
    ///
    /// # Errors
    /// If [`check`](Self::check) refuses the format, or `sink` fails.
    pub fn write(&self, format: OutputFormat, sink: &mut dyn Write) -> Result<()> {
        self.check(format)?;
        let write = match format {
            OutputFormat::Edges => edges::write,
            OutputFormat::Csv => edges::write_csv,
            OutputFormat::Adjacency => adjacency::write,
            OutputFormat::Matrix => matrix::write,
            OutputFormat::Metis => metis::write,
            OutputFormat::MatrixMarket => matrix_market::write,
            OutputFormat::GraphMl => graphml::write,
            OutputFormat::Gexf => gexf::write,
            OutputFormat::Gml => gml::write,
            OutputFormat::Pajek => pajek::write,
            OutputFormat::Sif => sif::write,
            OutputFormat::Dot => dot::write,
        };
        let mut out = Sink::new(sink);
        write(self, &mut out)?;
        out.drain()
    }

    /// Writes a file, whole or not at all. Without a format, it takes the
    /// [`default_format`](Self::default_format).
    ///
    /// # Errors
    /// If the format cannot hold the graph, or the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>, format: Option<OutputFormat>) -> Result<()> {
        let path = path.as_ref();
        let mut file = WholeFile::create(path)?;
        self.for_path(path).write(format.unwrap_or(self.default_format(Some(path))), &mut file)?;
        Ok(file.finish()?)
    }
}
