//! Studies of many graphs: whether a chain has mixed, and how a graph differs from a null model.

mod agreement;
mod converge;
mod find_k;
mod null;
mod pair;

pub use converge::converge;
pub use find_k::find_k;
pub use null::null_model;
