//! What was read from a file.

use std::ffi::{CString, c_char};
use std::sync::Arc;

use super::boundary::{Out, c_string, free, guard, required};
use super::graph::{DEGSEQ_BIPARTITE, DEGSEQ_DIRECTED, DEGSEQ_UNDIRECTED, degseq_graph, kind_of};
use super::message::degseq_message;
use super::status::degseq_status;
use super::strings::Strings;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::Origin;
use crate::io::{DegreeFile, GraphFile, Labels, TwoSidedFile};

/// The contents of a file: a graph or degrees, with labels, the further columns of the edges, and
/// what the reader has to say. It never changes.
pub struct degseq_file {
    pub(super) contents: Arc<Contents>,
    kind: i32,
    degrees: [Vec<u32>; 2],
    labels: Strings,
    column_names: Strings,
    columns: Vec<Strings>,
    format: Option<CString>,
    reading: CString,
    source: Option<CString>,
    warnings: Vec<degseq_message>,
    notes: Vec<degseq_message>,
}

/// The part of a file that a writer can take over.
pub(super) enum Contents {
    Graph(Box<GraphFile>),
    Degrees(Option<Labels>),
}

impl Contents {
    pub(super) fn graph(&self) -> Option<&GraphFile> {
        if let Self::Graph(file) = self { Some(file) } else { None }
    }

    fn origin(&self) -> Option<&Origin> {
        self.graph()?.graph.origin()
    }

    pub(super) fn labels(&self) -> Option<&Labels> {
        match self {
            Self::Graph(file) => file.labels.as_ref(),
            Self::Degrees(labels) => labels.as_ref(),
        }
    }
}

impl degseq_file {
    pub(super) fn of_graph(mut file: GraphFile) -> Result<Self> {
        let said = [&mut file.warnings, &mut file.notes].map(std::mem::take);
        let reading = file.graph.reading().unwrap_or_default();
        Self::new(
            kind_of(&file.graph),
            Contents::Graph(file.into()),
            Default::default(),
            said,
            &reading,
        )
    }

    pub(super) fn of_degrees(file: DegreeFile) -> Result<Self> {
        let degrees = [memory::copied(file.sequence.degrees())?, Vec::new()];
        let said = [file.warnings, file.notes];
        Self::new(DEGSEQ_UNDIRECTED, Contents::Degrees(file.labels), degrees, said, &file.reading)
    }

    pub(super) fn of_two_sides(file: TwoSidedFile) -> Result<Self> {
        let kind = if file.directed { DEGSEQ_DIRECTED } else { DEGSEQ_BIPARTITE };
        Self::new(
            kind,
            Contents::Degrees(file.labels),
            file.degrees,
            [file.warnings, file.notes],
            &file.reading,
        )
    }

    fn new(
        kind: i32,
        contents: Contents,
        degrees: [Vec<u32>; 2],
        said: [Vec<Message>; 2],
        reading: &str,
    ) -> Result<Self> {
        let unlabelled = Labels::default();
        let labels = contents.labels().unwrap_or(&unlabelled);
        let names = contents.graph().map_or(&[][..], |file| file.columns.names());
        let mut columns = Vec::new();
        if let Some(file) = contents.graph() {
            for column in 0..names.len() {
                let cell = |edge| file.columns.cells(column).get(edge);
                columns.push(Strings::new(file.graph.edge_count(), cell)?);
            }
        }
        let [warnings, notes] = said.map(|list| list.iter().map(degseq_message::new).collect());
        Ok(Self {
            kind,
            degrees,
            labels: Strings::new(labels.len(), |vertex| labels.get(vertex))?,
            column_names: Strings::new(names.len(), |column| &names[column])?,
            columns,
            format: contents.graph().map(|file| c_string(file.format.name())),
            reading: c_string(reading),
            source: contents.origin().map(|origin| c_string(&origin.source)),
            warnings,
            notes,
            contents: Arc::new(contents),
        })
    }
}

/// The kind of the graph, or of the graphs that the degrees are for: DEGSEQ_UNDIRECTED,
/// DEGSEQ_DIRECTED or DEGSEQ_BIPARTITE.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_kind(file: Option<&degseq_file>) -> i32 {
    file.map_or(DEGSEQ_UNDIRECTED, |file| file.kind)
}

