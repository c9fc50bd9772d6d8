//! Metrics of one graph. A new one is a function in a file of its own, and a row of `catalogue`.

mod catalogue;
mod distances;
mod gauge;
mod load;
mod measure;
mod ranked;
mod selection;
mod structure;
mod subgraphs;
mod subject;

pub use catalogue::Metric;
pub(super) use gauge::{Defaults, Gauge, THOROUGH};
pub use measure::measure;
pub use structure::component_sizes;
