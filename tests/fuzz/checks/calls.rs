//! Reads bytes as a sequence of calls to the C ABI, within its contract but with any values.
//! No call may crash or report an internal error, and every sample must have its degrees.

use std::ffi::{CStr, c_char, c_void};
use std::ptr::null_mut;

use degseq::{Graph, GraphKind};

type Handle = *mut c_void;
type Progress = extern "C" fn(*mut c_void, *const c_char, f64) -> i32;
type Constraint = extern "C" fn(*mut c_void, Handle, *const u32, *const u32, usize) -> i32;

#[rustfmt::skip]
unsafe extern "C" {
    fn degseq_last_error() -> *const c_char;
    fn degseq_sampler_new(degrees: *const u32, n: usize, out: *mut Handle) -> i32;
    fn degseq_sampler_set_seed(sampler: Handle, seed: u64) -> i32;
    fn degseq_sampler_set_next_index(sampler: Handle, index: u64) -> i32;
    fn degseq_sampler_set_max_attempts(sampler: Handle, attempts: u64) -> i32;
    fn degseq_sampler_set_method(sampler: Handle, value: i32) -> i32;
    fn degseq_sampler_set_connected(sampler: Handle, value: i32) -> i32;
    fn degseq_sampler_set_heuristic(sampler: Handle, value: i32) -> i32;
    fn degseq_sampler_set_start(sampler: Handle, value: i32) -> i32;
    fn degseq_sampler_set_threads(sampler: Handle, threads: u32) -> i32;
    fn degseq_sampler_set_swaps_per_edge(sampler: Handle, value: f64) -> i32;
    fn degseq_sampler_set_progress(sampler: Handle, progress: Progress, data: *mut c_void) -> i32;
    fn degseq_sampler_run_batch(sampler: Handle, count: usize, graphs: *mut Handle) -> i32;
    fn degseq_sampler_chain(sampler: Handle, index: u64, out: *mut Handle) -> i32;
    fn degseq_sampler_converge(sampler: Handle, metrics: *const c_char, sources: usize, limit: f64, report: *mut Handle, summary: *mut Handle, series: *mut Handle) -> i32;
    fn degseq_sampler_free(sampler: Handle);
    fn degseq_graph_new(kind: i32, n: usize, left: usize, edges: *const u32, m: usize, out: *mut Handle) -> i32;
    fn degseq_graph_kind(graph: Handle) -> i32;
    fn degseq_graph_vertex_count(graph: Handle) -> usize;
    fn degseq_graph_left_count(graph: Handle) -> usize;
    fn degseq_graph_edge_count(graph: Handle) -> usize;
    fn degseq_graph_copy_edges(graph: Handle, buffer: *mut u32, capacity: usize) -> i32;
    fn degseq_graph_copy_csr(graph: Handle, offsets: *mut u32, room: usize, neighbours: *mut u32, more_room: usize) -> i32;
    fn degseq_graph_measure(graph: Handle, metrics: *const c_char, sources: usize, seed: u64, threads: u32, progress: Progress, data: *mut c_void, report: *mut Handle) -> i32;
    fn degseq_graph_free(graph: Handle);
    fn degseq_rewirer_new(graph: Handle, out: *mut Handle) -> i32;
    fn degseq_rewirer_new_directed(out_degrees: *const u32, in_degrees: *const u32, n: usize, out: *mut Handle) -> i32;
    fn degseq_rewirer_new_bipartite(left: *const u32, left_count: usize, right: *const u32, right_count: usize, out: *mut Handle) -> i32;
    fn degseq_rewirer_set_seed(rewirer: Handle, seed: u64) -> i32;
    fn degseq_rewirer_set_k(rewirer: Handle, k: u32) -> i32;
    fn degseq_rewirer_set_keep(rewirer: Handle, flags: u32) -> i32;
    fn degseq_rewirer_set_swaps_per_edge(rewirer: Handle, value: f64) -> i32;
    fn degseq_rewirer_set_progress(rewirer: Handle, progress: Progress, data: *mut c_void) -> i32;
    fn degseq_rewirer_set_constraint(rewirer: Handle, constraint: Constraint, data: *mut c_void) -> i32;
    fn degseq_rewirer_run_batch(rewirer: Handle, count: usize, graphs: *mut Handle) -> i32;
    fn degseq_rewirer_chain(rewirer: Handle, index: u64, out: *mut Handle) -> i32;
    fn degseq_rewirer_null_model(rewirer: Handle, metrics: *const c_char, sources: usize, copies: u64, report: *mut Handle, summary: *mut Handle, series: *mut Handle) -> i32;
    fn degseq_rewirer_find_k(rewirer: Handle, metrics: *const c_char, sources: usize, limit: f64, max_k: u32, report: *mut Handle, summary: *mut Handle, series: *mut Handle) -> i32;
    fn degseq_rewirer_free(rewirer: Handle);
    fn degseq_switch_has_edge(proposal: Handle, u: u32, v: u32) -> i32;
    fn degseq_switch_degree(proposal: Handle, vertex: u32) -> usize;
    fn degseq_chain_advance(chain: Handle, length: f64, progress: Progress, data: *mut c_void) -> i32;
    fn degseq_chain_graph(chain: Handle, out: *mut Handle) -> i32;
    fn degseq_chain_free(chain: Handle);
    fn degseq_draw_degrees(law: i32, exponent: f64, min: u32, max: u32, mean: f64, requirement: i32, draws: u64, seed: u64, progress: Progress, data: *mut c_void, n: usize, degrees: *mut u32, report: *mut Handle) -> i32;
    fn degseq_erased_configuration(degrees: *const u32, n: usize, seed: u64, progress: Progress, data: *mut c_void, out: *mut Handle) -> i32;
    fn degseq_count_graphs(degrees: *const u32, n: usize, connected: i32, samples: u64, seed: u64, threads: u32, progress: Progress, data: *mut c_void, report: *mut Handle) -> i32;
    fn degseq_report_free(report: Handle);
    fn degseq_table_free(table: Handle);
}

