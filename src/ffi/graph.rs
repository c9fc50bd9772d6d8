//! Graph handles.

use std::ffi::{CString, c_char};
use std::sync::OnceLock;

use super::boundary::{Buffer, Out, Outcome, c_string, choice, free, guard, required, slice, text};
use super::report::degseq_report;
use super::status::degseq_status;
use super::strings;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Report;
use crate::graph::{Edge, Graph, GraphKind, Origin, Sample};

/// A simple graph and, if it was sampled, its report. Its edges never change.
pub struct degseq_graph {
    pub(super) graph: Graph,
    report: Option<Report>,
    /// Made on first use: most samples of a batch are never asked.
    c_report: OnceLock<degseq_report>,
    reading: OnceLock<Option<CString>>,
}

impl From<Sample> for degseq_graph {
    fn from(Sample { graph, report }: Sample) -> Self {
        Self { graph, report: Some(report), c_report: OnceLock::new(), reading: OnceLock::new() }
    }
}

impl From<Graph> for degseq_graph {
    fn from(graph: Graph) -> Self {
        Self { graph, report: None, c_report: OnceLock::new(), reading: OnceLock::new() }
    }
}

/// Edges have no direction.
pub const DEGSEQ_UNDIRECTED: i32 = 0;
/// Each edge leads from its first vertex to its second.
pub const DEGSEQ_DIRECTED: i32 = 1;
/// Each edge joins a vertex of the first side, numbered from 0, to one of the second side, numbered
/// after them.
pub const DEGSEQ_BIPARTITE: i32 = 2;

fn graph_kind(kind: i32, left_count: usize) -> Outcome<GraphKind> {
    let left = u32::try_from(left_count).unwrap_or(u32::MAX);
    let kinds = [
        (DEGSEQ_UNDIRECTED, GraphKind::Undirected),
        (DEGSEQ_DIRECTED, GraphKind::Directed),
        (DEGSEQ_BIPARTITE, GraphKind::Bipartite { left }),
    ];
    choice(kind, &kinds, "kind of graph")
}

pub(super) fn kind_of(graph: &Graph) -> i32 {
    match graph.kind() {
        GraphKind::Undirected => DEGSEQ_UNDIRECTED,
        GraphKind::Directed => DEGSEQ_DIRECTED,
        GraphKind::Bipartite { .. } => DEGSEQ_BIPARTITE,
    }
}

/// Makes a graph of your own from `edge_count` pairs of vertices. `kind` is DEGSEQ_UNDIRECTED,
/// DEGSEQ_DIRECTED or DEGSEQ_BIPARTITE; `left_count` is the size of the first side, and is ignored
/// for the other kinds. A loop, a repeated edge or a vertex out of range is
/// DEGSEQ_INVALID_ARGUMENT, with the "edge" among the details of the message.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_new(
    kind: i32,
    vertex_count: usize,
    left_count: usize,
    edges: *const u32,
    edge_count: usize,
    graph: *mut *mut degseq_graph,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header; an edge is two integers.
        let (out, edges) = unsafe {
            (Out::new(graph, "graph")?, slice(edges.cast::<Edge>(), edge_count, "edges")?)
        };
        let graph =
            Graph::new(graph_kind(kind, left_count)?, vertex_count, memory::copied(edges)?)?;
        out.give(graph.into())
    })
}

/// As degseq_graph_new, but drops loops, and all copies of an edge but the first. `kept` may be
/// NULL; otherwise it has room for `edge_count` integers, and gets the position in `edges` of each
/// edge of the graph, by which weights carry over.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_new_simplified(
    kind: i32,
    vertex_count: usize,
    left_count: usize,
    edges: *const u32,
    edge_count: usize,
    kept: *mut u32,
    graph: *mut *mut degseq_graph,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header; an edge is two integers.
        let (out, edges, kept) = unsafe {
            (
                Out::new(graph, "graph")?,
                slice(edges.cast::<Edge>(), edge_count, "edges")?,
                Buffer::new(kept, edge_count, edge_count, "kept").ok(),
            )
        };
        let (graph, positions) =
            Graph::simplified(graph_kind(kind, left_count)?, vertex_count, edges)?;
        kept.map_or(Ok(()), |kept| kept.fill(&positions))?;
        out.give(graph.into())
    })
}

/// Copies a graph, with its columns and its report.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_copy(
    graph: Option<&degseq_graph>,
    copy: *mut *mut degseq_graph,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (out, source) = (unsafe { Out::new(copy, "copy") }?, required(graph, "graph")?);
        out.give(degseq_graph { report: source.report.clone(), ..source.graph.try_clone()?.into() })
    })
}

/// DEGSEQ_UNDIRECTED, DEGSEQ_DIRECTED or DEGSEQ_BIPARTITE.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_graph_kind(graph: Option<&degseq_graph>) -> i32 {
    graph.map_or(DEGSEQ_UNDIRECTED, |handle| kind_of(&handle.graph))
}

/// The number of vertices, isolated ones included.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_graph_vertex_count(graph: Option<&degseq_graph>) -> usize {
    graph.map_or(0, |handle| handle.graph.vertex_count())
}

/// The size of the first side of a bipartite graph; 0 for the other kinds.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_graph_left_count(graph: Option<&degseq_graph>) -> usize {
    match graph.map(|handle| handle.graph.kind()) {
        Some(GraphKind::Bipartite { left }) => left as usize,
        _ => 0,
    }
}

