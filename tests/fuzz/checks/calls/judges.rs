//! The judge of tables and graphs in memory.

use std::ptr::null;

use super::abi::*;
use super::bytes::Bytes;
use super::results::{items, messages, ok, text};
use super::state::{Slot, State};

const EDGES: i32 = 0;
const MATRIX: i32 = 1;

pub fn step(state: &mut State, bytes: &mut Bytes) {
    let (mut judge, mut verdict) = (Slot::new(degseq_judge_free), Slot::new(degseq_verdict_free));
    let (holder, rows, columns) = (bytes.below(5) as i32, bytes.below(8), bytes.below(8));
    // SAFETY: handles are NULL or live, and every array has the length given with it.
    unsafe {
        judge.replace(&[], |out| degseq_judge_new(holder, rows, columns, out));
        let judge = judge.handle;
        (0..bytes.below(3))
            .for_each(|_| bytes.set_option(c"read_options", degseq_judge_set, judge));
        for _ in 0..bytes.about(columns) {
            let count = bytes.about(rows);
            ok(match bytes.below(4) {
                0 => degseq_judge_add_texts(judge, bytes.words(count).as_ptr(), count),
                _ => degseq_judge_add_numbers(judge, bytes.reals(count).as_ptr(), count, 1),
            });
        }
        for _ in 0..bytes.below(4) {
            let (axis, edges) = (bytes.below(3), bytes.below(6));
            let count = bytes.about([rows, columns, 0][axis]);
            let own = bytes.pick(&[null(), c"type".as_ptr()]);
            ok(match axis {
                2 => {
                    degseq_judge_set_edges(judge, bytes.list(2 * edges, rows).as_ptr(), edges, own)
                }
                _ => degseq_judge_set_names(judge, axis as i32, bytes.words(count).as_ptr(), count),
            });
        }
        if !verdict.replace(&[], |out| degseq_judge_run(judge, out)) {
            return;
        }
        // A caller indexes its object with these.
        let verdict = verdict.handle;
        let places = items(degseq_verdict_places(verdict), degseq_verdict_place_count(verdict));
        let [first, second] = [0, 1].map(|end| degseq_verdict_end(verdict, end));
        assert!(places.is_empty() || places.len() == rows);
        match degseq_verdict_form(verdict) {
            EDGES => assert!(first != second && first.max(second) < columns),
            MATRIX => assert!(places.iter().all(|&row| (row as usize) < rows)),
            _ => assert!(places.iter().all(|&side| side < 2)),
        }
        assert!(degseq_verdict_name_columns(verdict) <= columns.min(1));
        assert!((0..3).contains(&degseq_verdict_kind(verdict)));
        messages(degseq_verdict_warning, verdict);
        let (source, is_assumed) =
            (degseq_verdict_source(verdict), degseq_verdict_is_assumed(verdict));
        assert!(text(source));
        ok(degseq_graph_set_origin(state.graph.handle, source, is_assumed, null(), 0));
    }
}