const INTERNAL_ERROR: i32 = 12;

/// Cancels at its second call, so any work that checks for cancellation is short.
extern "C" fn impatient(calls: *mut c_void, _: *const c_char, fraction: f64) -> i32 {
    assert!((0.0..=1.0).contains(&fraction));
    // SAFETY: `run` passes a counter that outlives its handles.
    unsafe {
        *calls.cast::<u32>() += 1;
        i32::from(*calls.cast::<u32>() > 1)
    }
}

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
        i32::from((u + v) % 5 != 0)
    }
}

/// Returns whether the call succeeded.
fn ok(status: i32) -> bool {
    // SAFETY: the message is always a C string.
    let message = unsafe { CStr::from_ptr(degseq_last_error()) };
    assert!(
        (0..INTERNAL_ERROR).contains(&status) && (status == 0 || !message.is_empty()),
        "{message:?}"
    );
    status == 0
}

struct Bytes<'a>(std::slice::Iter<'a, u8>);

impl Bytes<'_> {
    fn below(&mut self, bound: usize) -> usize {
        self.0.next().map_or(0, |&byte| usize::from(byte) % bound)
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    fn whole(&mut self) -> u64 {
        self.pick(&[0, 1, 1, 2, 2, 3, 4, 5, 9, 40, u32::MAX.into(), u64::MAX])
    }

    fn real(&mut self) -> f64 {
        self.pick(&[
            0.0,
            1e-300,
            0.1,
            0.3,
            0.5,
            1.0,
            1.0,
            1.01,
            2.0,
            2.5,
            3.0,
            30.0,
            1e9,
            -1.0,
            f64::NAN,
            f64::INFINITY,
        ])
    }

    fn list(&mut self, len: usize, bound: usize) -> Vec<u32> {
        (0..len).map(|_| self.below(bound.max(1)) as u32).collect()
    }

    fn metrics(&mut self) -> *const c_char {
        self.pick(&[
            std::ptr::null(),
            c"triangles".as_ptr(),
            c"assortativity,core_size".as_ptr(),
            c",x".as_ptr(),
        ])
    }
}

/// Checks that a graph is simple.
///
/// # Safety
/// `graph` must be a live handle.
unsafe fn checked(graph: Handle) -> Graph {
    // SAFETY: the caller's promise, and a buffer of the size given.
    unsafe {
        let mut edges = vec![[0; 2]; degseq_graph_edge_count(graph)];
        assert!(ok(degseq_graph_copy_edges(graph, edges.as_mut_ptr().cast(), edges.len())));
        let left = degseq_graph_left_count(graph) as u32;
        let kinds = [GraphKind::Undirected, GraphKind::Directed, GraphKind::Bipartite { left }];
        Graph::new(
            kinds[degseq_graph_kind(graph) as usize],
            degseq_graph_vertex_count(graph),
            edges,
        )
        .unwrap()
    }
}

