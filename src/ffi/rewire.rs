//! Rewirer handles, and the degrees of digraphs and bipartite graphs.

use std::ffi::{c_char, c_void};
use std::sync::Arc;

use super::boundary::{Out, Outcome, free, guard, required, slice, text};
use super::ensemble::Cursor;
use super::foreign::Foreign;
use super::graph::degseq_graph;
use super::progress::{Watcher, degseq_progress_fn};
use super::rewire_constraint::degseq_constraint_fn;
use super::sampler::method_of;
use super::setting;
use super::status::degseq_status;
use crate::api::{RewireOptions, Rewirer};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::options::Options;
use crate::chain::k_switch::Keep;
use crate::degrees::TwoSidedDegrees;
use crate::graph::Graph;

/// A numbered stream of independent rewirings of one graph, each with its kind and its degrees. By
/// default nothing else is kept, one thread works, and the seed comes from the operating system.
/// Set-up is done at the first run and kept until an option is set.
///
/// Edge i of a result continues edge i of the input, so weights carry over by position. An edge
/// that both graphs have keeps its position. The other positions are dealt uniformly at random to
/// the new edges; in a digraph or a bipartite graph, to those with the same first vertex.
///
/// A result's report has "trials", "accepted", "changed_edges", "k", "keep" and "reaches_all". If
/// that flag is 0, the result is uniform only on the graphs that can be reached with this k.
pub struct degseq_rewirer {
    source: Source,
    /// Without the constraint.
    options: RewireOptions,
    constraint: Option<Foreign<degseq_constraint_fn>>,
    prepared: Option<Rewirer>,
    cursor: Cursor,
}

enum Source {
    Graph(Arc<Graph>),
    /// Realized at the first run, which can be watched.
    Degrees(TwoSidedDegrees, Option<Arc<Graph>>),
}

/// The graph stays connected, directions ignored. The input must be connected.
pub const DEGSEQ_KEEP_CONNECTED: u32 = 1;
/// The number of triangles; in a digraph, of directed cycles of length 3.
pub const DEGSEQ_KEEP_TRIANGLES: u32 = 2;
/// The number of edges between each two degrees; in a digraph, from each out-degree to each
/// out-degree.
pub const DEGSEQ_KEEP_JOINT_DEGREES: u32 = 4;
/// The sizes of the components, directions ignored. Vertices may move between them.
pub const DEGSEQ_KEEP_COMPONENT_SIZES: u32 = 8;
/// For each vertex on the first side of a bipartite graph, the number of others with which it
/// shares a neighbour.
pub const DEGSEQ_KEEP_PROJECTION_DEGREES: u32 = 16;
/// For each vertex of a digraph, its mutual, outgoing and incoming degrees.
pub const DEGSEQ_KEEP_RECIPROCITY: u32 = 32;

impl degseq_rewirer {
    fn new(source: Source) -> Result<Self> {
        let options = RewireOptions::default();
        Ok(Self { source, options, constraint: None, prepared: None, cursor: Cursor::new()? })
    }

    /// The graph that runs start from.
    pub(super) fn graph(&self, control: &mut Control) -> Result<Arc<Graph>> {
        match &self.source {
            Source::Graph(graph) | Source::Degrees(_, Some(graph)) => Ok(Arc::clone(graph)),
            Source::Degrees(degrees, None) => degrees.realize(control).map(Arc::new),
        }
    }

    /// The options as they stand, with the seed. A constraint holds them to one thread.
    pub(super) fn options(&self) -> Result<RewireOptions> {
        let mut options = self.options.clone().seed(self.cursor.seed);
        options.from_degrees = matches!(self.source, Source::Degrees(..));
        if let Some(constraint) = self.constraint {
            options = options.constraint(Arc::new(constraint)).threads(1);
        }
        if let Source::Degrees(..) = self.source {
            options.validate_for_degrees()?;
        }
        Ok(options)
    }

    pub(super) fn watcher(&self) -> Watcher {
        self.cursor.watcher
    }

