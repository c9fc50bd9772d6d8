//! Sampler handles.

use std::ffi::{c_char, c_void};
use std::sync::Arc;

use super::boundary::{Out, Outcome, choice, free, guard, required, sequence};
use super::ensemble::Cursor;
use super::graph::degseq_graph;
use super::progress::{Watcher, degseq_progress_fn};
use super::setting;
use super::status::degseq_status;
use crate::api::{Method, SampleOptions, Sampler, StartGraph};
use crate::chain::length::check_swaps_per_edge;
use crate::chain::swap::Heuristic;
use crate::degrees::DegreeSequence;

/// A numbered stream of independent random graphs with the same degrees. By default they are simple
/// and connected, the method picks itself, one thread works, and the seed comes from the operating
/// system. Set-up is done at the first run and kept until an option changes.
pub struct degseq_sampler {
    sequence: Arc<DegreeSequence>,
    options: SampleOptions,
    prepared: Option<Sampler>,
    cursor: Cursor,
}

/// An exact method if the degrees predict that it is cheap, otherwise the chain. The default.
pub const DEGSEQ_METHOD_AUTO: i32 = 0;
/// The Markov chain, with swaps alone. Its stationary law is uniform.
pub const DEGSEQ_METHOD_SWITCHING: i32 = 1;
/// An exactly uniform method, or DEGSEQ_OUT_OF_REACH; never the chain.
pub const DEGSEQ_METHOD_EXACT: i32 = 2;
/// Sequential importance sampling. Samples are not uniform: weigh each by the exponential of the
/// "log_weight" in its report. It needs degseq_sampler_set_connected(sampler, 0).
pub const DEGSEQ_METHOD_SEQUENTIAL: i32 = 3;
/// The Markov chain, with the cheapest moves that the forecast accepts. A length that is given counts
/// tenths of the default run.
pub const DEGSEQ_METHOD_CHAIN: i32 = 4;
/// The same with trades alone, as in the Curveball algorithm.
pub const DEGSEQ_METHOD_TRADES: i32 = 5;

/// Isolation tests and windows, tuned and then frozen. Asymptotic; the fastest; the default.
pub const DEGSEQ_HEURISTIC_TUNED: i32 = 0;
/// A connectivity test after every swap. Asymptotic.
pub const DEGSEQ_HEURISTIC_NAIVE: i32 = 1;
/// The window of Gkantsidis et al.: T + 1, or T / 2. Approximate.
pub const DEGSEQ_HEURISTIC_GKANTSIDIS: i32 = 2;
/// The geometric window of Viger and Latapy's Heuristic 2. Approximate.
pub const DEGSEQ_HEURISTIC_GEOMETRIC: i32 = 3;
/// The cheapest window, found by trial. Approximate, and very slow by design.
pub const DEGSEQ_HEURISTIC_OPTIMAL: i32 = 4;
/// Viger and Latapy's Figure 5: the isolation width doubles until a run ends connected. Asymptotic.
pub const DEGSEQ_HEURISTIC_DOUBLING: i32 = 5;

/// Havel-Hakimi from the vertex of lowest degree, which gives a sparse core. The default.
pub const DEGSEQ_START_LOWEST: i32 = 0;
/// Havel-Hakimi from the vertex of highest degree, which gives a dense core.
pub const DEGSEQ_START_HIGHEST: i32 = 1;
/// Havel-Hakimi from a random vertex.
pub const DEGSEQ_START_RANDOM: i32 = 2;

pub(super) fn method_of(method: i32) -> Outcome<Method> {
    let methods = [
        (DEGSEQ_METHOD_AUTO, Method::Auto),
        (DEGSEQ_METHOD_SWITCHING, Method::Switching),
        (DEGSEQ_METHOD_EXACT, Method::Exact),
        (DEGSEQ_METHOD_SEQUENTIAL, Method::Sequential),
        (DEGSEQ_METHOD_CHAIN, Method::Chain),
        (DEGSEQ_METHOD_TRADES, Method::Trades),
    ];
    choice(method, &methods, "method")
}

