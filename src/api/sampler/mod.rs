//! Sampling from a degree sequence: options, the choice of method, and ensembles.

mod chain_route;
mod degree_chain;
mod ensemble;
mod erased;
mod exact_route;
mod options;
mod route;

pub use degree_chain::DegreeChain;
pub use ensemble::{Sampler, connected_graph};
pub use erased::erased_configuration;
pub use options::{SampleOptions, StartGraph};
