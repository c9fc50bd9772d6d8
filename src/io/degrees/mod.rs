//! Files of degrees.

mod gengraph;
mod pairs;
mod pasted;
mod sequence;
mod shape;
mod two_sided;
mod write;

pub use gengraph::read_gengraph_degrees;
pub(super) use pairs::pairs_in;
pub use pairs::{DegreePairFile, read_degree_pairs};
pub use sequence::{DegreeFile, read_degrees};
pub(super) use sequence::{reading_of_graph, sequence_in};
pub use two_sided::TwoSidedFile;
pub use write::{write_degrees, write_labelled_degrees};
