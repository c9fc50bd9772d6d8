//! Rich clubs and pairs of vertices beside a null model.

use std::ffi::c_char;

use super::analysis::{deliver, of_rewirer};
use super::analysis_options::degseq_analysis;
use super::boundary::text;
use super::report::degseq_report;
use super::rewire::degseq_rewirer;
use super::status::degseq_status;
use super::table::degseq_table;
use crate::analysis::{Pairs, pairs, rich_club};
use crate::base::names::Named;

/// A study of the density among the vertices of degree above k, for each k, beside that in the
/// rewirer's samples 0 to `copies` - 1.
///   report   as for degseq_rewirer_null_model.
///   summary  a row for 0 and each "degree" that occurs: the "vertices" above it, their "edges", the
///            "normalised" coefficient (over its null mean), and "band_low" and "band_high", between
///            which 95% of the copies lie on that scale. The numeric columns of
///            degseq_rewirer_null_model follow, for the "observed" density.
///   series   a row for each copy and degree: "index", "degree" and "coefficient".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_rich_club(
    rewirer: Option<&degseq_rewirer>,
    copies: u64,
    report: *mut *mut degseq_report,
    summary: *mut *mut degseq_table,
    series: *mut *mut degseq_table,
) -> degseq_status {
    let study = || {
        of_rewirer(Some(&degseq_analysis::default()), rewirer, |graph, rewiring, _, control| {
            rich_club(graph, rewiring, copies, control)
        })
    };
    // SAFETY: the contract of the header.
    unsafe { deliver(report, [summary, series], study) }
}

/// A study of pairs of vertices, "first" and "second", beside the rewirer's samples 0 to
/// `copies` - 1. Memory does not grow with `copies`. `table` says which rows the summary has:
///   "edges"   each edge, in order, with the "count" of copies that have it and their share,
///             "frequency".
///   "shared"  each two vertices on the first side of a bipartite graph, with the numeric columns
///             of degseq_rewirer_null_model for the number of neighbours that they share. If memory
///             cannot hold them, the status is DEGSEQ_TOO_LARGE, at once.
///   "auto" or NULL  "shared" for a bipartite graph, and otherwise "edges".
/// The report is as for degseq_rewirer_null_model, and names the "table".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_pairs(
    rewirer: Option<&degseq_rewirer>,
    table: *const c_char,
    copies: u64,
    report: *mut *mut degseq_report,
    summary: *mut *mut degseq_table,
) -> degseq_status {
    let study = || {
        // SAFETY: the contract of the header.
        let name = if table.is_null() { "auto" } else { unsafe { text(table, "table") }? };
        of_rewirer(Some(&degseq_analysis::default()), rewirer, |graph, rewiring, _, control| {
            pairs(graph, rewiring, copies, Pairs::from_name(name)?, control)
        })
    };
    // SAFETY: the contract of the header.
    unsafe { deliver(report, [summary, std::ptr::null_mut()], study) }
}