    fn prepare(&mut self) -> Result<Rewirer> {
        let control = &mut self.watcher().control();
        let (options, graph) = (self.options()?, self.graph(control)?);
        if let Source::Degrees(_, realized) = &mut self.source {
            *realized = Some(Arc::clone(&graph));
        }
        Rewirer::new_with(graph, &options, control)
    }
}

fn configure(
    rewirer: Option<&mut degseq_rewirer>,
    change: impl FnOnce(RewireOptions) -> Outcome<RewireOptions>,
) -> degseq_status {
    guard(|| {
        let rewirer = required(rewirer, "rewirer")?;
        let options = change(rewirer.options.clone())?;
        options.validate()?;
        (rewirer.options, rewirer.prepared) = (options, None);
        Ok(())
    })
}

fn adjust(
    rewirer: Option<&mut degseq_rewirer>,
    change: impl FnOnce(&mut degseq_rewirer),
) -> degseq_status {
    guard(|| required(rewirer, "rewirer").map(change))
}

/// # Safety
/// Each array must be NULL or valid for `n` reads.
unsafe fn directed(outs: *const u32, ins: *const u32, n: usize) -> Outcome<TwoSidedDegrees> {
    // SAFETY: the caller's promise.
    let (outs, ins) = unsafe { (slice(outs, n, "out_degrees")?, slice(ins, n, "in_degrees")?) };
    Ok(TwoSidedDegrees::directed(outs, ins)?)
}

/// # Safety
/// Each array must be NULL or valid for as many reads as its count.
unsafe fn bipartite(
    left: (*const u32, usize),
    right: (*const u32, usize),
) -> Outcome<TwoSidedDegrees> {
    // SAFETY: the caller's promise.
    let (left, right) = unsafe {
        (slice(left.0, left.1, "left_degrees")?, slice(right.0, right.1, "right_degrees")?)
    };
    Ok(TwoSidedDegrees::bipartite(left, right)?)
}

/// Succeeds if, in some digraph without loops or repeated arcs, vertex i has out-degree
/// `out_degrees[i]` and in-degree `in_degrees[i]`. Otherwise fails with DEGSEQ_NOT_GRAPHICAL, and
/// the message names the condition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_check_directed(
    out_degrees: *const u32,
    in_degrees: *const u32,
    n: usize,
) -> degseq_status {
    // SAFETY: the contract of the header.
    guard(|| unsafe { directed(out_degrees, in_degrees, n) }.map(drop))
}

/// Succeeds if the two sides of some simple bipartite graph have these degrees. Otherwise fails
/// with DEGSEQ_NOT_GRAPHICAL, and the message names the condition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_check_bipartite(
    left_degrees: *const u32,
    left_count: usize,
    right_degrees: *const u32,
    right_count: usize,
) -> degseq_status {
    let (left, right) = ((left_degrees, left_count), (right_degrees, right_count));
    // SAFETY: the contract of the header.
    guard(|| unsafe { bipartite(left, right) }.map(drop))
}

/// Makes a rewirer of a copy of `graph`, which may be of any kind.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_new(
    graph: Option<&degseq_graph>,
    rewirer: *mut *mut degseq_rewirer,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let out = unsafe { Out::new(rewirer, "rewirer") }?;
        let copy = required(graph, "graph")?.graph.try_clone()?;
        out.give(degseq_rewirer::new(Source::Graph(copy.into()))?)
    })
}

/// Makes a rewirer that samples digraphs with these degrees, connected or not. It fails as
/// degseq_check_directed does. Its runs start from an arbitrary such graph, so they fail with
/// DEGSEQ_INVALID_ARGUMENT if anything else is to be kept, or a constraint is set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_new_directed(
    out_degrees: *const u32,
    in_degrees: *const u32,
    n: usize,
    rewirer: *mut *mut degseq_rewirer,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (out, degrees) =
            unsafe { (Out::new(rewirer, "rewirer")?, directed(out_degrees, in_degrees, n)?) };
        out.give(degseq_rewirer::new(Source::Degrees(degrees, None))?)
    })
}

