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
//! memory and cancellation are [`Error`]s, never panics. A [`Rewirer`] does the same for an observed
//! graph, and [`null_model`] sets that graph beside its rewirings. [`algorithms`] gives the law,
//! guarantee, cost and paper of each method.

pub mod algorithms;

// Each group imports only from the groups above it.
mod base;

mod degrees;
mod graph;

mod realize;

mod chain;
mod exact;
mod sequential;

mod api;

mod analysis;
#[cfg(feature = "io")]
pub mod io;

mod ffi;

#[cfg(test)]
#[path = "../tests/oracle/mod.rs"]
mod oracle;
#[cfg(test)]
#[path = "../tests/rust/mod.rs"]
mod tests;
#[cfg(test)]
extern crate self as degseq;

pub use analysis::{
    AnalysisOptions, Column, Findings, Metric, Pairs, Table, component_sizes, converge,
    converge_from, find_k, measure, null_model, pairs, rich_club,
};
pub use api::{
    DegreeChain, Method, RewireChain, RewireOptions, Rewirer, SampleOptions, Sampler, StartGraph,
    connected_graph, erased_configuration,
};
pub use base::control::{Control, Progress};
pub use base::error::{Error, Infeasible, Result};
pub use base::message::{Detail, Message};
pub use base::names::{Name, Named};
pub use base::options::{OptionRow, OptionType, Options, Scope};
pub use base::report::{Guarantee, Report, Value};
pub use base::rng::random_seed;
pub use chain::k_switch::{Constraint, Keep, Switch};
pub use chain::swap::Heuristic;
pub use degrees::{
    DegreeClass, DegreeSequence, Distribution, DrawOptions, DrawnDegrees, Requirement,
    TwoSidedDegrees,
};
pub use graph::{Adjacency, ColumnKind, Columns, Edge, Graph, GraphKind, Labels, Origin, Sample};
pub use sequential::{CountEstimate, CountOptions, count_graphs};
