//! Chains of either kind, a step at a time.

use std::ffi::c_void;

use super::boundary::{Out, free, guard, required};
use super::graph::degseq_graph;
use super::progress::{Watcher, degseq_progress_fn};
use super::rewire::degseq_rewirer;
use super::sampler::degseq_sampler;
use super::status::degseq_status;
use crate::api::{DegreeChain, Sampler};
use crate::api::{RewireChain, Rewirer};
use crate::graph::Sample;

/// A Markov chain that is advanced in steps and observed in between. Its graph is a pure function of
/// the input, the options, the seed, its index and the steps taken; looking changes nothing.
pub struct degseq_chain(Kind);

enum Kind {
    Degrees(Box<DegreeChain>),
    Rewiring(Box<RewireChain>),
}

/// Starts switching chain number `index` at the sampler's start graph, with its seed and
/// connectivity; the method and the heuristic play no part. The sampler's progress callback watches
/// this call only. Free the chain with degseq_chain_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_sampler_chain(
    sampler: Option<&degseq_sampler>,
    index: u64,
    chain: *mut *mut degseq_chain,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let out = unsafe { Out::new(chain, "chain") }?;
        let (sequence, options, watcher) = required(sampler, "sampler")?.parts();
        let chain = Sampler::new(sequence, &options)?.chain(index, &mut watcher.control())?;
        out.give(degseq_chain(Kind::Degrees(Box::new(chain))))
    })
}

/// Starts rewiring chain number `index` at the rewirer's graph, with its seed, its k and all that it
/// keeps. The chain goes on calling the rewirer's constraint, so that callback and its user data
/// must outlive the chain. The rewirer's progress callback watches this call only. Free the chain
/// with degseq_chain_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_rewirer_chain(
    rewirer: Option<&degseq_rewirer>,
    index: u64,
    chain: *mut *mut degseq_chain,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let out = unsafe { Out::new(chain, "chain") }?;
        let handle = required(rewirer, "rewirer")?;
        let (options, graph) = (handle.options()?, handle.graph(&mut handle.watcher().control())?);
        out.give(degseq_chain(Kind::Rewiring(Rewirer::new(graph, &options)?.chain(index)?.into())))
    })
}

/// Goes on by `swaps_per_edge`, from 0 to 1e9, in the unit of the handle that made the chain: swaps
/// expected to survive for a sampler, and trials for a rewirer.
///
/// With the method "chain" or "trades", the unit is a tenth of the default run.
///
/// If a step is cancelled or fails, the chain is where it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_chain_advance(
    chain: Option<&mut degseq_chain>,
    swaps_per_edge: f64,
    progress: degseq_progress_fn,
    user_data: *mut c_void,
) -> degseq_status {
    guard(|| {
        let control = &mut Watcher(progress, user_data).control();
        Ok(match &mut required(chain, "chain")?.0 {
            Kind::Degrees(chain) => chain.advance(swaps_per_edge, control),
            Kind::Rewiring(chain) => chain.advance(swaps_per_edge, control),
        }?)
    })
}

/// Copies the current graph; free it with degseq_graph_free. Its report counts the run so far:
/// "attempts" and "surviving_swaps" for a sampler's chain, "trials" and "accepted" for a rewirer's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_chain_graph(
    chain: Option<&degseq_chain>,
    graph: *mut *mut degseq_graph,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let out = unsafe { Out::new(graph, "graph") }?;
        let (graph, report) = match &required(chain, "chain")?.0 {
            Kind::Degrees(chain) => (chain.graph()?, chain.report()),
            Kind::Rewiring(chain) => (chain.graph()?, chain.report()),
        };
        out.give(Sample { graph, report }.into())
    })
}

/// Frees a chain. Its graphs live on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_chain_free(chain: *mut degseq_chain) {
    // SAFETY: the contract of the header.
    unsafe { free(chain) }
}