/// The same for bipartite graphs; it fails as degseq_check_bipartite does. The vertices of the
/// second side are numbered from `left_count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_new_bipartite(
    left_degrees: *const u32,
    left_count: usize,
    right_degrees: *const u32,
    right_count: usize,
    rewirer: *mut *mut degseq_rewirer,
) -> degseq_status {
    let (left, right) = ((left_degrees, left_count), (right_degrees, right_count));
    guard(|| {
        // SAFETY: the contract of the header.
        let (out, degrees) = unsafe { (Out::new(rewirer, "rewirer")?, bipartite(left, right)?) };
        out.give(degseq_rewirer::new(Source::Degrees(degrees, None))?)
    })
}

/// Sets the seed, and goes back to sample 0.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_rewirer_set_seed(
    rewirer: Option<&mut degseq_rewirer>,
    seed: u64,
) -> degseq_status {
    adjust(rewirer, |rewirer| rewirer.cursor.restart(seed))
}

/// Sets the index of the next sample, so that processes can share out one ensemble.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_rewirer_set_next_index(
    rewirer: Option<&mut degseq_rewirer>,
    index: u64,
) -> degseq_status {
    adjust(rewirer, |rewirer| rewirer.cursor.next_index = index)
}

/// Sets the progress callback; NULL removes it. `user_data` is passed to it as it is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_set_progress(
    rewirer: Option<&mut degseq_rewirer>,
    progress: degseq_progress_fn,
    user_data: *mut c_void,
) -> degseq_status {
    adjust(rewirer, |rewirer| rewirer.cursor.watcher = Watcher(progress, user_data))
}

/// Sets any option of degseq_names("rewire_options") by name, from its value as text, as
/// degseq_sampler_set does. Several choices, as for "keep", have commas between them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_set(
    rewirer: Option<&mut degseq_rewirer>,
    name: *const c_char,
    value: *const c_char,
) -> degseq_status {
    // SAFETY: the contract of the header.
    configure(rewirer, |options| unsafe { setting::apply(options, name, value) })
}

/// Gives an option of the type "edge-column", such as "edge_types", a copy of a number for each edge
/// in place of the name of a column. NaN is a missing value. A `count` of 0 unsets the option.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_set_array(
    rewirer: Option<&mut degseq_rewirer>,
    name: *const c_char,
    numbers: *const f64,
    count: usize,
) -> degseq_status {
    configure(rewirer, |mut options| {
        // SAFETY: the contract of the header.
        let (name, numbers) = unsafe { (text(name, "name")?, slice(numbers, count, "numbers")?) };
        options.set_array(name, numbers)?;
        Ok(options)
    })
}

/// Sets the method: one of the DEGSEQ_METHOD_ constants other than DEGSEQ_METHOD_SEQUENTIAL. One that
/// does not fit the graph or what is kept fails the run.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_rewirer_set_method(
    rewirer: Option<&mut degseq_rewirer>,
    method: i32,
) -> degseq_status {
    configure(rewirer, |options| Ok(options.method(method_of(method)?)))
}

/// Makes every trial a switch of `k` edges: 2 or more, and cut to the number of edges. With 0, the
/// default, trials switch 2 edges and, in a digraph, some reverse a triangle instead.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_rewirer_set_k(
    rewirer: Option<&mut degseq_rewirer>,
    k: u32,
) -> degseq_status {
    configure(rewirer, |mut options| {
        options.rules.k = (k > 0).then_some(k as usize);
        Ok(options)
    })
}

/// Sets what is kept besides the degrees: DEGSEQ_KEEP_ flags joined by `|`, or 0, the default. A
/// flag that does not fit the graph fails the run, with DEGSEQ_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_rewirer_set_keep(
    rewirer: Option<&mut degseq_rewirer>,
    flags: u32,
) -> degseq_status {
    let known = [
        (DEGSEQ_KEEP_CONNECTED, Keep::Connected),
        (DEGSEQ_KEEP_TRIANGLES, Keep::Triangles),
        (DEGSEQ_KEEP_JOINT_DEGREES, Keep::JointDegrees),
        (DEGSEQ_KEEP_COMPONENT_SIZES, Keep::ComponentSizes),
        (DEGSEQ_KEEP_PROJECTION_DEGREES, Keep::ProjectionDegrees),
        (DEGSEQ_KEEP_RECIPROCITY, Keep::Reciprocity),
    ];
    configure(rewirer, |mut options| {
        if known.iter().fold(flags, |rest, (flag, _)| rest & !flag) != 0 {
            return Err(
                Error::InvalidArgument(format!("{flags} is not a set of keep flags")).into()
            );
        }
        let keeps = known.into_iter().filter(|(flag, _)| flags & flag != 0).map(|(_, keep)| keep);
        options.keep_only(keeps.collect());
        Ok(options)
    })
}

