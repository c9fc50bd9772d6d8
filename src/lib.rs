//! Fast, uniform random graphs with prescribed degrees.
//!
//! The main job is a uniformly random simple connected graph in which vertex `i` has degree
//! `degrees[i]`:
//!
//! ```
//! let graph = degseq::connected_graph(&[3, 3, 2, 2, 1, 1], 42)?;
//! for [u, v] in graph.edges() {
//!     println!("{u} {v}");
//! }
//! # Ok::<(), degseq::Error>(())
//! ```
//!
//! A [`Sampler`] adds options and ensembles, and gives each graph a [`Report`] that names the
//! method and its [`Guarantee`]. A [`Control`] watches and cancels long work. Bad input, lack of
//! memory and cancellation are [`Error`]s, never panics.

// Each group imports only from the groups above it.
mod control;
mod error;
mod memory;
mod parallel;
mod report;
mod rng;

mod degrees;
mod graph;

mod realize;

mod exact;
mod sequential;
mod switching;

mod rewire;
mod sampler;

mod analysis;
#[cfg(feature = "io")]
pub mod io;

mod ffi;

#[cfg(test)]
#[path = "../tests/oracle/mod.rs"]
mod oracle;

pub use analysis::{
    AnalysisOptions, Column, Findings, Table, component_sizes, converge, find_k, measure,
    null_model,
};
pub use control::{Control, Progress};
pub use degrees::{
    DegreeClass, DegreeSequence, Distribution, DrawOptions, DrawnDegrees, Requirement,
    TwoSidedDegrees,
};
pub use error::{Error, Infeasible, Result};
pub use graph::{Adjacency, Edge, Graph, GraphKind, Sample};
pub use report::{Guarantee, Report, Value};
pub use rewire::{Constraint, Keep, RewireChain, RewireOptions, Rewirer, Switch};
pub use rng::random_seed;
pub use sampler::{
    DegreeChain, Method, SampleOptions, Sampler, StartGraph, connected_graph, erased_configuration,
};
pub use sequential::{CountEstimate, CountOptions, count_graphs};
pub use switching::Heuristic;
