//! From a source and its options to the reader of its format.

use std::io::Read;
use std::path::{Path, PathBuf};

use super::choice_of_columns::{mark_weights, skip_attributes};
use super::format::InputFormat;
use super::formats::{detect, gexf, gml, graphml, matrix_market, metis, pajek, sif};
use super::graph_file::GraphFile;
use super::options::{GraphReadOptions, ReadOptions};
use super::source::Source;
use super::text::decode::Decoded;
use super::text::lines::Lines;
use super::text::table::Table;
use super::vertex_table;
use super::wording::{refuse, say};
use super::{read_table, unused_options};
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
    let mut options = ReadOptions::from(options);
    let (decoded, _) = options.open(Source::stream(source), control)?;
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
        let (decoded, name) = self.open(source, control)?;
        let mut file = self.graph_in(decoded, &name, control)?;
        file.columns = file.graph.edge_columns().clone();
        Ok(file)
    }

    /// The text of a source and its name. Its packing has what is to be said of the options for that.
    pub(super) fn open<'a>(
        &self,
        source: Source<'a>,
        control: &mut Control,
    ) -> Result<(Decoded<'a>, PathBuf)> {
        let (mut decoded, name) = source.open(self, control)?;
        let unused = unused_options::for_packing(self, &decoded.packing);
        decoded.packing.warnings.extend(unused);
        decoded.packing.separator = decoded.packing.separator.or(self.separator);
        Ok((decoded, name))
    }

    pub(super) fn graph_in(
        &self,
        mut decoded: Decoded,
        name: &Path,
        control: &mut Control,
    ) -> Result<GraphFile> {
        let (head, packing) = (std::mem::take(&mut decoded.head), decoded.packing.clone());
        let format = match self.format {
            None if self.row_names.is_some() => Some(InputFormat::Matrix),
            None if packing.is_workbook || packing.is_array => None,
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
        let (format, mut listing) = match format {
            None | Some(InputFormat::Edges | InputFormat::Adjacency | InputFormat::Matrix) => {
                let mut lines = Lines::new(decoded);
                lines.samples.wanted = self.input_sample;
                let mut table = Table::new(lines, control)?;
                let read = read_table::read(&mut table, format, self, control)?;
                samples = table.lines.samples.count;
                read
            }
            Some(format) => {
                let mut listing = match format {
                    InputFormat::GraphMl => graphml::read(decoded, self, control),
                    InputFormat::Gexf => gexf::read(decoded, self, control),
                    InputFormat::Gml => gml::read(&mut Lines::new(decoded), self, control),
                    InputFormat::Pajek => pajek::read(&mut Lines::new(decoded), self, control),
                    InputFormat::Metis => metis::read(&mut Lines::new(decoded), reading, control),
                    InputFormat::Sif => {
                        sif::read(&mut Lines::new(decoded), &head, reading, control)
                    }
                    _ => matrix_market::read(&mut Lines::new(decoded), reading, control),
                }?;
                skip_attributes(&mut listing, &self.skip_columns)?;
                (format, listing)
            }
        };
        if let Some(index) = self.input_sample.filter(|_| samples == 0) {
            return refuse(
                1,
                say("no_such_sample", "the file holds no sample {index}").count("index", index),
            );
        }
        if listing.source.is_empty() {
            listing.source = format!("a file in the format {}", format.name());
        }
        listing.source += &packing.whereabouts();
        listing.warnings.splice(
            ..0,
            packing.warnings.into_iter().chain(unused_options::for_format(self, format)),
        );
        mark_weights(&mut listing, self)?;
        vertex_table::add(&mut listing, self, control)?;
        listing.into_file(format, self, control)
    }
}
