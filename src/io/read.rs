//! From a source and its options to the reader of its format.

use super::degrees::{DegreeFile, read_degrees};
use super::format::{InputFormat, ending};
use super::graph_file::{GraphFile, read_graph};
use super::options::{DegreeLayout, DegreeReadOptions, GraphReadOptions, ReadOptions};
use super::source::Source;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::degrees::DegreeSequence;

impl ReadOptions {
    /// Reads a simple graph. `docs/files.md` lists the forms it takes.
    ///
    /// # Errors
    /// If the input cannot be read, could mean two things, or is not a simple graph.
    pub fn read_graph(&self, source: Source, control: &mut Control) -> Result<GraphFile> {
        if self.ends.is_some() {
            let message = Message::new("invalid_argument", "{ends} is not supported");
            return Err(Error::invalid(message.option("ends")));
        }
        let options = GraphReadOptions {
            format: self.format.or_else(|| InputFormat::of_path(&source.name)),
            reading: self.kind.unwrap_or_default(),
            simplify: self.simplify,
            header: self.header,
        };
        read_graph(source.open()?, &options, control)
    }

    pub(super) fn expects_graph(&self, source: &Source) -> bool {
        self.layout == DegreeLayout::Detect
            && (self.is_about_a_graph() || InputFormat::of_path(&source.name).is_some())
    }

    /// Reads a degree sequence, or takes that of a graph.
    ///
    /// # Errors
    /// If the input cannot be read, or could mean two things.
    pub fn read_degrees(&self, source: Source, control: &mut Control) -> Result<DegreeFile> {
        if self.expects_graph(&source) {
            let GraphFile { graph, labels, warnings, notes, .. } =
                self.read_graph(source, control)?;
            let sequence = DegreeSequence::from_vec(graph.degrees()?)?;
            return Ok(DegreeFile { sequence, labels, skipped_lines: Vec::new(), warnings, notes });
        }
        let layout = match (&self.layout, ending(&source.name).as_deref()) {
            (DegreeLayout::Detect, Some("distrib")) => DegreeLayout::Histogram,
            (layout, _) => layout.clone(),
        };
        read_degrees(source.open()?, &DegreeReadOptions { layout }, control)
    }
}