/// Copies the graph, with its edges in the order of the file; free it with degseq_graph_free. Fails
/// with DEGSEQ_INVALID_ARGUMENT if degrees were read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_file_graph(
    file: Option<&degseq_file>,
    graph: *mut *mut degseq_graph,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let out = unsafe { Out::new(graph, "graph") }?;
        let found = required(file, "file")?.contents.graph();
        let found = found.ok_or(Error::InvalidArgument("degrees were read, not a graph".into()))?;
        out.give(found.graph.try_clone()?.into())
    })
}

/// The number of degrees on a side. Side 0 has the degrees, the out-degrees or those of the first
/// side; side 1 has the in-degrees or those of the second. Both are empty if a graph was read.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_degree_count(file: Option<&degseq_file>, side: usize) -> usize {
    file.and_then(|file| file.degrees.get(side)).map_or(0, Vec::len)
}

/// The degrees on a side, borrowed; NULL if there are none.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_degrees(file: Option<&degseq_file>, side: usize) -> *const u32 {
    let degrees = file.and_then(|file| file.degrees.get(side)).filter(|side| !side.is_empty());
    degrees.map_or(std::ptr::null(), |degrees| degrees.as_ptr())
}

/// The number of labels: that of the vertices, or 0 if they are just numbered from 0.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_label_count(file: Option<&degseq_file>) -> usize {
    file.map_or(0, |file| file.labels.len())
}

/// The label of each vertex, borrowed; NULL if there are none.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_labels(file: Option<&degseq_file>) -> *const *const c_char {
    file.map_or(std::ptr::null(), |file| file.labels.array())
}

/// The number of further columns of the edges, such as weights.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_column_count(file: Option<&degseq_file>) -> usize {
    file.map_or(0, |file| file.columns.len())
}

/// The name of a further column, borrowed; NULL if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_column_name(
    file: Option<&degseq_file>,
    column: usize,
) -> *const c_char {
    file.map_or(std::ptr::null(), |file| file.column_names.get(column))
}

/// The cells of a further column as the file spells them, one for each edge, borrowed. NULL if
/// there is no such column, or no edge.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_column(
    file: Option<&degseq_file>,
    column: usize,
) -> *const *const c_char {
    file.and_then(|file| file.columns.get(column)).map_or(std::ptr::null(), Strings::array)
}

/// The name of the format that a graph was read as, borrowed; NULL if degrees were read.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_format(file: Option<&degseq_file>) -> *const c_char {
    file.and_then(|file| file.format.as_ref()).map_or(std::ptr::null(), |name| name.as_ptr())
}

/// What was read, in one line, borrowed: the size, the kind of graph, and where in the file it is.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_reading(file: Option<&degseq_file>) -> *const c_char {
    file.map_or(std::ptr::null(), |file| file.reading.as_ptr())
}

/// Where the edges are, borrowed, for degseq_graph_set_origin on a copy of the graph that the caller
/// makes; NULL if degrees were read.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_source(file: Option<&degseq_file>) -> *const c_char {
    file.and_then(|file| file.source.as_ref()).map_or(std::ptr::null(), |source| source.as_ptr())
}

/// 1 if the kind of a graph was assumed, as neither the file nor an option gave it, and else 0.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_is_assumed(file: Option<&degseq_file>) -> i32 {
    file.and_then(|file| file.contents.origin()).is_some_and(|origin| origin.is_assumed).into()
}

/// The loops that the option "simplify" dropped from a graph.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_dropped_loops(file: Option<&degseq_file>) -> usize {
    file.and_then(|file| file.contents.graph()).map_or(0, |file| file.dropped_loops)
}

/// The repeated edges that it dropped; the first copy of each stays.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_dropped_repeats(file: Option<&degseq_file>) -> usize {
    file.and_then(|file| file.contents.graph()).map_or(0, |file| file.dropped_repeats)
}

/// The warning at `index` about what may have been misread, borrowed; NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_warning(
    file: Option<&degseq_file>,
    index: usize,
) -> *const degseq_message {
    file.and_then(|file| file.warnings.get(index)).map_or(std::ptr::null(), |found| found)
}

/// The note at `index` about what was decided or passed over, borrowed; NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_file_note(
    file: Option<&degseq_file>,
    index: usize,
) -> *const degseq_message {
    file.and_then(|file| file.notes.get(index)).map_or(std::ptr::null(), |found| found)
}

/// Frees the contents of a file, with everything borrowed from them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_file_free(file: *mut degseq_file) {
    // SAFETY: the contract of the header.
    unsafe { free(file) }
}
