//! Degrees, samplers and chains.

use std::ptr::null_mut;

use super::abi::*;
use super::bytes::Bytes;
use super::results::{ok, report, text};
use super::state::{State, impatient};

pub fn step(state: &mut State, bytes: &mut Bytes) {
    let (sampler, chain, counter) = (state.sampler.handle, state.chain.handle, state.counter());
    let (degrees, mut fields) = (state.degrees.clone(), null_mut());
    let (first, n) = (degrees.as_ptr(), degrees.len());
    // SAFETY: handles are NULL or live, and every array has the length given with it.
    unsafe {
        match bytes.below(18) {
            0 => {
                let (len, bound, least) =
                    (bytes.below(40), bytes.pick(&[2, 3, 5, 40]), bytes.below(3) as u32);
                state.degrees =
                    bytes.list(len, bound).into_iter().map(|degree| degree + least).collect();
            }
            1 => {
                let mut fresh = vec![0; bytes.below(120)];
                let [law, requirement] = [5, 4].map(|bound| bytes.below(bound) as i32);
                let (exponent, min, max, mean) =
                    (bytes.real(), bytes.whole() as u32, bytes.whole() as u32, bytes.real());
                let status = degseq_draw_degrees(
                    law,
                    exponent,
                    min,
                    max,
                    mean,
                    requirement,
                    bytes.whole(),
                    1,
                    impatient,
                    counter,
                    fresh.len(),
                    fresh.as_mut_ptr(),
                    &mut fields,
                );
                if ok(status) && fresh.iter().all(|&degree| degree < 1000) {
                    state.degrees = fresh;
                }
            }
            2..=4 => {
                if state.sampler.replace(&degrees, |out| degseq_sampler_new(first, n, out)) {
                    ok(degseq_sampler_set_seed(state.sampler.handle, bytes.whole()));
                    ok(degseq_sampler_set_progress(state.sampler.handle, impatient, counter));
                }
            }
            5 | 6 => {
                let setters = [
                    degseq_sampler_set_method,
                    degseq_sampler_set_connected,
                    degseq_sampler_set_heuristic,
                    degseq_sampler_set_start,
                ];
                ok(bytes.pick(&setters)(sampler, bytes.whole() as i32));
            }
            7 | 8 => {
                ok(match bytes.below(4) {
                    0 => degseq_sampler_set_next_index(sampler, bytes.whole()),
                    1 => degseq_sampler_set_max_attempts(sampler, bytes.whole()),
                    2 => degseq_sampler_set_threads(sampler, bytes.below(4) as u32),
                    _ => degseq_sampler_set_swaps_per_edge(sampler, bytes.real()),
                });
            }
            9 => bytes.set_option(c"sample_options", degseq_sampler_set, sampler),
            10..=13 => state.draw(
                &state.sampler.degrees.clone(),
                bytes,
                |out| degseq_sampler_run(sampler, out),
                |count, out| degseq_sampler_run_batch(sampler, count, out),
            ),
            14 => {
                _ = state.chain.replace(&state.sampler.degrees, |out| {
                    degseq_sampler_chain(sampler, bytes.whole(), out)
                })
            }
            15 => {
                ok(degseq_chain_advance(chain, bytes.real(), impatient, counter));
                state.keep_graph(Some(&state.chain.degrees.clone()), |out| {
                    degseq_chain_graph(chain, out)
                });
            }
            16 => state.keep_graph(None, |out| {
                degseq_erased_configuration(first, n, bytes.whole(), impatient, counter, out)
            }),
            _ => {
                let connected = bytes.below(2) as i32;
                ok(degseq_check(first, n, connected));
                ok(degseq_count_graphs(
                    first,
                    n,
                    connected,
                    bytes.whole(),
                    1,
                    1,
                    impatient,
                    counter,
                    &mut fields,
                ));
                assert!(
                    ok(degseq_random_seed(&mut 0))
                        && text(degseq_version())
                        && degseq_abi_version() > 0
                );
            }
        }
        report(fields);
        degseq_report_free(fields);
    }
}
