//! The columns of a graph's vertices and edges.

use std::ffi::c_char;

use super::boundary::{Out, Outcome, choice, guard, required, slice, text};
use super::graph::degseq_graph;
use super::status::degseq_status;
use super::strings;
use super::table::degseq_table;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::{ColumnKind, Columns, Graph};

/// The columns with a row for each vertex.
pub const DEGSEQ_OF_VERTICES: i32 = 0;
/// The columns with a row for each edge.
pub const DEGSEQ_OF_EDGES: i32 = 1;

#[derive(Clone, Copy)]
struct Owner {
    get: fn(&Graph) -> &Columns,
    set: fn(&mut Graph, Columns) -> Result<()>,
}

fn owner_of(owner: i32) -> Outcome<Owner> {
    let owners = [
        (DEGSEQ_OF_VERTICES, Owner { get: Graph::vertex_columns, set: Graph::set_vertex_columns }),
        (DEGSEQ_OF_EDGES, Owner { get: Graph::edge_columns, set: Graph::set_edge_columns }),
    ];
    choice(owner, &owners, "owner of columns")
}

fn change(
    graph: Option<&mut degseq_graph>,
    owner: i32,
    changed: impl FnOnce(&Columns) -> Outcome<Columns>,
) -> degseq_status {
    guard(|| {
        let (graph, Owner { get, set }) = (&mut required(graph, "graph")?.graph, owner_of(owner)?);
        let columns = changed(get(graph))?;
        Ok(set(graph, columns)?)
    })
}

/// Copies the attributes of the vertices or the edges, as `owner` says: DEGSEQ_OF_VERTICES or
/// DEGSEQ_OF_EDGES. Free the table with degseq_table_free. A graph has the columns of the file that
/// it was read from, and a rewiring those of its input.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_columns(
    graph: Option<&degseq_graph>,
    owner: i32,
    table: *mut *mut degseq_table,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (out, graph) = (unsafe { Out::new(table, "table") }?, required(graph, "graph")?);
        out.give(degseq_table::of_columns((owner_of(owner)?.get)(&graph.graph))?)
    })
}

/// Gives the vertices or the edges a column of finite numbers, in place of any of that name. NaN is a
/// missing value. No other thread may use the graph meanwhile.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_set_numbers(
    graph: Option<&mut degseq_graph>,
    owner: i32,
    name: *const c_char,
    numbers: *const f64,
    count: usize,
) -> degseq_status {
    change(graph, owner, |columns| {
        // SAFETY: the contract of the header.
        let (name, numbers) = unsafe { (text(name, "name")?, slice(numbers, count, "numbers")?) };
        Ok(columns.with_numbers(name, memory::copied(numbers)?)?)
    })
}

/// The same for text, of which "" is a missing value. Digits stay text, but a column of "true" and
/// "false" is written as truth values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_set_texts(
    graph: Option<&mut degseq_graph>,
    owner: i32,
    name: *const c_char,
    cells: *const *const c_char,
    count: usize,
) -> degseq_status {
    change(graph, owner, |columns| {
        // SAFETY: the contract of the header.
        let (name, cells) =
            unsafe { (text(name, "name")?, strings::copied(cells, count, "cells")?) };
        Ok(match ColumnKind::of(&cells) {
            ColumnKind::Booleans => columns.with_cells(name, cells),
            _ => columns.with_text(name, cells),
        }?)
    })
}