fn start_graph(start: i32) -> Outcome<StartGraph> {
    let starts = [
        (DEGSEQ_START_LOWEST, StartGraph::Lowest),
        (DEGSEQ_START_HIGHEST, StartGraph::Highest),
        (DEGSEQ_START_RANDOM, StartGraph::Random),
    ];
    choice(start, &starts, "start graph")
}

impl degseq_sampler {
    /// The degrees, the options as they stand with the seed, and the callback.
    pub(super) fn parts(&self) -> (Arc<DegreeSequence>, SampleOptions, Watcher) {
        let options = self.options.clone().seed(self.cursor.seed);
        (Arc::clone(&self.sequence), options, self.cursor.watcher)
    }
}

fn configure(
    sampler: Option<&mut degseq_sampler>,
    change: impl FnOnce(SampleOptions) -> Outcome<SampleOptions>,
) -> degseq_status {
    guard(|| {
        let sampler = required(sampler, "sampler")?;
        let options = change(sampler.options.clone())?;
        if options != sampler.options {
            (sampler.options, sampler.prepared) = (options, None);
        }
        Ok(())
    })
}

fn adjust(sampler: Option<&mut degseq_sampler>, change: impl FnOnce(&mut Cursor)) -> degseq_status {
    guard(|| required(sampler, "sampler").map(|sampler| change(&mut sampler.cursor)))
}

/// Makes a sampler of graphs in which vertex i has degree `degrees[i]`. Fails with
/// DEGSEQ_NOT_GRAPHICAL if no simple graph has them; DEGSEQ_NOT_CONNECTABLE waits for the run.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_sampler_new(
    degrees: *const u32,
    n: usize,
    sampler: *mut *mut degseq_sampler,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (out, sequence) =
            unsafe { (Out::new(sampler, "sampler")?, sequence(degrees, n, "degrees")?) };
        sequence.check_graphical()?;
        out.give(degseq_sampler {
            sequence: sequence.into(),
            options: SampleOptions::default(),
            prepared: None,
            cursor: Cursor::new()?,
        })
    })
}

/// Sets the seed, and goes back to sample 0.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_sampler_set_seed(
    sampler: Option<&mut degseq_sampler>,
    seed: u64,
) -> degseq_status {
    adjust(sampler, |cursor| cursor.restart(seed))
}

/// Sets the index of the next sample, so that processes can share out one ensemble.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_sampler_set_next_index(
    sampler: Option<&mut degseq_sampler>,
    index: u64,
) -> degseq_status {
    adjust(sampler, |cursor| cursor.next_index = index)
}

/// Sets the progress callback; NULL removes it. `user_data` is passed to it as it is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_sampler_set_progress(
    sampler: Option<&mut degseq_sampler>,
    progress: degseq_progress_fn,
    user_data: *mut c_void,
) -> degseq_status {
    adjust(sampler, |cursor| cursor.watcher = Watcher(progress, user_data))
}

/// Sets any option of degseq_names("sample_options") by name, from its value as text, also one that
/// is newer than this header. A flag is "true" or "false", a number has a point for its decimal
/// mark, and a choice is a name from degseq_names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_sampler_set(
    sampler: Option<&mut degseq_sampler>,
    name: *const c_char,
    value: *const c_char,
) -> degseq_status {
    // SAFETY: the contract of the header.
    configure(sampler, |options| unsafe { setting::apply(options, name, value) })
}

/// Sets the method: one of the DEGSEQ_METHOD_ constants. The report names the algorithm that ran.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_sampler_set_method(
    sampler: Option<&mut degseq_sampler>,
    method: i32,
) -> degseq_status {
    configure(sampler, |options| Ok(options.method(method_of(method)?)))
}

/// With 0, samples all simple graphs; with anything else (the default), only the connected ones.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_sampler_set_connected(
    sampler: Option<&mut degseq_sampler>,
    connected: i32,
) -> degseq_status {
    configure(sampler, |options| Ok(options.connected(connected != 0)))
}

