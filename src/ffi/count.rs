//! Counting graphs.

use std::ffi::c_void;

use super::boundary::{Out, guard, sequence};
use super::progress::{Watcher, degseq_progress_fn};
use super::report::degseq_report;
use super::status::degseq_status;
use crate::sequential::{CountOptions, count_graphs};

/// Estimates the number of labelled simple graphs with these degrees or, unless `connected` is 0, of
/// the connected ones, from `samples` weighted samples (0 lets the size of the graph decide).
/// `threads` is as in degseq_sampler_set_threads.
///
/// The report has "log_count" (a natural logarithm), its "standard_error" and the
/// "effective_sample_size". Distrust the estimate if it has a "warning". Free it with
/// degseq_report_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_count_graphs(
    degrees: *const u32,
    n: usize,
    connected: i32,
    samples: u64,
    seed: u64,
    threads: u32,
    progress: degseq_progress_fn,
    user_data: *mut c_void,
    report: *mut *mut degseq_report,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (out, sequence) =
            unsafe { (Out::new(report, "report")?, sequence(degrees, n, "degrees")?) };
        let options = CountOptions::default()
            .connected(connected != 0)
            .samples((samples > 0).then_some(samples))
            .seed(seed)
            .threads(threads as usize);
        let estimate =
            count_graphs(&sequence, &options, &mut Watcher(progress, user_data).control())?;
        out.give(degseq_report::new(&estimate.report))
    })
}