/// The one live handle of a kind, which may be NULL, and the degrees that its graphs must have.
struct Slot {
    handle: Handle,
    degrees: Vec<u32>,
    free: unsafe extern "C" fn(Handle),
}

impl Slot {
    fn new(free: unsafe extern "C" fn(Handle)) -> Self {
        Self { handle: null_mut(), degrees: Vec::new(), free }
    }

    fn replace(&mut self, degrees: &[u32], make: impl FnOnce(*mut Handle) -> i32) -> bool {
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

/// Returns the number of graphs drawn.
pub fn run(data: &[u8]) -> usize {
    let (bytes, mut calls, mut drawn) = (&mut Bytes(data.iter()), 0u32, 0);
    let counter = (&raw mut calls).cast::<c_void>();
    let (mut sampler, mut rewirer) =
        (Slot::new(degseq_sampler_free), Slot::new(degseq_rewirer_free));
    let (mut graph, mut chain) = (Slot::new(degseq_graph_free), Slot::new(degseq_chain_free));
    let mut degrees = vec![3, 3, 2, 2, 2, 1, 1];
    while bytes.0.len() > 0 {
        let (s, r, g, n) = (sampler.handle, rewirer.handle, graph.handle, degrees.len());
        let [mut report, mut summary, mut series] = [null_mut(); 3];
        // SAFETY: handles are NULL or live, and every array has the length given with it.
        unsafe {
            *counter.cast::<u32>() = 0;
            match bytes.below(30) {
                0 => {
                    let (len, bound, least) =
                        (bytes.below(40), bytes.pick(&[2, 3, 5, 40]), bytes.below(3) as u32);
                    degrees =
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
                        &mut report,
                    );
                    if ok(status) && fresh.iter().all(|&degree| degree < 1000) {
                        degrees = fresh;
                    }
                }
                2..=4 => {
                    if sampler.replace(&degrees, |out| degseq_sampler_new(degrees.as_ptr(), n, out))
                    {
                        ok(degseq_sampler_set_seed(sampler.handle, bytes.whole()));
                        ok(degseq_sampler_set_progress(sampler.handle, impatient, counter));
                    }
                }
                5 | 6 => {
                    let setters = [
                        degseq_sampler_set_method,
                        degseq_sampler_set_connected,
                        degseq_sampler_set_heuristic,
                        degseq_sampler_set_start,
                    ];
                    ok(bytes.pick(&setters)(s, bytes.whole() as i32));
                }
                7 => {
                    _ = ok(bytes
                        .pick(&[degseq_sampler_set_next_index, degseq_sampler_set_max_attempts])(
                        s,
                        bytes.whole(),
                    ))
                }
                8 => _ = ok(degseq_sampler_set_threads(s, bytes.below(4) as u32)),
                9 => _ = ok(degseq_sampler_set_swaps_per_edge(s, bytes.real())),
                choice @ 10..=15 => {
                    let (source, run) = if choice < 13 {
                        (&sampler, degseq_sampler_run_batch as unsafe extern "C" fn(_, _, _) -> _)
                    } else {
                        (&rewirer, degseq_rewirer_run_batch as _)
                    };
                    let mut batch = vec![null_mut(); bytes.pick(&[1, 1, 1, 0, 3])];
                    if ok(run(source.handle, batch.len(), batch.as_mut_ptr())) {
                        for handle in batch {
                            assert_eq!(checked(handle).degrees().unwrap(), source.degrees);
                            graph = Slot {
                                handle,
                                degrees: source.degrees.clone(),
                                free: degseq_graph_free,
                            };
                            drawn += 1;
                        }
                    }
                }
                16 => {
                    let (kind, size, left, m) =
                        (bytes.below(4) as i32, bytes.below(20), bytes.below(20), bytes.below(20));
                    let ends = bytes.list(2 * m, size + 1);
                    if graph.replace(&[], |out| {
                        degseq_graph_new(kind, size, left, ends.as_ptr(), m, out)
                    }) {
                        graph.degrees = checked(graph.handle).degrees().unwrap();
                    }
                }
                choice @ 17..=20 => {
                    let mut other = degrees.clone();
                    other.rotate_left(bytes.below(n.max(1)));
                    let sums: Vec<_> = degrees.iter().zip(&other).map(|(a, b)| a + b).collect();
                    let made = match choice {
                        17 => rewirer.replace(&sums, |out| {
                            degseq_rewirer_new_directed(degrees.as_ptr(), other.as_ptr(), n, out)
                        }),
                        18 => rewirer.replace(&[&degrees[..], &other].concat(), |out| {
                            degseq_rewirer_new_bipartite(
                                degrees.as_ptr(),
                                n,
                                other.as_ptr(),
                                n,
                                out,
                            )
                        }),
                        _ => rewirer.replace(&graph.degrees, |out| degseq_rewirer_new(g, out)),
                    };
                    if made {
                        ok(degseq_rewirer_set_seed(rewirer.handle, bytes.whole()));
                        ok(degseq_rewirer_set_progress(rewirer.handle, impatient, counter));
                    }
                }
                21 | 22 => {
                    ok(match bytes.below(4) {
                        0 => degseq_rewirer_set_k(r, bytes.whole() as u32),
                        1 => degseq_rewirer_set_keep(r, bytes.below(34) as u32),
                        2 => degseq_rewirer_set_swaps_per_edge(r, bytes.real()),
                        _ => degseq_rewirer_set_constraint(r, picky, null_mut()),
                    });
                }
                23 => {
                    _ = chain.replace(&sampler.degrees, |out| {
                        degseq_sampler_chain(s, bytes.whole(), out)
                    })
                }
                24 => {
                    _ = chain.replace(&rewirer.degrees, |out| {
                        degseq_rewirer_chain(r, bytes.whole(), out)
                    })
                }
                25 => {
                    ok(degseq_chain_advance(chain.handle, bytes.real(), impatient, counter));
                    if graph.replace(&chain.degrees, |out| degseq_chain_graph(chain.handle, out)) {
                        assert_eq!(checked(graph.handle).degrees().unwrap(), chain.degrees);
                    }
                }
                26 => {
                    if graph.replace(&[], |out| {
                        degseq_erased_configuration(
                            degrees.as_ptr(),
                            n,
                            bytes.whole(),
                            impatient,
                            counter,
                            out,
                        )
                    }) {
                        graph.degrees = checked(graph.handle).degrees().unwrap();
                    }
                }
                27 => {
                    let (mut offsets, mut neighbours) =
                        (vec![0; bytes.below(50)], vec![0; bytes.below(250)]);
                    ok(degseq_graph_copy_csr(
                        g,
                        offsets.as_mut_ptr(),
                        offsets.len(),
                        neighbours.as_mut_ptr(),
                        neighbours.len(),
                    ));
                }
                28 => {
                    _ = ok(degseq_graph_measure(
                        g,
                        bytes.metrics(),
                        bytes.whole() as usize,
                        1,
                        1,
                        impatient,
                        counter,
                        &mut report,
                    ))
                }
                _ => {
                    let (metrics, sources) = (bytes.metrics(), bytes.whole() as usize);
                    ok(match bytes.below(4) {
                        0 => degseq_count_graphs(
                            degrees.as_ptr(),
                            n,
                            bytes.below(2) as i32,
                            bytes.whole(),
                            1,
                            1,
                            impatient,
                            counter,
                            &mut report,
                        ),
                        1 => degseq_sampler_converge(
                            s,
                            metrics,
                            sources,
                            bytes.real(),
                            &mut report,
                            &mut summary,
                            &mut series,
                        ),
                        2 => degseq_rewirer_null_model(
                            r,
                            metrics,
                            sources,
                            bytes.whole(),
                            &mut report,
                            &mut summary,
                            &mut series,
                        ),
                        _ => degseq_rewirer_find_k(
                            r,
                            metrics,
                            sources,
                            bytes.real(),
                            bytes.whole() as u32,
                            &mut report,
                            &mut summary,
                            &mut series,
                        ),
                    });
                }
            }
            degseq_report_free(report);
            degseq_table_free(summary);
            degseq_table_free(series);
        }
    }
    drawn
}