/// Sets the expected number of swaps that survive in a run of the chain, for each edge: from 0 to
/// 1e9. With 0 the result is the start graph, unshuffled. Until this is called, a forecast from the
/// degrees picks the moves and the length.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_sampler_set_swaps_per_edge(
    sampler: Option<&mut degseq_sampler>,
    swaps_per_edge: f64,
) -> degseq_status {
    configure(sampler, |options| {
        check_swaps_per_edge(swaps_per_edge)?;
        Ok(options.swaps_per_edge(swaps_per_edge))
    })
}

/// Sets how the chain keeps its graph connected: one of the DEGSEQ_HEURISTIC_ constants. Any but
/// the default selects the chain.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_sampler_set_heuristic(
    sampler: Option<&mut degseq_sampler>,
    heuristic: i32,
) -> degseq_status {
    let heuristics = [
        (DEGSEQ_HEURISTIC_TUNED, Heuristic::Tuned),
        (DEGSEQ_HEURISTIC_NAIVE, Heuristic::Naive),
        (DEGSEQ_HEURISTIC_GKANTSIDIS, Heuristic::Gkantsidis),
        (DEGSEQ_HEURISTIC_GEOMETRIC, Heuristic::Geometric),
        (DEGSEQ_HEURISTIC_OPTIMAL, Heuristic::Optimal),
        (DEGSEQ_HEURISTIC_DOUBLING, Heuristic::Doubling),
    ];
    configure(sampler, |options| {
        Ok(options.heuristic(choice(heuristic, &heuristics, "heuristic")?))
    })
}

/// Sets where the chain starts: one of the DEGSEQ_START_ constants. Any but the default selects the
/// chain.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_sampler_set_start(
    sampler: Option<&mut degseq_sampler>,
    start: i32,
) -> degseq_status {
    configure(sampler, |options| Ok(options.start(start_graph(start)?)))
}

/// Sets the most attempts that an exact method makes for one sample, before DEGSEQ_METHOD_EXACT
/// fails or DEGSEQ_METHOD_AUTO hands over to the chain. With 0, the default, the degrees decide.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_sampler_set_max_attempts(
    sampler: Option<&mut degseq_sampler>,
    max_attempts: u64,
) -> degseq_status {
    configure(sampler, |options| Ok(options.max_attempts(max_attempts)))
}

/// Sets the most threads to use: 1 by default, and 0 for one per core. They share the samples of a
/// batch, or the attempts of one exact sample, and never change the result.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_sampler_set_threads(
    sampler: Option<&mut degseq_sampler>,
    threads: u32,
) -> degseq_status {
    configure(sampler, |options| Ok(options.threads(threads as usize)))
}

/// Draws the next sample of the stream. Free it with degseq_graph_free. After a failure, a
/// cancellation included, the next run draws the same sample.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_sampler_run(
    sampler: Option<&mut degseq_sampler>,
    graph: *mut *mut degseq_graph,
) -> degseq_status {
    // SAFETY: the contract of the header.
    unsafe { degseq_sampler_run_batch(sampler, 1, graph) }
}

/// Draws the next `count` samples, in parallel, into `graphs[0]` to `graphs[count - 1]`. They are
/// those that `count` single runs would give. It draws all of them or none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_sampler_run_batch(
    sampler: Option<&mut degseq_sampler>,
    count: usize,
    graphs: *mut *mut degseq_graph,
) -> degseq_status {
    guard(|| {
        let degseq_sampler { sequence, options, prepared, cursor } = required(sampler, "sampler")?;
        // SAFETY: the contract of the header.
        unsafe {
            cursor.run(count, graphs, |seed, indices, control, keep| {
                let sampler = match prepared {
                    Some(sampler) => sampler,
                    None => prepared.insert(Sampler::new_with(
                        Arc::clone(sequence),
                        &options.clone().seed(seed),
                        control,
                    )?),
                };
                sampler.set_seed(seed);
                sampler.for_each(indices, control, |_, sample| keep(sample.into()))
            })
        }
    })
}

/// Frees a sampler. Its graphs live on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_sampler_free(sampler: *mut degseq_sampler) {
    // SAFETY: the contract of the header.
    unsafe { free(sampler) }
}