/// Copies a number for each edge, its type. Every vertex then keeps its degrees in each type, and
/// edge i of a result has the type of edge i. The whole graph stays simple. A `count` of 0 removes
/// the types; any other than the number of edges fails at the next run.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_set_edge_types(
    rewirer: Option<&mut degseq_rewirer>,
    types: *const u32,
    count: usize,
) -> degseq_status {
    configure(rewirer, |mut options| {
        // SAFETY: the contract of the header.
        let types = memory::copied(unsafe { slice(types, count, "types") }?)?;
        options.set("edge_types", "")?;
        Ok(if count > 0 { options.edge_types(types) } else { options })
    })
}

/// Sets a constraint of your own; NULL removes it. `user_data` is passed to it as it is. While one
/// is set, only the calling thread works. Set it again if its rule changes between runs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_set_constraint(
    rewirer: Option<&mut degseq_rewirer>,
    constraint: degseq_constraint_fn,
    user_data: *mut c_void,
) -> degseq_status {
    adjust(rewirer, |rewirer| {
        rewirer.constraint = constraint.is_some().then(|| Foreign::new(constraint, user_data));
        rewirer.prepared = None;
    })
}

/// Sets the number of TRIALS for each edge, accepted or not: from 0 to 1e9. A graph of under 100
/// edges gets the trials of one with 100. Until this is called, a forecast from the degrees picks
/// the moves and their number; under constraints, a pilot run does.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_rewirer_set_swaps_per_edge(
    rewirer: Option<&mut degseq_rewirer>,
    swaps_per_edge: f64,
) -> degseq_status {
    configure(rewirer, |options| Ok(options.swaps_per_edge(swaps_per_edge)))
}

/// Sets the most threads to use: 1 by default, and 0 for one per core. They share the samples of a
/// batch, and never change the result.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_rewirer_set_threads(
    rewirer: Option<&mut degseq_rewirer>,
    threads: u32,
) -> degseq_status {
    configure(rewirer, |options| Ok(options.threads(threads as usize)))
}

/// Draws the next sample of the stream; each starts from the input afresh. Free it with
/// degseq_graph_free. After a failure, a cancellation included, the next run draws the same sample.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_run(
    rewirer: Option<&mut degseq_rewirer>,
    graph: *mut *mut degseq_graph,
) -> degseq_status {
    // SAFETY: the contract of the header.
    unsafe { degseq_rewirer_run_batch(rewirer, 1, graph) }
}

/// Draws the next `count` samples, in parallel, into `graphs[0]` to `graphs[count - 1]`. They are
/// those that `count` single runs would give. It draws all of them or none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_run_batch(
    rewirer: Option<&mut degseq_rewirer>,
    count: usize,
    graphs: *mut *mut degseq_graph,
) -> degseq_status {
    guard(|| {
        let handle = required(rewirer, "rewirer")?;
        let ready = handle.prepared.take().map_or_else(|| handle.prepare(), Ok)?;
        let rewirer = handle.prepared.insert(ready);
        // SAFETY: the contract of the header.
        unsafe {
            handle.cursor.run(count, graphs, |seed, indices, control, keep| {
                rewirer.set_seed(seed);
                rewirer.for_each(indices, control, |_, sample| keep(sample.into()))
            })
        }
    })
}

/// Frees a rewirer. Its graphs live on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_free(rewirer: *mut degseq_rewirer) {
    // SAFETY: the contract of the header.
    unsafe { free(rewirer) }
}
