//! Graph storage, the columns of vertices and edges, and connectivity.

mod adjacency;
mod bit_matrix;
mod cells;
mod columns;
mod edge;
mod edge_list;
mod edge_types;
mod labels;
mod origin;
mod space;
mod union_find;

pub use adjacency::Adjacency;
pub(crate) use bit_matrix::BitMatrix;
pub use cells::ColumnKind;
#[cfg(feature = "io")]
pub(crate) use cells::{Cells, is_absent, is_finite, is_missing};
pub use columns::Columns;
#[cfg(feature = "io")]
pub(crate) use columns::{OtherSpelling, check_count};
pub use edge::Edge;
pub(crate) use edge_list::on_ranks;
pub use edge_list::{Graph, GraphKind, Sample};
pub(crate) use edge_types::TypeSource;
pub use labels::Labels;
pub(crate) use origin::ColumnUse;
pub use origin::Origin;
#[cfg(feature = "io")]
pub(crate) use origin::{counted, listed, quoted};
#[cfg(feature = "io")]
pub(crate) use space::Space;
pub(crate) use space::edge_key;
pub(crate) use union_find::UnionFind;
