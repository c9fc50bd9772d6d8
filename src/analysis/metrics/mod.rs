//! Metrics of one graph. A new one is a function in a file of its own, and a row of `catalogue`.

mod catalogue;
mod checkerboards;
mod distances;
mod load;
mod measure;
mod measurer;
mod motifs;
mod nestedness;
mod overlaps;
mod ranked;
mod selection;
mod structure;
mod subject;
mod triads;
mod triangles;
mod upward;

pub use catalogue::Metric;
pub(super) use catalogue::{SMALL_WORLD, may_have_triangles};
pub use measure::measure;
pub(super) use measurer::{Defaults, Measurer, THOROUGH};
pub(super) use overlaps::{for_each_overlap, two_path_count};
pub(super) use selection::words;
pub use structure::component_sizes;
