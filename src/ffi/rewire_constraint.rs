//! A constraint written in C, and the queries that it may make.

use std::ffi::c_void;

use super::boundary::{Buffer, Outcome, guard, required};
use super::foreign::Foreign;
use super::status::degseq_status;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::chain::k_switch::{Constraint, Switch};

/// A proposed switch, lent to a degseq_constraint_fn for the length of its call. Every query is
/// about the graph as it would be AFTER the switch, and treats a vertex that does not exist as one
/// without edges.
pub struct degseq_switch<'a> {
    switch: &'a Switch<'a>,
}

/// What a degseq_constraint_fn returns to hold the graph as it is.
pub const DEGSEQ_SWITCH_REFUSE: i32 = 0;
/// What it returns to make the switch. Any positive value does the same.
pub const DEGSEQ_SWITCH_ALLOW: i32 = 1;
/// What it returns to end the run with DEGSEQ_CANCELLED. Any negative value does the same.
pub const DEGSEQ_SWITCH_ABORT: i32 = -1;

/// Judges a switch, and returns one of the DEGSEQ_SWITCH_ constants. `removed` and `added` each
/// hold `edge_count` edges of two vertices, sorted, and have none in common; unless the graph is
/// directed, the lower vertex comes first. They and `proposal` are valid during the call. It is
/// asked only about switches that change the graph, keep it simple and keep all that is to be kept.
///
/// Samples are uniform only if the answer is a property of the new graph that the input has too, or
/// is at least the same for a switch and for the one that undoes it. It must not depend on earlier
/// calls, which come from several runs.
///
/// It is always called on the thread that called the library. It must return normally (no
/// exception, no longjmp), and must not use the handle that is at work. NULL means no constraint.
pub type degseq_constraint_fn = Option<
    unsafe extern "C" fn(
        user_data: *mut c_void,
        proposal: *const degseq_switch,
        removed: *const u32,
        added: *const u32,
        edge_count: usize,
    ) -> i32,
>;

impl Constraint for Foreign<degseq_constraint_fn> {
    fn allows(&self, switch: &Switch) -> Result<bool> {
        let (Some(callback), user_data) = self.on_calling_thread()? else { return Ok(true) };
        let [removed, added] =
            [switch.removed(), switch.added()].map(|edges| edges.as_ptr().cast());
        let (proposal, count) = (degseq_switch { switch }, switch.added().len());
        // SAFETY: the caller of the library vouches for its callback.
        match unsafe { callback(user_data, &proposal, removed, added, count) } {
            ..=DEGSEQ_SWITCH_ABORT => Err(Error::Cancelled),
            DEGSEQ_SWITCH_REFUSE => Ok(false),
            DEGSEQ_SWITCH_ALLOW.. => Ok(true),
        }
    }
}

/// 1 if `u` and `v` are joined (in a digraph, from `u` to `v`), otherwise 0. It scans no list.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_switch_has_edge(proposal: Option<&degseq_switch>, u: u32, v: u32) -> i32 {
    proposal.is_some_and(|proposal| proposal.switch.has_edge(u, v)).into()
}

/// The number of neighbours of a vertex; in a digraph, of successors.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_switch_degree(proposal: Option<&degseq_switch>, vertex: u32) -> usize {
    proposal.map_or(0, |proposal| proposal.switch.degree(vertex))
}

/// In a digraph, the number of predecessors of a vertex; otherwise its degree.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_switch_in_degree(proposal: Option<&degseq_switch>, vertex: u32) -> usize {
    proposal.map_or(0, |proposal| proposal.switch.predecessors(vertex).len())
}

/// # Safety
/// `buffer` must be NULL or valid for `capacity` writes.
unsafe fn copy(
    vertices: impl ExactSizeIterator<Item = u32>,
    buffer: *mut u32,
    capacity: usize,
) -> Outcome {
    // SAFETY: the caller's promise.
    let buffer = unsafe { Buffer::new(buffer, capacity, vertices.len(), "buffer") }?;
    buffer.fill(&memory::collect(vertices)?)
}

/// Copies the neighbours of a vertex (in a digraph, its successors), in no particular order.
/// `buffer` needs room for degseq_switch_degree of them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_switch_copy_neighbours(
    proposal: Option<&degseq_switch>,
    vertex: u32,
    buffer: *mut u32,
    capacity: usize,
) -> degseq_status {
    guard(|| {
        let vertices = required(proposal, "proposal")?.switch.neighbours(vertex);
        // SAFETY: the contract of the header.
        unsafe { copy(vertices, buffer, capacity) }
    })
}

/// Copies the predecessors of a vertex in a digraph; otherwise its neighbours. `buffer` needs room
/// for degseq_switch_in_degree of them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_switch_copy_predecessors(
    proposal: Option<&degseq_switch>,
    vertex: u32,
    buffer: *mut u32,
    capacity: usize,
) -> degseq_status {
    guard(|| {
        let vertices = required(proposal, "proposal")?.switch.predecessors(vertex);
        // SAFETY: the contract of the header.
        unsafe { copy(vertices, buffer, capacity) }
    })
}
