//! GraphML.

mod read;
mod write;

pub(in crate::io) use read::read;
pub(in crate::io) use write::{vertex_keys, write};
