//! Writing graphs and degrees.

use std::ffi::c_char;
use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use super::boundary::{Failure, Out, Outcome, file_path, free, guard, required, sequence, text};
use super::file::{Contents, degseq_file};
use super::graph::degseq_graph;
use super::message::degseq_message;
use super::setting;
use super::status::degseq_status;
use super::strings;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::base::options::{Given, OptionRow, OptionType, OptionValue, Options, Scope};
use crate::degrees::DegreeSequence;
use crate::graph::{Columns, Graph, Labels, check_count};
use crate::io::{
    GraphView, OutputFormat, WholeFile, ending_warning, names_histogram, write_degrees,
    write_labelled_degrees,
};

/// How to write, with the labels and the further columns that go beside a graph. One writer serves
/// every rewiring of a graph, since edge i of each continues edge i of the input.
#[derive(Default)]
pub struct degseq_writer {
    options: WriteOptions,
    file: Option<Arc<Contents>>,
    labels: Option<Labels>,
    columns: Vec<(String, Labels)>,
    written: Vec<u8>,
    warnings: Vec<degseq_message>,
}

#[derive(Clone, Copy, Default)]
struct WriteOptions {
    format: Option<OutputFormat>,
    histogram: Option<bool>,
    edge_columns: bool,
}

const fn row(
    name: &'static str,
    takes: OptionType,
    set: fn(&mut WriteOptions, Given) -> Result<()>,
) -> OptionRow<WriteOptions> {
    OptionRow { name, takes, scope: Scope::All, default: "", help: "", set }
}

fn set_format(options: &mut WriteOptions, Given { text, .. }: Given) -> Result<()> {
    options.format = (!text.is_empty()).then(|| OutputFormat::from_name(text)).transpose()?;
    Ok(())
}

impl Options for WriteOptions {
    const TABLE: &'static [OptionRow<Self>] = &[
        row("output_format", OptionType::Text, set_format),
        row("format", OptionType::Text, set_format),
        row("histogram", OptionType::Flag, |options, given| {
            bool::parse(given).map(|is_on| options.histogram = Some(is_on))
        }),
        row("edge_columns", OptionType::Flag, |options, given| {
            bool::parse(given).map(|is_on| options.edge_columns = is_on)
        }),
    ];
}

/// Bytes in memory, and the error if there was no room for more.
#[derive(Default)]
struct Memory(Vec<u8>, Option<Error>);

impl Write for Memory {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.0.try_reserve(bytes.len()).is_err() {
            self.1 = Some(memory::exhausted::<u8>(self.0.len() + bytes.len()));
            return Err(io::ErrorKind::OutOfMemory.into());
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn to_memory(write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<Vec<u8>> {
    let mut sink = Memory::default();
    let outcome = write(&mut sink);
    sink.1.map_or(outcome, Err).map(|()| sink.0)
}

impl degseq_writer {
    fn labels_for(&self, vertices: usize) -> Result<Option<&Labels>> {
        let labels = self.labels.as_ref().or_else(|| self.file.as_ref()?.labels());
        labels
            .map_or(Ok(()), |labels| check_count(labels.len(), "labels", vertices, "vertices"))?;
        Ok(labels)
    }

    fn added_columns(&self, edges: usize) -> Result<Columns> {
        let mut columns = Vec::new();
        for (name, cells) in &self.columns {
            check_count(cells.len(), "cells in a column", edges, "edges")?;
            columns.push((name, cells.select(0..edges)?));
        }
        Ok(Columns::of_cells(columns))
    }

    fn write_graph(&self, graph: &Graph, path: Option<&Path>) -> Result<(Vec<u8>, Vec<Message>)> {
        let added = self.added_columns(graph.edge_count())?;
        let mut view = GraphView::new(graph);
        if let Some(file) = self.file.as_deref().and_then(Contents::graph) {
            let shape = |graph: &Graph| (graph.kind(), graph.vertex_count(), graph.edge_count());
            if shape(&file.graph) != shape(graph) {
                let sentence = "the graph differs in kind or size from that of the file";
                return Err(Error::invalid(Message::new("wrong_length", sentence)));
            }
            view = file.view();
            view.graph = graph;
            if !graph.vertex_columns().is_empty() {
                view.vertex_columns = graph.vertex_columns();
            }
        }
        view.labels = self.labels_for(graph.vertex_count())?;
        if !self.columns.is_empty() {
            view.columns = Some(&added);
        } else if self.options.edge_columns {
            view.columns = Some(graph.edge_columns());
        }
        let format = self.options.format.unwrap_or(view.default_format(path));
        let warnings = path.map_or(view, |path| view.for_path(path)).warnings(format)?;
        let bytes = match path {
            Some(path) => view.save(path, Some(format)).map(|()| Vec::new()),
            None => to_memory(|sink| view.write(format, sink)),
        };
        Ok((bytes?, warnings))
    }

    fn write_degrees(&self, sequence: &DegreeSequence, path: Option<&Path>) -> Result<Vec<u8>> {
        let by_ending = || path.is_some_and(names_histogram);
        let histogram = self.options.histogram.unwrap_or_else(by_ending);
        let labels = self.labels_for(sequence.vertex_count())?.filter(|_| !histogram);
        let write = |sink: &mut dyn Write| match labels {
            Some(labels) => write_labelled_degrees(sequence, labels, sink),
            None => write_degrees(sequence, histogram, sink),
        };
        let Some(path) = path else { return to_memory(write) };
        let mut file = WholeFile::create(path)?;
        write(&mut file)?;
        Ok(file.finish().map(|()| Vec::new())?)
    }

    fn keep(&mut self, outcome: Result<(Vec<u8>, Vec<Message>)>, path: Option<&Path>) -> Outcome {
        let (bytes, warnings) = outcome.map_err(|error| Failure::from(error).in_file(path))?;
        (self.written, self.warnings) = (bytes, warnings.iter().map(degseq_message::new).collect());
        Ok(())
    }
}

/// Makes a writer of bare graphs and degrees. Free it with degseq_writer_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_writer_new(writer: *mut *mut degseq_writer) -> degseq_status {
    // SAFETY: the contract of the header.
    guard(|| unsafe { Out::new(writer, "writer") }?.give(degseq_writer::default()))
}

/// Sets an option by name, from its value as text.
///   output_format  (or "format") a name from degseq_names("formats"). By default the ending of the
///                  path decides, and otherwise it is "edges".
///   histogram      "true" writes degrees as `degree count` rows, as the ending .distrib does.
///   edge_columns   "true" writes the columns that the graph's own edges have. Those of its vertices
///                  are always written, if the format holds them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_writer_set(
    writer: Option<&mut degseq_writer>,
    name: *const c_char,
    value: *const c_char,
) -> degseq_status {
    guard(|| {
        let options = &mut required(writer, "writer")?.options;
        // SAFETY: the contract of the header.
        *options = unsafe { setting::apply(*options, name, value) }?;
        Ok(())
    })
}

/// Takes the labels, the further columns and the layout of a file, to write its rewirings or samples
/// of its degrees. Labels and columns that are given to the writer itself take their place.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_writer_set_file(
    writer: Option<&mut degseq_writer>,
    file: Option<&degseq_file>,
) -> degseq_status {
    guard(|| {
        required(writer, "writer")?.file = Some(Arc::clone(&required(file, "file")?.contents));
        Ok(())
    })
}

