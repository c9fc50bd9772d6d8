//! Options for metrics and studies, and metrics written in C.

use std::ffi::{CStr, c_char, c_void};

use super::boundary::{Out, Outcome, free, guard, required, text};
use super::foreign::Foreign;
use super::graph::degseq_graph;
use super::status::degseq_status;
use super::{setting, strings};
use crate::analysis::AnalysisOptions;
use crate::base::error::{Error, Result};
use crate::graph::Graph;

/// Which metrics to take, your own among them, and how far a study goes.
#[derive(Default)]
pub struct degseq_analysis {
    pub(super) options: AnalysisOptions,
    calls_back: bool,
}

/// Measures `graph`, which is valid during the call, and writes the result to `value`, or one for
/// each name to `value[0]`, `value[1]` and so on; NaN stands for one that is undefined. Return 0 to
/// go on, or anything else to end the work with DEGSEQ_CANCELLED.
///
/// It is always called on the thread that called the library. It must return normally (no
/// exception, no longjmp), and must not use the handles that are at work.
pub type degseq_metric_fn = Option<
    unsafe extern "C" fn(
        user_data: *mut c_void,
        graph: *const degseq_graph,
        value: *mut f64,
    ) -> i32,
>;

impl degseq_analysis {
    /// From the arguments of the calls that take no handle, where 0 stands for the default.
    ///
    /// # Safety
    /// `metrics` must be NULL or a C string.
    pub(super) unsafe fn of(
        metrics: *const c_char,
        sources: usize,
        limit: f64,
        max_k: u32,
    ) -> Self {
        let mut options = AnalysisOptions::default().sources(sources);
        if !metrics.is_null() {
            // SAFETY: the caller's promise.
            options = options.metrics(&unsafe { CStr::from_ptr(metrics) }.to_string_lossy());
        }
        if limit != 0.0 {
            options = options.max_swaps_per_edge(limit);
        }
        if max_k > 0 {
            options = options.max_k(max_k as usize);
        }
        Self { options, calls_back: false }
    }

    fn add<'a>(
        &mut self,
        names: impl IntoIterator<Item = &'a str>,
        metric: degseq_metric_fn,
        user_data: *mut c_void,
    ) -> Outcome {
        let foreign = Foreign::new(required(metric, "metric")?, user_data);
        let measure = move |graph: &Graph, values: &mut [f64]| -> Result<()> {
            let (callback, user_data) = foreign.on_calling_thread()?;
            let graph = degseq_graph::from(graph.try_clone()?);
            // SAFETY: the caller of the library vouches for its callback.
            match unsafe { callback(user_data, &graph, values.as_mut_ptr()) } {
                0 => Ok(()),
                _ => Err(Error::Cancelled),
            }
        };
        self.options = std::mem::take(&mut self.options).observables(names, measure);
        self.calls_back = true;
        Ok(())
    }

    /// The threads that work with these options may use, of the `wanted` ones.
    pub(super) fn threads(&self, wanted: usize) -> usize {
        if self.calls_back { 1 } else { wanted }
    }
}

/// Makes options with every default. Free them with degseq_analysis_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_analysis_new(analysis: *mut *mut degseq_analysis) -> degseq_status {
    // SAFETY: the contract of the header.
    guard(|| unsafe { Out::new(analysis, "analysis") }?.give(degseq_analysis::default()))
}

/// Sets any option of degseq_names("analysis_options") by name, from its value as text, as
/// degseq_sampler_set does. With "" for "metrics", only your own are taken.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_analysis_set(
    analysis: Option<&mut degseq_analysis>,
    name: *const c_char,
    value: *const c_char,
) -> degseq_status {
    guard(|| {
        let options = &mut required(analysis, "analysis")?.options;
        // SAFETY: the contract of the header.
        *options = unsafe { setting::apply(options.clone(), name, value) }?;
        Ok(())
    })
}

/// Adds a metric of your own, which is always taken, and displaces a built-in one of the same name.
/// `user_data` is passed to it as it is. While there is one, only the calling thread works.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_analysis_add_metric(
    analysis: Option<&mut degseq_analysis>,
    name: *const c_char,
    metric: degseq_metric_fn,
    user_data: *mut c_void,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (handle, name) = (required(analysis, "analysis")?, unsafe { text(name, "name") }?);
        handle.add([name], metric, user_data)
    })
}

/// Adds a metric of your own that gives `count` values at once, such as one for each vertex. Each
/// is a metric with one of the `names`, which are copied and must differ. `metric` is called once
/// for a graph, with room for `count` values that start as NaN. In all else it is like
/// degseq_analysis_add_metric.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_analysis_add_metrics(
    analysis: Option<&mut degseq_analysis>,
    names: *const *const c_char,
    count: usize,
    metric: degseq_metric_fn,
    user_data: *mut c_void,
) -> degseq_status {
    guard(|| {
        let handle = required(analysis, "analysis")?;
        if count == 0 {
            return Err(
                Error::InvalidArgument("a metric must give at least one value".into()).into()
            );
        }
        // SAFETY: the contract of the header.
        let names = unsafe { strings::copied(names, count, "names") }?;
        handle.add(names.iter(), metric, user_data)
    })
}

/// Frees options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_analysis_free(analysis: *mut degseq_analysis) {
    // SAFETY: the contract of the header.
    unsafe { free(analysis) }
}
