//! Adjacency and incidence matrices as tables: a row of cells on each line.

mod frame;
mod likeness;
mod read;
mod write;

pub(in crate::io) use likeness::{ruling, settle_two_name_columns};
pub(in crate::io) use read::read;
pub(in crate::io) use write::{is_within_limit, write};
