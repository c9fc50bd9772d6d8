//! How to read an array, a data frame or a graph that the caller holds in memory.

use std::ffi::{CString, c_char};

use super::boundary::{Out, c_string, choice, free, guard, required, slice, text};
use super::graph::{DEGSEQ_BIPARTITE, DEGSEQ_DIRECTED, DEGSEQ_UNDIRECTED};
use super::message::degseq_message;
use super::status::degseq_status;
use super::strings;
use crate::base::memory;
use crate::graph::Edge;
use crate::io::{Form, Holder, Judge, Reading, Verdict};

/// What is known of an object that holds a graph. It is judged by the rules for files, which
/// docs/files.md has: edges or a matrix, which ends, which sides.
pub struct degseq_judge(Judge);

/// How an object is to be read. It never changes.
pub struct degseq_verdict {
    verdict: Verdict,
    source: CString,
    warnings: Vec<degseq_message>,
}

/// A data frame, whose columns each have a type.
pub const DEGSEQ_HOLDER_FRAME: i32 = 0;
/// An array, whose cells all have one type.
pub const DEGSEQ_HOLDER_ARRAY: i32 = 1;
/// An undirected graph. Its table has a row for each vertex, and a column for each attribute.
pub const DEGSEQ_HOLDER_GRAPH: i32 = 2;
/// The same for a directed graph.
pub const DEGSEQ_HOLDER_DIGRAPH: i32 = 3;

/// A table is judged by this many of its first rows.
pub const DEGSEQ_JUDGED_ROWS: usize = 50;
const _: () = assert!(DEGSEQ_JUDGED_ROWS == Judge::ROWS);

/// The rows of a table.
pub const DEGSEQ_AXIS_ROWS: i32 = 0;
/// Its columns.
pub const DEGSEQ_AXIS_COLUMNS: i32 = 1;

/// Each row is an edge.
pub const DEGSEQ_FORM_EDGES: i32 = 0;
/// Each cell that is not zero is an edge.
pub const DEGSEQ_FORM_MATRIX: i32 = 1;
/// The object has vertices and edges of its own.
pub const DEGSEQ_FORM_GRAPH: i32 = 2;

/// Makes a judge of a table of this shape; `holder` is one of the DEGSEQ_HOLDER_ constants. Add every
/// column, in order. A table that is set to be a matrix needs none. Free it with degseq_judge_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_judge_new(
    holder: i32,
    rows: usize,
    columns: usize,
    judge: *mut *mut degseq_judge,
) -> degseq_status {
    let holders = [
        (DEGSEQ_HOLDER_FRAME, Holder::Frame),
        (DEGSEQ_HOLDER_ARRAY, Holder::Array),
        (DEGSEQ_HOLDER_GRAPH, Holder::Graph),
        (DEGSEQ_HOLDER_DIGRAPH, Holder::Digraph),
    ];
    guard(|| {
        // SAFETY: the contract of the header.
        let out = unsafe { Out::new(judge, "judge") }?;
        crate::degrees::DegreeSequence::check_limits((rows as u64).max(columns as u64), 0)?;
        out.give(degseq_judge(Judge::new(choice(holder, &holders, "holder")?, rows, columns)))
    })
}

/// Sets an option, as degseq_reader_set does: "kind", "input_format" (edges or matrix), "ends" (two
/// names, or numbers from 1) or "simplify".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_judge_set(
    judge: Option<&mut degseq_judge>,
    name: *const c_char,
    value: *const c_char,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (name, value) = unsafe { (text(name, "name")?, text(value, "value")?) };
        Ok(required(judge, "judge")?.0.options.set(name, value)?)
    })
}

/// Adds the next `columns` columns, one after the other, each with its first `rows` numbers. That is
/// at least DEGSEQ_JUDGED_ROWS if the table has them, and all for a graph. NaN is a missing value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_judge_add_numbers(
    judge: Option<&mut degseq_judge>,
    cells: *const f64,
    rows: usize,
    columns: usize,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let cells = unsafe { slice(cells, rows.saturating_mul(columns), "cells") }?;
        Ok(required(judge, "judge")?.0.add_numbers(cells, rows)?)
    })
}

/// The same for one column of text, in which "" is a missing value. Give the first column of a data
/// frame whole, as it may name the rows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_judge_add_texts(
    judge: Option<&mut degseq_judge>,
    cells: *const *const c_char,
    rows: usize,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let cells = unsafe { strings::copied(cells, rows, "cells") }?;
        Ok(required(judge, "judge")?.0.add_texts(cells)?)
    })
}

/// Gives all the names of DEGSEQ_AXIS_ROWS or DEGSEQ_AXIS_COLUMNS, unless those are only numbered by
/// default. The rows of a graph are its vertices, whose names serve in messages.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_judge_set_names(
    judge: Option<&mut degseq_judge>,
    axis: i32,
    names: *const *const c_char,
    count: usize,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (names, judge) =
            (unsafe { strings::copied(names, count, "names") }?, required(judge, "judge")?);
        let axes = [(DEGSEQ_AXIS_ROWS, true), (DEGSEQ_AXIS_COLUMNS, false)];
        Ok(match choice(axis, &axes, "table's axis")? {
            true => judge.0.set_row_names(names),
            false => judge.0.set_column_names(names),
        }?)
    })
}

