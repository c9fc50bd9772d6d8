//! GEXF, the format of Gephi.

mod read;
mod write;

pub(in crate::io) use read::read;
pub(in crate::io) use write::{keys, vertex_keys, write};
