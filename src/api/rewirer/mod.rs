//! Rewiring a given graph: options, the choice of chain, and ensembles.

mod chain;
mod constrained;
mod ensemble;
mod joint;
mod options;
mod plan;
mod rows;
mod typed_rows;

pub use chain::RewireChain;
pub use ensemble::Rewirer;
pub use options::RewireOptions;
