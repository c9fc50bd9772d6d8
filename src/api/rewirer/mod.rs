//! Rewiring a given graph: options, the choice of chain, and ensembles.

mod chain;
mod choose;
mod ensemble;
mod input;
mod options;
mod routes;

pub use chain::RewireChain;
pub use ensemble::Rewirer;
pub use options::RewireOptions;
