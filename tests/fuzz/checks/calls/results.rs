//! Checks of what calls give back. Every handle that is passed here must be NULL or live.

use std::ffi::CStr;
use std::ptr::null;

use degseq::{Graph, GraphKind};

use super::abi::*;

const INTERNAL_ERROR: i32 = 12;

/// Reads text that must be UTF-8, and returns whether there was any.
///
/// # Safety
/// `text` must be NULL or a C string.
pub unsafe fn text(text: Text) -> bool {
    // SAFETY: the caller's promise.
    !text.is_null() && !unsafe { CStr::from_ptr(text) }.to_str().unwrap().is_empty()
}

/// # Safety
/// `items` must be NULL or valid for `count` reads, for as long as the result is used.
pub unsafe fn items<'a, T>(items: *const T, count: usize) -> &'a [T] {
    assert!(count == 0 || !items.is_null());
    // SAFETY: the caller's promise.
    if count == 0 { &[] } else { unsafe { std::slice::from_raw_parts(items, count) } }
}

/// Returns whether the call succeeded.
pub fn ok(status: i32) -> bool {
    // SAFETY: these take no handle but the one that they make.
    unsafe {
        let sentence = CStr::from_ptr(degseq_last_error());
        assert!((0..INTERNAL_ERROR).contains(&status), "{sentence:?}");
        if status != 0 {
            let last = degseq_last_message();
            assert!(text(degseq_status_name(status)) && !sentence.is_empty() && message(last));
            degseq_message_free(last);
        }
    }
    status == 0
}

/// Returns whether there is one.
unsafe fn message(message: Handle) -> bool {
    // SAFETY: the caller's promise; an index past the end is allowed.
    unsafe {
        for part in 0..=degseq_message_part_count(message) {
            degseq_message_part_type(message, part);
            degseq_message_part_number(message, part);
            for read in
                [degseq_message_part_name, degseq_message_part_text, degseq_message_part_value]
            {
                text(read(message, part));
            }
        }
        text(degseq_message_kind(message)) && text(degseq_message_text(message))
    }
}

/// Returns the number of messages that `at` gives.
pub unsafe fn messages(at: unsafe extern "C" fn(Handle, usize) -> Handle, owner: Handle) -> usize {
    // SAFETY: the caller's promise.
    (0..).take_while(|&index| unsafe { message(at(owner, index)) }).count()
}

pub unsafe fn report(report: Handle) {
    // SAFETY: the caller's promise.
    unsafe {
        for field in 0..degseq_report_field_count(report) {
            let (name, mut words) = (degseq_report_field_name(report, field), null());
            let readable = [
                degseq_report_get_count(report, name, &mut 0),
                degseq_report_get_real(report, name, &mut 0.0),
                degseq_report_get_text(report, name, &mut words),
            ];
            assert!(
                degseq_report_field_type(report, field) > 0 && readable.map(ok).contains(&true)
            );
            text(words);
        }
        assert_eq!(messages(degseq_report_warning, report), degseq_report_warning_count(report));
        assert_eq!(text(degseq_report_json(report)), !report.is_null());
    }
}

/// Reads a table, and frees it.
pub unsafe fn table(table: Handle) {
    // SAFETY: the caller's promise.
    unsafe {
        let rows = degseq_table_row_count(table);
        for column in 0..degseq_table_column_count(table) {
            text(degseq_table_column_name(table, column));
            let (reals, last) = (degseq_table_reals(table, column), rows.saturating_sub(1));
            let has_text = !degseq_table_text(table, column, last).is_null();
            assert!(degseq_table_column_type(table, column) > 0);
            assert!(rows == 0 || reals.is_null() == has_text);
            std::hint::black_box(items(reals, if has_text { 0 } else { rows }).last().copied());
        }
        degseq_table_free(table);
    }
}

/// Checks that a graph, which is not NULL, is simple, and returns its degrees.
pub unsafe fn degrees_of(graph: Handle) -> Vec<u32> {
    // SAFETY: the caller's promise, and a buffer of the size given.
    unsafe {
        let mut edges = vec![[0; 2]; degseq_graph_edge_count(graph)];
        assert!(ok(degseq_graph_copy_edges(graph, edges.as_mut_ptr().cast(), edges.len())));
        assert_eq!(items(degseq_graph_edges(graph), 2 * edges.len()), edges.as_flattened());
        report(degseq_graph_report(graph));
        text(degseq_graph_reading(graph));
        let left = degseq_graph_left_count(graph) as u32;
        let kinds = [GraphKind::Undirected, GraphKind::Directed, GraphKind::Bipartite { left }];
        let kind = kinds[degseq_graph_kind(graph) as usize];
        Graph::new(kind, degseq_graph_vertex_count(graph), edges).unwrap().degrees().unwrap()
    }
}
