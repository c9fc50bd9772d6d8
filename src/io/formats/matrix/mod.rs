//! Adjacency and incidence matrices as tables: a row of cells on each line.

mod frame;
mod likeness;
mod read;
mod write;

pub(in crate::io) use likeness::{Likeness, likeness};
pub(in crate::io) use read::read;
pub(in crate::io) use write::{is_within_limit, write};
