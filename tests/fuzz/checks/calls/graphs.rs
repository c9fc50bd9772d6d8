//! Graphs of one's own, their columns and their origin.

use std::ptr::null_mut;

use super::abi::*;
use super::bytes::Bytes;
use super::results::{ok, table, text};
use super::state::State;

pub fn step(state: &mut State, bytes: &mut Bytes) {
    let (graph, mut columns) = (state.graph.handle, null_mut());
    // SAFETY: handles are NULL or live, and every array has the length given with it.
    unsafe {
        let owner = bytes.below(3);
        let rows = [degseq_graph_vertex_count(graph), degseq_graph_edge_count(graph), 0][owner];
        let (owner, count) = (owner as i32, bytes.about(rows));
        match bytes.below(10) {
            choice @ 0..=2 => {
                let (kind, size, left, m) =
                    (bytes.below(4) as i32, bytes.below(20), bytes.below(20), bytes.below(20));
                let (ends, mut kept) =
                    (bytes.list(2 * m, size + usize::from(choice < 2)), vec![0; m]);
                state.keep_graph(None, |out| match choice {
                    0 => degseq_graph_new(kind, size, left, ends.as_ptr(), m, out),
                    _ => degseq_graph_new_simplified(
                        kind,
                        size,
                        left,
                        ends.as_ptr(),
                        m,
                        kept.as_mut_ptr(),
                        out,
                    ),
                });
            }
            3 => state.keep_graph(None, |out| degseq_graph_copy(graph, out)),
            4 => {
                let (mut offsets, mut ends) = (vec![0; bytes.below(50)], vec![0; bytes.below(250)]);
                ok(degseq_graph_copy_csr(
                    graph,
                    offsets.as_mut_ptr(),
                    offsets.len(),
                    ends.as_mut_ptr(),
                    ends.len(),
                ));
                ok(degseq_graph_copy_degrees(
                    graph,
                    bytes.below(4) as i32,
                    offsets.as_mut_ptr(),
                    offsets.len(),
                ));
            }
            5 => {
                _ = ok(degseq_graph_set_numbers(
                    graph,
                    owner,
                    bytes.word(),
                    bytes.reals(count).as_ptr(),
                    count,
                ))
            }
            6 => {
                _ = ok(degseq_graph_set_texts(
                    graph,
                    owner,
                    bytes.word(),
                    bytes.words(count).as_ptr(),
                    count,
                ))
            }
            7 => _ = ok(degseq_graph_columns(graph, owner, &mut columns)),
            8 => _ = ok(degseq_graph_component_sizes(graph, &mut columns)),
            _ => {
                let count = bytes.below(7);
                if ok(degseq_graph_set_origin(
                    graph,
                    bytes.word(),
                    owner,
                    bytes.words(count).as_ptr(),
                    count,
                )) {
                    assert!(text(degseq_graph_reading(graph)));
                }
            }
        }
        table(columns);
    }
}
