//! GML: keys and values in nested lists.

mod pairs;
mod read;
mod write;

pub(in crate::io) use read::read;
pub(in crate::io) use write::{keys, vertex_keys, write};
