//! Pajek's networks: numbered vertices, then sections of edges, arcs, lists or a matrix.

mod line;
mod outline;
mod partitions;
mod read;
mod relations;
mod write;

pub(super) use outline::{Start, start_of};
pub(in crate::io) use read::read;
pub(in crate::io) use write::{keys, vertex_keys, write};