/// Sets a label for each vertex; a `count` of 0 removes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_writer_set_labels(
    writer: Option<&mut degseq_writer>,
    labels: *const *const c_char,
    count: usize,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let labels = unsafe { strings::copied(labels, count, "labels") }?;
        required(writer, "writer")?.labels = (count > 0).then_some(labels);
        Ok(())
    })
}

/// Adds a further column, with a cell of text for each edge.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_writer_add_column(
    writer: Option<&mut degseq_writer>,
    name: *const c_char,
    cells: *const *const c_char,
    count: usize,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let column =
            unsafe { (text(name, "name")?.into(), strings::copied(cells, count, "cells")?) };
        Ok(memory::push(&mut required(writer, "writer")?.columns, column)?)
    })
}

/// Writes a graph to the file at `path`, whole or not at all; or, if `path` is NULL, to
/// degseq_writer_bytes. A format that would lose directions or columns is DEGSEQ_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_writer_write_graph(
    writer: Option<&mut degseq_writer>,
    graph: Option<&degseq_graph>,
    path: *const c_char,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (writer, path) = (required(writer, "writer")?, unsafe { file_path(path) });
        let outcome = writer.write_graph(&required(graph, "graph")?.graph, path.as_deref());
        writer.keep(outcome, path.as_deref())
    })
}

/// Writes degrees likewise: one on each line or, if there are labels, a table of `name,degree`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_writer_write_degrees(
    writer: Option<&mut degseq_writer>,
    degrees: *const u32,
    n: usize,
    path: *const c_char,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (sequence, path) = unsafe { (sequence(degrees, n, "degrees")?, file_path(path)) };
        let writer = required(writer, "writer")?;
        let outcome = writer.write_degrees(&sequence, path.as_deref());
        let warning = path.as_deref().and_then(|path| ending_warning(path, "a list of degrees"));
        writer.keep(outcome.map(|bytes| (bytes, Vec::from_iter(warning))), path.as_deref())
    })
}

/// What the latest call wrote to memory, in UTF-8 and with no NUL after it; NULL if nothing. It is
/// borrowed until the next call that writes.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_writer_bytes(writer: Option<&degseq_writer>) -> *const u8 {
    let written = writer.map(|writer| &writer.written).filter(|bytes| !bytes.is_empty());
    written.map_or(std::ptr::null(), |bytes| bytes.as_ptr())
}

/// The number of those bytes.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_writer_byte_count(writer: Option<&degseq_writer>) -> usize {
    writer.map_or(0, |writer| writer.written.len())
}

/// The warning at `index` about what the latest call left out, such as isolated vertices; NULL after
/// the last. It is borrowed until the next call that writes.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_writer_warning(
    writer: Option<&degseq_writer>,
    index: usize,
) -> *const degseq_message {
    writer.and_then(|writer| writer.warnings.get(index)).map_or(std::ptr::null(), |found| found)
}

/// Frees a writer, with its bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_writer_free(writer: *mut degseq_writer) {
    // SAFETY: the contract of the header.
    unsafe { free(writer) }
}