/// The number of edges.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_graph_edge_count(graph: Option<&degseq_graph>) -> usize {
    graph.map_or(0, |handle| handle.graph.edge_count())
}

/// The edges, borrowed: two vertices for each, one edge after the other. NULL if there are none.
/// The order of a sample's edges is reproducible, but not random.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_graph_edges(graph: Option<&degseq_graph>) -> *const u32 {
    let edges = graph.map(|handle| handle.graph.edges()).filter(|edges| !edges.is_empty());
    edges.map_or(std::ptr::null(), |edges| edges.as_ptr().cast())
}

/// Copies the edges to `buffer`. `capacity` counts edges, so the buffer holds twice as many integers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_copy_edges(
    graph: Option<&degseq_graph>,
    buffer: *mut u32,
    capacity: usize,
) -> degseq_status {
    guard(|| {
        let edges = required(graph, "graph")?.graph.edges();
        // SAFETY: the contract of the header; an edge is two integers.
        unsafe { Buffer::new(buffer.cast::<Edge>(), capacity, edges.len(), "buffer") }?.fill(edges)
    })
}

/// Copies the adjacency in compressed sparse row form: the neighbours of v are
/// `neighbours[offsets[v]]` up to, but without, `neighbours[offsets[v + 1]]`. `offsets` needs room
/// for one more integer than there are vertices, and `neighbours` for two an edge. A directed graph
/// lists successors, and needs one an edge.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_copy_csr(
    graph: Option<&degseq_graph>,
    offsets: *mut u32,
    offsets_capacity: usize,
    neighbours: *mut u32,
    neighbours_capacity: usize,
) -> degseq_status {
    guard(|| {
        let graph = &required(graph, "graph")?.graph;
        let entries = graph.edge_count() * if graph.kind() == GraphKind::Directed { 1 } else { 2 };
        // SAFETY: the contract of the header.
        let (offsets, neighbours) = unsafe {
            (
                Buffer::new(offsets, offsets_capacity, graph.vertex_count() + 1, "offsets")?,
                Buffer::new(neighbours, neighbours_capacity, entries, "neighbours")?,
            )
        };
        let adjacency = graph.adjacency()?;
        offsets.fill(adjacency.offsets())?;
        neighbours.fill(adjacency.targets())
    })
}

/// Count every edge at a vertex.
pub const DEGSEQ_DEGREES_ALL: i32 = 0;
/// In a digraph, count the arcs that leave a vertex; otherwise every edge.
pub const DEGSEQ_DEGREES_OUT: i32 = 1;
/// In a digraph, count the arcs that enter a vertex; otherwise every edge.
pub const DEGSEQ_DEGREES_IN: i32 = 2;

/// Copies the degree of each vertex to `buffer`. `mode` is one of the DEGSEQ_DEGREES_ constants.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_copy_degrees(
    graph: Option<&degseq_graph>,
    mode: i32,
    buffer: *mut u32,
    capacity: usize,
) -> degseq_status {
    type Count = fn(&Graph) -> Result<Vec<u32>>;
    let modes: [(i32, Count); 3] = [
        (DEGSEQ_DEGREES_ALL, Graph::degrees),
        (DEGSEQ_DEGREES_OUT, Graph::out_degrees),
        (DEGSEQ_DEGREES_IN, Graph::in_degrees),
    ];
    guard(|| {
        let graph = &required(graph, "graph")?.graph;
        // SAFETY: the contract of the header.
        let buffer = unsafe { Buffer::new(buffer, capacity, graph.vertex_count(), "buffer") }?;
        buffer.fill(&choice(mode, &modes, "mode of degrees")?(graph)?)
    })
}

/// How the graph was drawn, borrowed; NULL for a graph that was not drawn.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_graph_report(graph: Option<&degseq_graph>) -> *const degseq_report {
    let Some(degseq_graph { report: Some(report), c_report, .. }) = graph else {
        return std::ptr::null();
    };
    c_report.get_or_init(|| degseq_report::new(report))
}

/// Says how the graph was taken from an object, for the field "reading" in the reports of its rewirings
/// and studies. `source` follows the word "from", and `is_assumed` is not 0 if nothing gave the kind of
/// graph. `further` has the names of `count` columns of the edges that the caller holds. A graph that
/// was read from a file has its origin. No other thread may use the graph meanwhile.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_set_origin(
    graph: Option<&mut degseq_graph>,
    source: *const c_char,
    is_assumed: i32,
    further: *const *const c_char,
    count: usize,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (source, further) =
            unsafe { (text(source, "source")?, strings::copied(further, count, "further")?) };
        let (handle, further) =
            (required(graph, "graph")?, further.iter().map(str::to_owned).collect());
        handle.graph.set_origin(Origin { further, ..Origin::new(source, is_assumed != 0) });
        handle.reading.take();
        Ok(())
    })
}

/// What was read, in one line, borrowed until the origin is set again; NULL for a graph without one.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_graph_reading(graph: Option<&degseq_graph>) -> *const c_char {
    let line = graph.and_then(|handle| {
        handle.reading.get_or_init(|| handle.graph.reading().as_deref().map(c_string)).as_ref()
    });
    line.map_or(std::ptr::null(), |line| line.as_ptr())
}

/// Frees a graph, with its edges and its report.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_graph_free(graph: *mut degseq_graph) {
    // SAFETY: the contract of the header.
    unsafe { free(graph) }
}
