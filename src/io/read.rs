//! From a source and its options to the reader of its format.

use std::io::Read;
use std::path::Path;

use super::format::InputFormat;
use super::formats::matrix::{self, Likeness};
use super::formats::{
    adjacency, detect, edges, gexf, gml, graphml, matrix_market, metis, pajek, sif,
};
use super::graph_file::GraphFile;
use super::listing::Listing;
use super::options::{GraphReadOptions, ReadOptions};
use super::source::Source;
use super::text::decode::Decoded;
use super::text::lines::Lines;
use super::text::table::Table;
use super::vertex_table;
use super::wording::{refuse, say, with_advice};
use crate::base::control::Control;
use crate::base::error::{Error, Result};

/// Reads a simple graph of the kind that `options` name, and leaves its further columns as the file
/// spells them. [`ReadOptions::read_graph`] has more options.
///
/// # Errors
/// If the input cannot be read, could mean two things, or is not a simple graph.
pub fn read_graph(
    source: impl Read,
    options: &GraphReadOptions,
    control: &mut Control,
) -> Result<GraphFile> {
    control.report("reading", 0.0)?;
    let (mut options, decoded) = (ReadOptions::from(options), Decoded::of(source)?);
    // The format may be from `InputFormat::of_path`, and many a `.net` file is an edge list.
    options.format = options.format.filter(|&format| detect::may_be(format, &decoded.head));
    options.graph_in(decoded, Path::new(""), control)
}

impl ReadOptions {
    /// Reads a simple graph. `docs/files.md` lists the forms it takes.
    ///
    /// # Errors
    /// If the input cannot be read, could mean two things, or is not a simple graph.
    pub fn read_graph(&self, source: Source, control: &mut Control) -> Result<GraphFile> {
        let (decoded, name) = source.open(self, control)?;
        let mut file = self.graph_in(decoded, &name, control)?;
        file.columns = file.graph.edge_columns().clone();
        Ok(file)
    }

    pub(super) fn graph_in(
        &self,
        mut decoded: Decoded,
        name: &Path,
        control: &mut Control,
    ) -> Result<GraphFile> {
        let head = std::mem::take(&mut decoded.head);
        let format = match self.format {
            None if self.row_names.is_some() => Some(InputFormat::Matrix),
            None if self.ends.is_some() => detect::evident(&head)?,
            None => detect::of_graph(&head, name)?,
            given => given,
        };
        if let Some(format) =
            format.filter(|&format| self.ends.is_some() && format != InputFormat::Edges)
        {
            let message =
                say("invalid_argument", "{ends=} is for edge lists, and this is read as {format}");
            return Err(Error::invalid(message.text("format", format.name())));
        }
        let (reading, mut samples) = (self.kind.unwrap_or_default(), 0);
        let (format, listing) = match format {
            Some(format @ InputFormat::GraphMl) => (format, graphml::read(decoded, self, control)),
            Some(format @ InputFormat::Gexf) => (format, gexf::read(decoded, self, control)),
            Some(format @ InputFormat::Gml) => {
                (format, gml::read(&mut Lines::new(decoded), self, control))
            }
            Some(format @ InputFormat::Pajek) => {
                (format, pajek::read(&mut Lines::new(decoded), self, control))
            }
            Some(format @ InputFormat::Metis) => {
                (format, metis::read(&mut Lines::new(decoded), reading, control))
            }
            Some(format @ InputFormat::Sif) => {
                (format, sif::read(&mut Lines::new(decoded), &head, reading, control))
            }
            Some(format @ InputFormat::MatrixMarket) => {
                (format, matrix_market::read(&mut Lines::new(decoded), reading, control))
            }
            None | Some(InputFormat::Edges | InputFormat::Adjacency | InputFormat::Matrix) => {
                let mut lines = Lines::new(decoded);
                lines.samples.wanted = self.input_sample;
                let mut table = Table::new(lines, control)?;
                let read = self.table(&mut table, format, control);
                samples = table.lines.samples.count;
                read
            }
        };
        let several = say(
            "several_samples",
            "the file holds several samples, which are read as one graph; {input_sample=} picks one",
        );
        let mut listing = match listing {
            Err(Error::Parse { line, .. })
                if samples > 1 && self.input_sample.is_none() && format == InputFormat::Matrix =>
            {
                return refuse(
                    line,
                    say(
                        "several_samples",
                        "the file holds several samples; {input_sample=} picks one",
                    ),
                );
            }
            listing => listing?,
        };
        match self.input_sample {
            Some(index) if samples == 0 => {
                return refuse(
                    1,
                    say("no_such_sample", "the file holds no sample {index}").count("index", index),
                );
            }
            None if samples > 1 => listing.doubt = Some(several),
            _ => {}
        }
        vertex_table::add(&mut listing, self, control)?;
        listing.into_file(format, self, control)
    }

    /// Reads one of the formats that are rows of fields.
    fn table(
        &self,
        table: &mut Table,
        format: Option<InputFormat>,
        control: &mut Control,
    ) -> (InputFormat, Result<Listing>) {
        let is_open = self.format.is_none() && self.ends.is_none();
        let likeness = if is_open { matrix::likeness(table, self) } else { Likeness::None };
        let is_matrix = match format {
            None => likeness >= Likeness::Sure,
            // `.adj` is also short for an adjacency matrix.
            Some(format) => format == InputFormat::Matrix || likeness == Likeness::Binary,
        };
        if is_matrix {
            return (InputFormat::Matrix, matrix::read(table, self, control));
        }
        let listing = match format {
            Some(InputFormat::Adjacency) => {
                adjacency::read(table, self.kind.unwrap_or_default(), control)
            }
            _ => edges::read(table, self, control),
        };
        let doubt = match (likeness, format) {
            (Likeness::None, _) => return (format.unwrap_or(InputFormat::Edges), listing),
            (Likeness::ButForText, None) => {
                "this is read as an edge list, but looks like a matrix with a column of text; remove that column, or put it first if it names the rows, or say {input_format=edges}"
            }
            (_, None) => {
                "this is read as an edge list, but could be a matrix; say which with {input_format=edges} or {input_format=matrix}"
            }
            (_, Some(_)) => {
                "this is read as adjacency lists, but could be a matrix; say which with {input_format=adjacency} or {input_format=matrix}"
            }
        };
        let listing = listing.map(|mut listing| {
            let is_faint = likeness == Likeness::Faint || format.is_some();
            *(if is_faint { &mut listing.faint_doubt } else { &mut listing.doubt }) =
                Some(say("ambiguous_format", doubt));
            listing
        });
        let listing = listing.map_err(|error| match error.message().kind() {
            "wrong_field_count" if likeness != Likeness::ButForText => {
                with_advice(error, say("", "if this is a matrix, say {input_format=matrix}"))
            }
            _ => error,
        });
        (format.unwrap_or(InputFormat::Edges), listing)
    }
}
