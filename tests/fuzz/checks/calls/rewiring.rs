//! Rewirers, and a constraint of one's own.

use std::ffi::c_void;
use std::ptr::null_mut;

use super::abi::*;
use super::bytes::Bytes;
use super::results::ok;
use super::state::{State, impatient};

extern "C" fn picky(
    _: *mut c_void,
    proposal: Handle,
    _: *const u32,
    added: *const u32,
    _: usize,
) -> i32 {
    // SAFETY: a switch adds at least one edge, and the proposal is valid during this call.
    unsafe {
        let (u, v) = (*added, *added.add(1));
        assert!(
            degseq_switch_has_edge(proposal, u, v) == 1
                && degseq_switch_degree(proposal, u32::MAX) == 0
        );
        let mut after = vec![0; degseq_switch_degree(proposal, u)];
        let mut before = vec![0; degseq_switch_in_degree(proposal, v)];
        ok(degseq_switch_copy_neighbours(proposal, u, after.as_mut_ptr(), after.len()));
        ok(degseq_switch_copy_predecessors(proposal, v, before.as_mut_ptr(), before.len()));
        assert!(after.contains(&v) && before.contains(&u));
        i32::from((u + v) % 5 != 0)
    }
}

fn make(state: &mut State, bytes: &mut Bytes) -> bool {
    let (degrees, mut other) = (&state.degrees, state.degrees.clone());
    other.rotate_left(bytes.below(degrees.len()));
    let (first, second, n) = (degrees.as_ptr(), other.as_ptr(), degrees.len());
    // SAFETY: the graph is NULL or live, and both arrays have this length.
    unsafe {
        match bytes.below(4) {
            0 => {
                let sums: Vec<_> = degrees.iter().zip(&other).map(|(a, b)| a + b).collect();
                ok(degseq_check_directed(first, second, n));
                state
                    .rewirer
                    .replace(&sums, |out| degseq_rewirer_new_directed(first, second, n, out))
            }
            1 => {
                let both = [&degrees[..], &other].concat();
                ok(degseq_check_bipartite(first, n, second, n));
                state
                    .rewirer
                    .replace(&both, |out| degseq_rewirer_new_bipartite(first, n, second, n, out))
            }
            _ => state
                .rewirer
                .replace(&state.graph.degrees, |out| degseq_rewirer_new(state.graph.handle, out)),
        }
    }
}

pub fn step(state: &mut State, bytes: &mut Bytes) {
    let (rewirer, degrees) = (state.rewirer.handle, state.rewirer.degrees.clone());
    let edges = degrees.iter().sum::<u32>() as usize / 2;
    // SAFETY: handles are NULL or live, and every array has the length given with it.
    unsafe {
        match bytes.below(13) {
            0..=3 => {
                if make(state, bytes) {
                    ok(degseq_rewirer_set_seed(state.rewirer.handle, bytes.whole()));
                    ok(degseq_rewirer_set_progress(
                        state.rewirer.handle,
                        impatient,
                        state.counter(),
                    ));
                }
            }
            4 | 5 => {
                ok(match bytes.below(7) {
                    0 => degseq_rewirer_set_k(rewirer, bytes.whole() as u32),
                    1 => degseq_rewirer_set_keep(rewirer, bytes.below(34) as u32),
                    2 => degseq_rewirer_set_swaps_per_edge(rewirer, bytes.real()),
                    3 => degseq_rewirer_set_method(rewirer, bytes.whole() as i32),
                    4 => degseq_rewirer_set_next_index(rewirer, bytes.whole()),
                    5 => degseq_rewirer_set_threads(rewirer, bytes.below(4) as u32),
                    _ => degseq_rewirer_set_constraint(rewirer, picky, null_mut()),
                });
            }
            6 => bytes.set_option(c"rewire_options", degseq_rewirer_set, rewirer),
            7 => {
                let count = bytes.about(edges);
                if bytes.below(2) == 0 {
                    ok(degseq_rewirer_set_edge_types(
                        rewirer,
                        bytes.list(count, 3).as_ptr(),
                        count,
                    ));
                } else {
                    bytes.name_in(c"rewire_options", |bytes, name| {
                        ok(degseq_rewirer_set_array(
                            rewirer,
                            name.as_ptr(),
                            bytes.reals(count).as_ptr(),
                            count,
                        ));
                    });
                }
            }
            8..=11 => state.draw(
                &degrees,
                bytes,
                |out| degseq_rewirer_run(rewirer, out),
                |count, out| degseq_rewirer_run_batch(rewirer, count, out),
            ),
            _ => {
                _ = state
                    .chain
                    .replace(&degrees, |out| degseq_rewirer_chain(rewirer, bytes.whole(), out))
            }
        }
    }
}
