//! Graph storage and connectivity.

mod adjacency;
mod bit_matrix;
mod edge;
mod edge_list;
mod union_find;

pub use adjacency::Adjacency;
pub(crate) use bit_matrix::BitMatrix;
pub use edge::Edge;
pub(crate) use edge_list::on_ranks;
pub use edge_list::{Graph, GraphKind, Sample};
pub(crate) use union_find::UnionFind;
