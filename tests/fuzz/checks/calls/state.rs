//! The handles that live from one step to the next.

use std::cell::Cell;
use std::ffi::c_void;
use std::ptr::null_mut;
use std::rc::Rc;

use super::abi::*;
use super::bytes::Bytes;
use super::results::{degrees_of, ok};

/// Cancels at its second call, so any work that checks for cancellation is short.
pub extern "C" fn impatient(reports: *mut c_void, _: Text, fraction: f64) -> i32 {
    assert!((0.0..=1.0).contains(&fraction));
    // SAFETY: this is the counter of a `State`, which outlives its handles.
    let reports = unsafe { &*reports.cast::<Cell<u32>>() };
    i32::from(reports.replace(reports.get() + 1) > 0)
}

/// The one live handle of a kind, which may be NULL, and the degrees that its graphs must have.
pub struct Slot {
    pub handle: Handle,
    pub degrees: Vec<u32>,
    free: unsafe extern "C" fn(Handle),
}

impl Slot {
    pub fn new(free: unsafe extern "C" fn(Handle)) -> Self {
        Self { handle: null_mut(), degrees: Vec::new(), free }
    }

    pub fn replace(&mut self, degrees: &[u32], make: impl FnOnce(*mut Handle) -> i32) -> bool {
        let mut handle = null_mut();
        let made = ok(make(&mut handle));
        assert_eq!(made, !handle.is_null());
        if made {
            *self = Self { handle, degrees: degrees.to_vec(), free: self.free };
        }
        made
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        // SAFETY: the handle is NULL or was made for this function.
        unsafe { (self.free)(self.handle) }
    }
}

pub struct State {
    pub degrees: Vec<u32>,
    pub sampler: Slot,
    pub rewirer: Slot,
    pub graph: Slot,
    pub chain: Slot,
    pub analysis: Slot,
    pub file: Slot,
    pub drawn: usize,
    /// The reports of progress in this step.
    pub reports: Rc<Cell<u32>>,
}

impl State {
    pub fn new() -> Self {
        Self {
            degrees: vec![3, 3, 2, 2, 2, 1, 1],
            sampler: Slot::new(degseq_sampler_free),
            rewirer: Slot::new(degseq_rewirer_free),
            graph: Slot::new(degseq_graph_free),
            chain: Slot::new(degseq_chain_free),
            analysis: Slot::new(degseq_analysis_free),
            file: Slot::new(degseq_file_free),
            drawn: 0,
            reports: Rc::default(),
        }
    }

    /// The user data of [`impatient`].
    pub fn counter(&self) -> *mut c_void {
        Rc::as_ptr(&self.reports).cast_mut().cast()
    }

    /// Keeps the graph that `make` gives, which must have the `wanted` degrees if there are any.
    pub fn keep_graph(&mut self, wanted: Option<&[u32]>, make: impl FnOnce(*mut Handle) -> i32) {
        if self.graph.replace(&[], make) {
            // SAFETY: the graph has just been made.
            self.graph.degrees = unsafe { degrees_of(self.graph.handle) };
            assert_eq!(wanted.unwrap_or(&self.graph.degrees), self.graph.degrees);
            self.drawn += usize::from(wanted.is_some());
        }
    }

    /// Draws a graph with `one`, or some with `batch`, from a source of these degrees.
    pub fn draw(
        &mut self,
        degrees: &[u32],
        bytes: &mut Bytes,
        one: impl FnOnce(*mut Handle) -> i32,
        batch: impl FnOnce(usize, *mut Handle) -> i32,
    ) {
        let Some(count) = bytes.pick(&[None, None, Some(1), Some(0), Some(3)]) else {
            return self.keep_graph(Some(degrees), one);
        };
        let mut graphs = vec![null_mut(); count];
        if ok(batch(count, graphs.as_mut_ptr())) {
            for graph in graphs {
                self.keep_graph(Some(degrees), |out| {
                    // SAFETY: `replace` passes a place for one handle.
                    unsafe { *out = graph };
                    0
                });
            }
        }
    }
}
