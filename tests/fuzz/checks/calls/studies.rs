//! Metrics, one's own among them, and the studies.

use std::ffi::c_void;
use std::ptr::{null, null_mut, without_provenance_mut};

use super::abi::*;
use super::bytes::Bytes;
use super::results::{degrees_of, items, ok, report, table};
use super::state::{State, impatient};

/// Gives as many values as its user data says, some of them not finite.
extern "C" fn wild(count: *mut c_void, graph: Handle, values: *mut f64) -> i32 {
    // SAFETY: the graph is valid during this call, and there is room for a value for each name.
    unsafe {
        degrees_of(graph);
        let ends = items(degseq_graph_edges(graph), 2 * degseq_graph_edge_count(graph));
        for (place, &end) in ends.iter().rev().take(count.addr()).enumerate() {
            *values.add(place) =
                [0.0, 1.0, f64::MAX, 0.5, f64::NAN, f64::INFINITY][end as usize % 6];
        }
        i32::from(ends.len() == 22)
    }
}

pub fn step(state: &mut State, bytes: &mut Bytes) {
    if state.analysis.handle.is_null() || bytes.below(16) == 0 {
        // SAFETY: `replace` passes a place for a handle.
        state.analysis.replace(&[], |out| unsafe { degseq_analysis_new(out) });
    }
    let (sampler, rewirer, graph) =
        (state.sampler.handle, state.rewirer.handle, state.graph.handle);
    let (analysis, counter) = (state.analysis.handle, state.counter());
    let (metrics, sources, copies) = (bytes.metrics(), bytes.whole() as usize, bytes.whole());
    let mut results = [null_mut(); 3];
    let [fields, summary, series] = &mut results;
    // SAFETY: handles are NULL or live, and every array has the length given with it.
    unsafe {
        ok(match bytes.below(14) {
            0 => return bytes.set_option(c"analysis_options", degseq_analysis_set, analysis),
            1 => {
                degseq_analysis_add_metric(analysis, bytes.word(), wild, without_provenance_mut(1))
            }
            2 => {
                let count = bytes.below(4);
                degseq_analysis_add_metrics(
                    analysis,
                    bytes.words(count).as_ptr(),
                    count,
                    wild,
                    without_provenance_mut(count),
                )
            }
            3 => degseq_graph_measure(graph, metrics, sources, 1, 1, impatient, counter, fields),
            4 => degseq_sampler_converge(
                sampler,
                metrics,
                sources,
                bytes.real(),
                fields,
                summary,
                series,
            ),
            5 => degseq_rewirer_null_model(
                rewirer, metrics, sources, copies, fields, summary, series,
            ),
            6 => degseq_rewirer_find_k(
                rewirer,
                metrics,
                sources,
                bytes.real(),
                copies as u32,
                fields,
                summary,
                series,
            ),
            7 => degseq_rewirer_rich_club(rewirer, copies, fields, summary, series),
            8 => {
                let which =
                    bytes.pick(&[null(), c"edges".as_ptr(), c"shared".as_ptr(), c"x".as_ptr()]);
                degseq_rewirer_pairs(rewirer, which, copies, fields, summary)
            }
            9 => degseq_analysis_measure(analysis, graph, 1, 2, impatient, counter, fields),
            10 => degseq_analysis_converge(analysis, sampler, fields, summary, series),
            11 => degseq_analysis_converge_from(analysis, sampler, graph, fields, summary, series),
            12 => degseq_analysis_find_k(analysis, rewirer, fields, summary, series),
            _ => degseq_analysis_null_model(analysis, rewirer, copies, fields, summary, series),
        });
        report(*fields);
        degseq_report_free(*fields);
        table(*summary);
        table(*series);
    }
}
