//! Fast, uniform random graphs with prescribed degrees.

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
mod switching;

mod sampler;

#[cfg(test)]
#[path = "../tests/oracle/mod.rs"]
mod oracle;

pub use control::{Control, Progress};
pub use degrees::{DegreeClass, DegreeSequence};
pub use error::{Error, Infeasible, Result};
pub use graph::{Adjacency, Edge, Graph, GraphKind, Sample};
pub use report::{Guarantee, Report, Value};
pub use rng::random_seed;
pub use sampler::{Method, SampleOptions, Sampler, connected_graph};
