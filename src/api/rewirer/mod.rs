//! Rewiring a given graph: options, the choice of chain, and ensembles.

mod chain;
mod ensemble;
mod options;
mod plan;
mod rows;

pub use chain::RewireChain;
pub use ensemble::Rewirer;
pub use options::RewireOptions;
