//! Writers, and readers of what they wrote. Nothing is written to the disk.

use std::ptr::null;

use super::abi::*;
use super::bytes::Bytes;
use super::results::{items, messages, ok, text};
use super::state::{Slot, State, impatient};

const TEXTS: [&[u8]; 4] = [
    b"from,to,weight\na,b,1\nb,c,-2\nc,d,0\n",
    b",a,b\nx,0,1\ny,2,1\n",
    b"a 1 1\nb 1 1\n",
    b"2\n1\n1\n",
];

/// The graph or the degrees in some format, if they can be written.
fn written(state: &State, bytes: &mut Bytes) -> Option<Vec<u8>> {
    let (mut slot, graph) = (Slot::new(degseq_writer_free), state.graph.handle);
    // SAFETY: handles are NULL or live, and every array has the length given with it.
    unsafe {
        slot.replace(&[], |out| degseq_writer_new(out));
        let writer = slot.handle;
        bytes.name_in(c"formats", |_, name| {
            _ = ok(degseq_writer_set(writer, c"format".as_ptr(), name.as_ptr()))
        });
        for _ in 0..bytes.below(3) {
            let [n, m] = [degseq_graph_vertex_count, degseq_graph_edge_count]
                .map(|count| bytes.about(count(graph)));
            ok(match bytes.below(4) {
                0 => degseq_writer_set_file(writer, state.file.handle),
                1 => degseq_writer_set_labels(writer, bytes.words(n).as_ptr(), n),
                2 => degseq_writer_add_column(writer, bytes.word(), bytes.words(m).as_ptr(), m),
                _ => degseq_writer_set(
                    writer,
                    bytes.pick(&[c"histogram", c"edge_columns"]).as_ptr(),
                    c"true".as_ptr(),
                ),
            });
        }
        let status = match bytes.below(4) {
            0 => degseq_writer_write_degrees(
                writer,
                state.degrees.as_ptr(),
                state.degrees.len(),
                null(),
            ),
            _ => degseq_writer_write_graph(writer, graph, null()),
        };
        let is_written = ok(status);
        messages(degseq_writer_warning, writer);
        is_written
            .then(|| items(degseq_writer_bytes(writer), degseq_writer_byte_count(writer)).to_vec())
    }
}

/// Reads all that the file holds, and keeps its graph.
fn look_through(state: &mut State) {
    let file = state.file.handle;
    // SAFETY: the file is live, and its arrays have the lengths that it gives.
    unsafe {
        assert!(text(degseq_file_reading(file)) && (0..3).contains(&degseq_file_kind(file)));
        messages(degseq_file_warning, file);
        messages(degseq_file_note, file);
        for side in 0..3 {
            std::hint::black_box(
                items(degseq_file_degrees(file, side), degseq_file_degree_count(file, side))
                    .to_vec(),
            );
        }
        items(degseq_file_labels(file), degseq_file_label_count(file))
            .iter()
            .for_each(|&label| _ = text(label));
        std::hint::black_box([degseq_file_dropped_loops(file), degseq_file_dropped_repeats(file)]);
        assert!(degseq_file_is_assumed(file) <= 1);
        text(degseq_file_format(file));
        text(degseq_file_source(file));
        state.keep_graph(None, |out| degseq_file_graph(file, out));
        for column in 0..degseq_file_column_count(file) {
            text(degseq_file_column_name(file, column));
            let cells = items(
                degseq_file_column(file, column),
                degseq_graph_edge_count(state.graph.handle),
            );
            cells.iter().for_each(|&cell| _ = text(cell));
        }
    }
}

pub fn step(state: &mut State, bytes: &mut Bytes) {
    let (mut slot, counter) = (Slot::new(degseq_reader_free), state.counter());
    // SAFETY: handles are NULL or live, and every array has the length given with it.
    unsafe {
        slot.replace(&[], |out| degseq_reader_new(out));
        let reader = slot.handle;
        (0..bytes.below(3))
            .for_each(|_| bytes.set_option(c"read_options", degseq_reader_set, reader));
        let mut inputs = Vec::new();
        for _ in 0..bytes.pick(&[1, 1, 1, 1, 2, 2, 0, 3]) {
            let input = written(state, bytes).filter(|_| bytes.below(4) > 0);
            inputs.push(input.unwrap_or_else(|| bytes.pick(&TEXTS).to_vec()));
        }
        for input in &inputs {
            let name = bytes.pick(&[null(), null(), c"x.distrib".as_ptr(), c"x.adj".as_ptr()]);
            ok(match bytes.below(16) {
                15 => degseq_reader_add_path(reader, c"".as_ptr()),
                _ => degseq_reader_add_bytes(reader, input.as_ptr(), input.len(), name),
            });
        }
        let read = bytes.pick(&[degseq_reader_read_graph, degseq_reader_read_degrees]);
        if state.file.replace(&[], |out| read(reader, impatient, counter, out)) {
            look_through(state);
        }
    }
}
