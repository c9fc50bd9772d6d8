//! Sampling from a degree sequence: options, the choice of method, and ensembles.

mod choose;
mod degree_chain;
mod ensemble;
mod erased;
mod options;
mod routes;

pub use degree_chain::DegreeChain;
pub use ensemble::{Sampler, connected_graph};
pub use erased::erased_configuration;
pub use options::{SampleOptions, StartGraph};
