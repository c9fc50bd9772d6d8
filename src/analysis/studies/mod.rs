//! Studies of many graphs: whether a chain has mixed, and how a graph differs from a null model.

mod agreement;
mod co_occurrence;
mod converge;
mod copies;
mod find_k;
mod null;
mod pair;
mod rich_club;
mod significance;
mod small_world;

pub use co_occurrence::{Pairs, pairs};
pub use converge::{converge, converge_from};
pub use find_k::find_k;
pub use null::null_model;
pub use rich_club::rich_club;