/// Gives a graph its `edge_count` pairs of vertices, which need not be simple. `own_attribute` is the
/// one in which the graph's library marks sides, or NULL: an edge within those sides is an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_judge_set_edges(
    judge: Option<&mut degseq_judge>,
    edges: *const u32,
    edge_count: usize,
    own_attribute: *const c_char,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header; an edge is two integers.
        let (edges, own) = unsafe {
            let own = (!own_attribute.is_null()).then(|| text(own_attribute, "own_attribute"));
            (slice(edges.cast::<Edge>(), edge_count, "edges")?, own.transpose()?)
        };
        Ok(required(judge, "judge")?.0.set_edges(memory::copied(edges)?, own)?)
    })
}

/// Decides; free the result with degseq_verdict_free. An object that could as well mean two things is
/// DEGSEQ_INVALID_ARGUMENT, with the options that settle it among the details of the message.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_judge_run(
    judge: Option<&degseq_judge>,
    verdict: *mut *mut degseq_verdict,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let out = unsafe { Out::new(verdict, "verdict") }?;
        let verdict = required(judge, "judge")?.0.verdict()?;
        let warnings = verdict.warnings.iter().map(degseq_message::new).collect();
        out.give(degseq_verdict { source: c_string(&verdict.origin.source), warnings, verdict })
    })
}

/// Frees a judge. Its verdicts live on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_judge_free(judge: *mut degseq_judge) {
    // SAFETY: the contract of the header.
    unsafe { free(judge) }
}

/// One of the DEGSEQ_FORM_ constants.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_verdict_form(verdict: Option<&degseq_verdict>) -> i32 {
    match verdict.map(|handle| handle.verdict.form) {
        Some(Form::Matrix) => DEGSEQ_FORM_MATRIX,
        Some(Form::Graph) => DEGSEQ_FORM_GRAPH,
        Some(Form::Edges) | None => DEGSEQ_FORM_EDGES,
    }
}

/// DEGSEQ_UNDIRECTED, DEGSEQ_DIRECTED or DEGSEQ_BIPARTITE. An adjacency matrix for which no kind was
/// set is undirected, and the caller must refuse it unless it is symmetric.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_verdict_kind(verdict: Option<&degseq_verdict>) -> i32 {
    match verdict.map(|handle| handle.verdict.kind) {
        Some(Reading::Directed) => DEGSEQ_DIRECTED,
        Some(Reading::Bipartite) => DEGSEQ_BIPARTITE,
        Some(Reading::Undirected) | None => DEGSEQ_UNDIRECTED,
    }
}

/// 1 if that kind was assumed, as neither the object nor an option gave it, and else 0.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_verdict_is_assumed(verdict: Option<&degseq_verdict>) -> i32 {
    verdict.is_some_and(|handle| handle.verdict.origin.is_assumed).into()
}

/// The column of a list of edges that holds their first `end`, 0, or their second, 1. It is from 0.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_verdict_end(verdict: Option<&degseq_verdict>, end: usize) -> usize {
    verdict.and_then(|handle| handle.verdict.ends.get(end)).copied().unwrap_or(0)
}

/// 1 if the first column of a matrix names its rows, and else 0.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_verdict_name_columns(verdict: Option<&degseq_verdict>) -> usize {
    verdict.map_or(0, |handle| handle.verdict.name_columns)
}

/// The number of degseq_verdict_places.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_verdict_place_count(verdict: Option<&degseq_verdict>) -> usize {
    verdict.map_or(0, |handle| handle.verdict.places.len())
}

/// Borrowed; NULL if there are none. For an adjacency matrix, the row of the same vertex as each column
/// of cells. For a graph with two sides, the side of each vertex, 0 or 1; arcs lead from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_verdict_places(verdict: Option<&degseq_verdict>) -> *const u32 {
    let places = verdict.map(|handle| &handle.verdict.places).filter(|places| !places.is_empty());
    places.map_or(std::ptr::null(), |places| places.as_ptr())
}

/// Where the edges are, for degseq_graph_set_origin, borrowed: "the columns `from` and `to`".
#[unsafe(no_mangle)]
pub extern "C" fn degseq_verdict_source(verdict: Option<&degseq_verdict>) -> *const c_char {
    verdict.map_or(std::ptr::null(), |handle| handle.source.as_ptr())
}

/// The warning at `index` about what may be misread, borrowed; NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_verdict_warning(
    verdict: Option<&degseq_verdict>,
    index: usize,
) -> *const degseq_message {
    verdict.and_then(|handle| handle.warnings.get(index)).map_or(std::ptr::null(), |found| found)
}

/// Frees a verdict, with everything borrowed from it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_verdict_free(verdict: *mut degseq_verdict) {
    // SAFETY: the contract of the header.
    unsafe { free(verdict) }
}
